"""Colours that a kind of vision makes hard to tell apart."""

import numpy as np

import colourmodels as cm
from colourmodels.measures.confusion import as_seen, confusions


def test_red_and_green_are_flagged_for_deutans_but_not_tritans():
    seen = as_seen(np.array([cm.parse(text).srgb for text in ("#d62728", "#1f77b4", "#4c8c1c", "#d62829")]))
    _, deutan, tritan = np.triu(np.isfinite(confusions(seen, seen)))
    assert np.argwhere(deutan).tolist() == [[0, 2], [2, 3]]
    assert not tritan[0, 2]
