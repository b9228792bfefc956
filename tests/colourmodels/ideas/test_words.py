"""Reading words."""

import tomllib
from pathlib import Path

import pytest

from colourmodels.core.gamut_mapping import to_hex
from colourmodels.ideas import vocabulary as vocabulary_module
from colourmodels.ideas.vocabulary import vocabulary
from colourmodels.ideas.words import complete_word, describe_unknown, read_words


def test_a_sentence_is_read_without_its_filler():
    words = read_words("A warm, earthy palette for a Bakery!")
    assert (words.understood, words.unknown) == (("warm", "earthy", "bakery"), ())
    assert words.title == "Warm earthy bakery"


def test_each_word_is_listed_once_and_can_be_read():
    tables = tomllib.loads(Path(vocabulary_module.__file__).with_name("words.toml").read_text("utf-8"))
    assert sum(len(words.split()) for table in tables.values() for words in table) == len(vocabulary())
    for word, meaning in vocabulary().items():
        assert read_words(word).meanings == (meaning,), word


def test_the_longest_name_wins_unless_a_comma_parts_it():
    assert [to_hex(colour) for colour in read_words("forest green").named] == ["#06470c"]
    assert len(read_words("forest, green").meanings) == 2


@pytest.mark.parametrize("word", ["bakeries", "forests", "beachy", "children's"])
def test_endings_are_understood(word):
    assert read_words(word).understood == (word,)


def test_unknown_words_are_named_with_a_likely_spelling():
    said = describe_unknown(read_words("warm bakry xylophone #12"))
    assert all(part in said for part in ("bakry", "did you mean bakery?", "xylophone", "#12"))
    assert "warm" not in said


def test_a_colour_that_is_ruled_out_is_not_taken_as_wanted():
    words = read_words("bakery, no pink")
    assert (words.understood, words.unknown) == (("bakery",), ("no pink",))


def test_very_long_text_is_refused():
    with pytest.raises(ValueError, match="up to 300"):
        read_words("warm " * 100)


def test_completion_offers_moods_and_then_colour_names():
    offered = [word for word, _ in complete_word("Te", 50)]
    assert offered.index("tech") < offered.index("terracotta")
