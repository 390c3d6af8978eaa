"""tidy.py BUILD FILE...: run clang-tidy on all cores, skipping files that passed before with the same content.

Nearly all of clang-tidy's time goes into the standard and Qt headers, so files with the same flags are checked
together, as one unit that includes them. Files whose private names clash wait for a later round.
"""
import hashlib
import json
import math
import os
import re
import shlex
import subprocess
import sys
import tempfile
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"), "mathprog-studio", "tidy")
UNIT_SIZE = 50
# These are compiled only for other systems.
FOREIGN = re.compile(r"/(windows|other_unix)/|_windows\.cpp$")


def flags_of(entry: dict[str, str]) -> tuple[str, ...]:
    """Return the compiler and its flags, without the input, the output and GCC's precompiled header."""
    words = shlex.split(entry["command"])
    for flag in ("-o", "-c", "-include"):
        if flag in words:
            del words[words.index(flag):words.index(flag) + 2]
    return tuple(word for word in words if word != "-Winvalid-pch")


def mark_of(file: Path, flags: tuple[str, ...], version: bytes) -> Path:
    """Name a pass after the configuration, the flags, the file and every project header that it includes."""
    digest = hashlib.sha256(version + (ROOT / ".clang-tidy").read_bytes())
    digest.update(" ".join(flags).replace(str(ROOT), "").encode())
    seen, waiting = {file}, [file]
    while waiting:
        path = waiting.pop()
        text = path.read_bytes()
        digest.update(text)
        for name in re.findall(rb'^#include "(.+)"', text, re.MULTILINE):
            for header in (path.parent / name.decode(), ROOT / name.decode()):
                if header.exists() and header.resolve() not in seen:
                    seen.add(header.resolve())
                    waiting.append(header.resolve())
    return CACHE / digest.hexdigest()


def tidy(files: list[Path], flags: tuple[str, ...], *options: str) -> subprocess.CompletedProcess[str]:
    with tempfile.NamedTemporaryFile("w", suffix=".cpp") as unit:
        unit.writelines(f'#include "{file}" // NOLINT(bugprone-suspicious-include)\n' for file in files)
        unit.flush()
        command = [TIDY, "--quiet", f"--config-file={ROOT / '.clang-tidy'}", *options, unit.name, "--",
                   *flags[1:], "-Wno-unknown-warning-option", "-ferror-limit=0",
                   "-Wno-deprecated-declarations"]  # clang raises it inside libstdc++ 12's std::stable_sort
        return subprocess.run(command, capture_output=True, text=True)


def clashing(files: list[Path], output: str) -> list[Path]:
    """Return the files to take out of a unit that does not compile."""
    places = re.findall(r"^(.+?):\d+:\d+: error: .*\[clang-diagnostic-error", output, re.MULTILINE)
    if not places or len(files) == 1:
        return []
    return [file for file in files[1:] if str(file) in places] or files[len(files) // 2:]


def check(files: list[Path], flags: tuple[str, ...]) -> tuple[list[Path], list[Path]]:
    """Print the findings. Return the files that are clean, and those that have to wait for another unit."""
    waiting = []
    if len(files) > 1:
        waiting = clashing(files, tidy(files, flags, "--checks=-*,readability-duplicate-include").stdout)
    while True:
        files = [file for file in files if file not in waiting]
        done = tidy(files, flags)
        if not (more := clashing(files, done.stdout)):
            break
        waiting += more
    if done.returncode == 0:
        return files, waiting
    print(done.stdout or done.stderr, flush=True)
    places = set(re.findall(r"^(.+?):\d+:\d+: error: ", done.stdout, re.MULTILINE))
    known = places and places <= set(map(str, files))
    return [file for file in files if known and str(file) not in places], waiting


def cut(files: list[Path]) -> list[list[Path]]:
    count = math.ceil(len(files) / UNIT_SIZE)
    return [files[len(files) * k // count:len(files) * (k + 1) // count] for k in range(count)]


def main() -> int:
    build, *names = sys.argv[1:]
    entries = {Path(e["file"]).resolve(): e for e in json.loads(Path(build, "compile_commands.json").read_text())}
    version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout
    CACHE.mkdir(parents=True, exist_ok=True)

    marks, groups = {}, defaultdict(list)
    for file in sorted(Path(name).resolve() for name in names):
        if file not in entries and FOREIGN.search(file.as_posix()):
            continue
        if file not in entries:
            sys.exit(f"{file} is in no build target")
        flags = flags_of(entries[file])
        marks[file] = mark_of(file, flags, version)
        if not marks[file].exists():
            groups[flags].append(file)
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        while units := [(unit, flags) for flags, files in groups.items() for unit in cut(files)]:
            groups.clear()
            units.sort(key=lambda unit: -len(unit[0]))
            for (_, flags), (clean, waiting) in zip(units, pool.map(lambda unit: check(*unit), units)):
                groups[flags] += waiting
                for file in clean:
                    marks[file].touch()
    passed = sum(mark.exists() for mark in marks.values())
    print(f"clang-tidy: {passed} of {len(marks)} files are clean")
    return 0 if passed == len(marks) else 1


if __name__ == "__main__":
    sys.exit(main())
