"""Whole jobs, from the files that a user brings to the files that they get. The commands and the API share them."""

from collections.abc import Iterable, Sequence
from os import PathLike
from typing import Protocol, TypeVar, cast

T = TypeVar("T")
PathName = str | PathLike[str]


class Progress(Protocol):
    """Passes items through, and may show how far along they are."""

    def __call__(self, items: Sequence[T], doing: str, /) -> Iterable[T]: ...


def quietly(items: Sequence[T], doing: str, /) -> Iterable[T]:
    return items


def several(value: Iterable[T]) -> list[T]:
    """Let a caller pass one name or path where a list of them is taken."""
    return cast(list[T], [value] if isinstance(value, str | PathLike) else list(value))
