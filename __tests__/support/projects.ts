export const LIBRARY_PYPROJECT = `[project]
name = "demo"
version = "1.0.0"
description = "Adds numbers"
requires-python = ">=3.11"
dependencies = []

[dependency-groups]
dev = ["pytest", "ruff", "mypy"]

[build-system]
requires = ["flit_core"]
build-backend = "flit_core.buildapi"

[tool.ruff]
line-length = 100

[tool.mypy]
strict = true
`;

/** A small package, `demo`, that passes ruff, mypy and pytest. It names no Pythons beyond `requires-python`. */
export function library(overrides: Record<string, string> = {}): Record<string, string> {
  return {
    "pyproject.toml": LIBRARY_PYPROJECT,
    "src/demo/__init__.py": "def add(a: int, b: int) -> int:\n    return a + b\n",
    "src/demo/py.typed": "",
    "tests/test_demo.py": "from demo import add\n\n\ndef test_add() -> None:\n    assert add(1, 2) == 3\n",
    ...overrides,
  };
}
