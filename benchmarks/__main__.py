"""./structcheck benchmark. Exit 1 if an answer differs from the peer's, or a target is missed."""

import os
import sys

for variable in ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS"):
    os.environ[variable] = "1"

from benchmarks import bridge, dynamics, signature_curve  # noqa: E402

met = [work() for work in (signature_curve.run, dynamics.modes, dynamics.scan, bridge.run)]
sys.exit(0 if all(met) else 1)
