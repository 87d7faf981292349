"""Prints, as JSON, the bytes that nxt-python writes to a serial port to give motors A and C these powers."""

import io
import json
import struct
import sys

import nxt.backend.devfile
import nxt.brick
import nxt.motor


class Port(io.BytesIO):
    """Keeps what is written, and answers the question for a motor's state that nxt-python asks first."""

    def __init__(self) -> None:
        super().__init__()
        idle = bytes([0x02, 0x06, 0x00]) + bytes(22)
        self.replies = io.BytesIO(2 * (struct.pack("<H", len(idle)) + idle))

    def read(self, size: int | None = -1, /) -> bytes:
        return self.replies.read(size)


def main() -> None:
    link = nxt.backend.devfile.DevFileSock("unused")
    link._device = port = Port()
    brick = nxt.brick.Brick(link)
    motors = [brick.get_motor(nxt.motor.Port.A), brick.get_motor(nxt.motor.Port.C)]
    start = port.tell()
    for powers in json.loads(sys.argv[1]):
        for motor, power in zip(motors, powers, strict=True):
            if power == 0:
                motor.brake()
            else:
                motor.run(power, regulated=True)
    print(json.dumps(list(port.getvalue()[start:])))


if __name__ == "__main__":
    main()
