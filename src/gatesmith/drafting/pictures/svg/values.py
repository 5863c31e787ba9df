"""Numbers, lengths, colours and transforms as SVG writes them. As in a browser, one that makes no sense is ignored."""

import re
from functools import lru_cache

import svgelements
from tinycss2.color3 import RGBA, parse_color

from gatesmith.content.artwork import Colour, Placing
from gatesmith.drafting.pictures.limits import TOO_LARGE, RefusedError

LARGEST = 1e9
_NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?"
_LENGTH = re.compile(rf"({_NUMBER})([a-z%]*)")
_PIXELS = {"": 1, "px": 1, "pt": 4 / 3, "pc": 16, "in": 96, "cm": 96 / 2.54, "mm": 96 / 25.4}
# draw.io gives each colour for light pages and for dark ones.
_LIGHT = re.compile(r"light-dark\(\s*((?:[^(),]|\((?:[^()]|\([^()]*\))*\))+),.*")
_VARIABLE = re.compile(r"var\([^,()]*,(.*)\)")


def numbers(text: str) -> list[float]:
    return [_sane(float(each)) for each in re.findall(_NUMBER, text)]


def lengths(text: str, whole: float = 1, em: float = 16) -> list[float]:
    """In pixels. A percentage is of `whole`."""
    units = _PIXELS | {"%": whole / 100, "em": em, "ex": em / 2, "rem": 16}
    return [_sane(float(number) * units.get(unit, 1)) for number, unit in _LENGTH.findall(text)]


def length(text: str, whole: float = 1, em: float = 16, default: float = 0) -> float:
    found = lengths(text[:60], whole, em) if text else []
    return found[0] if found else default


def share(text: str) -> float:
    return max(0, min(1, length(text, default=1)))


def _sane(number: float) -> float:
    if abs(number) > LARGEST:
        raise RefusedError(TOO_LARGE)
    return number


@lru_cache(maxsize=1024)
def colour(text: str) -> Colour | None:
    text = text[:200].strip()
    for form in (_LIGHT, _VARIABLE):
        if found := form.fullmatch(text):
            text = found[1].strip()
    if re.fullmatch(r"#(\w{4}|\w{8})", text):
        faint = svgelements.Color(text)
        return Colour(faint.hexrgb, faint.opacity) if faint.value is not None else None
    if found := re.fullmatch(r"(rgb|hsl)a?\(([^,()]*)\)", text):
        levels = found[2].replace("/", " ").split()
        text = f"{found[1]}a({','.join(levels[:3])},{share(''.join(levels[3:]))})"
    parsed = parse_color(text.split(" icc-color")[0])
    if not isinstance(parsed, RGBA):
        return None
    *rgb, opacity = (max(0, min(1, level)) for level in parsed)
    return Colour("#" + bytes(round(255 * level) for level in rgb).hex(), opacity)


@lru_cache(maxsize=1024)
def transform(text: str) -> Placing:
    try:
        matrix = svgelements.Matrix(text[:2000])
        a, b, c, d, e, f = (float(getattr(matrix, name)) for name in "abcdef")
    except (ValueError, TypeError, IndexError, AttributeError, ArithmeticError):
        return Placing()
    return Placing(complex(a, b), complex(c, d), complex(e, f))


def stretch(corner: complex, size: complex) -> Placing:
    """From the unit square to a rectangle."""
    return Placing(complex(size.real), size.imag * 1j, corner)


def view_box(text: str) -> tuple[complex, complex] | None:
    box = numbers(text[:200])
    return (complex(*box[:2]), complex(*box[2:])) if len(box) == 4 and min(box[2:]) > 1 / LARGEST else None


def fitted(box: tuple[complex, complex] | None, room: complex, aspect: str) -> Placing:
    """From a viewBox into a viewport at the origin, by the rule of `preserveAspectRatio`."""
    if box is None:
        return Placing()
    corner, size = box
    x, y = room.real / size.real, room.imag / size.imag
    if "none" not in aspect:
        x = y = max(x, y) if "slice" in aspect else min(x, y)
    along, down = (0 if f"{axis}Min" in aspect else 1 if f"{axis}Max" in aspect else 0.5 for axis in "xY")
    left, top = (room.real - size.real * x) * along, (room.imag - size.imag * y) * down
    return stretch(complex(left - corner.real * x, top - corner.imag * y), complex(x, y))
