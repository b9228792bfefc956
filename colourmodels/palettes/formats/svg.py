"""The colours that an SVG paints with. Each is listed once, and an edit changes it wherever it is used."""

import re
from collections import Counter
from collections.abc import Iterator
from functools import partial

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.palettes.edits import Edit, Entry, Span
from colourmodels.palettes.formats.base import Format, Match, sure_if
from colourmodels.palettes.input_file import InputFile
from colourmodels.palettes.limits import check_count
from colourmodels.palettes.modes import P3
from colourmodels.palettes.references import UNREADABLE
from colourmodels.palettes.respelling import prefers_upper, respell
from colourmodels.palettes.style_sheets.expressions import css_colour
from colourmodels.palettes.syntax.xml_text import Element, attribute_span, content_span, parse_xml, root_tag

_PAINTS = ("fill", "stroke", "stop-color", "flood-color", "lighting-color", "solid-color", "color")
_DECLARATION = re.compile(
    rf"/\*.*?(?:\*/|\Z)|(?<![\w-])({'|'.join(_PAINTS)}|background(?:-color)?|--[\w-]{{1,200}}+)\s*+:\s*+([^;{{}}!<\]]{{1,500}}+)",
    re.DOTALL,
)
# A colour after a reference or before an ICC colour is the fallback for it.
_COLOUR_IN = re.compile(
    r"\s*(?:url\([^)]*\)|var\([^,)]*,(?=.*\)))?\s*(#\w+|[\w-]+\((?:[^()]|\([^()]*\))*\)|[a-zA-Z]+)", re.DOTALL
)
_ENTITY = re.compile(r'<!ENTITY\s+\w+\s+"([^"]*)"')
_NOT_COLOURS = re.compile(r"none|inherit|initial|unset|currentcolor|context|transparent|url|var", re.IGNORECASE)


def _paints(text: str, element: Element, is_root: bool) -> Iterator[tuple[str, Span]]:
    """Each property that may hold a colour, with the place of its value."""
    for key in element.attributes:
        if key in _PAINTS:
            yield key, attribute_span(text, element, key)
    blocks = [attribute_span(text, element, "style")] if "style" in element.attributes else []
    if is_root:
        # Older Illustrators keep their styles in entities.
        blocks += [each.span(1) for each in _ENTITY.finditer(text)]
    for block in blocks + ([content_span(text, element)] if element.tag == "style" and element.text else []):
        yield from (
            (each[1].removeprefix("--"), each.span(2)) for each in _DECLARATION.finditer(text, *block) if each[1]
        )


def _own_name(element: Element, parent: Element) -> str:
    """A title on the shape or its group, or the label of one of Inkscape's swatches."""
    if element.tag == "stop" and any(key.endswith(("swatch", ":paint")) for key in parent.attributes):
        return parent.attributes.get("inkscape:label") or parent.attributes.get("id", "")
    titled = (child for each in (element, parent) if each.tag != "svg" for child in each.children[:1])
    return next((each.text for each in titled if each.tag == "title" and element.tag != "text"), "")


def _recolour(text: str, spans: list[Span], old: Colour, new: Colour) -> list[Edit]:
    # Drawing programs do not read oklch(), so a wide colour is not written that way here.
    return [Edit(*span, respell(text[slice(*span)], old, new, upper=prefers_upper(text))) for span in spans]


def _risk(risky: bool, _: Colour) -> str:
    return "A mask may take this colour from the style sheet, and would then hide more or less" * risky


def _read(file: InputFile) -> None:
    text, root = file.text, parse_xml(file.text)
    parents = {id(child): parent for parent in root.walk() for child in parent.children}
    # In a mask or a clipping path, a colour only says what shows through.
    stencils = {id(each): each for top in root.walk() if top.tag in ("mask", "clipPath") for each in top.walk()}
    found: dict[Colour, tuple[str, list[Span]]] = {}
    fallbacks: dict[Colour, Colour] = {}
    for element in (each for each in root.walk() if id(each) not in stencils or each.tag == "style"):
        earlier: dict[str, Colour] = {}
        for key, span in _paints(text, element, element is root):
            written = _COLOUR_IN.match(text, *span)
            if written is None or _NOT_COLOURS.match(written[1]):
                continue
            if colour := css_colour(written[1]):
                name, spans = found.get(colour, (key, []))
                own = _own_name(element, parents.get(id(element), root)) if name in _PAINTS and key != "stroke" else ""
                spans.append(written.span(1))
                found[colour] = own or name, spans
                # Figma follows each colour with its P3 version, which browsers then use.
                if written[1].startswith("color(") and element.tag != "style" and earlier.get(key, colour) != colour:
                    fallbacks[colour] = earlier[key]
                earlier[key] = colour
            elif key in _PAINTS:
                file.warnings.lose(UNREADABLE, f"{quoted(written[1])} (line {element.line})")
    check_count(len(found))
    styled = any("class" in each.attributes for each in stencils.values())
    counts, names = Counter[str](), dict[Colour, str]()
    for colour, (name, spans) in found.items():
        if not (wide := fallbacks.get(colour) in names):
            counts[name] += 1
        names[colour] = names[fallbacks[colour]] if wide else name + f"-{counts[name]}" * (counts[name] > 1)
        risk = partial(_risk, styled and len(set(colour.srgb)) == 1)
        file.add(colour, names[colour], "", Entry(partial(_recolour, text, spans, colour), risk=risk), mode=P3 * wide)
    if re.search(r"""opacity\s*[:=]\s*["']?0?\.[0-9]""", text):
        file.warnings.add("Opacity is set apart from the colours, and was not read")
    if any(each.tag == "image" for each in root.walk()):
        file.warnings.add("The colours of embedded pictures were not read")
    file.refuse_if_empty("the SVG sets no fill, stroke or other colour")


def _recognise(file: InputFile) -> Match:
    return sure_if(root_tag(file.text) == "svg")


FORMAT = Format(("svg",), "SVG's colours", _read, _recognise)
