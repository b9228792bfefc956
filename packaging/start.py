"""The bundle's program: Huewright, or the process in which Huewright draws an SVG."""

import sys

if sys.argv[1:] == ["--run-resvg"]:
    from app.files.pictures.resvg_process import serve as main
else:
    from app.cli import main

raise SystemExit(main())
