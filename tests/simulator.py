"""Simulated students fill the real printed answer sheets, and simulated scanners and phones copy them.

Nothing here comes from the reader. Places are taken from the layout in exam.json, which a test checks against the
PDF's own text. `docs/scanning.md` gives the rates.
"""

import json
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import pypdfium2

DOTS = 10  # to a millimetre
PENS = {"black pen": (25, 25, 30), "blue pen": (25, 45, 150), "pencil": (45, 45, 50)}
RATES = {"blank": 0.12, "changed": 0.06, "odd mark": 0.02, "stray marks a page": 1.0}


@dataclass
class Filled:
    """`answers` is what the student meant, by label."""

    image: np.ndarray
    answers: dict
    habits: str


class Writer:
    """One student's pen and habits, on one page."""

    def __init__(self, image, dice, pen=None, style=None):
        self.image, self.dice = image, dice
        self.pen = pen or dice.choice(list(PENS), p=[0.35, 0.3, 0.35])
        self.style = style or dice.choice(["full", "partly", "tick"], p=[0.7, 0.2, 0.1])
        self.pressure = dice.uniform(0.55, 0.9) if self.pen == "pencil" else dice.uniform(0.85, 1)
        self.nib = dice.uniform(0.35, 0.6)

    def lay(self, centre, draw, strength=1.0, smear=0.6, reach=6):
        """`draw` paints a mask whose middle is at `centre`."""
        size, (height, width) = 2 * reach * DOTS, self.image.shape[:2]
        mask = np.zeros((size, size), np.uint8)
        draw(mask, lambda points: np.round((np.array(points) + reach) * DOTS).astype(np.int32))
        cover = cv2.GaussianBlur(mask.astype(np.float32) / 255, (0, 0), smear)
        grain = cv2.GaussianBlur(self.dice.normal(1, 0.4 if self.pen == "pencil" else 0.1, mask.shape), (0, 0), 0.8)
        cover = (cover * grain * strength * self.pressure * self.dice.uniform(0.88, 1.05)).clip(0, 1)
        left, top = (round((each - reach) * DOTS) for each in centre)
        cover = cover[max(-top, 0) : height - top, max(-left, 0) : width - left, None]
        spot = self.image[max(top, 0) : top + size, max(left, 0) : left + size]
        spot[:] = spot * (1 - cover * (1 - np.array(PENS[self.pen]) / 255))

    def stroke(self, centre, points, **manner):
        weight = round(self.nib * DOTS)
        self.lay(centre, lambda mask, at: cv2.polylines(mask, [at(points)], False, 255, weight - 1), **manner)

    def mark(self, centre, style=None, **manner):
        dice, style = self.dice, style or self.style
        centre = np.add(centre, dice.normal(0, 0.15, 2))
        if style == "tick":
            shape = np.array([(-1.2, -0.1), (-0.3, 1.0), (1.6, -1.6)]) * dice.uniform(0.85, 1.2)
            return self.stroke(centre, shape + dice.normal(0, 0.15, (3, 2)), **manner)
        angles = np.linspace(0, 2 * np.pi, 14, endpoint=False)
        outline = np.stack([np.cos(angles), np.sin(angles)], 1) * dice.normal(dice.uniform(1.5, 1.9), 0.1, (14, 1))
        if style == "partly":
            way = outline[dice.integers(14)] / 1.7
            if dice.random() < 0.5:
                outline -= np.outer((outline @ way - dice.uniform(0, 0.9)).clip(0), way)
            else:
                outline *= dice.uniform(0.6, 0.8)
        return self.lay(centre, lambda mask, at: cv2.fillPoly(mask, [at(outline)], 255), **manner)

    def cancel(self, centre):
        if self.pen == "pencil":
            return self.mark(centre, strength=self.dice.uniform(0.08, 0.28), smear=3)
        self.mark(centre, "full")
        for slope in (1, -1):
            ends = np.array([(-1, -slope), (1, slope)]) * self.dice.uniform(2.3, 3) + self.dice.normal(0, 0.15, (2, 2))
            self.stroke(centre, ends)

    def write(self, box, symbol):
        def draw(mask, at):
            cv2.putText(mask, symbol, at((-1.4, 1.6)).tolist(), cv2.FONT_HERSHEY_SCRIPT_SIMPLEX, 1.3, 255, 3)

        self.lay(np.add(box, self.dice.normal(0, 0.25, 2)), draw)

    def stray(self, size):
        """A dot, a flick or a long slip of the pen, anywhere on the page."""
        dice = self.dice
        length, angle = dice.choice([0.15, dice.uniform(1, 3), dice.uniform(15, 40)]), dice.uniform(0, np.pi)
        along = np.linspace(-0.5, 0.5, 12) * length
        points = (along + 1j * dice.normal(0, 0.01) * along**2) * np.exp(1j * angle)
        centre = dice.uniform(8, np.array(size) - 8)
        self.stroke(centre, np.stack([points.real, points.imag], 1), strength=dice.uniform(0.5, 1), reach=24)


def bubbles_of(group):
    symbols, x, y, dx, dy, _ = group
    return {symbol: (x + at * dx, y + at * dy) for at, symbol in enumerate(symbols)}


def symbols_for(field, answer):
    """What to mark in each of a field's groups."""
    if field["type"] in ("MCQ", "MSQ"):
        return [answer.replace(";", "")]
    sign = ["-" if answer.startswith("-") else ""] if field["type"] == "NAT" else []
    return [*sign, *answer.lstrip("-"), *[""] * 20][: len(field["groups"])]


def invented(field, dice):
    if field["type"] == "ROLL":
        return str(dice.integers(10**5, 10**9))
    if dice.random() < RATES["blank"]:
        return ""
    if field["type"] == "NAT":
        digits = f"{10 ** dice.uniform(-1, 3):.{dice.integers(3)}f}"[:6]
        return "-" * (dice.random() < 0.2) + digits
    return ";".join(sorted(dice.choice(list("ABCD"), 1 if field["type"] == "MCQ" else dice.integers(1, 5), False)))


class Printed:
    """The answer sheets in an exam's folder."""

    def __init__(self, folder):
        self.layout = json.loads(Path(folder, "exam.json").read_bytes())["layout"]
        self.document = pypdfium2.PdfDocument(Path(folder, "answer-sheets.pdf").read_bytes())

    def blank(self, index):
        return np.array(self.document[index].render(scale=DOTS * 25.4 / 72).to_pil().convert("RGB"))

    def fill(self, index, dice, answers=None, tidy=False, **habits):
        """Fill one page of the PDF. A `tidy` student changes no answer and makes no stray mark."""
        pages = self.layout["pages"]
        fields = pages[index % (len(pages) + len(pages) % 2 if len(pages) > 1 else 1)]
        writer, meant = Writer(self.blank(index), dice, **habits), {}
        for field in fields:
            answer = meant[field["label"]] = (answers or {}).get(field["label"], invented(field, dice))
            marks = list(zip(field["groups"], symbols_for(field, answer), strict=True))
            for group, symbols in marks:
                for symbol in symbols:
                    odd = not tidy and dice.random() < RATES["odd mark"]
                    writer.mark(bubbles_of(group)[symbol], "partly" if odd else None)
                if symbols and group[5]:
                    writer.write(group[5], symbols)
            group, symbols = marks[dice.integers(len(marks))]
            spare = [place for symbol, place in bubbles_of(group).items() if symbol not in symbols]
            if not tidy and spare and dice.random() < RATES["changed"]:
                writer.cancel(spare[dice.integers(len(spare))])
        for _ in range(0 if tidy else dice.poisson(RATES["stray marks a page"])):
            writer.stray(self.layout["size"])
        return Filled(writer.image, meant, f"{writer.pen}, {writer.style}")


def _printed_badly(image, dice):
    """Shrunk to fit the printer, and one time in ten with a corner mark lost."""
    height, width = image.shape[:2]
    if dice.random() < 0.1:
        x, y = dice.choice([0, width]), dice.choice([0, height])
        reach = 21 * DOTS if dice.random() < 0.5 else 19 * DOTS
        image = cv2.rectangle(image.copy(), (x - reach, y - 18 * DOTS), (x + reach, y + 18 * DOTS), (255,) * 3, -1)
    shrink = dice.uniform(0.9, 0.98) if dice.random() < 0.4 else 1
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), 0, shrink)
    return cv2.warpAffine(image, matrix, (width, height), borderValue=(255,) * 3)


def _encoded(image, suffix, quality=90):
    image = image[..., ::-1] if image.ndim == 3 else image
    return cv2.imencode(suffix, image, [cv2.IMWRITE_JPEG_QUALITY, int(quality)] if suffix == ".jpg" else [])[
        1
    ].tobytes()


def _noisy(image, dice, amount):
    tile = dice.normal(0, amount, (256, 256, *image.shape[2:])).astype(np.float32)
    noise = np.tile(tile, (image.shape[0] // 256 + 1, image.shape[1] // 256 + 1, 1)[: image.ndim])
    return (image + noise[: image.shape[0], : image.shape[1]]).clip(0, 255).astype(np.uint8)


def scanned(image, dice, dpi=None, mode=None):
    """A file's suffix, its bytes, and a description."""
    dpi = dpi or dice.choice([150, 200, 300, 400, 600], p=[0.25, 0.35, 0.3, 0.05, 0.05])
    mode = mode or dice.choice(["colour", "grey", "black and white"])
    image = _printed_badly(image, dice)
    image = image if mode == "colour" else cv2.cvtColor(image, cv2.COLOR_RGB2GRAY)
    height, width = image.shape[:2]
    matrix = cv2.getRotationMatrix2D((width / 2, height / 2), dice.normal(0, 1.2), 1)
    matrix[:, 2] += dice.uniform(-2, 2, 2) * DOTS
    image = cv2.warpAffine(image, matrix, (width, height), borderValue=(int(dice.choice([255, 200, 30])),) * 3)
    zoom = dpi / 25.4 / DOTS
    image = cv2.GaussianBlur(image, (0, 0), dice.uniform(0.3, 0.9))
    image = cv2.resize(image, None, fx=zoom, fy=zoom, interpolation=cv2.INTER_AREA if zoom < 1 else cv2.INTER_LINEAR)
    image = _noisy(image * np.float32(dice.uniform(0.92, 1.02)), dice, dice.uniform(1, 5))
    image = np.ascontiguousarray(np.rot90(image, dice.choice(4, p=[0.55, 0.1, 0.25, 0.1])))
    if mode == "black and white":
        return ".png", _encoded((image > dice.uniform(150, 190)).astype(np.uint8) * 255, ".png"), f"{dpi} dpi, {mode}"
    return ".jpg", _encoded(image, ".jpg", dice.uniform(60, 92)), f"{dpi} dpi, {mode}"


def photographed(image, dice):
    """On a desk, from up to 25 degrees off square, curled by up to 8 mm, with a shadow, blur and noise."""
    page = _printed_badly(image, dice)
    page = cv2.GaussianBlur(page, (0, 0), 0.6)
    rows = int(dice.choice([2000, 2600, 3264]))
    size, (height, width) = (rows * 3 // 4, rows), np.array(page.shape[:2]) / DOTS
    tilt, heading = np.radians(dice.uniform(0, 25)), dice.uniform(0, 2 * np.pi)
    turn = cv2.Rodrigues(np.array([np.cos(heading), np.sin(heading), 0]) * tilt)[0]
    turn = turn @ cv2.Rodrigues(np.array([0, 0, np.radians(dice.normal(0, 5))]))[0]
    curl, axis, wave = dice.uniform(0, 8), dice.uniform(0, np.pi), dice.uniform(0, 1)

    def project(points):
        x, y = points[..., 0] - width / 2, points[..., 1] - height / 2
        along = (x * np.cos(axis) + y * np.sin(axis)) / 150
        seen = np.stack([x, y, -curl * along**2 - wave * np.sin(3.5 * along)], -1) @ turn.T + (0, 0, 380)
        return seen[..., :2] / seen[..., 2:]

    corners = project(np.array([(0, 0), (width, 0), (width, height), (0, height)], float))
    focal, middle = (
        (size / np.ptp(corners, axis=0)).min() * dice.uniform(0.78, 0.98),
        (corners.max(0) + corners.min(0)) / 2,
    )
    # The place on the page of each pixel of a coarse grid is found by iteration, and then interpolated.
    rays = (
        np.stack(np.meshgrid((np.arange(48) + 0.5) / 48, (np.arange(64) + 0.5) / 64), -1) - 0.5
    ) * size / focal + middle
    places = np.full_like(rays, (width / 2, height / 2))
    for _ in range(25):
        places = (places + 0.7 * ((rays - project(places)) * 380) @ turn[:2, :2]).clip(-150, 450)
    places = cv2.resize(places.astype(np.float32) * DOTS, size, interpolation=cv2.INTER_LINEAR)
    desk = cv2.resize(dice.uniform(0.7, 1, (40, 6, 1)) * dice.uniform(30, 230, 3), size).astype(np.uint8)
    photo = cv2.remap(page, places, None, cv2.INTER_LINEAR, dst=desk, borderMode=cv2.BORDER_TRANSPARENT)
    shadow = cv2.ellipse(
        np.zeros((400, 300), np.float32),
        (dice.uniform(0, (300, 400)), dice.uniform(80, 350, 2), dice.uniform(0, 180)),
        1,
        -1,
    )
    light = (1 - dice.uniform(0, 0.5) * cv2.GaussianBlur(shadow, (0, 0), dice.uniform(1, 12))) * cv2.resize(
        dice.uniform(0.65, 1, (2, 2)), (300, 400)
    )
    photo = photo * cv2.resize(light.astype(np.float32), size)[..., None] * dice.uniform(0.88, 1, 3).astype(np.float32)
    blur = dice.uniform(0.05, 0.25)
    photo = _noisy(cv2.GaussianBlur(photo, (0, 0), blur * focal / 380), dice, dice.uniform(2, 7))
    photo = np.ascontiguousarray(np.rot90(photo, dice.choice(4, p=[0.6, 0.15, 0.1, 0.15])))
    return ".jpg", _encoded(photo, ".jpg", dice.uniform(55, 90)), f"photo, blur {blur:.1f} mm"
