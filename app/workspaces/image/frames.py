"""What each pane draws: a quick draft, and then the exact picture. It runs on a worker.

The draft has every nth pixel. Once changes pause, the exact result is shrunk to the screen's pixels in linear light, or
an SVG is drawn again for just what is in sight. A part whose colours disagree with the first drawing is dropped.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import NamedTuple

from app.files.pictures import Drawing
from colourmodels.core.progress import Progress, part
from colourmodels.images.recolouring import LightnessSwap
from widgets.image.preview import Layer, Preview
from widgets.image.sight import Redrawn, Sight, box_of

_OVERVIEW_SIDE = 500
# Device pixels from one of a draft's samples to the next. A plain picture is cheap enough to sample more finely.
_PLAIN_SPACING = 0.6
_OPERATION_SPACING = 1.1


class Order(NamedTuple):
    """Everything that decides what a pane shows."""

    preview: Preview
    sight: Sight
    drawing: Drawing | None

    @property
    def can_be_redrawn(self) -> bool:
        """Whether it is a vector picture whose operation means the same at any size, as those on colours alone do."""
        operation = self.preview.operation
        counts_pixels = operation is not None and (operation.halo(1) > 0 or isinstance(operation, LightnessSwap))
        return self.drawing is not None and not counts_pixels


class Frame(NamedTuple):
    """A layer of the whole picture, and one of what is in sight unless that is all of it."""

    order: Order
    whole: Layer
    detail: Layer | None
    is_exact: bool
    redrawn: Redrawn | None = None

    def fulfils(self, order: Order) -> bool:
        return self.is_exact and self.order == order


def draft(orders: Mapping[int, Order], shown: Mapping[int, Frame], progress: Progress) -> dict[int, Frame]:
    """Return a quick frame for each pane whose old one will not serve until the exact one is ready."""
    frames = {}
    for index, order in orders.items():
        old = shown.get(index)
        stage = part(progress, index / len(orders), (index + 1) / len(orders))
        if old and old.order == order:
            continue
        if redrawn := _find_redrawn(order, shown):
            frames[index] = _frame_of_redrawn(order, redrawn, old, stage)
        elif not (old and _serves_meanwhile(old, order)):
            frames[index] = _sample(order, old, stage)
    return frames


def finish(orders: Mapping[int, Order], shown: Mapping[int, Frame], progress: Progress) -> dict[int, Frame]:
    """Return the exact frame for each order."""
    frames: dict[int, Frame] = {}
    for number, (index, order) in enumerate(orders.items()):
        old = shown.get(index)
        stage = part(progress, number / len(orders), (number + 1) / len(orders))
        if redrawn := _find_redrawn(order, {**shown, **frames}) or _redraw(order, part(stage, 0, 0)):
            frames[index] = _frame_of_redrawn(order, redrawn, old, stage)
        elif order.sight.zoom < 1:
            frames[index] = _frame(order, order.preview.shrink(order.sight, stage), old, stage)
        else:
            frames[index] = _sample(order, old, stage)._replace(is_exact=True)
    return frames


def _serves_meanwhile(old: Frame, order: Order) -> bool:
    """Return whether only the view has moved, and a draft would look worse than the old frame for the short wait."""
    is_plain_and_small = order.preview.operation is None and order.sight.zoom < 1
    return old.order.preview == order.preview and (old.redrawn is not None or is_plain_and_small)


def _sample(order: Order, old: Frame | None, progress: Progress) -> Frame:
    preview, sight, _ = order
    spacing = _PLAIN_SPACING if preview.operation is None else _OPERATION_SPACING
    stride = max(1, round(spacing / sight.zoom))
    # With a pixel to spare, so that smoothing has neighbours at the edge of the view.
    layer = preview.sample(sight.region.grown(1, preview.picture.whole), stride, sight.zoom, progress)
    return _frame(order, layer, old, progress)._replace(is_exact=sight.zoom >= 1 and not order.can_be_redrawn)


def _find_redrawn(order: Order, frames: Mapping[int, Frame]) -> Redrawn | None:
    """Return a drawing that some pane already has of this sight, so that a slider's drag stays sharp."""
    if not order.can_be_redrawn:
        return None
    for frame in frames.values():
        if frame.redrawn and frame.order.drawing is order.drawing and frame.redrawn.sight == order.sight:
            return frame.redrawn
    return None


def _redraw(order: Order, progress: Progress) -> Redrawn | None:
    """Return None if there is no drawing or it fails, in which case the picture's own pixels are shown."""
    if order.drawing and order.can_be_redrawn:
        with suppress(ValueError, OSError):
            return Redrawn(order.drawing.redraw(order.preview.picture, *order.sight, progress), order.sight)
    return None


def _frame_of_redrawn(order: Order, redrawn: Redrawn, old: Frame | None, progress: Progress) -> Frame:
    layer = replace(order.preview, picture=redrawn.picture).sample(redrawn.picture.whole, 1, 1, progress)
    return _frame(order, layer._replace(box=order.sight.box), old, progress)._replace(redrawn=redrawn)


def _frame(order: Order, layer: Layer, old: Frame | None, progress: Progress) -> Frame:
    """Make an exact frame of a layer, adding one of the whole picture for the moments when the view runs ahead."""
    whole = order.preview.picture.whole
    if layer.box == box_of(whole):
        return Frame(order, layer, None, is_exact=True)
    if old and old.order.preview == order.preview:
        return Frame(order, old.whole, layer, is_exact=True)
    stride = -(-max(whole.width, whole.height) // _OVERVIEW_SIDE)
    return Frame(order, order.preview.sample(whole, stride, 1 / stride, part(progress, 1, 1)), layer, is_exact=True)
