"""The texts that RubikTwoPhase returns for a bad cube."""

from .._facelets import is_nine_of_each

FAULTS = {
    "edges": "Error: Some edges are undefined.",
    "corners": "Error: Some corners are undefined.",
    "flipped-edge": "Error: Total edge flip is wrong.",
    "twisted-corner": "Error: Total corner twist is wrong.",
    "parity": "Error: Wrong edge and corner parity",
}


def miscount(text: str) -> str | None:
    if is_nine_of_each(text):
        return None
    if len(text) == 54:
        problem = "does not contain exactly 9 facelets of each color"
    else:
        problem = f"contains {'less' if len(text) < 54 else 'more'} than 54 facelets"
    return f"Error: Cube definition string {text} {problem}."
