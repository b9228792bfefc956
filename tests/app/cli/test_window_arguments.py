"""What the words after `huewright` are taken for."""

from app.cli.window import _colour_or_file


def test_a_folder_is_opened_unless_its_name_is_a_colour(tmp_path, monkeypatch):
    for name in ("shop", "red"):
        (tmp_path / name).mkdir()
    monkeypatch.chdir(tmp_path)
    found = [_colour_or_file(word) for word in ("shop", ".", "red", "./red")]
    assert found == [tmp_path / "shop", tmp_path, "red", tmp_path / "red"]
