"""What colours stand on in one mode of a theme: fills, the page, and what shows through a translucent fill."""

from collections.abc import Iterator, Sequence
from functools import lru_cache

from colourmodels.core.colour import Colour
from colourmodels.measures.contrast import Contrast, over
from colourmodels.systems import vocabulary
from colourmodels.systems.roles import PLAIN
from colourmodels.systems.uses import Kind, Use, Words

# A fill with less contrast than this against the page is a tint of it, on which the page's texts still belong.
TINT = 1.5
_QUALIFIERS = vocabulary.TONES | vocabulary.STATES | vocabulary.PAGE_TEXTS | vocabulary.SURFACES | {"inverse"}


@lru_cache(maxsize=16384)
def ratio_of(text: Colour, ground: Colour) -> float:
    return Contrast.between(text, ground).ratio


def outer_stems(stem: Words) -> Iterator[tuple[Words, Words]]:
    """Yield ever shorter stems, each with the words left out. A last word that may name a theme stays longest."""
    if stem and stem[-1] not in _QUALIFIERS:
        for length in reversed(range(len(stem))):
            yield stem[:length] + stem[-1:], stem[length:-1]
    for length in reversed(range(len(stem) + 1)):
        yield stem[:length], stem[length:]


class Grounds:
    """Looks up the uses of one mode by their words.

    Where two swatches answer to the same words, as with `--color-card: var(--card)`, the source is taken.
    """

    def __init__(self, uses: Sequence[Use], is_dark: bool = False) -> None:
        self._paper = PLAIN["black" if is_dark else "white"]
        self._named: dict[tuple[str, Words], Use] = {}
        self._by_stem: dict[tuple[str, Words], list[Use]] = {}
        self._by_start: dict[tuple[str, Words], list[Use]] = {}
        for use in sorted(uses, key=lambda use: (bool(use.swatch.alias), use.kind is Kind.COLOUR)):
            if self._named.setdefault((use.scope, use.words), use) is use and use.kind is Kind.GROUND:
                self._by_stem.setdefault((use.scope, use.stem), []).append(use)
                self._by_start.setdefault((use.scope, use.before), []).append(use)
        for grounds in self._by_stem.values():
            grounds.sort(key=lambda ground: ground.role == "surface")

    def named(self, scope: str, words: Words) -> Use | None:
        return self._named.get((scope, words)) if words else None

    def with_stem(self, scope: str, stem: Words) -> list[Use]:
        """Return the grounds that have this stem, backgrounds before surfaces."""
        return self._by_stem.get((scope, stem), [])

    def starting(self, scope: str, before: Words) -> list[Use]:
        """Return the grounds that have exactly these words before their role."""
        return self._by_start.get((scope, before), [])

    def page_at(self, scope: str, stem: Words) -> Use | None:
        """Find the page of the names that have this prefix."""
        for name in (("body",), (), *((word,) for word in vocabulary.PAGES)):
            if found := self.with_stem(scope, stem + name):
                return found[0]
        # `bg-primary` can be the first of the backgrounds, which `primary-bg` never is.
        for ground in self.with_stem(scope, (*stem, "primary")):
            has_text = any(self.named(scope, (*stem, role, "primary")) for role in vocabulary.TEXTS)
            if ground.after and has_text:
                return ground
        return None

    def page_of(self, use: Use) -> Use | None:
        """Find the nearest opaque ground that the names put round a colour."""
        # `danger-bg-subtle` does not lie on `danger-bg`, though `brand-` may be the prefix of a whole theme.
        stems = sorted(outer_stems(use.stem), key=lambda outer: not vocabulary.TONES.isdisjoint(outer[0][-1:]))
        for scope in dict.fromkeys((use.scope, "")):
            for stem, left_out in stems:
                if stem == use.stem and scope == use.scope and use.role != "surface":
                    continue
                # A button's fill under the pointer takes the place of its usual one.
                if vocabulary.BUTTONS.intersection(stem) and vocabulary.STATES.issuperset(left_out):
                    continue
                page = self.page_at(scope, stem)
                if page is not None and page is not use and page.swatch.colour.alpha == 1:
                    return page
        return None

    def seen(self, ground: Use) -> Colour:
        """Return a ground as it looks over its page. With no page, it lies on white, or on black in a dark mode."""
        colour = ground.swatch.colour
        if colour.alpha == 1:
            return colour
        page = self.page_of(ground)
        behind = page.swatch.colour if page else self._paper
        return Colour(over(colour, over(behind, self._paper.srgb)))

    def ratio(self, text: Use, ground: Use) -> float:
        return ratio_of(text.swatch.colour, self.seen(ground))

    def is_tint(self, ground: Use, page: Use) -> bool:
        return ratio_of(self.seen(ground), self.seen(page)) < TINT
