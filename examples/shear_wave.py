"""A shear wave decays as exp(-nu k^2 t), where Enskog's theory gives nu.

python3 shear_wave.py [REPLICAS] writes shear-wave/index.html.
"""

import sys

import numpy as np

import shsd

PHI, CHI, BOX = 1, 1, (7, 20, 7)
AMPLITUDE, K = 0.4, 2 * np.pi / BOX[1]
INTERVAL, POINTS = 1, 17


def decay(seed: int) -> list[float]:
    fluid = shsd.Simulation(phi=PHI, chi=CHI, box=BOX, dt=0.04, seed=seed, threads=1)
    fluid.warm_up(time=3)
    v = fluid.velocities
    v[:, 0] += AMPLITUDE * np.sin(K * fluid.positions[:, 1])
    fluid.velocities = v
    amplitudes = []
    for _ in range(POINTS):
        amplitudes.append(2 * np.mean(fluid.velocities[:, 0] * np.sin(K * fluid.positions[:, 1])))
        fluid.warm_up(time=INTERVAL)
    return amplitudes


def main(replicas: int = 32) -> shsd.verify.Report:
    theory = shsd.theory(phi=PHI, chi=CHI)
    nu = theory["shear_viscosity"] / theory["number_density"]
    t = INTERVAL * np.arange(POINTS)

    report = shsd.verify.Report("A shear wave")
    case = report.case("shear-wave", "A shear wave decays at the rate of Enskog's viscosity.")
    case.expect_equal(
        "amplitude",
        report.replicas([decay(seed) for seed in range(replicas)]),
        AMPLITUDE * np.exp(-nu * K**2 * t),
        x=t,
        variable="t",
        floor=AMPLITUDE,
        resolution=0.15,
        model_tolerance=0.04,
        reason="A viscosity that is 10% off moves the curve by 4% of its start.",
    )
    report.write("shear-wave")
    return report


if __name__ == "__main__":
    print(main(*map(int, sys.argv[1:])))
