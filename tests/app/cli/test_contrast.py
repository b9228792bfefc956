"""The command `huewright contrast`."""

import json


def test_the_contrast_command(huewright):
    record = json.loads(huewright("contrast", "#777777", "white", "--json")[1])
    assert (round(record["ratio"], 3), record["aa"], record["aaa"], record["aa_large"]) == (4.478, False, False, True)
    assert "passes AA, fails AAA" in huewright("contrast", "#767676", "white")[1]
    assert huewright("contrast", "#777", "whit")[0] == 1
