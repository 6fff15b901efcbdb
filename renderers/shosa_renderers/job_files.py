"""The files that a checked job can be written as."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from shosa.audit.inputs import Inputs, inputs_of
from shosa.job.results import JobResult
from shosa.text import _
from shosa.version import VERSION
from shosa_renderers.output import DOCUMENT_FORMATS, render_document

if TYPE_CHECKING:
    from shosa_renderers.document.model import Document

ENDINGS = (*DOCUMENT_FORMATS, ".xlsx", ".csv", ".json")
DETAILS = ("sheet", "all", "governing", "summary")


@dataclass(frozen=True)
class JobFiles:
    result: JobResult
    lang: str = "ja"
    #: One of DETAILS. The workbook takes sheet for all.
    detail: str = "sheet"
    #: A folder of templates that take the place of the built-in ones.
    template: Path | None = None
    #: Called with the number of members done, and of all.
    progress: Callable[[int, int], None] | None = None

    @cached_property
    def _inputs(self) -> Inputs:
        return inputs_of(self.result.job)

    @property
    def fingerprint(self) -> str:
        """The audit record's. It follows from the inputs, so nothing is traced for it."""
        return self._inputs.fingerprint

    @cached_property
    def footer(self) -> str:
        return f"Shosa {VERSION}  {_('Record').to(self.lang)} {self.fingerprint}"

    @cached_property
    def document(self) -> Document:
        return self._report(derived=False)

    def _report(self, derived: bool) -> Document:
        from shosa_renderers.reports.job.report import job_report

        return job_report(self.result, self.lang, self.detail, self.footer, self.progress, derived)

    def render(self, ending: str) -> bytes:
        if ending == ".json":
            from shosa.audit.record import make_record, record_bytes

            return record_bytes(make_record(self.result, self.progress, self._inputs))
        if ending == ".csv":
            from shosa_renderers.excel.results import results_csv

            return results_csv(self.result, self.lang)
        if ending == ".xlsx":
            from shosa_renderers.excel.workbook import workbook

            return workbook(self.result, self.lang, self.detail, self.footer, self.progress)
        document = self._report(derived=True) if (ending, self.detail) == (".html", "sheet") else self.document
        return render_document(document, ending, self.template)
