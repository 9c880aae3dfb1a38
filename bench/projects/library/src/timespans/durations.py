import re
from datetime import timedelta

UNITS = {"w": 604_800, "d": 86_400, "h": 3_600, "m": 60, "s": 1}
PART = re.compile(r"(\d+)\s*([wdhms])\s*")


def parse_duration(text: str) -> timedelta:
    """Reads a duration such as `1h 30m`."""
    text = text.strip().lower()
    if not text or PART.sub("", text):
        raise ValueError(f"not a duration: {text!r}")
    parts = PART.findall(text)
    return timedelta(seconds=sum(int(count) * UNITS[unit] for count, unit in parts))


def format_duration(duration: timedelta) -> str:
    """Writes a duration in whole seconds, with the largest units first."""
    left = int(duration.total_seconds())
    if left < 0:
        raise ValueError("a duration cannot be negative")
    parts = []
    for unit, seconds in UNITS.items():
        count, left = divmod(left, seconds)
        if count:
            parts.append(f"{count}{unit}")
    return " ".join(parts) or "0s"
