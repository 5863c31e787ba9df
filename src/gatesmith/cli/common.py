"""What the commands share: options, tables and progress bars."""

import shutil
import sys
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

if TYPE_CHECKING:
    from gatesmith.bank.library import Bank

T = TypeVar("T")
Command = TypeVar("Command", bound=Callable[..., Any])

PATH = click.Path(path_type=Path)
TYPE = click.Choice(["nat", "mcq", "msq"], case_sensitive=False)
DIFFICULTY = click.Choice(["easy", "medium", "hard"], case_sensitive=False)
FORM = click.Choice(
    ["numeric", "symbolic", "ratio", "diagram", "fact", "reading", "inverse", "statements", "match"],
    case_sensitive=False,
)
PAGE_SIZE = click.Choice(["A4", "Letter"], case_sensitive=False)


def _with_earlier_banks(ctx: click.Context, _: click.Parameter, banks: tuple[Path, ...]) -> tuple[Path, ...]:
    return (*ctx.find_root().params.get("banks", ()), *banks)


bank_option = click.option(
    "--bank",
    "banks",
    multiple=True,
    type=PATH,
    metavar="DIR",
    callback=_with_earlier_banks,
    help="Add a folder of your own templates. Repeatable.",
)
_COLUMN = "by its heading or letter. Found from what the columns hold, by default."
_CLASS_FILE_OPTIONS = (
    click.option("--roll-column", metavar="COLUMN", help=f"The column of rolls, {_COLUMN}"),
    click.option("--name-column", metavar="COLUMN", help="The column of names, likewise."),
    click.option("--sheet", metavar="NAME", help="Read only this sheet of a workbook."),
)
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON, for other programs.")


def subject_and_form_options(command: Command) -> Command:
    subject = click.option(
        "--subject", "subjects", multiple=True, metavar="SUBJECT", help="Only this subject. Repeatable."
    )
    form = click.option("--form", "forms", multiple=True, type=FORM, help="Only questions of this form. Repeatable.")
    return subject(form(command))


def class_file_options(command: Command) -> Command:
    for option in reversed(_CLASS_FILE_OPTIONS):
        command = option(command)
    return command


def example(*commands: str) -> str:
    return "\b\nExample:\n" + "\n".join(f"  {command}" for command in commands)


def quoted(path: Path) -> str:
    """A path as it must be typed in a command."""
    return f'"{path}"' if " " in str(path) else str(path)


def open_bank(banks: Iterable[Path]) -> "Bank":
    from gatesmith.bank.library import load_bank

    return load_bank(*banks)


def note(text: object) -> None:
    click.echo(visible(str(text)), err=True)


def text_width() -> int:
    return max(40, min(100, shutil.get_terminal_size((100, 24)).columns - 1))


def visible(text: str) -> str:
    """Keep a user's text from sending control codes to the terminal."""
    return "".join(letter if letter >= " " and not "\x7f" <= letter <= "\x9f" else " " for letter in text)


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]], numeric: int = 0) -> None:
    """The last `numeric` columns are set to the right. No cell is ever cut or wrapped, so ids can be copied."""
    cells = [list(header), *([visible(str(cell)) for cell in row] for row in rows)]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    for number, row in enumerate(cells):
        pads = [" " * (width - cell_len(cell)) for cell, width in zip(row, widths, strict=True)]
        line = "  ".join(
            pads[at] + cell if at >= len(row) - numeric else cell + pads[at] for at, cell in enumerate(row)
        )
        click.secho(line.rstrip(), bold=not number)


def cell_len(text: str) -> int:
    if text.isascii():
        return len(text)
    from rich.cells import cell_len as measured

    return measured(text)


def progress_bar(items: Sequence[T], doing: str, /) -> Iterable[T]:
    if not sys.stderr.isatty():
        return items
    from rich.console import Console
    from rich.progress import track

    return track(items, doing, console=Console(stderr=True), transient=True)
