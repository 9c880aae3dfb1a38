from datetime import date

import pytest

from ledger.database import connect, record
from ledger.orders import Order
from ledger.reports import best_customers, load_sales, monthly_revenue


@pytest.fixture
def sales():
    engine = connect()
    for quantity, customer in enumerate(["Ada", "Grace", "Edsger"], start=1):
        days = [date(2030, month, day) for month in range(1, 13) for day in (1, 15)]
        fields = {"customer": customer, "quantity": quantity, "price": "2.50"}
        record(engine, [Order(placed=day, **fields) for day in days])
    yield load_sales(engine)
    engine.dispose()


@pytest.mark.parametrize("month", range(1, 13))
def test_sums_a_month(sales, month):
    revenue = monthly_revenue(sales).loc[f"2030-{month:02}"]
    assert revenue.to_dict() == {"ada": 500, "grace": 1_000, "edsger": 1_500}


def test_ranks_customers(sales):
    assert best_customers(sales, 2) == ["edsger", "grace"]
