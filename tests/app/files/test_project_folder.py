"""A project's folder on disk, through the commands."""

import json
import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest

from colourmodels.formats.projects import choosing
from tests.colourmodels.formats.project_files import project_of
from tests.full_disk import everything_in

PROJECT = {
    "src/main.scss": '@use "colours";\n$link: colours.$sky;\n',
    "src/_colours.scss": "$sky: #3a7bd5;\n",
    "src/main.css": ":root{--compiled:#111111}",
    "src/vendor.min.css": ":root{--minified:#222222}",
    "node_modules/lib/a.css": ":root{--theirs:#333333}",
    "dist/site.css": ":root{--built:#444444}",
    ".cache/a.css": ":root{--hidden:#555555}",
}


def lay_out(folder, files):
    for path, text in files.items():
        (folder / path).parent.mkdir(parents=True, exist_ok=True)
        (folder / path).write_text(text, encoding="utf-8")
    return folder


def token(value):
    return {"$type": "color", "$value": value}


def shown(huewright, path):
    status, output, errors = huewright("palette", "show", path, "--json")
    assert status == 0, errors
    record = json.loads(output)
    return {f"{colour['name']} {colour['mode'] or ''}".strip(): colour["hex"] for colour in record["colours"]}, record


@pytest.fixture
def shop(tmp_path):
    return lay_out(tmp_path / "shop.site", PROJECT)


def test_a_folder_is_one_palette_without_packages_or_build_output(huewright, shop):
    colours, record = shown(huewright, shop)
    assert (record["name"], colours, record["warnings"]) == ("shop.site", {"sky": "#3a7bd5", "link": "#3a7bd5"}, [])


@pytest.mark.parametrize("words", [["sky"], ["link", "--source"]])
def test_only_the_file_that_defines_the_colour_is_written(huewright, shop, words):
    times = {path: (shop / path).stat().st_ino for path in PROJECT}
    before = everything_in(shop)
    status, output, _ = huewright("palette", "set", shop, words[0], "#ff0000", *words[1:])
    assert (status, output) == (0, "sky: #3a7bd5 is now #ff0000, in src/_colours.scss\n")
    assert (shop / "src/_colours.scss").read_text() == "$sky: #ff0000;\n"
    assert [path for path in PROJECT if (shop / path).stat().st_ino != times[path]] == ["src/_colours.scss"]
    assert everything_in(shop).keys() == before.keys()


def test_the_source_of_an_alias_is_changed_in_the_mode_that_is_asked_for(huewright, tmp_path):
    sheet = lay_out(tmp_path, {"a.css": ":root{--a:#fff;--b:var(--a);--c:#fff} .dark{--c:#000}"}) / "a.css"
    assert huewright("palette", "set", sheet, "b", "red", "--source", "--mode", "dark")[0] == 0
    assert sheet.read_text() == ":root{--a:#fff;--b:var(--a);--c:#fff} .dark{--c:#000;--a:#f00}"


@pytest.mark.skipif(os.name == "nt", reason="making a link needs a privilege there")
def test_no_link_is_followed(huewright, shop, tmp_path):
    outside = lay_out(tmp_path / "outside", {"a.css": ":root{--outside:#666666}"})
    (shop / "linked").symlink_to(outside)
    (shop / "linked.css").symlink_to(outside / "a.css")
    assert list(shown(huewright, shop)[0]) == ["sky", "link"]


def pretend_to_be_a_junction(monkeypatch, folder):
    """Only Windows itself can make one. The tag is the one that Microsoft gives for it."""
    lstat = os.lstat

    def tagged(path, **options):
        status = lstat(path, **options)
        return SimpleNamespace(st_mode=status.st_mode, st_reparse_tag=0xA0000003) if Path(path) == folder else status

    monkeypatch.setattr(os, "lstat", tagged)


def test_no_junction_is_followed(huewright, shop, monkeypatch):
    pretend_to_be_a_junction(monkeypatch, lay_out(shop / "linked", {"a.css": ":root{--outside:#666666}"}))
    assert list(shown(huewright, shop)[0]) == ["sky", "link"]


def test_no_junction_is_followed_in_an_xcode_catalogue(huewright, shop, tmp_path, monkeypatch):
    catalogue = tmp_path / "Colours.xcassets"
    assert huewright("palette", "convert", shop, catalogue)[0] == 0
    pretend_to_be_a_junction(monkeypatch, catalogue / "link.colorset")
    assert list(shown(huewright, catalogue)[0]) == ["sky"]


def test_a_folder_that_may_not_be_listed_is_passed_over(huewright, shop, monkeypatch):
    private = lay_out(shop / "private", {"a.css": ":root{--private:#666666}"})
    scandir = os.scandir

    # Root may list anything, so the refusal is staged.
    def guarded(folder):
        if folder == private:
            raise PermissionError
        return scandir(folder)

    monkeypatch.setattr(os, "scandir", guarded)
    assert list(shown(huewright, shop)[0]) == ["sky", "link"]


def test_an_export_does_not_replace_one_of_the_projects_files_unasked(huewright, shop):
    status, _, errors = huewright("palette", "convert", shop, shop / "src/_colours.scss")
    assert (status, "one of the project's files" in errors) == (1, True)
    assert (shop / "src/_colours.scss").read_text() == PROJECT["src/_colours.scss"]


def test_an_archive_on_disk_is_never_unpacked_by_saving(huewright, tmp_path):
    folder = tmp_path / "downloads"
    folder.mkdir()
    (folder / "theme.zip").write_bytes(project_of({"a.css": ":root{--a:#fff}", "../escaped.txt": "Hello"}))
    assert huewright("palette", "set", folder / "theme.zip", "a", "red")[0] == 0
    assert (os.listdir(folder), (tmp_path / "escaped.txt").exists()) == (["theme.zip"], False)


@pytest.mark.parametrize(
    ("limit", "cause"), [("MOST_FILES", "files that may hold colours"), ("MOST_ENTRIES", "files and folders")]
)
def test_a_folder_past_a_limit_is_refused(huewright, shop, monkeypatch, limit, cause):
    monkeypatch.setattr(choosing, limit, 2)
    assert f"more {cause} than the limit of 2; open the folder within" in huewright("palette", "show", shop)[2]


def test_a_file_that_is_too_large_is_named(huewright, shop):
    (shop / "huge.json").write_bytes(b" " * (choosing.LARGEST_FILE + 1))
    assert shown(huewright, shop)[1]["warnings"] == ["Files over 4 MB were not read: huge.json"]


def test_a_resolver_is_read_with_its_files_and_no_others(huewright, data, tmp_path):
    resolver = json.loads((data / "hard/files.resolver.json").read_text())
    resolver["sets"]["base"]["sources"].append({"$ref": "../outside.tokens.json"})
    files = {
        "in/site.resolver.json": resolver,
        "in/base.tokens.json": {"ink": token("#102030"), "paper": token("#ffffff")},
        "in/light.tokens.json": {"page": token("{paper}")},
        "in/dark.tokens.json": {"page": token("#000000")},
        "in/unlisted.tokens.json": {"unlisted": token("#111111")},
        "outside.tokens.json": {"outside": token("#222222")},
    }
    lay_out(tmp_path, {path: json.dumps(document) for path, document in files.items()})
    colours, record = shown(huewright, tmp_path / "in/site.resolver.json")
    assert colours == {"ink": "#102030", "paper": "#ffffff", "page light": "#ffffff", "page dark": "#000000"}
    assert "'../outside.tokens.json'" in record["warnings"][0]
    assert huewright("palette", "set", tmp_path / "in/site.resolver.json", "page", "#123456", "--mode", "dark")[0] == 0
    assert json.loads((tmp_path / "in/dark.tokens.json").read_text()) == {"page": token("#123456")}


def test_a_compose_theme_names_the_file_that_it_needs_and_is_read_with_it(huewright, data, tmp_path):
    folder = tmp_path / "theme"
    folder.mkdir()
    for name in ("Color.kt", "Theme.kt"):
        shutil.copyfile(data / "themes" / name, folder / name)
    assert "defined in 'Color.kt'" in huewright("palette", "show", folder / "Theme.kt")[2]
    assert {"primary light", "primary dark"} <= shown(huewright, folder)[0].keys()


@pytest.mark.parametrize(
    "files",
    [
        {"a.css": ":root{--a:red;--b:var(--sky)}", "b.css": ":root{--sky:blue}", "c.css": "a{color:var(--sky)}"},
        {"a.scss": "$a: red;\n$b: $sky;\n", "b.scss": "$sky: blue;\n"},
        {"a.css": ":root{--a:red;--b:var(--crème)}", "b.css": ":root{--crème:beige}"},
        {"a.json": json.dumps({"b": token("{base.sky}")}), "b.json": json.dumps({"base": {"sky": token("#00f")}})},
    ],
)
def test_a_file_names_the_neighbour_that_defines_what_it_lacks(huewright, tmp_path, files):
    first, second, *_ = files
    assert f"defined in '{second}';" in huewright("palette", "show", lay_out(tmp_path, files) / first)[2]


def test_a_light_colour_that_the_dark_theme_shares_is_told(huewright, tmp_path):
    sheet = lay_out(tmp_path, {"a.css": ":root{--a:#f00;--bg:#fff} .dark{--bg:#000}"}) / "a.css"
    assert "changes there too: dark" in huewright("palette", "set", sheet, "a", "lime", "--mode", "light")[2]
    assert huewright("palette", "set", sheet, "bg", "lime", "--mode", "light")[2] == ""
