"""The kind of figure that shows a teacher's own picture."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from gatesmith.content.drawing import Drawing
from gatesmith.content.inline import Node

if TYPE_CHECKING:
    from gatesmith.drafting.pictures import Picture


@dataclass(frozen=True)
class PictureFile:
    """`fill` gives a text of the picture with one draw's values in it."""

    picture: "Picture"
    fill: Callable[[str], Node]


def image(file: PictureFile, says: str, width: float = 0) -> Drawing:
    """Your own SVG, PNG or JPEG, from a `file` beside the template. `says` describes it where it cannot be seen."""
    return file.picture.drawing(says, width if width > 0 else None, file.fill)
