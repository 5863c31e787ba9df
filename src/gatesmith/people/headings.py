"""What a heading suggests that its column holds. What the column does hold has the last word."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

WHO = ("roll", "name", "first", "middle", "last", "email", "paper")
# From this rank on, a heading only hints at its role, or only numbers a column that may not be a question.
HINT = 5

_ASKING = r"((please)?(enter|type|write|select|choose|whatis))?(your)?"
_NUMBER = r"(no|num|number|id)"
# Matched against a heading's letters and digits. An earlier pattern is the surer.
_NAMED = {
    "roll": (
        r"(student|university|class)?roll(no|num|number)?",
        rf"(reg|regd|registration|register|enrol+ment|admission|hallticket|seat){_NUMBER}|usn|prn",
        r"(student|candidate)(id|no|number)|idn(o|umber)|sisuserid|sid",
        rf"{_ASKING}\w{{0,12}}(?<!en)(?<!pay)roll{_NUMBER}?",
        r"id",
    ),
    "name": (
        rf"name[12]|{_ASKING}your(full)?name",
        r"(students?|candidates?|full|students?full)?name|(full)?names?of(the)?(student|candidate)s?",
        r"student|candidate",
    ),
    "first": (r"(first|given)name",),
    "middle": (r"middlename",),
    "last": (r"(last|family|sur|l)name|initials?",),
    "email": (rf"{_ASKING}(student|college|official)?e?mail(address|id)?[12]?", r"username|sisloginid"),
    "paper": (
        rf"{_ASKING}(question)?paper(id|no|number|code|set|version)?",
        rf"(set|version|variant)(code|{_NUMBER})?",
    ),
    "question": (r"(question|q|qn|item)(no|number|id)?",),
    "answer": (r"(student|students)?(answer|response|ans)|raw",),
    "time": (r"timestamp|completiontime|completed|submi(tted|ssion)(at|on|time|date)?", r"datetime|time|date"),
    "attempt": (r"attempts?(no|number)?|try",),
    "start": (r"starttime|started(on|at)?",),
    "state": (r"finished|complete|state|status|attendance|remarks?|present(or)?absent",),
    "serial": (r"(s|sl|si|sr|ser|serial)(no|num|number|n)?|no|num|number|index|row",),
}
# Columns that are neither the student nor an answer, though they may hold names or numbers.
_OTHER_PEOPLE = (
    r"\b(fathers?|mothers?|parents?|guardians?|husband|mentor|tutor|faculty|teacher|staff|guide|invigilator|employee"
    r"|college|school|institute|institution|course|subject|branch|department|dept|programme|program|hostel|file|user)\b"
)
_OTHER = re.compile(
    r"(?:(?:your|total|max|contact|student|any|lab|home|postal|quiz|last) )?"
    r"(?:mobile|mob|phone|ph|contact|whatsapp|aadha?ar|dob|birth|date of birth|age|gender|sex|category|caste|address"
    r"|city|place|pin ?code|section|sec|division|div|batch|group|class|year|sem|semester|rank|c?s?gpa|marks?|score"
    r"|points|grade|total|fees?|signature|sign|comments?|feedback|duration|time taken|room|blood group|modified time"
    r"|grade posted time|input path|output path)(?: (?:no|number|name|obtained|of \w+))?(?: [\d ]+)?"
)
_HINTS = {
    "email": r"\be ?mail",
    "name": r"\b(names?|naam|nombre|nom|nome)\b|नाम|பெயர்|పేరు",
    "roll": r"roll|regi?s?t?|enro?l|ticket|scholar|admi?s?|matric|\b(no|num|number|id|code|uid|pin|[a-z]{1,3}no)\b",
}
_QUESTION = r"(?:q|qn|que|ques|question|prob|problem)\W*(?:no\W*)?"
# Matched against a heading as written. Moodle has both "Question 1" and "Response 1".
_NUMBERED = (
    (0, rf"(?:response|answer|ans)[\W_]*(?:to )?(?:{_QUESTION})?(\d+)"),
    (0, rf"{_QUESTION}(\d+)\W*(?:student )?(?:response|answer)(?:\(?s\)?)?"),
    (1, rf"{_QUESTION}_?(\d+)\W*"),
    (2, rf"{_QUESTION}(\d+)(?:[\s.:)\]-]+\D.*| ?[(\[].*)"),
    (HINT, r"(\d+)(?:[.):]|[.):]\s*[^\d\s].*)?"),
)
_NOT_ANSWERS = re.compile(
    r"\d\W*(score|marks?|points?|weight|feedback|key|grade|(correct|right)( response| answer)?(\(s\))?|/ ?[\d.,]+)\W*$"
)
_ORDINAL = re.compile(r"(q(?:uestion)? ?)?\d{1,3} ?[.):-] ?(\D.*)")


class Meaning(NamedTuple):
    """`role` is one of `_NAMED`, "other", a question's label, or empty. A lower `rank` is surer."""

    role: str = ""
    rank: int = 9

    @property
    def number(self) -> int:
        """Of the question, if the role is one."""
        return int(self.role[1:]) if self.role.startswith("Q") else 0


def folded(text: str) -> str:
    return " ".join(unicodedata.normalize("NFKC", text[:2000]).casefold().replace("\u200b", "").split())


def question_label(text: str) -> str | None:
    """
    >>> [question_label(text) for text in ("q.07", "Question 2: Find d", "3", "Q1 [Score]", "Q. 1 /2.00", "Q1.5")]
    ['Q7', 'Q2', 'Q3', None, None, None]
    """
    found = _numbered(folded(text))
    return found.role if found.number else None


def is_numbered(heading: str) -> bool:
    """As a form numbers everything that it asks, the name included."""
    return bool(_ORDINAL.fullmatch(folded(heading)))


def meanings_of(headings: list[str]) -> list[Meaning]:
    titles = [folded(heading) for heading in headings]
    known = set(titles) - {""}
    # A form adds "<title> [Score]" or "Points - <title>" beside each question, in the language of its owner.
    return [
        Meaning("other", 0)
        if (title.endswith("]") and title.rpartition(" [")[0] in known) or title.partition(" - ")[2] in known
        else meaning_of(title)
        for title in titles
    ]


@lru_cache(maxsize=4096)
def meaning_of(heading: str) -> Meaning:
    """
    >>> [meaning_of(text).role for text in ("2. Roll number", "3. Question 1", "4. Find d", "Father's name", "HTNo")]
    ['roll', 'Q1', 'Q4', 'other', 'roll']
    """
    heading = folded(heading)
    numbered = _numbered(heading)
    if ordinal := _ORDINAL.fullmatch(heading):
        inner, named = _numbered(ordinal[2]), _named(ordinal[2])
        if inner.number and not ordinal[1]:
            return inner
        if named.rank < HINT and (named.role in WHO or (named.role == "other" and not ordinal[1])):
            return named
    return numbered if numbered.role else _named(heading)


def hint_of(heading: str) -> str:
    """The role that some word of the heading points to, whatever else it says."""
    words = " ".join(re.sub(r"[-_.,:/'’*?]", " ", re.sub(r"\(.*?\)|['’]s\b", "", folded(heading))).split())
    role = next((role for role, pattern in _HINTS.items() if re.search(pattern, words)), "")
    if _OTHER.fullmatch(words) or re.search(r"mobile|phone|whatsapp|aadha?ar|contact|\bemp\b", words):
        return "other"
    is_other = re.search(_OTHER_PEOPLE, words) and not re.search(r"roll|\b(student|your full)\b", words)
    return "other" if is_other and (role == "name" or len(words.split()) <= 2) and words != "college id" else role


def _named(heading: str) -> Meaning:
    letters = re.sub(r"\(.*?\)|[\W_]", "", heading)
    for role, patterns in _NAMED.items():
        for rank, pattern in enumerate(patterns):
            if re.fullmatch(pattern, letters):
                return Meaning(role, rank)
    if heading == "#":
        return Meaning("serial", 0)
    # A long heading is more likely a question that happens to use the word.
    role = hint_of(heading) if len(heading) <= 60 else ""
    return Meaning(role, 0 if role == "other" else HINT) if role else Meaning()


def _numbered(heading: str) -> Meaning:
    for rank, pattern in _NUMBERED:
        if (match := re.fullmatch(pattern, heading)) and len(match[1]) < 4 and int(match[1]):
            is_other = _NOT_ANSWERS.match(heading, match.end(1) - 1)
            return Meaning("other", 0) if is_other else Meaning(f"Q{int(match[1])}", rank)
    return Meaning()
