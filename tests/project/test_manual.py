"""What the manual shows is what the program does."""

import re
import shlex
import shutil

import pytest
from pypdf import PdfReader

import shosa
from support import EXAMPLES, ROOT, tiny_edition


def blocks(page, language):
    found = re.findall(r"^```(\w*)\n(.*?)^```", (ROOT / page).read_text(encoding="utf-8"), re.M | re.S)
    return [body for kind, body in found if kind == language]


def test_the_index_leads_to_every_page():
    index = (ROOT / "README.md").read_text(encoding="utf-8").partition("## Manual")[2]
    assert set(re.findall(r"\(docs/([\w.-]+\.md)", index)) == {page.name for page in (ROOT / "docs").glob("*.md")}


def test_the_example_pdf_is_not_stale(cli, tmp_path):
    """Pages are compared, not bytes, so that the compression of another machine does not count."""
    assert cli("check", EXAMPLES / "truss.yaml", "-o", tmp_path / "truss.pdf").status == 0
    fresh, stored = (
        [page.get_contents().get_data() for page in PdfReader(folder / "truss.pdf").pages]
        for folder in (tmp_path, EXAMPLES)
    )
    same = fresh == stored
    assert same, "examples/truss.pdf is stale: run python tools/example_report.py"


def test_the_japanese_getting_started_page_runs(cli, tmp_path, monkeypatch):
    page = "docs/getting-started.ja.md"
    shutil.copytree(EXAMPLES / "bridge", tmp_path / "examples" / "bridge")
    monkeypatch.chdir(tmp_path)
    (tmp_path / "job.yaml").write_text(blocks(page, "yaml")[0], encoding="cp932")
    lines = [
        line
        for block in blocks(page, "")
        for line in block.splitlines()
        if line.startswith("shosa") and "serve" not in line
    ]
    statuses = [cli(*shlex.split(line)[1:], "--lang", "ja").status for line in lines]
    # The first member is NG. The last edition is provisional, and does not cover bending.
    assert statuses[:-1] == [1, 0, 0, 0, 0, 0, 0, 0]
    assert statuses[-1] in (1, 3)


@pytest.mark.parametrize("page", ["README.md", "docs/jobs.md"])
def test_the_first_job_shown_passes(cli, write, page):
    assert cli("check", write("job.yaml", blocks(page, "yaml")[0])).status == 0


def test_the_clause_shown_gives_its_example(tmp_path):
    (tiny_edition(tmp_path, head="extends: jsce-draft") / "shown.yaml").write_text(
        blocks("docs/clauses.md", "yaml")[1], encoding="utf-8"
    )
    assert shosa.load_edition(tmp_path).evaluate("stocky-plate", b=600, t=12, fyk=315)["sigma_rd"] == pytest.approx(
        189.54, abs=0.005
    )


def test_the_python_shown_runs(capsys, monkeypatch):
    monkeypatch.chdir(ROOT)
    exec(blocks("docs/python.md", "python")[0], {})
    assert capsys.readouterr().out.startswith("U3 OK 0.81")
