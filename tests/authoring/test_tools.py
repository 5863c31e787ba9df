import json
import re
import runpy

import jsonschema
import pytest
import yaml
from support import ROOT, pdf_pages, run

from gatesmith.authoring.formula_sheet import formula_topics
from gatesmith.content.plain import plain
from gatesmith.mechanics import formulas


class EditorLoader(yaml.CSafeLoader):
    """Reads 1e6 as a number, as the YAML 1.2 of editors does."""


EditorLoader.add_implicit_resolver("tag:yaml.org,2002:float", re.compile(r"^[-+]?[\d.]+e[-+]?\d+$"), "-+.0123456789")


def test_a_new_template_passes_the_check_and_is_never_overwritten(tmp_path):
    run("new", "my-rod", "-o", tmp_path)
    assert "1 template checked: 0 errors, 0 warnings" in run("check", tmp_path).stdout
    assert "tie rod" in run("show", "my-rod", "--bank", tmp_path).stdout
    assert "already exists" in run("new", "my-rod", "-o", tmp_path, ok=False).stderr
    assert "letters, digits and hyphens" in run("new", "../up", "-o", tmp_path, ok=False).stderr


def test_the_preview_has_draws_with_solutions(tmp_path, own_bank):
    run("check", own_bank, "--preview", tmp_path / "proof.pdf", "--draws", 3)
    assert " ".join(pdf_pages(tmp_path / "proof.pdf")).count("Common mistakes") == 3


@pytest.mark.parametrize(("kind", "folder"), [("template", "problem_bank"), ("blueprint", "blueprints")])
def test_the_schema_accepts_the_shipped_files_and_refuses_a_wrong_key(kind, folder):
    validator = jsonschema.Draft202012Validator(json.loads((ROOT / "docs" / f"{kind}.schema.json").read_text()))
    for file in (ROOT / folder).rglob("*.yaml"):
        if file.name == "syllabus.yaml":
            continue
        data = yaml.load(file.read_text("utf-8"), EditorLoader)
        assert validator.is_valid(data), file.name
    assert not validator.is_valid(data | {"titel": "x"})


def test_the_bank_loads_in_plain_yaml(bank):
    assert [yaml.safe_load(file.read_text("utf-8"))["id"] for file in bank.files.values()] == list(bank)


def test_the_formula_sheet_has_every_formula_and_branch(tmp_path):
    entries = [entry for topic in formula_topics().values() for entry in topic]
    assert len(entries) == len(formulas())
    printed = [(plain(each.sides[1:]), plain(each.remark)) for entry in entries for each in entry.equations]
    assert ("1/(σ_a/S_e + σ_m/S_yt)", "if σ_m ≥ 0") in printed and ("S_e/σ_a", "otherwise") in printed
    run("formulas", "-o", tmp_path / "f.pdf")
    assert "Euler’s buckling load" in " ".join(pdf_pages(tmp_path / "f.pdf"))


def test_the_generated_pages_are_up_to_date():
    pages = runpy.run_path(str(ROOT / "scripts" / "build_docs.py"))["generated"]()
    assert [name for name, text in pages.items() if (ROOT / name).read_text("utf-8") != text] == [], "make docs"
