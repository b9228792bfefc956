"""The blind test as it was in the user study of Kotsarenko and Ramos's YCH paper."""

import random

import colourmodels as cm
from app.workspaces.compare.paper_test import PaperTest
from tests.driving import click


def test_the_papers_test_names_nothing_until_all_is_scored(window, compare):
    test = PaperTest(window.state, compare, random.Random(4))
    test.show()
    assert test.order != ["hsl", "hcl", "cieluv", "din99", "ych"]
    assert [name.text() for name in test.names] == list("ABCDE")
    for choices in test.scores:
        for choice, score in zip(choices, (3, 4, 8), strict=True):
            assert not test.reveal.isEnabled()
            choice.setCurrentIndex(score)
            choice.activated.emit(score)
    test.scores[test.order.index("din99")][0].setCurrentIndex(9)
    click(test.reveal)
    ych = test.order.index("ych")
    assert test.names[ych].text().endswith("YCH")
    assert [label.text() for label in test.results[ych][1::2]] == ["You 4 · paper 8.70", "You 5 · paper 8.53"]
    assert "Kotsarenko" in test.note.text()
    assert test.status.text() == "Your winner is DIN99."
    click(test.use)
    assert window.state.settings.active is cm.model("din99").relative()
