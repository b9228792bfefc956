"""Colours that are faint on the page, where names cannot tell whether anything is written in them."""

from collections.abc import Sequence

from colourmodels.measures.contrast import LARGE_TEXT_RATIO
from colourmodels.palettes.modes import DARK, parts_of
from colourmodels.palettes.palette import Swatch
from colourmodels.systems import vocabulary
from colourmodels.systems.grounds import Grounds
from colourmodels.systems.pairs import Pair
from colourmodels.systems.signals import terminal_sets
from colourmodels.systems.uses import Kind, Use, uses_of

# Fills that are commonly borrowed for links, icons and messages. `secondary` and `accent` are often faint on purpose.
_BORROWED = frozenset({"primary", "brand", "link", "danger", "destructive", "error"})


def _page_beside(use: Use, grounds: Grounds) -> Use | None:
    is_plain = use.kind in (Kind.PLAIN, Kind.COLOUR) and grounds.named(use.scope, use.words) is use
    if not is_plain or use.stem[-1] not in _BORROWED or not vocabulary.EXEMPT.isdisjoint(use.stem):
        return None
    return grounds.page_at(use.scope, use.stem[:-1])


def notes_in(swatches: Sequence[Swatch], mode: str, pairs: Sequence[Pair]) -> list[Pair]:
    """Return the colours with less contrast on the page than WCAG asks of anything.

    `swatches` and `pairs` are those of the mode. A colour that is already the text of a pair is left out.
    """
    uses = uses_of(swatches)
    grounds = Grounds(uses, is_dark=DARK in parts_of(mode))
    judged = {pair.text.id for pair in pairs}
    placed = [(use, _page_beside(use, grounds)) for use in uses]
    placed += [(use, grounds.page_of(use)) for members in terminal_sets(uses) for use in members]
    notes = [
        Pair(
            text=use.swatch,
            on=page.swatch,
            mode=mode,
            needs=LARGE_TEXT_RATIO,
            ratio=grounds.ratio(use, page),
            ground=grounds.seen(page),
        )
        for use, page in placed
        if page is not None and use.swatch.id not in judged
    ]
    return [note for note in notes if not note.passes]
