"""The formulas of `mechanics`, by topic, as a revision sheet."""

import inspect
import sys
from dataclasses import dataclass
from itertools import groupby
from pathlib import Path

from gatesmith.calc.expr import named
from gatesmith.calc.formula import Formula
from gatesmith.content.blocks import Equation
from gatesmith.content.drawing import GREY
from gatesmith.content.equations import by_cases
from gatesmith.content.inline import Line, bold, line
from gatesmith.content.quantities import Notation
from gatesmith.content.symbols import symbol
from gatesmith.content.wording import Wording
from gatesmith.exam.stored import PageSize
from gatesmith.files.output import staged_file
from gatesmith.mechanics import formulas
from gatesmith.render.pdf.blocks import Strip, as_box, strips_of
from gatesmith.render.pdf.boxes import Box, centred, rule, small_print, stacked, text_box
from gatesmith.render.pdf.document import Document
from gatesmith.render.pdf.headings import band_strip
from gatesmith.render.pdf.lines import text_lines

TITLE = "Formulas: Mechanics of Materials and Machine Design"
# The modules of `mechanics` in the order of a course.
_ORDER = (
    "elasticity axial_bars thermal material_tests stress strain vessels thick_cylinders sections built_up_sections "
    "beams bending shear eccentric curved_beams deflection torsion columns energy failure brittle concentration "
    "fatigue finite_life screws bolts rivets fastener_groups welds shafts gears belts bearings brakes clutches springs"
)


@dataclass(frozen=True)
class Entry:
    """A formula with branches has an equation for each."""

    meaning: Line
    equations: list[Equation]


def formula_topics() -> dict[str, list[Entry]]:
    """Entries under the first sentence of each module's docstring."""
    ordered = sorted(formulas().values(), key=lambda formula: _place(formula.__module__.rpartition(".")[2]))
    return {
        _prose(sys.modules[module])[0]: [_entry(formula) for formula in group]
        for module, group in groupby(ordered, lambda formula: formula.__module__)
    }


def _place(module: str) -> int:
    return [*_ORDER.split(), module].index(module)


def _prose(documented: object) -> list[str]:
    """The paragraphs of a docstring, up to its examples."""
    text = (inspect.getdoc(documented) or "").partition(">>>")[0]
    return [" ".join(paragraph.split()) for paragraph in text.strip().split("\n\n")]


def _entry(formula: Formula) -> Entry:
    names = list(inspect.signature(formula).parameters)
    # In the docstring, a word that names a parameter is set as its symbol. The articles are left alone.
    symbols = {*names, formula.gives} - {"a", "A"}
    words = [
        word.replace(bare, f"${bare}$") if (bare := word.strip(".,;:()")) in symbols else word
        for word in " ".join(_prose(formula)).split()
    ]
    equations = by_cases(formula.gives, formula(*map(named, names)), symbol)
    return Entry(Wording(" ".join(words), Notation({}, {}), {}).line(), equations)


def write_formula_sheet(path: Path, page_size: PageSize) -> None:
    with staged_file(path) as file:
        document = Document(file, TITLE, page_size)
        width = document.width
        strips, starts = list[Strip](), {}
        for summary, entries in formula_topics().items():
            title, _, remark = summary.partition(". ")
            starts[title.rstrip(".")] = len(strips)
            strips.append(band_strip((bold(title.rstrip(".")),), "", width))
            strips += [Strip(box, 3, tied=True) for box in text_lines(line(remark), width, 9.5) if remark]
            for entry in entries:
                meaning = stacked(text_lines(entry.meaning, 0.47 * width, 9.5))
                maths = as_box(strips_of(entry.equations, 0.51 * width, 10))
                row = Box().put(meaning).put(maths, 0.49 * width)
                strips += [Strip(row, 3, tied=True), Strip(rule(width, 0.2, GREY), 3)]
        # The contents are as long whatever their page numbers are.
        opening = _contents(dict.fromkeys(starts, 0), width)
        pages = document.pager.page_numbers([*opening, *strips])[len(opening) :]
        document.add([*_contents({title: pages[at] for title, at in starts.items()}, width), *strips])
        document.save()


def _contents(pages: dict[str, int], width: float) -> list[Strip]:
    strips = [Strip(centred(text_box(TITLE, "bold", 15), width)), Strip(small_print("Page"), 12)]
    for title, page in pages.items():
        number = text_box(str(page), "plain", 10)
        row = Box().put(number, 16 - number.width).put(stacked(text_lines(line(title), width - 28, 10)), 28)
        strips.append(Strip(row, 1))
    return strips
