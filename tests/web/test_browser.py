"""Real Chromium, driven as a student and a teacher would. Each page must also pass axe-core, and fit a phone."""

import os
import re
import shutil
import threading

import numpy as np
import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect, sync_playwright
from simulator import Printed, photographed
from support import pdf_pages, read_csv, right_answers, write_csv
from werkzeug.serving import make_server

from gatesmith.drill.database import Database
from gatesmith.drill.mocks import opened_mock
from gatesmith.drill.student import open_student
from gatesmith.drill.tasks import load_task
from gatesmith.exam.stored import read_exam
from gatesmith.web.app import create_app

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not installed")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]


class Server:
    def __init__(self, home, clock):
        self.home, self.clock, self.port = home, clock, 0
        self.start()

    def start(self):
        self.server = make_server("127.0.0.1", self.port, create_app(self.home, clock=self.clock), threaded=True)
        self.port = self.server.port
        threading.Thread(target=self.server.serve_forever, daemon=True).start()

    def stop(self):
        self.server.shutdown()
        self.server.server_close()


@pytest.fixture
def server(home, clock, monkeypatch):
    monkeypatch.setattr("secrets.token_hex", lambda size: "seed")
    monkeypatch.setattr("secrets.randbelow", lambda size: 1)
    yield (running := Server(home, clock))
    running.stop()


@pytest.fixture
def student(server, bank):
    return open_student(Database(server.home), bank, clock=server.clock)


@pytest.fixture
def page(server):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)
        page, complaints = browser.new_page(base_url=f"http://127.0.0.1:{server.port}"), []
        page.on("pageerror", complaints.append)
        page.on("console", lambda said: complaints.append(said.text) if "Content Security" in said.text else None)
        yield page
        assert complaints == []


def audit(page, name):
    """With GATESMITH_SCREENSHOTS set to a folder, the pictures go there."""
    page.wait_for_load_state()
    for width, scheme in ((360, "dark"), (1200, "light")):
        page.set_viewport_size({"width": width, "height": 760})
        page.emulate_media(color_scheme=scheme)
        if folder := os.environ.get("GATESMITH_SCREENSHOTS"):
            page.screenshot(path=f"{folder}/{name}-{width}.png", full_page=True)
        found = Axe().run(page).response["violations"]
        assert [(each["id"], each["nodes"][0]["html"][:150]) for each in found] == [], name
        assert page.evaluate("document.documentElement.scrollWidth") <= width, name


def press(page, name):
    with page.expect_navigation():
        page.get_by_role("button", name=name).first.click()


def enter(page):
    page.locator("[autofocus]:focus").wait_for()
    with page.expect_navigation():
        page.keyboard.press("Enter")


@pytest.mark.parametrize("form", ["symbolic", "diagram", "reading"])
def test_a_form_is_practised_and_marked(page, student, form):
    page.goto("/")
    page.get_by_text("Choose what to practise").click()
    page.locator(f"[name=form][value={form}]").check()
    page.get_by_label("MCQ").check()
    press(page, "Start practice")
    posed = load_task(student, 1).posed
    assert posed.part.form == form
    audit(page, form)
    page.locator(f"main input[type=radio][value={posed.draw.key}]").check()
    press(page, "Check")
    expect(page.locator("#verdict")).to_contain_text("✓")
    audit(page, f"{form}-solved")


def test_a_drill_from_the_keyboard(page, student, clock):
    page.goto("/")
    page.get_by_text("Choose what to practise").click()
    page.get_by_label("Principal stresses").check()
    page.get_by_label("NAT").check()
    page.get_by_label("Questions").fill("2")
    audit(page, "start")
    press(page, "Start practice")
    page.locator("#answer:focus").wait_for()
    with page.expect_navigation():
        page.keyboard.press("?")
    page.locator("#answer:focus").wait_for()
    page.keyboard.type("no idea")
    enter(page)
    expect(page.get_by_role("alert")).to_contain_text("does not count against you")
    audit(page, "question")
    page.fill("#answer", f"{next(iter(load_task(student, 1).posed.draw.mistakes.values())):.6g}")
    enter(page)
    expect(page.locator("#verdict")).to_contain_text("✗ Wrong")
    audit(page, "feedback")
    enter(page)
    page.locator("#answer:focus").wait_for()
    page.keyboard.type(load_task(student, 2).posed.draw.key.split(" to ")[0])
    enter(page)
    expect(page.locator("#verdict")).to_contain_text("✓ Correct")
    enter(page)
    expect(page.locator(".tiles")).to_contain_text("1 of 2")
    audit(page, "summary")

    clock.wait(days=3)
    page.goto("/bank/fatigue-concepts")
    press(page, "Practise it")
    page.locator("[autofocus]:focus").wait_for()
    page.keyboard.press("b" if load_task(student, 3).posed.draw.key == "A" else "a")
    audit(page, "choice")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    audit(page, "choice-feedback")
    page.goto("/progress")
    audit(page, "progress")
    press(page, "Try again with new numbers")
    expect(page.get_by_role("heading", level=1)).to_have_text("Question 1 of 1")


def test_a_whole_mock_test_with_a_reload_and_a_restart(page, server, student, clock):
    page.goto("/mock")
    audit(page, "mocks")
    press(page, "Start the clock")
    with opened_mock(student, 1) as mock:
        slots, keys = mock.exam.slots, [draw.key.split(" to ")[0] for draw in mock.exam.papers[0].draws]
    assert [slot.type for slot in slots[:3]] == ["MCQ"] * 3 and len(slots) == 65
    keys[0] = "B" if keys[0] == "A" else "A"
    for at, (slot, key) in enumerate(zip(slots, keys, strict=True)):
        if slot.type == "NAT" and at > 31:
            page.fill("#answer", key)
        for each in key.split(";") if slot.type != "NAT" else key if at <= 31 else ():
            page.click(f"input[value='{each}']" if slot.type != "NAT" else f"[data-type='{each}']")
        clock.wait(seconds=60)
        if at == 1:
            press(page, "Clear Response")
        if at == 27:
            page.evaluate("saving")
            server.stop()
            server.start()
            page.reload()
            expect(page.locator("#answer")).to_have_value(key)
            expect(page.get_by_role("timer")).to_have_text(re.compile("2:3[12]:"))
            states = [page.locator(".palette button").nth(n).get_attribute("aria-label") for n in (0, 1, 2, 28)]
            assert [state.split(": ")[1] for state in states] == [
                "Answered", "Not answered", "Answered and marked (is scored)", "Not visited",
            ]  # fmt: skip
            audit(page, "screen")
        press(page, "Mark for Review" if at == 2 else "Save & Next")
    press(page, "Submit the test")
    audit(page, "submit")
    press(page, "Yes, submit")
    expect(page.locator(".tiles")).to_contain_text(re.compile(r"97\.67 of 100.*0\.33.*63, 1, 1.*1 h 5 min", re.S))
    audit(page, "review")
    page.get_by_role("link", name=re.compile(r"^1\. ")).click()
    audit(page, "reviewed")
    page.goto("/")
    expect(page.locator(".tiles")).to_contain_text("65")


def test_the_calculator_and_time_running_out(page, clock):
    page.goto("/mock")
    page.get_by_label("Test").select_option("class-quiz")
    press(page, "Start the clock")
    page.get_by_role("button", name="Calculator").click()
    for key in "∛ 2 7 ) + sin 3 0 = × 2 =".replace(" ", "|").split("|"):
        page.click(f".buttons [value='{key}']")
    expect(page.locator("#result")).to_have_text("7")
    audit(page, "calculator")
    sums = {"-2^2": "-4", "2^3^2": "512", "2^-1": "0.5", "1/2*4": "2", "2(3+4)": "14", "2.5e3/5": "500", "1-2-3": "-4"}
    sums |= {
        "2pi": "6.283185307",
        "atan(1)": "45",
        "sin(30)^2": "0.25",
        "tan(90)": "Error",
        "1+": "Error",
        "2 3": "Error",
    }
    for typed, result in sums.items():
        page.fill("#sum", typed)
        page.keyboard.press("Enter")
        assert page.locator("#result").text_content() == result, typed
    clock.wait(minutes=39, seconds=59)
    page.reload()
    clock.wait(seconds=2)
    expect(page.get_by_text("Time ran out")).to_be_visible(timeout=15_000)


def test_the_bank(page):
    page.goto("/bank")
    page.get_by_label("Words").fill("soderberg")
    press(page, "Search")
    audit(page, "bank")
    page.get_by_role("link", name="Factor of safety by the Soderberg line").click()
    page.get_by_text("Solution").click()
    audit(page, "problem")
    page.get_by_role("link", name="Use my own numbers").click()
    for name, value in {"sigma_max": "250", "sigma_min": "50", "Se": "0.24 GPa", "Syt": "430", "Kf": "1"}.items():
        page.get_by_label(name, exact=True).fill(value)
    press(page, "Solve")
    expect(page.locator(".equation").last).to_contain_text("1.306")
    audit(page, "solve")
    for path in ("formulas", "profile", "nowhere"):
        page.goto(f"/{path}")
        audit(page, path)


def test_the_teachers_round_trip(page, home, tmp_path):
    page.goto("/teacher")
    page.get_by_label("Title").fill("<b>Quiz 2")
    page.get_by_label("How many").fill("3")
    page.get_by_role("checkbox", name="Fatigue").check()
    page.get_by_label("class list").set_input_files(write_csv(tmp_path / "r.csv", [["roll"], ["007"], ["008"]]))
    audit(page, "teacher")
    press(page, "Make the papers")
    with page.expect_download() as download:
        page.get_by_role("link", name="Question papers").click()
    assert "<b>Quiz 2" in pdf_pages(download.value.path())[0]
    rows = [["roll", "Q1", "Q2", "Q3"], ["007", *right_answers(home / "exams" / "1")["007"]]]
    page.get_by_label("Answer files").set_input_files(write_csv(tmp_path / "a.csv", rows))
    press(page, "Mark them")
    audit(page, "exam")
    page.get_by_role("link", name="Read the class report").click()
    expect(page.get_by_text("008 is on the roster, but has no row")).to_be_visible()
    expect(page.get_by_text("Q1").locator("..")).to_contain_text("100%")
    audit(page, "report")


def test_scans_are_uploaded_settled_and_marked(page, home, tmp_path):
    page.goto("/teacher")
    page.get_by_label("Different papers").fill("1")
    page.get_by_label("Or a ready-made test").select_option("class-quiz")
    page.get_by_label("bubble answer sheets").check()
    press(page, "Make the papers")
    folder = home / "exams" / "1"
    keys = {f"Q{at}": key for at, key in enumerate(right_answers(folder)["P1"], 1)}
    dice = np.random.default_rng(1)
    answers = keys | {"roll": "42", "Q1": "AB", "Q3": "1.2.3"}
    (tmp_path / "s.jpg").write_bytes(photographed(Printed(folder).fill(0, dice, answers, tidy=True).image, dice)[1])
    page.get_by_label("Scans").set_input_files(tmp_path / "s.jpg")
    press(page, "Read them")
    expect(page.get_by_text("Two decimal points")).to_be_visible()
    assert page.locator("img").evaluate_all("all => all.map(each => each.naturalWidth > 100)") == [True, True]
    audit(page, "doubts")
    for at, label in enumerate(("Q1", "Q3")):
        page.get_by_label("It should be").nth(at).fill(keys[label])
    press(page, "Save and mark")
    scores = [(row["roll"], row["score"]) for row in read_csv(folder / "results" / "scores.csv")]
    assert scores == [("42", str(read_exam(folder).total))]
