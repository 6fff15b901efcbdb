"""A job's loads under its edition: their kinds and factors, and each limit state's combinations."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property

from shosa.edition.code import DesignCode, Entered
from shosa.errors import Place, Problems
from shosa.evaluation.notes import Note
from shosa.evaluation.scope import Run
from shosa.evaluation.trace import in_order
from shosa.evaluation.value import Given, Value
from shosa.files.schema import missing_key
from shosa.job.loads.combinations import Combinations, Speller
from shosa.job.loads.reader import Listed, Load, envelope_of, grouped
from shosa.job.loads.rules import FACTOR, KIND, LISTED, ULTIMATE, CombinationRules, State
from shosa.job.loads.terms import FactoredLoad, Variant, load_call
from shosa.text import Text, _


class Plan:
    """Combinations are spelt out when a member first needs them."""

    def __init__(
        self,
        code: DesignCode,
        rules: CombinationRules | None,
        loads: Sequence[Load],
        listed: Sequence[Listed],
        variants: Sequence[Variant],
        place: Place,
    ) -> None:
        self.code, self.rules, self.loads, self.listed, self.place = code, rules, loads, listed, place
        self.variants = {load: [one for one in variants if one.load is load and not one.sides] for load in loads}
        self.corners = {load: [one for one in variants if one.load is load and one.sides] for load in loads}
        self.run = Run(code)
        self.spelt: dict[str, Combinations] = {}
        self._factors: dict[tuple[Load, str, Entered | None], Value] = {}

    def factor(self, load: Load, role: str, listed: Entered | None = None) -> Value:
        assert self.rules
        if (load, role, listed) not in self._factors:
            self.run.values = 0
            self._factors[load, role, listed] = load_call(self.run, self.rules, load, role, listed).value(FACTOR)
        return self._factors[load, role, listed]

    @cached_property
    def kinds(self) -> dict[Load, Value]:
        """What the patterns pick each load by."""
        rules = self.rules
        return (
            {load: load_call(Run(self.code), rules, load, "").value(rules.by) for load in self.loads} if rules else {}
        )

    def own_list(self, state: State) -> list[Listed]:
        return [listed for listed in self.listed if listed.state == state.id]

    def combinations(self, state: State) -> Combinations:
        if state.id not in self.spelt:
            self.spelt[state.id] = self._spell(state)
        return self.spelt[state.id]

    def _spell(self, state: State) -> Combinations:
        listed = self.own_list(state)
        if not self.rules or not (listed or state.patterns):
            message = _("edition {edition} has no rules for combining loads", edition=self.code.name)
            return Combinations(state, notes=(Note("refused", "", "loads", message),))
        kinds = {} if listed else self.kinds
        if refusals := [_about(load, kind.refusal) for load, kind in kinds.items() if kind.refusal]:
            return Combinations(state, notes=tuple(refusals))
        words = {load: str(kind.data) for load, kind in kinds.items()}
        speller = Speller(state, self.variants, self.corners if state.of_strength else {}, words, self._term)
        spelt = speller.spell(listed or state.patterns, self.place)
        notes = dict.fromkeys(
            _about(term.variant.load, note) if note.refuses else note
            for term in spelt.terms
            for note in term.factor.notes
            if note.kind != "warning"
        )
        if any(note.refuses for note in notes):
            return Combinations(state, notes=tuple(notes))
        return replace(spelt, notes=tuple(notes))

    def left_out(self, states: Iterable[State]) -> Iterator[Text]:
        """Of loads that act in none of these states, of which the first is the ultimate. A job's own list is free."""
        spelt = [self.combinations(state) for state in states]
        if self.own_list(spelt[0].state) or any(note.refuses for note in spelt[0].notes):
            return
        for load in self.loads:
            if not any(load in one.loads for one in spelt):
                message = _("edition {edition} has no combination with a load of this kind", edition=self.code.name)
                yield _("load {name}: {message}", name=load.name, message=message)

    def _term(self, variant: Variant, role: str, listed: Entered | None) -> FactoredLoad:
        return FactoredLoad(variant, role, self.factor(variant.load, role, listed), listed)

    def uses(self, load: Load, state: State) -> Iterator[tuple[str, Entered | None]]:
        """Every role that a load of this kind can take in a state, whatever other loads there are."""
        if listed := self.own_list(state):
            yield from ((LISTED, one.factors[load]) for one in listed if load in one.factors)
        elif not (kind := self.kinds[load]).refusal:
            yield from ((role, None) for pattern in state.patterns for role in pattern.roles(str(kind.data)))

    def review(self, problems: Problems, warnings: Problems) -> None:
        """What the load clause says of the job's entries, and which of them nothing reads."""
        if not self.rules:
            return
        ultimate = self.rules.states[ULTIMATE.id]
        if not (own_list := self.own_list(ultimate)):
            self._review_groups(ultimate, problems, warnings)
        for load in self.loads:
            if own_list and not any(load in listed.factors for listed in own_list):
                message = _('the load "{name}" is in none of the listed ultimate combinations', name=load.name)
                warnings.add(load.place, message)
            elif self.rules.by == KIND and KIND not in load.inputs.entries and not own_list:
                # A kind that could not be read has been reported already.
                unsound = any(problem.place.field.startswith(load.place.field) for problem in problems.found)
                if ultimate.patterns and not unsound:
                    problems.add(load.place, missing_key(KIND))
            factors = [
                self.factor(load, *use) for state in self.rules.states.values() for use in self.uses(load, state)
            ]
            read = {value.name for value in in_order([self.kinds[load], *factors]) if isinstance(value.how, Given)}
            for name, entry in load.inputs.entries.items():
                if name not in read and isinstance(entry, Entered) and not isinstance(entry.data, str):
                    warnings.add(entry.place, self._unused(name, load))
            for note in (note for factor in factors for note in factor.notes if note.kind == "warning"):
                blamed = load.inputs.entries.get(note.name)
                warnings.add(blamed.place if isinstance(blamed, Entered) else load.place, note.message)

    def _review_groups(self, state: State, problems: Problems, warnings: Problems) -> None:
        """A group leaves out all of its loads but one, which is easily overlooked for a load that always acts."""
        for group in grouped(load for load, kind in self.kinds.items() if not kind.refusal):
            always = [load for load in group if state.always_has(str(self.kinds[load].data))]
            if always and len(always) < len(group):
                message = _(
                    '{name} always acts, so it cannot share a "group" with {others}, which would exclude it',
                    name=always[0].name,
                    others=", ".join(load.name for load in group if load not in always),
                )
                problems.add(always[0].place, message)
            elif len({envelope_of(load.name)[0] for load in always}) > 1:
                message = _(
                    'only one of {names} acts at a time: they share a "group". If they act together, remove it.',
                    names=", ".join(load.name for load in always),
                )
                warnings.add(always[0].place, message)

    def _unused(self, name: str, load: Load) -> Text:
        return _(
            'the factor "{name}" is unused: no combination of this job applies it to {load} under edition {edition}',
            name=name,
            load=load.name,
            edition=self.code.name,
        )


def _about(load: Load, note: Note) -> Note:
    return replace(note, message=_("load {name}: {message}", name=load.name, message=note.message))
