"""Files to open, and answers to the window's questions."""

import pytest

from app.ui import dialogs
from tests.app.theme_files import THEME


@pytest.fixture
def theme(tmp_path):
    (tmp_path / "theme.css").write_text(THEME)
    return tmp_path / "theme.css"


@pytest.fixture
def answers(monkeypatch):
    """Replies to give, in turn. What was asked is in `asked`."""

    class Answers(list):
        asked = ""

    def choose(_parent, question, details, offered):
        replies.asked += " ".join([question, *details])
        assert replies[0] in (*offered, None)
        return replies.pop(0)

    replies = Answers()
    monkeypatch.setattr(dialogs, "choose", choose)
    return replies


@pytest.fixture
def project(tmp_path):
    folder = tmp_path / "shop"
    folder.mkdir()
    (folder / "main.scss").write_text('@use "colours";\n$link: colours.$sky;\n')
    (folder / "_colours.scss").write_text("$sky: #3a7bd5;\n")
    return folder
