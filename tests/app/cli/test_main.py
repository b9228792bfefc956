"""What all commands share: help, bad input, notes and start-up."""

import subprocess
import sys

import pytest

from tests.app.cli.child_process import run_in_child


@pytest.mark.parametrize(
    ("words", "status", "cause"),
    [
        ("render disk --model nope -o a.png", 1, "unknown model"),
        ("render disk --model hsl --gamut rec2020 -o a.png", 1, "sRGB alone"),
        ("render disk --size 999999 -o a.png", 1, "8192"),
        ("render disk --lightness 50 -o a.png", 1, "0 to 1"),
        ("render disk -o missing/a.png", 1, "does not exist"),
        ("render disk -o a.jpg", 1, ".png"),
        ("render disk --hue nan -o a.png", 2, "number"),
        ("render disk", 2, "required"),
        ("convert red --to nope", 2, "invalid choice"),
        ("#12", 1, "digits"),
    ],
)
def test_bad_input(huewright, tmp_path, monkeypatch, words, status, cause):
    monkeypatch.chdir(tmp_path)
    got, out, err = huewright(*words.split())
    assert (got, out) == (status, "")
    assert cause in err
    assert not list(tmp_path.iterdir())


def test_help_and_version(huewright):
    assert "convert" in huewright("--help")[1]
    assert huewright("--version")[1].startswith("huewright 0.")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems always have a display")
@pytest.mark.parametrize("environment", [{}, {"DISPLAY": "unix:4093"}])
def test_no_display_is_one_line(environment):
    done = run_in_child(env=environment, text=True)
    assert done.returncode == 1
    assert len(done.stderr.splitlines()) == 1
    assert "display" in done.stderr


def test_start_up_leaves_the_slow_imports_out():
    script = """
import sys
from app.qt_start import start_with_display
application = start_with_display()
from app.state.app_state import AppState
from app.window.main import MainWindow
window = MainWindow(AppState())
window.show()
application.processEvents()
window.close()
print(sorted({"pyqtgraph", "coloraide"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"


def test_other_commands_note_other_readings_once(huewright, tmp_path):
    assert huewright("contrast", "1 0 0", "white")[2].count("Oklch (#ffffff)") == 1
    words = ("render", "compare", "--model", "hsl,oklch", "--size", "300", "-o", tmp_path / "a.png")
    assert huewright(*words, "--colour", "1 0 0")[2].count("Oklch (#ffffff)") == 1


def test_running_out_of_memory_keeps_the_output_so_far(huewright, monkeypatch):
    def lines():
        yield ["red"]
        raise MemoryError

    monkeypatch.setattr("app.cli.convert.input_batches", lines)
    assert huewright("convert") == (1, "#ff0000\n", "huewright: there is not enough memory\n")
