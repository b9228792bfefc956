"""What goes out comes back, or a warning says why not."""

import codecs

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from colourmodels.core.colour import Colour, from_bytes
from colourmodels.formats.read_write import read_palette, write_palette
from colourmodels.palettes.palette import MOST_COLOURS, Palette, Swatch
from tests.colourmodels.formats.palette_samples import AWKWARD, P3_GREEN, PLAIN, READABLE, TEXT, palette_of, written

NAMED = {"gpl", "ase", "aco", "kpl", "css", "scss", "json", "csv", "qgis"}
ALPHA = {"swatches", "txt", "css", "scss", "json", "csv", "qgis"}
WIDE = {"ase": 1e-6, "aco": 1e-3, "kpl": 1e-12, "css": 1e-9, "scss": 1e-9, "json": 1e-12, "csv": 1e-12}
FINE = WIDE | {"aco": 1e-5, "swatches": 1e-12}


def round_trip(palette, suffix):
    """The file has no suffix on its way back, so its content has to be recognised."""
    data, warnings = write_palette(palette, suffix)
    back, reading_warnings = read_palette(data, "unknown")
    assert reading_warnings == []
    return back, " ".join(warnings)


@pytest.mark.parametrize("suffix", READABLE)
def test_every_8_bit_level_comes_back_exactly(suffix):
    palette = palette_of([("", from_bytes(level, 255 - level, level * 7 % 256)) for level in range(256)])
    back, warnings = round_trip(palette, suffix)
    assert back.swatches == palette.swatches
    assert ("only the first" in warnings) == bool(warnings) == (suffix in ("txt", "swatches"))


@pytest.mark.parametrize("suffix", READABLE)
def test_awkward_names_stay_names(suffix):
    back, warnings = round_trip(palette_of([(name, "#3a7bd5") for name in AWKWARD], "*/ <i>é;}"), suffix)
    wanted = AWKWARD if suffix in NAMED else [""] * len(AWKWARD)
    if suffix == "gpl":
        wanted = [" ".join(name.split()) for name in AWKWARD]
    assert [swatch.name for swatch in back.swatches] == wanted
    assert bool(warnings) == (wanted != AWKWARD)
    assert back.name == ("unknown" if suffix in ("aco", "pal", "hex", "csv") else "*/ <i>é;}")


@pytest.mark.parametrize("suffix", sorted(NAMED))
@settings(max_examples=30)
@given(st.lists(st.text(st.characters() | st.sampled_from('\0\r\n\ud800\ufeff\x1a."$,\\'), max_size=6), max_size=5))
def test_any_name_comes_back_or_is_reported(suffix, names):
    back, warnings = round_trip(palette_of([(name, "#3a7bd5") for name in names]), suffix)
    assert len(back.swatches) == len(names)
    assert bool(warnings) == ([swatch.name for swatch in back.swatches] != names)


@pytest.mark.parametrize("suffix", READABLE)
def test_alpha_precision_and_gamut_are_kept_or_reported(suffix):
    back, warnings = round_trip(palette_of([("", "#3a7bd580")]), suffix)
    assert back.swatches[0].colour.alpha == pytest.approx(128 / 255 if suffix in ALPHA else 1)
    assert ("alpha" in warnings) == (suffix not in ALPHA)

    fine = Colour((0.123456789, 0.5432, 0.987654))
    back, warnings = round_trip(palette_of([("", fine)]), suffix)
    assert back.swatches[0].colour.srgb == pytest.approx(fine.srgb, abs=FINE.get(suffix, 0.5 / 255))
    assert ("8 bits" in warnings) == (suffix not in FINE)

    back, warnings = round_trip(palette_of([("", P3_GREEN)]), suffix)
    assert ("outside sRGB were mapped" in warnings) == (suffix not in WIDE)
    assert ("as Lab, which Krita 5.1 reads wrongly and GIMP 2.10 drops" in warnings) == (suffix == "aco")
    if suffix in WIDE:
        assert back.swatches[0].colour.srgb == pytest.approx(P3_GREEN.srgb, abs=WIDE[suffix])


@pytest.mark.parametrize("suffix", ["ase", "kpl", "css", "json", "csv"])
def test_a_colour_beyond_display_p3_is_kept(suffix):
    palette = palette_of([("", "color(rec2020 0 1 0)")])
    assert round_trip(palette, suffix)[0].swatches[0].colour.srgb == pytest.approx(palette.swatches[0].colour.srgb)


@pytest.mark.parametrize("suffix", READABLE)
def test_an_empty_palette(suffix):
    if suffix == "hex":
        with pytest.raises(ValueError, match="no colours"):
            write_palette(Palette("None"), suffix)
    else:
        assert round_trip(Palette("None"), suffix)[0].swatches == ()


def test_the_most_colours_fit_and_one_more_is_refused():
    swatches = (Swatch(from_bytes(1, 2, 3), "twin"),) * MOST_COLOURS
    assert round_trip(Palette("Full", swatches), "aco")[0].swatches == swatches
    with pytest.raises(ValueError, match="65,535"):
        write_palette(Palette("Over", (*swatches, swatches[0])), "aco")


SAVED_AGAIN = {
    "mark": lambda text: codecs.BOM_UTF8 + text.encode(),
    "utf-16": lambda text: text.encode("utf-16"),
    "utf-16-be": lambda text: text.encode("utf-16-be"),
    "windows-1252": lambda text: text.encode("cp1252"),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", " \r\n\r\n")).encode(),
    "no last line end": lambda text: text.rstrip().encode(),
}


@pytest.mark.parametrize("way", SAVED_AGAIN)
@pytest.mark.parametrize("suffix", TEXT)
def test_text_reads_alike_however_it_was_saved(suffix, way):
    data = written(PLAIN, suffix)
    palette, warnings = read_palette(SAVED_AGAIN[way](data.decode("utf-8-sig").replace("\r\n", "\n")))
    assert palette == read_palette(data)[0]
    assert bool(warnings) == (way == "windows-1252" and suffix in NAMED)
