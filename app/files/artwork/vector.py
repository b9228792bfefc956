"""An SVG as artwork."""

import gzip
from collections.abc import Mapping, Sequence
from pathlib import Path

import numpy as np

from app.files import pictures
from app.files.artwork.base import Artwork, Move, Outcome
from app.files.pictures import svg
from app.files.pictures.stored import Refusal, Stored
from app.files.writing import write_file
from colourmodels.core.arrays import Array
from colourmodels.core.colour import Colour
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.core.progress import Progress, unwatched
from colourmodels.core.threads import in_order
from colourmodels.formats.common.errors import ErrorsAt
from colourmodels.formats.svg_recolouring import BLACK, SvgColours
from colourmodels.images.artwork.areas import measure_areas, spread_out
from colourmodels.images.artwork.drafts import DRAFT_SIDE, draft_of
from colourmodels.images.artwork.shades import fitted
from colourmodels.images.picture import Picture

MOST_COLOURS = 2000
# Every three layers cost a drawing. Beyond this many, like colours share a layer, which only the draft can tell.
_MOST_LAYERS = 24
_PRIMARIES = (Colour((1, 0, 0)), Colour((0, 1, 0)), Colour((0, 0, 1)))
_NO_LIGHT = Colour((0, 0, 0))


def _srgb_of(codes: Sequence[str]) -> Array:
    srgb: Array = np.array([list(bytes.fromhex(code[1:])) for code in codes]).reshape(-1, 3) / 255
    return srgb


class VectorArtwork(Artwork):
    def __init__(self, path: Path, name: str, data: bytes, progress: Progress) -> None:
        self.path = path
        self.name = name
        self.kinds = {"svg": "SVG", "png": "PNG"}
        stored = self._draw_file(data, DRAFT_SIDE, progress)
        self.warnings = tuple(stored.tags.notes)
        with ErrorsAt(f"cannot read {name}"):
            self._file = SvgColours(svg.unpack(data))
        codes = list(self._file.codes)
        if len(codes) > MOST_COLOURS:
            raise ValueError(f"{name} has {len(codes):,} colours, and up to {MOST_COLOURS:,} can be changed")
        srgb = _srgb_of(codes)
        leaders = spread_out(srgb, _MOST_LAYERS, [0]) if codes else []
        layer_of = [int(np.linalg.norm(srgb[leaders] - row, axis=1).argmin()) for row in srgb]
        weights = self._draw_layers(dict(zip(codes, layer_of, strict=True)), len(leaders), progress)
        # A default counts only if something is drawn in it.
        by_default = weights[..., len(leaders) :]
        self._defaults = [name for at, name in enumerate(self._file.defaults) if by_default[..., at].any()]
        if self._defaults and BLACK not in codes:
            codes.append(BLACK)
        if not codes:
            raise ValueError(f"{name} has no colours of its own to change")
        layers = np.array(leaders + [codes.index(BLACK) if self._defaults else 0] * by_default.shape[2])
        self.draft = draft_of(stored.samples, weights, layers)
        amounts = self.draft.amounts
        shares = np.zeros(len(codes))
        shares[: len(layer_of)] = [amounts[layer] / layer_of.count(layer) for layer in layer_of]
        np.add.at(shares, layers[len(leaders) :], amounts[len(leaders) :])
        self.areas = measure_areas(_srgb_of(codes), shares, self.draft.places)

    def _draw_file(self, data: bytes, longest_side: int | None, progress: Progress) -> Stored:
        try:
            return svg.read(data, progress, longest_side)
        except Refusal as refusal:
            raise ValueError(f"{self.name} {refusal}") from None

    def _draw_layers(self, layer_of: Mapping[str, int], written: int, progress: Progress) -> Array:
        """Return how much of each layer every pixel has. Each drawing paints three in red, green and blue."""
        count = written + len(self._file.defaults)

        def draw_three(first: int) -> Array:
            lit = dict(enumerate(_PRIMARIES, first))
            data = self._file.recolour(
                {code: lit.get(layer, _NO_LIGHT) for code, layer in layer_of.items()},
                {name: lit.get(layer, _NO_LIGHT) for layer, name in enumerate(self._file.defaults, written)},
            )
            samples = self._draw_file(data, DRAFT_SIDE, lambda _: progress(first / (count + 1))).samples
            return np.where(samples[..., 3:] > 0, samples[..., :3], 0)

        drawings = list(in_order(draw_three, range(0, max(count, 1), 3)))
        if self._file.has_pictures or self._file.has_filters:
            # What is drawn with every colour black belongs to no layer.
            unlit = draw_three(count)
            drawings = [drawing - np.minimum(drawing, unlit) for drawing in drawings]
        return np.dstack(drawings)[..., :count]

    def _changes(self, colours: Sequence[Colour]) -> dict[str, Colour]:
        pairs = zip(self.areas.codes, colours, strict=True)
        return {code: colour for code, colour in pairs if to_hex(colour) != code}

    def recoloured(self, colours: Sequence[Colour]) -> bytes:
        changes = self._changes(colours)
        return self._file.recolour(changes, {name: changes[BLACK] for name in self._defaults if BLACK in changes})

    def draw(self, colours: Sequence[Colour], longest_side: int, progress: Progress = unwatched) -> Array:
        return self._draw_file(self.recoloured(colours), longest_side, progress).samples

    def recolour_draft(self, colours: Sequence[Colour]) -> Array:
        return self.draft.mix(fitted(colours) - self.areas.srgb)

    def save(self, colours: Sequence[Colour], target: Path, progress: Progress = unwatched) -> list[str]:
        data = self.recoloured(colours)
        warnings = self._file.describe_risks(self._changes(colours))
        suffix = target.suffix.lower()
        if suffix in (".svg", ".svgz"):
            write_file(target, gzip.compress(data) if suffix == ".svgz" else data)
            return warnings
        samples = self._draw_file(data, None, progress).samples
        pictures.save(Picture(samples, bool(samples[..., 3].min() == 255)), target, progress)
        return [*warnings, *self.warnings]

    def save_moved(self, moves: Sequence[Move], target: Path, progress: Progress = unwatched) -> Outcome:
        made = [(source, new) for source, new in moves if to_hex(source) in self.areas.codes]
        changes = {to_hex(source): new for source, new in made}
        colours = [changes.get(code, own) for code, own in zip(self.areas.codes, self.areas.colours, strict=True)]
        return Outcome(made, self._describe_missing(moves, made) + self.save(colours, target, progress))
