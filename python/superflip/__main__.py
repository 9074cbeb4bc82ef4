"""The command `superflip`, also as `python -m superflip`."""

import sys

from . import _native


def main() -> None:
    _native.command(["superflip", *sys.argv[1:]])


if __name__ == "__main__":
    main()
