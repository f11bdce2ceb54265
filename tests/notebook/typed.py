"""Puts the printed blocks together as their titles and comments tell a team to."""
import re
from pathlib import Path
from typing import NamedTuple

TITLE = re.compile(r"([a-z_0-9]+\.\w+)(?: {2,}(?:needs (.*)|[A-Z]\w+))?$")
EXAMPLE = re.compile(r"(?m)^//  +(.*)")
PRELUDE = "#include <bits/stdc++.h>\n#include <immintrin.h>\n"

# These properties are about what the notebook leaves out.
NOT_PRINTED = [
    "SubstringHash, ComparesRangesAsStringsDo",
    "SuffixAutomaton, RowsGiveTheSameAutomaton",
]


class Block(NamedTuple):
    text: str
    needs: list


def typed_blocks(lines):
    blocks, name = {}, None
    for line in lines:
        if title := TITLE.match(line):
            name = title[1].removesuffix(".hpp")
            snippet, _, call = name.partition(".")
            needs = [need if need == "prefix_function" else f"{snippet}.{need}"
                     for need in re.findall(r"\w+", title[2] or "")]
            blocks[name] = Block("", [snippet] * bool(call) + needs)
        elif name:
            code = re.sub(r"^[0-9a-f]{4} +", "", line)
            blocks[name] = Block(blocks[name].text + code + "\n", blocks[name].needs)
    return blocks


def joined(names, blocks):
    code = ""
    for name in names:
        text = blocks[name].text
        place = re.search(r"// Type this (inside|above) (\w+)", text)
        at = len(code)
        if place and place[1] == "inside":
            at = code.rindex("};")
        elif place:
            at = code.index(f"struct {place[2]}")
        code = code[:at] + "\n" + text + code[at:]
    return code


def with_needs(name, blocks):
    needs = [each for need in blocks[name].needs for each in with_needs(need, blocks)]
    return list(dict.fromkeys(needs + [name]))


def examples_program(blocks):
    """Each block stands alone with what it needs, and its printed examples are true."""
    spaces, calls = "", ""
    for index, (name, block) in enumerate(blocks.items()):
        checks = ""
        for line in EXAMPLE.findall(block.text):
            call, arrow, value = re.split(r"( +-> +)|$", line, maxsplit=1)
            checks += (f"{{ auto got = {call}; decltype(got) wanted = {value}; "
                       "assert(got == wanted); }\n" if arrow else line + "\n")
        assert "wanted" in checks or "." in name, f"{name} has no example"
        spaces += (f"namespace block{index} {{\n{joined(with_needs(name, blocks), blocks)}\n"
                   f"void examples() {{\n{checks}}}\n}}\n")
        calls += f"block{index}::examples();"
    return f"{PRELUDE}using namespace std;\n{spaces}int main() {{ {calls} }}\n"


def header_of(snippet, blocks):
    """It stands in for the snippet's own header, with its core and all its lesser calls."""
    code = joined([name for name in blocks if name.split(".")[0] == snippet], blocks)
    shared = '#include "prefix_function.hpp"\n' * (snippet != "prefix_function")
    return f"#pragma once\n{PRELUDE}{shared}namespace kmp {{\nusing namespace std;\n{code}}}\n"


def properties_program():
    """The tests that run on every small input, or on a huge one."""
    def kept(test):
        is_property = re.search(r"for_all_|on_a_huge_input", test[0])
        return test[0] if is_property and test[1] not in NOT_PRINTED else ""

    files = sorted(Path("tests/snippets").glob("*_test.cpp"))
    source = "".join(file.read_text() for file in files if file.stem != "mixed_types_test")
    source = re.sub(r"(?m)^TEST\((.*)\) {(?:.*}|\n(?:.*\n)*?})\n", kept, source)
    return re.sub(r"(?<!Trie)(?<!AhoTable)<>", "<char>", source)
