"""Builds the C libraries with the project's own Makefile, and puts them in the Python package.

They are built in build-python/, or in the configured folder that SHSD_BUILD names.
"""

import os
import re
import shutil
import subprocess
import sysconfig
from pathlib import Path

from setuptools import setup
from setuptools.command.build_py import build_py

ROOT = Path(__file__).resolve().parent
BUILD = Path(os.environ.get("SHSD_BUILD", ROOT / "build-python")).resolve()


def make_libraries() -> Path:
    """Returns the folder that holds them and their headers."""
    if not (BUILD / "Makefile").exists():
        if not (ROOT / "configure").exists():
            subprocess.run(["autoreconf", "--install"], cwd=ROOT, check=True)
        BUILD.mkdir(exist_ok=True)
        configure = os.path.relpath(ROOT / "configure", BUILD)  # make takes no path with a blank
        subprocess.run(["sh", configure, "--quiet", "--without-mpi"], cwd=BUILD, check=True)
    subprocess.run(["make", f"-j{os.cpu_count() or 1}", "python-package"], cwd=BUILD, check=True)
    return BUILD / "python/shsd/lib"


class BuildWithLibraries(build_py):  # type: ignore[misc]
    def run(self) -> None:
        super().run()
        package = ROOT / "python" if self.editable_mode else Path(self.build_lib)
        shutil.copytree(make_libraries(), package / "shsd/lib", dirs_exist_ok=True)
        shutil.copyfile(ROOT / "COPYING", package / "shsd/lib/COPYING")


setup(
    version=re.findall(r"AC_INIT\(\[shsd\], \[(.*?)\]", (ROOT / "configure.ac").read_text())[0],
    package_data={"shsd": ["py.typed"]},
    cmdclass={"build_py": BuildWithLibraries},
    options={
        "build": {"build_base": str(BUILD / "setuptools")},
        "bdist_wheel": {"plat_name": sysconfig.get_platform()},
    },
)
