"""generate.py PROGRAM VERSION FOLDER: writes NAME.1, NAME.bash, NAME.zsh and NAME.fish from the program's --help."""
import os
import re
import subprocess
import sys
import tempfile
from pathlib import Path

import completion
from options import Section, read_help


def english_help(program: Path) -> str:
    with tempfile.TemporaryDirectory() as no_settings:
        plain = os.environ | {"LC_ALL": "C.UTF-8", "LANGUAGE": "", "XDG_CONFIG_HOME": no_settings}
        return subprocess.run([program, "--help"], env=plain, check=True, stdout=subprocess.PIPE,
                              encoding="utf-8").stdout


def roff(text: str) -> str:
    return text.replace("\\", r"\e").replace("-", r"\-").replace("'", r"\(aq")


def man_options(sections: list[Section]) -> str:
    lines = []
    for section in sections:
        if len(sections) > 1:
            lines.append(f".SS {roff(section.title)}")
        for option in section.options:
            words = (rf"\f{'B' if word.startswith('-') else 'I'}{roff(word)}\fR" for word in option.shown.split())
            lines += [".TP", re.sub(r",\\fR", r"\\fR,", " ".join(words)), r"\&" + roff(option.meaning)]
    return "\n".join(lines)


def main(program: Path, version: str, folder: Path) -> None:
    name = program.name
    sections = read_help(english_help(program))
    page = (Path(__file__).parent / f"{name}.1.in").read_text(encoding="utf-8")
    texts = {"1": page.replace("@VERSION@", version).replace("@OPTIONS@", man_options(sections)),
             "bash": completion.for_bash(name, sections),
             "zsh": completion.for_zsh(name, sections),
             "fish": completion.for_fish(name, sections)}
    for ending, text in texts.items():
        # An earlier installation may have left it as root's.
        (folder / f"{name}.{ending}").unlink(missing_ok=True)
        (folder / f"{name}.{ending}").write_text(text, encoding="utf-8")


if __name__ == "__main__":
    main(Path(sys.argv[1]), sys.argv[2], Path(sys.argv[3]))
