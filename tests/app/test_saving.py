"""From a project's own file, through the window or a command, and back."""

import json

import pytest
from PySide6.QtCore import QMimeData, Qt, QUrl
from PySide6.QtGui import QGuiApplication

import colourmodels as cm
from app.files.palettes import ExportOptions
from app.panels.palettes.file_bar import FileBar
from app.ui import dialogs
from colourmodels.palettes.palette import Swatch
from tests.colourmodels.formats.project_files import PROJECT_FILES
from tests.driving import LEFT, click, enter, keys, settle

THEME = """/* Ours */
:root {
  --red-100: #fee2e2;
  --red-500: #ef4444;
  --bg: #ffffff;
  --danger: var(--red-500);
}
.dark {
  --bg: #000000;
}
"""


@pytest.fixture
def theme(tmp_path):
    (tmp_path / "theme.css").write_text(THEME)
    return tmp_path / "theme.css"


@pytest.fixture
def panel(window, qtbot, theme):
    window.opener.open([theme])
    qtbot.waitUntil(lambda: window.state.library.palette.name == "theme")
    settle()
    return window.palette_column.palettes


@pytest.fixture
def answers(monkeypatch):
    """Replies to give, in turn. What was asked is in `asked`."""

    class Answers(list):
        asked = ""

    def choose(_parent, question, details, offered):
        replies.asked += " ".join([question, *details])
        assert replies[0] in (*offered, None)
        return replies.pop(0)

    replies = Answers()
    monkeypatch.setattr(dialogs, "choose", choose)
    return replies


def pick(qtbot, panel, name):
    row = [each.name for each in panel.grid.swatches].index(name)
    qtbot.mouseClick(panel.grid.viewport(), LEFT, pos=panel.grid.visualRect(panel.grid.model().index(row)).center())


def recolour(window, qtbot, name, text):
    panel = window.palette_column.palettes
    pick(qtbot, panel, name)
    enter(window.inspector.readout.field, text)
    click(panel.update_colour)


def save(window, qtbot):
    keys(window, "Ctrl+S")
    qtbot.waitUntil(lambda: not window.palette_actions.saver.worker.busy)
    settle()


def shown(panel):
    return {each.name: each.colour for each in panel.grid.swatches}


def test_groups_are_named_rows_that_the_keys_move_through(panel, qtbot):
    assert [(row.heading, row.cells) for row in panel.grid.rows.rows] == [("red", 2), ("Other colours", 2)]
    pick(qtbot, panel, "red-500")
    qtbot.keyClick(panel.grid, Qt.Key.Key_Down)
    assert panel.name.text() == "danger"
    qtbot.keyClick(panel.grid, Qt.Key.Key_Home, Qt.KeyboardModifier.ShiftModifier)
    assert panel.grid.selected_rows() == [0, 1, 2, 3]


def test_a_change_is_saved_in_place_and_can_be_undone_and_saved_again(window, panel, qtbot, theme):
    recolour(window, qtbot, "red-500", "#0b5fff")
    assert (shown(panel)["danger"], panel.file_bar.status.text) == (cm.parse("#0b5fff"), "1 unsaved change")
    save(window, qtbot)
    assert (theme.read_text(), panel.file_bar.status.text) == (
        THEME.replace("#ef4444", "#0b5fff"),
        "No unsaved changes",
    )
    window.state.undo()
    save(window, qtbot)
    assert theme.read_text() == THEME


def test_each_mode_is_shown_and_edited_by_itself(window, panel, qtbot, theme):
    qtbot.keyClick(panel.mode, Qt.Key.Key_Down)
    assert (len(shown(panel)), shown(panel)["bg"]) == (4, cm.parse("black"))
    recolour(window, qtbot, "bg", "#111111")
    enter(panel.name, "page")
    save(window, qtbot)
    assert theme.read_text() == THEME.replace("#000000", "#111111").replace("--bg", "--page")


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


def test_the_export_dialog_previews_copies_saves_and_remembers(window, panel, qtbot, tmp_path, monkeypatch):
    keys(window, "Ctrl+E")
    dialog = window.palette_actions.export_dialog
    qtbot.waitUntil(lambda: "--red-500: #ef4444;" in dialog.preview.text.toPlainText())
    click(dialog.notation.buttons["oklch"])
    qtbot.keyClick(dialog.format, Qt.Key.Key_Down)
    qtbot.waitUntil(lambda: "--color-red-500: oklch(" in dialog.preview.text.toPlainText())
    click(dialog.copy)
    monkeypatch.setattr(dialogs, "ask_to_save", lambda *_: tmp_path / "out.css")
    click(dialog.save)
    qtbot.waitUntil((tmp_path / "out.css").exists)
    assert (tmp_path / "out.css").read_text() == QGuiApplication.clipboard().text() == dialog.preview.text.toPlainText()
    settings = window.state.settings
    assert (settings.export_format, settings.export_notation, settings.export_folder) == (
        "tailwind",
        "oklch",
        str(tmp_path),
    )


def test_every_format_has_a_preview(window, panel, qtbot):
    window.palette_actions.export()
    dialog = window.palette_actions.export_dialog
    for key in filter(None, map(dialog.format.itemData, range(dialog.format.count()))):
        dialog.format.chosen.emit(key)
        qtbot.waitUntil(lambda: not dialog.worker.busy)
        pane = dialog.preview
        assert dialog.save.isEnabled()
        assert pane.text.toPlainText() or pane.grid.swatches or pane.currentIndex() == 2, key


def test_saving_a_palette_with_no_file_exports_it(window):
    window.state.library.add([Swatch(cm.parse("red"))])
    keys(window, "Ctrl+S")
    assert window.palette_actions.export_dialog.isVisible()


def test_an_svg_opens_as_a_palette_and_as_a_picture(window, qtbot, tmp_path):
    svg = '<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="teal"/></svg>'
    (tmp_path / "logo.svg").write_text(svg)
    window.opener.open([tmp_path / "logo.svg"])
    qtbot.waitUntil(lambda: window.document.loaded is not None and window.state.library.palette.name == "logo")
    assert [each.colour for each in window.state.library.palette.swatches] == [cm.parse("teal")]


@pytest.mark.parametrize(
    ("words", "old", "new"),
    [
        (["red-500"], "#ef4444", "#0b5fff"),
        (["#EF4444"], "#ef4444", "#0b5fff"),
        (["bg"], "#ffffff", "#0b5fff"),
        (["bg", "--mode", "light"], "#ffffff", "#0b5fff"),
        (["bg", "--mode", "dark"], "#000000", "#0b5fff"),
        (["danger"], "var(--red-500)", "#0b5fff"),
        (["red-100", "--mode", "dark"], "#000000;", "#000000;\n  --red-100: #0b5fff;"),
    ],
)
def test_set(huewright, theme, words, old, new):
    status, out, _ = huewright("palette", "set", theme, words[0], "rgb(11 95 255)", *words[1:])
    assert (status, "is now #0b5fff" in out, theme.read_text()) == (0, True, THEME.replace(old, new))


@pytest.mark.parametrize(
    ("words", "cause"),
    [
        (["red-50", "red"], "did you mean"),
        (["bg", "red", "--mode", "sepia"], "no mode 'sepia'"),
        (["bg", "rde"], "rde"),
    ],
)
def test_set_refuses_and_changes_nothing(huewright, theme, words, cause):
    status, _, errors = huewright("palette", "set", theme, *words)
    assert (status, cause in errors, theme.read_text()) == (1, True, THEME)


def test_set_loses_something_only_by_force(huewright, tmp_path):
    (path := tmp_path / "sea.gpl").write_text(PROJECT_FILES["sea.gpl"])
    status, _, errors = huewright("palette", "set", path, "Sky", "#0b5fff80")
    assert (status, "alpha" in errors, path.read_text()) == (1, True, PROJECT_FILES["sea.gpl"])
    assert huewright("palette", "set", path, "Sky", "#0b5fff80", "--force")[0] == 0
    assert " 11  95 255\tSky" in path.read_text()


def test_converting_a_file_onto_itself_harms_nothing_unasked(huewright, theme):
    assert huewright("palette", "convert", theme, theme)[0] == 0
    assert huewright("palette", "convert", theme, theme, "--to", "oklch")[0] == 1
    assert theme.read_text() == THEME


def colours(huewright, path):
    return {
        (each["name"], each["mode"]): each["hex"]
        for each in json.loads(huewright("palette", "show", path, "--json")[1])["colours"]
    }


@pytest.mark.parametrize("out", ["values/colors.xml", "colors.xml", "Colours.xcassets"])
def test_a_palette_of_several_files_is_written_read_and_changed_as_one(huewright, theme, tmp_path, out):
    (tmp_path / "values").mkdir()
    assert huewright("palette", "convert", theme, tmp_path / out)[0] == 0
    before = {each: each.read_bytes() for each in tmp_path.rglob("*") if each.is_file()}
    assert huewright("palette", "set", tmp_path / out, "bg", "#111", "--mode", "dark")[0] == 0
    assert colours(huewright, tmp_path / out).items() >= {("bg", "light"): "#ffffff", ("bg", "dark"): "#111111"}.items()
    assert sum(each.read_bytes() != data for each, data in before.items()) == 1


def test_someone_elses_night_colours_are_not_replaced(huewright, theme, tmp_path):
    for folder in ("values", "values-night"):
        (tmp_path / folder).mkdir()
    (night := tmp_path / "values-night/colors.xml").write_text(PROJECT_FILES["colors.xml"])
    assert huewright("palette", "convert", theme, tmp_path / "values/colors.xml")[0] == 1
    assert (night.read_text(), list((tmp_path / "values").iterdir())) == (PROJECT_FILES["colors.xml"], [])


def test_show_gives_structure(huewright, theme):
    record = json.loads(huewright("palette", "show", theme, "--json")[1])["colours"]
    assert [[each[key] for key in ("group", "step", "mode", "alias")] for each in record[1:]] == [
        ["red", "500", None, None],
        [None, None, "light", None],
        [None, None, None, "red-500"],
        [None, None, "dark", None],
    ]


@pytest.mark.parametrize("start", ["pick", "palette"])
def test_the_sidebar_never_widens_a_small_window(window, qtbot, tmp_path, start):
    (tmp_path / "site.css").write_text(":root { --sea: #006994; }")
    window.opener.open([tmp_path / "site.css"])
    qtbot.waitUntil(lambda: bool(window.state.library.shown))
    window.palette_actions.add_current()
    window.resize(1024, 640)
    window.state.current_settings.change(workspace=start)
    for sequence in ("P", "Ctrl+3", "P", "P", "Ctrl+1", "Ctrl+3", "P"):
        keys(window, sequence)
        assert window.width() == 1024
        saves = [each for each in window.findChildren(FileBar) if each.save.isVisible()]
        assert len(saves) == 1 or window.state.settings.workspace == "pick"


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "shop"
    folder.mkdir()
    (folder / "main.scss").write_text('@use "colours";\n$link: colours.$sky;\n')
    (folder / "_colours.scss").write_text("$sky: #3a7bd5;\n")
    return folder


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


def test_a_file_with_no_colours_of_its_own_offers_its_folder(window, qtbot, project, answers):
    answers.append("Open the folder")
    window.opener.open([project / "main.scss"])
    qtbot.waitUntil(lambda: window.state.library.palette.name == "shop")
    assert "'_colours.scss'" in answers.asked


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
    before = (data / "themes" / file).read_text()
    (tmp_path / file).write_text(before)
    window.opener.open([tmp_path / file])
    qtbot.waitUntil(lambda: window.state.library.palette.link is not None, timeout=30000)
    settle()
    panel = window.palette_column.palettes
    panel.grid.scrollTo(panel.grid.model().index([swatch.name for swatch in panel.grid.swatches].index(name)))
    recolour(window, qtbot, name, "#0b5fff")
    save(window, qtbot)
    qtbot.waitUntil(lambda: (tmp_path / file).read_text() != before, timeout=30000)
    pairs = zip(before.splitlines(), (tmp_path / file).read_text().splitlines(), strict=True)
    assert [new.strip() for old, new in pairs if new != old] == lines
