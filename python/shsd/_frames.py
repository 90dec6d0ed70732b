"""Trajectories, and the analysis of frames from any program."""

import itertools
import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np

from . import _library as c
from ._library import Array, FilePath, ffi, lib
from ._options import c_options
from ._results import Results, results_of

_VECTORS = ("positions", "unwrapped", "images", "velocities")


@contextmanager
def new_trajectory(path: FilePath) -> Iterator[Any]:
    if Path(path).is_file() and Path(path).stat().st_size:
        raise FileExistsError(f"the trajectory {os.fspath(path)!r} exists: remove it first")
    writer = c.output(lib.shsd_writer_open, c.encode(path))
    try:
        yield writer
    finally:
        c.call(lib.shsd_writer_close, writer)


def _new_frame() -> Any:
    return c.output(lib.shsd_frame_create, free=lib.shsd_frame_free)


def _frames_in_file(path: FilePath, skip: int) -> Iterator[Any]:
    reader = c.output(lib.shsd_reader_open, c.encode(path), free=lib.shsd_reader_free)
    frame, told = _new_frame(), 0
    for number in itertools.count():
        found = c.output(lib.shsd_reader_next, reader, frame if number >= skip else ffi.NULL)
        notes = c.listed(lib.shsd_reader_note, reader)
        c.warn(notes[told:])
        told = len(notes)
        if not found:
            return
        if number >= skip:
            yield frame


def read(path: FilePath, *, skip: int = 0) -> Iterator[dict[str, Array]]:
    """The frames of an XYZ file or a LAMMPS dump, as arrays by name, such as "positions"."""
    length = ffi.new("size_t *")
    for frame in _frames_in_file(path, c.count("skip", skip)):
        arrays = {}
        for name in c.listed(lib.shsd_frame_array_name):
            if values := lib.shsd_frame_get(frame, c.encode(name), length):
                array = c.copy_of(values, length[0])
                arrays[name] = array.reshape(-1, 3) if name in _VECTORS else array.squeeze()
        yield arrays


def _upright(sides: Any, tilts: Any) -> Any:
    if np.any(np.abs(tilts) > 1e-6 * np.max(sides)):
        raise ValueError("the frame's box is tilted; it must be rectangular, along the axes")
    return sides if np.any(sides) else None


def _from_ase(atoms: Any) -> dict[str, Any]:
    cell, info = np.asarray(atoms.cell), {key.lower(): x for key, x in atoms.info.items()}
    box = _upright(np.diag(cell), cell - np.diag(np.diag(cell)))
    return {
        "positions": atoms.positions - atoms.get_celldisp().ravel(),
        "images": atoms.arrays.get("image"),
        "velocities": atoms.get_velocities() if atoms.has("momenta") else None,
        "species": atoms.numbers,
        "masses": atoms.get_masses() if atoms.has("momenta") else None,
        "box": box,
        "periodic": None if box is None else atoms.pbc,
        "time": info.get("time"),
        "step": info.get("step"),
        "obstacle_volume": info.get("obstacle_volume"),
    }


def _from_mdanalysis(frame: Any) -> dict[str, Any]:
    cell = np.zeros(3) if frame.dimensions is None else frame.triclinic_dimensions.diagonal()
    return {
        "positions": frame.positions,
        "velocities": frame.velocities if frame.has_velocities else None,
        "box": _upright(cell, frame.triclinic_dimensions - np.diag(cell)) if cell.any() else None,
        "step": frame.data.get("step"),
        "time": None if "step" in frame.data else frame.data.get("time"),
    }


def _from_gsd(frame: Any) -> dict[str, Any]:
    """gsd centres its box on the origin, and gives zeros for what a file lacks."""
    particles, box = frame.particles, np.asarray(frame.configuration.box, dtype=float)
    moving = np.any(particles.velocity)
    return {
        "positions": particles.position + box[:3] / 2,
        "images": particles.image if np.any(particles.image) else None,
        "velocities": particles.velocity if moving else None,
        "species": particles.typeid,
        "masses": particles.mass if moving else None,
        "box": _upright(box[:3], box[3:] * box[:3].max()),
        "step": frame.configuration.step,
    }


def _arrays_of(frame: Any) -> Mapping[str, Any]:
    """Other packages are known by their attributes, so that none of them is imported."""
    if isinstance(frame, Mapping):
        return frame
    if hasattr(frame, "state_hash"):
        _upright(frame.box, frame.shear_offset)
        names = "positions", "unwrapped", "velocities", "box", "periodic", "time"
        return {name: getattr(frame, name) for name in (*names, "species", "masses")}
    if hasattr(frame, "get_celldisp"):
        return _from_ase(frame)
    if hasattr(frame, "triclinic_dimensions"):
        return _from_mdanalysis(frame)
    return _from_gsd(frame) if hasattr(frame, "configuration") else {"positions": frame}


def _species_names(frame: Any) -> list[str]:
    """In the order in which `_c_frame` numbers them; none if the frame has numbers."""
    species = np.asarray(_arrays_of(frame).get("species"))
    return list(np.unique(species)) if species.dtype.kind == "U" else []


def _c_frame(frame: Any) -> Any:
    handle = _new_frame()
    for name, values in _arrays_of(frame).items():
        if values is not None:
            named = name == "species" and np.asarray(values).dtype.kind == "U"
            array = c.as_doubles(np.unique(values, return_inverse=True)[1] if named else values)
            if name in _VECTORS and array.shape[1:] != (3,):
                raise ValueError(f"a frame's {name} must have the shape (N, 3), not {array.shape}")
            c.call(lib.shsd_frame_set, handle, c.encode(name), c.pointer(array.ravel()), array.size)
    return handle


def analyze(frames: FilePath | Iterable[Any], *, skip: int = 0, **options: Any) -> Results:
    """Shows frames to the observers of `measure`, one at a time, as `shsd analyze` does.

    `frames` is the path of a trajectory, or any iterable of: (N, 3) positions, with `box=`; dicts
    like those of `read`; simulations; or frames of ASE, MDAnalysis or gsd. The first `skip` are
    left out.
    """
    if isinstance(frames, str | os.PathLike):
        shown = _frames_in_file(frames, c.count("skip", skip))
    else:
        wanted = itertools.islice(frames, c.count("skip", skip), None)
        first = list(itertools.islice(wanted, 1))
        if first and len(names := _species_names(first[0])) > 1:
            if options.get("species") is not None:
                raise ValueError("the frames name their species: leave out `species`")
            options["species"] = names
        shown = map(_c_frame, itertools.chain(first, wanted))
    with c_options(options) as given:
        analysis = c.output(lib.shsd_analysis_create, given, free=lib.shsd_analysis_free)
        for frame in shown:
            c.call(lib.shsd_analysis_add, analysis, frame)
        return results_of(lib.shsd_analysis_results, analysis)
