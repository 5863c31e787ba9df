"""Worker processes, which behave alike whether the system forks them or spawns them."""

import gc
import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
from typing import Any

from gatesmith.errors import GatesmithError


def cores() -> int:
    return min(len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1, 8)


@contextmanager
def pool(count: int, start: Callable[..., None] | None = None, *arguments: Any) -> Iterator[ProcessPoolExecutor]:
    """Each worker first calls `start`. Work that is still waiting is dropped if the block is left early."""
    workers = ProcessPoolExecutor(count, initializer=_prepare, initargs=(start, arguments))
    try:
        yield workers
    except BrokenProcessPool:
        raise GatesmithError("A worker process was stopped, perhaps for want of memory. Try again.") from None
    finally:
        workers.shutdown(cancel_futures=True)


def _prepare(start: Callable[..., None] | None, arguments: tuple[Any, ...]) -> None:
    # Ctrl-C is the parent's to handle, and a worker must not outlive a parent that was killed.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_follow_parent, daemon=True).start()
    # Collecting would copy every page that a forked worker shares with its parent.
    gc.freeze()
    gc.set_threshold(100_000)
    if start:
        start(*arguments)


def _follow_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
