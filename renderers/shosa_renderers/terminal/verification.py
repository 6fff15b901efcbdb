"""What `verify` prints."""

from __future__ import annotations

from shosa.audit.corrections import RELEASE
from shosa.audit.verify import Verification
from shosa.text import _
from shosa_renderers.terminal.console import console, print_line, printable, table, verdict

_CHANGES = {"changed": _("changed since"), "removed": _("removed since"), "added": _("added since")}


def print_verification(found: Verification) -> None:
    out = console()
    head = _(
        "Record {fingerprint} ({edition}, written by {program})",
        fingerprint=found.fingerprint,
        edition=found.edition,
        program=found.program,
    )
    print_line(out, printable(head), "bold")
    if found.corrections:
        _print_corrections(found)
    elif found.faults:
        out.print(str(_("NOT VERIFIED")), style="bold red")
        for one in found.faults:
            print_line(out, printable(f"  {one.message}"))
    else:
        agreed = _("Verified: the results and all {values} traced values recompute.", values=f"{found.values:,}")
        print_line(out, str(agreed), "green")
        out.print(str(_("The job's verdict:")), verdict(found.verdict, found.provisional))
    out.print()
    _print_changes(found)


def _print_corrections(found: Verification) -> None:
    out = console()
    head = _(
        "The program was corrected in Shosa {release}, after this record was written. The record's job, files and "
        "clauses match their hashes, but they are now read differently:",
        release=RELEASE,
    )
    print_line(out, str(head), "bold yellow")
    for correction in found.corrections:
        print_line(out, f"  {correction.how}")
    # That another value now stands in the place of a recorded one says nothing of the cause.
    for one in (one for one in found.faults if not one.where.endswith(f": {one.recorded}")):
        print_line(out, printable(_("As a result, {consequence}", consequence=one.message)))
    out.print(str(_("The recorded verdict:")), verdict(found.verdict, found.provisional))
    if found.verdict_now:
        out.print(str(_("The verdict now:")), verdict(found.verdict_now, False))
    print_line(out, str(_("The recorded results no longer stand. Check the job again, and keep the new record.")))


def _print_changes(found: Verification) -> None:
    out = console()
    if found.changes is None:
        message = _(
            "Edition {edition} is not installed, so its clauses were not compared. Name its folder with -e.",
            edition=found.edition,
        )
        print_line(out, printable(message), "yellow")
        return
    if not found.changes:
        out.print(str(_("The installed clauses are the same as the recorded ones.")))
    else:
        out.print(str(_("These installed clauses differ from the recorded ones:")), style="yellow")
        rows = table(_("Clause"), "", _("Recorded version"), _("Installed version"), "", right=(2, 3))
        for change in sorted(found.changes, key=lambda change: not change.used):
            versions = (str(version or "—") for version in (change.recorded_version, change.installed_version))
            used = str(_("used by this job")) if change.used else ""
            rows.add_row(printable(change.id), str(_CHANGES[change.change]), *versions, used)
        out.print(rows)
    if found.edition_changed:
        out.print(str(_("The installed edition.yaml differs from the recorded one.")), style="yellow")
