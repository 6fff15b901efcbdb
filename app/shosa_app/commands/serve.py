from __future__ import annotations

import threading
import webbrowser
from contextlib import suppress
from pathlib import Path

import click

from shosa.text import _
from shosa_app import options


@click.command("serve")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8750,
    metavar="PORT",
    help="The port: 8750, or with 0 any free one.",
)
@click.option("--no-browser", is_flag=True, help="Only print the address.")
@click.option(
    "--drafts",
    type=click.Path(path_type=Path),
    envvar="SHOSA_DRAFTS",
    metavar="DIR",
    help="Where work is kept as it is typed. By default, in your folder of application data.",
)
def command(port: int, no_browser: bool, drafts: Path | None) -> int:
    """Open the workbench in the browser. Only this computer can reach it."""
    from shosa_app.workbench.server import address, listen, own_address, server

    with listen(port) as listener, suppress(KeyboardInterrupt):
        drafts = drafts or Path(click.get_app_dir("shosa", roaming=False)) / "drafts"
        workbench = server(options.report_language(), drafts)
        own = own_address(listener, workbench)
        click.echo(str(_("The workbench is at {address}", address=address(listener))))
        click.echo(str(_("To go on with earlier work in another browser: {address}", address=own)))
        options.say(_("Ctrl+C stops it. Your work is kept in {folder}", folder=str(drafts)))
        if not no_browser:
            # Some browsers do not return until they are closed.
            threading.Thread(target=webbrowser.open, args=[own], daemon=True).start()
        workbench.run([listener])
    return options.PASSED
