"""./run bench [--quick] [NAME ...]: measurements, as ratios to a peer in the same run.

Nothing here passes or fails on time.
"""

import importlib
import os
import platform
import sys
import warnings
from pathlib import Path

for name in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[name] = "1"

warnings.filterwarnings("ignore", ".*related API features are not available")

USUAL = (
    "conversions",
    "drags",
    "solid",
    "presses",
    "tables",
    "start-up",
    "convert",
    "pictures",
    "cores",
    "morphology",
    "palettes",
    "scales",
)
ON_REQUEST = ("hue-sweeps", "lighting", "all-colours", "chart-sets", "screenshots")


def processor():
    info = Path("/proc/cpuinfo")
    names = [line for line in info.read_text().splitlines() if "model name" in line] if info.exists() else []
    return names[0].partition(": ")[2] if names else platform.processor()


if "--quick" in sys.argv:
    os.environ["HUEWRIGHT_BENCH_QUICK"] = "1"
    print("Quick form: fewer cases and repeats, so the figures are rough.")
chosen = [word for word in sys.argv[1:] if word != "--quick"] or USUAL
if unknown := set(chosen) - {*USUAL, *ON_REQUEST}:
    sys.exit(f"no benchmark {', '.join(sorted(unknown))}; choose from {', '.join(USUAL + ON_REQUEST)}")
print(f"{processor()}, {os.cpu_count()} cores; Python {platform.python_version()}")
for name in chosen:
    importlib.import_module(f"tests.benchmarks.{name.replace('-', '_')}").main()
