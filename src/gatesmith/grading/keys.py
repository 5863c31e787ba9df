"""What counts as right for one question of one paper."""

from msgspec import Struct

from gatesmith.exam.stored import Draw, Slot


class Key(Struct, frozen=True, gc=False):
    """Any of the `bands`, in the answer box's unit and scale, or any of the `choices` of options."""

    bands: tuple[tuple[float, float], ...] = ()
    choices: tuple[frozenset[str], ...] = ()

    def holds(self, answer: float) -> bool:
        for low, high in self.bands:  # noqa: SIM110 (a generator takes three times as long)
            if low <= answer <= high:
                return True
        return False

    def __or__(self, other: "Key") -> "Key":
        return Key(self.bands + other.bands, self.choices + other.choices)


def issued_key(slot: Slot, draw: Draw) -> Key:
    if slot.type != "NAT":
        return Key(choices=(frozenset(draw.key.split(";")),))
    low, high = draw.key.split(" to ")
    return Key(bands=((float(low), float(high)),))


def band_about(value: float, draw: Draw, share: float) -> tuple[float, float]:
    """A band of a share on each side of a value in the slot's unit, and at least half of the last decimal."""
    centre = value / 10.0**draw.scale
    reach = max(abs(centre) * share, 0.5 * 10.0**-draw.decimals if share else 0) + 1e-11 * abs(centre)
    return centre - reach, centre + reach


def band_share(slot: Slot, draw: Draw) -> float:
    """How far the issued band reaches on each side, as a share of the key. It is 0 for an exact key."""
    if slot.type != "NAT" or not draw.value:
        return 0.01
    ((low, high),) = issued_key(slot, draw).bands
    return (high - low) / 2 / abs(draw.value / 10.0**draw.scale)
