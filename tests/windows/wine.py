"""Runs programs under Wine. As a program, it prepares the prefix that WINEPREFIX names, and keeps its server up."""
import os
import subprocess
import tempfile
from pathlib import Path

BUILD = Path(os.environ["WINDOWS_BUILD"])
PREFIX = Path(os.environ["WINEPREFIX"])
os.environ["WINEPATH"] = ";".join("Z:" + folder for folder in os.environ["LIBRARY_FOLDERS"].split(":"))
# HiGHS is there only if the prefix of the build has it.
SOLVERS = [solver for solver in ("glpk", "highs") if (BUILD / f"bin/mathprog-{solver}.exe").exists()]


def run(command, **options):
    """Return the status, the output and the errors. Those go through files, since Wine's services keep pipes open."""
    with tempfile.TemporaryFile() as out, tempfile.TemporaryFile() as err:
        options.setdefault("stdin", subprocess.DEVNULL)
        status = subprocess.run(command, stdout=out, stderr=err, timeout=900, **options).returncode
        out.seek(0)
        err.seek(0)
        return status, out.read(), err.read()


def wine(*command, **options):
    return run(["wine", *map(str, command)], **options)


if __name__ == "__main__":
    PREFIX.mkdir(exist_ok=True)
    run(["wineserver", "--kill"])  # One that an interrupted run has left is tied to a screen that is gone.
    run(["wineserver", "--wait"])
    run(["wineserver", "--persistent=600"])
    # Without the overrides, Wine offers to download Mono and Gecko.
    os.environ["WINEDLLOVERRIDES"] = "mscoree,mshtml,winemenubuilder.exe="
    # Xvfb has no window manager, for which Wine would wait seconds at each window.
    unmanaged = ["reg", "add", r"HKCU\Software\Wine\X11 Driver", "/v", "Managed", "/d", "N", "/f"]
    for step in (["wineboot", "--init"], ["winecfg", "/v", "win10"], unmanaged):
        status, _, errors = wine(*step)
        assert status == 0, errors
