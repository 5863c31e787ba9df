"""The bank: the built-in templates and a user's own, each read only when it is needed."""

from collections.abc import Iterable, Iterator, Mapping
from os import PathLike
from pathlib import Path

from gatesmith.bank.outline import Outline, digest, indexed, outline_of
from gatesmith.bank.schema import TemplateSpec
from gatesmith.bank.template import Template
from gatesmith.errors import GatesmithError, suggest
from gatesmith.files.structs import fit
from gatesmith.files.yamlfile import Document, read_yaml

SYLLABUS = "syllabus.yaml"


class UnknownTemplateError(GatesmithError, KeyError):
    __str__ = GatesmithError.__str__


def shipped(folder: str) -> Path:
    """A data folder, which is inside the package in a wheel and beside `src` in a checkout."""
    package = Path(__file__).parents[1]
    return package / folder if (package / folder).is_dir() else package.parents[1] / folder


def template_files(path: Path) -> list[Path]:
    if not path.is_dir():
        if not path.exists():
            raise GatesmithError(f"{path}: there is no such file or folder. Check the name.")
        return [path]
    files = [
        file
        for file in sorted(path.rglob("*"))
        if file.suffix.lower() in (".yaml", ".yml")
        and not (file.name == SYLLABUS and file.parent.name == "problem_bank")
        and not any(part.startswith((".", "~")) for part in file.relative_to(path).parts)
    ]
    if not files:
        raise GatesmithError(f"{path} holds no templates. Their names must end in .yaml.")
    return files


class Bank(Mapping[str, Template]):
    """Maps ids to templates. A user's template replaces the built-in one with its id."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self.files = {file.stem: file for file in template_files(shipped("problem_bank"))}
        self._documents: dict[str, Document] = {}
        self._outlines: dict[str, Outline] = {}
        self._templates: dict[str, Template] = {}
        self.own: dict[str, Path] = {}
        for file in (file for folder in folders for file in template_files(folder)):
            template = Template(read_yaml(file))
            if template.id in self.own and not self.own[template.id].samefile(file):
                raise template.id_clash(self.own[template.id])
            self.own[template.id] = self.files[template.id] = file
            self._documents[template.id], self._templates[template.id] = template.document, template

    def __getitem__(self, id: str) -> Template:
        if id not in self._templates:
            self._templates[id] = Template(self._document(id))
        return self._templates[id]

    def __contains__(self, id: object) -> bool:
        return id in self.files

    def __iter__(self) -> Iterator[str]:
        return iter(self.files)

    def __len__(self) -> int:
        return len(self.files)

    def spec(self, id: str) -> TemplateSpec:
        """A template as written, which is enough to search it and much quicker than building it."""
        return fit(self._document(id), TemplateSpec)

    def outline(self, id: str) -> Outline:
        if id not in self._outlines:
            known = indexed().get(digest(self.files[id])) if id in self and id not in self.own else None
            self._outlines[id] = known or outline_of(self[id])
        return self._outlines[id]

    def topic_of(self, id: str) -> str:
        return self._templates[id].topic if id in self.own else self.files[id].parent.name

    def topics(self) -> list[str]:
        return sorted(set(map(self.topic_of, self)))

    def in_topics(self, topics: Iterable[str]) -> list[str]:
        """The ids in any of the topics, or all ids if none is named."""
        known = {_topic_key(topic): topic for topic in map(self.topic_of, self)}
        for topic in topics:
            if _topic_key(topic) not in known:
                raise GatesmithError(f"There is no topic '{topic}'. {suggest(topic, known.values())}")
        wanted = {_topic_key(topic) for topic in topics} or set(known)
        return sorted(id for id in self if _topic_key(self.topic_of(id)) in wanted)

    def _document(self, id: str) -> Document:
        if id not in self.files:
            is_topic = any(file.parent.name == id for file in self.files.values())
            mend = f"It is a topic: use --topic {id}, or 'topic: {id}' in a blueprint." if is_topic else ""
            raise UnknownTemplateError(f"There is no template '{id}'. {mend or suggest(str(id), self.files)}")
        if id not in self._documents:
            self._documents[id] = read_yaml(self.files[id])
        return self._documents[id]


def _topic_key(topic: str) -> str:
    return "-".join(topic.casefold().replace("_", " ").split())


def load_bank(*folders: str | PathLike[str]) -> Bank:
    """The built-in templates by id, with any in `folders` added."""
    return Bank(map(Path, folders))
