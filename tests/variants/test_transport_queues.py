from pytest import approx

import reliab_cli
from tests.support import ROOT, checked


def answers_of(name):
    return checked(reliab_cli.solve_file(ROOT / "variants/textbook" / name))[0]["answers"]


def test_one_shunting_locomotive_is_cheapest():
    found = answers_of("shunting-locomotives.yaml")
    queue = sum(waiting * 0.45 ** (waiting + 1) for waiting in range(5)) / sum(0.45**k for k in range(6))
    assert found["queue_length"][0] == approx(queue) == approx(0.32, abs=0.005)
    assert found["cost"][0] == approx(24 * (684 + 500 * queue))
    assert found["cost"][1] == approx(24 * (2 * 684 + 500 * found["queue_length"][1]) + 1e6 / 365)
    assert found["best_servers"] == 1


def test_the_warehouse_needs_one_place_more_than_the_textbook_says():
    found = answers_of("warehouse.yaml")
    assert found["loss"] == approx([0.2243, 0.1680, 0.1208, 0.0831, 0.0544, 0.0338], abs=5e-5)
    assert found["servers_needed"] == 14
