"""Runs --set, --sweep and the manual's cluster commands. The expected objectives are glpsol's, on edited data."""
import csv
import json
import os
import re
import shlex
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

from processes import has_computed, wait_until

MATHPROG = Path(os.environ["MATHPROG"]).resolve()
ROOT = Path(__file__).resolve().parents[2]
MANUAL = (ROOT / "docs" / "what-if.md").read_text()
FLOUR = "-m flour.mod -d base.dat"


class WhatIf(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name in ("flour.mod", "base.dat", "peak.dat"):
            shutil.copy(ROOT / "resources" / "examples" / name, self.folder)
        runs = [{"name": "Base", "model": "flour.mod", "data": ["base.dat"]},
                {"name": "Colmar's $0 plan, 1/2", "model": "flour.mod", "data": ["base.dat"],
                 "overrides": ["supply[Colmar]=80"]}]
        self.write("flour.mpproj", json.dumps({"format": "mathprog-project", "version": 2, "runs": runs}))

    def write(self, name, text):
        (self.folder / name).write_text(text)

    def call(self, arguments, **more):
        return subprocess.run([MATHPROG, *shlex.split(arguments)], cwd=self.folder, capture_output=True, text=True,
                              **more)

    def shell(self, script, **variables):
        environment = {**os.environ, "PATH": f"{MATHPROG.parent}:{os.environ['PATH']}", "HOME": str(self.folder),
                       **variables}
        subprocess.run(["bash", "-e", "-c", script], cwd=self.folder, env=environment, check=True,
                       stdout=subprocess.DEVNULL)

    def glpsol(self, supply):
        self.write("edited.dat", (self.folder / "base.dat").read_text().replace("Colmar 70", f"Colmar {supply}"))
        log = subprocess.run(["glpsol", "-m", "flour.mod", "-d", "edited.dat", "--nopresol"], cwd=self.folder,
                             capture_output=True, text=True).stdout
        return re.search(r"Total cost: (.*)", log)[1] if "OPTIMAL" in log else ""

    def test_set_wins_over_data_and_over_a_projects_overrides(self):
        self.assertIn(f"Total cost: {self.glpsol(80)}\n", self.call(f"{FLOUR} --set supply[Colmar]=80").stdout)
        run = "--project flour.mpproj --run \"Colmar's $0 plan, 1/2\""
        self.assertIn(f"Total cost: {self.glpsol(80)}\n", self.call(run).stdout)
        self.assertIn(f"Total cost: {self.glpsol(60)}\n", self.call(f"{run} --set supply[Colmar]=60").stdout)

    def edited_cost(self, *edits):
        """What glpsol makes of the model and its data, each with every (old, new) that it holds."""
        texts = {name: (self.folder / name).read_text() for name in ("flour.mod", "base.dat")}
        for old, new in edits:
            self.assertIn(old, "".join(texts.values()))
            texts = {name: text.replace(old, new) for name, text in texts.items()}
        for name, text in texts.items():
            self.write("edited-" + name, text)
        log = subprocess.run(["glpsol", "-m", "edited-flour.mod", "-d", "edited-base.dat"], cwd=self.folder,
                             capture_output=True, text=True).stdout
        return re.search(r"Total cost: (.*)", log)[1]

    def test_each_kind_of_override_agrees_with_glpsol_on_an_edited_model(self):
        self.write("dry.dat", re.search(r"differs:\n\n```\n(.*?)```", MANUAL, re.S)[1])
        self.write("fewer.dat", "set Towns := Dijon Lyon Nantes Paris Metz; param demand := Metz 9;"
                                "param cost := [*,Metz] Arles 9 Brest 8 Colmar 1;")
        self.write("flour.run", (self.folder / "flour.mod").read_text().replace("solve;", "data base.dat; solve;"))
        cases = {
            "--set demand*=1.05": [(">= demand[t]", ">= 1.05 * demand[t]")],
            "--set supply[{Arles,Brest}]+=7": [("Arles 120  Brest 90", "Arles 127  Brest 97")],
            "--set cost[{Arles,Colmar},Lyon]/=4": [("14      8", "14 2"), ("7     12", "7 3")],
            "--overlay dry.dat": [("Colmar 70", "Colmar 80"), ("11     15", "11 12")],
            "--set supply*=2 --overlay dry.dat --set supply[Colmar]-=30":
                [("120  Brest 90  Colmar 70", "240 Brest 180 Colmar 50"), ("11     15", "11 12")],
            "--overlay fewer.dat": [("Paris 55", "Paris 55 Metz 9"), ("20     11;", "20 11 [*,Metz] Arles 9 Brest 8 "
                                                                                    "Colmar 1;")],
            "--set ship[Brest,Lyon]=10": [("solve;", "fixed: ship['Brest','Lyon'] = 10; solve;")],
            "--set ship<=50": [("Towns} >= 0;\n\nminimize", "Towns} >= 0, <= 50;\n\nminimize")],
            "--set capacity[Colmar]=off": [("capacity{m in Mills}", "capacity{m in Mills: m != 'Colmar'}")],
            "--set need[Lyon]=95": [("Lyon 85", "Lyon 95")],
            "--set ship[Colmar,Dijon].cost=15": [("Colmar     7", "Colmar 15")],
            "--set total>=2700": [("solve;", "c: sum{m in Mills, t in Towns} cost[m,t] * ship[m,t] >= 2700; solve;")],
        }
        for flags, edits in cases.items():
            expected = self.edited_cost(*edits)
            self.assertNotEqual(expected, self.glpsol(70), flags)
            for more in (FLOUR, "-m flour.run"):
                got = self.call(f"{more} {flags}")
                self.assertIn(f"Total cost: {expected}\n", got.stdout, f"{flags} {more}\n{got.stderr}")

    def test_a_sweep_of_a_factor_and_a_second_parameter_agrees_with_glpsol(self):
        expected = [["value", "value2", "status", "objective"]]
        for factor in ("0.9", "1"):
            for supply in ("70", "80"):
                cost = self.edited_cost((">= demand[t]", f">= {factor} * demand[t]"), ("Colmar 70", f"Colmar {supply}"))
                expected.append([factor, supply, "optimal", cost])
        got = self.call(f"{FLOUR} --sweep demand*=0.9:1:0.1 --sweep supply[Colmar]=70:80:10")
        self.assertEqual(list(csv.reader(got.stdout.splitlines())), expected)

    def test_each_point_of_a_trade_off_is_glpsols_optimum_under_its_limit(self):
        far = "sum{t in Towns} ship['Arles',t] + 2 * ship['Colmar','Paris']"
        self.write("two.mod", (self.folder / "flour.mod").read_text().replace("solve;", f"minimize far: {far}; solve;"))
        got = self.call("-m two.mod -d base.dat --trade-off total,far:5 --require-optimal")
        heading, *rows = csv.reader(got.stdout.splitlines())
        self.assertEqual((got.returncode, heading, len(rows)), (0, ["far", "status", "total"], 5))
        self.assertEqual(rows[0][2], self.glpsol(70))
        for limit, _, cost in rows:
            self.assertAlmostEqual(float(cost), float(self.edited_cost(("solve;", f"c: {far} <= {limit}; solve;"))), 2)

    def test_an_overlay_is_never_taken_for_an_output(self):
        self.write("dry.dat", "param supply := Colmar 80;")
        self.assertIn("is an input of this run", self.call(f"{FLOUR} --overlay dry.dat -o dry.dat").stderr)
        self.assertEqual((self.folder / "dry.dat").read_text(), "param supply := Colmar 80;")

    def test_a_sweep_agrees_with_glpsol_on_any_number_of_threads(self):
        expected = [["value", "status", "objective"]]
        for supply in range(40, 111, 10):
            cost = self.glpsol(supply)
            expected.append([str(supply), "optimal" if cost else "infeasible", cost])
        for threads in (1, 5):
            got = self.call(f"{FLOUR} --sweep supply[Colmar]=40:110:10 --threads {threads}")
            self.assertEqual((got.returncode, got.stderr), (0, ""))
            self.assertEqual(list(csv.reader(got.stdout.splitlines())), expected)

    def test_a_sweep_prints_only_its_table_and_writes_no_file(self):
        model = """param a <= 0.3; var x >= a; minimize z: x; display a; printf "a" > "/dev/stdout"; solve;
            printf "b" > "b.txt"; table t{i in 1..1} OUT "SQLite" "t.db" "t": i ~ i; end;\n"""
        before = set(self.folder.iterdir())
        got = self.call("-m /dev/stdin --sweep a=0.2:0.4:0.1 --show x", input=model)
        self.assertEqual(got.stdout,
                         "value,status,objective,x\n0.2,optimal,0.2,0.2\n0.3,optimal,0.3,0.3\n0.4,error,,\n")
        self.assertIn("a is overridden with 0.4, but must be <= 0.3", got.stderr)
        self.assertEqual((got.returncode, set(self.folder.iterdir())), (1, before))

    def test_an_interrupted_sweep_keeps_its_rows(self):
        self.write("slow.mod", "param n; check: sum{i in 1..1e6 * n, j in 1..1e6} sin(i / j) >= 0; end;\n")
        with subprocess.Popen([MATHPROG, "-m", "slow.mod", "--sweep", "n=0:5:1", "--threads", "1"], cwd=self.folder,
                              stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as child:
            # The first value needs next to no processor time, and the second needs hours.
            wait_until(child, has_computed)
            child.send_signal(signal.SIGINT)
            table, notes = child.communicate()
        self.assertEqual((table, child.returncode), ("value,status,objective\n0,optimal,\n", -signal.SIGINT))
        self.assertIn("1 of 6", notes)

    def test_mistakes_get_a_reason_and_no_table(self):
        for arguments, words in ((f"{FLOUR} --set supply", "NAME=VALUE"),
                                 (f"{FLOUR} --set suply=1", "did you mean 'supply'?"),
                                 ("--lp flour.mod --set a=1", "only a MathProg model"),
                                 (f"{FLOUR} --sweep supply=1:2", "FROM:TO:STEP"),
                                 (f"{FLOUR} --sweep supply[Arls]=1:9:1", "did you mean 'Arles'?"),
                                 (f"{FLOUR} --sweep supply=200:202:1 --show shp", "did you mean 'ship'?"),
                                 (f"{FLOUR} --sweep supply=1:2:1 -o x.txt", "-o is for a single run"),
                                 (f"{FLOUR} --show ship", "needs --sweep"),
                                 (f"{FLOUR} --overlay absent.dat", "absent.dat"),
                                 (f"{FLOUR} --set ship[{{Arles,Brst}},*]=0", "did you mean 'Brest'?"),
                                 (f"{FLOUR} --sweep @base.dat", "no value to sweep"),
                                 (f"{FLOUR} --trade-off total", "does not name two objectives"),
                                 (f"{FLOUR} --trade-off total,co2", "no objective 'co2'"),
                                 (f"{FLOUR} --trade-off a,b --sweep supply=1:2:1", "or a trade-off"),
                                 (f"{FLOUR} --trade-off a,b --priorities a", "does not go with --trade-off"),
                                 ("-m absent.mod --sweep a=1:2:1", "absent.mod"),
                                 ("--list-runs", "needs --project")):
            got = self.call(arguments)
            self.assertEqual((got.returncode, got.stderr.count(words)), (1, 1), got.stderr)
            self.assertNotIn("value,status", got.stdout)

    def manual_block(self, word):
        return next(block for block in re.findall(r"```sh\n(.*?)```", MANUAL, re.S) if word in block)

    def assert_both_runs_were_exported(self):
        values = [json.loads((self.folder / f"run-{n}.json").read_text())["objective"]["value"] for n in (1, 2)]
        self.assertEqual(values, [float(self.glpsol(70)), float(self.glpsol(80))])

    @unittest.skipUnless(shutil.which("parallel"), "GNU parallel is not installed")
    def test_the_manuals_commands_for_gnu_parallel(self):
        self.shell(self.manual_block("--joblog"))
        self.assert_both_runs_were_exported()

    def test_the_manuals_script_for_slurm(self):
        for task in ("1", "2"):
            self.shell(self.manual_block("SLURM_ARRAY_TASK_ID"), SLURM_ARRAY_TASK_ID=task)
        self.assert_both_runs_were_exported()

    def test_the_tutorial_prints_what_it_says(self):
        blocks = (ROOT / "docs" / "tutorial.md").read_text().split("```")[1::2]
        model, order, commands, table = (block.split("\n", 1)[1] for block in blocks)
        self.write("buns.mod", model)
        self.shell(commands.strip() + " >table.csv")
        self.assertEqual((self.folder / "table.csv").read_text(), table)
        self.write("buns.mod", model + order)
        self.assertIn("Lower order by 5,", self.call("-m buns.mod --explain").stdout)


if __name__ == "__main__":
    unittest.main()
