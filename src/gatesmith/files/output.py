"""Write a set of files whole or not at all."""

import codecs
import errno
import os
import re
import shutil
import tempfile
import time
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from itertools import chain, islice
from pathlib import Path

from gatesmith.errors import GatesmithError

_HARMLESS = re.compile(r"[-+]?[\d.]+(?:[eE][-+]?\d+)?(?: to -?[\d.]+)?|-+")
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")
_QUOTED, _SPECIAL = re.compile(r'[",\r\n]'), re.compile(r'["\r\n=+@\t-]')
_NEEDS_CARE = re.compile(r'["=+@\t-](?!(?<=-)[\d.]+[,\r])')
_DEVICES = re.compile(r"(?i)con|prn|aux|nul|com\d|lpt\d")


@contextmanager
def staged(folder: Path, set_aside: Mapping[str, str] | None = None) -> Iterator[Path]:
    """Yield an empty folder to write in. Its files move into `folder` only if the block succeeds.

    `set_aside` maps names in `folder` to the names that they take in the same move.
    """
    fresh = not folder.exists()
    try:
        folder.mkdir(parents=True, exist_ok=True)
        _clear_leftovers(folder)
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=folder) as scratch:
            new, old = Path(scratch, "new"), Path(scratch, "old")
            new.mkdir()
            old.mkdir()
            yield new
            _swap(folder, new, old, set_aside or {})
    except OSError as error:
        mend = "Close the file if another program has it open, or choose another folder."
        mend = "Make room on the disk." if error.errno in (errno.ENOSPC, errno.EFBIG) else mend
        place = next(
            (name for name in (error.filename2, error.filename) if name and ".writing-" not in str(name)), folder
        )
        raise GatesmithError(f"{place} cannot be written ({error.strerror}). Nothing was changed. {mend}") from None
    finally:
        if fresh:
            with suppress(OSError):
                folder.rmdir()


def _swap(folder: Path, new: Path, old: Path, set_aside: Mapping[str, str]) -> None:
    """Everything slow comes before the first file is replaced, so that a kill finds the folder old or new."""
    files = {file: folder / file.relative_to(new) for file in sorted(new.rglob("*")) if file.is_file()}
    spares = {
        target: _spare(target, old / str(at))
        for at, target in enumerate(files.values())
        if target.exists() and target.relative_to(folder).parts[0] not in set_aside
    }
    moved: list[tuple[Path, Path]] = []
    try:
        for name, other in set_aside.items():
            (folder / other).parent.mkdir(parents=True, exist_ok=True)
            moved.append(((folder / name).replace(folder / other), folder / name))
        for file, target in files.items():
            target.parent.mkdir(exist_ok=True)
            file.replace(target)
            moved.append((spares[target], target) if target in spares else (target, file))
    except BaseException:
        for source, target in reversed(moved):
            with suppress(OSError):
                source.replace(target)
        raise


def _spare(file: Path, spare: Path) -> Path:
    """A second name for the file, or else a copy. Moving it would leave the folder without it for a moment."""
    try:
        os.link(file, spare)
    except OSError:
        shutil.copy2(file, spare)
    return spare


def _clear_leftovers(folder: Path) -> None:
    """What a killed run left. A recent one may belong to a run that is still going."""
    for leftover in folder.glob(".writing-*"):
        with suppress(OSError):
            if time.time() - leftover.stat().st_mtime > 86_400:
                shutil.rmtree(leftover)


@contextmanager
def staged_file(path: Path) -> Iterator[Path]:
    with staged(path.parent) as folder:
        yield folder / path.name


def csv_bytes(header: Sequence[str], rows: Iterable[Sequence[str]]) -> bytes:
    """A CSV file in which no cell is a formula."""
    pending, chunks = chain([header], rows), []
    while some := list(islice(pending, 200)):
        # Few rows need quotes or guards, and testing many at once is far quicker.
        text = "\r\n".join(map(",".join, some)) + "\r\n"
        signs = text.count(",") + text.count("\n"), text.count("\r")
        if signs != (sum(map(len, some)), len(some)) or _NEEDS_CARE.search(text):
            text = "".join(map(csv_row, some))
        chunks.append(text.encode(errors="replace"))
    return csv_joined(chunks)


def csv_joined(chunks: list[bytes]) -> bytes:
    """With a byte-order mark only where Excel needs one to show the letters rightly."""
    return b"".join([b"" if all(map(bytes.isascii, chunks)) else codecs.BOM_UTF8, *chunks])


def csv_row(cells: Sequence[str]) -> str:
    line = ",".join(cells)
    if line.count(",") >= len(cells) or _SPECIAL.search(line):
        line = ",".join(map(csv_cell, cells))
    return f"{line}\r\n"


def csv_cell(cell: str) -> str:
    """
    >>> print(csv_cell("-0.67"), csv_cell("=1+1"), csv_cell("Rao, K"))
    -0.67 '=1+1 "Rao, K"
    """
    if cell.startswith(_FORMULA_STARTS) and not _HARMLESS.fullmatch(cell):
        cell = f"'{cell}"
    return '"{}"'.format(cell.replace('"', '""')) if _QUOTED.search(cell) else cell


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
