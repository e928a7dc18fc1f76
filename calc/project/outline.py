"""What a project's page and its documents both say of the whole: its verdict, and its plans."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress

from calc.core.calculator import AnyCalculator
from calc.core.declaration import Placed
from calc.core.errors import InputError
from calc.core.paths import runs
from calc.core.texts import Words
from calc.project.building import site_and_building
from calc.project.contents import Contents
from calc.project.entries import wall_of
from calc.project.positions import Position
from calc.schedule.table import in_brief
from calc.views import sections
from calc.views.citing import inputs_in_words
from calc.views.document import Clause, Figures, Part, Section, Value, Verdict, bulleted
from calc.views.verdicts import Tally

# The worst first: it is the whole project's.
VERDICTS = ("fails", "error", "outside-scope", "open", "computed", "passes")


def verdict(project: Contents, positions: Sequence[Position], words: Words) -> Verdict:
    """A project passes only if each of its positions does, and says which parts that is for."""
    counts, site = Counter(each.verdict for each in positions), project.site
    present = {*counts, *(["error"] if site and site.cause else [])}
    worst = next((each for each in VERDICTS if each in present), "computed")
    tally = Tally(words)
    for each in (site, *positions):
        if each and each.result:
            tally.add(each.result)
    lead = "partly" if worst == "passes" and not tally.is_whole else worst
    clauses = [Clause(worst, words(f"project.{lead}" if present else "project.empty"))]
    figures = [
        Value(words(f"count.{each}"), str(counts[each])) for each in VERDICTS if counts[each]
    ]
    clauses += [*tally.parts(), *tally.caveats()]
    if departing := [each.id for each in positions if each.own and each.result]:
        clauses.append(Clause("own", words("project.own", ids=in_brief(departing))))
    return Verdict(worst, clauses, figures, tally.is_whole)


def changes(project: Contents, words: Words) -> Section:
    return bulleted("changes", words("project.changed"), [c.text(words) for c in project.changes])


def named(positions: Sequence[Position]) -> str:
    """Three or more that follow one another in the project are named by their first and last."""
    names = []
    for following in runs(positions, lambda each: each.number):
        run = [each.id for each in following]
        names += [f"{run[0]}\u00a0… {run[-1]}"] if len(run) > 2 else run
    return ", ".join(names)


def gathered(
    positions: Sequence[Position], texts: Callable[[Position], Iterable[str]]
) -> list[str]:
    """Each sentence once. Those of the same positions stand together, and name them unless they
    are all of these."""
    holding, together = defaultdict[str, list[Position]](list), defaultdict[str, list[str]](list)
    for each in positions:
        for text in dict.fromkeys(texts(each)):
            holding[text].append(each)
    for text, some in holding.items():
        together["" if len(some) == len(positions) else f"{named(some)} – "].append(text)
    return [names + " ".join(sentences) for names, sentences in together.items()]


def conditions(positions: Sequence[Position], lang: str) -> list[str]:
    return gathered(positions, lambda p: (n.text for n in p.calculated.notes_in(lang, "condition")))


def governing(position: Position, lang: str) -> list[Value]:
    """The main results, and of the utilisations only the highest."""
    if (result := position.result) is None:
        return []
    names = [name for name in result.main if not name.endswith("utilisation")]
    names += filter(None, [position.utilisation])
    return [sections.figure(result, name, lang) for name in names]


def _by_calculator(positions: Sequence[Position]) -> dict[AnyCalculator, list[Placed]]:
    found: dict[AnyCalculator, list[Placed]] = {}
    for each in positions:
        if each.calculator and each.result:
            placed = Placed(each.number, each.id, wall_of(each.entry), each.result)
            found.setdefault(each.calculator, []).append(placed)
    return found


def plans(positions: Sequence[Position], lang: str) -> list[Part]:
    """What overlaps, and then the drawings."""
    groups = _by_calculator(positions).items()
    drawn = [f for each, placed in groups for f in each.draw_together(placed, each.words(lang))]
    return [bulleted("warnings", "", clashes(positions, lang)), Figures(drawn)]


def to_install(positions: Sequence[Position]) -> list[Position]:
    return [p for p in positions if p.quantity and p.calculator and p.calculator.for_installer]


def setting_out(positions: Sequence[Position], words: Words) -> list[Section]:
    """Each plan names the positions that are on none, since they were refused."""
    built = to_install(positions)
    sheets: list[Section] = []
    for calculator, placed in _by_calculator(built).items():
        refused = in_brief(p.id for p in built if p.cause and p.calculator is calculator)
        warnings = [words("project.not_drawn", ids=refused)] if refused else []
        drawn = sections.plans(placed, words.lang)
        sheets += (sections.on_its_own_sheet(plan, *warnings) for plan in drawn)
    return sheets


def clashes(positions: Sequence[Position], lang: str) -> list[str]:
    groups = _by_calculator(positions).items()
    return [text for each, placed in groups for text in each.clashes(placed, each.words(lang))]


def building(project: Contents, lang: str) -> list[str]:
    """Its measures in one line, if it has any that can be read."""
    with suppress(InputError):
        if text := inputs_in_words(site_and_building.run(project.building), lang):
            return [text]
    return []
