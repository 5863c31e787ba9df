"""Where everything is on an answer sheet, in millimetres from its top left corner.

The layout is stored with the exam, and the reader takes every position from there. So a later change to
`plan_layout` leaves printed sheets readable.
"""

from collections.abc import Sequence

from msgspec import Struct

ROLL = "roll"
WIDTH, TOP = 181.0, 20.0
_PAPER = {"A4": (210.0, 297.0), "Letter": (215.9, 279.4)}
_COLUMNS, _COLUMN_PITCH = 5, 37.2
_ACROSS, _DOWN, _OPTIONS_APART = 4.6, 4.1, 5.6
_NUMBER_HEIGHT, _CHOICE_HEIGHT = 58.0, 7.0
_LEAST_PLACES, _MOST_PLACES, _ROLL_PLACES = 6, 14, 12
# Four rows of four cells, with 1 for white. Each differs from the others, turned or mirrored, in several cells.
_MARKERS = "0111100001001010 0101010011111001 1001000111011011 0111010001100100 0000101011011111 0010000010111101"


class Marker(Struct, array_like=True):
    """A square in a black border, by its top left corner."""

    x: float
    y: float
    size: float
    cells: str


class Group(Struct, array_like=True):
    """A bubble for each symbol, from (x, y) in steps of (dx, dy). `box` is the centre of its write-in box."""

    symbols: str
    x: float
    y: float
    dx: float
    dy: float
    box: tuple[float, float] | None = None

    def centres(self) -> list[tuple[float, float]]:
        return [(self.x + at * self.dx, self.y + at * self.dy) for at in range(len(self.symbols))]


class Field(Struct):
    """The place of one answer: a question's, or the roll's. `frame` is its left, top, right and bottom."""

    label: str
    type: str
    frame: tuple[float, float, float, float]
    groups: list[Group]


class Layout(Struct):
    """`anchors` are small black squares that show how a page is bent. `code` is the QR code's corner and size."""

    size: tuple[float, float]
    markers: list[Marker]
    anchors: list[tuple[float, float]]
    code: tuple[float, float, float]
    pages: list[list[Field]]
    radius: float = 1.7
    anchor_size: float = 1.8
    box_size: tuple[float, float] = (_ACROSS, 5.8)


def plan_layout(questions: Sequence[tuple[str, str]], longest_key: int, page_size: str, roll_grid: bool) -> Layout:
    """Questions, each a label and a type, run down the columns in order. Every number has the same grid."""
    width, height = _PAPER[page_size]
    left, top, bottom = round((width - WIDTH) / 2, 1), 78.0 if roll_grid else 68.0, height - 19
    places = min(max(longest_key, _LEAST_PLACES), _MOST_PLACES)
    # A grid of more than six places takes the room of two columns.
    stride = 1 if places == _LEAST_PLACES else 2
    roll = [_roll_field(left + 95, TOP)] if roll_grid else []
    pages, column, y = [[*roll]], 0, top
    for label, kind in questions:
        needed = _NUMBER_HEIGHT if kind == "NAT" else _CHOICE_HEIGHT
        if y + needed > bottom + 1:
            column, y = column + stride, top
        if column + stride > _COLUMNS:
            pages.append([*roll])
            column = 0
        x = left + column * _COLUMN_PITCH
        pages[-1].append(_number_field(label, x, y, places) if kind == "NAT" else _choice_field(label, kind, x, y))
        y += needed
    gutters = [left - 2.5 + at * _COLUMN_PITCH for at in sorted({*range(0, _COLUMNS, stride), _COLUMNS})]
    anchors = [(x, top + row * (bottom - top - 3) / 4) for x in gutters for row in range(5)]
    anchors += [(left + x, y) for x in (-2.5, 91.5, 153.5, 183.5) for y in (TOP + 3, (TOP + top) / 2)]
    corners = [(x, y) for y in (9, height - 17) for x in (left - 3.4, width / 2 - 4, left + WIDTH - 4.6)]
    markers = [
        Marker(round(x, 1), round(y, 1), 8, cells) for (x, y), cells in zip(corners, _MARKERS.split(), strict=True)
    ]
    anchors = [(round(x, 1), round(y, 1)) for x, y in anchors]
    return Layout((width, height), markers, anchors, (left + 157.5, TOP + 2, 22), pages)


def _column(symbols: str, left: float, top: float, at: int) -> Group:
    x = round(left + (at + 0.5) * _ACROSS, 2)
    return Group(symbols, x, round(top + 12.7, 2), 0, _DOWN, (x, round(top + 7.1, 2)))


def _frame(left: float, top: float, width: float, height: float) -> tuple[float, float, float, float]:
    return round(left, 2), round(top, 2), round(left + width, 2), round(top + height, 2)


def _number_field(label: str, left: float, top: float, places: int) -> Field:
    groups = [_column(".0123456789" if at else "-", left, top, at) for at in range(places + 1)]
    return Field(label, "NAT", _frame(left, top, len(groups) * _ACROSS, _NUMBER_HEIGHT - 2), groups)


def _roll_field(left: float, top: float) -> Field:
    groups = [_column("0123456789", left, top, at) for at in range(_ROLL_PLACES)]
    return Field(ROLL, "ROLL", _frame(left, top, _ROLL_PLACES * _ACROSS, 52), groups)


def _choice_field(label: str, kind: str, left: float, top: float) -> Field:
    group = Group("ABCD", round(left + 13, 2), round(top + 3, 2), _OPTIONS_APART, 0)
    return Field(label, kind, _frame(left, top, 7 * _ACROSS, _CHOICE_HEIGHT - 1), [group])
