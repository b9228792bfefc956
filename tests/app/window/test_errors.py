"""What happens on an error that nothing expected: it is logged and shown, and the program goes on."""

from app.state.app_state import AppState
from app.storage.autosave import Autosave
from app.window.errors import ErrorReporter
from colourmodels import parse
from colourmodels.palettes.palette import Swatch


def test_an_unexpected_error_is_shown_and_logged_and_palettes_are_still_saved(qtbot, tmp_path):
    state = AppState()
    reporter = ErrorReporter(state, tmp_path / "errors.log")
    autosave = Autosave(state, tmp_path)
    state.library.add([Swatch(parse("red"), "kept")])
    for _ in range(3):
        reporter.report(KeyError, KeyError("<b>lost"), None)
    qtbot.waitUntil(lambda: autosave.idle and bool(state.notices))
    autosave.close()
    assert "errors.log" in state.notices["error"]
    assert (tmp_path / "errors.log").read_text().count("KeyError: '<b>lost'") == 1
    assert "kept" in (tmp_path / "palettes.json").read_text()
