"""Writes specification sheets with their best objective values, in the format of sheets.json.

    make_sheets.py SEED COUNT   draws new sheets, each around a random spring that keeps every rule
    make_sheets.py FILE         keeps the sheets of FILE, and finds their best values anew

A best value is the best of many runs of SciPy's SLSQP on benches/scipy_baseline.py, which shares no code with the product.
"""

import json
import random
import sys
import warnings
from math import log
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parents[2] / "benches"))
from scipy_baseline import DENSITY, FATIGUE_LIMIT, QUANTITIES, E, G, evaluate, solve  # noqa: E402

STARTS = 40
MATERIAL = {
    "shearModulus": G,
    "elasticModulus": E,
    "density": DENSITY,
    "tensileStrength": [[0.3, 2648.760571], [12, 1335.071378]],
    "fatigueLimit": FATIGUE_LIMIT,
}
MINIMIZED = "mass freeLength outsideDiameter workingVolume length2 rate solidLength freeVolume".split()
MAXIMIZED = "fatigueFactor naturalFrequency insideDiameter load2 travel energy".split()
# Without these the best spring would be one that does no work.
ALWAYS_LIMITED = ("load2", "travel")


def random_point(draw: random.Random) -> list[float]:
    """Wire, index, active coils, clearance, deflection 2 and the travel's share of it, as logarithms."""
    wire, index, coils = (draw.uniform(log(low), log(high)) for low, high in ((0.35, 10), (4.2, 19), (2.2, 25)))
    stroke = wire + index + coils + log(draw.uniform(0.05, 0.3))
    used = draw.uniform(0.2, 0.8)
    return [wire, index, coils, stroke + log(1 - used), stroke + log(used), log(draw.uniform(0.15, 0.9))]


def limit_around(value: float, name: str, draw: random.Random) -> dict[str, float]:
    low, high = (float(f"{value * draw.uniform(*shares):.4g}") for shares in ((0.75, 0.99), (1.01, 1.3)))
    both = {"min": low, "max": high}
    return both if name in ALWAYS_LIMITED else draw.choice([{"min": low}, {"max": high}, both])


def draw_sheet(draw: random.Random) -> dict:
    while True:
        duty = {
            "cycles": draw.choice([1e3, 1e5, 1e6, 1e7]),
            "endFixation": draw.choice([None, 0.5, 0.7, 1, 2]),
            "maxSolidStress": draw.choice([None, 50, 56]),
        }
        values, margins = evaluate(random_point(draw), duty)
        if min(margins) > 0:
            break
    limited = [name for name in QUANTITIES if name in ALWAYS_LIMITED or draw.random() < 0.24]
    objective = draw.choice(MINIMIZED + MAXIMIZED)
    return {
        "shape": "cylindrical",
        "material": MATERIAL,
        "ends": "closed-ground",
        **duty,
        "limits": {name: limit_around(values[name], name, draw) for name in limited},
        "objective": {"minimize" if objective in MINIMIZED else "maximize": objective},
    }


def best_value(sheet: dict) -> float:
    ((sense, quantity),) = sheet["objective"].items()
    sign, draw = 1 if sense == "minimize" else -1, random.Random(0)
    found = [solve(sheet, random_point(draw), quantity, sign) for _ in range(STARTS)]
    return float(f"{sign * min(sign * value for value in found if value is not None):.7g}")


def sheets_for(arguments: list[str]) -> list[dict]:
    if len(arguments) == 1:
        return [case["sheet"] for case in json.loads(Path(arguments[0]).read_text())]
    if len(arguments) != 2:
        sys.exit(__doc__)
    draw = random.Random(int(arguments[0]))
    return [draw_sheet(draw) for _ in range(int(arguments[1]))]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    cases = [json.dumps({"sheet": sheet, "best": best_value(sheet)}) for sheet in sheets_for(sys.argv[1:])]
    print("[\n" + ",\n".join(cases) + "\n]")
