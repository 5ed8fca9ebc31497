"""The adapter of each kind of case."""

import numpy as np

from tests.verification import everyday, steel

ADAPTERS = {
    "sp16-phi": steel.sp_phi,
    "sp16-phi-e": steel.sp_phi_e,
    "sp16-member": steel.sp_member,
    "ec3-member": steel.en_member,
    "en1993-open-member": steel.open_member,
    "combination-envelope": everyday.combination_envelope,
    "portal-buckling-lengths": everyday.portal,
    "polygon-constants": everyday.polygon,
}


def evaluate(kind, inputs, names):
    # As in the workbench, formulas also run where they do not apply.
    with np.errstate(all="ignore"):
        result = ADAPTERS[kind](inputs)
        return {name: np.asarray(result(name)).tolist() for name in names}
