"""The instruments, the drums and the room. Every tone is a sum of sines, so nothing aliases."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

Samples = NDArray[np.float64]
RATE_HZ = 32_000
HIGHEST_PARTIAL_HZ = 7_000


def clock_s(length_s: float) -> Samples:
    return np.arange(round(length_s * RATE_HZ), dtype=np.float64) / RATE_HZ


def fade(time_s: Samples, length_s: float) -> Samples:
    """Rise smoothly from nought at time nought to one at the given length."""
    return np.sin(np.pi / 2 * np.clip(time_s / length_s, 0, 1)) ** 2


def pitch_hz(note: str) -> float:
    """Give the pitch of a white key such as A4."""
    semitones = dict(zip("CDEFGAB", (-9, -7, -5, -4, -2, 0, 2)))[note[0]]
    return 440 * 2 ** (int(note[1]) - 4 + semitones / 12)


def noise(length_s: float, centre_hz: float, width_octaves: float, seed: int = 1) -> Samples:
    """Make a band of noise whose RMS is one."""
    count = round(length_s * RATE_HZ)
    octaves = np.log2(np.maximum(np.fft.rfftfreq(count, 1 / RATE_HZ), 1) / centre_hz)
    white = np.fft.rfft(np.random.default_rng(seed).standard_normal(count))
    band = np.fft.irfft(white * np.exp(-((octaves / width_octaves) ** 2)), count)
    return band / band.std()


@dataclass(frozen=True)
class Voice:
    """A pitched instrument. Its partials are harmonics unless it names their ratios."""

    levels: tuple[float, ...]
    ratios: tuple[float, ...] = ()
    attack_s: float = 0.004
    decay_s: float = np.inf
    release_s: float = 0.3
    vibrato_cents: float = 0
    chorus_cents: float = 0
    breath: float = 0

    def play(self, note: str, held_s: float) -> Samples:
        time_s = clock_s(held_s + self.release_s)
        root_hz = pitch_hz(note)
        bend_cents = self.vibrato_cents * fade(time_s, 0.6) * np.sin(2 * np.pi * 5 * time_s)
        phase = 2 * np.pi * root_hz * np.cumsum(2 ** (bend_cents / 1200)) / RATE_HZ
        tone = np.zeros_like(time_s)
        for ratio, level in zip(self.ratios or range(1, len(self.levels) + 1), self.levels):
            if ratio * root_hz < HIGHEST_PARTIAL_HZ:
                partial = np.sin(ratio * phase)
                if self.chorus_cents:
                    partial += 0.4 * np.sin(ratio * (phase * 2 ** (self.chorus_cents / 1200) + 1))
                # The higher partials of a struck or plucked note die sooner.
                tone += level * partial * np.exp(-time_s * ratio**0.8 / self.decay_s)
        if self.breath:
            tone += self.breath * noise(held_s + self.release_s, 2 * root_hz, 0.7)
        return tone * fade(time_s, self.attack_s) * fade(time_s[::-1], self.release_s)


CHIP = Voice((1, 0.26, 0.11, 0.04), (1, 3, 5, 7), attack_s=0.008, decay_s=1.2, release_s=0.07)
TRIANGLE = Voice((1, 0.16, 0.05), (1, 3, 5), decay_s=0.6, release_s=0.06)
KOTO = Voice((1, 0.7, 0.6, 0.3, 0.1, 0.2, 0.14, 0.07), decay_s=0.7, release_s=0.6, vibrato_cents=9)
FLUTE = Voice((1, 0.28, 0.1, 0.03), attack_s=0.04, decay_s=5, release_s=0.1, vibrato_cents=11, breath=0.02)
GUITAR = Voice((1, 0.6, 0.35, 0.2, 0.05, 0.08, 0.06, 0.03), decay_s=0.8, release_s=0.45)
CALLIOPE = Voice((1, 0.12, 0.25, 0.04), attack_s=0.02, release_s=0.06, vibrato_cents=16, chorus_cents=6)
ELECTRIC_PIANO = Voice((1, 0.35, 0.1, 0.1, 0.04), (1, 2, 3, 4, 7), decay_s=1.3, chorus_cents=4)
ACCORDION = Voice((1, 0.6, 0.5, 0.22, 0.2, 0.09, 0.05), attack_s=0.03, release_s=0.07, chorus_cents=9)
PIZZICATO = Voice((1, 0.65, 0.4, 0.22, 0.13, 0.07), attack_s=0.006, decay_s=0.3, chorus_cents=7)
KALIMBA = Voice((1, 0.07, 0.14), (1, 2, 6), decay_s=0.5, release_s=0.7)
CELESTA = Voice((1, 0.2, 0.04, 0.1), (1, 2, 3, 4), decay_s=0.7, release_s=0.9)
MARIMBA = Voice((1, 0.45, 0.12), (1, 4, 10), attack_s=0.002, decay_s=0.16)
HARP = Voice((1, 0.45, 0.2, 0.09, 0.04), decay_s=0.8, release_s=0.7)
HORN = Voice((1, 0.65, 0.35, 0.16, 0.07, 0.03), attack_s=0.045, decay_s=4, release_s=0.12, vibrato_cents=4)
PAD = Voice((1, 0.35, 0.16, 0.07), attack_s=0.6, release_s=0.6, chorus_cents=7)
BASS = Voice((1, 0.55, 0.25, 0.1, 0.04), attack_s=0.008, decay_s=0.7, release_s=0.1)


def struck(ring: Samples, decay_s: float) -> Samples:
    """Shape a steady sound into a hit that peaks at one, with no click at either end."""
    time_s = clock_s(len(ring) / RATE_HZ)
    hit = ring * np.exp(-time_s / decay_s) * fade(time_s, 0.002) * fade(time_s[::-1], 0.02)
    return hit / np.abs(hit).max()


def drum(start_hz: float, end_hz: float, decay_s: float) -> Samples:
    """Make a hit whose pitch slides quickly, as that of a drum skin or a water drop does."""
    glide_hz = end_hz + (start_hz - end_hz) * np.exp(-clock_s(6 * decay_s) / 0.015)
    return struck(np.sin(2 * np.pi * np.cumsum(glide_hz) / RATE_HZ), decay_s)


def rustle(centre_hz: float, decay_s: float, seed: int = 1) -> Samples:
    return struck(noise(6 * decay_s, centre_hz, 0.8, seed), decay_s)


KICK, HAND_DRUM, TIMPANI = drum(170, 65, 0.06), drum(230, 131, 0.06), drum(130, 98, 0.13)
WOOD, DROP = drum(900, 784, 0.015), drum(450, 1047, 0.02)
BRUSH, SHAKER, TICK = 0.55 * rustle(2000, 0.06), 0.45 * rustle(3000, 0.025), rustle(1800, 0.012)


def in_room(dry: Samples, ring_s: float, wet: float) -> Samples:
    """Add reverberation. The convolution is circular, so the tail wraps round to the start."""
    time_s = clock_s(ring_s)
    echoes = noise(ring_s, 900, 2.2, seed=2) * 10 ** (-3 * time_s / ring_s) * fade(time_s - 0.015, 0.02)
    response = np.fft.rfft(echoes, len(dry))
    return dry + np.fft.irfft(np.fft.rfft(dry) * response * wet / np.abs(response).max(), len(dry))
