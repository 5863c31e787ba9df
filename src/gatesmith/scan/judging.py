"""From measured bubbles to answers. Whatever is not plainly one thing or the other is a doubt, and never a guess."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from statistics import median
from typing import Literal

from gatesmith.scan.bubbles import Bubble, Column
from gatesmith.scan.record import Reading

Kind = Literal["empty", "marked", "faint", "doubtful", "hidden"]


@dataclass(frozen=True)
class Hand:
    """How this student marks: the usual `fill` and `peak` of their marks, and whether they fill in the boxes."""

    fill: float
    peak: float
    writes: bool = False

    @property
    def ticks(self) -> bool:
        return self.fill < 0.62 * self.peak


def hand_of(fields: Sequence[Sequence[Column]]) -> Hand:
    darkest = [(max(column.bubbles, key=lambda each: each.fill), column) for field in fields for column in field]
    inked = [(bubble, column) for bubble, column in darkest if bubble.fill > 0.1]
    firm = sorted(bubble.peak for bubble, _ in inked)[len(inked) * 3 // 4] if inked else 0
    marks = [bubble for bubble, _ in inked if bubble.peak >= 0.6 * firm]
    if len(marks) < 3:
        return Hand(0.6, 0.65)
    boxes = [column.written for bubble, column in inked if bubble.symbol.isdecimal() and bubble.peak >= 0.6 * firm]
    writes = len(boxes) >= 4 and sum(boxes) >= 0.85 * len(boxes)
    return Hand(median(each.fill for each in marks), median(each.peak for each in marks), writes)


def kind_of(bubble: Bubble, hand: Hand) -> Kind:
    """A "faint" mark is ignored beside a firm one, and is a doubt by itself."""
    fill, peak = bubble.fill, bubble.peak
    if not bubble.visible:
        return "hidden"
    if fill < 0.045 or (fill < 0.1 and fill < 0.3 * hand.fill and peak < 0.6 * hand.peak):
        return "empty"
    solid = fill > 0.62 * peak
    if bubble.arms >= 3 and fill > 0.15:
        return "empty" if solid and fill > 0.7 * hand.fill else "doubtful"
    if solid and not hand.ticks and peak < 0.62 * hand.peak:
        # An erasure leaves an even smudge, far paler than the pencil.
        return "empty" if fill < min(0.34 * hand.fill, 0.22) else "faint" if fill < 0.5 * hand.fill else "doubtful"
    if solid and hand.ticks and peak < 0.6 * hand.peak:
        return "faint"
    if solid and fill >= 0.16:
        return "marked" if bubble.arms < 2 else "doubtful"
    if bubble.broad and not hand.ticks and fill >= 0.15 * hand.fill and peak >= 0.7 * hand.peak:
        return "faint" if bubble.on_line and fill < 0.45 * hand.fill else "marked" if bubble.arms < 2 else "doubtful"
    if bubble.on_line:
        return (
            "empty"
            if not (hand.ticks or bubble.broad) and fill < 0.36 * hand.fill
            else "doubtful"
            if hand.ticks
            else "faint"
        )
    if hand.ticks:
        return "marked" if fill >= max(0.55 * hand.fill, 0.085) else "faint"
    if fill >= 0.33 * hand.fill or (bubble.bent >= 0.36 and fill >= 0.16 * hand.fill):
        # In a sharp scan, a true stroke is nearly black. One that is not is the speckle of an erasure.
        return "marked" if peak >= (0.85 if hand.peak > 0.95 else 0.45 * hand.peak) and fill >= 0.1 else "faint"
    return "faint" if fill >= 0.12 * hand.fill else "empty"


def read_field(kind: str, columns: Sequence[Column], hand: Hand) -> Reading:
    """`kind` is NAT, MCQ, MSQ or ROLL."""
    text, doubts = "", []
    for number, column in enumerate(columns, 0 if kind == "NAT" else 1):
        symbols, doubt = _read_column(column, hand, several=kind == "MSQ")
        where = "" if len(columns) == 1 else f" in column {number}" if number else " at the sign"
        doubts += [doubt + where] if doubt else []
        text += ";".join(symbols) if len(columns) == 1 else "?" if doubt else symbols or " "
    text = re.sub(r"^(-?) *", r"\1", text).rstrip()
    if " " in text:
        doubts.append("a gap inside the number")
    elif text.count(".") > 1:
        doubts.append("two decimal points")
    elif text and not text.strip("-."):
        doubts.append("no digit")
    return Reading(text.replace(" ", "_"), doubts[0] if doubts else "")


def _read_column(column: Column, hand: Hand, several: bool) -> tuple[str, str]:
    kinds = [kind_of(bubble, hand) for bubble in column.bubbles]
    marked = [bubble for bubble, kind in zip(column.bubbles, kinds, strict=True) if kind == "marked"]
    # Of a student who writes each digit first, an empty box says that a faint mark below it is no digit.
    excused = "0123456789" if hand.writes and not column.written else ""
    weak = [bubble for bubble, kind in zip(column.bubbles, kinds, strict=True) if kind == "faint"]
    faint = max(
        (bubble.fill for bubble in weak if bubble.symbol not in excused or bubble.fill > 0.3 * hand.fill), default=0
    )
    symbols = "".join(bubble.symbol for bubble in marked)
    if "hidden" in kinds:
        return symbols, "bubbles that cannot be seen"
    if len(marked) > 1 and not several:
        return symbols, "two marks"
    if "doubtful" in kinds or column.circled or (faint and (several or not marked or faint > 0.55 * marked[0].fill)):
        return symbols, "a doubtful mark"
    return symbols, "writing but no bubble" if column.written and not marked else ""
