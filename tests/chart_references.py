"""Chart sets and gradients as coloraide measures them."""

from itertools import combinations, pairwise

from coloraide import Color

# Okabe and Ito, "Color Universal Design", without their black.
OKABE_ITO = ("#e69f00", "#56b4e9", "#009e73", "#f0e442", "#0072b2", "#d55e00", "#cc79a7")


def as_seen(code, vision, clipped=True):
    colour = Color(code).filter(vision, 1, method="machado") if vision else Color(code)
    return (colour.clip("srgb") if clipped else colour).convert("lab-d65")


def least_difference(codes, clipped=True):
    return min(
        first.delta_e(second, method="2000")
        for vision in (None, "protan", "deutan", "tritan")
        for first, second in combinations([as_seen(code, vision, clipped) for code in codes], 2)
    )


def step_sizes(codes):
    return [first.delta_e(second, method="2000") for first, second in pairwise(as_seen(code, None) for code in codes)]


def lightnesses(codes, vision=None):
    """L*, which with no `vision` is also that of a grey copy."""
    return [as_seen(code, vision)["lightness"] for code in codes]
