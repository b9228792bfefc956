"""Notices, which float over the window and are announced once."""

from tests.driving import enter, sliders_of
from tests.screen_reader import Event

TYPED = "<b>R&D</b> &amp; co"


def test_a_notice_moves_nothing_and_goes_when_the_next_attempt_works(window, qtbot, tmp_path):
    before = window.pick.geometry(), window.inspector.geometry()
    window.opener.open([tmp_path / "a.gpl"])
    qtbot.waitUntil(window.notices.isVisible)
    assert (window.pick.geometry(), window.inspector.geometry()) == before
    assert window.rect().contains(window.notices.geometry())
    (tmp_path / "a.gpl").write_text("GIMP Palette\n1 2 3 a\n")
    window.opener.open([tmp_path / "a.gpl"])
    qtbot.waitUntil(lambda: bool(window.state.library.shown))
    assert not window.notices.isVisible()


def test_notices_and_errors_are_announced_once(window, heard):
    window.state.notify(TYPED, "first")
    window.state.notify("And another.", "second")
    enter(sliders_of(window, "rgb")[0].field, "300")
    window.readout.copy()
    window.palette_actions.add_current()
    announced = [said for kind, said in heard if kind == Event.Announcement]
    assert announced == [TYPED, "And another.", "Red runs from 0 to 255", "Copied", "Added to the palette"]
