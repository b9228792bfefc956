"""What follows from an edit to a system, and what does not."""

import pytest

from colourmodels import parse
from colourmodels.systems import editing
from colourmodels.systems.live import apply_consequences, with_roles
from tests.systems import proposed_system


def roles_in(palette):
    return {(swatch.name, swatch.mode) for swatch in palette.swatches if swatch.alias}


@pytest.mark.parametrize("modes", [("light",), ("dark",), ("light", "dark")], ids="-".join)
@pytest.mark.parametrize("role", ["border", "primary-subtle"])
def test_a_deleted_role_stays_deleted_until_roles_are_chosen_afresh(role, modes):
    start = proposed_system(parse("#0b5fff"), "srgb")
    deleted = {swatch.id for swatch in start.swatches if swatch.name == role and swatch.mode in modes}
    assert len(deleted) == len(modes)
    remaining = roles_in(start) - {(role, mode) for mode in modes}

    palette = apply_consequences(start, editing.remove_swatches(start, deleted))
    assert roles_in(palette) == remaining

    key = next(swatch for swatch in palette.swatches if swatch.name == "primary-600")
    rebranded = apply_consequences(palette, editing.recolour_swatches(palette, {key.id: parse("crimson")}))
    assert roles_in(rebranded) == remaining
    assert roles_in(with_roles(rebranded)) == roles_in(start)
