"""Takes away each guard in saving, storage and merging in turn, and lists those that no test misses.

Each mutant lives only in the memory of a forked process, so no file is changed. It needs Linux or macOS.
"""

import argparse
import importlib
import os
import signal
import sys
import tempfile
import tomllib
from collections import Counter
from importlib.machinery import SourceFileLoader
from pathlib import Path

import pytest

from tests.mutation.mutants import apply, find_mutants

PLAN = Path(__file__).with_name("plan.toml")
# Loaded once, before the forks. None of our own modules may be.
LIBRARIES = ("numpy", "coloraide", "hypothesis", "tinycss2", "yaml", "PySide6.QtWidgets", "PySide6.QtTest")
PATIENCE_SECONDS = 30


class KillersFirst:
    """A test that caught one mutant often catches the next."""

    def __init__(self, killers, report):
        self._killers = killers
        self._report = report

    @pytest.hookimpl(trylast=True)
    def pytest_collection_modifyitems(self, items):
        items.sort(key=lambda item: -self._killers[item.nodeid])

    def pytest_runtest_logreport(self, report):
        if report.failed:
            self._report.write_text(report.nodeid)


def _load_as(path, mutant):
    usual = SourceFileLoader.get_code

    def get_code(loader, name):
        if Path(loader.path) != path.resolve():
            return usual(loader, name)
        return compile(apply(mutant, path.read_text()), loader.path, "exec")

    SourceFileLoader.get_code = get_code


def _start(path, mutant, tests, killers, folder):
    """Returns the id of a process that exits with 0 if the tests pass."""
    sys.stdout.flush()
    if child := os.fork():
        return child
    quiet = os.open(os.devnull, os.O_WRONLY)
    for stream in (sys.stdout, sys.stderr):
        os.dup2(quiet, stream.fileno())
    signal.alarm(PATIENCE_SECONDS)
    if mutant:
        _load_as(path, mutant)
    options = ["-x", "--tb=no", "-m", "not slow", "-p", "no:cacheprovider", f"--basetemp={folder / 'work'}"]
    os._exit(pytest.main([*options, *tests], plugins=[KillersFirst(killers, folder / "killer")]))


def _survivors(path, mutants, tests):
    killers = Counter()
    waiting = list(reversed(mutants))
    running = {}
    while waiting or running:
        while waiting and len(running) < (os.cpu_count() or 1):
            mutant = waiting.pop()
            folder = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
            running[_start(path, mutant, tests, killers, Path(folder.name))] = mutant, folder
        child, status = os.wait()
        mutant, folder = running.pop(child)
        if (report := Path(folder.name, "killer")).exists():
            killers[report.read_text()] += 1
        folder.cleanup()
        if status == 0:
            yield mutant


def _try_module(path, tests, explained, words):
    """Returns how many mutants there were, how many survived, and how many of those are not explained."""
    if not list(_survivors(path, [None], tests)):
        sys.exit(f"The tests of {path} fail as it is")
    mutants = [mutant for mutant in find_mutants(path.read_text()) if any(word in mutant.name for word in words)]
    survivors = sorted(_survivors(path, mutants, tests), key=lambda mutant: mutant.line)
    unexplained = [mutant for mutant in survivors if mutant.name not in explained]
    print(f"{path}: {len(mutants)} mutants, {len(survivors)} survived, {len(unexplained)} unexplained")
    for mutant in unexplained:
        print(f"  line {mutant.line}, {mutant.name}")
    for name in explained.keys() - {mutant.name for mutant in survivors}:
        if any(word in name for word in words):
            print(f"  explained, but no longer a survivor: {name}")
    return Counter(mutants=len(mutants), survived=len(survivors), unexplained=len(unexplained))


def main():
    parser = argparse.ArgumentParser(prog="./run mutate", description=__doc__)
    parser.add_argument("modules", nargs="*", metavar="MODULE", help="part of a module's path (default: all)")
    parser.add_argument("--only", action="append", metavar="TEXT", help="only mutants with this in their names")
    arguments = parser.parse_args()
    for library in LIBRARIES:
        importlib.import_module(library)
    totals = Counter()
    for path, module in tomllib.loads(PLAN.read_text()).items():
        if not arguments.modules or any(part in path for part in arguments.modules):
            explained = module.get("survivors", {})
            totals.update(_try_module(Path(path), module["tests"], explained, arguments.only or [""]))
    print(f"In all: {totals['mutants']} mutants, {totals['survived']} survived, {totals['unexplained']} unexplained")
    return 1 if totals["unexplained"] else 0


if __name__ == "__main__":
    sys.exit(main())
