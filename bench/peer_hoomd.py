"""HOOMD-blue's part of bench/peers and bench/chain.

Prints the seconds that the measured steps took. If they are more than one block, it then prints
the mean of p = P / n over each.
"""

import argparse
import time

import hoomd
import numpy


def scatter(particles, count, side, random):
    """Random positions, and velocities at kT = 1 with no total momentum."""
    velocities = random.normal(size=(count, 3))
    particles.N = count
    particles.types = ["A"]
    particles.position[:] = random.uniform(-side / 2, side / 2, (count, 3))
    particles.velocity[:] = velocities - velocities.mean(axis=0)


def join_chain(snapshot, monomers, side, random):
    """The first particles become a random walk whose bonds have a stiffness of 4."""
    walk = random.normal(scale=0.5, size=(monomers, 3)).cumsum(axis=0)
    snapshot.particles.position[:monomers] = (walk + side / 2) % side - side / 2
    snapshot.bonds.N = monomers - 1
    snapshot.bonds.types = ["spring"]
    snapshot.bonds.group[:] = [(k, k + 1) for k in range(monomers - 1)]


def start(job, side):
    snapshot = hoomd.Snapshot()
    snapshot.configuration.box = [side, side, side, 0, 0, 0]
    snapshot.particles.types = ["A"]
    fluid = snapshot.mpcd if job.model == "mpcd" else snapshot.particles
    random = numpy.random.default_rng(job.seed)
    scatter(fluid, job.particles, side, random)
    if job.monomers:
        join_chain(snapshot, job.monomers, side, random)
    simulation = hoomd.Simulation(hoomd.device.CPU(notice_level=1), seed=job.seed)
    simulation.create_state_from_snapshot(snapshot)
    return simulation


def dpd(job):
    simulation = start(job, (job.particles / job.density) ** (1 / 3))
    neighbours = hoomd.md.nlist.Cell(buffer=job.skin, exclusions=())
    force = hoomd.md.pair.DPD(neighbours, kT=1, default_r_cut=1)
    force.params["A", "A"] = {"A": job.a, "gamma": 4.5}
    move = hoomd.md.methods.ConstantVolume(hoomd.filter.All())
    simulation.operations.integrator = hoomd.md.Integrator(job.dt, methods=[move], forces=[force])
    if job.monomers:
        springs = hoomd.md.bond.Harmonic()
        springs.params["spring"] = {"k": 4, "r0": 0}
        simulation.operations.integrator.forces.append(springs)
    simulation.operations.tuners[0].trigger = 50  # sorts the particles in memory
    return simulation


def mpcd(job):
    """The usual solvent. The box must be a whole number of cells wide."""
    simulation = start(job, round((job.particles / job.density) ** (1 / 3)))
    simulation.operations.integrator = hoomd.mpcd.Integrator(
        job.dt,
        streaming_method=hoomd.mpcd.stream.Bulk(period=1),
        collision_method=hoomd.mpcd.collide.StochasticRotationDynamics(period=1, angle=130),
        mpcd_particle_sorter=hoomd.mpcd.tune.ParticleSorter(trigger=20),
    )
    return simulation


def block_pressures(simulation, job):
    thermo = hoomd.md.compute.ThermodynamicQuantities(hoomd.filter.All())
    simulation.operations.computes.append(thermo)
    simulation.always_compute_pressure = True

    def sample():
        simulation.run(2)
        return thermo.pressure / job.density

    blocks = range(job.steps // job.block)
    return [numpy.mean([sample() for _ in range(job.block // 2)]) for _ in blocks]


def main():
    models = {"dpd": dpd, "mpcd": mpcd}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", choices=models, required=True)
    for name in "particles", "seed", "warm", "block", "steps":
        parser.add_argument("--" + name, type=int, required=True)
    for name in "density", "a", "dt", "skin":
        parser.add_argument("--" + name, type=float, required=True)
    parser.add_argument("--monomers", type=int, default=0)
    parser.add_argument("--clock", choices=["perf_counter", "process_time"], default="perf_counter")
    job = parser.parse_args()
    clock = getattr(time, job.clock)

    simulation = models[job.model](job)
    simulation.run(job.warm)
    began = clock()
    if job.block < job.steps:
        pressures = block_pressures(simulation, job)
    else:
        pressures = []
        simulation.run(job.steps)
    print(clock() - began, *pressures, sep="\n")


if __name__ == "__main__":
    main()
