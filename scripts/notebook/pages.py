"""Writes the snippets as a PDF for paper: notebook.py FILE.pdf, with TEAM and ONLY from make."""
import hashlib
import html
import os
import re
import sys
from pathlib import Path

from pygments import highlight
from pygments.formatters import HtmlFormatter
from pygments.lexers import CppLexer
from weasyprint import HTML

# What a team would type. The other snippets are printed only if ONLY asks for them.
TOPICS = {
    "KMP": "prefix_function find_all borders link_tree",
    "Searching": "z_function substring_hash trie aho_table",
    "Suffixes": "suffix_index suffix_automaton",
    "Repetition": "min_rotation lyndon",
    "Palindromes": "manacher eertree",
}
WIDTH = 80
ROWS = 63  # in a column
KEPT_TOGETHER = 4  # rows at the start of a snippet
HASH_EVERY = 4  # lines of code
LONGEST_TEAM = 80
HASH_LINE = r"sed 's|//.*||;/^ *#/d'|tr -d ' \t\r\n'|sed 's|/\*[^*]*\*/||g'|md5sum|cut -c1-4"
INTRODUCTION = [
    "This is C++17. Type it below <bits/stdc++.h> and using namespace std;",
    "A hash is of a snippet down to that line, without comments, spacing and # lines.",
    "To find a typo, feed your own lines to this:",
]
HELPER = re.compile(r"#ifndef KMP_LENGTH_OF\n.*\n((?:.*\n)*?)#endif\n")
OWN_TABLE = re.compile(r"// The prefix function: .*\n.* (\w+_table)\(.*\n(?:.*\n)*?}\n")
STYLE = """
@page { size: A4 landscape; margin: 8mm }
body { margin: 0; font: 7.6pt/8.36pt "DejaVu Sans Mono", "WenQuanYi Micro Hei", monospace }
section { break-after: page; height: 193mm }
section:last-child { break-after: auto }
header { height: 5mm; margin-bottom: 1.5mm; border-bottom: 0.5pt solid; font-size: 10pt }
header b, .title b { float: right }
.column { float: left; width: 138.5mm }
.column + .column { margin-left: 1.5mm; padding-left: 1.5mm; border-left: 0.5pt solid }
p { margin: 0; height: 8.36pt; white-space: pre }
.title { font-weight: bold; background: #ddd }
.hash { color: #444; font-size: 7.6pt; background: #eee }
.c1 { color: #3b5c3b; font-style: italic }
.k, .kt, .kc { color: #00308f; font-weight: bold }
.cp, .cpf { color: #555 }
.s, .sc, .se, .mi, .mh { color: #8f1500 }
"""


def code_of(line: str) -> str:
    return "" if line.lstrip().startswith("#") else "".join(line.split("//")[0].split())


def with_shared_table(source: str) -> str:
    """It calls prefix_function, in place of its own copy of that."""
    own = OWN_TABLE.search(source)
    return source.replace(own[0], "").replace(own[1], "prefix_function") if own else source


def may_join(line: str, following: str) -> bool:
    """The next line is a closing brace or the rest of a statement, or both are plain statements."""
    ends = line.endswith((";", "{", "}", ":", "\\"))
    is_plain = not re.search(r"\b(if|else|for|while|template)\b|[{}]", line + following)
    is_level = len(line) - len(line.lstrip()) == len(following) - len(following.lstrip())
    is_next = is_plain and is_level and line.endswith(";") and following.endswith(";")
    return following.lstrip() in ("}", "};", "});") or not ends or is_next


def printed_lines(source: str) -> list[str]:
    """Without what nobody types, and with short lines joined."""
    text = re.sub(r"// Verified: .*\n(// .*\n)*", "", HELPER.sub("", source))
    text = re.sub(r"(//   .*  ->  .*\n)(//   .*\n)+", r"\1", text)  # one example is enough
    text = re.sub(r"\((min|max)\)\(", r"\1(", re.sub(r"\bstd::", "", text))
    text = re.sub(r"(?m)^ {4,}// .*\n", "", text)  # the comments inside a method
    text = re.sub(r"#ifdef __cpp_deduction_guides\n((?:.*\n)*?)#endif\n", r"\1", text)
    lines: list[str] = []
    for line in text.replace("}  // namespace kmp", "}").splitlines()[:-1]:
        if not line or re.match(r"#include <(?!\w+intrin|arm_)|#\w+ KMP_\w+_HPP", line):
            continue
        before, rest = lines[-1] if lines else "", line.strip()
        joined = before + ("" if before.endswith("(") else " ") + rest
        fits = before and len(joined) <= WIDTH and not re.search(r"//|^ *#| #", joined)
        if fits and may_join(before, line):
            lines[-1] = joined
        else:
            lines.append(line)
    return lines


def rows_of(title: str, source: str) -> list[str]:
    lines = printed_lines(source)
    painted = highlight("\n".join(lines), CppLexer(), HtmlFormatter(nowrap=True)).splitlines()
    topic = next((name for name in TOPICS if Path(title).stem in TOPICS[name].split()), "")
    rows, code, unhashed = [f'<p class="title">{title}<b>{topic}</b></p>'], "", 0
    for index, line in enumerate(lines):
        code += code_of(line)
        unhashed += code_of(line) != ""
        mark = "    "
        if unhashed == HASH_EVERY or (unhashed and index == len(lines) - 1):
            mark = f'<span class="hash">{hashlib.md5(code.encode()).hexdigest()[:4]}</span>'
            unhashed = 0
        rows.append(f"<p>{mark} {painted[index]}</p>")
    return rows


def helper_rows(snippets: list[Path]) -> list[str]:
    for snippet in snippets:
        if found := HELPER.search(snippet.read_text()):
            note = "// Type this once, above the snippets that call it."
            return rows_of("length_of", f"{note}\nnamespace kmp {{\n{found[1]}}}\n#endif\n")
    return []


def chosen_snippets() -> list[Path]:
    known = {file.stem: file for file in sorted(Path("snippets").glob("*.hpp"))}
    names = [Path(name).stem for name in re.findall(r"[^\s,]+", os.environ.get("ONLY", ""))]
    usual = " ".join(TOPICS.values()).split()
    if names == ["all"]:
        names = usual + list(known)
    for name in names:
        if name not in known:
            choices = ", ".join(known)
            sys.exit(f"notebook: no snippet is called {name!r}; ONLY takes all, or {choices}")
    return [known[name] for name in dict.fromkeys(names or usual)]


def all_rows(snippets: list[Path]) -> list[str]:
    rows = [f"<p>{html.escape(line)}</p>" for line in INTRODUCTION]
    rows += [f'<p class="title">{html.escape(HASH_LINE)}</p>', "<p></p>"]
    contents_at, contents_size = len(rows), (len(snippets) + 2) // 3
    rows += ["<p></p>"] * (contents_size + 1)
    rows += helper_rows(snippets)
    entries = []
    shares = any(snippet.stem == "prefix_function" for snippet in snippets)
    for snippet in snippets:
        if -len(rows) % ROWS < KEPT_TOGETHER:
            rows += ["<p></p>"] * (-len(rows) % ROWS)
        entries.append(f"{snippet.stem + ' ':.<21} {len(rows) // (2 * ROWS) + 1:<6}")
        source = snippet.read_text()
        rows += rows_of(snippet.name, with_shared_table(source) if shares else source)
    for i in range(contents_size):
        rows[contents_at + i] = f"<p>{''.join(entries[i::contents_size])}</p>"
    return rows


def main() -> None:
    team = " ".join(os.environb.get(b"TEAM", b"").decode(errors="replace").split())
    if len(team) > LONGEST_TEAM:
        sys.exit(f"notebook: TEAM is over {LONGEST_TEAM} characters; shorten it")
    rows = all_rows(chosen_snippets())
    columns = ["".join(rows[at:at + ROWS]) for at in range(0, len(rows), ROWS)]
    pages = [
        f"<section><header><b>{at // 2 + 1}</b>{html.escape(team)}</header>"
        + "".join(f'<div class="column">{column}</div>' for column in columns[at:at + 2])
        + "</section>"
        for at in range(0, len(columns), 2)
    ]
    page = f"<title>kmp-snippets</title><style>{STYLE}</style>{''.join(pages)}"
    HTML(string=page).write_pdf(sys.argv[1])
    print(f"wrote {sys.argv[1]}; pages: {len(pages)}")


if __name__ == "__main__":
    main()
