"""Runs each example of resources/examples, as it is and with the changes that its comments suggest.

The answers are glpsol's, which is asked again here, except those that a comment works out.
"""
import math
import re
import shutil
import sqlite3
import unittest
from contextlib import closing
from pathlib import Path

from test_command_line import Case

GALLERY = Path(__file__).parents[2] / "resources" / "examples"
INFEASIBLE, UNBOUNDED = "infeasible", "unbounded"


def adding(constraint):
    return "\nsolve;", f"\ns.t. added: {constraint};\nsolve;"


def without(constraint):
    return f"s.t. {constraint}:", "#"


# The optimum, and then (old text, new text, optimum) for each thing to try.
ANSWERS = {
    "workshop": (3000, ("<= 160", "<= 161", 3010), ("40 * chairs", "45 * chairs", 3150)),
    "feed": (70, ("30 * oats", "70 * oats", 80), ("minimize", "maximize", UNBOUNDED)),
    "pottery": (640, ("60 * vases", "30 * vases", 520)),
    "breakfast": (105.0581314, ("egg         35", "egg 13", 105.0581314), ("egg         35", "egg 12", 104.2293642),
                  ("protein          25", "protein 60", INFEASIBLE)),
    "bronze": (10790, ("0      1;", "0 2;", 10222.53521), ("9     300", "9 350", 10790 - 50 * 4.45)),
    "festival": (49.72222222, ("12      1 ", "12 10 ", 78.88888889)),
    "flour": (2660,),
    "relay": (125, (*adding("sum{k in Strokes} swims['Ada',k] = 0"), 131),
              (*adding("swims['Ada','back'] + swims['Cleo','breast'] + swims['Bea','fly'] = 3"), 31 + 39 + 33 + 27)),
    "water": (40 + 15 + 30, ("north    70", "north 80", 85), ("mill     30", "mill 40", 95)),
    "ambulance": (3 + 2 + 4 + 3 + 3, (*adding("drive['school','church'] = 1"), 3 + 2 + 4 + 1 + 8),
                  ("bridge  school     4", "", 3 + 2 + 6 + 8)),
    "cafe": (4 + 6 + 7 + 2, ("furniture    9", "furniture 12", 19), ("plumbing     6", "plumbing 9", 22),
             ("kitchen      7", "kitchen 3", 15), ("kitchen      7", "kitchen 2", 15)),
    "bicycles": (12350, ("Cost := 10", "Cost := 20", 17700), ("Limit := 100", "Limit := 0", INFEASIBLE)),
    "ferry": (380, (" integer >=", " >=", 407.7586207), (*adding("lorries = 3; s.t. rounded: coaches = 3"), 360)),
    "van": (485, ("} binary", "} >= 0, <= 1", 564.1162791), (":= 800", ":= 900", 565)),
    "warehouses": (1910, ("rent[w] *", "rent[w] / 2 *", 1400), (*adding("sum{w in Sites} open[w] <= 1"), 2030)),
    "ward": (18, ("stretch := 5", "stretch := 4", 23), ("start{Days} integer", "start{Days}", 53 / 3)),
    "printers": (16, ("5      2       3", "4 2 3", 15), ("4      3       1", "3 3 1", 16),
                 ("} binary", "} >= 0, <= 1", 10)),
    "tour": (73, ("noLoops{(i, j) in Roads:", "noLoops{(i, j) in Roads: 0 and", 64),
             ("Garth          11     21", "Garth 11 21  Hope 0 21", 83)),
    "sudoku": (0, (*adding("put[1,1,4] = 0"), INFEASIBLE)),
    "roastery": (5210, ("hours := 40", "hours := 45", 5810)),
    # Hillside saves 3 a crate at Station and 2 at Old Town, and Longacre 1 at Harbour or 2 at Station.
    # Week 38: 80*3 + 40*2 + 90*2 + 10*3 + 70*4. Week 39: 100*3 + 20*2 + 90*2 + 40*3 + 100*4.
    "orchard": (810, ("week := 38", "week := 39", 1040)),
    "banquet": (INFEASIBLE, (*without("guests"), 530), (*without("promise"), 480), (*without("cooking"), 730),
                (*without("fridge"), INFEASIBLE), (*without("meatless"), INFEASIBLE), ("<= 15", "<= 17", 730)),
    "cider": (UNBOUNDED, ("# s.t. apples", "s.t. apples", 720), ("+ 20 * juice", "- 70 * juice", 240)),
    "bakery": (200, ("<= 12", "<= 13", 200), ("<= 12", "<= 11", 190)),
    "beale": (-1 / 20,),
}


class Gallery(Case):
    def new_folder(self):
        folder = super().new_folder()
        shutil.copytree(GALLERY, folder, dirs_exist_ok=True)
        with closing(sqlite3.connect(folder / "orchard.db")) as database:
            database.executescript((folder / "orchard.sql").read_text())
        return folder

    def answer(self, arguments, **how):
        done = self.call(arguments + " -o report.txt -y printed.txt", **how)
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        self.assertNotIn("warning", (done.stdout + done.stderr).lower())
        if re.search("HAS NO (PRIMAL|INTEGER) FEASIBLE", done.stdout):
            return INFEASIBLE
        if re.search("HAS UNBOUNDED|HAS NO DUAL FEASIBLE", done.stdout):
            return UNBOUNDED
        report = (self.ours / "report.txt").read_text()
        return float(re.search(r"OPTIMAL\nObjective: +(?:\w+ = )?(\S+)", report)[1])

    def expect(self, name, arguments, expected):
        self.assertAlmostEqual(self.answer(arguments), expected, places=5)
        if name != "orchard":
            printed = (self.ours / "printed.txt").read_text()
            self.assertAlmostEqual(self.answer(arguments, program="glpsol"), expected, places=5)
            self.assertEqual(printed, (self.ours / "printed.txt").read_text())

    def test_every_example_has_an_answer_here_and_something_to_try(self):
        self.assertEqual({model.stem for model in GALLERY.glob("*.mod")}, set(ANSWERS))
        for model in [*GALLERY.glob("*.mod"), *GALLERY.glob("*.run")]:
            self.assertIn("\n# Try: ", model.read_text(), model.name)

    def test_each_example_and_each_thing_to_try(self):
        for name, (optimum, *changes) in ANSWERS.items():
            text = (GALLERY / f"{name}.mod").read_text()
            for old, new, expected in [("end;", "end;", optimum), *changes]:
                with self.subTest(name, change=new):
                    self.assertIn(old, text)
                    (self.ours / "tried.mod").write_text(text.replace(old, new))
                    self.expect(name, "-m tried.mod" + (" -d base.dat" if name == "flour" else ""), expected)

    def test_flour_in_the_peak_week(self):
        self.expect("flour", "-m flour.mod -d peak.dat", 3590)

    def test_rounding_the_nurses_up_takes_one_too_many(self):
        text = (GALLERY / "ward.mod").read_text().replace("start{Days} integer", "start{Days}")
        (self.ours / "tried.mod").write_text(text)
        starts = re.findall(r"(\S+) begin on", self.call("-m tried.mod").stdout)
        self.assertEqual(sum(math.ceil(float(nurses)) for nurses in starts), 18 + 1)

    def test_the_sudoku_has_no_second_solution(self):
        rows = re.findall(r"(?m)^(?: \d){9}$", self.call("-m sudoku.mod").stdout)
        chosen = [f"put[{r},{c},{d}]" for r, row in enumerate(rows, 1) for c, d in enumerate(row.split(), 1)]
        self.assertEqual(len(chosen), 81)
        text = (GALLERY / "sudoku.mod").read_text().replace(*adding(" + ".join(chosen) + " <= 80"))
        (self.ours / "tried.mod").write_text(text)
        self.expect("sudoku", "-m tried.mod", INFEASIBLE)

    def test_a_new_coffee_needs_no_change_to_the_model(self):
        with open(self.ours / "coffees.csv", "a") as table:
            table.write("Island,200,40,0,2\n")
        # Its 80 minutes are taken from the house blend, which earns 2 euros a minute.
        self.expect("roastery", "-m roastery.mod", 5210 + 2 * 200 - 80 * 2)
        self.call("-m roastery.mod")
        self.assertIn('"Island",2\n', (self.ours / "roasting.csv").read_text())

    def test_each_run_of_the_orchard_replaces_its_plan(self):
        for _ in range(2):
            self.call("-m orchard.mod")
        with closing(sqlite3.connect(self.ours / "orchard.db")) as database:
            self.assertEqual(database.execute("SELECT market, SUM(crates) FROM plan GROUP BY market").fetchall(),
                             [("Harbour", 100), ("Old Town", 110), ("Station", 80)])


if __name__ == "__main__":
    unittest.main()
