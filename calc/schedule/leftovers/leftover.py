"""One thing that the user has to settle."""

from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass

from calc.core.texts import Words

Text = Callable[[Words], str]
KEEP, USE, DISMISS = "keep", "use", ""


@dataclass(eq=False)
class Leftover:
    address: str  # under which a page remembers the choice
    name: str  # as `--column` knows it
    text: Text
    offers: Mapping[str, Text]  # by choice; the first accepts it as it was read
    rows: Container[int] = ()  # that it keeps open, by index
    choice: str | None = None
    is_pending: bool = True  # unless it is known not to matter so far

    @property
    def as_read(self) -> str:
        return next(iter(self.offers))


class Choices:
    """What the user has said. With `accept`, all else is taken as it was read."""

    def __init__(self, chosen: Mapping[str, str], accept: bool) -> None:
        self.chosen, self.accept = chosen, accept
        self.found: set[str] = set()

    def settle(self, leftover: Leftover) -> Leftover:
        for name in {leftover.address, leftover.name} & self.chosen.keys():
            choice = self.chosen[name].strip()
            if choice in leftover.offers or choice == DISMISS:
                leftover.choice = choice if choice in leftover.offers else leftover.as_read
                self.found.add(name)
        if leftover.choice is None and self.accept:
            leftover.choice = leftover.as_read
        return leftover
