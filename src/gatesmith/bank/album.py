"""The pictures that a template shows: read from beside it, or from the exam in which it is stored."""

from collections.abc import Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from gatesmith.errors import GatesmithError

if TYPE_CHECKING:
    from gatesmith.drafting.pictures import Picture

MOST_PICTURES = 10


class Album:
    """`used` holds the bytes of each picture that has been asked for, and `faults` what cannot be drawn of them."""

    def __init__(self, source: Path | Mapping[str, bytes]) -> None:
        self._source = source
        self.used: dict[str, bytes] = {}
        self.faults: dict[str, None] = {}

    def picture(self, name: str) -> "Picture":
        from gatesmith.drafting.pictures import file_beside, read_picture

        if name not in self.used:
            if len(self.used) == MOST_PICTURES:
                raise GatesmithError(f"The template is past the limit of {MOST_PICTURES} pictures. Split it.")
            if not isinstance(self._source, Path) and name not in self._source:
                raise GatesmithError(f"The picture {name} was not stored with its template. Restore a copy.")
            self.used[name] = file_beside(self._source, name) if isinstance(self._source, Path) else self._source[name]
        picture = read_picture(name, self.used[name])
        self.faults |= dict.fromkeys(picture.faults)
        return picture
