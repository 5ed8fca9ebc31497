"""StructCheck's public functions. Buttons, the command line and scripts all come through here.

Points are global and in millimetres, as a `FreeCAD.Vector` or a tuple. Loads are characteristic values in global axes,
Z up. Each call is one undo step. What the user can mend raises `CheckError` and leaves the document as it was.
A number may be a FreeCAD quantity, which is converted to the unit of its argument.
"""

from calc_core.base.errors import CheckError
from calc_core.base.progress import Cancelled
from freecad_workbench.calls.bridges import add_suspension_bridge
from freecad_workbench.calls.cables import add_anchor_slip, add_anchorage, add_clamp, add_moving_load, add_saddle
from freecad_workbench.calls.checking import check, is_stale, results, show_frame
from freecad_workbench.calls.cold_formed import add_sheet_joint, inspect_section, optimise_section
from freecad_workbench.calls.decks import add_composite_slab, add_deck
from freecad_workbench.calls.earthquake import add_mass, add_seismic, show_mode
from freecad_workbench.calls.guard import guarded
from freecad_workbench.calls.loads import (
    add_area_load,
    add_combination,
    add_line_load,
    add_load_case,
    add_point_load,
    add_snow,
    add_temperature,
)
from freecad_workbench.calls.looking import first_look, leave_out, map_materials
from freecad_workbench.calls.members import join_members, part_members, set_member
from freecad_workbench.calls.plates import set_plate
from freecad_workbench.calls.plots import plot
from freecad_workbench.calls.portals import add_portal_frame
from freecad_workbench.calls.reporting import add_spreadsheet, export, restore_colours, show_colours, show_deformed
from freecad_workbench.calls.sizing import apply_sizes, size_members
from freecad_workbench.calls.studies import add_study, import_model, set_selection
from freecad_workbench.calls.sudden import add_removal, add_removal_scan, add_sudden_load
from freecad_workbench.calls.supports import add_support, adopt_supports
from freecad_workbench.calls.trusses import add_joint, add_roof_panel, add_segmental_truss
from freecad_workbench.lifecycle import hooks

# A script may import us from a folder whose Init.py FreeCAD has not run.
hooks.connect()

__all__ = [
    "Cancelled",
    "CheckError",
    "add_anchor_slip",
    "add_anchorage",
    "add_area_load",
    "add_clamp",
    "add_combination",
    "add_composite_slab",
    "add_deck",
    "add_joint",
    "add_line_load",
    "add_load_case",
    "add_mass",
    "add_moving_load",
    "add_point_load",
    "add_portal_frame",
    "add_removal",
    "add_removal_scan",
    "add_roof_panel",
    "add_saddle",
    "add_segmental_truss",
    "add_seismic",
    "add_sheet_joint",
    "add_snow",
    "add_spreadsheet",
    "add_study",
    "add_sudden_load",
    "add_support",
    "add_suspension_bridge",
    "add_temperature",
    "adopt_supports",
    "apply_sizes",
    "check",
    "export",
    "first_look",
    "import_model",
    "inspect_section",
    "is_stale",
    "join_members",
    "leave_out",
    "map_materials",
    "optimise_section",
    "part_members",
    "plot",
    "restore_colours",
    "results",
    "set_member",
    "set_plate",
    "set_selection",
    "show_colours",
    "show_deformed",
    "show_frame",
    "show_mode",
    "size_members",
]

# Each function reads its arguments by their annotations before it runs.
globals().update({name: guarded(globals()[name]) for name in __all__ if name.islower()})
