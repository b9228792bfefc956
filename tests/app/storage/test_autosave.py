import json
import shutil
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest

import colourmodels as cm
from app.state.app_state import AppState
from app.storage.autosave import Autosave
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
    assert [each.name for each in brand.swatches] == ["Sky <b>", "P3 rot ü"]
    assert brand.swatches[1].colour == cm.Colour((1.0930663624351615, -0.22674197356975412, -0.15013458093711934), 0.5)
    assert [each.colour for each in state.library.contents.recent] == [cm.parse("teal")]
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
    (first, autosave), (second, _) = start(), start()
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
    assert "new" in [each.name for palette in start()[0].library.contents.palettes for each in palette.swatches]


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
    assert {each.name: each.group for each in state.library.palette.swatches} == {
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
    assert [(each.name, each.group, each.step, each.mode, each.alias) for each in palette.swatches] == [
        ("red-500", "red", "500", "", ""),
        ("bg", "", "", "dark", "red-500"),
    ]
    assert (palette.link.path, palette.link.digest, state.notices) == ("project/theme.css", "0f", {})
    assert [each.colour for each in palette.link.swatches] == [cm.parse("blue"), RED]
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
    assert [(each["name"], len(each["colours"])) for each in listed] == [("Brand", 2), ("Empty", 0)]
    assert "#3a7bd5  Sky <b>" in huewright("palette", "list")[1]
    assert version_of(folder / "palettes.json") == 1
