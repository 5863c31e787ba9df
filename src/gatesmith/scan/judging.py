"""From measured bubbles to answers. Whatever is not plainly one thing or the other is a doubt, and never a guess."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from statistics import median
from typing import Literal

from gatesmith.scan.bubbles import Bubble, Column
from gatesmith.scan.record import Reading

Kind = Literal["empty", "marked", "stroke", "faint", "doubtful", "hidden"]


@dataclass(frozen=True)
class Hand:
    """How this student marks: the usual `fill`, `peak` and `bent` of their marks, and if they use the boxes."""

    fill: float
    peak: float
    bent: float = 0.45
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
    fill, peak, bent = (median(getattr(each, name) for each in marks) for name in ("fill", "peak", "bent"))
    return Hand(fill, peak, bent, writes)


def kind_of(bubble: Bubble, hand: Hand) -> Kind:
    """A "faint" mark is ignored beside a firm one. A "stroke" is a tick from a student who otherwise fills."""
    fill, peak = bubble.fill, bubble.peak
    sliver = bubble.broad and not bubble.on_line and peak >= 0.4 * hand.peak
    if not bubble.visible:
        return "hidden"
    if fill < 0.045 or (fill < 0.1 and fill < 0.3 * hand.fill and peak < 0.6 * hand.peak and not sliver):
        return "empty"
    solid = fill > 0.62 * peak
    if bubble.arms >= 3 and fill > 0.15:
        return "empty" if solid and fill > 0.7 * hand.fill else "doubtful"
    if solid and peak < 0.62 * hand.peak:
        # An erasure leaves an even smudge, far paler than the pencil.
        if hand.ticks:
            return "faint"
        return "empty" if fill < min(0.34 * hand.fill, 0.22) else "faint" if fill < 0.5 * hand.fill else "doubtful"
    if solid and fill >= 0.16:
        return "marked" if bubble.arms < 2 else "doubtful"
    return _among_ticks(bubble, hand) if hand.ticks else _among_fills(bubble, hand, sliver)


def _among_ticks(bubble: Bubble, hand: Hand) -> Kind:
    """A thin mark, from a student who ticks."""
    like_the_rest = bubble.bent >= 0.66 * hand.bent
    # A whole tick that touches the cross on its neighbour only seems to run on.
    whole = like_the_rest and bubble.fill >= 0.85 * hand.fill
    if bubble.on_line and not (whole and bubble.beside_cross):
        return "empty" if not like_the_rest and bubble.fill < 0.85 * hand.fill else "doubtful"
    return "marked" if like_the_rest and bubble.fill >= max(0.55 * hand.fill, 0.085) else "faint"


def _among_fills(bubble: Bubble, hand: Hand, sliver: bool) -> Kind:
    """A thin or partial mark, from a student who fills."""
    share = bubble.fill / hand.fill
    if bubble.broad and share >= 0.15 and bubble.peak >= 0.7 * hand.peak:
        return "faint" if bubble.on_line and share < 0.45 else "marked" if bubble.arms < 2 else "doubtful"
    if bubble.on_line:
        return "empty" if share < 0.36 and not bubble.broad else "faint"
    # In black and white, a true stroke is black. One that is not is the speckle of an erasure.
    if hand.peak > 0.95:
        drawn = bubble.peak >= 0.85 and share >= 0.29 and (bubble.bent >= 0.36 or share >= 0.4)
    else:
        drawn = bubble.peak >= 0.45 * hand.peak and (share >= 0.4 or (bubble.bent >= 0.38 and share >= 0.18))
    return "stroke" if drawn and bubble.fill >= 0.1 else "faint" if share >= 0.12 or sliver else "empty"


def _is_trace(bubble: Bubble, hand: Hand) -> bool:
    # In black and white, the letter itself prints unevenly.
    least = 0.38 if hand.peak > 0.95 else 0.3
    return 0.06 <= bubble.fill < 0.62 * bubble.peak and bubble.peak >= least and not bubble.on_line


def counted_marks(column: Column, hand: Hand) -> tuple[list[Bubble], list[Bubble]]:
    """The bubbles that are chosen, and those that are faint. The write-in box can vouch for a weak mark."""
    kinds = [(bubble, kind_of(bubble, hand)) for bubble in column.bubbles]
    # Where a student writes each digit first, a stroke below an empty box is more likely a slip.
    trusted = column.written or not (hand.writes and len(column.bubbles) >= 10)
    marked = [bubble for bubble, kind in kinds if kind == "marked" or (kind == "stroke" and trusted)]
    faint = [bubble for bubble, kind in kinds if kind in ("faint", "stroke") and bubble not in marked]
    if len(column.bubbles) == 4:
        # An option has no box to show that a mark was missed, so the least trace of shading counts as faint.
        faint += [bubble for bubble, kind in kinds if kind == "empty" and _is_trace(bubble, hand)]
    if column.written and not marked and len(faint) == 1 and faint[0].peak >= 0.45 * hand.peak:
        # An even smudge may be an erasure, and a line a slip, whatever the box says.
        (only,) = faint
        return (faint, []) if only.fill < 0.62 * only.peak and not only.on_line else ([], faint)
    return marked, faint


def read_field(kind: str, columns: Sequence[Column], hand: Hand) -> Reading:
    """`kind` is NAT, MCQ, MSQ or ROLL."""
    text, doubts = "", []
    for number, column in enumerate(_with_point_vouched(columns, hand), 0 if kind == "NAT" else 1):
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


def _with_point_vouched(columns: Sequence[Column], hand: Hand) -> list[Column]:
    """A written point is too small to see. But between two digits, a weak mark on the point can be nothing else."""
    counted, vouched = [counted_marks(column, hand) for column in columns], list(columns)
    for at in range(2, len(columns) - 1):
        if counted[at - 1][0] and counted[at + 1][0] and [each.symbol for each in counted[at][1]] == ["."]:
            vouched[at] = replace(columns[at], written=columns[at].written or not counted[at][0])
    return vouched


def _read_column(column: Column, hand: Hand, several: bool) -> tuple[str, str]:
    kinds = [kind_of(bubble, hand) for bubble in column.bubbles]
    marked, weak = counted_marks(column, hand)
    excused = "0123456789" if hand.writes and not column.written else ""
    faint = max((each.fill for each in weak if each.symbol not in excused or each.fill > 0.3 * hand.fill), default=0)
    symbols = "".join(bubble.symbol for bubble in marked)
    if "hidden" in kinds:
        return symbols, "bubbles that cannot be seen"
    if len(marked) > 1 and not several:
        return symbols, "two marks"
    if "doubtful" in kinds or column.circled or (faint and (several or not marked or faint > 0.55 * marked[0].fill)):
        return symbols, "a doubtful mark"
    return symbols, "writing but no bubble" if column.written and not marked else ""
