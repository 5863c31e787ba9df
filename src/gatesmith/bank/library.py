"""The bank: the built-in templates and a user's own, each read only when it is needed."""

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from gatesmith.bank import syllabus
from gatesmith.bank.outline import Outline, Outlines, digest, outline_of
from gatesmith.bank.schema import TemplateSpec
from gatesmith.bank.syllabus import shipped
from gatesmith.errors import GatesmithError, listed, suggest
from gatesmith.files.structs import fit
from gatesmith.files.yamlfile import Document, read_yaml

if TYPE_CHECKING:
    from gatesmith.bank.template import Template


class UnknownTemplateError(GatesmithError, KeyError):
    __str__ = GatesmithError.__str__


def template_files(path: Path) -> list[Path]:
    if not path.is_dir():
        if not path.exists():
            raise GatesmithError(f"{path}: there is no such file or folder. Check the name.")
        return [path]
    files = []
    for folder, folders, names in os.walk(path):
        folders[:] = [name for name in folders if not name.startswith((".", "~"))]
        files += [
            Path(folder, name)
            for name in names
            if name.lower().endswith((".yaml", ".yml")) and not name.startswith((".", "~"))
            if name != syllabus.FILE or b"\nquestions:" in Path(folder, name).read_bytes()
        ]
    if not files:
        raise GatesmithError(f"{path} holds no templates. Their names must end in .yaml.")
    return sorted(files, key=lambda file: file.parts)


def read_template(file: Path, document: Document | None = None) -> "Template":
    # Listing the bank needs none of what a template loads, such as numpy.
    from gatesmith.bank.template import Template

    return Template(document or read_yaml(file))


class Bank(Mapping[str, "Template"]):
    """Maps ids to templates. A user's template replaces the built-in one with its id."""

    def __init__(self, folders: Iterable[Path] = ()) -> None:
        self.files = {file.stem: file for file in template_files(shipped("problem_bank"))}
        self._documents: dict[str, Document] = {}
        self._outlines: dict[str, Outline] = {}
        self._templates: dict[str, Template] = {}
        self._known = Outlines()
        self.own: dict[str, Path] = {}
        for file in (file for folder in folders for file in template_files(folder)):
            if (outline := self._known.get(key := digest(file))) is None:
                template = read_template(file)
                outline, self._templates[template.id] = self._known.add(key, outline_of(template)), template
            if outline.id in self.own and not self.own[outline.id].samefile(file):
                raise read_template(file).id_clash(self.own[outline.id])
            self.own[outline.id], self.files[outline.id], self._outlines[outline.id] = file, file, outline
        self._known.keep()

    def __getitem__(self, id: str) -> "Template":
        if id not in self._templates:
            document = self._document(id)
            self._templates[id] = read_template(self.files[id], document)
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
            key = digest(self.files[id]) if id in self else ""
            self._outlines[id] = self._known.get(key) or self._known.add(key, outline_of(self[id]))
        return self._outlines[id]

    def outlines(self, ids: Iterable[str]) -> list[Outline]:
        found = list(map(self.outline, ids))
        self._known.keep()
        return found

    def topic_of(self, id: str) -> str:
        return self._outlines[id].topic if id in self.own else self.files[id].parent.name

    def subject_of(self, id: str) -> str | None:
        """A user's template that names no subject has that of its topic, if the syllabus knows the topic."""
        if id not in self.own:
            return self.files[id].parent.parent.name
        return self._outlines[id].subject or syllabus.subject_of(_key(self.topic_of(id)))

    def topics(self) -> list[str]:
        return sorted(set(map(self.topic_of, self)))

    def subjects(self) -> list[str]:
        return sorted(filter(None, set(map(self.subject_of, self))))

    def in_topics(self, topics: Iterable[str], subjects: Iterable[str] = ()) -> list[str]:
        """The ids in any of the topics and any of the subjects. Where none is named, all will do."""
        ids, topics, subjects = sorted(self), list(topics), list(subjects)
        for what, named, of in (("topic", topics, self.topic_of), ("subject", subjects, self.subject_of)):
            homes = {id: of(id) or "" for id in self} if named else {}
            known = {_key(home): home for home in set(homes.values()) if home}
            for name in (name for name in named if _key(name) not in known):
                raise GatesmithError(f"There is no {what} '{name}'. {suggest(name, known.values())}")
            wanted = set(map(_key, named))
            ids = [id for id in ids if _key(homes[id]) in wanted] if named else ids
        if not ids:
            raise GatesmithError(
                f"{listed(subjects, 'or')} has no topic {listed(topics, 'or')}. Leave one of them out."
            )
        return ids

    def _document(self, id: str) -> Document:
        if id not in self.files:
            is_topic = any(file.parent.name == id for file in self.files.values())
            mend = f"It is a topic: use --topic {id}, or 'topic: {id}' in a blueprint." if is_topic else ""
            raise UnknownTemplateError(f"There is no template '{id}'. {mend or suggest(str(id), self.files)}")
        if id not in self._documents:
            self._documents[id] = read_yaml(self.files[id])
        return self._documents[id]


def _key(name: str) -> str:
    return "-".join(name.casefold().replace("_", " ").split())


def load_bank(*folders: str | os.PathLike[str]) -> Bank:
    """The built-in templates by id, with any in `folders` added."""
    return Bank(map(Path, folders))
