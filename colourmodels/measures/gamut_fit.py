"""Where a colour fits, in plain words."""

from colourmodels.core.colour import Colour, in_gamut
from colourmodels.core.gamuts import GAMUTS, SRGB, Gamut
from colourmodels.profiles.press import Press


def fit_words(colour: Colour, chosen: Gamut) -> str:
    """Such as "Display P3, not sRGB; will not print". Empty if it is in both sRGB and the chosen gamut."""
    inside = in_gamut(colour, chosen)
    usual = [chosen] * (inside and not isinstance(chosen, Press) and chosen.key not in GAMUTS)
    home = next((each for each in (*GAMUTS.values(), *usual) if in_gamut(colour, each)), None)
    if home is SRGB and inside:
        return ""
    words = "In sRGB" if home is SRGB else f"{home.name}, not sRGB" if home else "Beyond sRGB and Rec. 2020"
    if isinstance(chosen, Press):
        return f"{words}; {'will' if inside else 'will not'} print"
    told = inside or chosen is SRGB or (home is None and chosen.key in GAMUTS)
    return words if told else f"{words}{', not' if home is SRGB else ' or'} {chosen.name}"
