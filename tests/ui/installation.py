"""installation.py CMAKE BUILD: the installed program starts, and its translations have every string."""
import configparser
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

CMAKE, BUILD = sys.argv[1:3]
ROOT = Path(__file__).resolve().parents[2]
TEMPLATE = Path(BUILD, "translations/template.ts")


class Installation(unittest.TestCase):
    def test_the_desktop_entry_names_an_installed_program_and_icon(self):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([CMAKE, "--install", BUILD, "--prefix", folder], check=True, capture_output=True)
            desktop = configparser.ConfigParser(interpolation=None)
            desktop.read(Path(folder, "share/applications/mathprog-studio.desktop"))
            entry = desktop["Desktop Entry"]
            self.assertTrue(Path(folder, "share/icons/hicolor/scalable/apps", entry["Icon"] + ".svg").is_file())
            program = Path(folder, "bin", entry["Exec"].split()[0])
            no_screen = {"LC_ALL": "C.UTF-8", "PATH": os.environ["PATH"]}
            usage = subprocess.run([program, "--help"], env=no_screen, check=True, capture_output=True, text=True)
            self.assertIn("--run", usage.stdout)

    def test_the_installed_command_runs_an_installed_example(self):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([CMAKE, "--install", BUILD, "--prefix", folder], check=True, capture_output=True)
            done = subprocess.run([Path(folder, "bin/mathprog"), "-m", "workshop.mod"], check=True, capture_output=True,
                                  cwd=Path(folder, "share/mathprog-studio/examples"), text=True)
            self.assertIn("The profit is 3000 euros.", done.stdout)
            self.assertTrue(Path(folder, "share/man/man1/mathprog.1").is_file())

    def test_the_installed_program_follows_the_system_language(self):
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([CMAKE, "--install", BUILD, "--prefix", folder], check=True, capture_output=True)
            for language, word in (("de_AT", "Modell"), ("es_MX", "modelo"), ("pt_BR", "modelo"), ("fi", "the model")):
                usage = subprocess.run([Path(folder, "bin/mathprog-studio"), "--help"], check=True, capture_output=True,
                                       env={"LC_ALL": "C.UTF-8", "LANGUAGE": language, "HOME": folder}, text=True)
                self.assertRegex(usage.stdout, rf"--run .*{word}")


class Translations(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        subprocess.run([CMAKE, "--build", BUILD, "--target", "translations-template"], check=True, capture_output=True)

    def check(self, *files):
        return subprocess.run([sys.executable, ROOT / "tests/lint/translations.py", TEMPLATE, *files],
                              capture_output=True, text=True)

    def test_each_language_is_complete_and_marked_as_machine_made(self):
        files = [ROOT / f"translations/mathprog_{language}.ts" for language in ("de", "es", "pt_BR")]
        done = self.check(*sorted({*files, *ROOT.glob("translations/*.ts")}))
        self.assertEqual(done.returncode, 0, done.stdout + done.stderr)
        for file in files:
            self.assertIn("Machine-made", ElementTree.parse(file).findtext("extra-origin"))

    def test_a_missing_string_and_a_lost_placeholder_are_found(self):
        tree = ElementTree.parse(ROOT / "translations/mathprog_de.ts")
        for context in tree.iter("context"):
            for message in context.findall("message"):
                if message.findtext("source") == "Generate only":
                    context.remove(message)
                elif message.findtext("source") == "cannot write '%1': %2":
                    message.find("translation").text = "%1"
        with tempfile.NamedTemporaryFile() as damaged:
            tree.write(damaged.name)
            done = self.check(damaged.name)
        self.assertEqual(done.returncode, 1)
        self.assertIn("'Generate only' is missing", done.stdout)
        self.assertIn("%2\" has other placeholders", done.stdout)

    def test_the_template_has_strings_of_the_engine_the_window_and_the_program(self):
        template = ElementTree.parse(TEMPLATE)
        found = {(context.findtext("name"), source.text)
                 for context in template.iter("context") for source in context.iter("source")}
        self.assertIn(("Message", "cannot write '%1': %2"), found)
        self.assertIn(("mathprog::ui::RunBar", "Generate only"), found)
        self.assertIn(("main", "Run the model at once."), found)
        self.assertIn(("Summary", "Generated"), found)
        self.assertEqual({name for name, _ in found if name.endswith("Message")}, {"Message"})


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
