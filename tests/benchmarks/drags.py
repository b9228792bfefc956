"""From a mouse event to the finished paint, against a plain repaint of the same 1280x800 window."""

import json
import math
import sys

import numpy as np
from PySide6.QtCore import QPointF, Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QWidget

from tests.benchmarks.measuring import QUICK, in_child, median_ms, milliseconds, screen, table, with_progress
from tests.driving import move, press, release, settle

FRAMES = 13 if QUICK else 41
# For each view: its settings, and the slider that makes it redraw.
VIEWS = {
    "wheel": ({"view": "wheel"}, 2),
    "disk": ({"view": "disk", "segments": False}, 1),
    "segments": ({"view": "disk", "segments": True}, 1),
    "slice": ({"view": "slice", "strip": False}, 0),
    "strip": ({"view": "slice", "strip": True}, 0),
}


def open_window():
    from app.qt_start import with_display
    from app.state.app_state import AppState
    from app.window.main import MainWindow

    with_display()
    window = MainWindow(AppState())
    window.resize(1280, 800)
    window.show()
    while not window.windowHandle().isExposed():
        settle()
    return window


def plain_repaint(window):
    """The whole window painted again with nothing changed. `window.repaint()` would skip its opaque widgets."""
    shown = [each for each in window.findChildren(QWidget) if each.isVisible()]
    opaque = Qt.WidgetAttribute.WA_OpaquePaintEvent
    widgets = [window, *(each for each in shown if each.testAttribute(opaque) or each.autoFillBackground())]
    QTest.qWait(160)

    def repaint():
        for widget in widgets:
            widget.update()
        settle()

    return median_ms(repaint, 15)


def p95(widget, points):
    press(widget, points[0])
    settle()
    times = [milliseconds(lambda point=point: (move(widget, point), settle())) for point in points[1:]]
    release(widget, points[-1])
    settle()
    return float(np.percentile(times, 95))


def circle(view, radius):
    centre = QPointF(view.rect().center())
    turns = np.linspace(0, 2 * math.pi, FRAMES)
    return [
        centre + QPointF(math.cos(turn), math.sin(turn)) * (radius * min(view.width(), view.height())) for turn in turns
    ]


def along(slider):
    return [slider.position_of(fraction) for fraction in np.linspace(0.15, 0.85, FRAMES)]


def measure_pick(window):
    from app.state.app_state import FIRST_COLOUR
    from tests.samples import FORMS, name_of

    state, view = window.state, window.pick.view
    results = {}
    forms = [each for each in FORMS if not QUICK or each.key in ("ysch", "hsl", "oklch", "okhsl-sc")]
    for model in with_progress("Pick", forms, name_of):
        for name, (settings, channel) in VIEWS.items():
            state.current_settings.change(model=model.absolute.key, **settings)
            state.current_settings.set(state.settings.with_sc(model is not model.absolute))
            state.current.choose_colour(FIRST_COLOUR)
            settle()
            plain = plain_repaint(window)
            slider = window.inspector.sliders.group.rows[channel].slider
            on_slider = p95(slider, along(slider))
            on_view = max(p95(view, circle(view, radius)) for radius in ((0.2, 0.42) if name == "wheel" else (0.25,)))
            results[f"{model.key} {name}"] = plain, on_view, on_slider
    return results


def measure_compare(window):
    from app.state.app_state import FIRST_COLOUR

    results = {}
    for name in with_progress("Compare", ("wheel", "disk", "slice")):
        window.state.current_settings.change(workspace="compare", compare_view=name, segments=False, strip=False)
        window.state.current.choose_colour(FIRST_COLOUR)
        settle()
        plain = plain_repaint(window)
        view = window.workspace("compare").panels.grid.views[2]
        results[name] = plain, p95(view, circle(view, 0.2))
    return results


def measure_palette(window):
    """A key colour is the costliest to drag: its row, the neutral and the roles all follow it."""
    from dataclasses import replace

    from colourmodels.core.colour import from_bytes
    from colourmodels.palettes.palette import Swatch

    state, results = window.state, {}
    state.current_settings.change(workspace="palette")
    workspace, codes = window.workspace("palette"), np.random.default_rng(1).integers(0, 256, (200, 3)).tolist()
    rows = [
        Swatch(
            from_bytes(*(each * (11 - step) // 11 for each in code)),
            f"r{row}x-{step}00",
            group=f"r{row}x",
            step=f"{step}00",
        )
        for row, code in enumerate(codes)
        for step in range(1, 11)
    ]
    for name in with_progress("Palette", ("a new system", "2,000 swatches", "a system among 2,000")):
        state.selected.select([])
        workspace.commands.new_system()
        if "2,000" in name:
            palette = (
                state.library.palette if "system" in name else replace(state.library.palette, swatches=(), recipes=())
            )
            state.library.put("add", replace(palette, swatches=(*palette.swatches, *rows)))
            state.selected.select([state.library.shown[6]])
        settle()
        plain, slider = plain_repaint(window), window.inspector.sliders.group.rows[2].slider
        on_slider, curve = p95(slider, along(slider)), workspace.page("colours").curves.curves[2]
        points = [curve.point(curve.in_hand) + QPointF(0, down) for down in range(FRAMES)]
        results[name] = plain, on_slider, p95(curve, points)
    return results


def main():
    with screen() as environment:
        for scale in (1,) if QUICK else (1, 2):
            results = in_child(__name__, "pick", environment=environment | {"QT_SCALE_FACTOR": str(scale)})
            table(
                f"Pick at scale {scale} on {environment['QT_QPA_PLATFORM']}: 95th percentile in ms, "
                "dragging the view / the slider that redraws it",
                ["model", *VIEWS],
                [
                    [key, *("{1:.1f} / {2:.1f}".format(*results[f"{key} {name}"]) for name in VIEWS)]
                    for key in dict.fromkeys(case.split()[0] for case in results)
                ],
            )
            # The plain repaint hardly depends on the model, so its median is the steadier peer.
            plain, rows = float(np.median([each[0] for each in results.values()])), []
            for index, what in ((1, "view"), (2, "slider")):
                times = {case: each[index] for case, each in results.items()}
                slowest, middle = max(times, key=times.get), float(np.median(list(times.values())))
                rows.append([what, plain, middle, middle / plain, slowest, times[slowest], times[slowest] / plain])
            headings = ["drag on", "plain repaint, ms", "median case, ms", "ratio", "slowest case", "ms", "ratio"]
            table(f"Pick at scale {scale}", headings, rows)
            results = in_child(__name__, "compare", environment=environment | {"QT_SCALE_FACTOR": str(scale)})
            rows = [[name, time, plain, time / plain] for name, (plain, time) in results.items()]
            table(f"Compare with six panels at scale {scale}", ["view", "ms", "plain repaint, ms", "ratio"], rows)
            results = in_child(__name__, "palette", environment=environment | {"QT_SCALE_FACTOR": str(scale)})
            rows = [[name, *times, max(times[1:]) / times[0]] for name, times in results.items()]
            table(
                f"Palette at scale {scale}", ["palette", "plain repaint, ms", "slider, ms", "curve, ms", "ratio"], rows
            )


if __name__ == "__main__":
    measures = {"pick": measure_pick, "compare": measure_compare, "palette": measure_palette}
    print(json.dumps(measures[sys.argv[1]](open_window())))
