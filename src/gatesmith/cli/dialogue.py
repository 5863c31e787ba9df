"""A sitting in the terminal."""

import sys
from collections.abc import Iterable
from contextlib import suppress

import click

from gatesmith.cli.common import text_width, visible
from gatesmith.content.blocks import AnswerBox, Block, Paragraph
from gatesmith.content.inline import line
from gatesmith.drill.picking import Plan
from gatesmith.drill.progress import duration_text
from gatesmith.drill.sittings import Sitting, load_sitting, next_task, start
from gatesmith.drill.student import Student
from gatesmith.drill.tasks import Task, answer, load_task, take_hint
from gatesmith.errors import counted
from gatesmith.exam.solution import solution
from gatesmith.render.terminal import as_text

_VERDICTS = {"correct": ("Correct.", "green"), "wrong": ("Wrong.", "red"), "blank": ("Skipped.", "yellow")}
_HOW = {"MCQ": "one letter", "MSQ": "one or more letters"}


def run_sitting(student: Student, plan: Plan) -> None:
    id = start(student, plan)
    click.echo("Type your answer, h for a hint, s to skip to the solution, or q to stop.")
    with suppress(KeyboardInterrupt, EOFError):
        while task := next_task(student, id):
            sitting = load_sitting(student, id)
            _ask(student, task, sitting)
            _explain(load_task(student, task.id))
            if sys.stdin.isatty() and sitting.number_of(task) < sitting.size:
                _read("Press Enter for the next question")
    _sum_up(student, load_sitting(student, id))


def _show(blocks: Iterable[Block]) -> None:
    click.echo("\n".join(map(visible, as_text(blocks, text_width()).split("\n"))))


def _read(prompt: str) -> str:
    click.secho(f"\n{prompt}: ", bold=True, nl=False)
    typed = sys.stdin.readline(10_000)
    # PowerShell starts piped text with a byte-order mark.
    text = typed.replace("\ufeff", "").strip()
    if not sys.stdin.isatty():
        click.echo(visible(text))
    if not typed or text.lower() in ("q", "quit", "exit"):
        raise EOFError
    return text


def _ask(student: Student, task: Task, sitting: Sitting) -> None:
    posed, slot = task.posed, task.posed.slot
    click.secho(f"\nQuestion {sitting.number_of(task)} of {sitting.size}", bold=True, nl=False)
    click.echo(f"  {slot.type}, {counted(slot.marks, 'mark')}, {slot.topic}. {task.reason}.\n")
    blocks = [*posed.common_data()[1:], *posed.blocks()]
    if slot.part:
        blocks.insert(0, Paragraph(line("This goes on from the last question.")))
    _show(block for block in blocks if not isinstance(block, AnswerBox))
    box = next((block for block in blocks if isinstance(block, AnswerBox)), None)
    prompt = f"Answer{f' in {box.unit}' * bool(box.unit)} ({box.hint})" if box else f"Answer ({_HOW[slot.type]})"
    while True:
        typed = _read(prompt)
        if typed.lower() in ("h", "hint", "?"):
            _show(take_hint(student, task.id) or [Paragraph(line("There are no more hints."))])
        elif fault := answer(student, task.id, "" if typed.lower() == "s" else typed):
            click.echo(f"That could not be read. {fault} Try again; it does not count against you.")
        else:
            return


def _explain(task: Task) -> None:
    assert task.outcome
    verdict, colour = _VERDICTS[task.outcome.verdict]
    click.secho(f"\n{verdict}", fg=colour, bold=True)
    if task.outcome.why:
        _show([Paragraph(task.outcome.why)])
    click.secho("\nSolution", bold=True)
    _show(solution(task.posed))


def _sum_up(student: Student, sitting: Sitting) -> None:
    if not sitting.answered:
        click.echo("\nNo questions were answered.")
        return
    click.secho("\nSummary", bold=True)
    click.echo(f"{sitting.right} of {len(sitting.answered)} right, in {duration_text(sitting.seconds)}.")
    for id in dict.fromkeys(row["template"] for row in sitting.answered if row["verdict"] != "correct"):
        click.echo(f"  Missed: {visible(student.bank.outline(id).title)} ({id})")
    click.echo("Your answers are saved. 'gatesmith progress' shows what to practise next.")
