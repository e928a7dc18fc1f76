"""What a calculator says about itself. A result and its views know it only as this."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

from calc.core.fields import Field, Lookup, Origin
from calc.core.outputs import Output, OutputRows
from calc.core.sheet import Sheet
from calc.core.texts import LANGUAGES, Texts, Words


class Item(NamedTuple):
    """Material that a job needs. A schedule adds it up under the text `item.<code>`."""

    code: str
    variant: str
    amount: float
    unit: str


class Sizes(NamedTuple):
    """Two inputs that a list may give in one cell: `120 x 150` or, if it can be round, `Ø 120`."""

    first: str
    second: str
    angular: Mapping[str, object] = {}  # what else each way of writing it sets
    round: Mapping[str, object] = {}


class Siting(NamedTuple):
    """What a calculator takes from a project's site, beside a pressure for its `qp_from`."""

    height: str = ""  # its input for the job's height
    code: str = ""  # the wind code whose inputs of the same name it takes
    inputs: Sequence[str] = ()


class Figure(Protocol):
    """A drawing, such as a `Drawing` or a `Chart` of `calc.views`."""

    title: str
    height: float

    def svg(self, placement: str = "") -> str: ...

    def figure(self) -> str: ...


@dataclass(eq=False, repr=False)
class Declaration(ABC):
    name: str
    fields: Mapping[str, Field]
    outputs: Mapping[str, Output]
    compute: Callable[[Any, Sheet], Any]
    texts: Texts
    draw: Callable[[Any, Any, Words], Sequence[Figure]]
    example: Mapping[str, Any]
    main: Sequence[str]
    conditions: Sequence[str]
    table: str
    items: Callable[[Any, Any], Iterable[Item]]
    sizes: Sizes | None
    siting: Siting
    demands: Sequence[str]
    draw_together: Callable[[Mapping[str, Any], Words], Sequence[Figure]]

    def __post_init__(self) -> None:
        self.origins = [item for item in self.fields.values() if isinstance(item, Origin)]
        self.lookups = [item for item in self.fields.values() if isinstance(item, Lookup)]
        # The results that are single values.
        self.figures = {n: o for n, o in self.outputs.items() if not isinstance(o, OutputRows)}
        self._words = {lang: Words(self.texts, lang, self.name) for lang in LANGUAGES}
        self.languages = list(self._words.values())

    def words(self, lang: str) -> Words:
        return self._words.get(lang) or Words(self.texts, lang, self.name)

    @abstractmethod
    def run(self, raw: Mapping[str, object], marks: str | None = None) -> Any:
        """Calculate from numbers, or from text as people type it, with these decimal `marks`."""
