"""Writes assets/music and assets/sounds. Install requirements.txt, then run `python scripts/audio/make.py`."""

from pathlib import Path

import soundfile
from band import perform
from instruments import RATE_HZ, Samples
from sounds import sounds
from tunes import TUNES

ASSETS = Path(__file__).resolve().parents[2] / "assets"
BLOCK_SAMPLES = 8192


def write(path: Path, sound: Samples, compression: float) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with soundfile.SoundFile(path, "w", RATE_HZ, 1, "VORBIS", compression_level=compression) as file:
        # One large write can crash libsndfile's Vorbis encoder.
        for start in range(0, len(sound), BLOCK_SAMPLES):
            file.write(sound[start : start + BLOCK_SAMPLES])
    print(f"{path.relative_to(ASSETS)}: {path.stat().st_size / 1000:.0f} kB")


if __name__ == "__main__":
    for name, tune in TUNES.items():
        write(ASSETS / "music" / f"{name}.ogg", perform(tune), compression=0.55)
    for name, effect in sounds().items():
        write(ASSETS / "sounds" / f"{name}.ogg", effect, compression=0.3)
