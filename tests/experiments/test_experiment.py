"""The experiment's statistics and its command."""

import importlib
import json
import math
import subprocess
import sys
from xml.etree import ElementTree

import numpy as np
import pytest

from experiments.scaling import fit


def test_a_censored_run_is_the_longest_or_starts_again():
    runs = [(1, 2, False), (4, 5, True), (6, 7, True)]
    assert (fit.level(fit.median, runs), fit.level(fit.mean, runs)) == (7, 14 / 2)
    curve = {n: [(n**2 * k, n**2 * k, True) for k in (1, 2, 3)] for n in (4, 16, 64)}
    for statistic in fit.STATISTICS.values():
        value, low, high = fit.slope(statistic, curve)
        assert low < value == pytest.approx(2) and value < high
        assert fit.level(statistic, runs[:1]) == math.inf
        for n in (2, 256):
            assert fit.slope(statistic, {**curve, n: runs[:1]}) is None
    assert list(fit.upper_half(curve)) == [16, 64]


def test_doubt_about_a_count_goes_against_the_tester():
    small, large = [(10, 20, True)], [(80, 160, True)]
    for statistic in fit.STATISTICS.values():
        assert fit.slope(statistic, {2: small, 4: large}) == pytest.approx((4, 2, 4))
        assert fit.ratio(statistic, small, [(40, 40, True)]) == pytest.approx((0.5, 0.25, 0.5))


def test_the_intervals_cover_a_known_ratio(monkeypatch):
    monkeypatch.setattr(fit, "RESAMPLES", 400)
    rng = np.random.default_rng(0)

    def sample(scale, count):
        return [(q, q, True) for q in rng.exponential(scale, count)]

    for statistic in fit.STATISTICS.values():
        found = [fit.ratio(statistic, sample(3, 101), sample(1, 201)) for _ in range(200)]
        assert 0.9 <= np.mean([low < 3 < high for _, low, high in found]) < 0.99


def test_the_quick_mode(root, tmp_path):
    plotting, kept = importlib.util.find_spec("matplotlib"), tmp_path / "runs.json"
    command = [sys.executable, "-m", "experiments.scaling.main", "--quick", "--keep", kept]
    command += ["--plot", tmp_path / "plot.svg"] if plotting else []
    output = subprocess.run(
        command, cwd=root, check=True, capture_output=True, encoding="utf-8"
    ).stdout
    assert "| Band | Case 0 | 2^8 | 0 of 3 | inf | inf |" in output
    assert output.count("| Whole tester | 2^8 |") == 6
    assert len(json.loads(kept.read_text())["runs"]["Talagrand"]["Case 3"]["256"]) == 3
    if plotting:
        text = "".join(ElementTree.parse(tmp_path / "plot.svg").getroot().itertext())
        assert text.count("Whole tester") == 6
