import io
import re

import pytest

from gatesmith.web.app import create_app


@pytest.fixture
def client(home, clock, monkeypatch):
    monkeypatch.setattr("secrets.token_hex", lambda size: "seed")
    return create_app(home, clock=clock).test_client()


def post(client, path, headers=None, **fields):
    token = re.search(r'name="csrf_token" value="([^"]+)', client.get("/profile").text)[1]
    return client.post(path, data={"csrf_token": token, **fields}, headers=headers, follow_redirects=True)


@pytest.mark.parametrize(
    ("host", "status"),
    [
        ("127.0.0.1:8642", 200),
        ("[::1]:1", 200),
        ("evil.example", 400),
        ("localhost.evil.example", 400),
        ("10.0.0.1", 400),
    ],
)
def test_the_host_header(client, host, status):
    assert client.get("/", headers={"Host": host}).status_code == status


def test_every_write_needs_the_token(client):
    writes = [rule.rule for rule in client.application.url_map.iter_rules() if "POST" in rule.methods]
    assert len(writes) >= 8
    for path in writes:
        reply = client.post(re.sub("<.*?>", "1", path))
        assert reply.status_code == 400 and "gone stale" in reply.text
    assert post(client, "/practice", {"Origin": "http://localhost:9"}).status_code == 403
    assert post(client, "/practice").status_code == 200


@pytest.mark.parametrize("path", ["/", "/bank/soderberg-fos", "/nowhere"])
def test_the_content_policy(client, path):
    policy = client.get(path).headers["Content-Security-Policy"]
    assert "default-src 'none'" in policy and "unsafe" not in policy


def test_the_network_needs_the_access_token(home):
    client = create_app(home, token="sesame").test_client()
    assert [client.get(path).status_code for path in ("/", "/static/site.css", "/?token=wrong")] == [403] * 3
    assert client.get("/?token=sesame", follow_redirects=True).status_code == 200
    assert client.get("/?token=sesame", headers={"Host": "evil.example"}).status_code == 400


def test_an_upload_has_a_limit(client):
    client.application.config["MAX_CONTENT_LENGTH"] = 1000
    assert "too large" in post(client, "/teacher", roster=(io.BytesIO(b"x" * 2000), "a.csv")).text


def test_a_bad_upload_is_named_and_its_name_steers_nothing(client, home):
    reply = post(client, "/teacher", roster=(io.BytesIO(b"roll,name\n1,A\n1,B\n"), "../../<b>class.csv"))
    assert reply.status_code == 400 and "<p>_______b_class.csv, row 3: the roll 1 is also in row 2" in reply.text
    assert not list((home / "exams").iterdir())
    assert post(client, "/teacher", questions="2").status_code == 200
    assert client.get("/teacher/1/files/../../secret").status_code == 404


def test_no_key_is_sent_before_the_answer_is_in(client):
    pages = [post(client, "/practice", template="soderberg-fos", type="nat").text]
    pages += [post(client, "/question/1", action="hint").text for _ in range(9)]
    key, low, high = re.search(
        r"Answer: </strong>([\d.]+)\..*?([\d.]+) to ([\d.]+)\.", post(client, "/question/1", action="skip").text
    ).groups()
    numbers = {float(each) for page in pages for each in re.findall(r"[>\s](\d\.\d{2,})[<\s]", page)}
    assert not [each for each in numbers if float(low) <= each <= float(high)], key
    post(client, "/mock", blueprint="class-quiz")
    assert "Solution" not in client.get("/mock/1/1", follow_redirects=True).text


def test_profiles_are_apart_and_their_names_stay_text(client):
    post(client, "/practice")
    assert "&lt;b&gt;Asha" in post(client, "/profile", name="<b>Asha").text
    assert client.get("/question/1").status_code == 404


def test_every_problem_can_be_shown_and_solved(client, bank):
    for id, template in bank.items():
        assert "Solution" in client.get(f"/bank/{id}?seed=1").text
        assert not template.steps or "<h2>Working" in client.get(f"/bank/{id}/solve").text, id
