import numpy as np
import pytest


@pytest.fixture
def table_file(tmp_path):
    def write(columns):
        path = tmp_path / "table.csv"
        np.savetxt(path, np.column_stack(list(columns.values())), "%.9g", ",", header=",".join(columns), comments="")
        return path

    return write
