"""Making an SVG fit for resvg: nothing that points outside the file is left, and what it cannot draw is noted."""

import base64
import binascii
import re
from xml.etree.ElementTree import Element

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImage, QImageReader

from app.files.pictures import headers
from app.files.pictures.kinds import kind_of
from app.files.pictures.stored import Refusal, check_size
from app.files.pictures.svg_colours import ROOT_MARK, Restyler, parse_declarations
from app.files.pictures.svg_findings import Findings
from app.files.png import png_bytes
from colourmodels.profiles.icc import Profile

_SVG = "http://www.w3.org/2000/svg"
_XLINK = "http://www.w3.org/1999/xlink"
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_MOST_ELEMENTS = 200_000
_DEEPEST = 100
_DRAWN = re.compile(
    "svg|g|a|defs|switch|use|symbol|marker|mask|clipPath|pattern|style|image|text|tspan|textPath"
    "|path|rect|circle|ellipse|line|polyline|polygon|linearGradient|radialGradient|stop|filter"
    "|fe(Blend|ColorMatrix|ComponentTransfer|Func[RGBA]|Composite|ConvolveMatrix|DisplacementMap|DropShadow|Flood"
    "|GaussianBlur|Image|Merge|MergeNode|Morphology|Offset|Tile|Turbulence"
    "|(Diffuse|Specular)Lighting|(Distant|Point|Spot)Light)"
)
_LINKED_ID = re.compile(
    r"""
    url\( \s*+ ["']? \#  # a link within the file
    ([^"')]++)           # the id that it names
    """,
    re.VERBOSE,
)
_WHOLE = ("svg", f"[{ROOT_MARK}]")
_UNSEEN = ("title", "desc", "metadata", "view", "cursor", "color-profile")
_ANIMATION = ("animate", "animateColor", "animateMotion", "animateTransform", "set")


def prepare(root: Element, findings: Findings) -> None:
    """Rewrite the document in place for resvg. Raises Refusal if it is not SVG, or is too deep or intricate."""
    if root.tag not in ("svg", f"{{{_SVG}}}svg"):
        raise Refusal("is XML, but not an SVG picture")
    _prune(root, findings, 0)
    named = {element.attrib["id"]: element for element in root.iter() if "id" in element.attrib}
    _count_drawn(root, named, {}, 0)
    _restyle(root, Restyler(set(named), findings))
    _drop_links_to_nothing(root)
    root.attrib |= {"xmlns": _SVG, ROOT_MARK: ""}


def _restyle(root: Element, restyler: Restyler) -> None:
    sheets = {sheet: restyler.parse_rules(sheet.text or "") for sheet in root.iter("style")}
    styles = {
        element: parse_declarations(element.attrib.pop("style")) for element in root.iter() if element.get("style")
    }
    for rules in sheets.values():
        for _, properties in rules:
            restyler.learn_variables(properties)
    # A size in the style of the whole picture is for the page that it stood in.
    of_whole = [properties for rules in sheets.values() for selector, properties in rules if selector in _WHOLE]
    for properties in (*of_whole, styles.get(root, {})):
        properties.pop("width", None)
        properties.pop("height", None)
    for properties in styles.values():
        restyler.learn_variables(properties)
    for element in root.iter():
        element.attrib = restyler.restyle(element.attrib, in_style=False)
    for element, properties in styles.items():
        element.set("style", _write_declarations(restyler.restyle(properties, in_style=True)))
    for sheet, rules in sheets.items():
        sheet.text = "".join(
            f"{selector}{{{_write_declarations(restyler.restyle(properties, in_style=True))}}}"
            for selector, properties in rules
        )


def _drop_links_to_nothing(root: Element) -> None:
    """Remove filters' links to missing parts, which resvg would take for the names of files."""
    links = {f"#{element.get('id')}" for element in root.iter() if element.get("id") and element.tag != "style"}
    for image in root.iter("feImage"):
        if image.get("href", "").startswith("#") and image.get("href") not in links:
            del image.attrib["href"]


def _write_declarations(properties: dict[str, str]) -> str:
    return ";".join(f"{name}:{value}" for name, value in properties.items())


def _prune(element: Element, findings: Findings, depth: int) -> None:
    """Keep only the elements that resvg is known to draw, and strip their namespaces and outside links."""
    if depth > _DEEPEST:
        raise Refusal(f"nests its parts more than {_DEEPEST} deep")
    element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
    link = element.attrib.pop("href", element.get(f"{{{_XLINK}}}href", "")).strip()
    element.attrib = {name: value for name, value in element.items() if name[0] != "{" or name == _SPACE}
    if element.tag == "image" or (element.tag == "feImage" and not link.startswith("#")):
        link = _vet_embedded_picture(link, findings)
    elif link and not link.startswith("#"):
        if element.tag != "a":
            findings.outside.add(link)
        link = ""
    if link:
        element.set("href", link)
    kept = []
    for child in element:
        tag = child.tag.removeprefix(f"{{{_SVG}}}")
        if _DRAWN.fullmatch(tag):
            _prune(child, findings, depth + 1)
            kept.append(child)
        elif tag[0] != "{" and tag not in _UNSEEN:
            findings.not_drawn.add("animation" if tag in _ANIMATION else f"<{tag}>")
    element[:] = kept


def _vet_embedded_picture(link: str, findings: Findings) -> str:
    """Return a `data:` link that is safe for resvg, or an empty string if the picture must be left out.

    Only a raster picture is safe, since it cannot point anywhere. resvg takes any other link for a file's name.
    """
    if not link.startswith("data:"):
        if link:
            findings.outside.add(link)
        return ""
    try:
        data = base64.b64decode(link.partition(";base64,")[2] + "==")
        kind = kind_of(data) or ""
        if kind not in ("PNG", "JPEG", "WebP", "GIF", "BMP"):
            raise ValueError
        tags = headers.read_tags(kind, data)
        buffer = QBuffer()
        buffer.setData(data)
        reader = QImageReader(buffer)
        size = reader.size()
        check_size(size.width(), size.height())
        encoding = Profile(tags.profile).encoding() if tags.profile else None
    except (ValueError, binascii.Error):
        findings.not_drawn.add("an embedded picture")
        return ""
    if (tags.profile and not (encoding and encoding.is_srgb)) or tags.code_points not in (None, (1, 13, True)):
        findings.not_drawn.add("the colour profile of an embedded picture")
    if kind == "BMP" or reader.imageFormat() == QImage.Format.Format_CMYK8888:
        # resvg does not read BMP, and takes CMYK's black ink for alpha.
        image = reader.read().convertToFormat(QImage.Format.Format_ARGB32)
        if image.isNull():
            findings.not_drawn.add("an embedded picture")
            return ""
        kind = "PNG"
        data = png_bytes(image)
    return f"data:image/{kind.lower()};base64,{base64.b64encode(data).decode()}"


def _count_drawn(element: Element, named: dict[str, Element], counts: dict[Element, int], depth: int) -> int:
    """Count the parts that an element draws, and raise Refusal if there are too many.

    Every copy counts, since a few lines that reuse each other can ask for billions.
    """
    if depth > _DEEPEST:
        raise Refusal(f"has parts that use each other in a circle, or more than {_DEEPEST} deep")
    if element not in counts:
        links = _LINKED_ID.findall(" ".join(element.attrib.values()))
        if element.tag not in ("a", "image"):
            links.append(element.get("href", "")[1:])
        # A gradient costs the same however many stops it has.
        used = [named[link] for link in links if link in named and "Gradient" not in named[link].tag]
        counts[element] = 1 + sum(_count_drawn(part, named, counts, depth + 1) for part in (*element, *used))
        if counts[element] > _MOST_ELEMENTS:
            raise Refusal(f"is too intricate: the limit for SVG is {_MOST_ELEMENTS:,} parts, counting every copy")
    return counts[element]
