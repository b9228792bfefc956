"""Making an SVG fit for Qt: nothing that points outside the file is left, and what Qt cannot draw is noted."""

import base64
import binascii
import re
from xml.etree.ElementTree import Element

from PySide6.QtCore import QBuffer
from PySide6.QtGui import QImageReader

from app.files.pictures import headers
from app.files.pictures.kinds import kind_of
from app.files.pictures.stored import Refusal, check_size
from app.files.pictures.svg_colours import Findings, Restyler, declarations
from colourmodels.profiles.icc import Profile

_SVG, _XLINK = "http://www.w3.org/2000/svg", "http://www.w3.org/1999/xlink"
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_MOST_ELEMENTS, _DEEPEST = 200_000, 100
_DRAWN = re.compile(
    "g|a|defs|switch|use|symbol|marker|mask|pattern|style|image|path|rect|circle|ellipse|line|polyline|polygon|text|tspan"
    "|linearGradient|radialGradient|stop|solidColor|filter"
    "|fe(ColorMatrix|GaussianBlur|Offset|Merge|MergeNode|Composite|Flood|Blend)"
)
_UNSEEN = ("title", "desc", "metadata", "clipPath", "view", "cursor", "color-profile")
_ANIMATION = ("animate", "animateColor", "animateMotion", "animateTransform", "set")


def prepare(root: Element, findings: Findings) -> int:
    """Returns how many parts there are to draw."""
    if root.tag not in ("svg", f"{{{_SVG}}}svg"):
        raise Refusal("is XML, but not an SVG picture")
    _prune(root, findings, 0)
    named = {each.attrib["id"]: each for each in root.iter() if "id" in each.attrib}
    parts = _count_drawn(root, named, {}, 0)
    restyler = Restyler(set(named), findings)
    rules = [rule for sheet in root.iter("style") for rule in restyler.rules(sheet.text or "")]
    styles = {each: restyler.plain(declarations(each.attrib.pop("style"))) for each in root.iter() if each.get("style")}
    for properties in (*(properties for _, properties in rules), *styles.values()):
        restyler.learn_variables(properties)
    for element in root.iter():
        element.attrib = restyler.restyled(element.attrib)
        if element in styles:
            element.set("style", _written(restyler.restyled(styles[element], element.attrib)))
        if link := element.attrib.pop("href", ""):
            element.set("xlink:href", link)
        if element.tag == "style":
            element.text = ""
    # Qt applies a sheet only to what follows it.
    sheet = Element("style", type="text/css")
    sheet.text = "".join(f"{selector}{{{_written(restyler.restyled(each))}}}" for selector, each in rules)
    root[:0] = [sheet, *restyler.paints.values()]
    # Nor does it apply one to the root, which has been read by then.
    at_root = [restyler.restyled(each) for selector, each in rules if selector == "svg"]
    root.set("style", ";".join(filter(None, (*map(_written, at_root), root.get("style")))))
    root.attrib |= {"xmlns": _SVG, "xmlns:xlink": _XLINK}
    return parts


def _written(properties: dict[str, str]) -> str:
    return ";".join(f"{name}:{value}" for name, value in properties.items())


def _prune(element: Element, findings: Findings, depth: int) -> None:
    """Keeps only what is known to be drawn, with no namespaces."""
    if depth > _DEEPEST:
        raise Refusal(f"nests its parts more than {_DEEPEST} deep")
    element.tag = element.tag.removeprefix(f"{{{_SVG}}}")
    link = element.attrib.pop("href", element.get(f"{{{_XLINK}}}href", "")).strip()
    element.attrib = {name: value for name, value in element.items() if name[0] != "{" or name == _SPACE}
    if element.tag == "image":
        link = _embedded(link, findings)
    elif link and not link.startswith("#"):
        findings.outside |= set() if element.tag == "a" else {link}
        link = ""
    if link:
        element.set("href", link)
    if element.tag == "filter" and element.get("color-interpolation-filters") != "sRGB":
        findings.not_drawn.add("the linear light of filters")
    kept = []
    for child in element:
        tag = child.tag.removeprefix(f"{{{_SVG}}}")
        if _DRAWN.fullmatch(tag):
            _prune(child, findings, depth + 1)
            kept.append(child)
        elif tag[0] != "{" and tag not in _UNSEEN:
            findings.not_drawn.add("animation" if tag in _ANIMATION else "nested <svg>" if tag == "svg" else f"<{tag}>")
    element[:] = kept


def _embedded(link: str, findings: Findings) -> str:
    """The link, if it holds a picture that cannot itself point anywhere. Qt takes any other for a file's name."""
    if not link.startswith("data:"):
        findings.outside |= {link} - {""}
        return ""
    try:
        data = base64.b64decode(link.partition(";base64,")[2] + "==")
        kind = kind_of(data) or ""
        if kind not in ("PNG", "JPEG", "WebP", "GIF", "BMP"):
            raise ValueError
        tags, buffer = headers.tags_of(kind, data), QBuffer()
        buffer.setData(data)
        size = QImageReader(buffer).size()
        check_size(size.width(), size.height())
        encoding = Profile(tags.profile).encoding() if tags.profile else None
    except (ValueError, binascii.Error):
        findings.not_drawn.add("an embedded picture")
        return ""
    if (tags.profile and not (encoding and encoding.is_srgb)) or tags.code_points not in (None, (1, 13, True)):
        findings.not_drawn.add("the colour profile of an embedded picture")
    return f"data:image/{kind.lower()};base64,{base64.b64encode(data).decode()}"


def _count_drawn(element: Element, named: dict[str, Element], counts: dict[Element, int], depth: int) -> int:
    """With every copy, since a few lines that reuse each other can ask for billions."""
    if depth > _DEEPEST:
        raise Refusal(f"has parts that use each other in a circle, or more than {_DEEPEST} deep")
    if element not in counts:
        links = re.findall(r"""url\(\s*+["']?#([^"')]++)""", " ".join(element.attrib.values()))
        if element.tag not in ("a", "image"):
            links.append(element.get("href", "")[1:])
        # A gradient costs the same however many stops it has.
        used = [named[each] for each in links if each in named and "Gradient" not in named[each].tag]
        counts[element] = 1 + sum(_count_drawn(each, named, counts, depth + 1) for each in (*element, *used))
        if counts[element] > _MOST_ELEMENTS:
            raise Refusal(f"is too intricate: the limit for SVG is {_MOST_ELEMENTS:,} parts, counting every copy")
    return counts[element]
