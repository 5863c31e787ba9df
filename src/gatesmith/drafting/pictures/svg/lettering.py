"""The lines of text that show. Labels print on top of the artwork, so one that the file hides must be left out."""

from gatesmith.content.artwork import Outline, Placing
from gatesmith.drafting.pictures.svg.outlines import bounds, encloses, moved, points_in
from gatesmith.drafting.pictures.svg.source import Source
from gatesmith.drafting.pictures.svg.text import Line

_PROBES = (0.1 + 0.5j, 0.5 + 0.25j, 0.5 + 0.75j, 0.85 + 0.5j)


class Lettering:
    def __init__(self, source: Source) -> None:
        self._budget = source.budget
        # A hidden line leaves a gap, so that a place in the list stays good.
        self.lines: list[tuple[Line, list[complex]] | None] = []

    def add(self, lines: list[Line]) -> None:
        self.lines += [(line, [line.extent(probe) for probe in _PROBES]) for line in lines]

    def shown(self) -> list[Line]:
        return [each[0] for each in self.lines if each]

    def cover(self, outline: Outline, placing: Placing, even_odd: bool) -> None:
        """Drop the lines under an opaque shape. A teacher may have blanked out an answer that way."""
        if not self.lines:
            return
        self._budget.spend("steps of styling", len(self.lines) / 10)
        corner, size = bounds(map(placing, points_in(outline)))
        left, top, right, bottom = corner.real, corner.imag, corner.real + size.real, corner.imag + size.imag
        for at, each in enumerate(self.lines):
            near = each and left < each[1][0].real < right and top < each[1][0].imag < bottom
            if each and near and all(self._inside(moved(outline, placing), each[1], even_odd)):
                self.lines[at] = None

    def clip(self, first: int, outline: Outline, even_odd: bool) -> None:
        """Drop the lines from `first` on that lie wholly outside a clip."""
        for at, each in enumerate(self.lines[first:], first):
            if each and not any(self._inside(outline, each[1], even_odd)):
                self.lines[at] = None

    def _inside(self, outline: Outline, probes: list[complex], even_odd: bool) -> list[bool]:
        self._budget.spend("steps of styling", len(points_in(outline)))
        return [encloses(outline, probe, even_odd) for probe in probes]
