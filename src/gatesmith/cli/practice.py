"""What `drill` and `progress` share: the profile."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

import click

from gatesmith.cli.common import open_bank

if TYPE_CHECKING:
    from gatesmith.drill.student import Student

profile_option = click.option(
    "--profile", default="default", metavar="NAME", help="For several people on one computer."
)
exam_date_option = click.option(
    "--exam-date", metavar="DATE", help="Such as 2027-02-06, or none. It is remembered, and reviews fall before it."
)


def open_profile(name: str, exam_date: str | None, banks: Iterable[Path], create: bool) -> "Student":
    from gatesmith.drill.database import Database, data_folder
    from gatesmith.drill.mocks import submit_overdue
    from gatesmith.drill.student import open_student, with_exam_date

    student = open_student(Database(data_folder()), open_bank(banks), name, create=create)
    submit_overdue(student)
    return student if exam_date is None else with_exam_date(student, exam_date)
