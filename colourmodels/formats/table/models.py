"""Reading and writing a table's cells in a colour model other than RGB."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass

from colourmodels.core.colour import Colour
from colourmodels.formats.common.edits import Edit, Span
from colourmodels.formats.spelling.channels import HSL, HSV, LAB, LCH, OKLAB, OKLCH, Channels, number_in
from colourmodels.formats.table.model_columns import ModelColumns

_OK_VERSIONS = {LAB: OKLAB, LCH: OKLCH}


def _words(run: ModelColumns, cells: Sequence[str]) -> list[str]:
    return [cells[index] if index < len(cells) else "" for index in run.columns]


@dataclass(frozen=True)
class ModelCells:
    run: ModelColumns
    channels: Channels
    doubt: str

    @staticmethod
    def of(run: ModelColumns, rows: Sequence[Sequence[str]]) -> "ModelCells":
        """Work out the scale of a model's columns from all the rows together."""
        sound = []
        firsts = []
        for cells in rows:
            words = _words(run, cells)
            with suppress(ValueError):
                numbers = [number_in(word) for word in words]
                firsts.append(numbers[0])
                sound.append(words)
        model = run.model
        starts_under_one = 0 < max(firsts, default=0) <= 1
        doubt = ""
        if model in _OK_VERSIONS and starts_under_one and not run.is_named:
            model = _OK_VERSIONS[model]
            doubt = "No lightness is above 1, so these were read as Oklab's, not CIE's"
        elif model in (HSL, HSV) and starts_under_one:
            doubt = "No hue is above 1, but they were read as degrees"
        elif model in _OK_VERSIONS and run.other_white:
            doubt = f"The heading names the white {run.other_white}, but these were read with D50"
        return ModelCells(run, Channels.fitting(model, sound), doubt)

    def is_filled(self, cells: Sequence[str]) -> bool:
        return any(word.strip("-") for word in _words(self.run, cells))

    def colour(self, cells: Sequence[str]) -> Colour:
        return self.channels.colour(_words(self.run, cells))

    def recolour(self, text: str, spans: Sequence[Span], new: Colour, has_decimal_commas: bool) -> list[Edit]:
        own = [spans[index] for index in self.run.columns]
        words = self.channels.words(new, [text[slice(*span)] for span in own])
        return [
            Edit(*span, word.replace(".", ",") if has_decimal_commas else word)
            for span, word in zip(own, words, strict=True)
        ]
