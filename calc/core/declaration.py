"""What a calculator says about itself. A result and its views know it only as this."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import KW_ONLY, dataclass, field
from typing import Any, NamedTuple, Protocol

from calc.core.check.items import Item, Work
from calc.core.check.outputs import Output, OutputRows
from calc.core.errors import InputError
from calc.core.resolve.fields import Field, Inputs, Lookup, Origin
from calc.core.resolve.questions import Answers
from calc.core.texts import LANGUAGES, Texts, Words


class Sizes(NamedTuple):
    """Two inputs that a list may give in one cell: `120 x 150` or, if it can be round, `Ø 120`."""

    first: str
    second: str
    angular: Mapping[str, object] = {}  # what else each way of writing it sets
    round: Mapping[str, object] = {}


class FromProject(NamedTuple):
    """What a calculator takes from a project, beside the site if it has that group of inputs."""

    building: Mapping[str, str] = {}  # by input: the measure of the building that it is
    code: str = ""  # the wind code whose inputs of the same name it takes
    beside_wind: Sequence[str] = ()  # of those, what is no wind of its own, and so stays its own
    country: str = ""  # its input for the site's country
    site: Sequence[str] = ()  # the only inputs of the site that it takes, if it needs no wind
    snow: str = ""  # its input for the project's snow, which its requirement then states too
    snow_with: str = ""  # the input without which it has no use for that
    of_wall: str = ""  # a list that is its wall's, and that all positions on that wall share


class Placed(NamedTuple):
    """A calculated position of a project, to be drawn or compared with others."""

    number: int  # its index in the project
    id: str
    wall: str
    result: Any


class Placing(NamedTuple):
    """For a job whose pieces lie on a building's plan."""

    count: Callable[[Any], int] = lambda job: 0  # how many have a place
    # The inputs that place one more, of so many that are left.
    next: Callable[[Any, int], Mapping[str, float | None]] | None = None


class Specifying(NamedTuple):
    """How a project's documents speak of a job."""

    kind: Callable[[Any], str] = lambda job: ""  # like jobs share one; its text is `thing.<kind>`
    size: Callable[[Any, Words], str] = lambda job, words: ""
    # From the job and its result. A job without any is a preliminary remark of a tender.
    works: Callable[[Any, Any, Words], Iterable[Work]] = lambda *_: ()


class OnPage(NamedTuple):
    """What a calculator's page has beyond its inputs and results."""

    says: Callable[[Any, Words], Iterable[str]] = lambda result, words: ()  # what to do, in lines
    # For each part that is not checked: the next input that its check needs.
    wants: Callable[[Any], Mapping[str, str]] = lambda job: {}
    # From the inputs of a calculator on another tab, as a link has them: the same job here.
    adopts: Callable[[dict[str, str]], dict[str, str]] = lambda inputs: inputs
    own_folds: Sequence[str] = ()  # groups of inputs that are never folded away with the others
    # By input: what the answer rests on, though that field is folded away.
    premises: Callable[[Any, Words], Mapping[str, str]] = lambda result, words: {}
    # A small table under the figures: its head, and then its rows, each led by its label.
    compares: Callable[[Any, Words], Sequence[Sequence[str]]] = lambda result, words: ()
    asks: Mapping[str, str] = {}  # by a note's code: the number whose field stands under it


class Figure(Protocol):
    """A drawing, such as a `Drawing` or a `Chart` of `calc.views`."""

    title: str
    width: float
    height: float
    is_extra: bool

    def svg(self, placement: str = "") -> str: ...

    def figure(self) -> str: ...


class ForInstaller(NamedTuple):
    """What someone who builds the job takes to the site."""

    # Of one position or of several: setting-out plans, each of which fills a sheet of A4.
    plans: Callable[[Sequence[Placed], Words], Sequence[Figure]]
    order: Callable[[Any, Words], Iterable[str]] | None = None  # its items, in lines
    # The rows of a file of fixing points, by their heads.
    points: Callable[[Any, Words], Iterable[Mapping[str, object]]] | None = None


@dataclass(eq=False, repr=False)
class Declaration:
    name: str
    inputs: type[Inputs]
    outputs: Mapping[str, Output]
    compute: Callable[[Any, Any], Any]  # the check: from a job and a `Sheet`, its results
    _: KW_ONLY
    texts: Texts
    draw: Callable[[Any, Any, Words], Sequence[Figure]]
    example: Mapping[str, Any]
    # The results that stay in view. The last that a schedule's rows have picks its governing row.
    main: Sequence[str]
    questions: Mapping[str, Answers] = field(default_factory=dict)  # by input
    conditions: Sequence[str] = ()  # the codes of the notes on what no input can show
    table: str = ""  # the site's page to fall back on while there is no live result
    items: Callable[[Any, Any], Iterable[Item]] = lambda job, result: ()
    sizes: Sizes | None = None
    further: Sequence[str] = ()  # inputs that only add results: a page shows the others meanwhile
    from_project: FromProject = field(default_factory=FromProject)
    on_page: OnPage = field(default_factory=OnPage)
    placing: Placing = field(default_factory=Placing)
    specifying: Specifying = field(default_factory=Specifying)
    for_installer: ForInstaller | None = None
    demands: Sequence[str] = ()  # the results that are requirements, if not the main ones
    # Chooses what a job has left to the calculator. It can ask for the runs with other inputs.
    choose: Callable[[Any, Callable[..., Iterable[Any]]], Mapping[str, Any]] = lambda job, runs: {}
    # From the governing result and an `Advice`: the results that are suggestions.
    advise: Callable[[Any, Any], Mapping[str, Any] | None] = lambda result, advice: None
    # Of a job on a guideline's basis: the inputs that make it the real job.
    real_job: Callable[[Any], Mapping[str, Any]] = lambda job: {}
    # Of several positions of a project: their drawings, and remarks on how they lie together.
    draw_together: Callable[[Sequence[Placed], Words], Sequence[Figure]] = lambda *_: ()
    clashes: Callable[[Sequence[Placed], Words], Iterable[str]] = lambda *_: ()

    def __post_init__(self) -> None:
        self.demands = self.demands or self.main
        self.fields: Mapping[str, Field] = self.inputs.fields
        self.origins = [item for item in self.fields.values() if isinstance(item, Origin)]
        self.lookups = [item for item in self.fields.values() if isinstance(item, Lookup)]
        # The results that are single values.
        self.figures = {n: o for n, o in self.outputs.items() if not isinstance(o, OutputRows)}
        lists = {n: o for n, o in self.outputs.items() if isinstance(o, OutputRows)}
        self.files = [name for name, each in lists.items() if each.is_a_file]
        self.covered = {each.covers for each in lists.values()}
        self.named_by = {name: each.named_by for name, each in lists.items() if each.named_by}
        self.suggestions = [name for name, each in self.outputs.items() if each.is_suggestion]
        self._words = {lang: Words(self.texts, lang, self.name) for lang in LANGUAGES}
        self.languages = list(self._words.values())

    def words(self, lang: str) -> Words:
        return self._words.get(lang) or Words(self.texts, lang, self.name)

    @contextmanager
    def wording_refusals(self) -> Iterator[None]:
        """An input that is refused meanwhile is worded by this calculator's texts."""
        try:
            yield
        except InputError as error:
            error.worded_by(self.texts, self.name)
            raise

    def run(self, raw: Mapping[str, object], marks: str | None = None, pieces: int = 1) -> Any:
        """Calculate from numbers, or from text as people type it, with these decimal `marks`.

        In a list or a project, the job stands for so many `pieces`.
        """
        raise NotImplementedError
