"""Picking and screenshots through the desktop portal, the only way on Wayland. It blocks, and has no Qt in it.

It uses jeepney, because PySide6's QtDBus aborts the process on PickColor's (ddd) reply.
"""

import math
import os
import sys
import time
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import unquote_to_bytes, urlsplit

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


class _Job(NamedTuple):
    """A method of the portal, and the words for it in messages."""

    method: str
    options: dict[str, tuple[str, object]]
    verb: str
    habit: str
    activity: str
    noun: str


_PICK = _Job("PickColor", {}, verb="pick a colour", habit="picks colours", activity="picking", noun="pick")
_SCREENSHOT = _Job(
    "Screenshot",
    {"interactive": ("b", True)},
    verb="take a screenshot",
    habit="takes screenshots",
    activity="a screenshot",
    noun="screenshot",
)


def pick(progress: Progress = unwatched) -> Colour | None:
    """Let the user pick a colour, and return it, or None if they cancel. Raises OSError if the portal cannot pick."""
    if (results := _carry_out(_PICK, progress)) is None:
        return None
    signature, values = results.get("color", ("", ()))
    if signature != "(ddd)" or not all(map(math.isfinite, values)):
        raise OSError("the desktop portal's reply held no colour")
    return Colour(values)


def take_screenshot(progress: Progress = unwatched) -> Path | None:
    """Return the file that the desktop's own tool saves, or None if the user cancels. Raises OSError if it cannot."""
    if (results := _carry_out(_SCREENSHOT, progress)) is None:
        return None
    signature, address = results.get("uri", ("", ""))
    if signature != "s" or not address.startswith("file:"):
        raise OSError("the desktop portal's reply named no file")
    return Path(os.fsdecode(unquote_to_bytes(urlsplit(address).path)))


def _carry_out(job: _Job, progress: Progress) -> dict[str, Any] | None:
    """Return the portal's results, or None if the user cancels."""
    from jeepney.io.blocking import open_dbus_connection

    try:
        connection = open_dbus_connection("SESSION")
    except (KeyError, OSError, ValueError, RuntimeError) as error:
        raise OSError(
            f"{job.activity} on Wayland needs the desktop portal, and there is no D-Bus session to find it on"
        ) from error
    with connection:
        code, results, seconds = _ask(connection, job, progress)
    if code == _ENDED_OTHERWISE and (lacking := _find_missing_tools()):
        raise OSError(f"this desktop's portal {job.habit} with {lacking}; install what is missing")
    # sway's portal gives the same answer for Escape as for a failure.
    if code == _CANCELLED or (code == _ENDED_OTHERWISE and seconds >= _SECONDS_TO_CANCEL):
        return None
    if code != 0:
        raise OSError(f"the desktop cancelled the {job.noun} before it began; its portal's log may say why")
    return results


def _find_missing_tools() -> str:
    """Name the programs that xdg-desktop-portal-wlr needs, if any is missing. It fails silently without them."""
    import shutil

    desktops = os.environ.get("XDG_CURRENT_DESKTOP", "").lower().split(":")
    if {"sway", "wlroots", "river", "wayfire", "labwc"}.isdisjoint(desktops):
        return ""
    return "" if shutil.which("slurp") and shutil.which("grim") else "slurp and grim"


def _ask(connection: Any, job: _Job, progress: Progress) -> tuple[int, dict[str, Any], float]:
    """Call the method, and return the portal's response code, its results, and the seconds that it took."""
    from jeepney import DBusAddress, HeaderFields, MatchRule, MessageType, message_bus, new_method_call

    # Subscribed before the call, and on every path: the answer can come first, and old portals choose their own.
    rule = MatchRule(type="signal", interface=_REQUEST, member="Response")
    connection.send_and_get_reply(message_bus.AddMatch(rule), timeout=5)
    options = {"handle_token": ("s", f"huewright{os.urandom(8).hex()}"), **job.options}
    screenshot = DBusAddress(PATH, NAME, "org.freedesktop.portal.Screenshot")
    with connection.filter(rule, bufsize=64) as answers:
        try:
            reply = connection.send_and_get_reply(
                new_method_call(screenshot, job.method, "sa{sv}", ("", options)), timeout=8
            )
        except TimeoutError as error:
            raise OSError("the desktop portal did not answer") from error
        if reply.header.message_type == MessageType.error:
            name = reply.header.fields[HeaderFields.error_name]
            if name.endswith(("AccessDenied", "NotAllowed")):
                raise OSError(f"the desktop refused to {job.verb}; check its screenshot permission")
            raise OSError(f"no desktop portal can {job.verb} ({name.rpartition('.')[2]}); {_INSTALL_ADVICE}")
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
