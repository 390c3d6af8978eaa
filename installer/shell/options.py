"""Reads a program's options from its --help."""
import re
from dataclasses import dataclass, field

VALUE = r"[A-Z\[<][^a-z\s]*?|\w+(?:\|\w+)+"
FLAG = rf"(--?[a-z][a-z-]*)(?: ({VALUE}))?(?=, | |$)"
LINE = re.compile(rf"  (?P<flags>{FLAG}(?:, {FLAG})*)(?: +(?P<meaning>.*))?")


@dataclass
class Flag:
    name: str
    value: str
    """As the help shows it: "", "FILE", "[SECONDS]" or "one|other"."""

    @property
    def needs_value(self) -> bool:
        return self.value != "" and not self.value.startswith("[")

    @property
    def takes_path(self) -> bool:
        return self.value in ("FILE", "PATH", "FOLDER", "PROGRAM")

    @property
    def choices(self) -> list[str]:
        return self.value.split("|") if "|" in self.value else []


@dataclass
class Option:
    """One entry of the help. Its flags are synonyms or alternatives."""
    shown: str
    flags: list[Flag]
    meaning: str


@dataclass
class Section:
    title: str
    options: list[Option] = field(default_factory=list)


def flags_in(shown: str) -> list[Flag]:
    """In "-d, --data FILE" the value is that of both."""
    found = re.findall(FLAG, shown)
    return [Flag(name, value or found[-1][1]) for name, value in found]


def read_help(text: str) -> list[Section]:
    """The sections that have options. Raises ValueError for an option that cannot be read."""
    sections = [Section("")]
    for line in text.splitlines():
        options = sections[-1].options
        if entry := LINE.fullmatch(line):
            options.append(Option(entry["flags"], flags_in(entry["flags"]), entry["meaning"] or ""))
        elif line.startswith("  -"):
            raise ValueError(f"cannot read this line of the help: {line}")
        elif line.startswith("   ") and options:
            options[-1].meaning = f"{options[-1].meaning} {line.strip()}".strip()
        elif line.endswith(":"):
            sections.append(Section(line[:-1]))
    return [section for section in sections if section.options]
