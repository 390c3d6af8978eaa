"""Measure mathprog beside glpsol: whole processes, wall time and peak memory. Prints Markdown tables."""
import argparse
import filecmp
import os
import re
import sqlite3
import statistics
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import class_models
import cliffs
import under_wine

HERE = Path(__file__).resolve().parent
EXAMPLES = Path("/usr/share/doc/glpk-utils/examples")
TIMES_FASTER = {"pmedian": 15, "lanes": 15, "roster": 15, "energy": 100, "network": 200}
MEMORY_SHARE = 0.25
MEMORY_FLOOR_MB = 30
TABLE_ROWS = 1_000_000
SOLVER_SECONDS = 20
STEP_MILLISECONDS = {"open": 200, "change": 1000, "check": 50, "follow": 100}


@dataclass
class Cost:
    seconds: float
    megabytes: float


class Bench:
    def __init__(self, program: str, folder: Path, osemosys: Path | None) -> None:
        self.program = program
        self.folder = folder
        self.misses: list[str] = []
        self.idle_models: list[tuple[Path, Path]] = []
        self.models = {name: (["-m", str(HERE / f"{name}.mod"), "-d", f"{name}.dat"], target)
                       for name, target in TIMES_FASTER.items()}
        self.models["huge"] = (["-m", str(EXAMPLES / "huge.mod")], 15)
        if osemosys:
            files = ["-m", str(osemosys / "src/osemosys.txt"), "-d", str(osemosys / "tests/simplicity.txt")]
            self.models["OSeMOSYS"] = (files, 20)
        subprocess.run([sys.executable, HERE / "make_data.py", folder], check=True)

    def measure(self, command: list[str], runs: int, folder: Path | None = None) -> Cost:
        """Return the medians of several runs."""
        samples = []
        for _ in range(runs):
            start = time.perf_counter()
            child = subprocess.Popen(command, cwd=folder or self.folder, stdout=subprocess.DEVNULL)
            _, status, usage = os.wait4(child.pid, 0)
            if status:
                sys.exit(f"failed: {' '.join(command)}")
            samples.append(Cost(time.perf_counter() - start, usage.ru_maxrss / 1024))
        return Cost(statistics.median(s.seconds for s in samples), statistics.median(s.megabytes for s in samples))

    def judge(self, text: str, met: bool, name: str) -> str:
        if not met:
            self.misses.append(f"{name}: {text}")
        return text if met else f"**{text}**"

    def race(self, name: str, flags: list[str], target: float, runs: int = 1, output: str = "") -> list[str]:
        """Return the cells that compare the two programs. With `output`, each writes a file after that flag."""
        theirs = self.measure(["glpsol", *flags, *([output, "theirs.out"] if output else [])], runs)
        ours = self.measure([self.program, *flags, *([output, "ours.out"] if output else [])], max(runs, 5))
        ratio = theirs.seconds / ours.seconds
        lean = ours.megabytes <= max(theirs.megabytes * MEMORY_SHARE, MEMORY_FLOOR_MB) or "--check" not in flags
        return [name, f"{theirs.seconds:.3f}", f"{ours.seconds:.3f}", self.judge(f"{ratio:.1f}", ratio >= target, name),
                f"{target:g}" if target else "", f"{theirs.megabytes:.0f}",
                self.judge(f"{ours.megabytes:.0f}", lean or not target, f"{name}, MB")]

    def generation(self) -> None:
        heading("Generation (--check)", *RACE)
        for name, (files, target) in self.models.items():
            row(*self.race(name, ["--check", *files], target))
        row(*self.race("50 MB of data", ["--check", "-m", str(HERE / "reading.mod"), "-d", "reading.dat"], 10))

    def writing(self) -> None:
        heading("Generation and writing", *RACE, "Same bytes")
        for name, (files, _) in self.models.items():
            for flag in ("--wlp", "--wfreemps"):
                cells = self.race(f"{name} {flag}", ["--check", *files], 10, output=flag)
                same = filecmp.cmp(self.folder / "theirs.out", self.folder / "ours.out", shallow=False)
                row(*cells, self.judge("yes" if same else "no", same, f"{name} {flag}, same bytes"))

    def variations(self) -> None:
        heading("Variations", *RACE)
        for model in sorted((HERE / "variations").glob("*.mod")):
            solves = "solve;" in model.read_text()
            row(*self.race(model.stem, ["-m", str(model), *([] if solves else ["--check"])], 0))

    def scaling(self) -> None:
        heading("Ten times the data", "Time, times", "Memory, times", "Target", "Seconds", "MB")
        large = self.folder / "large"
        subprocess.run([sys.executable, HERE / "make_data.py", large, "10"], check=True)
        for name in TIMES_FASTER:
            command = [self.program, "--check", *self.models[name][0]]
            small, big = self.measure(command, 9), self.measure(command, 5, large)
            ratios = (big.seconds / small.seconds, big.megabytes / small.megabytes)
            row(name, *(self.judge(f"{r:.1f}", r <= 13, f"{name} at scale 10") for r in ratios), "13",
                f"{big.seconds:.2f}", f"{big.megabytes:.0f}")

    def cliffs(self) -> None:
        cliffs.run(self, heading, row)

    def wine(self) -> None:
        under_wine.run(self, {name: files for name, (files, _) in self.models.items()}, heading, row)

    def solving(self) -> None:
        heading("Generation and solving", *RACE)
        cells = self.race("classroom", ["-m", str(HERE / "classroom.mod")], 1, 101)
        row(*cells[:2], self.judge(cells[2], float(cells[2]) < 0.030, "classroom, seconds"), *cells[3:])
        for name, runs in (("egypt", 21), ("dea", 11), ("jssp", 5), ("tsp", 5), ("huge", 1)):
            row(*self.race(name, ["-m", str(EXAMPLES / f"{name}.mod")], 1, runs))

    def scripts(self) -> None:
        heading("Scripts", "Seconds", "Target")
        seconds = self.measure([self.program, str(HERE / "classroom.run")], 5).seconds
        row("1,000 solves of a classroom model", self.judge(f"{seconds:.2f}", seconds < 1, "1,000 solves"), "1")
        heading("Generation in each dialect", "MathProg, s", "AMPL, s", "Ratio", "Target")
        for name in TIMES_FASTER:
            # In AMPL a table statement only declares.
            text = re.sub(r"(?m)^table (\w+) IN .*;", r"\g<0> read table \1;", (HERE / f"{name}.mod").read_text())
            (self.folder / "ampl.mod").write_text(text)
            command = [self.program, "--check", "-d", f"{name}.dat", "-m"]
            plain = self.measure([*command, str(HERE / f"{name}.mod")], 15).seconds
            ampl = self.measure([*command, "ampl.mod", "--dialect", "ampl"], 15).seconds
            ratio = self.judge(f"{ampl / plain:.2f}", ampl <= plain * 1.15, f"{name} in AMPL")
            row(name, f"{plain:.3f}", f"{ampl:.3f}", ratio, "1.15")

    def conflicts(self) -> None:
        heading("A conflict in 100,000 rows", "Members", "Solving, s", "Finding it, s", "Times as long", "Target")
        for kind, name in enumerate(("Seen from bounds", "A sum of rows", "Integrality"), 1):
            (self.folder / "kind.dat").write_text(f"param kind := {kind}; end;\n")
            command = [self.program, "-m", str(HERE / "conflict.mod"), "-d", "kind.dat", "--explain"]
            marks = ["Model has been successfully generated", "Time used:", "These "]
            times = []
            with subprocess.Popen(command, cwd=self.folder, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL,
                                  text=True) as child:
                for line in child.stdout:
                    if line.startswith(marks[len(times)]):
                        times.append(time.perf_counter())
                    if len(times) == len(marks):
                        break
                child.kill()  # It would go on to the repair, which has to solve the mended model.
            if "Without any one of them" not in line:
                sys.exit(f"no minimal conflict: {' '.join(command)}")
            solving, finding = times[1] - times[0], times[2] - times[1]
            row(name, line.split()[1], f"{solving:.2f}", f"{finding:.2f}",
                self.judge(f"{finding / solving:.2f}", finding < 10 * solving, name), "under 10")

    def solvers(self) -> None:
        names = [name for name in ("glpk", "cbc", "highs") if self.has_solver(name)]
        heading(f"Each solver, with a limit of {SOLVER_SECONDS} s", *(f"{name}, s" for name in names), "auto, s",
                "Target")
        for model in ("trick", "jssp", "tsp", "tiling", "pentomino", "hashi", "egypt", "dea"):
            command = [self.program, "-m", str(EXAMPLES / f"{model}.mod"), "--tmlim", str(SOLVER_SECONDS), "--solver"]
            *seconds, automatic = (self.measure([*command, name], 1).seconds for name in [*names, "auto"])
            target = 2 * min(seconds) + 0.3
            row(model, *(f"{s:.2f}" if s < SOLVER_SECONDS else "limit" for s in seconds),
                self.judge(f"{automatic:.2f}", automatic <= target, f"{model}, auto"), f"{target:.2f}")

    def has_solver(self, name: str) -> bool:
        command = [self.program, "-m", str(HERE / "classroom.mod"), "--solver", name]
        return subprocess.run(command, capture_output=True).returncode == 0

    def answers(self) -> None:
        heading("From the model to a checked answer, with --solver auto", *RACE)
        cases = [("classroom", ["-m", str(HERE / "classroom.mod")], [], 0, 101)]
        if "OSeMOSYS" in self.models:
            (self.folder / "results").mkdir(exist_ok=True)
            cases.append(("OSeMOSYS", self.models["OSeMOSYS"][0], [], 20, 1))
        for model, data in self.idle_models:
            files = ["-m", str(model), "-d", str(data)]
            cases.append((f"{data.stem} (glpsol only generates)", files, ["--check"], 7, 1))
        for name, files, more, target, runs in cases:
            theirs = self.measure(["glpsol", *files, *more], runs)
            ours = self.measure([self.program, *files, "--solver", "auto"], max(runs, 3))
            ratio = theirs.seconds / ours.seconds
            lean = not target or 2 * ours.megabytes <= theirs.megabytes
            quick = target > 0 or ours.seconds < 0.03
            row(name, f"{theirs.seconds:.3f}", self.judge(f"{ours.seconds:.3f}", quick, name),
                self.judge(f"{ratio:.1f}", ratio >= target, name), f"{target or ''}", f"{theirs.megabytes:.0f}",
                self.judge(f"{ours.megabytes:.0f}", lean, f"{name}, MB"))

    def resolve(self) -> None:
        heading("After one changed cost", "First solve, s", "Next solve, s", "Share", "Target")
        cases = {"100,000 rows": [str(HERE / "long_repair.mod"), "extra=5"]}
        if "OSeMOSYS" in self.models:
            _, model, _, data = self.models["OSeMOSYS"][0]
            cases["OSeMOSYS"] = [model, "CapitalCost[SIMPLICITY,SOLPV1,2020]=700", data]
        for name, arguments in cases.items():
            command = [str(Path(self.program).with_name("bench_resolve")), *arguments]
            runs = [subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout.split() for _ in range(5)]
            first, second = (statistics.median(float(run[part]) for run in runs) for part in (0, 1))
            row(name, f"{first:.3f}", f"{second:.3f}", self.judge(f"{second / first:.2f}", 5 * second <= first, name),
                "0.2")

    def repairs(self) -> None:
        heading("--explain, with a conflict in half of the rows", "Seconds", "Target")
        for rows in (20_000, 100_000):
            flags = ["-m", str(HERE / "long_repair.mod"), "--set", f"n={rows}", "--set", "bad=1", "--explain"]
            seconds = self.measure([self.program, *flags], 1).seconds
            row(f"{rows:,} rows", self.judge(f"{seconds:.1f}", seconds < 20, "repair"), "20")

    def tables(self) -> None:
        heading("A million rows from a table", "Seconds", "MB")

        # Made on the fly: a child's peak memory starts from that of this process.
        def records() -> Iterator[tuple[str, str, float]]:
            return ((f"depot{k // 1000}", f"shop{k % 1000}", k % 9973 / 100) for k in range(TABLE_ROWS))

        with open(self.folder / "rows.csv", "w") as text:
            text.write("A,B,COST\n")
            text.writelines(f"{a},{b},{c}\n" for a, b, c in records())
        with sqlite3.connect(self.folder / "rows.db") as database:
            database.execute("CREATE TABLE rows (A TEXT, B TEXT, COST REAL)")
            database.executemany("INSERT INTO rows VALUES (?, ?, ?)", records())
        for name, source in (("CSV", '"CSV" "rows.csv"'), ("SQLite", '"SQLite" "rows.db" "rows"')):
            (self.folder / "rows.mod").write_text(f"""set S dimen 2; param cost{{S}};
                table t IN {source}: S <- [A, B], cost ~ COST;
                check card(S) = {TABLE_ROWS} and sum{{(a,b) in S}} cost[a,b] > 0; end;\n""")
            cost = self.measure([self.program, "--check", "-m", "rows.mod"], 5)
            row(name, f"{cost.seconds:.2f}", f"{cost.megabytes:.0f}")

    def exports(self) -> None:
        heading("Exporting a million rows", "Seconds", "MB written")
        command = [Path(self.program).with_name("bench_exports"), HERE / "exports.mod"]
        for line in subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines():
            name, seconds, megabytes = line.split("\t")
            row(name, f"{float(seconds):.2f}", megabytes)

    def editing(self) -> None:
        self.steps("bench_editing", "The editor", 30)

    def views(self) -> None:
        self.steps("bench_views", "The window, with a million rows and columns", 50)

    def sliders(self) -> None:
        self.steps("bench_sliders", "What if, on a classroom model", 50)

    def sweeps(self) -> None:
        heading("A sweep of 200 values", "glpsol 200 times, s", "One thread, s", f"{os.cpu_count()} threads, s")
        flour = HERE.parents[1] / "resources/examples"
        files = ["-m", str(flour / "flour.mod"), "-d", str(flour / "base.dat")]
        sweep = [self.program, *files, "--sweep", "supply[Colmar]=56:255:1"]
        seconds = (200 * self.measure(["glpsol", *files], 200).seconds,
                   self.measure([*sweep, "--threads", "1"], 9).seconds, self.measure(sweep, 9).seconds)
        row("flour", *(f"{taken:.3f}" for taken in seconds))

    def marking(self) -> None:
        heading("Marking, with a gradebook and feedback", "Seconds", "Target", "MB")
        class_models.write_class(self.folder, 120)
        flags = ["--mark", "class", "--key", "key.mod", "--gradebook", "grades.csv", "--feedback", "feedback"]
        cost = self.measure([self.program, *flags], 5)
        row("120 classroom models", self.judge(f"{cost.seconds:.2f}", cost.seconds < 10, "marking"), "10",
            f"{cost.megabytes:.0f}")

    def steps(self, name: str, title: str, longest_hold: int) -> None:
        heading(title, "ms", "Target", f"UI thread held, ms (target {longest_hold})", "Of that CPU, ms")
        program = Path(self.program).with_name(name)
        for line in subprocess.run([program], check=True, stdout=subprocess.PIPE, text=True).stdout.splitlines():
            step, kind, taken, held, computed = line.split("\t")
            target = STEP_MILLISECONDS.get(kind)
            shown = "" if kind == "typing" else self.judge(taken, not target or int(taken) < target, step)
            row(step, shown, str(target or ""),
                self.judge(held, int(held) <= longest_hold, f"{step}, held"), computed)


RACE = ("glpsol, s", "Ours, s", "Times faster", "Target", "glpsol, MB", "Ours, MB")
PARTS = ("generation", "writing", "variations", "cliffs", "scaling", "solving", "answers", "solvers",
         "resolve", "conflicts", "repairs", "tables", "exports", "editing", "views", "sliders", "sweeps", "scripts",
         "marking")


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row("---", *["--:"] * (len(cells) - 1))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("parts", nargs="*", metavar="PART",
                        help=f"any of {', '.join(PARTS)}, which are the default, and wine")
    parser.add_argument("--program", type=Path, default=HERE.parents[1] / "build/bin/mathprog")
    parser.add_argument("--osemosys", type=Path, metavar="DIR", help="a checkout of OSeMOSYS_GNU_MathProg")
    parser.add_argument("--idle", type=Path, nargs=2, action="append", default=[], metavar=("MODEL", "DATA"),
                        help="a model of millions of mostly idle rows, for the part answers")
    args = parser.parse_args()
    if unknown := set(args.parts) - {*PARTS, "wine"}:
        parser.error(f"there is no part {unknown.pop()}")
    with tempfile.TemporaryDirectory() as scratch:
        bench = Bench(str(args.program.resolve()), Path(scratch), args.osemosys and args.osemosys.resolve())
        bench.idle_models = [(model.resolve(), data.resolve()) for model, data in args.idle]
        for part in args.parts or PARTS:
            getattr(bench, part)()
    print("\nMissed: " + "; ".join(bench.misses) if bench.misses else "\nAll targets are met.")
    return 1 if bench.misses else 0


if __name__ == "__main__":
    sys.exit(main())
