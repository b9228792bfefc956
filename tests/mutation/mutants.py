"""Small changes to a module, each of which takes away one guard or one step."""

import ast
import copy
from dataclasses import dataclass

_NEIGHBOURS = {ast.Lt: ast.LtE, ast.LtE: ast.Lt, ast.Gt: ast.GtE, ast.GtE: ast.Gt}
_STEPS = (ast.Raise, ast.AugAssign, ast.Delete, ast.Continue, ast.Break)
_LONGEST_QUOTE = 70


@dataclass(frozen=True)
class Mutant:
    function: str
    change: str
    line: int
    place: int
    """Of the node that it replaces, in the order of `ast.walk`."""
    replacement: ast.AST

    @property
    def name(self):
        """It stays the same when other lines move."""
        return f"{self.function}: {self.change}"


def _quote(node):
    return ast.unparse(node).partition("\n")[0][:_LONGEST_QUOTE]


def _is_step(node):
    if isinstance(node, ast.Expr):
        return isinstance(node.value, ast.Call)
    if isinstance(node, ast.Assign):
        return any(isinstance(target, ast.Attribute | ast.Subscript) for target in node.targets)
    return isinstance(node, _STEPS)


def _changes(node, function):
    """Each as its description, the node to replace, and the replacement."""
    if isinstance(node, ast.BoolOp):
        for operand in node.values:
            rest = [value for value in node.values if value is not operand]
            yield f"without {_quote(operand)}", node, rest[0] if len(rest) == 1 else ast.BoolOp(node.op, rest)
    elif isinstance(node, ast.If | ast.IfExp):
        yield f"never {_quote(node.test)}", node.test, ast.Constant(False)
        yield f"always {_quote(node.test)}", node.test, ast.Constant(True)
    elif isinstance(node, ast.comprehension):
        for test in node.ifs:
            yield f"always {_quote(test)}", test, ast.Constant(True)
    elif isinstance(node, ast.Compare) and type(node.ops[0]) in _NEIGHBOURS:
        moved = ast.Compare(node.left, [_NEIGHBOURS[type(node.ops[0])](), *node.ops[1:]], node.comparators)
        yield f"edge of {_quote(node)}", node, moved
    elif isinstance(node, ast.Call) and getattr(node.func, "id", "") == "replace":
        for keyword in node.keywords:
            rest = [other for other in node.keywords if other is not keyword]
            yield f"without {_quote(keyword)}", node, ast.Call(node.func, node.args, rest)
    elif _is_step(node) and function.name != "__init__":
        yield f"skip {_quote(node)}", node, ast.Pass()


def find_mutants(source):
    tree = ast.parse(source)
    places = {id(node): place for place, node in enumerate(ast.walk(tree))}
    owners = [tree, *(node for node in tree.body if isinstance(node, ast.ClassDef))]
    functions = [node for owner in owners for node in owner.body if isinstance(node, ast.FunctionDef)]
    return [
        Mutant(function.name, change, old.lineno, places[id(old)], new)
        for function in functions
        for node in ast.walk(function)
        for change, old, new in _changes(node, function)
    ]


def apply(mutant, source):
    """The module's tree with the change made."""
    tree = ast.parse(source)
    old = list(ast.walk(tree))[mutant.place]

    class Swap(ast.NodeTransformer):
        def visit(self, node):
            if node is old:
                return ast.copy_location(copy.deepcopy(mutant.replacement), old)
            return self.generic_visit(node)

    return ast.fix_missing_locations(Swap().visit(tree))
