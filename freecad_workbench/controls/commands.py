"""The toolbars and their commands."""

from typing import NamedTuple

import FreeCAD
import FreeCADGui

from freecad_workbench import api
from freecad_workbench.controls import actions
from freecad_workbench.controls.dock.window import show_results
from freecad_workbench.controls.panels.cables import BridgePanel, FittingPanel, InfluencePanel, MovingLoadPanel
from freecad_workbench.controls.panels.dynamics import DynamicsPanel
from freecad_workbench.controls.panels.earthquake import MassPanel, SeismicPanel
from freecad_workbench.controls.panels.edit import CasePanel, CombinationPanel
from freecad_workbench.controls.panels.halls import DeckPanel, PortalPanel, SlabPanel
from freecad_workbench.controls.panels.load import LoadPanel
from freecad_workbench.controls.panels.member import MemberPanel
from freecad_workbench.controls.panels.plate import PlatePanel
from freecad_workbench.controls.panels.sections import InspectorPanel, OptimiserPanel
from freecad_workbench.controls.panels.sheet_joint import SheetJointPanel
from freecad_workbench.controls.panels.sizing import SizingPanel
from freecad_workbench.controls.panels.snow import SnowPanel
from freecad_workbench.controls.panels.study import StudyPanel
from freecad_workbench.controls.panels.sudden import RemovalPanel, ScanPanel, SuddenLoadPanel
from freecad_workbench.controls.panels.support import SupportPanel
from freecad_workbench.controls.panels.trusses import RoofPanelPanel, SegmentalTrussPanel, TrussJointPanel
from freecad_workbench.controls.widgets.forms import show
from freecad_workbench.controls.widgets.report_panel import can_open_panel
from freecad_workbench.controls.widgets.selection import required_members
from freecad_workbench.gui.icons import icon


def QT_TRANSLATE_NOOP(context: str, text: str) -> str:
    """Mark a text that FreeCAD translates later."""
    return text


class Command(NamedTuple):
    """One button, which is also an entry of the menu. FreeCAD calls its methods."""

    name: str  # also that of its icon
    text: str
    tip: str
    action: actions.Action  # on the active document
    needs_document: bool = True  # otherwise its action may get None

    def GetResources(self) -> dict[str, str]:
        return {
            "Pixmap": icon(self.name),
            "MenuText": self.text,
            "ToolTip": self.tip,
            # This keeps FreeCAD from disabling it, and from opening an undo step of its own around it.
            "CmdType": "ForEdit NoTransaction",
        }

    def IsActive(self) -> bool:
        if self.needs_document and FreeCAD.ActiveDocument is None:
            return False
        return can_open_panel()

    def Activated(self) -> None:
        actions.run_and_report(self.action, FreeCAD.ActiveDocument)


MAIN_COMMANDS = (
    Command(
        name="NewStudy",
        text=QT_TRANSLATE_NOOP("StructCheck_NewStudy", "New study"),
        tip=QT_TRANSLATE_NOOP("StructCheck_NewStudy", "Choose the code and the default grade"),
        action=lambda doc: show(StudyPanel(doc)),
    ),
    Command(
        name="Member",
        text=QT_TRANSLATE_NOOP("StructCheck_Member", "Member settings"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Member", "Grade, ends, role and buckling lengths of the selected members"),
        action=lambda doc: show(MemberPanel(doc, required_members(doc))),
    ),
    Command(
        name="Plate",
        text=QT_TRANSLATE_NOOP("StructCheck_Plate", "Slab and wall settings"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Plate", "Role, shear stiffness and masonry of the selected slabs and walls"),
        action=lambda doc: show(PlatePanel(doc)),
    ),
    Command(
        name="Support",
        text=QT_TRANSLATE_NOOP("StructCheck_Support", "Support"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Support", "Add supports at points on members"),
        action=actions.opening(SupportPanel),
    ),
    Command(
        name="Load",
        text=QT_TRANSLATE_NOOP("StructCheck_Load", "Load"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Load", "Add line loads on the selected members, or loads at points"),
        action=actions.opening(LoadPanel),
    ),
    Command(
        name="Snow",
        text=QT_TRANSLATE_NOOP("StructCheck_Snow", "Snow"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Snow", "Add snow by the shape of the selected roof, in all its variants"),
        action=actions.opening(SnowPanel),
    ),
    Command(
        name="LoadCase",
        text=QT_TRANSLATE_NOOP("StructCheck_LoadCase", "Load case"),
        tip=QT_TRANSLATE_NOOP("StructCheck_LoadCase", "Add a load case, with its kind and its group"),
        action=actions.opening(CasePanel),
    ),
    Command(
        name="Combination",
        text=QT_TRANSLATE_NOOP("StructCheck_Combination", "Combination"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Combination", "Add a combination of your own"),
        action=actions.opening(CombinationPanel),
    ),
    Command(
        name="Check",
        text=QT_TRANSLATE_NOOP("StructCheck_Check", "Check"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Check", "Analyse the structure, check its members and colour them"),
        action=actions.with_study(actions.check),
    ),
    Command(
        name="Results",
        text=QT_TRANSLATE_NOOP("StructCheck_Results", "Results"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Results", "Show the table, the working of each check, and the assumptions"),
        action=lambda _: show_results(),
    ),
    Command(
        name="Size",
        text=QT_TRANSLATE_NOOP("StructCheck_Size", "Size members"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Size", "Find the lightest sections that pass for the selected members"),
        action=actions.opening(lambda study: SizingPanel(study, required_members(study.Document))),
    ),
    Command(
        name="Colours",
        text=QT_TRANSLATE_NOOP("StructCheck_Colours", "Show or hide colours"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Colours", "Switch between the utilisation colours and the model's own"),
        action=actions.toggle_colours,
    ),
    Command(
        name="Export",
        text=QT_TRANSLATE_NOOP("StructCheck_Export", "Export"),
        tip=QT_TRANSLATE_NOOP(
            "StructCheck_Export", "Write the report as PDF or HTML, or the table as XLSX, CSV or JSON"
        ),
        action=actions.export,
    ),
    Command(
        name="Spreadsheet",
        text=QT_TRANSLATE_NOOP("StructCheck_Spreadsheet", "Table to spreadsheet"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Spreadsheet", "Put a copy of the check table into the document"),
        action=actions.with_study(actions.add_spreadsheet),
    ),
)
FRAME_COMMANDS = (
    Command(
        name="Import",
        text=QT_TRANSLATE_NOOP("StructCheck_Import", "Import IFC or STEP"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Import", "Add the solids of a file, with their types and materials"),
        action=actions.import_model,
        needs_document=False,
    ),
    Command(
        name="Look",
        text=QT_TRANSLATE_NOOP("StructCheck_Look", "First look"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Look", "See and correct what the solids and their materials are taken as"),
        action=actions.first_look,
    ),
    Command(
        name="Frame",
        text=QT_TRANSLATE_NOOP("StructCheck_Frame", "Show or hide frame"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Frame", "Draw axes, joints, arms, closed gaps and supports over the solids"),
        action=actions.with_study(actions.toggle_frame),
    ),
    Command(
        name="Symbols",
        text=QT_TRANSLATE_NOOP("StructCheck_Symbols", "Show or hide loads"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Symbols", "Show or hide the symbols of supports and loads"),
        action=actions.with_study(actions.toggle_symbols),
    ),
    Command(
        name="Ignore",
        text=QT_TRANSLATE_NOOP("StructCheck_Ignore", "Ignore"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Ignore", "Leave the selected solids out, with their weight"),
        action=actions.ignore,
    ),
    Command(
        name="Join",
        text=QT_TRANSLATE_NOOP("StructCheck_Join", "Join members"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Join", "Join two selected members that do not touch"),
        action=actions.connecting(api.join_members),
    ),
    Command(
        name="Part",
        text=QT_TRANSLATE_NOOP("StructCheck_Part", "Part members"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Part", "Let two selected members move past each other"),
        action=actions.connecting(api.part_members),
    ),
    Command(
        name="Adopt",
        text=QT_TRANSLATE_NOOP("StructCheck_Adopt", "Adopt proposed supports"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Adopt", "Turn the proposed supports into ones that you can edit"),
        action=actions.with_study(api.adopt_supports),
    ),
    Command(
        name="CheckSelection",
        text=QT_TRANSLATE_NOOP("StructCheck_CheckSelection", "Check selection"),
        tip=QT_TRANSLATE_NOOP("StructCheck_CheckSelection", "Check the selected objects as a structure by themselves"),
        action=actions.check_selection,
    ),
)
COLD_FORMED_COMMANDS = (
    Command(
        name="Inspect",
        text=QT_TRANSLATE_NOOP("StructCheck_Inspect", "Section inspector"),
        tip=QT_TRANSLATE_NOOP(
            "StructCheck_Inspect", "Effective parts, constants and buckling of a cold-formed section"
        ),
        action=actions.opening(lambda study: InspectorPanel(study, required_members(study.Document)[0])),
    ),
    Command(
        name="Optimise",
        text=QT_TRANSLATE_NOOP("StructCheck_Optimise", "Section optimiser"),
        tip=QT_TRANSLATE_NOOP(
            "StructCheck_Optimise", "Find the flange and lip that give the most strength for the area"
        ),
        action=actions.opening(lambda study: OptimiserPanel(study, required_members(study.Document)[0])),
    ),
    Command(
        name="SheetJoint",
        text=QT_TRANSLATE_NOOP("StructCheck_SheetJoint", "Joint in sheet"),
        tip=QT_TRANSLATE_NOOP("StructCheck_SheetJoint", "Add bolts or screws where a cold-formed member meets another"),
        action=actions.opening(SheetJointPanel),
    ),
)
TIMBER_COMMANDS = (
    Command(
        name="Truss",
        text=QT_TRANSLATE_NOOP("StructCheck_Truss", "Segmental truss"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Truss", "Draw a metal-timber truss from its span and rise"),
        action=actions.in_any_document(lambda doc: show(SegmentalTrussPanel(doc))),
        needs_document=False,
    ),
    Command(
        name="TrussJoint",
        text=QT_TRANSLATE_NOOP("StructCheck_TrussJoint", "Truss joint"),
        tip=QT_TRANSLATE_NOOP(
            "StructCheck_TrussJoint", "Add straps, a shoe, an insert, a node bolt or a splice at a node"
        ),
        action=actions.opening(TrussJointPanel),
    ),
    Command(
        name="RoofPanel",
        text=QT_TRANSLATE_NOOP("StructCheck_RoofPanel", "Roof panel"),
        tip=QT_TRANSLATE_NOOP("StructCheck_RoofPanel", "Cover the selected faces with plywood panels"),
        action=actions.opening(RoofPanelPanel),
    ),
)
DYNAMIC_COMMANDS = (
    Command(
        name="Seismic",
        text=QT_TRANSLATE_NOOP("StructCheck_Seismic", "Earthquake"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Seismic", "Add an earthquake by its response spectrum"),
        action=actions.opening(SeismicPanel),
    ),
    Command(
        name="Mass",
        text=QT_TRANSLATE_NOOP("StructCheck_Mass", "Mass"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Mass", "Add masses that are not drawn, at points on members"),
        action=actions.opening(MassPanel),
    ),
    Command(
        name="Removal",
        text=QT_TRANSLATE_NOOP("StructCheck_Removal", "Sudden loss"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Removal", "Take the selected member away suddenly, and check the rest"),
        action=actions.opening(RemovalPanel),
    ),
    Command(
        name="Scan",
        text=QT_TRANSLATE_NOOP("StructCheck_Scan", "Scan of losses"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Scan", "Remove each column in turn, and colour it by what its loss does"),
        action=actions.opening(ScanPanel),
    ),
    Command(
        name="SuddenLoad",
        text=QT_TRANSLATE_NOOP("StructCheck_SuddenLoad", "Sudden load"),
        tip=QT_TRANSLATE_NOOP("StructCheck_SuddenLoad", "Add a force that arrives at once"),
        action=actions.opening(SuddenLoadPanel),
    ),
    Command(
        name="Modes",
        text=QT_TRANSLATE_NOOP("StructCheck_Modes", "Modes and curves"),
        tip=QT_TRANSLATE_NOOP(
            "StructCheck_Modes", "Animate the modes, and plot the spectrum or the curves of an event"
        ),
        action=actions.opening(DynamicsPanel),
    ),
)
CABLE_COMMANDS = (
    Command(
        name="Bridge",
        text=QT_TRANSLATE_NOOP("StructCheck_Bridge", "Suspension bridge"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Bridge", "Size, draw, support and load a single span"),
        action=actions.in_any_document(actions.opening(BridgePanel)),
        needs_document=False,
    ),
    Command(
        name="MovingLoad",
        text=QT_TRANSLATE_NOOP("StructCheck_MovingLoad", "Moving load"),
        tip=QT_TRANSLATE_NOOP(
            "StructCheck_MovingLoad", "Add a load that takes its worst places on a girder or a cable"
        ),
        action=actions.opening(MovingLoadPanel),
    ),
    Command(
        name="Saddle",
        text=QT_TRANSLATE_NOOP("StructCheck_Saddle", "Saddle or anchor"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Saddle", "Add a sliding saddle, an anchor's resistance, or its slip"),
        action=actions.opening(FittingPanel),
    ),
    Command(
        name="Clamp",
        text=QT_TRANSLATE_NOOP("StructCheck_Clamp", "Clamp"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Clamp", "Fix the selected cable to the selected girder"),
        action=actions.connecting(api.add_clamp),
    ),
    Command(
        name="Influence",
        text=QT_TRANSLATE_NOOP("StructCheck_Influence", "Influence lines"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Influence", "Plot them, with deflection theory beside the solver"),
        action=actions.opening(InfluencePanel),
    ),
)
HALL_COMMANDS = (
    Command(
        name="Portal",
        text=QT_TRANSLATE_NOOP("StructCheck_Portal", "Portal frame"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Portal", "Size, draw, support and load a tapered frame"),
        action=actions.in_any_document(actions.opening(PortalPanel)),
        needs_document=False,
    ),
    Command(
        name="Deck",
        text=QT_TRANSLATE_NOOP("StructCheck_Deck", "Deck"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Deck", "Put profiled sheets on the selected slabs or faces"),
        action=actions.opening(DeckPanel),
    ),
    Command(
        name="Slab",
        text=QT_TRANSLATE_NOOP("StructCheck_Slab", "Composite slab"),
        tip=QT_TRANSLATE_NOOP("StructCheck_Slab", "Put profiled sheets with concrete on the selected slabs or faces"),
        action=actions.opening(SlabPanel),
    ),
)
TOOLBARS = {
    QT_TRANSLATE_NOOP("Workbench", "StructCheck"): MAIN_COMMANDS,
    QT_TRANSLATE_NOOP("Workbench", "StructCheck frame"): FRAME_COMMANDS,
    QT_TRANSLATE_NOOP("Workbench", "StructCheck parts"): COLD_FORMED_COMMANDS + TIMBER_COMMANDS + HALL_COMMANDS,
    QT_TRANSLATE_NOOP("Workbench", "StructCheck dynamics"): DYNAMIC_COMMANDS,
    QT_TRANSLATE_NOOP("Workbench", "StructCheck cables"): CABLE_COMMANDS,
}


def register(commands: tuple[Command, ...]) -> list[str]:
    """Make commands known to FreeCAD, and return the names that they have there."""
    names = [f"StructCheck_{command.name}" for command in commands]
    for name, command in zip(names, commands, strict=True):
        FreeCADGui.addCommand(name, command)
    return names
