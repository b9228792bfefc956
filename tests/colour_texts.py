"""Seeded lines of colour text, of every kind that a pipe may bring."""

import random

_ODD = (
    *("tomato", "transparent", "white", "#000", "red, #00f, 1 0 0", "", "  ", "rgb(300 0 0)", "oklch(1 0.2 30)"),
    *("1 0 0", "rgb(1, 0, 1)", "13839425", "oklch(62 0.1 250)", "nope", "#12", "rgb(1 2)", "red, #12", "blå"),
)


def mixed_lines(count, seed=0):
    """Bad, blank and ambiguous lines among them; colours outside sRGB, with alpha, and given as inks."""
    dice = random.Random(seed)
    whole = dice.randrange

    def upto(most, least=0):
        return round(dice.uniform(least, most), dice.choice((1, 2, 3)))

    kinds = (
        lambda: f"#{whole(1 << 24):06x}",
        lambda: f"#{whole(1 << 32):08X}",
        lambda: "#" + f"{whole(256):02x}" * 3,
        lambda: f"rgb({whole(256)}, {whole(256)}, {whole(256)})",
        lambda: f"hsl({upto(360)} {upto(100)}% {upto(100)}% / {upto(1)})",
        lambda: f"oklch({upto(1)} {upto(0.4)} {upto(360)})",
        lambda: f"color(srgb {upto(1.3, -0.3)} {upto(1.3, -0.3)} {upto(1.3, -0.3)})",
        lambda: f"color(rec2020 {upto(1)} {upto(1)} {upto(1)} / 50%)",
        lambda: f"cmyk({whole(101)}%, {whole(101)}%, {whole(101)}%, {whole(40)}%)",
        lambda: dice.choice(_ODD),
    )
    return [*(dice.choice(kinds)() for _ in range(count)), *_ODD]
