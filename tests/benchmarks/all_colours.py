"""Every 8-bit colour through every model and its relative form, in both precisions."""

import sys

import numpy as np

from tests.samples import FORMS


def main():
    green, blue = (axis.ravel() for axis in np.mgrid[:256, :256])
    failed = False
    for model in FORMS:
        for dtype in (np.float32, np.float64):
            wrong = 0
            worst = 0.0
            for red in range(256):
                codes = np.stack([np.full_like(green, red), green, blue], -1)
                rgb = (codes / 255).astype(dtype)
                back = model.to_rgb(model.from_rgb(rgb))
                wrong += np.count_nonzero((np.rint(back * 255) != codes).any(axis=1))
                worst = max(worst, float(np.abs(back - rgb).max()))
            failed |= wrong > 0 or (dtype == np.float64 and worst > 1e-9)
            print(
                f"{model.key:14}{dtype.__name__:9}{wrong} of 16,777,216 changed; largest error {worst:.1e}",
                flush=True,
            )
    if failed:
        sys.exit("some colours did not come back")
