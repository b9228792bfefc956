import json
import random
import shutil
import subprocess
import sys
import time
from dataclasses import replace
from pathlib import Path

import pytest

import colourmodels as cm
from app.state.collection import Collection, merge
from app.state.studio import Studio
from app.storage.keeper import Keeper
from app.window import dialogs
from app.window.main import MainWindow
from colourmodels.palettes.palette import Palette, Swatch

VERSION_1 = Path(__file__).parents[1] / "fixtures" / "version-1"
RED = cm.parse("red")


@pytest.fixture
def folder(tmp_path):
    return tmp_path / "kept"


@pytest.fixture
def start(qapp, folder):
    keepers = []

    def make():
        studio = Studio()
        keepers.append(Keeper(studio, folder))
        return studio, keepers[-1]

    yield make
    for keeper in keepers:
        keeper.close()


def add(studio, *names):
    studio.shelf.add([Swatch(RED, name) for name in names])


def names(studio):
    return [swatch.name for swatch in studio.shelf.palette.swatches]


def told(studio):
    return " ".join(studio.notices.values())


def test_version_1_opens_whole(start, folder):
    shutil.copytree(VERSION_1, folder)
    studio, _ = start()
    brand, empty = studio.shelf.collection.palettes
    assert (brand.name, studio.shelf.palette, studio.notices) == ("Brand", empty, {})
    assert [each.name for each in brand.swatches] == ["Sky <b>", "P3 rot ü"]
    assert brand.swatches[1].colour == cm.Colour((1.0930663624351615, -0.22674197356975412, -0.15013458093711934), 0.5)
    assert [each.colour for each in studio.shelf.collection.recent] == [cm.parse("teal")]
    assert studio.selection.model is studio.settings.active is cm.model("oklch").relative("display-p3")
    assert (studio.selection.coordinates, studio.selection.alpha) == ((0.7, 0.9, 150), 0.25)
    for name, value in json.loads((VERSION_1 / "state.json").read_text())["settings"].items():
        assert getattr(studio.settings, name) == (tuple(value) if isinstance(value, list) else value)


def test_everything_comes_back_after_closing(start, qtbot):
    studio, keeper = start()
    window = MainWindow(studio, keeper)
    window.resize(790, 650)
    window.show()
    studio.current.edit(cm.model("ysch"), (0.0, 1 / 3, 123.456))
    add(studio, "a\nb")
    studio.note_recent()
    studio.preferences.change(view="slice", shelves=())
    window.close()
    again, keeper = start()
    assert (again.selection, again.settings, again.shelf.collection) == (
        studio.selection,
        studio.settings,
        studio.shelf.collection,
    )
    reopened = MainWindow(again, keeper)
    qtbot.addWidget(reopened)
    assert reopened.height() == 650


def test_changes_are_saved_unasked_and_reach_another_window(start, qtbot):
    (first, keeper), (second, _) = start(), start()
    add(first, "a")
    add(second, "b")
    qtbot.waitUntil(lambda: sorted(names(first)) == sorted(names(second)) == ["a", "b"], timeout=15000)
    first.undo()
    assert names(first) == ["b"]
    qtbot.waitUntil(lambda: names(second) == ["b"] and keeper.idle, timeout=15000)


def test_a_palette_deleted_in_one_window_keeps_what_another_added(start):
    first, keeper = start()
    add(first, "old")
    keeper.save_now()
    second, other = start()
    first.shelf.delete_palette()
    add(second, "new")
    other.save_now()
    keeper.save_now()
    assert "new" in [each.name for palette in start()[0].shelf.collection.palettes for each in palette.swatches]


def test_merging_keeps_both_sides_changes():
    chance = random.Random(5)

    def edited(swatches):
        kept = [each for each in swatches if chance.random() > 0.2]
        kept = [replace(each, name="renamed") if chance.random() < 0.1 else each for each in kept]
        for _ in range(chance.randrange(3)):
            kept.insert(chance.randint(0, len(kept)), Swatch(RED))
        return chance.sample(kept, len(kept)) if chance.random() < 0.3 else kept

    for _ in range(300):
        base = [Swatch(RED) for _ in range(6)]
        sides = base, edited(base), edited(base)
        merged = merge(*(Collection((Palette("p", tuple(side), "p"),)) for side in sides)).palettes[0].swatches
        was, ours, theirs = ({each.id for each in side} for side in sides)
        renamed = {each.id for side in sides for each in side if each.name}
        assert sorted(each.id for each in merged) == sorted((ours & theirs) | ((ours | theirs) - was) | renamed)
        assert {each.id for each in merged if each.name} == renamed


@pytest.mark.parametrize(
    "damage",
    [b"", b'{"version":1,"palettes":[{"na', b"\xff\x00", b"[]", b'{"version":1,"palettes":7}', b"[" * 99999],
    ids=range(6),
)
def test_a_damaged_file_is_kept_aside_and_the_last_good_one_restored(start, folder, damage):
    studio, keeper = start()
    add(studio, "a")
    keeper.save_now()
    (folder / "palettes.json").write_bytes(damage)
    again, _ = start()
    assert names(again) == ["a"]
    (aside,) = folder.glob("palettes.damaged-*.json")
    assert aside.read_bytes() == damage
    assert aside.name in told(again)
    assert not start()[0].notices


def test_files_that_vanish_under_an_open_window_are_written_again(start, folder):
    studio, keeper = start()
    add(studio, "a")
    keeper.save_now()
    shutil.rmtree(folder)
    keeper.save_now()
    assert names(start()[0]) == ["a"]


def test_a_newer_versions_files_are_never_overwritten(start, folder):
    folder.mkdir()
    files = [folder / f"{name}.json" for name in ("palettes", "state", "palettes.backup")]
    for path in files:
        path.write_text('{"version": 2, "future": true}')
    studio, keeper = start()
    assert "newer Huewright" in told(studio)
    add(studio, "a")
    keeper.save_now()
    assert {path.read_text() for path in files} == {'{"version": 2, "future": true}'}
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
    studio, keeper = start()
    window = MainWindow(studio, keeper)
    window.show()
    shutil.rmtree(folder)
    folder.write_text("a file where the folder should be")
    add(studio, "a")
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
from app.state.studio import Studio
from app.storage.keeper import Keeper
from colourmodels import Colour
from colourmodels.palettes.palette import Swatch

application = QCoreApplication()
studio = Studio()
keeper = Keeper(studio, Path(sys.argv[1]))
while True:
    studio.shelf.add([Swatch(Colour((0.1, 0.2, 0.3))) for _ in range(50)])
    keeper.save_now()
    print(len(studio.shelf.palette.swatches), flush=True)
"""


def test_being_killed_while_saving_loses_nothing_that_was_saved(start, folder):
    for delay in (0.0, 0.013, 0.031, 0.057):
        with subprocess.Popen(
            [sys.executable, "-c", SAVING_FOR_EVER, folder], stdout=subprocess.PIPE, text=True
        ) as child:
            saved = [child.stdout.readline()]
            time.sleep(delay)
            child.kill()
            saved += child.stdout.read().split()
        studio, keeper = start()
        keeper.close()
        assert studio.notices == {}
        assert len(names(studio)) - int(saved[-1]) in (0, 50)
