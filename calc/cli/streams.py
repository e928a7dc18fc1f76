"""The standard streams, which may be closed or full."""

import errno
import io
import os
import sys
from contextlib import suppress
from typing import TextIO


def prepare() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")


def opened(stream: TextIO | None) -> TextIO:
    """Python gives a closed stream as None."""
    if stream is None:
        raise OSError(errno.EBADF, os.strerror(errno.EBADF))
    return stream


def hush_clean_up() -> None:
    """After a file has failed, a library may fail on it again as it tidies up. That is no news."""
    sys.unraisablehook = lambda _: None


def give_up(stream: TextIO | None) -> None:
    """Otherwise Python would try again as it exits, and report that."""
    with suppress(OSError, ValueError):
        os.dup2(os.open(os.devnull, os.O_WRONLY), opened(stream).fileno())


def tell(text: str) -> None:
    """To standard error. If that fails too, only the exit status is left."""
    try:
        if sys.stderr:
            print(text, file=sys.stderr, flush=True)
    except OSError:
        give_up(sys.stderr)
