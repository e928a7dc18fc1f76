"""The command's flags and help, from the calculators' declarations."""

import re
import shlex
from argparse import ArgumentParser, Namespace
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import Any, NoReturn

from calc.catalogue import CALCULATORS
from calc.core.calculator import AnyCalculator
from calc.core.errors import InputError
from calc.core.paths import column_text, flag, parse_path
from calc.core.resolve.fields import Field, Flag, Rows
from calc.core.texts import CORE_TEXTS, LANGUAGES, Texts, Words
from calc.core.version import VERSION

TEXTS = Texts(__package__, CORE_TEXTS)

# The flags that are not inputs, with what each takes. Their help is the text `flag.<name>`.
HEADING = {"site": "URL", **dict.fromkeys(("project", "position", "author", "checker"), "TEXT")}
_REPORT = {"html": "FILE", **HEADING}
FLAGS = {
    "calculate": {"json": "", "svg": "FILE", **_REPORT},
    "schedule": {
        "json": "",
        "output": "FILE",
        "sheet": "NAME",
        "column": "HEADER=INPUT",
        "accept_reading": "",
        **_REPORT,
    },
    "template": {"output": "FILE"},
    "project": {
        "json": "",
        "html": "FILE",
        "full": "",
        **dict.fromkeys(("xlsx", "tender", "gaeb", "pricing", "points", "save"), "FILE"),
        "site": "URL",
    },
}
# What Python makes of an argument's bytes that are no text. A file's name may have them.
_UNDECODED = re.compile("[\ud800-\udfff]")
# argparse's complaints, by the text `parser.<key>` that replaces each. Any other stays.
_COMPLAINTS = {
    "choice": r"argument (?P<name>\S+): invalid choice: (?P<typed>.*) \(choose from (?P<all>.*)\)",
    "value": r"argument (?P<name>\S+): expected one argument",
    "required": r"the following arguments are required: (?P<name>.*)",
}


class Parser(ArgumentParser):
    """argparse, with its own words in the reader's language."""

    def __init__(self, *, words: Words, **options: Any) -> None:
        super().__init__(add_help=False, allow_abbrev=False, **options)
        self._words = words
        general = self.general = self.add_argument_group(words("heading.general"))
        general.add_argument("-h", "--help", action="help", help=words("flag.help"))
        general.add_argument("--lang", type=str.lower, choices=LANGUAGES, help=words("flag.lang"))

    def print_help(self, file: Any = None) -> None:
        """argparse would hide that the output failed."""
        text = self.format_help().replace("usage:", self._words("parser.usage"), 1)
        print(text, end="", file=file)

    def error(self, message: str) -> NoReturn:
        for key, pattern in _COMPLAINTS.items():
            if found := re.fullmatch(pattern, message):
                message = self._words(f"parser.{key}", **found.groupdict())
        self.exit(2, f"windbook: {message}\n{self._words('parser.help', command=self.prog)}\n")


def example_command(calculator: AnyCalculator) -> str:
    values = calculator.reader.read(calculator.example).values
    texts = {name: calculator.fields[name].written(values[name]) for name in calculator.example}
    flags = (f"{flag(name)} {shlex.quote(text)}" for name, text in texts.items())
    return f"windbook {calculator.name} {' '.join(flags)}"


def language(argv: Sequence[str]) -> str:
    """The language is needed before parsing, for the help and for errors."""
    words = [part.lower() for argument in argv for part in argument.split("=", 1)]
    chosen = [value for name, value in pairwise(words) if name == "--lang"]
    return chosen[-1] if chosen and chosen[-1] in LANGUAGES else "en"


def describe(item: Field, words: Words, within: str = "") -> str:
    """An input's label, range, help and default. A column is `within` a list."""
    name, column = (within, item.name) if within else (item.name, "")
    label = column_text("name", name, column, words)
    parts = [words.pair(label, item.allowed({}, words)) + "."]
    parts.append(column_text("help", name, column, words))
    if item.preset is not None:
        parts.append(words("form.default", value=item.written(item.preset)) + ".")
    if isinstance(item, Rows):
        key = "rows.records" if item.record else "rows.numbers"
        first = next(iter(item.columns)).replace("_", "-")
        parts.append(Words(TEXTS, words.lang)(key, flag=flag(name), column=first))
    return " ".join(filter(None, parts))


def _help(item: Field, words: Words) -> str:
    columns = item.columns.values() if isinstance(item, Rows) and item.record else []
    parts = [describe(item, words), *(describe(each, words, item.name) for each in columns)]
    return " ".join(parts).replace("%", "%%")


def _parser(group: Any, name: str, summary: str, words: Words) -> Parser:
    parser: Parser = group.add_parser(name, words=words, help=summary, description=summary)
    return parser


def _add_flags(parser: Parser, command: str, words: Words) -> None:
    options = parser.add_argument_group(words("heading.output"))
    if command in ("schedule", "project"):
        about = words("flag.file" if command == "schedule" else "flag.project_file")
        options.add_argument("file", metavar="FILE", help=about)
    for name, takes in FLAGS[command].items():
        kind: Any = {"metavar": takes, "default": ""} if takes else {"action": "store_true"}
        if name == "column":
            kind |= {"action": "append", "default": []}
        options.add_argument(flag(name), help=words(f"flag.{name}"), **kind)


def _add_calculator(group: Any, calculator: AnyCalculator, command: str, words: Words) -> None:
    own = calculator.words(words.lang)
    parser = _parser(group, calculator.name, own("summary"), words)
    if command == "calculate":
        parser.epilog = words("heading.example", command=example_command(calculator))
    parser.set_defaults(calculator=calculator.name)
    _add_flags(parser, command, words)
    if command != "template":
        inputs = parser.add_argument_group(words(f"heading.{command}_inputs"))
        for name, item in calculator.fields.items():
            text = _help(item, own)
            alone: dict[str, Any] = {"nargs": "?", "const": "true"} if type(item) is Flag else {}
            inputs.add_argument(
                flag(name), dest=f"input {name}", action="append", metavar="X", help=text, **alone
            )


def build_parser(lang: str) -> Parser:
    words = Words(TEXTS, lang)
    parser = Parser(words=words, prog="windbook", description=words("about"))
    parser.general.add_argument(
        "--version", action="version", version=VERSION, help=words("flag.version")
    )
    commands = parser.add_subparsers(
        dest="command", required=True, title=words("heading.commands"), metavar="COMMAND"
    )
    groups = {"calculate": commands}
    for command in ("schedule", "template"):
        groups[command] = _parser(
            commands, command, words(f"command.{command}"), words
        ).add_subparsers(required=True, title=words("heading.calculators"), metavar="CALCULATOR")
    _add_flags(_parser(commands, "project", words("command.project"), words), "project", words)
    for command, group in groups.items():
        for calculator in CALCULATORS.values():
            _add_calculator(group, calculator, command, words)
    return parser


def _join_values(argv: Sequence[str]) -> list[str]:
    """argparse would take `-1,2` for a flag, and would part a cell's flag from its value."""
    joined: list[str] = []
    for argument in argv:
        last = joined[-1] if joined and joined[-1][:2] == "--" and "=" not in joined[-1] else ""
        negative = argument[:1] == "-" and argument not in ("-", "-h")
        if last and argument[:2] != "--" and (negative or "." in last):
            joined[-1] += f"={argument}"
        else:
            joined.append(argument)
    return joined


def parse(argv: Sequence[str], lang: str) -> tuple[Namespace, dict[str, str]]:
    """The options, and the inputs as typed. The calculator refuses an unknown flag."""
    parser = build_parser(lang)
    arguments = _join_values(argv)
    # argparse would take an unknown flag whose value has a space for a file's name.
    cells = [each for each in arguments if re.match(r"--[\w-]+\.\d", each)]
    options, extra = parser.parse_known_args([each for each in arguments if each not in cells])
    options.lang = lang
    for name in (*HEADING, "sheet"):
        if _UNDECODED.search(getattr(options, name, "")):
            parser.error(Words(TEXTS, lang)("undecoded", name=flag(name)))
    if options.command == "project":
        if cells + extra:
            parser.error(Words(TEXTS, lang)("unexpected", argument=(cells + extra)[0]))
        return options, {}
    pairs = [
        (key.removeprefix("input "), value)
        for key, values in vars(options).items()
        if key.startswith("input ")
        for value in values or ()
    ]
    calculator, inputs = CALCULATORS[options.calculator], {}
    for name, value in [*pairs, *_undeclared(cells + extra, parser, options)]:
        if name in inputs or not value.strip():
            code = "repeated" if name in inputs else "missing"
            raise InputError(name, code).worded_by(calculator.texts, calculator.name)
        inputs[name] = value
    return options, inputs


def _undeclared(extra: list[str], parser: Parser, options: Namespace) -> Iterator[tuple[str, str]]:
    """The flags that name cells, and then the first unknown one, for the calculator to refuse."""
    while extra:
        argument = extra.pop(0)
        name, has_value, value = argument.lstrip("-").partition("=")
        name = name.replace("-", "_")
        is_flag = argument.startswith("--") and options.command != "template"
        if not is_flag or name in CALCULATORS[options.calculator].fields:
            parser.error(Words(TEXTS, options.lang)("unexpected", argument=argument))
        if not parse_path(name).row:
            yield name, "?"
            return
        yield name, value if has_value else ""
