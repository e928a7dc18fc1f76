"""argparse, with its own words in the reader's language."""

import re
from argparse import ArgumentParser
from typing import Any, NoReturn

from calc.core.texts import LANGUAGES, Words

# Its complaints, by the text `parser.<key>` that replaces each. Any other stays as it is.
_COMPLAINTS = {
    "choice": r"argument (?P<name>\S+): invalid choice: (?P<typed>.*) \(choose from (?P<all>.*)\)",
    "value": r"argument (?P<name>\S+): expected one argument",
    "required": r"the following arguments are required: (?P<name>.*)",
}


class Parser(ArgumentParser):
    def __init__(self, *, words: Words, **options: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, **options)
        self._words = words
        general = self.add_argument_group(words("heading.general"))
        general.add_argument("-h", "--help", action="help", help=words("flag.help"))
        general.add_argument("--lang", type=str.lower, choices=LANGUAGES, help=words("flag.lang"))
        self.general = general

    def format_help(self) -> str:
        return super().format_help().replace("usage:", self._words("parser.usage"), 1)

    def print_help(self, file: Any = None) -> None:
        """argparse would hide that the output failed."""
        print(self.format_help(), end="", file=file)

    def error(self, message: str) -> NoReturn:
        for key, pattern in _COMPLAINTS.items():
            if found := re.fullmatch(pattern, message):
                message = self._words(f"parser.{key}", **found.groupdict())
        self.exit(2, f"windbook: {message}\n{self._words('parser.help', command=self.prog)}\n")
