from itertools import combinations, pairwise

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from shosa_renderers.document.maths import Letter, Script, Words
from shosa_renderers.figures.plot import Marker, Reference, Series, plot
from shosa_renderers.figures.scales import Axis

X, Y = Axis("x"), Axis("y")


def test_a_line_and_a_point_stand_where_the_axes_say(drawn):
    figure = drawn(plot("", X, Y, [Series([0, 1, 4], [-20, 35, 70])], points=[Marker(2.5, 10, "here")]))
    assert figure.stretches()[0] == pytest.approx(np.array([[0, -20], [1, 35], [4, 70]]), abs=0.1)
    assert figure.dots[0] == pytest.approx([2.5, 10], abs=0.1)


@pytest.mark.parametrize(
    ("low", "high", "labels"),
    [
        (0, 0.7, "0 0.1 0.2 0.3 0.4 0.5 0.6 0.7"),
        (-130, 410, "−200 −100 0 100 200 300 400 500"),
        (0.998, 1.0021, "0.9980 0.9985 0.9990 0.9995 1.0000 1.0005 1.0010 1.0015 1.0020 1.0025"),
        (0, 3.3e7, "0 5×106 10×106 15×106 20×106 25×106 30×106 35×106"),
    ],
)
def test_ticks_are_round_numbers_that_hold_the_data(drawn, low, high, labels):
    figure = drawn(plot("", Axis(), Axis(), [Series([0, 1], [low, high])]))
    texts = zip(figure.all("text"), figure.texts, strict=True)
    assert [words for text, words in texts if text.get("text-anchor") == "end"] == labels.split()


def test_a_logarithmic_axis_spaces_decades_evenly(drawn):
    ticks = drawn(plot("", X, Axis(log=True), [Series([0, 1, 2], [0.01, 1000, 0])])).ticks("y")
    assert list(ticks) == [0.01, 0.1, 1, 10, 100, 1000]
    assert np.ptp(np.diff(list(ticks.values()))) < 0.2


def test_a_nan_leaves_a_gap_and_a_lone_point_still_shows(drawn):
    figure = drawn(plot("", X, Y, [Series(range(7), [1, 2, np.nan, 3, np.inf, 4, 5])]))
    assert [stretch[:, 0].round().tolist() for stretch in figure.stretches()] == [[0, 1], [5, 6]]
    assert [path.get("d").count("M") for path in figure.all("path") if "a2 2" in path.get("d")] == [1]


def test_a_line_is_cut_at_the_frame_and_keeps_its_slope(drawn):
    figure = drawn(plot("", X, Axis(low=0, high=10), [Series([0, 2, 4], [0, 20, 0])], points=[Marker(2, 20)]))
    assert np.array(figure.stretches()) == pytest.approx(np.array([[[0, 0], [1, 10]], [[3, 10], [4, 0]]]), abs=0.02)
    assert not figure.all("circle")


@pytest.mark.parametrize("looping", [False, True])
def test_a_million_points_are_thinned_but_keep_their_peaks_and_gaps(drawn, looping):
    t = np.linspace(0, 100, 1_000_000)
    y = np.sin(t * 9)
    y[123_457], y[765_431], y[500_003] = 7, -5, np.nan
    figure = plot("", X, Y, [Series(np.cos(t * 9) if looping else t, y)])
    stretches = drawn(figure).stretches()
    assert len(figure.svg) < 250_000
    assert len(stretches) == 2
    assert (stretches[0][:, 1].max(), stretches[1][:, 1].min()) == pytest.approx((7, -5), abs=0.02)


def test_series_differ_without_colour(drawn):
    lines = drawn(plot("", X, Y, [Series([0, 1], [n, n]) for n in range(8)])).lines
    assert len({line.get("stroke-dasharray") for line in lines}) == 8


def test_users_text_stays_text(drawn):
    typed = '</text><script>&amp; "#lorem(9)"'
    series, points = [Series([0, 1], [0, 1], typed)], [Marker(0, 0, typed)]
    figure = drawn(
        plot("", Axis(typed), Axis("a\x00\ud800b"), series, points=points, references=[Reference(1, None, typed)])
    )
    assert figure.texts.count(typed) == 4
    assert "a  b" in figure.texts
    assert not figure.all("script")


def test_a_symbol_has_its_bar_and_a_lowered_subscript(drawn):
    figure = drawn(plot("", Axis(("細長比 ", Script(Letter("λ", bar=True), Words("b")))), Axis()))
    letter, subscript = figure.all("tspan")
    assert (letter.text, letter.get("font-style"), subscript.text) == ("λ", "italic", "b")
    assert float(subscript.get("dy")) > 0
    plain = drawn(plot("", Axis(("細長比 ", Script(Letter("λ"), Words("b")))), Axis()))
    assert len(figure.all("path")) == len(plain.all("path")) + 1


def test_a_long_axis_title_takes_two_lines(drawn):
    title = "Design local buckling strength of the compressed plate (N/mm²)"
    assert " ".join(drawn(plot("", X, Axis(title))).texts[-2:]) == title


def test_the_labels_of_close_points_do_not_overlap(drawn):
    points = [Marker(0.5 + n / 200, 0.5, f"member {n}") for n in range(6)]
    figure = drawn(plot("", X, Y, [Series([0, 1], [0, 1])], points=points))
    boxes = [[float(rect.get(key)) for key in ("x", "y", "width", "height")] for rect in figure.all("rect")[2:]]
    assert len(boxes) == 6
    for (x1, y1, w1, h1), (x2, y2, w2, h2) in combinations(boxes, 2):
        assert min(x1 + w1, x2 + w2) - max(x1, x2) < 0.02 or min(y1 + h1, y2 + h2) - max(y1, y2) < 0.02


ENDS = st.none() | st.floats()


@settings(max_examples=200, deadline=None, derandomize=True)
@given(st.lists(st.tuples(st.floats(), st.floats()), max_size=5), ENDS, ENDS, st.booleans())
@pytest.mark.filterwarnings("error")
def test_any_numbers_give_a_figure_with_finite_coordinates(pairs, low, high, log):
    series = [Series([x for x, _ in pairs], [y for _, y in pairs], marks=True)]
    svg = plot("", X, Axis("y", low, high, log), series, points=[Marker(x, y, "p") for x, y in pairs]).svg
    assert "nan" not in svg
    assert "inf" not in svg


def test_tick_labels_do_not_run_together_on_a_narrow_plot(drawn):
    positions = drawn(plot("", X, Y, [Series([100_000, 100_900], [0, 1])], width_mm=60)).ticks("x").values()
    assert len(positions) > 1
    assert all(right - left > 6 * 4.8 for left, right in pairwise(positions))
