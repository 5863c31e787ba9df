"""Moodle XML: a category for each question, which holds its variants."""

from base64 import b64encode
from collections.abc import Mapping
from decimal import Decimal
from fractions import Fraction
from xml.etree.ElementTree import Element

from gatesmith.bank.template import Template
from gatesmith.content.blocks import LETTERS
from gatesmith.errors import counted, listed
from gatesmith.exam.stored import Exam
from gatesmith.exam.variants import code_line, short_code
from gatesmith.export.items import Html, Item, add, groups_of, scheme_warnings, xml_bytes
from gatesmith.grading.choices import LETTERED_FORMS
from gatesmith.grading.keys import band_about
from gatesmith.render.html.markup import line_html

# Moodle rejects a grade that is not on its own list.
_LISTED = "0 1/20 1/10 1/9 1/8 1/7 1/6 1/5 1/4 3/10 1/3 2/5 1/2 3/5 2/3 7/10 3/4 4/5 5/6 9/10 1"
_GRADES = [Fraction(share) for share in _LISTED.split()]


def moodle_xml(exam: Exam, templates: Mapping[str, Template]) -> tuple[bytes, list[str]]:
    """The file, and warnings of the marking rules that Moodle cannot keep."""
    wanted = Fraction(exam.marking.mcq_penalty)
    penalty = max(grade for grade in _GRADES if grade <= wanted)
    quiz = Element("quiz")
    groups = groups_of(exam, templates, "@@PLUGINFILE@@")
    # Moodle merges categories of one name, and a random question would then draw from both exports.
    home = f"{exam.heading.title[:200]} [{short_code([item.code for group in groups for item in group])}]"
    for group in groups:
        slot = group[0].posed.slot
        name = f"{slot.label} {slot.title[:200]} ({counted(slot.marks, 'mark')})"
        path = "/".join(part.replace("/", "//") for part in (home, name))
        add(quiz, "question/category/text", f"$course$/top/{path}", type="category")
        for item in group:
            _add_question(quiz, item, penalty)
    warnings, types = _marks_to_set(exam) + scheme_warnings(exam, "Moodle"), {slot.type for slot in exam.slots}
    if "MSQ" in types and not exam.marking.msq_partial:
        warnings.append(
            "Moodle cannot mark an MSQ all or nothing: some right options, with no wrong one, earn a share."
        )
    if "MCQ" in types and penalty != wanted:
        warnings.append(f"Moodle has no penalty of {wanted}, so a wrong MCQ loses {penalty}.")
    return xml_bytes(quiz), warnings


def _marks_to_set(exam: Exam) -> list[str]:
    changes = [
        f"{listed(slot.label for slot in exam.slots if slot.marks == marks)} to {counted(marks, 'mark')}"
        for marks in sorted({slot.marks for slot in exam.slots} - {1})
    ]
    said = "Moodle makes every random question worth 1 mark. On the quiz's Questions page, set"
    return [f"{said} {'; '.join(changes)}, and the maximum grade to {float(exam.total):g}."] if changes else []


def _percent(share: Fraction) -> str:
    """
    >>> _percent(Fraction(-1, 3)), _percent(Fraction(1)), _percent(Fraction(0))
    ('-33.33333', '100', '0')
    """
    return f"{float(100 * share):.5f}".rstrip("0").rstrip(".")


def _add_html(parent: Element, tag: str, html: Html, **attributes: str) -> Element:
    element = add(parent, f"{tag}/text", html.text, **attributes, format="html")
    for name, data in html.files.items():
        add(element, "file", b64encode(data).decode(), name=name, path="/", encoding="base64")
    return element


def _add_question(quiz: Element, item: Item, penalty: Fraction) -> None:
    slot, draw = item.posed.slot, item.posed.draw
    question = add(quiz, "question/name/text", item.name, type="numerical" if slot.type == "NAT" else "multichoice")
    _add_html(
        question,
        "questiontext",
        Html(f"<p><small>{code_line(item.code)}</small></p>\n{item.question.text}", item.question.files),
    )
    _add_html(question, "generalfeedback", item.solution)
    add(question, "defaultgrade", f"{slot.marks:g}")
    add(question, "penalty", 0)
    if slot.type == "NAT":
        _add_ranges(question, item)
        return
    add(question, "single", "true" if slot.type == "MCQ" else "false")
    # The options are already shuffled, and the solution names them by letter.
    add(question, "shuffleanswers", "false")
    is_lettered = item.posed.part.form in LETTERED_FORMS
    add(question, "answernumbering", "none" if is_lettered else "ABCD")
    right = draw.key.split(";")
    for at, (letter, option) in enumerate(zip(LETTERS, item.options, strict=True)):
        share = Fraction(1, len(right)) if letter in right else -penalty if slot.type == "MCQ" else Fraction(-1)
        text = f"({letter}) {option.text}" if is_lettered else option.text
        answer = _add_html(question, "answer", Html(text, option.files), fraction=_percent(share))
        why = item.mistakes.get(draw.sources[at], "") if draw.sources else ""
        if item.posed.part.form == "fact":
            why = line_html(item.posed.line(item.posed.part.statements[draw.picks[at]].why))
        add(answer, "feedback/text", why, format="html")


def _add_ranges(question: Element, item: Item) -> None:
    """Moodle takes the first range that holds the answer, so the key goes before the mistakes."""
    draw = item.posed.draw
    low, high = map(Decimal, draw.key.split(" to "))
    ranges = [("100", f"{(low + high) / 2:f}", f"{(high - low) / 2:f}", "")]
    for name, value in draw.mistakes.items():
        least, most = band_about(value, draw, 0.01)
        ranges.append(("0", f"{(least + most) / 2:.8g}", f"{(most - least) / 2:.3g}", item.mistakes[name]))
    for fraction, middle, reach, why in ranges:
        answer = add(question, "answer/text", middle, fraction=fraction)
        add(answer, "feedback/text", why, format="html")
        add(answer, "tolerance", reach)
    add(question, "unitgradingtype", 0)
    add(question, "showunits", 3)
