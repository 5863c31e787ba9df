"""A plate whose change of size with temperature is prevented."""

from gatesmith.drafting.kit import figure
from gatesmith.drafting.sketch import UP, Sketch


@figure
def walled_block(caption: str = "") -> Sketch:
    """A square with a rigid wall against each of its four sides, and a `caption` above it."""
    sketch = Sketch("A square body with a rigid wall against each of its four sides.")
    corners = (0j, 60 + 0j, 60 + 60j, 60j)
    sketch.shape(*corners)
    for start, end in zip(corners, (*corners[1:], corners[0]), strict=True):
        sketch.ground(start, end)
    sketch.label(caption, 30 + 67j, UP)
    return sketch
