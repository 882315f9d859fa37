"""The `steelrules` command."""

import gc
import io
import sys


def main() -> None:
    # Starting up makes many objects and no garbage, so collecting often would only slow it.
    gc.set_threshold(500_000)
    from rules_core.cli.app import app

    for stream in (sys.stdout, sys.stderr):
        # A file or a pipe gets UTF-8 whatever the locale, since formulas need √ and ≤.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding=None if stream.isatty() else "utf-8", errors="replace")
    try:
        app(prog_name="steelrules")
    finally:
        gc.freeze()
