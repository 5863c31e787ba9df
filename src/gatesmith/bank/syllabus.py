"""The subjects, their topics, and what each weighs in the exam."""

from functools import cache
from pathlib import Path

from gatesmith.bank.schema import Spec
from gatesmith.files.structs import fit
from gatesmith.files.yamlfile import read_yaml

FILE = "syllabus.yaml"


class Topic(Spec):
    title: str
    weight: float
    covers: str = ""
    in_gate: bool = True
    beyond: list[str] = []


class Subject(Spec):
    title: str
    topics: dict[str, Topic]


def shipped(folder: str) -> Path:
    """A data folder, which is inside the package in a wheel and beside `src` in a checkout."""
    package = Path(__file__).parents[1]
    return package / folder if (package / folder).is_dir() else package.parents[1] / folder


@cache
def subjects() -> dict[str, Subject]:
    return fit(read_yaml(shipped("problem_bank") / FILE), dict[str, Subject])


@cache
def topics() -> dict[str, Topic]:
    return {name: topic for subject in subjects().values() for name, topic in subject.topics.items()}


def subject_of(topic: str) -> str | None:
    return next((name for name, subject in subjects().items() if topic in subject.topics), None)
