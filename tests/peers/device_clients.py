"""Reads samples from a fake device with the client that is used on the real one, and prints them as JSON.

Usage: device_clients.py cyton|chords|trigno|gforce ADDRESS. Each client is given the fake's address, since
their defaults would search this computer's ports.
"""

import asyncio
import contextlib
import importlib.util
import json
import struct
import sys
import time
from pathlib import Path

WANTED = 500
Rows = list[list[float]]


def cyton(port: str) -> Rows:
    from brainflow.board_shim import BoardIds, BoardShim, BrainFlowInputParams

    params = BrainFlowInputParams()
    params.serial_port = port
    board = BoardShim(BoardIds.CYTON_BOARD, params)
    board.prepare_session()
    board.start_stream()
    while board.get_board_data_count() < WANTED:
        time.sleep(0.05)
    data = board.get_board_data()
    board.release_session()
    return data[BoardShim.get_emg_channels(BoardIds.CYTON_BOARD)].T.tolist()


def chords(port: str) -> Rows:
    # Importing the package would load its web app, so only the file of its serial client is loaded.
    package = importlib.util.find_spec("chordspy")
    assert package and package.origin
    spec = importlib.util.spec_from_file_location(
        "client", Path(package.origin).with_name("chords_serial.py")
    )
    assert spec and spec.loader
    module = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(module)
    client = module.Chords_USB()
    assert client.connect_hardware(port, 230400)
    client.send_command("START")
    # Its buffer begins as zeros, which no sample of the fake has on the first channel.
    while not client.data[0, -WANTED]:
        client.read_data()
    client.cleanup()
    return client.data[:, -WANTED:].T.tolist()


def trigno(host: str) -> Rows:
    from libemg._streamers._delsys_streamer import DelsysEMGStreamer

    streamer = DelsysEMGStreamer(recv_ip=host)
    streamer.connect()
    # These are the reads of its `run`, which itself needs shared memory and never returns.
    rows = [
        list(struct.unpack("<16f", streamer._data_socket.recv(streamer._min_recv_size)))
        for _ in range(WANTED)
    ]
    streamer.cleanup()
    return rows


def gforce(_address: str) -> Rows:
    from libemg._streamers._oymotion_windows_streamer import DataSubscription, Gforce

    async def stream() -> Rows:
        band, rows = Gforce(), Rows()
        await band.connect()
        await band.set_emg_raw_data_config(band.emg_conf)
        await band.set_subscription(DataSubscription.EMG_RAW)
        packets = await band.start_streaming()
        while len(rows) < WANTED:
            rows += (await packets.get()).tolist()
        await band.stop_streaming()
        return rows

    return asyncio.run(stream())


def main() -> None:
    client = {"cyton": cyton, "chords": chords, "trigno": trigno, "gforce": gforce}[sys.argv[1]]
    with contextlib.redirect_stdout(sys.stderr):
        rows = client(sys.argv[2])
    print(json.dumps(rows))


if __name__ == "__main__":
    main()
