"""Put the site together."""

import time
from pathlib import Path

from flask import Flask, Response, render_template, send_file
from flask_wtf.csrf import CSRFError
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from gatesmith.bank.library import UnknownTemplateError, load_bank
from gatesmith.bank.schema import FORMS
from gatesmith.drill.database import Database, DatabaseError
from gatesmith.drill.student import Clock
from gatesmith.drill.tasks import NotFoundError
from gatesmith.errors import GatesmithError
from gatesmith.render.pdf.fonts import font_file
from gatesmith.web import browse, mock, practice, progress, scans, teacher
from gatesmith.web.context import Site
from gatesmith.web.display import FILTERS
from gatesmith.web.safety import MAX_UPLOAD, protect

_PLAINER = {
    404: "There is no such page.",
    413: f"That is too large to upload. The limit is {MAX_UPLOAD // 10**6} MB at a time; send it in parts.",
    500: "Something went wrong in gatesmith. Your saved answers are safe.",
}


def create_app(
    home: Path,
    banks: tuple[Path, ...] = (),
    token: str | None = None,
    clock: Clock = time.time,
    exam: Path | None = None,
) -> Flask:
    home = home.absolute()
    app = Flask(__name__, template_folder="pages")
    app.jinja_options = {"undefined": StrictUndefined, "trim_blocks": True, "lstrip_blocks": True}
    app.jinja_env.filters |= FILTERS
    app.jinja_env.globals["forms"] = FORMS
    app.extensions["gatesmith"] = Site(home, Database(home), load_bank(*banks), banks, clock, exam)
    protect(app, home, token)
    for module in (practice, mock, progress, browse, teacher, scans):
        app.register_blueprint(module.pages)
    app.add_url_rule("/maths.ttf", view_func=_maths_font)
    app.register_error_handler(GatesmithError, _refused)
    app.register_error_handler(HTTPException, _failed)
    return app


def _maths_font() -> Response:
    return send_file(font_file("plain"), "font/ttf", max_age=86_400)


def _refused(error: GatesmithError) -> tuple[str, int]:
    status = 404 if isinstance(error, NotFoundError | UnknownTemplateError) else 400
    return render_template("error.html", message=str(error)), 503 if isinstance(error, DatabaseError) else status


def _failed(error: HTTPException) -> tuple[str, int]:
    status = error.code or 500
    stale = "This page has gone stale. Go back, reload it and try again." if isinstance(error, CSRFError) else None
    return render_template("error.html", message=stale or _PLAINER.get(status, error.description)), status
