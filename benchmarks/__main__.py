"""./structcheck benchmark. Exit 1 if an answer differs from the peer's, or a target is missed."""

import os
import sys

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"

from benchmarks import bridge, dynamics, linear, signature_curve, whole_check  # noqa: E402

works = linear.small, linear.large, signature_curve.run, dynamics.modes, dynamics.scan, bridge.run, whole_check.run
met = [work() for work in works]
sys.exit(0 if all(met) else 1)
