"""The colours along one channel, for slider tracks and the hue ring."""

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.core.gamuts import DISPLAY_P3, SRGB
from colourmodels.design.fitting import reduce_chroma
from colourmodels.spaces.rgb import RGB
from tests.driving import slide
from tests.samples import FORMS, name_of, random_rgb
from widgets.views.spec import CHROMA, Shading
from widgets.views.track import SliderTracks, channel_track

COUNT = 150
OKLCH = cm.model("oklch")


def levels(pixels):
    """Rows of red, green, blue and alpha."""
    return np.ascontiguousarray(pixels).view(np.uint8).reshape(-1, 4)[:, [2, 1, 0, 3]].astype(int)


def along(shading, coordinates, channel):
    points = np.tile(coordinates, (COUNT, 1))
    points[:, channel] = np.linspace(0, shading.extents[channel], COUNT)
    return points


@pytest.mark.parametrize("draft", [False, True])
@pytest.mark.parametrize("model", [RGB, *FORMS], ids=name_of)
def test_each_track_shows_its_own_channel(model, draft):
    """Against the exact conversion in float64, which shares no table or batch with it."""
    shading = Shading(model)
    for coordinates in model.from_rgb(0.1 + 0.8 * random_rgb(3)).tolist():
        tracks = SliderTracks(shading, tuple(coordinates), False, draft)
        for channel in range(3):
            shown = levels(tracks.track(channel, COUNT).pixels)
            rgb = model.to_rgb(along(shading, coordinates, channel))
            excess = np.abs(rgb - 0.5).max(axis=1) - 0.5
            assert (shown[excess < -0.01, 3] == 255).all()
            assert (shown[excess > 0.02, 3] == 0).all()
            errors = np.abs(shown[:, :3] - rgb * 255).max(axis=1)[excess < -0.01]
            # A table blunts the few corners at which the bound jumps.
            assert np.percentile(errors, 97 if model is not model.absolute else 100) < 1.6


@pytest.mark.parametrize("gamut", [SRGB, DISPLAY_P3], ids=name_of)
@pytest.mark.parametrize("key", ["ych", "oklch", "cieluv"])
def test_only_the_chroma_track_leaves_the_gamut_when_chroma_is_fitted(key, gamut):
    model = cm.model(key)
    shading = Shading(model, gamut)
    coordinates = tuple(model.from_rgb((0.9, 0.2, 0.1)).tolist())
    tracks = SliderTracks(shading, coordinates, True, False)
    assert tracks.track(CHROMA, COUNT).edges
    for channel in (0, 2):
        track = tracks.track(channel, COUNT)
        points = along(shading, coordinates, channel)
        fitted = np.array([reduce_chroma(model, tuple(point), shading.working_gamut) for point in points])
        assert (track.edges, track.pixels.min() >> 24) == ([], 255)
        assert np.median(np.abs(levels(track.pixels)[:, :3] - model.to_rgb(fitted).clip(0, 1) * 255)) < 0.6
        assert (track.given_up == (fitted[:, CHROMA] < points[:, CHROMA] * 0.996)).mean() > 0.97


@pytest.mark.parametrize("view", ["wheel", "slice"])
def test_no_draft_outlasts_a_drag(window, qtbot, view):
    def show(model):
        window.state.current_settings.change(model=model, relative=("cielab",), view=view)

    show("cielab")
    slider = window.inspector.sliders.group.rows[0].slider
    # Near yellow's lightness, where the table is least like the bound.
    slide(slider, 0.5, 0.9, 0.95, 0.968)
    hurried = window.grab().toImage()
    qtbot.waitUntil(lambda: window.grab().toImage() != hurried)
    qtbot.wait(400)
    rested = window.grab().toImage()
    for model in ("hsl", "cielab"):
        show(model)
        qtbot.wait(300)
    assert window.grab().toImage() == rested


def test_a_track_marks_both_edges_of_a_wide_gamut():
    shading = Shading(OKLCH, DISPLAY_P3)
    track = channel_track(shading, (0.7, 0, 150), 1, 300)
    for edges, gamut in ((track.edges, "display-p3"), ([place for _, place in track.lines], "srgb")):
        assert np.multiply(edges, shading.extents[1]) == pytest.approx([OKLCH.max_chroma(0.7, 150, gamut)], abs=1e-4)
