"""Section properties and transverse shear, against sums over thin strips of each shape."""

import inspect
from dataclasses import dataclass

import numpy as np
import pytest

from gatesmith.errors import GatesmithError
from gatesmith.mechanics import built_up_sections, formulas, sections

STRIPS_PER_MM = 400


@dataclass
class Strips:
    """A section of whole-number `depth`, cut into strips. `width` takes the distance from its reference face."""

    depth: int
    width: object

    def __post_init__(self):
        self.y = (np.arange(self.depth * STRIPS_PER_MM) + 0.5) / STRIPS_PER_MM
        self.areas = self.width(self.y) / STRIPS_PER_MM
        self.A = self.areas.sum()
        self.y_bar = self.y @ self.areas / self.A
        self.I = self.second_moment(self.y_bar)
        self.Z = self.I / max(self.y_bar, self.depth - self.y_bar)
        self.k = self.k_gyr = np.sqrt(self.I / self.A)

    def second_moment(self, about):
        return (self.y - about) ** 2 @ self.areas

    def shear(self, kilonewtons):
        """The stress in MPa in each strip."""
        moments = (self.y_bar - self.y) * self.areas
        return abs(kilonewtons) * 1000 * (np.cumsum(moments) - moments / 2) / (self.I * self.width(self.y))

    def shear_at(self, kilonewtons, y):
        return np.interp(y, self.y, self.shear(kilonewtons))


def layers(*sizes):
    """Rectangles, each (thickness, width), from the reference face onward."""
    thicknesses, widths = np.array(sizes).T
    return Strips(int(thicknesses.sum()), lambda y: widths[np.searchsorted(np.cumsum(thicknesses), y)])


def taper(b, a, h):
    return Strips(h, lambda y: b + (a - b) * y / h)


def oval(B, H, b=0, h=1):
    def chord(y, width, depth):
        return width * np.sqrt(np.maximum(1 - (2 * y / depth) ** 2, 0))

    return Strips(H, lambda y: chord(y - H / 2, B, H) - chord(y - H / 2, b, h))


# Each shape by the prefix of its formulas.
SHAPES = {
    "rectangle": lambda b, h: layers((h, b)),
    "square": lambda a: layers((a, a)),
    "triangle": lambda b, h: taper(b, 0, h),
    "trapezoid": taper,
    "circle": lambda d: oval(d, d),
    "tube": lambda d_o, d_i: oval(d_o, d_o, d_i, d_i),
    "ellipse": lambda b, h: oval(b, h),
    "hollow_ellipse": oval,
    "hollow_rectangle": lambda B, H, b, h: layers(((H - h) / 2, B), (h, B - b), ((H - h) / 2, B)),
    "twin_plates": lambda B, H, h: layers(((H - h) / 2, B), (h, 0), ((H - h) / 2, B)),
    "i_section": lambda B, H, tf, tw: layers((tf, B), (H - 2 * tf, tw), (tf, B)),
    "h_section": lambda B, H, tf, tw: layers(((H - tw) / 2, 2 * tf), (tw, B), ((H - tw) / 2, 2 * tf)),
    "cruciform": lambda B, H, th, tv: layers(((H - th) / 2, tv), (th, B), ((H - th) / 2, tv)),
    "tee_section": lambda B, H, tf, tw: layers((tf, B), (H - tf, tw)),
    "channel_section": lambda B, H, tb, tl: layers((tb, B), (H - tb, 2 * tl)),
}
# Every template of one shape, and the shape.
TEMPLATES = {
    **{f"section-properties-{name}": name for name in ("rectangle", "square", "triangle", "circle", "ellipse")},
    "section-properties-hollow-ellipse": "hollow_ellipse",
    "section-properties-hollow-rectangle": "hollow_rectangle",
    "section-properties-parallel-plates": "twin_plates",
    "section-properties-i": "i_section",
    "section-properties-h": "h_section",
    "section-properties-cross": "cruciform",
    "section-properties-t": "tee_section",
    "section-properties-channel": "channel_section",
}
# In the second set the box is square, the trapezoid is wider on top, and the centroids of the T and the channel lie in
# the flange and the base.
SIZES = [
    {"B": 70, "H": 110, "b": 52, "h": 92, "t": 9, "a": 17, "tf": 13, "tw": 8, "tb": 11, "tl": 7, "th": 23, "tv": 14}
    | {"d": 37, "d_o": 61, "d_i": 43},
    {"B": 90, "H": 90, "b": 48, "h": 48, "t": 21, "a": 75, "tf": 40, "tw": 6, "tb": 44, "tl": 5, "th": 9, "tv": 31}
    | {"d": 120, "d_o": 50, "d_i": 7},
]


def call(function, values):
    return function(**{name: values[name] for name in inspect.signature(function).parameters})


def close(expected):
    return pytest.approx(expected, rel=2e-5)


SHAPE_FORMULAS = [
    (shape, name)
    for name, each in formulas().items()
    for shape in SHAPES
    if each.__module__ in (sections.__name__, built_up_sections.__name__) and name.startswith(shape)
    if each.gives != "J"
]


@pytest.mark.parametrize("sizes", SIZES)
@pytest.mark.parametrize(("shape", "name"), SHAPE_FORMULAS)
def test_formulas_match_integration(shape, name, sizes):
    strips, formula = call(SHAPES[shape], sizes), formulas()[name]
    assert call(formula, sizes | {"y_bar": strips.y_bar}) == close(getattr(strips, formula.gives))


@pytest.mark.parametrize("sizes", SIZES)
@pytest.mark.parametrize("id", TEMPLATES)
def test_templates_give_all_five_properties(bank, id, sizes):
    strips = call(SHAPES[TEMPLATES[id]], sizes)
    results = bank[id].solve(**{name: sizes[name] for name in bank[id].inputs})
    for name in ("A", "y_bar", "I", "Z", "k_gyr"):
        assert results[name] == close(getattr(strips, name)), name


@pytest.mark.parametrize(("b", "a"), [(80, 25), (80, 0), (0, 80), (30, 70), (40, 40)])
def test_a_trapezoid_either_way_up(bank, b, a):
    strips = taper(b, a, 60)
    expected = {name: getattr(strips, name) for name in ("A", "y_bar", "I", "k_gyr")}
    expected |= {"Z_bottom": strips.I / strips.y_bar, "Z_top": strips.I / (60 - strips.y_bar)}
    assert bank["section-properties-trapezoid"].solve(b=b, a=a, h=60) == close(expected)


def test_other_axes(bank):
    diamond = Strips(60, lambda y: 60 - 2 * abs(y - 30))
    assert bank["section-properties-square"].solve(a=60 / np.sqrt(2))["Z_diagonal"] == close(diamond.Z)
    assert bank["section-properties-circle"].solve(d=30)["I_tangent"] == close(oval(30, 30).second_moment(0))
    assert bank["section-properties-rectangle"].solve(b=9, h=30)["I_base"] == close(layers((30, 9)).second_moment(0))


@pytest.mark.parametrize("W", [5, -5])
def test_the_sized_cantilever_reaches_its_permissible_stress(bank, W):
    t = bank["cantilever-i-section-size"].solve(W=W, L=400, Syt=300, fos=2.5, nb=4, nh=9)["t"]
    assert 5000 * 400 / (SHAPES["i_section"](4, 9, 1, 1).Z * t**3) == close(120)


@pytest.mark.parametrize(("V", "y"), [(40, 0), (40, 17), (-40, -26), (0, 5)])
@pytest.mark.parametrize(("shape", "sizes"), [("rectangle", {"b": 25, "h": 70}), ("circle", {"d": 70})])
def test_shear_in_solid_sections(bank, shape, sizes, V, y):
    strips, template = SHAPES[shape](**sizes), bank[f"transverse-shear-{shape}"]
    results = template.solve(V=V, y=y, **sizes)
    assert results["tau_avg"] == close(abs(V) * 1000 / strips.A)
    assert results["tau_max"] == close(strips.shear(V).max())
    assert results["tau_y"] == close(strips.shear_at(V, 35 + y))
    assert template.solve(V=V, y=35, **sizes)["tau_y"] == pytest.approx(0, abs=1e-9)
    with pytest.raises(GatesmithError, match="not physically possible"):
        template.solve(V=V, y=36, **sizes)


@pytest.mark.parametrize(
    ("B", "H", "tf", "tw"),
    [(120, 200, 20, 12), (200, 100, 40, 15), (90, 100, 25, 10), (60, 100, 49, 55), (50, 100, 20, 50)],
)
@pytest.mark.parametrize(("id", "shape"), [("i", "i_section"), ("t", "tee_section")])
def test_shear_in_flanged_sections(bank, id, shape, B, H, tf, tw):
    results = bank[f"transverse-shear-{id}-section"].solve(V=-80, B=B, H=H, tf=tf, tw=tw)
    stresses, joint = SHAPES[shape](B, H, tf, tw).shear(80), tf * STRIPS_PER_MM
    found = [results[name] for name in ("tau_max", "tau_flange_joint", "tau_web_joint")]
    assert found == pytest.approx([stresses.max(), stresses[joint - 1], stresses[joint]], rel=2e-4)


@pytest.mark.parametrize(("tw", "governs"), [(10, "tau_web_joint"), (55, "tau_NA")])
def test_a_neutral_axis_in_the_flange_of_a_tee(bank, tw, governs):
    results = bank["transverse-shear-t-section"].solve(V=80, B=60, H=100, tf=80, tw=tw)
    strips = SHAPES["tee_section"](60, 100, 80, tw)
    assert results["y_bar"] < 80
    assert results["tau_NA"] == close(strips.shear_at(80, strips.y_bar))
    assert results["tau_max"] == results[governs] == pytest.approx(strips.shear(80).max(), rel=2e-4)
