from collections.abc import Iterable
from datetime import date

from sqlalchemy import Engine, ForeignKey, create_engine, select
from sqlalchemy.orm import DeclarativeBase, Mapped, Session, mapped_column, relationship

from ledger.orders import Order


class Base(DeclarativeBase):
    pass


class Customer(Base):
    __tablename__ = "customers"

    id: Mapped[int] = mapped_column(primary_key=True)
    name: Mapped[str] = mapped_column(unique=True)
    sales: Mapped[list["Sale"]] = relationship(back_populates="customer")


class Sale(Base):
    __tablename__ = "sales"

    id: Mapped[int] = mapped_column(primary_key=True)
    customer_id: Mapped[int] = mapped_column(ForeignKey("customers.id"))
    placed: Mapped[date]
    cents: Mapped[int]
    customer: Mapped[Customer] = relationship(back_populates="sales")


def connect(url: str = "sqlite://") -> Engine:
    engine = create_engine(url)
    Base.metadata.create_all(engine)
    return engine


def record(engine: Engine, orders: Iterable[Order]) -> None:
    with Session(engine) as session, session.begin():
        known = {each.name: each for each in session.scalars(select(Customer))}
        for order in orders:
            customer = known.setdefault(order.customer, Customer(name=order.customer))
            session.add(Sale(customer=customer, placed=order.placed, cents=order.cents))
