"""Runs a Python generator so that its failures shrink: tape.py GENERATOR ARGUMENT... SEED

Every choice of the random module is recorded, as gen.hpp records its own. With `replay` for the
seed, the choices come from standard input instead, and each still keeps to its bounds.
"""
import os
import random
import runpy
import sys
from typing import List

FLOAT_STEPS = 2**53
SPARE_ZEROS = 200  # after these, a loop that draws until it finds something new gets real choices

given: List[int] = []
drawn: List[int] = []
own_below = getattr(random.Random, "_randbelow")
own_random = random.Random.random


def taped(fresh: int, count: int) -> int:
    """`fresh` is the module's own choice, so a seed gives the input that it gives without us."""
    if count > 2**63:  # too wide for the tape
        return fresh
    drawn.append(min(given[len(drawn)], count - 1) if len(drawn) < len(given) else fresh)
    return drawn[-1]


def below(source: random.Random, count: int) -> int:
    return taped(own_below(source, count), count)


def fraction(source: random.Random) -> float:
    return taped(int(own_random(source) * FLOAT_STEPS), FLOAT_STEPS) / FLOAT_STEPS


def main() -> None:
    del sys.argv[0]
    if sys.argv[-1] == "replay":
        given.extend([int(word) for word in sys.stdin.read().split()] + [0] * SPARE_ZEROS)
        sys.argv[-1] = os.environ["KMP_GEN_SEED"]
    random.seed(int(sys.argv[-1]))
    setattr(random.Random, "_randbelow", below)
    setattr(random.Random, "random", fraction)
    random.random = getattr(random, "_inst").random
    sys.path[0] = os.path.dirname(sys.argv[0])
    try:
        runpy.run_path(sys.argv[0], run_name="__main__")
    finally:
        if drawn:
            with open(os.environ["KMP_GEN_RECORD"], "w") as record:
                print(*drawn, file=record)


main()
