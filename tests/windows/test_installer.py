"""Installs silently under Wine, runs an example, and removes the installation again."""
import os
import shutil
import subprocess
import tempfile
import time
import unittest
import zipfile
from pathlib import Path

from wine import BUILD, PREFIX, SOLVERS, wine

FOLDER = r"C:\Labor Ü\Studio"
INSTALLED = PREFIX / "drive_c/Labor Ü/Studio"
# Longer than NSIS's own strings.
OLD_PATH = ";".join(rf"%SystemDrive%\tools\number{number}" for number in range(100))


def value(key, name, hive="HKCU"):
    status, out, _ = wine("reg", "query", hive + "\\" + key, *(["/v", name] if name else ["/ve"]))
    return None if status else out.decode("cp437").strip().split("    ")[-1]


class Packages(unittest.TestCase):
    def assert_works(self, tree):
        alone = {name: text for name, text in os.environ.items() if name not in ("WINEPATH", "QT_PLUGIN_PATH")}
        examples = tree / "share/mathprog-studio/examples"
        for solver in SOLVERS:
            status, out, errors = wine(tree / "bin/mathprog.exe", "-m", "flour.mod", "-d", "base.dat", "--solver",
                                       solver, "-o", "/dev/stdout", cwd=examples, env=alone)
            self.assertEqual(status, 0, errors)
            self.assertIn(b"Status:     OPTIMAL", out)
        with tempfile.TemporaryDirectory() as scratch:
            Path(scratch, "a.mod").write_text("var x <= 7; maximize z: x; solve; printf '%g', z > 'z.txt'; end;")
            written = Path(scratch, "z.txt")
            with subprocess.Popen(["wine", tree / "bin/mathprog-studio.exe", "--run", "a.mod"], cwd=scratch,
                                  env=alone) as studio:
                deadline = time.monotonic() + 120
                while studio.poll() is None and time.monotonic() < deadline:
                    if written.exists() and written.read_text():
                        break
                    time.sleep(0.2)
                studio.kill()
            self.assertEqual(written.read_text(), "7")
        self.assertTrue((tree / "share/mathprog-studio/fonts/Inter-Regular.otf").exists())

    def test_the_zip_runs_where_it_is_unpacked(self):
        with tempfile.TemporaryDirectory() as scratch, zipfile.ZipFile(next(BUILD.glob("*.zip"))) as archive:
            archive.extractall(scratch)
            self.assert_works(next(Path(scratch).iterdir()))

    def test_removal_leaves_only_what_is_the_users(self):
        shutil.rmtree(INSTALLED, ignore_errors=True)
        wine("reg", "add", r"HKCU\Environment", "/v", "Path", "/t", "REG_EXPAND_SZ", "/d", OLD_PATH, "/f")
        # NSIS takes the rest of the line for the folder, without quotation marks.
        for switches in (["/PATH", *f"/D={FOLDER}".split()], []):
            self.assertEqual(wine(next(BUILD.glob("*-setup.exe")), "/S", *switches)[0], 0)
            self.assertEqual(value("Environment", "Path"), rf"{OLD_PATH};{FOLDER}\bin")
        self.assert_works(INSTALLED)
        self.assertEqual(value(r"Software\Classes\.mod", ""), "MathProgStudio.Model")
        self.assertEqual(value(r"Software\Classes\.mpassign", ""), "MathProgStudio.Assignment")
        self.assertEqual(len(list(PREFIX.glob("drive_c/users/*/AppData/**/MathProg Studio.lnk"))), 1)

        (INSTALLED / "bin/mine.mod").write_text("end;")
        self.assertEqual(wine(INSTALLED / "uninstall.exe", "/S", *f"_?={FOLDER}".split())[0], 0)
        left = {file.name for file in INSTALLED.rglob("*")}
        self.assertEqual(left - {"uninstall.exe"}, {"bin", "mine.mod"})
        self.assertEqual(value("Environment", "Path"), OLD_PATH)
        self.assertIsNone(value(r"Software\Classes\.mod", ""))
        self.assertEqual(list(PREFIX.glob("drive_c/users/*/AppData/**/MathProg Studio.lnk")), [])

    def test_a_lab_installs_for_everyone(self):
        folder = r"C:\Program Files\MathProg Studio"
        installed = PREFIX / "drive_c/Program Files/MathProg Studio"
        machine = r"System\CurrentControlSet\Control\Session Manager\Environment"
        before = value(machine, "Path", "HKLM")
        self.assertEqual(wine(next(BUILD.glob("*-setup.exe")), "/S", "/ALLUSERS", "/PATH", "/NOTYPES")[0], 0)
        self.assertEqual(value(machine, "Path", "HKLM"), rf"{before};{folder}\bin")
        self.assertIsNone(value(r"Software\Classes\.mod", "", "HKLM"))
        self.assertEqual(len(list(PREFIX.glob("drive_c/ProgramData/**/MathProg Studio.lnk"))), 1)
        self.assert_works(installed)

        self.assertEqual(wine(installed / "uninstall.exe", "/S", *f"_?={folder}".split())[0], 0)
        self.assertEqual([file.name for file in installed.rglob("*")], ["uninstall.exe"])
        self.assertEqual(value(machine, "Path", "HKLM"), before)
        self.assertEqual(list(PREFIX.glob("drive_c/ProgramData/**/MathProg Studio.lnk")), [])


if __name__ == "__main__":
    unittest.main()
