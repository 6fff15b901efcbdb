"""Starts the program. Even a library that fails to load must not give Python's status of 1, which says NG."""

import gc
import sys
from typing import NoReturn

from shosa_app import CRASHED


def start() -> NoReturn:
    # Importing, and then a large job, make many small objects that all stay alive. Collecting only takes time.
    gc.set_threshold(500_000)
    try:
        from shosa_app.cli import main
    except Exception as caught:
        # In English, since the catalogue is among what did not load.
        print(f"Shosa could not start ({type(caught).__name__}: {caught}). Nothing was checked.", file=sys.stderr)
        sys.exit(CRASHED)
    main()


if __name__ == "__main__":
    start()
