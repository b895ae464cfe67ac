"""miswrite.py SEED ROUNDS SPEC...: makes slips in written worksheets. Whatever wick still proves
has to be right when it is read literally."""
import json
import random
import re
import subprocess
import sys

from literal import Worksheet, Wrong

NAME = r"(?<![\w^\\])(?<!\^-)[^\W\d]\w*(?![\w(\\])"
KINS = [["+", "-"], ["*", "/"], ["^T", "^H", "^-1", "^-T", "^-H"], ["1/2", "2", "0.5", "1"],
        ["tril", "triu", "trilu", "triuu", "inv", "conj", "sqrt", "hat"], ["+=", "-=", ":="]]


def pick(pattern, line):
    found = [it for it in re.finditer(pattern, line) if it[0] not in ("and", "where")]
    return random.choice(found) if found else None


def slip(line, names):
    kin = random.choice(KINS)
    known = "|".join(re.escape(it) for it in sorted(kin, key=len, reverse=True))
    pattern, change = random.choice([
        (NAME, lambda it: random.choice(names)),
        (NAME, lambda it: it + random.choice(KINS[2])),
        (NAME, lambda it: f"{random.choice(KINS[4])}({it})"),
        (r"(?<=_)\d\d?", lambda it: "".join(random.choice("012") for _ in it)),
        (r"\^-?[TH1]", lambda it: ""),
        (r"\S+ \* \S+", lambda it: " * ".join(reversed(it.split(" * ")))),
        (r"(?<= )\([^()]*\)", lambda it: it[1:-1]),
        (rf"(?<![\w^-])({known})(?=[ (])" if kin[0] != "^T" else known,
         lambda it: random.choice(kin)),
    ])
    at = pick(pattern, line)
    return line[:at.start()] + change(at[0]) + line[at.end():] if at else line


def miswritten(text):
    head, _, rest = text.partition("invariants:")
    lines = rest.split("\n")
    written = [i for i, it in enumerate(lines) if it.startswith("    - ")]
    names = [it for i in written for it in re.findall(NAME, lines[i]) if "_" in it]
    for _ in range(random.choice([1, 1, 2])):
        i = random.choice(written)
        if i + 1 in written and random.random() < 0.1:
            lines[i], lines[i + 1] = lines[i + 1], lines[i]
        else:
            lines[i] = "    - " + slip(lines[i][6:], names)
    return head + "invariants:" + "\n".join(lines)


def proved_sweeps(text):
    with open("slip.yaml", "w", encoding="utf-8") as file:
        file.write(text)
    run = subprocess.run(["wick", "list", "--json", "slip.yaml"], capture_output=True, text=True)
    if run.returncode not in (0, 1) or run.returncode == 1 and "slip.yaml:" not in run.stderr:
        sys.exit(f"status {run.returncode}: {run.stderr}\n{text}")
    return run.returncode == 0 and json.loads(run.stdout)["variants"][0]["sweeps"]


def fault(text, sweeps):
    try:
        Worksheet(text, sweeps).run()
    except Wrong as error:
        return str(error)
    return None


def main(seed, rounds, *paths):
    random.seed(seed)
    tried = proved = noticed = 0
    for path in paths:
        with open(path, encoding="utf-8") as file:
            original = file.read()
        if "updates:" not in original:
            continue
        usual = proved_sweeps(original)
        for text in [original, *sorted({miswritten(original) for _ in range(int(rounds))})]:
            sweeps = proved_sweeps(text)
            tried, proved = tried + 1, proved + bool(sweeps)
            if sweeps and fault(text, sweeps):
                sys.exit(f"{path}: proved, but {fault(text, sweeps)}\n{text}")
        # The reading would be worth nothing if it passed an update that lacks a statement.
        noticed += bool(fault(original[:original.rindex("    - ")] + "    - T := 0\n", usual))
    print(f"{tried} worksheets, {proved} proved")
    if not 0 < noticed <= proved < tried:
        sys.exit("the slips show nothing")


if __name__ == "__main__":
    main(*sys.argv[1:])
