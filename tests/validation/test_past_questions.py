"""Real GATE ME questions, as numbers and official keys. For an MCQ, the key is the value of the keyed option.

The facts come from the public transcription of the official papers at github.com/jatin-29/GATE-ME, and the one from
2013 from coaching notes. `times` turns a template's result into the question's unit.
"""

import json

import pytest
from support import DATA

QUESTIONS = [json.loads(line) for line in (DATA / "past-questions.jsonl").read_text().splitlines()]


@pytest.mark.parametrize("question", QUESTIONS, ids=lambda question: question["id"])
def test_a_template_lands_in_the_official_key(bank, question):
    template, key = bank[question["template"]], question["key"]
    answer = template.solve(**question["givens"])[question["result"]] * question["times"]
    if isinstance(key, str):
        bands = [map(float, band.split(" to ")) for band in key.split(" OR ")]
        assert any(low <= round(answer, 9) <= high for low, high in bands)
    else:
        assert answer == pytest.approx(key, rel=0.001)
    asked = {part.ask.name for each in template.questions.values() for part in each.parts if part.ask}
    assert question["result"] in asked
