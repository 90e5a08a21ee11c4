"""The `toliman` command."""

import signal
import sys

from toliman import _native


def main() -> None:
    # No Python code runs from here on, so Python's own handler would swallow Ctrl-C.
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)
    # With `-m`, a user's own toliman.py in the working folder would be started instead.
    _native.run_command_line([sys.executable, __file__], sys.argv[1:])


if __name__ == "__main__":
    main()
