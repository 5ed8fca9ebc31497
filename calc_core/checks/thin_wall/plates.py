"""Plate buckling and effective widths: EN 1993-1-5, 4.4. Compression is positive, and ψ = σ2 / σ1."""

import math

NU = 0.3
Stretch = tuple[float, float]  # from and to, as shares of a flat's width


def plate_stress(k: float, b: float, t: float, E: float, nu: float = NU) -> float:
    return k * math.pi**2 * E / (12 * (1 - nu**2)) * (t / b) ** 2


def plate_slenderness(k: float, b: float, t: float, fy: float, E: float, nu: float = NU) -> float:
    return math.sqrt(fy / plate_stress(k, b, t, E, nu))


def internal_factor(psi: float) -> float:
    if psi >= 0:
        return 8.2 / (1.05 + psi)
    return 7.81 - 6.29 * psi + 9.78 * psi**2 if psi > -1 else 5.98 * (1 - max(psi, -3)) ** 2


def outstand_factor(psi: float, free_edge_worst: bool) -> float:
    if free_edge_worst:
        return 0.57 - 0.21 * max(psi, -3) + 0.07 * max(psi, -3) ** 2
    return 0.578 / (psi + 0.34) if psi >= 0 else 1.7 - 5 * max(psi, -1) + 17.1 * max(psi, -1) ** 2


def lip_factor(c: float, b: float) -> float:
    """EN 1993-1-3, 5.5.3.2(5)."""
    return 0.5 + 0.83 * min(max(c / b - 0.35, 0), 0.25) ** (2 / 3)


def internal_reduction(slenderness: float, psi: float = 1.0) -> float:
    psi = max(psi, -3)
    if slenderness <= 0.5 + math.sqrt(0.085 - 0.055 * psi):
        return 1.0
    return min(1.0, (slenderness - 0.055 * (3 + psi)) / slenderness**2)


def outstand_reduction(slenderness: float) -> float:
    return 1.0 if slenderness <= 0.748 else min(1.0, (slenderness - 0.188) / slenderness**2)


def internal_loss(rho: float, psi: float) -> Stretch:
    """What has buckled away, measured from the more compressed edge."""
    compressed = 1 / (1 - min(psi, 0))
    near = rho * compressed * (2 / (5 - psi) if psi >= 0 else 0.4)
    return near, near + (1 - rho) * compressed


def outstand_loss(rho: float, psi: float, free_edge_worst: bool) -> Stretch:
    """The same of an outstand: it goes from the end of the compressed zone that is nearer the free edge."""
    compressed = 1 / (1 - min(psi, 0))
    return (0.0, (1 - rho) * compressed) if free_edge_worst else (rho * compressed, compressed)
