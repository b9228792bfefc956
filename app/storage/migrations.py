"""Bringing the records of earlier versions up to the present one."""

from app.storage.records import Record, swatch_of, swatch_record
from colourmodels.palettes.groups import with_groups

_RENAMED_SETTINGS = {"shelves": "palette_column_in"}


def from_version_1(record: Record) -> Record:
    """Palettes gain the groups and steps that their names spell, and one setting gets a plainer name."""
    if "palettes" in record:
        palettes = [
            palette | {"swatches": list(map(swatch_record, with_groups(list(map(swatch_of, palette["swatches"])))))}
            for palette in record["palettes"]
        ]
        return record | {"palettes": palettes}
    return record | {"settings": {_RENAMED_SETTINGS.get(key, key): value for key, value in record["settings"].items()}}
