"""A solution in steps, as `superflip.steps` gives it."""

from dataclasses import dataclass, field


@dataclass(frozen=True)
class Step:
    """One step, with its moves on the cube and on its inverse."""

    name: str
    detail: str
    """Its axis, side, subset, slot or case, for people. It may be empty."""
    normal: str
    inverse: str
    length: int
    cancelled: int
    """How many moves are saved where it meets the other steps."""
    total: int
    """The length of the solution up to here, after cancellation."""


@dataclass(frozen=True)
class StepSolution:
    """The steps and their whole, which has been replayed. It prints as competitors write it."""

    steps: tuple[Step, ...]
    solution: str
    """All the moves, after cancellation."""
    length: int
    _text: str = field(repr=False)

    def __str__(self) -> str:
        return self._text


def from_fields(
    steps: list[tuple[str, str, str, str, int, int, int]], solution: str, length: int, text: str
) -> StepSolution:
    return StepSolution(tuple(Step(*step) for step in steps), solution, length, text)
