"""Every number can be followed, every clause has its calculator, and the API is as its page says."""

import json
import re
from html import unescape

import pytest

from shosa.edition.loader import built_in
from support import EXAMPLES, ROOT
from workbench.driving import example


def shown(html):
    return re.sub(r"<[^>]*>|\s", "", unescape(html))


@pytest.mark.parametrize(
    ("name", "id", "edition"),
    [("girder", "C1", None), ("girder", "W1", None), ("bridge", "D2", None), ("truss", "U3", "aisc360-10")],
)
def test_every_number_of_a_member_leads_to_itself_and_down_to_the_inputs(client, name, id, edition):
    job = example(client, name)
    job.set(edition=edition)
    buttons = re.findall(r'data-value="([^"]+)">(.*?)</button>', job.member(id)["html"])
    assert len(buttons) > 5
    for value, content in dict(buttons).items():
        explained = job.member(id, "/explanation", value=unescape(value))
        number = shown(content.rpartition('class="amount">')[2])
        assert f"={number}" in shown(explained["nodes"][explained["roots"][0]]["html"]) or number.isdigit(), value
        for node in explained["nodes"]:
            assert [int(index) for index in re.findall(r'data-node="(\d+)"', node["html"])] == node["from"]
    assert any(node["given"] for node in job.member(id, "/explanation", value=buttons[0][0])["nodes"])


def test_an_explanation_is_that_of_the_command(client, cli):
    printed = json.loads(cli("explain", EXAMPLES / "truss.yaml", "U3", "compression", "--json").out)
    answered = example(client, "truss").member("U3", "/explanation", value="compression")
    told = [[(node["path"], node["value"], node["from"]) for node in one["nodes"]] for one in (printed, answered)]
    assert told[0] == told[1]


@pytest.mark.parametrize("edition", built_in())
def test_every_clause_shows_and_its_calculator_takes_its_example(client, edition):
    for listed in client.get(f"/api/editions/{edition}").json()["clauses"]:
        path = f"/api/editions/{edition}/clauses/{listed['id']}"
        clause = client.get(path).json()
        assert shown(listed["title"]) in shown(clause["html"])
        inputs = clause["shown"]["example"]
        assert set(inputs) <= {field["name"] for field in clause["shown"]["fields"]}
        assert client.post(path, json={"inputs": inputs}).status_code in ((200,) if inputs else (200, 422)), path


def test_a_calculator_gives_the_draft_s_figure_and_names_a_faulty_field(client):
    path, inputs = "/api/editions/jsce-draft/clauses/5.2.1", {"b": "0.6 m", "t": 12, "fyk": 315}
    assert client.post(path, json={"inputs": inputs}).json()["values"]["R"] == pytest.approx(1.0436, abs=5e-5)
    for change in ({"t": 0}, {"t": [10, 12]}):
        (problem,) = client.post(path, json={"inputs": inputs | change}).json()["problems"]
        assert problem["field"].endswith("t")


def test_the_api_s_page_has_every_route_and_key(client):
    page = (ROOT / "docs" / "api.md").read_text(encoding="utf-8")
    routes = [route for route in client.app.routes if route.path.startswith("/api")]
    served = {(method, route.path_format) for route in routes for method in route.methods - {"HEAD"}}
    assert set(re.findall(r"^\| `([A-Z]+) (/api[^`?]*)", page, re.MULTILINE)) == served
    job = example(client, "truss")
    answers = [client.get(path).json() for path in ("/api", "/api/editions/jsce-draft")]
    for answer in (*answers, job.first, job.first["members"][0], job.edit("U3")):
        assert [key for key in answer if f"`{key}`" not in page] == []


def test_the_scripts_have_their_wording_from_the_catalogue(client):
    texts = json.loads(re.search(r'id="texts">(.*?)</script>', client.get("/?lang=ja").text)[1])
    assert len(texts) > 100
    assert [english for english, japanese in texts.items() if english == japanese] == []
    folder = ROOT / "app" / "shosa_app" / "workbench"
    sources = (path for path in folder.rglob("*") if path.suffix in (".js", ".html") and "vendor" not in path.parts)
    # The switch of language names Japanese in Japanese.
    assert [word for path in sources for word in re.findall("[ぁ-んァ-ヶ一-鿿]+", path.read_text("utf-8"))] == [
        "日本語"
    ]


def test_the_headline_s_ratio_stands_beside_the_check_that_has_it(client):
    member = example(client, "truss").edit("D2", section="H-400x200x8x13", length="2 m", forces={"N": -100, "T": 50})
    assert member["verdict"] == "NOT CHECKED"
    headline = shown(member["html"].partition("</div>")[0])
    assert re.search(r"0\.0\d\dOfthechecksthatweremade.*[Tt]ension", headline), headline
    assert "orsion" not in headline
    assert re.match(r"Not checked: .*orsion", member["shown"]["check"])


def test_a_member_s_page_and_diagram_are_drawn(client):
    bridge, truss = example(client, "bridge"), example(client, "truss")
    (page,) = bridge.member("U3", "/printed/sheet")["svg"]
    assert re.search(r'viewBox="0 0 595\.\d+ 841\.\d+"', page), "A4, in points"
    assert "kN" in bridge.member("CG1", "/printed/diagram")["svg"][0]
    assert truss.member("U3", "/printed/diagram") == {"svg": []}
