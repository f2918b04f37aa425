"""A small run of benchmarks/copying.py."""

from benchmarks.copying import shares_earned


def test_nobody_earns_a_fifth_by_copying_the_nearest_classmate(tmp_path):
    shares = shares_earned(tmp_path, 12, ("tdatu/reactions", "tdatu/bar", "tdatu/torsion"))
    assert len(shares) == 12
    assert max(shares) < 0.2, sorted(shares)
