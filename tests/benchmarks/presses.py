"""A press's first use, and drags on it against the same drags in sRGB."""

import json

import numpy as np

from tests.benchmarks.drags import VIEWS, along, circle, open_window, p95
from tests.benchmarks.measuring import QUICK, in_child, milliseconds, screen, table, with_progress
from tests.driving import settle

MODELS = ("ysch", "oklch") if QUICK else ("ysch", "hsl", "cieluv", "oklch", "okhsl")


def measure(window):
    from app.state.app_state import FIRST_COLOUR

    state = window.state
    view = window.pick.view

    def choose(key):
        state.profiles.choose_gamut(key)
        while state.settings.gamut != key:
            window.thread().msleep(2)
            settle()
        settle()

    first = milliseconds(lambda: choose("fogra39"))
    drags = {}
    for model in with_progress("Presses", MODELS):
        for name in ("wheel", "disk", "slice"):
            (settings, channel) = VIEWS[name]
            times = []
            for gamut in ("srgb", "fogra39") * 2:
                state.current_settings.change(model=model, **settings)
                choose(gamut)
                state.current.choose_colour(FIRST_COLOUR)
                settle()
                slider = window.inspector.sliders.group.rows[channel].slider
                times.append((p95(view, circle(view, 0.2)), p95(slider, along(slider))))
            drags[f"{model} {name}"] = np.minimum(times[:2], times[2:]).tolist()
    state.close()
    return {"first": first, "drags": drags}


def main():
    with screen() as environment:
        results = in_child(__name__, "", environment=environment)
    print(f"\nFrom choosing a press to its first paint: {results['first']:.0f} ms")
    rows = []
    for place, what in enumerate(("view", "slider")):
        times = {case: (srgb[place], press[place]) for case, (srgb, press) in results["drags"].items()}
        ratios = {case: press / srgb for case, (srgb, press) in times.items()}
        worst = max(ratios, key=ratios.get)
        rows.append(
            [what, *np.median(list(times.values()), axis=0), np.median(list(ratios.values())), worst, ratios[worst]]
        )
    table("Drags on FOGRA39", ["drag on", "sRGB, ms", "press, ms", "median ratio", "worst case", "ratio"], rows)


if __name__ == "__main__":
    print(json.dumps(measure(open_window())))
