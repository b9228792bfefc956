"""The Huewright application: state, the window and the command line."""

import os

__version__ = "0.1.0"

# numpy's matrix library starts a thread for each core as it loads, which slows every start. Ours are small matrices.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
