import re

import pytest
from support import ROD, changed, run, template

from gatesmith.authoring.checks import check_template

POOL = "id: p\ntitle: P\ntopic: t\nquestions: [{types: mcq, text: Which is true?}]\nstatements:\n" + "".join(
    f"  - {{say: {'A long and careful true one' if n % 2 else 'False'} {n}, is: {n % 2 == 1}, why: So.}}\n"
    for n in range(14)
)


def test_two_mistakes_with_one_answer_cannot_be_told_apart():
    (finding,) = check_template(template("is: d^2 / 4", "is: 4 * A"))
    assert "'diameter-as-radius' and 'no-pi' always give the same answer" in finding.message


def test_a_sound_template_has_no_findings():
    assert check_template(template()) == []


@pytest.mark.parametrize(
    ("swaps", "message"),
    [
        (("sigma <= 200", "d > 0", "is: P / A", "is: P / A * sqrt(d / 25 mm - 1)"), "sigma has no finite value"),
        (("carries {{ P }}", "is pulled"), "needs P, which neither the text nor the figure shows"),
        (("require:", "  L: {choose: [1, 2]}\nrequire:", "Find", "{{ L }} Find"), "shows L, which the answer does not"),
        (("sigma <= 200", "100 <= sigma <= 100.2"), "Too few draws"),
        (("sigma <= 200", "d > 0", "is: P / A", "is: P / (A - 0.7848 * d^2)"), "the band is unfair|Too few"),
        (("is: d^2 / 4", "is: A if d > 24 else 2 * A"), "the band is unfair: the mistake 'no-pi'"),
        (("marks: 2", "plausible: [0, 1]"), "cannot be made|can be guessed"),
        (
            (
                "marks: 2",
                "plausible: [150, 1000]",
                "sigma <= 200",
                "150 < sigma < 153",
                "to: 90, step: 1",
                "to: 53, step: 0.1",
                "from: 10",
                "from: 45",
                "from: 20, to: 40, step: 1",
                "from: 20, to: 21, step: 0.1",
            ),
            "key is the .*smallest",
        ),
        (("{{ d }} carries", "{{ d }} mm carries"), "prints its own unit. Remove the 'mm'"),
        (("Find the", "Find 応 the"), "no glyph for '応'"),
        (("from: 10, to: 90, step: 1", "choose: [10]", "from: 20, to: 40, step: 1", "choose: [20]"), "variants"),
    ],
)
def test_each_fault_is_an_error(swaps, message):
    errors = [each.message for each in check_template(template(*swaps)) if each.level == "error"]
    assert any(re.search(message, error) for error in errors), errors


def test_a_pool_whose_true_statements_are_longer_can_be_guessed():
    assert "the key is the longest statement in 100%" in check_template(template(source=POOL))[0].message


def test_a_given_shown_only_in_the_figure_counts():
    rod = template(" of diameter {{ d }}", "", "marks: 2", "figure: {kind: round-section, diameter: d}")
    assert check_template(rod) == []


def test_a_crowded_figure_is_an_error():
    loads = ", ".join(["{at: 0.5, size: P}"] * 30)
    rod = template("marks: 2", f"figure: {{kind: member, length: 1, forces: [{loads}]}}")
    assert "has no clear place" in check_template(rod)[0].message


def test_check_goes_on_past_a_broken_file(own_bank):
    (own_bank / "bad.yaml").write_text(changed(ROD, "id: rod", "id: bad", "P / A", "P / d"))
    output = run("check", own_bank, ok=False).stdout
    assert "bad.yaml, line 16: The dimensions do not agree" in output and "2 templates checked: 1 error" in output
