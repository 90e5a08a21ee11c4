"""The program of a fresh process: `start.py PACKED [ARGUMENT...]`. Without arguments, it only loads the function.

It takes the place of the user's main module, whose names are added to it. So it keeps none of its own.
"""


def _start() -> None:
    import os
    import pickle
    import sys

    del globals()["_start"]
    variable = "TOLIMAN_PACKED_FUNCTION"
    # The workers that a pool spawns run this file too, to find the user's definitions.
    is_worker = __name__ != "__main__"
    arguments = sys.argv[2:]
    if not is_worker:
        os.environ[variable] = sys.argv[1]
        # What the user's code prints is its log, even while it is loaded.
        output = os.dup(1)
        os.dup2(2, 1)
    with open(os.environ[variable], "rb") as file:
        sys.path[:], sys.argv[:] = pickle.load(file)
        from toliman._hosting.run import perform
        from toliman._hosting.unpacking import unpack

        function = unpack(file)
    if not is_worker and arguments:
        perform(function, arguments, output)


_start()
