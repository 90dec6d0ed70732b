"""The work of bench/pairs: g(r) of the same frames by libshsd and by freud, on one thread.

    peer_freud.py LIBRARY PARTICLES REACH ROUNDS

It prints a line for each code in each round: its name, and its nanoseconds per particle and frame.
"""

import ctypes
import sys
import time
from functools import partial

import freud
import numpy as np

BINS, FRAMES = 60, 4
Address = ctypes.c_void_p

shsd = ctypes.CDLL(sys.argv[1])
particles, reach, rounds = int(sys.argv[2]), float(sys.argv[3]), int(sys.argv[4])
side = (particles * np.pi / 6) ** (1 / 3)  # phi = 1


def call(name: str, *arguments: object) -> None:
    message = ctypes.create_string_buffer(512)
    if getattr(shsd, "shsd_" + name)(*arguments, message):
        sys.exit(message.value.decode())


def create(name: str, *arguments: object) -> Address:
    handle = Address()
    call(name, *arguments, ctypes.byref(handle))
    return handle


def options(**values: object) -> Address:
    handle = create("options_create")
    for name, value in values.items():
        call("options_set", handle, name.replace("_", "-").encode(), str(value).encode())
    return handle


def simulate() -> list[np.ndarray]:
    fluid = create("create", options(phi=1, chi=1, particles=particles, threads=1))
    frames = [np.empty((particles, 3)) for _ in range(FRAMES)]
    for positions in frames:
        call("warm_up", fluid, ctypes.c_uint64(10))
        shsd.shsd_particles(fluid, Address(positions.ctypes.data), None, None)
    return frames


def by_shsd(frames: list[np.ndarray]) -> np.ndarray:
    """All that a user's program does, from copying the arrays to reading the results."""
    asked = options(
        box=side, measure="pair-correlation", max_distance=reach, bin_width=reach / BINS
    )
    analysis, frame = create("analysis_create", asked), create("frame_create")
    for r in frames:
        call("frame_set", frame, b"positions", Address(r.ctypes.data), ctypes.c_size_t(r.size))
        call("analysis_add", analysis, frame)
    results, estimates = create("analysis_results", analysis), ctypes.POINTER(ctypes.c_double)()
    call("curve", results, b"pair_correlation", None, None, ctypes.byref(estimates))
    g = np.array(estimates[0 : 3 * BINS : 3])  # an estimate is as long as three doubles
    shsd.shsd_results_free(results)
    shsd.shsd_frame_free(frame)
    shsd.shsd_analysis_free(analysis)
    shsd.shsd_options_free(asked)
    return g


def by_freud(frames: list[np.ndarray]) -> np.ndarray:
    """With its default search, a tree. Its LinkCell is far slower."""
    rdf = freud.density.RDF(BINS, reach, normalization_mode="finite_size")
    for points in frames:
        rdf.compute((freud.box.Box.cube(side), points), reset=False)
    return np.array(rdf.rdf)


def main() -> None:
    freud.parallel.set_num_threads(1)
    frames = simulate()
    centred = [(r - side / 2).astype(np.float32) for r in frames]  # as freud wants them
    codes = {"shsd": partial(by_shsd, frames), "freud": partial(by_freud, centred)}
    expected = by_shsd(frames)
    for turn in range(rounds):
        for name in list(codes)[:: -1 if turn % 2 else 1]:
            began = time.process_time()
            g = codes[name]()
            print(name, 1e9 * (time.process_time() - began) / (FRAMES * particles), sep="\t")
            if not np.allclose(g[BINS // 3 :], expected[BINS // 3 :], rtol=0.01):
                sys.exit(f"{name} gives another g(r)")


main()
