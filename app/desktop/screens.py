"""Pictures of the screens, where the system lets a program take them itself."""

from PySide6.QtGui import QGuiApplication, QImage, QScreen

from app.desktop import screen_access


def grab_screens() -> list[tuple[QScreen, QImage]]:
    """Return each screen with its device pixels. Raises OSError, naming the cause, if none can be read."""
    if cause := screen_access.check_permission():
        raise OSError(cause)
    pictures = [(screen, screen.grabWindow(0).toImage()) for screen in QGuiApplication.screens()]
    if readable := [(screen, image) for screen, image in pictures if not image.isNull()]:
        return readable
    raise OSError("this system does not let programs read the screen")
