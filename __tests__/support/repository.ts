import { join, resolve } from "node:path";

export const REPOSITORY = resolve(import.meta.dirname, "..", "..");

/** With UV_CI_TEST_SOURCE=1 the tests start src/, which saves bundling after each edit. Only Node 24 can. */
export const FROM_SOURCE = process.env.UV_CI_TEST_SOURCE === "1";

export const CLI = join(REPOSITORY, FROM_SOURCE ? "src/cli/main.ts" : "dist/cli/index.js");

/** The tests start the same helpers and bundles thousands of times, so Node compiles them once. */
export const NODE_COMPILE_CACHE = join(REPOSITORY, "node_modules", ".cache", "tests");
