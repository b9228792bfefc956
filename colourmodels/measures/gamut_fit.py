"""Where a colour fits, in plain words."""

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamuts import GAMUTS, SRGB, Gamut
from colourmodels.profiles.press import Press


def describe_fit(colour: Colour, chosen: Gamut) -> str:
    """Say which gamuts hold a colour, as in "Display P3, not sRGB; will not print".

    The text is empty if the colour is in both sRGB and the chosen gamut.
    """
    inside = in_gamut(colour, chosen)
    candidates: list[Gamut] = list(GAMUTS.values())
    if inside and not isinstance(chosen, Press) and chosen.key not in GAMUTS:
        candidates.append(chosen)
    home = next((gamut for gamut in candidates if in_gamut(colour, gamut)), None)
    if home is SRGB and inside:
        return ""
    if home is None:
        words = "Beyond sRGB and Rec. 2020"
    elif home is SRGB:
        words = "In sRGB"
    else:
        words = f"{home.name}, not sRGB"
    if isinstance(chosen, Press):
        return f"{words}; {'will' if inside else 'will not'} print"
    if inside or chosen is SRGB or (home is None and chosen.key in GAMUTS):
        return words
    return f"{words}, not {chosen.name}" if home is SRGB else f"{words} or {chosen.name}"
