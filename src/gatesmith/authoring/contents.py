"""The manual's pages that list what is in the bank and in the figure kit, as Markdown."""

import inspect
from collections.abc import Callable, Sequence
from dataclasses import is_dataclass
from itertools import groupby
from typing import Any, Literal, get_args, get_origin

from gatesmith import figures
from gatesmith.bank.drawings import parameters
from gatesmith.bank.library import Bank
from gatesmith.bank.search import Entry
from gatesmith.drafting.kit import Value
from gatesmith.errors import counted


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
            names = ", ".join(f"`{id}`{'+' * (len(each.parts) > 1)}" for id, each in template.questions.items())
            lines.append(f"| `{template.id}` | {template.title} | {', '.join(template.types).upper()} | {names} |")
    return "\n".join(lines)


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
    return "\n".join(lines)


def _keys(target: Callable[..., Any]) -> str:
    return ", ".join(
        (f"**{name}**" if each.default is each.empty else name) + _choices(each.annotation)
        for name, each in parameters(target).items()
    )


def _choices(kind: Any) -> str:
    if get_origin(kind) is Literal:
        return f" ({'/'.join(get_args(kind))})"
    if get_args(kind):
        return (" (list)" if get_origin(kind) is Sequence else "") + _choices(get_args(kind)[0])
    if isinstance(kind, type) and is_dataclass(kind) and kind is not Value:
        return f" {{{_keys(kind)}}}"
    return " (true/false)" if kind is bool else " (text)" if kind is str else ""
