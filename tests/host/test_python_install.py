# SPDX-License-Identifier: GPL-2.0-only
"""The Python package, as pip puts it into a virtual environment from a git URL."""

import shutil
import sys
import tempfile
import unittest
from pathlib import Path

from rig.host import TOP, install, run

PACKAGE = TOP / "tools/python/dotpanel"
# Debian keeps what pip needs for the build here, so no index is asked.
WHEELS = "/usr/share/python-wheels"


class VirtualEnvironment(unittest.TestCase):
    def test_pip_installs_the_whole_package_from_a_git_url(self) -> None:
        install("git", "python3-venv", "python3-pip", "python3-setuptools-whl", "python3-wheel-whl")
        scratch = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, scratch)
        origin, python = scratch / "origin", scratch / "venv/bin/python"

        shutil.copytree(PACKAGE, origin / PACKAGE.relative_to(TOP))
        shutil.copy(TOP / "pyproject.toml", origin)
        for words in "init", "add .", "-c user.name=pi -c user.email=pi@localhost commit -m First":
            run("git", *words.split(), cwd=origin)
        run(sys.executable, "-m", "venv", "--without-pip", scratch / "venv")
        run("env", "-u", "PYTHONPATH", sys.executable, "-m", "pip", "--python", python, "install",
            "--no-index", "--no-cache-dir", f"--find-links={WHEELS}", f"git+{origin.as_uri()}",
            cwd=scratch)
        shutil.rmtree(origin)

        # This environment has nothing but the standard library and the package.
        code = ("import dotpanel, importlib.metadata as m; "
                "print(*dotpanel.__path__, m.version('dotpanel'))")
        place, version = run(python, "-I", "-c", code, cwd=scratch).split()
        self.assertTrue(Path(place).is_relative_to(scratch / "venv"), place)
        self.assertEqual(*({path.name for path in directory.iterdir() if path.is_file()}
                           for directory in (Path(place), PACKAGE)))
        self.assertEqual((TOP / "debian/changelog").read_text().split()[1], f"({version})")
