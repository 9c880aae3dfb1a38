import random
from datetime import datetime, timedelta

import pytest

from timespans import Span, first_slot, free_time, merge

HOUR = timedelta(hours=1)
MIDNIGHT = datetime(2030, 1, 7)


def hours(start, end):
    return Span(MIDNIGHT + start * HOUR, MIDNIGHT + end * HOUR)


def test_refuses_an_empty_span():
    with pytest.raises(ValueError, match="must end after"):
        hours(9, 9)


def test_splits_with_a_short_last_piece():
    assert list(hours(9, 12).split(2 * HOUR)) == [hours(9, 11), hours(11, 12)]


def test_merges_spans_that_touch():
    assert merge([hours(10, 11), hours(9, 10)]) == [hours(9, 11)]


def test_finds_the_first_gap_that_is_long_enough():
    busy = [hours(8, 10), hours(11, 13)]
    assert first_slot(hours(9, 17), busy, 2 * HOUR) == hours(13, 15)
    assert first_slot(hours(9, 17), busy, 5 * HOUR) is None


@pytest.mark.parametrize("seed", range(20))
def test_every_hour_is_free_or_busy(seed):
    starts = random.Random(seed).sample(range(168), 40)
    busy = [hours(start, start + 1 + start % 4) for start in starts]
    free = free_time(hours(0, 168), busy)
    for hour in hours(0, 168).split(HOUR):
        is_free = any(hour.start in span for span in free)
        assert is_free != any(hour.start in span for span in busy)
