"""Finding what a class of inputs or results declares."""

from typing import TypeVar

T = TypeVar("T")


def declared(cls: type, kind: type[T]) -> dict[str, T]:
    """The attributes of one kind, inherited ones first. One that is declared again keeps its place.

    To drop an inherited one, set it to None.
    """
    members = {name: item for base in reversed(cls.__mro__) for name, item in vars(base).items()}
    return {name: item for name, item in members.items() if isinstance(item, kind)}
