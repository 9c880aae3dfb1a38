import type { Sample } from "./measure.ts";
import type { Meter } from "./runner.ts";

interface Server {
  requests: unknown[];
  bytes: number;
}

/** Counts time and traffic from the moment that it is made. */
export class Tally {
  readonly #meter: Meter;
  readonly #servers: Server[];
  #zero: Sample = { seconds: 0, requests: 0, bytes: 0 };

  constructor(meter: Meter, servers: Server[]) {
    this.#meter = meter;
    this.#servers = servers;
    this.#zero = this.sample();
  }

  sample(): Sample {
    return this.#totalsLess(this.#zero);
  }

  async without(work: () => Promise<unknown>): Promise<void> {
    const before = this.sample();
    await work();
    this.#zero = this.#totalsLess(before);
  }

  #totalsLess({ seconds, requests, bytes }: Sample): Sample {
    return {
      seconds: this.#meter.seconds - seconds,
      requests: this.#servers.reduce((sum, server) => sum + server.requests.length, -requests),
      bytes: this.#servers.reduce((sum, server) => sum + server.bytes, -bytes),
      peakBytes: this.#meter.peakBytes,
    };
  }
}
