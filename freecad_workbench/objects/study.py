"""The study, and what it says of the structure: its supports, and which members are joined."""

from contextlib import suppress
from typing import Any

from calc_core.base.errors import CheckError
from calc_core.base.message import Message
from calc_core.codes.kinds import DURATIONS
from calc_core.codes.known import CODES
from calc_core.model.study import CONSTRUCTION_WORDS, CONSTRUCTIONS, LTB_METHODS, SP_EDITIONS, SUPPORT_KINDS
from calc_core.model.timbers import SERVICE_CLASSES
from calc_core.report.colours import USUAL
from freecad_workbench.document.properties import OUTPUT
from freecad_workbench.objects import following, signals
from freecad_workbench.objects.base import GROUP_TYPE_ID, Proxy, saved_in_proxies
from freecad_workbench.objects.corrections import read_map, read_omissions
from freecad_workbench.objects.fields import (
    POINT_ON_AXIS,
    Choice,
    Direction,
    Field,
    Flag,
    HiddenState,
    Keys,
    Lines,
    MemberLink,
    Number,
    State,
    Text,
    Vector,
    WholeNumber,
    default_first,
    member_fields,
)
from freecad_workbench.objects.member_settings import offer_new_choices
from freecad_workbench.objects.units import KN_PER_M, KNM_PER_RAD, MM

FORMAT_VERSION = 1
# Values of a study's ResultState.
NO_RESULTS = "none"
CURRENT = "current"

_SETTINGS = (
    Choice(
        "Code",
        caption=Message("Code"),
        tip=Message("SP 16.13330 with SP 20.13330, or EN 1993-1-1 with EN 1990"),
        choices=tuple(CODES),
        to="code",
    ),
    Text(
        "DefaultMaterial",
        caption=Message("Default grade"),
        tip=Message("Grade of the members that name none"),
        tidy=str.strip,
        unset="",
        to="material",
    ),
    Flag(
        "SelfWeight",
        caption=Message("Self-weight"),
        tip=Message("Include the weight of everything drawn"),
        default=True,
        to="self_weight",
    ),
    Flag(
        "Imperfections",
        caption=Message("Imperfections"),
        tip=Message("Include the tilt of the columns in the checks"),
        default=True,
        to="imperfections",
    ),
    Flag(
        "CompareWithPins",
        caption=Message("Compare with pins"),
        tip=Message("Also try pins at the ends that were not stated, and warn"),
        default=True,
        to="compare_with_pins",
    ),
    Field(
        "Selection",
        kind="LinkListGlobal",
        tip=Message("Check only these objects; empty for the whole model"),
        to="selection",
    ),
    Number(
        "GammaN",
        caption="γn",
        tip=Message("SP: factor for responsibility, in generated combinations"),
        default=1.0,
        to="gamma_n",
    ),
    Number("GammaM0", caption="γM0", tip=Message("EN: partial factor for sections"), default=1.0, to="gamma_M0"),
    Number("GammaM1", caption="γM1", tip=Message("EN: partial factor for buckling"), default=1.0, to="gamma_M1"),
    Number(
        "GammaM2", caption="γM2", tip=Message("EN: partial factor for fracture in tension"), default=1.25, to="gamma_M2"
    ),
    Choice(
        "LateralBucklingMethod",
        caption=Message("Lateral buckling method"),
        tip=Message("EN: the clause for I-sections"),
        choices=LTB_METHODS,
        to="ltb_method",
    ),
    Number(
        "DriftLimit",
        caption=Message("Drift limit"),
        tip=Message("Drift may be the height over this; 0 for the code's limit"),
        unset=0,
        to="drift_limit",
    ),
    Choice(
        "ServiceClass",
        caption=Message("Service class"),
        tip=Message("Timber: 1 heated, 2 covered, 3 exposed; SP also 4a, 4b"),
        choices=default_first("2", SERVICE_CLASSES),
        to="service_class",
        later=True,
    ),
    Choice(
        "LoadDuration",
        caption=Message("Load duration"),
        tip=Message("Timber: of snow and imposed loads"),
        choices=default_first("medium", DURATIONS),
        to="load_duration",
        later=True,
    ),
    Choice(
        "SPEdition",
        caption=Message("SP edition"),
        tip=Message("Of SP 20.13330 for snow, and with it SP 64.13330 of 2017 or 2011"),
        choices=SP_EDITIONS,
        to="sp_edition",
        later=True,
    ),
    Flag(
        "HoldPlaneTrusses",
        caption=Message("Hold plane trusses"),
        tip=Message("Hold a truss that stands by itself out of its plane"),
        default=True,
        to="hold_plane_trusses",
        later=True,
    ),
    Number(
        "Contact_mm",
        caption=Message("Contact"),
        tip=Message("Members that come this near are joined"),
        unit=MM,
        default=10.0,
        to="contact",
        later=True,
    ),
    Number(
        "Gap_mm",
        caption=Message("Gap"),
        tip=Message("An end that nothing holds is joined across this"),
        unit=MM,
        default=50.0,
        to="gap",
        later=True,
    ),
    Choice(
        "Joints",
        caption=Message("Joints"),
        tip=Message("Where ends are not stated. Simple: beams and braces are pinned, and columns continuous"),
        choices=CONSTRUCTIONS,
        words=CONSTRUCTION_WORDS,
        to="construction",
        later=True,
    ),
    Lines(
        "MaterialMap",
        tip=Message("What the drawing's material names mean, one on each line: Massiv=C24"),
        read=read_map,
        to="material_map",
        later=True,
    ),
    Lines(
        "LeftOut",
        tip=Message("What is only weight or is ignored, one rule on each line: weight type=railing"),
        read=read_omissions,
        to="omissions",
        later=True,
    ),
)
_VIEW = (
    State("ShowColours", kind="Bool", tip=Message("Whether the model is coloured by this study"), default=False),
    State("ColourCheck", kind="String", tip=Message("The one check that colours it, if any")),
    State("ColourCombination", kind="String", tip=Message("The one combination that does")),
    State("ColourRoles", kind="Bool", tip=Message("Whether the roles of slabs and walls colour it"), default=False),
    State("OnlyFailing", kind="Bool", tip=Message("Whether members that pass are faded"), default=False),
    State("Palette", kind="String", tip=Message("Of the colours"), default=USUAL),
    State("DeformedBy", kind="String", tip=Message("The combination whose shape is drawn")),
    State("DeformedScale", kind="Float", tip=Message("By which that is magnified; 0 to suit the model"), flags=OUTPUT),
    State("ShowFrame", kind="Bool", tip=Message("Whether the analytical frame is drawn"), default=False),
    HiddenState("FrameSketch", kind="String", tip=Message("The frame's lines and points, compressed")),
    HiddenState("ModeShapes", kind="String", tip=Message("For their animation, compressed")),
)
_LAST_CHECK = (
    State("ResultState", kind="String", tip=Message("none, current or stale"), default=NO_RESULTS),
    State("Summary", kind="String", tip=Message("Counts of the last check")),
    HiddenState("OnModel", kind="Bool", tip=Message("Whether the members carry this study's results"), default=False),
    HiddenState("StoredResults", kind="String", tip=Message("The results, as compressed JSON")),
    HiddenState("StoredDetails", kind="String", tip=Message("Diagrams and shapes, as compressed arrays")),
    HiddenState("CheckedModel", kind="String", tip=Message("What the model was when it was checked")),
    HiddenState("FormatVersion", kind="Integer", tip=Message("Of the stored study"), default=FORMAT_VERSION),
)


@saved_in_proxies
class Study(Proxy):
    """The group that holds the code, the supports and the loads of one check, and keeps its results."""

    TYPE_ID = GROUP_TYPE_ID
    TITLE = Message("Study")
    ICON = "Study"
    FIELDS = (*_SETTINGS, *_VIEW, *_LAST_CHECK)

    def onDocumentRestored(self, obj: Any) -> None:
        super().onDocumentRestored(obj)
        if obj.Document.Restoring:
            offer_new_choices(obj.Document)  # the user's objects have no proxy of ours to do it
        signals.study_restored.send(obj)


@saved_in_proxies
class Support(Proxy):
    """A point at which the ground holds the structure. It may follow a member."""

    TITLE = Message("Support")
    ICON = "Support"
    FIELDS = (
        POINT_ON_AXIS,
        Choice(
            "Kind",
            caption=Message("Kind"),
            tip=Message("A fork is a pin that holds twist; a roller is a fork that slides"),
            choices=SUPPORT_KINDS,
            to="kind",
        ),
        Direction(
            "Direction",
            caption=Message("Direction"),
            tip=Message("Along which a roller slides; zero for horizontally along its member"),
            to="direction",
        ),
        Keys(
            "Held",
            caption=Message("Held"),
            tip=Message("The global freedoms that a custom support holds: x, y, z, rx, ry, rz"),
            to="held",
        ),
        Vector(
            "Springs_kN_per_m",
            caption=Message("Springs"),
            tip=Message("Along the global axes; a spring frees what the kind would hold"),
            unit=KN_PER_M,
            to="linear_springs",
        ),
        Vector(
            "Springs_kNm_per_rad",
            caption=Message("Springs"),
            tip=Message("About the global axes"),
            unit=KNM_PER_RAD,
            to="rotational_springs",
        ),
        MemberLink(
            "Member",
            caption=Message("Member"),
            tip=Message("Which it follows; empty for a support that stays at its point"),
            part="Part",
            later=True,
        ),
        WholeNumber("Part", tip=Message("Which of that object's members; 0 if it holds one"), default=0, later=True),
        WholeNumber("PartCount", tip=Message("How many it held when that one was chosen"), default=0, later=True),
        HiddenState("Anchor", kind="String", tip=Message("Its place on that member"), later=True),
    )

    def onChanged(self, obj: Any, name: str) -> None:
        """Remember a new place on the member. Loading, pasting and undoing bring their own."""
        doc = obj.Document
        if doc is None or doc.Restoring or doc.Importing or doc.Transacting or not hasattr(obj, "Anchor"):
            return
        if name == "Point":
            following.take_new_point(obj)
        elif name in ("Member", "Part", "PartCount"):
            following.anchor(obj)

    def execute(self, obj: Any) -> None:
        """Keep the symbol on its member. If it cannot be, the next check says why."""
        with suppress(CheckError):
            following.follow(obj)


_WHICH_MEMBER = Message("Which of that object's members; 0 for any")


@saved_in_proxies
class Connection(Proxy):
    """The user's word on whether two members are joined."""

    TITLE = Message("Connection")
    ICON = "Join"
    FIELDS = (
        *member_fields(
            MemberLink("First", caption=Message("First"), tip=Message("One member"), part="FirstPart", to="first"),
            _WHICH_MEMBER,
        ),
        *member_fields(
            MemberLink(
                "Second", caption=Message("Second"), tip=Message("The other member"), part="SecondPart", to="second"
            ),
            _WHICH_MEMBER,
        ),
        Flag(
            "Joined",
            caption=Message("Joined"),
            tip=Message("Joined although they do not touch, or else parted although they do"),
            to="joined",
        ),
    )
