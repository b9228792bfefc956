"""The columns of a table whose headings name a colour model other than RGB, such as C, M, Y and K."""

import re
from dataclasses import dataclass

from colourmodels.palettes.channels import BY_NAME, MODELS, RGB, Model

_OTHER_WHITE = re.compile(r"\bd(?:55|65|75)\b")


@dataclass(frozen=True)
class ModelColumns:
    model: Model
    columns: range
    is_named: bool
    """Whether the headings name the model as well as the channels."""
    other_white: str
    """A white that the headings name, if it is not D50."""


def _heading(cell: str) -> tuple[Model | None, str]:
    """Any model that it names, and the rest of it: `LAB_L`, `L*` and `Cyan (%)` are all headings."""
    word = re.sub(r"[(\[].*|d[0-9]{2}|[^a-z]", "", cell[:60].lower())
    names = (name for name in BY_NAME if word.startswith(name) and word != name)
    # `HSLA` could be a model, or a model and a channel; the shorter name leaves a channel.
    name = min(names, key=len, default="")
    return BY_NAME.get(name), word.removeprefix(name) if name else word.removeprefix("cie")


def _run_at(cells: list[str], headings: list[tuple[Model | None, str]], start: int) -> ModelColumns | None:
    named = headings[start][0]
    for model in [named] if named in MODELS else MODELS:
        columns = range(start, start + len(model.channels))
        words = [word for _, word in headings[start : columns.stop]]
        if model is RGB or len(words) < len(columns):
            continue
        if all(word in names for word, names in zip(words, model.channels, strict=True)):
            white = _OTHER_WHITE.search(" ".join(cells[start : columns.stop]).lower().replace("_", " "))
            return ModelColumns(model, columns, named is not None, white[0].upper() if white else "")
    return None


def find_model_columns(cells: list[str]) -> list[ModelColumns]:
    """The one to trust comes first."""
    headings = [_heading(cell) for cell in cells]
    found = [run for start in range(len(cells)) if (run := _run_at(cells, headings, start))]
    return sorted(found, key=lambda run: MODELS.index(run.model))
