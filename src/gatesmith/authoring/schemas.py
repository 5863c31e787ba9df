"""JSON Schemas, with which an editor completes and checks the keys of templates and blueprints."""

import json
from typing import Any

import msgspec

from gatesmith.bank.schema import TemplateSpec
from gatesmith.exam.blueprint import BlueprintSpec

SCHEMAS = {"template": TemplateSpec, "blueprint": BlueprintSpec}


def schema_text(kind: str) -> str:
    schema = {"$schema": "https://json-schema.org/draft/2020-12/schema", **msgspec.json.schema(SCHEMAS[kind])}
    return json.dumps(_as_lenient_as_the_reader(schema), indent=1) + "\n"


def _as_lenient_as_the_reader(node: Any) -> Any:
    """gatesmith takes one item for a list of one, and a number or a truth value for text."""
    if isinstance(node, list):
        return [_as_lenient_as_the_reader(item) for item in node]
    if not isinstance(node, dict):
        return node
    node = {key: _as_lenient_as_the_reader(value) for key, value in node.items()}
    if node.get("type") == "string":
        return node | {"type": ["string", "number", "boolean"]}
    if node.get("type") == "array" and "items" in node:
        return {"anyOf": [node, node["items"]]}
    if node.get("enum") == ["false", "true"]:
        return {"type": "boolean"}
    return node
