"""A member of an unknown material is analysed as stiff and heavy. The other way it is soft and light."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from calc_core.assessment.actions import find_actions
from calc_core.assessment.doubts.ways import Cause, OtherWay
from calc_core.base.message import Message
from calc_core.framing.structure import Structure
from calc_core.model.stage_inputs import LoadInputs

_WARNING = Message("Rows whose verdict depends on an unknown material are NOT checked.")


def with_other_materials(structure: Structure, inputs: LoadInputs) -> Iterator[OtherWay]:
    """Give each stand-in the other stand-in. Then give each member whose grade may be its mark the stronger grade."""
    yield from _with_alternatives(structure, inputs, of_stand_ins=True, doubt=_unknown)
    yield from _with_alternatives(structure, inputs, of_stand_ins=False, doubt=_grade_or_mark)


def _unknown(labels: Message) -> Message:
    return Message(
        "It depends on the weight and stiffness of {labels}, whose material is unknown. Give that a grade.",
        labels=labels,
    )


def _grade_or_mark(labels: Message) -> Message:
    return Message(
        "It depends on whether the label of {labels} gives a grade or a mark. Set the grade in Member settings.",
        labels=labels,
    )


def _with_alternatives(
    structure: Structure, inputs: LoadInputs, of_stand_ins: bool, doubt: Callable[[Message], Message]
) -> Iterator[OtherWay]:
    frame = structure.frame
    members = list(structure.members)
    shares = np.ones((len(members), 4))  # of EA, GIt, EI1 and EI2
    causes = []
    for number, member in enumerate(structure.members):
        if (other := member.material.alternative) and (other.family == "other") == of_stand_ins:
            members[number] = replace(member, material=other)
            of_E = other.E / member.material.E
            shares[number] = of_E, other.G / member.material.G, of_E, of_E
            causes.append(Cause(member.label, node=frame.first_node[number]))
    if not causes:
        return
    structure = replace(
        structure, members=members, frame=replace(frame, rigidity=frame.rigidity * shares[frame.member])
    )
    yield OtherWay(
        structure=structure,
        actions=find_actions(inputs, structure).value,
        causes=causes,
        doubt=doubt,
        warning=_WARNING,
    )
