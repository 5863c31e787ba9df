from pathlib import Path

import pytest
from support import write_csv

from gatesmith import GatesmithError
from gatesmith.files.output import csv_bytes, staged
from gatesmith.files.yamlfile import parse_yaml, read_yaml
from gatesmith.people.roster import read_roster

CLASS = [("007", "Renée D’Souza"), ("ME/12", "Rao, K.")]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize("delimiter", [",", ";", "\t"])
def test_a_roster_reads_alike_however_it_was_saved(tmp_path, encoding, delimiter):
    rows = [["Class list, 2027"], [], ["S.No", " Student Name", "ROLL NO."]]
    rows += [[str(at), f"{name}\u00a0", f" {roll}"] for at, (roll, name) in enumerate(CLASS)] + [["", "", ""]]
    students, _ = read_roster(write_csv(tmp_path / "r.csv", rows, encoding, delimiter=delimiter))
    assert [(each.roll, each.name) for each in students] == CLASS


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("roll,name\n1,A\n2,B\n1,C\n", "row 4: the roll 1 is also in row 2"),
        ("roll,name\n,A\n", "row 2: there is no roll"),
        ("roll,name\n1,Rao, K\n", "row 2: there are more cells"),
        ('roll,name\n1,"A\n2,B\n3,C\n', "row 2: a quote"),
        ("1,A\n2,B\n", "no heading row"),
        ("roll,name\n", "no students"),
    ],
)
def test_a_bad_roster_is_placed(tmp_path, text, message):
    (tmp_path / "r.csv").write_text(text)
    with pytest.raises(GatesmithError, match=message):
        read_roster(tmp_path / "r.csv")


def test_fences_stray_bytes_and_totals_do_not_become_students(tmp_path):
    (tmp_path / "r.csv").write_bytes("```csv\nroll,name\n1,Röné Çağ ".encode() + b"Zo\xeb\nTotal,1\n```\n")
    students, (note,) = read_roster(tmp_path / "r.csv")
    assert [each.name for each in students] == ["Röné Çağ Zoë"] and "row 4 is taken for a row of totals" in note


def test_a_code_page_is_not_guessed_for_yaml(tmp_path):
    (tmp_path / "b.yaml").write_bytes("a: 1\ntitle: Сопромат".encode("cp1251"))
    with pytest.raises(GatesmithError, match=r"line 2: .* Save the file as UTF-8"):
        read_yaml(tmp_path / "b.yaml")


def test_yaml_changes_no_scalar():
    assert parse_yaml("a: No\nb: 16:1\nc: 007\nd:", "f").data == {"a": "No", "b": "16:1", "c": "007", "d": None}


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 60))


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("a: 1\nb: 2\na: 3", "line 3: The key 'a' is repeated from line 1"),
        ("a:\n\tb: 1", "line 2: .* spaces, not tabs"),
        ("a: 1\nb: Note: this", "line 2: .* double quotes"),
        ("a: 1\nb: {{ d }} is", "line 2: .* double quotes"),
        ("a: !!python/name:os.getcwd", "tags are not allowed"),
        ("a: " + "[" * 50 + "]" * 50, "past the limit"),
        (BOMB, "past the limit"),
    ],
    ids=range(7),
)
def test_bad_yaml_is_placed(text, message):
    with pytest.raises(GatesmithError, match=message):
        parse_yaml(text, "f")


def test_cells_are_never_formulas():
    cells = ["=1+1", "-0.67", "@x", "-5 to -4", "-2+3", "+7"]
    assert csv_bytes(["h"], [cells]).decode().splitlines()[1] == "'=1+1,-0.67,'@x,-5 to -4,'-2+3,+7"


def test_a_locked_file_leaves_every_earlier_file_whole(tmp_path, monkeypatch):
    for name in "ac":
        (tmp_path / name).write_text("old")
    replace = Path.replace

    def locked(source, target):
        if target == tmp_path / "c":
            raise PermissionError(13, "Permission denied", str(source), None, str(target))
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", locked)
    with pytest.raises(GatesmithError, match="c cannot be written"), staged(tmp_path) as new:
        for name in "abc":
            (new / name).write_text("new")
    assert {file.name: file.read_text() for file in tmp_path.iterdir()} == {"a": "old", "c": "old"}
