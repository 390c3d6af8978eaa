"""mathprog.exe under Wine, beside the Linux program."""
import os
import pty
import re
import select
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from wine import BUILD, PREFIX, SOLVERS, run, wine

PROGRAM = BUILD / "bin/mathprog.exe"
MODELS = Path(__file__).resolve().parents[1] / "models"
EXAMPLES = Path(os.environ["GLPK_EXAMPLES"])
# These take GLPK long to solve, so they are only generated.
SLOW = {"hashi", "huge", "life_goe", "planarity", "tiling", "trick"}


def outcome(program, model):
    """The status, the diagnostics and all files, after a run in a copy of the model's folder."""
    arguments = ["-m", model.name, "-y", "_display.txt", "--wglp", "_problem.glp", "--wlp", "_problem.lp"]
    arguments += ["--check"] if model.stem in SLOW else ["-o", "_report.txt"]
    with tempfile.TemporaryDirectory() as scratch:
        copy = Path(shutil.copytree(model.parent, Path(scratch, "run"), copy_function=shutil.copyfile))
        status, _, errors = run(program + arguments, cwd=copy)
        found = {str(file.relative_to(copy)): file.read_bytes() for file in copy.rglob("*") if file.is_file()}
    return {"status": b"%d" % status, "diagnostics": errors, **found}


class SameBytes(unittest.TestCase):
    def compare(self, models):
        self.assertGreater(len(models), 20)
        for model in sorted(models):
            with self.subTest(model.name):
                wanted, got = outcome([os.environ["MATHPROG"]], model), outcome(["wine", PROGRAM], model)
                self.assertEqual(wanted.keys(), got.keys())
                for name in wanted:
                    lines = zip(wanted[name].splitlines(True) + [b""], got[name].splitlines(True) + [b""])
                    self.assertEqual([pair for pair in lines if pair[0] != pair[1]][:3], [], name)
        print(len(models), "models compared")

    def test_language_cases(self):
        self.compare([model for folder in ("same", "beyond", "errors") for model in (MODELS / folder).glob("*.mod")])

    def test_examples_of_glpk(self):
        self.compare([model for model in EXAMPLES.rglob("*.mod") if model.parent.name not in ("sql", "pbn")])


def eventually(condition):
    deadline = time.monotonic() + 120
    while not (result := condition()) and time.monotonic() < deadline:
        time.sleep(0.05)
    return result


def processes_in(folder):
    """The ids of the running processes whose working directory is `folder`, by their programs' names."""
    found = {}
    for process in Path("/proc").glob("[0-9]*"):
        try:
            if (process / "cwd").resolve(strict=True) == folder:
                found[re.split(rb"[\\/]", (process / "cmdline").read_bytes().split(b"\0")[0])[-1]] = int(process.name)
        except OSError:
            pass
    return found


class CommandLine(unittest.TestCase):
    SMALL = "var x >= 0, <= 4; maximize z: 2 * x; solve;\n"
    # A market split problem, which no solver finishes. The rows with y make it large enough for the worker.
    ENDLESS = """param a{1..6, 1..50} := floor(Uniform(0, 100)); var x{1..50} binary; var s{1..6} >= 0;
        var y{1..30000} >= 0; s.t. idle{k in 1..30000}: y[k] <= k; minimize off: sum{i in 1..6} s[i];
        s.t. split{i in 1..6}: sum{j in 1..50} a[i,j] * x[j] + s[i] = floor(sum{j in 1..50} a[i,j] / 2);"""
    # The line of each solver's log that tells of a solution.
    FOUND = {"glpk": rb">>>>>", "highs": rb"\n [A-Za-z] +\d+ +\d+ +\d+ +[\d.]+%"}

    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()

    def solve(self, model, text, *arguments):
        (self.folder / model).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / model).write_text(text, encoding="utf-8")
        return wine(PROGRAM, "-m", model.replace("/", "\\"), *arguments, cwd=self.folder)

    def test_names_in_any_script(self):
        text = self.SMALL + 'printf "Köln %g\\n", z > "Итог.txt"; table t{1..1} OUT "CSV" "表.csv.gz": z;'
        status, _, errors = self.solve("線形 計画/Ölpreis.mod", text, "-o", "αναφορά.txt", "--wlp", "😀.lp.gz")
        self.assertEqual(status, 0, errors)
        self.assertIn("z = 8", (self.folder / "αναφορά.txt").read_text())
        self.assertEqual((self.folder / "Итог.txt").read_bytes(), "Köln 8\n".encode())
        self.assertTrue((self.folder / "😀.lp.gz").exists() and (self.folder / "表.csv.gz").exists())

    def test_a_long_path(self):
        deep = "/".join(["a folder with a rather long name"] * 10)
        status, _, errors = self.solve(deep + "/m.mod", self.SMALL, "-o", deep + "/report.txt")
        self.assertEqual(status, 0, errors)
        self.assertIn("z = 8", (self.folder / deep / "report.txt").read_text())

    def test_a_share(self):
        share = PREFIX / "dosdevices/unc/server/class"
        share.parent.mkdir(parents=True, exist_ok=True)
        share.symlink_to(self.folder)
        self.addCleanup(share.unlink)
        (self.folder / "m.mod").write_text(self.SMALL + r'printf "%g", z > "\\server\class\z.txt";')
        status, _, errors = wine(PROGRAM, "-m", r"\\server\class\m.mod", "-o", r"\\server\class\report.txt",
                                 "--confine")
        self.assertEqual(status, 0, errors)
        self.assertEqual((self.folder / "z.txt").read_text(), "8")
        self.assertIn("z = 8", (self.folder / "report.txt").read_text())

    def test_confinement_follows_a_link_to_a_folder(self):
        # Wine cannot make a junction, but shows this link as one.
        (self.folder / "outside").mkdir()
        (self.folder / "model").mkdir()
        (self.folder / "model/link").symlink_to("../outside")
        status, _, errors = self.solve("model/m.mod", 'printf "x" > "model/link/a.txt";', "--confine")
        self.assertEqual((status, os.listdir(self.folder / "outside")), (1, []))
        self.assertIn(b"outside its folder", errors)

    def test_the_streams_have_their_names_from_unix(self):
        text = self.SMALL + 'printf "to out\\n" > "/dev/stdout"; printf "to err\\n" > "/dev/stderr";' \
                            'printf "to nowhere" > "/dev/null"; printf "to nowhere" > "NUL"; end;\n'
        (self.folder / "m.mod").write_text(text)
        with open(self.folder / "m.mod") as model:
            status, out, errors = wine(PROGRAM, "-m", "/dev/stdin", "-o", "/dev/stdout", cwd=self.folder, stdin=model)
        self.assertEqual((status, errors), (0, b"to err\n"))
        self.assertIn(b"\nto out\n", out)
        self.assertIn(b"z = 8 (MAXimum)\n", out)
        self.assertNotIn(b"nowhere", out)
        self.assertEqual(os.listdir(self.folder), ["m.mod"])

    def test_recursion_is_deep(self):
        text = "param f{n in 0..200000} := if n = 0 then 0 else f[n-1] + 1; printf '%d!', f[200000];"
        status, out, errors = self.solve("m.mod", text)
        self.assertEqual(status, 0, errors)
        self.assertIn(b"200000!", out)

    def test_a_password_is_typed_unseen(self):
        keyboard, terminal = pty.openpty()
        child = subprocess.Popen(["wine", BUILD / "bin/test_child.exe", "secret", "Жук;7"], stdin=terminal,
                                 stdout=terminal, stderr=terminal, start_new_session=True)
        self.addCleanup(child.wait)
        self.addCleanup(child.kill)
        self.addCleanup(os.close, keyboard)
        self.addCleanup(os.close, terminal)
        screen = bytearray()

        def shown():
            while select.select([keyboard], [], [], 0)[0]:
                screen.extend(os.read(keyboard, 4096))
            return re.sub(r"\x1b\[[?\d]*[A-Za-z]", "", screen.decode(errors="replace"))

        self.assertTrue(eventually(lambda: "Password:" in shown()), screen)
        os.write(keyboard, "Жукx\x7f;7\r".encode())
        self.assertEqual(child.wait(120), 0)
        self.assertNotIn("Жук", shown())

    def start_endless(self, solver):
        (self.folder / "m.mod").write_text(self.ENDLESS)
        log = self.folder / "log.txt"
        with open(log, "wb") as out:
            parent = subprocess.Popen(["wine", PROGRAM, "-m", "m.mod", "-o", "report.txt", "--solver", solver],
                                      cwd=self.folder, stdin=subprocess.DEVNULL, stdout=out, stderr=out)
        self.addCleanup(parent.wait)
        self.addCleanup(parent.kill)
        self.assertTrue(eventually(lambda: re.search(self.FOUND[solver], log.read_bytes())), log.read_bytes())
        self.assertIn(f"mathprog-{solver}.exe".encode(), processes_in(self.folder))
        return processes_in(self.folder)[b"mathprog.exe"]

    def assert_all_end(self):
        self.assertTrue(eventually(lambda: not any(name.startswith(b"mathprog") for name in processes_in(self.folder))))

    def test_ctrl_c_keeps_the_best_solution_and_leaves_no_process(self):
        for solver in SOLVERS:
            with self.subTest(solver):
                os.kill(self.start_endless(solver), signal.SIGINT)
                self.assert_all_end()
                self.assertIn("INTEGER NON-OPTIMAL", (self.folder / "report.txt").read_text())
                (self.folder / "report.txt").unlink()

    def test_a_killed_parent_leaves_no_process(self):
        for solver in SOLVERS:
            with self.subTest(solver):
                os.kill(self.start_endless(solver), signal.SIGKILL)
                self.assert_all_end()

    def test_every_solver_and_their_race_reach_the_optimum(self):
        for model, optimum in (("egypt", "58808.37128"), ("jssp", "55")):
            for solver in [*SOLVERS, "race", "auto"]:
                with self.subTest(model=model, solver=solver):
                    status, _, errors = wine(PROGRAM, "-m", EXAMPLES / f"{model}.mod", "--solver", solver,
                                             "-o", "report.txt", cwd=self.folder)
                    self.assertEqual(status, 0, errors)
                    self.assertRegex((self.folder / "report.txt").read_text(), rf"OPTIMAL\nObjective: .* = {optimum} ")


if __name__ == "__main__":
    unittest.main()
