"""paste_back.py SPEC...: what wick prints of a variant goes back into its spec, and is proved."""
import json
import re
import subprocess
import sys


def wick(*arguments):
    return subprocess.run(["wick", *arguments], capture_output=True, text=True)


def without(text, *keys):
    return re.sub(rf"^({'|'.join(keys)}):.*\n( .*\n)*", "", text, flags=re.M)


def shown_updates(path, *options):
    """The first step 8 of each sheet that `show` prints, with the kernels beside it."""
    sheets = re.split(r"^Step ", wick("show", "--all", *options, path).stdout, flags=re.M)[1:]
    steps = [re.search(r"^8 .*\n( .*\n)*", sheet, flags=re.M)[0] for sheet in sheets]
    return [re.findall(r"[│|] +(\S.*)", step) for step in steps]


def refusal(text, additions):
    with open("pasted.yaml", "w", encoding="utf-8") as file:
        file.write(text + "".join(f"{key}: {json.dumps(it)}\n" for key, it in additions.items()))
    run = wick("check", "pasted.yaml")
    return run.returncode != 0 and (run.stderr or f"status {run.returncode}")


def faults(path):
    with open(path, encoding="utf-8") as file:
        text = without(file.read(), "invariants", "updates")
    variants = json.loads(wick("list", "--all", "--json", path).stdout)["variants"]
    forms = {"list": [it["update"] for it in variants], "show": shown_updates(path),
             "unblocked": shown_updates(path, "--unblocked")}
    for form, updates in forms.items():
        assert len(updates) == len(variants) > 0, path
        error = refusal(text, {
            "invariants": {it["name"]: it["invariant"] for it in variants},
            "updates": {it["name"]: update for it, update in zip(variants, updates) if update}})
        if error:
            yield f"{path}, from {form}: {error}"
    print(f"{path}: {len(variants)} variants")


if __name__ == "__main__":
    sys.exit("\n".join(fault for path in sys.argv[1:] for fault in faults(path)) or None)
