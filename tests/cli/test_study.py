"""Runs --run-all and --report on a project with scenarios. The expected objectives are glpsol's, on edited data."""
import csv
import json
import os
import re
import shutil
import sqlite3
import subprocess
import tempfile
import unittest
from contextlib import closing
from pathlib import Path

from test_export import read_workbook

MATHPROG = Path(os.environ["MATHPROG"]).resolve()
EXAMPLES = Path(__file__).resolve().parents[2] / "resources" / "examples"
WRITES = 'printf "%g\\n", total > "cost.txt";\nend;'
BY_SCENARIO = [{"name": "Mills", "zone": "rows"}, {"name": "@scenario", "zone": "columns"},
               {"name": "Towns", "zone": "filters"}]


class Study(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copy(EXAMPLES / "base.dat", self.folder)
        (self.folder / "flour.mod").write_text((EXAMPLES / "flour.mod").read_text().replace("end;", WRITES))
        self.project = {
            "format": "mathprog-project", "version": 4,
            "runs": [{"name": "Base", "model": "flour.mod", "data": ["base.dat"]},
                     {"name": "Low", "base": "Base", "overrides": ["demand/=3"]},
                     {"name": "=<b>Closed", "base": "Low", "overrides": ["supply[Colmar]=0"]}],
            "views": [{"name": "Cost", "kind": "figure", "declaration": "total", "unit": "EUR"},
                      {"name": "By mill", "declaration": "ship", "scenarios": "all", "indexes": BY_SCENARIO},
                      {"name": "Flows", "kind": "network", "declaration": "ship"},
                      {"name": "Supply", "kind": "curve", "roles": {"sweep": "supply[Colmar]=60:80:10"}}],
            "reports": [{"name": "Plan <1>", "parts": [{"text": "Mills & <i>towns"}, {"view": "Cost"},
                                                       {"view": "By mill"}, {"view": "Flows"}, {"view": "Supply"}]},
                        {"name": "Short", "scenarios": ["Low"], "parts": [{"view": "By mill"}]}]}

    def start(self, *arguments):
        (self.folder / "p.mpproj").write_text(json.dumps(self.project))
        return subprocess.Popen([MATHPROG, "--project", "p.mpproj", *arguments], cwd=self.folder, text=True,
                                stdout=subprocess.PIPE, stderr=subprocess.PIPE,
                                env={name: value for name, value in os.environ.items() if "DISPLAY" not in name})

    def call(self, *arguments, status=0):
        with self.start(*arguments) as process:
            out, err = process.communicate()
        self.assertEqual(process.returncode, status, err)
        return out, err

    def kept(self):
        with closing(sqlite3.connect(self.folder / "p.mpruns")) as database:
            return [name for (name,) in database.execute("SELECT scenario FROM runs ORDER BY id")]

    def by_glpsol(self, *changes):
        model, data = (EXAMPLES / "flour.mod").read_text(), (EXAMPLES / "base.dat").read_text()
        for old, new in changes:
            model, data = model.replace(old, new), data.replace(old, new)
        (self.folder / "g.mod").write_text(model.replace("%g", "%.12g"))
        (self.folder / "g.dat").write_text(data)
        out = subprocess.run(["glpsol", "-m", "g.mod", "-d", "g.dat"], cwd=self.folder, capture_output=True, text=True)
        return float(re.search(r"Total cost: (\S+)", out.stdout)[1])

    def test_all_scenarios_run_and_keep_their_files_apart(self):
        rows = list(csv.DictReader(self.call("--run-all")[0].splitlines()))
        third = (">= demand[t]", ">= demand[t] / 3")
        expected = [self.by_glpsol(), self.by_glpsol(third), self.by_glpsol(third, ("Colmar 70", "Colmar 0"))]
        self.assertEqual([row["run"] for row in rows], ["Base", "Low", "'=<b>Closed"])
        for row, folder, objective in zip(rows, ["Base", "Low", "=_b_Closed"], expected):
            self.assertAlmostEqual(float(row["objective"]), objective)
            self.assertAlmostEqual(float((self.folder / "scenarios" / folder / "cost.txt").read_text()), objective, 2)
        self.assertFalse((self.folder / "cost.txt").exists())

    def test_a_report_solves_only_what_has_changed(self):
        self.call("--run-all")
        self.call("--report", "a.html")
        self.assertEqual(len(self.kept()), 3)
        self.project["runs"][2]["overrides"] = ["supply[Brest]=0"]
        self.call("--report", "a.html")
        self.assertEqual(self.kept()[3:], ["=<b>Closed"])
        (self.folder / "base.dat").write_text((EXAMPLES / "base.dat").read_text().replace("Lyon 85", "Lyon 86"))
        self.call("--report", "a.html")
        self.assertEqual(len(self.kept()), 7)

    def test_each_format_has_the_views_rounded_and_text_as_text(self):
        self.call("--report", "a.html", "--report", "a.pdf", "--report", "a.xlsx")
        page = (self.folder / "a.html").read_text()
        pdf = subprocess.check_output(["pdftotext", "-layout", self.folder / "a.pdf", "-"], text=True)
        self.assertEqual(page.count("<svg"), 3)
        self.assertNotRegex(page, "<[bi]>")
        for words in ("Plan <1>", "Mills & <i>towns", "=<b>Closed", "demand /= 3", "base.dat", "28.333", "Nantes"):
            self.assertIn(words, pdf)
            self.assertIn(words.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"), page)
        self.assertNotIn("33333333", pdf)
        book = read_workbook(self.folder / "a.xlsx")
        self.assertEqual(list(book)[1:], ["Cost", "By mill", "Flows", "Supply"])
        self.assertAlmostEqual(next(row for row in book["By mill"] if row and row[0] == "Arles")[2], 85 / 3)

    def test_a_named_report_runs_only_its_scenarios(self):
        self.call("--report", "a.html", "--report-name", "Short")
        self.assertEqual(self.kept(), ["Low"])
        self.assertIn("Plan <1>, Short", self.call("--report", "a.html", "--report-name", "Long", status=1)[1])

    def test_mistakes_are_named_before_anything_runs(self):
        self.assertIn(".pdf", self.call("--report", "a.doc", status=1)[1])
        self.assertIn("--check", self.call("--run-all", "--check", status=1)[1])
        self.assertFalse((self.folder / "p.mpruns").exists())

    def test_an_infeasible_or_failing_scenario_stops_no_other(self):
        self.project["runs"][2]["overrides"] = ["supply*=0"]
        self.assertIn("infeasible", self.call("--run-all", "--require-optimal", status=2)[0])
        self.project["runs"][2]["overrides"] = ["suply=0"]
        out, err = self.call("--run-all", status=1)
        self.assertEqual([line.split(",")[1] for line in out.splitlines()[1:]], ["optimal", "optimal", "error"])
        self.assertIn("suply", err)

    def test_a_damaged_results_file_costs_only_time(self):
        (self.folder / "p.mpruns").write_text("not a database, but somebody's notes")
        self.assertIn("left as it is", self.call("--report", "a.html")[1])
        self.assertIn("Nantes", (self.folder / "a.html").read_text())
        self.assertEqual((self.folder / "p.mpruns").read_text(), "not a database, but somebody's notes")

    def test_a_kill_while_saving_loses_no_earlier_run(self):
        self.call("--run-all")
        earlier, size = self.project, (self.folder / "p.mpruns").stat().st_size
        (self.folder / "big.mod").write_text("param p{1..900000} := Uniform01(); var x{i in 1..900000} = p[i]; end;")
        self.project = {**earlier, "runs": [{"name": "Big", "model": "big.mod"}], "views": [], "reports": []}
        with self.start("--run-all") as process:
            while process.poll() is None and (self.folder / "p.mpruns").stat().st_size == size:
                pass
            process.kill()
        self.project = earlier
        self.assertEqual(self.call("--report", "a.html")[1], "")
        self.assertCountEqual(set(self.kept()) - {"Big"}, [run["name"] for run in earlier["runs"]])
        self.assertLessEqual(len(self.kept()), 4)


if __name__ == "__main__":
    unittest.main()
