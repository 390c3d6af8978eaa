"""Writes a key with two data sets, and a class whose models are right or wrong in known ways."""
import random
from pathlib import Path

KEY = """set P; set M;
param gain{P}; param hours{P}; param use{M, P}; param stock{M}; param staff; param most;
var make{P} >= 0;
maximize profit: sum{p in P} gain[p] * make[p];
s.t. material{m in M}: sum{p in P} use[m, p] * make[p] <= stock[m];
s.t. labour: sum{p in P} hours[p] * make[p] <= staff;
s.t. market{p in P}: make[p] <= most;
"""
GAIN = [31, 47, 22, 58, 39, 26, 44, 35]
HOURS = [2, 4, 1, 5, 3, 2, 4, 3]
USE = [[3, 2, 4, 1, 2, 5, 1, 3], [1, 4, 2, 6, 3, 1, 2, 2], [2, 1, 3, 2, 5, 2, 4, 1], [4, 3, 1, 2, 1, 3, 5, 6]]
STOCK = [110, 120, 130, 140]
STAFF, MOST = 96, 12


def data(staff: int = STAFF, most: int = MOST, products: int = len(GAIN)) -> str:
    names = [f"p{at}" for at in range(products)]

    def listed(values: list[int]) -> str:
        return " ".join(f"{name} {value}" for name, value in zip(names, values))

    rows = "\n".join(f"m{at} {' '.join(map(str, row[:products]))}" for at, row in enumerate(USE))
    return (f"data;\nset P := {' '.join(names)}; set M := m0 m1 m2 m3;\nparam staff := {staff}; param most := {most};\n"
            f"param gain := {listed(GAIN)};\nparam hours := {listed(HOURS)};\n"
            f"param stock := {' '.join(f'm{at} {value}' for at, value in enumerate(STOCK))};\n"
            f"param use: {' '.join(names)} :=\n{rows};\n")


def flat(chance: random.Random, staff: int = STAFF) -> str:
    """The same problem in other names, order, scale and sense, with a redundant row."""
    order = chance.sample(range(len(GAIN)), len(GAIN))

    def total(factors: list[int], times: int) -> str:
        return " + ".join(f"{factors[at] * times} * x{place}" for place, at in enumerate(order))

    rows = [*zip(USE, STOCK), (HOURS, staff), ([1] * len(GAIN), 900)]
    chance.shuffle(rows)
    lines = [f"var x{place} >= 0, <= {MOST};" for place in range(len(GAIN))]
    lines.append(f"minimize loss: -({total(GAIN, 1)});")
    for number, (factors, limit) in enumerate(rows):
        times = chance.choice((1, 2, 10))
        lines.append(f"s.t. c{number}: {total(factors, times)} <= {limit * times};")
    return "\n".join(lines) + "\n"


def write_class(folder: Path, size: int) -> dict[str, str]:
    """Returns the verdict that each student should get."""
    chance = random.Random(1)
    (folder / "key.mod").write_text(KEY)
    (folder / "key.dat").write_text(data())
    (folder / "key-peak.dat").write_text(data(80, 9, 6))
    (folder / "class").mkdir()
    verdicts = {}
    for number in range(size):
        renamed = (KEY + data()).replace("make", "x").replace("gain", "c").replace("staff", "limit")
        verdict, model, own_data = (
            ("equivalent", KEY, data()),
            ("equivalent", flat(chance), None),
            ("equivalent", renamed, None),
            ("different", flat(chance, 69), None),
            ("different", KEY.replace("s.t. labour", "# "), None),
            ("different", KEY.replace("<= staff", "<= 96"), None),
            ("same-optimum", KEY.replace("<= staff", "= staff"), data()),
            ("different", KEY.replace("maximize", "minimize"), data()),
            ("error", KEY.replace("* make[p];", "* make[p]", 1), data()),
            ("equivalent", KEY.replace("maximize profit:", "var z; maximize profit: z; s.t. total: z ="), None),
        )[number % 10]
        name = f"student{number:03}"
        (folder / "class" / f"{name}.mod").write_text(model)
        if own_data:
            (folder / "class" / f"{name}.dat").write_text(own_data)
        verdicts[name] = verdict
    return verdicts
