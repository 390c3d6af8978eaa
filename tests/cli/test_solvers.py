"""Runs mathprog with each solver, also ones that are missing, misbehave, or are at work when it is killed."""
import json
import os
import shutil
import signal
import subprocess
import tempfile
import time
import unittest
from pathlib import Path

from processes import wait_until
from test_command_line import MATHPROG, MODELS

DEPOT = (Path(__file__).parents[1] / "faults/answers/big-m/m.mod").read_text()
WORKERS = Path(MATHPROG).parents[1] / "libexec/mathprog-studio"
needs_highs = unittest.skipUnless((WORKERS / "mathprog-highs").exists(), "there is no HiGHS library")
SMALL = "var x >= 0; maximize z: 2 * x; a: x <= 3.5; solve; printf 'z is %g\\n', z; end;\n"


class Solvers(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory())).resolve()
        self.programs, self.scratch = self.folder / "odd $(bin) 'x'", self.folder / "tmp"
        self.programs.mkdir()
        self.scratch.mkdir()
        (self.folder / "small.mod").write_text(SMALL)
        (self.folder / "split.mod").write_text(MODELS["split.mod"])
        (self.folder / "depot.mod").write_text(DEPOT)
        self.mathprog = MATHPROG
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

    def go_without_workers(self):
        """As where mathprog was built without HiGHS, or has been copied alone."""
        self.mathprog = shutil.copy(MATHPROG, self.scratch.with_name("mathprog"))

    def fake(self, name, script):
        if name == "highs":
            self.go_without_workers()
        (self.programs / name).write_text(f"#!/bin/sh\nPATH=/usr/bin:/bin\n{script}\n")
        (self.programs / name).chmod(0o755)

    def start(self, *flags):
        child = subprocess.Popen([self.mathprog, *flags], cwd=self.folder, env=self.environment, text=True,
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
        self.go_without_workers()
        self.expect(1, "there is no program 'highs'", "-m", "small.mod", "--solver", "highs")

    def test_a_program_beside_the_model_is_not_run(self):
        self.fake("cbc", "exit 0")
        (self.programs / "cbc").rename(self.folder / "cbc")
        self.environment["PATH"] = ".::"
        self.expect(1, "CBC is not installed", "-m", "small.mod", "--solver", "cbc")

    def test_a_missing_highs_gets_advice_that_holds_here(self):
        self.go_without_workers()
        self.expect(1, "add its folder to PATH, or name the program: with --highs",
                    "-m", "small.mod", "--solver", "highs")

    def test_a_project_chooses_a_solver_but_names_no_program(self):
        self.install_cbc()
        for solver, status, words in (("cbc", 0, "CBC: OPTIMAL"), ("/bin/true", 1, "one of: glpk, cbc")):
            run = {"name": "one", "model": "small.mod", "options": {"solver": solver}}
            project = {"format": "mathprog-project", "version": 1, "runs": [run]}
            (self.folder / "p.mpproj").write_text(json.dumps(project))
            self.expect(status, words, "--project", "p.mpproj")

    def test_a_crash_leads_to_another_solver(self):
        self.fake("cbc", "sleep 600 & echo out of luck; kill -SEGV $$")
        output = self.expect(0, "warning: CBC crashed", "-m", "small.mod", "--solver", "cbc")
        self.assertIn("it said: out of luck", output)
        self.assertIn("z is 7", output)
        self.expect(1, "error: CBC crashed", "-m", "small.mod", "--solver", "cbc", "--unchecked")

    def test_no_answer_leads_to_another_solver(self):
        self.fake("highs", "echo rubbish > solution.txt; exit 3")
        self.assertIn("z is 7", self.expect(0, "HiGHS ended with exit code 3", "-m", "small.mod", "--solver", "highs"))

    def test_a_file_that_cannot_be_executed_is_an_error(self):
        self.fake("highs", "")
        (self.programs / "highs").write_text("not a program")
        self.expect(1, "HiGHS cannot be started", "-m", "small.mod", "--solver", "highs")

    def test_a_wrong_solution_is_repaired(self):
        self.fake("highs", r"printf 'Model status\nOptimal\n\n# Primal solution values\nFeasible\n"
                           r"# Columns 1\nc0 4\n' > solution.txt")
        output = self.expect(0, "HiGHS breaks the constraint a, by 0.5", "-m", "small.mod", "--solver", "highs")
        self.assertIn("z is 7", output)

    def test_what_cannot_be_repaired_is_never_called_optimal(self):
        # The answer is wrong each time, and after 0 seconds GLPK has no time to solve again.
        self.fake("highs", r"printf 'Model status\nOptimal\n\n# Primal solution values\nFeasible\n"
                           r"# Columns 2\nc0 4\nc1 4\n' > solution.txt")
        (self.folder / "wide.mod").write_text("var x >= 0; var y >= 0; maximize z: 2 * x + y;"
                                              "a{i in 1..3000}: x + i / 1000 * y <= 3 + 1 / i; end;\n")
        output = self.expect(2, "breaks the constraint", "-m", "wide.mod", "--solver", "highs", "--nopresol", "--tmlim",
                             "0", "--require-optimal", "-o", "o.txt", "--export", "e.json")
        for text in (output, (self.folder / "o.txt").read_text(), (self.folder / "e.json").read_text()):
            self.assertNotRegex(text, '(?m)OPTIMAL|"optimal"')

    @needs_highs
    def test_highs_comes_with_the_program_and_another_can_be_named(self):
        self.expect(0, "HiGHS: OPTIMAL SOLUTION FOUND; objective = 7", "-m", "small.mod", "--solver", "highs")
        self.expect(1, "there is no such program", "-m", "small.mod", "--solver", "highs", "--highs", "nowhere")

    @unittest.skipUnless(shutil.which("highs"), "there is no highs on the search path")
    def test_a_highs_on_the_path_solves_with_all_digits(self):
        (self.programs / "highs").symlink_to(shutil.which("highs"))
        self.go_without_workers()
        digits = str(Path(__file__).parents[1] / "faults/answers/highs-digits/m.mod")
        self.expect(0, "0.333333333333333 1.42857142857143e-07", "-m", digits, "--solver", "highs")
        self.expect(0, "open 1 ship 5", "-m", "depot.mod", "--solver", "highs")
        self.expect(1, "does not accept", "-m", "small.mod", "--solver", "highs", "--solver-option", "no_such=1")

    def test_without_workers_or_other_solvers_glpk_does_it_all(self):
        self.go_without_workers()
        for solver in ("auto", "race", "glpk"):
            self.expect(0, "open 1 ship 5", "-m", "depot.mod", "--solver", solver)

    def test_require_optimal_asks_for_a_checked_optimum(self):
        self.expect(0, "cost 510", "-m", "depot.mod", "--require-optimal")
        self.expect(2, "cost 10", "-m", "depot.mod", "--require-optimal", "--unchecked")
        self.expect(2, "allowed gap", "-m", "split.mod", "--require-optimal", "--mipgap", "5")
        (self.folder / "p.mod").write_text("param p; var x >= 0; minimize z: x; a: x <= p; end;\n")
        self.expect(0, "optimal", "-m", "p.mod", "--require-optimal", "--sweep", "p=0:1:1")
        self.expect(2, "infeasible", "-m", "p.mod", "--require-optimal", "--sweep", "p=-1:1:1")
        self.expect(1, "has no value", "-m", "p.mod", "--require-optimal")

    def test_tolerances_reach_the_solver_and_the_check(self):
        self.assertNotIn("warning", self.expect(0, "cost 510", "-m", "depot.mod", "--integer-tol", "1e-9"))
        (self.folder / "near.mod").write_text("var x >= 0; var y >= 0; minimize z: x; a: x + y >= 1.00001;"
                                              "b: x + y <= 1; end;\n")
        self.expect(2, "infeasible", "-m", "near.mod", "--nopresol", "--require-optimal")
        self.expect(0, "OPTIMAL", "-m", "near.mod", "--nopresol", "--require-optimal", "--feasibility-tol", "1e-3")
        self.expect(1, "from 1e-10 to 0.1", "-m", "near.mod", "--optimality-tol", "5")

    @needs_highs
    def test_options_are_passed_to_cbc_and_highs(self):
        self.install_cbc()
        for solver, limit in (("cbc", "maxNodes=3"), ("highs", "mip_max_nodes=3")):
            flags = ("-m", "split.mod", "--solver", solver, "--solver-option")
            self.expect(0, "a limit among the solver's options was reached", *flags, limit)
            self.expect(1, "does not accept", *flags, "nonsense=1")
        self.expect(0, "is for another solver", "-m", "small.mod", "--solver-option", "threads=1")

    def test_a_project_cannot_give_a_solver_a_file(self):
        run = {"name": "one", "model": "small.mod", "options": {"solver": "auto", "solver-options": "log_file=x"}}
        (self.folder / "p.mpproj").write_text(json.dumps({"format": "mathprog-project", "version": 1, "runs": [run]}))
        self.expect(1, "could name a file or a program", "--project", "p.mpproj")

    def test_under_the_name_glpsol_errors_also_go_to_the_standard_output(self):
        (self.programs / "glpsol").symlink_to(MATHPROG)
        (self.folder / "bad.mod").write_text("var x; minimize z: y; end;\n")
        for program, count in ((self.programs / "glpsol", 1), (MATHPROG, 0)):
            done = subprocess.run([program, "-m", "bad.mod"], cwd=self.folder, capture_output=True, text=True)
            self.assertEqual((done.stdout.count("bad.mod:1:20: error"), done.stderr.count(": error")), (count, 1))

    def test_an_error_below_solve_keeps_the_solution(self):
        (self.folder / "late.mod").write_text("var x >= 0; maximize z: x; a: x <= 3.5; solve; display 1 / (x - 3.5);")
        output = self.expect(1, "late.mod:1:", "-m", "late.mod", "-o", "o.txt", "-w", "w.txt", "--export", "e.json")
        self.assertIn("Model postsolving error", output)
        for name in ("o.txt", "w.txt", "e.json"):
            self.assertIn("3.5", (self.folder / name).read_text())

    def test_a_variable_that_comes_out_negative_gets_a_note(self):
        model = "var cars{%s}; var vans >= 0; maximize z: vans - cars[1]; a: cars[1] >= -2; b: vans <= 3; end;\n"
        (self.folder / "cars.mod").write_text(model % "1..1")
        self.expect(0, "note: cars[1] is -2 in the solution, because 'cars' has no lower bound", "-m", "cars.mod")
        (self.folder / "cars.mod").write_text(model.replace("{%s}", "{1..1} >= -5"))
        self.assertNotIn("note:", self.expect(0, "OPTIMAL", "-m", "cars.mod"))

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

    @needs_highs
    def test_no_worker_outlives_a_kill(self):
        child = self.start("-m", "split.mod", "--solver", "race")
        self.wait_for_line(child, "[HiGHS] Solving MIP")
        wait_until(child, lambda _: len(self.leftovers()) > 2)
        os.kill(child.pid, signal.SIGKILL)
        child.wait()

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
