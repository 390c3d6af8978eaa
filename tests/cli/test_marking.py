"""Marks a class of thirty as a lecturer would. Each student's verdict follows from how their model was written."""
import csv
import io
import os
import re
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
sys.path.insert(0, str(ROOT / "tests" / "bench"))
import class_models  # noqa: E402

MATHPROG = Path(os.environ["MATHPROG"]).resolve()
MANUAL = (ROOT / "docs" / "marking.md").read_text()


class Marking(unittest.TestCase):
    def setUp(self):
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        self.expected = class_models.write_class(self.folder, 30)

    def call(self, *arguments):
        return subprocess.run([MATHPROG, *arguments], cwd=self.folder, capture_output=True, text=True)

    def marks(self, place, *more):
        done = self.call("--mark", place, "--key", "key.mod", *more)
        self.assertEqual(done.returncode, 0, done.stderr)
        return list(csv.DictReader(io.StringIO(done.stdout)))

    def zipped(self, name_of):
        with zipfile.ZipFile(self.folder / "class.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            for number, file in enumerate(sorted((self.folder / "class").iterdir())):
                archive.write(file, name_of(file.stem, int(file.stem[-3:]), number, "plan" + file.suffix))
            archive.writestr("__MACOSX/._plan.mod", "x")
        return "class.zip"

    def test_a_folder_of_thirty(self):
        rows = self.marks("class", "--gradebook", "grades.csv", "--points", "10,5", "--feedback", "out")
        self.assertEqual({row["student"]: row["verdict"] for row in rows}, self.expected)
        self.assertEqual(rows[0]["submission"], "student000.mod")
        self.assertIn("nothing limits labour", [row["reason"] for row in rows])
        grades = csv.DictReader(io.StringIO((self.folder / "grades.csv").read_text()))
        points = {"equivalent": "10", "same-optimum": "5"}
        self.assertEqual({row["student"]: row["points"] for row in grades},
                         {name: points.get(verdict, "0") for name, verdict in self.expected.items()})
        self.assertEqual(len(list((self.folder / "out").glob("*.html"))), 31)

    def test_zip_files_from_moodle_and_canvas(self):
        for name_of in (lambda who, key, upload, file: f"{who}_{key}_assignsubmission_file_/{file}",
                        lambda who, key, upload, file: f"{who}_{key}_{upload}_{file}"):
            rows = self.marks(self.zipped(name_of))
            self.assertEqual({row["student"]: row["verdict"] for row in rows}, self.expected)

    def test_an_oversized_or_misplaced_entry_stops_nothing(self):
        inner = io.BytesIO()
        with zipfile.ZipFile(inner, "w") as archive:
            archive.writestr("work/plan.mod", class_models.KEY)
        with zipfile.ZipFile(self.folder / "odd.zip", "w", zipfile.ZIP_DEFLATED) as archive:
            archive.writestr("ada.zip", inner.getvalue())
            archive.writestr("bo.mod", " " * 20_000_000)
            archive.writestr("../cy.mod", class_models.KEY)
        self.assertEqual([(row["student"], row["verdict"]) for row in self.marks("odd.zip")],
                         [("ada", "equivalent"), ("bo", "error")])

    def test_the_key_may_lie_among_the_submissions(self):
        for name in ("key.mod", "key.dat", "key-peak.dat"):
            (self.folder / name).rename(self.folder / "class" / name)
        done = self.call("--mark", "class", "--key", "class/key.mod")
        self.assertEqual({row["student"]: row["verdict"] for row in csv.DictReader(io.StringIO(done.stdout))},
                         self.expected)

    def test_data_sets_can_be_named(self):
        rows = self.marks("class", "-d", "key.dat")
        self.assertEqual({row["data_sets"] for row in rows}, {"0", "1"})

    def test_mistakes_in_the_command(self):
        for arguments, words in ((["--mark", "class"], "needs --key"), (["--key", "key.mod"], "need --mark"),
                                 (["--mark", "none", "--key", "key.mod"], "none"),
                                 (["--mark", "key.dat", "--key", "key.mod"], "neither a folder nor a zip"),
                                 (["--mark", "class", "--key", "key.mod", "--points", "a"], "10,5,2,0"),
                                 (["--mark", "class", "--key", "key.mod", "--gradebook", "key.mod"], "is an input")):
            done = self.call(*arguments)
            self.assertEqual((done.returncode, done.stdout), (1, ""))
            self.assertIn(words, done.stderr)

    def test_the_manual_shows_what_its_command_prints(self):
        folder = self.folder / "manual"
        for name, text in re.findall(r"```\n# (\S+\.mod)\n(.*?)```", MANUAL, re.S):
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(f"# {name}\n{text}")
        done = self.call("--mark", "manual/class", "--key", "manual/key.mod")
        self.assertIn(f"```\n{done.stdout}```", MANUAL)


if __name__ == "__main__":
    unittest.main()
