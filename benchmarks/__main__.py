"""`python -m benchmarks` runs the benchmarks, each in a process of its own."""

import argparse
import os
import subprocess
import sys
from pathlib import Path

from benchmarks.harness import QUICK

modules = {path.stem for path in Path(__file__).parent.glob("*.py")}
names = sorted(modules - {"__init__", "__main__", "harness"})
parser = argparse.ArgumentParser(prog="python -m benchmarks")
parser.add_argument("names", nargs="*", default=names, help=f"by default all: {', '.join(names)}")
parser.add_argument("--quick", action="store_true", help="show only that each runs; the figures mean nothing")
parser.add_argument("--skip", action="append", default=[], choices=names, metavar="NAME")
options = parser.parse_args()
if unknown := set(options.names) - set(names):
    parser.error(f"There is no benchmark “{unknown.pop()}”. Choose from: {', '.join(names)}.")
if options.quick:
    os.environ[QUICK] = "1"

failed = []
for name in [name for name in options.names if name not in options.skip]:
    print(f"\n{name}", flush=True)
    if subprocess.call([sys.executable, "-m", f"benchmarks.{name}"]):
        failed.append(name)
if failed:
    sys.exit(f"\nFailed: {', '.join(failed)}")
