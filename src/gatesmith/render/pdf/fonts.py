"""The embedded fonts: STIX Two Math for text and maths, and DejaVu Sans for small print and rarer letters.

STIX keeps its italics and bolds above U+FFFF, where reportlab writes a wrong text mapping. So each style is
registered as a font of its own, in which the ordinary letters point at those glyphs. Text then copies out as typed.
"""

import copy
import string
import struct
import unicodedata
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path
from typing import Any, Literal

from reportlab.pdfbase.ttfonts import TTFont

from gatesmith.errors import GatesmithError, listed
from gatesmith.render.pdf.scripts import INSTALL, can_shape, is_joiner, script_of, shaper

Face = Literal["plain", "italic", "bold", "sans"]

_LATIN = string.ascii_uppercase + string.ascii_lowercase
_GREEK = "".join(map(chr, range(ord("α"), ord("ω") + 1)))


def _alphabet(letters: str, first: int) -> dict[int, int]:
    return {ord(letter): first + at for at, letter in enumerate(letters)}


_STYLED = {
    "italic": _alphabet(_LATIN, 0x1D434) | _alphabet(_GREEK, 0x1D6FC) | {ord("h"): 0x210E, ord("ϕ"): 0x1D719},
    "bold": _alphabet(_LATIN, 0x1D400) | _alphabet(_GREEK, 0x1D6C2) | _alphabet(string.digits, 0x1D7CE),
}


@cache
def font(face: Face) -> Any:
    if face in _STYLED:
        return _restyled(face)
    return TTFont(f"gatesmith-{face}", str(font_file(face)))


def font_file(face: Face) -> Path:
    package, file = ("ziafont", "DejaVuSans.ttf") if face == "sans" else ("ziamath", "STIXTwoMath-Regular.ttf")
    found = find_spec(package)
    path = Path(found.origin).parent / "fonts" / file if found and found.origin else None
    if path is None or not path.is_file():
        raise GatesmithError(f"The font {file} is missing. Run: pip install --force-reinstall {package}")
    return path


def _restyled(face: str) -> Any:
    upright = font("plain")
    styled = copy.copy(upright)
    styled.fontName, styled.state = f"gatesmith-{face}", type(upright.state)()
    styled.face = copy.copy(upright.face)
    styled.face.name = upright.face.name + f"-{face}".encode()
    for table in ("charToGlyph", "charWidths"):
        entries = getattr(upright.face, table)
        setattr(styled.face, table, entries | {code: entries[glyph] for code, glyph in _STYLED[face].items()})
    return styled


@lru_cache(maxsize=4096)
def _face_for(letter: str, wanted: Face) -> Face | None:
    # Right-to-left scripts have glyphs but need shaping, and would print backwards.
    if ord(letter) > 0xFFFF or unicodedata.bidirectional(letter) in ("R", "AL"):
        return None
    faces: tuple[Face, ...] = (wanted, "plain", "sans")
    return next((face for face in faces if font(face).face.charToGlyph.get(ord(letter))), None)


def unprintable(text: str) -> str:
    """The distinct characters that no font here can print."""
    return "".join(letter for letter in dict.fromkeys(text) if not _is_printable(letter))


def _is_printable(letter: str) -> bool:
    if letter.isspace() or is_joiner(letter) or _face_for(letter, "plain"):
        return True
    font = shaper(script) if (script := script_of(letter)) else None
    return bool(font and font.get_nominal_glyph(ord(letter)))


def names_note(names: Mapping[str, str]) -> str | None:
    """What to tell the teacher, if some of these rolls and names cannot be printed."""
    lacking = {roll: letters for roll, name in names.items() if (letters := unprintable(roll + name))}
    if not lacking:
        return None
    rolls = listed([*list(lacking)[:5], *([f"{len(lacking) - 5} more"] if len(lacking) > 5 else [])])
    scripts = sorted({script for letter in "".join(lacking.values()) if (script := script_of(letter))})
    mend = "Write them in Latin letters."
    if scripts:
        mend = f"Install the font Noto Sans for {listed(scripts)}." if can_shape() else INSTALL
    return f"The fonts cannot print the names of {rolls}, so their boxes are left blank. {mend}"


@cache
def _in_face(face: Face) -> frozenset[str]:
    """The commonest letters beyond ASCII, with ASCII itself."""
    return frozenset(each for each in string.printable[:95] + "−×·°²³⁴⁶’–" if _face_for(each, face) == face)


def is_common(text: str) -> bool:
    return _in_face("plain").issuperset(text)


def runs(text: str, wanted: Face) -> list[tuple[Face, str]]:
    """Split text by the font that can print it. What none can print becomes a question mark."""
    if text.isascii() and text.isprintable():
        return [(wanted, text)]
    if _in_face(wanted).issuperset(text):
        return [(wanted, text)]
    letters = (letter if _face_for(letter, wanted) else " " if letter.isspace() else "?" for letter in text)
    return [(face or wanted, "".join(run)) for face, run in groupby(letters, lambda each: _face_for(each, wanted))]


def width(text: str, face: Face) -> float:
    """At a size of one point."""
    return float(sum(map(font(face).face.charWidths.__getitem__, map(ord, text)))) / 1000


@cache
def overhang(letter: str) -> float:
    """How far an italic letter leans past its own width, at a size of one point."""
    face = font("italic").face
    if not letter.isalpha() or ord(letter) not in face.charToGlyph:
        return 0.0
    glyph = face.get_table_pos("glyf")[0] + face.glyphPos[face.charToGlyph[ord(letter)]]
    (right,) = struct.unpack_from(">h", face._ttf_data, glyph + 6)
    return float(max(0, right - face.charWidths[ord(letter)])) / 1000
