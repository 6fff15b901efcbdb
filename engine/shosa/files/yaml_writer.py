"""Writes YAML that `parse_yaml` reads back to the same data."""

from __future__ import annotations

from collections.abc import Mapping
from functools import partial

import yaml

from shosa.files.yaml_reader import plain_value

WIDTH = 116


class _Dumper(yaml.SafeDumper):
    def ignore_aliases(self, data: object) -> bool:
        return True

    def resolve(self, kind: type[yaml.Node], value: str, implicit: tuple[bool, bool]) -> str:
        """Whether text needs quotes is decided by our reader's rules, not by PyYAML's."""
        if kind is yaml.ScalarNode:
            return f"tag:yaml.org,2002:{'str' if not implicit[0] or isinstance(plain_value(value), str) else 'float'}"
        return self.DEFAULT_SEQUENCE_TAG if kind is yaml.SequenceNode else self.DEFAULT_MAPPING_TAG


def _represent(dumper: _Dumper, data: object) -> yaml.Node:
    if isinstance(data, Mapping):
        return dumper.represent_dict({str(key): item for key, item in data.items()})
    if isinstance(data, list | tuple):
        return dumper.represent_list(data)
    if isinstance(data, str):
        return dumper.represent_str(str(data))
    # Numbers keep their spelling. All that is not text is written bare, so one tag serves.
    spelt = "null" if data is None else str(data).lower() if isinstance(data, bool) else str(data)
    return dumper.represent_scalar("tag:yaml.org,2002:float", spelt)


_Dumper.yaml_representers = {}
_Dumper.add_multi_representer(object, _represent)


def dump_yaml(data: object, one_line: bool = False) -> str:
    dump = partial(yaml.dump, Dumper=_Dumper, allow_unicode=True, sort_keys=False)
    if one_line:
        return str(dump([data], default_flow_style=True, width=1_000_000)).strip()[1:-1]
    return str(dump(data, default_flow_style=None, width=WIDTH))
