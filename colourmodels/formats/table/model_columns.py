"""The columns of a table whose headings name a colour model other than RGB, such as C, M, Y and K."""

import re
from dataclasses import dataclass

from colourmodels.formats.spelling.channels import BY_NAME, MODELS, RGB, Model

_OTHER_WHITE = re.compile(r"\bd(?:55|65|75)\b")


@dataclass(frozen=True)
class ModelColumns:
    model: Model
    columns: tuple[int, ...]
    is_named: bool
    """Whether the headings name the model as well as the channels."""
    other_white: str
    """A white that the headings name, if it is not D50."""


def _split_heading(cell: str) -> tuple[Model | None, str]:
    """Split a heading into any model that it names and the rest. `LAB_L`, `L*` and `Cyan (%)` are all headings."""
    word = re.sub(r"[(\[].*|d[0-9]{2}|[^a-z]", "", cell[:60].lower())
    names = (name for name in BY_NAME if word.startswith(name) and word != name)
    # `HSLA` could be a model, or a model and a channel; the shorter name leaves a channel.
    name = min(names, key=len, default="")
    return BY_NAME.get(name), word.removeprefix(name) if name else word.removeprefix("cie")


def _find_among(cells: list[str], headings: dict[int, tuple[Model | None, str]], model: Model) -> ModelColumns | None:
    """The model's columns, if these headings name all its channels."""
    words = {word: index for index, (named, word) in reversed(headings.items()) if named in (None, model)}
    columns = tuple(next((words[name] for name in names if name in words), -1) for names in model.channels)
    if -1 in columns:
        return None
    white = _OTHER_WHITE.search(" ".join(cells[index] for index in columns).lower().replace("_", " "))
    is_named = any(headings[index][0] for index in columns)
    return ModelColumns(model, columns, is_named, white[0].upper() if white else "")


def find_model_columns(cells: list[str]) -> list[ModelColumns]:
    """Find each model's columns among the headings, the most trustworthy model first.

    Models share letters, so columns that stand together in order are claimed before scattered ones.
    """
    free = {index: _split_heading(cell) for index, cell in enumerate(cells)}
    found: list[ModelColumns] = []

    def take(run: ModelColumns) -> None:
        found.append(run)
        for index in run.columns:
            del free[index]

    for start in range(len(cells)):
        for model in MODELS:
            together = tuple(range(start, start + len(model.channels)))
            run = _find_among(cells, {index: free[index] for index in together if index in free}, model)
            if run and run.columns == together:
                take(run)
    for model in MODELS:
        if run := _find_among(cells, free, model):
            take(run)
    return sorted((run for run in found if run.model is not RGB), key=lambda run: MODELS.index(run.model))
