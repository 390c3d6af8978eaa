"""--wlatex and --wdual, with glpsol to solve the dual."""
import re
import unittest

from test_command_line import Case


class LessonFiles(Case):
    def optimum(self, arguments):
        self.assertEqual(self.call(arguments + " --nomip -o o.txt", "glpsol").returncode, 0)
        return float(re.search(r"Objective: .*= (\S+)", (self.ours / "o.txt").read_text())[1])

    def test_the_dual_has_the_optimum_of_the_relaxation(self):
        for source in ("-m mix.mod", "-m mix.mod --min", "-m bare.mod -d sets.dat -d prices.dat", "--lp plan.lp",
                       "--mps plan.mps", "--mps murtagh.mps --max"):
            for more in ("", " --check", " --hide"):
                with self.subTest(source + more):
                    done = self.call(source + more + " --wdual dual.mod")
                    self.assertEqual(done.returncode, 0, done.stderr)
                    self.assertEqual("relaxation" in done.stderr, "mix" in source)
                    self.assertAlmostEqual(self.optimum("-m dual.mod"), self.optimum(source), 5)

    def test_hidden_names_stay_out_of_the_dual(self):
        self.assertNotRegex(self.call("-m mix.mod --hide --wdual /dev/stdout").stdout.split("Writing the dual")[1],
                            "room|tie|gain")

    def test_latex_needs_no_data(self):
        self.call("-m bare.mod --wlatex bare.tex --wdual dual.mod")
        self.assertIn(r"\sum_{s \in S} p_{s} \, x_{s}", (self.ours / "bare.tex").read_text())
        self.assertFalse((self.ours / "dual.mod").exists())

    def test_a_failed_run_leaves_no_stale_file(self):
        self.assertEqual(self.call("-m mix.mod --wlatex a.tex --wdual a.mod").returncode, 0)
        self.assertEqual(self.call("-m broken.mod --wlatex a.tex --wdual a.mod").returncode, 1)
        self.assertEqual(list(self.ours.glob("a.*")), [])

    def test_refusals(self):
        model = (self.ours / "mix.mod").read_text()
        for arguments, reason in (("-m mix.mod --wdual mix.mod", "is an input"),
                                  ("-m mix.mod --wlatex ./mix.mod", "is an input"),
                                  ("--lp plan.lp --wlatex a.tex", "needs a MathProg model"),
                                  ("-m mix.mod --hide --wlatex a.tex", "--hide"),
                                  ("-m mix.mod --wdual no/such/a.mod", "no/such/a.mod")):
            with self.subTest(arguments):
                done = self.call(arguments)
                self.assertEqual(done.returncode, 1)
                self.assertIn(reason, done.stderr)
        self.assertEqual((self.ours / "mix.mod").read_text(), model)


if __name__ == "__main__":
    unittest.main()
