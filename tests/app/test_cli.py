import json
import os
import subprocess
import sys

import pytest
from PySide6.QtGui import QImage

import colourmodels as cm


def child(*words, **options):
    environment = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and "QT_" not in name}
    command = [sys.executable, "-m", "app", *words]
    return subprocess.run(
        command, capture_output=True, env=environment | options.pop("env", {}), check=False, **options
    )


def test_convert(huewright):
    assert huewright("convert", "tomato", "#00f", "--to", "rgb") == (0, "rgb(255 99 71)\nrgb(0 0 255)\n", "")


def test_convert_json(huewright):
    status, out, err = huewright("convert", "--json", "#ff000080", "nope", "color(display-p3 0 1 0)")
    red, bad, wide = map(json.loads, out.splitlines())
    assert (status, err.count("\n")) == (1, 1)
    assert (red["hex"], red["srgb"], red["alpha"], red["in_gamut"]) == ("#ff0000", [1, 0, 0], 128 / 255, True)
    assert red["models"]["ych"] == pytest.approx([0.299, 0.63213, 19.543], abs=1e-3)
    assert set(red["models"]) == {model.key for model in cm.models()}
    assert set(bad) == {"input", "error"}
    assert not wide["in_gamut"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_convert_reads_standard_input_as_people_save_it(encoding):
    done = child("convert", input="red\r\n\r\n hsl(120°,\u00a0100%, 50%)\rblue".encode(encoding))
    assert (done.returncode, done.stdout.split(), done.stderr) == (
        0,
        [b"#ff0000", b"#00ff00", b"#0000ff"],
        b"",
    )


@pytest.mark.parametrize("view", ["wheel", "disk", "slice", "strip"])
def test_render_needs_no_display(tmp_path, view):
    assert child("render", view, "--size", "200", "-o", tmp_path / "a.png").returncode == 0
    assert QImage(str(tmp_path / "a.png")).width() == 200


def test_a_rendered_slice_has_the_colours_of_its_model(huewright, tmp_path):
    huewright("render", "slice", "--model", "hsl", "--lightness", "0.5", "--size", "400", "-o", tmp_path / "a.png")
    image = QImage(str(tmp_path / "a.png"))
    assert image.pixelColor(387, 200).getRgb() == pytest.approx((255, 0, 0, 255), abs=2)
    assert image.pixelColor(200, 12).getRgb() == pytest.approx((128, 255, 0, 255), abs=2)
    assert image.pixelColor(200, 200).getRgb() == pytest.approx((128, 128, 128, 255), abs=2)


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
    done = child(env=environment, text=True)
    assert done.returncode == 1
    assert len(done.stderr.splitlines()) == 1
    assert "display" in done.stderr


def test_start_up_leaves_the_slow_imports_out():
    script = """
import sys
from app.qt_start import with_display
application = with_display()
from app.state.app_state import AppState
from app.window.main import MainWindow
window = MainWindow(AppState())
window.show()
application.processEvents()
window.close()
print(sorted({"pyqtgraph", "coloraide"} & set(sys.modules)))
"""
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "[]\n"
