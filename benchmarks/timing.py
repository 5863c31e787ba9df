"""Time work beside its baseline, as a row of a Markdown table."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from contextlib import suppress

import psutil

# Work may return the megabytes that it used.
Work = Callable[[], object]


def python(*arguments: object) -> Work:
    """The memory is the most that the process and its workers hold together, sampled ten times a second."""

    def work() -> float:
        quiet = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.DEVNULL)
        process, most = subprocess.Popen([sys.executable, *map(str, arguments)], **quiet), 0
        while process.poll() is None:
            with suppress(psutil.Error):
                parent = psutil.Process(process.pid)
                most = max(most, sum(each.memory_info().rss for each in (parent, *parent.children(recursive=True))))
            with suppress(subprocess.TimeoutExpired):
                process.wait(0.1)
        assert process.returncode == 0, arguments
        return most / 1e6

    return work


def gatesmith(*arguments: object) -> Work:
    return python("-m", "gatesmith", *arguments)


def timed(work: Work) -> tuple[float, object]:
    start = time.perf_counter()
    memory = work()
    return time.perf_counter() - start, memory


def report(name: str, work: Work, against: str, baseline: Work | float, runs: int) -> None:
    """The two take turns, so that a busy spell on the machine slows both. A baseline may be a target in seconds."""
    rounds = [(timed(work), timed(baseline) if callable(baseline) else (baseline, None)) for _ in range(runs)]
    ours, theirs = (statistics.median(seconds for seconds, _ in side) for side in zip(*rounds, strict=True))
    memory = rounds[0][0][1]
    used = f"{memory:.0f} MB" if isinstance(memory, float) and ours > 1 else ""
    print(f"| {name} | {ours:.3g} s | {used} | {against} | {theirs:.3g} s | {ours / theirs:.2f} |", flush=True)
