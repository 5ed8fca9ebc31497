"""The translation files, and the script that keeps them up to date."""
