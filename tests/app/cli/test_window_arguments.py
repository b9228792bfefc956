"""What the words after `huewright` are taken for."""

import argparse

import pytest

from app.cli.window import _colour_or_file, _make_request, add_arguments
from app.desktop.request import Request


def test_a_folder_is_opened_unless_its_name_is_a_colour(tmp_path, monkeypatch):
    for name in ("shop", "red"):
        (tmp_path / name).mkdir()
    monkeypatch.chdir(tmp_path)
    found = [_colour_or_file(word) for word in ("shop", ".", "red", "./red")]
    assert found == [tmp_path / "shop", tmp_path, "red", tmp_path / "red"]


def request_for(*words):
    parser = argparse.ArgumentParser()
    add_arguments(parser)
    return _make_request(parser.parse_args(words))


def test_bad_arguments_are_named_and_the_others_kept(tmp_path, capsys):
    (tmp_path / "a.css").touch()
    request = request_for("gone.png", str(tmp_path / "a.css"), "#12x", "red")
    assert (request.colours, request.files) == (("red",), (str(tmp_path / "a.css"),))
    said = capsys.readouterr().err
    assert all(word in said and word in " ".join(request.refusals) for word in ("gone.png", "#12x"))
    assert Request.decode(request.encode()) == request


def test_a_start_with_only_bad_arguments_fails_and_names_them_all():
    with pytest.raises(ValueError, match=r"gone\.png.*lost\.css"):
        request_for("gone.png", "lost.css")


def test_a_request_with_no_refusals_suits_an_earlier_release():
    assert b"refusals" not in request_for("red").encode()
