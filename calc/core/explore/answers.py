"""A job with open questions has the figures of the worst answers, and passes only if all do."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import product

from calc.core.check.result import Checked, Outcome, check
from calc.core.explore.trials import Trials, passes
from calc.core.remarks import Remark
from calc.core.resolve.questions import Question
from calc.core.texts import beyond, phrase

_TOLERANCE = 1e-3  # A pressure that was retyped has only so many digits.
Runs = Sequence[Checked | None]


def answer(trials: Trials) -> Checked:
    """The governing result, with what each answer would give."""
    resolved, chosen = trials.resolved, trials.chosen()
    # If the worst answers are refused, so is the job, and running them again raises the cause.
    result: Checked = trials.governing() or check(resolved, trials.worst, **chosen)
    if not resolved.questions:
        return result.but(chosen=tuple(chosen))
    tried = {
        name: {each.key: trials.governing({name: each}) for each in question.answers}
        for name, question in resolved.questions.items()
    }
    runs = [
        *trials.extremes(),
        *(run for by_answer in tried.values() for run in by_answer.values()),
    ]
    if not any(map(passes, runs)):
        runs += _further_runs(trials)
    # An answer may also be needed before a part can be checked at all.
    is_settled = all(passes(run) and not _waiting(result, run) for run in runs)
    failures = _failures_at_best(trials)
    is_undecided = any(map(passes, runs)) and not (is_settled or failures)

    outcomes = {name: outcomes_of(trials, each) for name, each in resolved.questions.items()}
    asked = [each for each in resolved.questions.values() if outcomes[each.name]]
    asked.sort(key=lambda each: not _differ(map(_verdict, tried[each.name].values())))
    in_doubt = result.parts if is_undecided else ()
    met = {p: [run is not None and run.status_of(p) == "ok" for run in runs] for p in in_doubt}
    unanswered = (_remark(each, result, is_undecided) for each in asked)
    return result.but(
        chosen=tuple(chosen),
        asked=tuple(asked),
        outcomes={each.name: outcomes[each.name] for each in asked},
        is_undecided=is_undecided,
        open_parts=frozenset(part for part in met if _differ(met[part])),
        failing_at_best=frozenset(failures),
        remarks=(*result.remarks, *failures.values(), *unanswered),
    )


def outcomes_of(
    trials: Trials, question: Question, known: Mapping[str, Checked] = {}
) -> dict[str, Outcome]:
    """What each answer gives, with the other questions at their worst. Empty, if all the same.

    The results of some answers may be `known`.
    """
    runs = {
        a.key: known.get(a.key) or trials.governing({question.name: a}) for a in question.answers
    }
    if len(trials.resolved.questions) > 1:
        _, mildest = trials.extremes()
    else:
        mildest = runs[question.answers[0].key]
    outcomes = {key: _outcome(run, mildest) for key, run in runs.items()}
    return outcomes if _differ(outcomes.values()) else {}


def asks_less(result: Checked, other: Checked) -> bool:
    """In its pressure, or in anything that it asks of its parts."""

    def demands(each: Checked) -> list[float]:
        qp = each.origins["qp"].value("qp") if "qp" in each.origins else vars(each.job).get("qp")
        return [abs(value or 0) for value in (qp, *map(each.value, each.calculator.demands))]

    return any(
        a < b * (1 - _TOLERANCE) for a, b in zip(demands(result), demands(other), strict=True)
    )


def _further_runs(trials: Trials) -> Runs:
    """No single answer passes. Several together may, unless even the mildest are too much."""
    mildest = trials.governing(trials.mildest)
    # A guideline lists its own case last, so its first answers are not the mildest.
    is_too_much = mildest and mildest.status == "fails" and not mildest.real_job
    if passes(mildest) or is_too_much:
        return [mildest]
    questions = trials.resolved.questions
    every = product(*(each.answers for each in questions.values()))
    return [trials.governing(dict(zip(questions, each, strict=True))) for each in every]


def _waiting(run: Checked | None, other: Checked | None) -> list[str]:
    """The parts that this run leaves unchecked, and that a run with other answers checks."""
    return [part for part in other.checked if part not in run.checked] if run and other else []


def _failures_at_best(trials: Trials) -> dict[str, Remark]:
    """A part that waits for an answer need not wait if even the mildest is too much for it."""
    waiting = _waiting(*trials.extremes())
    best = trials.governing(trials.mildest) if waiting else None
    return {
        part: Remark(
            "fails",
            "fails_at_best",
            {"part": phrase(f"part.{part}"), "eta": beyond(best.checked[part], 1, 2)},
        )
        for part in waiting
        if best and best.status_of(part) == "fails"
    }


def _outcome(run: Checked | None, mildest: Checked | None) -> Outcome:
    if run is None:
        return Outcome("error")
    status = "open" if passes(run) and _waiting(run, mildest) else run.status
    return Outcome(status, {name: run.value(name) for name in run.calculator.figures})


def _verdict(run: Checked | None) -> object:
    return passes(run), len(run.checked) if run else 0


def _differ(values: Iterable[object]) -> bool:
    first, *others = values
    return any(each != first for each in others)


def _remark(question: Question, result: Checked, is_undecided: bool) -> Remark:
    return Remark(
        "question" if is_undecided else "info",
        "unanswered_in_print" if result.real_job else "unanswered",
        {"term": lambda w: question.term(w.lang), "assumed": lambda w: question.assumed(w.lang)},
    )
