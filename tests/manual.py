"""The manual's pages, taken apart for test_manual.py.

A code block's language says how it is checked:

- In `sh`, or with no language, each line is a command that must succeed.
- In `console`, a line that starts with `$` is a command, and the lines under it must be what it prints. A line of three
  dots stands for any lines.
- In `usage`, the commands and flags must exist.
- `python` and `pycon` are run, and a `pycon` block's results are compared.
- With any other, followed by a file's name, the lines must appear in order in the file that the page's commands made.

Commands that would open a window or install something are checked, but not run. test_manual.py lists them.
"""

import re
import shlex
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from markdown_it import MarkdownIt

ROOT = Path(__file__).parent.parent
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md"))]
NOT_SHELL = {"css", "diff", "ini", "json", "pycon", "python", "text", "usage"}
"""A block in any other language, or in none, holds commands."""


@dataclass
class Block:
    language: str
    file: str
    """The file that it is an extract from, if it names one after its language."""
    text: str


@dataclass
class Command:
    line: str
    output: list[str] | None
    """What the page says that it prints, or None if the page does not say."""

    @property
    def stages(self):
        """The words of each program in the pipeline."""
        # As in a shell, a # starts a comment only at the start of a word.
        raw = re.findall(r"""(?:'[^']*'|"[^"]*"|\S)+""", self.line)
        stages = [[]]
        for word in raw:
            if word.startswith("#"):
                break
            if word == "|":
                stages.append([])
            else:
                assert not re.search(r"[<>;&|$`*]", re.sub(r"'[^']*'", "", word)), f"{word} would need a shell"
                stages[-1] += shlex.split(word)
        return stages


@dataclass
class Page:
    blocks: list[Block] = field(default_factory=list)
    links: list[str] = field(default_factory=list)
    pictures: list[str] = field(default_factory=list)
    anchors: set[str] = field(default_factory=set)
    code: list[str] = field(default_factory=list)
    bold: list[str] = field(default_factory=list)

    def blocks_in(self, language):
        return [block.text for block in self.blocks if block.language == language]

    @property
    def commands(self):
        found = []
        for block in self.blocks:
            if block.language in NOT_SHELL:
                continue
            prompted = block.text.startswith("$ ")
            for line in block.text.replace("\\\n", " ").splitlines():
                if prompted and line.startswith("$ "):
                    found.append(Command(line[2:], []))
                elif prompted:
                    found[-1].output.append(line)
                elif line.strip() and not line.startswith("#"):
                    found.append(Command(line, None))
        return found


def parse_page(text):
    page = Page()
    tokens = MarkdownIt("commonmark").enable("table").parse(text)
    for before, token in zip([None, *tokens], tokens, strict=False):
        if token.type in ("fence", "code_block"):
            language, _, file = token.info.partition(" ")
            page.blocks.append(Block(language, file, token.content))
        parts = token.children or []
        if before and before.type == "heading_open":
            # GitHub's rule for a heading's anchor.
            page.anchors.add(re.sub(r"[^\w -]", "", "".join(part.content for part in parts).lower()).replace(" ", "-"))
        bold = None
        for part in parts:
            if part.type == "link_open":
                page.links.append(part.attrs["href"])
            elif part.type == "image":
                page.pictures.append(part.attrs["src"])
            elif part.type == "code_inline":
                page.code.append(part.content)
            elif part.type == "strong_open":
                bold = ""
            elif part.type == "strong_close":
                page.bold.append(bold)
                bold = None
            elif bold is not None:
                bold += " " if part.type == "softbreak" else part.content
    return page


@cache
def read_page(path):
    return parse_page(path.read_text(encoding="utf-8"))


def matches(shown, printed):
    """Whether the lines that a page shows are all that was printed. A line of three dots stands for any lines."""
    pattern = "".join(r"(?:.*\n)*" if line == "..." else re.escape(line.rstrip()) + r"\n" for line in shown)
    return bool(re.fullmatch(pattern, "".join(f"{line.rstrip()}\n" for line in printed.splitlines())))
