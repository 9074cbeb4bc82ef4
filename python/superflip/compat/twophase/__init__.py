"""A stand-in for RubikTwoPhase. It serves for both its `twophase` and its `twophase.solver`."""

from . import solver
from .solver import solve, solveto

__all__ = ["solve", "solver", "solveto"]
