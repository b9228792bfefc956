"""JSON and YAML: design tokens, Figma's variables, Sketch's palettes, or any other data with colours in it."""

import re
from itertools import islice

from colourmodels.formats import sketch, xcode
from colourmodels.formats.common.limits import check_matches
from colourmodels.formats.declaration import Format, Match
from colourmodels.formats.documents.any_data import DataReader
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.figma import FigmaReader
from colourmodels.formats.documents.unread import refuse_if_empty
from colourmodels.formats.reading.doubts import check_alpha_order
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.syntax.json_text import GAP
from colourmodels.formats.tokens.projects import holds_tokens, read_alone
from colourmodels.formats.tokens.reading import own_extension
from colourmodels.formats.tokens.writing import write_tokens
from colourmodels.formats.writing.capacity import EVERYTHING

_OBJECT = re.compile(rf'{GAP}\{{{GAP}"', re.DOTALL)
_ANY_JSON = re.compile(rf"""{GAP}(?:\{{|\[{GAP}[\[\]{{"'0-9])""", re.DOTALL)
_COLOUR_STRING = re.compile(r"""["'](?:#[0-9a-fA-F]{3,8}["']|(?:rgba?|hsla?|(?:ok)?l(?:ab|ch)|color)\()""")
_YAML_LINE = re.compile(
    r"""
      ---                                              # a document's start
    | - (?: [ ].* )?                                   # a list's item
    | ["']? [\w$] [\w .-]* ["']? : (?: [ ][^;]* )?     # a key; with a semicolon it would be CSS
    """,
    re.VERBOSE,
)
_LINES_SAMPLED = 8


def _recognise_json(file: InputFile) -> Match:
    if _OBJECT.match(file.text):
        return Match.SURE
    return Match.LIKELY if _ANY_JSON.match(file.text) else Match.NO


def _recognise_yaml(file: InputFile) -> Match:
    start = [line.text[:200].replace("\xa0", " ") for line in islice(file.lines(("#", "%")), _LINES_SAMPLED)]
    if file.suffix in YAML.suffixes and start and _YAML_LINE.fullmatch(start[0]):
        return Match.SURE
    return Match.LIKELY if start and all(map(_YAML_LINE.fullmatch, start)) else Match.NO


def _read(file: InputFile, document: Document) -> None:
    root = document.root
    if xcode.is_colour_set(root):
        xcode.read_colour_set(file, document, xcode.name_of(file.path))
    elif sketch.is_sketch(root):
        sketch.read_document(file, document)
    elif (figma := FigmaReader(file, document)).values:
        figma.read()
    elif isinstance(root, dict) and own_extension(root, "name") is not None and len(root) == 1:
        file.title = own_extension(root, "name") or ""
        return
    elif holds_tokens(document):
        read_alone(file, document)
        file.is_accounted_for = True
    else:
        DataReader(file, document).read()
        file.is_accounted_for = True
    check_alpha_order(file)
    refuse_if_empty(file, document, f"no value in the {document.language} is a colour")


def _read_json(file: InputFile) -> None:
    check_matches(_COLOUR_STRING, file.text)
    _read(file, Document(file.text, file.warnings))


def _read_yaml(file: InputFile) -> None:
    check_matches(_COLOUR_STRING, file.text)
    _read(file, Document(file.text, file.warnings, is_yaml=True))


TOKENS = Format(
    suffixes=("json", "tokens"),
    description="Design tokens",
    read=_read_json,
    recognise=_recognise_json,
    capacity=EVERYTHING,
    write_in=write_tokens,
    is_binary=False,
)
JSON = Format(
    suffixes=("jsonc", "json5", "sketchpalette"),
    description="JSON",
    read=_read_json,
    recognise=_recognise_json,
    is_binary=False,
)
YAML = Format(
    suffixes=("yaml", "yml"),
    description="YAML",
    read=_read_yaml,
    recognise=_recognise_yaml,
    is_binary=False,
)
