"""Sharing tiles of work among the processor's cores. numpy lets other threads run while it computes."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from itertools import chain, islice
from typing import TypeVar

import numpy as np

_Item = TypeVar("_Item")
_Result = TypeVar("_Result")

# More would only queue for Python's lock, and each holds a tile's temporaries.
_MOST_THREADS = 4


def thread_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MOST_THREADS)


def in_order(work: Callable[[_Item], _Result], items: Iterable[_Item]) -> Iterator[_Result]:
    """Yield `work(item)` for each item in order, as `map` does, but work on several threads.

    Items are drawn on the caller's thread, only a few ahead of the results, so drawing one can report progress, or
    raise to cancel. No work is still running when this ends.
    """
    items = iter(items)
    count = thread_count()
    # The first is done alone, since it may build tables that the rest share.
    yield from map(work, islice(items, 1 if count > 1 else None))
    if not (second := list(islice(items, 1))):
        return
    # glibc would give each tile's temporaries back to the system, and threads would queue to fault them in again. It
    # keeps twice the largest block that it has seen freed, up to this size. The block is never touched.
    np.empty(31 << 20, np.uint8)
    pool = ThreadPoolExecutor(count)
    pending = deque[Future[_Result]]()
    refused = []
    try:
        for item in chain(second, items):
            try:
                pending.append(pool.submit(work, item))
            except RuntimeError:
                # The system has no thread to spare, so the caller's does the rest.
                refused.append(item)
                break
            if len(pending) > 2 * count:
                yield pending.popleft().result()
        while pending:
            yield pending.popleft().result()
    finally:
        pool.shutdown(cancel_futures=True)
    yield from map(work, chain(refused, items))
