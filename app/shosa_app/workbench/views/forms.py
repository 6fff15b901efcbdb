"""An edition's inputs, described so that the page can build forms of them."""

from __future__ import annotations

from collections.abc import Mapping

from shosa.edition.clause import Clause, Declaration, Form, Input, Step
from shosa.edition.code import DesignCode, MemberKind
from shosa.edition.forms import open_inputs
from shosa.edition.rules import Constant, Expression, Rule
from shosa.formula.tree import Name
from shosa.job.loads.rules import CombinationRules, forces_of, read_rules
from shosa.job.situations import situations_of
from shosa.text import _, prose
from shosa_app.workbench.views.markup import notation
from shosa_renderers.document.clauses import in_reading_order, is_number
from shosa_renderers.document.maths import Words, plain
from shosa_renderers.document.rules import RulePrinter
from shosa_renderers.document.typeset import symbol_text
from shosa_renderers.reports.job.inputs import form_name

FormField = dict[str, object]


def edition_view(code: DesignCode) -> dict[str, object]:
    rules, lang = read_rules(code), notation().lang
    readings = [
        {
            "name": name,
            "label": str(reading.title),
            "default": reading.default,
            "choices": {choice: prose(reason, lang) for choice, reason in reading.choices.items()},
        }
        for name, reading in code.readings.items()
    ]
    return {
        "name": code.name,
        "title": str(code.title),
        "clauses": [{"id": one.id, "title": str(one.title)} for one in in_reading_order(code.clauses.values())],
        "shown": {
            "notice": prose(code.notice, lang) if code.notice else "",
            "ratio": str(code.terms["ratio"]),
            "kinds": [_kind(code, rules, kind) for kind in code.kinds.values()],
            "readings": readings,
            "factors": [_factor(code, step) for step in code.factors.values()],
            "forces": [{**_named(force), "axial": force.axial} for force in forces_of(code, rules).values()],
            "load": fields(code, rules.load, rules.keys) if rules else [],
            "states": [[id, str(state.name)] for id, state in rules.states.items()] if rules else [],
            "situations": [[id, str(name)] for id, name in situations_of(code).items()],
            "numbered": [id for id in code.clauses if is_number(id)],
        },
    }


def _kind(code: DesignCode, rules: CombinationRules | None, kind: MemberKind) -> dict[str, object]:
    forces = fields(code, code.clauses[kind.checks], forces_of(code, rules, kind))
    return {
        "name": kind.name,
        "label": str(code.clauses[kind.clause].title),
        "key": kind.key,
        "fields": fields(code, code.clauses[kind.clause]),
        # Those that only a further limit state takes are folded away.
        "forces": [{**field, "rare": field["name"] not in code.forces(kind)} for field in forces],
    }


def _factor(code: DesignCode, step: Step) -> FormField:
    default = _default(code, code.shared_names[step.name], step, step.rule)
    return {**_named(step), "type": "number", "unit": step.unit.pretty if step.unit else "", "default": default}


def fields(
    code: DesignCode, clause: Clause, inputs: Mapping[str, Input] | None = None, in_job: bool = True
) -> list[FormField]:
    """In a job a bare number is in the edition's practical unit; in a calculator, in the unit that is declared."""
    found = []
    for declared in (clause.inputs if inputs is None else inputs).values():
        original, unit = code.original(declared), code.job_unit(declared) if in_job else declared.unit
        found.append(
            {
                **_named(declared),
                "type": declared.type,
                "unit": unit.pretty if unit else "",
                "unitText": unit.text if unit else "",
                "required": declared.required,
                "default": _default(code, clause, declared, declared.default),
                "choices": [[str(choice), str(wording)] for choice, wording in declared.choices.items()],
                "axial": declared.axial,
                "by": original.by,
                "forms": [_form(code, original, form, in_job) for form in original.forms],
            }
        )
    return found


def _named(declared: Declaration) -> FormField:
    return {
        "name": declared.name,
        "label": notation().label(declared),
        "symbol": declared.symbol or symbol_text(declared.name) or "",
    }


def _form(code: DesignCode, declared: Input, form: Form, in_job: bool) -> dict[str, object]:
    callee = code.clauses[form.call.clause]
    alone = sum(other.tag == form.tag for other in declared.forms) == 1
    label = form_name(callee, declared, form.tag, notation()) if form.tag and alone else str(callee.title)
    if form.shorthand and not declared.by:
        label = str(_("By {what}", what=notation().label(callee.inputs[form.shorthand])))
    elif form.shorthand and form.catalogue:
        label = str(_("{form}, from the catalogue", form=callee.title))
    return {
        "label": label,
        "shape": form_name(callee, declared, form.tag, notation()) if form.tag else "",
        "tag": form.tag,
        "shorthand": form.shorthand,
        "fields": fields(code, callee, open_inputs(callee, form), in_job),
    }


def _default(code: DesignCode, clause: Clause, declared: Declaration, rule: Rule | None) -> str:
    """What holds if the field is left empty, where that can be said in a word."""
    if isinstance(rule, Expression) and isinstance(name := rule.formula.tree, Name):
        if (other := clause.inputs.get(str(name.path[0]))) and len(name.path) == 1:
            symbol = notation().symbol(other)
            return "= " + (symbol.text if isinstance(symbol, Words) else plain(symbol))
        return ""
    if isinstance(rule, Constant):
        number = isinstance(rule.value, float)
        return str(rule.value) if number else plain(RulePrinter(code, clause, notation()).outcome(declared, rule))
    return ""
