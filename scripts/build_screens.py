"""Rebuild the README's picture of the browser. It needs Chromium on the PATH."""

import shutil
import tempfile
import threading
from io import BytesIO
from pathlib import Path

from PIL import Image, ImageOps
from playwright.sync_api import sync_playwright

from gatesmith import load_bank
from gatesmith.drill import mocks, sittings, tasks
from gatesmith.drill.database import Database
from gatesmith.drill.picking import Plan
from gatesmith.drill.student import open_student
from gatesmith.exam.blueprint import read_blueprint, shipped_blueprints
from gatesmith.web.app import create_app
from gatesmith.web.server import open_server

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


def simulate_student(home: Path) -> None:
    student = open_student(Database(home), load_bank())
    plan = Plan(10, "1", templates=("plane-stress-transformation",), question="sigma_1", types=("nat",))
    task = sittings.next_task(student, sittings.start(student, plan))
    tasks.answer(student, task.id, f"{next(iter(task.posed.draw.mistakes.values())):.4g}")
    with mocks.opened_mock(
        student, mocks.start_mock(student, read_blueprint(shipped_blueprints()["mock-test"]), "2")
    ) as mock:
        last = next(
            at for at, slot in enumerate(mock.exam.slots) if slot.type == "NAT" and mock.posed(at).question.figure
        )
        for at in range(last):
            mock.go_to(at, student.clock())
            mock.save(at, "" if at % 4 == 2 else "B")
            mock.state.entries[at].marked = at % 7 == 3
        mock.go_to(last, student.clock())


def main() -> None:
    with tempfile.TemporaryDirectory() as home, sync_playwright() as playwright:
        simulate_student(Path(home))
        run, port = open_server(create_app(Path(home)), network=False, port=0)
        threading.Thread(target=run, daemon=True).start()
        browser, picture = (
            playwright.chromium.launch(executable_path=shutil.which("chromium"), args=QUIET),
            Image.new("RGB", (1864, 902), "white"),
        )
        for path, width, left in (("question/1", 800, 0), ("mock/1", 1040, 822)):
            page = browser.new_page(viewport={"width": width, "height": 900})
            page.goto(f"http://127.0.0.1:{port}/{path}", wait_until="networkidle")
            picture.paste(ImageOps.expand(Image.open(BytesIO(page.screenshot())), 1, "#aab"), (left, 0))
        picture.quantize(255, Image.Quantize.FASTOCTREE).save(
            Path(__file__).parents[1] / "docs" / "screens.png", optimize=True
        )


if __name__ == "__main__":
    main()
