"""A palette and its kept versions as numbered colourways. The window and a board must give each the same number."""

from collections.abc import Sequence
from dataclasses import replace

from colourmodels.notation.writing.notations import write
from colourmodels.palettes.palette import ArtworkChoice, Palette, Swatch


def _codes_of(version: Sequence[Swatch]) -> str:
    return " ".join(write(swatch.colour) for swatch in version)


def own_place(palette: Palette) -> int:
    """Return where the palette's present colours stand among its kept versions, or else the place after the last."""
    own = [swatch.colour for swatch in palette.swatches]
    places = (place for place, version in enumerate(palette.kept) if [swatch.colour for swatch in version] == own)
    return next(places, len(palette.kept))


def name_colourway(place: int) -> str:
    return f"Colourway {place + 1}"


def choice_for_kept(choice: ArtworkChoice, version: Sequence[Swatch]) -> ArtworkChoice:
    variant = dict(choice.kept_variants).get(_codes_of(version), choice.variant)
    return replace(choice, variant=variant, only_fixed=False)


def with_variant(palette: Palette, choice: ArtworkChoice, place: int, variant: int) -> ArtworkChoice:
    """Give the colourway at `place` a variant, and hold all the others to those that they have."""
    own = own_place(palette)
    variants = [choice_for_kept(choice, version).variant for version in palette.kept] + [choice.variant]
    variants[own] = choice.variant
    variants[place] = variant
    return replace(
        choice, variant=variants[own], kept_variants=tuple(zip(map(_codes_of, palette.kept), variants, strict=False))
    )
