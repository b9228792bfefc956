"""A gradient's recipe as plain data. A bad record raises KeyError, TypeError or ValueError."""

from dataclasses import asdict

from colourmodels.design.gradients.design import RGB_SPACES, Blending, Place, Shape
from colourmodels.palettes.palette import GradientRecipe
from colourmodels.palettes.recipe_records import Record, checked_text
from colourmodels.spaces import model as find_model


def gradient_record(recipe: GradientRecipe) -> Record:
    return {
        "places": {key: [place.position, place.midpoint] for key, place in recipe.places},
        "blending": asdict(recipe.blending),
        "shape": asdict(recipe.shape),
    }


def _pair_of(numbers: list[float]) -> tuple[float, float]:
    first, second = map(float, numbers)
    return first, second


def _blending_of(record: Record) -> Blending:
    space = checked_text(record["space"])
    return Blending(
        space=space if space in RGB_SPACES else find_model(space).key,
        route=record["route"],
        relative=bool(record["relative"]),
        easing=record["easing"],
    )


def _shape_of(record: Record) -> Shape:
    return Shape(
        kind=record["kind"],
        angle=float(record["angle"]),
        corner=record["corner"],
        start=float(record["start"]),
        centre=_pair_of(record["centre"]),
        circle=bool(record["circle"]),
        extent=record["extent"],
        radii=_pair_of(record["radii"]) if record["radii"] else None,
    )


def gradient_from_record(record: Record) -> GradientRecipe:
    places = tuple((checked_text(key), Place(*_pair_of(pair))) for key, pair in dict(record["places"]).items())
    return GradientRecipe(places, _blending_of(record["blending"]), _shape_of(record["shape"]))
