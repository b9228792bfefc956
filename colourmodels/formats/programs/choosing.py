"""Which of a project's source files are about its colours.

A file is read if its name or its folder is about colours, themes, palettes, tokens, schemes or Tailwind, or if much of
it defines colours. Tests and stories are skipped.
"""

import re

from colourmodels.formats.programs.languages import LANGUAGES
from colourmodels.formats.reading.source import Source
from colourmodels.palettes.modes import slug

_ABOUT_COLOURS = re.compile(
    r"\b(?:colou?rs?|them(?:es?|ing)|palettes?|tokens?|(?:colou?r)?schemes?|tailwind|swatches)\b"
)
_NOT_THE_PRODUCT = re.compile(r"\b(?:tests?|specs?|stor(?:y|ies)|storybook|mocks?|fixtures?|previews?|e2e)\b")
_GENERATED = (".d.ts", ".min.js", ".g.dart", ".freezed.dart")
_DEFINES_A_COLOUR = re.compile(
    r"""
    [:=] \s*+ (?: const[ ] | new[ ] )?
    (?: ["'] \#[0-9a-fA-F]{3}                  # a hex code in a string
      | ["'] (?:rgb|hsl|oklch)                 # a function of CSS in a string
      | \w*Color[\w.]* \( (?:0x|red|hex|\d)    # a toolkit's call
    )
    """,
    re.VERBOSE,
)
_LINE_OF_CODE = re.compile(r"""\s*+(?!import|package)[\w"']""")
_FEWEST_DEFINITIONS = 3
_LEAST_SHARE_OF_LINES = 0.3
# A folder that is further up, such as a repository called `color-picker`, says nothing of the file.
_FOLDERS_THAT_TELL = 2


def is_about_colours(source: Source) -> bool:
    """Whether a source file is named for colours, is in a folder that is, or has many lines that define them."""
    if source.suffix not in LANGUAGES or source.path.name.endswith(_GENERATED):
        return False
    if _NOT_THE_PRODUCT.search(slug(source.path.as_posix())):
        return False
    folders = [slug(folder) for folder in source.path.parent.parts[-_FOLDERS_THAT_TELL:]]
    if _ABOUT_COLOURS.search(slug(source.path.stem)) or any(map(_ABOUT_COLOURS.fullmatch, folders)):
        return True
    lines = [line for line in source.text.split("\n") if _LINE_OF_CODE.match(line)]
    definitions = sum(bool(_DEFINES_A_COLOUR.search(line)) for line in lines)
    return definitions >= max(_FEWEST_DEFINITIONS, _LEAST_SHARE_OF_LINES * len(lines))
