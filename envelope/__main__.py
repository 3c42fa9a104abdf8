import sys
from pathlib import Path

from envelope.cli import main

if __name__ == "__main__":
    # `python -m` looks in the current folder first, which is right only if Envelope itself came from there.
    if sys.path[0] == str(Path.cwd()) and Path(__file__).parents[1] != Path.cwd():
        del sys.path[0]
    main()
