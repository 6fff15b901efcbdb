"""Verdicts and ratios as they stand in reports."""

from __future__ import annotations

from shosa.job.verdicts import NG, OK
from shosa.text import _
from shosa_renderers.document.model import Bar, Line, Tag, Tone, Verdict
from shosa_renderers.document.notation import PROVISIONAL, Notation


def tone(verdict: str) -> Tone:
    return "ok" if verdict == OK else "ng" if verdict == NG else "unchecked"


def verdict_mark(verdict: str, notation: Notation) -> Verdict:
    return Verdict(verdict if verdict in (OK, NG) else notation.say(_("NOT CHECKED")), tone(verdict))


def verdict_cell(verdict: str, provisional: bool, notation: Notation) -> Line:
    return (verdict_mark(verdict, notation), *provisional_tag(provisional, notation.lang))


def provisional_tag(provisional: bool, lang: str) -> Line:
    return (Tag(PROVISIONAL.to(lang), caution=True),) if provisional else ()


def bar_cell(ratio: float | None, verdict: str) -> Line:
    return () if ratio is None else (Bar(ratio, tone(verdict)),)
