// GitHub's cache service on loopback, for the real @actions/cache client.
import { EventEmitter, once } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";
import { buffer } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { type CacheEntry, DEFAULT_REF, Entries } from "./cache/entries.ts";
import { PROTOCOLS, type Reply, type Stage } from "./cache/protocols.ts";
import { serve } from "./loopback.ts";
import type { Scope } from "./scope.ts";

/** A status to answer with; `hang` never answers; `reset` drops the connection. */
export type Fault = number | "hang" | "reset";
/** `cut` and `stall` send half of the archive, then drop or hold the connection. `seconds` spreads all of it over that time. */
export type DownloadFault = Fault | "cut" | "stall" | { seconds: number };

export interface CacheServer {
  /** For a job on the default branch. */
  env: Record<string, string>;
  /** For a job on another ref. As on GitHub, the token carries the scope. */
  envFor(ref: string): Record<string, string>;
  /** Oldest first. */
  entries: CacheEntry[];
  /** The stage of every request. */
  requests: Stage[];
  /** Sent and received. */
  bytes: number;
  /** Refuses writes as for a token that may only read. */
  readOnly: boolean;
  faults: { all?: Fault; download?: DownloadFault } & Partial<Record<Exclude<Stage, "download">, Fault>>;
  /** Settles at the next request of this stage. */
  reached(stage: Stage): Promise<unknown>;
}

const SLOW_PIECES = 20;

function reply(server: CacheServer, response: ServerResponse, [status, json]: Reply): void {
  const text = json === undefined ? "" : JSON.stringify(json);
  server.bytes += text.length;
  response.writeHead(status, text ? { "content-type": "application/json" } : {}).end(text);
}

async function download(server: CacheServer, response: ServerResponse, archive: Buffer): Promise<void> {
  const fault = server.faults.download;
  const sent = fault === "cut" || fault === "stall" ? archive.subarray(0, archive.length >> 1) : archive;
  server.bytes += sent.length;
  response.writeHead(200, { "content-length": archive.length });
  if (typeof fault === "object") {
    const size = Math.ceil(archive.length / SLOW_PIECES);
    for (let offset = 0; offset < archive.length && !response.destroyed; offset += size) {
      await sleep((fault.seconds * 1000) / SLOW_PIECES);
      response.write(archive.subarray(offset, offset + size));
    }
    response.end();
  } else if (sent === archive) response.end(archive);
  else response.write(sent, () => fault === "cut" && response.destroy());
}

export async function startCache(t: Scope, { version }: { version: 1 | 2 }): Promise<CacheServer> {
  const entries = new Entries();
  const events = new EventEmitter();
  const addressOf = (entry: CacheEntry): string => `${origin}/archives/${entries.saved.indexOf(entry)}?sig=secret`;

  async function answer(request: IncomingMessage, response: ServerResponse): Promise<unknown> {
    const url = new URL(request.url ?? "", origin);
    const entry = entries.saved[Number(/^\/archives\/(\d+)$/.exec(url.pathname)?.[1])];
    const [, stage = "download", act] =
      PROTOCOLS[version].find(([route]) => route.test(`${request.method} ${url.pathname}`)) ?? [];
    if (!act && !entry) return reply(server, response, [404, { message: "not found" }]);
    const body = await buffer(request);
    server.bytes += body.length;
    server.requests.push(stage);
    events.emit(stage);
    const fault = server.faults.all ?? server.faults[stage];
    if (fault === "hang") return undefined;
    if (fault === "reset") return response.destroy();
    if (typeof fault === "number")
      return reply(server, response, [fault, { code: "refused", msg: "refused", message: "refused" }]);
    if (!act) return entry && download(server, response, entry.archive);
    const ref = /^Bearer token-for:(.+)/.exec(request.headers.authorization ?? "")?.[1] ?? DEFAULT_REF;
    const contentRange = request.headers["content-range"] ?? "";
    return reply(
      server,
      response,
      act({ url, body, contentRange, ref, entries, readOnly: server.readOnly, addressOf }),
    );
  }

  // A client that is killed in mid-request is no fault of the server's.
  const origin: string = await serve(
    t,
    (request, response) => void answer(request, response).catch(() => response.destroy()),
  );
  // The client takes the second protocol only where the server's name could be GitHub's own.
  const address: Record<string, string> =
    version === 1
      ? { ACTIONS_CACHE_URL: `${origin}/` }
      : {
          ACTIONS_RESULTS_URL: `${origin}/`,
          ACTIONS_CACHE_SERVICE_V2: "True",
          GITHUB_SERVER_URL: "http://github.localhost",
        };
  const envFor = (ref: string): Record<string, string> => ({ ...address, ACTIONS_RUNTIME_TOKEN: `token-for:${ref}` });
  const server: CacheServer = {
    env: envFor(DEFAULT_REF),
    envFor,
    entries: entries.saved,
    requests: [],
    bytes: 0,
    readOnly: false,
    faults: {},
    reached: (stage) => once(events, stage),
  };
  return server;
}
