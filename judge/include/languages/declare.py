"""Prints what the named source declares as JSON, as Python's own parser reads it."""
import ast
import json
import re
import sys
import warnings
from typing import Any, Dict, Iterator, List, Set, Tuple


def spelled(node: Any) -> str:
    return ast.unparse(node) if node else ""


def documented(node: Any, label: str) -> str:
    """A type from the docstring of LeetCode's older template."""
    text = ast.get_docstring(node) if isinstance(node, ast.FunctionDef) else ""
    written = re.search(rf":{label}: *(\S*)", text or "")
    known = r"\b([lL]ist|\w*Node|NestedInteger|Employee|int|float|str|bool|None|void)\b"
    return " ".join(re.findall(known, written[1] if written else ""))


def returns_value(node: ast.AST) -> bool:
    if isinstance(node, (ast.Return, ast.Yield, ast.YieldFrom)):
        return node.value is not None
    children = ast.iter_child_nodes(node)
    return any(returns_value(each) for each in children if not isinstance(each, ast.FunctionDef))


def names_in(node: ast.AST, context: Any = ast.expr_context) -> Set[str]:
    names = [each for each in ast.walk(node) if isinstance(each, ast.Name)]
    return {each.id for each in names if isinstance(each.ctx, context)}


def local_names(function: ast.AST) -> Set[str]:
    nodes = list(ast.walk(function))
    shared = {name for each in nodes if isinstance(each, ast.Global) for name in each.names}
    parameters = {each.arg for each in nodes if isinstance(each, ast.arg)}
    return (names_in(function, ast.Store) | parameters) - shared


def outer_names(function: ast.AST) -> Set[str]:
    return names_in(function) - local_names(function)


def definitions(body: List[ast.stmt]) -> Iterator[Tuple[str, Any]]:
    for each in body:
        if isinstance(each, ast.FunctionDef):
            yield each.name, each
        elif isinstance(each, ast.Assign) and isinstance(each.value, ast.Lambda):
            yield spelled(each.targets[0]), each.value


def written_names(function: ast.AST) -> Set[str]:
    """Those whose items it sets, or that it appends to."""
    return {
        spelled(each.value) for each in ast.walk(function)
        if (isinstance(each, ast.Subscript) and isinstance(each.ctx, ast.Store))
        or (isinstance(each, ast.Attribute) and each.attr == "append")
    } - names_in(function, ast.Store)


def described(name: str, node: Any, owner: str) -> Dict[str, Any]:
    given = node.args.posonlyargs + node.args.args
    required = len(given) - len(node.args.defaults)
    written = written_names(node)
    parameters = [
        {
            "type": spelled(each.annotation) or documented(node, "type " + each.arg),
            "name": each.arg,
            "optional": i >= required,
            "written": each.arg in written,
        }
        for i, each in enumerate(given)
    ]
    decorators = [spelled(each) for each in getattr(node, "decorator_list", [])]
    # A method that was copied out of its class still has its `self`.
    has_self = "staticmethod" not in decorators if owner else given and given[0].arg == "self"
    uses = outer_names(node)
    for each in ast.walk(node):
        if isinstance(each, ast.Attribute) and isinstance(each.value, (ast.Name, ast.Call)):
            is_own = has_self and given and spelled(each.value) == given[0].arg
            uses.add(("." if owner else "") + each.attr if is_own else spelled(each))
    has_result = isinstance(node, ast.Lambda) or returns_value(node)
    return {
        "owner": owner,
        "name": owner if name == "__init__" else name,
        "result": spelled(getattr(node, "returns", None)) or documented(node, "rtype")
        or ("" if has_result else "undefined"),
        "public": name == "__init__" or not name.startswith("_"),
        "parameters": parameters[1:] if has_self else parameters,
        "takes_self": bool(has_self) and not owner,
        "uses": sorted(uses),
        "static": "staticmethod" in decorators or "classmethod" in decorators,
    }


def reads_input(node: ast.AST, hidden: Set[str]) -> bool:
    """A name in `hidden` is the source's own there."""
    if isinstance(node, (ast.FunctionDef, ast.Lambda)):
        hidden = hidden | local_names(node)
    if isinstance(node, ast.Call) and node.args and getattr(node.args[0], "value", None) == 0:
        if spelled(node.func) in ("open", "io.open", "os.read", "os.fdopen"):
            return True
    if isinstance(node, ast.Constant):
        return node.value in ("/dev/stdin", "/dev/fd/0")
    if isinstance(node, ast.alias):
        return node.name in ("stdin", "fileinput")
    if isinstance(node, ast.Name):
        return node.id in {"input", "stdin"} - hidden
    if isinstance(node, ast.Attribute) and node.attr in ("stdin", "__stdin__"):
        return True
    return any(reads_input(each, hidden) for each in ast.iter_child_nodes(node))


def prints_for_itself(tree: ast.Module) -> bool:
    """It prints, and is no demonstration of its class Solution."""
    outside = [each for each in tree.body if not isinstance(each, ast.ClassDef)]
    calls = [spelled(each) for each in outside if isinstance(each, ast.Expr)]
    prints = any(call.startswith("print(") for call in calls)
    return prints and not any("Solution" in names_in(each) for each in outside)


def has_outer_loop(node: ast.AST) -> bool:
    if isinstance(node, (ast.For, ast.While, ast.comprehension)):
        return True
    children = ast.iter_child_nodes(node)
    return any(has_outer_loop(each) for each in children if not isinstance(each, ast.FunctionDef))


def declarations(tree: ast.Module) -> Dict[str, Any]:
    # A later definition replaces an earlier one.
    classes = {each.name: each for each in tree.body if isinstance(each, ast.ClassDef)}
    functions = {("", name): node for name, node in definitions(tree.body)}
    own_names = {name for _, name in functions}
    for owner, definition in classes.items():
        functions.update({(owner, name): node for name, node in definitions(definition.body)})
    statements = tree.body + [each for owner in classes.values() for each in owner.body]
    assigned = [each for each in statements if isinstance(each, ast.Assign)]
    called = {getattr(each.func, "id", "") for each in ast.walk(tree) if isinstance(each, ast.Call)}
    variables = {name for each in assigned for name in names_in(each, ast.Store)}
    reads = reads_input(tree, own_names | (variables - called))
    return {
        "classes": [
            {"name": name, "derived": any(spelled(base) != "object" for base in each.bases)}
            for name, each in classes.items()
        ],
        "functions": [described(name, node, owner) for (owner, name), node in functions.items()],
        "names": [spelled(target).split(".")[-1] for each in assigned for target in each.targets],
        "reads_input": reads,
        # With nothing in it, it is run, and so its syntax error is reported.
        "has_main": not tree.body or reads or prints_for_itself(tree),
        "has_outer_loop": has_outer_loop(tree),
    }


def main(path: str) -> None:
    if not hasattr(ast, "unparse"):
        sys.exit("Python 3.9 or later is needed, and this is " + sys.version.split()[0])
    warnings.simplefilter("ignore")
    try:
        with open(path, "rb") as file:
            tree = ast.parse(file.read())
    except (SyntaxError, ValueError, RecursionError, MemoryError):
        tree = ast.parse("")
    sys.setrecursionlimit(100000)  # a long sum is a deep tree
    sys.stdout.buffer.write(json.dumps(declarations(tree), ensure_ascii=False).encode())


main(sys.argv[1])
