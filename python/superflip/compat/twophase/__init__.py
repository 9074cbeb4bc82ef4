"""A stand-in for RubikTwoPhase. It serves for both its `twophase` and its `twophase.solver`."""

from . import cubie, face, solver
from .solver import solve, solveto

__all__ = ["cubie", "face", "solve", "solver", "solveto"]
