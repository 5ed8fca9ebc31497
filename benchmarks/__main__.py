"""./structcheck benchmark. Exit 1 if an answer differs from the peer's, or a target is missed."""

import os
import sys

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"

from benchmarks import bridge, dynamics, linear, signature_curve, whole_check  # noqa: E402

works = linear.small, linear.large, signature_curve.run, dynamics.modes, dynamics.scan, bridge.run, whole_check.run
missed = [f"{work.__module__}.{work.__name__}" for work in works if not work()]
sys.exit(f"A target was missed in {', '.join(missed)}." if missed else 0)
