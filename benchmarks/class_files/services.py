"""Answer files as forms and scanning services write them, and the spellings of their timestamps."""

from collections.abc import Callable
from datetime import datetime, timedelta

from layouts import SERVICE
from marking import Sitting
from model import Cell, Mess, Row, who

Clock = Callable[[datetime], Cell]


def _hour(t: datetime) -> int:
    return t.hour % 12 or 12


GOOGLE_CLOCKS: list[Clock] = [
    lambda t: f"{t:%Y/%m/%d} {_hour(t)}:{t:%M:%S %p} GMT+5:30",
    lambda t: f"{t:%Y/%m/%d} {_hour(t)}:{t:%M:%S}\u202f{t:%p} GMT+5:30".replace("AM", "am").replace("PM", "pm"),
    lambda t: f"{t.month}/{t.day}/{t.year} {t.hour}:{t:%M:%S}",
    lambda t: t,
]
MICROSOFT_CLOCKS: list[Clock] = [lambda t: t, lambda t: f"{t.month}/{t.day}/{t:%y} {t.hour}:{t:%M:%S}"]
MOODLE_CLOCKS: list[Clock] = [
    lambda t: f"{t.day} {t:%B %Y}  {_hour(t)}:{t:%M %p}",
    lambda t: f"{t:%B} {t.day} {t.year}  {_hour(t)}:{t:%M %p}",
    lambda t: f"{t:%A}, {t.day} {t:%B %Y}, {_hour(t)}:{t:%M %p}",
]
CLOCKS: list[Clock] = [
    *GOOGLE_CLOCKS,
    *MICROSOFT_CLOCKS,
    lambda t: f"{t:%d-%m-%Y %H:%M}",
    lambda t: f"{t:%d-%b-%y} {_hour(t)}:{t:%M %p}",
    lambda t: f"{t:%d.%m.%Y %H.%M.%S}",
    lambda t: f"{t:%Y-%m-%dT%H:%M:%S}+05:30",
    lambda t: f"{t:%b} {t.day}, {t.year} {_hour(t)}:{t:%M:%S %p}",
    lambda t: round((t - datetime(1899, 12, 30)) / timedelta(days=1), 5),
]


def _keep(case: Sitting, role: str, heading: str) -> None:
    case.add(role, heading, lambda row: row.cells.get(role, ""))


def _titles(case: Sitting, start: int) -> Callable[[str], str]:
    """How the form titles its columns. One that numbers every heading counts the roll and name too."""
    style = case.rng.choice(["Q{n}", "Question {n}", "{n}. Your answer", "Q{n}) Answer (number or letter)", "all"])
    if style != "all":
        return lambda title: style.format(n=title[1:]) if title in case.exam.asks else title
    case.mess[-1] += " (numbered)"
    numbers = iter(range(start, 99))
    return lambda title: (
        f"{next(numbers)}. " + (f"Answer to question {title[1:]}" if title in case.exam.asks else title)
    )


def google_form(case: Sitting) -> None:
    rng, title, quiz = case.rng, _titles(case, 1), case.rng.random() < 0.4
    clock = rng.choice(GOOGLE_CLOCKS)
    case.columns = []
    case.add("time", "Timestamp", lambda row: clock(row.when))
    case.add("email", rng.choice(["Username", "Email Address"]), lambda row: row.cells.get("email", who(row).email))
    if quiz:
        case.add("total", "Total score", lambda row: "0.00 / 0")
    roll = rng.choice(["Roll Number", "Enter your roll no.", "Register number (in capitals)", "Your USN"])
    for role, heading in {"name": "Your name", "roll": roll, **{q: q for q in case.exam.asks}}.items():
        _keep(case, role, title(heading))
        if quiz:
            case.add(f"{role} score", f"{case.headings[role]} [Score]", lambda row: "-- / 0")
            case.add(f"{role} feedback", f"{case.headings[role]} [Feedback]", lambda row: "")


def microsoft_form(case: Sitting) -> None:
    rng, title, quiz = case.rng, _titles(case, 1), case.rng.random() < 0.4
    clock, anonymous = rng.choice(MICROSOFT_CLOCKS), rng.random() < 0.5
    order = sorted(row.when for row in case.rows)
    case.columns, case.format = [], "xlsx"
    case.add("id", "ID", lambda row: order.index(row.when) + 1)
    case.add("start", "Start time", lambda row: clock(row.when - timedelta(minutes=rng.randint(3, 9))))
    case.add("time", "Completion time", lambda row: clock(row.when))
    case.add("email", "Email", lambda row: "anonymous" if anonymous else row.cells.get("email", who(row).email))
    case.add("account", "Name", lambda row: "" if anonymous else who(row).name)
    if quiz:
        case.add("total", "Total points", lambda row: "")
    asked = {"name": rng.choice(["Name2", "Full name"])} if anonymous else {}
    for role, heading in {**asked, "roll": "Roll No", **{q: q for q in case.exam.asks}}.items():
        _keep(case, role, title(heading))
        if quiz:
            case.add(f"{role} points", f"Points - {case.headings[role]}", lambda row: "")
            case.add(f"{role} feedback", f"Feedback - {case.headings[role]}", lambda row: "")
    for row in case.rows:
        for question, answer in row.given.items():
            if case.exam.asks[question] == "statements" and answer:
                row.cells[question] = f"{row.cells[question]};"


def gradescope(case: Sitting) -> None:
    case.columns = []
    case.add("name", "First Name", lambda row: who(row).given)
    case.add("family", "Last Name", lambda row: who(row).family)
    _keep(case, "roll", "Student ID")
    case.add("email", "Email", lambda row: who(row).email)
    case.add("status", "Status", lambda row: "Graded")
    case.add("submission", "Submission ID", lambda row: case.rng.randrange(2 * 10**8, 3 * 10**8))
    if case.exam.shared:
        case.add("version", "Version", lambda row: "ABCD"[int(case.exam.papers[who(row).roll][1:]) - 1])
    for question in case.exam.asks:
        case.add(f"{question} score", f"Question {question[1:]} Score", lambda row: 0)
        case.add(f"{question} weight", f"Question {question[1:]} Weight", lambda row: 1)
        _keep(case, question, f"Question {question[1:]} Student Response(s)")
        case.add(f"{question} key", f"Question {question[1:]} Correct Response", lambda row: "A")
    missing = case.rng.choice(case.counted)
    identity = {role: missing.cells[role] for role in ("name", "family", "roll", "email")}
    case.rows[case.rows.index(missing)] = Row({**identity, "status": "Missing"})


SERVICES = [
    Mess(google_form, f"{SERVICE} titles absent", 6),
    Mess(microsoft_form, f"{SERVICE} titles absent format", 5),
    Mess(gradescope, f"{SERVICE} titles absent attempts identity name alarm blanks", 5),
]
