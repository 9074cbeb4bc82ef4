"""Lists, dictionaries and arrays, as text that the library's one reader takes."""

import json
from collections.abc import Mapping
from typing import Any


def as_text(cube: object) -> str:
    if not isinstance(cube, list | tuple | Mapping) and not hasattr(cube, "tolist"):
        raise TypeError(f"a cube is a str, a list, an array or a Cube, not {type(cube).__name__}")
    text = json.dumps(_plain(cube), ensure_ascii=False)
    return "" if text == "[]" else text


def _plain(value: Any) -> Any:
    if hasattr(value, "tolist"):
        value = value.tolist()
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, Mapping):
        return {key: _plain(item) for key, item in value.items()}
    # Tensors often hold whole numbers as floats.
    return int(value) if isinstance(value, float) and value.is_integer() else value
