"""Choosing a profile that is damaged or has gone."""

import shutil

from app.state.app_state import AppState
from app.storage.autosave import Autosave
from colourmodels.systems import editing
from tests.app.inks import choose_gamut
from tests.little_cms import SWOP, needs_little_cms

pytestmark = needs_little_cms


def test_a_bad_profile_leaves_the_gamut_as_it_was(window, qtbot, tmp_path):
    choose_gamut(window, qtbot, "display-p3")
    (tmp_path / "a.icc").write_bytes(SWOP.read_bytes()[:900])
    window.opener.open([tmp_path / "a.icc"])
    qtbot.waitUntil(lambda: "a.icc is damaged" in window.notices.text.text())
    assert window.state.settings.gamut == "display-p3"


def test_a_profile_that_has_gone_by_the_next_start_loses_nothing(window, qtbot, tmp_path):
    from colourmodels.profiles import catalogue

    path = shutil.copy(SWOP, tmp_path / "press.icc")
    autosave = Autosave(window.state, tmp_path / "kept")
    choose_gamut(window, qtbot, path)
    window.state.current.edit(window.state.settings.active, (0.5, 0.9, 40))
    window.workspace("palette").commands.new_theme()
    autosave.save_now()
    autosave.close()
    choose_gamut(window, qtbot, "srgb")
    path.unlink()
    del catalogue._loaded[str(path)]
    state = AppState()
    Autosave(state, tmp_path / "kept").close()
    qtbot.waitUntil(lambda: "cannot be read" in state.notices.get("gamut", ""))
    assert (state.selection.colour, state.library.palette) == (
        window.state.selection.colour,
        window.state.library.palette,
    )
    state.library.edit("change", editing.with_recipe(state.library.palette, "primary", hue_drift=9))
    assert "Nothing was changed" in state.notices["palette"]
    state.close()
