"""The mutants that no case need catch. One that a long input shows counts even so."""
import math
import re

# A pattern for the problem and the mutant, and the least number in the mutation that is excused.
EXCUSES = [
    # nextval falls back a logarithmic number of times, and a search holds its chain twice.
    (r"(nextval|^codeforces-1721e).* after fall-backs",
     lambda longest: math.log(longest / 12, 1.618) - 3),
    # A run of one letter falls back once a letter. The word needs two more, and a search two runs.
    (r"^cses-1112 .* stops after", lambda longest: longest - 3),
    (r"^leetcode-796 .* stops after", lambda longest: longest // 2 - 4),
    # A restart loses only a border that the failed letter extends, so a fall-back takes 2 or 3.
    (r"^(cses-1112|next-array) .*(shifted).* restarts", lambda longest: longest // 2 - 2),
    (r"^(cses-1112|next-array) (?!.*shifted).* restarts", lambda longest: longest // 3 - 2),
    (r"^leetcode-796 .*inc:3:.* restarts", lambda longest: longest // 6 - 3),  # in the table
    (r"^leetcode-796 .* restarts", lambda longest: longest // 3 - 2),
    # No two words of 100 letters have the same hash modulo 2^64 under every odd base.
    (r"^leetcode-796 hashed.* 2\^64 with the base 131", lambda longest: 0),
    # A preorder with its nulls has no border, so no match can reach across a separator.
    (r"^leetcode-572 glued search:the separator", lambda longest: -10**4),
    # No entry is over 26 cubed.
    (r"^librarychecker-wildcard .* entries below", lambda longest: 2**15),
    # The root has no mark, so the largest range of the Fenwick tree has at most 65535.
    (r"^luogu-p2414 .*sums.* entries below", lambda longest: 2**16),
    # The entries are below the modulus.
    (r"^cses-1112 .*long long> ways", lambda longest: 0),
    # The modulus fits an int, and it never stands in a product.
    (r"^cses-2420 .*long long prime", lambda longest: 0),
]


def is_excused(name, number, longest):
    return any(re.search(pattern, name) and number >= least(longest) for pattern, least in EXCUSES)
