"""On Windows' own Python and Qt, under Wine."""

import shutil
import subprocess
import time
import zipfile
from pathlib import Path

import LnkParse3
import numpy as np
import pip._vendor.distlib
import pytest
from PIL import Image, ImageGrab

from tests.desktops.windows import WineSession, windows_path
from tests.little_cms import SWAPPED

PACKAGES = (
    "wine wine64 binutils xvfb openbox wmctrl xdotool xclip xterm dbus fonts-dejavu-core "
    "colord-data libgs-common liblcms2-utils"
)
GREEN = "#12a150"
# Starts a program as Explorer does, with no console and no streams, and prints the text of any message boxes.
FROM_EXPLORER = """
import ctypes, subprocess, sys, time
sys.stdout.reconfigure(encoding="utf-8")
user, text = ctypes.windll.user32, ctypes.create_unicode_buffer(9999)
streams = subprocess.STARTUPINFO(dwFlags=subprocess.STARTF_USESTDHANDLES, hStdInput=0, hStdOutput=0, hStdError=0)
program = subprocess.Popen(sys.argv[1:], creationflags=subprocess.DETACHED_PROCESS, startupinfo=streams)
while program.poll() is None:
    if (box := user.FindWindowW("#32770", None)) and user.IsWindowVisible(box):
        user.GetDlgItemTextW(box, 0xFFFF, text, len(text))
        print(text.value)
        user.PostMessageW(box, 0x10, 0, 0)  # WM_CLOSE
    time.sleep(0.1)
sys.exit(program.returncode)
"""


@pytest.fixture(scope="module")
def _windows():
    with WineSession() as session:
        yield session.open()


@pytest.fixture
def wine(_windows):
    """Making a Windows is slow, so the tests share one; but each has its own programs and stored files."""
    outer = _windows.pop_all()
    try:
        with _windows:
            yield _windows
    finally:
        _windows.push(outer)
        shutil.rmtree(user_folder(_windows) / "AppData/Local/huewright", ignore_errors=True)


@pytest.fixture(scope="module")
def gui(_windows):
    """huewright-gui.exe as pip makes it: its launcher, the interpreter's path, and a zipped script."""
    path = _windows.kit / "Scripts/huewright-gui.exe"
    path.parent.mkdir(exist_ok=True)
    launcher = Path(pip._vendor.distlib.__file__).with_name("w64.exe").read_bytes()
    with zipfile.ZipFile(_windows.home / "script.zip", "w") as script:
        script.writestr("__main__.py", "import sys\nfrom app.cli import main\nsys.exit(main())")
    interpreter = f'#!"{windows_path(_windows.kit / "pythonw.exe")}"\n'.encode()
    path.write_bytes(launcher + interpreter + (_windows.home / "script.zip").read_bytes())
    return windows_path(path)


def user_folder(wine):
    return next(folder for folder in (wine.drive_c / "users").iterdir() if folder.name != "Public")


def huewright(wine, *words, **options):
    return wine.run(*wine.python("-m", "app", *words), **options)


def windows(wine):
    return [line.split()[0] for line in wine.output("wmctrl", "-l").splitlines() if line.endswith("Huewright")]


def open_window(wine, *command):
    before = set(windows(wine))
    wine.start(*command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    window = wine.wait_for(lambda: set(windows(wine)) - before).pop()
    wine.callback(close, wine, window)
    wine.wait_for(lambda: wine.active_window() == int(window, 16))


def close(wine, window):
    """As its close button does, which Wine refuses if that is disabled."""
    wine.run("wmctrl", "-ic", window)
    wine.wait_for(lambda: window not in windows(wine))


def shows(wine, text):
    wine.wait_for(lambda: wine.xdotool("key ctrl+c sleep 0.3") or wine.clipboard() == text)


def pixels_of(wine, code):
    return int((np.asarray(ImageGrab.grab(xdisplay=wine.environment["DISPLAY"])) == code).all(axis=-1).sum())


def test_pipes_carry_utf8(wine):
    (wine.home / "brand.gpl").write_text("GIMP Palette\n255 0 0 Красный 赤 é\n", encoding="utf-8")
    assert "Красный 赤 é" in huewright(wine, "palette", "show", "brand.gpl").stdout
    assert "赤é.gpl" in huewright(wine, "palette", "show", "赤é.gpl").stderr
    assert huewright(wine, "convert", input="tomato\r\nhsl(120° 100% 50%)\r\n").stdout == "#ff6347\n#00ff00\n"


def test_a_reader_that_leaves_early_is_no_error(wine):
    script = """
import subprocess, sys
with subprocess.Popen([sys.executable, "-m", "app", "convert", "red"], stdout=-1, stderr=-1) as program:
    program.stdout.close()
    print(program.stderr.read(), program.wait())
"""
    assert wine.output(*wine.python("-c", script)) == "b'' 0"


@pytest.mark.parametrize(
    ("words", "status", "text"),
    [
        (["赤.png"], 1, "there is no file 赤.png"),
        (["--theme", "pink"], 2, "invalid choice: 'pink'"),
        (["--version"], 0, "huewright 0."),
        (["--display-profile", "gone.icc"], 1, "gone.icc"),
    ],
)
def test_with_no_console_messages_come_in_a_box(wine, gui, words, status, text):
    done = wine.run(*wine.python("-c", FROM_EXPLORER, gui, *words))
    assert done.returncode == status
    assert text in done.stdout


@pytest.mark.parametrize(
    ("fault", "text"),
    [("ImportError('DLL load failed')", "could not be loaded: DLL load failed"), ("KeyError(7)", "KeyError: 7")],
)
def test_a_qt_that_cannot_load_is_explained_in_a_box(wine, gui, tmp_path, fault, text):
    (tmp_path / "PySide6.py").write_text(f"raise {fault}")
    broken = {"PYTHONPATH": f"{windows_path(tmp_path)};{wine.environment['PYTHONPATH']}"}
    done = wine.run(*wine.python("-c", FROM_EXPLORER, gui), environment=broken)
    assert done.returncode == 1
    assert text in done.stdout


def test_a_qt_that_cannot_start_is_explained_in_a_box(wine, gui):
    done = wine.run(*wine.python("-c", FROM_EXPLORER, gui), environment={"WINEQT_QPA_PLATFORM": "missing"})
    assert done.returncode == 1
    assert 'cannot open the display: Could not find the Qt platform plugin "missing"' in done.stdout


def test_a_command_that_prints_nothing_shows_no_box(wine, gui):
    done = wine.run(*wine.python("-c", FROM_EXPLORER, gui, "render", "compare", "--size", "300", "-o", "quiet.png"))
    assert (done.returncode, done.stdout) == (0, "")
    assert (wine.home / "quiet.png").exists()


def test_with_no_console_an_svg_is_drawn_with_its_text(wine, gui):
    (wine.home / "é 赤.svg").write_text(
        '<svg xmlns="http://www.w3.org/2000/svg" width="200" height="100"><rect width="200" height="100" fill="red"/>'
        '<text y="80" font-size="90" font-family="sans-serif" fill="blue">Héj</text></svg>',
        encoding="utf-8",
    )
    words = "recolour", "é 赤.svg", "--map", f"red={GREEN}", "-o", "drawn.png"
    done = wine.run(*wine.python("-c", FROM_EXPLORER, gui, *words))
    assert done.returncode == 0, done.stdout
    with Image.open(wine.home / "drawn.png") as image:
        counts = {colour: count for count, colour in image.convert("RGB").getcolors(1 << 24)}
        assert counts[0x12, 0xA1, 0x50] > 0.5 * image.width * image.height
        assert counts.get((0, 0, 255), 0) > 0.03 * image.width * image.height


def test_the_start_menu_entry_opens_the_window_and_can_be_removed(wine, gui):
    shortcut = user_folder(wine) / "AppData/Roaming/Microsoft/Windows/Start Menu/Programs/Huewright.lnk"
    assert "Huewright.lnk" in huewright(wine, "install-desktop").stdout
    with shortcut.open("rb") as file:
        link = LnkParse3.lnk_file(file).get_json()
    assert link["link_info"]["local_base_path"] == gui
    icon = wine.drive_c / link["data"]["icon_location"].removeprefix("C:\\").replace("\\", "/")
    with Image.open(icon) as image:
        assert {(16, 16), (32, 32), (48, 48), (256, 256)} <= image.info["sizes"]
        assert image.getpixel((128, 10)) == (34, 34, 34, 255)
    open_window(wine, "wine", "start", "/wait", "/unix", str(shortcut))
    assert huewright(wine, "uninstall-desktop").stdout.count("removed") == 2
    assert not shortcut.exists()
    assert not icon.exists()
    assert "nothing is installed" in huewright(wine, "uninstall-desktop").stdout


def test_the_loupe_takes_another_programs_colour(wine, gui):
    wine.start("xterm", "-bg", GREEN, "-geometry", "40x50+0+100", "-e", "sleep", "600")
    wine.wait_for(lambda: pixels_of(wine, (0x12, 0xA1, 0x50)) > 5000)
    open_window(wine, "wine", gui, "#e8590c")
    shows(wine, "#e8590c")
    wine.xdotool("key i")
    wine.wait_for(lambda: wine.xdotool("search --onlyvisible --name eyedropper"))
    time.sleep(1)
    wine.xdotool("mousemove 60 500 sleep 0.5 click 1")
    shows(wine, GREEN)


def test_a_second_start_hands_over_a_colour_and_a_file_url(wine, gui):
    (wine.drive_c / "my é.gpl").write_text("GIMP Palette\nName: Handed\n1 2 3 Ink\n", encoding="utf-8")
    open_window(wine, "wine", gui, "red")
    assert huewright(wine, GREEN).returncode == 0
    shows(wine, GREEN)
    assert huewright(wine, "file:///C:/my%20%C3%A9.gpl").returncode == 0
    wine.wait_for(lambda: "#010203" in huewright(wine, "palette", "list", "--json").stdout)
    assert len(windows(wine)) == 1
    open_window(wine, "wine", gui, "--new-window")
    assert len(windows(wine)) == 2


def test_the_screens_profile_is_used_whatever_its_name(wine, gui):
    name = "Écran 赤.icm"
    key = r"HKLM\Software\Microsoft\Windows NT\CurrentVersion\ICM\mntr"
    shutil.copy(SWAPPED, wine.drive_c / "windows/system32/spool/drivers/color" / name)
    assert wine.run("wine", "reg", "add", key, "/v", name, "/f").returncode == 0
    wine.callback(wine.run, "wine", "reg", "delete", key, "/f")
    open_window(wine, "wine", gui, "#c82814", "--display-profile", "system")
    wine.wait_for(lambda: pixels_of(wine, (0x28, 0xC8, 0x14)) > 5000)


def test_the_whole_suite_passes(wine):
    tests = wine.pytest("-q")
    output = tests.communicate(timeout=3600)[0].decode(errors="replace")
    assert tests.returncode == 0, output[-20000:]
