"""tidy.py BUILD FILE...: run clang-tidy on all cores, skipping files that passed before with the same content."""
import hashlib
import json
import os
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

TIDY = "clang-tidy-19"
ROOT = Path(__file__).resolve().parents[2]
CACHE = Path(os.environ.get("XDG_CACHE_HOME", Path.home() / ".cache"), "mathprog-studio", "tidy")


def command_words(entry: dict[str, str]) -> list[str]:
    """The compile command without its output, and without the precompiled header, which only its compiler can read."""
    words = [word for word in shlex.split(entry["command"]) if word != "-Winvalid-pch"]
    for flag in ("-o", "-include"):
        if flag in words:
            del words[words.index(flag):words.index(flag) + 2]
    return words


def fingerprint(entry: dict[str, str], version: bytes) -> str:
    """Hash the configuration, the flags, the file and every project header that it includes."""
    words = command_words(entry)
    rule = subprocess.run([*words, "-MM"], cwd=entry["directory"], capture_output=True, text=True, check=True).stdout
    digest = hashlib.sha256(version + (ROOT / ".clang-tidy").read_bytes())
    digest.update(" ".join(words).replace(str(ROOT), "").encode())
    for name in shlex.split(rule.replace("\\\n", " "))[1:]:
        digest.update(Path(entry["directory"], name).read_bytes())
    return digest.hexdigest()


def main() -> int:
    build, *files = sys.argv[1:]
    entries = {Path(e["file"]).resolve(): e for e in json.loads(Path(build, "compile_commands.json").read_text())}
    version = subprocess.run([TIDY, "--version"], capture_output=True, check=True).stdout
    CACHE.mkdir(parents=True, exist_ok=True)

    def passes(name: str) -> bool:
        entry = entries.get(Path(name).resolve())
        if not entry:
            print(f"{name} is in no build target")
            return False
        mark = CACHE / fingerprint(entry, version)
        if mark.exists():
            return True
        flags = [word for word in command_words(entry)[1:] if word not in ("-c", entry["file"])]
        command = [TIDY, "--quiet", entry["file"], "--", *flags, "-Wno-unknown-warning-option"]
        done = subprocess.run(command, cwd=entry["directory"], capture_output=True, text=True)
        if done.returncode:
            print(done.stdout or done.stderr, flush=True)
            return False
        mark.touch()
        return True

    with ThreadPoolExecutor(os.cpu_count()) as pool:
        failed = list(pool.map(passes, files)).count(False)
    print(f"clang-tidy: {len(files) - failed} of {len(files)} files are clean")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
