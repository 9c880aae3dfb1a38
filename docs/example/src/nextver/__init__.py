"""Works out a project's next version from its commit subjects."""

import re
from collections.abc import Iterable

import semver

_SUBJECT = re.compile(r"(?P<kind>\w+)(\(.+\))?(?P<breaking>!)?: ")


def next_version(current: str, subjects: Iterable[str]) -> str:
    """Return the version after `current`, given Conventional Commits subjects."""
    version = semver.VersionInfo.parse(current)
    changes = [match for subject in subjects if (match := _SUBJECT.match(subject))]
    kinds = {change["kind"] for change in changes}
    if any(change["breaking"] for change in changes):
        return str(version.bump_major())
    if "feat" in kinds:
        return str(version.bump_minor())
    if "fix" in kinds:
        return str(version.bump_patch())
    return current
