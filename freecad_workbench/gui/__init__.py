"""The workbench: commands, panels and view providers."""
