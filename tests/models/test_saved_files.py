"""Files saved in each released format must open whole. Never save them again."""

from pathlib import Path

import FreeCAD
from pytest import approx

from calc_core.model.solids import MemberSettings
from freecad_workbench import api
from freecad_workbench.gui.view_providers import ViewProvider
from freecad_workbench.objects import proxies
from freecad_workbench.objects.member_settings import stored_settings, to_settings
from tests.models.test_writing import colour

SAVED = Path(__file__).parent.parent / "saved"


def test_format_1(doc):
    saved = FreeCAD.openDocument(str(SAVED / "format-1.FCStd"))
    study, beam = saved.Study, saved.getObjectsByLabel("Beam 0")[0]
    ours = proxies.children(study, proxies.Proxy)
    assert len(ours) == 12
    assert all(isinstance(obj.ViewObject.Proxy, ViewProvider) for obj in (study, *ours))
    assert (study.Code, study.GammaM1, study.DriftLimit, study.ShowFrame) == ("EN", 1.1, 200, True)
    expected = MemberSettings(
        "C345", ("pinned", "rigid"), None, (4, 2), 2, "rolled", 5000 * 1e-6, 0.95, "secondary", 300, 320e6
    )
    assert to_settings(stored_settings(beam), "") == expected

    stored = api.results(study)
    api.restore_colours(study)
    assert colour(beam) == (0.2, 0.4, 0.6)
    for results in (stored, api.check(study)):
        assert [m.material for m in results.members] == ["S235", "S355", "S235", "S235", "C345", "S235", "S235", "S235"]
        assert results.count("pass") == 8
        assert results.total_reactions["Live"][2] == approx(2e3 * 12 + 3e3 * 2 + 1e3)
