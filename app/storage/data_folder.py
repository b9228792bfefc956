"""Where everything is stored."""

from pathlib import Path

from PySide6.QtCore import QStandardPaths


def data_folder() -> Path:
    return Path(QStandardPaths.writableLocation(QStandardPaths.StandardLocation.GenericDataLocation)) / "huewright"
