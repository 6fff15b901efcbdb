from __future__ import annotations

from importlib.resources import files
from pathlib import Path

import click

from shosa.edition.loader import DEFAULT_EDITION, load
from shosa.errors import Place, error
from shosa.files.tree import as_json
from shosa.text import _, language, prose
from shosa_app import options
from shosa_renderers.output import check_targets, write_files


@click.command("init")
@click.argument("file", type=options.FILE, required=False)
@click.option(
    "-e",
    "--edition",
    metavar="EDITION",
    help="The edition that FILE is for. Without FILE, a folder in which to start an edition of your own.",
)
@click.option("--extends", metavar="EDITION", help="The edition that the new one revises.")
def command(file: Path | None, edition: str | None, extends: str | None) -> int:
    """Write a commented starter job (job.yaml), or a members workbook if FILE ends in .xlsx."""
    folder = Path(edition) if edition and not file else None
    if extends and not folder:
        raise error(_("--extends needs --edition DIR"))
    if folder:
        from shosa.edition.starter import starter_files

        contents, step = starter_files(folder, extends or DEFAULT_EDITION), f"shosa lint {folder}"
    else:
        file = file or Path("job.yaml")
        check_targets([file], (".yaml", ".yml", ".xlsx"))
        workbook = file.suffix.lower() == ".xlsx"
        contents = {file: _workbook(edition or DEFAULT_EDITION) if workbook else _job(edition, file.parent)}
        step = (
            f"shosa check job.yaml --members {file} --forces forces.csv"
            if workbook
            else f"shosa check {file} -o report.pdf"
        )
    for path in contents:
        if path.exists():
            raise error(_("this file exists already, and is left as it is. Choose another name."), Place(str(path)))
    try:
        for path in contents:
            path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as caught:
        raise error(_("cannot write the file: {cause}", cause=caught.strerror), Place(str(path))) from None
    write_files(contents)
    options.wrote(*contents)
    if (chosen := extends if folder else edition) and (notice := load(chosen).notice):
        options.say(prose(notice, language.get()))
    click.echo(str(_("Next: {command}", command=step)))
    return options.PASSED


def _job(edition: str | None, folder: Path) -> bytes:
    from shosa.edition.starter import reference

    content = (files("shosa_app") / "starter" / f"{language.get()}.yaml").read_bytes()
    if edition is None:
        return content
    return content.replace(
        f"edition: {DEFAULT_EDITION}".encode(), f"edition: {as_json(reference(load(edition), folder))}".encode()
    )


def _workbook(edition: str) -> bytes:
    from shosa_renderers.excel.members_workbook import members_workbook

    if not (code := load(edition)).kinds:
        raise error(_("edition {edition} has no members to check", edition=code.name))
    return members_workbook(code, language.get())
