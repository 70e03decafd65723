"""What was read from a file comes back from a project."""

import numpy as np

from asyshrink_gui.files import read_text
from asyshrink_gui.project.stored.documents import plain_document, stored_document


class Arrays(list):
    def name(self, values):
        self.append(values)
        return len(self) - 1

    def read(self, name):
        return self[name]


def test_coordinates_and_blocks_are_stored_and_older_projects_have_none():
    rows = "".join(f"{x},{np.sin(x):.3f},{np.cos(x):.3f}\n" for x in range(20))
    document = read_text(f"Cold\nnm,t=1 s,t=5 s\n{rows}\nWarm\nnm,on 2021-03-04,on 2021-03-09\n{rows}", "paste")
    saved = plain_document(document, arrays := Arrays())
    stored = stored_document(saved, arrays).series
    assert [one.block for one in stored] == ["Cold", "Cold", "Warm", "Warm"]
    assert [one.coordinates for one in stored] == [one.coordinates for one in document.series]
    assert [one.coordinates[0].value for one in stored[1:3]] == [5, np.datetime64("2021-03-04")]
    for one in saved["series"]:
        del one["coordinates"], one["block"]
    assert {(one.coordinates, one.block) for one in stored_document(saved, arrays).series} == {((), "")}
