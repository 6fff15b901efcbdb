"""What mypy cannot see of a new kind of rule."""

from typing import get_args

import pytest

from shosa.edition.rules import KEYS, Each, Iterate, Rule
from shosa.files.schema import schema


def test_every_kind_of_rule_has_keys():
    assert {*KEYS, Each} == set(get_args(Rule))


@pytest.mark.parametrize("holder", ["step", "case", "rule"])
def test_the_clause_schema_takes_every_kind_of_rule(holder):
    # A bare rule, such as an argument or a default, is no step, and so cannot be iterated.
    wanted = {key for kind, keys in KEYS.items() if (holder, kind) != ("rule", Iterate) for key in keys}
    assert wanted - set(schema("clause")["definitions"][holder]["properties"]) == set()
