"""Under a real window manager, openbox."""

PACKAGES = "xvfb openbox wmctrl xdotool xclip xterm x11-utils dbus"


def test_copying(x11):
    x11.open_huewright("tomato")
    x11.xdotool("key ctrl+c")
    x11.wait_for(lambda: x11.clipboard() == "#ff6347")
