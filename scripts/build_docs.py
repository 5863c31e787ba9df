"""Rewrite the parts of the manual that are made from the code. A test fails when they are out of date."""

from pathlib import Path

from gatesmith import load_bank
from gatesmith.authoring.contents import bank_page, kit_page
from gatesmith.authoring.schemas import SCHEMAS, schema_text
from gatesmith.bank.search import search

DOCS = Path(__file__).parents[1] / "docs"


def generated() -> dict[str, str]:
    bank = load_bank()
    pages = {"bank.md": bank_page(bank, search(bank)) + "\n", "figures.md": kit_page() + "\n"}
    return pages | {f"{kind}.schema.json": schema_text(kind) for kind in SCHEMAS}


if __name__ == "__main__":
    for name, text in generated().items():
        (DOCS / name).write_text(text, encoding="utf-8", newline="\n")
