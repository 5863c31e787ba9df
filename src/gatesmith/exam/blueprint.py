"""A blueprint: the short YAML file that describes an exam."""

from dataclasses import dataclass
from pathlib import Path

from msgspec.structs import asdict

from gatesmith.bank import syllabus
from gatesmith.bank.schema import Difficulty, Form, Spec, ToleranceSpec, Type
from gatesmith.errors import GatesmithError, suggest
from gatesmith.exam.schemes import MarkingSpec, Scheme, changed
from gatesmith.exam.stored import Heading, Marking, PageSize
from gatesmith.files.structs import fit
from gatesmith.files.yamlfile import Document, read_yaml

DEFAULT_TITLE = "Mechanics of Materials and Machine Design"


class PickSpec(Spec):
    """Some questions, chosen from the templates, topics and subjects named, or from the whole bank."""

    template: list[str] = []
    topic: list[str] = []
    subject: list[str] = []
    form: list[Form] = []
    ask: str | None = None
    type: list[Type] = []
    difficulty: list[Difficulty] = []
    marks: float | None = None
    count: int | None = None
    tolerance: ToleranceSpec | str | None = None


class SectionSpec(Spec):
    questions: list[PickSpec | str]
    title: str = ""
    instructions: str = ""


class BlueprintSpec(Spec):
    title: str = DEFAULT_TITLE
    institution: str = ""
    course: str = ""
    date: str = ""
    duration: str = ""
    instructions: list[str] | str = ""
    page_size: PageSize = "A4"
    seed: str | None = None
    marking: MarkingSpec | Scheme = "gate"
    tolerance: ToleranceSpec | str | None = None
    same_statements: bool = False
    by_syllabus: bool = False
    questions: list[PickSpec | str] = []
    sections: list[SectionSpec] = []


@dataclass(frozen=True)
class Blueprint:
    """`document` places errors in the file. One made from flags has none."""

    spec: BlueprintSpec
    document: Document | None = None

    @property
    def sections(self) -> list[SectionSpec]:
        return self.spec.sections or [SectionSpec(questions=self.spec.questions)]

    def error(self, place: tuple[str | int, ...], message: str) -> GatesmithError:
        if place[:1] == ("sections",) and not self.spec.sections:
            place = place[2:]
        return self.document.error(place, message) if self.document else GatesmithError(message)

    def heading(self) -> Heading:
        spec = self.spec
        duration = f"{spec.duration} minutes" if spec.duration.isdecimal() else spec.duration
        notes = spec.instructions.splitlines() if isinstance(spec.instructions, str) else spec.instructions
        return Heading(spec.title, spec.institution, spec.course, spec.date, duration, list(filter(None, notes)))

    def marking(self) -> Marking:
        spec = self.spec.marking
        try:
            return changed(Marking(), {"scheme": spec} if isinstance(spec, str) else asdict(spec))
        except GatesmithError as error:
            raise self.error(("marking",), str(error)) from None


def shipped_blueprints() -> dict[str, Path]:
    """Each topic of the syllabus has a test, which is known by its name alone."""
    files = {file.stem: file for file in sorted(syllabus.shipped("blueprints").glob("*.yaml"))}
    return files | {f"{topic}-test": Path(f"{topic}-test") for topic in syllabus.topics()}


def _topic_test(topic: str) -> Blueprint:
    mix: list[tuple[Type, int, int]] = [("mcq", 1, 3), ("msq", 1, 1), ("mcq", 2, 2), ("nat", 2, 4)]
    picks: list[PickSpec | str] = [
        PickSpec(topic=[topic], type=[kind], marks=marks, count=count) for kind, marks, count in mix
    ]
    return Blueprint(
        BlueprintSpec(title=f"Topic Test: {syllabus.topics()[topic].title}", duration="30 minutes", questions=picks)
    )


def shipped_titles() -> dict[str, str]:
    headings = {name: read_blueprint(file).heading() for name, file in shipped_blueprints().items()}
    return {name: f"{heading.title} ({heading.duration})" for name, heading in headings.items()}


def read_blueprint(path: Path) -> Blueprint:
    """Read a file, or one of the shipped examples by its name."""
    named = shipped_blueprints()
    if not path.exists() and not path.suffix and str(path) not in named:
        raise GatesmithError(f"{path} is neither a file nor a shipped blueprint. {suggest(str(path), named)}")
    if not path.is_file() and str(path) in named and not named[str(path)].suffix:
        return _topic_test(str(path).removesuffix("-test"))
    document = read_yaml(path if path.is_file() else named.get(str(path), path))
    spec = fit(document, BlueprintSpec)
    if bool(spec.questions) == bool(spec.sections):
        raise document.error(("questions",), "A blueprint lists either 'questions' or 'sections'. Give it one of them.")
    return Blueprint(spec, document)
