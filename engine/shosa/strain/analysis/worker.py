"""The process that holds the solver, which may crash or hang. It answers `model.json` in its folder."""

from __future__ import annotations

import json
import os
import sys
import threading
import time
from dataclasses import asdict, replace
from importlib import import_module
from pathlib import Path

from shosa.strain.analysis.fibres import analyse_fibres
from shosa.strain.analysis.model import NO_SOLVER, QUESTION, RESPONSE, Model
from shosa.strain.analysis.shells import analyse_shells


def _end_with_parent() -> None:
    """The parent holds the other end of standard input, so this returns even if the parent is killed."""
    os.read(0, 1)
    os._exit(1)


def main() -> None:
    model = Model(**json.loads(Path(QUESTION).read_bytes()))
    try:
        ops = import_module("opensees.openseespy")
        ops.wipe()
    except Exception as caught:
        print(f"{type(caught).__name__}: {caught}", file=sys.stderr)
        sys.exit(NO_SOLVER)
    # Only now: on Windows, a library that is loading waits for a read of standard input to end.
    threading.Thread(target=_end_with_parent, daemon=True).start()
    response = (analyse_fibres if model.kind == "fibre" else analyse_shells)(ops, model)
    answer = json.dumps(asdict(replace(response, seconds=time.process_time())), allow_nan=False)
    Path(RESPONSE).write_text(answer, encoding="ascii")


if __name__ == "__main__":
    main()
