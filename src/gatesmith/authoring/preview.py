"""Print several draws of each template with their solutions, for proofreading."""

from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from gatesmith.bank.template import Template
from gatesmith.content.inline import bold
from gatesmith.errors import GatesmithError
from gatesmith.exam.sampling import sample
from gatesmith.files.output import staged_file
from gatesmith.render.pdf.blocks import Strip
from gatesmith.render.pdf.document import Document
from gatesmith.render.pdf.lines import text_lines
from gatesmith.render.pdf.questions import solution_strips


def write_preview(path: Path, templates: Iterable[Template], draws: int) -> int:
    """Returns how many templates were printed. One that cannot be drawn is left out: `check` reports why."""
    printed = 0
    with staged_file(path) as file:
        document = Document(file, "Template preview")
        for template in templates:
            with suppress(GatesmithError):
                document.add(_strips(template, draws, document.width), template.id)
                printed += 1
        document.save()
    return printed


def _strips(template: Template, draws: int, width: float) -> list[Strip]:
    """Each question's draws take its types in turn."""
    strips = [Strip(box) for box in text_lines((bold(template.title),), width, 14)]
    number = 1
    for question in template.questions.values():
        kinds = question.parts[0].types
        for seed in range(draws):
            (parts,) = sample(template, question, kinds[seed % len(kinds)], [f"preview {seed}"], number)
            strips += [strip for posed in parts for strip in solution_strips(posed, width)]
            number += len(parts)
    return strips
