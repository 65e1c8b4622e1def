"""A quote, and the result of checking one again. Their JSON forms are stored: fields are only ever added."""

from __future__ import annotations

import datetime
from dataclasses import field
from decimal import Decimal
from typing import Any, Literal

from configurator.designs.result import Basis, Design, Load, Record
from configurator.frozen import frozen

__all__ = ["QUOTE_FORMAT", "Change", "ChangeKind", "Offer", "Quote", "QuoteLine", "Recheck"]

QUOTE_FORMAT = 1

ChangeKind = Literal["validity", "rating", "part", "price", "supply", "warning", "rules", "catalog", "expiry"]


@frozen
class QuoteLine(Record):
    """One thing to order, over all the roles and stages that use it. None means unknown."""

    part_number: str | None  # None when made to order
    description: str
    basis: Basis
    used_in: list[str]
    per_drive: int
    quantity: int
    unit_price: Decimal | None
    line_total: Decimal | None
    price_break: int | None  # the least order at which `unit_price` holds
    stock: int | None
    lead_time_days: int | None
    alternatives: list[str]  # differ only in hub or bore
    remarks: list[str]
    maker: str | None = None


@frozen
class Offer(Record):
    """Who offers a quote to whom, and on what terms."""

    date: datetime.date
    seller: str | None = None  # the name, and on further lines the address
    customer: str | None = None
    number: str | None = None
    valid_until: datetime.date | None = None  # the last day on which it holds
    discount_percent: Decimal | None = None
    terms: str | None = None
    revised: datetime.date | None = None  # when a recheck gave it other parts, ratings or prices


@frozen
class Quote(Record):
    """The bill of materials for a number of drives, and what it was worked out from."""

    format: int
    name: str | None
    verdict: Literal["valid", "unverified"]
    quantity: int
    currency: str | None
    lines: list[QuoteLine]
    total: Decimal | None  # before any discount; None unless every line has a price
    price_per_drive: Decimal | None
    priced_subtotal: Decimal | None  # of the lines that have a price; None if none has
    missing_prices: int  # the number of lines with no price
    lead_time_days: int | None  # the longest; None unless every line has one
    notes: list[str]
    design: Design
    requirement: dict[str, Any]
    fingerprints: dict[str, str]
    offer: Offer | None = None
    discount: Decimal | None = None  # the amount, on the lines that have a price
    net_total: Decimal | None = None  # the total less any discount
    customer_notes: list[str] = field(default_factory=list)  # those of `notes` that a PDF shows
    load: Load | None = None  # as this design takes it


@frozen
class Change(Record):
    """One difference between a saved quote and today's. None is a figure that is unknown or absent."""

    kind: ChangeKind
    subject: str
    before: str | None
    after: str | None
    text: str


@frozen
class Recheck(Record):
    """A saved quote against today's rules, catalog and prices."""

    format: int
    holds: bool  # the verdict, the ratings, the parts and the prices are all as they were
    verdict: Literal["valid", "unverified", "invalid"]
    changes: list[Change]
    quote: Quote | None  # today's; None if the design is invalid
