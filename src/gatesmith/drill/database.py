"""The practice database: one SQLite file in the user's data folder, which several programs may have open."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path

from gatesmith.errors import GatesmithError

FORMAT = 1
FILE = "practice.sqlite3"
_APPLICATION = int.from_bytes(b"GATE")
# Reading every page of a larger file would delay the first question. SQLite still finds damage where it reads.
_CHECKED_UP_TO = 8_000_000


class DatabaseError(GatesmithError):
    """The history cannot be used, whatever was asked of it."""


def data_folder() -> Path:
    if home := os.environ.get("GATESMITH_HOME"):
        return Path(home).expanduser()
    from platformdirs import user_data_path

    return user_data_path("gatesmith", appauthor=False)


class Database:
    def __init__(self, folder: Path) -> None:
        self.path = folder / FILE
        try:
            folder.mkdir(parents=True, exist_ok=True)
        except OSError as error:
            raise DatabaseError(
                f"{folder} cannot be made ({error.strerror}). Set GATESMITH_HOME to a folder."
            ) from None
        with self.transaction() as db:
            self._prepare(db)

    @contextmanager
    def transaction(self) -> Iterator[sqlite3.Connection]:
        """All of the block's changes are on the disk when it ends, or none are."""
        try:
            with closing(sqlite3.connect(self.path, timeout=20, isolation_level=None)) as db:
                db.row_factory = sqlite3.Row
                db.execute("BEGIN IMMEDIATE")
                yield db
                db.execute("COMMIT")
        except sqlite3.OperationalError as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_ERROR:
                raise self._damaged(error) from None
            mend = "Check that the disk has room, that you may write there, and that no other program holds it."
            raise DatabaseError(f"{self.path} cannot be used ({error}). {mend}") from None
        except sqlite3.DatabaseError as error:
            raise self._damaged(error) from None

    def _damaged(self, cause: object) -> DatabaseError:
        return DatabaseError(
            f"{self.path} is damaged ({cause}). It has not been changed. Restore it from a copy, or move it away to "
            "start a new history."
        )

    def _prepare(self, db: sqlite3.Connection) -> None:
        (version,), (application,) = (db.execute(f"PRAGMA {n}").fetchone() for n in ("user_version", "application_id"))
        if version > FORMAT:
            raise DatabaseError(
                f"{self.path} is in format {version}, from a newer gatesmith; this one reads up to {FORMAT}. "
                "It has not been changed. Upgrade gatesmith."
            )
        if not version and not db.execute("SELECT 1 FROM sqlite_master").fetchone():
            for statement in Path(__file__).with_name("schema.sql").read_text(encoding="utf-8").split(";\n"):
                db.execute(statement)
            db.execute(f"PRAGMA application_id = {_APPLICATION}")
            db.execute(f"PRAGMA user_version = {FORMAT}")
        elif application != _APPLICATION:
            raise self._damaged("it is not a practice history")
        elif self.path.stat().st_size <= _CHECKED_UP_TO and db.execute("PRAGMA quick_check").fetchone()[0] != "ok":
            raise self._damaged("its pages do not fit together")
