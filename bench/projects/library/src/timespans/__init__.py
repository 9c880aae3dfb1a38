"""Parses durations and finds free time in calendars."""

from timespans.durations import format_duration, parse_duration
from timespans.schedule import first_slot, free_time, merge
from timespans.span import Span

__all__ = [
    "Span",
    "first_slot",
    "format_duration",
    "free_time",
    "merge",
    "parse_duration",
]
