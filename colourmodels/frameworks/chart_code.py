"""A heat-map scale or a set of chart colours as code, to paste into a charting library."""

import json
import re
import textwrap
import unicodedata
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from colourmodels.core.colour_rows import Colours
from colourmodels.core.gamut_mapping import to_hex_all
from colourmodels.palettes.chart_rows import find_own_row
from colourmodels.palettes.identifiers import Identifiers, identifier_for
from colourmodels.palettes.palette import Palette

_LINE_WIDTH = 96
_MOST_WORDS = 6


class _Kind(Enum):
    SEQUENTIAL = auto()
    DIVERGING = auto()
    CATEGORIES = auto()


@dataclass(frozen=True)
class _Scheme:
    words: Sequence[str]
    """Of its name."""
    codes: Sequence[str]
    variables: Sequence[str]
    """The name that each colour has in an exported style sheet."""
    group: str
    kind: _Kind

    def list_codes(self, indent: int) -> str:
        """Return the quoted codes on lines of their own, to go between brackets."""
        listed = ", ".join(f'"{code}"' for code in self.codes)
        return "\n" + textwrap.indent(textwrap.fill(listed, _LINE_WIDTH - indent), " " * indent) + "\n"


def _words_of(name: str) -> list[str]:
    """Return two or more plain words, the first not a number, so that they make an identifier and never a keyword."""
    plain = unicodedata.normalize("NFKD", name).encode("ascii", "ignore").decode().lower()
    words = re.findall("[a-z0-9]+", plain)[:_MOST_WORDS] or ["my"]
    if words[0][0].isdigit():
        return ["colours", *words]
    return words if len(words) > 1 else [*words, "colours"]


def _for_matplotlib(scheme: _Scheme) -> str:
    name = "_".join(scheme.words)
    if scheme.kind is _Kind.CATEGORIES:
        return (
            f"import matplotlib as mpl\n\n{name} = [{scheme.list_codes(4)}]\n"
            f'mpl.rcParams["axes.prop_cycle"] = mpl.cycler(color={name})\n'
        )
    centring = "# To put zero in the middle, pass norm=matplotlib.colors.CenteredNorm() too.\n"
    return (
        "from matplotlib.colors import LinearSegmentedColormap, ListedColormap\n\n"
        f"{centring if scheme.kind is _Kind.DIVERGING else ''}"
        f'{name} = ListedColormap([{scheme.list_codes(4)}], name="{name}")\n'
        f'{name}_smooth = LinearSegmentedColormap.from_list("{name}_smooth", {name}.colors)\n'
    )


def _for_ggplot2(scheme: _Scheme) -> str:
    name = "_".join(scheme.words)
    calls = {
        _Kind.SEQUENTIAL: f"gradientn(colours = {name}, ...)",
        _Kind.DIVERGING: f"gradientn(colours = {name}, rescaler = scales::rescale_mid, ...)",
        _Kind.CATEGORIES: f"manual(values = {name}, ...)",
    }
    scales = (
        f"scale_{part}_{name} <- function(...) {{\n  ggplot2::scale_{part}_{calls[scheme.kind]}\n}}\n"
        for part in ("fill", "colour")
    )
    return f"{name} <- c({scheme.list_codes(2)})\n{''.join(scales)}"


def _for_vega(scheme: _Scheme) -> str:
    """Write a scale's properties, which are the same in Vega and Vega-Lite."""
    centring = {"domainMid": 0} if scheme.kind is _Kind.DIVERGING else {}
    return json.dumps({"range": scheme.codes} | centring) + "\n"


def _for_d3(scheme: _Scheme) -> str:
    name = scheme.words[0] + "".join(word.capitalize() for word in scheme.words[1:])
    starts = {
        _Kind.SEQUENTIAL: "scaleQuantize([0, 1], ",
        _Kind.DIVERGING: "scaleQuantize([-1, 1], ",
        _Kind.CATEGORIES: "scaleOrdinal(",
    }
    return f"const {name} = d3.{starts[scheme.kind]}[{scheme.list_codes(2)}]);\n"


def _for_css(scheme: _Scheme) -> str:
    lines = [f"  --{name}: {code};\n" for name, code in zip(scheme.variables, scheme.codes, strict=True)]
    if scheme.kind is not _Kind.CATEGORIES:
        lines.append(f"  --{scheme.group}: linear-gradient(to right, {', '.join(scheme.codes)});\n")
    return f":root {{\n{''.join(lines)}}}\n"


_WRITERS: dict[str, Callable[[_Scheme], str]] = {
    "matplotlib": _for_matplotlib,
    "ggplot2": _for_ggplot2,
    "Vega": _for_vega,
    "D3": _for_d3,
    "CSS": _for_css,
}
LIBRARIES = tuple(_WRITERS)


def write_chart_code(palette: Palette, library: str) -> str:
    """Write a scale's steps or a chart's colours as opaque hex codes, for one of `LIBRARIES`."""
    kind = _Kind.CATEGORIES
    if palette.ramp:
        kind = _Kind.DIVERGING if palette.ramp.recipe.diverging else _Kind.SEQUENTIAL
    swatches = find_own_row(palette) or palette.swatches
    scheme = _Scheme(
        words=_words_of(palette.name),
        codes=to_hex_all(Colours.of([swatch.colour for swatch in swatches])),
        variables=list(map(Identifiers(palette.swatches).of, swatches)),
        group=identifier_for(swatches[0].group if swatches else ""),
        kind=kind,
    )
    return _WRITERS[library](scheme)
