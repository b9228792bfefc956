"""From a mouse event to the finished paint, against blitting one picture to a bare 1280x800 window."""

import gc
import json
import math
from pathlib import Path

import numpy as np
from PySide6.QtCore import QPointF
from PySide6.QtTest import QTest

from tests.benchmarks.blit import blit_ms
from tests.benchmarks.measuring import QUICK, in_child, milliseconds, screen, table, with_progress
from tests.driving import move, press, release, settle, wait_for

SAMPLES = Path(__file__).parents[2] / "docs" / "samples"
FRAMES = 13 if QUICK else 41
COLUMNS = [
    "drag",
    "median, ms",
    "times the first view",
    "times a blit",
    "mean, ms",
    "95th percentile, ms",
    "slowest follower's lag, ms",
]
# For each view: its settings, and the slider that makes it redraw.
VIEWS = {
    "wheel": ({"view": "wheel"}, 2),
    "disk": ({"view": "disk", "segments": False}, 1),
    "segments": ({"view": "disk", "segments": True}, 1),
    "slice": ({"view": "slice", "strip": False}, 0),
    "strip": ({"view": "slice", "strip": True}, 0),
}


def open_window():
    from app.qt_start import start_with_display
    from app.state.app_state import AppState
    from app.window.main import MainWindow

    start_with_display()
    window = MainWindow(AppState())
    window.resize(1280, 800)
    window.show()
    while not window.windowHandle().isExposed():
        settle()
    # As the program does once it has started.
    gc.freeze()
    return window


def frames(widget, points):
    press(widget, points[0])
    settle()
    times = [milliseconds(lambda point=point: (move(widget, point), settle())) for point in points[1:]]
    release(widget, points[-1])
    settle()
    return times


def measure_drag(widget, points):
    """Each frame's milliseconds, and the most that any follower was behind."""
    lags = [0]
    note = lags.append
    pacer = widget.window().state.pacer
    pacer.caught_up.connect(note)
    times = frames(widget, points)
    pacer.caught_up.disconnect(note)
    return {"times": times, "lag": 1000 * max(lags)}


def p95(widget, points):
    return float(np.percentile(frames(widget, points), 95))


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

    state = window.state
    view = window.pick.view
    results = {}
    few = QUICK or window.devicePixelRatioF() > 1
    forms = [form for form in FORMS if not few or form.key in ("ysch", "hsl", "oklch", "okhsl-sc", "hct-sc")]
    for model in with_progress("Pick", forms, name_of):
        for name, (settings, channel) in VIEWS.items():
            state.current_settings.change(model=model.absolute.key, **settings)
            state.current_settings.set(state.settings.with_sc(model is not model.absolute))
            slider = window.inspector.sliders.group.rows[channel].slider
            places = {"square": 0.2, "ring": 0.42} if name == "wheel" else {"view": 0.25}
            for place in ("slider", *places):
                state.current.choose_colour(FIRST_COLOUR)
                settle()
                drag = (slider, along(slider)) if place == "slider" else (view, circle(view, places[place]))
                results[f"{model.key} {name}, {place}"] = measure_drag(*drag)
    return results


def measure_compare(window):
    from app.state.app_state import FIRST_COLOUR

    results = {}
    for name in with_progress("Compare", ("wheel", "disk", "slice")):
        window.state.current_settings.change(workspace="compare", compare_view=name, segments=False, strip=False)
        window.state.current.choose_colour(FIRST_COLOUR)
        QTest.qWait(400)
        view = window.workspace("compare").panels.grid.views[2]
        # Three times round, so that the measurements and plots take their turns.
        results[f"Compare, six {name}s"] = measure_drag(view, circle(view, 0.2) * 3)
    return results


def measure_palette(window):
    """A key colour is the costliest to drag: its row, the neutral and the roles all follow it."""
    from dataclasses import replace

    from colourmodels.core.colour import from_bytes
    from colourmodels.palettes.palette import Swatch

    state = window.state
    results = {}
    state.current_settings.change(workspace="palette")
    workspace = window.workspace("palette")
    codes = np.random.default_rng(1).integers(0, 256, (200, 3)).tolist()
    rows = [
        Swatch(
            from_bytes(*(channel * (11 - step) // 11 for channel in code)),
            f"r{row}x-{step}00",
            group=f"r{row}x",
            step=f"{step}00",
        )
        for row, code in enumerate(codes)
        for step in range(1, 11)
    ]
    for name in with_progress("Palette", ("a new theme", "2,000 swatches", "a theme among 2,000")):
        state.selected.select([])
        state.current.choose_colour(from_bytes(11, 95, 255))
        workspace.commands.new_theme()
        if "2,000" in name:
            palette = (
                state.library.palette
                if "theme" in name
                else replace(state.library.palette, swatches=(), recipes=(), theme=None)
            )
            state.library.record_finished_edit("add", replace(palette, swatches=(*palette.swatches, *rows)))
            state.selected.select([state.library.shown[6]])
        slider = window.inspector.sliders.group.rows[2].slider
        if "theme" in name:
            state.selected.edit()
            settle()
            results[f"Palette, {name}, slider, Preview"] = measure_drag(slider, along(slider))
        state.current_settings.change(palette_page="colours")
        state.selected.edit()
        settle()
        results[f"Palette, {name}, slider"] = measure_drag(slider, along(slider))
        curve = workspace.page("colours").curves.curves[2]
        points = [curve.point(curve.in_hand) + QPointF(0, down) for down in range(FRAMES)]
        results[f"Palette, {name}, curve"] = measure_drag(curve, points)
    return results


def measure_ideas(window):
    """With linked hues, every move changes all eight colours."""
    window.state.current_settings.change(workspace="palette", view="slice")
    workspace = window.workspace("palette")
    workspace.ideas.start("warm earthy")
    workspace.ideas.resize(8)
    settle()
    pane = workspace.page("ideas").pane
    pane.scheme.chosen.emit("linked")
    turn = pane.amounts["turn"].slider
    return {
        "Ideas, eight linked handles": measure_drag(pane.view, pane.view.marker_positions() + circle(pane.view, 0.2)),
        "Ideas, turning eight colours": measure_drag(turn, along(turn)),
    }


def measure_gradient(window):
    """The large preview follows a stop, a stop's colour round the gamut's edge, and a conic gradient's centre."""
    from app.ui.gradients import take_pasted_gradient

    state = window.state
    take_pasted_gradient(state, "linear-gradient(120deg in oklch, #0b5fff, #ffd01a, #d7263d)")
    settle()
    page = window.workspace("palette").page("gradient")
    points = [page.rail.point_of(position) for position in np.linspace(0.5, 0.9, FRAMES)]
    results = {"Gradient, a stop": measure_drag(page.rail.viewport(), points)}
    state.selected.edit()
    settle()
    slider = window.inspector.sliders.group.rows[2].slider
    results["Gradient, a stop's colour"] = measure_drag(slider, along(slider))
    page.options.kind.choose("conic")
    results["Gradient, a conic centre"] = measure_drag(page.preview, circle(page.preview, 0.3))
    return results


def measure_heat_map(window):
    """A key colour is dragged, so that every move changes all the steps, the map and the table."""
    window.state.current_settings.change(workspace="palette")
    workspace = window.workspace("palette")
    workspace.start_heat_map()
    edits = workspace.page("ramp").edits
    edits.set_diverging(True)
    edits.edit_key(0)
    settle()
    slider = window.inspector.sliders.group.rows[2].slider
    return {"Heat map, a diverging scale's key": measure_drag(slider, along(slider))}


def measure_artwork(window):
    """A swatch is dragged while Preview shows it on a drawing, a photograph, and six colourways."""
    from colourmodels.notation.reading import parse
    from colourmodels.palettes.palette import ArtworkChoice, Palette, Swatch

    state = window.state
    results = {}
    state.current_settings.change(workspace="palette", palette_page="preview")
    cases = {
        "a drawing": ("poster.svg", False),
        "a photograph": ("coffee.jpg", False),
        "six colourways": ("poster.svg", True),
    }
    for name in with_progress("Artwork", cases):
        file, in_grid = cases[name]
        swatches = tuple(Swatch(parse(code)) for code in ("#f4e9d8", "#c8643c", "#d9a441", "#87986a", "#4a2f25"))
        state.library.add_palette(Palette(name, swatches, artwork=ArtworkChoice(str(SAMPLES / file))))
        settle()
        page = window.workspace("palette").page("preview").artwork
        if page.grid.isChecked() != in_grid:
            page.grid.click()
        state.selected.select([swatches[1]])
        state.selected.edit()
        wait_for(lambda page=page: settle() or page.is_idle)
        slider = window.inspector.sliders.group.rows[2].slider
        results[f"Artwork, {name}"] = measure_drag(slider, along(slider))
    return results


def measure(window):
    from app.state.settings import Settings

    blits = [blit_ms()]
    pick = measure_pick(window)
    others = {}
    for measure in (
        measure_compare,
        measure_palette,
        measure_ideas,
        measure_gradient,
        measure_heat_map,
        measure_artwork,
    ):
        blits.append(blit_ms())
        window.state.current_settings.set(Settings())
        others |= measure(window)
    return {"blit": float(np.median(blits)), "pick": pick, "others": others}


def _row(case, drag, first, blit):
    times = drag["times"]
    median = np.median(times)
    return [
        case,
        median,
        median / first,
        round(median / blit),
        np.mean(times),
        np.percentile(times, 95),
        round(drag["lag"]),
    ]


def main():
    with screen() as environment:
        for scale in (1,) if QUICK else (1, 2):
            results = in_child(__name__, environment=environment | {"QT_SCALE_FACTOR": str(scale)})
            blit = results["blit"]
            pick = results["pick"]
            ranked = sorted(pick, key=lambda case: np.median(pick[case]["times"]))
            square = pick["ysch wheel, square"]
            ring = pick["ysch wheel, ring"]
            first = {"times": square["times"] + ring["times"], "lag": max(square["lag"], ring["lag"])}
            laggard = max(pick, key=lambda case: pick[case]["lag"])
            cases = {
                "Pick, the first view": first,
                f"Pick, the middle of {len(ranked)} cases": pick[ranked[len(ranked) // 2]],
                **{f"Pick, among the slowest: {case}": pick[case] for case in ranked[-3:]},
                f"Pick, the furthest behind: {laggard}": pick[laggard],
                **results["others"],
            }
            rows = [_row(case, drag, np.median(first["times"]), blit) for case, drag in cases.items()]
            title = f"Drags at scale {scale} on {environment['QT_QPA_PLATFORM']}, where a blit takes {blit:.2f} ms"
            table(title, COLUMNS, rows)


if __name__ == "__main__":
    print(json.dumps(measure(open_window())))
