"""Picking through the desktop portal, the only way on Wayland. It blocks, and has no Qt in it.

It uses jeepney, because PySide6's QtDBus aborts the process on PickColor's (ddd) reply.
"""

import math
import os
import sys
import time
from typing import Any

from colourmodels.core.colour import Colour
from colourmodels.core.progress import Progress, unwatched

NAME = "org.freedesktop.portal.Desktop"
PATH = "/org/freedesktop/portal/desktop"
_REQUEST = "org.freedesktop.portal.Request"
# The portal offers no picking until some back end can show its permission dialog, as GTK's can and wlroots' cannot.
_INSTALL_ADVICE = "install xdg-desktop-portal, your desktop's back end for it, and xdg-desktop-portal-gtk"
_CANCELLED = 1
_ENDED_OTHERWISE = 2
_SECONDS_TO_CANCEL = 0.25
"""Nobody cancels faster than this, so a pick that ends sooner has failed."""


def is_needed() -> bool:
    """Return whether this is Wayland, where a screen grab is empty even for a program under XWayland."""
    return sys.platform == "linux" and (
        bool(os.environ.get("WAYLAND_DISPLAY")) or os.environ.get("XDG_SESSION_TYPE") == "wayland"
    )


def pick(progress: Progress = unwatched) -> Colour | None:
    """Let the user pick a colour, and return it, or None if they cancel. Raises OSError if the portal cannot pick."""
    from jeepney.io.blocking import open_dbus_connection

    try:
        connection = open_dbus_connection("SESSION")
    except (KeyError, OSError, ValueError, RuntimeError) as error:
        raise OSError(
            "picking on Wayland needs the desktop portal, and there is no D-Bus session to find it on"
        ) from error
    with connection:
        code, results, seconds = _ask(connection, progress)
    if code == _ENDED_OTHERWISE and (lacking := _find_missing_tools()):
        raise OSError(f"this desktop's portal picks colours with {lacking}; install what is missing")
    # sway's portal gives the same answer for Escape as for a failure.
    if code == _CANCELLED or (code == _ENDED_OTHERWISE and seconds >= _SECONDS_TO_CANCEL):
        return None
    if code != 0:
        raise OSError("the desktop cancelled the pick before it began; its portal's log may say why")
    signature, values = results.get("color", ("", ()))
    if signature != "(ddd)" or not all(map(math.isfinite, values)):
        raise OSError("the desktop portal's reply held no colour")
    return Colour(values)


def _find_missing_tools() -> str:
    """Name the programs that xdg-desktop-portal-wlr needs, if any is missing. It fails silently without them."""
    import shutil

    desktops = os.environ.get("XDG_CURRENT_DESKTOP", "").lower().split(":")
    if {"sway", "wlroots", "river", "wayfire", "labwc"}.isdisjoint(desktops):
        return ""
    return "" if shutil.which("slurp") and shutil.which("grim") else "slurp and grim"


def _ask(connection: Any, progress: Progress) -> tuple[int, dict[str, Any], float]:
    """Call PickColor, and return the portal's response code, its results, and the seconds that it took."""
    from jeepney import DBusAddress, HeaderFields, MatchRule, MessageType, message_bus, new_method_call

    # Subscribed before the call, and on every path: the answer can come first, and old portals choose their own.
    rule = MatchRule(type="signal", interface=_REQUEST, member="Response")
    connection.send_and_get_reply(message_bus.AddMatch(rule), timeout=5)
    options = {"handle_token": ("s", f"huewright{os.urandom(8).hex()}")}
    screenshot = DBusAddress(PATH, NAME, "org.freedesktop.portal.Screenshot")
    with connection.filter(rule, bufsize=64) as answers:
        try:
            reply = connection.send_and_get_reply(
                new_method_call(screenshot, "PickColor", "sa{sv}", ("", options)), timeout=8
            )
        except TimeoutError as error:
            raise OSError("the desktop portal did not answer") from error
        if reply.header.message_type == MessageType.error:
            name = reply.header.fields[HeaderFields.error_name]
            if name.endswith(("AccessDenied", "NotAllowed")):
                raise OSError("the desktop refused to pick a colour; check its screenshot permission")
            raise OSError(f"no desktop portal can pick a colour ({name.rpartition('.')[2]}); {_INSTALL_ADVICE}")
        handle = reply.body[0]
        portal = reply.header.fields[HeaderFields.sender]
        began = time.monotonic()
        while True:
            try:
                progress(0)
                answer = connection.recv_until_filtered(answers, timeout=0.2)
            except TimeoutError:
                if not connection.send_and_get_reply(message_bus.NameHasOwner(portal), timeout=5).body[0]:
                    raise OSError("the desktop portal stopped before it answered") from None
                continue
            except BaseException:
                # Otherwise the desktop would stay in its picking mode.
                connection.send(new_method_call(DBusAddress(handle, NAME, _REQUEST), "Close"))
                raise
            if (answer.header.fields[HeaderFields.path], answer.header.fields[HeaderFields.sender]) == (handle, portal):
                return answer.body[0], answer.body[1], time.monotonic() - began
