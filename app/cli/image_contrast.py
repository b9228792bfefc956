"""huewright image contrast"""

import argparse
import json

from app.cli.pictures import open_picture
from colourmodels.core.gamut_mapping import to_hex


def run(arguments: argparse.Namespace) -> int:
    from colourmodels.images.text.finding import find_texts
    from colourmodels.images.text.report import list_warnings, write_report

    loaded = open_picture(arguments.file, arguments.json)
    try:
        texts = find_texts(loaded.picture, arguments.region)
    except ValueError as error:
        raise ValueError(f"{loaded.name} was not checked: {error}") from None
    if not arguments.json:
        print(write_report(loaded.picture, texts))
        return 0
    records = [
        {
            "box": text.box,
            "text": to_hex(text.colour),
            "background": to_hex(text.ground),
            "ratio": text.contrast.ratio,
            "apca": text.contrast.apca,
            "aa": not text.fails,
            "aa_large": not text.fails_when_large,
            "worst_part": text.is_worst_part,
            "uncertain": text.doubt is not None,
        }
        for text in texts
    ]
    print(json.dumps({"texts": records, "warnings": [*loaded.warnings, *list_warnings(loaded.picture, texts)]}))
    return 0
