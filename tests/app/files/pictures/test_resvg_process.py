import io
import sys
from pathlib import Path

import pytest
from PIL import Image

from app.files.pictures.resvg_process import draw_png

RED = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"><rect width="2" height="2" fill="red"/></svg>'
ROOT = Path(__file__).parents[4]


def pretend_to_be_a_bundle(monkeypatch, program, script):
    program.write_text(f"#!/bin/sh\n{script}\n")
    program.chmod(0o755)
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", str(program))


def test_a_document_that_resvg_refuses_gives_nothing():
    assert draw_png("<svg", {}, lambda: None) is None


@pytest.mark.skipif(sys.platform == "win32", reason="the stand-in for the bundle is a shell script")
class TestInABundle:
    def test_its_own_program_draws(self, tmp_path, monkeypatch):
        script = f'PYTHONPATH="{ROOT}" exec "{sys.executable}" "{ROOT}/packaging/start.py" "$@"'
        pretend_to_be_a_bundle(monkeypatch, tmp_path / "huewright", script)
        assert Image.open(io.BytesIO(draw_png(RED, {}, lambda: None))).getpixel((0, 0)) == (255, 0, 0, 255)

    def test_a_crash_is_an_error(self, tmp_path, monkeypatch):
        pretend_to_be_a_bundle(monkeypatch, tmp_path / "huewright", "echo allocation failed >&2; exit 134")
        with pytest.raises(OSError, match="allocation failed"):
            draw_png(RED + " " * 200_000, {}, lambda: None)

    def test_a_drawing_that_never_ends_can_be_stopped(self, tmp_path, monkeypatch):
        def stop():
            raise KeyboardInterrupt

        pretend_to_be_a_bundle(monkeypatch, tmp_path / "huewright", "exec sleep 3600")
        with pytest.raises(KeyboardInterrupt):
            draw_png(RED, {}, stop)
