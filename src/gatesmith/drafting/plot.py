"""Axes on a sketch, for the diagrams that explain a solution."""

from collections.abc import Callable
from dataclasses import dataclass

from gatesmith.content.drawing import Pen
from gatesmith.drafting.sketch import DOWN, LEFT, RIGHT, UP, Caption, Sketch


@dataclass(frozen=True)
class Plot:
    """Maps the ranges `x` and `y` on to a rectangle from `corner` to `corner + size`."""

    sketch: Sketch
    x: tuple[float, float]
    y: tuple[float, float]
    size: complex = 190 + 115j
    corner: complex = 0j

    def at(self, x: float, y: float) -> complex:
        across = (x - self.x[0]) / (self.x[1] - self.x[0] or 1)
        up = (y - self.y[0]) / (self.y[1] - self.y[0] or 1)
        return self.corner + complex(across * self.size.real, up * self.size.imag)

    @property
    def origin(self) -> complex:
        """Where the axes cross: at zero, or at the nearest edge if zero is out of range."""
        return self.at(min(max(0, self.x[0]), self.x[1]), min(max(0, self.y[0]), self.y[1]))

    def axes(self, x_caption: Caption, y_caption: Caption) -> None:
        far = self.corner + self.size + 12 + 12j
        right, top = complex(far.real, self.origin.imag), complex(self.origin.real, far.imag)
        self.sketch.arrow(complex(self.corner.real, self.origin.imag), right, Pen.THIN)
        self.sketch.arrow(complex(self.origin.real, self.corner.imag), top, Pen.THIN)
        self.sketch.label(x_caption, right, RIGHT)
        self.sketch.label(y_caption, top, UP)

    def curve(self, point: Callable[[float], tuple[float, float]], pen: Pen = Pen.CURVE) -> list[complex]:
        """Trace `point(t)` for t from 0 to 1."""
        points = [self.at(*point(step / 48)) for step in range(49)]
        self.sketch.line(*points, pen=pen)
        return points

    def mark_x(self, x: float, caption: Caption) -> None:
        foot = complex(self.at(x, 0).real, self.origin.imag)
        self.sketch.line(foot, foot - 3j, pen=Pen.THIN)
        self.sketch.label(caption, foot - 3j, DOWN, DOWN + RIGHT, DOWN + LEFT)

    def mark_y(self, y: float, caption: Caption) -> None:
        foot = complex(self.origin.real, self.at(0, y).imag)
        self.sketch.line(foot, foot - 3, pen=Pen.THIN)
        self.sketch.label(caption, foot - 3, LEFT, LEFT + UP, LEFT + DOWN)

    def guides(self, x: float, y: float) -> None:
        """Dotted lines from a point to both axes."""
        point = self.at(x, y)
        feet = complex(self.origin.real, point.imag), complex(point.real, self.origin.imag)
        self.sketch.line(feet[0], point, feet[1], pen=Pen.GUIDE)
