"""Makes every mechanical slip in the hand-typed searches of typed/, and has trial.cpp try them.

Usage: typed.py FOLDER [FIRST_SEED...]. Each problem's own generators give the inputs: all that
`make judge` runs, and the 1000 that `make stress` tries from each first seed.
"""
import random
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

HERE = Path(__file__).parent
RUNS = 1000
FALL_BACK = r"j = next\[[^]]*\];"
SLIPS = [
    (r"while", ["if"]),
    (FALL_BACK, ["j = 0;", "j = -1;", "j = 1;", "--j;", "j /= 2;", "j = next[0];"]),
    (r"j = (next\[[^]]*\]);", [r"j = \1 - 1;", r"j = \1 + 1;", r"j = next[\1];"]),
    (r"j = (next\[[^]]*\]);", [rf"j = min(\1, {cap});" for cap in (1, 3, 6)]),
    (r"(next\[i[^]]*\]) = (.*);", [rf"\1 = min(\2, {cap});" for cap in (1, 2, 3, 5, 8, 12, 30)]),
    (r"(next\[i[^]]*\]) = (.*);", [r"\1 = (\2) - 1;", r"\1 = (\2) + 1;", r"\1 += \2;"]),
    (r"\? next\[j\] : j", ["? j : next[j]", "? 0 : j", "? -1 : j", "? j - 1 : j"]),
    (r"\[([^][]+)\]", [r"[\1 - 1]", r"[\1 + 1]"]),
    (r"\[j\b", ["[i"]),
    (r"\[i\b", ["[j"]),
    (r"([ij] (?:[<>]=?|==|=) )(-?\d|[mn]\b)", [r"\1\2 - 1", r"\1\2 + 1"]),
    (r"FOUND\((.*)\)", [r"FOUND(\1 - 1)", r"FOUND(\1 + 1)"]),
    (r"\b[st]\[", ["p["]),
    (r"\b[pq]\[", ["s["]),
    (r"\+\+j;", [";"]),
    (r"if \([ps]\[i\] == p\[j[^]]*\]\) \+\+j;", [r"\g<0> else j = 0;", r"else \g<0>"]),
]


def mutants():
    """Each search as it is typed, then with one slip."""
    for file in sorted((HERE / "typed").iterdir()):
        code = file.read_text()
        seen = {code}
        yield file.stem, code
        for pattern, replacements in SLIPS:
            for found in re.finditer(pattern, code):
                for replacement in replacements:
                    new = found.expand(replacement)
                    changed = code[:found.start()] + new + code[found.end():]
                    if new.startswith("else"):  # after `while` made `if`
                        changed = "if".join(code[:found.start()].rsplit("while", 1))
                        changed += new + code[found.end():]
                    if changed not in seen:
                        seen.add(changed)
                        line = code.count("\n", 0, found.start()) + 1
                        column = found.start() - code.rfind("\n", 0, found.start())
                        yield f"{file.stem}:{line}:{column}: {found[0]} -> {new}", changed


def numbered_searches(text):
    rows = [line.split() for line in text.splitlines()[1:]]
    letters = {}
    words = ["".join(letters.setdefault(n, chr(97 + len(letters))) for n in row) for row in rows]
    return list(zip(words[1::3], words[2::3]))


def lines_of(text):
    return text.split("\n")[:-1]


# What each problem's output shows of the matches, the searches in one of its inputs, and a
# solution around `matches`.
PROBLEMS = {
    "leetcode-28": ("first", lambda text: [text.replace('"', "").split()], """class Solution {
        public: int strStr(string s, string p) { return matches(s, p, 1)[0]; } };"""),
    "hdu-1711": ("first", numbered_searches, """map<int, char> letters; string word(int size) {
        string w; for (int x; size-- && cin >> x;)
        w += letters.emplace(x, 65 + letters.size()).first->second; return w; }
        int main() { int t, n, m; for (cin >> t; t-- && cin >> n >> m;) { string s = word(n);
        int at = matches(s, word(m), 1)[0]; cout << at + (at >= 0) << '\\n'; } }"""),
    "cses-1753": ("count", lambda text: [text.split()], """int main() { string s, p;
        cin >> s >> p; cout << matches(s, p, 0).size(); }"""),
    "luogu-p3375": ("all", lambda text: [text.split()], """#include "next_prefix.hpp"
        int main() { string s, p; cin >> s >> p;
        for (int at : matches(s, p, 0)) cout << at + 1 << '\\n';
        for (int entry : kmp::next_prefix(p)) cout << entry << ' '; }"""),
    "kattis-stringmatching": ("all",
                              lambda text: zip(lines_of(text)[1::2], lines_of(text)[::2]), """
        int main() { for (string s, p; getline(cin, p) && getline(cin, s); cout << '\\n')
        for (int at : matches(s, p, 0)) cout << at << ' '; }"""),
}
SOLUTION = """#include <bits/stdc++.h>
using namespace std;
bool synced = ios::sync_with_stdio(false);
#define FOUND(start) if (found.push_back(start), first) return found
vector<int> matches(const string& s, const string& p, bool first) {
int n = s.size(), m = p.size(); vector<int> found;
%s
return first ? vector<int>{-1} : found; }
%s
"""


def output(*command):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


def build(source, program, *flags):
    output("g++", "-std=c++17", "-O1", "-w", "-Ijudge/include", *flags, source, "-o", program)


def write_suites(name, folder, seeds):
    shows, searches, _ = PROBLEMS[name]
    small, large = folder / f"{name}-small", folder / f"{name}-large"
    build(f"problems/{name}/generators/small.cpp", small)
    build(f"problems/{name}/generators/large.cpp", large)
    cases = [file.read_text() for file in Path(f"problems/{name}/data").rglob("*.in")]
    cases += [output(large, n) for n in output(large).split()]
    suites = {"the cases": sorted(cases, key=len)}
    for seed in seeds:
        suites[f"stress from seed {seed}"] = [output(small, str(seed + i)) for i in range(RUNS)]
    lines = []
    for title, inputs in suites.items():
        pairs = [pair for text in inputs for pair in searches(text)]
        lines += [f"{shows} {len(pairs)} {name}, {title}"]
        lines += [word for pair in pairs for word in pair]
    return "\n".join(lines) + "\n"


def judge_passes(code, suite, folder):
    """Asks the real judge. It also has the largest cases, and may notice a stray read."""
    problem, title = suite.split(", ")
    source = folder / "mutant.cpp"
    source.write_text(SOLUTION % (code, PROBLEMS[problem][2]))
    action = ["run"] if title == "the cases" else ["stress", "--seed", title.split()[-1]]
    command = ["build/bin/kmp-judge", *action, problem, "--solution", source]
    result = subprocess.run(command, stdout=subprocess.PIPE, text=True)
    if result.returncode > 1 or " CE " in result.stdout:
        sys.exit(result.stdout)
    return result.returncode == 0


def main():
    folder = Path(sys.argv[1])
    seeds = [int(seed) for seed in sys.argv[2:]] or [1, 1001, random.randrange(10**9)]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "mutants.inc").write_text(
        "".join(f'{{"{name}", SEARCH {{\n{code}}}}},\n' for name, code in mutants())
    )
    with ThreadPoolExecutor(2) as pool:
        trial = pool.submit(build, HERE / "trial.cpp", folder / "trial", f"-I{folder}", "-pthread")
        suites = "".join(pool.map(lambda name: write_suites(name, folder, seeds), PROBLEMS))
        trial.result()
    print("first seeds:", *seeds, flush=True)
    missed = subprocess.run(
        [folder / "trial"], input=suites, text=True, check=True, stdout=subprocess.PIPE
    ).stdout.splitlines()
    codes = dict(mutants())
    if not all(judge_passes(codes["prefix"], f"{name}, the cases", folder) for name in PROBLEMS):
        sys.exit("the judge rejects a search that has no slip")
    survivors = 0
    for name, suite in (line.split("\t") for line in missed):
        survives = judge_passes(codes[name], suite, folder)
        outcome = "SURVIVES" if survives else "is caught only by the real judge, in"
        print(name, outcome, suite, flush=True)
        survivors += survives
    print(survivors, "typed mutants survived")
    return survivors > 0


if __name__ == "__main__":
    sys.exit(main())
