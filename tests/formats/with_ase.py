"""The other side of test_ase.sh: `write` makes files for shsd, and `read` checks those of shsd."""

import sys

import ase.build
import ase.io
import numpy as np


def crystal():
    """32 atoms at kT = 1 for a mass of 1, some of them outside the box."""
    atoms = ase.build.bulk("Ar", "fcc", a=2.0, cubic=True).repeat(2)
    atoms.set_cell([4.0, 4.5, 5.25], scale_atoms=True)
    atoms.rattle(0.1, seed=1)
    atoms.set_masses(np.full(32, 2.0))
    v = np.random.RandomState(2).normal(size=(32, 3))
    v -= v.mean(axis=0)
    atoms.set_velocities(v * np.sqrt(3 * 31 / (v**2).sum()))
    atoms.info.update(remark='a "quoted" Lattice=word', stress=np.eye(3))
    return atoms


def write():
    atoms = crystal()
    ase.io.write("ase.xyz", [atoms[:20], atoms], format="extxyz")
    ase.io.write("plain.xyz", atoms, format="xyz")
    ase.io.write("tilted.xyz", ase.build.bulk("Ar", "fcc", a=2.0).repeat(4), format="extxyz")


def same(first, last, tolerance):
    np.testing.assert_allclose(first, last, rtol=0, atol=tolerance)


def read():
    """Free flight from the crystal, so every frame is known."""
    start = crystal()
    frames = ase.io.read("free.xyz", ":")
    dumps = ase.io.read("free.lammpstrj", ":", units="real")
    assert len(frames) == len(dumps) >= 4
    assert frames[-1].info["Time"] == 2 and frames[-1].info["step"] == 20
    for frame, dump in zip(frames, dumps, strict=True):
        assert frame.pbc.all() and dump.pbc.all()
        same(frame.arrays["id"], np.arange(1, 33), 0)
        same(frame.cell[:], start.cell[:], 0)
        same(frame.get_velocities(), start.get_velocities(), 1e-8)
        unwrapped = frame.positions + frame.arrays["image"] * frame.cell.lengths()
        same(unwrapped, start.positions + frame.info["Time"] * start.get_velocities(), 1e-7)
        same(dump.cell[:], frame.cell[:], 1e-14)
        same(dump.positions, frame.positions, 1e-14)
        same(dump.get_velocities() * ase.units.fs, frame.get_velocities(), 1e-6)

    assert list(ase.io.read("walls.xyz").pbc) == [True, False, True]
    assert list(ase.io.read("walls.lammpstrj").pbc) == [True, False, True]

    bead = ase.io.read("bead.xyz")
    assert bead.get_chemical_symbols() == ["X"] * (len(bead) - 1) + ["B"]
    same(bead.get_momenta().sum(axis=0), 0, 1e-10)
    same(bead.get_kinetic_energy(), 1.5 * (len(bead) - 1), 1e-8)
    assert bead.get_distances(-1, range(len(bead) - 1), mic=True).min() > bead.arrays["radius"][-1]
    ase.io.write("bead-again.xyz", bead, format="extxyz")

    mixture = ase.io.read("mixture.xyz")
    assert list(mixture.arrays["typelabel"][5:7]) == ["oil", "water"]
    assert list(mixture.arrays["mol"][:7]) == [1, 1, 1, 2, 2, 2, 0]
    same(mixture.numbers, ase.io.read("mixture.lammpstrj").numbers, 0)
    same(mixture.get_kinetic_energy(), 1.5 * (len(mixture) - 1), 1e-8)
    ase.io.write("mixture-again.xyz", mixture, format="extxyz")


{"write": write, "read": read}[sys.argv[1]]()
