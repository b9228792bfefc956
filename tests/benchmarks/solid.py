"""Turning the solid and picking on it, against a drag in Compare's six disks in the same 1280x800 window."""

import json

from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest

from tests.benchmarks.drags import FRAMES, along, circle, open_window, p95
from tests.benchmarks.measuring import QUICK, in_child, median_ms, screen, table, with_progress
from tests.driving import settle

CASES = {
    "Pick, YScH": {"workspace": "pick", "model": "ysch", "gamut": "srgb"},
    "Pick, Oklch": {"workspace": "pick", "model": "oklch", "gamut": "srgb"},
    "Pick, Oklch with a P3 shell": {"workspace": "pick", "model": "oklch", "gamut": "display-p3"},
    "Compare, six solids": {"workspace": "compare", "gamut": "srgb"},
    "Compare, six solids in P3": {"workspace": "compare", "gamut": "display-p3"},
}


def measure(window):
    from app.state.app_state import FIRST_COLOUR
    from widgets.solid.camera import Pose

    state = window.state
    rows = []

    def show(**settings):
        state.current_settings.change(**settings)
        state.current.choose_colour(FIRST_COLOUR)
        QTest.qWait(400)

    for name in with_progress("Solid", CASES):
        show(workspace="compare", compare_view="disk", gamut="srgb")
        grid = window.workspace("compare").panels.grid
        peer = p95(grid.views[2], circle(grid.views[2], 0.2))
        show(view="solid", compare_view="solid", **CASES[name])
        views = [window.pick.solid.view] if name.startswith("Pick") else grid.views[:6]
        view = views[-1]
        turn = p95(view, [QPointF(4 + 6 * step, 4 + step / 2) for step in range(FRAMES)])
        view.turntable.turn_to(Pose())
        show()
        l, c, h = view.coordinates
        pick = p95(view, [view.position_of((l * (1.1 - 0.4 * step / FRAMES), c / 2, h)) for step in range(FRAMES)])
        slider = window.inspector.sliders.group.rows[2].slider
        hue = p95(slider, along(slider))
        show()

        def sharpen(turntable=view.turntable):
            turntable.show_angles(round(turntable.pose.turn + 1) % 360, 24)
            settle()

        rows.append([name, peer, turn, turn / peer, pick, hue, median_ms(sharpen)])
    state.close()
    return rows


def main():
    headings = ["case", "Compare drag", "turning", "ratio", "picking on a wall", "hue slider", "exact picture (median)"]
    with screen() as environment:
        for scale in (1,) if QUICK else (1, 2):
            rows = in_child(__name__, environment=environment | {"QT_SCALE_FACTOR": str(scale)})
            table(f"The solid at scale {scale}: 95th percentile in ms", headings, rows)


if __name__ == "__main__":
    print(json.dumps(measure(open_window())))
