"""The bank: search it, redraw a problem, solve one with other numbers, and read the formulas."""

import secrets

from flask import Blueprint, render_template, request

from gatesmith.authoring.formula_sheet import formula_topics
from gatesmith.bank.search import search
from gatesmith.errors import GatesmithError
from gatesmith.exam.sampling import sample
from gatesmith.jobs.solve import read_given, worked
from gatesmith.web.context import site

pages = Blueprint("browse", __name__)


@pages.get("/bank")
def home() -> str:
    bank = site().bank
    topics, types, words, subjects, forms = (
        tuple(filter(None, request.args.getlist(name))) for name in ("topic", "type", "words", "subject", "form")
    )
    found = search(bank, topics, types, (), words, subjects, forms)
    return render_template("bank.html", found=found, topics=bank.topics(), subjects=bank.subjects())


@pages.get("/bank/<id>")
def problem(id: str) -> str:
    template = site().bank[id]
    question = template.questions.get(request.args.get("ask", "")) or next(iter(template.questions.values()))
    seed = request.args.get("seed") or secrets.token_hex(4)
    (parts,) = sample(template, question, None, [seed])
    return render_template("problem.html", template=template, question=question, drawn=parts, seed=seed)


@pages.get("/bank/<id>/solve")
def solve(id: str) -> str:
    """The boxes start with the numbers of one draw."""
    template = site().bank[id]
    question = template.questions.get(request.args.get("ask", "")) or next(iter(template.questions.values()))
    posed = sample(template, question, None, [request.args.get("seed", "1")])[0][0]
    typed = {name: request.args.get(f"given-{name}", f"{posed.draw.givens[name]:.10g}") for name in template.inputs}
    try:
        givens = {name: read_given(template, name, text) for name, text in typed.items() if text.strip()}
        template.results(givens)
        blocks, fault = worked(template, givens), ""
    except GatesmithError as error:
        blocks, fault = [], str(error)
    return render_template("solve.html", template=template, typed=typed, working=blocks, fault=fault, posed=posed)


@pages.get("/formulas")
def formulas() -> str:
    return render_template("formulas.html", topics=formula_topics())
