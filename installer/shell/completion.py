"""Writes a program's completion for bash, zsh and fish. A word that is no option or value is a file."""
import re
import shlex

from options import Flag, Section


def all_flags(sections: list[Section]) -> list[tuple[Flag, str]]:
    """Each flag once, with its first meaning."""
    found: dict[str, tuple[Flag, str]] = {}
    for section in sections:
        for option in section.options:
            for flag in option.flags:
                found.setdefault(flag.name, (flag, option.meaning))
    return list(found.values())


def for_bash(program: str, sections: list[Section]) -> str:
    flags = [flag for flag, _ in all_flags(sections)]
    function = "_" + program.replace("-", "_")
    values = "".join(f"    {flag.name}) words={shlex.quote(' '.join(flag.choices))} ;;\n"
                     for flag in flags if flag.needs_value and not flag.takes_path)
    return f"""# bash completion for {program}, made from its --help.
{function}() {{
    local words
    case $3 in
{values}    *)
        [[ $2 == -* ]] || return 0
        words={shlex.quote(" ".join(flag.name for flag in flags))}
        ;;
    esac
    compopt +o default 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$2")
}}
complete -o default -F {function} {program}
"""


def for_zsh(program: str, sections: list[Section]) -> str:
    def escaped(text: str) -> str:
        return re.sub(r"[][:\\]", r"\\\g<0>", text)

    def rule(flag: Flag, meaning: str) -> str:
        action = "_files" if flag.takes_path else f"({' '.join(flag.choices)})" if flag.choices else " "
        value = f":{escaped(flag.value)}:{action}" if flag.needs_value else ""
        return shlex.quote(f"*{flag.name}[{escaped(meaning)}]{value}")

    rules = [rule(flag, meaning) for flag, meaning in all_flags(sections)] + ["'*:file:_files'"]
    return f"#compdef {program}\n# Made from its --help.\n_arguments \\\n    " + " \\\n    ".join(rules) + "\n"


def for_fish(program: str, sections: list[Section]) -> str:
    def quoted(text: str) -> str:
        return "'" + re.sub(r"['\\]", r"\\\g<0>", text) + "'"

    lines = [f"# fish completion for {program}, made from its --help."]
    for flag, meaning in all_flags(sections):
        words = ["complete -c", program, "-l" if flag.name.startswith("--") else "-s", flag.name.lstrip("-")]
        if flag.needs_value:
            words.append("-r" if flag.takes_path else "-x")
        if flag.choices:
            words += ["-a", quoted(" ".join(flag.choices))]
        lines.append(" ".join(words + ["-d", quoted(meaning)]))
    return "\n".join(lines) + "\n"
