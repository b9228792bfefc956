"""What the window says of aliases, before and after one is edited."""

from collections.abc import Sequence

from colourmodels.core.text import quoted
from colourmodels.palettes.alias_edits import Redirection, Sources
from colourmodels.palettes.modes import DARK, every_mode, in_mode, is_default, mode_label
from colourmodels.palettes.palette import Swatch

_MOST_NAMED = 3


def describe_alias(alias: Swatch, swatches: Sequence[Swatch], mode: str) -> str:
    """Say which swatch an edit of `alias` would change in `mode`."""
    _, source, adds_version = Sources(swatches, mode).redirect(alias)
    start = f"{quoted(alias.name)} is an alias of {quoted(alias.alias)}"
    if source is alias:
        return f"{start}, which this mode lacks. Editing it gives it a colour of its own."
    if source.name != alias.alias:
        start += f", which leads to {quoted(source.name)}"
    if adds_version:
        effect = f"gives {quoted(source.name)} a version for the {mode_label(mode)} mode"
    else:
        effect = f"changes {quoted(source.name)}, and all its aliases"
    return f"{start}. Editing it {effect}. Detach it to change it alone."


def describe_edit(redirections: Sequence[Redirection], after: Sequence[Swatch], mode: str) -> str:
    """Say which swatches an edit of aliases changed. `after` is the palette with all its consequences."""
    lines = [_describe_one(redirection, after, mode) for redirection in redirections[:_MOST_NAMED]]
    if len(redirections) > _MOST_NAMED:
        lines.append(f"The sources of {len(redirections) - _MOST_NAMED:,} more were changed too.")
    return "\n".join(lines)


def _describe_one(redirection: Redirection, after: Sequence[Swatch], mode: str) -> str:
    alias, source, adds_version = redirection
    if source is alias:
        return f"{quoted(alias.name)} has no source in this mode, so it now has a colour of its own."
    names = f"{quoted(source.name)}, the source of {quoted(alias.name)}"
    if adds_version:
        words = f"Gave {names}, a version for the {mode_label(mode)} mode."
        words += " It had none, and its old colour stays elsewhere."
    else:
        words = f"Changed {names}{_describe_modes(source, after)}."
    now = next((swatch for swatch in after if swatch.id == alias.id), alias)
    if now.alias != alias.alias:
        words += f" The roles were then chosen again, and {quoted(alias.name)} is now {quoted(now.alias)}."
    return words


def _describe_modes(source: Swatch, swatches: Sequence[Swatch]) -> str:
    """Return a clause that names the modes in which `source` applies, or "" if there is only one mode."""
    modes = every_mode(swatches)
    if len(modes) < 2:
        return ""
    versions = [swatch for swatch in swatches if swatch.name == source.name]
    holding = [mode for mode in modes if any(swatch.id == source.id for swatch in in_mode(versions, mode))]
    if holding == modes:
        return ", in every mode"
    labels = ["Default" if is_default(mode) and DARK not in modes else mode_label(mode) for mode in holding]
    if len(labels) == 1:
        return f", in the {labels[0]} mode"
    return f", in {len(labels)} modes" if len(labels) > _MOST_NAMED else f", in the modes {' and '.join(labels)}"
