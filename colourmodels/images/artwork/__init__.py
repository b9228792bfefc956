"""Putting other colours on artwork: which of its colours takes which swatch, and what becomes of each pixel.

A piece of artwork is a set of `Areas`, one for each of its colours. An `Assignment` says which swatch each follows, and
holds no colours, so it is kept through a drag. A `Bitmap` gives the operation for a flat picture or a photograph, to
Preview, Image and the command alike. For drags, a `Draft` stands in for it.
"""
