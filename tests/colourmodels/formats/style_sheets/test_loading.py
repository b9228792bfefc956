"""Style sheets that import each other."""

import re

import pytest
import sass

from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.editing import edit, read
from tests.colourmodels.formats.project_files import project_of

IMPORTS = {
    "main.scss": '$brand: #0b5fff;\n@import "parts/colours", "parts/roles";\na { color: $link; }\n',
    "parts/_colours.scss": "$brand: red !default;\n$ink: #102030;\n",
    "parts/_roles.scss": "$link: mix($brand, $ink, 40%);\n",
}
MODULES = {
    "main.scss": '@use "lib" as ui with ($brand: #0b5fff);\n$focus: rgba(ui.$link, 0.2);\n',
    "lib/_index.scss": '@forward "colours";\n',
    "lib/_colours.scss": "$brand: red !default;\n$link: $brand;\n",
}


def test_imports_share_their_variables_as_in_libsass(tmp_path):
    for path, text in IMPORTS.items():
        (tmp_path / path).parent.mkdir(exist_ok=True)
        (tmp_path / path).write_text(text)
    compiled = re.search(r"color: (#\w+)", sass.compile(filename=str(tmp_path / "main.scss")))[1]
    assert read(IMPORTS)[0] == {"brand": "#0b5fff", "ink": "#102030", "link": compiled}


def test_a_setting_overrides_a_modules_default():
    # By Dart Sass.
    assert read(MODULES)[0] == {"brand": "#0b5fff", "link": "#0b5fff", "focus": "#0b5fff33"}


@pytest.mark.parametrize(
    ("project", "name", "path"), [(IMPORTS, "ink", "parts/_colours.scss"), (MODULES, "brand", "main.scss")]
)
def test_an_edit_goes_to_the_file_whose_value_holds(project, name, path):
    edited = edit(project, name, colour="#123456")
    assert edited == project | {path: re.sub(rf"(?<={name}: )#\w+", "#123456", project[path])}


def test_an_import_brings_its_layer_and_its_query():
    project = {
        "app.css": '@import "z.css" layer(low);\n@import url(n.css) (prefers-color-scheme: dark);\nhtml{--b:#00f}',
        "z.css": ":root{--a:#fff;--b:#f00}",
        "n.css": ":root{--a:#000}",
    }
    assert read(project)[0] == {"a light": "#ffffff", "b": "#0000ff", "a dark": "#000000"}


def test_sheets_that_are_named_for_themes_are_modes():
    project = {
        f"themes/{name}.css": f":root{{--a:{code}}}"
        for name, code in [("dark", "#000"), ("light", "#fff"), ("sea", "#00f")]
    }
    assert read(project) == ({"a light": "#ffffff", "a dark": "#000000", "a sea": "#0000ff"}, "")
    assert edit(project, "a", mode="sea", colour="red") == project | {"themes/sea.css": ":root{--a:#f00}"}


@pytest.mark.parametrize(("suffix", "pattern"), [("css", ":root{--a:%s}"), ("scss", "$a: %s;")])
def test_two_sites_in_one_folder_keep_their_own_colours(suffix, pattern):
    project = {f"blog/site.{suffix}": pattern % "#f00", f"shop/site.{suffix}": pattern % "#00f"}
    swatches = read_palette(project_of(project), "sites")[0].swatches
    assert [swatch.colour.srgb for swatch in swatches] == [(1, 0, 0), (0, 0, 1)]
    assert swatches[1].group == f"shop/site.{suffix}"


def test_files_that_import_each_other_are_read_once():
    assert read({"a.css": '@import "b.css"; :root{--a:red}', "b.css": '@import "a.css"; :root{--b:blue}'}) == (
        {"b": "#0000ff", "a": "#ff0000"},
        "",
    )


def test_an_import_from_outside_the_folder_is_named():
    colours, warnings = read({"a.scss": '@import "../shared/colours";\n$a: red;\n$b: $blue;\n'})
    assert list(colours) == ["a"]
    assert "not in its folder, or that were skipped: '../shared/colours'" in warnings


def test_a_damaged_sheet_is_named_and_the_rest_are_read():
    colours, warnings = read({"a.css": ":root{--a:red}", "b.css": ":root{--b:blue"})
    assert list(colours) == ["a"]
    assert "b.css (line 1: the file is cut short" in warnings


def test_too_much_style_is_refused():
    with pytest.raises(ValueError, match="style sheets are over the limit of 4 MB"):
        read({f"{number}.css": "a{b:c}" * 300_000 for number in range(3)})
