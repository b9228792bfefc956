"""Drawing through a display profile that swaps red and green, so that anything left out shows."""

import ctypes
import shutil
import subprocess
import sys

import numpy as np
import pytest
from PIL import Image, ImageGrab

from colourmodels import parse
from colourmodels.palettes.palette import Swatch
from tests.driving import enter, pixel, running, settle, virtual_screen, wait_for
from tests.little_cms import SWAPPED, SWOP, needs_little_cms
from widgets.handling.colour_data import colour_data

pytestmark = needs_little_cms


def picture_of(window):
    image = window.grab().toImage()
    return np.array(image.constBits()).reshape(image.height(), -1, 4)[:, : image.width(), 2::-1].astype(int)


@pytest.mark.parametrize("place", ["pick", "compare", "blend", "colours", "contrast", "preview", "image", "compact"])
def test_everything_is_drawn_through_the_profile(window, open_picture, rest, qtbot, place):
    state = window.state
    enter(window.readout.field, "#d9480f")
    state.current_settings.change(plots=False, open_sections=("rgb", "contrast", "harmony"))
    window.workspace("palette").commands.new_theme()
    if place == "image":
        open_picture(np.random.default_rng(1).integers(0, 256, (4, 6, 3), np.uint8))
    elif place in ("colours", "contrast", "preview"):
        state.current_settings.change(workspace="palette", palette_page=place)
    else:
        view = {"compare_view": "blend"} if place == "blend" else {}
        state.current_settings.change(workspace=place.replace("blend", "compare"), **view)
    pictures = []
    for key in ("srgb", str(SWAPPED)):
        state.profiles.set_display(key)
        qtbot.wait(400)
        if place == "contrast":
            qtbot.waitUntil(lambda: not window.workspace("palette").page(place).worker.busy, timeout=30000)
        if place == "image":
            rest(window.workspace("image"))
        pictures.append(picture_of(window))
    plain, swapped = pictures
    telling = np.abs(plain[..., 0] - plain[..., 1]) > 30
    wrong = np.abs(swapped - plain[..., [1, 0, 2]]).max(axis=-1) > 20
    # Text and outlines choose black or white by what is under them, and Compare keys its models by colour.
    assert telling.sum() > 10000
    assert wrong[telling].mean() < 0.02


def test_what_leaves_the_window_stays_srgb(window, qtbot, tmp_path):
    window.state.profiles.set_display(str(SWAPPED))
    window.state.library.add([Swatch(parse("red"))])
    assert colour_data(window.state.library.shown).colorData().name() == "#ff0000"
    window.palette_actions.export_to(tmp_path / "a.png")
    qtbot.waitUntil(lambda: window.state.library.palette.last_export is not None)
    colours = {colour[:3] for _, colour in Image.open(tmp_path / "a.png").getcolors(1 << 16)}
    assert (255, 0, 0) in colours
    assert (0, 255, 0) not in colours


def test_a_p3_screen_shows_the_colour_itself(window):
    enter(window.readout.field, "color(display-p3 0 1 0)")
    window.state.profiles.set_display("display-p3")
    settle()
    assert pixel(window.readout.new.grab().toImage(), window.readout.new.rect().center()) == (0, 255, 0)


def test_a_profile_that_is_no_screens_changes_nothing(window):
    window.state.profiles.choose_display(str(SWOP))
    assert (window.state.settings.display, "not an RGB profile" in window.notices.text.text()) == ("srgb", True)


def name_as_the_screens(display, data):
    x11 = ctypes.CDLL("libX11.so.6")
    long = ctypes.c_ulong
    pointer = ctypes.c_void_p
    x11.XOpenDisplay.restype = pointer
    x11.XDefaultRootWindow.restype = long
    x11.XInternAtom.restype = long
    connection = pointer(x11.XOpenDisplay(display.encode()))
    name, kind = (long(x11.XInternAtom(connection, atom, False)) for atom in (b"_ICC_PROFILE", b"CARDINAL"))
    x11.XChangeProperty(connection, long(x11.XDefaultRootWindow(connection)), name, kind, 8, 0, data, len(data))
    x11.XCloseDisplay(connection)


@pytest.mark.slow
@pytest.mark.skipif(not all(map(shutil.which, ("Xvfb", "xdotool"))), reason="it needs Xvfb and xdotool")
def test_on_a_real_screen_the_systems_profile_is_used_and_the_eyedropper_converts_back():
    with virtual_screen("1280x800") as environment:

        def run(*words):
            return subprocess.run(words, env=environment, capture_output=True, text=True, timeout=20).stdout

        def places(code):
            return np.argwhere((np.asarray(ImageGrab.grab(xdisplay=environment["DISPLAY"])) == code).all(axis=-1))

        name_as_the_screens(environment["DISPLAY"], SWAPPED.read_bytes())
        with running([sys.executable, "-m", "app", "#c82814", "--display-profile", "system"], env=environment):
            wait_for(lambda: len(places((40, 200, 20))) > 5000)
            y, x = np.median(places((40, 200, 20)), axis=0).astype(int).tolist()
            picker = [sys.executable, "-m", "app", "pick", "--display-profile", "system"]
            with running(picker, env=environment, stdout=subprocess.PIPE, text=True) as picking:
                wait_for(lambda: run("xdotool", "search", "--onlyvisible", "--name", "eyedropper"))
                run("xdotool", "sleep", "0.2", "mousemove", str(x), str(y), "sleep", "0.2", "click", "1")
                assert picking.communicate(timeout=20)[0] == "#c82814\n"
