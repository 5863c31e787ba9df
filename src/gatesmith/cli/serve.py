"""`gatesmith serve`"""

from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import bank_option, example, note

if TYPE_CHECKING:
    from flask import Flask

port_option = click.option(
    "--port", type=click.IntRange(0, 65535), metavar="N", help="By default 8642, or the next free."
)
browser_option = click.option("--no-browser", is_flag=True, help="Only print the address.")


@click.command("serve", epilog=example("gatesmith serve"))
@port_option
@browser_option
@click.option("--network", is_flag=True, help="Also serve other computers, to those who have the printed token.")
@bank_option
def command(port: int | None, no_browser: bool, network: bool, banks: tuple[Path, ...]) -> None:
    """Practise, sit mock tests, and set and mark exams in the browser."""
    import secrets

    from gatesmith.drill.database import data_folder
    from gatesmith.web.app import create_app

    token = secrets.token_urlsafe(16) if network else None
    run_site(create_app(data_folder(), banks, token), f"?token={token}" if token else "", port, no_browser, network)


def run_site(app: "Flask", path: str, port: int | None, no_browser: bool, network: bool = False) -> None:
    import socket
    import threading
    import webbrowser

    from gatesmith.web.server import open_server

    run, port = open_server(app, network, port)
    address = f"http://127.0.0.1:{port}/{path}"
    click.echo(f"gatesmith is at {address}")
    if network:
        click.echo(f"From other computers: http://{socket.gethostname()}:{port}/{path}")
        note("Whoever has that address sees every profile, exam and key, and the traffic is not encrypted.")
    note("Press Ctrl-C to stop.")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()
    run()
