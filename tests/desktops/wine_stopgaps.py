"""The Wine kit's sitecustomize: ways round what Wine 8 lacks, which Huewright does not need on Windows."""

import _winapi
import importlib.machinery
import sys

# Without it, shutil copies in Python.
del _winapi.CopyFile2
_execute = importlib.machinery.ExtensionFileLoader.exec_module


def _execute_and_calm_qt(loader, module):
    _execute(loader, module)
    if module.__name__ == "PySide6.QtGui":
        # Or Qt asks for WinRT's UISettings, and any program aborts.
        sys.modules[module.__name__].QGuiApplication.setDesktopSettingsAware(False)


importlib.machinery.ExtensionFileLoader.exec_module = _execute_and_calm_qt
