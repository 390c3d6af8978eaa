"""Runs mathprog with other solvers: ones that are missing, that misbehave, and that are at work when it is killed."""
import json
import os
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from test_command_line import MATHPROG, MODELS

SMALL = "var x >= 0; maximize z: 2 * x; a: x <= 3.5; solve; printf 'z is %g\\n', z; end;\n"


class Solvers(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.programs, self.scratch = self.folder / "odd $(bin) 'x'", self.folder / "tmp"
        self.programs.mkdir()
        self.scratch.mkdir()
        (self.folder / "small.mod").write_text(SMALL)
        (self.folder / "split.mod").write_text(MODELS["split.mod"])
        self.environment = {"PATH": str(self.programs), "TMPDIR": str(self.scratch)}

    def tearDown(self):
        deadline = time.monotonic() + 60
        while self.leftovers() and time.monotonic() < deadline:
            time.sleep(0.02)
        self.assertEqual(self.leftovers(), [])

    def leftovers(self):
        """Temporary files, and the processes that have this test's environment."""
        found = list(self.scratch.iterdir())
        for path in Path("/proc").glob("[0-9]*/environ"):
            try:
                if f"TMPDIR={self.scratch}".encode() in path.read_bytes():
                    found.append(path.parent)
            except OSError:
                pass
        return found

    def install_cbc(self):
        (self.programs / "cbc").symlink_to(shutil.which("cbc"))

    def fake(self, name, script):
        (self.programs / name).write_text(f"#!/bin/sh\nPATH=/usr/bin:/bin\n{script}\n")
        (self.programs / name).chmod(0o755)

    def start(self, *flags):
        child = subprocess.Popen([MATHPROG, *flags], cwd=self.folder, env=self.environment, text=True,
                                 stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        self.addCleanup(child.kill)
        return self.enterContext(child)

    def expect(self, status, words, *flags):
        child = self.start(*flags)
        output = child.communicate(timeout=120)[0]
        self.assertEqual(child.returncode, status, output)
        self.assertIn(words, output)
        return output

    def wait_for_line(self, child, words):
        self.assertTrue(any(words in line for line in child.stdout), f"no line has {words!r}")

    def test_an_unknown_solver_lists_the_known_ones(self):
        self.expect(1, "one of: glpk, cbc, highs, race", "-m", "small.mod", "--solver", "gurobi")

    def test_a_missing_solver_says_where_to_get_it(self):
        self.expect(1, "coinor-cbc", "-m", "small.mod", "--solver", "cbc")
        self.expect(1, "there is no program 'highs'", "-m", "small.mod", "--solver", "highs")

    def test_a_program_beside_the_model_is_not_run(self):
        self.fake("cbc", "exit 0")
        (self.programs / "cbc").rename(self.folder / "cbc")
        self.environment["PATH"] = ".::"
        self.expect(1, "CBC is not installed", "-m", "small.mod", "--solver", "cbc")

    def test_a_missing_highs_gets_advice_that_holds_here(self):
        self.expect(1, "add its folder to PATH; for runs in the workbench only", "-m", "small.mod", "--solver", "highs")

    def test_a_project_chooses_a_solver_but_names_no_program(self):
        self.install_cbc()
        for solver, status, words in (("cbc", 0, "CBC: OPTIMAL"), ("/bin/true", 1, "one of: glpk, cbc")):
            run = {"name": "one", "model": "small.mod", "options": {"solver": solver}}
            project = {"format": "mathprog-project", "version": 1, "runs": [run]}
            (self.folder / "p.mpproj").write_text(json.dumps(project))
            self.expect(status, words, "--project", "p.mpproj")

    def test_a_crash_is_an_error(self):
        self.fake("cbc", "sleep 600 & echo out of luck; kill -SEGV $$")
        self.assertIn("it said: out of luck", self.expect(1, "CBC crashed", "-m", "small.mod", "--solver", "cbc"))

    def test_no_answer_is_an_error(self):
        self.fake("highs", "echo rubbish > solution.txt; exit 3")
        self.expect(1, "HiGHS ended with exit code 3", "-m", "small.mod", "--solver", "highs")

    def test_a_file_that_cannot_be_executed_is_an_error(self):
        self.fake("highs", "")
        (self.programs / "highs").write_text("not a program")
        self.expect(1, "HiGHS cannot be started", "-m", "small.mod", "--solver", "highs")

    def test_a_wrong_solution_is_not_used(self):
        self.fake("highs", r"printf 'Model status\nOptimal\n\n# Primal solution values\nFeasible\n"
                           r"# Columns 1\nc0 4\n' > solution.txt")
        self.assertNotIn("z is", self.expect(0, "breaks a constraint", "-m", "small.mod", "--solver", "highs"))

    def test_an_optimum_between_two_corners_is_moved_to_one(self):
        (self.folder / "flat.mod").write_text("var x >= 0; var y >= 0; maximize z: x + y; a: x + y <= 4; solve;"
                                              "printf 'product %g, price %g\\n', x * y, a.dual; end;\n")
        values = r"Model status\nOptimal\n\n# Primal solution values\nFeasible\n# Columns 2\nc0 1\nc1 3\n\n"
        basis = r"# Dual solution values\n# Rows 1\nr0 -1\n\n# Basis\n# Columns 2\n1 4\n# Rows 1\n2\n"
        for answer in (values, values + basis):
            self.fake("highs", f"printf '{answer}' > solution.txt")
            self.expect(0, "product 0, price 1", "-m", "flat.mod", "--solver", "highs")

    def test_a_solver_that_hangs_is_ended_at_the_time_limit(self):
        self.fake("cbc", "trap '' INT TERM; sleep 600")
        self.expect(0, "the time limit of 0 s was reached", "-m", "small.mod", "--solver", "cbc", "--tmlim", "0")

    def test_the_memory_limit_holds(self):
        self.install_cbc()
        self.expect(1, "CBC needs more than the memory limit", "-m", "split.mod", "--solver", "cbc", "--memlim", "1")

    def test_options_of_glpk_get_a_warning(self):
        self.install_cbc()
        self.expect(0, "only GLPK has: exact, gomory-cuts", "-m", "small.mod", "--solver", "cbc", "--exact", "--gomory")

    def test_a_race_does_not_wait_for_the_losers(self):
        self.fake("cbc", "sleep 600")
        self.expect(0, "z is 7", "-m", "small.mod", "--solver", "race")

    def test_a_race_goes_on_without_a_solver_that_crashes(self):
        self.fake("cbc", "kill -ABRT $$")
        output = self.expect(0, "CBC dropped out of the race", "-m", "split.mod", "--solver", "race", "--tmlim", "2")
        self.assertIn("reported", output)

    def test_ctrl_c_writes_the_best_solution(self):
        self.install_cbc()
        child = self.start("-m", "split.mod", "--solver", "cbc", "-o", "o.txt")
        self.wait_for_line(child, "Integer solution of")
        child.send_signal(signal.SIGINT)
        child.communicate(timeout=120)
        self.assertEqual(child.returncode, -signal.SIGINT)
        self.assertIn("INTEGER NON-OPTIMAL", (self.folder / "o.txt").read_text())

    def test_nothing_outlives_a_kill(self):
        self.install_cbc()
        self.fake("highs", "sleep 600 & wait")
        child = self.start("-m", "split.mod", "--solver", "race")
        self.wait_for_line(child, "[CBC] Cbc0012I")
        self.assertGreater(len(self.leftovers()), 3)
        os.kill(child.pid, signal.SIGKILL)
        child.wait()


if __name__ == "__main__":
    unittest.main()
