from collections import Counter

import pytest

from gatesmith import GatesmithError
from gatesmith.bank import syllabus
from gatesmith.bank.overlaps import ideas, ideas_of
from gatesmith.exam.blueprint import read_blueprint, shipped_blueprints
from gatesmith.exam.building import build_exam
from gatesmith.exam.choosing import choose


@pytest.fixture
def build(tmp_path, bank):
    def built(text, papers=1, seed="1"):
        (tmp_path / "plan.yaml").write_text(text, encoding="utf-8")
        return build_exam(read_blueprint(tmp_path / "plan.yaml"), bank, seed, papers)

    return built


@pytest.mark.parametrize("name", shipped_blueprints())
def test_shipped_blueprints_build(bank, name):
    assert len(build_exam(read_blueprint(shipped_blueprints()[name]), bank, "1").slots) >= 8


def test_every_topic_has_a_test(bank):
    assert {f"{topic}-test" for topic in bank.topics()} <= shipped_blueprints().keys()


def test_the_mock_test_has_gates_pattern(bank):
    exam = build_exam(read_blueprint(shipped_blueprints()["mock-test"]), bank, "1")
    kinds = Counter(slot.type for slot in exam.slots)
    assert (len(exam.slots), exam.total) == (65, 100)
    assert 32 <= kinds["MCQ"] <= 45 and kinds["MSQ"] <= 8 and 20 <= kinds["NAT"] <= 26


@pytest.mark.parametrize("seed", "123")
def test_the_mock_test_has_gates_mix_and_keeps_to_its_syllabus(bank, seed):
    exam = build_exam(read_blueprint(shipped_blueprints()["mock-test"]), bank, seed)
    questions = [(bank[slot.template].questions[slot.question], slot.part) for slot in exam.slots]
    forms = Counter(question.parts[part].form for question, part in questions)
    assert 30 <= forms["numeric"] + forms["inverse"] + forms["reading"] <= 38
    assert 4 <= forms["symbolic"] <= 8 and 4 <= forms["ratio"] <= 8 and 6 <= forms["diagram"] <= 10
    assert 34 <= sum(bool(question.figure) or question.needs_figure for question, _ in questions) <= 45
    assert len(exam.templates) == len({(slot.template, slot.question) for slot in exam.slots})
    assert "curved-beams" not in {slot.topic for slot in exam.slots} and "thick-cylinder-stresses" not in exam.templates


def test_two_mock_tests_share_few_questions(bank):
    plan = read_blueprint(shipped_blueprints()["mock-test"])
    one, other = ({(each.template.id, each.question.id) for each in choose(plan, bank, seed)} for seed in "12")
    assert len(one & other) < 12


def test_a_paper_takes_no_idea_twice_while_there_is_another(build, bank):
    for seed in "12345":
        quiz = build("questions: [{topic: finite-life, count: 4}]", seed=seed)
        assert sum(slot.template.startswith("miner-") and not slot.part for slot in quiz.slots) <= 1
    mock = build_exam(read_blueprint(shipped_blueprints()["mock-test"]), bank, "1")
    ideas = Counter(idea for slot in mock.slots if not slot.part for idea in ideas_of(slot.template, slot.question))
    assert len(ideas) > 30 and max(ideas.values()) == 1


def test_the_overlaps_name_only_questions_of_the_bank(bank):
    known = {*bank, *(f"{id}:{question}" for id in bank for question in bank.outline(id).questions)}
    assert ideas().keys() - known == set()


def test_the_syllabus_names_only_templates_of_the_bank(bank):
    beyond = {id: name for name, topic in syllabus.topics().items() for id in topic.beyond}
    assert beyond and all(bank.topic_of(id) == name for id, name in beyond.items())


def test_no_template_repeats_until_all_are_used(build):
    exam = build("questions: [{template: [sn-life, soderberg-fos, notch-sensitivity], count: 7}]")
    assert [slot.template for slot in exam.slots] == (["sn-life", "soderberg-fos", "notch-sensitivity"] * 3)[:7]


def test_a_topic_does_not_take_a_template_that_is_named_later(build):
    for seed in range(8):
        exam = build("questions: [{topic: bending, type: nat}, hollow-shaft-bending-stress]", seed=str(seed))
        assert exam.slots[0].template != exam.slots[1].template


def test_type_marks_and_tolerance_are_obeyed(build):
    exam = build("tolerance: 4%\nquestions: [{template: shaft-diameter-from-torque, ask: d, type: NAT, marks: 3}]")
    low, high = map(float, exam.papers[0].draws[0].key.split(" to "))
    assert (exam.slots[0].type, exam.total) == ("NAT", 3)
    assert (high - low) / (high + low) == pytest.approx(0.04, abs=0.001)


def test_linked_parts_share_their_numbers(build):
    exam = build("questions: [{template: shaft-size-then-twist, ask: size-and-twist}]")
    first, second = exam.papers[0].draws
    assert [slot.label for slot in exam.slots] == ["Q1", "Q2"] and first.givens == second.givens


def test_same_statements_changes_only_their_order(build):
    exam = build("same_statements: yes\nquestions: [{template: fatigue-concepts, type: msq}]", papers=20)
    picks = [tuple(paper.draws[0].picks) for paper in exam.papers]
    assert len(set(picks)) > 5 and len({frozenset(each) for each in picks}) == 1


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title: x\nquestions:\n  - sn-life\n  - soderburg-fos", "line 4: .* Did you mean soderberg-fos"),
        ("sections:\n  - questions:\n    - topic: fatige", "line 3: .* Did you mean fatigue"),
        ("questions:\n  - {template: sn-life, type: msq}", "line 2: There is no MSQ question in sn-life"),
        ("questions:\n  - {template: sn-life, ask: n}", "line 2: .* Did you mean N"),
        ("questions:\n  - {count: 0}", "line 2: The count"),
        ("questions:\n  - {count: 1e9}", "line 2: .* at most 500"),
        ("questions: [sn-life]\nmarking: {mcq_penalty: 1/0}", "line 2: The mcq penalty"),
        ("questions: [sn-life]\ntolerance: 200%", "line 2: A tolerance"),
        ("questions: [sn-life]\ntitel: x", "line 2: .* Did you mean title"),
        ("title: x", "line 1: .* either 'questions' or 'sections'"),
        ("", "line 1: The file is empty"),
    ],
)
def test_a_broken_blueprint_gets_its_line_and_mend(build, text, message):
    with pytest.raises(GatesmithError, match=rf"plan\.yaml, {message}"):
        build(text)
