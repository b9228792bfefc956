"""The advice on which model suits a job, and the blind test."""

import random

import pytest
from PySide6.QtCore import Qt

import colourmodels as cm
from app.workspaces.compare.blind_test import BlindTest, candidates, winner
from app.workspaces.compare.paper_test import PaperTest
from tests.driving import click, keys


@pytest.fixture
def compare(window):
    keys(window, "Ctrl+2")
    return window.workspace("compare")


@pytest.fixture
def advice(compare, qtbot):
    click(compare.options.views.buttons["advice"])
    measured(compare.advice, qtbot)
    return compare.advice


def measured(advice, qtbot):
    qtbot.waitUntil(lambda: not advice.worker.busy, timeout=30_000)


@pytest.mark.parametrize("job", ["contrast", "tints", "hues", "blends"])
def test_each_job_ranks_the_chosen_models_or_all_and_offers_the_winner(window, advice, qtbot, job):
    click(advice.jobs.buttons[job])
    measured(advice, qtbot)
    assert {standing.model.key for standing in advice.table.standings} == set(window.state.settings.compared)
    click(advice.everything)
    measured(advice, qtbot)
    standings = advice.table.standings
    colour = window.state.selection.colour
    assert {standing.model for standing in standings} == set(cm.models())
    assert f"use {standings[0].model.name}" in advice.verdict.text()
    assert not advice.grab().isNull()
    window.state.current_settings.change(relative=(standings[0].model.key,))
    click(advice.use)
    assert window.state.settings.active is standings[0].model
    assert window.state.selection.colour == colour


def test_another_model_is_chosen_by_keyboard(window, advice, qtbot):
    for key in (Qt.Key.Key_Down, Qt.Key.Key_Return):
        qtbot.keyClick(advice.table, key)
    assert window.state.settings.active is advice.table.standings[1].model


def test_the_strips_catch_up_with_the_colour_and_keep_the_selection(window, advice, qtbot):
    advice.table.setCurrentCell(3, 1)
    for text in ("teal", "plum", "red"):
        window.state.current.choose_colour(cm.parse(text))
    measured(advice, qtbot)
    assert {advice.table.strip(row).pixelColor(0, 0).name() for row in range(advice.table.rowCount())} == {"#ff0000"}
    assert advice.table.currentRow() == 3
    window.state.current.choose_colour(cm.parse("grey"))
    measured(advice, qtbot)
    assert "too grey" in advice.detail.text()


def test_choosing_a_view_leaves_the_advice_which_remembers_its_job(window, compare, advice):
    click(advice.jobs.buttons["hues"])
    keys(window, "W")
    assert compare.panels.isVisible()
    click(compare.options.views.buttons["advice"])
    assert window.state.settings.compare_job == "hues"


def test_an_unknown_stored_job_shows_the_panels(window, compare):
    window.state.current_settings.change(compare_job="knitting")
    assert compare.panels.isVisible()


def test_the_blind_test_takes_three_clicks(window, compare, qtbot):
    window.state.current_settings.change(compared=("hsv", "oklch", "din99"))
    test = BlindTest(window.state, compare, random.Random(1))
    test.show()
    assert {model.name for model in test.order} == {"HSV", "Oklch", "DIN99"}
    oklch = test.order.index(cm.model("oklch").relative())
    click(test.choices[oklch - 1])
    click(test.back)
    for index in (oklch, oklch, oklch - 1):
        assert not any(name.text() for name in test.names)
        qtbot.mouseClick(test.disks[index], Qt.MouseButton.LeftButton)
    assert test.heading.text() == "Your winner is Oklch."
    assert test.names[oklch].text() == "Oklch: variety, uniformity"
    click(test.use)
    assert window.state.settings.active is cm.model("oklch").relative()


def test_the_last_answer_settles_a_tie():
    assert [winner(votes) for votes in ([0, 1, 2], [1, 1, 2], [2, 0, 2])] == [2, 1, 2]


def test_one_model_under_two_names_is_no_test():
    assert len(candidates(["ych", "ysch", "hsl"])) == 2
    assert len(candidates(["ych", "ysch"])) == 5


def test_the_papers_test_is_a_click_away(compare):
    compare.blind_test.trigger()
    click(compare.findChild(BlindTest).paper)
    assert compare.findChild(PaperTest).isVisible()
    compare.findChild(PaperTest).close()
