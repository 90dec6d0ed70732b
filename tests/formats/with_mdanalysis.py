"""What test_mdanalysis.sh expects MDAnalysis to find in our dumps."""

import MDAnalysis
import numpy as np

SIDES = np.array([6, 7, 8])

# In free flight, every frame follows from the first.
for name in "free.lammpstrj", "free.lammpstrj.gz":
    fluid = MDAnalysis.Universe(name, format="LAMMPSDUMP", dt=0.1)
    assert len(fluid.atoms) == 128
    assert [frame.data["step"] for frame in fluid.trajectory] == [0, 5, 10, 15, 20]
    first = fluid.trajectory[0].copy()
    assert np.isclose((first.velocities**2).sum(), 3 * 127)
    for frame in fluid.trajectory:
        assert np.array_equal(frame.dimensions, [6, 7, 8, 90, 90, 90])
        miss = frame.positions - first.positions - 0.1 * frame.data["step"] * first.velocities
        assert np.abs(miss - SIDES * np.round(miss / SIDES)).max() < 1e-5

suspension = MDAnalysis.Universe("bead.lammpstrj", format="LAMMPSDUMP", dt=0.1)
assert len(suspension.trajectory) == 5
assert list(suspension.select_atoms("type 2").ids) == [len(suspension.atoms)]

mixture = MDAnalysis.Universe("mixture.lammpstrj", format="LAMMPSDUMP", dt=0.1)
assert len(mixture.trajectory) == 5
assert list(mixture.select_atoms("type 1").ids) == [1, 2, 3, 4, 5, 6]
