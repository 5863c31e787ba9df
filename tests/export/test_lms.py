"""Exports are read back, and marked by each system's published rules, against key.csv."""

import base64
import re
import zipfile
from decimal import Decimal
from xml.etree import ElementTree

import pytest
from moodle_xml_parser.parser import parse_file
from support import read_csv, run

import gatesmith

BLUEPRINT = """
title: "<b>Quiz</b> & 1/2"
questions:
  - {template: plane-stress-transformation, ask: sigma_2, type: nat}
  - {template: shaft-size-then-twist, ask: size-and-twist, type: nat}
  - {template: plate-hole-max-stress, type: mcq}
  - {template: fatigue-concepts, type: msq}
"""
QTI = {"": "http://www.imsglobal.org/xsd/ims_qtiasiv1p2"}


@pytest.fixture(scope="module")
def exam(tmp_path_factory):
    folder = tmp_path_factory.mktemp("exam")
    (folder / "plan.yaml").write_text(BLUEPRINT)
    gatesmith.generate(folder, folder / "plan.yaml", papers=3, seed=1)
    return folder


def keys_by_question(folder):
    return sorted(read_csv(folder / "key.csv"), key=lambda row: row["question"])


def test_moodle_ranges_figures_and_warnings(exam):
    said = run("export", exam, "--format", "moodle", "-o", exam / "q.xml").stderr
    assert "cannot mark an MSQ all or nothing" in said and "linked questions are drawn apart" in said
    questions = [each for each in ElementTree.parse(exam / "q.xml").getroot() if each.get("type") != "category"]
    for question, key in zip(questions, keys_by_question(exam), strict=True):
        assert question.findtext("defaultgrade") == key["marks"]
        if key["type"] == "NAT":
            right, *mistakes = question.findall("answer")
            middle, reach = Decimal(right.findtext("text")), Decimal(right.findtext("tolerance"))
            assert [middle - reach, middle + reach] == [Decimal(edge) for edge in key["key"].split(" to ")]
            assert (right.get("fraction"), {each.get("fraction") for each in mistakes}) == ("100", {"0"})
        for part in (question.find("questiontext"), question.find("generalfeedback")):
            files = {file.get("name"): base64.b64decode(file.text) for file in part.findall("file")}
            assert set(re.findall(r"@@PLUGINFILE@@/([^\"]+)", part.findtext("text"))) == set(files)
            assert all(ElementTree.fromstring(svg).tag.endswith("svg") for svg in files.values())
            ElementTree.fromstring(f"<div>{part.findtext('text')}</div>")
    assert questions[0].find("questiontext/file") is not None
    assert "<mfrac>" in questions[0].findtext("generalfeedback/text")


def test_an_independent_reader_finds_the_right_options(exam):
    run("export", exam, "--format", "moodle", "-o", exam / "q.xml")
    keys = [key for key in keys_by_question(exam) if key["type"] != "NAT"]
    for question, key in zip(parse_file(str(exam / "q.xml"))["multichoice"], keys, strict=True):
        shares = dict(zip("ABCD", (option.score_fraction for option in question.options), strict=True))
        assert ";".join(letter for letter, share in shares.items() if share > 0) == key["key"]
        assert question.single == (key["type"] == "MCQ")
        assert not question.single or round(min(shares.values())) == -33


def test_qti(exam):
    assert "no negative marks" in run("export", exam, "--format", "qti", "-o", exam / "q.zip").stderr
    package = zipfile.ZipFile(exam / "q.zip")
    cited = {each.get("href") for each in ElementTree.fromstring(package.read("imsmanifest.xml")).iter()} - {None}
    assert cited == set(package.namelist()) - {"imsmanifest.xml"}
    text = package.read(next(name for name in cited if re.fullmatch(r"(\w+)/\1\.xml", name)))
    assert set(re.findall(r"FILEBASE%24/([\w/.-]+)", text.decode())) == {name for name in cited if "images" in name}
    root = ElementTree.fromstring(text)
    assert [each.text for each in root.iterfind(".//selection_number", QTI)] == ["1"] * 5
    for item, key in zip(root.iterfind(".//item", QTI), keys_by_question(exam), strict=True):
        (right,) = item.findall(".//respcondition[setvar]/conditionvar", QTI)
        if key["type"] == "NAT":
            assert f"{right.findtext('vargte', '', QTI)} to {right.findtext('varlte', '', QTI)}" == key["key"]
        else:
            chosen = right.findall("varequal", QTI) + right.findall("and/varequal", QTI)
            assert ";".join(each.text[-1] for each in chosen) == key["key"]


def test_variants_of_a_template(tmp_path, bank):
    run("export", "--template", "soderberg-fos", "--variants", 30, "--format", "moodle", "-o", tmp_path / "v.xml")
    texts = [each.text for each in ElementTree.parse(tmp_path / "v.xml").iterfind("question/questiontext/text")]
    assert len(set(texts)) == len(texts) == 30 * len(bank["soderberg-fos"].questions)
