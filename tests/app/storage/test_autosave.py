import json
import shutil
import subprocess
import sys
import threading
import time
from dataclasses import replace
from pathlib import Path

import pytest

import colourmodels as cm
from app.state.app_state import AppState
from app.storage import autosave as autosave_module
from app.storage.autosave import Autosave
from app.storage.library_file import LibraryFile
from app.storage.versioned_file import VersionedFile
from app.ui import dialogs
from app.window.main import MainWindow
from colourmodels.core.colour import InkColour
from colourmodels.design.scales import Recipe
from colourmodels.palettes.palette import LastExport, Swatch

VERSION_1 = Path(__file__).parents[2] / "fixtures" / "version-1"
RED = cm.parse("red")


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "kept"


@pytest.fixture
def start(qapp, folder):
    autosaves = []

    def make():
        state = AppState()
        autosaves.append(Autosave(state, folder))
        return state, autosaves[-1]

    yield make
    for autosave in autosaves:
        autosave.close()


def add(state, *names):
    state.library.add([Swatch(RED, name) for name in names])


def names(state):
    return [swatch.name for swatch in state.library.palette.swatches]


def told(state):
    return " ".join(state.notices.values())


def test_version_1_opens_whole(start, folder):
    shutil.copytree(VERSION_1, folder)
    state, _ = start()
    brand, empty = state.library.contents.palettes
    assert (brand.name, state.library.palette, state.notices) == ("Brand", empty, {})
    assert [swatch.name for swatch in brand.swatches] == ["Sky <b>", "P3 rot ü"]
    assert brand.swatches[1].colour == cm.Colour((1.0930663624351615, -0.22674197356975412, -0.15013458093711934), 0.5)
    assert [swatch.colour for swatch in state.library.contents.recent] == [cm.parse("teal")]
    assert state.selection.model is state.settings.active is cm.model("oklch").relative("display-p3")
    assert (state.selection.coordinates, state.selection.alpha) == ((0.7, 0.9, 150), 0.25)
    renamed = {"shelves": "palette_column_in"}
    stored = json.loads((VERSION_1 / "state.json").read_text())["settings"]
    # These set controls that are gone.
    for name in ("ramp_steps", "ramp_scale", "palette_vision"):
        del stored[name]
    for name, value in stored.items():
        assert getattr(state.settings, renamed.get(name, name)) == (tuple(value) if isinstance(value, list) else value)


def test_everything_comes_back_after_closing(start, qtbot):
    state, autosave = start()
    window = MainWindow(state, autosave)
    window.resize(790, 650)
    window.show()
    state.current.edit(cm.model("ysch"), (0.0, 1 / 3, 123.456))
    add(state, "a\nb")
    state.note_recent()
    state.current_settings.change(view="slice", palette_column_in=())
    window.close()
    again, autosave = start()
    assert (again.selection, again.settings, again.library.contents) == (
        state.selection,
        state.settings,
        state.library.contents,
    )
    reopened = MainWindow(again, autosave)
    qtbot.addWidget(reopened)
    assert reopened.height() == 650


def test_changes_are_saved_unasked_and_reach_another_window(start, qtbot):
    (first, autosave) = start()
    (second, _) = start()
    add(first, "a")
    add(second, "b")
    qtbot.waitUntil(lambda: sorted(names(first)) == sorted(names(second)) == ["a", "b"], timeout=15000)
    first.undo()
    assert names(first) == ["b"]
    qtbot.waitUntil(lambda: names(second) == ["b"] and autosave.idle, timeout=15000)


def test_a_palette_deleted_in_one_window_keeps_what_another_added(start):
    first, autosave = start()
    add(first, "old")
    autosave.save_now()
    second, other = start()
    first.library.delete_palette()
    add(second, "new")
    other.save_now()
    autosave.save_now()
    assert "new" in [swatch.name for palette in start()[0].library.contents.palettes for swatch in palette.swatches]


@pytest.mark.parametrize(
    "damage",
    [b"", b'{"version":1,"palettes":[{"na', b"\xff\x00", b"[]", b'{"version":1,"palettes":7}', b"[" * 99999],
    ids=range(6),
)
def test_a_damaged_file_is_kept_aside_and_the_last_good_one_restored(start, folder, damage):
    state, autosave = start()
    add(state, "a")
    autosave.save_now()
    (folder / "palettes.json").write_bytes(damage)
    again, _ = start()
    assert names(again) == ["a"]
    (aside,) = folder.glob("palettes.damaged-*.json")
    assert aside.read_bytes() == damage
    assert aside.name in told(again)
    assert not start()[0].notices


def test_files_that_vanish_under_an_open_window_are_written_again(start, folder):
    state, autosave = start()
    add(state, "a")
    autosave.save_now()
    shutil.rmtree(folder)
    autosave.save_now()
    assert names(start()[0]) == ["a"]


def test_a_newer_versions_files_are_never_overwritten(start, folder):
    folder.mkdir()
    files = [folder / f"{name}.json" for name in ("palettes", "state", "palettes.backup")]
    for path in files:
        path.write_text('{"version": 3, "future": true}')
    state, autosave = start()
    assert "newer Huewright" in told(state)
    add(state, "a")
    autosave.save_now()
    assert {path.read_text() for path in files} == {'{"version": 3, "future": true}'}
    assert names(start()[0]) == ["a"]


def test_a_setting_that_is_not_understood_spoils_no_other(start, folder):
    shutil.copytree(VERSION_1, folder)
    record = json.loads((folder / "state.json").read_text())
    record["settings"] |= {
        "model": "nope",
        "compared": ["hsl"],
        "background": [1, "x"],
        "sample": "big",
        "relative": [[]],
    }
    (folder / "state.json").write_text(json.dumps(record))
    settings = start()[0].settings
    assert (settings.model, len(settings.compared), settings.sample, settings.theme) == ("ysch", 6, 1, "dark")


def test_a_failed_write_is_told_and_stops_a_silent_quit(start, folder, qtbot, monkeypatch):
    state, autosave = start()
    window = MainWindow(state, autosave)
    window.show()
    shutil.rmtree(folder)
    folder.write_text("a file where the folder should be")
    add(state, "a")
    qtbot.waitUntil(lambda: "not being saved" in window.notices.text.text())
    asked = []
    monkeypatch.setattr(dialogs, "confirm", lambda *words: asked.append(words))
    assert not window.close()
    assert len(asked) == 1
    folder.unlink()
    assert window.close()
    assert names(start()[0]) == ["a"]


SAVING_FOR_EVER = """
import sys
from pathlib import Path
from PySide6.QtCore import QCoreApplication
from app.state.app_state import AppState
from app.storage.autosave import Autosave
from colourmodels import Colour
from colourmodels.palettes.palette import Swatch

application = QCoreApplication()
state = AppState()
autosave = Autosave(state, Path(sys.argv[1]))
while True:
    state.library.add([Swatch(Colour((0.1, 0.2, 0.3))) for _ in range(50)])
    autosave.save_now()
    print(len(state.library.palette.swatches), flush=True)
"""


@pytest.mark.slow
def test_being_killed_while_saving_loses_nothing_that_was_saved(start, folder):
    for delay in (0.0, 0.013, 0.031, 0.057):
        with subprocess.Popen(
            [sys.executable, "-c", SAVING_FOR_EVER, folder], stdout=subprocess.PIPE, text=True
        ) as child:
            saved = [child.stdout.readline()]
            time.sleep(delay)
            child.kill()
            saved += child.stdout.read().split()
        state, autosave = start()
        autosave.close()
        assert state.notices == {}
        assert len(names(state)) - int(saved[-1]) in (0, 50)


def version_of(path):
    return json.loads(path.read_text())["version"]


def test_migrating_keeps_everything_and_leaves_version_1_its_own_copy(start, folder):
    shutil.copytree(VERSION_1, folder)
    state, autosave = start()
    autosave.save_now()
    again, _ = start()
    assert (again.library.contents, again.settings, again.selection) == (
        state.library.contents,
        state.settings,
        state.selection,
    )
    for name in ("palettes", "state"):
        assert version_of(folder / f"{name}.json") == 2
        assert (folder / f"{name}.v1.json").read_bytes() == (VERSION_1 / f"{name}.json").read_bytes()


def test_what_a_version_1_window_goes_on_to_do_is_taken_in_once(start, folder, qtbot):
    shutil.copytree(VERSION_1, folder)
    state, autosave = start()
    state.current_settings.change(palette="first")
    sky, red = state.library.palette.swatches
    state.library.set_swatches("edit", [replace(sky, group="Blues"), red, Swatch(RED, "ours")])
    qtbot.waitUntil(lambda: autosave.idle and version_of(folder / "palettes.json") == 2)

    record = json.loads((folder / "palettes.v1.json").read_text())
    old = record["palettes"][0]["swatches"]
    old[:] = [old[0] | {"name": "renamed"}, old[1] | {"id": "new", "name": "theirs-500"}]
    (folder / "palettes.v1.json").write_text(json.dumps(record))
    qtbot.waitUntil(lambda: sorted(names(state)) == ["ours", "renamed", "theirs-500"] and autosave.idle)
    assert {swatch.name: swatch.group for swatch in state.library.palette.swatches} == {
        "ours": "",
        "renamed": "Blues",
        "theirs-500": "theirs",
    }

    state.library.set_swatches("delete", [])
    autosave.save_now()
    assert names(start()[0]) == []


def test_version_2_opens_whole(start, folder):
    shutil.copytree(VERSION_1.with_name("version-2"), folder)
    state, _ = start()
    palette = state.library.palette
    assert [(swatch.name, swatch.group, swatch.step, swatch.mode, swatch.alias) for swatch in palette.swatches] == [
        ("red-500", "red", "500", "", ""),
        ("bg", "", "", "dark", "red-500"),
    ]
    assert (palette.link.path, palette.link.digest, state.notices) == ("project/theme.css", "0f", {})
    assert [swatch.colour for swatch in palette.link.swatches] == [cm.parse("blue"), RED]
    assert palette.recipes == (Recipe("red", (RED,), "hsl", "srgb", (1.2, 4), ("100", "500"), 5, 0.8, "", {"100"}),)
    assert state.library.contents.recent[0].colour == InkColour((0.1, 0.1, 0.1), 1, (0, 0, 0, 1), "fogra39")
    assert palette.last_export == LastExport("out/theme.scss", "scss", "hex", "dark", "1e")
    assert (state.settings.palette_column_in, state.settings.export_notation) == (("image",), "oklch")
    state.library.add([Swatch(RED)])
    start()[1].save_now()
    assert replace(start()[0].library.palette, swatches=palette.swatches) == palette


def test_palette_list_shows_what_is_stored_and_migrates_nothing(huewright, tmp_path):
    assert huewright("palette", "list", "--json")[:2] == (0, "[]\n")
    folder = shutil.copytree(VERSION_1, tmp_path / "xdg_data_home/huewright")
    listed = json.loads(huewright("palette", "list", "--json")[1])
    assert [(palette["name"], len(palette["colours"])) for palette in listed] == [("Brand", 2), ("Empty", 0)]
    assert "#3a7bd5  Sky <b>" in huewright("palette", "list")[1]
    assert version_of(folder / "palettes.json") == 1


def refuse(*_):
    raise OSError("the disk said no")


def test_a_folder_that_cannot_be_locked_is_still_read_and_one_that_cannot_be_read_is_told(start, monkeypatch):
    state, autosave = start()
    add(state, "a")
    autosave.save_now()
    monkeypatch.setattr(VersionedFile, "locked", refuse)
    assert names(start()[0]) == ["a"]
    monkeypatch.setattr(VersionedFile, "read", refuse)
    assert "could not be read: the disk said no" in told(start()[0])


def test_what_an_old_backup_lacks_is_not_taken_for_deleted(start, folder):
    state, autosave = start()
    autosave.save_now()
    old = (folder / "palettes.backup.json").read_bytes()
    add(state, "a")
    autosave.save_now()
    (folder / "palettes.backup.json").write_bytes(old)
    (folder / "palettes.json").write_text("{")
    autosave.save_now()
    assert names(start()[0]) == ["a"]


def test_a_deletion_after_a_save_on_closing_is_saved_too(start):
    state, autosave = start()
    add(state, "a")
    autosave.save_now()
    state.library.set_swatches("delete", [])
    autosave.save_now()
    assert names(start()[0]) == []


def test_a_newer_releases_settings_that_appear_later_are_left_alone(start, folder):
    _, autosave = start()
    (folder / "state.json").write_text('{"version": 3}')
    autosave.save_now()
    assert (folder / "state.json").read_text() == '{"version": 3}'


def test_a_failure_is_told_once_tried_again_and_withdrawn(start, qtbot, monkeypatch):
    monkeypatch.setattr(autosave_module, "_SOON_MS", 1)
    monkeypatch.setattr(autosave_module, "_RETRY_MS", 5)
    state, autosave = start()
    tries = []
    for name in ("a", "b"):
        with monkeypatch.context() as patch:
            patch.setattr(LibraryFile, "write", lambda *_: refuse(tries.append(None)))
            add(state, name)
            qtbot.waitUntil(lambda: "not being saved" in told(state))
            assert not autosave.idle
            state.notify("", "saving")
            tries.clear()
            qtbot.waitUntil(lambda: len(tries) > 2)
            assert told(state) == ""
            state.notify("Still failing", "saving")
        qtbot.waitUntil(lambda: autosave.idle and not told(state))
    assert names(start()[0]) == ["a", "b"]


def test_a_change_does_not_wait_for_the_next_retry(start, folder, qtbot, monkeypatch):
    state, autosave = start()
    (folder / "palettes.json").write_text("{")
    with monkeypatch.context() as patch:
        patch.setattr(LibraryFile, "write", refuse)
        add(state, "a")
        qtbot.waitUntil(lambda: "not being saved" in told(state))
    assert "was damaged" in told(state)
    add(state, "b")
    qtbot.waitUntil(lambda: autosave.idle)


def test_a_failure_on_closing_stops_the_quit_only_if_a_palette_is_at_risk(start, monkeypatch):
    state, autosave = start()
    monkeypatch.setattr(LibraryFile, "write", refuse)
    assert autosave.save_now() == ""
    add(state, "a")
    assert autosave.save_now() == "the disk said no"


@pytest.mark.parametrize("ending", ["wait", "save_now", "close"])
def test_a_slow_save_is_finished_before_the_next_or_the_end(start, qtbot, monkeypatch, ending):
    monkeypatch.setattr(autosave_module, "_SOON_MS", 1)
    state, autosave = start()
    started = threading.Event()
    finished = []
    write = LibraryFile.write

    def write_slowly(file, contents):
        started.set()
        time.sleep(0.1)
        write(file, contents)
        finished.append(contents)

    monkeypatch.setattr(LibraryFile, "write", write_slowly)
    add(state, "a")
    qtbot.waitUntil(started.is_set)
    assert not autosave.idle
    add(state, "b")
    if ending == "close":
        autosave.close()
        assert finished
        return
    if ending == "save_now":
        autosave.save_now()
        assert autosave.idle
    qtbot.waitUntil(lambda: autosave.idle)
    assert names(start()[0]) == ["a", "b"]


@pytest.fixture
def migrated(folder):
    """A library that was version 1, whose copy for version 1 then gained a palette."""
    shutil.copytree(VERSION_1, folder)
    file = LibraryFile(folder)
    file.write(file.read())
    assert (folder / "palettes.v1.merged.json").read_bytes() == (VERSION_1 / "palettes.json").read_bytes()
    record = json.loads(file.older_path.read_text())
    record["palettes"].append({"id": "late", "name": "Late", "swatches": []})
    file.older_path.write_text(json.dumps(record))
    return file


@pytest.mark.parametrize(
    "gone", [["palettes.v1.merged.json"], ["palettes.json", "palettes.backup.json"]], ids=["record", "library"]
)
@pytest.mark.parametrize("is_taken_in", [False, True])
def test_version_1s_copy_is_read_whole_if_our_files_are_gone(migrated, folder, gone, is_taken_in):
    if is_taken_in:
        migrated.write(migrated.read())
    for name in gone:
        (folder / name).unlink()
    assert [palette.name for palette in LibraryFile(folder).read().palettes] == ["Brand", "Empty", "Late"]
