"""Indian scripts, which need shaping: letters join and change places. This needs the extra `indic`.

HarfBuzz shapes a word, and its glyphs are drawn as outlines, so any font on the machine will serve.
"""

import os
import unicodedata
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any

SCRIPTS = ("Devanagari", "Bengali", "Gurmukhi", "Gujarati", "Oriya", "Tamil", "Telugu", "Kannada", "Malayalam")
INSTALL = 'Install gatesmith with its extra for Indian scripts: pip install ".[indic]"'
_JOINERS = "\u200c\u200d"


@cache
def script_of(letter: str) -> str | None:
    name = unicodedata.name(letter, "").partition(" ")[0].capitalize()
    return name if name in SCRIPTS else None


def is_joiner(letter: str) -> bool:
    return letter in _JOINERS


def split_by_script(text: str) -> list[tuple[str | None, str]]:
    """Stretches of text, each with the script in which it can be shaped, or None."""
    stretches: list[tuple[str | None, str]] = []
    for letter in text:
        script = script_of(letter)
        script = script if script and shaper(script) else None
        if stretches and (is_joiner(letter) or stretches[-1][0] == script):
            stretches[-1] = stretches[-1][0], stretches[-1][1] + letter
        else:
            stretches.append((script, letter))
    return stretches


def can_shape() -> bool:
    return find_spec("uharfbuzz") is not None


def _font_files(script: str) -> list[Path]:
    """The extra's own fonts, then those that Windows, macOS and Linux come with."""
    package = find_spec(f"fontpkg_noto_sans_{script.lower()}")
    places = [(Path(package.origin).parent, "files/*.ttf")] if package and package.origin else []
    places += [
        (Path(os.environ.get("WINDIR", "C:/Windows")), "Fonts/Nirmala.tt[fc]"),
        (Path("/System/Library/Fonts/Supplemental"), f"{script} Sangam MN.tt[fc]"),
        (Path("/usr/share/fonts"), f"**/NotoSans{script}[-[]*.ttf"),
    ]
    found = [file for folder, pattern in places for file in sorted(folder.glob(pattern))]
    return sorted(found, key=lambda file: "Bold" in file.name)


@cache
def shaper(script: str) -> Any:
    """A HarfBuzz font for the script, or None."""
    files = _font_files(script) if can_shape() else []
    if not files:
        return None
    import uharfbuzz

    return uharfbuzz.Font(uharfbuzz.Face(files[0].read_bytes()))


def shaped(text: str, script: str, size: float) -> tuple[float, str]:
    """The width of a word, and the PDF operators that fill its outlines."""
    import uharfbuzz

    font, buffer = shaper(script), uharfbuzz.Buffer()
    buffer.add_str(text)
    buffer.guess_segment_properties()
    uharfbuzz.shape(font, buffer)
    pen, advance = _Pen(0.92 * size / font.face.upem), 0
    for glyph, position in zip(buffer.glyph_infos, buffer.glyph_positions, strict=True):
        pen.origin = complex(advance + position.x_offset, position.y_offset)
        font.draw_glyph_with_pen(glyph.codepoint, pen)
        advance += position.x_advance
    return advance * pen.scale, " ".join([*pen.operators, "f"]) if pen.operators else ""


class _Pen:
    """Takes the calls of a fontTools pen, which fix the names of its methods."""

    def __init__(self, scale: float) -> None:
        self.scale, self.origin, self.last = scale, 0j, 0j
        self.operators: list[str] = []

    def _add(self, operator: str, *points: complex) -> None:
        placed = ((self.origin + point) * self.scale for point in points)
        self.operators.append(" ".join([*(f"{each.real:.2f} {each.imag:.2f}" for each in placed), operator]))
        self.last = points[-1]

    def moveTo(self, point: tuple[float, float]) -> None:
        self._add("m", complex(*point))

    def lineTo(self, point: tuple[float, float]) -> None:
        self._add("l", complex(*point))

    def curveTo(self, *points: tuple[float, float]) -> None:
        self._add("c", *(complex(*point) for point in points))

    def qCurveTo(self, control: tuple[float, float], point: tuple[float, float]) -> None:
        middle, end = complex(*control), complex(*point)
        self._add("c", (self.last + 2 * middle) / 3, (end + 2 * middle) / 3, end)

    def closePath(self) -> None:
        self.operators.append("h")
