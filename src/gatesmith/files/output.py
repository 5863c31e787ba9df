"""Write a set of files whole or not at all."""

import csv
import re
import shutil
import tempfile
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from io import StringIO
from pathlib import Path

from gatesmith.errors import GatesmithError

_HARMLESS = re.compile(r"[-+]?[\d.]+(?:[eE][-+]?\d+)?(?: to -?[\d.]+)?|-+")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_DEVICES = re.compile(r"(?i)con|prn|aux|nul|com\d|lpt\d")


@contextmanager
def staged(folder: Path, set_aside: Mapping[str, str] | None = None) -> Iterator[Path]:
    """Yield an empty folder to write in. Its files move into `folder` only if the block succeeds.

    `set_aside` maps names in `folder` to the names that they take in the same move.
    """
    fresh = not folder.exists()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=folder) as scratch:
            new, old = Path(scratch, "new"), Path(scratch, "old")
            new.mkdir()
            old.mkdir()
            yield new
            _swap(folder, new, old, set_aside or {})
    except OSError as error:
        mend = "Close the file if another program has it open, or choose another folder."
        place = next((name for name in (error.filename2, error.filename) if name and ".writing-" not in name), folder)
        raise GatesmithError(f"{place} cannot be written ({error.strerror}). Nothing was changed. {mend}") from None
    finally:
        if fresh:
            with suppress(OSError):
                folder.rmdir()


def _swap(folder: Path, new: Path, old: Path, set_aside: Mapping[str, str]) -> None:
    moved: list[tuple[Path, Path]] = []
    try:
        for name, other in set_aside.items():
            (folder / other).parent.mkdir(parents=True, exist_ok=True)
            moved.append(((folder / name).replace(folder / other), folder / name))
        for at, file in enumerate(sorted(path for path in new.rglob("*") if path.is_file())):
            target = folder / file.relative_to(new)
            target.parent.mkdir(exist_ok=True)
            # A copy, not a move: a kill between two moves must not leave the folder without the file.
            spare = Path(shutil.copy2(target, old / str(at))) if target.exists() else None
            file.replace(target)
            moved.append((spare, target) if spare else (target, file))
    except BaseException:
        for source, target in reversed(moved):
            with suppress(OSError):
                source.replace(target)
        raise


@contextmanager
def staged_file(path: Path) -> Iterator[Path]:
    with staged(path.parent) as folder:
        yield folder / path.name


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    """A CSV file in which no cell is a formula.

    It has a byte-order mark only where Excel needs one to show the letters rightly.
    """
    buffer = StringIO()
    writer = csv.writer(buffer)
    writer.writerow(header)
    writer.writerows([_as_text(cell) if cell.startswith(_FORMULA_STARTS) else cell for cell in row] for row in rows)
    text = buffer.getvalue()
    return text.encode("ascii" if text.isascii() else "utf-8-sig")


def _as_text(cell: str) -> str:
    return cell if _HARMLESS.fullmatch(cell) else f"'{cell}"


def without_guard(cell: str) -> str:
    """Undo the apostrophe that keeps a cell from being a formula, or its zeros from being dropped."""
    return cell[1:] if cell[:1] == "'" and (cell[1:].startswith(_FORMULA_STARTS) or cell[1:].isdigit()) else cell


def file_names(labels: Iterable[str]) -> list[str]:
    """A distinct, harmless file name for each label, on Windows too.

    >>> file_names(["ME/01", "me:01", "../x", "CON"])
    ['ME_01', 'me_01-2', '___x', '_CON']
    """
    names = []
    taken: set[str] = set()
    for label in labels:
        stem = re.sub(r"[^\w-]", "_", label)[:50] or "_"
        stem = name = f"_{stem}" if _DEVICES.fullmatch(stem) else stem
        copy = 1
        while name.casefold() in taken:
            copy += 1
            name = f"{stem}-{copy}"
        taken.add(name.casefold())
        names.append(name)
    return names
