from collections.abc import Iterable, Iterator, Mapping, Sequence
from os import PathLike
from typing import Literal, Protocol, TypeAlias, final, overload

from ._steps import StepSolution
from .errors import Error

__version__: str

class _Array(Protocol):
    def tolist(self) -> object: ...

_CubeLike: TypeAlias = (
    str | Cube | Solution | Algorithm | Sequence[object] | Mapping[str, object] | _Array
)
_Metric: TypeAlias = Literal["htm", "qtm"]
_Cost: TypeAlias = Literal["htm", "qtm", "axial", "axial-qtm"]
_Path: TypeAlias = str | PathLike[str]

@final
class Cube:
    def __new__(cls, cube: _CubeLike | None = None, *, faces: str | None = None) -> Cube: ...
    @property
    def stickers(self) -> list[int]: ...
    @property
    def pieces(self) -> dict[str, list[int]]: ...
    @property
    def facelets(self) -> str: ...
    @property
    def reid(self) -> str: ...
    @property
    def net(self) -> str: ...
    @property
    def svg(self) -> str: ...
    @property
    def is_solved(self) -> bool: ...
    def inverse(self) -> Cube: ...
    def __mul__(self, next: _CubeLike, /) -> Cube: ...
    def _repr_svg_(self) -> str: ...

@final
class Solution:
    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[str]: ...
    def __bool__(self) -> bool: ...
    @property
    def moves(self) -> list[str]: ...
    @property
    def length(self) -> int: ...
    @property
    def optimal(self) -> bool: ...
    @property
    def lower_bound(self) -> int: ...
    @property
    def cost(self) -> float | None: ...
    @property
    def actions(self) -> list[str]: ...
    @property
    def commands(self) -> list[str]: ...

@final
class Algorithm:
    def __len__(self) -> int: ...
    def __iter__(self) -> Iterator[str]: ...
    def __bool__(self) -> bool: ...
    @property
    def moves(self) -> list[str]: ...
    @property
    def length(self) -> int: ...
    @property
    def optimal(self) -> bool: ...
    @property
    def effort(self) -> int: ...
    @property
    def side(self) -> str | None: ...
    @property
    def inverse(self) -> list[str]: ...
    @property
    def subset(self) -> str | None: ...

@final
class Solver:
    def __new__(
        cls,
        *,
        threads: int | None = None,
        memory: int | None = None,
        tables: _Path | None = None,
        largest_build: int | None = None,
    ) -> Solver: ...
    def preload(
        self,
        *,
        cost: _Cost | None = None,
        moves: str | None = None,
        robot: _Path | None = None,
    ) -> None: ...
    def solve(
        self,
        cube: _CubeLike,
        *,
        to: _CubeLike | None = None,
        max_length: int | None = None,
        time: float | None = None,
        enough: int | None = None,
        optimal: bool = False,
        metric: _Metric = "htm",
        cost: _Cost | None = None,
        moves: str | None = None,
        robot: _Path | None = None,
    ) -> Solution: ...
    @overload
    def solve_many(
        self,
        cubes: Iterable[_CubeLike],
        *,
        to: _CubeLike | None = None,
        max_length: int | None = None,
        time: float | None = None,
        optimal: bool = False,
        metric: _Metric = "htm",
        cost: _Cost | None = None,
        moves: str | None = None,
        robot: _Path | None = None,
        return_errors: Literal[False] = False,
    ) -> list[Solution]: ...
    @overload
    def solve_many(
        self,
        cubes: Iterable[_CubeLike],
        *,
        to: _CubeLike | None = None,
        max_length: int | None = None,
        time: float | None = None,
        optimal: bool = False,
        metric: _Metric = "htm",
        cost: _Cost | None = None,
        moves: str | None = None,
        robot: _Path | None = None,
        return_errors: bool,
    ) -> list[Solution | Error]: ...
    def scramble(
        self,
        *,
        seed: int | None = None,
        number: int = 0,
        subset: Literal["last-layer", "pll", "zbll", "edges", "corners"] | None = None,
        fmc: bool = False,
        length: int | None = None,
    ) -> str: ...
    def _dataset(
        self,
        cubes: int,
        seed: int | None,
        length: int | None,
        subset: str | None,
        optimal: bool,
        metric: str,
    ) -> tuple[bytes, bytes, bytes]: ...
    def algs(
        self,
        cube: _CubeLike,
        *,
        goal: str = "solved",
        moves: str = "U R F D L B",
        side: str = "",
        extra: int = 0,
        limit: int | None = None,
        auf: bool = False,
        past_goal: bool = False,
        order: Literal["length", "ease"] = "length",
        max_length: int | None = None,
        time: float | None = None,
        niss: bool = False,
        distinct: bool = False,
        top: str | None = None,
        front: str | None = None,
    ) -> list[Algorithm]: ...
    def steps(
        self,
        cube: _CubeLike,
        *,
        chain: str | None = None,
        method: Literal["cfop", "roux", "zz"] | None = None,
        niss: bool = False,
        time: float | None = None,
        start: str = "",
        side: str = "",
        top: str | None = None,
        front: str | None = None,
    ) -> StepSolution: ...

def case_name(cube: _CubeLike) -> str | None: ...
def last_layer(cube: _CubeLike | int, *, metric: _Metric = "htm") -> Solution: ...
def read(
    bytes: bytes, column: str | None, whole: bool, faces: str | None, return_errors: bool
) -> list[Cube | Error]: ...
def command(arguments: list[str]) -> None: ...
def resolve(colours: object, faces: str | None) -> tuple[Cube, list[int]]: ...
def memory_limit() -> int: ...
def size(text: str) -> int: ...

@final
class Prover:
    def __new__(cls, solver: Solver, folder: _Path) -> Prover: ...
    def jobs(self, bound: int) -> list[str]: ...
    def planned(self, bound: int) -> list[str]: ...
    def numbers(self, bound: int, text: str | None) -> tuple[int, int]: ...
    def numbered(self, start: int, end: int) -> list[str]: ...
    def record(self, records: list[str]) -> None: ...
    def certify(self, bound: int) -> int: ...

@final
class CosetSolver:
    def __new__(cls, solver: Solver) -> CosetSolver: ...
    def run(self, job: str) -> str: ...

@final
class Census:
    def __new__(
        cls,
        solver: Solver,
        space: str,
        folder: _Path,
        metric: str,
        depth: int | None = None,
        symmetry: bool = False,
        disk: int | None = None,
    ) -> Census: ...
    def jobs(self) -> tuple[int, list[int]] | None: ...
    def counts(self) -> list[int]: ...
    def run(self, depth: int, bucket: int) -> None: ...

def check_record(line: str) -> None: ...
def square_jobs(solver: Solver, record: _Path, count: int) -> list[list[int]]: ...
def count_square_rows(solver: Solver, rows: list[int]) -> list[str]: ...
def record_square_rows(solver: Solver, record: _Path, lines: list[str]) -> None: ...
def square_counts(solver: Solver, record: _Path, symmetry: bool) -> list[int]: ...
