"""LibreOffice's colour tables, .soc."""

from colourmodels.core.text import quoted
from colourmodels.formats.declaration import Format, Match, sure_if
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.references import UNREADABLE
from colourmodels.formats.spelling import values
from colourmodels.formats.spelling.respelling import text_entry
from colourmodels.formats.syntax.xml_text import attribute_span, parse_xml, root_tag


def _recognise(file: InputFile) -> Match:
    return sure_if(root_tag(file.text) == "color-table")


def _read(file: InputFile) -> None:
    for element in parse_xml(file.text).children:
        keys = {key.rpartition(":")[2]: key for key in element.attributes}
        name = element.attributes.get(keys.get("name", ""), "")
        try:
            colour = values.from_text(element.attributes.get(keys.get("color", ""), ""))
        except ValueError:
            file.warnings.lose(UNREADABLE, f"{quoted(name)} (line {element.line})")
            continue
        file.add(colour, name, "", text_entry(file.text, attribute_span(file.text, element, keys["color"]), colour))
    file.refuse_if_empty("the table has no colours")


FORMAT = Format(
    suffixes=("soc",),
    description="LibreOffice colour table",
    read=_read,
    recognise=_recognise,
    is_binary=False,
)
