"""The command's files."""

import os
import shutil
import sys
from collections.abc import Mapping
from pathlib import Path

from calc.core.declaration import Declaration
from calc.core.fields import Rows
from calc.schedule.delimited import as_text
from calc.schedule.run import check_bytes
from calc.schedule.table import MOST_BYTES, system_error


def read_file(name: str) -> bytes:
    """A file, or standard input for "-". It stops as soon as the limit is passed."""
    try:
        if name == "-":
            data = sys.stdin.buffer.read(MOST_BYTES + 1)
        else:
            with Path(name).open("rb") as file:
                data = file.read(MOST_BYTES + 1)
    except OSError as error:
        raise system_error("unreadable", error, path=name) from None
    check_bytes(len(data))
    return data


def with_lists_read(calculator: Declaration, inputs: Mapping[str, str]) -> dict[str, str]:
    """The inputs, with the file's text in place of each list that is given as a file's name."""
    return {
        name: as_text(read_file(typed))
        if isinstance(calculator.fields.get(name), Rows) and _names_a_file(typed)
        else typed
        for name, typed in inputs.items()
    }


def _names_a_file(typed: str) -> bool:
    return typed == "-" or typed.lower().endswith((".csv", ".tsv", ".txt"))


def write_file(name: str, data: bytes) -> None:
    """Replace a file only by a complete one."""
    path = Path(name)
    try:
        if path.exists() and not path.is_file():  # a pipe or a device
            path.write_bytes(data)
            return
        path = path.resolve()
        draft = path.with_name(f".{path.name}.{os.getpid()}")
        try:
            draft.write_bytes(data)
            if path.exists():
                shutil.copymode(path, draft)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise system_error("unwritable", error, path=name) from None
