"""The questions in an answer, open or answered, with the figure that each choice would give."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from html import escape

from calc.core.check.result import Outcome
from calc.core.errors import InputError
from calc.core.explore.answers import outcomes_of
from calc.core.explore.trials import Trials
from calc.core.links import query
from calc.core.numbers import localise
from calc.core.present.result import Result
from calc.core.resolve.fields import Choice, Number, unit_for
from calc.core.resolve.questions import Answer, Question
from calc.core.texts import Words, with_unit
from calc.views.html import MARKS
from calc.web import buttons, card, on_demand

Outcomes = Mapping[str, Outcome]
_MOST_FIGURES = 2
_LONGEST_ROW = 56  # signs; choices with more stand one below the other


def asked_of(result: Result, shared: Collection[str] = ()) -> Iterator[tuple[Question, Outcomes]]:
    """Those that change a result, always in one order. The `shared` are a project's to answer."""
    of_site = result.site.calculator.questions if result.site else ()
    for name in (each for each in (*of_site, *result.calculator.questions) if each not in shared):
        if name in result.outcomes:
            yield result.resolved.questions[name], result.outcomes[name]
        elif name in result.resolved.given:
            yield from _reopened(result, name)


def _reopened(result: Result, name: str) -> Iterator[tuple[Question, Outcomes]]:
    """One that was answered by a choice, as it would be asked without that."""
    answers_of, value = result.calculator.questions.get(name), result.resolved.values[name]
    offered = (each for each in answers_of(result.job) if each.is_offered) if answers_of else ()
    if answers_of and all(each.inputs.get(name) != value for each in offered):
        return
    rest = {key: result.resolved.values[key] for key in result.resolved.given if key != name}
    try:
        resolved = on_demand.find(result.calculator.name).resolve(rest)
    except InputError:  # It is needed, and so no question.
        return
    question = resolved.questions.get(name)
    if question and (taken := _taken(question, result)):
        # With no other question open, and no remark of a project's, the result is that answer's.
        is_plain = len(resolved.questions) == 1 and result.status == "ok"
        known = {taken.key: result.but(**dict.fromkeys(result.calculator.suggestions))}
        if found := outcomes_of(Trials(resolved), question, known if is_plain else {}):
            yield question, found


def _taken(question: Question, result: Result) -> Answer | None:
    if question.name in result.assumed:
        return result.assumed[question.name]
    given = result.resolved.values[question.name]
    return next((a for a in question.answers if a.inputs.get(question.name) == given), None)


def as_html(result: Result, words: Words, shared: Collection[str] = ()) -> str:
    html = "".join(_question(*each, result, words) for each in asked_of(result, shared))
    for each in result.asked:
        if each.name in shared:
            assumed = words.pair(words("kind.assumed"), each.assumed(words.lang))
            text = f"{each.text(words.lang)} ({assumed}) {words('form.answer_in_project')}"
            html += f'<p class="wb-question">{escape(text)}</p>'
    return html


def _question(question: Question, outcomes: Outcomes, result: Result, words: Words) -> str:
    name, own = question.name, question.words(words.lang)
    answers = [each for each in question.answers if outcomes[each.key].status != "error"]
    possible = [outcomes[each.key] for each in answers]
    names, is_deciding = _differing(name, possible, result), len({o.status for o in possible}) > 1
    labels = {each.key: _label(question, each, own) for each in answers}
    cells, taken, assumed = "", _taken(question, result), f" <i>{words('kind.assumed')}</i>"
    for answer, outcome in zip(answers, possible, strict=True):
        inputs = {n: result.job.fields[n].written(v) for n, v in answer.inputs.items()}
        is_assumed = answer is taken and name in result.assumed
        mark = MARKS[outcome.status] if is_deciding else ""
        state = f' aria-description="{escape(words(f"status.{outcome.status}"))}"' if mark else ""
        change = f'data-change="{escape(query((inputs or {name: ""}).items()))}"'
        action = change if answer.is_offered else f'data-enter="{name}"'
        cells += (
            f'<button type="button" {action} '
            f'aria-pressed="{str(answer is taken and not is_assumed).lower()}"{state}'
            f"{' data-assumed' if is_assumed else ''}>{_picture(name, answer, result)}"
            f"<span>{escape(labels[answer.key])}{assumed if is_assumed else ''}</span> "
            f'<small data-mark="{mark}">{escape(_figures(outcome, names, result, words))}</small>'
            "</button> "
        )
    if isinstance(result.job.fields[name], Number):
        cells += buttons.button(words("form.enter"), "enter", name, "wb-enter")
    kind = "wb-stacked" if len("".join(labels.values())) > _LONGEST_ROW else "wb-abreast"
    return (
        f'<fieldset class="wb-question" data-question="{name}">'
        f'<legend>{escape(question.text(words.lang))}</legend><div class="{kind}">{cells}</div>'
        "</fieldset>"
    )


def _label(question: Question, answer: Answer, words: Words) -> str:
    """The text `brief.<name>.<key>` may show the value that the answer sets."""
    key = f"brief.{question.name}.{answer.key}"
    if key not in words:
        return question.label(answer.key, words.lang)
    return words(key, value=answer.inputs.get(question.name, ""))


def _picture(name: str, answer: Answer, result: Result) -> str:
    items = (each.calculator.fields.get(name) for each in result.chain())
    picture = next((i.picture for i in items if isinstance(i, Choice) and i.picture), None)
    return f'<span aria-hidden="true">{picture(answer.key)}</span>' if picture else ""


def _differing(asked: str, outcomes: Sequence[Outcome], result: Result) -> list[str]:
    """The card's own figures or, if those are the same for all, the next that is not."""
    calculator = result.calculator
    names = [n for n in calculator.figures if len({each.results[n] for each in outcomes}) > 1]
    shown = [name for name in card.amounts(result) if name in names]
    if asked in names and not shown:  # That only the answer itself differs says nothing.
        return card.amounts(result)[:1]
    others = [name for name in (*calculator.main, *calculator.demands, *names) if name in names]
    return shown[:_MOST_FIGURES] or others[:1]


def _figures(outcome: Outcome, names: Sequence[str], result: Result, words: Words) -> str:
    def shown(name: str) -> str:
        output = result.declared(name)
        number = localise(output.rounded(outcome.results[name]), words.lang)
        return with_unit(number, unit_for(output.unit, vars(result.job)))

    return " · ".join(shown(name) for name in names if outcome.results[name] is not None)
