"""Version 1 of what is stored. A change to it needs a new version, a migration and a new fixture."""

from collections.abc import Collection as Choices
from dataclasses import asdict, dataclass, fields
from typing import Any

from app.state.library_contents import LibraryContents
from app.state.selection import Selection
from app.state.settings import FEWEST_COMPARED, MOST_COMPARED, Settings, allowed_values
from colourmodels.core.colour import Colour
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.spaces import model as find_model
from colourmodels.spaces.rgb import RGB

Record = dict[str, Any]
# Settings whose key in the file is not their name.
_STORED_AS = {"palette_column_in": "shelves", "specks": "cloud"}


@dataclass(frozen=True)
class SavedState:
    """Where the user left off."""

    selection: Selection
    settings: Settings
    geometry: str = ""


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{value!r:.30} is not text")
    return value


def _swatch_record(swatch: Swatch) -> Record:
    return {"id": swatch.id, "name": swatch.name, "srgb": swatch.colour.srgb, "alpha": swatch.colour.alpha}


def _swatches(records: list[Record]) -> tuple[Swatch, ...]:
    return tuple(
        Swatch(Colour(each["srgb"], each["alpha"]), _text(each["name"]), _text(each["id"])) for each in records
    )


def encode_contents(contents: LibraryContents) -> Record:
    return {
        "palettes": [
            {"id": each.id, "name": each.name, "swatches": list(map(_swatch_record, each.swatches))}
            for each in contents.palettes
        ],
        "recent": list(map(_swatch_record, contents.recent)),
    }


def decode_contents(record: Record) -> LibraryContents:
    palettes = [
        Palette(_text(each["name"]), _swatches(each["swatches"]), _text(each["id"])) for each in record["palettes"]
    ]
    return LibraryContents(tuple(palettes) or LibraryContents().palettes, _swatches(record["recent"]))


def encode_saved_state(saved_state: SavedState) -> Record:
    model = saved_state.selection.model
    return {
        "colour": {
            "model": model.absolute.key,
            "relative_to": model.relative_to.key if model.relative_to else None,
            "coordinates": saved_state.selection.coordinates,
            "alpha": saved_state.selection.alpha,
        },
        "settings": {_STORED_AS.get(name, name): value for name, value in asdict(saved_state.settings).items()},
        "geometry": saved_state.geometry,
    }


def decode_saved_state(record: Record) -> SavedState:
    colour = record["colour"]
    model = RGB if colour["model"] == RGB.key else find_model(colour["model"])
    checked = Colour(colour["coordinates"], colour["alpha"])
    selection = Selection(
        model.relative(colour["relative_to"]) if colour["relative_to"] else model, checked.srgb, checked.alpha
    )
    return SavedState(selection, _settings(record["settings"]), _text(record["geometry"]))


def _settings(record: Record) -> Settings:
    """A setting that is missing or not understood takes its default, and spoils no other."""
    allowed = allowed_values()
    values: Record = {}
    for field in fields(Settings):
        value: Any = record.get(_STORED_AS.get(field.name, field.name))
        value = tuple(value) if isinstance(value, list) else value
        if type(value) is type(field.default) and _fits(value, allowed.get(field.name)):
            values[field.name] = value
    if not FEWEST_COMPARED <= len(values.get("compared", ())) <= MOST_COMPARED:
        values.pop("compared", None)
    if len(values.get("paired", ())) != 2:
        values.pop("paired", None)
    try:
        _ = Settings(**values).background_colour
    except (ValueError, TypeError):
        del values["background"]
    return Settings(**values)


def _fits(value: Any, choices: Choices[Any] | None) -> bool:
    members = value if isinstance(value, tuple) else (value,)
    return all(isinstance(each, str | int | float) and (choices is None or each in choices) for each in members)
