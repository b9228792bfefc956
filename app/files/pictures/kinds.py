"""Telling what kind of picture a file is, from its first bytes."""

import re
import zlib
from pathlib import Path

PICTURE_PATTERNS = (
    "*.png *.jpg *.jpeg *.webp *.tif *.tiff *.bmp *.gif *.heic *.heif *.hif *.avif *.psd *.psb *.svg *.svgz"
)
KIND_NAMES = "PNG, JPEG, WebP, TIFF, BMP, GIF, HEIC, AVIF, PSD or SVG"
HEAD = 1 << 16
"""How many of a file's first bytes `kind_of` needs."""
GZIP = b"\x1f\x8b"
_SIGNATURES = {
    "PNG": rb"\x89PNG\r\n\x1a\n",
    "JPEG": rb"\xff\xd8\xff",
    "WebP": rb"RIFF....WEBP",
    "TIFF": rb"II[*+]\0|MM\0[*+]",
    "BMP": rb"BM.{12}[\x0c-\x7c]\0\0\0",
    "GIF": rb"GIF8[79]a",
    "PSD": rb"8BPS\0[\x01\x02]",
}
_SVG = re.compile(
    r"""
    (?:
        \s
      | <\? .*? \?>                                 # a declaration
      | <!-- .*? -->                                # a comment
      | <!DOCTYPE [^>\[]*+ (?: \[ .*? \] \s*+ )? >  # a document type, which may define entities
    )*+
    < (?: \w+: )? svg [\s>/]                        # the first element, which may have a prefix
    """,
    re.VERBOSE | re.DOTALL,
)


def kind_of(head: bytes) -> str | None:
    """Return the name of the format that a file's first bytes belong to, or None if it is not a known picture."""
    for kind, signature in _SIGNATURES.items():
        if re.match(signature, head, re.DOTALL):
            return kind
    if head[4:8] == b"ftyp":
        brands = {head[at : at + 4] for at in range(8, min(int.from_bytes(head[:4]), len(head)), 4)}
        if brands & {b"avif", b"avis"}:
            return "AVIF"
        return "HEIC" if brands & {b"heic", b"heix", b"hevc", b"heim", b"heis", b"mif1", b"msf1"} else None
    if head.startswith(GZIP):
        try:
            head = zlib.decompressobj(31).decompress(head, HEAD)
        except zlib.error:
            return None
    encoding = "utf-16" if head[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
    return "SVG" if _SVG.match(head.decode(encoding, "replace")) else None


def is_picture(path: Path) -> bool:
    """Return whether a file is a picture. A suffix is enough, so that a broken one gets a picture's message."""
    if f"*{path.suffix.lower()}" in PICTURE_PATTERNS.split():
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return kind_of(file.read(HEAD)) is not None
    except OSError:
        return False
