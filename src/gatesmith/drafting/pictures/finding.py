"""Read the file that a template names, and nothing outside the template's folder."""

import os
import stat
from pathlib import Path, PureWindowsPath

from gatesmith.drafting.pictures.limits import MOST_BYTES, too_heavy
from gatesmith.errors import GatesmithError, suggest

_SUFFIXES = (".svg", ".png", ".jpg", ".jpeg")
_MEND = "Copy it into the template's folder, and give its name from there."


def file_beside(folder: Path, name: str) -> bytes:
    # A name is read as Windows reads it on every system, so a bank means the same everywhere.
    written = PureWindowsPath(name)
    if written.drive or written.root or ":" in name:
        raise GatesmithError(f"The picture {name} is named by a full path. {_MEND}")
    relative = Path(os.path.normpath("/".join(written.parts)))
    if ".." in relative.parts:
        raise GatesmithError(f"The picture {name} is outside the template's folder. {_MEND}")
    try:
        home = folder.resolve()
        path = (home / relative).resolve()
    except (OSError, RuntimeError, ValueError):
        raise GatesmithError(f"The picture {name!r} does not lead to a file. {_MEND}") from None
    if not path.is_relative_to(home):
        raise GatesmithError(f"The picture {name} is a link that leads outside the template's folder. {_MEND}")
    try:
        found = path.stat()
        if not stat.S_ISREG(found.st_mode):
            raise GatesmithError(f"The picture {name} is not an ordinary file. Name an SVG, PNG or JPEG file.")
        if found.st_size > MOST_BYTES:
            raise GatesmithError(too_heavy(name, found.st_size))
        with path.open("rb") as file:
            return file.read(MOST_BYTES + 1)
    except (FileNotFoundError, NotADirectoryError):
        known = _pictures_in(home)
        mend = suggest(relative.as_posix(), known) if known else _MEND
        raise GatesmithError(f"There is no picture {name} beside the template. {mend}") from None
    except OSError as error:
        raise GatesmithError(f"The picture {name} cannot be read: {error.strerror}. {_MEND}") from None


def _pictures_in(home: Path) -> list[str]:
    found: list[str] = []
    # A template may lie in a very large folder, such as the teacher's home.
    for _, (place, folders, files) in zip(range(50), os.walk(home), strict=False):
        folders[:] = sorted(each for each in folders if not each.startswith("."))
        names = (Path(place, file).relative_to(home) for file in files if file.lower().endswith(_SUFFIXES))
        found += map(Path.as_posix, names)
    return found[:2000]
