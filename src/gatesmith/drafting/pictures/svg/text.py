"""A `<text>` as lines of captions. Editors cut a line into spans anywhere, even inside a word or a `{{ name }}`."""

import re
from dataclasses import dataclass, replace
from itertools import groupby, pairwise
from typing import NamedTuple

from gatesmith.content.artwork import Colour, Placing
from gatesmith.content.drawing import Pin
from gatesmith.content.inline import Style as Face
from gatesmith.drafting.pictures.captions import Caption, Words
from gatesmith.drafting.pictures.svg.outlines import checked
from gatesmith.drafting.pictures.svg.paints import paint
from gatesmith.drafting.pictures.svg.source import Source
from gatesmith.drafting.pictures.svg.styles import Style, font_size, inherit
from gatesmith.drafting.pictures.svg.tree import Element
from gatesmith.drafting.pictures.svg.values import length, lengths, numbers, share

_ANCHORS = {"middle": 0.5, "end": 1.0}
# In ems: how far the baseline lies below each line that text may hang from, and a typical letter's width.
_DROPS = {"middle": 0.25, "central": 0.35, "hanging": 0.72, "text-before-edge": 0.9, "text-after-edge": -0.22}
_LETTER = 0.5
_TO_PATH = "Use plain text, or convert that text to a path."


class Line(NamedTuple):
    """`extent` leads from the unit square to about where the letters lie. Only a renderer can measure them."""

    captions: tuple[Caption, ...]
    extent: Placing


class _Look(NamedTuple):
    size: float
    face: Face
    colour: Colour | None
    anchor: float
    rise: float
    drop: float


@dataclass
class _Letter:
    """`x` and `y` are as the file gives them, until `_lines` works out the baseline."""

    text: str
    look: _Look
    x: float | None = None
    y: float | None = None
    dx: float | None = None
    dy: float | None = None
    baseline: float = 0.0
    level: int = 0


def lines_of(source: Source, text: Element, style: Style, placing: Placing, room: complex, fade: float) -> list[Line]:
    letters: list[_Letter] = []
    _gather(source, text, style, room, letters, 0, fade)
    lines = (_line(each, start, placing) for start, each in _lines(letters))
    return [line for line in lines if line.captions]


def _gather(
    source: Source, element: Element, style: Style, room: complex, letters: list[_Letter], rise: float, fade: float
) -> None:
    first, look = len(letters), _look(source, element, style, rise, fade)
    keep = style.get("space") == "preserve" or style.get("white-space", "").startswith("pre")
    for item, after in pairwise([*element.content, ""]):
        if isinstance(item, str):
            if item.isspace() and "\n" in item and isinstance(after, Element) and after.get("x"):
                # Only the file's indentation, since the next span says where it goes.
                continue
            words = re.sub(r"[ \t\r\n]" if keep else r"[ \t\r\n]+", " ", item)
            words = words.lstrip(" ") if not keep and (not letters or letters[-1].text == " ") else words
            source.budget.spend("letters", len(words))
            letters += [_Letter(letter, look) for letter in words]
            if words.strip() and look.colour:
                _note_faults(source, element, style)
        elif item.tag in ("tspan", "a", "textPath") and item.declared.get("display") != "none":
            with source.drawing(item):
                inner, shift = inherit(style, item), item.declared.get("baseline-shift", "")
                up = {"super": 0.4, "sub": -0.2}.get(shift, 0) * look.size or length(shift, look.size, look.size)
                _gather(source, item, inner, room, letters, rise + up, fade * share(item.declared.get("opacity", "")))
    for name in ("x", "y", "dx", "dy"):
        given = element.get(name)[: 30 * (len(letters) - first)]
        places = lengths(given, room.real if "x" in name else room.imag, look.size)
        for letter, place in zip(letters[first:], places, strict=False):
            if getattr(letter, name) is None:
                setattr(letter, name, place)


def _look(source: Source, element: Element, style: Style, rise: float, fade: float) -> _Look:
    size, ink = font_size(style), paint(source, style, "fill") or paint(source, style, "stroke")
    shown = size and fade and style.get("visibility", "visible") == "visible"
    bold = re.match(r"bold|[6-9]00", style.get("font-weight", ""))
    face: Face = "italic" if re.search("italic|oblique", style.get("font-style", "")) else "bold" if bold else "plain"
    hung = element.declared.get("alignment-baseline") or style.get("dominant-baseline", "")
    ink = Colour(ink.code, ink.opacity * fade) if ink and shown else None
    return _Look(size, face, ink, _ANCHORS.get(style.get("text-anchor", ""), 0), rise, _DROPS.get(hung, 0) * size)


def _note_faults(source: Source, element: Element, style: Style) -> None:
    around = [each for each in (element, element.parent) if each]
    if any(each.tag == "textPath" or any(numbers(each.get("rotate")[:200])) for each in around):
        source.fault(f"has text along a path, or letters turned one by one. {_TO_PATH}")
    if any("line" in each.declared.get(f"text-decoration{end}", "") for each in around for end in ("", "-line")):
        source.fault("has text that is underlined, overlined or struck out. Draw the line as a shape.")
    if style.get("writing-mode", "").startswith(("tb", "vertical")):
        source.fault("has text in a vertical writing mode. Rotate ordinary text instead.")
    if re.match(r"\W*(symbol|wingdings|webdings)\b", style.get("font-family", ""), re.IGNORECASE):
        source.fault("has text in a symbol font. Type the real characters, such as σ, in an ordinary font.")


def _lines(letters: list[_Letter]) -> list[tuple[float, list[_Letter]]]:
    """Each line with the x of its anchor. A letter with a place of its own joins a line that it seems to carry on."""
    whole = "".join(letter.text for letter in letters)
    named, lines = "{{" in whole, list[tuple[float, list[_Letter]]]()
    tied = _tied(whole)
    y = placed = 0.0
    count = 0
    for at, letter in enumerate(letters):
        y = (y if letter.y is None else letter.y) + (letter.dy or 0)
        letter.baseline = y - letter.look.rise
        head = lines[-1][1][0] if lines else letter
        em, rise = head.look.size, head.baseline - letter.baseline
        small = letter.look.size < 0.9 * em
        if (letter.look.rise != head.look.rise or small) and 0.08 * em < abs(rise) < 0.7 * em:
            letter.level = 1 if rise > 0 else -1
        x = (placed + count * _LETTER * em if letter.x is None else letter.x) + (letter.dx or 0)
        on_line = bool(letter.level) or abs(rise) <= 0.08 * em
        if letter.x is None:
            joins = on_line or (letter.y is None and abs(rise) < 0.7 * em)
        else:
            near = -0.3 * em * abs(letter.level) < x - placed < (0.7 * count + 0.5) * em
            scripted = letter.level or (at and letters[at - 1].level)
            joins = on_line and (at in tied or (near and bool(named or scripted or count == 1)))
        if not lines or not joins:
            letter.level, letter.dx = 0, None
            lines.append((x, []))
        elif letter.x is not None and count > 1 and x - placed > 0.62 * count * em and at not in tied:
            # PowerPoint leaves out the space between spans that it places.
            lines[-1][1].extend([replace(letters[at - 1], text=" ", dx=None)] * (" " not in whole[at - 1 : at + 1]))
        if letter.x is not None or not lines[-1][1]:
            placed, count = x, 0
        count += 1
        lines[-1][1].append(letter)
    return lines


def _tied(text: str) -> set[int]:
    """The letters that cannot be parted from the one before, since both are in a `{{ name }}` or a `{% tag %}`."""
    return {at for found in re.finditer(r"\{[{%][^{}]*\}\}?", text) for at in range(found.start() + 1, found.end())}


def _line(letters: list[_Letter], x: float, placing: Placing) -> Line:
    anchor = letters[0].look.anchor
    while letters and letters[-1].text == " ":
        letters.pop()
    tied = _tied("".join(letter.text for letter in letters))
    runs: list[list[_Letter]] = []
    for at, letter in enumerate(letters):
        if at in tied:
            before = letters[at - 1]
            letter.look, letter.level, letter.baseline, letter.dx = before.look, before.level, before.baseline, None
        if letter.look.colour is None:
            continue
        if not runs or not _carries_on(runs[-1][0], letter):
            runs.append([])
        runs[-1].append(letter)
    if not any(letter.text.strip() for run in runs for letter in run):
        return Line((), placing)
    captions, last = list[Caption](), 0.0
    for run in runs:
        head, look = run[0], run[0].look
        y = head.baseline + look.drop
        em = placing @ Placing(look.size, look.size * 1j, complex(head.dx or 0, y - last) if captions else x + y * 1j)
        em = Placing(*checked([em.across, em.down, em.origin - placing.origin * bool(captions)]))
        spans = groupby(run, lambda letter: (letter.look.face, letter.level))
        words = tuple(Words("".join(each.text for each in span), *key) for key, span in spans)
        captions.append(Caption(words, Pin(em, anchor, _on_white(look.colour), follows=bool(captions))))
        last = y
    width = _LETTER * sum(map(len, runs))
    return Line(tuple(captions), captions[0].pin.em @ Placing(width, 1j, complex(-anchor * width, -0.78)))


def _carries_on(head: _Letter, letter: _Letter) -> bool:
    if letter.level:
        return True
    # Small steps are kerning for a font that is not the one printed.
    stays = abs(letter.dx or 0) < 0.3 * head.look.size and abs(letter.baseline - head.baseline) <= 0.08 * head.look.size
    return stays and (letter.look.size, letter.look.colour) == (head.look.size, head.look.colour)


def _on_white(colour: Colour | None) -> str:
    assert colour
    return "#" + bytes(round(255 - (255 - level) * colour.opacity) for level in bytes.fromhex(colour.code[1:])).hex()
