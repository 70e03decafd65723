import sys
from pathlib import Path

import pytest

from asyshrink_gui.files import read_file

# The samples with which the bundle is checked serve here too.
sys.path.append(str(Path(__file__).parents[2] / "packaging"))


@pytest.fixture
def opened(tmp_path):
    """Write bytes or text under a name, and read that file."""

    def open_file(name, content, options=None):
        (tmp_path / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return read_file(tmp_path / name, options)

    return open_file
