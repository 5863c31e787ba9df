"""Keep other sites and other computers out: the Host check, CSRF, the content policy and the access token."""

import ipaddress
import os
import re
import secrets
import socket
import tempfile
from contextlib import suppress
from pathlib import Path

from flask import Flask, Response, abort, redirect, request, session
from flask_wtf.csrf import CSRFProtect
from werkzeug.wrappers import Response as AnyResponse

MAX_UPLOAD = 200_000_000
POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
)
_LOOPBACK = {"localhost", "127.0.0.1", "[::1]"}


def protect(app: Flask, home: Path, token: str | None) -> None:
    """With a `token`, the site may be reached from other computers, by those who have it."""
    app.config.update(
        SECRET_KEY=_secret(home / "secret"),
        SESSION_COOKIE_NAME="gatesmith",
        SESSION_COOKIE_SAMESITE="Lax",
        MAX_CONTENT_LENGTH=MAX_UPLOAD,
        # A mock test keeps one form open for hours.
        WTF_CSRF_TIME_LIMIT=None,
    )

    @app.before_request
    def admit() -> AnyResponse | None:
        if not _is_ours(re.sub(r":\d+$", "", request.host.lower()), shared=token is not None):
            abort(400, "This server does not answer to that name. Open the address that 'gatesmith serve' printed.")
        if request.method == "POST" and request.origin not in (None, f"{request.scheme}://{request.host}"):
            abort(403, "That form came from another site.")
        if token is None or _same(session.get("token", ""), token):
            return None
        if _same(request.args.get("token", ""), token):
            session["token"] = token
            return redirect("/")
        abort(403, "Open the whole address, with its token, that 'gatesmith serve' printed.")

    CSRFProtect(app)

    @app.after_request
    def add_headers(response: Response) -> Response:
        response.headers.setdefault("Content-Security-Policy", POLICY)
        response.headers.setdefault("Cache-Control", "no-store")
        response.headers.update({"X-Content-Type-Options": "nosniff", "Referrer-Policy": "same-origin"})
        return response


def _same(given: str, token: str) -> bool:
    return secrets.compare_digest(given.encode(errors="replace"), token.encode())


def _is_ours(host: str, shared: bool) -> bool:
    """Another site can point a name of its own at this computer, but it cannot pose as a bare address."""
    if host in _LOOPBACK or not shared:
        return host in _LOOPBACK
    with suppress(ValueError):
        return bool(ipaddress.ip_address(host.strip("[]")))
    return host.removesuffix(".local") == socket.gethostname().lower()


def _secret(path: Path) -> bytes:
    """Kept on disk, so that a page left open still works after a restart."""
    if not path.is_file() or path.stat().st_size < 32:
        descriptor, draft = tempfile.mkstemp(dir=path.parent)
        with os.fdopen(descriptor, "wb") as file:
            file.write(secrets.token_bytes(32))
        Path(draft).replace(path)
    return path.read_bytes()
