"""`convert` takes whatever lines have arrived together, and nobody can tell."""

import io
import queue
import subprocess
import sys
import threading

import pytest

from app.cli import main
from app.cli.standard_input import input_batches
from tests.colour_texts import mixed_lines


class Pipe(io.RawIOBase):
    """Gives one of its pieces to each read."""

    def __init__(self, pieces):
        self.pieces = list(pieces)

    def readable(self):
        return True

    def readinto(self, buffer):
        piece = self.pieces.pop(0) if self.pieces else b""
        if rest := piece[len(buffer) :]:
            self.pieces.insert(0, rest)
        buffer[: len(piece) - len(rest)] = piece[: len(buffer)]
        return len(piece) - len(rest)


class Log(io.TextIOBase):
    def __init__(self, name, lines):
        self._name = name
        self._lines = lines

    def write(self, text):
        self._lines += [(self._name, line) for line in text.splitlines() if line.strip()]
        return len(text)


@pytest.fixture
def feed(monkeypatch):
    return lambda pieces: monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BufferedReader(Pipe(pieces))))


@pytest.fixture
def convert(feed, monkeypatch):
    """The status, and the results and messages in the order that they were written."""

    def run(pieces, *words):
        feed(pieces)
        lines = []
        with monkeypatch.context() as patch:
            patch.setattr(sys, "stdout", Log("out", lines))
            patch.setattr(sys, "stderr", Log("err", lines))
            return main(["convert", *words]), lines

    return run


@pytest.mark.parametrize(
    "words",
    ["--to oklch", "--to hsl --from rgb", "--json", "--profile fogra39", "--profile fogra39 --json --to lab"],
)
def test_one_batch_is_the_same_as_a_line_at_a_time(convert, words):
    lines = [f"{line}\n".encode() for line in mixed_lines(200)]
    status, together = convert([b"".join(lines)], *words.split())
    assert (status, together) == convert(lines, *words.split())
    assert status == 1
    assert sum(name == "out" for name, _ in together) > 190


def test_messages_keep_their_places_and_line_numbers(convert):
    _, lines = convert([b"#111111\n\nnope\n#222222\n", b"\nrgb(1, 0, 0)\n#333333"])
    assert [line[:7] for _, line in lines if line != "huewright:"] == [
        *("#111111", "line 3:", "#222222", "#010000", "line 6:", "#333333")
    ]


def test_a_colour_that_cannot_be_written_is_named_and_costs_no_other(convert):
    status, lines = convert([b"#fff\n#000\ncolor(srgb 1e8 0 0)\n#f00\n"], "--to", "srgb-linear")
    assert status == 1
    assert [line for _, line in lines if line != "huewright:"] == [
        "color(srgb-linear 1 1 1)",
        "color(srgb-linear 0 0 0)",
        "line 3: cannot write 'color(srgb 1e8 0 0)' as srgb-linear: a number is too large",
        "color(srgb-linear 1 0 0)",
    ]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252"])
def test_a_read_may_end_anywhere(feed, encoding):
    data = "red\r\nblå\r\rgrün\n\n#fff".encode(encoding)
    for cut in range(1, len(data)):
        feed([data[:cut], data[cut:]])
        assert [line for batch in input_batches() for line in batch] == ["red", "blå", "", "grün", "", "#fff"]


def test_an_endless_line_is_refused_after_the_lines_before_it(convert):
    status, lines = convert([b"red\n" + b"x" * (1 << 20)])
    assert (status, lines[0]) == (1, ("out", "#ff0000"))
    assert "too long" in lines[-1][1]


def test_a_slow_pipe_gets_each_answer_before_it_sends_more(monkeypatch):
    monkeypatch.delenv("PYTHONUNBUFFERED", raising=False)
    command = [sys.executable, "-m", "app", "convert", "--to", "rgb"]
    answers = queue.Queue()
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, bufsize=0) as child:
        reader = threading.Thread(target=lambda: [answers.put(line.strip()) for line in child.stdout])
        reader.start()
        try:
            # The second stops in the middle of a line, which must not hold back the one before it.
            for sent, answer in ((b"red\n", b"255 0 0"), (b"#0000ff\n#00", b"0 0 255"), (b"ff00\n", b"0 255 0")):
                child.stdin.write(sent)
                assert answers.get(timeout=60) == b"rgb(%s)" % answer
        finally:
            child.stdin.close()
            reader.join()
    assert child.returncode == 0
