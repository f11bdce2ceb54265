"""Makes a problem's mutants from typed/, and compiles them all into one trial program."""
import hashlib
import re
import subprocess
import sys
from functools import cache
from pathlib import Path
from typing import NamedTuple

from mutations import Mutation, hash_mutations, mutations_in, search_mutations

HERE = Path(__file__).parent
TYPED = HERE / "typed"
FOLDER = Path("build/typed")
HEADERS = [HERE / "trial.hpp", HERE / "library.hpp", Path("problems/doubling.hpp")]
COMPILE = ["g++", "-std=c++17", "-O1", "-fwrapv", "-D_GLIBCXX_ASSERTIONS", f"-I{HERE}"]
HASHED_SEARCH = "found = hashed_matches(s, p, first);\n"
FRAMES = {
    "searches": "vector<int> run(const Word& s, const Word& p, int n, int m, bool first) {\n"
                "vector<int> found;\n%sreturn found;\n}\n",
    "tables": "vector<int> run(const Word& p, int m) {\n%s}\n",
}


class Mutant(NamedTuple):
    """A solution, a search and a table, of which one may have a mutation. `part` is that one."""
    part: str
    file: str
    mutation: Mutation

    def __str__(self):
        return f"{self.file}:{self.mutation.name or ' as it is typed'}"


def output(*command, **options):
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True, **options).stdout


def made(ingredients, make):
    """The file that make(path) writes. It is kept for as long as its ingredients are the same."""
    digest = hashlib.sha256()
    for item in ingredients:
        digest.update(item.read_bytes() if isinstance(item, Path) else str(item).encode())
    path = FOLDER / digest.hexdigest()[:24]
    if not path.exists():
        FOLDER.mkdir(parents=True, exist_ok=True)
        make(path.with_suffix(".new"))
        path.with_suffix(".new").rename(path)
    return path


def typed_in(part, files, longest):
    mutants = []
    for file in files:
        name, code = str(file.relative_to(TYPED)), file.read_text()
        mutations = hash_mutations(code) if "hashed" in name else mutations_in(code, longest)
        mutants += [Mutant(part, name, mutation) for mutation in [Mutation("", code), *mutations]]
    return mutants


def shared_mutants(part, longest, letters, most_matches):
    files = sorted((TYPED / part).iterdir(), key=lambda file: (file.stem != "prefix", file))
    mutants = typed_in(part, files, longest)
    if part == "searches":
        mutations = [Mutation("", HASHED_SEARCH), *hash_mutations(HASHED_SEARCH)]
        mutants += [Mutant(part, "hashed search", mutation) for mutation in mutations]
        mutants += [Mutant(part, "glued search", mutation)
                    for mutation in search_mutations(letters, most_matches)]
    return mutants


def with_steps(part, code):
    if part in FRAMES:
        code = FRAMES[part] % code
    elif "int main()" in code:
        code = code.replace("int main()", "void run()")
    else:
        holder, method = re.search(r"class (\w+).*?^  \w+ (\w+)\(", code, re.M | re.S).groups()
        code += f"void run() {{ call(&{holder}::{method}); }}\n"
    return re.sub(r"while \(|for \((?:[^;()]|\([^;()]*\))*; ", r"\g<0>step(), ", code)


def compiled(part, mutants):
    """An object file, and the place in it of each code that compiles."""
    codes = list(dict.fromkeys(mutant.mutation.code for mutant in mutants))
    kind = {"searches": "Search> kSearches", "tables": "Table> kTables"}.get(
        part, "void (*)()> kPrograms")

    def source(kept):
        spaces = "".join(f'#line 1 "mutant-{i}"\nnamespace m{i} {{\n{with_steps(part, code)}}}\n'
                         for i, code in enumerate(kept))
        runs = ", ".join(f"m{i}::run" for i in range(len(kept)))
        return (f'#include "trial.hpp"\nnamespace {{\n{spaces}}}\n#line 1 "list"\n'
                f"const vector<{kind}{{{runs}}};\n")

    def check(path):
        command = [*COMPILE, "-Werror=return-type", "-fsyntax-only", "-xc++", "-"]
        path.write_text(subprocess.run(command, input=source(codes), text=True,
                                       stderr=subprocess.PIPE).stderr)

    errors = made([source(codes), *HEADERS], check).read_text()
    broken = set(re.findall(r"^mutant-(\d+):\S* +(?:error|required from here)", errors, re.M))
    kept = [code for i, code in enumerate(codes) if str(i) not in broken]
    if any(mutant.mutation.code not in kept for mutant in mutants if not mutant.mutation.name):
        sys.exit("a solution does not compile as it is typed:\n" + errors[:3000])
    file = made(["object", source(kept), *HEADERS], lambda path: output(
        *COMPILE, "-w", "-c", "-xc++", "-", "-o", path, input=source(kept)))
    return file, {code: i for i, code in enumerate(kept)}


@cache
def shared(part):
    return compiled(part, shared_mutants(part, 10**9, b"a", 1))


@cache
def runner():
    sources = [HERE / "trial.cpp", *HERE.parent.glob("project/*.hpp"), *HEADERS]
    return made(sources, lambda path: output(*COMPILE, "-O2", "-c", sources[0], "-o", path))


def trial_for(problem, longest, letters, most_matches):
    """The program, and for each mutant the line that picks it there."""
    files = [TYPED / f"{problem}.inc", *sorted(TYPED.glob(f"{problem}.*.inc")),
             *TYPED.glob(f"hashed/{problem}.inc")]
    mutants = typed_in("programs", files, longest)
    parts = {"programs": compiled("programs", mutants), **{part: shared(part) for part in FRAMES}}
    for part, use in ("searches", r"\b(matches|first_match)\("), ("tables", r"prefix_table\("):
        if re.search(use, mutants[0].mutation.code):
            mutants += shared_mutants(part, longest, letters, most_matches)
    objects = [runner(), *(file for file, _ in parts.values())]
    program = made([file.name for file in objects],
                   lambda path: output("g++", *objects, "-o", path))
    picks = {}
    for mutant in mutants:
        if (place := parts[mutant.part][1].get(mutant.mutation.code)) is not None:
            places = [place if part == mutant.part else 0 for part in parts]
            checked = int(not mutant.mutation.is_limit)  # a narrow entry is often a negative index
            picks[mutant] = " ".join(map(str, [*places, mutant.mutation.limit, checked]))
    return program, picks


def submission(problem, mutant):
    """The mutant as a file for the real judge."""
    codes = {"programs": (TYPED / f"{problem}.inc").read_text(),
             **{part: (TYPED / part / "prefix.inc").read_text() for part in FRAMES},
             mutant.part: mutant.mutation.code}
    spaces = "".join(f"namespace {part} {{\n{FRAMES[part] % codes[part]}}}\n" for part in FRAMES)
    return (f'#include "{(HERE / "library.hpp").resolve()}"\n{spaces}'
            "const bool kChosen = (search_in_use = searches::run, table_in_use = tables::run,\n"
            f"  limit = {mutant.mutation.limit}, ios::sync_with_stdio(false));\n"
            + codes["programs"])
