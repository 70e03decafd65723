"""netCDF and HDF5, as the netCDF User Guide and the CF conventions have them."""

import h5py
import numpy as np
import pytest
import scipy.io
from numpy.testing import assert_allclose, assert_array_equal

from asyshrink_gui.errors import FileError
from asyshrink_gui.files import read_file

NAN = np.nan


def write(path, variables, dimensions):
    """Each variable has its dimensions, values and attributes."""
    if path.suffix == ".nc":
        with scipy.io.netcdf_file(path, "w") as file:
            for name, size in dimensions.items():
                file.createDimension(name, size)
            for name, (sides, values, attributes) in variables.items():
                variable = file.createVariable(name, values.dtype, sides)
                variable[:] = values
                variable._attributes.update(attributes)
        return read_file(path)
    with h5py.File(path, "w") as file:
        for name, (_, values, attributes) in variables.items():
            file.create_dataset(name, data=values).attrs.update(attributes)
        for name, (sides, _, _) in variables.items():
            for place, side in enumerate(sides):
                if side == name:
                    file[name].make_scale(name)
                elif side in file:
                    file[name].dims[place].attach_scale(file[side])
    return read_file(path)


@pytest.mark.parametrize("suffix", [".nc", ".nc4"])
@pytest.mark.parametrize(
    ("kind", "stored", "attributes", "meant"),
    [
        ("i2", [10, -32767, 30], {"scale_factor": np.float64(0.5)}, [5, NAN, 15]),
        ("i2", [10, -32767, 7], {"_FillValue": np.int16(7)}, [10, -32767, NAN]),
        ("i4", [1, -2147483647, 3], {}, [1, NAN, 3]),
        ("i1", [1, -127, 3], {}, [1, -127, 3]),
        ("f4", [1, 9.9692099683868690e36, 3], {}, [1, NAN, 3]),
        ("f4", [1, -0.1, 3], {"missing_value": np.float64(-0.1)}, [1, NAN, 3]),
        ("i1", [5, -56, -1], {"_Unsigned": "true", "_FillValue": np.int8(-1)}, [5, 200, NAN]),
        ("i2", [5, -2, -900], {"_Unsigned": "true", "valid_range": np.int16([0, -100])}, [5, NAN, 64636]),
        ("i2", [5, 101, -1], {"valid_range": np.int16([0, 100]), "add_offset": np.float64(500)}, [505, NAN, NAN]),
        ("i2", [5, 900, 7], {"valid_max": np.float32(50), "scale_factor": np.float64(0.1)}, [0.5, NAN, 0.7]),
        ("f8", [5, -1, 7], {"valid_min": np.float64(0)}, [5, NAN, 7]),
        ("f8", [-5, -6, 7], {"missing_value": np.float64([-5, -6])}, [NAN, NAN, 7]),
    ],
)
def test_gaps_and_scales(tmp_path, suffix, kind, stored, attributes, meant):
    variables = {"time": (("time",), np.arange(9.0), {}), "v": (("time",), np.array(stored * 3, kind), attributes)}
    (series,) = write(tmp_path / f"a{suffix}", variables, {"time": 9}).series
    assert_allclose(series.y, meant * 3)


@pytest.mark.parametrize("suffix", [".nc", ".nc4"])
def test_each_variable_runs_along_its_own_dimension(tmp_path, suffix):
    values = np.random.default_rng(0).normal(size=(12, 12))
    variables = {
        "time": (("time",), np.arange(12.0), {}),
        "level": (("level",), 1000 - 50.0 * np.arange(12), {}),
        "wind": (("time",), values[0], {}),
        "ozone": (("level",), values[1], {}),
        "rain": (("station", "time"), values, {}),
    }
    dimensions = dict.fromkeys(("time", "level", "station"), 12)
    variables |= {"station": (("station",), values[3], {})} if suffix == ".nc4" else {}
    series = {one.name: one for one in write(tmp_path / f"a{suffix}", variables, dimensions).series}
    assert [series[name].x_name for name in ("wind", "ozone", "rain 3")] == ["time", "level", "time"]
    assert_array_equal(series["rain 3"].y, values[2])


def test_what_lies_elsewhere_or_cannot_be_unpacked_is_named(tmp_path):
    with h5py.File(path := tmp_path / "a.h5", "w") as file:
        file["far"] = h5py.ExternalLink("b.h5", "/far")
        packed = file.create_dataset("packed", (9,), "f8", chunks=(9,), compression=32004, allow_unknown_filter=True)
        packed.id.write_direct_chunk((0,), b"unknown")
    with pytest.raises(FileError, match=r"b\.h5"):
        read_file(path)
    with h5py.File(path, "a") as file:
        file["near"] = np.sin(np.arange(9))
    far, packed = read_file(path).notes
    assert "b.h5" in far and "LZ4" in packed
