"""Stochastic Hard-Sphere Dynamics: the simulator, its theory and its verdicts, from Python.

    fluid = shsd.Simulation(phi=1, chi=1, box=8, measure="pair-correlation")
    fluid.warm_up()
    print(fluid.run(time=100)["compressibility_factor"])

Units are D = m = kT = 1. Keywords are the options of the program `shsd`, and `options()` lists
them. Bad input raises ValueError, and what the program would warn of is a `Note`.
"""

from . import _library, verify
from ._frames import analyze, read
from ._library import ConvergenceError, Note
from ._observers import Collision
from ._options import options
from ._results import Curve, Estimate, Results
from ._simulation import Simulation, extrapolate
from ._theory import design, monte_carlo, theory

__version__ = _library.decode(_library.lib.shsd_version())

__all__ = ["Collision", "ConvergenceError", "Curve", "Estimate", "Note", "Results", "Simulation"]
__all__ += ["analyze", "design", "extrapolate", "monte_carlo", "options", "read", "theory"]
__all__ += ["verify"]

# Help, tracebacks and pickles then use the public names.
for _name in set(__all__) - {"verify"}:
    globals()[_name].__module__ = __name__
