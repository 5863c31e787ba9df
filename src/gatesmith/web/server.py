"""Run the site under waitress."""

import logging
import socket
from collections.abc import Callable

from flask import Flask
from waitress.server import create_server

from gatesmith.errors import GatesmithError
from gatesmith.web.safety import MAX_UPLOAD

_USUAL_PORTS = range(8642, 8662)


def open_server(app: Flask, network: bool, port: int | None) -> tuple[Callable[[], None], int]:
    """Start listening. Returns what serves until Ctrl-C, and the port."""
    # A few requests waiting for a thread are normal, and nothing that a student should be warned of.
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    for each in _USUAL_PORTS if port is None else [port]:
        try:
            listener = socket.create_server(("" if network else "127.0.0.1", each))
        except OSError as error:
            cause = (error.strerror or "").partition(" (")[0]
        else:
            server = create_server(app, sockets=[listener], ident="gatesmith", max_request_body_size=2 * MAX_UPLOAD)
            return server.run, listener.getsockname()[1]
    raise GatesmithError(f"Port {each} cannot be used ({cause}). Choose another with --port.")
