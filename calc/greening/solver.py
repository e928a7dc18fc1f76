"""Solving a cable for its tensions. Only this is cached: suggestions and keys ask for the same."""

from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from calc.greening import facade_model as facade
from calc.greening import model
from calc.products.ropes import EXPANSION


class Run(NamedTuple):
    """A length of cable that slides through all but its two end anchors, and its loads a metre."""

    spans: tuple[float, ...]
    EA: float
    P_0: float
    across: float
    along: float
    cooling: float  # K
    k: float | None = None

    @property
    def length(self) -> float:
        return round(sum(self.spans), 9)

    @property
    def middles(self) -> list[float]:
        return [end - L / 2 for L, end in zip(self.spans, accumulate(self.spans), strict=True)]

    @property
    def _flexibility(self) -> float:
        """Of the cable and both end anchors, in m/kN."""
        return self.length / self.EA + (2 / self.k if self.k else 0)

    @property
    def _shortening(self) -> float:
        return facade.shortening(EXPANSION, self.cooling, self.length) / 1000

    def _alone(self, L: float, surplus: float, c: float) -> float:
        """The tension if only a span of L sags. Weight and warmth lengthen the run by `surplus`.

        `c` is the run's flexibility.
        """
        return model.solve_tension(self.P_0 - surplus / c, L / c, self.across, L)

    def tensions(self) -> list[float]:
        """H of each span. What is left over rises with H and bends down, so Newton's method closes
        in from below."""
        first, total, c = self.spans[0], self.length, self._flexibility
        rises = [self.along * (z - first / 2) for z in self.middles]
        surplus = self.along * (total - first) * c / 2 - self._shortening
        H = max(self._alone(first, surplus, c), 0)
        needs = [facade.slack(self.across, L, 1) / 1000 for L in self.spans]
        while self.across and len(self.spans) > 1:
            short, slope = (self.P_0 - H) * c - surplus, c
            for need, rise in zip(needs, rises, strict=True):
                part = need / (H + rise) ** 2
                short, slope = short + part, slope + 2 * part / (H + rise)
            step = short / slope
            H += step
            if step <= 1e-12 * H:
                break
        return [H + rise for rise in rises]

    def tensions_alone(self) -> list[float]:
        """H of each span, if the plants have covered only that one."""
        total, c, found = self.length, self._flexibility, []
        shortened = self._shortening
        for L, z in zip(self.spans, self.middles, strict=True):
            # Above that span the cable holds g·L/2 more than H, and below it as much less.
            surplus = self.along * L / 2 * (total - 2 * z) / self.EA - shortened
            found.append(self._alone(L, surplus, c))
        return found


class Solved(NamedTuple):
    """Each span's tension, force and sag, and what the whole run comes to."""

    run: Run
    tensions: list[float]
    forces: list[float]
    sags: list[float]
    V: float  # the pull at the foot; negative where that goes slack
    force: float
    top: float
    foot: float


@lru_cache(maxsize=1024)
def solve(run: Run) -> Solved:
    w, g, tensions = run.across, run.along, run.tensions()
    spans = list(zip(run.spans, tensions, strict=True))
    forces = [model.force(H, w, L, g) for L, H in spans]
    sags = [model.sag(w, L, H) if w else 0.0 for L, H in spans]
    V = tensions[0] - g * run.spans[0] / 2
    force = facade.hanging_force(max(forces), g, run.length)
    top = facade.anchor_top(V, g, run.length)
    return Solved(run, tensions, forces, sags, V, force, top, facade.anchor_bottom(V))


@lru_cache(maxsize=256)
def deepest(run: Run) -> tuple[float, float, float]:
    """A loaded run's largest sag, with its span and tension: all spans loaded, or one alone."""
    every = zip(2 * run.spans, run.tensions() + run.tensions_alone(), strict=True)
    return max((model.sag(run.across, L, H), L, H) for L, H in every)
