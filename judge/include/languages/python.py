"""Tells the judge what Python's own parser knows about a source.

reads MAIN ROOT...  the modules that it imports, as a Make rule
check               fails if a source in this folder has a syntax error
"""
import ast
import os
import re
import sys
import traceback
import warnings
from importlib.machinery import PathFinder
from typing import Any, Dict, Iterator, List

REFUSED = 97


def is_standard(name: str) -> bool:
    """Whether Python brings that module. Its package `test` is optional, so that name is free."""
    folders = [os.path.dirname(os.__file__) + below for below in ("", "/lib-dynload")]
    found = name in sys.builtin_module_names or PathFinder.find_spec(name, folders) is not None
    return found and name != "test"


def read(path: str) -> bytes:
    with open(path, "rb") as file:
        source = file.read()
    return source.decode("utf-16").encode() if source[:2] in (b"\xff\xfe", b"\xfe\xff") else source


def parsed(path: str) -> ast.Module:
    """Empty if it has an error, which `check` reports."""
    try:
        return ast.parse(read(path))
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        return ast.parse("")


def files_of(dotted: str, roots: List[str]) -> Iterator[str]:
    """The module's file, and those of the packages above it."""
    parts = dotted.split(".")
    for count in range(1, len(parts) + 1):
        stems = [os.path.join(root, *parts[:count]) for root in roots]
        found = [stem + end for stem in stems for end in ("/__init__.py", ".py")]
        yield from [path for path in found if os.path.isfile(path)][:1]


def imported_by(path: str, roots: List[str]) -> Iterator[str]:
    for node in ast.walk(parsed(path)):
        if not isinstance(node, (ast.Import, ast.ImportFrom)):
            continue
        package, level = getattr(node, "module", None), getattr(node, "level", 0)
        for alias in node.names:
            dotted = f"{package}.{alias.name}" if package else alias.name
            if level:
                yield from files_of(dotted, [os.path.dirname(path) + "/.." * (level - 1)])
            elif not is_standard(dotted.split(".")[0]):  # as online, where no neighbour hides it
                yield from files_of(dotted, roots)


def reads(main: str, *folders: str) -> None:
    if re.match(rb"#!.*python2", read(main)):
        print("its #! line asks for Python 2, which is not supported", file=sys.stderr)
        sys.exit(REFUSED)
    roots = [".", *folders] + [root for root in os.getenv("PYTHONPATH", "").split(":") if root]
    found = [main]
    for path in found:
        for other in imported_by(path, roots):
            if not any(os.path.samefile(other, known) for known in found):
                found.append(other)
    words = [re.sub(r"([ #])", r"\\\1", path).replace("$", "$$") for path in found]
    sys.stdout.buffer.write(os.fsencode("reads: " + " ".join(words) + "\n"))


def check() -> None:
    for folder, _, names in os.walk("."):
        for path in [f"{folder}/{name}" for name in names if name.endswith((".py", ".py3"))]:
            try:
                compile(read(path), path, "exec")
            except (SyntaxError, ValueError) as error:
                sys.exit("".join(traceback.format_exception_only(type(error), error)))


warnings.simplefilter("ignore")
JOBS: Dict[str, Any] = {"reads": reads, "check": check}
JOBS[sys.argv[1]](*sys.argv[2:])
