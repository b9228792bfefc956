"""Sharing out the time of a drag. The clock is a stand-in, which only the jobs move."""

import random
from functools import partial

import pytest
from PySide6.QtWidgets import QWidget

from widgets.handling.pacing import FRAME_BUDGET, Pacer


class Drag:
    def __init__(self, hand, costs, hand_cost=0.001):
        self.now = 0.0
        self.pacer = Pacer(lambda: self.now)
        self.hand = hand
        self.costs = costs
        self.hand_cost = hand_cost
        self.position = 0
        self.shown = dict.fromkeys(costs, 0)
        self.moved_at = [0.0]
        self.lags = []

    def show(self, name):
        self.now += self.costs[name]
        self.lags.append(self.now - self.moved_at[self.shown[name] + 1])
        self.shown[name] = self.position

    def move(self):
        """Make a move, and return how long it took."""
        start = self.now
        with self.pacer.move(self.hand):
            self.position += 1
            self.moved_at.append(start)
            self.now += self.hand_cost
            for name in self.costs:
                self.pacer.follow(partial(self.show, name), key=name)
        return self.now - start


@pytest.fixture
def hand(qtbot):
    widget = QWidget()
    qtbot.addWidget(widget)
    return widget


def test_outside_a_drag_a_follower_runs_at_once(qapp):
    ran = []
    Pacer().follow(lambda: ran.append(1))
    assert ran == [1]


def test_followers_that_fit_the_budget_keep_up_with_every_move(hand):
    drag = Drag(hand, dict.fromkeys("abc", FRAME_BUDGET / 4))
    for _ in range(5):
        drag.move()
    for _ in range(10):
        drag.move()
        assert set(drag.shown.values()) == {drag.position}


@pytest.mark.parametrize("seed", range(10))
def test_costly_followers_share_the_budget_and_none_falls_far_behind(hand, seed):
    chance = random.Random(seed)
    weights = [chance.random() ** 2 + 0.01 for _ in range(12)]
    drag = Drag(hand, {name: 0.05 * weight / sum(weights) for name, weight in enumerate(weights)})
    reported = []
    drag.pacer.caught_up.connect(reported.append)
    frames = [drag.move() for _ in range(200)]
    assert sum(frames) / len(frames) < drag.hand_cost + 1.1 * FRAME_BUDGET
    assert max(drag.lags) <= max(reported) + 1e-9 < 0.1
    assert min(drag.shown.values()) > 180


def test_a_slow_hand_does_not_starve_its_followers(hand):
    drag = Drag(hand, dict.fromkeys("abcd", 0.008), hand_cost=0.02)
    for _ in range(50):
        drag.move()
    assert max(drag.lags) < 0.1


def test_release_brings_every_follower_up_to_date_before_it_says_so(hand):
    drag = Drag(hand, dict.fromkeys("abcd", 0.02))
    seen = []
    drag.pacer.finished.connect(lambda: seen.append(set(drag.shown.values())))
    drag.move()
    drag.move()
    assert set(drag.shown.values()) != {2}
    drag.pacer.finish()
    assert seen == [{2}]


def test_followers_catch_up_while_the_hand_is_still(hand, qtbot):
    drag = Drag(hand, dict.fromkeys("abcd", 0.01))
    drag.move()
    assert not drag.pacer.is_idle
    qtbot.waitUntil(lambda: set(drag.shown.values()) == {1})


def test_a_follower_of_a_follower_is_as_far_behind_as_the_move_that_caused_both(hand):
    drag = Drag(hand, {"second": 0.01})
    reported = []
    drag.pacer.caught_up.connect(reported.append)

    def first():
        drag.now += 0.08
        drag.pacer.follow(partial(drag.show, "second"), key="second")

    drag.moved_at.append(0.0)
    with drag.pacer.move(hand):
        drag.pacer.follow(first)
    with drag.pacer.move(hand):
        pass
    assert reported == pytest.approx([0.08, 0.09])
