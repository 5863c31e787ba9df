"""The ways in which students type an answer. Each either keeps its meaning, or is known to lose the marks."""

from collections.abc import Callable, Iterator, Sequence

from marking import Sitting
from model import Cell, ErrorCell, Mess, Row, who
from plaintext import to_text

NUMERIC = ("diameter", "temperature", "rise", "signed stress", "compression", "second moment", "force")
Spelling = Callable[[float], Cell]


def _unit(pattern: str, factor: float = 1, offset: float = 0) -> Spelling:
    return lambda value: pattern.format(f"{value * factor + offset:.10g}")


def _units(*patterns: str) -> list[Spelling]:
    return [_unit(pattern) for pattern in patterns]


def _power(pattern: str) -> Spelling:
    def spell(value: float) -> str:
        mantissa, exponent = f"{value:.4e}".split("e")
        return pattern.format(m=mantissa, e=int(exponent), sup=str(int(exponent)).translate(SUPERSCRIPTS))

    return spell


SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
STRESS = [
    *_units("{} Mpa", "{}MPA", "{} N/mm^2", "{} N/sq.mm", "{} N / mm2", "{} M.Pa", "{} MN/m2", "{} mega pascal"),
    _unit("{} GPa", 1e-3),
    _unit("{} K Pa", 1e3),
]
CELSIUS = _units("{}°C", "{} ° C", "{} ºC", "{}℃", "{} C", "{} oC", "{} degree celsius", "{} Deg. C", "{} deg", "{}˚")
UNITS = {
    "diameter": [*_units("{}mm", "{} MM", "{} mm.", "{} mms", "{} millimetres", "{} m m"), _unit("{} cm", 0.1)],
    "force": [*_units("{} KN", "{}kn", "{} k N", "{} K.N", "{} kilo newton"), _unit("{} N", 1e3)],
    "signed stress": STRESS,
    "compression": STRESS,
}


def _some(case: Sitting, *asks: str, share: float = 0.3) -> Iterator[tuple[Row, str]]:
    """Some of the answers to the questions that ask for these, among those not yet respelt."""
    for row in case.counted:
        for question, ask in case.exam.asks.items():
            if ask in asks and row.given.get(question) is not None and case.rng.random() < share:
                yield row, question
                row.given.pop(question)


def _respell(case: Sitting, asks: Sequence[str], spellings: Sequence[Spelling], right: bool = True) -> None:
    """Use a few spellings a file, so that one which fails does not hide the others."""
    few = case.rng.sample(spellings, min(2, len(spellings)))
    for row, question in _some(case, *asks):
        row.cells[question] = case.rng.choice(few)(float(row.given[question] or 0))
        if not right:
            row.marks[question] = 0


def number_spellings(case: Sitting) -> None:
    spellings = [
        *(_power(p) for p in ("{m}E{e}", "{m} X 10^{e}", "{m}*10**{e}", "{m}×10{sup}", "{m}·10^({e})", "{m} e+{e}")),
        lambda value: f"{value:+.3f}".replace("-", "−"),
        lambda value: f"{value:.2f}".replace("-", "– "),
        lambda value: f"{value:.2f}".replace(".", ","),
        lambda value: f"{value:.2f}".replace(".", "·"),
        lambda value: f"{value:.2f}".translate(str.maketrans("0123456789", "०१२३४५६७८९")),
        lambda value: f"{value:.5f}"[:-2] + "\u2009" + f"{value:.5f}"[-2:],
        lambda value: f"{round(value * 20)}/20",
    ]
    _respell(case, NUMERIC[:5], spellings)


def words_round_numbers(case: Sitting) -> None:
    _respell(case, NUMERIC, _units("Ans: {}", "ans = {}", "≈ {}", "~{}", "{} (approx)", "approx. {}", "{}.", "x={}"))
    _respell(case, ["diameter"], _units("Ø{}", "dia = {} mm", "{} mm diameter", "d={}mm", "φ {} mm"))


def units(case: Sitting) -> None:
    for ask in case.rng.sample(sorted(UNITS), 2):
        _respell(case, [ask], UNITS[ask])


def wrong_units(case: Sitting) -> None:
    _respell(case, ["diameter"], _units("{} m", "{} cm", "{} MPa"), right=False)
    _respell(case, ["force"], _units("{} N", "{} kN.m", "{} MN"), right=False)
    _respell(case, ["compression"], _units("{} Pa", "{} G Pa", "{} N/m2"), right=False)


def temperatures(case: Sitting) -> None:
    _respell(case, ["temperature", "rise"], CELSIUS)


def kelvins(case: Sitting) -> None:
    patterns = ("{} K", "{}K", "{} kelvin", "{} °K")
    _respell(case, ["temperature"], [_unit(pattern, offset=273.15) for pattern in patterns])
    _respell(case, ["temperature"], _units(*patterns), right=False)
    _respell(case, ["rise"], _units(*patterns))
    _respell(case, ["rise"], [_unit("{} K", offset=273.15)], right=False)


def senses(case: Sitting) -> None:
    pattern, words = case.rng.choice(
        [
            ("{} MPa ({})", ("compressive", "tensile")),
            ("{} {}", ("compression", "tension")),
            ("{} MPa ({})", ("C", "T")),
            ("{} N/mm2, {}", ("Comp.", "Tens.")),
            ("{} MPa in {}", ("compression", "tension")),
        ]
    )
    _respell(case, ["compression"], [lambda value: pattern.format(value, words[0])])
    _respell(case, ["signed stress"], [lambda value: pattern.format(abs(value), words[value > 0])])
    _respell(case, ["signed stress"], [lambda value: pattern.format(value, words[value > 0])])
    for row, question in _some(case, "signed stress"):
        value = float(row.given[question] or 0)
        row.cells[question] = pattern.format(abs(value), words[value < 0])
        row.marks[question] = case.exam.key(who(row), question).mark(-value)


def box_with_power_of_ten(case: Sitting) -> None:
    spell = case.rng.choice(
        [
            lambda value: round(value),
            lambda value: f"{value:,.0f} mm4",
            lambda value: f"{value:.4e} mm^4",
            lambda value: f"{value / 1e6:.6g} x 10^6",
            lambda value: f"{value / 1e4:.6g} cm4",
            lambda value: f"{value / 1e12:.4e} m⁴",
        ]
    )
    case.workbook()
    for row, question in _some(case, "second moment", share=0.5):
        row.cells[question] = spell(float(row.given[question] or 0) * case.exam.key(who(row), question).scale)


def letter_spellings(case: Sitting) -> None:
    one = case.rng.choice(["({})", "{})", "{}.", "Option {}", "opt {}", "[{}]", " {} ", "Ans: {}"])
    for row, question in _some(case, "statement", "moment", "count"):
        letter = str(row.given[question])
        row.cells[question] = one.format(case.rng.choice([letter, letter.lower()]))
    joint = case.rng.choice(["", ",", ", ", " ", " & ", " and ", "+"])
    for row, question in _some(case, "statements", share=0.7):
        letters = str(row.given[question])
        row.cells[question] = joint.join(case.rng.choice([letters, letters.lower(), letters[::-1]]))


def option_texts(case: Sitting) -> None:
    for row, question in _some(case, "count", "moment", share=0.8):
        options = case.exam.variant(who(row), question).options
        row.cells[question] = to_text(options["ABCD".index(str(row.given[question]))])


def blank_spellings(case: Sitting) -> None:
    blank = case.rng.choice(["-", "--", "NA", "N/A", "n.a.", "—", " ", "not attempted", "skip"])
    for row, question in _some(case, *case.exam.asks.values(), share=0.05):
        row.cells[question], row.marks[question] = blank, 0


def error_cells(case: Sitting) -> None:
    case.workbook()
    for row, question in _some(case, *NUMERIC, share=0.04):
        row.cells[question] = ErrorCell(case.rng.choice(["#NAME?", "#VALUE!", "#DIV/0!", "#REF!", "#NUM!", "#N/A"]))
        row.marks[question] = 0
        case.listed.append((row, question))


def number_cells(case: Sitting) -> None:
    case.workbook()
    _respell(case, NUMERIC, [lambda value: value])


SPELLINGS = [
    Mess(number_spellings, "typing", 2.5),
    Mess(words_round_numbers, "typing", 1.5),
    Mess(units, "typing", 3),
    Mess(wrong_units, "typing"),
    Mess(temperatures, "typing", 2),
    Mess(kelvins, "typing", 2),
    Mess(senses, "typing", 2.5),
    Mess(box_with_power_of_ten, "typing format", 2.5),
    Mess(letter_spellings, "choices", 1.5),
    Mess(option_texts, "choices", 1.5),
    Mess(blank_spellings, "blanks"),
    Mess(error_cells, "blanks format", 2),
    Mess(number_cells, "format"),
]
