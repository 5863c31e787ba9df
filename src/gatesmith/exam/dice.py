"""Random numbers that depend only on a label, and so are the same in every version of numpy and Python.

Each is the SplitMix64 mix of a BLAKE2 hash and a counter.
"""

from collections.abc import Sequence
from hashlib import blake2b
from typing import TypeVar

import numpy as np
from numpy.typing import NDArray

T = TypeVar("T")
Keys = NDArray[np.uint64]

_STRIDE, _FIRST, _SECOND = 0x9E3779B97F4A7C15, 0xBF58476D1CE4E5B9, 0x94D049BB133111EB
_WORD = 2**64 - 1


def key_of(*labels: object) -> int:
    digest = blake2b("\x1f".join(map(str, labels)).encode(errors="replace"), digest_size=8).digest()
    return int.from_bytes(digest, "big")


def _mix(state: Keys) -> Keys:
    state = (state ^ (state >> np.uint64(30))) * np.uint64(_FIRST)
    state = (state ^ (state >> np.uint64(27))) * np.uint64(_SECOND)
    return state ^ (state >> np.uint64(31))


def attempt_keys(keys: Sequence[int], first: int, count: int) -> Keys:
    """A key for each of `count` attempts by each of `keys`, key by key."""
    offsets = np.arange(first + 1, first + count + 1, dtype=np.uint64) * np.uint64(_STRIDE)
    return _mix((np.array(keys, dtype=np.uint64)[:, None] + offsets).ravel())


def positions(keys: Keys, lot: str, size: int) -> NDArray[np.intp]:
    """For each key, a position below `size` that is independent of those of other lots."""
    return (_mix(keys ^ np.uint64(key_of(lot))) % np.uint64(size)).astype(np.intp)


class Dice:
    """One stream, for choices made one at a time."""

    def __init__(self, key: int) -> None:
        self._state = key

    def share(self) -> float:
        """A number from 0 up to, but not including, 1."""
        state = self._state = (self._state + _STRIDE) & _WORD
        state = ((state ^ (state >> 30)) * _FIRST) & _WORD
        state = ((state ^ (state >> 27)) * _SECOND) & _WORD
        return ((state ^ (state >> 31)) >> 11) / 2**53

    def below(self, size: int) -> int:
        return int(self.share() * size)

    def shuffled(self, items: Sequence[T]) -> list[T]:
        return sorted(items, key=lambda _: self.share())
