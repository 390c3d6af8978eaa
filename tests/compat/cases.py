"""cases.py PROGRAM beyond|errors: check the models of that folder against the comments at their top."""
import re
import subprocess
import sys
import tempfile
from pathlib import Path

MODELS = Path(__file__).resolve().parents[1] / "models"


def fault(program: str, model: Path) -> str:
    """Return what is wrong with a run of the model, or ""."""
    text = model.read_text(encoding="utf-8")
    with tempfile.TemporaryDirectory() as scratch:
        command = [program, "-m", str(model), "-y", "shown.txt"]
        done = subprocess.run(command, cwd=scratch, capture_output=True, encoding="utf-8")
        shown = Path(scratch, "shown.txt")
        printed = shown.read_text(encoding="utf-8") if shown.exists() else ""
    if wanted := re.match(r"# prints: (.*)", text):
        if done.returncode != 0 or printed != wanted[1] + "\n":
            return f"printed {printed!r} with status {done.returncode}: {done.stderr}"
        return "" if "glpsol" in done.stderr else "there is no note that glpsol differs"
    line = re.match(r"# error at line (\d+)", text)[1]
    first = re.search(r"^(.*):(\d+):\d+: error: ", done.stderr, re.MULTILINE)
    if done.returncode != 1 or not first or (first[1], first[2]) != (str(model), line):
        return f"wanted status 1 and line {line}, got {done.returncode}: {done.stderr}"
    messages = "\n".join(re.findall(r": (?:error|note): (.*)", done.stderr))
    says = re.search(r"^# says: (.*)", text, re.MULTILINE)
    return "" if not says or says[1] in messages else f"does not say {says[1]!r}: {done.stderr}"


def main() -> int:
    program, folder = sys.argv[1:]
    faults = {model.name: fault(program, model) for model in sorted((MODELS / folder).glob("*.mod"))}
    failed = [f"{name}: {found}" for name, found in faults.items() if found]
    print(*failed, f"{len(faults) - len(failed)} passed, {len(failed)} failed", sep="\n")
    return 1 if failed or not faults else 0


if __name__ == "__main__":
    sys.exit(main())
