"""Roll numbers and paper ids: what they look like, and what spreadsheets do to them."""

import re
from collections import defaultdict
from collections.abc import Iterable
from decimal import Decimal
from functools import cached_property

MAX_LABEL = 120

_MONTH = "(?:jan|feb|mar|apr|may|ju[nl]|aug|sep|oct|nov|dec)"
_ROUNDED = re.compile(r"\d(?:[.,]\d+)?[eE]\+\d{1,3}")
# The roll cannot be got back from a rounded number, or from the date that 1-12 became.
_MANGLED = re.compile(rf"(?i){_ROUNDED.pattern}|\d{{4}}-\d\d-\d\d(T.*)?|\d\d?-{_MONTH}|{_MONTH}-\d\d|#.*[!?#]|#N/A")
_AT_RISK = re.compile(
    rf"(?i)\d{{12,}}|\d+e[-+]?\d+|\d{{1,4}}[-/]\d\d?([-/]\d{{1,4}})?|\d\d?-?{_MONTH}(-?\d+)?|\d+\.\d*0"
)
_LOOK_ALIKES = str.maketrans("oil", "011")
_DATE = re.compile(r"\d\d?([-/.])\d\d?\1(19|20)\d\d|(19|20)\d\d([-/.])\d\d?\4\d\d?")


def roll_key(roll: str) -> str:
    """What two spellings of one roll number or paper id have in common."""
    return "".join(roll.casefold().split())


def is_mangled(roll: str) -> bool:
    return bool(_MANGLED.fullmatch(roll))


def is_at_risk(roll: str) -> bool:
    """Whether a spreadsheet that opens a CSV file would change the roll past recovery.

    >>> [is_at_risk(roll) for roll in ("910021114001", "21E045", "3/12", "21ME001", "007")]
    [True, True, True, False, False]
    """
    return bool(_AT_RISK.fullmatch(roll))


def guarded(roll: str) -> str:
    """For a file that will be filled in with a spreadsheet. The apostrophe is dropped on reading."""
    return f"'{roll}" if is_at_risk(roll) else roll


def looks_like_roll(text: str) -> bool:
    """
    >>> [looks_like_roll(text) for text in ("1RV21ME001", "ME/21/7", "9.1E+11", "Total: 62", "14/01/2027", "36.5")]
    [True, True, True, False, False, False]
    """
    if _ROUNDED.fullmatch(text):
        return True
    is_code = re.fullmatch(r"(?=.*\d)\w[\w/\\.()*#-]*( [\w/.()*-]+){0,3}", text[:41]) and len(text) <= 40
    return bool(is_code and not re.fullmatch(r"\d+\.\d*[1-9]\d*", text) and not _DATE.fullmatch(text))


def shape(roll: str) -> str:
    """The pattern of letters and digits, which most rolls of a class share.

    >>> shape("21ME001"), shape("ME/21/7")
    ('9A9', 'A/9/9')
    """
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "A", roll))


def _loosely(label: str) -> str:
    """A label with no punctuation, with O as 0 and I as 1, and as a spreadsheet leaves it if it is a number."""
    key = roll_key(label)
    if re.fullmatch(r"\d+([.,]\d+)?e\+?\d{1,2}|\d+e0\d\d", key):
        key = f"{Decimal(key.replace(',', '.')):f}"
    return re.sub(r"^0+(?=\d)|[.,]0+$|[\W_]", "", key).translate(_LOOK_ALIKES)


class Index:
    """Finds a label as written, or else those that a spreadsheet or a hurried hand could have turned into it."""

    def __init__(self, labels: Iterable[str]) -> None:
        self._exact = {roll_key(label): label for label in labels}

    def __bool__(self) -> bool:
        return bool(self._exact)

    def exact(self, label: str) -> str | None:
        return self._exact.get(roll_key(label))

    def find(self, label: str) -> str | None:
        return self.exact(label) or (near[0] if len(near := self.near(label)) == 1 else None)

    def near(self, label: str) -> list[str]:
        if not self._exact or not label or len(label) > MAX_LABEL:
            return []
        if _ROUNDED.fullmatch(label):
            number = Decimal(label.replace(",", "."))
            # A spreadsheet shows at least three figures, and drops the noughts that end them.
            reach = Decimal(5).scaleb(number.adjusted() - max(len(number.as_tuple().digits), 3))
            return [roll for value, roll in self._numbers if abs(value - number) <= reach]
        # A form's list of choices may put the name beside the roll.
        within = [found for word in re.split(r"[ _,:;()]+|(?<=\d)-", label) if (found := self.exact(word))]
        return self._loose.get(_loosely(label)) or (within if len(within) == 1 and len(within[0]) > 3 else [])

    def ending_in(self, label: str) -> list[str]:
        """Students often write only the last digits of a long roll."""
        is_short = label.isdecimal() and len(label) <= 4
        return self._endings.get(label.lstrip("0"), []) if is_short else []

    @cached_property
    def _loose(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for label in self._exact.values():
            found[_loosely(label)].append(label)
        return found

    @cached_property
    def _numbers(self) -> list[tuple[Decimal, str]]:
        return [(Decimal(key), label) for key, labels in self._loose.items() if key.isdecimal() for label in labels]

    @cached_property
    def _endings(self) -> dict[str, list[str]]:
        found = defaultdict(list)
        for label in self._exact.values():
            if len(label) > 4 and (digits := re.search(r"\d{1,3}$", label)):
                found[digits[0].lstrip("0")].append(label)
        return found
