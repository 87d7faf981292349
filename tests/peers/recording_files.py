"""Writes binary recordings into a folder, and prints what edfio, pyxdf, SciPy and NumPy read in each."""

import json
import struct
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import edfio
import numpy as np
import pyxdf
import scipy.io

Case = dict[str, Any]
RNG = np.random.default_rng(1)
CUES = [["rest", 0, 200], ["fist", 200, 600]]


def case(path: Path, options: str, rate_hz: float, rows: Any, spans: Any = (), times_s: Any = None) -> Case:
    rows = np.asarray(rows, dtype=float).reshape(len(rows), -1)
    times_s = np.arange(len(rows)) / rate_hz if times_s is None else times_s
    found = {"rate_hz": rate_hz, "rows": rows.tolist(), "times_s": times_s.tolist(), "spans": list(spans)}
    return {"file": path.name, "options": options.split(), "expected": found}


def noise(*shape: int) -> Any:
    return RNG.normal(0, 20, shape)


def edf_files(folder: Path) -> Iterator[Case]:
    notes = [
        edfio.EdfAnnotation(0, 1, "Rest"),
        edfio.EdfAnnotation(0.5, None, "door"),
        edfio.EdfAnnotation(1, 2, "fist"),
    ]
    formats: list[tuple[str, Any, Any, Any]] = [
        ("a.edf", edfio.EdfSignal, edfio.Edf, edfio.read_edf),
        ("a.bdf", edfio.BdfSignal, edfio.Bdf, edfio.read_bdf),
    ]
    for name, signal, whole, read in formats:
        labels = [("EMG flexor", 200), ("ECG", 200), ("Acc X", 50), ("EMG extensor", 200)]
        signals = [
            signal(noise(3 * hz) + 100, hz, label=label, physical_dimension="uV") for label, hz in labels
        ]
        whole(signals, annotations=notes).write(folder / name)
        stored = read(folder / name).signals
        yield case(folder / name, "", 200, np.column_stack([stored[0].data, stored[3].data]), CUES)
        yield case(folder / name, "--channels 3 --label none", 50, stored[2].data)

    path, rate_hz = folder / "fractional.edf", 58 / 0.027
    edfio.Edf([edfio.EdfSignal(noise(580), rate_hz, label="EMG")], data_record_duration=0.027).write(path)
    stored = edfio.read_edf(path).signals
    yield case(path, "", stored[0].sampling_frequency, stored[0].data)

    # edfio writes no breaks, so the last record is moved by hand.
    path = folder / "breaks.edf"
    path.write_bytes(
        (folder / "a.edf").read_bytes().replace(b"EDF+C", b"EDF+D").replace(b"+2\x14\x14", b"+7\x14\x14")
    )
    times_s = np.arange(600) / 200 + 5 * (np.arange(600) >= 400)
    yield case(
        path,
        "--channels 1",
        200,
        edfio.read_edf(path).signals[0].data,
        [CUES[0], ["fist", 200, 400]],
        times_s,
    )

    path = folder / "sub-1_task-a_emg.edf"
    edfio.Edf([edfio.EdfSignal(noise(600), 200, label=label) for label in ["FCR", "grip", "ECR"]]).write(path)
    (folder / "sub-1_task-a_channels.tsv").write_text(
        "name\ttype\tunits\nFCR\tEMG\tV\ngrip\tMISC\tN\nECR\tEMG\tV\n"
    )
    (folder / "sub-1_task-a_events.tsv").write_text(
        "onset\tduration\ttrial_type\n0\t1\trest\n1\t2\tfist\n2\t0.5\tBAD_knock\n"
    )
    stored = edfio.read_edf(path).signals
    yield case(
        path,
        "",
        200,
        np.column_stack([stored[0].data, stored[2].data]),
        [CUES[0], ["fist", 200, 400], ["fist", 500, 600]],
    )


def chunk(tag: int, stream: int, content: bytes) -> bytes:
    return struct.pack("<BIHI", 4, len(content) + 6, tag, stream) + content


def xdf_stream(
    number: int, name: str, kind: str, rate_hz: int, form: str, samples: Any, offset_s: float
) -> bytes:
    """`samples` are pairs of a time on the recorder's clock, or None, and the bytes of the values."""
    channels = 1 if form == "string" else 3
    fields = {
        "name": name,
        "type": kind,
        "channel_count": channels,
        "nominal_srate": rate_hz,
        "channel_format": form,
    }
    header = "<info>" + "".join(f"<{key}>{value}</{key}>" for key, value in fields.items()) + "</info>"
    chunks = [chunk(2, number, header.encode())]
    chunks += [chunk(4, number, struct.pack("<dd", 100 + 5 * step - offset_s, offset_s)) for step in range(3)]
    for start in range(0, len(samples), 64):
        part = samples[start : start + 64]
        rows = (
            b"\0" + values if at is None else struct.pack("<Bd", 8, at - offset_s) + values
            for at, values in part
        )
        chunks.append(chunk(3, number, struct.pack("<BI", 4, len(part)) + b"".join(rows)))
    return b"".join(chunks)


def xdf_files(folder: Path) -> Iterator[Case]:
    def samples(dtype: str) -> list[tuple[float | None, bytes]]:
        return [
            (None if row % 10 else 100 + row / 200, noise(3).astype(dtype).tobytes()) for row in range(600)
        ]

    markers = [(at, bytes([1, len(text)]) + text) for at, text in [(100.0, b"rest"), (101.0, b"fist")]]
    path = folder / "a.xdf"
    path.write_bytes(
        b"XDF:"
        + xdf_stream(7, "cues", "Markers", 0, "string", markers, -40)
        + xdf_stream(2, "cap", "EEG", 200, "double64", samples("<f8"), 0)
        + xdf_stream(3, "arm &amp; hand", "EMG", 200, "int16", samples("<i2"), 2.5)
    )
    streams = {stream["info"]["name"][0]: stream for stream in pyxdf.load_xdf(path)[0]}
    for name, options in [("arm & hand", ""), ("cap", "--variable cap")]:
        stamps = streams[name]["time_stamps"]
        starts = np.searchsorted(stamps, streams["cues"]["time_stamps"] - 1e-6).tolist()
        cues = zip(streams["cues"]["time_series"], starts, [*starts[1:], len(stamps)], strict=True)
        spans = [[text[0], start, end] for text, start, end in cues]
        yield case(path, options, 200, streams[name]["time_series"], spans, stamps - stamps[0])


def mat_files(folder: Path) -> Iterator[Case]:
    labels = np.repeat([0, 1], [200, 400])[:, None].astype("i1")
    ninapro = {
        "emg": noise(600, 4).astype("f4"),
        "glove": noise(600, 22),
        "stimulus": labels[::-1],
        "restimulus": labels,
    }
    for name, form, packed in [("7.mat", "5", True), ("6.mat", "5", False), ("4.mat", "4", False)]:
        scipy.io.savemat(
            folder / name, ninapro | {"frequency": 200, "note": "text"}, format=form, do_compression=packed
        )
        stored = scipy.io.loadmat(folder / name)
        yield case(folder / name, "--label restimulus --classes 0=rest,1=fist", 200, stored["emg"], CUES)
        yield case(folder / name, "--variable glove --channels 2-3", 200, stored["glove"][:, 1:3])

    path = folder / "nested.mat"
    trial = {
        "EMG": {"data": noise(2, 600).astype("i2"), "fs": 2148.148},
        "force": {"data": noise(600, 3), "fs": 100},
    }
    scipy.io.savemat(path, {"trial": trial, "notes": np.array(["a", 1j], dtype=object)}, do_compression=True)
    yield case(path, "", 2148.148, scipy.io.loadmat(path, simplify_cells=True)["trial"]["EMG"]["data"].T)

    path = folder / "vectors.mat"
    scipy.io.savemat(
        path, {"time": np.arange(600) / 500, "emg_a": noise(600), "emg_b": noise(600), "angle": noise(600)}
    )
    stored = scipy.io.loadmat(path)
    yield case(path, "", 500, np.vstack([stored["emg_a"], stored["emg_b"]]).T)


def numpy_files(folder: Path) -> Iterator[Case]:
    for number, dtype in enumerate(["<f2", ">f4", "<f8", "i1", "<u2", ">i2", "<i4", ">i8"]):
        path, values = (
            folder / f"{number}.npy",
            np.clip(noise(600, 3) + 60 * ("u" in dtype), -99 * ("u" not in dtype), 120),
        )
        np.save(path, np.asarray(values, dtype=dtype, order="F" if number % 2 else "C"))
        yield case(path, "--rate 200", 200, np.load(path))
    np.save(folder / "one.npy", noise(1, 600))
    yield case(folder / "one.npy", "--rate 200", 200, np.load(folder / "one.npy").T)

    names = np.repeat(["rest", "fist"], [200, 400])
    records = np.zeros(600, dtype=[("time", "<f8"), ("emg", "<f4", (3,)), ("label", "S5")])
    records["time"], records["emg"], records["label"] = np.arange(600) / 200, noise(600, 3), names
    np.save(folder / "records.npy", records)
    yield case(folder / "records.npy", "", 200, np.load(folder / "records.npy")["emg"], CUES)

    arrays: dict[str, Any] = {
        "X": noise(600, 3),
        "labels": names,
        "fs": 200,
        "frequency": 30,
        "notes": np.array([{}], dtype=object),
    }
    np.savez(folder / "plain.npz", **arrays)
    np.savez_compressed(folder / "packed.npz", **arrays)
    for name in ["plain.npz", "packed.npz"]:
        yield case(folder / name, "", 200, np.load(folder / name)["X"], CUES)


if __name__ == "__main__":
    writers = [edf_files, xdf_files, mat_files, numpy_files]
    print(json.dumps([found for write in writers for found in write(Path(sys.argv[1]))]))
