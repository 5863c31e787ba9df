"""Read the answer files, and settle whose each row is."""

from collections.abc import Sequence
from pathlib import Path

from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.stored import Exam, Marking
from gatesmith.grading.answers import read_submissions
from gatesmith.grading.corrections import Corrections
from gatesmith.grading.marker import Marker
from gatesmith.grading.misfits import sat_own_papers
from gatesmith.grading.moodle import TICK, is_responses_report, no_variants
from gatesmith.grading.record import FORMAT, Record, fingerprint
from gatesmith.people.attempts import Attempt
from gatesmith.people.columns import Wanted
from gatesmith.people.notices import Notice
from gatesmith.people.register import Register
from gatesmith.people.submissions import Submission


def collect(exam: Exam, files: Sequence[Path], wanted: Wanted, marking: Marking, attempt: Attempt) -> Record:
    found: list[Submission] = []
    notices: list[Notice] = []
    # Moodle's reports that do not show their variants, with the error for each.
    unproven: dict[str, GatesmithError] = {}
    for file in files:
        for table, submissions in read_submissions(file, wanted, notices):
            found += submissions
            is_traced = any(sent.variants or sent.paper for sent in submissions) or len(exam.papers) == 1
            if submissions and not is_traced and is_responses_report(table):
                unproven[table.name] = no_variants(table)
    marker = Marker(exam, marking, Corrections())
    register = Register(exam, marker.right)
    submissions = register.settle(found)
    for source, error in unproven.items():
        if not sat_own_papers(exam, marker, [sent for sent in submissions if sent.source == source]):
            raise error
        said = "Each student is marked on their own printed paper, which the answers fit. If the quiz was exported:"
        notices.append(Notice("file", source, "", f"{said} {TICK}"))
    notices += register.notices
    unmarked = [notice for notice in notices if notice.kind == "unmarked"]
    if exam.students and register.strangers >= max(3, len(found) / 2):
        message = (
            f"These look like another exam's answers, or another class's: {register.strangers} of the {len(found)} "
            "rows are of nobody on the roster. If the wrong column was taken for the roll, use --roll-column."
        )
        notices.insert(0, Notice("other exam", "", "", message))
        unmarked.insert(0, notices[0])
    if all(sent.is_empty for sent in submissions):
        causes = "\n".join(map(str, unmarked[:20]))
        raise GatesmithError(causes or f"There are no answers in {listed(files)}. Fill them in first.")
    reported = {notice.roll for notice in unmarked}
    notices = [notice for notice in notices if notice.kind != "absent" or notice.place or notice.roll not in reported]
    return Record(FORMAT, fingerprint(exam), marking, attempt, submissions, notices, parted=True)
