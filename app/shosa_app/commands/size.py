from __future__ import annotations

from pathlib import Path

import click

from shosa.files.encoding import decode
from shosa.files.tree import Cursor
from shosa.job.source import is_dialect_file, table_names
from shosa.sizing.rewrite import sized_job
from shosa.sizing.search import size_job
from shosa.text import _
from shosa_app import options
from shosa_app.jobs import JobArgument, job_argument
from shosa_app.progress import progress_bar
from shosa_renderers.output import check_targets, write_files


@click.command("size")
@job_argument
@options.edition_option
@click.option("-o", "--output", type=options.FILE, metavar="FILE", help="Write the job with its new sections (.yaml).")
@options.accept_option
@options.json_option
def command(job: JobArgument, edition: str | None, output: Path | None, accept_unverified: bool, as_json: bool) -> int:
    """Find the lightest section that passes, for each member or group.

    The job's "sizing" may give ranges of dimensions, and groups that share a section.
    """
    check_targets([output] if output else [], (".yaml", ".yml"), job.inputs)
    with progress_bar(_("Sizing")) as bar:
        sizing = size_job(job.read(edition), progress=bar)
    # A job in which nothing could be sized would be only a copy under a misleading name.
    output = output if any(group.passing for group in sizing.groups) else None
    if output:
        content = sizing.job.source.content
        paths = {str(name.data): job.path.parent / name.data for name in table_names(content)}
        given = zip(
            table_names(Cursor({"tables": {"forces": content["tables"]["forces"].data}})), job.forces, strict=False
        )
        paths |= {str(name.data): path for name, path in given}
        paths |= {Path(name).name: Path(name) for name in [job.dialect or ""] if is_dialect_file(name)}
        text = sized_job(sizing, decode(job.path.read_bytes(), str(job.path)), output, paths, edition)
        write_files({output: text.encode()})
    if as_json:
        options.print_json({**sizing.as_dict(), "output": str(output) if output else None})
    else:
        from shosa_renderers.terminal.sizing import print_sizing

        print_sizing(sizing)
        options.wrote(output)
    return options.exit_status(sizing.result.verdict, sizing.result.provisional, accept_unverified)
