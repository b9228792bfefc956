"""Running a command in a process of its own, with no display."""

import os
import subprocess
import sys


def run_in_child(*words, **options):
    environment = {name: value for name, value in os.environ.items() if "DISPLAY" not in name and "QT_" not in name}
    command = [sys.executable, "-m", "app", *words]
    return subprocess.run(
        command, capture_output=True, env=environment | options.pop("env", {}), check=False, **options
    )
