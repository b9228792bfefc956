"""Plots as picture files."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtGui import QImage
from PySide6.QtWidgets import QApplication, QWidget

from app.files.png import png_bytes
from app.files.writing import write_file
from app.ui.theme import apply_theme
from widgets.controls.layouts import PAD, column, holder
from widgets.drawing.theme import LIGHT


def save_plots(plots: QWidget, path: Path, width: int = 1000, height: int = 640) -> None:
    write_file(path, encode_plots(plots, path, width, height))


def encode_plots(plots: QWidget, path: Path, width: int, height: int) -> bytes:
    """Draw the plots and return them as PNG. Raise ValueError if `path` does not end in .png."""
    if path.suffix.lower() != ".png":
        raise ValueError(f"plots are saved as PNG, so {path} should end in .png")
    apply_theme(LIGHT)
    return png_bytes(draw_plots(plots, width, height))


def draw_plots(plots: QWidget, width: int, height: int) -> QImage:
    sheet = holder(column(plots, pad=PAD), "stage")
    # pyqtgraph lays a plot out only once it is shown.
    sheet.setAttribute(Qt.WidgetAttribute.WA_DontShowOnScreen)
    sheet.resize(width, height)
    sheet.show()
    QApplication.processEvents()
    image = sheet.grab().toImage()
    sheet.close()
    return image
