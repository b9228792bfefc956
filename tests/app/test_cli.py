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


def test_other_readings_are_listed_noted_and_chosen(huewright):
    status, out, err = huewright("convert", "--json", "0, 50, 100, 0", "#3a7bd5")
    doubtful, plain = map(json.loads, out.splitlines())
    assert (status, doubtful["hex"], plain["also"]) == (0, "#003264", [])
    assert doubtful["also"] == [{"reading": "cmyk", "hex": "#ff8000", "alpha": 1}]
    assert err.count("\n") == 1
    assert "CMYK (#ff8000)" in err
    assert "--from" in err
    assert huewright("convert", "--from", "cmyk", "0, 50, 100, 0") == (0, "#ff8000\n", "")


def test_json_says_which_gamuts_hold_the_colour(huewright):
    record = json.loads(huewright("convert", "--json", "color(display-p3 0.1 0.9 0.1)")[1])
    assert record["gamuts"] == {"srgb": False, "display-p3": True, "a98-rgb": False, "rec2020": True}


def test_each_colour_of_a_list_is_converted(huewright):
    assert huewright("convert", "red, lime", "https://coolors.co/264653-2a9d8f")[1].split() == [
        *("#ff0000", "#00ff00", "#264653", "#2a9d8f")
    ]
    lines = huewright("convert", "--json", "red, lime")[1].splitlines()
    assert [json.loads(line)["input"] for line in lines] == ["red", "lime"]


def test_other_commands_note_other_readings_once(huewright, tmp_path):
    assert huewright("contrast", "1 0 0", "white")[2].count("Oklch (#ffffff)") == 1
    words = ("render", "compare", "--model", "hsl,oklch", "--size", "300", "-o", tmp_path / "a.png")
    assert huewright(*words, "--colour", "1 0 0")[2].count("Oklch (#ffffff)") == 1


@pytest.mark.skipif(sys.platform != "linux", reason="it needs a shell and /dev/full")
@pytest.mark.parametrize(
    ("line", "out", "err"),
    [
        ("convert nope '1 0 0' blue 2>&-", "#ff0000\n#0000ff\n", ""),
        ("convert nope '1 0 0' blue 2>/dev/full", "#ff0000\n#0000ff\n", ""),
        ("convert <&-", "", "huewright: no colour was given, and standard input is closed\n"),
        ("convert red >&-", "", "huewright: standard output is closed, so the result cannot be printed\n"),
        ("contrast red blue >/dev/full", "", "huewright: [Errno 28] No space left on device\n"),
        ("convert </dev/zero", "", "huewright: a line of standard input is too long to be colour text\n"),
    ],
)
def test_streams_that_are_closed_or_full(line, out, err):
    done = subprocess.run(["sh", "-c", f'"$0" -m app {line}', sys.executable], capture_output=True, text=True)
    assert (done.returncode, done.stdout, done.stderr) == (1, out, err)


def test_a_command_that_prints_nothing_needs_no_streams(huewright, tmp_path, monkeypatch):
    with monkeypatch.context() as patch:
        for name in ("stdin", "stdout", "stderr"):
            patch.setattr(sys, name, None)
        assert huewright("render", "disk", "--colour", "1 0 0", "--size", "64", "-o", tmp_path / "a.png")[0] == 0
    assert (tmp_path / "a.png").exists()


def test_running_out_of_memory_keeps_the_output_so_far(huewright, monkeypatch):
    def lines():
        yield ["red"]
        raise MemoryError

    monkeypatch.setattr("app.cli.convert.input_batches", lines)
    assert huewright("convert") == (1, "#ff0000\n", "huewright: there is not enough memory\n")
