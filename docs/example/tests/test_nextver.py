import pytest

from nextver import next_version


@pytest.mark.parametrize(
    ("subjects", "expected"),
    [
        (["docs: mend a typo", "Merge branch 'main'"], "1.4.2"),
        (["fix(parser): accept tabs"], "1.4.3"),
        (["fix: accept tabs", "feat: read from stdin"], "1.5.0"),
        (["feat: read from stdin", "refactor!: drop the old flag"], "2.0.0"),
    ],
)
def test_the_largest_change_decides(subjects: list[str], expected: str) -> None:
    assert next_version("1.4.2", subjects) == expected


def test_a_malformed_version_is_refused() -> None:
    with pytest.raises(ValueError, match="not valid SemVer"):
        next_version("1.4", [])
