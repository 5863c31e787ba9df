"""`gatesmith list`"""

import json
from pathlib import Path

import click

from gatesmith.cli.common import (
    DIFFICULTY,
    TYPE,
    bank_option,
    example,
    json_option,
    note,
    open_bank,
    print_table,
    subject_and_form_options,
)


@click.command("list", epilog=example("gatesmith list --topic fatigue --type nat soderberg"))
@click.argument("words", nargs=-1)
@click.option("--topic", "topics", multiple=True, metavar="TOPIC", help="Only this topic. Repeatable.")
@subject_and_form_options
@click.option("--type", "types", multiple=True, type=TYPE, help="Only templates that can be set as this.")
@click.option(
    "--difficulty", "difficulties", multiple=True, type=DIFFICULTY, help="Only templates with such a question."
)
@json_option
@click.option("--markdown", is_flag=True, help="Print a page with every template's questions.")
@click.option("--figures", is_flag=True, help="List the kit of figures that templates can use, instead.")
@bank_option
def command(
    words: tuple[str, ...],
    topics: tuple[str, ...],
    subjects: tuple[str, ...],
    forms: tuple[str, ...],
    types: tuple[str, ...],
    difficulties: tuple[str, ...],
    as_json: bool,
    markdown: bool,
    figures: bool,
    banks: tuple[Path, ...],
) -> None:
    """List the templates in the bank, or those that mention all of WORDS."""
    from dataclasses import asdict

    from gatesmith.bank.search import search

    bank = open_bank(banks)
    found = search(bank, topics, types, difficulties, words, subjects, forms)
    if markdown or figures:
        from gatesmith.authoring.contents import bank_page, kit_page

        click.echo(kit_page() if figures else bank_page(bank, found))
    elif as_json:
        click.echo(json.dumps([asdict(entry) for entry in found], indent=2))
    elif found:
        print_table(("Topic", "Id", "Types", "Title"), ((e.topic, e.id, " ".join(e.types), e.title) for e in found))
    else:
        note("No template matches. Try fewer words or filters.")
