"""A press in the commands and in the window."""

import io
import json
import shutil
import struct
import zipfile

import numpy as np
import pytest
from coloraide import Color
from PIL import Image, ImageCms
from PySide6.QtCore import QPointF
from PySide6.QtGui import QGuiApplication

from app.files.palettes import INKS, ExportOptions
from app.panels.palettes.export_preview import preview_of
from app.state.app_state import AppState
from app.storage.autosave import Autosave
from colourmodels import parse
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.gamuts import DISPLAY_P3
from colourmodels.palettes.changes import Changes
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.profiles.catalogue import inking_press
from colourmodels.profiles.writing import profile_for
from colourmodels.systems import editing
from tests.driving import click, drag, enter, settle
from tests.little_cms import ADOBE, SWOP, file_of, needs_little_cms, round_trip_moves, transicc

pytestmark = needs_little_cms


def ase(*inks):
    blocks = [
        struct.pack(">H4s4s4fH", 2, f"{at}\0".encode("utf-16-be"), b"CMYK", *each, 2) for at, each in enumerate(inks)
    ]
    return struct.pack(">4sHHI", b"ASEF", 1, 0, len(blocks)) + b"".join(
        struct.pack(">HI", 1, len(b)) + b for b in blocks
    )


def inks_in(path):
    data = path.read_bytes()
    return [struct.unpack_from(">4f", data, at + 4) for at in range(len(data)) if data.startswith(b"CMYK", at)]


def choose(window, qtbot, key):
    window.state.profiles.choose_gamut(str(key))
    qtbot.waitUntil(lambda: not window.state.profiles.worker.busy, timeout=20000)
    settle()


@pytest.mark.parametrize("key", ["fogra39", SWOP])
def test_convert_gives_inks_and_a_proof(huewright, key):
    blue, grey = (
        json.loads(each)["print"]
        for each in huewright("convert", "#0b5fff", "gray", "--profile", key, "--json")[1].splitlines()
    )
    inks = transicc("*sRGB", key, [[11, 95, 255]])
    assert blue["cmyk"] == pytest.approx(inks[0], abs=0.3)
    assert list(bytes.fromhex(blue["proof"][1:])) == pytest.approx(transicc(key, "*sRGB", inks)[0], abs=1.5)
    assert blue["difference"] == pytest.approx(Color("#0b5fff").delta_e(blue["proof"], method="2000"), abs=0.05)
    assert (blue["in_gamut"], grey["in_gamut"]) == (False, True)


@pytest.mark.parametrize("text", ["cmyk(20%, 80%, 60%, 10%)", "device-cmyk(0.2 0.8 0.6 0.1)", "C=20 M=80 Y=60 K=10"])
def test_cmyk_text_goes_through_the_profile_and_keeps_its_inks(huewright, text):
    record = json.loads(huewright("convert", text, "--profile", "fogra29", "--json")[1])
    assert np.array(record["srgb"]) * 255 == pytest.approx(transicc("fogra29", "*sRGB", [[20, 80, 60, 10]])[0], abs=1)
    assert record["print"]["cmyk"] == [20, 80, 60, 10]
    assert huewright("convert", text)[1] == "#b82e5c\n"


def test_an_rgb_profile_has_no_inks(huewright):
    assert "has no inks" in huewright("convert", "red", "--profile", ADOBE)[2]
    assert huewright("render", "wheel", "--gamut", "gone.icc", "-o", "a.png")[0] == 1


@pytest.mark.parametrize("profile", [[], ["--profile", "gracol"]])
def test_inks_survive_ase_aco_and_kpl(huewright, tmp_path, profile):
    inks = [(0, 0, 0, 1), (0.6, 0.4, 0.4, 1), (1, 0.25, 0, 0.125)]
    (path := tmp_path / "a.ase").write_bytes(ase(*inks))
    for name in ("b.aco", "c.kpl", "d.ase"):
        assert huewright("palette", "convert", path, path := tmp_path / name, *profile)[0] == 0
    assert np.array(inks_in(path)) == pytest.approx(np.array(inks), abs=1e-4)
    members = zipfile.ZipFile(tmp_path / "c.kpl")
    assert (file_of("gracol").read_bytes() in map(members.read, members.namelist())) == bool(profile)
    assert "holds no inks" in huewright("palette", "convert", path, tmp_path / "e.css")[2]


def test_a_palette_is_marked_separated_and_edited_as_inks(huewright, tmp_path):
    (sheet := tmp_path / "a.css").write_text(":root{--clay:#b5654a;--blue:#00f}")
    press = ("--profile", "fogra39")
    out = tmp_path / "a.ase"
    assert [
        each["prints"] for each in json.loads(huewright("palette", "show", sheet, *press, "--json")[1])["colours"]
    ] == [True, False]
    assert "will not print on FOGRA39" in huewright("palette", "convert", sheet, out, "--to", "cmyk", *press)[2]
    assert np.array(inks_in(out)) * 100 == pytest.approx(
        transicc("*sRGB", "fogra39", [[181, 101, 74], [0, 0, 255]]), abs=0.3
    )
    assert huewright("palette", "set", out, "blue", "#557799", *press)[0] == 0
    assert np.array(inks_in(out)[1]) * 100 == pytest.approx(transicc("*sRGB", "fogra39", [[85, 119, 153]])[0], abs=0.3)
    assert "will not print" in huewright("palette", "set", out, "blue", "lime", *press)[2]


def test_a_soft_proof_and_the_share_outside(huewright, tmp_path):
    codes = [[255, 0, 255], [128, 128, 128], [181, 101, 74], [85, 119, 153]]
    Image.fromarray(np.array([codes], np.uint8)).save(tmp_path / "a.png")
    said = huewright("image", "proof", tmp_path / "a.png", "--profile", "fogra39", "-o", tmp_path / "b.png", "--json")
    assert json.loads(said[1])["out_of_gamut"] == 0.25
    expected = transicc("fogra39", "*sRGB", transicc("*sRGB", "fogra39", codes))
    assert np.asarray(Image.open(tmp_path / "b.png"))[0, :, :3] == pytest.approx(expected, abs=1.5)


@pytest.mark.parametrize("suffix", ["png", "tif", "webp", "jpg"])
@pytest.mark.parametrize("source", ["p3", "adobe"])
def test_a_wide_picture_is_exported_in_its_own_gamut_and_tagged(huewright, tmp_path, suffix, source):
    icc = profile_for(DISPLAY_P3) if source == "p3" else ADOBE.read_bytes()
    codes = [[0, 255, 0], [255, 0, 0], [10, 200, 220], [120, 100, 90]]
    out = tmp_path / f"b.{suffix}"
    Image.fromarray(np.array([codes], np.uint8).repeat(16, 0).repeat(16, 1)).save(tmp_path / "a.png", icc_profile=icc)
    (tmp_path / "in.icc").write_bytes(icc)
    for model in ("ysch", "hsl", "oklch"):
        assert huewright("image", "adjust", tmp_path / "a.png", "-o", out, "--model", model, "--hue", "0")[0] == 0
        with Image.open(out) as saved:
            (tmp_path / "out.icc").write_bytes(
                ImageCms.ImageCmsProfile(io.BytesIO(saved.info["icc_profile"])).tobytes()
            )
            after = transicc(tmp_path / "out.icc", "*Lab", np.asarray(saved)[8, 8::16, :3])
        assert after == pytest.approx(transicc(tmp_path / "in.icc", "*Lab", codes), abs=1.2)


@pytest.mark.parametrize(
    ("model", "view"), [("ysch", "wheel"), ("ysch", "disk"), ("hsl", "wheel"), ("hsl", "disk"), ("oklch", "slice")]
)
def test_any_drag_gives_a_colour_that_prints(window, qtbot, model, view):
    enter(window.readout.field, "#b5654a")
    window.state.current_settings.change(model=model, view=view)
    choose(window, qtbot, "fogra39")
    shown = window.pick.view
    picked = []
    centre = QPointF(shown.rect().center())
    side = min(shown.width(), shown.height())
    for x, y in np.random.default_rng(1).uniform(-0.55, 0.55, (40, 2)):
        drag(shown, centre + QPointF(x, y) * side / 3, centre + QPointF(x, y) * side)
        picked.append(window.state.selection.colour)
        assert "will not print" not in window.readout.warning.text * window.readout.notice.isVisible()
    codes = [np.array(each.srgb) * 255 for each in picked if min(each.srgb) >= 0]
    assert len(set(picked)) > 15
    assert round_trip_moves("fogra39", codes).max() < 8


def test_the_inks_can_be_edited_and_the_nearest_printable_taken(window, qtbot):
    enter(window.readout.field, "#0b5fff")
    choose(window, qtbot, "fogra39")
    panel = window.inspector.printing
    shown = [float(each.text().rstrip("%")) for each in panel.fields]
    assert shown == pytest.approx(transicc("*sRGB", "fogra39", [[11, 95, 255]])[0], abs=0.8)
    click(window.readout.clip)
    assert not window.readout.notice.isVisible()
    for field, text in zip(panel.fields, ("10", "20", "30", "40"), strict=True):
        enter(field, text)
    assert panel.total.text == "Total 100%"
    for press in ("fogra39", "fogra29"):
        choose(window, qtbot, press)
        assert to_bytes(window.state.selection.colour) == pytest.approx(
            transicc(press, "*sRGB", [[10, 20, 30, 40]])[0], abs=1
        )
    click(panel.copy)
    assert QGuiApplication.clipboard().text() == "cmyk(10%, 20%, 30%, 40%)"


def test_a_files_inks_follow_the_press_without_being_changes(window, qtbot, tmp_path):
    (path := tmp_path / "a.ase").write_bytes(ase((0, 0, 0, 1), (0.25, 0.5, 0.5, 0)))
    window.opener.open([path])
    qtbot.waitUntil(lambda: window.state.library.palette.link is not None)
    choose(window, qtbot, SWOP)
    palette = window.state.library.palette
    assert to_bytes(palette.swatches[0].colour) == pytest.approx(transicc(SWOP, "*sRGB", [[0, 0, 0, 100]])[0], abs=1)
    assert Changes.of(palette).count == 0
    enter(window.readout.field, "lime")
    window.palette_actions.add_current()
    items = window.palette_column.palettes.grid.items
    assert [items.will_not_print(row) for row in range(3)] == [False, False, True]


def test_a_bad_profile_leaves_the_gamut_as_it_was(window, qtbot, tmp_path):
    choose(window, qtbot, "display-p3")
    (tmp_path / "a.icc").write_bytes(SWOP.read_bytes()[:900])
    window.opener.open([tmp_path / "a.icc"])
    qtbot.waitUntil(lambda: "a.icc is damaged" in window.notices.text.text())
    assert window.state.settings.gamut == "display-p3"


def test_a_profile_that_has_gone_by_the_next_start_loses_nothing(window, qtbot, tmp_path):
    from colourmodels.profiles import catalogue

    path = shutil.copy(SWOP, tmp_path / "press.icc")
    autosave = Autosave(window.state, tmp_path / "kept")
    choose(window, qtbot, path)
    window.state.current.edit(window.state.settings.active, (0.5, 0.9, 40))
    window.workspace("palette").commands.new_system()
    autosave.save_now()
    autosave.close()
    choose(window, qtbot, "srgb")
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


def test_one_copy_has_the_wide_colour_and_its_fallback(window):
    enter(window.readout.field, "color(display-p3 1 0 0)")
    click(window.readout.both)
    fallback = Color("display-p3", [1, 0, 0]).convert("srgb").fit(method="oklch-chroma").to_string(hex=True)
    assert QGuiApplication.clipboard().text() == f"color: {fallback};\ncolor: color(display-p3 1 0 0);"


def test_process_cyan_is_shown_as_little_cms_shows_it_and_a_picture_of_it_prints(huewright, tmp_path):
    Image.new("CMYK", (4, 4), (255, 0, 0, 0)).save(tmp_path / "a.tif", icc_profile=file_of("fogra39").read_bytes())
    expected = transicc("fogra39", "*sRGB", [[100, 0, 0, 0]])[0].clip(0, 255)
    press = ("--profile", "fogra39", "--json")
    for words in (
        ("convert", "cmyk(100%, 0%, 0%, 0%)", *press),
        ("image", "sample", tmp_path / "a.tif", 0, 0, "--json"),
    ):
        record = json.loads(huewright(*words)[1])
        assert list(bytes.fromhex(record["hex"][1:])) == pytest.approx(expected, abs=1)
        assert record["srgb"][0] < -0.2
    assert json.loads(huewright("image", "proof", tmp_path / "a.tif", *press)[1])["out_of_gamut"] == 0


def test_rough_inks_come_with_a_warning_and_a_system_reads_its_key_on_the_press(huewright, tmp_path):
    (path := tmp_path / "a.ase").write_bytes(ase((0, 0, 0, 1)))
    assert "No press is chosen" in huewright("palette", "set", path, "0", "#336699")[2]
    record = json.loads(huewright("system", "a=cmyk(60%,40%,10%,10%)", "--gamut", "fogra39", "--json")[1])
    codes = np.array([each["srgb"] for each in record["colours"]]) * 255
    assert np.abs(codes - transicc("fogra39", "*sRGB", [[60, 40, 10, 10]])).max(axis=1).min() < 1


def test_the_export_preview_shows_inks_as_they_print(qapp):
    palette = Palette("Mint", (Swatch(parse("#6cc5b0")),))
    press = inking_press("fogra39")
    (shown,) = preview_of(palette, ExportOptions("ase", INKS + press.key), press).swatches
    printed = transicc(press.key, "*sRGB", transicc("*sRGB", press.key, [[0x6C, 0xC5, 0xB0]]))[0]
    assert np.array(shown.colour.srgb) * 255 == pytest.approx(printed, abs=1.5)


def test_inks_that_open_with_no_press_come_with_advice(window, huewright, tmp_path, qtbot):
    (tmp_path / "a.css").write_text(":root { --mint: #6cc5b0; }")
    huewright("palette", "convert", tmp_path / "a.css", tmp_path / "a.ase", "--to", "cmyk", "--profile", "fogra39")
    window.opener.open([tmp_path / "a.ase"])
    qtbot.waitUntil(lambda: "choose their press" in window.notices.text.text())
    window.state.profiles.choose_gamut("fogra39")
    mint = pytest.approx((0x6C / 255, 0xC5 / 255, 0xB0 / 255), abs=0.03)
    qtbot.waitUntil(lambda: window.state.library.shown[0].colour.srgb == mint, timeout=30000)
