from datetime import timedelta

import pytest

from timespans import format_duration, parse_duration


@pytest.mark.parametrize(
    ("text", "seconds"),
    [("0s", 0), ("90s", 90), ("1h 30m", 5_400), ("2D", 172_800), (" 1w1s ", 604_801)],
)
def test_parses(text, seconds):
    assert parse_duration(text) == timedelta(seconds=seconds)


@pytest.mark.parametrize("text", ["", "h", "1", "1y", "-1s", "1h and 2m"])
def test_refuses_other_text(text):
    with pytest.raises(ValueError, match="not a duration"):
        parse_duration(text)


@pytest.mark.parametrize("seconds", [7**power for power in range(12)])
def test_reads_what_it_writes(seconds):
    duration = timedelta(seconds=seconds)
    assert parse_duration(format_duration(duration)) == duration


def test_refuses_a_negative_duration():
    with pytest.raises(ValueError, match="negative"):
        format_duration(timedelta(seconds=-1))
