"""The kept copy of a built-in edition never stands in for files that have changed."""

import os

import pytest

from shosa import compiled as store
from shosa.edition.loader import load, sources_of
from shosa.evaluation.result import evaluate
from shosa.files.tree import Cursor
from support import tiny_edition


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(store, "STORE", tmp_path / "store")
    return tiny_edition(tmp_path / "clauses" / "tiny", "steps: {k: {expr: 2*1.10}}")


def k(folder, assemble=load):
    code = store.compiled(folder.name, lambda: sources_of(folder), lambda: assemble(folder))
    return evaluate(code, code.clauses["c1"], Cursor({}))["k"]


def test_it_is_assembled_once_and_again_after_an_edit_that_keeps_size_and_date(folder):
    assert k(folder) == k(folder, assemble=None) == 2.2
    file = folder / "c1.yaml"
    before = file.stat()
    file.write_bytes(file.read_bytes().replace(b"1.10", b"1.20"))
    os.utime(file, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert k(folder) == 2.4


def test_a_kept_clause_has_its_file_with_the_lines_and_the_spelling(folder):
    k(folder)
    kept, fresh = store.compiled(folder.name, lambda: sources_of(folder), None), load(folder)
    assert kept.clauses["c1"].content.data == fresh.clauses["c1"].content.data
    at = kept.clauses["c1"].content["steps"]["k"]["expr"]
    assert (at.data, at.place) == ("2*1.10", fresh.clauses["c1"].content["steps"]["k"]["expr"].place)
    assert at.place.line


def test_a_copy_that_is_cut_short_or_cannot_be_written_does_no_harm(folder):
    k(folder)
    (kept,) = store.STORE.iterdir()
    kept.write_bytes(kept.read_bytes()[:200])
    assert k(folder) == 2.2
    kept.unlink()
    store.STORE.rmdir()
    store.STORE.write_bytes(b"")
    assert k(folder) == 2.2
