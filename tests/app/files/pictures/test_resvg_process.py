import io
import sys
from pathlib import Path
from unittest.mock import Mock

import pytest
from PIL import Image

from app.files.pictures import resvg_process
from app.files.pictures.resvg_process import draw_png

RED = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><rect width="2" height="2" fill="red"/></svg>'
ROOT = Path(__file__).parents[4]


def pretend_to_be_a_bundle(monkeypatch, folder):
    command = f'"{sys.executable}" "{ROOT / "packaging/start.py"}"'
    program = folder / "huewright.bat"
    program.write_text(f"@{command} %*\n" if sys.platform == "win32" else f'#!/bin/sh\nexec {command} "$@"\n')
    program.chmod(0o755)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", str(program))


def run_instead(monkeypatch, folder, script):
    (folder / "stand_in.py").write_text(script)
    monkeypatch.setattr(resvg_process, "__file__", str(folder / "stand_in.py"))


def test_a_document_that_resvg_refuses_gives_nothing():
    assert draw_png("<svg", {}, lambda: None) is None


def test_in_a_bundle_its_own_program_draws(tmp_path, monkeypatch):
    pretend_to_be_a_bundle(monkeypatch, tmp_path)
    assert Image.open(io.BytesIO(draw_png(RED, {}, lambda: None))).getpixel((0, 0)) == (255, 0, 0, 255)


def test_a_crash_is_an_error(tmp_path, monkeypatch):
    run_instead(monkeypatch, tmp_path, "raise SystemExit('allocation failed')")
    with pytest.raises(OSError, match=r"\(allocation failed\)"):
        draw_png(RED + " " * 200_000, {}, lambda: None)


def test_a_drawing_that_never_ends_can_be_stopped(tmp_path, monkeypatch):
    # The first check comes before any wait. On Windows, a wait starts threads, which must end too.
    carry_on = Mock(side_effect=[None, KeyboardInterrupt])
    run_instead(monkeypatch, tmp_path, "import time; time.sleep(3600)")
    with pytest.raises(KeyboardInterrupt):
        draw_png(RED, {}, carry_on)
