"""The part of the benchmark with ordinary models on which a translator can be very slow, or very large."""
import subprocess
import time
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Protocol

MODELS = Path(__file__).resolve().parent / "cliffs"
SIZES = (20_000, 200_000)
MOST_GROWTH = 15
TIMES_FASTER = 3
STATEMENTS = 200_000
BLOCKS = 20_000
UNDECLARED_SECONDS = 1

Printer = Callable[..., None]


class Cost(Protocol):
    seconds: float
    megabytes: float


class Bench(Protocol):
    program: str
    folder: Path

    def measure(self, command: list[str], runs: int, folder: Path | None = None) -> Cost: ...

    def judge(self, text: str, met: bool, name: str) -> str: ...


def scalar_statements() -> Iterator[str]:
    yield from (f"var x{i} >= 0, <= {i % 9 + 1};" for i in range(STATEMENTS))
    for i in range(STATEMENTS):
        yield f"s.t. c{i}: {i % 5 + 1}*x{i} + 2*x{(i + 1) % STATEMENTS} - x{(i * 7 + 3) % STATEMENTS} >= {i % 3};"


def parameter_blocks() -> Iterator[str]:
    yield from (f"param p{i};" for i in range(BLOCKS))
    yield "data;"
    yield from (f"param p{i} := {i};" for i in range(BLOCKS))


def set_blocks() -> Iterator[str]:
    yield f"set I := 1..{BLOCKS}; set S{{I}}; display sum{{i in I}} card(S[i]); data;"
    yield from (f"set S[{i + 1}] := a{i} b c;" for i in range(BLOCKS))


def undeclared_names() -> Iterator[str]:
    yield from (f"var made{i};" for i in range(BLOCKS))
    yield from (f"s.t. limit{i}: make{i} >= 1;" for i in range(BLOCKS))


def written(folder: Path, lines: Callable[[], Iterator[str]]) -> Path:
    """Write line by line: a child's peak memory starts from that of this process."""
    path = folder / f"{lines.__name__.replace('_', '-')}.mod"
    with open(path, "w") as model:
        model.writelines(line + "\n" for line in lines())
        model.write("end;\n")
    return path


def growth(bench: Bench, heading: Printer, row: Printer) -> None:
    heading("Sparse formulations", *(f"n = {size:,}, s" for size in SIZES), "Times as long", "Target")
    for model in sorted(MODELS.glob("*.mod")):
        if "param n default" not in model.read_text():
            continue
        command = [bench.program, "--check", "-m", str(model), "--set"]
        small, large = (bench.measure([*command, f"n={size}"], 5).seconds for size in SIZES)
        row(model.stem, f"{small:.3f}", f"{large:.3f}",
            bench.judge(f"{large / small:.1f}", large / small <= MOST_GROWTH, model.stem), str(MOST_GROWTH))


def races(bench: Bench, heading: Printer, row: Printer) -> None:
    heading("Many small things", "glpsol, s", "Ours, s", "Times faster", "Target", "glpsol, MB", "Ours, MB")
    models = [written(bench.folder, lines) for lines in (scalar_statements, parameter_blocks, set_blocks)]
    for model in (*models, MODELS / "two-output-files.mod", MODELS / "temporary-strings.mod"):
        flags = ["--check", "-m", str(model)]
        theirs, ours = bench.measure(["glpsol", *flags], 1), bench.measure([bench.program, *flags], 3)
        ratio = theirs.seconds / ours.seconds
        row(model.stem, f"{theirs.seconds:.3f}", f"{ours.seconds:.3f}",
            bench.judge(f"{ratio:.1f}", ratio >= TIMES_FASTER, model.stem), str(TIMES_FASTER),
            f"{theirs.megabytes:.0f}",
            bench.judge(f"{ours.megabytes:.0f}", ours.megabytes <= theirs.megabytes + 1, f"{model.stem}, MB"))


def mistakes(bench: Bench, heading: Printer, row: Printer) -> None:
    heading("Many mistakes", "Seconds", "Target")
    model = written(bench.folder, undeclared_names)
    start = time.perf_counter()
    report = subprocess.run([bench.program, "--check", "-m", str(model)], capture_output=True, text=True).stderr
    seconds = time.perf_counter() - start
    met = seconds < UNDECLARED_SECONDS and "did you mean" in report
    row(model.stem, bench.judge(f"{seconds:.2f}", met, model.stem), f"under {UNDECLARED_SECONDS}")


def run(bench: Bench, heading: Printer, row: Printer) -> None:
    for part in (growth, races, mistakes):
        part(bench, heading, row)
