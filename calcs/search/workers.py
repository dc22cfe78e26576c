"""Long work: on every core, with its progress shown, and stopped cleanly by Ctrl-C."""

import os
import signal
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any, TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")
_WORTH_SHARING = 1.0  # seconds of work left
_SECONDS_A_CHUNK = 0.2
_worker: list[Callable[[Any], Any]] = []


def map_over(work: Callable[[Item], Result], items: Sequence[Item], unit: str) -> list[Result]:
    """Results in the order of the items. `work` must be picklable, as workers may start afresh."""
    from tqdm import tqdm

    interval = 0.2 if sys.stderr.isatty() else 5
    return list(tqdm(_results(work, items), total=len(items), unit=unit, delay=1, mininterval=interval, leave=False))


def _results(work: Callable[[Item], Result], items: Sequence[Item]) -> Iterator[Result]:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    start = time.monotonic()
    for done, item in enumerate(items):
        # The first item also pays for imports and compiling, so it is no guide to the rest.
        each = (time.monotonic() - start) / (done - 1) if done > 1 else 0
        if cores > 1 and each * (len(items) - done) > _WORTH_SHARING and len(items) - done > 1:
            yield from _shared(work, items[done:], min(cores, len(items) - done), max(1, int(_SECONDS_A_CHUNK / each)))
            return
        yield work(item)
        start = start if done else time.monotonic()


def _shared(work: Callable[[Item], Result], items: Sequence[Item], cores: int, chunk: int) -> Iterable[Result]:
    import multiprocessing

    # A fork keeps what is already compiled, but is unsafe once Typst has started its threads.
    can_fork = sys.platform == "linux" and "typst" not in sys.modules
    with multiprocessing.get_context("fork" if can_fork else "spawn").Pool(cores, _start, [work]) as pool:
        yield from pool.imap(_run, items, chunk)


def _start(work: Callable[[Any], Any]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    _worker.append(work)


def _run(item: Any) -> Any:
    return _worker[0](item)
