"""Calls a Python solution as LeetCode does. The judge adds the call of main."""
import ast
import decimal
import inspect
import json
import os
import re
import sys
from typing import Any, Callable, Dict, List, NoReturn

# What the site imports for a solution, in its order: later names win.
MODULES = (
    "string re datetime collections heapq bisect copy math random statistics "
    "itertools functools operator io sys json builtins typing"
).split()
CONTAINER = r"\b([lL]ist\[|vector<)"


class ListNode:
    def __init__(self, val: Any = 0, next: Any = None) -> None:
        self.val, self.next = val, next


class TreeNode:
    def __init__(self, val: Any = 0, left: Any = None, right: Any = None) -> None:
        self.val, self.left, self.right = val, left, right


scope: Dict[str, Any] = {"__name__": "solution", "ListNode": ListNode, "TreeNode": TreeNode}


def refuse(cause: str) -> NoReturn:
    """The judge knows this prefix and exit code as a case that cannot be judged."""
    print("leetcode driver: " + cause, file=sys.stderr, flush=True)
    os._exit(97)


def load(path: str) -> ast.Module:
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
                refuse("the solution needs sortedcontainers; install python3-sortedcontainers")
    tree = ast.parse(source, path)
    exec(compile(tree, path, "exec"), scope)
    return tree


def type_of(method: Callable[..., Any], name: str) -> str:
    """From the annotation, or from the docstring of the site's older template."""
    hints = getattr(inspect.unwrap(method), "__annotations__", {})
    label = "rtype" if name == "return" else "type " + name
    written = re.search(rf":{label}: *(.*)", method.__doc__ or "")
    return str(hints[name]) if name in hints else written[1] if written else ""


def decoded(value: Any, kind: str, position: int) -> Any:
    other = re.search(r"\b(Node|NestedInteger|Employee)\b", kind)
    if other:
        refuse(f"argument {position} has the type {other[1]}, which is not supported")
    if "TreeNode" not in kind and "ListNode" not in kind:
        return value
    if not isinstance(value, list):
        refuse(f"argument {position} is a node given by its value, which is not supported")
    container = re.search(CONTAINER, kind)
    if container:
        return [decoded(item, kind[container.end():], position) for item in value]
    make = scope["TreeNode" if "TreeNode" in kind else "ListNode"]
    nodes = [None if item is None else make(item) for item in value]
    children = iter(nodes[1:])
    for node in nodes:
        if node is not None and "TreeNode" in kind:
            node.left, node.right = next(children, None), next(children, None)
        elif node is not None:
            node.next = next(children, None)
    return nodes[0] if nodes else None


def flattened(node: Any) -> List[Any]:
    values = []
    if hasattr(node, "left"):
        order = [node]
        for each in order:
            values.append(None if each is None else each.val)
            order += [] if each is None else [each.left, each.right]
        while values[-1] is None:
            values.pop()
        return values
    seen = set()
    while node is not None:
        if id(node) in seen:
            raise ValueError("the returned list has a cycle")
        seen.add(id(node))
        values.append(node.val)
        node = node.next
    return values


def encoded_number(value: float, kind: str) -> str:
    """The judge allows an error in a whole answer only where there are exactly five decimals."""
    if re.search(r"\b(float|double)\b", kind):
        return f"{value:.5f}"
    if isinstance(value, int):
        return str(value)
    if re.search(r"\bint\b", kind):
        raise TypeError(f"{value} is a float, but the method returns int")
    whole, _, decimals = format(decimal.Decimal(repr(float(value))), "f").partition(".")
    return f"{whole}.{decimals:0<6}"


def encoded(value: Any, kind: str = "") -> str:
    """Holds the value to its declared type, as the site does."""
    container = re.search(CONTAINER, kind)
    node = None if container else re.search("TreeNode|ListNode", kind)
    if value is None:
        return "[]" if node else "null"
    if node and not hasattr(value, "left" if node[0] == "TreeNode" else "next"):
        raise TypeError(f"a {type(value).__name__} was returned where a {node[0]} is declared")
    if isinstance(value, dict) or (container and hasattr(value, "val")):
        raise TypeError(f"a {type(value).__name__} was returned, which is no list")
    if hasattr(value, "val"):
        return encoded(flattened(value))
    if isinstance(value, (str, bool)):
        return json.dumps(value, ensure_ascii=False)
    if isinstance(value, (int, float)):
        return encoded_number(value, kind)
    inner = kind[container.end():] if container else kind
    return "[" + ",".join(encoded(item, inner) for item in value) + "]"


def kinds_of(method: Callable[..., Any], types: List[str]) -> List[str]:
    names = [name for name in inspect.signature(method).parameters if name != "self"]
    return [type_of(method, name) or "".join(types[i:i + 1]) for i, name in enumerate(names)]


def arguments_for(method: Callable[..., Any], values: List[Any], types: List[str]) -> List[Any]:
    parameters = inspect.signature(method).parameters
    names = [name for name in parameters if name != "self"]
    if len(values) > len(names):
        refuse(
            f"the case has more values than the {len(names)} that the method takes; "
            "a hidden argument, which the site uses itself, is not supported"
        )
    if any(parameters[name].default is inspect.Parameter.empty for name in names[len(values):]):
        refuse(f"the case has no value for argument {len(values) + 1}")
    kinds = kinds_of(method, types)
    return [decoded(value, kinds[i], i + 1) for i, value in enumerate(values)]


def returns_value(node: ast.AST) -> bool:
    if isinstance(node, ast.Return):
        return node.value is not None
    children = ast.iter_child_nodes(node)
    return any(returns_value(each) for each in children if not isinstance(each, ast.FunctionDef))


def returns_nothing(method: Callable[..., Any], kind: str, tree: ast.Module) -> bool:
    return kind.startswith(("None", "void")) if kind else not any(
        returns_value(node)
        for node in ast.walk(tree)
        if isinstance(node, ast.FunctionDef) and node.name == method.__name__
    )


def call_method(
    method: Callable[..., Any], values: List[Any], types: List[str], kind: str, void: bool
) -> str:
    before = [encoded(value) for value in values]
    arguments = arguments_for(method, values, types)
    plain = [isinstance(new, (list, str)) and new is old for new, old in zip(arguments, values)]
    result = method(*arguments)
    with open(sys.argv[1], "w", encoding="utf-8") as report:
        for i, argument in enumerate(arguments):
            after = encoded(argument) if plain[i] else ""
            changed = plain[i] and after != before[i] and not (void and i == 0)
            print(int(changed), after if len(sys.argv) > 2 else "", sep="", file=report)
    if void and arguments:
        return encoded(arguments[0], kinds_of(method, types)[0])
    return encoded(result, kind)


def call_design(owner: Any, values: List[Any]) -> str:
    if len(values) != 2 or len(values[0]) != len(values[1]):
        refuse("the two lists must be of one length, and not empty")
    instance, results = None, []
    for name, given in zip(*values):
        if name == owner.__name__:
            instance = owner(*(arguments_for(owner.__init__, given, []) if given else []))
            results.append("null")
            continue
        method = getattr(instance, name)
        kind = type_of(method, "return")
        result = method(*arguments_for(method, given, []))
        results.append("null" if kind == "None" else encoded(result, kind))
    return "[" + ",".join(results) + "]"


def main(file: str, class_name: str, method_name: str, types: List[str], result: str) -> None:
    # As on the site, what the solution prints itself is shown and not judged.
    results = os.fdopen(os.dup(1), "w", encoding="utf-8")
    os.dup2(2, 1)
    values, text, at = [], sys.stdin.buffer.read().decode(errors="replace").strip(), 0
    try:
        while at < len(text):
            value, at = json.JSONDecoder().raw_decode(text, at)
            values.append(value)
            while text[at:at + 1].isspace():
                at += 1
    except (ValueError, RecursionError) as error:
        refuse(f"argument {len(values) + 1} is no JSON value: {error}")
    sys.setrecursionlimit(550000)
    tree = load(os.path.join(os.path.dirname(__file__), file))
    if method_name:
        method = getattr(scope[class_name](), method_name)
        kind = type_of(method, "return") or result
        void = returns_nothing(method, kind, tree)
        print(call_method(method, values, types, kind, void), file=results)
    else:
        print(call_design(scope[class_name], values), file=results)
    results.close()
