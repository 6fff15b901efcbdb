"""Rules of the project that a reviewer would otherwise have to remember."""

import json
import re
from collections import Counter

import pytest
from jsonschema import Draft7Validator

from shosa.edition.loader import built_in, load
from support import ROOT


def test_python_and_templates_know_no_steel_clause_or_factor():
    sources = [
        path
        for folder in ("engine", "renderers")
        for path in (ROOT / folder).rglob("*")
        if path.suffix in (".py", ".j2", ".html", ".typ")
    ]
    pattern = re.compile(r"""SMA?[45]\d0|["']5\.[23]\.\d|\b(1\.062|0\.089|0\.224|23\.9)\b""")
    assert len(sources) > 50
    assert [path.name for path in sources if pattern.search(path.read_text(encoding="utf-8"))] == []


def test_no_two_classes_share_a_name():
    sources = [path for folder in ("engine", "renderers", "app") for path in (ROOT / folder).rglob("*.py")]
    names = Counter(
        name for path in sources for name in re.findall(r"^class ([A-Z]\w*)", path.read_text(encoding="utf-8"), re.M)
    )
    assert len(names) > 200
    assert [name for name, count in names.items() if count > 1] == []


@pytest.mark.parametrize("path", sorted((ROOT / "schemas").glob("*.json")), ids=lambda path: path.name)
def test_schemas_are_valid_and_described(path):
    schema = json.loads(path.read_text(encoding="utf-8"))
    Draft7Validator.check_schema(schema)
    assert schema["description"]
    assert [key for key, part in schema.get("properties", {}).items() if not {"description", "$ref"} & set(part)] == []


@pytest.mark.parametrize("edition", built_in())
def test_every_clause_has_commentary_in_both_languages(edition):
    lacking = [
        clause.id
        for clause in load(edition).clauses.values()
        if clause.steps and not (clause.commentary and clause.commentary.en != clause.commentary.ja)
    ]
    assert lacking == []


def anchors(page):
    headings = re.findall(r"^#+ (.+)", page.read_text(encoding="utf-8"), re.M)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def test_links_between_documents_lead_somewhere():
    pages = [*ROOT.glob("*.md"), *(ROOT / "docs").glob("*.md"), *(ROOT / "examples").rglob("*.md")]
    links = [
        (page, page.parent / file if file else page, anchor)
        for page in pages
        for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8"))
    ]
    assert len(links) > 20
    broken = [
        f"{page.name}: {target.name}#{anchor}"
        for page, target, anchor in links
        if not target.exists() or (anchor and anchor not in anchors(target))
    ]
    assert broken == []
