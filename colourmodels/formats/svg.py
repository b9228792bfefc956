"""The colours that an SVG paints with. Each is listed once, and an edit changes it wherever it is used."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import partial

from colourmodels.core.colour import Colour
from colourmodels.core.text import quoted
from colourmodels.formats.common.edits import Edit, Entry, Span
from colourmodels.formats.common.limits import check_count
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.spelling.respelling import prefers_upper, respell
from colourmodels.formats.style_sheets.expressions import css_colour
from colourmodels.formats.syntax.xml_text import Element, attribute_span, content_span, parse_xml, root_tag
from colourmodels.palettes.modes import P3

_PAINTS = ("fill", "stroke", "stop-color", "flood-color", "lighting-color", "solid-color", "color")
_DECLARATION = re.compile(
    rf"""
      /\*.*?(?:\*/|\Z)    # a comment, which is passed over
    | (?<![\w-]) ( {"|".join(_PAINTS)} | background(?:-color)? | --[\w-]{{1,200}}+ )
      \s*+:\s*+ ( [^;{{}}!<\]]{{1,500}}+ )
    """,
    re.DOTALL | re.VERBOSE,
)
# A colour after a reference or before an ICC colour is the fallback for it.
_COLOUR_IN = re.compile(
    r"""
    \s* (?: url\( [^)]* \) | var\( [^,)]* , (?=.*\)) )?    # a reference
    \s* ( \#\w+                                            # a hex code,
        | [\w-]+ \( (?: [^()] | \([^()]*\) )* \)           # a function, with one more level of brackets,
        | [a-zA-Z]+ )                                      # or a name
    """,
    re.DOTALL | re.VERBOSE,
)
_INKS = re.compile(r"\s*((?:icc-(?:named-)?color|device-\w+|cielab|cielchab)\([^()]*\))")
_ENTITY = re.compile(r'<!ENTITY\s+\w+\s+"([^"]*)"')
_NOT_COLOURS = re.compile(r"none|inherit|initial|unset|currentcolor|context|transparent|url|var", re.IGNORECASE)
_TRANSLUCENT = re.compile(r"\s*(?:0?\.[0-9]+|0|[0-9]{1,2}(?:\.[0-9]+)?%)\s*")
_ANIMATIONS = ("animate", "animatecolor", "set")
_OPACITY_APART = "Opacity is set apart from the colours, and was not read"


@dataclass
class _Paint:
    """One colour, and all its uses."""

    name: str
    spans: list[Span] = field(default_factory=list)
    inks: list[str] = field(default_factory=list)
    """What a colour-managed program paints in its place."""
    translucent_uses: int = 0
    fallback: Colour | None = None
    """The colour that it is the P3 version of."""


def _paints(text: str, element: Element, is_root: bool) -> Iterator[tuple[str, Span]]:
    """Yield each property that may hold a colour, with the place of its value."""
    for key in element.attributes:
        if key in _PAINTS:
            yield key, attribute_span(text, element, key)
    blocks = [attribute_span(text, element, "style")] if "style" in element.attributes else []
    if is_root:
        # Older Illustrators keep their styles in entities.
        blocks += [entity.span(1) for entity in _ENTITY.finditer(text)]
    if element.tag == "style" and element.text:
        blocks.append(content_span(text, element))
    for block in blocks:
        for declaration in _DECLARATION.finditer(text, *block):
            if declaration[1]:
                yield declaration[1].removeprefix("--"), declaration.span(2)


def _has_opacity(element: Element, key: str) -> bool:
    """Whether the element makes this paint translucent."""
    declared = (declaration.partition(":") for declaration in element.attributes.get("style", "").split(";"))
    properties = element.attributes | {name.strip(): value for name, _, value in declared}
    names = (f"{key.removesuffix('-color')}-opacity", "opacity")
    return any(_TRANSLUCENT.fullmatch(properties.get(name, "")) for name in names)


def _own_name(element: Element, parent: Element) -> str:
    """Return a title on the shape or its group, or the label of one of Inkscape's swatches."""
    if element.tag == "stop" and any(key.endswith(("swatch", ":paint")) for key in parent.attributes):
        return parent.attributes.get("inkscape:label") or parent.attributes.get("id", "")
    titles = (child for owner in (element, parent) if owner.tag != "svg" for child in owner.children[:1])
    return next((title.text for title in titles if title.tag == "title" and element.tag != "text"), "")


def _recolour(text: str, spans: list[Span], old: Colour, new: Colour) -> list[Edit]:
    # Drawing programs do not read oklch(), so a wide colour is not written that way here.
    return [Edit(*span, respell(text[slice(*span)], old, new, upper=prefers_upper(text))) for span in spans]


def _risk_to_masks(_: Colour) -> str:
    return "A mask may take this colour from the style sheet, and would then hide more or less"


def _copies_left(root: Element, colour: Colour, paint: _Paint) -> list[str]:
    copies = list(paint.inks)
    for element in root.walk():
        for key in ("from", "to", "values") if element.tag in _ANIMATIONS else ():
            if any(css_colour(word.strip()) == colour for word in element.attributes.get(key, "").split(";")):
                copies.append(f"an animation's {quoted(key)} (line {element.line})")
    return copies


def _gather(file: InputFile, root: Element, stencils: dict[int, Element]) -> dict[Colour, _Paint]:
    text = file.text
    parents = {id(child): parent for parent in root.walk() for child in parent.children}
    found: dict[Colour, _Paint] = {}
    for element in root.walk():
        if id(element) in stencils and element.tag != "style":
            continue
        earlier: dict[str, Colour] = {}
        for key, span in _paints(text, element, element is root):
            written = _COLOUR_IN.match(text, *span)
            if written is None or _NOT_COLOURS.match(written[1]):
                continue
            colour = css_colour(written[1])
            if colour is None:
                if key in _PAINTS:
                    file.warnings.lose(UNREADABLE, f"{quoted(written[1])} (line {element.line})")
                continue
            paint = found.setdefault(colour, _Paint(key))
            if paint.name in _PAINTS and key != "stroke":
                paint.name = _own_name(element, parents.get(id(element), root)) or paint.name
            paint.spans.append(written.span(1))
            if _has_opacity(element, key):
                paint.translucent_uses += 1
            if inks := _INKS.match(text, written.end(), span[1]):
                paint.inks.append(f"{quoted(inks[1])} (line {element.line})")
                file.warnings.add("Inks and profiled colours were read as their sRGB fallbacks", paint.inks[-1])
            # Figma follows each colour with its P3 version, which browsers then use.
            if written[1].startswith("color(") and element.tag != "style" and earlier.get(key, colour) != colour:
                paint.fallback = earlier[key]
            earlier[key] = colour
    return found


def _read(file: InputFile) -> None:
    root = parse_xml(file.text)
    # In a mask or a clipping path, a colour only says what shows through.
    stencils = {id(part): part for top in root.walk() if top.tag in ("mask", "clippath") for part in top.walk()}
    found = _gather(file, root, stencils)
    check_count(len(found))
    has_styled_stencil = any("class" in part.attributes for part in stencils.values())
    counts = Counter[str]()
    names: dict[Colour, str] = {}
    for colour, paint in found.items():
        mode = ""
        if paint.fallback is not None and paint.fallback in names:
            mode = P3
            names[colour] = names[paint.fallback]
        else:
            counts[paint.name] += 1
            names[colour] = paint.name if counts[paint.name] == 1 else f"{paint.name}-{counts[paint.name]}"
        entry = Entry(
            recolour=partial(_recolour, file.text, paint.spans, colour),
            risk=_risk_to_masks if has_styled_stencil and len(set(colour.srgb)) == 1 else None,
            # A colour that is drawn solid somewhere is just what it was read as.
            guess=_OPACITY_APART if paint.translucent_uses == len(paint.spans) else "",
            copies_left=partial(_copies_left, root, colour, paint),
        )
        file.add(colour, names[colour], _OPACITY_APART if paint.translucent_uses else "", entry, mode=mode)
    if re.search(r"""opacity\s*[:=]\s*["']?0?\.[0-9]""", file.text):
        file.warnings.add(_OPACITY_APART)
    if any(element.tag == "image" for element in root.walk()):
        file.warnings.add("The colours of embedded pictures were not read")
    file.refuse_if_empty("the SVG sets no fill, stroke or other colour")


def _recognise(file: InputFile) -> Match:
    return sure_if(root_tag(file.text) == "svg")


FORMAT = Format(
    suffixes=("svg",),
    description="SVG's colours",
    read=_read,
    recognise=_recognise,
    is_binary=False,
)
