"""Makes training data for a network that guesses how far a cube is from solved.

python dataset.py cubes.npz
"""

import sys

import numpy as np

import superflip


def main(path: str, each: int = 1000, longest: int = 12) -> None:
    parts = [
        superflip.dataset(each, seed=length, length=length, optimal=True)
        for length in range(1, longest + 1)
    ]
    stickers = np.concatenate([part.stickers for part in parts])
    np.savez_compressed(
        path,
        one_hot=np.eye(6, dtype=np.uint8)[stickers],
        distance=np.concatenate([part.lengths for part in parts]),
        first_move=np.concatenate([part.moves[:, 0] for part in parts]),
    )
    print(f"{len(stickers)} cubes are in {path}")


if __name__ == "__main__":
    main(sys.argv[1])
