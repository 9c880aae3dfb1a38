import pytest
from pydantic import ValidationError

from ledger.orders import read_orders

HEADER = "customer,placed,quantity,price"


def test_reads_an_order():
    [order] = read_orders([HEADER, " Ada ,2030-01-07,3,1.25"])
    assert (order.customer, order.cents) == ("ada", 375)


@pytest.mark.parametrize(
    ("line", "field"),
    [
        (",2030-01-07,3,1.25", "customer"),
        ("Ada,Monday,3,1.25", "placed"),
        ("Ada,2030-01-07,0,1.25", "quantity"),
        ("Ada,2030-01-07,3,1.255", "price"),
    ],
)
def test_names_the_bad_field(line, field):
    with pytest.raises(ValidationError, match=field):
        read_orders([HEADER, line])
