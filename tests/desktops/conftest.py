"""Tests on real desktops and with real programs, which `./run desktops` runs.

Each file names its Debian packages in one string, `PACKAGES`, with spaces between them.
"""

import pytest

from tests.desktops.session import X11Session


@pytest.fixture
def x11():
    with X11Session() as session:
        yield session.open()
