"""Cuts a snippet into what a team types: its core, and a block for each lesser call."""
import re
import textwrap
from pathlib import Path
from typing import Iterator, NamedTuple

from cores import CORES, Core

# The code is for a 64-bit g++, below `using namespace std;`, and for strings and vectors.
FOR_PAPER = [
    (r"#ifndef KMP_LENGTH_OF\n(?:.*\n)*?#endif\n", ""),
    (r"#ifdef __cpp_deduction_guides\n(?:.*\n)*?#endif\n", ""),
    (r"#ifdef __SIZEOF_INT128__\n((?:.*\n)*?)#else.*\n(?:.*\n)*?#endif\n", r"\1"),
    (r" *static_assert\([^;]*;\n", ""),
    (r"(?: *for .*\)\n)? *if .*\n *throw (?:[^;]|; )*;\n", ""),
    (r"(?m)^ {4,}// .*\n", ""),  # the comments inside a method
]
FOR_TYPING = [
    (r"(?m)^ (?:public|private):\n|\bexplicit |\bstd::|\bkmp::", ""),
    (r"\bclass (?=\w+ [{:])", "struct "),
    (r"\((min|max)\)\(", r"\1("),
    (r"(?<== )(?:\(int\)(\w+)\.size\(\)|length_of\((\w+)\))(?=[,;])", r"\1\2.size()"),
    (r"length_of\(((?:[^()]|\(\))*)\)", r"(int)\1.size()"),
    # With no deduction guide, the default would cut every element down to a char.
    (r"class Element = char", "class Element"),
    (r"(?<!Trie)(?<!AhoTable)(?<=\w)<>(?= \w|\(\")", "<char>"),
]
OWN_TABLE = re.compile(r"// The prefix function: .*\n.* (\w+_table)\(.*\n(?:.*\n)*?}\n")
UNTYPED = re.compile(r"(?m)^(?://|#include <(?!\w+intrin|arm_)|#\w+ KMP_\w+_HPP).*\n")
STRUCT = re.compile(r"(?m)^(?:template .*> )?(?:struct|class) (\w+) .*{\n")
MOST_EXAMPLES = 2


class Block(NamedTuple):
    name: str  # of the snippet, or `snippet.call`
    text: str
    needs: list[str]  # the names of the blocks that it calls


class Section(NamedTuple):
    """A paragraph of a snippet's opening comment, with the examples below it."""
    prose: str
    examples: list[str]


def edited(text: str, edits: list[tuple[str, str]]) -> str:
    for pattern, replacement in edits:
        text = re.sub(pattern, replacement, text)
    return text


def code_of(text: str) -> str:
    return re.sub(r"//.*", "", text)


def declarations(body: str) -> Iterator[str]:
    """Each with the comment above it."""
    text = ""
    for line in body.splitlines(keepends=True):
        text += line
        code = code_of(text).rstrip()
        if code.endswith((";", "}")) and code.count("{") == code.count("}"):
            yield text
            text = ""


def is_named(declaration: str, keys: list[str]) -> bool:
    head = code_of(declaration).split("{")[0].replace("\n", " ")
    return any(key in head for key in keys)


def take(body: str, keys: list[str]) -> tuple[str, str]:
    """The body without the named declarations, and those with a line that says where they go."""
    taken, place = "", ""
    for outer in declarations(body):
        if is_named(outer, keys):
            body = body.replace(outer, "")
            taken += outer
        elif struct := STRUCT.search(outer):
            members = [each for each in declarations(outer[struct.end():]) if is_named(each, keys)]
            used = STRUCT.search(taken)
            if members or (used and used[1] in outer):
                place = f"// Type this {'inside' if members else 'above'} {struct[1]}.\n"
            for member in members:
                body = body.replace(member, "")
                taken += textwrap.dedent(member.replace(" private:\n", ""))
    return body, place + taken


def sections_of(source: str) -> list[Section]:
    comment = source[:source.index("// Verified: ")]
    found = re.findall(r"((?:// \S.*\n)+)((?://   .*\n)*)", comment)
    return [Section(prose, examples.splitlines(keepends=True)) for prose, examples in found]


def printed(section: Section) -> str:
    """With its first examples, in which a literal is a string."""
    text, count = section.prose, 0
    for line in section.examples:
        if count < MOST_EXAMPLES:
            call, arrow, result = line.partition("  ->  ")
            text += re.sub(r'"[^"]*"', r"\g<0>s", call) + arrow + result
            count += arrow != ""
    return text


def core_comment(sections: list[Section], paragraphs: int) -> str:
    text = "".join(printed(section) for section in sections[:paragraphs])
    rest = " ".join(each.prose for each in sections[paragraphs:] if not each.examples)
    if time := re.search(r"Time .*?\.(?= |$)", " ".join(rest.replace("//", "").split())):
        text += textwrap.fill(time[0], 80, initial_indent="// ", subsequent_indent="// ") + "\n"
    return text


def call_comment(sections: list[Section], call: str) -> str:
    return "".join(printed(each) for each in sections
                   if each.examples and re.search(rf"kmp::{call}\b", each.examples[0]))


def needs_of(snippet: str, call: str, text: str) -> list[str]:
    def uses(name: str) -> bool:
        return name != (call or snippet) and bool(
            re.search(rf"(?<![.\w]){name}(\(| \w+\()", code_of(text)))

    needs = ["prefix_function"] if uses("prefix_function") else []
    if call:
        needs += [snippet] + [f"{snippet}.{name}" for name in CORES[snippet].lesser if uses(name)]
    return needs


def blocks_of(file: Path) -> list[Block]:
    """The core comes first."""
    source, core = file.read_text(), CORES.get(file.stem, Core())
    sections = sections_of(source)
    above, _, body = source.partition("namespace kmp {\n")
    body = edited(body[:body.index("}  // namespace kmp\n")], FOR_PAPER)
    if own := OWN_TABLE.search(body):
        body = body.replace(own[0], "").replace(own[1], "prefix_function")
    body = edited(take(body, core.omitted)[0], core.edits)
    texts = {}
    for call, keys in core.lesser.items():
        body, taken = take(body, keys)
        texts[call] = call_comment(sections, call) + taken
    texts = {"": core_comment(sections, core.paragraphs) + UNTYPED.sub("", above) + body, **texts}
    return [Block(f"{file.stem}.{call}".rstrip("."), edited(text, FOR_TYPING),
                  needs_of(file.stem, call, text)) for call, text in texts.items()]
