"""Fit a YAML document to a msgspec schema, with errors that name the line and the mend."""

import math
import re
from functools import cache
from types import NoneType, UnionType
from typing import Any, Literal, TypeVar, Union, cast, get_args, get_origin

import msgspec

from gatesmith.errors import listed, suggest
from gatesmith.files.yamlfile import Document, Place

T = TypeVar("T")

_NUMBER = re.compile(r"[-+]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][-+]?[0-9]+)?")
_TRUTH = {"true": True, "yes": True, "false": False, "no": False}
_WANTED = {
    float: "a number, such as 2.5, with no unit or comma",
    int: "a whole number",
    bool: "true or false",
    str: "text (put it in quotes if it holds a colon or starts with a bracket)",
    list: "a list, such as [a, b]",
    dict: "a set of 'key: value' lines",
}


def as_number(text: str) -> float | None:
    text = text.strip().replace("−", "-")
    return float(text) if _NUMBER.fullmatch(text) and math.isfinite(float(text)) else None


def as_truth(text: str) -> bool | None:
    return _TRUTH.get(text.strip().lower())


def fit(document: Document, schema: type[T]) -> T:
    if document.data is None:
        raise document.error((), "The file is empty. Start from one of the examples.")
    return cast(T, _fit(document, document.data, schema, ()))


@cache
def _fields(schema: type[msgspec.Struct]) -> dict[str, msgspec.structs.FieldInfo]:
    return {field.encode_name: field for field in msgspec.structs.fields(schema)}


@cache
def _alternatives(schema: Any) -> dict[Any, Any]:
    """The members of a union, by the shape of YAML that each takes."""
    members = get_args(schema) if get_origin(schema) in (Union, UnionType) else (schema,)
    return {
        dict if isinstance(each, type) and issubclass(each, msgspec.Struct) else get_origin(each) or each: each
        for each in members
        if each is not NoneType
    }


def _fit(document: Document, value: Any, schema: Any, place: Place) -> Any:
    if schema is Any:
        return value
    shapes = _alternatives(schema)
    if isinstance(value, dict) and dict in shapes:
        if get_origin(shapes[dict]) is not dict:
            return _fit_struct(document, value, shapes[dict], place)
        inner = get_args(shapes[dict])[1]
        return {key: _fit(document, item, inner, (*place, key)) for key, item in value.items()}
    # One item may stand for a list of one, as in `types: nat`.
    if list in shapes and (isinstance(value, list) or (value is not None and len(shapes) == 1)):
        inner = get_args(shapes[list])[0]
        if not isinstance(value, list):
            return [_fit(document, value, inner, place)]
        return [_fit(document, item, inner, (*place, at)) for at, item in enumerate(value)]
    key = next((f"'{part}'" for part in reversed(place) if isinstance(part, str)), "The file")
    if isinstance(value, str):
        if Literal in shapes:
            words = {word.lower(): word for word in get_args(shapes[Literal])}
            if value.strip().lower() in words:
                return words[value.strip().lower()]
            raise document.error(place, f"{key} cannot be '{value}'. Write {listed(words.values(), 'or')}.")
        number = as_number(value) if float in shapes or int in shapes else None
        if number is not None and float in shapes:
            return number
        if number is not None and number.is_integer():
            return int(value) if value.isdecimal() else int(number)
        if bool in shapes and as_truth(value) is not None:
            return as_truth(value)
        if str in shapes:
            return value.strip()
    wanted = listed((_WANTED.get(shape, "one word") for shape in shapes), "or")
    found = f", not '{value[:60]}'" if isinstance(value, str) else ""
    raise document.error(place, f"{key} must be {wanted}{found}.")


def _fit_struct(document: Document, pairs: dict[str, Any], schema: type[msgspec.Struct], place: Place) -> Any:
    fields = _fields(schema)
    for key, value in pairs.items():
        if key not in fields:
            mend = suggest(key, fields)
            if value is None and (key[:1].isdigit() or " " in key or key.endswith(")")):
                mend = "Inside { }, a comma ends the value: write decimals with a point, and put text in quotes."
            raise document.error((*place, key), f"'{key}' is not a key that belongs here. {mend}")
    for key, field in fields.items():
        if field.required and pairs.get(key) is None:
            raise document.error((*place, key), f"'{key}' is missing or empty. Add a line '{key}: ...'.")
    return schema(
        **{
            fields[key].name: _fit(document, value, fields[key].type, (*place, key))
            for key, value in pairs.items()
            if value is not None
        }
    )
