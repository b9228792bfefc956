"""Work on a picture is shared among threads, and comes out the same on any number of them."""

import threading

import numpy as np
import pytest

import colourmodels as cm
from colourmodels.core import threads
from colourmodels.images import operations, statistics
from colourmodels.images.morphology import Morphology
from colourmodels.images.proofing import Proofing
from colourmodels.images.recolouring import Adjustment
from colourmodels.profiles.catalogue import find_gamut
from tests.pictures import noise, picture

PICTURE = picture(noise(1100, 40, 4))
TURN = Adjustment(cm.model("oklch"), 40, 1.2)


@pytest.fixture(autouse=True)
def cores(monkeypatch):
    def use(count):
        monkeypatch.setattr(threads, "thread_count", lambda: count)

    for module in (operations, statistics):
        monkeypatch.setattr(module, "SHARED_TILE", 1000)
    use(3)
    before = threading.active_count()
    yield use
    assert threading.active_count() == before


def test_results_keep_their_order_though_later_work_ends_first():
    ended = threading.Event()

    def work(item):
        assert item != 1 or ended.wait(30)
        if item == 2:
            ended.set()
        return -item

    assert list(threads.in_order(work, range(30))) == [-number for number in range(30)]


def test_a_fault_in_one_tile_reaches_the_caller():
    with pytest.raises(ZeroDivisionError):
        list(threads.in_order(lambda item: 1 / (item - 9), range(30)))


def test_the_work_is_done_even_where_no_thread_can_start(monkeypatch):
    def refuse(_):
        raise RuntimeError("can't start new thread")

    monkeypatch.setattr(threading.Thread, "start", refuse)
    assert list(threads.in_order(str, range(5))) == ["0", "1", "2", "3", "4"]


@pytest.mark.parametrize("make", [lambda: TURN, lambda: Morphology("close", 5), lambda: Proofing(find_gamut("gracol"))])
def test_an_operation_is_the_same_on_one_core(cores, make):
    shared = operations.run(PICTURE, make())
    cores(1)
    alone = operations.run(PICTURE, make())
    assert np.array_equal(shared.pixels, alone.pixels)
    assert np.array_equal(shared.outside, alone.outside)


def test_figures_are_the_same_on_one_core_to_the_last_bit(cores):
    def figures():
        measured = vars(statistics.measure(PICTURE)).values()
        return [figure.tolist() if isinstance(figure, np.ndarray) else figure for figure in measured]

    shared = figures(), operations.measure_outside(PICTURE, TURN)
    cores(1)
    assert shared == (figures(), operations.measure_outside(PICTURE, TURN))


@pytest.mark.parametrize(
    "job",
    [
        lambda progress: operations.run(PICTURE, TURN, progress=progress),
        lambda progress: operations.measure_outside(PICTURE, TURN, progress),
        lambda progress: statistics.measure(PICTURE, progress),
    ],
)
def test_progress_rises_on_the_caller_s_thread_and_can_cancel(job):
    seen = []

    def progress(fraction):
        assert threading.current_thread() is threading.main_thread()
        seen.append(fraction)
        if fraction > 0.5:
            raise InterruptedError

    with pytest.raises(InterruptedError):
        job(progress)
    assert seen == sorted(set(seen))
    assert len(seen) > 10
    assert seen[-2] <= 0.5
