"""An edition's rules for combining loads: the key `combinations` of its edition.yaml."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field

from shosa.edition.assemble import review_checks
from shosa.edition.clause import Clause, Input
from shosa.edition.code import SITUATION, DesignCode, MemberKind, effects_of
from shosa.edition.rule_reader import text
from shosa.errors import Problems, unknown
from shosa.evaluation.supplied import Supplied
from shosa.files.schema import missing_key
from shosa.files.tree import Cursor
from shosa.job.situations import Situation, situations_of
from shosa.text import Text, _, verbatim

#: The role of a load that is left out, and of one in the engineer's own list.
ABSENT, LISTED = "absent", "listed"
#: Inputs of the load clause that a combination gives, and a job does not.
ROLE, EFFECT, SIGN = "role", "S", "sign"
GIVEN_BY_COMBINATION = (ROLE, LISTED, EFFECT)
FACTOR, KIND, TERMS = "factor", "kind", "terms"
#: Follows the role of a load that acts the other way. The load clause sees the plain role, and -1 as its `sign`.
REVERSED = " (reversed)"


@dataclass(frozen=True, eq=False)
class Pattern:
    name: Text
    #: Kind of load to the roles in which each such load leads in turn.
    lead: Mapping[str, tuple[str, ...]]
    #: Kind of load to the roles that each other such load may take.
    others: Mapping[str, tuple[str, ...]]
    situation: Situation | None = None

    def roles(self, kind: str) -> list[str]:
        return [role for role in (*self.lead.get(kind, ()), *self.others.get(kind, ())) if role != ABSENT]


@dataclass(frozen=True, eq=False)
class State:
    """A limit state."""

    id: str
    name: Text
    patterns: tuple[Pattern, ...] = ()
    #: None for the ultimate state, whose checks are those of the member's kind.
    checks: Clause | None = None
    #: The member's key that asks for it.
    limit: Input | None = None
    #: If the difference of two combinations is checked: each role, and its counterpart in the one subtracted.
    range: Mapping[str, str] = field(default_factory=dict)
    #: Whether it checks combinations of the ultimate state's forces, and not their ranges or other effects.
    of_strength: bool = True
    #: Whether it is checked wherever its effects are given, even if no key asks for it.
    automatic: bool = True
    #: The ultimate state's forces that act in its combinations, and that its clause neither takes nor ignores.
    undeclared: Mapping[str, Input] = field(default_factory=dict)
    #: Checks of the ultimate state that only ask for this one.
    settles: tuple[str, ...] = ()

    def clause(self, code: DesignCode, kind: MemberKind) -> Clause:
        return self.checks or code.clauses[kind.checks]

    def demanded_by(self, member: Supplied) -> bool:
        """Whether the member has a limit for it, if only by default. It cannot then pass without this state."""
        return self.limit is not None and (self.limit.name in member.entries or self.limit.default is not None)

    def always_has(self, kind: str) -> bool:
        """Whether no pattern leaves out a load of this kind."""
        return bool(self.patterns) and all(ABSENT not in one.others.get(kind, (ABSENT,)) for one in self.patterns)

    def counterpart(self, role: str) -> str:
        plain = self.range.get(role.removesuffix(REVERSED), ABSENT)
        return plain + REVERSED if role.endswith(REVERSED) and plain != ABSENT else plain

    def no_place_for(self, force: str) -> Text:
        return _(
            'the limit state "{state}" has no check for {force}. Its clause must take it as an input, or list it '
            'under "ignores".',
            state=self.name,
            force=force,
        )


ULTIMATE = State("ultimate", _("Ultimate"))


@dataclass(frozen=True, eq=False)
class CombinationRules:
    load: Clause
    sum: Clause
    #: The value of the load clause by which patterns pick loads.
    by: str
    #: The ultimate state comes first.
    states: Mapping[str, State]
    wording: Mapping[str, Text]
    #: For a key that a load's name can stand in for: each symbol, and the choice that it means.
    names: Mapping[str, Mapping[str, str]]
    #: The inputs of the load clause that a combination gives.
    given: tuple[str, ...]
    #: The readings that decide which patterns are in force.
    readings: frozenset[str]

    @property
    def keys(self) -> dict[str, Input]:
        """What a job may say about a load."""
        return {name: item for name, item in self.load.inputs.items() if name not in self.given}

    def role_name(self, role: str) -> Text:
        role = role.removesuffix(REVERSED)
        return self.wording.get(role) or self.load.inputs[ROLE].choices.get(role) or verbatim(role)


def read_rules(code: DesignCode) -> CombinationRules | None:
    """None if the edition cannot combine loads. Raises if its rules do not hold together."""
    at, problems = code.content["combinations"], Problems()
    if at.data is None:
        return None
    load = code.clause(at["load"].data or "load", at["load"].place)
    total = code.clause(at["sum"].data or "load.sum", at["sum"].place)
    by = at["by"].data or KIND
    given = (*GIVEN_BY_COMBINATION, SIGN) if at["both_ways"].data else GIVEN_BY_COMBINATION
    for clause, needed in ((load, (*given, FACTOR, by)), (total, (TERMS, EFFECT))):
        for name in (name for name in needed if name not in clause.declarations):
            problems.add(at.place, _('clause {clause} needs "{name}"', clause=clause.id, name=name))
    for _id, item in at["states"].items():
        checks = code.clause(item["checks"].data, item["checks"].place)
        review_checks(checks, [kind.clause for kind in code.kinds.values()], problems)
    problems.raise_any()
    reader = _Reader(code, [str(choice) for choice in load.declarations[by].choices], problems)
    reader.both_ways = {reader.kind(str(item.data), item) for item in at["both_ways"]}
    states = {ULTIMATE.id: State(ULTIMATE.id, ULTIMATE.name, reader.patterns(at["ultimate"]))}
    for id, item in at["states"].items():
        if id in states:
            problems.add(item.place, _('the name "{name}" is declared twice', name=id))
        states[id] = reader.state(id, item)
    names = {key: reader.symbols(load, key, item) for key, item in at["names"].items()}
    problems.raise_any()
    wording = {role: text(item) for role, item in at["roles"].items()}
    return CombinationRules(load, total, by, states, wording, names, given, frozenset(reader.readings))


@dataclass
class _Reader:
    code: DesignCode
    #: The kinds of load. Empty if the load clause lists none.
    kinds: list[str]
    problems: Problems
    both_ways: set[str] = field(default_factory=set)
    readings: set[str] = field(default_factory=set)

    def kind(self, kind: str, at: Cursor) -> str:
        if self.kinds and kind not in self.kinds:
            self.problems.add(at.place, unknown(_("kind"), kind, self.kinds))
        return kind

    def state(self, id: str, at: Cursor) -> State:
        checks, limit, range = self.code.clauses[at["checks"].data], at["limit"].data, dict(at["range"].data or {})
        member = self.code.clauses[checks.inputs["member"].forms[0].call.clause]
        if limit is not None and limit not in member.inputs:
            self.problems.add(at["limit"].place, unknown(_("key"), limit, member.inputs))
        patterns = self.patterns(at["patterns"])
        roles = {role for one in patterns for kind in (*one.lead, *one.others) for role in one.roles(kind)}
        for role in sorted({role.removesuffix(REVERSED) for role in roles} - set(range)) if range else ():
            self.problems.add(at["range"].place, missing_key(role))
        kinds = (kind for kind in self.code.kinds.values() if kind.clause == member.id)
        ultimate = {name: force for kind in kinds for name, force in self.code.forces(kind).items()}
        shares_forces = not ultimate.keys().isdisjoint(effects_of(checks))
        known = {*checks.inputs, *(str(item.data) for item in checks.content["ignores"])}
        # An audit record, which has no folder, may hold a clause for ranges from before there was "ignores".
        excused = bool(range) and not self.code.folder and "ignores" not in checks.content
        undeclared = {name: force for name, force in ultimate.items() if name not in known}
        of_strength = shares_forces and not range
        return State(
            id,
            text(at["name"]),
            patterns,
            checks,
            member.inputs.get(limit),
            range,
            of_strength,
            automatic=limit is None or (of_strength and not at["optional"].data),
            undeclared=undeclared if shares_forces and not excused else {},
            settles=tuple(str(item.data) for item in at["settles"]),
        )

    def patterns(self, at: Cursor) -> tuple[Pattern, ...]:
        """Those that are in force."""
        found = [(self.pattern(item), self.holds(item["when"])) for item in at]
        return tuple(pattern for pattern, holds in found if holds)

    def pattern(self, at: Cursor) -> Pattern:
        situation, known = None, situations_of(self.code)
        if (id := at[SITUATION].data) in known:
            situation = Situation(id, known[id], at[SITUATION].place)
        elif id is not None:
            self.problems.add(at[SITUATION].place, unknown(_("situation"), id, known))
        return Pattern(text(at["name"]), self.roles(at["lead"]), self.roles(at["others"]), situation)

    def roles(self, at: Cursor) -> dict[str, tuple[str, ...]]:
        found = {}
        for kind, item in at.items():
            roles = [str(role.data) for role in item]
            if self.kind(kind, item) in self.both_ways:
                roles += [role + REVERSED for role in roles if role != ABSENT]
            found[kind] = tuple(roles)
        return found

    def holds(self, when: Cursor) -> bool:
        holds, readings = True, self.code.readings
        for name, item in when.items():
            if name not in readings:
                self.problems.add(item.place, unknown(_("reading"), name, readings))
                continue
            for choice in (choice for choice in item if str(choice.data) not in readings[name].choices):
                self.problems.add(choice.place, unknown(_("choice"), str(choice.data), readings[name].choices))
            self.readings.add(name)
            holds &= any(str(choice.data) == self.code.choice(name) for choice in item)
        return holds

    def symbols(self, load: Clause, key: str, at: Cursor) -> dict[str, str]:
        if key not in load.inputs:
            self.problems.add(at.place, unknown(_("input"), key, load.inputs))
            return {}
        found: dict[str, str] = {}
        for choice, symbols in at.items():
            if choice not in load.inputs[key].choices:
                self.problems.add(symbols.place, unknown(_("choice"), choice, map(str, load.inputs[key].choices)))
            for symbol in symbols:
                if found.setdefault(str(symbol.data).casefold(), choice) != choice:
                    self.problems.add(symbol.place, _('the name "{name}" is declared twice', name=str(symbol.data)))
        return found


def states_of(rules: CombinationRules | None, kind: MemberKind) -> Iterator[State]:
    """The limit states in which a member of this kind can be checked, the ultimate one first."""
    for state in rules.states.values() if rules else (ULTIMATE,):
        if state.checks is None or state.checks.inputs["member"].forms[0].call.clause == kind.clause:
            yield state


def forces_of(code: DesignCode, rules: CombinationRules | None, *kinds: MemberKind) -> dict[str, Input]:
    """Every force, stress or displacement that members of these kinds can be given; without any, of all kinds."""
    found: dict[str, Input] = {}
    for kind in kinds or code.kinds.values():
        for state in states_of(rules, kind):
            found |= {name: item for name, item in effects_of(state.clause(code, kind)).items() if name not in found}
    return found
