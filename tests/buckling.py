"""A column of cubic beam elements, whose buckling load is an eigenvalue."""

import numpy as np


def critical_load(EI, L, elements, held):
    """`held` are places among the freedoms, which are the deflection and the slope of each node from the foot."""
    h, size = L / elements, 2 * elements + 2
    bend = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * EI / h**3
    sway = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / (30 * h)
    K, G = np.zeros((2, size, size))
    for at in range(0, size - 2, 2):
        K[at : at + 4, at : at + 4] += bend
        G[at : at + 4, at : at + 4] += sway
    free = np.ix_(*[np.delete(np.arange(size), held)] * 2)
    return 1 / np.linalg.eigvals(np.linalg.solve(K[free], G[free])).real.max()
