import type { CacheEntry, Entries } from "./entries.ts";

export type Stage = "lookup" | "download" | "reserve" | "upload" | "commit";

export interface Call {
  url: URL;
  body: Buffer;
  contentRange: string;
  ref: string;
  entries: Entries;
  readOnly: boolean;
  addressOf(entry: CacheEntry): string;
}

export type Reply = [status: number, json?: unknown];

/** Each route is a method and a path, the stage that it serves, and its answer. */
export type Protocol = [route: RegExp, stage: Stage, answer: (call: Call) => Reply][];

const DENIED = "cache write denied: the token has no writable scopes";
const json = ({ body }: Call) => JSON.parse(body.toString());
const idIn = ({ url }: Call): number => Number(url.pathname.split("/").at(-1));

function lookUpV1({ url, entries, ref, addressOf }: Call): Reply {
  const entry = entries.find(
    url.searchParams.get("keys")?.split(",") ?? [],
    url.searchParams.get("version") ?? "",
    ref,
  );
  return entry ? [200, { cacheKey: entry.key, scope: entry.scope, archiveLocation: addressOf(entry) }] : [204];
}

function reserveV1(call: Call): Reply {
  if (call.readOnly) return [403, { message: DENIED }];
  const cacheId = call.entries.reserve(json(call).key, json(call).version, call.ref);
  return cacheId ? [201, { cacheId }] : [409, { message: "Cache already exists." }];
}

function uploadV1(call: Call): Reply {
  call.entries.reservation(idIn(call)).pieces.set(/\d+/.exec(call.contentRange)?.[0] ?? "0", call.body);
  return [204];
}

function lookUpV2(call: Call): Reply {
  const { key, restore_keys = [], version } = json(call);
  const entry = call.entries.find([key, ...restore_keys], version, call.ref);
  return [
    200,
    entry ? { ok: true, signed_download_url: call.addressOf(entry), matched_key: entry.key } : { ok: false },
  ];
}

function reserveV2(call: Call): Reply {
  if (call.readOnly) return [200, { ok: false, message: DENIED }];
  const id = call.entries.reserve(json(call).key, json(call).version, call.ref);
  if (!id)
    return [409, { code: "already_exists", msg: "cache entry with the same key, version, and scope already exists" }];
  return [200, { ok: true, signed_upload_url: `${call.url.origin}/account/uploads/${id}?sig=secret` }];
}

function uploadV2(call: Call): Reply {
  const reservation = call.entries.reservation(idIn(call));
  if (call.url.searchParams.get("comp") === "blocklist") {
    reservation.order = [...call.body.toString().matchAll(/<Latest>(.*?)</g)].map(([, id = ""]) => id);
  } else {
    reservation.pieces.set(call.url.searchParams.get("blockid") ?? "0", call.body);
  }
  return [201];
}

function commitV2(call: Call): Reply {
  const { key, version, size_bytes } = json(call);
  const id = call.entries.idOf(key, version, call.ref);
  const ok = call.entries.commit(id, Number(size_bytes));
  return [200, ok ? { ok, entry_id: String(id) } : { ok, message: "the size is not that of the upload" }];
}

export const PROTOCOLS: Record<1 | 2, Protocol> = {
  1: [
    [/^GET \/_apis\/artifactcache\/cache$/, "lookup", lookUpV1],
    [/^POST \/_apis\/artifactcache\/caches$/, "reserve", reserveV1],
    [/^PATCH \/_apis\/artifactcache\/caches\/\d+$/, "upload", uploadV1],
    [
      /^POST \/_apis\/artifactcache\/caches\/\d+$/,
      "commit",
      (call) => [call.entries.commit(idIn(call), json(call).size) ? 204 : 400],
    ],
  ],
  2: [
    [/^POST \/twirp\/[\w.]+\.CacheService\/GetCacheEntryDownloadURL$/, "lookup", lookUpV2],
    [/^POST \/twirp\/[\w.]+\.CacheService\/CreateCacheEntry$/, "reserve", reserveV2],
    [/^PUT \/account\/uploads\/\d+$/, "upload", uploadV2],
    [/^POST \/twirp\/[\w.]+\.CacheService\/FinalizeCacheEntryUpload$/, "commit", commitV2],
  ],
};
