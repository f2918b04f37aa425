"""Standard tables as a statement prints them."""

from mechbank.exporters.excerpts import excerpts
from mechbank.variants.catalogue import built_in


def test_a_long_table_goes_on_underneath_and_loses_no_cell():
    steps = built_in("tdatu/bending").table_variant("11").chain.steps
    (block,) = excerpts(steps, "en")
    _, *bands = block.blocks
    assert [len(band.rows[0]) for band in bands] == [13, 12]
    assert [band.rows[0][0] for band in bands] == [["No."], ["No."]]
    moduli = {name: size for band in bands for (name,), (size,) in list(zip(*band.rows, strict=True))[1:]}
    assert len(moduli) == 23
    assert [moduli[name] for name in ("10", "24a", "27", "60")] == ["39.7", "317", "371", "2560"]
