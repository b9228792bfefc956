"""Where everything is stored."""

import os
from pathlib import Path

from PySide6.QtCore import QStandardPaths


def data_folder() -> Path:
    # Windows and macOS have no variable of their own that moves it.
    if named := os.environ.get("HUEWRIGHT_DATA_FOLDER"):
        return Path(named).absolute()
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)) / "huewright"
