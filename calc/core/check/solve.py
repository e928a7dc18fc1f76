"""Root finding."""

from collections.abc import Callable


def rising_root(function: Callable[[float], float], low: float, high: float) -> float:
    """Where a rising function crosses zero, given that it does so between low and high.

    False position with the Illinois rule, and a bisection whenever that is slow, so the bracket
    always closes. The answer errs on the side where the function is not positive.
    """
    f_low, f_high = function(low), function(high)
    if f_low >= 0:
        return low
    if f_high <= 0:
        return high
    last_side, turn, width = 0, 0, high - low
    while high - low > 1e-13 * max(abs(low), abs(high)) + 1e-300:
        turn += 1
        x = (low * f_high - high * f_low) / (f_high - f_low)
        if turn % 4 == 0:
            x = x if high - low < width / 2 else (low + high) / 2
            width = high - low
        if not low < x < high:
            x = (low + high) / 2
        f = function(x)
        if f == 0:
            return x
        if f < 0:
            low, f_low = x, f
            f_high /= 2 if last_side < 0 else 1
        else:
            high, f_high = x, f
            f_low /= 2 if last_side > 0 else 1
        last_side = -1 if f < 0 else 1
    return low
