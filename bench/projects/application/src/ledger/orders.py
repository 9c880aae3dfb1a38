import csv
from collections.abc import Iterable
from datetime import date
from decimal import Decimal

from pydantic import BaseModel, ConfigDict, Field, field_validator


class Order(BaseModel):
    model_config = ConfigDict(frozen=True, str_strip_whitespace=True)

    customer: str = Field(min_length=1)
    placed: date
    quantity: int = Field(gt=0)
    price: Decimal = Field(ge=0, decimal_places=2)

    @field_validator("customer")
    @classmethod
    def fold_case(cls, name: str) -> str:
        return name.casefold()

    @property
    def cents(self) -> int:
        return int(self.price * 100) * self.quantity


def read_orders(lines: Iterable[str]) -> list[Order]:
    return [Order.model_validate(row) for row in csv.DictReader(lines)]
