"""Time to the first painted window, and memory, against a bare PySide6 window of the same size."""

import json
import statistics
import subprocess
import sys
import time

from tests.benchmarks.measuring import in_child, rounds, screen, table, with_progress

# Put before a program, this prints a line once its window has been painted, and its memory when it has rested.
PROBE = """
import os
from PySide6.QtCore import QEventLoop, QTimer
from PySide6.QtWidgets import QApplication

def probe():
    while not any(each.isExposed() for each in QApplication.topLevelWindows()):
        QApplication.processEvents()
    QApplication.processEvents()
    print(flush=True)
    loop = QEventLoop()
    QTimer.singleShot(700, loop.quit)
    loop.exec()
    print(int(open("/proc/self/statm").read().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20, flush=True)
    os._exit(0)

QApplication.exec = staticmethod(probe)
"""
BARE = (
    PROBE
    + """
from PySide6.QtWidgets import QLabel
application = QApplication()
window = QLabel("A bare window")
window.resize(1280, 800)
window.show()
application.exec()
"""
)
# The probe imports Qt, so it comes where the program itself would: PySide6 slows every import that follows it.
OURS = f"""
from app import cli
make_parser = cli._build_parser
cli._build_parser = lambda words: (make_parser(words), exec({PROBE!r}, {{}}))[0]
cli.main([])
"""


def start(program, environment):
    began = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", program], env=environment, stdout=subprocess.PIPE) as child:
        child.stdout.readline()
        return (time.perf_counter() - began) * 1000, float(child.stdout.readline())


def memory_while_dragging():
    """Megabytes after each 2,000 of 10,000 moves, in drags of 40 on the view and on the slider that redraws it."""
    import os
    from pathlib import Path

    from tests.benchmarks.drags import along, circle, open_window
    from tests.driving import drag

    window = open_window()
    window.state.current_settings.change(model="oklch", relative=("oklch",))
    view = window.pick.view
    slider = window.inspector.sliders.group.rows[2].slider
    readings = []
    for _ in with_progress("Memory", range(1, rounds(5) + 1), lambda done: f"{2000 * done:,} moves"):
        for turn in range(25):
            drag(view, *circle(view, 0.1 + turn / 300))
            drag(slider, *along(slider))
        readings.append(int(Path("/proc/self/statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 2**20)
    return readings


def main():
    with screen() as environment:
        turns = with_progress("Start-up", range(rounds(25) + 1), lambda turn: "timed" if turn else "warming up")
        starts = [(start(OURS, environment), start(BARE, environment)) for _ in turns][1:]
        rows = []
        for index, what in enumerate(("first painted window, ms", "memory at rest, MB")):
            ours, bare = (statistics.median(start[side][index] for start in starts) for side in (0, 1))
            rows.append([what, round(ours), round(bare), ours / bare])
        table("Start-up", ["", "Huewright", "bare window", "ratio"], rows)
        readings = in_child(__name__, environment=environment)
        table(
            "Memory while dragging",
            ["moves", *(f"{2000 * n:,}" for n in range(1, len(readings) + 1))],
            [["MB", *readings]],
        )


if __name__ == "__main__":
    print(json.dumps(memory_while_dragging()))
