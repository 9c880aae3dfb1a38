import pandas as pd
from sqlalchemy import Engine, select

from ledger.database import Customer, Sale


def load_sales(engine: Engine) -> pd.DataFrame:
    query = select(Customer.name, Sale.placed, Sale.cents).join(Sale.customer)
    return pd.read_sql(query, engine, parse_dates=["placed"])


def monthly_revenue(sales: pd.DataFrame) -> pd.DataFrame:
    """One row a month and one column a customer, in cents."""
    by_month = sales.assign(month=sales["placed"].dt.strftime("%Y-%m"))
    return by_month.pivot_table(
        values="cents", index="month", columns="name", aggfunc="sum", fill_value=0
    )


def best_customers(sales: pd.DataFrame, count: int) -> list[str]:
    totals = sales.groupby("name")["cents"].sum()
    return [str(name) for name in totals.nlargest(count).index]
