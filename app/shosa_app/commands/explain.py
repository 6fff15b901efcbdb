from __future__ import annotations

import click

from shosa.audit.explain import find_values
from shosa.job.checking import check_job
from shosa.job.tracing import find_member, trace_member
from shosa.text import _, language
from shosa_app import options
from shosa_app.jobs import JobArgument, job_argument


@click.command("explain")
@job_argument
@click.argument("member")
@click.argument("value", required=False)
@options.edition_option
@click.option("--depth", type=click.IntRange(min=0), help="Show only this many levels of the tree.")
@options.json_option
def command(
    job: JobArgument,
    member: str,
    value: str | None,
    edition: str | None,
    depth: int | None,
    as_json: bool,
) -> int:
    """Show where a number of a member came from, down to the job's inputs.

    VALUE is a check (compression), a name (lambda_bar) or a path (section.Ix). Without it, the governing check.
    """
    from shosa_renderers.document.numbers import ratio_text
    from shosa_renderers.explanation import Explanation
    from shosa_renderers.terminal.console import console, printable, verdict
    from shosa_renderers.terminal.explanation import print_explanation

    result = check_job(job.read(edition))
    found = find_member(result, member)
    explained = Explanation(find_values(trace_member(result.job, found), value), language.get())
    if as_json:
        tree = {"roots": explained.roots, "nodes": explained.nodes}
        options.print_json({"edition": result.job.code.name, "member": found.as_dict(), **tree})
    else:
        check, out = found.governing, console()
        heading = f"{found.id} ({result.job.code.name}): {check.label} {ratio_text(check.ratio)}"
        out.print(printable(heading), verdict(found.verdict, found.provisional))
        out.print(printable(_("not checked: {reason}", reason=check.reason)) + "\n" if check.reason else "")
        print_explanation(explained, depth)
    return options.PASSED
