"""Runs mathprog beside glpsol, and compares the log, the files and the exit status."""
import gzip
import os
import re
import shlex
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

from processes import has_computed, has_opened_its_input, wait_until

MATHPROG = os.environ["MATHPROG"]
EXAMPLES = Path(os.environ["GLPK_EXAMPLES"])
MANUAL = Path(__file__).parents[2] / "docs" / "command-line.md"
UNSUPPORTED = {"--mincost", "--maxflow", "--cnf", "--wcnf", "--minisat", "--objbnd"}
ALL_FILES = "-o o.txt -w w.txt --ranges r.txt --wlp p.lp --wmps p.mps --wfreemps p.fmps --wglp p.glp"

MODELS = {
    "mix.mod": """set S; param p{S}; var x{s in S} >= 0, <= 4; var n integer, >= -3, <= 9; var f;
        maximize gain: sum{s in S} p[s] * x[s] - n / 3 + 12.25;
        s.t. room: 1 <= sum{s in S} x[s] - n <= 5.5; s.t. tie: f = 2 * n;
        printf "before %g\\n", Uniform01(); solve; display x, n; printf "after\\n";
        data; set S := 'a b' c-d e+f; param p := 'a b' 2 c-d 3 e+f 0.001; end;\n""",
    "bare.mod": "set S; param p{S}; var x{S} >= 1; minimize z: sum{s in S} p[s] * x[s]; solve; display x; end;\n",
    "sets.dat": "set S := u v; end;\n",
    "prices.dat": "data; param p := u 1 v 2; end;\n",
    "infeasible.mod": "var x >= 0; var y >= 0; minimize z: x; a: x + y <= 1; b: x + 2*y >= 5; solve; display x; end;\n",
    "unbounded.mod": "var x >= 0; var y >= 0; maximize z: x; a: x - y <= 1; solve; display x; end;\n",
    "crossed.mod": "var x >= 5, <= 3;\nminimize z: x; a: x >= 1; end;\n",
    "fraction.mod": "var x integer, >= 0.5; minimize z: x; a: x >= 1; end;\n",
    "empty.mod": "printf 'one\\n'; solve; printf 'two\\n'; end;\n",
    "broken.mod": "var x >= 0;\nminimize z: y;\nend;\n",
    "early.mod": "var x >= 1; minimize z: x; check 1 > 5; solve; end;\n",
    # Solutions come at once, and the proof takes hours.
    "split.mod": """param a{1..6, 1..50} := 1 + floor(Uniform(0, 99)); var x{1..50} binary; var s{1..6} >= 0;
        minimize z: sum{i in 1..6} s[i];
        half{i in 1..6}: sum{j in 1..50} a[i,j] * x[j] + s[i] = floor(sum{j in 1..50} a[i,j] / 2);
        solve; printf "reported\\n"; end;\n""",
    "wide.mod": "var x{1..20000} >= 1; minimize z: sum{i in 1..20000} x[i]; end;\n",
    "endless.mod": "printf 'begun\\n'; check sum{i in 1..1e6, j in 1..1e6} sin(i / j) < 0; end;\n",
}


def files_in(folder):
    return {path.name: gzip.decompress(path.read_bytes()) if path.suffix == ".gz" else path.read_bytes()
            for path in folder.iterdir() if path.is_file()}


def steady(log):
    """The log without the program's name and the measurements."""
    return re.sub(r"(?m)^(Time used:|Memory used:).*", r"\1", log).splitlines()[1:]


class Case(unittest.TestCase):
    maxDiff = None

    def setUp(self):
        self.ours = self.new_folder()

    def new_folder(self):
        folder = Path(self.enterContext(tempfile.TemporaryDirectory()))
        for name, text in MODELS.items():
            (folder / name).write_text(text)
        for name in ("plan.lp", "plan.mps", "samp1.mps", "murtagh.mps", "egypt.mod", "gap.mod", "fctp.mod"):
            shutil.copyfile(EXAMPLES / name, folder / name)
        return folder

    def call(self, arguments, program=MATHPROG, folder=None, stdin="", stdout=subprocess.PIPE):
        return subprocess.run([program, *shlex.split(arguments)], cwd=folder or self.ours, input=stdin, stdout=stdout,
                              stderr=subprocess.PIPE, text=True, errors="replace", timeout=120)


class BesideGlpsol(Case):
    def setUp(self):
        super().setUp()
        self.theirs = self.new_folder()

    def write(self, name, content):
        for folder in (self.ours, self.theirs):
            (folder / name).write_bytes(content)

    def same(self, arguments, stdin=""):
        """Where the run fails, the error itself is in our own words, and only the log's last line is compared."""
        with self.subTest(arguments):
            wanted, got = self.call(arguments, "glpsol", self.theirs, stdin), self.call(arguments, stdin=stdin)
            self.assertEqual(got.returncode, wanted.returncode, got.stderr)
            start = -1 if wanted.returncode else 0
            self.assertEqual(steady(got.stdout)[start:], steady(wanted.stdout)[start:])
            self.assertEqual(bool(got.returncode), ": error: " in got.stderr)
            self.assertEqual(files_in(self.ours), files_in(self.theirs))

    def test_formats_in_and_out(self):
        for source in ("-m mix.mod -y y.txt", "--model egypt.mod", "--lp plan.lp", "--mps plan.mps", "samp1.mps",
                       "--mps murtagh.mps --max"):
            for edit in ("", "--hide", "--name 'new name' --check", "--min"):
                self.same(f"{source} {edit} {ALL_FILES}")
        self.same("--glp p.glp --wglp again.glp --output o.txt --write w.txt --bounds r.txt")
        self.same("--cpxlp plan.lp --wcpxlp again.lp")

    def test_simplex_and_interior_options(self):
        options = ("--simplex --primal", "--dual", "--nosteep", "--nosteep --steep", "--norelax", "--norelax --relax",
                   "--flip", "--dual --flip", "--std", "--bib", "--bib --adv", "--noscale", "--noscale --scale",
                   "--cbg", "--cgr", "--cgr --ft", "--btf --cbg", "--btf --cgr", "--btf --luf", "--presol",
                   "--tmlim 100 --memlim 100", "--tmlim 0", "--tmlim 3000000")
        for presolve in ("", "--nopresol"):
            for option in options:
                self.same(f"-m egypt.mod {presolve} {option} -w w.txt --ranges r.txt")
            for option in ("--exact", "--xcheck", "--exact --xcheck"):
                self.same(f"--lp plan.lp {presolve} {option} -w w.txt --ranges r.txt")
        for option in ("", "--nord", "--amd", "--symamd", "--noscale"):
            self.same(f"--mps murtagh.mps --max --interior {option} -o o.txt -w w.txt --ranges r.txt")

    def test_mip_options(self):
        options = ("", "--first", "--last", "--mostf", "--pcost", "--pcost --drtom", "--dfs", "--bfs", "--bestp",
                   "--dfs --bestb", "--fpump", "--gomory", "--mir", "--cover", "--clique", "--cuts", "--mipgap 0.2",
                   "--flip", "--norelax", "--dual", "--nopresol --bib", "--cgr", "--exact --xcheck", "--intopt",
                   "--nomip", "--nomip --interior", "--interior", "--tmlim 0")
        for presolve in ("", "--nointopt"):
            for option in options:
                self.same(f"-m gap.mod {presolve} {option} -o o.txt -w w.txt")
            self.same(f"-m mix.mod {presolve} --binarize -w w.txt")
        self.same("-m mix.mod --binarize --nointopt -w w.txt")

    def test_proximity_search(self):
        for option in ("--proxy", "--proxy 30"):
            wanted, got = (self.call(f"{option} -m gap.mod -w w.txt", *who).stdout
                           for who in (("glpsol", self.theirs), (MATHPROG, self.ours)))
            announcement = re.compile(r"(?m)^(?:Applying PROXY|Proxy's time limit).*")
            self.assertEqual(announcement.findall(got), announcement.findall(wanted))
            self.assertIn("Applying PROXY", got)
            self.assertEqual(files_in(self.ours), files_in(self.theirs))

    def test_problems_without_a_solution(self):
        for model in ("infeasible", "unbounded", "crossed", "fraction", "empty"):
            for option in ("", "--nopresol --nointopt", "--xcheck", "--exact", "--nopresol --dual", "--interior"):
                self.same(f"-m {model}.mod {option} -o o.txt -w w.txt --ranges r.txt")

    def test_saved_solutions(self):
        for source in ("--lp plan.lp", "--lp plan.lp --interior", "-m mix.mod", "-m mix.mod --nomip"):
            self.same(f"{source} -w saved.txt")
            self.same(f"{source} -r saved.txt -o o.txt --ranges r.txt")
        for option in ("", "--noscale", "--exact", "--presol", "--std"):
            self.same(f"-m mix.mod --nomip --ini saved.txt {option} -w w.txt")
        self.same("-m mix.mod --ini saved.txt --nointopt")
        self.same("--lp plan.lp --read saved.txt")
        self.same("--lp plan.lp --ini saved.txt")
        self.same("--lp plan.lp -r missing.txt")
        self.same("-m gap.mod --mipgap 0.2 -w start.txt")
        self.same("-m gap.mod --use start.txt --nointopt --save 'better*.txt'")
        # With its presolver, glpsol loses a start that it cannot beat, and calls all zeros optimal.
        self.call("-m gap.mod --use start.txt -o theirs.txt", "glpsol")
        for flag, same in (("--unchecked", True), ("", False)):
            self.call(f"-m gap.mod --use start.txt -o o.txt {flag}")
            self.assertEqual((self.ours / "o.txt").read_text() == (self.ours / "theirs.txt").read_text(), same)
        self.assertIn("obj = 261", (self.ours / "o.txt").read_text())

    def test_data_files_and_seeds(self):
        self.same("-m bare.mod -d sets.dat --data prices.dat --display y.txt")
        self.same("--math -d sets.dat --check -d prices.dat bare.mod -y y.txt")
        for seed in (0, 7, -5, 2147483647):
            self.same(f"-m mix.mod --seed {seed}")

    def test_compressed_files_and_standard_input(self):
        self.write("mix.mod.gz", gzip.compress(MODELS["mix.mod"].encode()))
        self.same("-m mix.mod.gz --nomip -y y.gz -o o.gz -w w.gz --ranges r.gz --wlp p.lp.gz")
        self.same("-m mix.mod --nomip -r w.gz")
        self.same("--lp p.lp.gz")
        self.same("-m /dev/stdin -o o.txt", MODELS["mix.mod"])
        self.same("--lp /dev/stdin -o o.txt", (EXAMPLES / "plan.lp").read_text())

    def test_failures_leave_no_stale_answer(self):
        for source in ("-m broken.mod", "-m early.mod", "-m missing.mod", "-m bare.mod -d missing.dat", "--lp mix.mod",
                       "--mps plan.lp", "--glp plan.lp", "missing.mps"):
            self.same(f"-m mix.mod --nomip -y y.txt {ALL_FILES}")
            self.same(f"{source} -y y.txt {ALL_FILES}")
        for flag in ("-y", "-o", "-w", "--ranges", "--wlp", "--wmps", "--wfreemps", "--wglp"):
            self.same(f"-m mix.mod --nomip {flag} missing/file")

    def test_bad_options_exit_with_1(self):
        for arguments in ("", "-m", "--nonsense", "-", "a b", "a -o", "a -o -w x", "a -o x -o y", "a --tmlim 1.5",
                          "a --tmlim -1", "a --memlim 0", "a --mipgap x", "a --seed x", "a --seed 2147483648",
                          "a --name ''", "a --proxy 0", "plan.mps --log missing/file"):
            with self.subTest(arguments):
                got = self.call(arguments)
                self.assertEqual((got.returncode, self.call(arguments, "glpsol", self.theirs).returncode), (1, 1))
                self.assertTrue(got.stderr.startswith("mathprog: error: "))
                self.assertEqual(got.stdout, "")

    def test_legacy_names_are_padded_by_their_bytes(self):
        model = ("set S := {'crème', 'pâté à l''œuf'}; var x{S} >= 1; minimize z: sum{s in S} x[s];"
                 f"c{{s in S, t in {{'{'é' * 99}'}}, u in {{'{'à' * 99}'}}, v in {{'{'ü' * 99}'}}}}: x[s] <= 2; end;\n")
        self.write("old.mod", model.encode("cp1252"))
        self.call(f"-m old.mod {ALL_FILES}")
        self.call(f"-m old.mod {ALL_FILES}", "glpsol", self.theirs)
        ours, theirs = files_in(self.ours), files_in(self.theirs)
        for name in ALL_FILES.split()[1::2]:
            self.assertEqual(ours[name].decode(), theirs[name].decode("cp1252"), name)

    def test_help_and_manual_cover_glpsols_flags(self):
        flags = set(re.findall(r"(?m)(?:^   |, )(--?[a-z]+)", self.call("--help", "glpsol").stdout))
        self.assertGreater(len(flags), 80)
        for text, missing in ((self.call("--help").stdout, UNSUPPORTED), (MANUAL.read_text(), set())):
            self.assertEqual(flags - set(re.findall(r"--?[a-z]+", text)), missing)


class OnItsOwn(Case):
    def fails(self, arguments, words):
        got = self.call(arguments)
        self.assertEqual(got.returncode, 1)
        self.assertIn(words, got.stderr)

    def test_textbook_steps(self):
        examples = Path(__file__).parents[2] / "resources" / "examples"
        feed, ferry, workshop = (f"-m {shlex.quote(str(examples / name))}.mod"
                                 for name in ("feed", "ferry", "workshop"))
        printed = self.call(f"{feed} --big-m --objective-on-top --row-operations --short-names --tableau-ranges").stdout
        for words in ("M a_1", "The top row", "Row operation", "All the ranges", "[Optimal] z is 70"):
            self.assertIn(words, printed)
        self.assertIn("Non-basic", self.call(f"{feed} --revised").stdout)
        self.assertRegex(self.call(f"{ferry} --steps --gomory").stdout, r"(?s)Cut 1: .*is 380 .*Node 1")
        printed = self.call(f"{workshop} --parametric carpentry --parametric tables.cost").stdout
        self.assertIn("[Breakpoints] 0, 140, 170", printed)
        self.assertIn("[Breakpoints] 80, 100", printed)
        self.fails(f"{workshop} --parametric nails", "The model has: carpentry, finishing, timber, tables.cost")

    def test_steps(self):
        examples = Path(__file__).parents[2] / "resources" / "examples"
        beale, ferry = (f"-m {shlex.quote(str(examples / name))}" for name in ("beale.mod", "ferry.mod"))
        self.assertIn("[Cycling]", self.call(f"{beale} --steps").stdout)
        self.assertIn("[Optimal] z is -1/20", self.call(f"{beale} --bland --check").stdout)
        self.assertRegex(self.call(f"{beale} --dictionary").stdout, r"z = 0 +- 3/4 x1")
        self.assertRegex(self.call(f"{ferry} --steps --dfs").stdout, r"(?s)Node 2: .*\[Optimal\] \w+ is 380 ")
        self.assertNotIn("Node 1", self.call(f"{ferry} --steps --nomip").stdout)
        self.assertIn("dual feasible", self.call("--lp plan.lp --steps --dual").stdout)
        self.fails("-m wide.mod --steps", "up to 40 variables; this model has 20000")

    def test_steps_by(self):
        examples = Path(__file__).parents[2] / "resources" / "examples"
        relay, water = (f"-m {shlex.quote(str(examples / name))}" for name in ("relay.mod", "water.mod"))
        self.assertRegex(self.call(f"{relay} --steps-by auto").stdout, r"(?s)Reducing the rows.*total is 125\.")
        self.assertRegex(self.call(f"{relay} --steps-by vogel").stdout, r"(?s)Penalty.*total is 125\.")
        self.assertIn("[Optimal] delivered is 85.", self.call(f"{water} --check --steps-by maximum-flow").stdout)
        self.fails(f"{water} --steps-by hungarian", "Try --steps-by maximum-flow.")
        self.fails("-m wide.mod --steps-by auto", "None of its methods applies")
        self.fails(f"{water} --steps-by fast", "it takes auto, north-west")

    def test_version(self):
        self.assertRegex(self.call("--version").stdout, r"^\D+5\.0\nMathProg Studio \d+\.\d+\.\d+\n")

    def test_mistakes_get_a_hint(self):
        self.fails("--ouput x", "did you mean '--output'?")
        self.fails("-check", "did you mean '--check'?")
        self.fails("--tmlim=5", "--tmlim 5")
        self.fails("-m bare.mod sets.dat", "a data file needs -d")
        self.fails("mix.mod", "give -m for a MathProg model")
        self.fails("-m broken.mod", "broken.mod:2:13: error: ")
        self.fails("-m mix.mod --threads 0", "--threads needs a whole number from 1")
        for flag in UNSUPPORTED:
            self.fails(f"{flag} x", f"{flag} is not supported")

    def test_says_why_there_is_no_solution(self):
        for arguments, words in (("infeasible.mod", "is infeasible"), ("unbounded.mod", "is unbounded"),
                                 ("crossed.mod", "crossed.mod:1:1: warning: the variable x cannot be at least 5"),
                                 ("split.mod --tmlim 0", "time limit of 0 s")):
            self.assertIn(words, self.call(f"-m {arguments}").stderr)

    def test_survives_where_glpsol_aborts(self):
        self.assertIn("OPTIMAL LP SOLUTION FOUND", self.call("--lp plan.lp --btf").stdout)
        self.assertIn("OPTIMAL SOLUTION FOUND", self.call("--lp plan.lp --interior --qmd").stdout)
        self.fails("-m wide.mod --memlim 1", "more memory than its limit allows")

    def test_confine_keeps_the_model_in_its_folder_but_not_the_flags(self):
        (self.ours / "ann").mkdir()
        (self.ours / "ann" / "a.mod").write_text("printf 'in' > 'ann/own.txt'; printf 'out' > 'far.txt'; end;\n")
        self.fails("--confine -m ann/a.mod", "far.txt', which is outside its folder")
        self.assertEqual((self.ours / "ann" / "own.txt").read_text(), "in")
        self.assertFalse((self.ours / "far.txt").exists())
        self.assertEqual(self.call("-m ann/a.mod").returncode, 0)
        self.assertEqual((self.ours / "far.txt").read_text(), "out")
        (self.ours / "ann" / "b.mod").write_text(MODELS["wide.mod"])
        self.assertEqual(self.call("--confine -m ann/b.mod --check --wlp b.lp").returncode, 0)
        self.assertTrue((self.ours / "b.lp").exists())

    def test_an_input_is_never_overwritten(self):
        before = files_in(self.ours)
        for output in ("-o ./bare.mod", "--wlp sets.dat", "--log bare.mod", "--save bare.mod"):
            self.fails(f"-m bare.mod -d sets.dat -y prices.dat {output}", "is an input of this run")
        self.assertEqual(files_in(self.ours), before)

    def test_a_basis_can_be_read_and_rewritten(self):
        self.call("--lp plan.lp -w basis.txt")
        self.assertIn("*     0: obj =   2.962166065e+02", self.call("--lp plan.lp --ini basis.txt -w basis.txt").stdout)

    def test_a_random_seed_can_be_repeated(self):
        first = self.call("-m mix.mod --seed ? -y first.txt").stdout
        self.call("-m mix.mod -y second.txt --seed " + re.search(r"Seed value (\d+) will be used", first)[1])
        self.assertEqual((self.ours / "first.txt").read_text(), (self.ours / "second.txt").read_text())

    def test_log_file_copies_the_terminal(self):
        for model in ("mix.mod", "crossed.mod"):
            got = self.call(f"-m {model} --log log.txt")
            self.assertEqual((self.ours / "log.txt").read_text(), got.stdout + got.stderr)

    def test_standard_output_is_a_file_name_and_is_not_truncated(self):
        self.call("-m mix.mod -o o.txt --wlp p.lp -y y.txt")
        with open(self.ours / "all.txt", "w") as redirected:
            self.call("-m mix.mod -o /dev/stdout --wlp /dev/stdout -y /dev/stdout", stdout=redirected)
        everything = (self.ours / "all.txt").read_text()
        for part in ("Reading model section", "after\n", *((self.ours / n).read_text() for n in ("o.txt", "p.lp"))):
            self.assertIn(part, everything)

    def test_a_full_disk_is_an_error(self):
        for flag in ("-o", "--wlp", "-y", "--log"):
            self.fails(f"-m mix.mod {flag} /dev/full", "No space left on device")
        with open("/dev/full", "w") as full:
            self.assertEqual(self.call("-m mix.mod", stdout=full).returncode, 1)

    def test_profile(self):
        table = self.call("-m mix.mod --profile --threads 1").stdout
        self.assertRegex(table, r"\nStatement +Line +Seconds +Rows +Non-zeros\n")
        self.assertRegex(table, r"\nroom +3 +\d+\.\d{3} +1 +4\n")

    def interrupt(self, arguments, cue, request=signal.SIGINT, begun=lambda process: True):
        """Sends a signal once a line of the log has matched and `begun` holds, and returns what follows."""
        with subprocess.Popen([MATHPROG, *arguments.split()], cwd=self.ours, text=True, stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT,
                              preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)) as process:
            try:
                self.assertTrue(any(re.search(cue, line) for line in process.stdout))
                wait_until(process, begun)
                process.send_signal(request)
                self.assertEqual(process.wait(timeout=60), -request)
                return process.stdout.read()
            finally:
                process.kill()

    def test_ctrl_c_keeps_the_best_solution(self):
        for request in (signal.SIGINT, signal.SIGTERM):
            rest = self.interrupt("-m split.mod -o o.txt -w w.txt", r"^\+.*(>>>>>|mip = +\d)", request)
            self.assertIn("best solution found so far", rest)
            self.assertNotIn("reported", rest)
            self.assertIn("Status:     INTEGER NON-OPTIMAL", (self.ours / "o.txt").read_text())
            self.assertIn("reported", self.call("-m split.mod -r w.txt").stdout)

    def test_ctrl_c_stops_generation_and_keeps_its_output(self):
        rest = self.interrupt("-m endless.mod -y y.txt", "^Checking", begun=has_computed)
        self.assertIn("the run was stopped", rest)
        self.assertEqual((self.ours / "y.txt").read_text(), "begun\n")

    def test_ctrl_c_ends_a_wait_for_input(self):
        self.assertEqual(self.interrupt("-m /dev/stdin", "/dev/stdin", begun=has_opened_its_input), "")


if __name__ == "__main__":
    unittest.main()
