"""From a project's own file, through the window, and back."""

import pytest
from PySide6.QtCore import QMimeData, QUrl

import colourmodels as cm
from app.files.palettes import ExportOptions
from colourmodels.palettes.palette import Swatch
from tests.app.theme_files import THEME, recolour, save, shown
from tests.driving import keys, settle


def test_a_change_is_saved_in_place_and_can_be_undone_and_saved_again(window, panel, qtbot, theme):
    recolour(window, qtbot, "red-500", "#0b5fff")
    assert (shown(panel)["danger"], panel.file_bar.status.text) == (cm.parse("#0b5fff"), "1 unsaved change")
    save(window, qtbot)
    assert (theme.read_text(), panel.file_bar.status.text) == (
        THEME.replace("#ef4444", "#0b5fff"),
        "theme.css",
    )
    window.state.undo()
    save(window, qtbot)
    assert theme.read_text() == THEME


def test_a_file_that_changed_on_disk_is_noticed_and_never_overwritten_unasked(window, panel, qtbot, theme, answers):
    recolour(window, qtbot, "red-500", "#0b5fff")
    theme.write_text(theirs := THEME.replace("#fee2e2", "pink"))
    qtbot.waitUntil(lambda: panel.file_bar.status.text == "Changed on disk")
    answers += [None, "Add my changes"]
    save(window, qtbot)
    assert (theme.read_text(), "changed by another program" in answers.asked) == (theirs, True)
    save(window, qtbot)
    assert theme.read_text() == theirs.replace("#ef4444", "#0b5fff")
    assert shown(panel)["red-100"] == cm.parse("pink")


def test_opening_a_file_again_brings_it_up_to_date(window, panel, qtbot, theme):
    theme.write_text(THEME.replace("#fee2e2", "pink"))
    window.opener.open([theme])
    qtbot.waitUntil(lambda: shown(panel)["red-100"] == cm.parse("pink"))
    assert len(window.state.library.contents.palettes) == 2


def test_a_missing_file_is_told_and_the_change_is_kept(window, panel, qtbot, theme):
    recolour(window, qtbot, "red-500", "#0b5fff")
    theme.unlink()
    save(window, qtbot)
    assert "Nothing was saved" in window.notices.text.text()
    assert (theme.exists(), shown(panel)["red-500"]) == (False, cm.parse("#0b5fff"))


def test_exporting_over_an_opened_file_says_what_would_go(window, panel, qtbot, theme, answers):
    recolour(window, qtbot, "red-500", "#0b5fff")
    answers.append("Save only my changes")
    window.palette_actions.export_to(theme, ExportOptions("css", "hex"))
    qtbot.waitUntil(lambda: theme.read_text() != THEME)
    assert ("comments" in answers.asked, theme.read_text()) == (True, THEME.replace("#ef4444", "#0b5fff"))


def test_saving_a_palette_with_no_file_exports_it(window):
    window.state.library.add([Swatch(cm.parse("red"))])
    keys(window, "Ctrl+S")
    assert window.palette_actions.export_dialog.isVisible()


def test_a_dropped_folder_is_one_palette_and_an_edit_goes_to_its_own_file(window, qtbot, project):
    dropped = QMimeData()
    dropped.setUrls([QUrl.fromLocalFile(f"{project}/")])
    window.opener.take(dropped)
    qtbot.waitUntil(lambda: window.state.library.palette.name == "shop")
    settle()
    recolour(window, qtbot, "link", "#ff0000")
    save(window, qtbot)
    qtbot.waitUntil(lambda: window.state.notices.get("palette file") == "Saved _colours.scss.")
    assert (project / "_colours.scss").read_text() == "$sky: #ff0000;\n"
    assert "colours.$sky" in (project / "main.scss").read_text()


def test_exporting_over_one_of_a_projects_files_asks_first(window, qtbot, project, answers):
    window.opener.open([project])
    qtbot.waitUntil(lambda: window.state.library.palette.name == "shop")
    answers.append(None)
    window.palette_actions.export_to(project / "_colours.scss")
    qtbot.waitUntil(lambda: not answers)
    assert (project / "_colours.scss").read_text() == "$sky: #3a7bd5;\n"


def test_a_copy_that_would_stay_behind_is_told_before_anything_is_written(window, qtbot, tmp_path, answers):
    text = ":root{--a:#fff} @media (color-gamut: p3){:root{--a:color(display-p3 1 1 0.9)}}"
    (tmp_path / "wide.css").write_text(text)
    window.opener.open([tmp_path / "wide.css"])
    qtbot.waitUntil(lambda: window.state.library.palette.name == "wide")
    settle()
    recolour(window, qtbot, "a", "#ff0000")
    answers.append(None)
    save(window, qtbot)
    assert ("P3 version" in answers.asked, (tmp_path / "wide.css").read_text()) == (True, text)


@pytest.mark.parametrize(
    ("file", "name", "lines"),
    [
        ("Color.kt", "Blue10", ["internal val Blue10 = Color(0xFF0B5FFF)"]),
        ("carbon-themes.scss", "white-background", ["background: #0b5fff,"]),
        ("mui-colors.ts", "stormGrey.50", ["50: '#0b5fff',"]),
        ("office-theme.xml", "accent1", ['<a:srgbClr val="0B5FFF"/>']),
        ("pico.css", "pico-primary", ["--pico-primary: #0b5fff;"]),
        ("kde.colors", "Colors:Button.BackgroundNormal", ["BackgroundNormal=11, 95, 255"]),
        ("windows-terminal.json", "background", ['"background": "#0b5fff",']),
    ],
)
def test_a_real_theme_gets_the_diff_that_its_maintainer_would_type(window, qtbot, data, tmp_path, file, name, lines):
    before = (data / "themes" / file).read_text(encoding="utf-8")
    (tmp_path / file).write_text(before, encoding="utf-8")
    window.opener.open([tmp_path / file])
    qtbot.waitUntil(lambda: window.state.library.palette.link is not None, timeout=30000)
    settle()
    panel = window.palette_column.palettes
    panel.grid.scrollTo(panel.grid.model().index([swatch.name for swatch in panel.grid.swatches].index(name)))
    recolour(window, qtbot, name, "#0b5fff")
    save(window, qtbot)
    qtbot.waitUntil(lambda: (tmp_path / file).read_text(encoding="utf-8") != before, timeout=30000)
    pairs = zip(before.splitlines(), (tmp_path / file).read_text(encoding="utf-8").splitlines(), strict=True)
    assert [new.strip() for old, new in pairs if new != old] == lines
