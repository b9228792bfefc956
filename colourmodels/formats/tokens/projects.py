"""Reading design tokens from one file, or from all of a project's files together."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from colourmodels.core.text import printable
from colourmodels.formats.documents.data_values import MARKED
from colourmodels.formats.documents.document import Document
from colourmodels.formats.documents.token_nodes import find, has_channels, keys_of, value_key
from colourmodels.formats.reading.doubts import check_alpha_order
from colourmodels.formats.reading.input_file import InputFile
from colourmodels.formats.reading.source import Source
from colourmodels.formats.tokens.files import Layer, Stacks, TokenFiles
from colourmodels.formats.tokens.reading import TokenReader, own_extension
from colourmodels.formats.tokens.resolver import ResolverReader, is_resolver
from colourmodels.formats.tokens.rivals import stacks_of
from colourmodels.formats.tokens.tree import TokenTree
from colourmodels.palettes.warnings import Warnings

_YAML_SUFFIXES = ("yaml", "yml")
_SUFFIXES = ("json", "jsonc", "json5", "tokens", *_YAML_SUFFIXES)
_TOKEN_FILE_NAME = re.compile(r"\.(?:tokens|resolver)(?:\.|$)")
_SURE_KEY = re.compile(r"""(?:\$value|\$extends|resolutionOrder)["']?\s*:""")
_OLDER_KEY = re.compile(r"""(?:\bvalue|\$ref)["']?\s*:""")
_DAMAGED = "These files could not be read"


def _is_telling(node: Any) -> bool:
    """Whether it is plainly a token. Much other data has a key called `value`, or a `$ref`."""
    key = value_key(node)
    if key != "value":
        return key == "$value" or (key == "$ref" and "$type" in node)
    value = node[key]
    is_colour_text = isinstance(value, str) and bool(MARKED.fullmatch(value.strip()))
    return is_colour_text or has_channels(value) or keys_of(value) is not None or isinstance(node.get("type"), str)


def holds_tokens(document: Document) -> bool:
    if not isinstance(document.root, dict):
        return False
    if is_resolver(document.root) or "$extends" in document.text:
        return True
    return any(value_key(find(document.root, path)) for path in Layer(document).leaves)


def _parse(source: Source, warnings: Warnings) -> Document:
    return Document(source.text, warnings, is_yaml=source.suffix in _YAML_SUFFIXES, member=source.member)


def is_token_file(source: Source) -> bool:
    if source.suffix not in _SUFFIXES:
        return False
    is_likely = bool(_TOKEN_FILE_NAME.search(source.path.name) or _SURE_KEY.search(source.text))
    if not is_likely and not _OLDER_KEY.search(source.text):
        return False
    try:
        layer = Layer(_parse(source, Warnings()))
        if not isinstance(layer.root, dict):
            return False
        is_telling = any(_is_telling(find(layer.root, path)) for path in layer.leaves)
    except ValueError:
        return is_likely
    return is_telling or is_resolver(layer.root) or "$extends" in source.text


def read_alone(file: InputFile, document: Document) -> None:
    files = TokenFiles(file)
    files.add(file.source, document)
    if is_resolver(document.root):
        title = document.root.get("name")
        file.title = title if isinstance(title, str) else ""
        stacks = ResolverReader(document, files, file.warnings).stacks()
    else:
        file.title = own_extension(document.root, "name") or ""
        stacks = {"": [Layer(document)]}
    TokenReader(file, files).read([stacks])


def _gather(file: InputFile, sources: Sequence[Source]) -> TokenFiles:
    files = TokenFiles(file)
    for source in sources:
        warnings = Warnings()
        try:
            document = _parse(source, warnings)
            if not isinstance(document.root, dict):
                raise ValueError("it does not hold an object")
            if not is_resolver(document.root):
                # Its own faults, such as a cycle, must show before it is merged with the others.
                TokenTree([Layer(document)])
        except ValueError as error:
            file.warnings.add(_DAMAGED, f"{printable(source.member)} ({error})")
            continue
        file.warnings.take_from(warnings, printable(source.member))
        files.add(source, document)
    return files


def _systems(file: InputFile, files: TokenFiles) -> list[Stacks]:
    """Part the files into sets that are read together: each resolver's, each that stands alone, and the rest."""
    systems = []
    for member, document in files.documents.items():
        try:
            if is_resolver(document.root):
                systems.append(ResolverReader(document, files, file.warnings).stacks())
        except ValueError as error:
            file.warnings.add(_DAMAGED, f"{printable(member)} ({error})")
    used = {layer.document for stacks in systems for stack in stacks.values() for layer in stack}
    beneath = [replace(layer, mode="") for stacks in systems for layer in stacks[""]]
    rest = []
    for document in files.documents.values():
        if document in used or is_resolver(document.root):
            continue
        # Tokens Studio keeps all its sets and themes in such a file.
        if "$themes" in document.root or "$metadata" in document.root:
            systems.append({"": [Layer(document)]})
        else:
            rest.append(Layer(document))
    if rest:
        # Files that no resolver names may still refer to its tokens.
        systems.append({mode: [*beneath, *stack] for mode, stack in stacks_of(rest).items()})
    return systems


def read_token_files(file: InputFile, sources: Sequence[Source]) -> None:
    files = _gather(file, sources)
    TokenReader(file, files).read(_systems(file, files))
    for source in files.sources.values():
        check_alpha_order(file, source.text)
