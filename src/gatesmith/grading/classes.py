"""Mark a whole class."""

import numpy as np

from gatesmith.exam.stored import Exam
from gatesmith.grading.corrections import Corrections
from gatesmith.grading.marker import Marker
from gatesmith.grading.marking import MAY_BE_A_PLACE
from gatesmith.grading.misfits import misfits
from gatesmith.grading.record import Record
from gatesmith.grading.results import ALARMS, Results, Script
from gatesmith.grading.swaps import misplaced
from gatesmith.people.attempts import counted_attempts
from gatesmith.people.notices import Notice
from gatesmith.people.submissions import Submission

# What most needs a decision comes first.
_URGENCY = {kind: at for at, kind in enumerate((*ALARMS, "unmarked", "whose", "repeated roll", "unreadable"))}


def mark_class(exam: Exam, record: Record, corrections: Corrections) -> Results:
    marker, notices = Marker(exam, record.marking, corrections), list(record.notices)
    counted = list(
        counted_attempts(record.submissions, record.attempt, lambda sent: marker.script(sent).score, notices)
    )
    scripts = marker.scripts(counted)
    told = {notice.place for notice in notices if notice.kind == "absent"}
    tallies = scripts[0].tallies
    doubtful = tallies.facts(lambda each: each.verdict == "unreadable" or each.doubt, bool)[tallies.positions]
    for sent, script, is_doubtful in zip(counted, scripts, np.any(doubtful, 1).tolist(), strict=True):
        if script.absent and sent.place not in told:
            notices.append(Notice("absent", sent.place, script.roll, f"{script.roll} has no answers, and scores 0."))
        elif is_doubtful:
            notices += _notices_on(sent, script, corrections)
    alarms = _alarms(exam, marker, counted, scripts)
    notices = alarms + sorted(notices, key=lambda notice: _URGENCY.get(notice.kind, len(_URGENCY)))
    dropped, described = frozenset(corrections.dropped), tuple(corrections.descriptions)
    return Results(exam, record.marking, scripts, notices, dropped, described)


def _alarms(exam: Exam, marker: Marker, counted: list[Submission], scripts: list[Script]) -> list[Notice]:
    """What is wrong with a whole file is said once, and not again for each of its rows."""
    of_files, of_rows = misfits(exam, marker, counted), misplaced(exam, scripts)
    swapped = [notice for notice in of_rows if notice.kind == "other paper"]
    if len(swapped) >= max(3, 0.3 * sum(not script.absent for script in scripts)):
        message = (
            f"The answers of {len(swapped)} students fit other papers than their own. The papers may have been "
            "swapped, or the rolls shifted or sorted apart from their rows. Check that before you use these marks."
        )
        return [Notice("other paper", "", "", message), *swapped]
    faulty = {notice.place for notice in of_files}
    excused = {script.roll for sent, script in zip(counted, scripts, strict=True) if faulty and sent.source in faulty}
    if swapped and all(notice.kind == "other exam" for notice in of_files) and 2 * len(swapped) >= len(excused):
        return of_rows
    return of_files + [notice for notice in of_rows if notice.roll not in excused]


def _notices_on(sent: Submission, script: Script, corrections: Corrections) -> list[Notice]:
    # Moodle always records an option's text.
    settled = ("", MAY_BE_A_PLACE if sent.variants else "")
    return [
        Notice(
            "assumed" if each.doubt else "unreadable",
            sent.place,
            script.roll,
            f"{script.roll}, {each.question}: '{each.raw[:80]}' is {each.verdict}. {each.doubt or each.diagnosis}",
        )
        for each in script.responses
        if (each.verdict == "unreadable" or each.doubt not in settled) and each.question not in corrections.dropped
    ]
