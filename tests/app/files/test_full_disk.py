"""Every command and window action that writes, on a disk that fills at the first byte, the middle and the last."""

import shlex
import shutil
import sys

import pytest

import colourmodels as cm
from app.files.palettes import SUFFIX_OF
from app.state.app_state import AppState
from app.storage.autosave import Autosave
from app.workspaces.compare.export import ExportDialog
from colourmodels.palettes.palette import Swatch
from tests.driving import drag, keys
from tests.full_disk import everything_in, failing_points, needs_size_limit, room_for
from tests.pictures import noise, saved

pytestmark = needs_size_limit
SHEET = ":root {\n" + "".join(f"  --shade{number}: #{number:06x};\n" for number in range(900)) + "}\n"
THEME = ":root { --page: #ffffff; --ink: #111111; }\n.dark { --page: #000000; --ink: #eeeeee; }\n"
# Each with a file that is there before it runs, and that it replaces.
COMMANDS = [
    ("palette set site.css shade1 red", "site.css"),
    *((f"palette convert theme.css out.{suffix}", f"out.{suffix}") for suffix in SUFFIX_OF.values()),
    ("palette convert theme.css res/values/colors.xml", "res/values/colors.xml"),
    ("system primary=#0b5fff -o out.css", "out.css"),
    ("distinct -n 3 -o out.css", "out.css"),
    ("render wheel --size 64 -o out.png", "out.png"),
    ("image palette a.png -o out.gpl", "out.gpl"),
    ("image stats a.png --plots out.png", "out.png"),
    ("image proof a.png --profile fogra39 -o out.png", "out.png"),
    ("image morph a.png --op close -o out.png", "out.png"),
    ("image edges a.tif -o a.tif --overwrite", "a.tif"),
    *((f"image adjust a.png --hue 9 -o out.{suffix}", f"out.{suffix}") for suffix in ("png", "tif", "jpg", "webp")),
    ("image lighting a.png a.tif --region 2,2,4,4 --csv out.csv --plots out.png", "out.csv"),
    pytest.param(
        "install-desktop", "share/mime/notes", marks=pytest.mark.skipif(sys.platform != "linux", reason="Linux")
    ),
]


@pytest.fixture
def work(tmp_path):
    folder = tmp_path / "work"
    folder.mkdir()
    (folder / "site.css").write_text(SHEET)
    (folder / "theme.css").write_text(THEME)
    for name in ("a.png", "a.tif"):
        saved(folder / name, noise(40, 60))
    return folder


def largest_change(before, after):
    return max(len(data) for path, data in after.items() if data is not None and before.get(path) != data)


@pytest.mark.slow
@pytest.mark.parametrize(("command", "replaced"), COMMANDS)
def test_a_command_says_so_and_changes_nothing(qapp, huewright, work, monkeypatch, command, replaced):
    old = work / replaced
    if not old.exists() and old.suffix != ".xcassets":
        old.parent.mkdir(parents=True, exist_ok=True)
        old.write_text("yesterday's work")
    # Without the desktop's own tools, which write files of their own.
    monkeypatch.setenv("PATH", "")

    def run_in(folder):
        monkeypatch.chdir(folder)
        monkeypatch.setenv("XDG_DATA_HOME", str(folder / "share"))
        return huewright(*shlex.split(command))

    trial = shutil.copytree(work, work.with_name("test"))
    before = everything_in(trial)
    assert run_in(trial)[0] == 0
    size = largest_change(before, everything_in(trial))

    before = everything_in(work)
    for room in failing_points(size):
        with room_for(room):
            status, output, errors = run_in(work)
        assert (status, output) == (1, "")
        assert "cannot write" in errors
        assert "File too large" in errors
        assert everything_in(work) == before


def check_action(work, target, act):
    """`act` writes `target`, waits, and returns what the user is told."""
    before = everything_in(work)
    assert "cannot write" not in act()
    size = largest_change(before, everything_in(work))
    target.write_text("yesterday's work")
    before = everything_in(work)
    for room in failing_points(size):
        with room_for(room):
            told = act()
        assert f"cannot write {target}: File too large" in told
        assert everything_in(work) == before


def notices_after(window, qtbot, start):
    window.notices.dismiss.click()
    start()
    qtbot.waitUntil(lambda: not window.state.exporting, timeout=30000)
    return window.notices.text.text()


def test_saving_a_palette_keeps_the_file_and_the_unsaved_change(window, qtbot, work):
    library = window.state.library
    window.opener.open([work / "site.css"])
    qtbot.waitUntil(lambda: library.palette.name == "site")
    first, *others = library.palette.swatches
    library.set_swatches("edit", [Swatch(cm.parse("red"), first.name, first.id), *others])
    before = everything_in(work)
    for room in failing_points(len(SHEET)):
        with room_for(room):
            assert "Nothing was saved: cannot write" in notices_after(window, qtbot, window.palette_actions.save)
        assert everything_in(work) == before
    notices_after(window, qtbot, window.palette_actions.save)
    assert (work / "site.css").read_text() == SHEET.replace("#000000", "#ff0000")


def test_exporting_a_palette(window, qtbot, work):
    window.state.library.add([Swatch(cm.parse("red"), "red")])
    target = work / "out.css"
    check_action(work, target, lambda: notices_after(window, qtbot, lambda: window.palette_actions.export_to(target)))


def test_exporting_a_picture(window, qtbot, open_picture, rest, work):
    workspace = open_picture(noise(40, 60))
    workspace.tabs.choose("recolour")
    rest(workspace)
    target = work / "out.tif"
    check_action(work, target, lambda: notices_after(window, qtbot, lambda: workspace.page.export_to(target)))


@pytest.mark.parametrize("name", ["out.csv", "out.png"])
def test_exporting_a_lighting_study(open_picture, rest, work, name):
    workspace = open_picture(noise(40, 60))
    workspace.tabs.choose("lighting")
    page = workspace.page
    canvas = workspace.panes.canvases[0]
    page.add_photographs([work / "a.png"])
    rest(workspace)
    drag(canvas.viewport(), canvas.position_of(2, 2), canvas.position_of(18, 30))
    rest(workspace)

    def act():
        page.message.say("")
        page.export_to(work / name)
        return page.message.text()

    check_action(work, work / name, act)


def test_exporting_a_comparison(window, qtbot, work):
    keys(window, "Ctrl+2")

    def act():
        dialog = ExportDialog(window.state, window.workspace("compare"))
        dialog.across.setValue(400)
        dialog.down.setValue(200)
        told = []
        dialog.accepted.connect(lambda: told.append("done"))
        dialog.write(work / "out.png")
        qtbot.waitUntil(lambda: bool(told) or dialog.save.isEnabled(), timeout=30000)
        return told[0] if told else dialog.message.text()

    check_action(work, work / "out.png", act)


def test_the_library_and_its_backup_stay_whole_and_the_change_is_saved_later(qapp, work):
    state = AppState()
    autosave = Autosave(state, work / "kept")
    state.library.add([Swatch(cm.parse("red"), "tomato") for _ in range(200)])
    assert autosave.save_now() == ""
    before = everything_in(work)
    size = len(before[work / "kept/palettes.json"])
    first, *others = state.library.palette.swatches
    state.library.set_swatches("rename", [Swatch(first.colour, "cherry", first.id), *others])
    for room in failing_points(size):
        with room_for(room):
            assert "cannot write" in autosave.save_now()
        assert everything_in(work) == before
    assert autosave.save_now() == ""
    autosave.close()
    assert [b"cherry" in (work / "kept" / name).read_bytes() for name in ("palettes.json", "palettes.backup.json")] == [
        True
    ] * 2
