"""Read an answers file into submissions, before anything is known of whose they are."""

import re
from collections.abc import Iterator
from operator import itemgetter
from pathlib import Path

from msgspec.structs import replace

from gatesmith.errors import GatesmithError, listed
from gatesmith.exam.stored import Exam
from gatesmith.exam.variants import code_in
from gatesmith.files.output import without_guard
from gatesmith.files.structs import as_number
from gatesmith.grading.moodle import UnknownVariantError, Variants, no_variants
from gatesmith.grading.typed import DecimalMark, normalised, read_number
from gatesmith.people.absence import is_absent, says_absent
from gatesmith.people.columns import Wanted
from gatesmith.people.headings import question_label
from gatesmith.people.notices import Notice
from gatesmith.people.rolls import Index, roll_key
from gatesmith.people.submissions import Submission, is_blank
from gatesmith.people.table import Table
from gatesmith.people.tables import read_tables

_WHO = ("roll", "name", "paper", "email", "time")
_DIGIT = re.compile("[0-9]")
_UNFINISHED = re.compile(
    r"(?i)in ?progress|(never |not (yet )?|un)(submitted|started|finished|completed?)|overdue|abandoned"
    r"|draft|incomplete|partial|started|ongoing|pending"
)


def read_submissions(path: Path, wanted: Wanted, notices: list[Notice]) -> Iterator[tuple[Table, list[Submission]]]:
    """Each table of the file, with its submissions."""
    exam = wanted.exam
    assert exam
    labels = [slot.label for slot in exam.slots]
    numeric = [at for at, slot in enumerate(exam.slots) if slot.type == "NAT"]
    tables, notes = read_tables(path, wanted, ",".join(["roll", "name", "paper", *labels[:3]]))
    notices += [Notice("file", "", "", note) for note in notes]
    for table in tables:
        if len(tables) > 1 and _holds_marks(table, exam) and not all(_holds_marks(each, exam) for each in tables):
            notices.append(Notice("file", "", "", f"{table.name} holds marks and not answers, and is left out."))
            continue
        found = list(_one_row_each(table, exam, notices) if table.questions else _one_row_an_answer(table, labels))
        decimal_mark = _decimal_mark(table, [sent.answers[at] for sent in found[:500] for at in numeric])
        for sent in found if decimal_mark != "." else ():
            sent.decimal_mark = decimal_mark
        _read_versions(table, found, exam, notices)
        _clear_absentees(found, exam, notices)
        yield table, found


def _holds_marks(table: Table, exam: Exam) -> bool:
    """Every cell is a small whole number or a third, and none is more than its question is worth."""
    cells = [
        (text, slot)
        for slot in exam.slots
        for _, row in table.rows[:100]
        if (text := table.cell(row, slot.label).strip())
    ]
    marks = [(as_number(text), slot) for text, slot in cells if not (is_blank(text) or text.upper() == "AB")]
    return len(marks) > 2 and all(
        mark is not None and abs(mark) <= slot.marks and abs(6 * mark - round(6 * mark)) < 0.03 for mark, slot in marks
    )


def _shift_mend(table: Table) -> str:
    return f"Put in quotes any answer that holds a '{table.separator}'." if table.separator else "Move them back."


def _one_row_each(table: Table, exam: Exam, notices: list[Notice]) -> Iterator[Submission]:
    labels = [slot.label for slot in exam.slots]
    _check_questions(table, labels)
    width, variants = table.width, _variants_in(table, exam)
    ragged = bool(table.separator) and len({len(cells) for _, cells in table.rows}) > 1
    shifted = f"The row has more cells than there are headings, so its answers may have shifted. {_shift_mend(table)}"
    # The spare place keeps the result a tuple when there is one question.
    answers_of = itemgetter(*(table.columns.at[label] for label in labels), 0)
    has_state = bool(table.columns.at.keys() & {"state", "start"})
    for (row, cells), roll, name, paper, email, time in zip(table.rows, *map(table.labels, _WHO), strict=True):
        place = table.place(row)
        if len(cells) < width:
            cells = cells + [""] * (width - len(cells))
        elif len(cells) > width and "".join(cells[width:]).strip():
            notices.append(Notice("unmarked", place, roll, f"{roll or name or paper} is not marked. {shifted}"))
            continue
        elif ragged and len(cells) > width:
            notices.append(Notice("file", place, roll, shifted))
        answers = list(answers_of(cells)[:-1])
        if "'" in "".join(answers):
            answers = list(map(without_guard, answers))
        sent = Submission(place, roll, name, paper, email, answers, time=time)
        if has_state:
            _read_state(sent, table, cells, notices)
        try:
            if variants:
                variants.place(sent, _texts(table, cells, labels))
            yield sent
        except UnknownVariantError as error:
            notices.append(Notice("unmarked", place, roll, f"{roll or name or email} is not marked. {error}"))


def _texts(table: Table, cells: list[str], labels: list[str]) -> list[str]:
    places = (table.columns.texts.get(label, len(cells)) for label in labels)
    return [cells[at] if at < len(cells) else "" for at in places]


def _variants_in(table: Table, exam: Exam) -> Variants | None:
    """None unless the table quotes this exam's questions. Moodle may be only the answer sheet of printed papers."""
    if not table.columns.texts:
        return None
    variants, labels = Variants(exam), [slot.label for slot in exam.slots]
    texts = [each for _, cells in table.rows[:20] for each in enumerate(_texts(table, cells, labels))]
    known = [bool(variants.find(text, at)) for at, text in texts if not is_blank(text)]
    if sum(known) > len(known) / 2:
        return variants
    if any(known) or any(code_in(text) for _, text in texts):
        raise no_variants(table)
    return None


def _is_unfinished(table: Table, cells: list[str]) -> bool:
    state = table.cell(cells, "state").strip()
    is_asked = state and table.headings[table.columns.at["state"]].strip().lower().startswith(("finished", "complete"))
    return state.lower() in ("false", "no", "0") if is_asked else bool(_UNFINISHED.fullmatch(state))


def _read_state(sent: Submission, table: Table, cells: list[str], notices: list[Notice]) -> None:
    state, start = table.cell(cells, "state").strip(), table.cell(cells, "start").strip()
    never_ended = "time" in table.columns.at and is_blank(sent.time) and not is_blank(start)
    sent.unfinished = never_ended or _is_unfinished(table, cells)
    sent.time = start if is_blank(sent.time) else sent.time
    if says_absent(state) or state.upper() == "AB":
        if all(is_blank(answer) or answer.strip() == "0" for answer in sent.answers):
            sent.answers = [""] * len(sent.answers)
        else:
            message = f"The row of {sent.roll or sent.name} says '{state}', but has answers. They are marked."
            notices.append(Notice("assumed", sent.place, sent.roll, message))


def _clear_absentees(found: list[Submission], exam: Exam, notices: list[Notice]) -> None:
    types = [slot.type for slot in exam.slots]
    for sent in found:
        # Nearly every row of answers has a digit.
        if _DIGIT.search("".join(sent.answers)):
            continue
        words = list(dict.fromkeys(answer.strip() for answer in sent.answers if not is_blank(answer)))
        if is_absent(sent.answers, types):
            mend = " If it means the options A and B, write A;B." * (words == ["AB"] and "NAT" not in types)
            message = f"{sent.roll or sent.name} is taken as absent, since the row says '{' '.join(words)[:40]}'.{mend}"
            notices.append(Notice("absent", sent.place, sent.roll, message))
            sent.answers = [""] * len(types)
        elif [word.upper() for word in words] == ["AB"] and len(types) > 1:
            message = f"{sent.roll or sent.name} has only 'AB', which is read as A and B. For absent, write 'absent'."
            notices.append(Notice("assumed", sent.place, sent.roll, message))


def _read_versions(table: Table, found: list[Submission], exam: Exam, notices: list[Notice]) -> None:
    """Gradescope letters the versions of a test, and puts A throughout if it was told of only one."""
    ids = [paper.id for paper in exam.papers]
    known = Index(ids)
    letters = {
        written: ord(match[1].upper()) - ord("A")
        for written in {sent.paper for sent in found}
        if (match := re.fullmatch(r"(?i)(?:(?:version|set|paper)\W*)?([a-z])", written)) and not known.exact(match[1])
    }
    if not letters:
        return
    is_numbered = ids == [f"P{at + 1}" for at in range(len(ids))]
    if exam.students and (not is_numbered or (set(letters.values()) == {0} and len(found) > 2)):
        papers = dict.fromkeys(letters, "")
        said = "The version letters do not tell this exam's papers apart, so each student is marked on their own."
    else:
        papers = {written: ids[at] for written, at in sorted(letters.items()) if at < len(ids) and is_numbered}
        said = f"The versions are taken as papers: {listed(f'{letter} as {id}' for letter, id in papers.items())}."
    for sent in found:
        sent.paper = papers.get(sent.paper, sent.paper)
    notices += [Notice("file", table.name, "", said)] if papers else []


def _one_row_an_answer(table: Table, labels: list[str]) -> Iterator[Submission]:
    """A row with no roll belongs to the student above it. A question that comes again starts another attempt."""
    positions = {label: at for at, label in enumerate(labels)}
    attempts: dict[tuple[object, ...], list[tuple[Submission, set[int]]]] = {}
    who, names = ("", ""), dict[str, str]()
    columns = map(table.labels, (*_WHO, "question"))
    for (row, cells), roll, name, paper, email, time, written in zip(table.rows, *columns, strict=True):
        at = positions.get(written if written in positions else question_label(written) or "")
        if at is None and not written and is_absent([table.cell(cells, "answer")], ["NAT"]):
            at = 0
        if at is None:
            raise GatesmithError(f"{table.place(row)}: '{written}' is not one of the questions Q1 to {labels[-1]}.")
        if "".join(cells[table.width :]).strip():
            raise GatesmithError(f"{table.place(row)}: there are more cells than headings. {_shift_mend(table)}")
        if key := roll_key(roll or email or name or paper):
            # Two students who give one roll must not have their answers mixed.
            who = key, names.setdefault(key, "") if not (name or email) else roll_key(email or name)
            names[key] = who[1]
        unfinished = _is_unfinished(table, cells)
        own = attempts.setdefault((*who, unfinished, table.cell(cells, "attempt")), [])
        if not own or at in own[-1][1] or (paper and own[-1][0].paper not in ("", paper)):
            # Answering one question again changes that answer alone, unless it is on another paper.
            earlier = own[-1][0] if own and own[-1][0].paper in ("", paper or own[-1][0].paper) else None
            fresh = Submission(
                table.place(row), roll, name, paper, email, [""] * len(labels), time=time, unfinished=unfinished
            )
            if earlier:
                fresh = replace(earlier, place=fresh.place, answers=list(earlier.answers), time=time)
            own.append((fresh, set()))
        sent, answered = own[-1]
        sent.answers[at] = without_guard(table.cell(cells, "answer"))
        sent.paper, sent.name = sent.paper or paper, sent.name or name
        answered.add(at)
    return (sent for own in attempts.values() for sent, _ in own)


def _check_questions(table: Table, labels: list[str]) -> None:
    extra = [each for each in table.questions if each not in labels]
    if extra := [each for each in extra if any(table.cell(cells, each).strip() for _, cells in table.rows)]:
        raise GatesmithError(
            f"{table.name} has answers under {listed(extra)}, but the exam ends at {labels[-1]}. "
            "These look like another exam's answers. Check the file and the folder."
        )
    if missing := [label for label in labels if label not in table.columns.at]:
        raise GatesmithError(
            f"{table.name} has no column for {listed(missing)}. If these are not another exam's answers, add it, "
            "even if nobody answered. Each student's answers must all be in one sheet."
        )


def _decimal_mark(table: Table, typed: list[str]) -> DecimalMark:
    """The mark that nine in ten of the file's clear cases use. Failing any, commas between cells imply points."""
    marks = [number.mark for raw in typed if (number := read_number(normalised(raw)))]
    points, commas = marks.count("."), marks.count(",")
    if not points and not commas:
        return "" if table.separator == ";" else "."
    return "." if points >= 9 * commas else "," if commas >= 9 * points else ""
