"""Rewrite the files that are made from the code and the bank. A test fails when they are out of date."""

from pathlib import Path

from gatesmith import load_bank
from gatesmith.authoring.contents import bank_page, kit_page, syllabus_tables
from gatesmith.authoring.schemas import SCHEMAS, schema_text
from gatesmith.bank.outline import digest, index_text, outline_of
from gatesmith.bank.search import search

ROOT = Path(__file__).parents[1]


def generated() -> dict[str, str]:
    bank = load_bank()
    opening, _, rest = (ROOT / "docs/syllabus.md").read_text("utf-8").partition("\n## ")
    return {
        "docs/syllabus.md": f"{opening}\n{syllabus_tables()}\n{rest[rest.index('## How the keys') :]}",
        "docs/bank.md": bank_page(bank, search(bank)) + "\n",
        "docs/figures.md": kit_page() + "\n",
        **{f"docs/{kind}.schema.json": schema_text(kind) for kind in SCHEMAS},
        "src/gatesmith/bank/outlines.json": index_text({digest(bank.files[id]): outline_of(bank[id]) for id in bank}),
    }


if __name__ == "__main__":
    for name, text in generated().items():
        (ROOT / name).write_text(text, encoding="utf-8", newline="\n")
