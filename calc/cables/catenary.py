"""The exact elastic catenary under an even load.

An even load keeps a cable in one plane: that of its chord and the load. In it, `u` runs against
the load (upwards, if the load is weight) and `n` across it. The cable's force has a constant part
H along n, and a part along u that grows by q with each metre of unstretched cable, and is V at
the cable's middle.

The gap that the cable spans is the gradient of a convex energy in H and V. So each rises with its
own force, and two nested searches along a line always find the one answer.
"""

import math
from typing import NamedTuple

from calc.core.check.solve import rising_root


class Catenary(NamedTuple):
    length: float  # unstretched, m
    stiffness: float  # EA, kN
    load: float  # q, kN a metre of unstretched cable
    H: float
    V: float

    def along(self, s: float) -> float:
        """The force's part along u, at s metres from the start."""
        return self.V + self.load * (s - self.length / 2)

    def point(self, s: float) -> tuple[float, float]:
        """n and u at s metres from the start, in a form that keeps its digits in a taut cable."""
        H, v0, v1 = self.H, self.along(0), self.along(s)
        t0, t1 = math.hypot(H, v0), math.hypot(H, v1)
        if t0 + t1 == 0:
            return 0.0, 0.0
        u = s * (v0 + v1) * (1 / (t0 + t1) + 1 / (2 * self.stiffness))
        if H == 0:
            return 0.0, u
        if v0 * v1 > 0:
            turn = math.asinh(self.load * s * (v0 + v1) / (v1 * t0 + v0 * t1))
        else:
            turn = math.asinh(v1 / H) - math.asinh(v0 / H)
        return H * (s / self.stiffness + turn / self.load), u


class Supports(NamedTuple):
    """Where the end lies from the start, and how both give way along the chord."""

    n: float
    u: float
    pretension: float
    flexibility: float  # m/kN, both ends together

    def pull(self, H: float, V: float) -> float:
        """The mean of the two ends' forces along the chord."""
        return (H * self.n + V * self.u) / math.hypot(self.n, self.u)

    def gap(self, H: float, V: float) -> tuple[float, float]:
        shrunk = 1 - self.flexibility * (self.pull(H, V) - self.pretension) / math.hypot(
            self.n, self.u
        )
        return self.n * shrunk, self.u * shrunk


def hang(length: float, stiffness: float, load: float, supports: Supports) -> Catenary:
    """The cable that spans the supports. The load must be above zero."""

    def misfit(H: float, V: float, axis: int) -> float:
        return (
            Catenary(length, stiffness, load, H, V).point(length)[axis] - supports.gap(H, V)[axis]
        )

    chord = math.hypot(supports.n, supports.u)
    guess = load * length + supports.pretension + stiffness * max(0, chord / length - 1)

    def balanced_V(H: float) -> float:
        reach = guess + H
        while misfit(H, reach, 1) < 0 or misfit(H, -reach, 1) > 0:
            reach *= 4
        return rising_root(lambda V: misfit(H, V, 1), -reach, reach)

    H = 0.0
    if supports.n:
        highest = guess
        while misfit(highest, balanced_V(highest), 0) < 0:
            highest *= 4
        H = rising_root(lambda H: misfit(H, balanced_V(H), 0), 0, highest)
    return Catenary(length, stiffness, load, H, balanced_V(H))
