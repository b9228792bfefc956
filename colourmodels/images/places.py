"""Where in a picture each colour of its palette is best seen."""

import numpy as np

from colourmodels.core.arrays import Array
from colourmodels.core.progress import Progress
from colourmodels.images.colour_counts import codes_of
from colourmodels.images.colour_points import distances_between, points_of
from colourmodels.images.picture import Picture, Region, eight_bits

_CELLS = 48
_WIDE_SAMPLES = 2048


def places_of(picture: Picture, srgb: Array, progress: Progress) -> list[tuple[int, int]]:
    """Return an (x, y) for each row of sRGB: the best pixel in the cell of the picture that is most like it."""
    count = len(srgb)
    side = -(-max(picture.whole[2:]) // _CELLS)
    wide: Array = (np.abs(srgb - 0.5) > 0.5).max(axis=1)
    # For each pool of 8 x 8 x 8 codes: its nearest colour, and how like that colour it is.
    pools = (np.indices((32, 32, 32)).reshape(3, -1).T * 8 + 3.5) / 255
    own = np.where(wide, -1, srgb * 255 // 8 @ [1024, 32, 1]).astype(np.intp)
    pools[own[~wide]] = srgb[~wide]
    owner, likeness = _nearest(pools, srgb)
    scores = np.zeros(count * _CELLS**2)
    for region in picture.regions(progress, 1 << 18):
        pixels = eight_bits(picture.pixels[region.slices])
        pool = (
            (pixels[..., 0] >> 3).astype(np.intp) << 10
            | (pixels[..., 1] >> 3).astype(np.intp) << 5
            | pixels[..., 2] >> 3
        ).ravel()
        owners = owner.take(pool)
        votes = likeness.take(pool)
        at, colours = picture.wide_pixels(region)
        if len(at):
            # These have no pool, so a sample of them stands for the rest.
            step = len(at) // _WIDE_SAMPLES | 1
            votes[at] = 0
            owners[at[::step]], votes[at[::step]] = _nearest(colours[::step], srgb)
            votes[at[::step]] *= step
        rows, columns = (np.arange(span.start, span.stop) // side for span in region.slices)
        cells = (rows[:, None] * _CELLS + columns).ravel()
        scores += np.bincount(owners * _CELLS**2 + cells, votes * pixels[..., 3].ravel(), len(scores))

    places = []
    # Neighbours count a little, which favours the middle of an area over its edge.
    padded = np.pad(scores.reshape(count, _CELLS, _CELLS), ((0, 0), (1, 1), (1, 1)))
    around = sum(padded[:, y : y + _CELLS, x : x + _CELLS] for y in range(3) for x in range(3))
    for index, ranks in enumerate(padded[:, 1:-1, 1:-1] * around):
        row, column = divmod(int(ranks.argmax()), _CELLS)
        cell = Region(column * side, row * side, side, side).grown(0, picture.whole)
        if wide[index]:
            exact = None if ranks.any() else _find_wide(picture, srgb[index])
        else:
            # Colours that share a pool cannot be told apart by it.
            exact = _find(picture, srgb[index]) if np.count_nonzero(own == own[index]) > 1 else None
        places.append(exact or _best_pixel(picture, cell, srgb[index]))
    return places


def _nearest(colours: Array, palette: Array) -> tuple[Array, Array]:
    """Return for each colour the index of the nearest in the palette, and their likeness from 0 to 1."""
    distances = distances_between(points_of(colours.astype(np.float32)), points_of(palette.astype(np.float32)))
    return distances.argmin(axis=0), 1 / (1 + distances.min(axis=0) ** 4 / 256)


def _place(region: Region, index: int) -> tuple[int, int]:
    row, column = divmod(index, region.width)
    return region.left + column, region.top + row


def _find(picture: Picture, srgb: Array) -> tuple[int, int] | None:
    code = np.rint(srgb * 255) @ [1, 1 << 8, 1 << 16]
    for region in picture.regions():
        pixels = picture.pixels[region.slices]
        if (matches := (codes_of(pixels) == code) & (pixels[..., 3].ravel() > 0)).any():
            matches[picture.wide_pixels(region)[0]] = False
            if matches.any():
                return _place(region, int(matches.argmax()))
    return None


def _find_wide(picture: Picture, srgb: Array) -> tuple[int, int] | None:
    least = np.inf
    place = None
    for region in picture.regions():
        at, colours = picture.wide_pixels(region)
        errors = np.abs(colours - srgb).sum(axis=1) + (picture.pixels[region.slices][..., 3].ravel()[at] == 0)
        if errors.min(initial=np.inf) < least:
            least = errors.min()
            place = _place(region, int(at[errors.argmin()]))
    return place


def _best_pixel(picture: Picture, cell: Region, srgb: Array) -> tuple[int, int]:
    pixels = eight_bits(picture.pixels[cell.slices])
    codes = pixels[..., :3].reshape(-1, 3).astype(np.float64)
    (at, colours) = picture.wide_pixels(cell)
    codes[at] = colours * 255
    y, x = np.indices(pixels.shape[:2])
    from_middle = np.hypot(x - cell.width / 2, y - cell.height / 2) / (cell.width + cell.height)
    error = np.abs(codes - srgb * 255).sum(axis=1) + (from_middle + 1000 * (pixels[..., 3] == 0)).ravel()
    return _place(cell, int(error.argmin()))
