"""Version 2 of what is stored.

A change needs a new version, a migration and a new fixture, unless it only adds a key that has a default.
"""

from collections.abc import Collection as Choices
from contextlib import suppress
from dataclasses import asdict, dataclass, fields
from typing import Any, NamedTuple

from app.state.library_contents import LibraryContents
from app.state.selection import Selection
from app.state.settings import FEWEST_COMPARED, MOST_COMPARED, CopyFormat, Settings, allowed_values
from colourmodels.core.colour import Colour, InkColour
from colourmodels.core.gamuts import GAMUTS
from colourmodels.notation.writing.notations import find_notation
from colourmodels.palettes.chart_records import (
    chart_from_record,
    chart_record,
    ramp_from_record,
    ramp_record,
    step_edit_from_record,
    step_edit_record,
)
from colourmodels.palettes.gradient_records import gradient_from_record, gradient_record
from colourmodels.palettes.palette import ArtworkChoice, Brief, FileLink, LastExport, Palette, Swatch
from colourmodels.palettes.recipe_records import (
    checked_text,
    recipe_from_record,
    recipe_record,
    theme_from_record,
    theme_record,
)
from colourmodels.spaces import model as find_model
from colourmodels.spaces.rgb import RGB

Record = dict[str, Any]
_STRUCTURE = ("group", "step", "mode", "alias", "shared_name")


class Geometries(NamedTuple):
    """Qt's record of the window's place and size, in Base64; empty if there is none."""

    full: str = ""
    compact: str = ""


@dataclass(frozen=True)
class SavedState:
    """Where the user left off."""

    selection: Selection
    settings: Settings
    geometries: Geometries


def _ink_record(colour: Colour) -> Record:
    return {"inks": colour.inks, "press": colour.press} if isinstance(colour, InkColour) else {}


def _colour_of(srgb: Any, record: Record) -> Colour:
    if "inks" not in record:
        return Colour(srgb, record["alpha"])
    cyan, magenta, yellow, black = map(float, record["inks"])
    return InkColour(srgb, record["alpha"], (cyan, magenta, yellow, black), checked_text(record["press"]))


def swatch_record(swatch: Swatch) -> Record:
    record = {"id": swatch.id, "name": swatch.name, "srgb": swatch.colour.srgb, "alpha": swatch.colour.alpha}
    record |= _ink_record(swatch.colour)
    return record | {key: value for key in (*_STRUCTURE, "spot") if (value := getattr(swatch, key))}


def swatch_of(record: Record) -> Swatch:
    structure = {key: checked_text(record[key]) for key in _STRUCTURE if key in record}
    colour = _colour_of(record["srgb"], record)
    return Swatch(
        colour, checked_text(record["name"]), checked_text(record["id"]), spot=bool(record.get("spot")), **structure
    )


def _brief_record(brief: Brief) -> Record:
    return asdict(brief) | {"locked": sorted(brief.locked), "picture": [colour.srgb for colour in brief.picture]}


def _brief_of(record: Record) -> Brief:
    return Brief(
        words=checked_text(record["words"]),
        locked=frozenset(map(checked_text, record["locked"])),
        picture=tuple(map(Colour, record["picture"])),
        readable=bool(record["readable"]),
        apart=bool(record["apart"]),
    )


def _palette_record(palette: Palette) -> Record:
    record: Record = {"id": palette.id, "name": palette.name, "swatches": list(map(swatch_record, palette.swatches))}
    if link := palette.link:
        # A swatch that has not been edited is stored once, and named here by its id.
        now = {swatch.id: swatch for swatch in palette.swatches}
        saved = [swatch.id if now.get(swatch.id) == swatch else swatch_record(swatch) for swatch in link.swatches]
        record["file"] = {"path": link.path, "digest": link.digest, "swatches": saved}
    if palette.recipes:
        record["recipes"] = list(map(recipe_record, palette.recipes))
    if palette.theme:
        record["theme"] = theme_record(palette.theme)
    if palette.ramp:
        record["ramp"] = ramp_record(palette.ramp)
    if palette.step_edits:
        record["step_edits"] = list(map(step_edit_record, palette.step_edits))
    if palette.chart:
        record["chart"] = chart_record(palette.chart)
    if palette.kept:
        record["kept"] = [list(map(swatch_record, version)) for version in palette.kept]
    if palette.brief:
        record["brief"] = _brief_record(palette.brief)
    if artwork := palette.artwork:
        record["artwork"] = {
            "source": artwork.source,
            "variant": artwork.variant,
            "fixed": dict(artwork.fixed),
            "kept_variants": artwork.kept_variants,
        }
    if palette.gradient:
        record["gradient"] = gradient_record(palette.gradient)
    if palette.last_export:
        record["last_export"] = asdict(palette.last_export)
    return record


def _artwork_of(record: Record) -> ArtworkChoice:
    fixed = tuple((checked_text(code), checked_text(key)) for code, key in dict(record["fixed"]).items())
    kept = tuple((checked_text(codes), int(variant)) for codes, variant in record.get("kept_variants", ()))
    return ArtworkChoice(checked_text(record["source"]), int(record["variant"]), fixed, kept)


def _palette_of(record: Record) -> Palette:
    swatches = tuple(map(swatch_of, record["swatches"]))
    link = None
    if file := record.get("file"):
        now = {swatch.id: swatch for swatch in swatches}
        saved = tuple(now[swatch] if isinstance(swatch, str) else swatch_of(swatch) for swatch in file["swatches"])
        link = FileLink(checked_text(file["path"]), checked_text(file["digest"]), saved)
    recipes = tuple(map(recipe_from_record, record.get("recipes", ())))
    exported = record.get("last_export")
    last_export = LastExport(**{key: checked_text(value) for key, value in exported.items()}) if exported else None
    theme = theme_from_record(record["theme"]) if "theme" in record else None
    return Palette(
        name=checked_text(record["name"]),
        swatches=swatches,
        id=checked_text(record["id"]),
        link=link,
        recipes=recipes,
        last_export=last_export,
        theme=theme,
        ramp=ramp_from_record(record["ramp"]) if "ramp" in record else None,
        step_edits=tuple(map(step_edit_from_record, record.get("step_edits", ()))),
        chart=chart_from_record(record["chart"]) if "chart" in record else None,
        kept=tuple(tuple(map(swatch_of, version)) for version in record.get("kept", ())),
        brief=_brief_of(record["brief"]) if "brief" in record else None,
        artwork=_artwork_of(record["artwork"]) if "artwork" in record else None,
        gradient=gradient_from_record(record["gradient"]) if "gradient" in record else None,
    )


def encode_contents(contents: LibraryContents) -> Record:
    return {
        "palettes": list(map(_palette_record, contents.palettes)),
        "recent": list(map(swatch_record, contents.recent)),
    }


def decode_contents(record: Record) -> LibraryContents:
    palettes = tuple(map(_palette_of, record["palettes"]))
    return LibraryContents(palettes or LibraryContents().palettes, tuple(map(swatch_of, record["recent"])))


def encode_saved_state(saved_state: SavedState) -> Record:
    selection = saved_state.selection
    # A profile may be gone by the next start, and the colour must not go with it.
    if selection.model.relative_to and selection.model.relative_to.key not in GAMUTS:
        selection = Selection.of(selection.colour)
    model = selection.model
    return {
        "colour": {
            "model": model.absolute.key,
            "relative_to": model.relative_to.key if model.relative_to else None,
            "coordinates": selection.coordinates,
            "alpha": selection.alpha,
            **_ink_record(selection.colour),
        },
        "settings": asdict(saved_state.settings),
        "geometry": saved_state.geometries.full,
        "compact_geometry": saved_state.geometries.compact,
    }


def decode_saved_state(record: Record) -> SavedState:
    colour = record["colour"]
    model = RGB if colour["model"] == RGB.key else find_model(colour["model"])
    checked = _colour_of(colour["coordinates"], colour)
    selection = Selection(
        model.relative(colour["relative_to"]) if colour["relative_to"] else model, checked.srgb, checked.alpha
    )
    selection = Selection.of(checked) if isinstance(checked, InkColour) else selection
    geometries = Geometries(checked_text(record["geometry"]), checked_text(record.get("compact_geometry", "")))
    return SavedState(selection, _settings(record["settings"]), geometries)


def _settings(record: Record) -> Settings:
    """A setting that is missing or not understood takes its default, and spoils no other."""
    allowed = allowed_values()
    copy_formats = _copy_formats(record.get("copy_formats"))
    allowed["notation"] = [*allowed["notation"], *(held.template for held in copy_formats)]
    values: Record = {}
    for field in fields(Settings):
        value: Any = record.get(field.name)
        value = tuple(value) if isinstance(value, list) else value
        if type(value) is type(field.default) and _fits(value, allowed.get(field.name)):
            values[field.name] = value
    values["copy_formats"] = copy_formats
    if not FEWEST_COMPARED <= len(values.get("compared", ())) <= MOST_COMPARED:
        values.pop("compared", None)
    if len(values.get("paired", ())) != 2:
        values.pop("paired", None)
    try:
        _ = Settings(**values).background_colour
    except (ValueError, TypeError):
        del values["background"]
    return Settings(**values)


def _copy_formats(records: object) -> tuple[CopyFormat, ...]:
    """Return the stored copy formats, less any that is not understood."""
    formats = []
    for record in records if isinstance(records, list | tuple) else ():
        with suppress(KeyError, TypeError, ValueError):
            formats.append(
                CopyFormat(checked_text(record["name"]), find_notation(checked_text(record["template"])).key)
            )
    return tuple(formats)


def _fits(value: Any, choices: Choices[Any] | None) -> bool:
    members = value if isinstance(value, tuple) else (value,)
    return all(isinstance(member, str | int | float) and (choices is None or member in choices) for member in members)
