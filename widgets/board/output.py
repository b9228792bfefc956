"""A board as a PDF or as a picture. Both can be made on a worker."""

from PySide6.QtCore import QBuffer, QIODevice, QMarginsF
from PySide6.QtGui import QImage, QPageLayout, QPageSize, QPainter, QPdfWriter

from colourmodels.core.progress import Progress, unwatched
from widgets.board.contents import Board, pages_of
from widgets.board.painting import PAGE, PagePainter
from widgets.drawing.theme import grey

MOST_PAGES_IN_A_PICTURE = 10
_BETWEEN_PAGES = 2
_DOTS_PER_INCH = 300


def board_pdf(board: Board, progress: Progress = unwatched) -> bytes:
    """Return a PDF/A file, which says that its colours are in sRGB. Raises ValueError as `pages_of` does."""
    pages = pages_of(board)
    buffer = QBuffer()
    buffer.open(QIODevice.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPdfVersion(QPdfWriter.PdfVersion.PdfVersion_A1b)
    writer.setTitle(board.title)
    writer.setCreator("Huewright")
    writer.setResolution(_DOTS_PER_INCH)
    writer.setPageLayout(
        QPageLayout(QPageSize(QPageSize.PageSizeId.A4), QPageLayout.Orientation.Landscape, QMarginsF())
    )
    with QPainter(writer) as painter:
        painter.scale(writer.width() / PAGE.width(), writer.height() / PAGE.height())
        pages_painter = PagePainter(painter, board)
        for number, page in enumerate(pages, 1):
            progress((number - 1) / len(pages))
            if number > 1:
                writer.newPage()
            pages_painter.paint(page, number, len(pages))
    return bytes(buffer.data().data())


def board_picture(board: Board, scale: float = 2, only_first: bool = False, progress: Progress = unwatched) -> QImage:
    """Return the pages one above another. Raises ValueError if there are too many, or as `pages_of` does."""
    pages = pages_of(board)
    drawn = pages[:1] if only_first else pages
    if len(drawn) > MOST_PAGES_IN_A_PICTURE:
        raise ValueError(
            f"a PNG holds up to {MOST_PAGES_IN_A_PICTURE} pages, and this board has {len(pages)}; save a PDF"
        )
    step = PAGE.height() + _BETWEEN_PAGES
    height = len(drawn) * step - _BETWEEN_PAGES
    picture = QImage(round(PAGE.width() * scale), round(height * scale), QImage.Format.Format_RGB32)
    picture.fill(grey(218))
    with QPainter(picture) as painter:
        painter.scale(scale, scale)
        pages_painter = PagePainter(painter, board)
        for number, page in enumerate(drawn, 1):
            progress((number - 1) / len(drawn))
            pages_painter.paint(page, number, len(pages))
            painter.translate(0, step)
    return picture
