import pytest
from support import template

from gatesmith.authoring.checks import check_template
from gatesmith.content.blocks import Grid, Paragraph
from gatesmith.content.inline import Text
from gatesmith.content.plain import plain
from gatesmith.content.quantities import Notation
from gatesmith.content.wording import Wording


def blocks(text):
    return Wording(text, Notation({}, {}), {}).blocks({})


def test_emphasis_may_hold_maths_and_leaves_products_alone():
    (paragraph,) = blocks("It is **not $a*b$ here**, _nor_ 2*3*4 or x_1_2 ____")
    assert [node for node in paragraph.line if isinstance(node, Text)] == [
        Text("It is "), Text("not ", "bold"), Text(" here", "bold"), Text(", "), Text("nor", "italic"),
        Text(" 2*3*4 or x_1_2 ____"),
    ]  # fmt: skip


def test_lists_and_tables():
    point, item, grid, last = blocks("- one\n2) two\n| A | B |\n|:--|--:|\n| $abs(x)$ | a \\| b |\nEnd")
    assert (point, item) == (Paragraph((Text("one"),), "point"), Paragraph((Text("two"),), "point", "2."))
    assert isinstance(grid, Grid) and [list(map(plain, row)) for row in grid.rows] == [["A", "B"], ["|x|", "a | b"]]
    assert last == Paragraph((Text("End"),))


@pytest.mark.parametrize(
    "markup",
    [
        "<b>it</b>",
        "**it",
        "`it`",
        "[it](page)",
        "![it](a.png)",
        "\\\\sigma",
        "&nbsp;",
        "~~it~~",
        "| a | b | |---|---| | 1 | 2 |",
        "m<sup>2</sup>",
    ],
)
def test_markup_that_would_print_raw_fails_the_check(markup):
    made = template(
        "A rod of diameter {{ d }} carries {{ P }}. Find the stress.",
        f'"A rod {{{{ d }}}} {{{{ P }}}}. Find {markup}."',
    )
    assert any(each.level == "error" and "would print as it is typed" in each.message for each in check_template(made))
