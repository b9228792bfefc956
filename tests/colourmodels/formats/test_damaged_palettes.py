"""A wrong file gets a one-line ValueError with its cause and place, and nothing else."""

import io
import json
import math
import re
import struct
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from colourmodels.formats.common.limits import MOST_BYTES
from colourmodels.formats.read_write import read_palette
from tests.colourmodels.formats.palette_samples import P3_GREEN, PLAIN, READABLE, listing, written, zipped
from tests.colourmodels.formats.project_files import PROJECT_FILES

SAMPLES = {suffix: written([*PLAIN, ("a.b", P3_GREEN)], suffix) for suffix in READABLE}
SAMPLES |= {name: text if isinstance(text, bytes) else text.encode() for name, text in PROJECT_FILES.items()}
PIECES = [
    b"",
    b"\0",
    b"\xff\xff",
    b"\n",
    b'"',
    b"{",
    b"(",
    b"[",
    b"nan",
    b"1e999",
    b"-",
    b"\\ud800",
    b"null",
    b",",
    b"\x1b",
]
EDITS = st.lists(
    st.tuples(st.floats(0, 1), st.integers(0, 6), st.sampled_from(PIECES) | st.binary(max_size=4)),
    min_size=1,
    max_size=3,
)


def outcome(data, suffix):
    """The colours, or None for a proper refusal."""
    try:
        palette, warnings = read_palette(data, f"damaged.{suffix}")
    except ValueError as error:
        message = str(error)
    else:
        assert all(warning.isprintable() for warning in warnings)
        return listing(palette)
    assert message.isprintable()
    assert re.search(r"(line|byte|slot) \d|token '|missing from the ZIP|limit of", message), message
    return None


def edited(data, edits):
    for share, length, piece in edits:
        start = int(share * len(data))
        data = data[:start] + piece + data[start + length :]
    return data


@pytest.mark.parametrize("suffix", SAMPLES)
@given(EDITS)
def test_damage_gives_a_palette_or_a_cause(suffix, edits):
    data = SAMPLES[suffix]
    outcome(edited(data, edits), suffix)
    if data.startswith(b"PK"):
        archive = zipfile.ZipFile(io.BytesIO(data))
        member = max(archive.infolist(), key=lambda value: value.file_size)
        outcome(zipped(member.filename, edited(archive.read(member), edits)), suffix)


@pytest.mark.parametrize("suffix", READABLE)
def test_a_cut_file_never_gives_a_wrong_colour(suffix):
    data = written([("one", "#3a7bd5"), ("two", "#c86496"), ("three", "#102003")], suffix)
    whole = [code for _, code in outcome(data, suffix)]
    for length in range(len(data)):
        if (colours := outcome(data[:length], suffix)) is not None:
            codes = [code for _, code in colours]
            # A line cut inside its last number is as valid as any other.
            checked = len(codes) - (suffix in ("gpl", "pal", "hex") and bool(codes))
            assert codes[:checked] == whole[:checked]
            # These formats count their colours or mark their end.
            if suffix in ("ase", "aco", "kpl", "swatches", "pal", "json"):
                assert len(codes) == len(whole)


def _doubling_groups():
    groups = {f"g{n}": {key: {"$extends": f"{{g{n - 1}}}"} for key in "ab"} for n in range(1, 26)}
    return json.dumps({"g0": {"x": {"$type": "color", "$value": "#000"}}, **groups})


REFUSED = {
    "byte 0: the file is empty": lambda: "",
    "does not begin like any palette": lambda: bytes(range(9)) * 9,
    "no palette format, and no colour is written": lambda: "Dear reader,\nhello.\n",
    "no value in the JSON is a colour": lambda: '{"a": [1, "b"]}',
    "the SVG sets no fill": lambda: "<svg><path/></svg>",
    "line 2: the XML is cut short": lambda: '<resources>\n<color name="a">#3a7',
    "line 1: the YAML is not valid": lambda: "a: [b: }",
    "line 65536: there are more colours than": lambda: ":root{" + "--a: oklch(0.5 0.1 20);\n" * 70000 + "}",
    "line 1: the file is cut short: a bracket": lambda: ":root { --a: #3a7",
    "line 2: the file is cut short: a comment": lambda: "$a: red;\n/* $b",
    "line 2: this '}' closes nothing": lambda: "$a: red;\n}",
    "PNG image": lambda: b"\x89PNG\r\n\x1a\n",
    "line 3: green is 256, outside 0 to 255": lambda: "GIMP Palette\n\n0 256 0\n",
    "line 2: red is not a number": lambda: "GIMP Palette\nnan 0 0\n",
    "line 4: the file is cut short after 1 of its 2": lambda: "JASC-PAL\n0100\n2\n0 0 0\n",
    "line 2: the file is cut short in the middle": lambda: "3a7bd5\n3a7",
    "line 2: '1122' may be a hex code that lost": lambda: "name,hex\nx,1122\n",
    "line 2: the row has more cells": lambda: "hex,name\n#000,a,b\n",
    "line 2: the last row is cut short": lambda: "name,hex,alpha\nx,#3a7",
    "line 2: a quote is never closed": lambda: 'hex,name\n#000,"a\n#111,b\n',
    "byte 12: a channel is not a number": lambda: (
        b"ASEF" + struct.pack(">HHIHIH4s3f", 1, 0, 1, 1, 18, 0, b"RGB ", math.nan, 0, 0)
    ),
    "token 'a': it has a bad value (a component is inf": lambda: (
        '{"a": {"$type": "color", "$value": {"colorSpace": "lab", "components": [1e999, 0, 0]}}}'
    ),
    "the file is over the limit of 32 MB": lambda: bytes(MOST_BYTES + 1),
    "unpacked archive is over the limit of 32 MB": lambda: zipped("colorset.xml", bytes(MOST_BYTES + 1)),
    "line 65536: there are more colours than the limit": lambda: "000000\n" * 65536,
    "line 3: there are more colours than the limit": lambda: "JASC-PAL\n0100\n70000\n",
    "colorset.xml: line 1: its DOCTYPE": lambda: zipped(
        "colorset.xml", '<!DOCTYPE a [<!ENTITY b "&c;&c;">]><ColorSet/>'
    ),
    "colorset.xml: line 1: the nesting is deeper": lambda: zipped("colorset.xml", "<a>" * 5000),
    "line 1: the nesting is deeper": lambda: '{"a":' * 5000,
    "line 2: the nesting is deeper": lambda: "$a: red;\n" + "a {" * 5000,
    "'a' (line 1): it is in a cycle": lambda: ":root { --a: var(--b); --b: var(--a) }",
    "token 'a': it is in a cycle": lambda: '{"a": {"$value": "{b}"}, "b": {"$value": "{a}"}}',
    "its $extends form a cycle": lambda: '{"a": {"b": {"$extends": "{a}"}}}',
    "hold too many entries": _doubling_groups,
}


@pytest.mark.parametrize("message", REFUSED)
def test_refusals_name_their_cause(message):
    contents = REFUSED[message]()
    with pytest.raises(ValueError, match=re.escape(message)):
        read_palette(contents.encode() if isinstance(contents, str) else contents)
