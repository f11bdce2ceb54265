"""Tells the judge what Python's own parser knows about a source.

reads MAIN ROOT...  the modules that it imports, as a Make rule
check               fails if a source in this folder has a syntax error
declare MAIN        its classes and functions, and whether it is a program by itself, as JSON
"""
import ast
import json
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


def spelled(node: Any) -> str:
    return ast.unparse(node) if node else ""


def documented(node: ast.FunctionDef, label: str) -> str:
    """A type from the docstring of LeetCode's older template."""
    written = re.search(rf":{label}: *(\S*)", ast.get_docstring(node) or "")
    known = r"\b([lL]ist|\w*Node|NestedInteger|Employee|int|float|str|bool|None|void)\b"
    return " ".join(re.findall(known, written[1] if written else ""))


def returns_value(node: ast.AST) -> bool:
    if isinstance(node, (ast.Return, ast.Yield, ast.YieldFrom)):
        return node.value is not None
    children = ast.iter_child_nodes(node)
    return any(returns_value(each) for each in children if not isinstance(each, ast.FunctionDef))


def method_of(node: ast.FunctionDef, owner: str) -> Dict[str, Any]:
    given = node.args.posonlyargs + node.args.args
    required = len(given) - len(node.args.defaults)
    parameters = [
        {
            "type": spelled(each.annotation) or documented(node, "type " + each.arg),
            "name": each.arg,
            "optional": i >= required,
        }
        for i, each in enumerate(given)
    ]
    is_static = not owner or "staticmethod" in map(spelled, node.decorator_list)
    members = [each for each in ast.walk(node) if isinstance(each, ast.Attribute)]
    return {
        "name": owner if node.name == "__init__" else node.name,
        "result": spelled(node.returns) or documented(node, "rtype")
        or ("" if returns_value(node) else "undefined"),
        "public": node.name == "__init__" or not node.name.startswith("_"),
        "parameters": parameters if is_static else parameters[1:],
        "uses": [each.attr for each in members if spelled(each.value) in ("self", "cls", owner)],
        "static": is_static or "classmethod" in map(spelled, node.decorator_list),
        "body": re.sub(r"[^\n -~]", " ", "\n".join(map(spelled, node.body))),
    }


def class_of(node: ast.ClassDef) -> Dict[str, Any]:
    # A later definition replaces an earlier one.
    methods = {each.name: each for each in node.body if isinstance(each, ast.FunctionDef)}
    return {
        "name": node.name,
        "derived": any(spelled(base) != "object" for base in node.bases),
        "methods": [method_of(each, node.name) for each in methods.values()],
    }


def reads_input(node: ast.AST) -> bool:
    if isinstance(node, ast.Call):
        called = spelled(node.func)
        on_zero = bool(node.args) and spelled(node.args[0]) == "0"
        opens = called in ("open", "io.open", "os.read", "os.fdopen")
        return called in ("input", "fileinput.input") or (opens and on_zero)
    if isinstance(node, ast.Constant):
        return node.value in ("/dev/stdin", "/dev/fd/0")
    if isinstance(node, ast.alias):
        return node.name in ("stdin", "fileinput")
    if isinstance(node, ast.Assign) and spelled(node.value) == "input":
        return node.col_offset == 0  # inside a method, that may be a parameter's name
    return getattr(node, "id", getattr(node, "attr", "")) in ("stdin", "__stdin__")


def is_program(tree: ast.Module) -> bool:
    """It reads its own input, or it prints and is no demonstration of its class Solution."""
    outside = [
        node for each in tree.body if not isinstance(each, ast.ClassDef) for node in ast.walk(each)
    ]
    prints = any(
        isinstance(each, ast.Expr) and spelled(each).startswith("print(") for each in tree.body
    )
    demonstrates = any(getattr(node, "id", "") == "Solution" for node in outside)
    return any(map(reads_input, ast.walk(tree))) or (prints and not demonstrates)


def declare(main: str) -> None:
    if not hasattr(ast, "unparse"):
        print("Python 3.9 or later is needed, and this is", sys.version.split()[0], file=sys.stderr)
        sys.exit(REFUSED)
    tree = parsed(main)
    functions = {each.name: each for each in tree.body if isinstance(each, ast.FunctionDef)}
    print(json.dumps({
        "classes": [class_of(each) for each in tree.body if isinstance(each, ast.ClassDef)],
        "outside": [method_of(each, "") for each in functions.values()],
        "reads_input": any(map(reads_input, ast.walk(tree))),
        # With nothing in it, it is run, and so its syntax error is reported.
        "has_main": not tree.body or is_program(tree),
    }))


warnings.simplefilter("ignore")
JOBS: Dict[str, Any] = {"reads": reads, "check": check, "declare": declare}
JOBS[sys.argv[1]](*sys.argv[2:])
