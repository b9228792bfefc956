"""Handing a second start to the window that is already open.

A window holds a numbered lock, and listens on the socket of that number. There is only number 0 unless a window has
hung, for nothing can take a lock from a live process. The window speaks first, so one that wakes later finds no
request to repeat. QtNetwork is imported only when it is needed, which for a first start is after the first paint.
"""

import contextlib
import os
import sys
import time
import zlib
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QLockFile, QObject, QStandardPaths, qInstallMessageHandler

from app.desktop.request import Request

if TYPE_CHECKING:
    from PySide6.QtNetwork import QLocalServer, QLocalSocket

_MOST_LISTENERS = 4
_SECONDS_TO_START = 6
_MS_TO_ANSWER = 2500
_LONGEST_REQUEST = 1 << 22
_READY = b"ready 1\n"
_DONE = b"done\n"
_FAILED = b"failed: "


class Listener(QObject):
    """One numbered lock and socket of a data folder.

    A window takes the lock as it starts, calls `listen` once it is ready, and holds both until it closes.
    """

    def __init__(self, stem: Path, number: int) -> None:
        super().__init__()
        self.address = f"{stem.name if sys.platform == 'win32' else stem}-{number}"
        self._lock = QLockFile(f"{stem}-{number}.lock")
        # A lock is stale when its owner has died, and never from age.
        self._lock.setStaleLockTime(0)
        self._server: QLocalServer | None = None

    def take(self) -> bool:
        """Try to take the lock without waiting, and return whether that worked."""
        return self._lock.tryLock(0)

    def is_held_by_another(self) -> bool:
        if not os.path.exists(self._lock.fileName()):
            return False
        if self.take():
            self._lock.unlock()
            return False
        return self._lock.error() == QLockFile.LockError.LockFailedError

    def listen(self, serve: Callable[[Request], object]) -> None:
        """Pass each later start's request to `serve`. A ValueError from it is sent back to the start that asked."""
        from PySide6.QtNetwork import QLocalServer

        if not self._lock.isLocked():
            return
        self._server = QLocalServer(self)
        self._server.setSocketOptions(QLocalServer.SocketOption.UserAccessOption)
        self._server.newConnection.connect(partial(self._greet, serve))
        # A killed window leaves its socket behind.
        QLocalServer.removeServer(self.address)
        if not self._server.listen(self.address):
            self.close()

    def close(self) -> None:
        if self._server is not None:
            self._server.close()
        self._lock.unlock()

    def _greet(self, serve: Callable[[Request], object]) -> None:
        while self._server is not None and self._server.hasPendingConnections():
            caller = self._server.nextPendingConnection()
            caller.disconnected.connect(caller.deleteLater)
            caller.readyRead.connect(partial(_answer, caller, serve))
            caller.write(_READY)
            caller.flush()


def _answer(caller: "QLocalSocket", serve: Callable[[Request], object]) -> None:
    if caller.canReadLine():
        try:
            request = Request.decode(bytes(caller.readLine().data()))
        except ValueError:
            # With no answer, the start opens a window of its own.
            caller.abort()
            return
        answer = _FAILED + b"the open window met an unexpected error, and shows it\n"
        try:
            serve(request)
            answer = _DONE
        except ValueError as error:
            answer = _FAILED + " ".join(str(error).splitlines()).encode(errors="replace") + b"\n"
        finally:
            caller.write(answer)
            caller.disconnectFromServer()
    elif caller.bytesAvailable() > _LONGEST_REQUEST:
        caller.abort()


def _read_line(window: "QLocalSocket", patience_ms: int) -> bytes:
    while not window.canReadLine() and window.waitForReadyRead(patience_ms):
        pass
    return bytes(window.readLine().data())


def _ask(other: Listener, request: Request) -> bool:
    """Send the request to the window that holds `other`, and return whether it was carried out."""
    from PySide6.QtNetwork import QLocalSocket

    window = QLocalSocket()
    deadline = time.monotonic() + _SECONDS_TO_START
    while window.connectToServer(other.address) or not window.waitForConnected(_MS_TO_ANSWER):
        if time.monotonic() > deadline or not other.is_held_by_another():
            return False
        time.sleep(0.05)
    if _read_line(window, _MS_TO_ANSWER) != _READY:
        return False
    if sys.platform == "win32":
        import ctypes

        # Windows lets only the program in front choose the next one; -1 stands for any.
        ctypes.windll.user32.AllowSetForegroundWindow(-1)
    window.write(request.encode() + b"\n")
    # It was awake a moment ago, and may have a workspace to build.
    answer = _read_line(window, 4 * _MS_TO_ANSWER)
    if answer.startswith(_FAILED):
        raise ValueError(answer.removeprefix(_FAILED).decode(errors="replace").strip())
    return answer == _DONE


def _make_socket_stem(data_folder: Path) -> Path:
    """Return the path that the names of this data folder's locks and sockets begin with.

    It is in a folder that only this user can write in, so that nobody else can pose as the window.
    """
    where = QStandardPaths.StandardLocation
    private = where.TempLocation if sys.platform in ("win32", "darwin") else where.RuntimeLocation
    # Qt checks that folder's owner and permissions, and grumbles when it has to make one or can have none.
    qInstallMessageHandler(lambda *_: None)
    folder = Path(QStandardPaths.writableLocation(private) or data_folder)
    qInstallMessageHandler(None)
    with contextlib.suppress(OSError):
        folder.mkdir(parents=True, exist_ok=True)
    return folder / f"huewright-{zlib.crc32(os.fsencode(os.path.normcase(os.path.realpath(data_folder)))):08x}"


def hand_over(request: Request, data_folder: Path) -> Listener | bool:
    """Offer the request to an open window, and return True if one took it.

    Otherwise return the listener for this start's own window, or False if none is free. Raises ValueError if the open
    window objects to the request.
    """
    stem = _make_socket_stem(data_folder)
    places = [Listener(stem, number) for number in range(_MOST_LISTENERS)]
    asked = []

    def offer_to(place: Listener) -> bool:
        if place in asked or not place.is_held_by_another():
            return False
        asked.append(place)
        return _ask(place, request)

    # The newest first, since it was opened because the older ones did not answer.
    if any(map(offer_to, reversed(places))):
        return True
    for place in places:
        if place.take():
            return place
        # Several files opened at once make several starts, and another has just won.
        if offer_to(place):
            return True
    return False
