"""Which of a folder's files belong to the project, and which of those define its colours."""

import re
from pathlib import PurePath

MARK = ".huewright-project"
"""The member that marks an archive as a project. It lists the files that were too large to be taken in."""

MOST_ENTRIES = 100_000
MOST_FILES = 5_000
LARGEST_FILE = 4 << 20

# Other people's code, what a build makes, and colours that are only there to be tested.
_SKIPPED_FOLDERS = frozenset(
    {"node_modules", "bower_components", "vendor", "Pods", "Carthage", "venv", "site-packages"}
    | {"dist", "build", "out", "target", "obj", "coverage", "DerivedData", "_site", "storybook-static", "__pycache__"}
    | {"test", "tests", "__tests__", "__snapshots__", "fixtures", "androidTest"}
)
_BUILT_FILE = re.compile(r"\.min\.|\.bundle\.|[-.]lock\.\w+$|\.d\.ts$")
_HOLDS_ONLY_COLOURS = frozenset(
    {"gpl", "ase", "aco", "act", "kpl", "swatches", "pal", "hex", "soc", "sketchpalette", "itermcolors", "colors"}
)
_DATA = frozenset({"json", "jsonc", "json5", "yaml", "yml", "toml", "ini", "xml", "plist", "csv", "tsv", "txt"})
_ABOUT_COLOURS = re.compile(r"colou?r|theme|palette|token|scheme|swatch|brand", re.IGNORECASE)
_SOURCE_MAP = b"sourceMappingURL="
_COMPILED_FROM = (".scss", ".sass", ".less")


def is_skipped_folder(name: str) -> bool:
    return name.startswith(".") or name in _SKIPPED_FOLDERS


def is_skipped_file(name: str) -> bool:
    return name.startswith(".") or bool(_BUILT_FILE.search(name))


def without_compiled(files: dict[str, bytes]) -> dict[str, bytes]:
    """Without the CSS that Sass or Less made from other files among them."""
    origins = {PurePath(member).stem for member in files if member.endswith(_COMPILED_FROM)}

    def is_compiled(member: str) -> bool:
        has_origin = PurePath(member).stem in origins or _SOURCE_MAP in files[member][-400:]
        return member.endswith(".css") and bool(origins) and has_origin

    return {member: data for member, data in files.items() if not is_compiled(member)}


def is_palette_file(member: str) -> bool:
    """For a file that stands alone. Logos, pages and settings only use colours."""
    suffix = PurePath(member).suffix[1:].lower()
    return suffix in _HOLDS_ONLY_COLOURS or (suffix in _DATA and bool(_ABOUT_COLOURS.search(member)))
