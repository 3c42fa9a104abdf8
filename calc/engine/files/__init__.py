"""What every reader does first with a user's file: unpack it, and turn away one of another format."""

from calc.engine.files.unpacking import File, Wanted, open_file

__all__ = ["File", "Wanted", "open_file"]
