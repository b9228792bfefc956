"""Prints the Debian packages that the given test files name in their `PACKAGES`."""

import runpy
import sys

if __name__ == "__main__":
    print(*sorted({name for file in sys.argv[1:] for name in runpy.run_path(file)["PACKAGES"].split()}))
