"""The part of the benchmark that compares mathprog.exe under Wine with the Linux program."""
import os
import subprocess
import sys
from pathlib import Path

from cliffs import Bench, Printer

HERE = Path(__file__).resolve().parent
PROGRAM = HERE.parents[1] / "build/windows/bin/mathprog.exe"
LEAST_SPEED = 0.5
RUNS = 9


def run(bench: Bench, models: dict[str, list[str]], heading: Printer, row: Printer) -> None:
    os.environ.update(WINEPREFIX=str(bench.folder / "wine"), WINEDEBUG="-all", WINEDLLOVERRIDES="mscoree,mshtml=")
    (bench.folder / "wine").mkdir()
    (bench.folder / "empty.mod").write_text("var x; end;\n")
    large = bench.folder / "large"
    subprocess.run([sys.executable, HERE / "make_data.py", large, "10"], check=True)
    cases = [(name, files, bench.folder) for name, files in models.items()]
    cases += [(f"{name}, ten times the data", files, large)
              for name, files in models.items() if (large / f"{name}.dat").exists()]

    def seconds(files: list[str], folder: Path) -> tuple[float, float]:
        return (bench.measure([bench.program, "--check", *files], RUNS, folder).seconds,
                bench.measure(["wine", str(PROGRAM), "--check", *files], RUNS, folder).seconds)

    subprocess.run(["wineserver", "--persistent"], check=True)
    try:
        subprocess.run(["wineboot", "--init"], check=True, stderr=subprocess.DEVNULL)
        native, start = seconds(["-m", "empty.mod"], bench.folder)
        heading("Generation (--check)", "Linux, s", "Wine, s", "Speed", f"Without Wine's start of {start:.2f} s")
        for name, files, folder in cases:
            linux, wine = seconds(files, folder)
            speed = linux / (wine - start + native)
            row(name, f"{linux:.3f}", f"{wine:.3f}", f"{linux / wine:.2f}",
                bench.judge(f"{speed:.2f}", speed >= LEAST_SPEED, f"{name} under Wine"))
    finally:
        subprocess.run(["wineserver", "--kill"], check=False)
