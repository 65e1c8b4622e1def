"""Installs the package away from the checkout."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).parents[1]
# The dependencies and the build backend come from the test environment, so nothing is downloaded.
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]
OFFLINE = ["--no-deps", "--no-build-isolation", "--no-index"]


def run(*command, **options):
    return subprocess.run(
        list(map(str, command)), check=True, capture_output=True, text=True, **options
    ).stdout


def from_wheel(folder):
    run(*PIP, "wheel", *OFFLINE, "--wheel-dir", folder, ROOT)
    return next(folder.glob("*.whl"))


def install(source, site):
    """The environment in which the copy in `site` runs, with its own rules and catalog."""
    run(*PIP, "install", *OFFLINE, "--no-compile", "--target", site, source)
    environment = os.environ | {"PYTHONPATH": str(site), "CONFIGURATOR_CACHE": str(site.parent / "cache")}
    asking = "from configurator.resources import *; print(builtin_folder('rules'))"
    where = run(sys.executable, "-c", asking, cwd=site.parent, env=environment)
    assert Path(where.strip()).is_relative_to(site.resolve())
    return environment
