"""What holds in each of a palette's modes, in time that grows only in step with their number."""

from collections.abc import Iterator, Sequence

from colourmodels.palettes.aliases import shown_in
from colourmodels.palettes.modes import every_mode, fallbacks
from colourmodels.palettes.palette import Swatch


def shown_by_mode(swatches: Sequence[Swatch], showing: str = "") -> Iterator[tuple[str, list[Swatch]]]:
    """Yield each mode with what `shown_in` gives for it. `showing` keeps only the modes that draw on that one."""
    places: dict[str, list[int]] = {}
    for place, swatch in enumerate(swatches):
        places.setdefault(swatch.mode, []).append(place)
    for mode in every_mode(swatches):
        if showing in fallbacks(mode):
            relevant = sorted(place for source in fallbacks(mode) for place in places.get(source, []))
            yield mode, shown_in([swatches[place] for place in relevant], mode)
