import { messageOf } from "../../base/errors.ts";
import type { Log } from "../../base/log.ts";
import { type PythonRequest, parsePythonRequest } from "../../base/python-request.ts";
import { askInterpreter, isPrerelease, mismatch } from "../interpreter.ts";
import type { Interpreter } from "../types.ts";
import { type Candidate, machineCandidates, managedCandidates } from "./candidates.ts";
import { mayMeet } from "./label.ts";

/** uv's `python-preference`. */
export type Preference = "only-managed" | "managed" | "system" | "only-system";

type VersionRequest = PythonRequest & { kind: "version" };

/** Finds Pythons without uv, and starts each interpreter at most once. */
export class PythonSearch {
  readonly managedFolder: string;
  readonly preference: Preference;
  readonly #log: Log;
  readonly #answers = new Map<string, Promise<Interpreter | undefined>>();
  #machine?: Candidate[];

  constructor(managedFolder: string, preference: Preference, log: Log) {
    this.managedFolder = managedFolder;
    this.preference = preference;
    this.#log = log;
  }

  find(request: VersionRequest): Promise<Interpreter | undefined> {
    const managed = this.preference === "only-system" ? [] : managedCandidates(this.managedFolder);
    const machine = this.#machineCandidates();
    return this.#first(request, this.preference === "system" ? [...machine, ...managed] : [...managed, ...machine]);
  }

  /** Does the slow part of `find` early. It keeps out of the managed folder, which the cache may still be filling. */
  async lookAhead(written: string[]): Promise<void> {
    const requests = written.map(parsePythonRequest).filter((request) => request.kind === "version");
    await Promise.all(requests.map((request) => this.#first(request, this.#machineCandidates())));
  }

  #machineCandidates(): Candidate[] {
    this.#machine ??= this.preference === "only-managed" ? [] : machineCandidates();
    return this.#machine;
  }

  async #first(request: VersionRequest, candidates: Candidate[]): Promise<Interpreter | undefined> {
    const possible = candidates.filter(({ label }) => !label || mayMeet(label, request));
    if (request.minor !== undefined) possible.sort((a, b) => Number(!a.label) - Number(!b.label));
    let secondBest: Interpreter | undefined;
    for (const { path } of possible) {
      const interpreter = await this.#ask(path);
      if (!interpreter || mismatch(request.text, interpreter)) continue;
      const asStable = !isPrerelease(interpreter.version) || isPrerelease(request.specifier);
      if (asStable && interpreter.debug === request.debug) return interpreter;
      secondBest ??= interpreter;
    }
    return secondBest;
  }

  #ask(path: string): Promise<Interpreter | undefined> {
    const passOver = (error: unknown): undefined => void this.#log.debug(messageOf(error));
    const answer = this.#answers.get(path) ?? askInterpreter(path).catch(passOver);
    this.#answers.set(path, answer);
    return answer;
  }
}
