"""What a framework and each of its files declare."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from colourmodels.core.colour import Colour
from colourmodels.frameworks.scheme import Scheme

Variables = dict[str, Colour]
"""Colours by the names of their custom properties, without the two hyphens."""
ByMode = dict[str, Variables]


@dataclass(frozen=True)
class Framework:
    key: str
    roles: Mapping[str, str]
    """The variables that stand for a role of the theme, so that a change to one is a change to that role."""
    choose: Callable[[Scheme], Variables]
    """Chooses every variable in one mode."""
    remark: Callable[[Scheme, Variables], list[str]] = lambda _scheme, _variables: []
    """Says where a variable is not the colour that its owner would expect."""


@dataclass(frozen=True)
class DropIn:
    """One kind of file for a framework."""

    key: str
    description: str
    suffix: str
    framework: Framework
    write: Callable[[str, ByMode], bytes]
    """It is given the palette's name and the variables."""
    only_srgb: bool = False
