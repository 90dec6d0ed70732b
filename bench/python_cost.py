"""The instructions of a run from Python, over those of the same `shsd run`. It needs valgrind.

PYTHONPATH=build/python python3 bench/python_cost.py build/shsd [TIME]
"""

import os
import re
import subprocess
import sys

OPTIONS = {"phi": 1, "chi": 1, "particles": 2000, "measure": "pair-correlation", "threads": 1}
COUNTER = ["valgrind", "--tool=cachegrind", "--cache-sim=no", f"--cachegrind-out-file={os.devnull}"]
STEADY = {"PYTHONHASHSEED": "0", "OPENBLAS_NUM_THREADS": "1"}


def counted(*command: str) -> tuple[int, str]:
    """Its instructions, and what it prints."""
    done = subprocess.run(
        [*COUNTER, *command], env=os.environ | STEADY, capture_output=True, text=True, check=True
    )
    return int(re.findall(r"I +refs: +([\d,]+)", done.stderr)[0].replace(",", "")), done.stdout


def main(program: str, time: str = "100") -> None:
    words = [f"--{name}={value}" for name, value in OPTIONS.items()]
    script = f"f = shsd.Simulation(**{OPTIONS}); f.warm_up(); f.run({time}); print(f.state_hash)"
    theirs, summary = counted(program, "run", *words, f"--time={time}")
    ours, state_hash = counted(sys.executable, "-c", f"import shsd; {script}")
    start, _ = counted(sys.executable, "-c", "import shsd")
    if state_hash not in summary:
        sys.exit("the two runs end in different states")
    print(f"the program: {theirs:.4g} instructions; Python's start and import: {start:.4g}")
    print(f"the run from Python, over the program: {(ours - start) / theirs:.4f}")


if __name__ == "__main__":
    main(*sys.argv[1:])
