"""Which check of a member every output names. The terminal needs it without any of the document model."""

from __future__ import annotations

from shosa.job.verdicts import CheckResult, MemberResult
from shosa_renderers.document.numbers import ratio_text


def deciding(member: MemberResult) -> CheckResult:
    """The check to name as governing. A combination is named only if it adds something that shows in the ratio."""
    governing = member.governing
    if governing.ratio is None:
        return governing
    alike = (check for check in member.checks if check.verdict == governing.verdict and check.ratio is not None)
    printed = [check for check in alike if ratio_text(check.ratio) == ratio_text(governing.ratio)]
    return governing if governing.demand is not None else min(printed, key=lambda check: check.demand is None)


def largest_alone(member: MemberResult) -> CheckResult | None:
    """If an interaction governs, the single force that comes nearest its resistance: that is what to design for."""
    governing = deciding(member)
    if governing.demand is not None or governing.ratio is None or governing.case is None:
        return None
    same_state = (check for check in member.checks if check.case and check.case.state.id == governing.case.state.id)
    single = [check for check in same_state if check.demand is not None and check.ratio is not None]
    return max(single, key=lambda check: check.ratio or 0.0, default=None)
