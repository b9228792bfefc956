"""Headless sway, with the real desktop portal."""

import json
import os
import pwd
import socket
import struct
import subprocess
import time

from tests.desktops.session import Session

WIDTH = 1920
HEIGHT = 1200
WALLPAPER = "#12a150"
_CONFIG = f"""
output HEADLESS-1 resolution {WIDTH}x{HEIGHT} bg {WALLPAPER} solid_color
xwayland disable
seat seat0 xcursor_theme unseen 24
seat seat0 fallback true
focus_follows_mouse no
for_window [app_id=".*"] floating enable, border none
"""


def _unseen_cursor(side=24):
    """A clear picture in the Xcursor format. Headless sway draws the pointer into what the portal picks from."""
    image_kind = 0xFFFD0002
    header = b"Xcur" + struct.pack("<3I", 16, 0x10000, 1)
    contents = struct.pack("<3I", image_kind, side, len(header) + 12)
    return header + contents + struct.pack("<9I", 36, image_kind, side, 1, side, side, 0, 0, 0) + bytes(4 * side * side)


class Mouse:
    """Speaks wlr-virtual-pointer-unstable-v1, for which Debian has no tool."""

    _DISPLAY, _REGISTRY, _CALLBACK, _MANAGER, _POINTER = range(1, 6)

    def __init__(self, connection):
        self._connection = connection
        self._request(self._DISPLAY, 1, self._REGISTRY)
        self._request(self._DISPLAY, 0, self._CALLBACK)
        with connection.makefile("rb") as events:
            while (header := struct.unpack("<IHH", events.read(8)))[0] != self._CALLBACK:
                body = events.read(header[2] - 8)
                if b"zwlr_virtual_pointer_manager_v1" in body:
                    # A global's number and name come as `bind` wants them; its version is last.
                    self._request(self._REGISTRY, 0, 1, self._MANAGER, before=body[:-4])
        self._request(self._MANAGER, 0, 0, self._POINTER)

    def _request(self, target, opcode, *numbers, before=b""):
        body = before + struct.pack(f"<{len(numbers)}I", *numbers)
        self._connection.sendall(struct.pack("<IHH", target, opcode, 8 + len(body)) + body)

    def _event(self, opcode, *numbers):
        self._request(self._POINTER, opcode, int(time.monotonic() * 1000) % 2**32, *numbers)
        self._request(self._POINTER, 4)
        time.sleep(0.05)

    def click(self, x, y):
        for across in (x - 1, x):
            self._event(1, across, y, WIDTH, HEIGHT)
        for pressed in (1, 0):
            self._event(2, 0x110, pressed)

    def drag(self, start, end):
        for (x, y), pressed in ((start, 1), (end, 0)):
            for across in (x - 1, x):
                self._event(1, across, y, WIDTH, HEIGHT)
            self._event(2, 0x110, pressed)


class WaylandSession(Session):
    def open(self, back_ends=("wlr", "gtk"), portal_environment=None):
        cursors = self.home / ".icons/unseen/cursors"
        cursors.mkdir(parents=True)
        for name in ("left_ptr", "default", "crosshair", "cross"):
            (cursors / name).write_bytes(_unseen_cursor())
        (self.home / "sway.conf").write_text(_CONFIG)
        self.environment |= {
            "XCURSOR_THEME": "unseen",
            "XDG_CURRENT_DESKTOP": "sway",
            "XDG_SESSION_TYPE": "wayland",
            "SWAYSOCK": str(self.home / "sway/control"),
        }
        self._start_sway()
        connection = self.enter_context(socket.socket(socket.AF_UNIX))
        connection.connect(self.environment["WAYLAND_DISPLAY"])
        self.mouse = Mouse(connection)
        self.keys()
        self.wait_for(lambda: self.pixel(5, 5) == WALLPAPER)
        self.start_bus()
        self._start_portal(back_ends, portal_environment)
        return self

    def _start_sway(self):
        folder = self.home / "sway"
        user = {}
        folder.mkdir(mode=0o700)
        if os.getuid() == 0:
            # sway refuses to run as root.
            nobody = pwd.getpwnam("nobody")
            user = {"user": nobody.pw_uid, "group": nobody.pw_gid, "extra_groups": []}
            self.home.chmod(0o711)
            os.chown(folder, nobody.pw_uid, nobody.pw_gid)
        headless = {"WLR_BACKENDS": "headless", "WLR_RENDERER": "pixman", "WLR_LIBINPUT_NO_DEVICES": "1"}
        self.start("sway", "-c", "sway.conf", environment=headless | {"XDG_RUNTIME_DIR": str(folder)}, **user)
        self.wait_for(lambda: self.run("swaymsg", "-t", "get_version").returncode == 0)
        self.environment["WAYLAND_DISPLAY"] = str(folder / "wayland-1")

    def _start_portal(self, back_ends, environment):
        # The portal knows only of the back ends that are described in this folder.
        described = self.home / "portals"
        described.mkdir()
        self.start("pipewire")
        self.wait_for((self.runtime / "pipewire-0").exists)
        for name in back_ends:
            (described / f"{name}.portal").symlink_to(f"/usr/share/xdg-desktop-portal/portals/{name}.portal")
            self.start(f"/usr/libexec/xdg-desktop-portal-{name}", environment=environment)
            self.wait_for_service(f"org.freedesktop.impl.portal.desktop.{name}")
        self.start("/usr/libexec/xdg-desktop-portal", environment={"XDG_DESKTOP_PORTAL_DIR": str(described)})
        self.wait_for_service("org.freedesktop.portal.Desktop")

    def keys(self, *words):
        """Each keyboard stays plugged in, because slurp crashes when the last one goes."""
        self.start("wtype", "-s", "300", *words, "-s", "600000")

    def pixel(self, x, y):
        shot = subprocess.run(
            ["grim", "-t", "ppm", "-g", f"{x},{y} 1x1", "-"], env=self.environment, capture_output=True, check=False
        )
        return f"#{shot.stdout[-3:].hex()}"

    def windows(self):
        def within(node):
            children = node["nodes"] + node["floating_nodes"]
            inner = [window for child in children for window in within(child)]
            return [node, *inner] if "pid" in node else inner

        return within(json.loads(self.output("swaymsg", "-t", "get_tree")))

    def focused(self):
        return next((window["name"] for window in self.windows() if window["focused"]), None)

    def answer_picker(self, action):
        """The picker draws nothing that could be waited for, so `action` is repeated until it has gone."""
        self.wait_for(self.picking)

        def gone():
            time.sleep(0.7)
            if not (done := not self.picking()):
                action()
            return done

        self.wait_for(gone)

    def pick(self, x=60, y=60):
        self.answer_picker(lambda: self.mouse.click(x, y))

    def cancel_pick(self):
        self.answer_picker(lambda: self.keys("-k", "Escape"))

    def picking(self):
        names = self.output("pgrep", "-x", "slurp").split()
        mine = f"HOME={self.home}\0".encode()
        return any(mine in self.output("cat", f"/proc/{process}/environ").encode() for process in names)

    def clipboard(self):
        return self.output("wl-paste", "--no-newline")
