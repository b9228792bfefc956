"""What a gradient's page says about the gradient on show."""

from colourmodels.core.colour import in_gamut
from colourmodels.design.gradients.checks import unseen_colours, worst_contrast
from colourmodels.design.gradients.design import Design
from colourmodels.measures.contrast import LARGE_TEXT_RATIO, TEXT_RATIO, short_ratio
from widgets.drawing.gradient_tables import is_opaque
from widgets.palette.figures import short_value

CONTRAST_TIP = (
    f"The lowest contrast anywhere on the gradient. WCAG asks for {TEXT_RATIO:g}:1, "
    f"or {LARGE_TEXT_RATIO:g}:1 for large text"
)


def _judge(ratio: float) -> str:
    figure = f"{short_ratio(ratio)}:1"
    if ratio >= TEXT_RATIO:
        return f"passes ({figure})"
    return f"must be large ({figure})" if ratio >= LARGE_TEXT_RATIO else f"fails ({figure})"


def describe_contrast(design: Design) -> str:
    worst = worst_contrast(design)
    where = "At worst" if is_opaque(design) else "On a white page"
    return f"{where}, white text {_judge(worst.white)} and black {_judge(worst.black)}."


def describe_surprises(design: Design) -> str:
    """Say why the preview lacks some of the stops' colours, if it does."""
    sentences = []
    if unseen := unseen_colours(design):
        value = short_value(unseen[0])
        sentences.append(f"As in CSS, a fully clear stop's colour never shows. Give {value} some opacity to see it.")
    if not all(map(in_gamut, design.colours)):
        sentences.append("Colours outside sRGB are shown and copied as their fallbacks.")
    return " ".join(sentences)
