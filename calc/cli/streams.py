"""The standard streams, which may be closed, full, or in an old encoding."""

import io
import os
import sys
from contextlib import suppress
from typing import TextIO

from calc.views import legacy


def prepare() -> None:
    """Python sets a closed stream to None. Its stand-in fails when it is used, as a stream does."""
    for name, mode, opposite in (("stdin", "r", os.O_WRONLY), ("stdout", "w", os.O_RDONLY)):
        if getattr(sys, name) is None:
            setattr(sys, name, os.fdopen(os.open(os.devnull, opposite), mode))
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors=legacy.ERRORS)


def hush_clean_up() -> None:
    """After a file has failed, a library may fail on it again as it tidies up. That is no news."""
    sys.unraisablehook = lambda _: None


def give_up(stream: TextIO) -> None:
    """Otherwise Python would try again as it exits, and report that."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


def tell(text: str) -> None:
    """To standard error. If that fails too, only the exit status is left."""
    try:
        if sys.stderr:
            print(text, file=sys.stderr, flush=True)
    except OSError:
        give_up(sys.stderr)
