"""The README and docs/ against the program: commands, output, examples, labels, links and pictures."""

import argparse
import ast
import doctest
import os
import re
import shutil
import subprocess
import sys
from functools import cache
from pathlib import Path
from urllib.parse import unquote

import numpy as np
import pytest
from PIL import Image

from app import cli
from colourmodels import parse
from tests.manual import PAGES, ROOT, matches, parse_page, read_page
from tests.picture_files import qt_profile

# What is not run, and why. Every other command is.
INSTALLERS = ("uv tool install .", "pipx install .")
TASKS = ("test", "lint", "mutate", "bench", "bundle", "desktops")
"""Those of ./run, which install packages and take minutes. They are looked for in the script."""
ON_THE_DESKTOP = ("pick", "install-desktop", "uninstall-desktop")
"""These and the window wait for a person or change their menus, so they go only as far as the argument parser."""

every_page = pytest.mark.parametrize("path", PAGES, ids=lambda path: path.relative_to(ROOT).as_posix())


@pytest.fixture
def folder(tmp_path):
    """The samples, both at hand and where they are in a clone, and the other files that the examples name."""
    folder = shutil.copytree(ROOT / "docs/samples", tmp_path / "work")
    shutil.copytree(ROOT / "docs/samples", folder / "docs/samples")
    photograph = np.array(Image.open(folder / "coffee.jpg"))
    Image.fromarray(photograph).save(folder / "noon.png")
    Image.fromarray(photograph // 2).save(folder / "morning.png")
    # sRGB's red beside Display P3's, in Display P3.
    reds = np.repeat(np.array([[(234, 51, 35), (255, 0, 0)]], np.uint8), 150, axis=1).repeat(300, axis=0)
    Image.fromarray(reds).save(folder / "screenshot.png", icc_profile=qt_profile("DisplayP3"))
    return folder


def python(words, folder, given="", errors=subprocess.STDOUT):
    # Unbuffered, so that warnings come among the results as they do in a terminal.
    settings = {"PYTHONPATH": str(ROOT), "PYTHONUNBUFFERED": "1", "PYTHONIOENCODING": "utf-8"}
    done = subprocess.run(
        [sys.executable, *words],
        cwd=folder,
        env=os.environ | settings,
        input=given,
        stdout=subprocess.PIPE,
        stderr=errors,
        encoding="utf-8",
        timeout=120,
        check=False,
    )
    assert done.returncode == 0, f"{words} failed: {done.stdout}"
    return done.stdout


def check_task(task, *words):
    assert f"\n{task})\n" in (ROOT / "run").read_text(encoding="utf-8"), f"./run has no task {task}"
    prefix = {"bench": "tests/benchmarks/", "desktops": "tests/desktops/test_"}.get(task)
    for name in (word for word in words if prefix and word[0].islower()):
        assert (ROOT / f"{prefix}{name.replace('-', '_')}.py").is_file(), f"./run {task} has no {name}"


def needs_a_desktop(words, folder):
    """If so, its arguments are checked here."""
    if {"--help", "--version"} & {*words}:
        return False
    try:
        arguments = cli._build_parser(words).parse_args(words)
    except SystemExit:
        raise AssertionError(f"the parser refuses {words}") from None
    for word in getattr(arguments, "start", ()):
        if not (folder / word).exists():
            parse(word)
    return hasattr(arguments, "start") or words[0] in ON_THE_DESKTOP


def run(command, folder):
    """What it prints, or None if it is one of those that are not run."""
    stages = command.stages
    text = ""
    for number, (program, *words) in enumerate(stages, 1):
        if " ".join([program, *words]) in INSTALLERS:
            return None
        if program == "./run" and words and words[0] in TASKS:
            check_task(*words)
            return None
        if program == "echo":
            text = " ".join(words) + "\n"
            continue
        assert program in ("huewright", "./run"), f"the test cannot run {command.line}"
        if needs_a_desktop(words, folder):
            return None
        text = python(["-m", "app", *words], folder, text, subprocess.STDOUT if number == len(stages) else None)
    return text


def follow(page, folder):
    """In order, since a command may use a file that an earlier one made."""
    for command in page.commands:
        printed = run(command, folder)
        if command.output is not None:
            assert matches(command.output, printed or ""), f"{command.line} prints:\n{printed}"
    for block in (block for block in page.blocks if block.file):
        lines = iter((folder / block.file).read_text(encoding="utf-8").splitlines())
        for line in block.text.splitlines():
            assert line in lines, f"{block.file} lacks {line!r} at that place"


@pytest.mark.slow
@pytest.mark.parametrize("path", [path for path in PAGES if read_page(path).commands], ids=lambda path: path.stem)
def test_commands_work_and_print_what_is_shown(path, folder):
    follow(read_page(path), folder)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("```console\n$ huewright convert red\n#ff0001\n```", "prints"),
        ("```console\n$ huewright convert red lime\n#ff0000\n```", "prints"),
        ("```console\n$ huewright pick\n#ff0000\n```", "prints"),
        ("    huewright palette show missing.css", "failed"),
        ("```bash\necho nonsense | ./run convert\n```", "failed"),
        ("```sh\nhuewright --no-such-flag\n```", "refuses"),
        ("```sh\nhuewright covnert red\n```", "covnert"),
        ("```sh\n./run bench nothing\n```", "has no"),
        ("```sh\nhuewright convert red > red.txt\n```", "shell"),
        ("```sh\npip install huewright\n```", "cannot run"),
        ("```css site.css\n  --sun: #f2c14e;\n  --ink: #22304a;\n```", "lacks"),
    ],
)
def test_a_wrong_page_would_be_caught(text, complaint, folder):
    with pytest.raises((AssertionError, ValueError), match=complaint):
        follow(parse_page(text), folder)


@pytest.mark.slow
def test_python_examples(folder):
    scripts = [text for path in PAGES for text in read_page(path).blocks_in("python")]
    sessions = [text for path in PAGES for text in read_page(path).blocks_in("pycon")]
    assert scripts
    assert sessions
    for text in scripts:
        python(["-c", text], folder)
    for text in sessions:
        results = doctest.DocTestRunner(verbose=False).run(doctest.DocTestParser().get_doctest(text, {}, "", "", 0))
        assert results.attempted
        assert not results.failed


def subcommands(parser):
    return next((action.choices for action in parser._actions if isinstance(action, argparse._SubParsersAction)), {})


def parser_for(words):
    parser = cli._build_parser(words)
    for word in words:
        if not (choices := subcommands(parser)):
            break
        assert word in choices, f"there is no command {word}"
        parser = choices[word]
    return parser


def flags_in(text):
    return set(re.findall(r"(?<![\w-])--?[a-z][\w-]*", text))


@every_page
def test_commands_that_are_only_named_exist(path):
    """Those in a sentence, and the summaries of usage."""
    page = read_page(path)
    usages = [line for text in page.blocks_in("usage") for line in text.replace("\n ", " ").splitlines()]
    for text in usages + [line for line in page.code if line.startswith(("huewright ", "./run "))]:
        program, *words = text.split()
        if program == "./run" and words[0] in TASKS:
            check_task(*words)
            continue
        parser = parser_for(words)
        assert not words[0].isalpha() or not words[0].islower() or words[0] in cli._MODULES, text
        assert flags_in(text) <= parser._option_string_actions.keys(), text


def test_every_command_and_flag_is_in_the_reference():
    text = (ROOT / "docs/command-line.md").read_text(encoding="utf-8")
    flags = flags_in(text)
    parsers = [cli._build_parser([]), *(parser_for([name]) for name in cli._MODULES)]
    for parser in parsers:
        parsers += subcommands(parser).values()
        assert parser.prog in text
        for action in (action for action in parser._actions if action.option_strings):
            assert flags & {*action.option_strings}, f"{parser.prog} {action.option_strings[0]} is not described"


@cache
def labels():
    """Every piece of text in the source, without a menu's marks."""
    files = (path for package in ("app", "colourmodels", "widgets") for path in (ROOT / package).rglob("*.py"))
    nodes = (node for path in files for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    texts = (node.value for node in nodes if isinstance(node, ast.Constant) and isinstance(node.value, str))
    return {text.replace("&", "").strip(" …").lower() for text in texts}


@every_page
def test_bold_words_are_labels_in_the_program(path):
    """Except for a heading at the start of a paragraph, which ends in a full stop."""
    named = {
        label.strip("…").lower()
        for text in read_page(path).bold
        if not text.endswith(".")
        for label in text.split(" ▸ ")
    }
    assert named - labels() == set()


def targets(path):
    """Each place in the project that a page links to or shows, as a path and an anchor."""
    page = read_page(path)
    for link in (link for link in page.links + page.pictures if "://" not in link):
        name, _, anchor = unquote(link).partition("#")
        yield Path(os.path.normpath(path.parent / name)) if name else path, anchor


@every_page
def test_links_lead_somewhere(path):
    for target, anchor in targets(path):
        # Not exists(), which on Windows and macOS would pass a name in the wrong case.
        assert target.name in os.listdir(target.parent), f"there is no {target}"
        assert not anchor or anchor in read_page(target).anchors, f"{target.name} has no heading {anchor}"


def test_every_page_is_in_the_contents():
    assert set(PAGES[1:]) - {target for target, _ in targets(ROOT / "README.md")} == set()


def test_every_picture_and_sample_is_used():
    kept = {*(ROOT / "docs/pictures").iterdir(), *(ROOT / "docs/samples").iterdir()}
    assert kept - {target for path in PAGES for target, _ in targets(path)} == set()
