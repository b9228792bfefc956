"""Any row against any row, the pairs that fail, and the colours that a colour-vision deficiency confuses."""

from tests.app.workspaces.palette.editing import opened


def test_the_contrast_page_leads_with_the_worst_pair(window, qtbot, tmp_path):
    sheet = ":root{--background:#fff;--foreground:#777;--tag:#fff;--on-tag:#ccc}"
    workspace = opened(window, qtbot, tmp_path / "a.css", sheet)
    window.state.current_settings.change(palette_page="contrast")
    failing = workspace.page("contrast").failing
    qtbot.waitUntil(lambda: failing.list.count() == 2)
    assert failing.list.isVisible()
    assert failing.list.item(0).text() == "on-tag on tag is 1.6, and needs 4.5"
