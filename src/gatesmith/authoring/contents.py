"""The manual's pages that list what is in the bank and in the figure kit, as Markdown."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import is_dataclass
from itertools import groupby
from typing import Annotated, Any, Literal, get_args, get_origin

from gatesmith import figures
from gatesmith.bank import syllabus
from gatesmith.bank.library import Bank
from gatesmith.bank.questions import Question
from gatesmith.bank.search import Entry
from gatesmith.drafting.assembly import AnyPart
from gatesmith.drafting.calls import kind_name, parameters
from gatesmith.drafting.image import PictureFile
from gatesmith.drafting.kit import Value, Words
from gatesmith.drafting.parts import FillName, Part, PenName, Side
from gatesmith.errors import counted, listed

_SHARED = {"pen": PenName, "fill": FillName, "side": Side}


def bank_page(bank: Bank, entries: Sequence[Entry]) -> str:
    templates = [bank[entry.id] for entry in entries]
    questions = [question for template in templates for question in template.questions.values()]
    statements = {each.say.source for question in questions for part in question.parts for each in part.statements}
    lines = [
        "# The bank",
        "",
        f"{counted(len(entries), 'template')}, with {counted(len(questions), 'question')} and "
        f"{counted(len(statements), 'statement')}. A blueprint picks a question by its name under `ask`; one marked +",
        "has linked parts. `gatesmith list --markdown` writes this page.",
    ]
    for topic, group in groupby(templates, lambda template: template.topic):
        lines += ["", f"## {topic}", "", "| Id | Title | Types | Questions |", "|---|---|---|---|"]
        for template in group:
            names = ", ".join(
                f"`{id}`{'+' * (len(each.parts) > 1)}{_form(each)}" for id, each in template.questions.items()
            )
            lines.append(f"| `{template.id}` | {template.title} | {', '.join(template.types).upper()} | {names} |")
    return "\n".join(lines)


def _form(question: Question) -> str:
    form = question.parts[0].form
    return "" if form in ("numeric", "statements", question.id) else f" ({form})"


def kit_page() -> str:
    lines = [
        "# The figure kit",
        "",
        "The kinds that a template's `figure` or `diagram` can name. Keys in bold are required. A key takes a name",
        "or a formula unless its choices are shown. `gatesmith list --figures` writes this page.",
        "",
        "| Kind | Shows | Keys |",
        "|---|---|---|",
    ]
    for kind in sorted(figures.kinds()):
        draw = figures.kind(kind)
        lines.append(f"| `{kind}` | {' '.join((inspect.getdoc(draw) or '').split())} | {_keys(draw)} |")
    lines += [
        "",
        "## Parts",
        "",
        "What a [`drawing`](drawings.md) is made of. A point is written `[x, y]`. Every part also takes `label`,",
        "`text` and `when`.",
        "",
        *(f"- `{key}` is one of{_choices(kind)}." for key, kind in _SHARED.items()),
        "",
        "| Kind | Is | Keys |",
        "|---|---|---|",
    ]
    for part in get_args(AnyPart):
        lines.append(f"| `{kind_name(part)}` | {' '.join((inspect.getdoc(part) or '').split())} | {_keys(part)} |")
    return "\n".join(lines)


def syllabus_tables() -> str:
    lines = []
    for subject in syllabus.subjects().values():
        lines += [f"## {subject.title}", "", "| Topic | Covers | Weight | In GATE's syllabus |", "|---|---|---|---|"]
        for name, topic in subject.topics.items():
            beyond = f", except {listed(f'`{id}`' for id in topic.beyond)}" if topic.beyond else ""
            is_in = f"Yes{beyond}" if topic.in_gate else "No"
            lines.append(f"| [{name}](bank.md#{name}) | {topic.covers} | {topic.weight:g} | {is_in} |")
        lines.append("")
    return "\n".join(lines)


def _keys(target: Callable[..., Any]) -> str:
    is_part = isinstance(target, type) and issubclass(target, Part)
    return ", ".join(
        (f"**{name}**" if each.default is each.empty else name)
        + ("" if is_part and name in _SHARED else _choices(each.annotation))
        for name, each in parameters(target).items()
        if not (is_part and name in parameters(Part))
    )


def _choices(kind: Any) -> str:
    if kind in (AnyPart, PictureFile) or get_origin(kind) in (tuple, Annotated):
        return " (point)" if get_origin(kind) is tuple else " (text)" if kind == Words else ""
    if get_origin(kind) is Literal:
        return f" ({'/'.join(get_args(kind))})"
    if get_args(kind):
        return (" (list)" if get_origin(kind) is Sequence else "") + _choices(get_args(kind)[0])
    if isinstance(kind, type) and is_dataclass(kind) and kind is not Value:
        return f" {{{_keys(kind)}}}"
    return " (true/false)" if kind is bool else " (text)" if kind is str else " (number)" if kind is float else ""
