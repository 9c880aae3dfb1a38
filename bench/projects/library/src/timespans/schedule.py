from collections.abc import Iterable
from datetime import timedelta

from more_itertools import chunked, first

from timespans.span import Span


def merge(spans: Iterable[Span]) -> list[Span]:
    """Joins the spans that overlap or touch."""
    merged: list[Span] = []
    for span in sorted(spans):
        if merged and span.start <= merged[-1].end:
            merged[-1] = Span(merged[-1].start, max(merged[-1].end, span.end))
        else:
            merged.append(span)
    return merged


def free_time(within: Span, busy: Iterable[Span]) -> list[Span]:
    taken = merge(filter(None, map(within.overlap, busy)))
    edges = [edge for span in taken for edge in (span.start, span.end)]
    gaps = chunked([within.start, *edges, within.end], 2)
    return [Span(start, end) for start, end in gaps if start < end]


def first_slot(within: Span, busy: Iterable[Span], length: timedelta) -> Span | None:
    gaps = (gap for gap in free_time(within, busy) if gap.length >= length)
    return first((Span(gap.start, gap.start + length) for gap in gaps), None)
