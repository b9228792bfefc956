"""Making a file of inks, and choosing a press in the window."""

import struct

from tests.driving import settle


def ase(*inks):
    blocks = [
        struct.pack(">H4s4s4fH", 2, f"{at}\0".encode("utf-16-be"), b"CMYK", *ink, 2) for at, ink in enumerate(inks)
    ]
    return struct.pack(">4sHHI", b"ASEF", 1, 0, len(blocks)) + b"".join(
        struct.pack(">HI", 1, len(b)) + b for b in blocks
    )


def choose_gamut(window, qtbot, key):
    window.state.profiles.choose_gamut(str(key))
    qtbot.waitUntil(lambda: not window.state.profiles.worker.busy, timeout=20000)
    settle()
