"""The practice engine, with a simulated student, over simulated weeks."""

import sqlite3
from datetime import UTC, date, datetime

import fsrs
import pytest

from gatesmith.content.blocks import nodes_in
from gatesmith.content.plain import plain
from gatesmith.content.quantities import number_text
from gatesmith.drill import schedule, sittings, tasks
from gatesmith.drill.database import FILE, Database
from gatesmith.drill.hints import hints_of
from gatesmith.drill.mocks import opened_mock, start_mock
from gatesmith.drill.picking import RETRY, Plan
from gatesmith.drill.progress import mastery_by_day, notebook, progress_of
from gatesmith.drill.student import open_student, with_exam_date
from gatesmith.errors import GatesmithError
from gatesmith.exam.blueprint import read_blueprint, shipped_blueprints
from gatesmith.exam.sampling import sample

ONE = ("soderberg-fos",)


@pytest.fixture
def student(home, bank, clock):
    return open_student(Database(home), bank, clock=clock)


def key(posed):
    return posed.draw.key.split(" to ")[0]


def sit(student, size, right=lambda task: True, **filters):
    id, asked = sittings.start(student, Plan(size, str(student.clock()), **filters)), []
    while task := sittings.next_task(student, id):
        assert tasks.answer(student, task.id, key(task.posed) if right(task) else "") is None
        asked.append(task)
    return asked


def cards(student):
    with student.database.transaction() as db:
        return schedule.cards_of(db, student)


def test_due_comes_before_weak_and_weak_before_new(student, clock):
    sit(student, 1, templates=ONE)
    clock.wait(days=30)
    sit(student, 1, lambda task: False, templates=("sn-life",))
    asked = [(task.posed.slot.template, task.reason) for task in sit(student, 3)]
    assert asked[:2] == [("soderberg-fos", "Due for review"), ("sn-life", "A weak spot")] and asked[2][1] == "New"


def test_topics_are_interleaved(student):
    topics = [task.posed.slot.topic for task in sit(student, 10) if not task.posed.slot.part]
    assert len(set(topics)) == len(topics)


def test_a_miss_comes_back_with_other_numbers(student):
    first, *_, again, _ = sit(student, 5, lambda task: task.id != 1, types=("nat",), difficulties=("easy",))
    assert (again.reason, again.posed.slot.question) == (RETRY, first.posed.slot.question)
    assert again.posed.slot.template == first.posed.slot.template and again.posed.draw.value != first.posed.draw.value


def test_my_mistakes_ends_when_they_are_put_right(student):
    sit(student, 1, lambda task: False, templates=ONE)
    assert [task.posed.slot.template for task in notebook(student)] == ["soderberg-fos"]
    assert [task.posed.slot.template for task in sit(student, 5, mistakes=True)] == ["soderberg-fos"]
    with pytest.raises(GatesmithError, match="no mistakes"):
        sit(student, 5, mistakes=True)


def test_the_schedule_is_that_of_fsrs(student, clock):
    scheduler = fsrs.Scheduler(learning_steps=(), relearning_steps=(), enable_fuzzing=False)
    card = fsrs.Card(1)
    for days, right in ((2, True), (9, True), (1, False), (4, True)):
        sit(student, 1, lambda task, right=right: right, templates=ONE)
        rating = fsrs.Rating.Good if right else fsrs.Rating.Again
        card, _ = scheduler.review_card(card, rating, datetime.fromtimestamp(clock(), UTC))
        assert cards(student)["soderberg-fos"].due == card.due.timestamp()
        clock.wait(days=days)


def test_hints_count_against_the_rating(home, bank, clock):
    stabilities = []
    for hints in (0, 1, 4):
        student = open_student(Database(home), bank, f"with {hints}", clock)
        task = sittings.next_task(student, sittings.start(student, Plan(1, "s", templates=ONE)))
        assert all(tasks.take_hint(student, task.id) for _ in range(hints))
        tasks.answer(student, task.id, key(task.posed))
        stabilities.append(cards(student)["soderberg-fos"].stability)
    assert stabilities[0] > stabilities[1] > stabilities[2]


def test_every_numerical_question_has_hints_that_stop_short_of_its_answer(bank):
    for template in bank.values():
        for question in template.questions.values():
            for posed in sample(template, question, "nat", [1])[0]:
                hints = hints_of(posed)
                assert hints
                if posed.draw.value and posed.draw.value != round(posed.draw.value, 2):
                    value = posed.draw.value * posed.part.unit.factor / posed.part.ask.unit.factor
                    ends = [plain(nodes_in(hint)).removesuffix(posed.part.ask.unit.printed).strip() for hint in hints]
                    assert not any(end.endswith(number_text(value, 4)) for end in ends), template.id


def test_eight_weeks_before_an_exam(student, clock):
    student, reviewed = with_exam_date(student, "2027-02-26"), {}
    while student.today() < date(2027, 2, 26):
        if due := progress_of(student).due or (12 if not reviewed else 0):
            for task in sit(
                student, due, topics=("stress-concentration", "finite-life"), difficulties=("easy", "medium")
            ):
                reviewed.setdefault(task.posed.slot.template, []).append(student.today())
        clock.wait(days=1)
    assert all(date(2027, 2, 19) <= days[-1] and len(set(days)) <= 9 for days in reviewed.values())
    before, mastery = cards(student), list(mastery_by_day(student).values())
    schedule.rebuild(student)
    assert cards(student) == before and mastery == sorted(mastery)


def test_an_answer_counts_once_and_an_unreadable_one_not_at_all(student, clock):
    task = sittings.next_task(student, sittings.start(student, Plan(1, "s", templates=ONE, types=("nat",))))
    assert "not one number" in tasks.answer(student, task.id, "12 or 13")
    clock.wait(seconds=75)
    tasks.answer(student, task.id, f"{task.posed.draw.mistakes['range-as-amplitude']:.3f}")
    tasks.answer(student, task.id, key(task.posed))
    progress = progress_of(student)
    assert (progress.attempts, progress.correct, progress.seconds) == (1, 0, 75)
    assert progress.mistakes[0].mistake == "range-as-amplitude"


def test_history_outlives_its_template(home, own_bank, bank, clock):
    student = open_student(Database(home), type(bank)([own_bank]), clock=clock)
    sit(student, 1, lambda task: False, templates=("rod",))
    student = open_student(Database(home), bank, clock=clock)
    assert notebook(student)[0].posed.slot.title == "Stress in a rod"
    assert progress_of(student).attempts == 1 and len(sit(student, 2)) == 2


def test_a_mock_test_keeps_time_and_submits_itself(student, clock):
    id = start_mock(student, read_blueprint(shipped_blueprints()["class-quiz"]), "1")
    clock.wait(seconds=90)
    with opened_mock(student, id) as mock:
        mock.save(0, key(mock.posed(0)))
        mock.go_to(1, clock())
        mock.save(1, "B" if key(mock.posed(1)) == "A" else "A")
    clock.wait(days=1)
    with opened_mock(student, id) as mock:
        mock.save(2, key(mock.posed(2)))
    with opened_mock(student, id) as mock:
        assert [entry.seconds for entry in mock.state.entries[:3]] == [90, 40 * 60 - 90, 0]
        assert (3 * mock.script.score, 3 * mock.lost_to_negatives) == (2, 1)
    assert progress_of(student).attempts == len(cards(student)) == 2


def newer(path):
    with sqlite3.connect(path) as db:
        db.execute("PRAGMA user_version = 99")


@pytest.mark.parametrize(
    ("spoil", "message"),
    [
        (newer, "is in format 99, from a newer gatesmith"),
        (lambda path: path.write_bytes(b"not a database" * 100), "is damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:9000]), "is damaged"),
        (lambda path: path.write_bytes(path.read_bytes()[:-4096] + b"\xff" * 4096), "is damaged"),
    ],
)
def test_a_database_that_cannot_be_used_is_left_untouched(student, home, spoil, message):
    sit(student, 2)
    spoil(home / FILE)
    before = (home / FILE).read_bytes()
    with pytest.raises(GatesmithError, match=message):
        Database(home)
    assert (home / FILE).read_bytes() == before and [each.name for each in home.iterdir()] == [FILE]
