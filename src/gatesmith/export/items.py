"""An exam as groups of variants, each a question that stands alone, in HTML."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from hashlib import blake2b
from xml.etree import ElementTree

from gatesmith.bank.template import Template
from gatesmith.content.blocks import Block, Figure, Options
from gatesmith.content.drawing import Drawing
from gatesmith.content.plain import described
from gatesmith.exam.posing import Posed
from gatesmith.exam.solution import solution
from gatesmith.exam.stored import Exam, Paper
from gatesmith.exam.variants import variant_code
from gatesmith.render.html.markup import blocks_html, line_html, printable, text_html
from gatesmith.render.html.svg import drawing_svg


@dataclass(frozen=True)
class Html:
    """Markup, and the SVG files that it cites by name."""

    text: str
    files: dict[str, bytes]


@dataclass(frozen=True)
class Item:
    """`mistakes` explains each named mistake."""

    name: str
    posed: Posed
    question: Html
    code: str
    solution: Html
    options: list[Html]
    mistakes: dict[str, str]


def groups_of(exam: Exam, templates: Mapping[str, Template], image_folder: str) -> list[list[Item]]:
    """For each question, its variant in every paper. Images are cited as `image_folder/name`."""
    return [[_item(exam, templates, paper, at, image_folder) for paper in exam.papers] for at in range(len(exam.slots))]


def _item(exam: Exam, templates: Mapping[str, Template], paper: Paper, at: int, image_folder: str) -> Item:
    slot = exam.slots[at]
    posed = Posed(templates[slot.template], slot, paper.draws[at])
    asked = [block for block in posed.standing_alone() if not isinstance(block, Options)]
    return Item(
        name=printable(f"{slot.label} {slot.title} ({paper.id})"),
        posed=posed,
        question=_html(asked, image_folder),
        code=variant_code(exam, paper, at),
        solution=_html(solution(posed, alone=True), image_folder),
        options=_options(posed, image_folder),
        mistakes={
            name: line_html(posed.why(name)) for name in filter(None, [*posed.draw.mistakes, *posed.draw.sources])
        },
    )


def _options(posed: Posed, image_folder: str) -> list[Html]:
    choices = posed.choices() if posed.slot.type != "NAT" else Options(())
    pictures = [_html([Figure((each,))], image_folder) for each in choices.pictures]
    return pictures or [Html(line_html(item), {}) for item in choices.items]


def _html(blocks: Sequence[Block], image_folder: str) -> Html:
    files = {}

    def image(drawing: Drawing) -> str:
        svg = drawing_svg(drawing).encode()
        name = f"figure-{blake2b(svg, digest_size=8).hexdigest()}.svg"
        files[name] = svg
        return f'<img src="{image_folder}/{name}" alt="{text_html(described(drawing))}" style="max-width: 100%"/>'

    return Html(blocks_html(blocks, image), files)


def scheme_warnings(exam: Exam, system: str) -> list[str]:
    """The rules that neither system can keep."""
    marking = exam.marking
    linked = any(slot.part for slot in exam.slots)
    lost = {
        "linked questions are drawn apart, so each part repeats its data and may have other numbers": linked,
        "there are no follow-through marks": linked and marking.follow_through != "0",
        "there is no floor at zero on the total": marking.floor,
        "a named mistake earns no part marks": marking.mistake_credit != "0",
    }
    return [f"In {system}, {rule}." for rule, applies in lost.items() if applies]


def add(parent: ElementTree.Element, path: str, text: object = None, /, **attributes: str) -> ElementTree.Element:
    """Add nested elements, as in `name/text`. The first takes the attributes, and the last the text."""
    first, *rest = path.split("/")
    outer = inner = ElementTree.SubElement(parent, first, attributes)
    for tag in rest:
        inner = ElementTree.SubElement(inner, tag)
    inner.text = None if text is None else printable(str(text))
    return outer


def xml_bytes(root: ElementTree.Element) -> bytes:
    ElementTree.indent(root)
    return bytes(ElementTree.tostring(root, encoding="UTF-8", xml_declaration=True))
