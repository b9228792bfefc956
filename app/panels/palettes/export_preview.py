"""What an export will hold: its text, its picture, or for a binary file the colours that come back from it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from PySide6.QtCore import Qt
from PySide6.QtGui import QFontDatabase, QImage, QPixmap
from PySide6.QtWidgets import QPlainTextEdit, QStackedWidget

from app.files.palettes import ExportOptions, exported
from colourmodels.formats.read_write import read_palette, writer_for
from colourmodels.formats.saving.inks import swatches_on
from colourmodels.formats.syntax import archive
from colourmodels.frameworks.drop_ins import DROP_INS
from colourmodels.palettes.palette import Palette, Swatch
from colourmodels.profiles.press import Press
from widgets.controls.labels import label
from widgets.controls.layouts import PAD, column, scrolling
from widgets.palette.grid import SwatchGrid

_MOST_CHARACTERS_SHOWN = 200_000
_PICTURE_WIDTH = 640
_TEXT_PAGE, _SWATCHES_PAGE, _PICTURE_PAGE = range(3)


@dataclass(frozen=True)
class Preview:
    text: str = ""
    swatches: Sequence[Swatch] = ()
    picture: QImage | None = None
    warnings: Sequence[str] = ()


def build_preview(palette: Palette, options: ExportOptions, press: Press | None) -> Preview:
    """Export a palette in memory and return what to show, with inks as they print on `press`. Safe on a worker."""
    data, warnings = exported(palette, options)
    if options.format not in ("png", *DROP_INS) and writer_for(options.format).is_binary:
        return Preview(swatches=swatches_on(read_palette(data)[0].swatches, press), warnings=warnings)
    if options.format in ("png", "svg"):
        picture = QImage.fromData(
            data if options.format == "png" else exported(palette, replace(options, format="png"))[0]
        )
        picture = picture.scaledToWidth(
            min(2 * _PICTURE_WIDTH, picture.width()), Qt.TransformationMode.SmoothTransformation
        )
        return Preview(data.decode() if options.format == "svg" else "", picture=picture, warnings=warnings)
    if not data.startswith(b"PK"):
        return Preview(data.decode("utf-8-sig"), warnings=warnings)
    form = "<!-- {} -->\n{}" if options.format != "xcode" else "// {}\n{}"
    parts = (
        form.format(path, content.decode()) for path, content in archive.unpack(data).items() if b"color" in content
    )
    return Preview("\n".join(parts), warnings=warnings)


class PreviewPane(QStackedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.text = QPlainTextEdit(readOnly=True, lineWrapMode=QPlainTextEdit.LineWrapMode.NoWrap, tabChangesFocus=True)
        self.text.setAccessibleName("Preview")
        self.text.setFont(QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont))
        self.grid = SwatchGrid("Preview", most_rows=500)
        self._picture = label()
        self._picture.setAccessibleName("Preview of the sheet")
        self._picture.setAlignment(Qt.AlignmentFlag.AlignHCenter | Qt.AlignmentFlag.AlignTop)
        heading = label("This format is not text. These are the colours that a program will find in it.", "muted")
        for page in (self.text, scrolling(column(heading, self.grid, None)), scrolling(column(self._picture, pad=PAD))):
            self.addWidget(page)

    def show_preview(self, preview: Preview) -> None:
        text = preview.text[:_MOST_CHARACTERS_SHOWN]
        if len(preview.text) > _MOST_CHARACTERS_SHOWN:
            text += "\n\n… and more, which Copy and Save include."
        self.text.setPlainText(text)
        self.grid.show_swatches(preview.swatches)
        if preview.picture is not None:
            pixmap = QPixmap.fromImage(preview.picture)
            pixmap.setDevicePixelRatio(max(1, pixmap.width() / _PICTURE_WIDTH))
            self._picture.setPixmap(pixmap)
            self.setCurrentIndex(_PICTURE_PAGE)
        else:
            self.setCurrentIndex(_SWATCHES_PAGE if preview.swatches else _TEXT_PAGE)
