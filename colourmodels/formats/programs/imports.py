"""The names that a JavaScript or TypeScript file takes from other files."""

import posixpath
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from colourmodels.formats.programs.statements import DEFAULT_EXPORT

WHOLE_MODULE = "*"
_IMPORT = re.compile(
    r"""
      # `import a, { b } from "module"`, or the same with `export`
      \b (?:import|export) \s++ (?!type\b) (?P<names> [\w$*,\s]{0,200}? (?:\{[^{}]{0,5000}+\}\s*+)? )
      from \s*+ ["'] (?P<module> [^"'\n]++ )
      # `require("module").member`, and whatever it is assigned to
    | (?: \b (?:const|let|var) \s++ (?P<target> [\w$]++ | \{[^{}]{0,5000}+\} ) \s*+ = \s*+ )?
      \b require \( \s*+ ["'] (?P<required> [^"'\n]++ ) ["'] \s*+ \) (?P<member> \.[\w$]++ )?
    """,
    re.VERBOSE,
)
_ENDINGS = (".ts", ".tsx", ".js", ".jsx", ".mjs", ".cjs", ".mts", ".cts")


class Import(NamedTuple):
    module: str
    name: str


@dataclass
class Imports:
    names: dict[str, Import] = field(default_factory=dict)
    passed_on: list[str] = field(default_factory=list)
    """The modules in `export * from`."""


def name_for_require(module: str) -> str:
    """Return the name that stands for a `require` in the middle of a value."""
    return f"require({module})"


def find_imports(code: str) -> Imports:
    imports = Imports()
    for found in _IMPORT.finditer(code):
        if module := found["required"]:
            imports.names[name_for_require(module)] = Import(module, WHOLE_MODULE)
            whole = found["member"][1:] if found["member"] else WHOLE_MODULE
            _add_names(imports, found["target"] or "", Import(module, whole))
        elif found["names"].strip() == WHOLE_MODULE:
            imports.passed_on.append(found["module"])
        else:
            _add_names(imports, found["names"], Import(found["module"], DEFAULT_EXPORT))
    return imports


def _add_names(imports: Imports, clause: str, unbraced: Import) -> None:
    """Record the names in a clause such as `a, { b as c }`. One outside the braces stands for `unbraced`."""
    outside, _, inside = clause.partition("{")
    for item in outside.split(","):
        if words := item.split():
            imports.names[words[-1]] = Import(unbraced.module, WHOLE_MODULE) if WHOLE_MODULE in item else unbraced
    for item in inside.split(","):
        if words := re.findall(r"[\w$]+", item):
            imports.names[words[-1]] = Import(unbraced.module, words[0])


def is_relative(module: str) -> bool:
    return module.startswith(".")


def paths_for(module: str) -> list[str]:
    """List the files that an import may mean. TypeScript writes `.js` for a `.ts` file."""
    stem, ending = posixpath.splitext(module)
    if ending not in _ENDINGS:
        stem = module
    return [module, *(stem + ending for ending in _ENDINGS), *(f"{module}/index{ending}" for ending in _ENDINGS)]
