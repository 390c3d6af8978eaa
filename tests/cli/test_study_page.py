"""Holds the page docs/study.md to its model, its workbook and its finished project."""
import csv
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

MATHPROG = Path(os.environ["MATHPROG"]).resolve()
DOCS = Path(__file__).resolve().parents[2] / "docs"
PAGE = (DOCS / "study.md").read_text()


def table_headed(heading):
    lines = PAGE[PAGE.index(heading):].split("\n\n")[0].splitlines()[2:]
    return [[cell.strip() for cell in line.strip("|").split("|")] for line in lines]


def open_plants(row):
    return ", ".join(name[5:-1] for name, value in row.items() if name.startswith("open[") and value == "1")


class StudyPage(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        shutil.copytree(DOCS / "study", self.folder, dirs_exist_ok=True)

    def rows(self, *arguments):
        done = subprocess.run([MATHPROG, *arguments], cwd=self.folder, capture_output=True, text=True)
        self.assertEqual(done.returncode, 0, done.stderr)
        self.assertNotIn("warning", done.stderr)
        return list(csv.DictReader(done.stdout.splitlines()))

    def test_its_code_is_that_of_the_model(self):
        blocks = re.findall(r"```mathprog\n(.*?)```", PAGE, re.S)
        self.assertEqual(len(blocks), 2)
        for block in blocks:
            self.assertIn(block, (self.folder / "plants.mod").read_text())

    def test_the_scenarios_cost_what_it_says_and_fill_the_report(self):
        rows = self.rows("--project", "finished.mpproj", "--run-all", "--report", "plants.html")
        self.assertEqual([[row["run"], row["objective"]] for row in rows],
                         [line[:2] for line in table_headed("| Scenario | Cost |")])
        report = (self.folder / "plants.html").read_text()
        for title in ("Cost", "Who supplies whom", "Cost against CO2", "Open plants"):
            self.assertIn(f"<h2>{title}</h2>", report)

    def test_the_trade_off_has_its_points(self):
        rows = self.rows("-m", "plants.mod", "--trade-off", "cost,co2", "--show", "open")
        self.assertCountEqual([[row["co2"], row["cost"], open_plants(row)] for row in rows],
                              table_headed("| CO2 | Cost |"))


if __name__ == "__main__":
    unittest.main()
