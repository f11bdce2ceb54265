"""Calls a Python solution as LeetCode does. The judge adds the call of main.

judge/src/adapter/calls.hpp describes what is read and written.
"""
import ast
import contextlib
import io
import json
import os
import re
import resource
import signal
import sys
import types
from typing import Any, Dict, Iterable, List

# What LeetCode imports for a solution, in its order: later names win.
MODULES = (
    "string re datetime collections heapq bisect copy math random statistics "
    "itertools functools operator io sys json builtins typing"
).split()
LINKS = {"ListNode": ["next"], "TreeNode": ["left", "right"]}


class ListNode:
    def __init__(self, val: Any = 0, next: Any = None) -> None:
        self.val, self.next = val, next

    def __repr__(self) -> str:
        return f"ListNode{{val: {self.val}, next: {self.next}}}"


class TreeNode:
    def __init__(self, val: Any = 0, left: Any = None, right: Any = None) -> None:
        self.val, self.left, self.right = val, left, right

    def __repr__(self) -> str:
        return f"TreeNode{{val: {self.val}, left: {self.left}, right: {self.right}}}"


NUMBERS_ONLY = bytes(byte if byte in b"-0123456789" else ord(" ") for byte in range(256))


def keep_printed() -> None:
    sys.stdout = io.TextIOWrapper(io.BytesIO(), encoding="utf-8")


def take_printed() -> str:
    """The whole numbers that were printed since keep_printed."""
    sys.stdout.flush()
    printed: Any = sys.stdout.buffer
    return b" ".join(printed.getvalue().translate(NUMBERS_ONLY).split()).decode()


scope: Dict[str, Any] = {"__name__": "solution", "ListNode": ListNode, "TreeNode": TreeNode}


class Functions:
    """Stands for the object where there is none. It is `self` for a method out of its class."""

    def __getattr__(self, name: str) -> Any:
        if name not in scope:
            raise AttributeError(f"there is no function or attribute called {name}")
        code = getattr(getattr(scope[name], "__wrapped__", scope[name]), "__code__", None)
        is_method = code and code.co_varnames[:1] == ("self",)
        return types.MethodType(scope[name], self) if is_method else scope[name]


def load_tutorial(source: bytes, path: str) -> None:
    """Runs each statement with no input and no output. Only a definition must succeed."""
    scope.update(lcKeepPrinted=keep_printed, lcTakePrinted=take_printed)
    tree = ast.parse(source, path)
    for place, statement in enumerate(tree.body):
        if not isinstance(statement, (ast.FunctionDef, ast.ClassDef, ast.ImportFrom)):
            guard: Any = ast.parse("try: pass\nexcept BaseException: pass").body[0]
            guard.body, tree.body[place] = [statement], guard
    with open(os.devnull, "r+") as nothing:
        os.dup2(nothing.fileno(), 0)
    with contextlib.redirect_stdout(open(os.devnull, "w", encoding="utf-8")):
        exec(compile(tree, path, "exec"), scope)


def load(path: str, is_submitted: bool) -> None:
    for name in MODULES:
        exec(f"from {name} import *", scope)
    exec("import " + ", ".join(MODULES), scope)
    with open(path, "rb") as file:
        source = file.read()
    if b"Sorted" in source:
        try:
            exec("from sortedcontainers import *", scope)
        except ImportError:
            if re.search(rb"sortedcontainers|\bSorted(List|Dict|Set)\(", source):
                print("leetcode driver: the solution needs sortedcontainers; "
                      "install python3-sortedcontainers", file=sys.stderr)
                sys.exit(97)
    if is_submitted:
        exec(compile(source, path, "exec"), scope)
    else:
        load_tutorial(source, path)


def built_nodes(tagged: Dict[str, List[Any]]) -> Any:
    (tag, values), = tagged.items()
    nodes = [None if value is None else scope[tag[1:]](value) for value in values]
    children = iter(nodes[1:])
    for node in nodes:
        for link in [] if node is None else LINKS[tag[1:]]:
            setattr(node, link, next(children, None))
    return nodes[0] if nodes else None


def described(value: Any) -> Dict[str, Any]:
    """For a value that JSON has no form for."""
    kind = "TreeNode" if hasattr(value, "left") else "ListNode"
    if not all(hasattr(value, name) for name in ["val"] + LINKS[kind]):
        return {"@" + type(value).__name__: list(value) if isinstance(value, Iterable) else None}
    nodes, numbers, rows = [value], {id(None): 0, id(value): 1}, []
    for node in nodes:
        rows.append(node.val)
        for child in (getattr(node, link) for link in LINKS[kind]):
            if id(child) not in numbers:
                nodes.append(child)
                numbers[id(child)] = len(nodes)
            rows.append(numbers[id(child)])
    return {"@" + kind: rows}


def report(kind: Any, error: BaseException, trace: Any) -> None:
    """Shows an exception without the frames of this driver, and of the judge's wrapper."""
    while trace and (trace.tb_frame.f_code.co_filename == __file__
                     or trace.tb_frame.f_code.co_name.startswith("lcCall")):
        trace = trace.tb_next
    sys.__excepthook__(kind, error.with_traceback(trace), trace)


def say_where(_: int, frame: Any) -> None:
    """The judge sends SIGABRT to a solution that does not end."""
    while frame:
        print(f"running at {frame.f_code.co_filename}:{frame.f_lineno}", file=sys.stderr)
        frame = frame.f_back
    os._exit(1)


def processor_time() -> float:
    """Under a limit on that time, time.process_time moves only in steps."""
    usage = resource.getrusage(resource.RUSAGE_SELF)
    return usage.ru_utime + usage.ru_stime


def main(file: str, is_submitted: bool) -> None:
    # As on LeetCode, what the solution prints itself is shown and not judged.
    results = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    lines = open(os.dup(0), encoding="utf-8", errors="replace", newline="\n")
    sys.excepthook = report
    signal.signal(signal.SIGABRT, say_where)
    sys.setrecursionlimit(550000)
    encode = json.JSONEncoder(separators=(",", ":"), skipkeys=True, default=described).encode
    decode = json.JSONDecoder(object_hook=built_nodes).decode
    spent = -processor_time()
    load(os.path.join(os.path.dirname(__file__), file), is_submitted)
    spent += processor_time()
    for line in lines:
        instance = None
        written: List[str] = []
        for name, shown, *arguments in decode(line):
            spent -= processor_time()
            result = getattr(instance, name)(*arguments) if written else None
            if not written:
                instance = scope[name](*arguments) if name else Functions()
            spent += processor_time()
            after = [value for value, sign in zip(arguments, shown) if sign == "+"]
            written.append(encode([result] + after))
        print(f'{{"calls":[{",".join(written)}],"seconds":{spent:f}}}', file=results, flush=True)
        spent = 0
