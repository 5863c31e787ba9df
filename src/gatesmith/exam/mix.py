"""Keep a paper near GATE's mix of forms and figures, as its questions are chosen one by one."""

from collections import Counter
from collections.abc import Sequence

from gatesmith.bank.schema import Form

# Shares of the questions in GATE's papers of 2024 to 2026. Forms that look alike to a student count as one.
_SHARES = {"numeric": 0.52, "symbolic": 0.09, "ratio": 0.09, "fact": 0.17, "diagram": 0.13}
_COUNTS_AS = {"inverse": "numeric", "reading": "numeric", "statements": "fact", "match": "fact"}
_WITH_FIGURES = 0.6


class Mix:
    def __init__(self) -> None:
        self._forms: Counter[str] = Counter()
        self._figures = 0

    def add(self, forms: Sequence[Form], has_figure: bool) -> None:
        self._forms.update(_COUNTS_AS.get(form, form) for form in forms)
        self._figures += has_figure * len(forms)

    def surplus(self, form: Form, has_figure: bool) -> tuple[float, bool]:
        """Least for the kind of question that the paper lacks most."""
        kind, wants_figure = _COUNTS_AS.get(form, form), self._figures < _WITH_FIGURES * (self._forms.total() + 0.5)
        return (self._forms[kind] + 0.5) / _SHARES[kind], has_figure != wants_figure
