"""Liquid argon in real units: a particle an atom, with its density, sound speed and viscosity.

python3 argon.py [REPLICAS] writes argon/index.html.
"""

import sys

import numpy as np

import shsd

# The liquid that boils at 1 atm, in SI units, as CoolProp 7.1.0 gives it.
TEMPERATURE, DENSITY, SOUND_SPEED, VISCOSITY = 87.302, 1395.4, 838.3, 260.3e-6
MASS = 39.948e-3 / 6.02214076e23
SPEED = np.sqrt(1.380649e-23 * TEMPERATURE / MASS)  # the unit of velocity

BOX, DT, STEPS, POINTS = (16, 3, 3), 0.025, 8, 31
AMPLITUDE, K = 0.4, 2 * np.pi / BOX[0]


def match() -> tuple[shsd.Results, float]:
    """The fluid, and its diameter D in metres. D sets the unit of viscosity, and phi sets D."""
    diameter = 1e-9
    for _ in range(30):
        viscosity = VISCOSITY * diameter**2 / (MASS * SPEED)
        fluid = shsd.design(sound_speed=SOUND_SPEED / SPEED, viscosity=viscosity)
        ratio = fluid["number_density"] * MASS / (DENSITY * diameter**3)
        if abs(ratio - 1) < 1e-4:
            return fluid, diameter
        diameter *= ratio  # n grows as the viscosity, so the ratio falls as 1 / D
    raise RuntimeError("no fluid matches")


def waves(phi: float, chi: float, seed: int) -> list[float]:
    """The amplitudes of a standing sound wave and of a shear wave, in turn, at each time."""
    fluid = shsd.Simulation(phi=phi, chi=chi, box=BOX, dt=DT, seed=seed, threads=1)
    fluid.warm_up(time=3)
    fluid.velocities += AMPLITUDE * np.outer(np.sin(K * fluid.positions[:, 0]), (1, 1, 0))
    amplitudes = []
    for _ in range(POINTS):
        shape = np.sin(K * fluid.positions[:, 0])
        amplitudes += list(2 * shape @ fluid.velocities[:, :2] / fluid.particles)
        fluid.warm_up(steps=STEPS)
    return amplitudes


def sound_damping(theory: shsd.Results) -> tuple[float, float]:
    """By viscosity and by conduction. Both are the model's own, and are not matched to argon's."""
    gamma = theory["sound_speed"] ** 2 * theory["s0"]
    viscous = 4 / 3 * theory["shear_viscosity"] + theory["bulk_viscosity"]
    thermal = (gamma - 1) * theory["thermal_conductivity"] / (1.5 * gamma)
    scale = K**2 / (2 * theory["number_density"])
    return scale * viscous, scale * thermal


def main(replicas: int = 24) -> shsd.verify.Report:
    fluid, diameter = match()
    phi, chi, unit_of_time = fluid["phi"], fluid["chi"], diameter / SPEED
    runs = SPEED * np.array([waves(phi, chi, seed) for seed in range(replicas)])

    k, start = K / diameter, AMPLITUDE * SPEED
    viscous, thermal = np.array(sound_damping(shsd.theory(phi=phi, chi=chi))) / unit_of_time
    damping = viscous + thermal
    frequency = np.sqrt((SOUND_SPEED * k) ** 2 - damping**2)
    t = unit_of_time * DT * STEPS * np.arange(POINTS)
    fine = np.linspace(0, t[-1], 20 * (POINTS - 1) + 1)
    ringing = np.cos(frequency * fine) + (thermal - viscous) / frequency * np.sin(frequency * fine)
    expected = {
        "sound": start * np.exp(-damping * fine) * ringing,
        "shear": start * np.exp(-VISCOSITY / DENSITY * k**2 * fine),
    }

    report = shsd.verify.Report("Liquid argon")
    case = report.case("argon", "Waves have the sound speed and the viscosity of liquid argon.")
    case.note(f"phi = {phi:.4g}, chi = {chi:.4g} and D = {diameter * 1e9:.4g} nm.")
    caption = f"Waves {BOX[0] * diameter * 1e9:.3g} nm long. Lines are from argon's properties."
    figure = case.figure("waves", caption, x_label="time (ps)", y_label="amplitude (m/s)")
    for nth, (name, line) in enumerate(expected.items()):
        measured = report.replicas(runs[:, nth::2])
        figure.draw(t * 1e12, measured, name)
        figure.draw(fine * 1e12, line)
        case.expect_equal(
            name,
            measured,
            line[::20],
            x=t * 1e12,
            variable="time (ps)",
            floor=start,
            resolution=0.15,
            model_tolerance=0.05,
            reason="The lines are of first order in the damping, a fifth of the frequency.",
        )
    report.write("argon")
    return report


if __name__ == "__main__":
    print(main(*map(int, sys.argv[1:])))
