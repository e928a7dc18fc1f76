"""The command's files, and the standard streams, which may be closed or full."""

import errno
import os
import shutil
import stat
import sys
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import TextIO

from calc.core.declaration import Declaration
from calc.core.resolve.fields import Rows
from calc.schedule.table import MOST_BYTES, FileError, check_bytes, system_error


def opened(stream: TextIO | None) -> TextIO:
    """Python gives a closed stream as None."""
    if stream is None:
        raise OSError(errno.EBADF, os.strerror(errno.EBADF))
    return stream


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


def read_file(name: str) -> bytes:
    """A file, or standard input for "-". It stops as soon as the limit is passed."""
    try:
        if name == "-":
            data = opened(sys.stdin).buffer.read(MOST_BYTES + 1)
        else:
            with Path(name).open("rb") as file:
                data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise system_error("unreadable", error, path=name) from None
    check_bytes(len(data))
    return data


def lists_in_files(calculator: Declaration, inputs: Mapping[str, str]) -> dict[str, str]:
    """The inputs that are lists, and are given as the name of a file."""
    return {
        name: typed
        for name, typed in inputs.items()
        if isinstance(calculator.fields.get(name), Rows)
        if typed == "-" or typed.lower().endswith((".csv", ".tsv", ".txt"))
    }


def is_same_file(one: str, other: str) -> bool:
    """By any name or link. A name that does not exist yet is compared as a path."""
    try:
        first, second = (os.fstat(0) if name == "-" else Path(name).stat() for name in (one, other))
    except OSError:
        return os.path.realpath(one) == os.path.realpath(other)
    return os.path.samestat(first, second) and stat.S_ISREG(first.st_mode)


def check_apart(written: Iterable[str], others: Iterable[str]) -> None:
    """No file that is written may be one that is read, or another that is written."""
    kept = list(filter(None, others))
    for name in filter(None, written):
        if any(is_same_file(name, other) for other in kept):
            raise FileError("would_destroy", path=name, lost="")
        kept.append(name)


def _write(path: Path, chunks: Iterable[bytes]) -> None:
    with path.open("wb", buffering=2**18) as file:
        file.writelines(chunks)


def write_file(name: str, chunks: Iterable[bytes]) -> None:
    """Replace a file only by a complete one."""
    path = Path(name)
    try:
        if path.exists() and not path.is_file():  # a pipe or a device
            _write(path, chunks)
            return
        path = path.resolve()
        draft = path.with_name(f".{path.name}.{os.getpid()}")
        try:
            _write(draft, chunks)
            if path.exists():
                shutil.copymode(path, draft)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise system_error("unwritable", error, path=name) from None
