"""`gatesmith serve`"""

from pathlib import Path

import click

from gatesmith.cli.common import bank_option, example, note


@click.command("serve", epilog=example("gatesmith serve"))
@click.option("--port", type=click.IntRange(0, 65535), metavar="N", help="By default 8642, or the next that is free.")
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.option("--network", is_flag=True, help="Also serve other computers, to those who have the printed token.")
@bank_option
def command(port: int | None, no_browser: bool, network: bool, banks: tuple[Path, ...]) -> None:
    """Practise, sit mock tests, and set and mark exams in the browser."""
    import secrets
    import socket
    import threading
    import webbrowser

    from gatesmith.drill.database import data_folder
    from gatesmith.web.app import create_app
    from gatesmith.web.server import open_server

    token = secrets.token_urlsafe(16) if network else None
    run, port = open_server(create_app(data_folder(), banks, token), network, port)
    tail = f":{port}/?token={token}" if token else f":{port}/"
    click.echo(f"gatesmith is at http://127.0.0.1{tail}")
    if network:
        click.echo(f"From other computers: http://{socket.gethostname()}{tail}")
        note("Whoever has that address sees every profile, exam and key, and the traffic is not encrypted.")
    note("Press Ctrl-C to stop.")
    if not no_browser:
        threading.Thread(target=webbrowser.open, args=[f"http://127.0.0.1{tail}"], daemon=True).start()
    run()
