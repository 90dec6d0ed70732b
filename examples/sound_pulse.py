"""A slab that is kicked sends out two pulses of sound, which linear hydrodynamics predicts.

python3 sound_pulse.py [REPLICAS] writes sound-pulse/index.html.
"""

import sys

import numpy as np
from numpy.typing import NDArray

import shsd

Array = NDArray[np.float64]

PHI, CHI, LENGTH, BINS = 1, 1, 60, 40
AMPLITUDE, WIDTH = 0.5, 2.5
TIMES = (0, 2, 5)
X = (np.arange(BINS) + 0.5) * LENGTH / BINS


def profiles(seed: int) -> list[Array]:
    """The mean of v_x in each bin, at each time."""
    fluid = shsd.Simulation(phi=PHI, chi=CHI, box=(LENGTH, 5, 5), dt=0.04, seed=seed, threads=1)
    fluid.warm_up(time=3)
    v = fluid.velocities
    v[:, 0] += AMPLITUDE * np.exp(-((fluid.positions[:, 0] - LENGTH / 2) ** 2) / (2 * WIDTH**2))
    fluid.velocities = v
    rows = []
    for wait in np.diff(TIMES, prepend=0):
        fluid.warm_up(time=wait)
        bins = (fluid.positions[:, 0] * BINS / LENGTH).astype(int)
        rows.append(np.bincount(bins, fluid.velocities[:, 0]) / np.bincount(bins))
    return rows


def predicted(theory: shsd.Results, x: Array, t: float) -> Array:
    """The Navier-Stokes equations for the density, velocity and temperature, wave by wave."""
    n, p, s0 = theory["number_density"], theory["compressibility_factor"], theory["s0"]
    nu = (4 / 3 * theory["shear_viscosity"] + theory["bulk_viscosity"]) / n
    diffusivity = theory["thermal_conductivity"] / (1.5 * n)
    v = np.zeros(len(x))
    for k in 2 * np.pi / LENGTH * np.arange(-20, 21):
        rates = [
            [0, -1j * k, 0],
            [-1j * k / s0, -nu * k**2, -1j * k * p],
            [0, -1j * k * p / 1.5, -diffusivity * k**2],
        ]
        eigenvalues, modes = np.linalg.eig(np.array(rates))
        response = (modes * np.exp(eigenvalues * t)) @ np.linalg.inv(modes)
        kick = AMPLITUDE * WIDTH * np.sqrt(2 * np.pi) / LENGTH * np.exp(-((k * WIDTH) ** 2) / 2)
        in_bin = np.sinc(k * LENGTH / BINS / (2 * np.pi))
        v += kick * in_bin * response[1, 1].real * np.cos(k * (x - LENGTH / 2))
    return v


def main(replicas: int = 96) -> shsd.verify.Report:
    theory = shsd.theory(phi=PHI, chi=CHI)
    runs = np.array([profiles(seed) for seed in range(replicas)])

    report = shsd.verify.Report("A sound pulse")
    case = report.case("sound-pulse", "A pulse travels and spreads as hydrodynamics says.")
    caption = "The velocity after a kick. Lines are linear hydrodynamics, by Enskog's theory."
    figure = case.figure("pulses", caption, x_label="x", y_label="velocity")
    fine = np.linspace(0, LENGTH, 300)
    for nth, t in enumerate(TIMES):
        measured = report.replicas(runs[:, nth])
        figure.draw(X, measured, f"t = {t}")
        figure.draw(fine, predicted(theory, fine, t))
        case.expect_equal(
            f"velocity at t = {t}",
            measured,
            predicted(theory, X, t),
            x=X,
            floor=AMPLITUDE,
            resolution=0.2,
            model_tolerance=0.06,
            reason="Each pulse has a Mach number of 0.06, and the theory is linear in it.",
        )
    report.write("sound-pulse")
    return report


if __name__ == "__main__":
    print(main(*map(int, sys.argv[1:])))
