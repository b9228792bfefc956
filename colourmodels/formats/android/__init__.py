"""Android's colour resources. A dark theme is a second file, so the two come and go here as an archive."""

from collections.abc import Sequence
from contextlib import nullcontext
from pathlib import PurePath

from colourmodels.core.colour import to_byte
from colourmodels.core.gamut_mapping import to_bytes
from colourmodels.core.text import quoted
from colourmodels.formats.android.names import loses_name, resource_name
from colourmodels.formats.android.reading import ResourceFile, ResourceReader
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.source import Source
from colourmodels.formats.spelling import remarks
from colourmodels.formats.syntax import archive
from colourmodels.formats.syntax.xml_text import root_tag
from colourmodels.formats.writing.capacity import Capacity
from colourmodels.palettes import modes
from colourmodels.palettes.groups import with_groups
from colourmodels.palettes.identifiers import Identifiers
from colourmodels.palettes.palette import Palette, Swatch

DAY = "values/colors.xml"
NIGHT = "values-night/colors.xml"
_NIGHT = "night"


def _qualifiers(path: PurePath) -> list[str]:
    return path.parent.name.split("-")[1:]


def _mode_of(path: PurePath) -> str:
    """Return the mode that a file's folder names: `values-night-v31` gives `dark-v31`."""
    others = [qualifier for qualifier in _qualifiers(path) if qualifier != _NIGHT]
    theme = modes.DARK if _NIGHT in _qualifiers(path) else ""
    return modes.join_modes(theme, modes.slug(" ".join(others).lower()))


def is_resource_file(source: Source) -> bool:
    is_in_values = source.path.parent.name.partition("-")[0] == "values"
    return is_in_values and source.suffix == "xml" and root_tag(source.text) == "resources"


def read_resource_files(file: InputFile, sources: Sequence[Source]) -> None:
    """Add the colours of a project's resource files. One that is not sound XML is skipped with a warning."""
    resource_files = []
    for source in sorted(sources, key=lambda source: bool(_qualifiers(source.path))):
        try:
            resource_files.append(ResourceFile(source, _mode_of(source.path)))
        except ValueError as error:
            file.skip(source, error)
    title = file.title
    ResourceReader(file, resource_files).read()
    # A project is called after its folder, and not after one export in it.
    file.title = title


def _recognise(file: InputFile) -> Match:
    return sure_if(DAY in file.archive.paths if file.archive else root_tag(file.text) == "resources")


def _read(file: InputFile) -> None:
    if not _recognise(file):
        tag = root_tag(file.text)
        raise ValueError(
            f"line 1: the XML has no colours under its root, {quoted(tag)}" if tag else "line 1: it is not XML"
        )
    if file.archive:
        sources = [file.source_of(member) for member in (DAY, NIGHT) if member in file.archive.paths]
    else:
        sources = [file.source]
    with ErrorsAt("its day or night file") if file.archive else nullcontext():
        resource_files = [
            ResourceFile(source, modes.DARK if _NIGHT in _qualifiers(source.path) else "") for source in sources
        ]
        ResourceReader(file, resource_files).read()
    file.is_accounted_for = True
    if not file.title or file.warnings.first_loss:
        file.refuse_if_empty("it has no <color> resources")


def _write_value(swatch: Swatch, names: Identifiers) -> str:
    """Write a swatch as a reference, if its mode can reach its target, or else as a hex code."""
    target = names.target(swatch)
    if target and names.of(target) != names.of(swatch) and target.mode in modes.fallbacks(swatch.mode):
        return f"@color/{names.of(target)}"
    return "#" + bytes([to_byte(swatch.colour.alpha), *to_bytes(swatch.colour)]).hex().upper().removeprefix("FF")


def _write_resources(palette: Palette, swatches: Sequence[Swatch], names: Identifiers) -> bytes:
    lines = [
        '<?xml version="1.0" encoding="utf-8"?>',
        f"<!--{remarks.write_remark('palette', palette.name)}-->",
        "<resources>",
    ]
    heading = ""
    told_by_names = with_groups([Swatch(swatch.colour, names.of(swatch)) for swatch in swatches])
    for swatch, told in zip(swatches, told_by_names, strict=True):
        wanted = "" if swatch.group == told.group else swatch.group
        if wanted != heading:
            heading = wanted
            lines.append(f"    <!--{remarks.write_remark('group', heading)}-->")
        lines.append(f'    <color name="{names.of(swatch)}">{_write_value(swatch, names)}</color>')
    return "\n".join([*lines, "</resources>", ""]).encode()


def _write(palette: Palette) -> bytes:
    names = Identifiers(palette.swatches, lambda name: resource_name(modes.slug(name)), joint="_")
    night = [swatch for swatch in palette.swatches if swatch.mode == modes.DARK]
    day = [swatch for swatch in palette.swatches if swatch.mode != modes.DARK]
    by_day = set(map(names.of, day))
    # A resource that only the night has would crash the app by day.
    day_file = _write_resources(palette, day + [swatch for swatch in night if names.of(swatch) not in by_day], names)
    return archive.pack({DAY: day_file, NIGHT: _write_resources(palette, night, names)}) if night and day else day_file


_CAPACITY = Capacity(
    name=str, loses_name=loses_name, alpha=True, groups=True, aliases=True, mode=lambda mode: mode == modes.DARK
)
FORMAT = Format(
    suffixes=("xml",),
    description="Android XML",
    read=_read,
    recognise=_recognise,
    capacity=_CAPACITY,
    write=_write,
    name="android",
    is_binary=False,
)
