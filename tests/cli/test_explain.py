"""Checks what --explain prints, and the ranges that --export writes."""
import unittest
from pathlib import Path

from test_command_line import Case
from test_export import ALL, Page, read_database, read_folder, read_json, read_workbook

FLOUR = Path(__file__).parents[2] / "resources" / "examples"
DOORS = """var doors >= 0; var windows >= 0; maximize profit: 3 * doors + 5 * windows;
    one: doors <= 4; two: 2 * windows <= 12; three: 3 * doors + 2 * windows <= 18; end;\n"""


class Explain(Case):
    def explain(self, flags):
        result = self.call(flags + " --explain")
        self.assertEqual(result.returncode, 0, result.stderr)
        return [" ".join(line.split()) for line in result.stdout.splitlines()]

    def test_an_infeasible_model_gets_its_conflict_and_a_repair_that_works(self):
        (self.ours / "flour.mod").write_text((FLOUR / "flour.mod").read_text())
        data = (FLOUR / "base.dat").read_text()
        (self.ours / "short.dat").write_text(data.replace("Brest 90", "Brest 60"))
        lines = self.explain("-m flour.mod -d short.dat")
        self.assertIn("These 7 requirements cannot hold together. Without any one of them, the others can.", lines)
        self.assertIn("flour.mod:18: need[Lyon]: ship[Arles,Lyon] + ship[Brest,Lyon] + ship[Colmar,Lyon] >= 85", lines)
        self.assertEqual(lines[-2], "The smallest repair of the whole model:")
        self.assertRegex(lines[-1], r"^flour.mod:15: Raise capacity\[\w+\] by 15, from \d+ to \d+\.$")
        mill, old, new = lines[-1].split("[")[1].split("]")[0], *lines[-1][:-1].split()[-3::2]
        (self.ours / "mended.dat").write_text(
            data.replace("Brest 90", "Brest 60").replace(f"{mill} {old}", f"{mill} {new}"))
        self.assertIn("Total cost", self.call("-m flour.mod -d mended.dat").stdout)

    def test_the_data_lead_and_their_repair_can_be_pasted_into_a_shell(self):
        (self.ours / "m.mod").write_text(
            "set S := {'Le Mans'} union 1..9; param cap{S} default 0; param need := 4; var x{S} >= 0; var sold;\n"
            "top{s in S}: x[s] <= cap[s];\nall: sold = sum{s in S} x[s];\nserve: sold >= need;\n"
            "data; param cap := 'Le Mans' 1; end;\n")
        lines = self.explain("-m m.mod")
        self.assertIn("The data behind it: cap['Le Mans'] = 1 in m.mod, line 5 (one of 10), "
                      "against need = 4 in m.mod, line 1.", lines)
        start = lines.index("The conflict by constraint and variable:")
        self.assertEqual(lines[start + 1:start + 4],
                         ["m.mod:2: top (10)", "m.mod:4: serve (1)", "Definitions and sign bounds: 1"])
        self.assertIn("m.mod:4: serve: sold >= 4", lines)
        flags = next(line for line in lines if line.startswith("To try it, add ")).removeprefix("To try it, add ")
        self.assertIn("OPTIMAL", self.call("-m m.mod " + flags).stdout)

    def test_a_problem_file_and_a_relaxed_mip_are_explained_too(self):
        self.call("-m infeasible.mod --check --wlp p.lp")
        self.assertIn("b: x + 2 y >= 5", self.explain("--lp p.lp"))
        (self.ours / "m.mod").write_text("var n integer; a: 2 * n >= 3; b: n <= 1; end;\n")
        self.assertEqual(self.explain("-m m.mod --nomip")[-1], "m.mod:1: Raise b by 0.5, from 1 to 1.5.")

    def test_crossed_bounds_are_a_conflict(self):
        for solver in ("glpk", "cbc"):
            lines = self.explain(f"-m crossed.mod --solver {solver}")
            self.assertIn("crossed.mod:1: x >= 5", lines)
            self.assertIn("crossed.mod:1: x <= 3", lines)
            self.assertRegex(lines[-1], r"^crossed.mod:1: .* by 2, ")

    def test_an_all_integer_model_is_told_that_its_prices_say_nothing(self):
        (self.ours / "m.mod").write_text("var n integer; maximize z: n; a: 2 * n <= 7; end;\n")
        self.assertIn("every variable is integer", " ".join(self.explain("-m m.mod")))

    def test_an_unbounded_model_gets_its_direction(self):
        lines = self.explain("-m unbounded.mod")
        self.assertIn("unbounded.mod:1: x: rises by 1, and has no upper bound", lines)
        self.assertIn("unbounded.mod:1: y: rises by 1, and has no upper bound", lines)

    def test_a_solved_model_gets_its_ranges_from_any_method(self):
        (self.ours / "m.mod").write_text(DOORS)
        for flags in ("", "--interior", "--exact"):
            lines = self.explain(f"-m m.mod {flags}")
            self.assertIn("doors 2 0 3 4.5 3", lines)
            self.assertEqual(lines[-3:], ["one 2 0 4 Infinity 2", "two 12 1.5 12 6 6", "three 18 1 18 6 6"])
        self.assertIn("needs a solution", self.call("-m m.mod --check --explain").stderr)

    def test_every_export_has_the_ranges(self):
        (self.ours / "m.mod").write_text(DOORS)
        self.call(f"-m m.mod {ALL}")
        for tables in (read_workbook(self.ours / "r.xlsx"), read_database(self.ours / "r.sqlite"),
                       read_json(self.ours / "r.json"), read_folder(self.ours / "r")):
            rows = tables["_constraint_ranges"]
            self.assertEqual(rows[0], ["name", "value", "dual", "limit", "increase", "decrease", "lowest", "highest",
                                       "note"])
            self.assertEqual(rows[1], ["one", 2, 0, 4, None, 2, 2, None, None])
            self.assertEqual([round(cell, 9) for cell in tables["_variable_ranges"][1][4:8]], [4.5, 3, 0, 7.5])
        self.assertEqual(len(Page(self.ours / "r.html").tables["_variable_ranges"]), 3)
        self.call("-m mix.mod --export r.json")
        notes = {row[0]: row[-1] for row in read_json(self.ours / "r.json")["_variable_ranges_fixed"]}
        self.assertEqual(notes["n"], "fixed integer")

    def test_slow_ranges_are_exported_only_on_request(self):
        (self.ours / "m.mod").write_text("var x{1..6000} >= 0; minimize z: sum{i in 1..6000} x[i];"
                                         "c{i in 1..6000}: x[i] >= -i; end;\n")
        self.assertIn("only with --all-ranges", self.call("-m m.mod --export r.json").stdout)
        self.assertNotIn("_constraint_ranges", read_json(self.ours / "r.json"))
        self.call("-m m.mod --export r.json --all-ranges")
        self.assertEqual(read_json(self.ours / "r.json")["_constraint_ranges"][-1][:5], ["c[6000]", 0, 0, -6000, 6000])


if __name__ == "__main__":
    unittest.main()
