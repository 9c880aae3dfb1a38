import { messageOf } from "../src/base/errors.ts";
import { readOptions, USAGE } from "./options.ts";

try {
  const options = readOptions(process.argv.slice(2));
  // Loaded late, because importing the tests' parts sets them up, which help and a wrong flag need not wait for.
  console.log(options ? await (await import("./run.ts")).runBenchmark(options) : USAGE);
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
