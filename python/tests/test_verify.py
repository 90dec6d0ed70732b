"""Verdicts and reports, and the examples that use them."""

import gc
import json
import re
import runpy
import shutil
from pathlib import Path

import numpy as np
import pytest

import shsd

ROOT = Path(__file__).parents[2]
needs_gnuplot = pytest.mark.skipif(not shutil.which("gnuplot"), reason="no gnuplot")


@pytest.fixture
def report():
    return shsd.verify.Report("A test", command="pytest")


def test_verdicts(report):
    samples = np.random.default_rng(1).normal(2, 0.1, 4000)
    mean, case = report.series(samples), report.case("mean", "It is 2.")
    assert mean[0] == pytest.approx(samples.mean())
    assert mean[0].error == pytest.approx(0.1 / np.sqrt(4000), rel=0.4)
    case.expect_equal("right", mean, 2, resolution=0.02)
    case.expect_above("above", mean, 1.9)
    assert report.verdict() == "pass"
    case.expect_equal("wrong", mean, 2.05, resolution=0.02)
    case.expect_equal("allowed", mean, 2.05, resolution=0.02, model_tolerance=0.05, reason="Rough.")
    case.expect_equal("vague", shsd.Estimate(2, 0.5), 2, resolution=0.02)
    case.expect_equal("short", shsd.Estimate(2, 0.001, reliable=False), 2, resolution=0.02)
    case.expect_below("below", mean, 1.9)
    verdicts = {check["name"]: check["verdict"] for check in report.results()["cases"][0]["checks"]}
    assert verdicts == {name: case.verdict(name) for name in verdicts}
    assert [name for name in verdicts if verdicts[name] == "fail"] == ["wrong", "below"]
    assert verdicts["vague"] == verdicts["short"] == "inconclusive"
    assert "wrong" in repr(report)


def test_a_derived_number(report):
    rows = report.series(np.random.default_rng(2).normal((1, 4), 0.1, (1000, 2)))
    ratio = rows.derive(lambda means: means[1] / means[0])
    assert ratio[0] == pytest.approx(rows[1] / rows[0], rel=1e-4)
    assert ratio[0].error == pytest.approx(0.1 * np.sqrt(17 / 1000), rel=0.5)
    with pytest.raises(ZeroDivisionError):
        rows.derive(lambda _: 1 / 0)


def test_a_list_of_data_keeps_its_errors(report):
    rows = report.series(np.random.default_rng(2).normal(1, 0.1, (1000, 2)))
    derived = [rows.derive(lambda means, k=k: means[k]) for k in range(2)]
    case = report.case("ones", "Both are 1.")
    case.expect_equal("right", derived, [1, 1], x=[0, 1], resolution=0.05)
    case.expect_equal("wrong", derived, [1, 1.1], x=[0, 1], resolution=0.05)
    assert (case.verdict("right"), case.verdict("wrong")) == ("pass", "fail")


def test_curves_must_share_their_points(report):
    def g(width):
        options = {"measure": "pair-correlation", "bin_width": width, "max_distance": 8 * width}
        return shsd.Simulation(phi=1, chi=1, box=4, **options).run(time=1)["pair_correlation"]

    case = report.case("g", "They agree.")
    case.expect_equal("same", g(0.125), g(0.125), resolution=0.1)
    with pytest.raises(ValueError, match="other x"):
        case.expect_equal("stretched", g(0.125), g(0.25), resolution=0.1)


def test_bad_data(report):
    case = report.case("curve", "It is flat.")
    with pytest.raises(ValueError, match="shape"):
        case.expect_equal("a", [1, 1, 1], [1, 1, 1], x=[0, 1], resolution=0.1)
    with pytest.raises(ValueError, match="points"):
        case.expect_equal("b", [1, 1, 1], [1, 1], x=[0, 1, 2], resolution=0.1)
    with pytest.raises(ValueError, match="shape"):
        report.replicas(np.ones((2, 2, 2)))
    with pytest.raises(ValueError, match="log must be"):
        case.figure("c", "A caption.", "x", "y", log="z")


def test_a_case_outlives_its_report():
    case = shsd.verify.Report("Gone").case("left", "It still works.")
    gc.collect()
    case.expect_above("above", 2, 1)
    assert case.verdict() == "pass"


@needs_gnuplot
def test_a_runs_curve_is_judged_and_drawn(report):
    gas = shsd.Simulation(phi=1, chi=0, box=5, measure="pair-correlation", bin_width=0.5)
    g = gas.run(time=600)["pair_correlation"]
    case = report.case("gas", "It has no structure.")
    case.expect_equal("g", g, np.ones(len(g)), resolution=0.1)
    case.expect_equal("wrong g", g, np.full(len(g), 1.1), resolution=0.1)
    assert (case.verdict("g"), case.verdict("wrong g")) == ("pass", "fail")
    report.write(Path("report"))
    assert json.loads(Path("report/results.json").read_text())["cases"][0]["verdict"] == "fail"
    assert len(list(Path("report").rglob("*.svg"))) == 2


@needs_gnuplot
@pytest.mark.parametrize("example", sorted(ROOT.glob("examples/*.py")), ids=lambda path: path.stem)
def test_example(example):
    """With all its replicas: with a few, chance would excuse more than the whole wave."""
    report = runpy.run_path(str(example))["main"]()
    assert report.verdict() == "pass", report
    assert list(Path().rglob("*.svg"))


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
@needs_gnuplot
def test_the_manuals_code(page):
    blocks = re.findall(r"(?s)```python\n(.*?)```", (ROOT / page).read_text(encoding="utf-8"))
    names = {}
    exec("\n".join(blocks), names)
    p = names["results"]["compressibility_factor"]
    assert p == pytest.approx(3.691, abs=0.02 + 5 * p.error)
    assert p.error < 0.02
