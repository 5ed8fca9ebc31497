"""Run by FreeCAD at every start. StructCheck has nothing to register without the GUI."""
