"""Find where a sheet's tables are: the heading, which may take two rows, and blocks that stand side by side."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise, zip_longest

from gatesmith.people.cells import Row, cell_at, is_email
from gatesmith.people.headings import HINT, WHO, Meaning, folded, meaning_of, meanings_of
from gatesmith.people.labels import has_label
from gatesmith.people.rolls import looks_like_roll, shape
from gatesmith.people.times import looks_like_time

HEADING_WITHIN = 40
_WIDEST_SEARCH = 40


@dataclass(frozen=True)
class Heading:
    """`row` is its last row. A list that starts with its first student has empty `cells`, and the row above."""

    row: int
    cells: list[str]
    score: float


def find_heading(top: Sequence[Row], of_answers: bool, naming: str = "") -> Heading | None:
    """The row with the most telling words, or else the one above the first student. It must hold `naming`."""
    body = _first_student(top)
    above = _row_above(top, *body) if body else None
    found = []
    for at, (row, cells) in enumerate(top[:HEADING_WITHIN]):
        # The first students may have odd rolls, and then the heading is further up.
        heads_ids = bool(body and at < body[0] and meaning_of(cell_at(cells, body[1])).role in ("roll", "serial"))
        ways = [(cells, at == above or (heads_ids and above is not None and len(cells) >= len(top[above][1])))]
        if at and top[at - 1][0] == row - 1 and _continues(top[at - 1][1], cells):
            ways.append((_joined(top[at - 1][1], cells), above in (at - 1, at)))
        for way, is_above in ways:
            is_named = bool(naming) and folded(naming) in map(folded, way)
            worth = telling(way, of_answers)
            if not (worth or of_answers) and is_above and body and meaning_of(cell_at(way, body[1])).role == "roll":
                worth = 2 + _known(way, False)
            if worth or is_above or is_named:
                found.append(Heading(row, way, (worth or _known(way, False)) + 1.5 * is_above + 100 * is_named))
    if found:
        return max(found, key=lambda each: (each.score, sum(map(bool, map(str.strip, each.cells))), -each.row))
    if body and not of_answers:
        return Heading(top[body[0]][0] - 1, [""] * max(len(cells) for _, cells in top[body[0] :]), 0)
    return None


def telling(cells: list[str], of_answers: bool) -> int:
    """How many of a row's cells are known headings, if they are enough to make it a heading on their own."""
    meanings = meanings_of(cells)
    sure = {each.role for each in meanings if each.rank < HINT}
    if of_answers:
        enough = bool(_questions(cells, meanings) or {"question", "answer"} <= sure or sure & {"time", "start"})
    else:
        enough = "roll" in sure or ("email" in sure and bool(sure & {"name", "first"}))
    return 1 + _known(cells, of_answers) if enough else 0


def _known(cells: list[str], of_answers: bool) -> int:
    meanings = meanings_of(cells)
    roles = {each.role for each in meanings if not each.number and (each.rank < HINT or each.role == "name")}
    return len(roles - {"", "other"}) + (len(_questions(cells, meanings)) if of_answers else 0)


def _questions(cells: list[str], meanings: list[Meaning]) -> set[int]:
    """Bare numbers are headings only where they count up, among cells that are not a student's."""
    bare = [each.number for text, each in zip(cells, meanings, strict=True) if each.number and not _has_letter(text)]
    numbers = {each.number for text, each in zip(cells, meanings, strict=True) if each.number and _has_letter(text)}
    counts_up = bare and all(b == a + 1 for a, b in pairwise(bare)) and (bare[0] == 1 or bare[0] - 1 in numbers)
    is_headed = len(bare) > 2 or any(each.role in WHO for each in meanings)
    return numbers | set(bare if counts_up and is_headed and not any(map(_is_students, cells)) else ())


def _has_letter(text: str) -> bool:
    return any(map(str.isalpha, text))


def _is_students(text: str) -> bool:
    text = text.strip()
    is_roll = len(text) > 4 and " " not in text and looks_like_roll(text) and not meaning_of(text).role
    return is_roll or is_email(text) or looks_like_time(text)


def _continues(upper: list[str], lower: list[str]) -> bool:
    is_title = sum(map(bool, map(str.strip, upper))) < 2 or any(text.strip().endswith(":") for text in upper)
    if is_title or any(map(_is_students, lower)):
        return False
    return all(
        not below.strip() or (_has_letter(below) and any(map(_is_sure, (below, f"{above} {below}"))))
        for above, below in zip(upper, lower, strict=False)
        if meaning_of(above).role in (*WHO, "serial")
    )


def _is_sure(text: str) -> bool:
    return meaning_of(text).rank < HINT


def _joined(upper: list[str], lower: list[str]) -> list[str]:
    def text(above: str, below: str) -> str:
        both = f"{above} {below}".strip()
        if not above.strip() or not below.strip():
            return both
        if meaning_of(above).number and meaning_of(above).rank < HINT and not meaning_of(both).role:
            return above
        return both if meaning_of(both).rank <= meaning_of(below).rank else below

    return [text(*pair) for pair in zip_longest(upper, lower, fillvalue="")]


def _first_student(top: Sequence[Row]) -> tuple[int, int] | None:
    """The row and column at which the longest series of distinct ids or emails begins."""

    def kind(text: str) -> str:
        return "@" if is_email(text) else shape(text) if looks_like_roll(text) and not has_label(text) else ""

    best, found = (0, 0), None
    for column in range(min(max((len(cells) for _, cells in top), default=0), _WIDEST_SEARCH)):
        texts = [(at, text) for at, (_, cells) in enumerate(top) if (text := cell_at(cells, column))]
        kinds = ["" if meaning_of(text).rank < HINT else kind(text) for _, text in texts]
        counts = Counter(each for each, _ in set(zip(kinds, (text for _, text in texts), strict=True)) if each)
        for usual, count in counts.most_common(1):
            # A title may hold a course's code, but the next thing under it is the heading.
            starts = [at for at, each in enumerate(kinds) if each == usual]
            start = next(
                (at for at in starts if all(kinds[at + 1 : at + 2]) or not _is_heading(texts[at + 1][1])), None
            )
            while start and kinds[start - 1] and top[texts[start - 1][0]][0] == top[texts[start][0]][0] - 1:
                start -= 1
            if start is not None and (count, len(texts[start][1])) > best:
                best, found = (count, len(texts[start][1])), (texts[start][0], column)
    return found


def _is_heading(text: str) -> bool:
    return meaning_of(text).role not in ("", "other") or not has_label(text)


def _row_above(top: Sequence[Row], start: int, column: int) -> int | None:
    """A banner between the heading and the students fills only one cell."""

    def filled(at: int) -> int:
        return sum(map(bool, map(str.strip, top[at][1])))

    candidates = (at for at in reversed(range(start)) if cell_at(top[at][1], column))
    return next((at for at in candidates if filled(at) >= min(2, filled(start))), None)


def blocks_of(headings: list[str]) -> list[slice]:
    """The columns of each block, where a long list is folded to fit a page."""
    keys = [
        meaning.role if meaning.rank < HINT else re.sub(r"\W", "", folded(text))
        for text, meaning in zip(headings, meanings_of(headings), strict=True)
    ]
    for anchor in dict.fromkeys(filter(None, keys)):
        starts = [at for at, key in enumerate(keys) if key == anchor]
        blocks = [slice(a, b) for a, b in pairwise([0, *starts[1:], len(keys)])]
        # A serial number may stand only before the first block, and room to sign only after it.
        shared = set.intersection(*({*keys[block]} for block in blocks)) - {""}
        is_whole = all(key in shared for key in keys if key in WHO or meaning_of(key).number)
        same_words = len({folded(headings[at]) for at in starts}) == 1 and set(keys) <= {anchor, ""}
        if len(blocks) > 1 and is_whole and (len(shared) > 1 or same_words):
            return blocks
    return [slice(0, None)]
