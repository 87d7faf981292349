"""Listens as a LibEMG game does, in both formats, on loopback.

Prints the ports as JSON, and after a line on standard input each decision's class and speed.
"""

import contextlib
import json
import select
import sys

with contextlib.redirect_stdout(sys.stderr):
    from libemg.environments.controllers import ClassifierController


def main() -> None:
    controllers = {
        name: ClassifierController(name, 5, "127.0.0.1", 0) for name in ("predictions", "probabilities")
    }
    print(json.dumps({name: found.sock.getsockname()[1] for name, found in controllers.items()}), flush=True)
    read: dict[str, list[list[float]]] = {name: [] for name in controllers}
    finished = False
    while not finished:
        finished = bool(select.select([sys.stdin], [], [], 0.02)[0])
        for name, controller in controllers.items():
            while (data := controller.get_data(["predictions", "pc"])) is not None:
                read[name].append([data[0][0], data[1][0]])
    print(json.dumps(read))


if __name__ == "__main__":
    main()
