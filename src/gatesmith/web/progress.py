"""Charts of progress, and the notebook of mistakes."""

from dataclasses import dataclass
from datetime import date

from flask import Blueprint, Response, render_template

from gatesmith.drill.progress import history_csv, mastery_by_day, notebook, progress_of
from gatesmith.web.context import student

pages = Blueprint("progress", __name__, url_prefix="/progress")


@dataclass(frozen=True)
class Trend:
    """`points` are in hundredths of the chart's width and height, from its top left. `top` is the share there."""

    days: dict[date, float]
    top: float
    points: list[tuple[float, float]]


def trend_of(days: dict[date, float]) -> Trend:
    top = next(each for each in (0.02, 0.1, 0.2, 0.5, 1.0, 2.0) if each >= max(days.values()))
    first, span = min(days), (max(days) - min(days)).days
    points = [
        (round(100 * (day - first).days / span, 2) if span else 50, round(100 * (1 - share / top), 2))
        for day, share in days.items()
    ]
    return Trend(days, top, points)


@pages.get("")
def home() -> str:
    days = mastery_by_day(student())
    trend = trend_of(days) if days else None
    return render_template("progress.html", progress=progress_of(student()), trend=trend, notebook=notebook(student()))


@pages.get("/history.csv")
def history() -> Response:
    return Response(history_csv(student()), mimetype="text/csv", headers={"Content-Disposition": "attachment"})
