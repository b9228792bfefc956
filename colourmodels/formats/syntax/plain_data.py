"""What the standard library's parsers give, as the same plain data that JSON gives."""

from typing import Any

from colourmodels.formats.common.limits import MOST_SLOW_PARTS, check_depth, check_parts

_LARGEST_INTEGER = 1 << 64


def as_plain_data(root: Any) -> Any:
    """Every number becomes a float, and a date becomes None. A binary list may repeat itself, hence the limits."""
    count = 0

    def convert(node: Any, depth: int) -> Any:
        nonlocal count
        count += 1
        check_parts(count, "values", MOST_SLOW_PARTS)
        check_depth(depth)
        if isinstance(node, dict):
            return {str(key): convert(child, depth + 1) for key, child in node.items()}
        if isinstance(node, list):
            return [convert(child, depth + 1) for child in node]
        if isinstance(node, str | bool | float | bytes):
            return node
        return float(node) if isinstance(node, int) and abs(node) < _LARGEST_INTEGER else None

    return convert(root, 0)
