"""What the notebook prints of each snippet. A snippet that is not listed here is all core."""
from typing import NamedTuple

# What a team would type. `snippet.call` is a lesser call, which follows its core.
TOPICS = {
    "KMP": "prefix_function find_all borders borders.periods borders.root_length "
           "borders.prefix_counts automaton find_by border_series link_tree link_tree.failure_tree",
    "Searching": "z_function z_function.common_prefixes substring_hash substring_hash.lcp trie "
                 "aho_table aho_table.count aho_table.from_trie",
    "Suffixes": "suffix_index suffix_index.compare suffix_index.lcp_array suffix_automaton "
                "suffix_automaton.add suffix_automaton.count suffix_automaton.match_lengths",
    "Repetition": "min_rotation lyndon",
    "Palindromes": "manacher eertree eertree.occurrences",
}


class Core(NamedTuple):
    """A declaration is named by a piece of its text before its body."""
    lesser: dict[str, list[str]] = {}  # the declarations of each block that may follow the core
    omitted: list[str] = []  # those that are never printed
    edits: list[tuple[str, str]] = []  # patterns and replacements, for what used those
    paragraphs: int = 1  # of the opening comment, that are about the core


def calls(*names: str) -> dict[str, list[str]]:
    return {name: [f" {name}("] for name in names}


# A class takes letters of any type, so that it can refuse those that Element cannot hold. On
# paper, it takes an Element.
ANY_LETTER = [
    (r"template <class Any> (\w+ \w+\((?:int \w+, )?)const Any& \w+\)", r"\1Element letter)"),
    (r" *const Element letter\(given\);\n| \|\| !fits\(letter\)", ""),
    (r"(?:Element|checked)\(letter\)", "letter"),
]

CORES = {
    "prefix_function": Core({"PrefixFunction": ["struct PrefixFunction"]}, [" fits("], ANY_LETTER),
    "find_all": Core(calls("find_all_disjoint"), [],
                     [(r", class Pattern", ""), (r"\b(Text|Pattern)\b", "Word")]),
    "borders": Core({**calls("periods", "root_length", "prefix_counts"),
                     "overlap": ["struct FirstLetters", " overlap("]}),
    "find_by": Core({"find_same_shape": ["struct SameShape", " find_same_shape("]}),
    "link_tree": Core({"failure_tree": [" failure_table(", " failure_tree("]}, ["LinkTree() ="]),
    "border_series": Core({}, ["BorderLinks() "], paragraphs=2),
    "z_function": Core(calls("common_prefixes")),
    "substring_hash": Core(
        {"Fingerprint": ["struct Fingerprint"], **calls("fingerprint", "lcp")},
        ["SubstringHash() ", " compare(", " key_of(", " keep_order(", " keys_"],
        [(r" *keep_order\(word\);\n|(?<= public:\n)  using Hash.*\n", "")]),
    "trie": Core({}, [" add("]),
    "aho_table": Core({"from_trie": ["trie_moves"], **calls("count")}, ["AhoTable() "]),
    "suffix_index": Core(
        {**calls("compare", "lcp_array"), "range": [" range(", " range_by("],
         "from_order": ["& sorted)"]},
        ["SuffixIndex() =", " key_of(", " letter_at(", " precedes(", " is_negative(",
         " fits(", "vector<unsigned char>& word"],
        [(r"decltype\(key_of.*\)", "conditional_t<is_same_v<Element, char>, uint8_t, Element>"),
         (r"Key\(key_of\((word\[i\])\)\)", r"\1"),
         (r"letter_at\((i \+ k)\)", r"word_[\1]"),
         (r"precedes\((.*), (.*)\)\)", r"\1 < \2)"),
         (r"key_of\(", "Key(")]),
    # It is printed with maps, which serve every alphabet.
    "suffix_automaton": Core(
        {**calls("add", "find", "order", "occurrences"), "count": [" count(", " counts_"],
         "match_lengths": [" match_lengths(", " match_states(", " matching("]},
        ["struct OnlineMoves", "using Moves", " fits("],
        [*ANY_LETTER, (r", int kLetters = 0, int kFirst = 'a'| *states.reserve.*\n", ""),
         (r"const Element& letter", "Element letter"),
         (r"typename Moves::Type", "map<Element, int>"),
         (r"int target = Moves::target_of\((\S+), letter\);\n.*",
          r"auto& moves = \1;\n    return moves.count(letter) ? moves.at(letter) : -1;"),
         (r"Moves::\w+\((\S+), letter\)", r"\1[letter]")]),
    "eertree": Core(calls("occurrences"), [" fits("], ANY_LETTER, paragraphs=2),
    "deque_eertree": Core({}, [" checked("], ANY_LETTER),
}
