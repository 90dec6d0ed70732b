"""Predictions and Monte Carlo, which share no physics with the simulator."""

from functools import partial
from typing import Any

from ._library import call, count, in_pieces, lib, listed, output, warn
from ._options import c_options
from ._results import Results, results_of


def theory(**options: Any) -> Results:
    """The predictions of `shsd theory`, by HNC and Enskog's theory: `theory(phi=1, chi=1)`."""
    with c_options(options) as given:
        return results_of(lib.shsd_predict, given)


def design(*, sound_speed: float, viscosity: float) -> Results:
    """The `phi` and `chi` that have this sound speed and shear viscosity, as `shsd design`."""
    return results_of(lib.shsd_predict_design, sound_speed, viscosity)


def monte_carlo(*, sweeps: int, warmup: int | None = None, **options: Any) -> Results:
    """Samples the pair potential by Metropolis Monte Carlo, as `shsd mc` does.

    A sweep is one trial move a particle. `warmup` is the number before the measured `sweeps`.
    """
    sweeps = count("sweeps", sweeps)
    warmup = lib.shsd_monte_carlo_usual_warm_up(sweeps) if warmup is None else warmup
    with c_options(options) as given:
        chain = output(lib.shsd_monte_carlo_create, given, free=lib.shsd_monte_carlo_free)
    warn(listed(lib.shsd_monte_carlo_note, chain))
    in_pieces(partial(call, lib.shsd_monte_carlo_warm_up, chain), count("warmup", warmup))
    in_pieces(partial(call, lib.shsd_monte_carlo_run, chain), sweeps)
    return results_of(lib.shsd_monte_carlo_results, chain)
