"""The press-threaded joint as a careful SciPy user would sweep it: 60 beam elements assembled once, and `eigh` for six modes."""

import numpy as np
from scipy.linalg import eigh

E, NU, RHO = 210e9, 0.3, 7850.0
D_1, L_1, BORE, SLEEVE, WIDTH, THREAD, PITCH, NUT, HEIGHT, END = 0.016, 0.09, 0.012, 0.02, 0.01, 0.01, 0.001, 0.017, 0.008, 0.012
D_P, D_M = THREAD - 0.649519 * PITCH, THREAD - 1.082532 * PITCH
SPANS = [(L_1, D_1, 42), (WIDTH / 2, BORE, 3), (WIDTH / 2, BORE, 3), (HEIGHT / 2, D_P, 3), (HEIGHT / 2 + END, D_P, 9)]
SIZE = 2 * 61 + 4


def matrices() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The stiffness without the contacts, the mass, and each contact spring's stretch."""
    stiffness, mass, at, ends = np.zeros((SIZE, SIZE)), np.zeros((SIZE, SIZE)), 0, []
    for length, diameter, count in SPANS:
        h = length / count
        scale = np.outer([1, h, 1, h], [1, h, 1, h])
        bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * scale / h**3
        inertia = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * scale * h / 420
        for _ in range(count):
            stiffness[at : at + 4, at : at + 4] += E * np.pi * diameter**4 / 64 * bending
            mass[at : at + 4, at : at + 4] += RHO * np.pi * diameter**2 / 4 * inertia
            at += 2
        ends.append(at)
    stiffness[0, 0] += 5e9
    stiffness[1, 1] += 5e5
    sleeve, nut = SIZE - 4, SIZE - 2
    for at, inner, outer, length in [(sleeve, BORE, SLEEVE, WIDTH), (nut, D_P, NUT, HEIGHT)]:
        mass[at, at] = RHO * np.pi / 4 * (outer**2 - inner**2) * length
        mass[at + 1, at + 1] = mass[at, at] * ((outer**2 + inner**2) / 16 + length**2 / 12)
    stretches = np.zeros((8, SIZE))
    contacts = [(sleeve, 0, ends[1], 0), (sleeve, -WIDTH / 2, ends[0], 0), (sleeve, WIDTH / 2, nut, -HEIGHT / 2), (nut, 0, ends[3], 0)]
    for row, (first, arm, second, other_arm) in enumerate(contacts):
        stretches[2 * row, [first, first + 1, second, second + 1]] = 1, arm, -1, -other_arm
        stretches[2 * row + 1, [first + 1, second + 1]] = 1, -1
    return stiffness, mass, stretches


def springs(pressure: float, force: float) -> np.ndarray:
    def normal(p: float) -> float:
        return 1 / (0.5 * 0.5e-6 * (p / 1e6) ** 0.5 / p + 0.004 / E)

    ratio, k = 2 * (1 - NU) / (2 - NU), normal(pressure)
    c = np.pi * BORE / 2 * WIDTH * k * (1 + ratio)
    found = [c, c * WIDTH**2 / 12 + ratio * k * np.pi * (BORE / 2) ** 3 * WIDTH]
    for outer in (D_1, NUT):
        area = np.pi / 4 * (outer**2 - BORE**2)
        found += [ratio * normal(force / area) * area, normal(force / area) * np.pi / 64 * (outer**4 - BORE**4)]
    area = HEIGHT / PITCH * np.pi / 4 * (THREAD**2 - D_M**2)
    k = normal(force / area) * area / np.cos(np.pi / 6)
    c = k * (0.25 + 1.75 * ratio) / 2
    return np.array([*found, c, k * (0.75 + 0.25 * ratio) * D_P**2 / 8 + c * HEIGHT**2 / 12])


def sweep(pressures: np.ndarray, forces: np.ndarray) -> np.ndarray:
    """Six frequencies in Hz for each point, in grid order."""
    stiffness, mass, stretches = matrices()
    squares = [
        eigh(stiffness + (stretches.T * springs(pressure, force)) @ stretches, mass, eigvals_only=True, subset_by_index=[0, 5], check_finite=False)
        for pressure in pressures
        for force in forces
    ]
    return np.sqrt(squares) / (2 * np.pi)
