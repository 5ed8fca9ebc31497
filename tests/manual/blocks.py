"""The generators that need no FreeCAD, by the name in their block's marker: `<!-- generated: NAME -->`."""

from tests.manual import tables, worked_beam
from tests.manual.reference_cases import reference_cases
from tests.manual.result_classes import result_classes

WITHOUT_FREECAD = {
    "kinds of load": tables.kinds_of_load,
    "floor loads": tables.floor_loads,
    "snow regions": tables.snow_regions,
    "steel grades": tables.steel_grades,
    "foreign grades": tables.foreign_grades,
    "substances": tables.substance_densities,
    "sheet grades": tables.sheet_grades,
    "timber classes": tables.timber_classes,
    "concrete classes": tables.concrete_classes,
    "rope grades": tables.rope_grades,
    "joint sizes": tables.joint_sizes,
    "panel sizes": tables.panel_sizes,
    "deck numbers": tables.deck_numbers,
    "slab numbers": tables.slab_numbers,
    "spectrum parameters": tables.spectrum_parameters,
    "reference cases": reference_cases,
    "result classes": result_classes,
    "notebook output": worked_beam.notebook_output,
    "beam by hand": worked_beam.beam_by_hand,
    "beam report": worked_beam.beam_report,
}
