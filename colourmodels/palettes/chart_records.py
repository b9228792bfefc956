"""Heat-map scales and charts' recipes as plain data. A bad record raises KeyError, TypeError or ValueError."""

from colourmodels.core.colour import Colour
from colourmodels.design.ramps.recipe import Ramp, RampRecipe
from colourmodels.palettes.palette import ChartRecipe, StepEdit
from colourmodels.palettes.recipe_records import Record, checked_text


def _to_numbers(colour: Colour) -> list[float]:
    return [*colour.srgb, colour.alpha]


def _from_numbers(numbers: list[float]) -> Colour:
    r, g, b, alpha = numbers
    return Colour((r, g, b), alpha)


def ramp_record(ramp: Ramp) -> Record:
    recipe = ramp.recipe
    return {
        "keys": list(map(_to_numbers, recipe.keys)),
        "diverging": recipe.diverging,
        "reverse": recipe.reverse,
        "gamut": recipe.gamut,
        "sequential_keys": list(map(_to_numbers, recipe.sequential_keys)),
        "sequential_reverse": recipe.sequential_reverse,
        "steps": list(map(_to_numbers, ramp.colours)),
        "notes": ramp.notes,
        "summary": ramp.summary,
    }


def ramp_from_record(record: Record) -> Ramp:
    colours = tuple(map(_from_numbers, record["steps"]))
    recipe = RampRecipe(
        keys=tuple(map(_from_numbers, record["keys"])),
        count=len(colours),
        diverging=bool(record["diverging"]),
        reverse=bool(record["reverse"]),
        gamut=checked_text(record["gamut"]),
        sequential_keys=tuple(map(_from_numbers, record.get("sequential_keys", ()))),
        sequential_reverse=bool(record.get("sequential_reverse")),
    )
    return Ramp(recipe, colours, tuple(map(checked_text, record["notes"])), checked_text(record.get("summary", "")))


def step_edit_record(edit: StepEdit) -> Record:
    return {"share": edit.share, "colour": edit.colour and _to_numbers(edit.colour), "name": edit.name}


def step_edit_from_record(record: Record) -> StepEdit:
    if not 0 <= record["share"] <= 1:
        raise ValueError("an edited step lies outside its scale")
    return StepEdit(
        share=record["share"],
        colour=None if record["colour"] is None else _from_numbers(record["colour"]),
        name=None if record["name"] is None else checked_text(record["name"]),
    )


def chart_record(chart: ChartRecipe) -> Record:
    return {
        "background": _to_numbers(chart.background),
        "gamut": chart.gamut,
        "seed": chart.seed,
        "unlocked": sorted(map(_to_numbers, chart.unlocked)),
    }


def chart_from_record(record: Record) -> ChartRecipe:
    return ChartRecipe(
        background=_from_numbers(record["background"]),
        gamut=checked_text(record["gamut"]),
        seed=int(record["seed"]),
        unlocked=frozenset(map(_from_numbers, record["unlocked"])),
    )
