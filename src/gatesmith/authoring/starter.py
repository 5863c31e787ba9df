"""Write a commented template for an author to start from."""

from pathlib import Path

from gatesmith.authoring.schemas import schema_text
from gatesmith.bank.template import check_id
from gatesmith.errors import GatesmithError
from gatesmith.files.output import staged


def write_starter(id: str, folder: Path) -> Path:
    """The schema goes beside it, for editors to find."""
    check_id(id)
    file = folder / f"{id}.yaml"
    if file.exists():
        raise GatesmithError(f"{file} already exists. Choose another id, or another folder with -o.")
    text = Path(__file__).with_name("starter.yaml").read_text(encoding="utf-8")
    with staged(folder) as new:
        (new / file.name).write_text(text.replace("id: ID", f"id: {id}"), "utf-8")
        (new / "template.schema.json").write_text(schema_text("template"), "utf-8")
    return file
