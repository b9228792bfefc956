"""What is particular to macOS, against stand-ins that follow Apple's and PyInstaller's documentation."""

import ctypes
import os
import plistlib
import runpy
import subprocess
import sys
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import Mock

import pytest
from PIL import Image
from PySide6.QtWidgets import QApplication

from app import __version__, message_box
from app.desktop import screen_access
from widgets.eyedropper.loupe import Loupe

PACKAGING = Path(__file__).parents[3] / "packaging"


@pytest.fixture
def core_graphics(monkeypatch):
    library = Mock(spec=["CGPreflightScreenCaptureAccess", "CGRequestScreenCaptureAccess"])
    monkeypatch.setattr(screen_access, "sys", SimpleNamespace(platform="darwin"))
    monkeypatch.setattr(screen_access, "ctypes", SimpleNamespace(CDLL=lambda _: library, c_bool=ctypes.c_bool))
    return library


@pytest.mark.parametrize(("allowed", "granted"), [(True, False), (False, True), (False, False)])
def test_the_loupe_opens_only_with_permission(core_graphics, window, qtbot, allowed, granted):
    core_graphics.CGPreflightScreenCaptureAccess.return_value = allowed
    core_graphics.CGRequestScreenCaptureAccess.return_value = granted
    window.pick_from_screen()

    def loupes():
        return [widget for widget in QApplication.topLevelWidgets() if isinstance(widget, Loupe) and widget.isVisible()]

    if allowed or granted:
        qtbot.waitUntil(lambda: bool(loupes()))
        loupes()[0].ended.emit(None)
    else:
        qtbot.waitUntil(lambda: "Privacy & Security > Screen Recording" in window.notices.text.text())
        assert window.isVisible()
        assert not loupes()
    assert core_graphics.CGRequestScreenCaptureAccess.called != allowed


def test_a_permission_that_cannot_be_checked_is_not_assumed(core_graphics):
    del core_graphics.CGPreflightScreenCaptureAccess
    assert "could not be asked" in screen_access.check_permission()


@pytest.mark.parametrize("parent", [1, 500])
def test_an_error_is_shown_in_an_alert_only_when_finder_started_us(huewright, monkeypatch, parent):
    fake_os = SimpleNamespace(getppid=lambda: parent, fstat=Mock(), stat=Mock(), devnull=os.devnull, path=Mock())
    with monkeypatch.context() as patch:
        patch.setattr(message_box, "os", fake_os)
        patch.setattr(sys, "stderr", sys.stderr)
        patch.setattr(sys, "platform", "darwin")
        patch.setattr(subprocess, "run", run := Mock())
        status, _, errors = huewright('./"gone".png')
    message = 'huewright: there is no file ./"gone".png'
    assert status == 1
    assert ([call.args[0][-1] for call in run.call_args_list], errors.strip()) == (
        ([message], "") if parent == 1 else ([], message)
    )


def test_install_desktop_points_to_the_bundle(huewright, monkeypatch):
    monkeypatch.setattr("app.cli.desktop.sys", SimpleNamespace(platform="darwin"))
    status, _, errors = huewright("install-desktop")
    assert status == 1
    assert "Huewright.app" in errors


@pytest.fixture
def bundle(qapp, monkeypatch, tmp_path):
    """Runs the recipe as if on a platform, and returns PyInstaller's stand-ins."""

    def run(platform):
        steps = {name: Mock() for name in ("Analysis", "PYZ", "EXE", "COLLECT", "BUNDLE")}
        given = steps | {"SPECPATH": str(PACKAGING), "workpath": str(tmp_path)}
        with monkeypatch.context() as patch:
            patch.setattr(sys, "path", list(sys.path))
            # Libraries must first load as on the real platform.
            for system in (sys.platform, platform):
                for step in steps.values():
                    step.reset_mock()
                patch.setattr(sys, "platform", system)
                runpy.run_path(str(PACKAGING / "huewright.spec"), given)
        return SimpleNamespace(**steps)

    return run


@pytest.mark.parametrize(
    ("platform", "consoles"),
    [("linux", {"huewright": True}), ("win32", {"huewright": True, "huewright-gui": False})],
)
def test_elsewhere_the_bundle_is_a_folder(bundle, platform, consoles):
    made = bundle(platform)
    assert {call.kwargs["name"]: call.kwargs["console"] for call in made.EXE.call_args_list} == consoles
    assert not made.BUNDLE.called


def test_the_bundle_is_an_application_that_finder_offers_for_our_files(bundle):
    made = bundle("darwin")
    assert [call.kwargs["console"] for call in made.EXE.call_args_list] == [False]
    assert made.BUNDLE.call_args.args == (made.COLLECT.return_value,)
    application = made.BUNDLE.call_args.kwargs
    assert (application["name"], application["version"]) == ("Huewright.app", __version__)
    assert f"<id>{application['bundle_identifier']}</id>" in (
        PACKAGING.parent / "resources/desktop/metainfo.xml"
    ).read_text(encoding="utf-8")
    with Image.open(application["icon"]) as icon:
        assert (icon.format, icon.size) == ("ICNS", (1024, 1024))
        # The drawing is a disc of #222, clear at the corners.
        assert (icon.convert("RGBA").getpixel((0, 0))[3], icon.getpixel((512, 40))) == (0, (34, 34, 34, 255))
    facts = plistlib.loads(plistlib.dumps(application["info_plist"]))
    assert facts["NSHighResolutionCapable"] is True
    suffixes = {suffix for kind in facts["CFBundleDocumentTypes"] for suffix in kind["CFBundleTypeExtensions"]}
    assert suffixes >= {"ase", "aco", "gpl", "swatches", "css", "json", "png", "jpg", "heic", "psd", "icc"}
    assert not suffixes & {"py", "c", "js"}
    assert all(map(str.isalnum, suffixes))
    assert {kind["LSHandlerRank"] for kind in facts["CFBundleDocumentTypes"]} == {"Alternate"}
