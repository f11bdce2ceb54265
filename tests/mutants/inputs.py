"""The inputs that decide whether a mutant is wrong. They owe nothing to a problem's generators.

Each problem has short ones, which are exhaustive or nearly so, and long ones from a few families.
The trial leaves out those that break the problem's limits.
"""
import random
from itertools import accumulate, combinations, product
from math import comb
from typing import Callable, NamedTuple, Sequence


def every(letters, longest, shortest=1):
    return ["".join(word) for size in range(shortest, longest + 1)
            for word in product(letters, repeat=size)]


def self_similar(count, longest):
    """Words that grow by a letter, a copy of their own start, or their mirror image."""
    dice = random.Random(longest)
    for _ in range(count):
        word, size = "", dice.randint(longest // 4, longest)
        while len(word) < size:
            piece = word[:dice.randint(0, len(word))]
            word += dice.choice([dice.choice("aabbz"), piece, piece, word, word[::-1]])
        yield word[:size]


def short_words():
    units = every("ab", 8)
    return (every("ab", 12, 0) + every("abz", 7) + list(self_similar(3000, 40))
            + [unit * 2 for unit in units] + [unit * 3 for unit in units]
            + [unit + middle + unit[::-1] for unit in units for middle in ("", "a", "z")])


def long_words(longest):
    size = min(longest, 6000)
    fibonacci, dice = "ab", random.Random(1)
    while len(fibonacci) < size:
        fibonacci = "".join({"a": "ab", "b": "a"}[letter] for letter in fibonacci)
    words = [fibonacci[:size], "".join(dice.choices("abcdefghijklmnopqrstuvwxyz", k=size))]
    for unit in "a", "b", "ab", "aab":
        run = (unit * size)[:size - 1]
        words += [run[:at] + odd + run[at:] for at in (0, size // 3, size - 1) for odd in "ab"]
    return words + list(self_similar(60, min(longest, 200)))


def spliced(pattern):
    """A start of the pattern and then an end of it, which shows any wrong entry of its table."""
    return [(pattern[:stop] + pattern[start:], pattern)
            for stop in range(1, len(pattern) + 1) for start in range(stop + 1)]


def short_pairs():
    pairs = list(product(every("ab", 8), every("ab", 4))) + list(
        product(every("abz", 4), every("abz", 3)))
    for rest in every("ab", 8, 3) + every("abz", 4, 3):
        pairs += spliced("a" + rest)
    dice = random.Random(1)
    for pattern in self_similar(400, 24):
        pairs += dice.sample(spliced(pattern), 20)
    return pairs


def long_pairs(longest):
    words = long_words(longest)
    return [(word, piece) for word in words
            for piece in (word[len(word) // 2:], word[:len(word) // 9 + 1])]


def turned(word):
    return [word[by:] + word[:by] for by in range(len(word))]


def short_rotations():
    pairs = list(product(every("ab", 6), repeat=2)) + list(product(every("abz", 4), repeat=2))
    for word in ["a" + rest for rest in every("ab", 10, 6)] + list(self_similar(300, 24)):
        pairs += [(other, word) for other in turned(word)]
    return pairs + [pair for pair in short_pairs() if len(pair[0]) == len(pair[1])]


def long_rotations(longest):
    return [(word[by:] + word[:by], word) for word in long_words(longest)
            for by in (1, len(word) // 2)]


def short_sets():
    sets = [(text, *patterns) for text in every("ab", 6)
            for patterns in product(every("ab", 3), repeat=2)]
    sets += [(text, *patterns) for text in every("abz", 3)
             for patterns in product(every("abz", 2), repeat=2)]
    return sets + [(text, pattern, text[1:5]) for text, pattern in short_pairs()[::3]]


def tree(preorder):
    """In level order. A dot is a null child, and so is all that comes after the end."""
    levels, pending = {}, [0]
    for letter in preorder + "." * (len(preorder) + 1):
        if pending:
            depth = pending.pop()
            levels.setdefault(depth, []).append({".": "null", "z": "10000"}.get(letter) or
                                                str(ord(letter) - 97))
            pending += [depth + 1] * 2 * (letter != ".")
    return "[" + ",".join(sum(levels.values(), [])).rstrip(",nul") + "]"


def short_trees():
    small = sorted({tree(word): word for word in every("ab.", 6) if word[0] != "."}.values())
    pairs = list(product(small, [word for word in small if len(word.rstrip(".")) < 4]))
    # A chain to the left, with a leaf on the right for each b, is searched much as a word is.
    combs = [tuple("a" * len(word) + "." + word.replace("a", ".").replace("b", "a..")
                   for word in pair) for pair in short_pairs()[::4]]
    return pairs + short_pairs()[::2] + combs + list(product(every("az.", 4), every("az.", 2)))


def numbers(word):
    return " ".join(str(ord(letter)) for letter in word)


def clock(gaps):
    """Each b and z is a wide gap, and the first of them takes what is left of the circle."""
    sizes = [{"a": 1, "b": 2}.get(letter, 3) for letter in gaps]
    unit, rest = divmod(360000, sum(sizes))
    wide = sizes.count(max(sizes))
    if rest % wide:  # spare degrees go to the widest gaps alike, or else to the last
        unit = next((u for u in range(unit, 0, -1) if (360000 - u * sum(sizes)) % wide == 0), unit)
    spare = (360000 - unit * sum(sizes)) // wide
    angles = list(accumulate(size * unit + spare * (size == max(sizes)) for size in sizes))
    return " ".join(str(angle % 360000) for angle in angles[::-1])


def ranks(word):
    return " ".join(str(ord(letter) * 10**6 + i) for i, letter in enumerate(word))


def stream(text, *words):
    return ('["StreamChecker"' + ',"query"' * len(text) + ']\n[[["' + '","'.join(words) + '"]]'
            + "".join(f',["{letter}"]' for letter in text) + "]\n")


def lines(*items):
    return "".join(f"{item}\n" for item in items)


def counted(text, *words):
    return lines(text, len(words), *words)


def edits(word, at):
    """Asks about every range near the word's ends, before and after each of two changes."""
    places = sorted({*range(1, len(word) + 1)} - {*range(6, len(word) - 4)})
    asks = [f"2 {start} {stop}" for start in places for stop in places if start <= stop]
    steps = [*asks, f"1 {at} b", *asks, f"1 {at} a", *asks]
    return lines(f"{len(word)} {len(steps)}", word, *steps)


def prefix_pairs(word):
    """Every two of the shortest and the longest prefixes."""
    sizes = sorted({*range(1, len(word) + 1)} - {*range(7, len(word) - 5)})
    return counted(word, *(f"{p} {q}" for p in sizes for q in sizes))


def ranges(word):
    """Every substring between two of the first and the last places."""
    places = sorted({*range(1, len(word) + 1)} - {*range(7, len(word) - 5)})
    return counted(word, *(f"{start} {stop}" for start in places for stop in places
                           if start <= stop))


def typed_keys(*words):
    """Each word is typed, printed and deleted. Then every pair is asked about."""
    keys = "".join(f"{word}P{'B' * len(word)}" for word in words).rstrip("B")
    return counted(keys, *(f"{x + 1} {y + 1}" for x, y in product(range(len(words)), repeat=2)))


def grids(text, pattern):
    """The search goes across two rows, or down one column."""
    both = [[word, word] if len(text) % 2 else list(word) for word in (text, pattern)]
    return "".join(lines(f"{len(rows)} {len(rows[0])}", *rows) for rows in both)


def both_ends(word):
    """The word grows from its middle, and then shrinks from each end in turn."""
    half = len(word) // 2
    steps = [f"1 {letter}" for letter in word[half:]] + [f"0 {c}" for c in word[:half][::-1]]
    steps += ["3"] * (len(word) // 3) + ["2"] * (len(word) - len(word) // 3)
    return lines(len(steps), *steps)


def lcs_queries(one, other):
    places = sorted({*range(len(other) + 1)} - {*range(4, len(other) - 2)})
    asks = [f"{a} {b} {c}" for a in (len(one) // 2, len(one)) for b in places for c in places
            if b <= c]
    return lines(len(asks), one, other, *asks)


def capitals(*items):
    return lines(*items).upper()


def strings(*items):
    return lines(*(f'"{item}"' for item in items))


def tests_of(size, before, after, frame):
    """For tests of `size` lines, between so many other lines."""
    def apart(text):
        rows = text.splitlines()
        return [frame.format(lines(*rows[at:at + size]))
                for at in range(before, len(rows) - after, size)]
    return apart


WORDS = (lambda: zip(short_words()), lambda longest: zip(long_words(longest)))
PAIRS = (short_pairs, long_pairs)
ROTATIONS = (short_rotations, long_rotations)
SETS = (short_sets, long_pairs)
TREES = (short_trees, long_pairs)
SEAMS = (lambda: short_pairs() + short_rotations()[::2], long_pairs)
COUNTS = (lambda: [(len(word) + more, word) for word in every("abz", 5) + every("ab", 9, 6)
                   for more in (-1, 0, len(word))],
          lambda longest: [(150, word) for word in long_words(longest)])
SUBSEQUENCES = (lambda: product(every("abz", 3), every("ab", 6) + every("abz", 4)), long_pairs)
WILDCARDS = (lambda: product(every("az*", 5), every("abz*", 3)), long_pairs)
ENDINGS = (lambda: [(word[:-cut], word[-cut:], "ab") for word in short_words() for cut in (1, 3)],
           lambda longest: [(word, "ab", "ba", "z") for word in long_words(longest)])
CUTS = (lambda: [(text, *words) for text in every("ab", 6) + every("az", 3)
                 for words in combinations(every("ab", 2) + ["z", "aba", "aab"], 3)],
        lambda longest: [(word, *sorted({"a", "b", "ab", "aa", word[:300]}))
                         for word in long_words(longest)])
PLACES = (lambda: [(word, k + 1) for word in every("ab", 8) + every("abz", 5)
                   for k in range(comb(len(word) + 1, 2))],
          lambda longest: [(word, comb(len(word), 2) // part) for word in long_words(longest)
                           for part in (1, 2)])
EDITS = (lambda: [(word, at + 1) for word in every("ab", 7) + every("abz", 4)
                  for at in range(len(word))],
         lambda longest: [(word[:500] + word[499::-1], 30) for word in long_words(longest)])


class Problem(NamedTuple):
    longest: int  # letters in the longest word that gets a table
    shape: tuple
    write: Callable = lines
    # The tests in an input, each as an input of its own. An out-of-bounds read in one then hides
    # no other.
    apart: Callable = lambda text: [text]
    # Legal letters or values that a search may forget, or take for a separator.
    letters: Sequence[int] = b"az"
    matches: int = 0  # the most that an answer can list

    def short_inputs(self):
        return {self.write(*items) for items in self.shape[0]()}

    def long_inputs(self):
        return {self.write(*items) for items in self.shape[1](self.longest)}


PROBLEMS = {
    "acwing-831": Problem(10**5, PAIRS, lambda s, p: lines(len(p), p, len(s), s),
                          letters=b"09AZaz", matches=10**6),
    "codeforces-1721e": Problem(10**6, ENDINGS, counted),
    "codeforces-432d": Problem(10**5, WORDS, capitals),
    "cses-1110": Problem(10**6, WORDS),
    "cses-1111": Problem(10**6, WORDS),
    "cses-1112": Problem(100, COUNTS, capitals),
    "cses-1731": Problem(5000, CUTS, counted),
    "cses-1732": Problem(10**6, WORDS),
    "cses-1733": Problem(10**6, WORDS),
    "cses-1753": Problem(10**6, PAIRS, matches=10**6),
    "cses-2103": Problem(10**5, SETS, counted),
    "cses-2104": Problem(10**5, SETS, counted),
    "cses-2105": Problem(10**5, WORDS),
    "cses-2106": Problem(10**5, WORDS),
    "cses-2109": Problem(10**5, PLACES),
    "cses-2420": Problem(2 * 10**5, EDITS, edits),
    "find-2d": Problem(1000, PAIRS, grids),
    "find-all": Problem(10**4, PAIRS, strings, matches=10**4),
    "hdu-1711": Problem(10**4, PAIRS, lambda s, p: lines(
        1, f"{len(s)} {len(p)}", numbers(s), numbers(p)), tests_of(3, 1, 0, "1\n{}"),
        letters=(-10**6, -2, -1, 0, 10**6)),
    "hdu-2087": Problem(1000, PAIRS, lambda s, p: lines(f"{s} {p}", "#"),
                        tests_of(1, 0, 1, "{}#\n")),
    "kattis-clockpictures": Problem(2 * 10**5, ROTATIONS, lambda s, p: lines(
        len(s), clock(s), clock(p)), letters=[1]),
    "kattis-stringmatching": Problem(2 * 10**6, PAIRS, lambda s, p: lines(p, s),
                                     tests_of(2, 0, 0, "{}"), letters=b" #$az~", matches=4999997),
    "leetcode-1032": Problem(200, SETS, stream),
    "leetcode-214": Problem(50000, WORDS, strings),
    "leetcode-28": Problem(10**4, PAIRS, strings),
    "leetcode-459": Problem(10**4, WORDS, strings),
    "leetcode-572": Problem(2000, TREES, lambda s, p: lines(tree(s), tree(p)),
                            letters=(-10**4, -2, -1, 0, 10**4)),
    "leetcode-686": Problem(10**4, SEAMS, strings),
    "leetcode-796": Problem(100, ROTATIONS, strings),
    "librarychecker-deque": Problem(5 * 10**5, WORDS, both_ends),
    "librarychecker-eertree": Problem(10**6, WORDS),
    "librarychecker-lcs": Problem(1000, SUBSEQUENCES, lcs_queries),
    "librarychecker-lyndon": Problem(5 * 10**5, WORDS),
    "librarychecker-runs": Problem(2 * 10**5, WORDS),
    "librarychecker-suffixarray": Problem(5 * 10**5, WORDS),
    "librarychecker-wildcard": Problem(524288, WILDCARDS),
    "librarychecker-zalgorithm": Problem(5 * 10**5, WORDS),
    "luogu-p2414": Problem(10**5, SETS, typed_keys),
    "luogu-p3375": Problem(10**6, PAIRS, capitals, letters=b"AZ", matches=10**6),
    "luogu-p4482": Problem(2 * 10**5, WORDS, ranges),
    "luogu-p4824": Problem(10**6, PAIRS),
    "luogu-p5829": Problem(10**6, WORDS, prefix_pairs),
    "next-array": Problem(250, WORDS, lambda word: lines(1, word), tests_of(1, 1, 0, "1\n{}")),
    "same-shape": Problem(2 * 10**5, PAIRS, lambda s, p: lines(
        f"{len(s)} {len(p)}", ranks(s), ranks(p))),
}
