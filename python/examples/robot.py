"""From a scan to the motor commands of a CUBOTino. The camera and the motors are simulated."""

import random

import superflip

# What a camera sees of each face's colour.
COLOURS = {
    "U": (225, 225, 215),
    "R": (170, 30, 40),
    "F": (25, 150, 70),
    "D": (215, 205, 45),
    "L": (240, 110, 35),
    "B": (25, 70, 165),
}


def scan() -> str:
    """54 colours as "R,G,B", face by face in the order U, R, F, D, L, B."""
    stickers = superflip.Cube(superflip.scramble()).facelets
    seen = ([part + random.randint(-12, 12) for part in COLOURS[face]] for face in stickers)
    return " ".join(",".join(map(str, colour)) for colour in seen)


def main() -> None:
    solution, angle = superflip.solve(scan(), robot="cubotino", time=0.1), 0
    # The commands are the names of the robot's actions, such as "flip" and "turn +90".
    for kind, *degrees in map(str.split, solution.commands):
        if kind == "flip":
            print("flip")
        else:
            angle += int(degrees[0])
            print(f"holder to {angle} degrees, cover {'closed' if kind == 'turn' else 'open'}")


if __name__ == "__main__":
    main()
