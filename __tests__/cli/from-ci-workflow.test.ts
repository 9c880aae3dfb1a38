// What the new workflow needs of the old one to be green where that was.
import assert from "node:assert/strict";
import { test } from "node:test";
import { parse } from "yaml";
import { NEW, OLD, oneJob, switchOver, yaml } from "../support/from-ci.ts";

test("a service is ended after uv-ci, and what a later check needs comes before", async (t) => {
  const hosts = "echo 127.0.0.1 db | sudo tee -a /etc/hosts";
  const lines = [hosts, "docker compose up -d", "pytest", "docker compose down", "npm ci", "pyright"];
  const { read } = await switchOver(t, { [OLD]: oneJob(...lines) });
  const steps: { run?: string }[] = parse(read(NEW)).jobs.ci.steps.slice(1);
  assert.deepEqual(
    steps.map(({ run = "uv-ci" }) => run),
    [hosts, "docker compose up -d", "npm ci", "uv-ci", "docker compose down"],
  );
});

test("an upload gets the workflow's permissions, and is left out of a fan-out's job without tests", async (t) => {
  const workflow = `on: push
permissions: { id-token: write }
jobs:
  ci:
    strategy: { matrix: { os: [ubuntu-latest, windows-latest] } }
    runs-on: <<matrix.os>>
    steps:
      - run: ruff check && pytest --cov
      - { uses: codecov/codecov-action@v5, with: { use_oidc: true, fail_ci_if_error: true } }
`;
  const { read, m, cwd } = await switchOver(t, { [OLD]: yaml(workflow) });
  const { permissions, steps } = parse(read(NEW)).jobs.run;
  assert.deepEqual(
    [permissions, steps.at(-1).if],
    [{ contents: "read", "id-token": "write" }, "matrix.cells != 'checks'"],
  );
  const { outputs } = await m.job({ workspace: cwd }).main({ mode: "matrix" });
  const jobs: { cells: string }[] = JSON.parse(outputs.matrix ?? "").include;
  assert.deepEqual(jobs.map(({ cells }) => cells).sort(), ["checks", "py3.12", "py3.12"]);
});

test("a reusable workflow's secrets get the caller's names, and one that it was not given stays empty", async (t) => {
  const { read, table } = await switchOver(t, {
    [OLD]: yaml('on: push\njobs:\n  all: { uses: ./.github/workflows/t.yml, secrets: { token: "<<secrets.MINE>>" } }'),
    ".github/workflows/t.yml": yaml(`on: workflow_call
jobs:
  t:
    steps: [{ run: pytest, env: { GIVEN: "<<secrets.TOKEN>>", OTHER: "<<secrets.OTHER>>" } }]
`),
  });
  assert.deepEqual(parse(read(NEW)).jobs.ci.steps.at(-1).env, { GIVEN: yaml("<<secrets.MINE>>") });
  assert.deepEqual((table() as { env: unknown }).env, { OTHER: "" });
});

test("the account says where a job's secrets will be missing", async (t) => {
  const workflow = `on: pull_request
jobs:
  staged:
    environment: staging
    steps: [{ run: pytest }]
  live:
    if: github.event.pull_request.head.repo.full_name == github.repository
    steps: [{ run: pytest live, env: { KEY: "<<secrets.KEY>>" } }]
`;
  const { output } = await switchOver(t, { [OLD]: yaml(workflow) });
  assert.match(output, /job staged\n +left for you: its environment/);
  assert.match(output, /job live\n +left for you: its checks now run for a fork's pull request too/);
});

test("the docs of a pull request stay a check where only a push deploys them", async (t) => {
  const workflow = `${oneJob("pytest").replace("on: push", "on: [push, pull_request]")}  site:
    steps:
      - run: uv run mkdocs build --strict -d out
      - { run: ghp-import -p -f out, if: github.event_name == 'push' }
      - { uses: peaceiris/actions-gh-pages@v4, if: github.ref == 'refs/heads/main' && github.event_name == 'push' }
`;
  const { table, output, read } = await switchOver(t, { [OLD]: workflow });
  assert.equal((table() as { docs: unknown }).docs, "mkdocs build --strict -d out");
  assert.match(output, /left for you: only a push ran it, and it may deploy the docs/);
  assert.doesNotMatch(read(NEW), /gh-pages/);
});

test("the actions of pyright and black keep their inputs", async (t) => {
  const workflow = `${oneJob("pytest")}      - uses: jakebailey/pyright-action@v2
        with: { version: 1.1.380, verify-types: demo, ignore-external: true, warnings: false }
      - { uses: psf/black@stable, with: { version: "~= 23.0", jupyter: true } }
      - { uses: psf/black@24.1.0, with: { src: docs } }
`;
  const { format, typecheck } = (await switchOver(t, { [OLD]: workflow })).table() as Record<string, unknown>;
  assert.equal(typecheck, "uv run --with pyright==1.1.380 pyright --verifytypes demo --ignoreexternal");
  assert.deepEqual(format, [
    "uvx --from 'black[jupyter]~=23.0' black --check --diff .",
    "uvx black@24.1.0 --check --diff docs",
  ]);
});
