"""huewright image sample, stats and palette: reading a picture."""

import json

from PySide6.QtGui import QImage

from tests.pictures import saved, stripes


def test_the_commands(huewright, tmp_path):
    path = saved(tmp_path / "a.png", stripes([(255, 0, 0), (0, 0, 255), (9, 9, 9)], [30, 20, 10]))
    stats = json.loads(
        huewright("image", "stats", path, "--json", "--region", "30,0,30,40", "--plots", tmp_path / "plots.png")[1]
    )
    assert [stats[key] for key in ("width", "height", "hue_mean", "weighted_hue_mean")] == [60, 40, 240, 240]
    assert not QImage(str(tmp_path / "plots.png")).allGray()
    palette = json.loads(huewright("image", "palette", path, "-n", 3, "--json", "-o", tmp_path / "a.hex")[1])
    assert [(colour["hex"], colour["x"] // 10) for colour in palette["colours"]][2] == ("#090909", 5)
    assert (tmp_path / "a.hex").read_text().lower().split() == ["ff0000", "0000ff", "090909"]
    for words, cause in (
        (("sample", path, 60, 0), "60x40"),
        (("palette", path, "-n", 0), "1 to 64"),
        (("palette", path, "-o", path), "being read"),
    ):
        status, _, err = huewright("image", *words)
        assert status == 1
        assert cause in err
