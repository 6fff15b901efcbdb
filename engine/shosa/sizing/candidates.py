"""Everything that a group's record may become, as arrays."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from shosa.edition.clause import Form, Input, names_in
from shosa.edition.code import Entered
from shosa.edition.forms import open_inputs
from shosa.errors import Problems, error, placed
from shosa.evaluation.scope import Run
from shosa.evaluation.supplied import InputReader, Supplied
from shosa.evaluation.value import Value
from shosa.files.tree import Cursor, Numeral, Yaml
from shosa.formula.arrays import Bools, Floats, Indices
from shosa.formula.units import ONE, Unit, quantity
from shosa.job.batches import member_scope
from shosa.job.model import Member
from shosa.sizing.groups import Group, SizingRules
from shosa.text import _

MOST_CANDIDATES = 2_000_000

#: Numbers in base units, or words.
InputValues = NDArray[np.float64 | np.str_]


@dataclass(frozen=True, eq=False)
class Candidates:
    rules: SizingRules
    form: Form
    #: Each input of the form, with an element for each candidate.
    columns: Mapping[str, InputValues]

    def __len__(self) -> int:
        return len(next(iter(self.columns.values())))

    def record(self, index: int | Indices) -> Supplied:
        """Of one candidate, or of many as arrays."""
        return Supplied({name: Entered(data[index]) for name, data in self.columns.items()}, form=self.form)

    def value(self, name: str, index: int | Indices) -> Value:
        code = self.rules.code
        return Run(code).start(code.clauses[self.form.call.clause], self.record(index)).value(name)

    def followers(self, member: Member, index: int | Indices) -> dict[str, Entered]:
        """The member's other inputs that change with the record, rounded down to whole units or four figures."""
        entries = {}
        for name, leader in self.rules.at["follows"].items():
            if isinstance(given := member.inputs.entries.get(name), Entered):
                before = member_scope(self.rules.code, member).value(f"{self.rules.key}.{leader.data}").data
                grain = min(10.0 ** (math.floor(math.log10(abs(given.data) or 1)) - 3), 1)
                entries[name] = Entered(
                    np.floor(given.data * (self.value(leader.data, index).data / before) / grain) * grain
                )
        return entries

    def applied(self, member: Member, index: int | Indices) -> Member:
        entries = {**member.inputs.entries, self.rules.key: self.record(index), **self.followers(member, index)}
        return replace(member, inputs=replace(member.inputs, entries=entries))

    def changes(self, member: Member, index: int) -> dict[str, Yaml]:
        """The member's keys for one candidate, as a job writes them."""
        code = self.rules.code
        own, inner = (code.clauses[id].inputs for id in (member.kind.clause, self.form.call.clause))

        def written(declared: Input, data: float | str) -> str | Numeral:
            return str(data) if isinstance(data, str) else Numeral(f"{data / code.job_unit(declared).factor:.12g}")

        record = {name: written(inner[name], data[index]) for name, data in self.columns.items()}
        by = own[self.rules.key].by
        word = record.pop(self.form.shorthand) if self.form.shorthand else self.form.tag
        whole = word if self.form.shorthand and not record else {by: word, **record} if by else record
        followers = {name: written(own[name], entry.data) for name, entry in self.followers(member, index).items()}
        return {self.rules.key: whole, **followers}


def candidates(group: Group) -> Candidates:
    rules = group.rules
    assert rules
    family = rules.family(group.members[0])
    assert family is not None
    inputs = open_inputs(rules.code.clauses[family.form.call.clause], family.form)
    # An input that may be left out, and that nobody has given, stays left out.
    wanted = {*group.ranges, *(name for member in group.members for name in rules.record(member).entries)}
    axes = {
        name: _axis(group, rules, declared, family.series[name].data)
        for name, declared in inputs.items()
        if declared.required or name in wanted or (name in family.series and not _stands_in(declared, wanted))
    }
    if (count := math.prod(map(len, axes.values()))) > MOST_CANDIDATES:
        message = _(
            "the ranges give {count} candidates, more than the limit of {most}. Take fewer values or larger steps.",
            count=f"{count:,}",
            most=f"{MOST_CANDIDATES:,}",
        )
        raise error(message, next((at.place for at in group.ranges.values()), group.members[0].place))
    grids = np.meshgrid(*axes.values(), indexing="ij")
    found = Candidates(rules, family.form, {name: grid.ravel() for name, grid in zip(axes, grids, strict=True)})
    everyone = np.arange(len(found))
    for name, at in group.ranges.items():
        if name not in inputs and len(everyone) and not (value := found.value(name, everyone)).absent:
            everyone = everyone[
                np.broadcast_to(_within(value.data, at, rules.code.practical(value.unit)), everyone.shape)
            ]
    if (only := rules.at["only"].data) in rules.code.clauses[family.form.call.clause].declarations:
        for member in group.members:
            holds = member_scope(rules.code, found.applied(member, everyone)).value(f"{rules.key}.{only}")
            everyone = everyone[np.broadcast_to(holds.data, everyone.shape)] if len(everyone) else everyone
    return replace(found, columns={name: data[everyone] for name, data in found.columns.items()})


def _stands_in(declared: Input, wanted: Collection[str]) -> bool:
    """Whether it is only another way to give what is given already."""
    return declared.default is None or any(name in wanted for name in names_in(declared.default))


def _axis(group: Group, rules: SizingRules, declared: Input, series: str | None) -> InputValues:
    """The values that one input takes."""
    unit = rules.code.job_unit(declared)
    wishes = [group.ranges[name] for name in (series, declared.name) if name and name in group.ranges]
    if declared.choices:
        values = np.array(list(declared.choices))
    elif series:
        values = np.array([quantity(item.data, declared.unit or ONE) for item in rules.at["series"][series]])
    else:
        given = (rules.record(member).entries.get(declared.name) for member in group.members)
        values = np.array([entry.data for entry in given if isinstance(entry, Entered)])
    for at in wishes:
        if not isinstance(at.data, Mapping):
            with placed(at.place):
                reader = InputReader(rules.code, Problems(), in_job=True)
                values = np.array([reader.entry(rules.clause, declared, item).data for item in at])
        elif declared.choices or ("step" in at and not ("from" in at and "to" in at)) or not ("step" in at or series):
            raise at.error(_('give a list of values, or "from", "to" and "step"'))
        elif "step" in at:
            low, high, step = (_number(at[key], unit) for key in ("from", "to", "step"))
            if step <= 0 or not 0 <= (high - low) / step <= MOST_CANDIDATES:
                raise at.error(_('"to" must not be below "from", and "step" must be a sensible part of the way'))
            values = np.round(low + step * np.arange(math.floor((high - low) / step + 1e-9) + 1), 9)
        else:
            values = values[_within(values, at, unit)]
    return np.unique(values)


def _within(data: Floats, at: Cursor, unit: Unit) -> Bools:
    if not isinstance(at.data, Mapping):
        return np.isin(data, [_number(item, unit) for item in at])
    low, high = (_number(at[key], unit) if key in at else end for key, end in (("from", -np.inf), ("to", np.inf)))
    return (data >= low) & (data <= high)


def _number(at: Cursor, unit: Unit) -> float:
    with placed(at.place):
        return quantity(at.data, unit)
