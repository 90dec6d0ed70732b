"""Reads the fields of test_vtk.sh with VTK, and holds them to the frames of the same run."""

import sys
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
from vtkmodules.util.numpy_support import vtk_to_numpy
from vtkmodules.vtkIOXML import vtkXMLImageDataReader


def read(path):
    reader = vtkXMLImageDataReader()
    reader.SetFileName(str(path))
    reader.Update()
    return reader.GetOutput()


def arrays(data):
    names = map(data.GetArrayName, range(data.GetNumberOfArrays()))
    return {name: vtk_to_numpy(data.GetArray(name)) for name in names}


def collection(folder):
    sets = ElementTree.parse(Path(folder, "fields.pvd")).iter("DataSet")
    return {float(s.get("timestep")): read(Path(folder, s.get("file"))) for s in sets}


def frames():
    lines = Path("run.xyz").read_text().splitlines()
    count = int(lines[0])
    words = lines[1].split("Properties=")[1].split()[0].split(":")
    first = dict(zip(words[::3], np.cumsum([0, *map(int, words[2::3])]), strict=False))
    for start in range(0, len(lines), count + 2):
        rows = np.array([line.split() for line in lines[start + 2 : start + 2 + count]])
        yield [rows[:, first[name] : first[name] + 3].astype(float) for name in ("pos", "momenta")]


def check_snapshot(image, positions, velocities):
    """VTK says in which cell each particle lies."""
    found = arrays(image.GetCellData())
    assert image.GetBounds() == (0, 6, 0, 4, 0, 5)
    assert len(found["density"]) == 24
    for cell in range(24):
        image.GetCellBounds(cell, bounds := [0.0] * 6)
        inside = velocities[((positions >= bounds[::2]) & (positions < bounds[1::2])).all(axis=1)]
        mean = inside.mean(axis=0) if len(inside) else np.nan
        kt = inside.var(axis=0, ddof=1).mean() if len(inside) > 1 else np.nan
        np.testing.assert_allclose(found["density"][cell], len(inside) / 5)
        np.testing.assert_allclose(found["velocity"][cell], mean)
        np.testing.assert_allclose(found["temperature"][cell], kt)


series = collection("series")
assert list(series) == [0.5, 1]
for image, frame in zip(series.values(), list(frames())[1:], strict=True):
    check_snapshot(image, *frame)

(mean,) = collection("mean").values()
for image in mean, read(sys.argv[1]):
    about = {name: value[0] for name, value in arrays(image.GetFieldData()).items()}
    assert about == {"shsd_format": 1, "samples": 20, "first_time": 0.2, "last_time": 4}
    found = arrays(image.GetCellData())
    names = [
        name + end for name in ("density", "velocity", "temperature") for end in ("", "_error")
    ]
    assert list(found) == [*names, "fluid_share"]
    np.testing.assert_allclose(found["density"].sum() * 5, 69)
    assert (found["velocity_error"] > 0).all()
    assert image.GetCellData().GetVectors().GetName() == "velocity"
