"""QGIS's colour ramps. The keys and separators are those of its `qgscolorrampimpl.cpp` and `qgsstyle.cpp`."""

from dataclasses import replace
from xml.etree import ElementTree

from colourmodels import parse
from colourmodels.core.gamut_mapping import to_hex
from colourmodels.formats.read_write import read_palette, write_palette
from colourmodels.formats.saving.save_back import plan_save
from colourmodels.palettes.changes import link_to_file
from colourmodels.palettes.palette import Palette, Swatch

PALETTE = Palette('Rain & "snow"', tuple(Swatch(parse(code), f"<{code}>") for code in ("red", "lime", "#0000ff80")))


def test_a_palette_is_written_as_a_preset_and_a_gradient():
    data, warnings = write_palette(PALETTE, "qgis")
    root = ElementTree.fromstring(data)
    preset, gradient = ({prop.get("k"): prop.get("v") for prop in ramp} for ramp in root.find("colorramps"))
    assert (root.tag, root.get("version"), warnings) == ("qgis_style", "2", [])
    assert (preset["preset_color_1"], preset["preset_color_name_1"]) == ("0,255,0,255", "<lime>")
    assert gradient == {"color1": "255,0,0,255", "color2": "0,0,255,128", "discrete": "0", "stops": "0.5;0,255,0,255"}
    assert read_palette(data) == (PALETTE, [])


def test_later_versions_are_read_and_what_is_left_out_is_named():
    palette, warnings = read_palette(b"""<!DOCTYPE qgis_style><qgis_style version="2">
        <symbols><symbol name="road"/></symbols><colorramps>
        <colorramp type="random" name="Dice"/>
        <colorramp type="gradient" name="Heat"><Option type="Map">
          <Option name="color1" value="255,255,255,255,rgb:1,1,1,1"/>
          <Option name="color2" value="0,0,0,255,rgb:0,0,0,1"/>
          <Option name="stops" value="0.25;255,0,0,255,rgb:1,0,0,1;rgb;ccw:0.5;0,0,255,255,rgb:0,0,1,1;rgb;ccw"/>
        </Option></colorramp></colorramps></qgis_style>""")
    assert [to_hex(swatch.colour) for swatch in palette.swatches] == ["#ffffff", "#ff0000", "#0000ff", "#000000"]
    assert "symbols" in warnings[0]
    assert "Dice" in warnings[1]


def saved_with_navy(data):
    palette = link_to_file(read_palette(data)[0], "a.xml", data)
    first, second, *rest = palette.swatches
    swatches = (first, replace(second, colour=parse("navy")), *rest)
    return plan_save(replace(palette, swatches=swatches), data).in_place.data


def test_a_saved_colour_changes_in_both_ramps_and_loses_its_old_exact_form():
    ours = write_palette(PALETTE, "qgis")[0]
    assert saved_with_navy(ours) == ours.replace(b"0,255,0,255", b"0,0,128,255")
    stops = "0.25;255,0,0,255,rgb:1,0,0,1;rgb;ccw:0.5;0,0,255,255,rgb:0,0,1,1;rgb;ccw"
    theirs = f"""<qgis_style version="2"><colorramps><colorramp type="gradient" name="Heat">
        <Option type="Map"><Option name="color1" value="9,9,9,255"/><Option name="stops" value="{stops}"/></Option>
        <prop k="color1" v="9,9,9,255"/><prop k="color2" v="0,0,0,255"/><prop k="stops" v="{stops}"/>
        </colorramp></colorramps></qgis_style>""".encode()
    assert saved_with_navy(theirs) == theirs.replace(b"255,0,0,255,rgb:1,0,0,1", b"0,0,128,255")


def test_a_loose_colour_stays_out_of_a_groups_ramps():
    steps = tuple(replace(swatch, group="heat") for swatch in PALETTE.swatches)
    root = ElementTree.fromstring(write_palette(Palette("Map", (*steps, Swatch(parse("pink")))), "qgis")[0])
    ramps = {ramp.get("name"): {prop.get("k"): prop.get("v") for prop in ramp} for ramp in root.find("colorramps")}
    assert list(ramps) == ["Map: heat", "Map: heat, smooth", "Map: other colours"]
    assert ramps["Map: heat, smooth"]["color2"] == "0,0,255,128"
