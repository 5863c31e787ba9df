"""Content as HTML, with MathML for the maths. All text is escaped."""

import re
from collections.abc import Callable, Iterable
from html import escape

from gatesmith.content.blocks import LETTERS, AnswerBox, Block, Equation, Figure, Grid, Options, Paragraph
from gatesmith.content.drawing import Drawing
from gatesmith.content.inline import Bar, Fence, Line, Node, Operator, Over, Root, Row, Scripts, Text

# Gives the markup that shows a drawing: an <img> that cites a file, or an inline <svg>.
ShowDrawing = Callable[[Drawing], str]

_STYLES = {"equation": "margin-left: 1.5em", "cell": "padding: 0.15em 1.5em 0.15em 0"}
_NOT_XML = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Without the control characters that XML forbids."""
    return _NOT_XML.sub(" ", text)


def text_html(text: str) -> str:
    return escape(printable(text))


def line_html(line: Line) -> str:
    return "".join(map(_inline, line))


def _inline(node: Node) -> str:
    if isinstance(node, Text):
        tag = {"bold": "strong", "italic": "var"}.get(node.style)
        return f"<{tag}>{text_html(node.text)}</{tag}>" if tag else text_html(node.text)
    if isinstance(node, Row) and all(isinstance(item, Text) for item in node.items):
        return line_html(node.items).replace(" ", "\u00a0")
    return _math(_mathml(node))


def _math(inner: str, display: bool = False) -> str:
    style = ' displaystyle="true"' if display else ""
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"{style}>{inner}</math>'


def _mathml(node: Node) -> str:
    match node:
        case Text(style="italic"):
            return "<mrow>" + "".join(f"<mi>{text_html(letter)}</mi>" for letter in node.text) + "</mrow>"
        case Text():
            # Browsers take <mtext> for mere space, and then drop the room round an operator beside it.
            text = text_html(node.text).replace(" ", chr(0xA0))
            if re.match(r"−?[\d.]", node.text):
                return f"<mn>{text}</mn>"
            return f'<mi mathvariant="normal">{text}</mi>' if node.text.strip() else f"<mtext>{text}</mtext>"
        case Operator():
            return f'<mo form="infix">{text_html(node.sign)}</mo>'
        case Row():
            return f"<mrow>{''.join(map(_mathml, node.items))}</mrow>"
        case Over():
            return f"<mfrac>{_mathml(node.top)}{_mathml(node.bottom)}</mfrac>"
        case Root(index=2):
            return f"<msqrt>{_mathml(node.body)}</msqrt>"
        case Root():
            return f"<mroot>{_mathml(node.body)}<mn>{node.index}</mn></mroot>"
        case Fence():
            return f"<mrow><mo>{node.ends[0]}</mo>{_mathml(node.body)}<mo>{node.ends[1]}</mo></mrow>"
        case Bar():
            return f'<mover accent="true">{_mathml(node.body)}<mo>¯</mo></mover>'
        case Scripts():
            tag = "msubsup" if node.below and node.above else "msub" if node.below else "msup"
            return f"<{tag}>{''.join(_mathml(each) for each in (node.base, node.below, node.above) if each)}</{tag}>"


def blocks_html(blocks: Iterable[Block], show: ShowDrawing, classes: bool = False) -> str:
    """With `classes`, a style sheet sets the look. Without, the little that is needed is set inline."""
    return "\n".join(_block(block, show, classes) for block in blocks)


def options_html(options: Options, show: ShowDrawing) -> list[str]:
    return list(map(show, options.pictures)) or list(map(line_html, options.items))


def _block(block: Block, show: ShowDrawing, classes: bool) -> str:
    def look(name: str) -> str:
        return f' class="{name}"' if classes else f' style="{_STYLES[name]}"' if name in _STYLES else ""

    match block:
        case Paragraph(role="point") if block.marker:
            return f"<p{look('item')}>{text_html(block.marker)} {line_html(block.line)}</p>"
        case Paragraph():
            return f"<p{look(block.role)}>{'• ' * (block.role == 'point' and not classes)}{line_html(block.line)}</p>"
        case Equation():
            # Each side is its own element, so that a long equation can wrap.
            sides = (("<mo form='infix'>=</mo>" if at else "") + _mathml(side) for at, side in enumerate(block.sides))
            remark = f" &#160; <span>({line_html(block.remark)})</span>" if block.remark else ""
            # A line that is too wide scrolls, which must be possible from the keyboard.
            opening = f"<p{look('equation')}{' tabindex=0' * classes}>"
            return f"{opening}{' '.join(_math(side, True) for side in sides)}{remark}</p>"
        case Figure():
            return f"<p{look('figure')}>{(' ' if classes else ' &#160; ').join(map(show, block.drawings))}</p>"
        case Options():
            return "".join(f"<p>({at}) {item}</p>" for at, item in zip(LETTERS, options_html(block, show), strict=True))
        case Grid():
            rows = ("".join(f"<td{look('cell')}>{line_html(each)}</td>" for each in cells) for cells in block.rows)
            return f"<table>{''.join(f'<tr>{cells}</tr>' for cells in rows)}</table>"
        case AnswerBox():
            unit = f"Answer in {block.unit}, with no unit typed" if block.unit else "Answer with a number"
            if block.unit.startswith("×"):
                unit = f"Answer in multiples of {block.unit[2:]}, with no unit typed"
            return f"<p><em>{text_html(unit)} ({text_html(block.hint)}).</em></p>"
