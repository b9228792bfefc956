"""A comparison as a labelled image."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QRect, Qt
from PySide6.QtGui import QFont, QImage, QPainter

from colourmodels.core.arrays import Triple
from colourmodels.core.progress import Progress, unwatched
from colourmodels.measures.hue_sweeps import measure_hue_sweeps
from colourmodels.measures.vision import VISIONS
from widgets.compare.grid import arrange, caption_size, paint_caption
from widgets.compare.wording import coordinates_text, describe_sweep, title
from widgets.drawing.painting import steady_figures
from widgets.drawing.theme import Theme, grey
from widgets.views.diagram import Diagram
from widgets.views.picture import SMALLEST, blank_picture
from widgets.views.spec import Kind, Orientation, ViewSpec

_AXES = {
    Kind.WHEEL: "Wheels: hue round, chroma across, lightness up",
    Kind.DISK: "Disks: hue round, lightness outwards",
    Kind.SLICE: "Slices: hue round, chroma outwards",
    Kind.STRIP: "Strips: hue across, chroma up",
}
_SOLID_AXES = "Solids: hue round, chroma outwards, lightness up"


def natural_height(count: int, kind: Kind, width: int) -> int:
    rows = 1 if count <= 3 or (count == 5 and kind is not Kind.STRIP) else 2
    cell = width / math.ceil(count / rows)
    return max(SMALLEST, round(cell * (rows * (0.7 if kind is Kind.STRIP else 1.12) + 0.14)))


def comparison_picture(
    panels: Sequence[tuple[ViewSpec, Triple]],
    width: int,
    height: int | None,
    theme: Theme,
    marker: bool = True,
    progress: Progress = unwatched,
    solid: tuple[float, float] | None = None,
) -> QImage:
    """Draw the panels, each over its caption. With `solid`, which is a turn and a tilt, they are solids."""
    first = panels[0][0]
    height = natural_height(len(panels), first.kind, width) if height is None else height
    image = blank_picture(width, height, theme)
    font = steady_figures(QFont())
    unit = max(4, round(min(math.sqrt(width * height / len(panels)) / 25, height / 16, width / 32)))
    font.setPixelSize(unit)
    notes = [_SOLID_AXES if solid else _AXES[first.kind], first.shading.gamut.name]
    if any(spec.orientation != Orientation() for spec, _ in panels):
        notes.append("hues aligned")
    if first.shading.vision != "normal":
        notes.append(VISIONS[first.shading.vision].lower())
    area = image.rect().adjusted(unit, unit // 2, -unit, -5 * unit // 2)
    boxes = arrange(len(panels), area, caption_size(font), first.kind)
    profiles = measure_hue_sweeps(
        [(spec.shading.model, coordinates) for spec, coordinates in panels], first.shading.gamut
    )
    with QPainter(image) as painter:
        painter.setFont(font)
        for index, (spec, coordinates) in enumerate(panels):
            progress(index / len(panels))
            box = boxes[index][0]
            scale = max(0.5, unit / 14)
            if solid:
                from widgets.solid.camera import Pose
                from widgets.solid.picture import paint_still

                paint_still(painter, spec, coordinates, Pose(*solid), box, theme, scale, marker)
            else:
                diagram = Diagram(spec, box, theme, scale)
                diagram.paint(painter, coordinates)
                if marker:
                    diagram.paint_markers(painter, coordinates)
            model = spec.shading.model
            detail = coordinates_text(model, coordinates)
            paint_caption(painter, boxes[index][1], theme, title(model), detail, describe_sweep(profiles[index]))
        painter.setPen(grey(theme.muted))
        painter.drawText(QRect(0, area.bottom(), width, 2 * unit), Qt.AlignmentFlag.AlignCenter, " · ".join(notes))
    return image
