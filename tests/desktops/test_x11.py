"""Under a real window manager, openbox."""

import re
import time

import pytest

from tests.desktops.session import HUEWRIGHT, X11Session

PACKAGES = "xvfb openbox wmctrl xdotool xclip xterm x11-utils dbus"
GREEN = "#12a150"


@pytest.fixture
def other(x11):
    """Another program's window, in green, at the left of the screen."""
    process = x11.start("xterm", "-bg", GREEN, "-geometry", "40x50+0+100", "-e", "sleep", "600")
    return x11.wait_for(lambda: x11.windows_of(process))[0]


def place(x11, window):
    facts = x11.output("xwininfo", "-id", str(window))
    return tuple(map(int, re.findall(r"(?:Absolute upper-left [XY]|Width|Height): +(-?\d+)", facts)))


def move(x11, window, x, y, width, height):
    x11.run("wmctrl", "-ir", str(window), "-e", f"0,{x},{y},{width},{height}")
    x11.wait_for(lambda: place(x11, window)[2:] == (width, height))
    return place(x11, window)


def stays_on_top(x11, window):
    return "_NET_WM_STATE_ABOVE" in x11.output("xprop", "-id", str(window), "_NET_WM_STATE")


def activate(x11, window):
    x11.run("wmctrl", "-ia", str(window))
    x11.wait_for(lambda: x11.active_window() == window)


def next_active(x11, *before):
    return x11.wait_for(lambda: (now := x11.active_window()) not in before and now)


def close(x11, process, window):
    x11.run("wmctrl", "-ic", str(window))
    assert process.wait(60) == 0


def use_loupe(x11, actions):
    x11.wait_for(lambda: x11.xdotool("search --onlyvisible --name eyedropper"))
    time.sleep(0.5)
    x11.xdotool(f"mousemove 60 500 sleep 0.3 {actions}")


def shows(x11, text):
    x11.wait_for(lambda: x11.xdotool("key ctrl+c") or x11.clipboard() == text)


def test_the_full_and_the_compact_window_each_keep_their_place(x11):
    process, window = x11.open_huewright()
    full = move(x11, window, 300, 60, 1200, 760)
    x11.xdotool("key ctrl+t")
    x11.wait_for(lambda: stays_on_top(x11, window) and place(x11, window)[2] < 400)
    compact = move(x11, window, 400, 250, 340, 640)
    for wanted in (full, compact):
        x11.xdotool("key ctrl+t")
        x11.wait_for(lambda wanted=wanted: place(x11, window) == wanted)
    close(x11, process, window)

    process, window = x11.open_huewright()
    assert (place(x11, window), stays_on_top(x11, window)) == (compact, True)
    x11.xdotool("key ctrl+t")
    x11.wait_for(lambda: place(x11, window) == full and not stays_on_top(x11, window))
    close(x11, process, window)

    process, window = x11.open_huewright()
    assert place(x11, window) == full
    x11.xdotool("key ctrl+t")
    x11.wait_for(lambda: place(x11, window) == compact)


def test_the_loupe(x11, other):
    _, window = x11.open_huewright()
    move(x11, window, 400, 60, 1100, 700)
    x11.xdotool("key i")
    use_loupe(x11, "click 1")
    shows(x11, GREEN)


def test_a_region_of_the_screen_is_captured_from_behind_the_window(x11, other):
    _, window = x11.open_huewright()
    left, top, width, height = move(x11, window, 0, 60, 1100, 700)
    x11.xdotool("key shift+i")
    x11.wait_for(lambda: x11.xdotool("search --onlyvisible --name capture"))
    x11.xdotool("sleep 0.5 mousemove 30 300 mousedown 1 mousemove 120 400 mousemove 200 500 mouseup 1")
    x11.wait_for(lambda: x11.active_window() == window)
    click = f"mousemove {left + width // 3} {top + height // 3} click 1 sleep 0.3 key ctrl+c"
    x11.wait_for(lambda: x11.xdotool(click) or x11.clipboard() == GREEN)


def test_a_start_with_the_eyedropper_copies_and_then_opens(x11, other):
    process = x11.start(*HUEWRIGHT, "red", "--eyedropper")
    use_loupe(x11, "click 1")
    x11.wait_for(lambda: x11.clipboard() == GREEN and x11.windows_of(process))


def test_a_cancelled_start_ends_unseen_and_keeps_the_windows_place(x11, other):
    process, window = x11.open_huewright()
    moved = move(x11, window, 400, 60, 1100, 700)
    close(x11, process, window)
    process = x11.start(*HUEWRIGHT, "--eyedropper")
    use_loupe(x11, "key Escape")
    assert process.wait(60) == 0
    assert place(x11, x11.open_huewright()[1]) == moved


def test_a_cancelled_start_still_shows_the_colour_that_it_was_given(x11, other):
    process = x11.start(*HUEWRIGHT, "tomato", "--eyedropper")
    use_loupe(x11, "key Escape")
    x11.wait_for(lambda: x11.active_window() in x11.windows_of(process))
    shows(x11, "#ff6347")


def test_a_shortcut_picks_with_the_open_window(x11, other):
    _, window = x11.open_huewright()
    move(x11, window, 400, 60, 1100, 700)
    activate(x11, other)
    assert x11.run(*HUEWRIGHT, "--eyedropper").returncode == 0
    use_loupe(x11, "click 1")
    x11.wait_for(lambda: x11.clipboard() == GREEN)
    assert x11.output("wmctrl", "-l").count("Huewright") == 1


def test_a_second_start_brings_back_a_minimised_window(x11, other):
    _, window = x11.open_huewright()
    x11.xdotool(f"windowminimize --sync {window}")
    activate(x11, other)
    assert x11.run(*HUEWRIGHT, "tomato").returncode == 0
    x11.wait_for(lambda: x11.active_window() == window)
    shows(x11, "#ff6347")


def test_a_killed_window_comes_back_where_it_was_last_used(x11):
    process, window = x11.open_huewright()
    moved = move(x11, window, 200, 80, 1100, 700)
    x11.xdotool("key Right")
    x11.wait_for((x11.home / "data/huewright/state.json").exists)
    process.kill()
    process.wait()
    assert place(x11, x11.open_huewright()[1]) == moved


def test_the_keys_come_back_after_an_export(x11):
    (x11.home / "site.css").write_text(":root { --sea: #006994; }")
    _, window = x11.open_huewright("site.css")
    time.sleep(1)
    # The window manager does not lose the focus every time.
    for name in "abcdefgh":
        x11.xdotool("key ctrl+e")
        left, top, width, height = place(x11, dialog := next_active(x11, window))
        x11.xdotool(f"mousemove {left + width - 40} {top + height - 28} click 1")
        next_active(x11, window, dialog)
        x11.xdotool(f"sleep 0.3 key {name} Return")
        x11.wait_for((x11.home / f"{name}.css").exists)
        time.sleep(0.3)
        x11.wait_for(lambda: x11.xdotool("getwindowfocus") == str(window))


def test_the_first_window_fits_a_small_screen_with_its_frame():
    with X11Session() as x11:
        left, top, width, height = place(x11, x11.open("1024x640").open_huewright()[1])
        assert 0 <= left < left + width <= 1024
        assert 0 < top < top + height <= 640
