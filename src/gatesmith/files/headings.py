"""What each column of a table holds, from its heading as a person or another program wrote it."""

import re
import unicodedata
from collections import defaultdict

Columns = dict[str, list[int]]

# Matched against a heading's letters and digits. An earlier pattern wins where a file has several.
_NAMED = {
    "roll": (
        r"(student|university|class)?roll(no|num|number)?",
        r"(reg|regd|registration|register|enrol+ment|admission|hallticket|seat)(no|num|number|id)|usn|prn",
        r"(student|candidate)(id|no|number)|idn(o|umber)|sisuserid|sid",
        r"(please)?(enter|type|write|whatis)?your\w{0,12}roll(no|number)?",
        r"id",
    ),
    "name": (
        r"name2|((please)?(enter|type|write|whatis))?your(full)?name",
        r"(student|students|candidate|full)?name|nameof(the)?(student|candidate)",
        r"student|candidate",
    ),
    "first": (r"(first|given)name",),
    "last": (r"(last|family|sur)name",),
    "email": (r"(student|your)?e?mail(address|id)?", r"username|sisloginid"),
    "paper": (r"((please)?(enter|type|write))?(your)?(question)?paper(id|no|number|code)?", r"set|version|variant"),
    "question": (r"(question|q|qn|item)(no|number|id)?",),
    "answer": (r"(student|students)?(answer|response|ans)|raw",),
}
_QUESTION = r"(?:q|qn|que|ques|question)\W*(?:no\W*)?"
# Matched against a heading as written, best first. Moodle has both "Question 1" and "Response 1".
_NUMBERED = (
    rf"(?:response|answer|ans)[\W_]*(\d+)|{_QUESTION}(\d+)\W*(?:student )?(?:response|answer)(?:\(?s\)?)?",
    rf"{_QUESTION}_?(\d+)\W*",
    rf"{_QUESTION}(\d+)(?:[\s.:)\]-]+\D.*| ?[(\[].*)",
    r"(\d+)(?:[.):]|[.):]\s+\D.*)?",
)
_NOT_ANSWERS = re.compile(
    r"\d\W*(score|marks?|points?|weight|feedback|key|grade|(correct|right)( response| answer)?(\(s\))?|/ ?[\d.,]+)\W*$"
)
_FORM_STAMPS = {"timestamp", "starttime", "completiontime"}
_FORM_EXTRAS = {
    "id",
    "totalscore",
    "score",
    "totalpoints",
    "quizfeedback",
    "lastmodifiedtime",
    "gradepostedtime",
    "name",
}


def question_label(text: str) -> str | None:
    """
    >>> [question_label(text) for text in ("q.07", "Question 2: Find d", "3", "Q1 [Score]", "Q. 1 /2.00", "Q1.5")]
    ['Q7', 'Q2', 'Q3', None, None, None]
    """
    return (found := _numbered(_folded(text))) and f"Q{found[1]}"


def _folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text[:2000]).casefold().replace("\u200b", "").split())


def _numbered(heading: str) -> tuple[int, int] | None:
    """How surely the heading names a question's answers, with 0 the surest, and the question's number."""
    for rank, pattern in enumerate(_NUMBERED):
        if (match := re.fullmatch(pattern, heading)) and len(digits := match[match.lastindex or 1]) < 5:
            return None if _NOT_ANSWERS.match(heading, match.end(match.lastindex or 1) - 1) else (rank, int(digits))
    return None


def find_columns(cells: list[str]) -> tuple[Columns, bool]:
    """Positions by meaning: "roll", "name", "Q1" and so on. Also whether a form's questions were numbered by order."""
    headings = {at: _folded(cell) for at, cell in enumerate(cells) if cell.strip()}
    titles = set(headings.values())
    # A form adds "<title> [Score]" or "Points - <title>" beside each question, in the language of its owner.
    extras = {
        at
        for at, heading in headings.items()
        if (heading.endswith("]") and heading.rpartition(" [")[0] in titles) or heading.partition(" - ")[2] in titles
    }
    plain = {at: re.sub(r"\(.*?\)|[\W_]", "", heading) for at, heading in headings.items() if at not in extras}
    is_form = bool(_FORM_STAMPS & set(plain.values()))
    columns: Columns = {}
    for column, patterns in _NAMED.items():
        # In Microsoft Forms, ID numbers the responses.
        for pattern in (each for each in patterns if each != "id" or not is_form):
            if positions := [at for at, heading in plain.items() if re.fullmatch(pattern, heading)]:
                columns[column] = positions
                break
    ranked: dict[int, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for at in plain:
        if found := _numbered(headings[at]):
            ranked[found[1]][found[0]].append(at)
    if ranked or not is_form:
        return columns | {f"Q{number}": by_rank[min(by_rank)] for number, by_rank in ranked.items()}, False
    known = {at for positions in columns.values() for at in positions}
    asked = [at for at, heading in plain.items() if at not in known and heading not in _FORM_STAMPS | _FORM_EXTRAS]
    return columns | {f"Q{number}": [at] for number, at in enumerate(asked, 1)}, True
