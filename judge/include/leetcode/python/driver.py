"""Calls a Python solution as LeetCode does. The judge adds the call of main.

judge/src/adapter/calls.hpp describes what is read and written.
"""
import ast
import json
import os
import re
import sys
import time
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


class TreeNode:
    def __init__(self, val: Any = 0, left: Any = None, right: Any = None) -> None:
        self.val, self.left, self.right = val, left, right


scope: Dict[str, Any] = {"__name__": "solution", "ListNode": ListNode, "TreeNode": TreeNode}


def without_demonstration(tree: ast.Module) -> ast.Module:
    """Without the top-level statements that print, or use a function or what such a one set."""
    unwanted = {node.name for node in ast.walk(tree) if isinstance(node, ast.FunctionDef)}
    unwanted |= {"print", "input", "stdin"}
    kept = []
    for statement in tree.body:
        nodes = list(ast.walk(statement))
        names = {getattr(node, "id", getattr(node, "attr", "")) for node in nodes}
        if isinstance(statement, (ast.FunctionDef, ast.ClassDef)) or not names & unwanted:
            kept.append(statement)
        else:
            unwanted |= {node.id for node in nodes
                         if isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store)}
    tree.body = kept
    return tree


def load(path: str, caller: bytes) -> None:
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
    code: Any = without_demonstration(ast.parse(source, path)) if caller else source
    exec(compile(code, path, "exec"), scope)
    exec(caller, scope)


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
    """Shows an exception without the frames of this driver and of the caller."""
    while trace and trace.tb_frame.f_code.co_filename in (__file__, "<string>"):
        trace = trace.tb_next
    sys.__excepthook__(kind, error.with_traceback(trace), trace)


def main(file: str, caller: bytes) -> None:
    # As on LeetCode, what the solution prints itself is shown and not judged.
    results = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)
    sys.excepthook = report
    sys.setrecursionlimit(550000)
    encode = json.JSONEncoder(separators=(",", ":"), skipkeys=True, default=described).encode
    spent = -time.perf_counter()
    load(os.path.join(os.path.dirname(__file__), file), caller)
    spent += time.perf_counter()
    for line in open(0, encoding="utf-8", errors="replace", newline="\n", closefd=False):
        instance = None
        written: List[str] = []
        for name, shown, *arguments in json.loads(line, object_hook=built_nodes):
            spent -= time.perf_counter()
            result = getattr(instance, name)(*arguments) if written else None
            if not written:
                instance = scope[name](*arguments)
            spent += time.perf_counter()
            after = [value for value, sign in zip(arguments, shown) if sign == "+"]
            written.append(encode([result] + after))
        print(f'{{"calls":[{",".join(written)}],"seconds":{spent:f}}}', file=results, flush=True)
        spent = 0
