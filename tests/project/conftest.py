import pytest

from asyshrink_gui.files import read_file
from asyshrink_gui.project.model import OpenFile, Project


@pytest.fixture
def project(prices):
    return Project().with_source(OpenFile.of(read_file(prices)))
