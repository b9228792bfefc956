"""The command `huewright convert`."""

import json

import numpy as np
import pytest
from coloraide import Color

import colourmodels as cm
from tests.app.cli.child_process import run_in_child
from tests.little_cms import ADOBE, SWOP, needs_little_cms, transicc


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
    done = run_in_child("convert", input="red\r\n\r\n hsl(120°,\u00a0100%, 50%)\rblue".encode(encoding))
    assert (done.returncode, done.stdout.split(), done.stderr) == (
        0,
        [b"#ff0000", b"#00ff00", b"#0000ff"],
        b"",
    )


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


@needs_little_cms
@pytest.mark.parametrize("key", ["fogra39", SWOP])
def test_convert_gives_inks_and_a_proof(huewright, key):
    blue, grey = (
        json.loads(line)["print"]
        for line in huewright("convert", "#0b5fff", "gray", "--profile", key, "--json")[1].splitlines()
    )
    inks = transicc("*sRGB", key, [[11, 95, 255]])
    assert blue["cmyk"] == pytest.approx(inks[0], abs=0.3)
    assert list(bytes.fromhex(blue["proof"][1:])) == pytest.approx(transicc(key, "*sRGB", inks)[0], abs=1.5)
    assert blue["difference"] == pytest.approx(Color("#0b5fff").delta_e(blue["proof"], method="2000"), abs=0.05)
    assert (blue["in_gamut"], grey["in_gamut"]) == (False, True)


@needs_little_cms
@pytest.mark.parametrize("text", ["cmyk(20%, 80%, 60%, 10%)", "device-cmyk(0.2 0.8 0.6 0.1)", "C=20 M=80 Y=60 K=10"])
def test_cmyk_text_goes_through_the_profile_and_keeps_its_inks(huewright, text):
    record = json.loads(huewright("convert", text, "--profile", "fogra29", "--json")[1])
    assert np.array(record["srgb"]) * 255 == pytest.approx(transicc("fogra29", "*sRGB", [[20, 80, 60, 10]])[0], abs=1)
    assert record["print"]["cmyk"] == [20, 80, 60, 10]
    assert huewright("convert", text)[1] == "#b82e5c\n"


@needs_little_cms
def test_an_rgb_profile_has_no_inks(huewright):
    assert "has no inks" in huewright("convert", "red", "--profile", ADOBE)[2]
    assert huewright("render", "wheel", "--gamut", "gone.icc", "-o", "a.png")[0] == 1
