"""The ways in which themes say, by names alone, that one colour is used on another.

A pair that its author never meant is worse than one that is missed, since it fails a build for nothing.
"""

from collections.abc import Iterator, Sequence

import numpy as np

from colourmodels.measures.contrast import LARGE_TEXT_RATIO, TEXT_RATIO
from colourmodels.palettes.modes import is_default
from colourmodels.systems import vocabulary
from colourmodels.systems.grounds import TINT, Grounds, outer_stems
from colourmodels.systems.uses import Kind, Use, Words, mentions

# Between the highest and the lowest channel of white, black and the inks that stand in for them.
_NEARLY_GREY = 0.14
_GREYS = frozenset({"grey", "gray", "light", "dark", "white", "black"})
# As a contrast ratio between a fill and its hovered or pressed version.
_MOST_CHANGE_UNDER_POINTER = 2
_MAIN_TEXTS = frozenset({"body", "primary"})


def _may_be_text(use: Use) -> bool:
    if use.kind in (Kind.PLAIN, Kind.GROUND) or use.swatch.colour.alpha == 0 or mentions(use, vocabulary.EXEMPT):
        return False
    if use.kind is Kind.COLOUR:
        # `outline-color` is a line, but `.btn-outline` is a kind of button.
        return not mentions(use, vocabulary.SHAPES) and use.before[-1:] != ("outline",)
    return True


def _targets_of_on(text: Use, grounds: Grounds) -> list[Use]:
    """Find the fills meant by names such as `onPrimary`, `accent.onAccent`, `fgColor-onEmphasis` or `link-on-dark`."""
    if vocabulary.STATES.issuperset(text.after):
        return []
    if text.after == ("emphasis",):
        # It is for `bg-danger-emphasis` as well as `bg-emphasis`.
        kin = grounds.starting(text.scope, text.before)
        return [ground for ground in kin if ground.after[-1:] == text.after]
    unvaried = tuple(word for word in text.after if word != "variant")
    for length in reversed(range(len(text.before) + 1)):
        start = text.before[:length]
        for target in filter(None, (text.after, unvaried)):
            words = start if start[-len(target) :] == target else start + target
            fill = grounds.named(text.scope, words)
            if fill is not None and fill.kind is not Kind.TEXT:
                return [fill]
            if fills := grounds.with_stem(text.scope, words):
                return fills[:1]
    return []


def _is_grey(text: Use) -> bool:
    return bool(np.ptp(text.swatch.colour.srgb) < _NEARLY_GREY)


def _is_meant_for(text: Use, fill: Use, grounds: Grounds) -> bool:
    """Judge by its colour whether `danger-text` is the text on `danger`, rather than red text on the page."""
    page = grounds.page_of(fill)
    if page is None:
        return _is_grey(text) or grounds.ratio(text, fill) >= LARGE_TEXT_RATIO
    return grounds.is_tint(fill, page) or grounds.ratio(text, fill) > grounds.ratio(text, page)


def _bare_fill(text: Use, grounds: Grounds) -> Use | None:
    """Find the `x` of `x-foreground`, `x-text` or `x-content`."""
    fill = grounds.named(text.scope, text.stem)
    if fill is None or fill.kind is Kind.TEXT or text.kind is Kind.COLOUR:
        return None
    # `text-light` is a kind of text, and `acme-contrast` a colour of the theme `acme`.
    is_qualified = text.kind is Kind.COMPANION or not vocabulary.STATES.issuperset(text.after)
    if is_qualified and (not text.before or grounds.page_at(text.scope, text.before)):
        return None
    # `scheme-invert` is another page, `error-inverse` a signal on such a page, and `syntax-content` a kind of token.
    if text.role == "inverse" or not (vocabulary.WRAPPERS | vocabulary.SYNTAX).isdisjoint(text.before[-1:]):
        return None
    return fill


def _is_ambiguous(text: Use, fill: Use, grounds: Grounds) -> bool:
    """Whether the names alone leave it in doubt that the text is used on the fill."""
    if fill.kind is not Kind.GROUND:
        if text.kind is not Kind.TEXT or text.role == "foreground":
            return False
        # White `button-text` can only be for the button, but grey `primary-text` may be the page's main text.
        return not _is_grey(text) or not (vocabulary.TONES | vocabulary.PAGE_TEXTS | _GREYS).isdisjoint(text.stem)
    if fill.after and grounds.page_at(fill.scope, fill.before) is fill:
        return False
    # `text-subtle` and `bg-subtle` may be steps of two separate ladders, and `primary-color` a brand's fill.
    is_step = not (vocabulary.TONES | vocabulary.SURFACES).isdisjoint(text.after)
    return is_step or (text.kind is Kind.COLOUR and not vocabulary.TONES.isdisjoint(text.before[-1:]))


def _own_fills(text: Use, grounds: Grounds) -> list[Use]:
    """Find the fills that share the text's stem."""
    if text.kind is Kind.ON:
        return _targets_of_on(text, grounds)
    fills = grounds.with_stem(text.scope, text.stem)
    if text.kind is Kind.COMPANION and text.role != "inverse":
        fills = []
    if not fills and (bare := _bare_fill(text, grounds)):
        fills = [bare]
    return [fill for fill in fills if not _is_ambiguous(text, fill, grounds) or _is_meant_for(text, fill, grounds)]


def _fills_under_pointer(text: Use, fill: Use, grounds: Grounds) -> Iterator[Use]:
    """Yield the fill's hovered and pressed versions, except in states where the text has a version of its own."""
    for state in vocabulary.POINTED_AT:
        versions = (*text.words, state), (*text.before, state, text.role, *text.after), (*text.stem, state)
        others = (grounds.named(text.scope, words) for words in versions)
        if any(other is not None and other.kind is text.kind for other in others):
            continue
        if fill.kind is Kind.GROUND:
            changed = next(iter(grounds.with_stem(fill.scope, (*fill.stem, state))), None)
        else:
            changed = grounds.named(fill.scope, (*fill.words, state))
        # One that is far from the fill belongs to something else of that tone, such as a solid button.
        if changed is not None and grounds.ratio(changed, fill) < _MOST_CHANGE_UNDER_POINTER:
            yield changed


def _tints(text: Use, grounds: Grounds) -> Iterator[Use]:
    """Yield the tints that a toned text stands on, as `danger-text-emphasis` does on `danger-bg-subtle`."""
    stem = tuple(word for word in text.stem if word not in vocabulary.EMPHASES)
    if text.kind is Kind.TEXT and stem[-1:] and stem[-1] in vocabulary.TONES:
        for tint in vocabulary.TINTS:
            for ground in grounds.with_stem(text.scope, (*stem, tint)):
                if _is_meant_for(text, ground, grounds):
                    yield ground


def _as_page_text(text: Use) -> Use:
    """Read `onSurface` and `onBackground` as the page's text, and leave any other use as it is."""
    if text.kind is Kind.ON and text.after[:1] and text.after[0] in vocabulary.GROUNDS:
        return text._replace(kind=Kind.TEXT, role="text", after=text.after[1:])
    return text


def _find_page(text: Use, grounds: Grounds) -> tuple[Use, Words] | None:
    """Find the nearest page and the words that the text's name adds to it, if all are words for kinds of text."""
    for stem, qualifiers in outer_stems(text.stem):
        names_a_fill = not (vocabulary.TONES | vocabulary.SURFACES).isdisjoint(stem[-1:])
        is_known = (vocabulary.PAGE_TEXTS | vocabulary.TONES).issuperset(qualifiers)
        if is_known and not names_a_fill and (page := grounds.page_at(text.scope, stem)):
            return page, qualifiers
    return None


def _page_grounds(text: Use, grounds: Grounds, has_fill: bool) -> list[Use]:
    """Return the page if the text stands on it, with its surfaces too for the main and the quiet text."""
    text = _as_page_text(text)
    if text.kind not in (Kind.TEXT, Kind.COLOUR) or (found := _find_page(text, grounds)) is None:
        return []
    page, qualifiers = found
    is_lost = grounds.ratio(text, page) < TINT
    # A tone before the role, as in `primary-foreground`, mostly names a fill.
    has_leading_tone = not vocabulary.TONES.intersection(qualifiers).issubset(text.after)
    if has_leading_tone and (text.role != "text" or has_fill or is_lost):
        return []
    if qualifiers and has_fill and is_lost:
        return []
    surfaces = _surfaces(page, grounds)
    if _MAIN_TEXTS.issuperset(qualifiers) and not has_leading_tone:
        return [page, *surfaces]
    if vocabulary.QUIET_TEXTS.issuperset(qualifiers):
        return [page, *surfaces[:1]]
    return [page]


def _surfaces(page: Use, grounds: Grounds) -> list[Use]:
    kin = grounds.starting(page.scope, page.before)
    found = [
        ground
        for ground in kin
        if ground is not page and vocabulary.SURFACES.issuperset(set(ground.after) - set(page.after))
    ]
    # Another theme's suffix, or another fill's colour, rules one out.
    own_words = set(page.after) - {"primary"}
    found = [ground for ground in found if own_words.issubset(ground.after) and grounds.is_tint(ground, page)]
    return sorted(found, key=lambda ground: len(ground.after))


def _editor_ground(text: Use, grounds: Grounds) -> list[Use]:
    """Return the editor's ground if the text is a colour of syntax."""
    if text.kind is not Kind.TEXT or vocabulary.SYNTAX.isdisjoint(text.before[:2]):
        return []
    return grounds.with_stem(text.scope, ("editor",))[:1]


def _outlines(use: Use, grounds: Grounds) -> list[Use]:
    """Return the grounds of an `outline` that has an `onSurface` beside it, and so marks controls.

    A `border` is left alone, since it may as well be decoration.
    """
    if use.kind is not Kind.PLAIN or use.stem[-1:] != ("outline",):
        return []
    start = use.stem[:-1]
    return grounds.with_stem(use.scope, start) if grounds.named(use.scope, (*start, "on", "surface")) else []


def _is_displaced(text: Use, ground: Use, grounds: Grounds) -> bool:
    """Whether a generic text has no version for the ground's mode, where the ground has a text of its own.

    Android's lone `text` is never drawn on the `background` of a dark Compose scheme that has an `onBackground`.
    """
    is_generic = text.kind in (Kind.TEXT, Kind.COLOUR) and _MAIN_TEXTS.union(ground.stem).issuperset(text.stem)
    if not is_generic or not is_default(text.swatch.mode) or is_default(ground.swatch.mode):
        return False
    names = (
        ("on", *ground.words),
        (*ground.before, "on", ground.role, *ground.after),
        (*ground.stem, "foreground"),
    )
    companions = (grounds.named(ground.scope, words) for words in names)
    return any(companion is not None and companion.swatch.mode == ground.swatch.mode for companion in companions)


def _without_copies(uses: Sequence[Use]) -> list[Use]:
    """Drop uses such as `--color-text: var(--text)`, which repeat another's words and colour."""
    kept: dict[object, Use] = {}
    for use in uses:
        key = use.scope, use.kind, use.words, use.swatch.colour
        if key not in kept or (kept[key].swatch.alias and not use.swatch.alias):
            kept[key] = use
    return list(kept.values())


def find_meant(uses: Sequence[Use], grounds: Grounds) -> Iterator[tuple[Use, Use, float]]:
    """Yield each text or outline, what it is used on, and the contrast that it needs there. A pair may come twice."""
    for use in _without_copies(uses):
        for ground in _outlines(use, grounds):
            yield use, ground, LARGE_TEXT_RATIO
        if not _may_be_text(use):
            continue
        fills = _own_fills(use, grounds)
        found = [*fills, *_page_grounds(use, grounds, bool(fills)), *_tints(use, grounds)]
        for fill in fills:
            found.extend(_fills_under_pointer(use, fill, grounds))
        needs = LARGE_TEXT_RATIO if "icon" in use.stem else TEXT_RATIO
        for ground in found or _editor_ground(use, grounds):
            if not _is_displaced(use, ground, grounds):
                yield use, ground, needs
