"""Prints the eigenvalues of seeded generalized problems, from SciPy's eigh(A, B), one a line."""

import numpy as np
from scipy.linalg import eigh

ORDER = 400


def main() -> None:
    generator = np.random.default_rng(1)
    for imaginary in (0, 1j):
        x, y = (
            generator.standard_normal((ORDER, ORDER))
            + imaginary * generator.standard_normal((ORDER, ORDER))
            for _ in range(2)
        )
        a = x + x.conj().T
        b = y @ y.conj().T / ORDER + np.eye(ORDER)
        for problem_type in (1, 2, 3):
            for lower in (True, False):
                values = eigh(a, b, type=problem_type, lower=lower, eigvals_only=True)
                print(*values, sep="\n")


if __name__ == "__main__":
    main()
