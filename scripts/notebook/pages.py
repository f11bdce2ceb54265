"""Writes the snippets as a PDF for paper: pages.py FILE.pdf, with TEAM and ONLY from make."""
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

from blocks import Block, blocks_of
from cores import TOPICS

WIDTH = 80
ROWS = 63  # in a column
KEPT_TOGETHER = 4  # rows at the start of a snippet
HASH_EVERY = 4  # lines of code
LONGEST_TEAM = 80
HASH_LINE = r"sed 's|//.*||;/^ *#/d'|tr -d ' \t\r\n'|sed 's|/\*[^*]*\*/||g'|md5sum|cut -c1-4"
INTRODUCTION = [
    "This is C++17 for a 64-bit g++. A word is a string or a vector.",
    "Type it below <bits/stdc++.h> and using namespace std;",
    "A hash is of a block down to that line, without comments, spacing and # lines.",
    "To find a typo, feed your own lines to this:",
]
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


def may_join(line: str, following: str) -> bool:
    """The next line is a closing brace or the rest of a statement, or both are plain statements."""
    ends = line.endswith((";", "{", "}", ":", "\\"))
    is_plain = not re.search(r"\b(if|else|for|while|template)\b|[{}]", line + following)
    is_level = len(line) - len(line.lstrip()) == len(following) - len(following.lstrip())
    is_next = is_plain and is_level and line.endswith(";") and following.endswith(";")
    return following.lstrip() in ("}", "};", "});") or not ends or is_next


def printed_lines(text: str) -> list[str]:
    """With short lines joined."""
    lines: list[str] = []
    for line in filter(None, text.splitlines()):
        before, rest = lines[-1] if lines else "", line.strip()
        joined = before + ("" if before.endswith("(") else " ") + rest
        fits = before and len(joined) <= WIDTH and not re.search(r"//|^ *#| #", joined)
        if fits and may_join(before, line):
            lines[-1] = joined
        else:
            lines.append(line)
    return lines


def rows_of(block: Block) -> list[str]:
    lines = printed_lines(block.text)
    painted = highlight("\n".join(lines), CppLexer(), HtmlFormatter(nowrap=True)).splitlines()
    title = block.name if "." in block.name else block.name + ".hpp"
    needs = ", ".join(name.split(".")[-1] for name in block.needs if name != title.split(".")[0])
    topic = next((name for name in TOPICS if block.name in TOPICS[name].split()), "")
    side = f"needs {needs}" if needs else "" if "." in block.name else topic
    rows, code, unhashed = [f'<p class="title">{title}<b>{side}</b></p>'], "", 0
    for index, line in enumerate(lines):
        code += code_of(line)
        unhashed += code_of(line) != ""
        mark = "    "
        if unhashed == HASH_EVERY or (unhashed and index == len(lines) - 1):
            mark = f'<span class="hash">{hashlib.md5(code.encode()).hexdigest()[:4]}</span>'
            unhashed = 0
        rows.append(f"<p>{mark} {painted[index]}</p>")
    return rows


def chosen_blocks() -> list[Block]:
    """Those that ONLY names, each after what it needs."""
    files = sorted(Path("snippets").glob("*.hpp"))
    known = {block.name: block for file in files for block in blocks_of(file)}
    names = [Path(name).name.removesuffix(".hpp")
             for name in re.findall(r"[^\s,]+", os.environ.get("ONLY", ""))]
    usual = " ".join(TOPICS.values()).split()
    if names == ["all"]:
        stems = [name for name in usual + list(known) if "." not in name]
        names = [name for stem in stems for name in known if name.split(".")[0] == stem]

    def with_needs(name: str) -> list[str]:
        if name not in known:
            choices = ", ".join(known)
            sys.exit(f"notebook: no snippet is called {name!r}; ONLY takes all, or {choices}")
        return [each for need in known[name].needs for each in with_needs(need)] + [name]

    return [known[each] for each in dict.fromkeys(
        each for name in names or usual for each in with_needs(name))]


def all_rows(blocks: list[Block]) -> list[str]:
    rows = [f"<p>{html.escape(line)}</p>" for line in INTRODUCTION]
    rows += [f'<p class="title">{html.escape(HASH_LINE)}</p>', "<p></p>"]
    cores = [block.name for block in blocks if "." not in block.name]
    contents_at, contents_size = len(rows), (len(cores) + 2) // 3
    rows += ["<p></p>"] * (contents_size + 1)
    entries = []
    for block in blocks:
        if -len(rows) % ROWS < KEPT_TOGETHER:
            rows += ["<p></p>"] * (-len(rows) % ROWS)
        if block.name in cores:
            entries.append(f"{block.name + ' ':.<21} {len(rows) // (2 * ROWS) + 1:<6}")
        rows += rows_of(block)
    for i in range(contents_size):
        rows[contents_at + i] = f"<p>{''.join(entries[i::contents_size])}</p>"
    return rows


def main() -> None:
    team = " ".join(os.environb.get(b"TEAM", b"").decode(errors="replace").split())
    if len(team) > LONGEST_TEAM:
        sys.exit(f"notebook: TEAM is over {LONGEST_TEAM} characters; shorten it")
    rows = all_rows(chosen_blocks())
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
