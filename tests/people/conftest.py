import pytest
from support import right_answers, write_csv

import gatesmith

ROSTER = [
    ("21ME001", "Anita Kumar", "anita@example.edu"),
    ("21ME002", "Vikram Kumar", "vikram@example.edu"),
    ("21ME003", "Farah Ali", "farah@example.edu"),
    ("21ME004", "Ankita Kumar", "ankita@example.edu"),
]
PLAN = """
questions:
  - {template: shaft-diameter-from-torque, ask: d, type: nat, marks: 1}
  - {template: free-thermal-expansion, ask: T_close, type: nat, marks: 1}
  - {template: torsion-concepts, type: msq, marks: 2}
"""


class Quiz:
    """In a row, `@1` stands for the right answers of the first paper, which earn 4, and `@0` for wrong ones."""

    def __init__(self, folder, roster, papers):
        self.folder = folder
        (folder / "plan.yaml").write_text(PLAN)
        file = roster and write_csv(folder / "r.csv", [("Roll", "Name", "Email"), *roster])
        gatesmith.generate(folder, folder / "plan.yaml", roster=file, papers=papers, seed=5)
        self.keys = [["1", "1", ""], *right_answers(folder).values()]

    def grade(self, *lines, **options):
        rows = [
            [c for cell in line.split("|") for c in (self.keys[int(cell[1])] if cell[:1] == "@" else [cell])]
            for line in lines
        ]
        self.results = gatesmith.grade(self.folder, write_csv(self.folder / "a.csv", rows), **options)
        self.said = " ".join(notice.message for notice in self.results.notices)
        return [(script.roll, script.score) for script in self.results.present]


@pytest.fixture
def quiz_for(tmp_path):
    return lambda roster=ROSTER, papers=None: Quiz(tmp_path, roster, papers)


@pytest.fixture(scope="module")
def quiz(tmp_path_factory):
    return Quiz(tmp_path_factory.mktemp("quiz"), ROSTER, None)
