"""Saving palette files away from the GUI thread."""

from concurrent.futures import ThreadPoolExecutor

from app.files.palettes import WRITABLE, save
from tests.colourmodels.formats.palette_samples import PLAIN, palette_of


def test_every_format_saves_from_a_worker_thread(qapp, tmp_path):
    with ThreadPoolExecutor(1) as pool:
        for suffix in WRITABLE:
            pool.submit(save, palette_of(PLAIN), tmp_path / f"out.{suffix}").result()
            made = tmp_path / f"out.{suffix}"
            assert any(path.is_file() and path.stat().st_size for path in (made, *made.rglob("*")))
