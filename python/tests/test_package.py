"""The package as pip builds and installs it, with no index."""

import os
import shutil
import subprocess
import sys
import sysconfig
from importlib.util import find_spec
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]


def test_a_wheel_stands_alone():
    if not all(map(find_spec, ["pip", "setuptools", "wheel"])):  # imported here, they may clash
        pytest.skip("no pip, setuptools or wheel")
    build = Path(os.environ["SHSD_PROGRAM"]).parent
    shutil.copytree(
        ROOT / "python/shsd", "source/python/shsd", ignore=shutil.ignore_patterns("lib")
    )
    for name in "COPYING", "README.md", "configure.ac", "pyproject.toml", "setup.py":
        shutil.copy(ROOT / name, "source")
    plain = {name: x for name, x in os.environ.items() if name not in {"PYTHONPATH", "MAKEFLAGS"}}
    pip = [sys.executable, "-m", "pip", "--quiet", "--no-cache-dir"]
    offline = ["--no-index", "--no-deps", "--no-build-isolation"]
    subprocess.run(
        [*pip, "wheel", *offline, "./source"], env=plain | {"SHSD_BUILD": build}, check=True
    )
    (wheel,) = Path().glob("shsd-*.whl")
    assert wheel.name.endswith(f"-py3-none-{sysconfig.get_platform().replace('-', '_')}.whl")
    subprocess.run([*pip, "install", *offline, "--target", "site", wheel], env=plain, check=True)
    assert Path("site/shsd/py.typed").exists()
    code = (
        "import shsd; print(shsd.theory(phi=1, chi=1)['s0']); print(open('/proc/self/maps').read())"
    )
    printed = subprocess.check_output(
        [sys.executable, "-c", code], env=plain | {"PYTHONPATH": "site"}, text=True
    )
    assert float(printed.split()[0]) == pytest.approx(0.15115, abs=1e-5)
    assert "site/shsd/lib/libshsd.so" in printed
    assert str(build) not in printed


def test_the_package_is_thin():
    assert sum(len(path.read_bytes().splitlines()) for path in ROOT.glob("python/shsd/*.py")) < 1400
