"""installation.py CMAKE BUILD: the installed program starts, and the translation template has every kind of string."""
import configparser
import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path
from xml.etree import ElementTree

CMAKE, BUILD = sys.argv[1:3]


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

    def test_the_template_has_strings_of_the_engine_the_window_and_the_program(self):
        subprocess.run([CMAKE, "--build", BUILD, "--target", "translations-template"], check=True, capture_output=True)
        template = ElementTree.parse(Path(BUILD, "translations/template.ts"))
        found = {(context.findtext("name"), source.text)
                 for context in template.iter("context") for source in context.iter("source")}
        self.assertIn(("Message", "cannot write '%1': %2"), found)
        self.assertIn(("mathprog::ui::RunBar", "Generate only"), found)
        self.assertIn(("main", "Run the model at once."), found)
        self.assertIn(("Summary", "Generated"), found)
        self.assertEqual({name for name, _ in found if name.endswith("Message")}, {"Message"})


if __name__ == "__main__":
    unittest.main(argv=sys.argv[:1])
