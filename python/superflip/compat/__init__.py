"""Stand-ins for other solvers' packages: `kociemba`, and RubikTwoPhase's `twophase`."""

from . import kociemba, twophase

__all__ = ["kociemba", "twophase"]
