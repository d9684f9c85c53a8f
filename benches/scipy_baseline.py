"""The level-4 refresh by SciPy's SLSQP: one start for the optimum and one for each of the 38 bounds.

It shares no code with the product, so it also checks the product's answers. It gets the same helps: logarithmic
variables, smooth constraints and a feasible start. Gradients are SciPy's own finite differences.
Reads [{sheet, start}] on standard input and writes [{optimumMs, boundsMs, optimum, bounds}].
"""

import json
import sys
import time
import warnings
from math import atan, degrees, exp, log, log10, pi, sqrt

from scipy.optimize import minimize

QUANTITIES = (
    "outsideDiameter meanDiameter insideDiameter wireDiameter freeLength totalCoils load1 load2 length1 length2 "
    "solidLength freeVolume workingVolume mass naturalFrequency rate housingDiameter travel energy"
).split()
G, E, DENSITY, FATIGUE_LIMIT = 81500, 206000, 7850, 323
POISSON = E / (2 * G) - 1
BOX = [(log(0.3), log(12)), (log(4), log(20)), (log(2), log(2100)), (-8, 7), (-12, 7), (-9, 0)]


def evaluate(x, sheet: dict) -> tuple[dict[str, float], list[float]]:
    """The quantities, and the margins (0 or more when kept) of the limits that are not on the sheet."""
    d, index, n, clearance, s2, share = (exp(value) for value in (x if isinstance(x, list) else x.tolist()))
    diameter, solid, travel = d * index, (n + 2) * d, s2 * share
    length2 = solid + clearance
    free, rate, outside = length2 + s2, G * d**4 / (8 * n * diameter**3), diameter + d
    pitch, strength = (free - 2 * d) / n, 2220 - 820 * log10(d)
    stress = 8 * diameter * rate / (pi * d**3) * (index + 0.5) / (index - 0.75)
    allowed = strength / 2
    endurance = allowed + (FATIGUE_LIMIT - allowed) * min(1, max(0, (log10(sheet["cycles"]) - 4) / 3))
    line = 1 / (stress * travel / 2 / endurance + stress * (s2 - travel / 2) / (2 * allowed - endurance))
    ceiling = allowed / (stress * s2)
    values = {
        "outsideDiameter": outside, "meanDiameter": diameter, "insideDiameter": diameter - d, "wireDiameter": d,
        "freeLength": free, "totalCoils": n + 2, "load1": rate * (s2 - travel), "load2": rate * s2,
        "length1": length2 + travel, "length2": length2, "solidLength": solid,
        "freeVolume": pi * free * outside**2 / 4000, "workingVolume": pi * length2 * outside**2 / 4000,
        "mass": pi**2 * DENSITY * diameter * d * d * (n + 2) / 4e6,
        "naturalFrequency": sqrt(rate / (pi**2 * DENSITY * 1e-12 * n * diameter * d * d)), "rate": rate,
        "housingDiameter": outside + 0.1 * (pitch**2 - 0.8 * pitch * d - 0.2 * d * d) / diameter,
        "travel": travel, "energy": rate * travel**2 / 2, "fatigueFactor": min(line, ceiling),
    }  # fmt: skip
    gaps = n * (0.0015 * diameter**2 / d + 0.1 * d) * (1.5 if sheet["cycles"] >= 1e7 else 1)
    ratios = [630 / free, 200 / diameter, 7.5 / degrees(atan(pitch / (pi * diameter))), clearance / gaps, line, ceiling]
    if sheet["maxSolidStress"]:
        ratios.append(sheet["maxSolidStress"] / 100 * strength / (stress * (free - solid)))
    if sheet["endFixation"]:
        reach = min(1, s2 / free * (2 * POISSON + 1) / (POISSON + 1))
        stockiness = (2 * POISSON + 1) / (POISSON + 2) * (pi * diameter / (sheet["endFixation"] * free)) ** 2
        ratios.append(stockiness / (reach * (2 - reach)))
    return values, [log(ratio) for ratio in ratios]


def solve(sheet: dict, start: list[float], quantity: str, sign: int) -> float | None:
    def scaled(name: str, value: float) -> float:
        return log(value + (1 if name == "load1" else 0))

    def margins(x) -> list[float]:
        values, kept = evaluate(x, sheet)
        for name, limit in sheet["limits"].items():
            kept += [(scaled(name, values[name]) - scaled(name, bound)) * (1 if side == "min" else -1) for side, bound in limit.items()]
        return kept

    def cost(x) -> float:
        return sign * scaled(quantity, evaluate(x, sheet)[0][quantity])

    result = minimize(cost, start, method="SLSQP", bounds=BOX, constraints={"type": "ineq", "fun": margins}, options={"ftol": 1e-9})
    return evaluate(result.x, sheet)[0][quantity] if min(margins(result.x)) > -1e-6 else None


def refresh(sheet: dict, near: dict[str, float]) -> dict:
    s2 = near["freeLength"] - near["length2"]
    wire = near["wireDiameter"]
    start = [log(value) for value in (wire, near["meanDiameter"] / wire, near["totalCoils"] - 2, near["length2"] - near["solidLength"], s2, near["travel"] / s2)]
    ((sense, objective),) = sheet["objective"].items()
    begun = time.perf_counter()
    optimum = solve(sheet, start, objective, 1 if sense == "minimize" else -1)
    between = time.perf_counter()
    bounds = {name: {"min": solve(sheet, start, name, 1), "max": solve(sheet, start, name, -1)} for name in QUANTITIES}
    return {"optimumMs": (between - begun) * 1e3, "boundsMs": (time.perf_counter() - between) * 1e3, "optimum": optimum, "bounds": bounds}


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    cases = json.load(sys.stdin)
    runs = [[refresh(case["sheet"], case["start"]) for _ in range(3)] for case in cases]
    json.dump([min(tries, key=lambda run: run["optimumMs"] + run["boundsMs"]) for tries in runs], sys.stdout)
