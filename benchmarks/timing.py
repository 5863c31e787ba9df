"""Time work beside its baseline, as a row of a Markdown table."""

import statistics
import subprocess
import sys
import time
from collections.abc import Callable

Work = Callable[[], object]


def median_seconds(work: Work, runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def python(*arguments: object) -> Work:
    return lambda: subprocess.run([sys.executable, *map(str, arguments)], check=True, capture_output=True, input=b"")


def gatesmith(*arguments: object) -> Work:
    return python("-m", "gatesmith", *arguments)


def report(name: str, work: Work, against: str, baseline: Work, runs: int) -> None:
    ours, theirs = (median_seconds(each, runs) for each in (work, baseline))
    print(f"| {name} | {ours:.3g} s | {against} | {theirs:.3g} s |", flush=True)
