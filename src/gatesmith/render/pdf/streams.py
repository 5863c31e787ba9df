"""A page's boxes as PDF operators. Writing them directly costs a fraction of reportlab's text objects."""

import re
from collections.abc import Callable
from itertools import groupby

from gatesmith.content.drawing import INK
from gatesmith.render.pdf.boxes import UNSEEN, Box, PictureBox, Run, colour_code
from gatesmith.render.pdf.fonts import Face
from gatesmith.render.pdf.forms import Stored

# For a letter in a face: the name in the PDF of the font that holds it, and its code there.
Codes = dict[tuple[Face, str], tuple[str, int]]

_BEYOND_ASCII = re.compile(r"[^ -~]")
_UNSAFE = re.compile(rb"[^ -~]|[()\\]")


class UnknownLetterError(Exception):
    """A worker met a letter that the document has not yet given a code."""


class Encoder:
    """`learn` gives a new letter its code. Without it, only the letters in `codes` can be written."""

    def __init__(self, codes: Codes, learn: Callable[[Face, str], tuple[str, int]] | None = None) -> None:
        self.codes, self._learn = codes, learn
        self._runs: dict[Run, tuple[str, str, str]] = {}

    def stream(self, page: Box, forms: dict[str, Stored] | None = None) -> str:
        """`forms` gathers the pictures that the page shows. A page that has any must be given it."""
        paths, text, known = [f"{colour_code(INK)} RG {colour_code(INK)} rg"], ["BT"], self._runs
        font, colour = "", INK
        stack = [(0.0, 0.0, iter(((0.0, 0.0, page),)))]
        while stack:
            left, base, children = stack[-1]
            for dx, dy, box in children:
                x, y, run = left + dx, base + dy, box.run
                if box.path:
                    paths.append(f"q 1 0 0 1 {x:.2f} {y:.2f} cm {box.path} Q")
                    if type(box) is PictureBox:
                        assert forms is not None
                        forms[box.form.name] = box.form
                        paths.append(self._labels(box, x, y))
                if run:
                    first, shown, last = known.get(run) or self._encode(run)
                    if run.colour != colour:
                        colour = run.colour
                        text.append("3 Tr" if colour == UNSEEN else f"0 Tr {colour_code(colour)} rg")
                    text.append(f"1 0 0 1 {x:.2f} {y:.2f} Tm {'' if first == font else first}{shown}")
                    font = last
                if box.children:
                    stack.append((x, y, iter(box.children)))
                    break
            else:
                stack.pop()
        return "\n".join([*paths, *text, "ET"])

    def code_of(self, face: Face, letter: str) -> tuple[str, int]:
        if (face, letter) not in self.codes:
            if self._learn is None:
                raise UnknownLetterError
            self.codes[face, letter] = self._learn(face, letter)
        return self.codes[face, letter]

    def _labels(self, picture: PictureBox, x: float, y: float) -> str:
        labels = (f"q {matrix} cm {self.stream(label)} Q" for matrix, label in picture.labels)
        return "\n".join([f"q 1 0 0 1 {x:.2f} {y:.2f} cm", *labels, "Q"])

    def _encode(self, run: Run) -> tuple[str, str, str]:
        """The operator that sets its first font, what follows that, and the operator of its last font."""
        # reportlab keeps ASCII at its own codes in a font's first subset, which nearly always holds the rest too.
        first = self.code_of(run.face, " ")[0]
        others = {letter: self.code_of(run.face, letter) for letter in _BEYOND_ASCII.findall(run.text)}
        if all(name == first for name, _ in others.values()):
            text = (
                run.text.translate({ord(letter): code for letter, (_, code) in others.items()}) if others else run.text
            )
            pieces = [(first, text.encode("latin-1"))]
        else:
            coded = groupby((others.get(letter) or (first, ord(letter)) for letter in run.text), lambda each: each[0])
            pieces = [(name, bytes(code for _, code in letters)) for name, letters in coded]
        fonts = [f"{name} {run.size:.2f} Tf " for name, _ in pieces]
        shown = "".join(
            f"{font if at else ''}({_UNSAFE.sub(_octal, codes).decode()})Tj"
            for at, (font, (_, codes)) in enumerate(zip(fonts, pieces, strict=True))
        )
        if run.stands_for:
            shown = f"/Span <</ActualText <FEFF{run.stands_for.encode('utf-16-be').hex()}>>> BDC {shown} EMC"
        if len(self._runs) > 50_000:
            self._runs.clear()
        self._runs[run] = encoded = fonts[0], shown, fonts[-1]
        return encoded


def _octal(match: re.Match[bytes]) -> bytes:
    return b"\\%03o" % match[0][0]
