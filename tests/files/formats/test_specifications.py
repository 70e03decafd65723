"""What the specifications of miniSEED, Grace, netCDF, Apple Health and NWB allow."""

import h5py
import numpy as np
import pymseed
import pytest
from numpy.testing import assert_allclose, assert_array_equal
from scipy.io import netcdf_file

from asyshrink_gui.files import read_file

COUNTS = np.random.default_rng(0).integers(-500, 500, 1000).astype(np.int32)


def records(samples, start=0.0, name="FDSN:XX_A__H_H_Z", version=2):
    record = pymseed.MS3Record()
    record.sourceid, record.samprate, record.reclen, record.formatversion = name, 100, 512, version
    record.starttime = 1_704_067_200 * 10**9 + round(start * 1e9)
    is_whole = samples.dtype.kind == "i"
    record.encoding = pymseed.DataEncoding.STEIM2 if is_whole else pymseed.DataEncoding.FLOAT32
    return [bytes(each) for each in record.generate(samples, "i" if is_whole else "f")]


@pytest.mark.parametrize(("place", "change"), [(203, 1), (30, 0x02), (52, 0x70)], ids=["a bit", "count", "encoding"])
def test_a_bad_record_costs_only_itself(opened, place, change):
    first, second, *rest = records(COUNTS)
    bad = bytearray(second)
    bad[place] ^= change
    document = opened("a.mseed", b"".join([first, bad, *rest]))
    before, lost = (pymseed.MS3Record.parse(each).samplecnt for each in (first, second))
    kept = np.r_[:before, before + lost : 1000]
    assert_allclose([document.series[0].x, document.series[0].y], [kept / 100, COUNTS[kept]])
    assert "512" in document.notes[0]


def test_a_channel_may_change_its_encoding_start_late_and_have_any_identifier(opened):
    late = records(COUNTS, 7.3, "urn:lab:1", 3)
    document = opened("a.mseed", b"".join(records(COUNTS) + late + records(COUNTS.astype("f4"), 10)))
    first, second = document.series
    assert_allclose([first.x, first.y], [np.arange(2000) / 100, np.tile(COUNTS, 2)])
    assert (second.name, second.x[0]) == ("urn:lab:1", 7.3)
    assert document.notes == ("x counts the seconds from 2024-01-01 00:00:00 UTC.",)


def numbers(*columns):
    return "".join(f"{n} " + " ".join(str(values[n]) for values in columns) + "\n" for n in range(30)) + "&\n"


def test_each_graph_and_set_of_grace_has_its_own_name(opened):
    graphs = "".join(f'@ with g{n}\n@ yaxis label "vec {n}"\n' + numbers(COUNTS + n) for n in range(3))
    series = opened("a.xvg", graphs + '@ xaxis label "Time (ps)"\n').series
    assert [(one.name, one.x_name, one.y[0] - COUNTS[0]) for one in series] == [
        (f"vec {n}", "Time (ps)", n) for n in range(3)
    ]
    top = '@ yaxis label "(kJ/mol)"\n@TYPE xydy\n@ s0 legend "Potential"\n@ s1 legend "Kinetic"\n'
    series = opened("b.xvg", top + numbers(COUNTS, abs(COUNTS)) * 2).series
    assert [one.name for one in series] == ["Potential", "Potential dy", "Kinetic", "Kinetic dy"]
    assert {one.unit for one in series} == {"kJ/mol"}


@pytest.mark.parametrize(
    ("unit", "second"),
    [
        ("hours since 2020-01-01 00:00:00 +01:00", "2020-01-01T00:00"),
        ("seconds since 1992-10-8 15:15:42.5 -6:00", "1992-10-08T21:15:43.5"),
        ("min since 2020-01-01T10:00:00+0530", "2020-01-01T04:31"),
        ("h since 2020-01-01 10:00 -6", "2020-01-01T17:00"),
        ("d since 2020-01-01 12", "2020-01-02T12:00"),
        ("days since 2020-01-01 00:00:0.0 UTC", "2020-01-02"),
        ("days since 2020-01-01 00:00:00 0:00", "2020-01-02"),
    ],
)
def test_netcdf_times_in_any_zone(tmp_path, unit, second):
    with netcdf_file(tmp_path / "a.nc", "w") as file:
        file.createDimension("time", 20)
        for name, values in (("time", np.arange(20)), ("v", COUNTS[:20])):
            file.createVariable(name, "d", ("time",))[:] = values
        file.variables["time"].units = unit
    assert read_file(tmp_path / "a.nc").series[0].x[1] == np.datetime64(second)


def test_a_netcdf_variable_that_was_not_written_to_the_end(tmp_path):
    with h5py.File(tmp_path / "a.nc", "w") as file:
        (time := file.create_dataset("time", data=5.0 * np.arange(20), maxshape=(None,))).make_scale("time")
        file.create_dataset("RH", data=COUNTS[:19], maxshape=(None,)).dims[0].attach_scale(time)
    (series,) = read_file(tmp_path / "a.nc").series
    assert_array_equal([series.x, series.y], [5 * np.arange(20), [*COUNTS[:19], np.nan]])


def test_apple_stores_a_percentage_as_a_fraction(opened):
    record = '<Record type="HKQuantityTypeIdentifierOxygenSaturation" unit="%" '
    record += 'startDate="2023-01-0{} 10:00:00 +0000" value="{}"/>'
    (series,) = opened("a.xml", f"<HealthData>{record.format(1, 0.91)}{record.format(2, 0.57)}</HealthData>").series
    assert (series.y.tolist(), series.unit) == ([91, 57], "%")


@pytest.mark.parametrize("is_stamped", [True, False])
def test_nwb_recordings_are_in_their_unit_and_against_their_times(tmp_path, is_stamped):
    counts, times = COUNTS[:60].reshape(30, 2).astype("i2"), 12.5 + np.arange(30) / 250
    with h5py.File(tmp_path / "a.nwb", "w") as file:
        group = file.create_group("acquisition/response")
        group.create_dataset("data", data=counts).attrs.update(conversion=np.float32(0.195), offset=1.0, unit="volts")
        group["channel_conversion"] = [1.0, 2.0]
        if is_stamped:
            group["timestamps"] = times
        else:
            group.create_dataset("starting_time", data=12.5).attrs["rate"] = 250.0
    first, second = read_file(tmp_path / "a.nwb").series
    assert_allclose([first.x, first.y, second.y], [times, *(0.195 * counts * [1, 2] + 1).T])
    assert (first.name, first.unit, first.x_name) == ("response 1", "volts", "Time (s)")


def test_an_nwb_recording_needs_no_conversion(tmp_path):
    with h5py.File(tmp_path / "a.nwb", "w") as file:
        file.create_dataset("acquisition/speed/data", data=COUNTS).attrs["unit"] = "m/s"
        file.create_dataset("acquisition/speed/starting_time", data=0.0).attrs["rate"] = 4.0
    (series,) = read_file(tmp_path / "a.nwb").series
    assert_array_equal([series.x, series.y], [np.arange(1000) / 4, COUNTS])
