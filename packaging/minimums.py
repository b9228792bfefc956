"""Prints requirements for pip: each library at exactly the floor that pyproject.toml declares, and the tests' tools."""

import re
import sys
import tomllib
from pathlib import Path

_LINTERS = ("ruff", "mypy", "import-linter", "types-")

project = tomllib.loads((Path(__file__).parents[1] / "pyproject.toml").read_text(encoding="utf-8"))["project"]
for requirement in project["dependencies"]:
    if not (parts := re.fullmatch(r"([\w.-]+)>=([\d.]+)[^;]*(;.*)?", requirement)):
        sys.exit(f"{requirement} does not start with a floor, such as >=1.0")
    print(f"{parts[1]}=={parts[2]}{parts[3] or ''}")
print(*(tool for tool in project["optional-dependencies"]["test"] if not tool.startswith(_LINTERS)), sep="\n")
