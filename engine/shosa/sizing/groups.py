"""Which members are sized together, and under which rules."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from functools import cached_property

from shosa.edition.clause import Clause, Form
from shosa.edition.code import DesignCode, MemberKind
from shosa.errors import Problems, unknown
from shosa.evaluation.supplied import Supplied
from shosa.files.tree import Cursor
from shosa.files.yaml_reader import narrow
from shosa.job.model import Job, Member
from shosa.text import Text, _


@dataclass(frozen=True, eq=False)
class Family:
    """What a record may become."""

    form: Form
    #: The series that each input is taken from.
    series: Cursor


@dataclass(frozen=True, eq=False)
class SizingRules:
    """A clause's `sizing` block."""

    code: DesignCode
    kind: MemberKind
    clause: Clause

    @property
    def at(self) -> Cursor:
        return self.clause.content["sizing"]

    @property
    def key(self) -> str:
        return str(self.at["key"].data)

    def record(self, member: Member) -> Supplied:
        record = member.inputs.entries.get(self.key)
        if not isinstance(record, Supplied):
            raise self.at["key"].error(unknown(_("input"), self.key, member.inputs.entries))
        return record

    @cached_property
    def families(self) -> Mapping[str, Family]:
        """By the clause of the present record. A form with a catalogue of its own is chosen from that."""
        forms = self.code.clauses[self.kind.clause].inputs[self.key].forms
        found = {form.call.clause: Family(form, Cursor(None)) for form in forms if form.catalogue and form.shorthand}
        by_clause = {form.call.clause: form for form in forms}
        for item in self.at["families"]:
            # An edition that does not have a form has no use for its family.
            if form := by_clause.get(item["try"].data):
                found |= {id.data: Family(form, item["from"]) for id in item["for"] if id.data in by_clause}
            elif item["try"].data not in item["for"].data:
                raise item["try"].error(unknown(_("clause"), item["try"].data, by_clause))
        return found

    def family(self, member: Member) -> Family | None:
        form = self.record(member).form
        return self.families.get(form.call.clause) if form else None

    def obstacle(self, member: Member) -> Text | None:
        if self.family(member) is None:
            return _("there is nothing to choose from for this kind of {key}", key=self.key)
        given = {*member.inputs.entries, *(name for case in member.cases for name in case.forces)}
        for name in self.at["tied"].data or ():
            if name in given or (member.share and name in member.share.names):
                return _('it gives "{name}", which holds for its present {key} only', name=name, key=self.key)
        return None


@dataclass(frozen=True, eq=False)
class Group:
    members: tuple[Member, ...]
    #: None for a kind of member that is not sized.
    rules: SizingRules | None
    #: The job's, with the group's own over them.
    ranges: Mapping[str, Cursor]
    #: Why it is left as it is.
    left: Text | None


def read_groups(job: Job, only: Collection[str] | None = None) -> list[Group]:
    """Every member is in one group, most of them alone. With `only`, just the groups that hold those ids."""
    at, problems = job.source.content["sizing"], Problems()
    members, rules = {member.id: member for member in job.members}, _rules(job.code)

    def named(items: Cursor) -> dict[str, Cursor]:
        ids = {narrow(str(item.data)).strip(): item for item in items}
        for id in [id for id in ids if id not in members]:
            problems.add(ids.pop(id).place, unknown(_("member"), id, members))
        return ids

    def group(ids: Collection[str], own: Cursor) -> Group:
        together = tuple(members[id] for id in ids)
        rule = rules.get(together[0].kind)
        if any(
            one.kind != together[0].kind or (rule and rule.family(one) != rule.family(together[0])) for one in together
        ):
            raise own["members"].error(_("these members cannot share one choice, because they are not of one shape"))
        obstacles = [_("the job keeps it")] if kept.keys() & set(ids) else []
        obstacles += filter(None, map(rule.obstacle, together)) if rule else [_("this kind of member is not sized")]
        return Group(together, rule, dict([*at["ranges"].items(), *own["ranges"].items()]), next(iter(obstacles), None))

    kept, grouped = named(at["keep"]), dict[str, Group]()
    for item in at["groups"]:
        ids = named(item["members"])
        for id in ids.keys() & grouped.keys():
            problems.add(ids[id].place, _('the member "{id}" is in two groups', id=id))
        with problems.collect():
            grouped |= dict.fromkeys(ids, group(ids, item)) if ids else {}
    for name, item in [pair for part in (at, *at["groups"]) for pair in part["ranges"].items()]:
        if name not in (known := [name for rule in rules.values() for name in _rangeable(rule)]):
            problems.add(item.place, unknown(_("key"), name, known))
    problems.raise_any()
    wanted = (id for id in members if only is None or id in only)
    return list(dict.fromkeys(grouped.get(id) or group([id], Cursor(None)) for id in wanted))


def _rules(code: DesignCode) -> dict[MemberKind, SizingRules]:
    return {
        kind: SizingRules(code, kind, clause)
        for clause in code.clauses.values()
        for kind in code.kinds.values()
        if "sizing" in clause.content
        and "member" in clause.inputs
        and any(form.call.clause == kind.clause for form in clause.inputs["member"].forms)
    }


def _rangeable(rules: SizingRules) -> list[str]:
    clauses = (rules.code.clauses[id] for id in rules.families)
    return [*(rules.at["series"].data or ()), *(name for clause in clauses for name in clause.inputs)]
