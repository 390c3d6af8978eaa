"""Reads what --export writes with Python's own readers, and compares it with the model's printf."""
import csv
import json
import re
import sqlite3
import unittest
import zipfile
from contextlib import closing
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

from test_command_line import Case, files_in

ALL = "--export r.xlsx --export r.sqlite --export r.json --export r.html --export r/"
MEMBERS = ["=1+1", "<script>alert(1)</script>", 'say "a,b"', "it's", "'=2", "-", "@x", "007", "Zürich 東京", "_x0041_",
           "'); DROP TABLE x;--", " a ", 7, 2.5]
AWKWARD = "set value := {" + ", ".join("'" + m.replace("'", "''") + "'" if isinstance(m, str) else str(m)
                                       for m in MEMBERS) + """};
    param p{value, j in 1..3} := (1 + Uniform01()) * 1e3 ^ (j - 1);
    var select{value, j in 1..3} >= 0;
    minimize total: sum{i in value, j in 1..3} select[i,j] + 0.1;
    order{i in value, j in 1..3}: select[i,j] >= p[i,j];
    solve; printf{i in value, j in 1..3} "%.17g\\n", select[i,j] > "values.txt"; end;\n"""


def read_workbook(path):
    """Each sheet's rows, with None for a missing cell."""
    def value(cell):
        assert cell.find("{*}f") is None
        if cell.get("t") == "inlineStr":
            return re.sub("_x([0-9A-F]{4})_", lambda code: chr(int(code[1], 16)), "".join(cell.itertext()))
        return float(cell.findtext("{*}v")) if len(cell) else None

    tables = {}
    with zipfile.ZipFile(path) as archive:
        links = {link.get("Id"): link.get("Target")
                 for link in ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))}
        for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
            part = links[next(link for key, link in sheet.items() if key.endswith("}id"))]
            rows = [{cell.get("r")[0]: value(cell) for cell in row}
                    for row in ElementTree.fromstring(archive.read("xl/" + part)).iterfind(".//{*}row")]
            letters = sorted({letter for row in rows for letter in row})
            tables[sheet.get("name")] = [[row.get(letter) for letter in letters] for row in rows]
    return tables


def read_database(path):
    tables = {}
    with closing(sqlite3.connect(path)) as database:
        for (name,) in database.execute("SELECT name FROM sqlite_master").fetchall():
            rows = database.execute(f'SELECT * FROM "{name}"')
            tables[name] = [[column[0] for column in rows.description], *map(list, rows)]
    return tables


def read_json(path):
    return {name: [table["columns"], *([row[column] for column in table["columns"]] for row in table["rows"])]
            for name, table in json.loads(path.read_text())["tables"].items()}


def read_folder(path):
    tables = {}
    for file in path.iterdir():
        with open(file, newline="") as text:
            header = next(csv.reader(text))
            rows = csv.reader(text, quoting=csv.QUOTE_NONNUMERIC)
            tables[file.stem] = [header, *([re.sub(r"^'(?='*[-=+@].)", "", cell) or None if isinstance(cell, str)
                                            else cell for cell in row] for row in rows)]
    return tables


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.tables, self.name, self.rows, self.in_cell = set(), {}, "", [], False
        self.feed(path.read_text())

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.in_cell = tag in ("td", "th")
        if tag == "section":
            self.name = dict(attributes)["id"]
        elif tag == "table":
            self.rows = self.tables.setdefault(self.name, []) if ("class", "data") in attributes else []
        elif tag == "tr":
            self.rows.append([])
        elif self.in_cell:
            self.rows[-1].append("")

    def handle_endtag(self, tag):
        self.in_cell = False

    def handle_data(self, data):
        if self.in_cell:
            self.rows[-1][-1] += data


class Export(Case):
    def export(self, model, flags=ALL, status=0):
        (self.ours / "m.mod").write_text(model)
        result = self.call(f"-m m.mod {flags}")
        self.assertEqual(result.returncode, status, result.stderr)
        return result

    def read(self):
        return {"xlsx": read_workbook(self.ours / "r.xlsx"), "sqlite": read_database(self.ours / "r.sqlite"),
                "json": read_json(self.ours / "r.json"), "csv": read_folder(self.ours / "r")}

    def test_every_format_reads_back_equal(self):
        self.export(AWKWARD)
        values = list(map(float, (self.ours / "values.txt").read_text().split()))
        self.assertTrue(any(float(f"{value:.15g}") != value for value in values))
        wanted = [["value_2", "j", "value"],
                  *([m, j, values[3 * at + j - 1]] for at, m in enumerate(MEMBERS) for j in (1, 2, 3))]
        found = self.read()
        for name, tables in found.items():
            with self.subTest(name):
                self.assertEqual([row[:3] for row in tables["select"]], wanted)
                self.assertEqual(tables["select"][1][3:], [0, None, 0, "basic"])
                self.assertEqual(tables["order"][0][2:], ["value", "lower", "upper", "slack", "dual", "status"])
                self.assertEqual(tables["order"][1][4:], [None, 0, 1, "at lower"])
                self.assertAlmostEqual(tables["total"][1][0], sum(values) + 0.1, 5)
                self.assertEqual({key: rows for key, rows in tables.items() if key != "_summary"}, found["json"])
        page = Page(self.ours / "r.html")
        self.assertEqual([[row[0], float(row[2])] for row in page.tables["select"][1:]],
                         [[str(row[0]), row[2]] for row in wanted[1:]])
        self.assertIn("svg", page.tags)
        self.assertFalse(page.tags & {"script", "link", "img", "iframe"})
        self.assertNotIn("<script", (self.ours / "r.json").read_text())
        self.assertIn('\n"\'=1+1",1,', (self.ours / "r/select.csv").read_text())

    def test_the_summary_says_how_the_run_ended(self):
        self.call(f"-m mix.mod {ALL}")
        result = json.loads((self.ours / "r.json").read_text())
        objective = result["objective"].pop("value")
        self.assertAlmostEqual(objective, 2 * 4 + 3 * 4 + 0.001 * 0.5 - 3 / 3 + 12.25)
        self.assertEqual([result[key] for key in ("format", "version", "problem", "status", "objective")],
                         ["mathprog-result", 1, "mix", "optimal", {"name": "gain", "sense": "maximize"}])
        self.assertEqual(result["tables"]["n"], {"kind": "variable", "indexes": [],
                                                 "columns": ["value", "lower", "upper", "kind"],
                                                 "rows": [{"value": 3, "lower": -3, "upper": 9, "kind": "integer"}]})
        for name in ("xlsx", "sqlite", "csv"):
            self.assertEqual(dict(self.read()[name]["_summary"][1:]),
                             {"version": 1, "problem": "mix", "status": "optimal", "objective": "gain",
                              "sense": "maximize", "objective_value": objective})

    def test_overrides_and_another_solver_are_recorded(self):
        model = "param a default 1; param s{1..2} symbolic default 'u'; var x >= a; minimize z: x; end;\n"
        self.export(model)
        self.assertFalse({"solver", "overrides"} & json.loads((self.ours / "r.json").read_text()).keys())
        self.export(model, f"--solver cbc --set a=2 --set a=3 --set 's[2]=<v>' {ALL}")
        result = json.loads((self.ours / "r.json").read_text())
        self.assertEqual([result["solver"], result["overrides"]], ["CBC", ["a=3", "s[2]=<v>"]])
        for name in ("xlsx", "sqlite", "csv"):
            self.assertEqual(self.read()[name]["_summary"][6:],
                             [["objective_value", 3], ["solver", "CBC"], ["override a", 3], ["override s[2]", "<v>"]])
        for line in ("Solver: CBC", "Override: a=3", "Override: s[2]=&lt;v&gt;"):
            self.assertIn(line, (self.ours / "r.html").read_text())

    def test_a_run_without_a_solution_has_empty_values(self):
        for flags, status in (("", "infeasible"), ("--check", "generated")):
            self.assertEqual(self.call(f"-m infeasible.mod {flags} {ALL}").returncode, 0)
            self.assertEqual(json.loads((self.ours / "r.json").read_text())["status"], status)
            for tables in self.read().values():
                self.assertEqual(tables["b"], [["value", "lower", "upper"], [None, 5, None]])

    def test_names_that_clash_are_told_apart(self):
        long = "a" * 31
        names = ["x", "X", "x_2", long + "1", long + "2", "History", "sqlite_x", "_summary"]
        self.export("".join(f"var {name}; c{at}: {name} = {at};" for at, name in enumerate(names)) + "end;\n")
        found = self.read()
        changed = {"xlsx": {"X": "X_3", long + "1": long, long + "2": long[2:] + "_2", "History": "History_"},
                   "sqlite": {"X": "X_3", "sqlite_x": "_sqlite_x"}, "csv": {"X": "X_3"}}
        for form, tables in found.items():
            renamed = {**changed[form], "_summary": "_summary_2"} if form != "json" else {}
            self.assertEqual([tables[renamed.get(name, name)][1][0] for name in names], list(range(len(names))))
            if renamed:
                self.assertEqual(dict(tables["_summary"][7:]), {f"table {new}": old for old, new in renamed.items()})

    def test_a_problem_without_declarations_has_two_tables(self):
        self.call(f"--lp plan.lp {ALL}")
        for tables in self.read().values():
            self.assertEqual([row[0] for row in tables["variables"][:3]], ["name", "bin1", "bin2"])
            self.assertAlmostEqual(tables["constraints"][1][1], 2000)
        self.call("-m mix.mod --hide --export r.json")
        self.assertEqual([row[0] for row in read_json(self.ours / "r.json")["variables"]], ["name", 1, 2, 3, 4, 5])
        self.assertEqual(self.call(f"-m empty.mod {ALL}").returncode, 0)
        self.assertEqual(read_json(self.ours / "r.json"), {})

    def test_a_report_has_the_whole_name_of_the_model(self):
        (self.ours / "größe-2.mod").write_text("var x >= 1; minimize z: x; end;\n")
        self.call("-m größe-2.mod --export r.html")
        self.assertIn("<h1>größe-2</h1>", (self.ours / "r.html").read_text())

    def test_a_long_table_is_whole_in_the_report(self):
        self.call("-m wide.mod --export r.html")
        rows = [row for row in Page(self.ours / "r.html").tables["x"] if row[1] != "value"]
        self.assertEqual([row[0] for row in rows], [str(index) for index in range(1, 20001)])

    def test_a_bad_path_is_refused_before_the_run(self):
        before = files_in(self.ours)
        for path, words in (("r.csv", "write 'r/'"), ("r.pdf", "must end in"), ("none/r.json", "folder 'none'"),
                            ("mix.mod/r/", "Not a directory")):
            result = self.call(f"-m mix.mod --export r.json --export {path}")
            self.assertEqual((result.returncode, result.stdout), (1, ""))
            self.assertIn(words, result.stderr)
        self.assertEqual(files_in(self.ours), before)

    def test_the_json_result_is_what_the_release_wrote(self):
        examples = Path(__file__).parents[2] / "resources/examples"
        self.call(f"-m '{examples}/flour.mod' -d '{examples}/base.dat' --export now.json")
        self.assertEqual((self.ours / "now.json").read_text(),
                         (Path(__file__).parent / "released/result-1.json").read_text())

    def test_a_failure_leaves_the_old_export(self):
        self.export("var x >= 1; var y >= 2; c: x + y >= 0; end;\n", ALL + " --export deep/er/")
        self.assertEqual(files_in(self.ours / "deep/er"), files_in(self.ours / "r"))
        before = files_in(self.ours)
        self.assertEqual(self.call(f"-m broken.mod {ALL}").returncode, 1)
        self.assertEqual(files_in(self.ours), before)
        (self.ours / "r/y.csv").unlink()
        (self.ours / "r/y.csv").mkdir()
        before = files_in(self.ours / "r")
        result = self.export("var x >= 5; var y >= 2; c: x + y >= 0; end;\n", "--export r/ --export r.json", 1)
        self.assertIn("r/y.csv", result.stderr)
        self.assertEqual(files_in(self.ours / "r"), before)
        self.assertEqual(list(self.ours.rglob(".*")), [])
        self.assertEqual(read_json(self.ours / "r.json")["x"][1][0], 5)

    def test_the_models_own_tables_are_not_replaced(self):
        (self.ours / "need.csv").write_text("K\na\n")
        result = self.export('set S; table t IN "CSV" "need.csv": S <- [K]; var x; need{S}: x >= 1; end;\n',
                             "--export ./", 1)
        self.assertIn("must not replace", result.stderr)
        self.assertEqual((self.ours / "need.csv").read_text(), "K\na\n")


if __name__ == "__main__":
    unittest.main()
