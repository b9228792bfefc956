"""Debian's transicc, for the tests under Wine, whose programs can neither pipe to a Unix one nor wait for it."""

import ctypes
import sys
import tempfile
from pathlib import Path


def unix_path(path):
    convert = ctypes.cdll.kernel32.wine_get_unix_file_name
    convert.restype = ctypes.c_char_p
    return convert(str(Path(path).absolute()))


with tempfile.TemporaryDirectory() as folder:
    given, printed, errors = files = [Path(folder, name) for name in ("given", "printed", "errors")]
    given.write_text(sys.stdin.read(), newline="\n")
    printed.touch()
    errors.touch()
    arguments = [unix_path(word) if "\\" in word else word.encode() for word in sys.argv[1:]]
    script = b'exec <"$1" >"$2" 2>"$3"; shift 3; exec transicc "$@"'
    words = [b"/bin/sh", b"-c", script, b"-", *map(unix_path, files), *arguments, None]
    status = ctypes.windll.ntdll["__wine_unix_spawnvp"]((ctypes.c_char_p * len(words))(*words), True)
    print(printed.read_text(), end="")
    print(errors.read_text(), end="", file=sys.stderr)
sys.exit(status)
