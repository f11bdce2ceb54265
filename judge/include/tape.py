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
draw_bits = random.Random.getrandbits


def below(source: random.Random, count: int) -> int:
    if count > 2**63:  # too wide for the tape
        return draw_bits(source, count.bit_length() + 64) % count
    fresh = draw_bits(source, 128) % count
    drawn.append(min(given[len(drawn)], count - 1) if len(drawn) < len(given) else fresh)
    return drawn[-1]


def main() -> None:
    del sys.argv[0]
    if sys.argv[-1] == "replay":
        given.extend([int(word) for word in sys.stdin.read().split()] + [0] * SPARE_ZEROS)
        sys.argv[-1] = os.environ["KMP_GEN_SEED"]
    random.seed(int(sys.argv[-1]))
    setattr(random.Random, "_randbelow", below)
    setattr(random.Random, "random", lambda source: below(source, FLOAT_STEPS) / FLOAT_STEPS)
    random.random = getattr(random, "_inst").random
    sys.path[0] = os.path.dirname(sys.argv[0])
    try:
        runpy.run_path(sys.argv[0], run_name="__main__")
    finally:
        if drawn:
            with open(os.environ["KMP_GEN_RECORD"], "w") as record:
                print(*drawn, file=record)


main()
