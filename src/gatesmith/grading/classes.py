"""Mark a whole class."""

from collections import defaultdict
from operator import attrgetter

from gatesmith.exam.roster import roll_key
from gatesmith.exam.stored import Exam
from gatesmith.grading.answers import Submission
from gatesmith.grading.corrections import Corrections
from gatesmith.grading.marker import Marker
from gatesmith.grading.record import Attempt, Record
from gatesmith.grading.register import name_words
from gatesmith.grading.results import Notice, Results, Script
from gatesmith.grading.swaps import swapped_papers

_Marked = tuple[Submission, Script]
# What most needs a decision comes first.
_URGENCY = {kind: at for at, kind in enumerate(("unmarked", "other paper", "repeated roll", "unreadable"))}


def mark_class(exam: Exam, record: Record, corrections: Corrections) -> Results:
    marker, notices = Marker(exam, record.marking, corrections), list(record.notices)
    by_roll: dict[str, list[_Marked]] = defaultdict(list)
    for sent in record.submissions:
        by_roll[roll_key(sent.roll) or sent.place].append((sent, marker.script(sent)))
    scripts = []
    for marked in by_roll.values():
        for sent, script in _counted(marked, record.attempt, notices):
            scripts.append(script)
            notices += _notices_on(sent, script, corrections)
    notices += swapped_papers(exam, scripts)
    notices.sort(key=lambda notice: _URGENCY.get(notice.kind, len(_URGENCY)))
    dropped, described = frozenset(corrections.dropped), tuple(corrections.descriptions)
    return Results(exam, record.marking, scripts, notices, dropped, described)


def _counted(marked: list[_Marked], attempt: Attempt, notices: list[Notice]) -> list[_Marked]:
    """The rows that count, of those that share a roll."""
    if len(marked) == 1:
        return marked
    roll, places = marked[0][1].roll, "; ".join(sent.place for sent, _ in marked)
    filled = [each for each in marked if not each[1].absent] or marked
    names = [name_words(sent.name) for sent, _ in filled if sent.name]
    if any(not (name <= names[0] or names[0] <= name) for name in names):
        message = f"The roll {roll} is repeated with different names, so every row is marked. Correct the roll."
        notices.append(Notice("repeated roll", places, roll, message))
        return filled
    kept = max(filled, key=lambda each: each[1].score) if attempt == "best" else filled[-1 if attempt == "last" else 0]
    message = f"The roll {roll} is repeated. The {attempt} attempt counts ({kept[0].place}); --attempt changes that."
    notices.append(Notice("repeated roll", places, roll, message))
    return [kept]


def _notices_on(sent: Submission, script: Script, corrections: Corrections) -> list[Notice]:
    if script.absent:
        return [Notice("absent", sent.place, script.roll, f"{script.roll} has no answers, and scores 0.")]
    if not script.count("unreadable") and not any(map(attrgetter("doubt"), script.responses)):
        return []
    return [
        Notice(
            "assumed" if each.doubt else "unreadable",
            sent.place,
            script.roll,
            f"{script.roll}, {each.question}: '{each.raw[:80]}' is {each.verdict}. {each.doubt or each.diagnosis}",
        )
        for each in script.responses
        if (each.verdict == "unreadable" or each.doubt) and each.question not in corrections.dropped
    ]
