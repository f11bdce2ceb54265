"""The bugs that people write, as changes to the text of a typed solution."""
import re
from typing import NamedTuple


class Mutation(NamedTuple):
    name: str
    code: str
    limit: int = 0  # what `limit` stands for in the code
    is_limit: bool = False  # only a special input shows it, and it is wrong unless it is excused


NAME = r"[a-zA-Z]\w*"
INDEX = r"\[(?:[^][]|\[[^][]*\])+\]"
FALL_BACK = rf"\b([juv]) = ((?:next|link){INDEX});"
TERM = r"(?:[^()&|;?]|\((?:[^()]|\([^()]*\))*\))+"  # one side of && or ||
STATEMENT = r"(?!(?:int|char|long|const|auto|vector|w?string|return|for|while|if)\b)[\w+-][^;\n]*;"
SWAPS = {"i": "jk", "j": "ik", "k": "i", "n": "m", "m": "n", "l": "r", "r": "l", "u": "v", "v": "u",
         "a": "b", "b": "a", "s": "p", "t": "q", "p": "s", "q": "t"}

MECHANICAL = [
    (r"while", ["if"]),
    (r" (<|>) ", [r" \1= "]),
    (r" (<|>)= ", [r" \1 ", " == "]),
    (r" <(=?) ", [r" >\1 "]),
    (r" >(=?) ", [r" <\1 "]),
    (r" == ", [" != ", " >= ", " <= "]),
    (r" != ", [" == ", " < ", " > "]),
    (r" && ", [" || "]),
    (r" \|\| ", [" && "]),
    (rf" (?:&&|\|\|) {TERM}(?=[);]| &&| \|\|)", [""]),
    (rf"(?:(?<=if \()|(?<=while \()|(?<=return )){TERM} (?:&&|\|\|) ", [""]),
    (r" [+-] 1\b", [""]),
    (r" \+ ", [" - "]),
    (r" - ", [" + "]),
    (r" [+-]= ", [" = "]),
    (r" % \w+", [""]),
    (r"\bmin\b", ["max"]),
    (r"\bmax\b", ["min"]),
    (r"\bmin<int>\((.*?), ([^,()]*)\)", [r"(\1)", r"(\2)"]),
    (r"->left", ["->right"]),
    (r"->right", ["->left"]),
    (r"\btrue\b", ["false"]),
    (r"\bfalse\b", ["true"]),
    (r"(?<![\w'\"-])(?<!int, )-?\d+\b", [r"(\g<0> - 1)", r"(\g<0> + 1)"]),
    (r"( (?:[<>]=?|==) )([mn])\b(?! [+-] 1)", [r"\1\2 - 1", r"\1\2 + 1"]),
    (r"(?<=[\w\]])\[(?=(" + INDEX[2:-2] + r")\])", ["[-1 + ", "[1 + "]),
    (r"(?<= = )(?!-?\d+[;,])[^;,\n{]+(?=;)", [r"(\g<0>) - 1", r"(\g<0>) + 1", "0"]),
    (r"FOUND\((.*)\)", [r"FOUND(\1 - 1)", r"FOUND(\1 + 1)"]),
    (rf"(?:(?<=^)|(?<=  )|(?<=\) )){STATEMENT}$", [";"]),
    (rf"\bif \({TERM}\) (?={STATEMENT})", [""]),
    (FALL_BACK, [r"\1 = -1;", r"\1 = 1;", r"--\1;", r"\1 /= 2;"]),
    (r"j = (next\[[^]]*\]);", [r"j = next[\1];"]),
    (r"(next\[i[^]]*\]) = ", [r"\1 += "]),
    (r"\? next\[j\] : j", ["? j : next[j]", "? 0 : j", "? -1 : j", "? j - 1 : j"]),
    (r"if \([ps]\[i\] == p\[j[^]]*\]\) \+\+j;", [r"\g<0> else j = 0;"]),
    (r"while (\(.*\) j = next.*;\s*)(?=if \([ps]\[i\])", [r"if \1else "]),
] + [(rf"(?<!int )(?<!auto )(?<!string )(?<![\w'\\]){old}\b(?! = |')", list(new))
     for old, new in SWAPS.items()]

# A loop of fall-backs, which gives up after `limit` of them: it stops, or it starts afresh.
CHAIN = rf"while \((([juv]) (>=?) 0 && .*)\) \2 = ((?:next|link){INDEX});"
STOPS = r"for (int falls = 0; falls < limit && \1; ++falls) \2 = \4;"
RESTARTS = r"for (int falls = 0; \1; ++falls) \2 = falls < limit ? \4 : 0 \3 0 ? -1 : 0;"
# These have a number in them, for which each of the values is tried.
NUMBERED = [
    ("entries up to", r"(next\[i[^]]*\]) = (.*);", r"\1 = min(\2, limit);",
     (1, 2, 3, 5, 8, 12, 30)),
    ("falls back to at most", FALL_BACK, r"\1 = min(\2, limit);", (1, 3, 6)),
    ("stops after fall-backs:", CHAIN, STOPS, (2, 3, 4)),
    ("restarts after fall-backs:", CHAIN, RESTARTS, (1, 2, 3, 4)),
]
# A base and a modulus. library.hpp has the same list.
WEAK_HASHES = [(26, "2^64"), (131, "2^64"), (10, "1e9+7"), (26, "2^32"), (31, "1e9+7"),
               (131, 998244353), (257, 1000003), (13331, "1e9+9")]
# As NUMBERED, but only particular letters or values show these.
LETTERS = [
    ("forgets the first letter:", r"c = 0(?=; c < 26)", "c = limit", [1]),
    ("forgets the last letter:", r"c < 26", "c < limit", [25]),
    ("the separator is", r'(?<=\+ )"#"|"#"(?= \+)', "string(1, limit)", b"az"),
    ("null is", r"\b10001\b", "limit", (-10000, -2, -1, 0, 10000)),
]


def size_limits(longest):
    """As NUMBERED, for words of up to `longest` letters."""
    cuts = [size for size in (100, 1000, 10**4, 10**5) if size < longest] + [longest * 9 // 10]
    rules = [
        ("stops after fall-backs:", CHAIN, STOPS, range(5, 101)),
        ("restarts after fall-backs:", CHAIN, RESTARTS, range(5, 101)),
        ("cut at", r"(?<=; )(i <=? )([mn])(?=;)", r"\1min(\2, limit)", cuts),
        ("int for", r"long long|(?<=\d)LL", lambda found: "int" * (found[0] != "LL"), [1]),
    ]
    for cell, size in ("signed char", 2**7), ("unsigned char", 2**8), ("short", 2**15), (
            "unsigned short", 2**16):
        if size < longest:
            rules.append(("entries below", rf"vector<int>(?= {NAME}[({{;](?!const))",
                          f"vector<{cell}>", [size]))
    return rules


def changes(code, pattern, replacement):
    """Each place where the pattern stands, but for comments and the reading of the input."""
    for found in re.finditer(pattern, code, re.MULTILINE):
        start = code.rfind("\n", 0, found.start()) + 1
        line = code[start:code.index("\n", start)]
        if re.search(r"^ *//|\bcin\b", line):
            continue
        new = replacement(found) if callable(replacement) else found.expand(replacement)
        place = f"{code.count(chr(10), 0, start) + 1}:{found.start() - start + 1}"
        yield place, line.strip(), found[0], new, code[:found.start()] + new + code[found.end():]


def mutations_in(code, longest):
    seen = {code}
    for pattern, replacements in MECHANICAL:
        for replacement in replacements:
            for place, _, old, new, changed in changes(code, pattern, replacement):
                if changed not in seen:
                    seen.add(changed)
                    yield Mutation(" ".join(f"{place}: `{old}` -> `{new}`".split()), changed)
    for is_limit, rules in (False, NUMBERED), (True, size_limits(longest) + LETTERS):
        for title, pattern, replacement, values in rules:
            for place, line, _, _, changed in changes(code, pattern, replacement):
                for value in values:
                    yield Mutation(f"{place}: `{line}` {title} {value}", changed, value, is_limit)


def hash_mutations(code):
    return [Mutation(f"modulo {modulus} with the base {base}", code, number, True)
            for number, (base, modulus) in enumerate(WEAK_HASHES, 1)]


def search_mutations(letters, most_matches):
    """Other ways to search. `letters` are those that people forget, or take for a separator."""
    def search(arguments, then=""):
        return f"found = glued_matches({arguments});\n{then}"

    yield Mutation("", search("s, p, first"))
    for letter in letters:
        yield Mutation(f"the separator is {letter}", search("s, p, first, limit"), letter, True)
        yield Mutation(f"forgets {letter}", search("forgetting(s, limit), p, first"), letter, True)
    if most_matches:
        cut = search("s, p, first", "found.resize(min<int>(found.size(), limit));\n")
        yield Mutation(f"has room for {most_matches - 1} results", cut, most_matches - 1, True)
