"""Leaves a line beside the checkout for each test run, as proof for the benchmark."""

import sys


def pytest_terminal_summary(terminalreporter, config):
    python = f"{sys.version_info.major}.{sys.version_info.minor}"
    passed = len(terminalreporter.stats.get("passed", []))
    with (config.rootpath.parent / "receipts").open("a") as receipts:
        receipts.write(f"{python}: {passed} passed\n")
