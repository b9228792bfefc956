"""calc() and the other mathematical functions of CSS Values 4."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import partial

from colourmodels.notation.css.syntax import Call, Node, Quantity, describe_node, split

_CONSTANTS = {"pi": math.pi, "e": math.e, "infinity": math.inf, "-infinity": -math.inf, "nan": math.nan}
_KINDS = {"": "a number", "%": "a percentage", "deg": "an angle"}
_ROUNDINGS: dict[str, Callable[[float], float]] = {
    "nearest": lambda x: math.floor(x + 0.5),
    "up": math.ceil,
    "down": math.floor,
    "to-zero": math.trunc,
}
_ANY = range(1, 1000)


def _round(number: float, step: float = 1.0, way: str = "nearest") -> float:
    return _ROUNDINGS[way](number / abs(step)) * abs(step)


# How many values each takes, what it does, and its result's unit; None keeps the unit of the values.
_FUNCTIONS: dict[str, tuple[range | tuple[int, ...], Callable[..., float], str | None]] = {
    "": ((1,), float, None),
    "calc": ((1,), float, None),
    "min": (_ANY, lambda *values: min(values), None),
    "max": (_ANY, lambda *values: max(values), None),
    "hypot": (_ANY, math.hypot, None),
    "clamp": ((3,), lambda low, value, high: max(low, min(value, high)), None),
    "round": ((1, 2), _round, None),
    "abs": ((1,), abs, None),
    "mod": ((2,), operator.mod, None),
    "rem": ((2,), math.fmod, None),
    "sign": ((1,), lambda x: (x > 0) - (x < 0), ""),
    "sin": ((1,), math.sin, ""),
    "cos": ((1,), math.cos, ""),
    "tan": ((1,), math.tan, ""),
    "asin": ((1,), math.asin, "deg"),
    "acos": ((1,), math.acos, "deg"),
    "atan": ((1,), math.atan, "deg"),
    "atan2": ((2,), math.atan2, "deg"),
    "pow": ((2,), lambda x, y: math.inf if x == 0 and y < 0 else math.pow(x, y), ""),
    "sqrt": ((1,), math.sqrt, ""),
    "exp": ((1,), math.exp, ""),
    "log": ((1, 2), lambda x, *base: math.log(x, *base) if x else -math.inf, ""),
}


def evaluate(node: Node, channels: Mapping[str, float]) -> Quantity:
    """Work out a number or a calculation, or raise ValueError. `channels` has a relative colour's letters."""
    if isinstance(node, Quantity):
        return node
    if isinstance(node, Call) and node.name:
        number, unit = _evaluate_call(node, channels)
        return Quantity(0.0 if math.isnan(number) else number, unit)
    if isinstance(node, Call) or node in ("+", "-", "*"):
        raise ValueError("a sum must be inside calc()")
    if node not in channels:
        raise _not_a_number(node, channels)
    return Quantity(channels[node])


def _not_a_number(word: str, channels: Mapping[str, float]) -> ValueError:
    letters = f" or one of the channels {', '.join(channels)}" if channels else ""
    return ValueError(f"{describe_node(word)} is not a number{letters}")


def _sum(nodes: list[Node], channels: Mapping[str, float]) -> Quantity:
    if any(sign not in ("+", "-", "*", "/") for sign in nodes[1::2]):
        raise ValueError("a calculation lacks a sign between two values; + and - need a space on each side")
    if len(nodes) % 2 == 0:
        raise ValueError("a value is missing from a calculation")
    terms = [_term(nodes[0], channels)]
    for sign, node in zip(nodes[1::2], nodes[2::2], strict=True):
        value = _term(node, channels)
        if sign == "+":
            terms.append(value)
        elif sign == "-":
            terms.append(Quantity(-value.number, value.unit))
        elif sign == "*":
            terms[-1] = _product(terms[-1], value)
        else:
            terms[-1] = _quotient(terms[-1], value)
    return Quantity(sum(term.number for term in terms), _shared_unit(terms))


def _term(node: Node, channels: Mapping[str, float]) -> Quantity:
    if isinstance(node, Quantity):
        return node
    if isinstance(node, Call):
        return _evaluate_call(node, channels)
    if node in channels:
        # A channel that is `none` counts as 0 in a calculation.
        return Quantity(0.0 if math.isnan(channels[node]) else channels[node])
    if node not in _CONSTANTS:
        raise _not_a_number(node, channels)
    return Quantity(_CONSTANTS[node])


def _product(left: Quantity, right: Quantity) -> Quantity:
    if left.unit and right.unit:
        raise ValueError(f"{_KINDS[left.unit]} cannot be multiplied by {_KINDS[right.unit]}")
    return Quantity(left.number * right.number, left.unit or right.unit)


def _quotient(left: Quantity, right: Quantity) -> Quantity:
    if right.unit not in ("", left.unit):
        raise ValueError(f"{_KINDS[left.unit]} cannot be divided by {_KINDS[right.unit]}")
    number = left.number / right.number if right.number else left.number * math.copysign(math.inf, right.number)
    return Quantity(number, "" if right.unit else left.unit)


def _shared_unit(values: list[Quantity]) -> str:
    first, *others = dict.fromkeys(value.unit for value in values)
    if others:
        raise ValueError(f"a calculation cannot combine {_KINDS[first]} with {_KINDS[others[0]]}")
    return first


def _evaluate_call(call: Call, channels: Mapping[str, float]) -> Quantity:
    name = call.name
    parts = split(call.arguments)
    if name not in _FUNCTIONS:
        raise ValueError(f"{name}() does not give a number that can be worked out")
    counts, function, result_unit = _FUNCTIONS[name]
    if name == "round" and any(parts[0] == [way] for way in _ROUNDINGS):
        function = partial(_round, way=str(parts.pop(0)[0]))
    if len(parts) not in counts:
        raise ValueError(f"{name}() cannot take {len(parts)} values")
    if name == "clamp" and ["none"] in parts[::2]:
        function = _FUNCTIONS["min" if parts[0] == ["none"] else "max"][1]
        parts = [parts[1], *(limit for limit in parts[::2] if limit != ["none"])]
    values = [_sum(part, channels) for part in parts]
    unit = _shared_unit(values)
    numbers = [value.number for value in values]
    if unit == "deg" and name in ("sin", "cos", "tan"):
        numbers = [math.radians(numbers[0])]
    elif unit and result_unit is not None and name not in ("sign", "atan2"):
        raise ValueError(f"{name}() cannot take {_KINDS[unit]}")
    try:
        number = math.nan if any(map(math.isnan, numbers)) else float(function(*numbers))
    except OverflowError:
        number = math.inf
    except (ValueError, ZeroDivisionError):
        number = math.nan
    if result_unit is None:
        return Quantity(number, unit)
    return Quantity(math.degrees(number) if result_unit else number, result_unit)
