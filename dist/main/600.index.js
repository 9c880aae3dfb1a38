export const id = 600;
export const ids = [600];
export const modules = {

/***/ 62361:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ openCache)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(48036);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/key.js


/** Raise it when an entry's layout changes. */
const FORMAT = 1;
const KEY_TEXT = /^[a-z0-9._-]{1,480}$/;
const BASE_OF_KEY = /^.*-(?=[\da-f]{8}-[\da-f]{16}$)/;
/** Makes a key readable. It need not be unique, because a key also holds a digest of the unshortened text. */
function slug(text, length) {
    return text
        .toLowerCase()
        .replace(/[^a-z0-9._]+/g, "-")
        .slice(0, length)
        .replace(/^-|-$/g, "");
}
function platformPrefix({ arch, platform, os = "" }) {
    return `uv-ci-${FORMAT}-${slug(`${arch}-${platform}-${os}`, 160)}`;
}
/** It ends in a digest, so that no base is the start of another. */
function makeKeyBase({ host, uvVersion, pythons, suffix }, variant) {
    const series = slug(uvVersion.split(".").slice(0, 2).join("."), 16);
    const sorted = pythons.toSorted();
    const names = slug(sorted.map((python) => slug(python, 24)).join("_"), 64) || "any";
    const parts = [
        platformPrefix(host),
        series,
        names,
        variant,
        slug(suffix, 96),
        (0,digest/* digestOf */.o)([sorted, variant, suffix], 8),
    ];
    return parts.filter(Boolean).join("-");
}
function makeCacheKey(facts) {
    const base = makeKeyBase(facts, facts.pruned ? "pruned" : "");
    return { base, selection: (0,digest/* digestOf */.o)(facts.selection, 8), dependencies: facts.dependencies };
}
/**
 * Managed Pythons do not depend on the project, so no change to it loses them. `step` keeps apart the jobs that install
 * theirs in a later step, where uv would take another job's Python for its default.
 */
function pythonKey(facts, step) {
    return `${makeKeyBase(facts, "python")}-${(0,digest/* digestOf */.o)([step], 8)}`;
}
function keyText({ base, selection, dependencies }) {
    return `${base}-${selection}-${dependencies}`;
}
/** An entry cannot be changed, so what a later job adds goes into a successor, which a lookup tries first. */
function successorKey(key, contents) {
    return `${key}-plus-${digestOf(contents, 8)}`;
}
/** The key for an unfinished install. A lookup finds it by prefix, it is never a hit, and it leaves `key` free. */
function partialKey(key, contents) {
    return `${key}-partial-${digestOf(contents, 8)}`;
}
function withSuccessors(key) {
    return [`${key}-plus-`, key];
}
/** Whether an entry is the one saved under `key`, or a successor. */
function isEntryOf(key, entry) {
    return entry === key || entry.startsWith(`${key}-plus-`);
}
/**
 * The lookups to make, each with its keys, best first. The upstream key has one to itself, because the service prefers any
 * match on the job's branch to an exact one on the default branch.
 */
function lookupsFor(key, upstream) {
    // An upstream job that hit on another job's entry saved none of its own.
    const upstreamBase = upstream?.match(BASE_OF_KEY) ?? [];
    const own = (0,data/* unique */.Am)([
        ...withSuccessors(keyText(key)),
        ...upstreamBase,
        `${key.base}-${key.selection}-`,
        `${key.base}-`,
    ]);
    return upstream === undefined ? [own] : [withSuccessors(upstream), own];
}
/** Whether an entry was saved for the same base and dependencies, by a job of any selection. */
function isHit(key, entry) {
    const selection = entry.slice(key.base.length + 1).split("-")[0] ?? "";
    return isEntryOf(keyText({ ...key, selection }), entry);
}
/** Why another job's key cannot be used here, if it cannot. */
function upstreamFault(upstream, host) {
    if (!KEY_TEXT.test(upstream) || !upstream.startsWith("uv-ci-"))
        return "it is not the cache-key output of a uv-ci job";
    const platform = `${platformPrefix(host)}-`;
    const isOurs = upstream.startsWith(platform) && /^\d+\.\d+-/.test(upstream.slice(platform.length));
    return isOurs ? undefined : `it comes from another platform, and this job's keys start with ${platform}`;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cache/policy.js
var policy = __webpack_require__(8278);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cache/state.js
var cache_state = __webpack_require__(83435);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var folders = __webpack_require__(77995);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/config.js
var config = __webpack_require__(9057);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/uv-cache-folder.js





function readConfiguredFolder({ directory, uvConfig, versionFile }, log) {
    // The toolchain has already warned of a broken file.
    const quietLog = { ...log, warn: log.debug };
    const named = versionFile?.endsWith(".toml") ? (0,config/* uvConfigAt */.T1)((0,external_node_path_.resolve)(directory, versionFile), quietLog) : undefined;
    return (0,data/* stringAt */.bX)(named?.settings, "cache-dir") ?? (0,data/* stringAt */.bX)(uvConfig?.settings, "cache-dir");
}
function chooseUvCache(choices, log) {
    const { directory, localPath, caching, hostedTemp } = choices;
    if (localPath)
        return { path: (0,external_node_path_.resolve)(directory, (0,paths/* expandHome */.kc)(localPath)), exported: true };
    // uv ranks the variable above its configuration.
    if (process.env.UV_CACHE_DIR)
        return { path: (0,external_node_path_.resolve)(process.env.UV_CACHE_DIR), exported: true };
    const fromConfiguration = readConfiguredFolder(choices, log);
    if (fromConfiguration !== undefined)
        return { path: (0,external_node_path_.resolve)(directory, fromConfiguration), exported: false };
    // Workflows written for astral-sh/setup-uv may spell this path out.
    if (caching && hostedTemp)
        return { path: (0,external_node_path_.join)(hostedTemp, "setup-uv-cache"), exported: true };
    return { path: (0,folders/* uvCacheFolder */._e)(), exported: caching };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/workspace.js
var workspace = __webpack_require__(8456);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/inputs.js + 2 modules
var action_inputs = __webpack_require__(37861);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cache/folders.js
var cache_folders = __webpack_require__(803);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/dependency-files.js





const DEPENDENCY_FILE = /^(pyproject\.toml|uv\.lock|.*\.py\.lock|.*(requirements|constraints).*\.(txt|in))$/;
const FOREIGN_FOLDER = /^(node_modules|site-packages|__pycache__|\.(git|hg|venv|tox|nox))$/;
/** Marks a virtual environment or a tool's cache, such as uv's, whatever the folder's name. */
const FOREIGN_MARK = /^(pyvenv\.cfg|CACHEDIR\.TAG)$/;
function statKind(path) {
    try {
        const stats = (0,external_node_fs_.statSync)(path);
        if (stats.isDirectory())
            return "folder";
        return stats.isFile() ? "file" : undefined;
    }
    catch {
        // Missing, unreadable, or a loop of links.
        return undefined;
    }
}
/** Paths from `root`, with forward slashes. Links to folders are not followed. */
function* walk(root, inside = "") {
    const entries = (0,cache_folders/* listEntries */.fi)((0,external_node_path_.join)(root, inside));
    if (inside !== "" && entries.some(({ name }) => FOREIGN_MARK.test(name)))
        return;
    for (const entry of entries) {
        if (!entry.isDirectory())
            yield inside + entry.name;
        else if (!FOREIGN_FOLDER.test(entry.name))
            yield* walk(root, `${inside}${entry.name}/`);
    }
}
function existing(paths) {
    return (0,data/* unique */.Am)(paths).filter((path) => statKind(path) === "file");
}
/** `installs` adds the files that only `run` mode reads dependencies or tool versions from. */
function defaultDependencyFiles(directory, workspaceRoot, installs) {
    const files = [(0,external_node_path_.join)(workspaceRoot, "uv.lock"), (0,external_node_path_.join)(workspaceRoot, "pyproject.toml")];
    for (const path of walk(directory)) {
        const isListed = installs && /^requirements\/[^/]+\.(txt|in)$/.test(path);
        if (isListed || DEPENDENCY_FILE.test(path.slice(path.lastIndexOf("/") + 1)))
            files.push((0,external_node_path_.join)(directory, path));
    }
    if (installs) {
        const legacy = statKind((0,external_node_path_.join)(workspaceRoot, "uv.lock")) ? [] : ["setup.py", "setup.cfg", "poetry.lock", "pdm.lock"];
        files.push(...[...legacy, ".pre-commit-config.yaml"].map((name) => (0,external_node_path_.join)(directory, name)));
    }
    return existing(files);
}
async function matching(pattern, directory) {
    const { default: picomatch } = await __webpack_require__.e(/* import() */ 6).then(__webpack_require__.t.bind(__webpack_require__, 14006, 19));
    const spelled = process.platform === "win32" ? (0,paths/* expandHome */.kc)(pattern).replaceAll("\\", "/") : (0,paths/* expandHome */.kc)(pattern);
    const literal = (0,external_node_path_.resolve)(directory, spelled);
    const { base, glob } = statKind(literal) ? { base: literal, glob: "" } : picomatch.scan(spelled);
    const root = (0,external_node_path_.resolve)(directory, base);
    if (statKind(root) === "file")
        return glob === "" ? [root] : [];
    // A folder that matches stands for all that it holds.
    const matches = picomatch(glob === "" ? "**" : [glob, `${glob.replace(/\/$/, "")}/**`], { dot: true });
    return [...walk(root)].filter((path) => matches(path)).map((path) => (0,external_node_path_.join)(root, path));
}
/** One pattern a line; a later `!pattern` takes files out again. */
async function globbedFiles(patterns, directory) {
    const files = new Set();
    for (const line of patterns.split("\n").map((text) => text.trim())) {
        if (line === "" || line.startsWith("#"))
            continue;
        const excludes = line.startsWith("!");
        for (const file of await matching(excludes ? line.slice(1).trim() : line, directory)) {
            if (excludes)
                files.delete(file);
            else
                files.add(file);
        }
    }
    return existing(files);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/limits.js
var limits = __webpack_require__(4921);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(71516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(44265);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/lock-text.js
// uv writes a lock in one fixed form, so it is read here as text: many times faster than parsing it.



function isLock(file) {
    return /([/\\]uv|\.py)\.lock$/.test(file);
}
function lockText(file) {
    return (0,text_file/* readTextFile */.Gu)(file, limits/* LIMITS */.b.lockBytes)?.text ?? "";
}
/** The lock without the versions of the project's own packages, and without what only its format's revision adds. */
function lockMeaning(file) {
    return lockText(file)
        .replace(/\nversion = "[^"\n]*"(?=\nsource = \{ (?:editable|virtual|directory) )/g, "")
        .replace(/, upload[-_]time = "[^"\n]*"/g, "")
        .replace(/\nrevision = \d+/, "");
}
/** `name==version` of every package in the lock. */
function lockPins(file) {
    const packages = lockText(file).matchAll(/\[\[package\]\]\nname = "([^"\n]+)"\nversion = "([^"\n]+)"/g);
    return [...packages].map(([, name, version]) => `${name}==${version}`);
}
/** The same of poetry.lock or pdm.lock, which keep a name's spelling and may have other keys before the version. */
function otherLockPins(file) {
    const packages = lockText(file).matchAll(/\[\[package\]\]\n(?:.+\n)*?name = "([^"\n]+)"\n(?:.+\n)*?version = "([^"\n]+)"/g);
    return [...packages].map(([, name = "", version]) => `${normalizeName(name)}==${version}`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/dependency-hash.js
// The key follows what a file says about dependencies. A release bump or a linter setting must not cost a new entry.











const REQUIREMENT_TABLES = [
    "project.dependencies",
    "project.optional-dependencies",
    "dependency-groups",
    "build-system.requires",
];
const OTHER_TABLES = [
    "project.requires-python",
    "build-system.build-backend",
    "tool.uv",
    "tool.poetry.dependencies",
    "tool.poetry.dev-dependencies",
    "tool.poetry.extras",
    "tool.poetry.group",
    "tool.pdm.dev-dependencies",
    "tool.pdm.source",
];
function requirementMeaning(text) {
    const requirement = (0,base_requirement/* parseRequirement */.p)(text);
    if (requirement === undefined)
        return text;
    const { name, extras, specifier, url = "", marker = "" } = requirement;
    return [
        name,
        extras.toSorted(),
        specifier.split(",").sort(),
        url,
        marker.replace(/\s+/g, "").replaceAll("'", '"'),
    ].join(" ");
}
/** Without the order of keys; in requirements, without spelling and order either. */
function canonical(value, isRequirements) {
    if ((0,data/* isTable */.bI)(value))
        return Object.keys(value)
            .sort()
            .map((key) => [key, canonical(value[key], isRequirements)]);
    if (!Array.isArray(value))
        return isRequirements ? requirementMeaning(String(value)) : String(value);
    const items = value.map((item) => JSON.stringify(canonical(item, isRequirements)));
    return isRequirements ? items.sort() : items;
}
function pyprojectMeaning(file) {
    const document = (0,toml_file/* readToml */.D)(file);
    const read = (path) => (0,data/* valueAt */.fK)(document, ...path.split("."));
    return [
        canonical(REQUIREMENT_TABLES.map((path) => ({ [path]: read(path) })), true),
        canonical(OTHER_TABLES.map(read), false),
    ];
}
function isRequirementsFile(file) {
    return /(requirements|constraints)([^/\\]*|[/\\][^/\\]+)\.(txt|in)$/.test(file);
}
/** Undefined for a file of an unknown kind. */
function readMeaning(file) {
    const name = (0,external_node_path_.basename)(file);
    const lines = () => (0,text_file/* contentLines */.$X)((0,text_file/* readText */.yR)(file) ?? "");
    if (isLock(file))
        return lockMeaning(file);
    if (/^(poetry|pdm)\.lock$/.test(name))
        return canonical((0,toml_file/* readToml */.D)(file, limits/* LIMITS */.b.lockBytes)?.package ?? [], false);
    if (name === "pyproject.toml")
        return pyprojectMeaning(file);
    if (isRequirementsFile(file))
        return lines().map(requirementMeaning).sort();
    if (name === "setup.py")
        return lines().map((line) => line.replace(/\b(__)?version(__)?\s*=\s*(["']).*?\3/, ""));
    if (name === "setup.cfg")
        return lines()
            .join("\n")
            .split(/^(?=\[)/m)
            .filter((section) => section.startsWith("[options"));
    return name === ".pre-commit-config.yaml" ? lines() : undefined;
}
function contentToHash(file, meaning) {
    if (meaning === undefined)
        return (0,external_node_fs_.readFileSync)(file);
    return typeof meaning === "string" ? meaning : JSON.stringify(meaning);
}
function hashFile(file, log) {
    let meaning;
    try {
        meaning = readMeaning(file);
    }
    catch (error) {
        log.debug(`The cache key follows the bytes of a file that was not understood: ${(0,errors/* messageOf */.bD)(error)}`);
    }
    try {
        return (0,external_node_crypto_.createHash)("sha256").update(contentToHash(file, meaning)).digest("hex");
    }
    catch (error) {
        log.warn(`The cache key leaves out ${file}: ${(0,errors/* messageOf */.bD)(error)}`);
        return "";
    }
}
/** The same for the same files in any place. */
function dependencyHash(files, log) {
    return (0,digest/* digestOf */.o)(files.map((file) => hashFile(file, log)).sort(), 16);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/inventory.js
// What uv's cache holds. uv calls its top-level folders buckets. A `wheels` or `sdists` bucket sorts packages by origin,
// and points at their unpacked files in the `archive` bucket: with a link, or on Windows with a small file that holds
// the path.




/** How many folders lie between a kind of origin and one package's files. */
const WHEEL_DEPTHS = { pypi: 1, index: 2, url: 2, git: 3 };
const SDIST_DEPTHS = { pypi: 2, index: 3, url: 1, git: 2 };
const NOT_A_POINTER = /\.(http|rev|msgpack|lock|whl|rkyv)$|^\./;
/** `wheels` for `wheels-v5`. */
function inventory_bucketKind(bucket) {
    return bucket.replace(/-v\d+$/, "");
}
function pinOf({ name, version }) {
    return `${name}==${version}`;
}
function lastPart(path, back = 1) {
    return path.split("/").at(-back) ?? "";
}
function isPointer(entry) {
    return !entry.isDirectory() && !NOT_A_POINTER.test(entry.name);
}
/** A folder of wheels is named after the package; its files start with the version, or in early uv with the name. */
function readWheelFolder(cacheDir, bucket, folder) {
    const packages = new Map();
    for (const entry of (0,cache_folders/* listEntries */.fi)((0,external_node_path_.join)(cacheDir, folder))) {
        const version = /(?:^|-)(\d[^-]*)-/.exec(entry.name)?.[1];
        if (version === undefined || entry.isDirectory() || entry.name.endsWith(".lock"))
            continue;
        const cached = packages.get(version) ?? { bucket, name: lastPart(folder), version, files: [], pointers: [] };
        cached.files.push(`${folder}/${entry.name}`);
        if (isPointer(entry))
            cached.pointers.push(`${folder}/${entry.name}`);
        packages.set(version, cached);
    }
    return [...packages.values()];
}
/** The unpacked source is left out: uv fetches it again if it must build for another Python. */
function readSdistFolder(cacheDir, bucket, folder) {
    const [files, pointers, folders] = [[], [], [folder]];
    for (const inside of folders) {
        for (const entry of (0,cache_folders/* listEntries */.fi)((0,external_node_path_.join)(cacheDir, inside))) {
            if (entry.name === "src" || entry.name.startsWith("."))
                continue;
            (entry.isDirectory() ? folders : files).push(`${inside}/${entry.name}`);
            if (isPointer(entry))
                pointers.push(`${inside}/${entry.name}`);
        }
    }
    const [name = "", version = ""] = pointers[0]
        ? lastPart(pointers[0]).split("-")
        : [lastPart(folder, 2), lastPart(folder)];
    const commit = folder.startsWith(`${bucket}/git/`) ? lastPart(folder) : undefined;
    return { bucket, name: (0,names/* normalizeName */.Pc)(name), version, commit, files, pointers };
}
/** Packages from a local path are passed over: uv judges them by a file time that no checkout keeps. */
function listCachedPackages(cacheDir) {
    return (0,cache_folders/* listFolders */.uT)(cacheDir).flatMap((bucket) => {
        const isWheels = inventory_bucketKind(bucket) === "wheels";
        if (!isWheels && !["sdists", "built-wheels"].includes(inventory_bucketKind(bucket)))
            return [];
        return Object.entries(isWheels ? WHEEL_DEPTHS : SDIST_DEPTHS)
            .flatMap(([origin, depth]) => (0,cache_folders/* foldersAt */.F9)(cacheDir, `${bucket}/${origin}`, depth))
            .flatMap((folder) => isWheels ? readWheelFolder(cacheDir, bucket, folder) : readSdistFolder(cacheDir, bucket, folder))
            .filter(({ files }) => files.length > 0);
    });
}
/** A name for each of its wheels, without the parts of the path that differ from one download to the next. */
function wheelsOf({ bucket, name, commit, pointers }) {
    return pointers.map((pointer) => [bucket, name, commit, lastPart(pointer)].join("/"));
}
/** The folder that a pointer stands for, relative to uv's cache. */
function inventory_readPointer(cacheDir, pointer, isLink) {
    const target = isLink ? readlinkSync(join(cacheDir, pointer)) : readFileSync(join(cacheDir, pointer), "latin1");
    return /archive-v\d+[/\\][\w-]+(?=[/\\]?$)/.exec(target)?.[0].replace("\\", "/");
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(51455);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(31075);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/move-in.js






async function move(from, to, root) {
    try {
        (0,rename/* renameWithRetries */.V)(from, to);
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) !== "EXDEV")
            throw error;
        // The copy gets its name only when it is whole. Bytecode is valid only while its source keeps its time.
        const partial = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(root, ".tmp"));
        try {
            await (0,promises_.cp)(from, (0,external_node_path_.join)(partial, "copy"), { recursive: true, verbatimSymlinks: true, preserveTimestamps: true });
            (0,rename/* renameWithRetries */.V)((0,external_node_path_.join)(partial, "copy"), to);
        }
        finally {
            (0,external_node_fs_.rmSync)(partial, { recursive: true, force: true });
        }
    }
}
/**
 * Moves what `to` lacks into it, each piece in one step, and replaces nothing. Folders that both have are merged to
 * `depth` levels. Names go in order, so uv's `archive` is there before anything points at it.
 */
async function moveIn(from, to, depth = Infinity, root = to) {
    if (!(0,external_node_fs_.existsSync)(from))
        return;
    (0,external_node_fs_.mkdirSync)(to, { recursive: true });
    for (const entry of (0,cache_folders/* listEntries */.fi)(from).sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const [source, target] = [(0,external_node_path_.join)(from, entry.name), (0,external_node_path_.join)(to, entry.name)];
        const present = (0,external_node_fs_.lstatSync)(target, { throwIfNoEntry: false });
        if (present === undefined)
            await move(source, target, root);
        else if (depth > 1 && entry.isDirectory() && present.isDirectory()) {
            await moveIn(source, target, entry.name.startsWith("archive-v") ? 1 : depth - 1, root);
        }
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/shared-files.js
// A compiled package has a wheel for each Python, and most of their files are the same. tar stores a second hard link to
// a file as a reference, which makes the entry smaller and much quicker to unpack.



function isSameFile(path, stats, other) {
    const theirs = statSync(other, { throwIfNoEntry: false });
    if (!theirs?.isFile() || theirs.size !== stats.size || theirs.mode !== stats.mode)
        return false;
    return readFileSync(path).equals(readFileSync(other));
}
function linkTree(folder, model, staged) {
    mkdirSync(staged, { recursive: true });
    for (const entry of listEntries(folder)) {
        const [own, other, link] = [join(folder, entry.name), join(model, entry.name), join(staged, entry.name)];
        if (entry.isDirectory())
            linkTree(own, other, link);
        else
            linkSync(entry.isFile() && isSameFile(own, statSync(own), other) ? other : own, link);
    }
}
/**
 * Stages an unpacked wheel as hard links: to the file of `model` where that is the same, else to its own. It stages
 * nothing where such links cannot be made, as from one file system to another.
 */
function shared_files_stageBeside(folder, model, staged) {
    try {
        linkTree(folder, model, staged);
    }
    catch {
        rmSync(staged, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/stage.js
// An entry is packed from a staging folder of links and small copies. So trimming deletes nothing from uv's cache, which
// others may be using, needs none of uv's locks, and gives an archive that names no place on this machine.
// In an entry, the folder `store` holds uv's cache, and `kept` holds bytecode and checkers' caches. Those names are part
// of the entry's format.





const NEEDS_FILE = "needs.json";
/** Each pattern reaches one level below a link, because tar would store the link itself. */
const UV_CACHE_PATTERNS = [
    "store/*/*",
    "!store/archive-v*/*",
    "!store/git-v*/*",
    "store/archive-v*/*/*",
    "store/git-v*/db/*/*",
    "store/git-v*/checkouts/*/*/*",
    "kept/*",
    NEEDS_FILE,
];
const PYTHON_PATTERNS = ["pythons/*/*"];
/** Buckets that are staged by package, and those that mean nothing on another machine. */
const NOT_WHOLE = (/* unused pure expression or super */ null && (["archive", "wheels", "sdists", "built-wheels", "git", "builds", "environments", "interpreter"]));
function linkFolder(folder, link) {
    if (existsSync(link) || !existsSync(folder))
        return;
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folder, link, "junction");
}
/** `first` is the first of the package's wheels, with which the others share files. */
function stageArchive(archive, first, cacheDir, staged) {
    const [folder, link] = [join(cacheDir, archive), join(staged, archive)];
    if (archive !== first && existsSync(folder) && !existsSync(link))
        stageBeside(folder, join(cacheDir, first), link);
    linkFolder(folder, link);
}
function stagePackage({ files, pointers }, cacheDir, staged) {
    let firstArchive;
    for (const file of files) {
        const copy = join(staged, file);
        const isLink = lstatSync(join(cacheDir, file)).isSymbolicLink();
        const archive = pointers.includes(file) ? readPointer(cacheDir, file, isLink) : undefined;
        mkdirSync(dirname(copy), { recursive: true });
        if (archive !== undefined) {
            firstArchive ??= archive;
            stageArchive(archive, firstArchive, cacheDir, staged);
        }
        if (!isLink)
            copyFileSync(join(cacheDir, file), copy);
        // Before 0.11.17, uv wrote absolute links.
        else if (archive !== undefined)
            symlinkSync(relative(dirname(copy), join(staged, archive)), copy, "dir");
    }
}
/** The git checkouts that the packages were built from, and their repositories. */
function gitFolders(cacheDir, bucket, packages) {
    const commits = packages.flatMap(({ commit }) => commit ?? []);
    return foldersAt(cacheDir, `${bucket}/checkouts`, 2)
        .filter((checkout) => commits.some((commit) => commit.startsWith(basename(checkout))))
        .flatMap((checkout) => [checkout, `${bucket}/db/${basename(dirname(checkout))}`]);
}
function foldersToLink(cacheDir, bucket, packages) {
    const isWhole = bucket !== bucketKind(bucket) && !NOT_WHOLE.includes(bucketKind(bucket));
    if (isWhole)
        return [bucket];
    return bucketKind(bucket) === "git" ? gitFolders(cacheDir, bucket, packages) : [];
}
function stageUvCache(stage, contents) {
    const { cacheDir, packages, runCacheDir, needs } = contents;
    const staged = join(stage, "store");
    for (const cached of packages)
        stagePackage(cached, cacheDir, staged);
    for (const bucket of listFolders(cacheDir)) {
        const folders = foldersToLink(cacheDir, bucket, packages);
        for (const folder of folders)
            linkFolder(join(cacheDir, folder), join(staged, folder));
    }
    if (runCacheDir !== undefined)
        linkFolder(runCacheDir, join(stage, "kept"));
    writeFileSync(join(stage, NEEDS_FILE), JSON.stringify(needs));
}
/** uv's links from a minor version to its newest patch are absolute, so they are left out. */
function stagePythons(stage, pythonDir) {
    for (const name of listFolders(pythonDir))
        linkFolder(join(pythonDir, name), join(stage, "pythons", name));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/words.js

/** `12.3 MB in 0.4s`, for a transfer that began at `started`. */
function describeTransfer(bytes, started) {
    const size = bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
    return `${size} in ${(0,words/* duration */.p0)((performance.now() - started) / 1000)}`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/restore.js








async function restore({ service, work, log }, wanted) {
    const { label, key, lookups, patterns } = wanted;
    const started = performance.now();
    const stage = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(work, "restore-"));
    const warn = (reason) => log.warn(`${label} not restored for ${key}, so the job starts cold: ${reason}.`);
    try {
        const result = await service.send({ kind: "restore", stage, patterns, lookups });
        if (result.kind === "needless") {
            log.info(`${label} miss: no entry for ${key}.`);
            return {};
        }
        if (result.kind === "failed") {
            warn(result.reason);
            return { broken: result.key, silent: result.silent };
        }
        await wanted.take(stage);
        log.info(`${label} ${wanted.describe(result.key)}: restored ${result.key} (${describeTransfer(result.bytes, started)}).`);
        return { matched: result.key };
    }
    catch (error) {
        warn((0,errors/* messageOf */.bD)(error));
        return {};
    }
    finally {
        (0,external_node_fs_.rmSync)(stage, { recursive: true, force: true });
    }
}
async function restoreUvCache(restorer, uvCache) {
    const key = keyText(uvCache.key);
    let neededBefore = [];
    const restored = await restore(restorer, {
        label: "Cache",
        key,
        lookups: lookupsFor(uvCache.key, uvCache.upstream),
        patterns: UV_CACHE_PATTERNS,
        describe(entry) {
            if (isEntryOf(key, entry))
                return "hit";
            if (uvCache.upstream !== undefined && isEntryOf(uvCache.upstream, entry))
                return "from the upstream job";
            return isHit(uvCache.key, entry) ? `hit for ${key} on another job's entry` : `fallback for ${key}`;
        },
        async take(stage) {
            neededBefore = (0,data/* stringsAt */.kp)(JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(stage, NEEDS_FILE), "utf8")));
            await moveIn((0,external_node_path_.join)(stage, "store"), uvCache.folder);
            if (uvCache.kept !== undefined)
                await moveIn((0,external_node_path_.join)(stage, "kept"), uvCache.kept, 1);
        },
    });
    return { ...uvCache, ...restored, neededBefore };
}
async function restorePythons(restorer, pythons) {
    const restored = await restore(restorer, {
        label: "Python cache",
        key: pythons.key,
        lookups: [withSuccessors(pythons.key)],
        patterns: PYTHON_PATTERNS,
        describe: () => "hit",
        take: (stage) => moveIn((0,external_node_path_.join)(stage, "pythons"), pythons.folder, 1),
    });
    return { ...pythons, ...restored };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/toolchain/toolchain.js + 18 modules
var toolchain = __webpack_require__(65105);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/cache/service.js
var service = __webpack_require__(1296);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/cache/restore.js













const NOT_NEEDED = "every step is reused";
async function findDependencyFiles({ inputs, workspaceRoot, log }) {
    const { "cache-dependency-glob": glob, "working-directory": directory, mode } = inputs;
    const files = glob
        ? await globbedFiles(glob, directory)
        : defaultDependencyFiles(directory, workspaceRoot, mode === "run");
    if (files.length === 0) {
        const sought = glob ? `matches cache-dependency-glob (${glob.split("\n").join(", ")})` : "lists dependencies";
        log.warn(`No file in ${directory} ${sought}, so the cache key will never change. Check out the repository first, or set cache-dependency-glob.`);
    }
    return files;
}
function checkUpstreamKey({ inputs, host, log }) {
    const upstream = inputs["cache-key"];
    const fault = upstream && upstreamFault(upstream, host);
    if (fault)
        log.warn(`The cache-key input (${upstream}) is ignored: ${fault}.`);
    return upstream && !fault ? upstream : undefined;
}
/** What tells one `setup` step from another. A folder outside the workspace may be another one in each job. */
function stepIdentity(inputs) {
    return [process.env.GITHUB_JOB, inputs["matrix-context"], (0,paths/* pathInside */._l)((0,action_inputs/* workspace */.Gl)(), inputs["working-directory"])];
}
async function makeInitialState(context, lookedUp) {
    const { inputs, host, pythons, work, log } = context;
    const files = await findDependencyFiles(context);
    const dependencies = dependencyHash(files, log);
    const facts = { host, pythons, suffix: inputs["cache-suffix"], uvVersion: await context.pending.version };
    const selection = context.selection ?? stepIdentity(inputs);
    const asksForPython = inputs.mode === "run" || Boolean(inputs.given["python-version"] || inputs["python-version-file"]);
    return {
        work,
        lookedUp,
        quiet: inputs.quiet,
        prune: inputs["prune-cache"],
        expectsPackages: !inputs["ignore-nothing-to-cache"],
        variable: process.env.UV_CACHE_DIR,
        whyNotSave: (0,policy/* whyNotSave */.zm)(inputs["save-cache"], context.trigger),
        store: {
            folder: context.folder,
            key: makeCacheKey({ ...facts, pruned: inputs["prune-cache"], selection, dependencies }),
            upstream: checkUpstreamKey(context),
            dependencyFiles: files,
            kept: inputs.mode === "run" ? (0,external_node_path_.join)(work, "kept") : undefined,
            wheelsBefore: [],
            keptBefore: [],
            neededBefore: [],
        },
        pythons: inputs["cache-python"]
            ? { folder: (0,toolchain/* pythonInstallDir */.l)(), key: pythonKey(facts, asksForPython ? "" : selection), before: [] }
            : undefined,
    };
}
/** Notes what is there now, so that the post step can tell what the job added. */
function withInventory({ store, pythons, ...state }) {
    const wheelsBefore = listCachedPackages(store.folder).flatMap(wheelsOf);
    return {
        ...state,
        store: { ...store, wheelsBefore, keptBefore: store.kept === undefined ? [] : (0,cache_folders/* listFolders */.uT)(store.kept) },
        pythons: pythons && { ...pythons, before: (0,cache_folders/* listFolders */.uT)(pythons.folder) },
    };
}
/** Works out the keys and restores what may be restored. Undefined after a fault of its own, which it reports. */
async function restoreCaches(context) {
    const { inputs, work, log } = context;
    const refusal = (0,policy/* whyNotRestore */.wL)(inputs["restore-cache"], context.trigger);
    const uvCacheRefusal = refusal ?? ((0,policy/* uvCacheIsBypassed */.Ju)() ? "UV_NO_CACHE is set" : undefined);
    // The clients load while the key is worked out.
    const forUvCache = uvCacheRefusal === undefined ? (0,service/* connectToCache */.G)() : undefined;
    const forPythons = refusal === undefined && inputs["cache-python"] ? (0,service/* connectToCache */.G)() : undefined;
    try {
        const state = await makeInitialState(context, refusal === undefined);
        if ((await context.isNeeded) === false) {
            log.info(`Cache not restored for ${keyText(state.store.key)}: ${NOT_NEEDED}.`);
            return { ...state, whyNotSave: NOT_NEEDED };
        }
        if (uvCacheRefusal !== undefined)
            log.info(`Cache not restored for ${keyText(state.store.key)}: ${uvCacheRefusal}.`);
        const [store, pythons] = await Promise.all([
            forUvCache ? restoreUvCache({ service: forUvCache, work, log }, state.store) : state.store,
            forPythons && state.pythons ? restorePythons({ service: forPythons, work, log }, state.pythons) : state.pythons,
        ]);
        return withInventory({ ...state, store, pythons });
    }
    catch (error) {
        // If the error is that no uv was found, this throws it again, so that it is not reported as a fault of the cache.
        await context.pending.version;
        log.warn(`The cache is off: ${(0,errors/* messageOf */.bD)(error)}.`);
        return undefined;
    }
    finally {
        forUvCache?.close();
        forPythons?.close();
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/cache/trigger.js
var cache_trigger = __webpack_require__(71571);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/cache/cache.js












function recordingLog(log, notes) {
    const note = (level) => (message) => {
        notes.push(message);
        log[level](message);
    };
    return { debug: log.debug, info: note("info"), warn: note("warn") };
}
function isCaching({ inputs, host }, trigger, log) {
    const { ACTIONS_CACHE_URL, ACTIONS_RESULTS_URL } = process.env;
    const off = (0,policy/* whyOff */.qN)(inputs["enable-cache"], trigger);
    if (off !== undefined)
        log.info(`The cache is off: ${off}.`);
    else if (host.os === undefined) {
        log.warn("The cache is off: this system has no os-release file, so wheels built for it could not be told from another system's.");
    }
    else if (!ACTIONS_CACHE_URL && !ACTIONS_RESULTS_URL)
        log.warn("The cache is off: this runner offers no cache service.");
    else
        return true;
    return false;
}
function findRootOrSelf(directory, log) {
    try {
        return (0,workspace/* findWorkspaceRoot */.HU)(directory);
    }
    catch (error) {
        log.debug(`The cache takes ${directory} for the root of its workspace: ${(0,errors/* messageOf */.bD)(error)}`);
        return directory;
    }
}
function setCacheOutputs(folder, state) {
    const matched = state?.store.matched;
    (0,core/* setOutput */.uH)("cache-dir", folder);
    (0,core/* setOutput */.uH)("cache-key", state ? keyText(state.store.key) : "");
    (0,core/* setOutput */.uH)("cache-matched-key", matched ?? "");
    (0,core/* setOutput */.uH)("cache-hit", state !== undefined && matched !== undefined && isHit(state.store.key, matched));
    (0,core/* setOutput */.uH)("python-cache-hit", state?.pythons?.matched !== undefined);
}
function saveStateForPost(state, log) {
    try {
        (0,cache_state/* writeState */.Jq)(state);
        (0,core/* saveState */.LZ)("cache", state.work);
    }
    catch (error) {
        log.warn(`The post step may not save the cache: ${(0,errors/* messageOf */.bD)(error)}.`);
    }
}
/** It has the same path in every job, because the hooks' environments that are kept in it hold absolute paths. */
function makeWorkFolder(temp) {
    (0,external_node_fs_.mkdirSync)(temp, { recursive: true });
    for (let number = 1;; number++) {
        const folder = (0,external_node_path_.join)(temp, `uv-ci-cache-${number}`);
        try {
            (0,external_node_fs_.mkdirSync)(folder, { mode: 0o700 });
            return folder;
        }
        catch (error) {
            if ((0,errors/* codeOf */.$N)(error) !== "EEXIST")
                throw error;
        }
    }
}
/** Chooses the folder of uv's cache, restores it and sets the outputs. Never rejects for a fault of the cache. */
async function openCache(options) {
    const { inputs } = options;
    const uvConfig = options.pending.config;
    const notes = [];
    const log = recordingLog(options.log, notes);
    const trigger = (0,cache_trigger/* readTrigger */.v)();
    const caching = isCaching(options, trigger, log);
    const temp = (0,action_inputs/* runnerTemp */.X5)();
    const directory = inputs["working-directory"];
    const workspaceRoot = findRootOrSelf(directory, log);
    const { "cache-local-path": localPath, "version-file": versionFile } = inputs;
    const hostedTemp = trigger.hosted ? temp : undefined;
    const uvCache = chooseUvCache({ directory, uvConfig, localPath, versionFile, caching, hostedTemp }, log);
    if (uvCache.exported)
        (0,core/* exportVariable */.dN)("UV_CACHE_DIR", uvCache.path);
    const work = makeWorkFolder(temp);
    const context = { ...options, log, trigger, workspaceRoot, folder: uvCache.path, work };
    const state = caching ? await restoreCaches(context) : undefined;
    // uv reads a relative `cache-dir` from wherever it runs, and uv-ci runs it in more than one folder.
    if (caching)
        process.env.UV_CACHE_DIR = uvCache.path;
    setCacheOutputs(uvCache.path, state);
    if (state)
        saveStateForPost(state, log);
    return { runCacheDir: (0,external_node_path_.join)(work, "kept"), notes, record: (job) => state && saveStateForPost({ ...state, job }, log) };
}


/***/ }),

/***/ 1296:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ connectToCache)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51542);
/* harmony import */ var _worker_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72800);



function awaitResult(worker) {
    return new Promise((resolve) => {
        const fail = (reason) => resolve({ kind: "failed", reason, silent: false });
        worker.once("message", (result) => resolve(result));
        worker.on("error", (error) => fail((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)));
        worker.once("close", (code, signal) => fail(`the cache client ended with ${signal ?? `status ${code}`}`));
    });
}
/**
 * Starts @actions/cache in a process of its own. It loads there while this one works, it can be ended whatever it is
 * waiting for, and what it prints, which is not always true, stays out of the log.
 */
function connectToCache() {
    // With RUNNER_DEBUG the client would list every file of the archive.
    const env = { ...process.env, RUNNER_DEBUG: "" };
    const worker = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.fork)((0,_worker_path_js__WEBPACK_IMPORTED_MODULE_1__/* .workerPath */ .E)("cache-worker"), { env, execArgv: [], stdio: ["ignore", "ignore", "ignore", "ipc"] });
    const result = awaitResult(worker);
    const close = () => void worker.kill("SIGKILL");
    return {
        close,
        send(transfer) {
            // A failed send is ignored: if the worker has exited, `awaitResult` reports that.
            worker.send(transfer, () => { });
            return result.finally(close);
        },
    };
}


/***/ }),

/***/ 71571:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ readTrigger)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28805);


function defaultBranch() {
    try {
        return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_1__/* .stringAt */ .bX)(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(process.env.GITHUB_EVENT_PATH ?? "", "utf8")), "repository", "default_branch");
    }
    catch {
        // Not every runner writes the event's payload.
        return undefined;
    }
}
function readTrigger() {
    const { RUNNER_ENVIRONMENT, GITHUB_EVENT_NAME = "", GITHUB_REF = "", ACTIONS_CACHE_MODE = "" } = process.env;
    return {
        hosted: RUNNER_ENVIRONMENT === "github-hosted",
        event: GITHUB_EVENT_NAME,
        ref: GITHUB_REF,
        defaultBranch,
        cacheMode: ACTIONS_CACHE_MODE.trim().toLowerCase(),
    };
}


/***/ }),

/***/ 73033:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ mayModifyPath),
/* harmony export */   Us: () => (/* binding */ exportToolchain),
/* harmony export */   lg: () => (/* binding */ pythonInstallDir)
/* harmony export */ });
/* unused harmony export toolVariables */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _actions_core__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(48036);
/* harmony import */ var _host_folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(77995);
/* harmony import */ var _host_host_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94880);
/* harmony import */ var _inputs_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(37861);
// What later steps get: variables, PATH entries and outputs.






function mayModifyPath() {
    return process.env.UV_NO_MODIFY_PATH === undefined;
}
/** Where managed Pythons go. A hosted runner's temporary folder is on its fastest disk, at the same path in every job. */
function pythonInstallDir() {
    const { UV_PYTHON_INSTALL_DIR, RUNNER_ENVIRONMENT, RUNNER_TEMP } = process.env;
    const isHosted = !UV_PYTHON_INSTALL_DIR && RUNNER_ENVIRONMENT === "github-hosted" && RUNNER_TEMP;
    return isHosted ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(RUNNER_TEMP, "uv-python-dir") : (0,_host_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .managedPythonFolder */ .gH)();
}
/** On Windows the defaults move to the drive of the workspace and uv's cache, where uv can link instead of copying. */
function toolVariables(inputs, host, env) {
    const variables = { UV_TOOL_DIR: "tool-dir", UV_TOOL_BIN_DIR: "tool-bin-dir" };
    return Object.fromEntries(Object.entries(variables).flatMap(([name, input]) => {
        if (inputs[input])
            return [[name, (0,_inputs_js__WEBPACK_IMPORTED_MODULE_4__/* .inputPath */ .Mv)(inputs, inputs[input])]];
        return (0,_host_host_js__WEBPACK_IMPORTED_MODULE_3__/* .isWindows */ .uF)(host) && env.RUNNER_TEMP && !env[name] ? [[name, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(env.RUNNER_TEMP, `uv-${input}`)]] : [];
    }));
}
function exportToolchain(uv, inputs, host) {
    const variables = { ...toolVariables(inputs, host, process.env), UV_PYTHON_INSTALL_DIR: pythonInstallDir() };
    for (const [name, value] of Object.entries(variables))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .exportVariable */ .dN)(name, value);
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .setOutput */ .uH)("uv-version", uv.version);
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .setOutput */ .uH)("uv-path", uv.path);
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .setOutput */ .uH)("uvx-path", uv.uvxPath);
    if (!mayModifyPath())
        return;
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .addPath */ .fM)((0,_host_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .toolBinFolder */ .uI)());
    // A uv from PATH may share its folder with the system's programs, so that folder is moved to the front of PATH only
    // if another uv would be found first.
    const first = (0,_host_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .searchPath */ .oe)().find((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(uv.path))));
    if (first !== (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(uv.path))
        (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .addPath */ .fM)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(uv.path));
    (0,_actions_core__WEBPACK_IMPORTED_MODULE_5__/* .addPath */ .fM)(variables.UV_PYTHON_INSTALL_DIR);
}


/***/ }),

/***/ 65105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  f: () => (/* binding */ prepareToolchain),
  l: () => (/* reexport */ toolchain_exports/* pythonInstallDir */.lg)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(48036);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(85453);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/preference.js


const PREFERENCES = ["only-managed", "managed", "system", "only-system"];
/** Whose Pythons uv is told to prefer, so that uv-ci picks the one that a later `uv run` picks. */
function pythonPreference(config) {
    const { UV_MANAGED_PYTHON, UV_NO_MANAGED_PYTHON, UV_PYTHON_PREFERENCE } = process.env;
    if ((0,base_switch/* isOn */.M)(UV_MANAGED_PYTHON))
        return "only-managed";
    if ((0,base_switch/* isOn */.M)(UV_NO_MANAGED_PYTHON))
        return "only-system";
    const written = UV_PYTHON_PREFERENCE || (0,data/* stringAt */.bX)(config?.settings, "python-preference");
    return PREFERENCES.find((preference) => preference === written) ?? "managed";
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/probe.js
var probe = __webpack_require__(69355);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/python-request.js
var python_request = __webpack_require__(43243);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(13093);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/provider.js







function uvPython({ uv, search, directory }, args) {
    const env = {
        ...process.env,
        UV_PYTHON_INSTALL_DIR: search.managedFolder,
        // Variables and not flags, which an older uv would refuse: the user's bin folder and registry stay as they are.
        UV_PYTHON_INSTALL_BIN: "0",
        UV_PYTHON_INSTALL_REGISTRY: "0",
    };
    return (0,probe/* probe */.d)([uv.path, "--color=never", "--no-cache", "python", ...args], { cwd: directory, env });
}
/** uv also knows paths, the Windows registry, and requests that name an architecture. */
async function askUv(request, sources) {
    const scope = request.kind === "version" ? ["--system"] : [];
    const { ok, stdout, stderr } = await uvPython(sources, ["find", "--no-project", ...scope, request.text]);
    if (!ok)
        return void sources.log.debug(stderr.trim());
    const interpreter = await (0,toolchain_interpreter/* askInterpreter */.A7)((0,external_node_path_.resolve)(sources.directory, stdout.trim()));
    return (0,toolchain_interpreter/* mismatch */.J4)(request.text, interpreter) ? undefined : interpreter;
}
async function locate(request, sources) {
    const namesPlatform = request.text.includes("-") || process.env.UV_PYTHON_ARCH;
    const found = request.kind === "version" && !namesPlatform ? await sources.search.find(request) : undefined;
    return found ?? askUv(request, sources);
}
async function install(request, sources) {
    const { uv, search, log } = sources;
    const lacks = `This machine has no Python ${request.text}`;
    if (request.kind === "path")
        throw new errors/* Failure */.HR(`No Python is at "${request.text}". Give a version such as 3.13, or an interpreter's path.`);
    if (search.preference === "only-system")
        throw new errors/* Failure */.HR(`${lacks}, and uv is set to use no Python of its own. Install one.`);
    log.info(`Installing Python ${request.text} with uv.`);
    const { ok, stderr } = await uvPython(sources, ["install", request.text]);
    if (!ok && /No download found/i.test(stderr)) {
        const fix = "If that Python exists for this platform, uv must be newer: raise its version or required-version.";
        return { kind: "unknown-to-uv", message: `${lacks}, and uv ${uv.version} knows no download for it. ${fix}` };
    }
    if (!ok)
        throw new errors/* Failure */.HR(`${lacks}, and uv could not install it:\n${stderr.trim()}`);
    const interpreter = await locate(request, sources);
    if (!interpreter)
        throw new errors/* Failure */.HR(`uv installed Python ${request.text} in ${search.managedFolder}, but it does not run or is another Python.`);
    return { kind: "found", interpreter };
}
async function provide(request, sources) {
    try {
        const interpreter = await locate(request, sources);
        return interpreter ? { kind: "found", interpreter } : await install(request, sources);
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        return { kind: "failed", message: error.message };
    }
}
/** The build that `uv python install` would choose, which is the first that uv lists. */
async function findDownload(request, sources) {
    if (request.kind === "path" || sources.search.preference === "only-system")
        return undefined;
    const { ok, stdout } = await uvPython(sources, ["list", "--only-downloads", "--output-format=json", request.text]);
    const builds = ok ? JSON.parse(stdout) : [];
    const build = builds.find((one) => (0,data/* stringAt */.bX)(one, "implementation") === request.implementation);
    const [version, variant] = [(0,data/* stringAt */.bX)(build, "version"), (0,data/* stringAt */.bX)(build, "variant")];
    const key = `${request.implementation}-${version}${variant === "default" ? "" : `-${variant}`}`;
    return version ? { key, version } : undefined;
}
async function expect(request, sources, known) {
    if (known && known.kind !== "found")
        return {};
    const interpreter = known?.interpreter ?? (await locate(request, sources));
    if (!interpreter)
        return { download: await findDownload(request, sources) };
    if ((0,paths/* pathInside */._l)(sources.search.managedFolder, interpreter.path) === undefined)
        return { interpreter };
    return { interpreter, download: { key: (0,toolchain_interpreter/* runtimeId */.AC)(interpreter), version: interpreter.version } };
}
function makeToolchain(sources) {
    const provided = new Map();
    const python = async (written) => {
        const request = (0,python_request/* parsePythonRequest */.R)(written);
        const answer = provided.get(request.text) ?? provide(request, sources);
        provided.set(request.text, answer);
        return answer;
    };
    const expectPython = async (written) => {
        const request = (0,python_request/* parsePythonRequest */.R)(written);
        return expect(request, sources, await provided.get(request.text));
    };
    return { uv: sources.uv, python, expectPython };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/candidates.js
var candidates = __webpack_require__(17286);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/label.js
var python_label = __webpack_require__(18344);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/search.js





/** Finds Pythons without uv, and starts each interpreter at most once. */
class PythonSearch {
    managedFolder;
    preference;
    #log;
    #answers = new Map();
    #machine;
    constructor(managedFolder, preference, log) {
        this.managedFolder = managedFolder;
        this.preference = preference;
        this.#log = log;
    }
    find(request) {
        const managed = this.preference === "only-system" ? [] : (0,candidates/* managedCandidates */.I)(this.managedFolder);
        const machine = this.#machineCandidates();
        return this.#first(request, this.preference === "system" ? [...machine, ...managed] : [...managed, ...machine]);
    }
    /** Does the slow part of `find` early. It keeps out of the managed folder, which the cache may still be filling. */
    async lookAhead(written) {
        const requests = written.map(python_request/* parsePythonRequest */.R).filter((request) => request.kind === "version");
        await Promise.all(requests.map((request) => this.#first(request, this.#machineCandidates())));
    }
    #machineCandidates() {
        this.#machine ??= this.preference === "only-managed" ? [] : (0,candidates/* machineCandidates */.u)();
        return this.#machine;
    }
    async #first(request, candidates) {
        const possible = candidates.filter(({ label }) => !label || (0,python_label/* mayMeet */.h)(label, request));
        if (request.minor !== undefined)
            possible.sort((a, b) => Number(!a.label) - Number(!b.label));
        let secondBest;
        for (const { path } of possible) {
            const interpreter = await this.#ask(path);
            if (!interpreter || (0,toolchain_interpreter/* mismatch */.J4)(request.text, interpreter))
                continue;
            const asStable = !(0,toolchain_interpreter/* isPrerelease */.V1)(interpreter.version) || (0,toolchain_interpreter/* isPrerelease */.V1)(request.specifier);
            if (asStable && interpreter.debug === request.debug)
                return interpreter;
            secondBest ??= interpreter;
        }
        return secondBest;
    }
    #ask(path) {
        const passOver = (error) => void this.#log.debug((0,errors/* messageOf */.bD)(error));
        const answer = this.#answers.get(path) ?? (0,toolchain_interpreter/* askInterpreter */.A7)(path).catch(passOver);
        this.#answers.set(path, answer);
        return answer;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/config.js
var uv_config = __webpack_require__(9057);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/http/proxy.js
function ipv4(text) {
    if (!/^\d{1,3}(\.\d{1,3}){3}$/.test(text))
        return undefined;
    return text.split(".").reduce((sum, part) => sum * 256 + Number(part), 0);
}
function inNetwork(host, entry) {
    const [network = "", bits] = entry.split("/");
    const [address, base] = [ipv4(host), ipv4(network)];
    if (address === undefined || base === undefined || bits === undefined)
        return false;
    const size = 2 ** (32 - Number(bits));
    return Math.floor(address / size) === Math.floor(base / size);
}
function portOf(url) {
    return url.port || (url.protocol === "https:" ? "443" : "80");
}
function exempts(entry, url) {
    const domain = entry.replace(/^\*?\./, "");
    const names = [url.hostname, url.hostname.replace(/[[\]]/g, ""), `${url.hostname}:${portOf(url)}`];
    return (entry === "*" ||
        names.some((name) => name === domain || name.endsWith(`.${domain}`)) ||
        inNetwork(url.hostname, entry));
}
/** The proxy for a URL, as it is written in the environment. Both spellings of `no_proxy` count at once. */
function proxyFor(url, env) {
    const exempt = `${env.no_proxy ?? ""},${env.NO_PROXY ?? ""}`.toLowerCase().split(/[\s,]+/);
    if (exempt.some((entry) => entry !== "" && exempts(entry, url)))
        return undefined;
    const own = url.protocol === "https:" ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY;
    const proxy = own || env.all_proxy || env.ALL_PROXY;
    if (!proxy)
        return undefined;
    return proxy.includes("://") ? proxy : `http://${proxy}`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/http/request.js


const SILENCE_SECONDS = 10;
function basicAuth(header, { username, password }) {
    if (username === "")
        return {};
    const pair = `${decodeURIComponent(username)}:${decodeURIComponent(password)}`;
    return { [header]: `Basic ${Buffer.from(pair).toString("base64")}` };
}
/** The name that a server's certificate must have. Node would take it from the Host header, which a proxy only passes on. */
function tlsIdentity({ hostname }) {
    const host = hostname.replace(/[[\]]/g, "");
    return { host, servername: (0,external_node_net_.isIP)(host) ? "" : host };
}
/** The timeout applies only while no data arrives, so a slow download still completes. */
async function start(server, options) {
    const { request } = server.protocol === "https:" ? await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 44708, 19)) : await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 37067, 19));
    const started = request(server.origin, {
        ...(!options.createConnection && { agent: false }),
        ...tlsIdentity(server),
        ...options,
        timeout: SILENCE_SECONDS * 1000,
    });
    const silence = new Error(`no answer for ${SILENCE_SECONDS} seconds`);
    let response;
    started.once("response", (message) => {
        response = message;
    });
    return started.once("timeout", () => (response ?? started).destroy(silence));
}
async function answer(server, options) {
    const request = await start(server, options);
    return new Promise((resolve, reject) => request.once("response", resolve).on("error", reject).end());
}
async function tunnel(proxy, url) {
    const path = `${url.hostname}:${portOf(url)}`;
    const { connect } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 41692, 19));
    const headers = { host: path, ...basicAuth("proxy-authorization", proxy) };
    const request = await start(proxy, { method: "CONNECT", path, headers });
    return new Promise((resolve, reject) => {
        request.once("connect", ({ statusCode }, socket) => {
            if (statusCode === 200)
                return resolve(connect({ socket, ...tlsIdentity(url) }).setTimeout(SILENCE_SECONDS * 1000));
            socket.destroy();
            reject(new Error(`the proxy answered ${statusCode}`));
        });
        request.on("error", reject).end();
    });
}
async function get(url, given) {
    const path = url.pathname + url.search;
    const headers = { host: url.host, "user-agent": "uv-ci", ...given, ...basicAuth("authorization", url) };
    const address = proxyFor(url, process.env);
    if (address === undefined)
        return answer(url, { path, headers });
    if (!/^https?:/i.test(address) || !URL.canParse(address))
        throw new Error("the proxy is not an http or https URL");
    const proxy = new URL(address);
    if (url.protocol === "http:") {
        return answer(proxy, {
            path: url.origin + path,
            headers: { ...headers, ...basicAuth("proxy-authorization", proxy) },
        });
    }
    const socket = await tunnel(proxy, url);
    return answer(url, { path, headers, createConnection: () => socket });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/http/download.js




/** A source could not deliver, so another may be asked. Every other failure is final. */
class Unavailable extends errors/* Failure */.HR {
    /** One for each place that was asked. */
    causes;
    constructor(...causes) {
        super(causes.join("; "));
        this.causes = causes;
    }
}
/** A local source, such as PATH or the tool cache, has no uv. That is normal, so it goes only to the debug log. */
class Absent extends Unavailable {
}
const ATTEMPTS = 3;
const MOST_REDIRECTS = 10;
const LONGEST_WAIT_SECONDS = 5;
const TRANSIENT_FAULTS = ["ECONNRESET", "EPIPE", "EAI_AGAIN"];
class HttpError extends Error {
    transient;
    waitSeconds;
    constructor(status, retryAfter) {
        super(`HTTP ${status}`);
        this.waitSeconds = Number(retryAfter) || 0;
        this.transient = (status === 408 || status === 429 || status >= 500) && this.waitSeconds <= LONGEST_WAIT_SECONDS;
    }
}
/** A URL without its credentials and query, which may hold a secret. */
function shown(url) {
    return url.protocol === "file:" ? url.href : url.origin + url.pathname;
}
async function download_open(first, token) {
    if (first.protocol === "file:")
        return (0,external_node_fs_.createReadStream)(first);
    let url = first;
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
        const isIssuer = url.origin === token?.issuer;
        const response = await get(url, isIssuer ? { authorization: `Bearer ${token.value}` } : {});
        const { statusCode = 0, headers } = response;
        if (statusCode === 200)
            return response;
        response.destroy();
        // uv's releases are public, so a token that has expired, or is only act's placeholder, need not stand in the way.
        if (statusCode === 401 && isIssuer)
            return download_open(url, undefined);
        if (statusCode < 300 || statusCode >= 400 || !headers.location)
            throw new HttpError(statusCode, headers["retry-after"]);
        const next = new URL(headers.location, url);
        if (next.protocol !== "https:" && next.protocol !== url.protocol)
            throw new Error(`an insecure redirect to ${shown(next)}`);
        url = next;
    }
    throw new Error("too many redirects");
}
async function withRetries(url, client, read) {
    for (let attempt = 1;; attempt++) {
        try {
            return await read(await download_open(url, client.token));
        }
        catch (error) {
            if (error instanceof errors/* Failure */.HR && !(error instanceof Unavailable))
                throw error;
            const cause = `${shown(url)}: ${(0,errors/* messageOf */.bD)(error) || (0,errors/* codeOf */.$N)(error)}`;
            const transient = error instanceof HttpError ? error.transient : TRANSIENT_FAULTS.includes((0,errors/* codeOf */.$N)(error) ?? "");
            if (!transient || attempt === ATTEMPTS)
                throw new Unavailable(cause);
            client.log.info(`${cause}. Trying again.`);
            // The jitter keeps the jobs of one matrix from coming back together.
            await (0,promises_.setTimeout)((error instanceof HttpError ? error.waitSeconds * 1000 : 0) + attempt * (150 + Math.random() * 300));
        }
    }
}
/** The result of the first attempt whose source is available. */
async function firstAvailable(attempts, log) {
    const causes = [];
    for (const [index, attempt] of attempts.entries()) {
        try {
            return await attempt();
        }
        catch (error) {
            if (!(error instanceof Unavailable))
                throw error;
            causes.push(...error.causes);
            const say = error instanceof Absent ? log.debug : log.info;
            if (index < attempts.length - 1)
                say(`${error.causes.at(-1)}. Trying the next source.`);
        }
    }
    throw new Unavailable(...causes);
}
/** Reads from the first of several places that hold the same thing. */
function download(urls, client, read) {
    return firstAvailable(urls.map((url) => () => withRetries(url, client, (body) => read(body, url))), client.log);
}
async function* bounded(body, maxBytes) {
    let bytes = 0;
    for await (const chunk of body) {
        bytes += chunk.length;
        if (bytes > maxBytes)
            throw new Error(`larger than ${maxBytes} bytes`);
        yield chunk;
    }
}
async function readBytes(body, maxBytes) {
    const chunks = [];
    for await (const chunk of bounded(body, maxBytes))
        chunks.push(chunk);
    return Buffer.concat(chunks);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var folders = __webpack_require__(77995);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(31075);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/host.js + 3 modules
var host_host = __webpack_require__(94880);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/listing.js
var listing = __webpack_require__(17667);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/request.js


/** The newest uv that this release of uv-ci was tested with. */
const LATEST_KNOWN = "0.13.15";
const EXACT = /^(?:={1,3}\s*)?v?(\d+\.\d+\.\d+(?:-?[a-z][a-z\d.]*)?(?:\+[a-z\d.]+)?)$/i;
/** Also what makes a version from a manifest safe as a folder's name. */
function isUvVersion(text) {
    return EXACT.exec(text)?.[1] === text;
}
function exactly(version) {
    return { kind: "exact", text: version, version, matches: (other) => other === version };
}
async function parseUvRequest(written, lowest = false) {
    const text = written?.text.trim() ?? "latest";
    if (written === undefined || text === "latest")
        return { kind: "latest", text, matches: () => true };
    const exact = text === "latest-known" ? LATEST_KNOWN : EXACT.exec(text)?.[1];
    if (exact !== undefined)
        return exactly(exact);
    if (written.grammar === "either" && !/~=|!=|,/.test(text)) {
        const { default: semver } = await __webpack_require__.e(/* import() */ 88).then(__webpack_require__.t.bind(__webpack_require__, 62088, 19));
        const range = semver.validRange(text.replace(/^==/, ""));
        if (range !== null)
            return { kind: "range", text, lowest, matches: (version) => semver.satisfies(version, range) };
    }
    const specifier = text.replace(/^(?=\d)/, "==");
    if (specifier !== "" && (0,pep440.validRange)(specifier)) {
        return { kind: "range", text, lowest, specifier, matches: (version) => (0,pep440.satisfies)(version, specifier) };
    }
    throw new errors/* UsageError */.eb(`"${text}" in ${written.origin} is not a version of uv. Write one such as ${LATEST_KNOWN}, 0.13.x, >=0.12,<0.14, latest or latest-known.`);
}
function wantsLowest(request) {
    return request.kind === "range" && request.lowest;
}
function bestVersion(request, versions) {
    const matching = versions.filter((version) => request.matches(version));
    if (matching.length === 1)
        return matching[0];
    return matching
        .filter((version) => (0,pep440.valid)(version) !== null)
        .sort(pep440.compare)
        .at(wantsLowest(request) ? 0 : -1);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/tool-cache.js







const STAGING = ".staging-";
const ABANDONED_AFTER_MS = 3600 * 1000;
function uvIn(folder, version, host) {
    return {
        version,
        path: (0,external_node_path_.join)(folder, (0,host_host/* executableName */.IK)("uv", host)),
        uvxPath: (0,external_node_path_.join)(folder, (0,host_host/* executableName */.IK)("uvx", host)),
    };
}
/**
 * The downloaded versions of uv, in the layout of the runner's tool cache: `VERSION/TARGET/` beside `TARGET.complete`.
 * A folder arrives whole, by one rename, so neither a killed run nor a second one can leave half of it.
 */
class UvToolCache {
    #root;
    #host;
    #slot;
    /**
     * A download that was checked against a `checksum` gets its own folder, so that no other can be used in its place.
     */
    constructor(root, host, checksum) {
        this.#root = root;
        this.#host = host;
        this.#slot = (0,host_host/* targetOf */.$r)(host) + (checksum ? `-${checksum.slice(0, 16)}` : "");
    }
    find(version) {
        const folder = (0,external_node_path_.join)(this.#root, version, this.#slot);
        const uv = uvIn(folder, version, this.#host);
        return (0,external_node_fs_.existsSync)(`${folder}.complete`) && (0,external_node_fs_.existsSync)(uv.path) ? uv : undefined;
    }
    versions() {
        return (0,listing/* namesIn */.w)(this.#root).filter((name) => isUvVersion(name) && this.find(name));
    }
    /** `fill` puts the executables into an empty folder. */
    async add(version, fill) {
        (0,external_node_fs_.mkdirSync)(this.#root, { recursive: true });
        this.#removeAbandonedStaging();
        const staging = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(this.#root, STAGING));
        try {
            await fill(staging);
            if (!(0,external_node_fs_.existsSync)(uvIn(staging, version, this.#host).path)) {
                throw new errors/* Failure */.HR(`The archive of uv ${version} holds no ${(0,host_host/* executableName */.IK)("uv", this.#host)}. Check its source.`);
            }
            (0,external_node_fs_.chmodSync)(staging, 0o755);
            return this.#publish(staging, version);
        }
        finally {
            (0,external_node_fs_.rmSync)(staging, { recursive: true, force: true });
        }
    }
    #publish(staging, version) {
        const folder = (0,external_node_path_.join)(this.#root, version, this.#slot);
        const uv = uvIn(folder, version, this.#host);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(folder), { recursive: true });
        try {
            (0,rename/* renameWithRetries */.V)(staging, folder);
        }
        catch {
            // Either another run was first, and may be using its copy by now, or somebody damaged the folder.
            if (!(0,external_node_fs_.existsSync)(uv.path)) {
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
                (0,rename/* renameWithRetries */.V)(staging, folder);
            }
        }
        (0,external_node_fs_.writeFileSync)(`${folder}.complete`, "");
        return uv;
    }
    #removeAbandonedStaging() {
        for (const name of (0,listing/* namesIn */.w)(this.#root).filter((entry) => entry.startsWith(STAGING))) {
            const folder = (0,external_node_path_.join)(this.#root, name);
            const changed = (0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
            if (Date.now() - changed > ABANDONED_AFTER_MS)
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        }
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/from-path.js






/** The first uv on PATH that works and meets the request. */
async function findOnPath(request, { host, log }) {
    const others = [];
    for (const folder of (0,data/* unique */.Am)((0,folders/* searchPath */.oe)())) {
        const uv = uvIn(folder, "", host);
        if (!(0,external_node_fs_.existsSync)(uv.path))
            continue;
        const version = /^uv (\d\S*)/.exec((await (0,probe/* probe */.d)([uv.path, "--version"])).stdout)?.[1];
        if (version === undefined)
            continue;
        if (request.matches(version)) {
            log.debug(`Using uv ${version} from ${folder}.`);
            return { ...uv, version };
        }
        others.push(version);
    }
    if (others.length === 0)
        throw new Absent("PATH has no uv");
    throw new Unavailable(`PATH has only uv ${(0,data/* unique */.Am)(others).join(", ")}`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(38321);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(57075);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(38522);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/archive.js
// Takes uv's executables out of a verified archive. Names in the archive are only compared, and never become paths.
// Unpacking in this process is about twice as fast as starting tar, and needs no tar or unzip on the machine.





const BLOCK = 512;
const CHUNKS = { chunkSize: 1024 * 1024 };
const MODE = 0o755;
/** The file's own name, if it is one of uv's executables. */
function executableIn(path) {
    return /(?:^|\/)(uv[xw]?(?:\.exe)?)$/.exec(path)?.[1];
}
function tarField(header, start, length) {
    return header.toString("latin1", start, start + length).replace(/\0.*/s, "");
}
/** Frees each chunk after its use (from Node 21 on). The collector would let tens of megabytes of them pile up. */
async function* freeing(chunks) {
    for await (const chunk of chunks) {
        yield chunk;
        const memory = chunk.buffer;
        // zlib goes on writing into memory that it has only partly filled.
        if (chunk.length === memory.byteLength && chunk.length >= CHUNKS.chunkSize)
            memory.transfer?.(0);
    }
}
async function untar(chunks, folder) {
    let header = Buffer.alloc(0);
    let entry = { left: 0, padding: 0 };
    try {
        for await (let chunk of chunks) {
            while (chunk.length > 0) {
                const part = chunk.subarray(0, entry.left || entry.padding || BLOCK - header.length);
                chunk = chunk.subarray(part.length);
                if (entry.left > 0) {
                    if (entry.file !== undefined)
                        (0,external_node_fs_.writeFileSync)(entry.file, part);
                    entry.left -= part.length;
                }
                else if (entry.padding > 0)
                    entry.padding -= part.length;
                else
                    header = Buffer.concat([header, part]);
                if (header.length < BLOCK)
                    continue;
                if (entry.file !== undefined)
                    (0,external_node_fs_.closeSync)(entry.file);
                const left = Number.parseInt(tarField(header, 124, 12), 8) || 0;
                const name = /^0?$/.test(tarField(header, 156, 1)) ? executableIn(tarField(header, 0, 100)) : undefined;
                entry = { left, padding: (BLOCK - (left % BLOCK)) % BLOCK };
                if (name !== undefined)
                    entry.file = (0,external_node_fs_.openSync)((0,external_node_path_.join)(folder, name), "w", MODE);
                header = Buffer.alloc(0);
            }
        }
    }
    finally {
        if (entry.file !== undefined)
            (0,external_node_fs_.closeSync)(entry.file);
    }
    if (entry.left > 0)
        throw new Error("the archive ends early");
}
function zipEntries(zip) {
    const end = zip.lastIndexOf("PK\x05\x06");
    if (end < 0)
        throw new Error("the archive ends early");
    let at = zip.readUInt32LE(end + 16);
    return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
        const record = zip.subarray(at);
        const nameLength = record.readUInt16LE(28);
        at += 46 + nameLength + record.readUInt16LE(30) + record.readUInt16LE(32);
        const open = () => {
            const local = zip.subarray(record.readUInt32LE(42));
            const start = 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
            const data = local.subarray(start, start + record.readUInt32LE(20));
            return record.readUInt16LE(10) === 0 ? external_node_stream_.Readable.from(data) : (0,external_node_zlib_.createInflateRaw)(CHUNKS).end(data);
        };
        return { name: record.toString("utf8", 46, 46 + nameLength), open };
    });
}
async function unzip(zip, folder) {
    for (const { name, open } of zipEntries(zip)) {
        const executable = executableIn(name);
        if (executable)
            await (0,external_node_stream_promises_.pipeline)(open(), (0,external_node_fs_.createWriteStream)((0,external_node_path_.join)(folder, executable), { mode: MODE }));
    }
}
/** False when the archive is neither a tar.gz nor a zip file. */
async function unpackExecutables(archive, folder) {
    const magic = archive.toString("latin1", 0, 2);
    if (magic === "\x1f\x8b")
        await untar(freeing((0,external_node_zlib_.createGunzip)(CHUNKS).end(archive)), folder);
    else if (magic === "PK")
        await unzip(archive, folder);
    else
        return false;
    return true;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/install.js



/** The mismatch is final: asking another source would hide that something is wrong with this one. */
function verify(archive, name, expected) {
    const actual = (0,external_node_crypto_.createHash)("sha256").update(archive).digest("hex");
    if (actual === expected.sha256.toLowerCase())
        return;
    throw new errors/* Failure */.HR(`The checksum of ${name} did not match: its SHA-256 digest is ${actual}, but ${expected.from} says ${expected.sha256}. ` +
        "Nothing was unpacked. Either that digest is for another version or platform, or the file was altered.");
}
function storeInToolCache(archive, version, { toolCache, unpackOther }) {
    return toolCache.add(version, async (folder) => {
        try {
            if (await unpackExecutables(archive, folder))
                return;
            if (!unpackOther)
                throw new Error("it is neither a tar.gz nor a zip file");
            await unpackOther(archive, folder);
        }
        catch (error) {
            if ((0,errors/* isFullDisk */.R0)(error))
                throw error;
            throw new errors/* Failure */.HR(`The archive of uv ${version} cannot be unpacked: ${(0,errors/* messageOf */.bD)(error)}. Check its source.`);
        }
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/from-pip.js
// For networks that reach only a package index. pip brings the index's address, credentials and certificates.













/** Runs the first pip that the machine has, away from the checkout, whose modules could shadow it. */
async function pip(args, cwd) {
    // Nothing is installed, so a rule that keeps pip inside environments has nothing to protect.
    const env = { ...process.env, PIP_REQUIRE_VIRTUALENV: "0", PIP_DISABLE_PIP_VERSION_CHECK: "1" };
    for (const { path } of (0,candidates/* machineCandidates */.u)()) {
        const { ok, stdout, stderr } = await (0,probe/* probe */.d)([path, "-m", "pip", "--no-color", "--no-input", ...args], { cwd, env });
        if (ok)
            return stdout;
        if (/DO NOT MATCH THE HASHES/.test(stderr)) {
            throw new errors/* Failure */.HR(`The checksum of uv's wheel did not match the index's digest. Nothing was unpacked.\n${stderr.trim()}`);
        }
        if ((0,errors/* saysFullDisk */.rH)(stderr)) {
            throw new errors/* Failure */.HR(`The disk is full: pip could not save uv in ${cwd}. Free some space and run again.`);
        }
        const verdict = stderr.match(/^ERROR: .*/gm)?.at(-1);
        // pip ends with "no matching distribution" for an index that it never reached, too.
        const unreached = /connection broken by/.test(stderr) ? ", and the index did not answer" : "";
        if (verdict)
            throw new Unavailable(`pip: ${verdict.slice("ERROR: ".length)}${unreached}`);
    }
    throw new Unavailable("no Python on this machine has a pip that works");
}
async function requirementFor(request, folder) {
    if (request.kind === "latest")
        return "uv";
    if (request.kind === "exact")
        return `uv==${request.version}`;
    if (request.specifier && !request.lowest)
        return `uv${request.specifier}`;
    const offered = /^Available versions: (.*)/m.exec(await pip(["index", "versions", "uv"], folder))?.[1] ?? "";
    const version = bestVersion(request, offered.trim().split(", ").filter(isUvVersion));
    if (version === undefined)
        throw new Unavailable(`pip: the index has no uv that matches ${request.text}`);
    return `uv==${version}`;
}
/** pip checks a wheel only if the index gives a digest, but every wheel lists the digests of its own files. */
async function verifyRecord(wheel, file) {
    const entries = zipEntries(wheel);
    const record = entries.find(({ name }) => name.endsWith(".dist-info/RECORD"));
    const recorded = record ? await (0,consumers_.text)(record.open()) : "";
    for (const { name, open } of entries.filter((entry) => executableIn(entry.name))) {
        const hash = (0,external_node_crypto_.createHash)("sha256");
        for await (const chunk of open())
            hash.update(chunk);
        if (!recorded.includes(`${name},sha256=${hash.digest("base64url")}`)) {
            throw new errors/* Failure */.HR(`The checksum of ${name} did not match the digest in ${file}. Nothing was unpacked.`);
        }
    }
}
async function installWithPip(request, install) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "uv-ci-pip-"));
    try {
        await pip(["download", "--no-deps", "--only-binary=:all:", "--dest=.", await requirementFor(request, folder)], folder);
        const file = (0,listing/* namesIn */.w)(folder).find((name) => /^uv-.*\.whl$/.test(name)) ?? "";
        const version = file.split("-")[1] ?? "";
        if (!isUvVersion(version))
            throw new Unavailable("pip: it saved no wheel of uv");
        const wheel = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file));
        if (install.checksum)
            verify(wheel, file, { sha256: install.checksum, from: "the checksum input" });
        await verifyRecord(wheel, file);
        const uv = install.toolCache.find(version) ?? (await storeInToolCache(wheel, version, install));
        install.log.info(`Downloaded uv ${version} with pip.`);
        return uv;
    }
    finally {
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/hosts.js


const GITHUB = "https://github.com";
const MIRROR = "https://releases.astral.sh";
const DOWNLOADS = "/astral-sh/uv/releases/download/";
function baseUrl(env, variable, fallback) {
    const url = env[variable] || fallback;
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
        throw new errors/* UsageError */.eb(`${variable} is not an http or https URL. Set it to what stands in for ${fallback}.`);
    }
    return url.replace(/\/+$/, "");
}
function releaseHosts(env, useMirror) {
    const mirror = baseUrl(env, "UV_CI_MIRROR_URL", MIRROR);
    const github = baseUrl(env, "UV_CI_GITHUB_URL", GITHUB);
    const both = (onMirror, onGithub) => [...(useMirror ? [mirror + onMirror] : []), github + onGithub].map((url) => new URL(url));
    return {
        manifestUrls: both("/github/versions/main/v1/uv.ndjson", "/astral-sh/versions/raw/main/v1/uv.ndjson"),
        copiesOf: (archive) => {
            const prefix = [GITHUB + DOWNLOADS, github + DOWNLOADS].find((start) => archive.href.startsWith(start));
            if (prefix === undefined)
                return [archive];
            const file = archive.href.slice(prefix.length);
            return both(`/github/uv/releases/download/${file}`, DOWNLOADS + file);
        },
    };
}
function officialArchive(version, host) {
    return new URL(`${GITHUB}${DOWNLOADS}${version}/uv-${(0,host_host/* targetOf */.$r)(host)}.${(0,host_host/* isWindows */.uF)(host) ? "zip" : "tar.gz"}`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/manifest.js




const MOST_BYTES = 64 * 1024 * 1024;
async function* readLines(body) {
    const decoder = new TextDecoder();
    let rest = "";
    for await (const chunk of bounded(body, MOST_BYTES)) {
        const lines = decoder.decode(chunk, { stream: true }).split("\n");
        lines[0] = rest + lines[0];
        rest = lines.pop() ?? "";
        yield* lines;
    }
    yield rest;
}
function parseRelease(line, target, manifest) {
    try {
        const entry = JSON.parse(line);
        const version = (0,data/* stringAt */.bX)(entry, "version");
        if (version === undefined || !isUvVersion(version))
            return undefined;
        const builds = (0,data/* arrayAt */.RD)(entry, "artifacts").filter((build) => (0,data/* stringAt */.bX)(build, "platform") === target);
        const plain = builds.find((build) => ((0,data/* stringAt */.bX)(build, "variant") ?? "default") === "default");
        const build = plain ?? (builds.length === 1 ? builds[0] : undefined);
        const address = (0,data/* stringAt */.bX)(build, "url");
        if (address === undefined)
            return { version };
        const url = new URL(address, manifest);
        // Only a manifest on this machine may point at a file on this machine.
        if (!["https:", "http:", manifest.protocol].includes(url.protocol))
            return undefined;
        return { version, artifact: { url, sha256: (0,data/* stringAt */.bX)(build, "sha256") || undefined } };
    }
    catch {
        return undefined;
    }
}
/** The release that best meets a request. The manifest is read only as far as it takes to know. */
function findRelease(manifest, request, target, client) {
    const firstWins = request.kind !== "range" || (manifest.sorted && !wantsLowest(request));
    return download(manifest.urls, client, async (body, url) => {
        const releases = new Map();
        let number = 0;
        for await (const line of readLines(body)) {
            number++;
            if (line.trim() === "")
                continue;
            const release = parseRelease(line, target, url);
            if (!release)
                throw new Error(`line ${number} is not a release; a manifest holds one JSON object a line`);
            if (firstWins && request.matches(release.version))
                return release;
            releases.set(release.version, release);
        }
        if (releases.size === 0)
            throw new Error("the manifest is empty");
        const best = releases.get(bestVersion(request, [...releases.keys()]) ?? "");
        if (best)
            return best;
        const newest = [...releases.keys()][0];
        throw new errors/* Failure */.HR(`No release of uv in ${shown(url)} matches ${request.text}. The newest there is ${newest}.`);
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/from-release.js







const MOST_ARCHIVE_BYTES = 256 * 1024 * 1024;
function findInManifest(request, install) {
    const target = (0,host_host/* targetOf */.$r)(install.host);
    if (install.manifest)
        return findRelease({ urls: [install.manifest], sorted: false }, request, target, install);
    const urls = releaseHosts(process.env, install.useMirror).manifestUrls;
    return findRelease({ urls, sorted: true }, request, target, { log: install.log });
}
/** An exact version needs no manifest, unless the user gave one: its URL follows from its number. */
async function chooseRelease(request, install) {
    if (request.kind !== "exact" || install.manifest)
        return findInManifest(request, install);
    return { version: request.version, artifact: { url: officialArchive(request.version, install.host) } };
}
function downloadDigest(archives, install) {
    const urls = archives.map((archive) => Object.assign(new URL(archive), { pathname: `${archive.pathname}.sha256` }));
    return download(urls, install, async (body, url) => {
        const sha256 = /^[\da-f]{64}\b/i.exec((await readBytes(body, 4096)).toString().trim())?.[0];
        if (sha256 === undefined)
            throw new Error("not a SHA-256 digest");
        return { sha256, from: shown(url) };
    });
}
async function findExpectedDigest({ version, artifact }, urls, install) {
    if (install.checksum)
        return { sha256: install.checksum, from: "the checksum input" };
    if (artifact?.sha256)
        return { sha256: artifact.sha256, from: "the manifest" };
    const inManifest = async () => {
        const sha256 = install.manifest ? undefined : (await findInManifest(exactly(version), install)).artifact?.sha256;
        if (!sha256)
            throw new Unavailable("the manifest has no sha256 for the archive, and no checksum input is set");
        return { sha256, from: "the manifest" };
    };
    // The archive is downloaded from the same hosts, and that download already logs their faults.
    const quiet = { ...install, log: { ...install.log, info: install.log.debug } };
    return firstAvailable([() => downloadDigest(urls, quiet), inManifest], quiet.log);
}
async function installRelease(release, install) {
    const { version, artifact } = release;
    if (!artifact) {
        throw new errors/* Failure */.HR(`The manifest lists no build of uv ${version} for ${(0,host_host/* targetOf */.$r)(install.host)}. Choose another version.`);
    }
    const urls = releaseHosts(process.env, install.useMirror).copiesOf(artifact.url);
    const [archive, digest] = await Promise.allSettled([
        download(urls, install, async (body, url) => ({ url, bytes: await readBytes(body, MOST_ARCHIVE_BYTES) })),
        findExpectedDigest(release, urls, install),
    ]);
    if (archive.status === "rejected")
        throw archive.reason;
    if (digest.status === "rejected")
        throw digest.reason;
    const { url, bytes } = archive.value;
    verify(bytes, shown(url), digest.value);
    const uv = await storeInToolCache(bytes, version, install);
    install.log.info(`Downloaded uv ${version} from ${shown(url)} and checked its digest against ${digest.value.from}.`);
    return uv;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/obtain.js






async function findInToolCache(request, { toolCache, log }) {
    const version = bestVersion(request, toolCache.versions());
    const uv = version === undefined ? undefined : toolCache.find(version);
    if (!uv)
        throw new Absent("no earlier download matches");
    log.debug(`Using uv ${uv.version} from ${uv.path}.`);
    return uv;
}
/**
 * Tries the suppliers in order. `onVersion` is called as soon as a release is chosen, because the cache key is made from
 * the version while the download runs. From then on, every supplier must deliver exactly that version.
 */
async function obtainUv(wanted, suppliers, install, onVersion) {
    let request = wanted;
    const obtainFrom = {
        path: () => findOnPath(request, install),
        "tool-cache": () => findInToolCache(request, install),
        pip: () => installWithPip(request, install),
        release: async () => {
            const release = await chooseRelease(request, install);
            request = exactly(release.version);
            onVersion?.(release.version);
            return install.toolCache.find(release.version) ?? installRelease(release, install);
        },
    };
    // An exact version that is already in the tool cache needs no other source.
    const cached = wanted.kind === "exact" && suppliers[0] !== "path" ? install.toolCache.find(wanted.version) : undefined;
    const attempts = suppliers.map((supplier) => obtainFrom[supplier]);
    try {
        return cached ?? (await firstAvailable(attempts, install.log));
    }
    catch (error) {
        if (!(error instanceof Unavailable))
            throw error;
        const causes = error.causes.map((cause) => `\n  ${cause}`);
        throw new errors/* Failure */.HR(`uv ${wanted.text} could not be had from any source:${causes.join("")}\n` +
            "Check the version and the network, or choose another uv-source. UV_CI_MIRROR_URL names a mirror of uv's releases.");
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/toolchain/exports.js
var toolchain_exports = __webpack_require__(73033);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/limits.js
var limits = __webpack_require__(4921);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(71516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/tool-versions.js
var tool_versions = __webpack_require__(48743);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/version-file.js










/** The first requirement on uv that bounds its version; `latest` when uv is listed without a bound. */
function inRequirements(lines) {
    const onUv = lines.map(requirement/* parseRequirement */.p).filter((requirement) => requirement?.name === "uv" && !requirement.url);
    return onUv.find((requirement) => requirement?.specifier)?.specifier ?? (onUv.length > 0 ? "latest" : undefined);
}
function inPyproject(table) {
    const lists = (...keys) => Object.keys((0,data/* tableAt */.af)(table, ...keys) ?? {}).flatMap((name) => (0,data/* stringsAt */.kp)(table, ...keys, name));
    return ((0,data/* stringAt */.bX)(table, "tool", "uv", "required-version") ??
        inRequirements([
            ...(0,data/* stringsAt */.kp)(table, "project", "dependencies"),
            ...lists("project", "optional-dependencies"),
            ...lists("dependency-groups"),
            ...(0,data/* stringsAt */.kp)(table, "tool", "uv", "dev-dependencies"),
        ]));
}
function versionIn(path) {
    const name = (0,external_node_path_.basename)(path);
    if (name.endsWith("pyproject.toml"))
        return inPyproject((0,toml_file/* readToml */.D)(path));
    if (name.endsWith(".toml"))
        return (0,data/* stringAt */.bX)((0,toml_file/* readToml */.D)(path), "required-version");
    if (name.endsWith(".lock")) {
        const packages = (0,data/* arrayAt */.RD)((0,toml_file/* readToml */.D)(path, limits/* LIMITS */.b.lockBytes), "package");
        return (0,data/* stringAt */.bX)(packages.findLast((entry) => (0,data/* stringAt */.bX)(entry, "name") === "uv"), "version");
    }
    const text = (0,text_file/* readText */.yR)(path) ?? "";
    if (name.endsWith(".tool-versions"))
        return (0,tool_versions/* toolVersions */.E)(text, "uv").released[0];
    return inRequirements((0,text_file/* contentLines */.$X)(text.replace(/\\\n/g, " ")).map((line) => line.replace(/\s--.*/, "")));
}
function writtenIn(path) {
    const text = versionIn(path);
    const grammar = path.endsWith(".tool-versions") ? "either" : "pep440";
    return text === undefined ? undefined : { text, origin: path, grammar };
}
/** The uv that a file of the user's choice names. */
function versionFromFile(path) {
    const written = writtenIn(path);
    if (written)
        return written;
    const problem = (0,external_node_fs_.existsSync)(path) ? "names no released version of uv" : "does not exist";
    throw new errors/* UsageError */.eb(`version-file: ${path} ${problem}. Correct it, or set the version input.`);
}
/** What setup-uv takes from a folder: its own `required-version`, else a dependency on uv. */
function versionFromFolder(directory, log) {
    const from = (name) => (0,uv_config/* unlessBroken */.W5)(() => writtenIn((0,external_node_path_.join)(directory, name)), log.debug);
    return from("uv.toml") ?? from("pyproject.toml");
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/inputs.js + 2 modules
var action_inputs = __webpack_require__(37861);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/toolchain/uv-inputs.js
// Turns the inputs into what the sources of uv are asked for.











function writtenVersion(inputs, config, log) {
    if (inputs.version)
        return { text: inputs.version, origin: "the version input", grammar: "either" };
    if (inputs["version-file"])
        return versionFromFile((0,action_inputs/* inputPath */.Mv)(inputs, inputs["version-file"]));
    // In `run` mode a dependency on uv is only something to install, as it is on the command line.
    return ((0,uv_config/* requiredVersion */.m8)(config) ??
        (inputs.mode === "setup" ? versionFromFolder(inputs["working-directory"], log) : undefined));
}
/** The tool cache comes after the releases only for `latest` and ranges: an exact version is looked for there first. */
function suppliersFor(inputs) {
    const source = inputs["uv-source"];
    if (inputs["manifest-file"] && (source === "pip" || source === "path")) {
        throw new errors/* UsageError */.eb(`The manifest-file input lists releases, which uv-source: ${source} does not use. Remove one of them.`);
    }
    if (source === "path") {
        if (inputs.checksum)
            throw new errors/* UsageError */.eb("The checksum input is for a download, and uv-source: path makes none. Remove one of them.");
        return ["path"];
    }
    if (source === "pip")
        return ["pip", "tool-cache"];
    // A manifest or a checksum says which file is wanted, and a wheel is another file.
    const isNamed = source === "release" || inputs["manifest-file"] || inputs.checksum;
    return isNamed ? ["release", "tool-cache"] : ["release", "tool-cache", "pip"];
}
function parseChecksum({ checksum }) {
    const hex = checksum.toLowerCase().replace(/^sha256:/, "");
    if (checksum === "" || /^[\da-f]{64}$/.test(hex))
        return hex || undefined;
    throw new errors/* UsageError */.eb(`The checksum input "${checksum}" is not a SHA-256 digest. Give its 64 hexadecimal digits.`);
}
function parseManifestUrl(inputs) {
    const typed = inputs["manifest-file"];
    if (typed === "")
        return undefined;
    if (!typed.includes("://"))
        return (0,external_node_url_.pathToFileURL)((0,action_inputs/* inputPath */.Mv)(inputs, typed));
    if (/^(https?|file):/i.test(typed) && URL.canParse(typed))
        return new URL(typed);
    throw new errors/* UsageError */.eb("The manifest-file input is neither a path nor an http, https or file URL.");
}
/** A custom manifest may list tar.zst or tar.xz, which the runner's tar unpacks. */
async function unpackWithTar(archive, folder) {
    const { extractTar } = await Promise.all(/* import() */[__webpack_require__.e(119), __webpack_require__.e(88), __webpack_require__.e(955), __webpack_require__.e(183)]).then(__webpack_require__.bind(__webpack_require__, 55183));
    const work = (0,external_node_path_.join)(folder, "archive");
    (0,external_node_fs_.mkdirSync)(work);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(work, "uv.tar"), archive);
    const tree = await extractTar((0,external_node_path_.join)(work, "uv.tar"), (0,external_node_path_.join)(work, "tree"), "x");
    for (const entry of (0,external_node_fs_.readdirSync)(tree, { recursive: true, withFileTypes: true })) {
        if (entry.isFile() && executableIn(entry.name))
            (0,rename/* renameWithRetries */.V)((0,external_node_path_.join)(entry.parentPath, entry.name), (0,external_node_path_.join)(folder, entry.name));
    }
    (0,external_node_fs_.rmSync)(work, { recursive: true });
}
function makeUvInstall(inputs, host, log) {
    const checksum = parseChecksum(inputs);
    const value = inputs["github-token"];
    const issuer = new URL(process.env.GITHUB_SERVER_URL || "https://github.com").origin;
    return {
        host,
        log,
        checksum,
        toolCache: new UvToolCache((0,external_node_path_.join)(process.env.RUNNER_TOOL_CACHE || (0,folders/* userCacheFolder */.sx)(), "uv"), host, checksum),
        manifest: parseManifestUrl(inputs),
        useMirror: inputs["download-from-astral-mirror"],
        token: value ? { value, issuer } : undefined,
        unpackOther: unpackWithTar,
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/toolchain/toolchain.js










/** Starts to get uv, and hands it to later steps when it is there. Wrong inputs throw before anything starts. */
function prepareToolchain({ inputs, host, log, pythons = [] }) {
    const directory = inputs["working-directory"];
    const suppliers = suppliersFor(inputs);
    const install = makeUvInstall(inputs, host, log);
    const config = (0,uv_config/* findUvConfig */.tz)(directory, log);
    const written = writtenVersion(inputs, config, log);
    const search = new PythonSearch((0,toolchain_exports/* pythonInstallDir */.lg)(), pythonPreference(config), log);
    (0,core/* setOutput */.uH)("os", host.os ?? "");
    async function obtain(onVersion) {
        const request = await parseUvRequest(written, inputs["resolution-strategy"] === "lowest");
        const [uv] = await Promise.all([obtainUv(request, suppliers, install, onVersion), search.lookAhead(pythons)]);
        (0,toolchain_exports/* exportToolchain */.Us)(uv, inputs, host);
        log.info(`uv ${uv.version} (${request.text}${written ? ` in ${written.origin}` : ""}) is at ${uv.path}.`);
        return makeToolchain({ uv, search, directory, log });
    }
    let announce;
    const announced = new Promise((resolve) => {
        announce = resolve;
    });
    const toolchain = obtain((version) => announce(version));
    const version = Promise.race([announced, toolchain.then(({ uv }) => uv.version)]);
    // `toolchain` carries the same failure to the caller, who need not wait for the version too.
    version.catch(() => undefined);
    return { config, version, toolchain };
}


/***/ }),

/***/ 72800:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ workerPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** A worker lies beside the running entry in src/, and in a folder of its own in dist/. */
function workerPath(name) {
    const entry = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(process.argv[1] ?? "");
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(entry), ...(entry.endsWith(".ts") ? [`${name}.ts`] : ["..", name, "index.js"]));
}


/***/ }),

/***/ 69355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ probe)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51542);

/**
 * Runs a short command to its end, without a shell, and returns what it printed. The command must not read its input:
 * @actions/exec closes that only by a write, whose failure it leaves uncaught when the command has already ended.
 */
async function probe(command, options = {}) {
    const { getExecOutput } = await __webpack_require__.e(/* import() */ 955).then(__webpack_require__.bind(__webpack_require__, 41955));
    const [program, ...args] = command;
    const env = Object.entries(options.env ?? process.env).filter((entry) => entry[1] !== undefined);
    try {
        // @actions/exec splits its first argument into words, so a path with a space needs quotes.
        const { exitCode, stdout, stderr } = await getExecOutput(`"${program.replaceAll('"', '\\"')}"`, args, {
            cwd: options.cwd,
            env: Object.fromEntries(env),
            silent: true,
            ignoreReturnCode: true,
        });
        return { ok: exitCode === 0, stdout, stderr };
    }
    catch (error) {
        return { ok: false, stdout: "", stderr: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) };
    }
}


/***/ }),

/***/ 31075:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ renameWithRetries)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51542);


/** About five seconds in all. */
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280, 2560];
function mayBeHeldOpen(error, to) {
    if (process.platform !== "win32" || !["EPERM", "EACCES", "EBUSY"].includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? ""))
        return false;
    // Windows gives the same error for a folder that is in the way, which no wait would change.
    return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(to, { throwIfNoEntry: false })?.isDirectory();
}
/**
 * Use this for every rename. Windows refuses one while a file is open, also inside a folder that is renamed, and virus
 * scanners open each file that has just been written.
 */
function renameWithRetries(from, to) {
    for (const wait of WAITS_MS) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
            return;
        }
        catch (error) {
            if (!mayBeHeldOpen(error, to))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
        }
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
}


/***/ }),

/***/ 45184:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ readVenvPython),
/* harmony export */   EK: () => (/* binding */ addPythonNames),
/* harmony export */   RS: () => (/* binding */ venvBin),
/* harmony export */   qb: () => (/* binding */ venvPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


function venvBin(venv) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(venv, process.platform === "win32" ? "Scripts" : "bin");
}
function venvPython(venv) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(venvBin(venv), process.platform === "win32" ? "python.exe" : "python");
}
/** The minor version of the Python that an environment was made from. */
function readVenvPython(venv) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(venv, "pyvenv.cfg");
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? /^version(?:_info)? = (\d+\.\d+)/m.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"))?.[1] : undefined;
}
/**
 * Gives a Windows environment the names that it has elsewhere, such as `python3`. Without them, PATH leads to a Python
 * outside it. The launcher finds its environment by its own folder, so a copy works under any name.
 */
function addPythonNames(venv, versions) {
    if (process.platform !== "win32" || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(venvPython(venv)))
        return;
    for (const version of versions) {
        const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(venvBin(venv), `python${version}.exe`);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(copy))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(venvPython(venv), copy);
    }
}


/***/ }),

/***/ 803:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F9: () => (/* binding */ foldersAt),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   uT: () => (/* binding */ listFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


/** What a folder holds; nothing when it is missing or cannot be read. */
function listEntries(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        return [];
    }
}
function listFolders(folder) {
    return listEntries(folder)
        .filter((entry) => entry.isDirectory() && !entry.name.startsWith("."))
        .map(({ name }) => name);
}
/** The folders `depth` levels below `folder`, as paths from `root`. */
function foldersAt(root, folder, depth) {
    if (depth === 0)
        return [folder];
    return listFolders((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder)).flatMap((name) => foldersAt(root, `${folder}/${name}`, depth - 1));
}


/***/ }),

/***/ 8278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ju: () => (/* binding */ uvCacheIsBypassed),
/* harmony export */   qN: () => (/* binding */ whyOff),
/* harmony export */   wL: () => (/* binding */ whyNotRestore),
/* harmony export */   zm: () => (/* binding */ whyNotSave)
/* harmony export */ });
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85453);

// These publish, or run with secrets beside code from a fork: a poisoned entry would do the most harm there.
const SENSITIVE_EVENTS = ["release", "pull_request_target", "workflow_run"];
// Each `why` function gives the reason against, or undefined when there is none.
function whyOff(enable, { hosted, event, ref }) {
    if (enable !== "auto")
        return enable === "false" ? "enable-cache is false" : undefined;
    if (!hosted)
        return "enable-cache is auto and the runner is not GitHub-hosted";
    if (event === "push" && ref.startsWith("refs/tags/"))
        return "enable-cache is auto and the event is a tag push";
    return SENSITIVE_EVENTS.includes(event) ? `enable-cache is auto and the event is ${event}` : undefined;
}
function whyNotRestore(restore, { cacheMode }) {
    if (!restore)
        return "restore-cache is false";
    return ["none", "write-only"].includes(cacheMode) ? `the workflow's cache-mode is ${cacheMode}` : undefined;
}
function whyNotDefaultBranch({ event, ref, defaultBranch }) {
    // A schedule runs only there, and its payload may not name the branch.
    if (event === "schedule")
        return undefined;
    if (event === "pull_request_target")
        return "the event is pull_request_target";
    const branch = defaultBranch();
    if (branch === undefined)
        return "the event does not name the default branch";
    return ref === `refs/heads/${branch}` ? undefined : `the job runs on ${ref}, not on ${branch}`;
}
function whyNotSave(save, trigger) {
    if (save === "false")
        return "save-cache is false";
    if (["none", "read"].includes(trigger.cacheMode))
        return `the workflow's cache-mode is ${trigger.cacheMode}`;
    if (save === "auto" && trigger.event === "merge_group")
        return "no later job could read a merge queue's entry";
    const elsewhere = save === "default-branch" ? whyNotDefaultBranch(trigger) : undefined;
    return elsewhere && `save-cache is default-branch and ${elsewhere}`;
}
/** Whether UV_NO_CACHE tells uv not to use its cache. */
function uvCacheIsBypassed() {
    return (0,_base_switch_js__WEBPACK_IMPORTED_MODULE_0__/* .isOn */ .M)(process.env.UV_NO_CACHE);
}


/***/ }),

/***/ 83435:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Jn: () => (/* binding */ HOOKS_STAMP),
/* harmony export */   Jq: () => (/* binding */ writeState)
/* harmony export */ });
/* unused harmony export readState */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_rename_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(31075);



/** Starts the name of a folder in `kept` that changes with the hooks' environments. Those are worth a new entry. */
const HOOKS_STAMP = "hooks-stamp-";
function writeState(state) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(state.work, "state.json");
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(`${file}.partial`, JSON.stringify(state));
    (0,_base_rename_js__WEBPACK_IMPORTED_MODULE_2__/* .renameWithRetries */ .V)(`${file}.partial`, file);
}
function readState(work) {
    return JSON.parse(readFileSync(join(work, "state.json"), "utf8"));
}


/***/ }),

/***/ 77995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ob: () => (/* binding */ liveAccount),
/* harmony export */   _e: () => (/* binding */ uvCacheFolder),
/* harmony export */   gH: () => (/* binding */ managedPythonFolder),
/* harmony export */   oe: () => (/* binding */ searchPath),
/* harmony export */   sx: () => (/* binding */ userCacheFolder),
/* harmony export */   uI: () => (/* binding */ toolBinFolder)
/* harmony export */ });
/* unused harmony export pathsOf */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);



function liveAccount() {
    return { platform: process.platform, home: (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), env: process.env };
}
function pathsOf({ platform }) {
    return platform === "win32" ? node_path__WEBPACK_IMPORTED_MODULE_2__.win32 : node_path__WEBPACK_IMPORTED_MODULE_2__.posix;
}
/** The XDG specification says to ignore a relative value. */
function xdg(account, name) {
    const value = account.env[name];
    return value && pathsOf(account).isAbsolute(value) ? value : undefined;
}
function cacheHome(account) {
    const { platform, home, env } = account;
    if (platform === "win32")
        return env.LOCALAPPDATA || node_path__WEBPACK_IMPORTED_MODULE_2__.win32.join(home, "AppData", "Local");
    return xdg(account, "XDG_CACHE_HOME") ?? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(home, ".cache");
}
/** uv-ci's own folder, beside uv's. */
function userCacheFolder(account = liveAccount()) {
    return pathsOf(account).join(cacheHome(account), "uv-ci");
}
/** The default folder of uv's cache. uv keeps to the folder of its early releases where that exists. */
function uvCacheFolder(account = liveAccount(), exists = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync) {
    const early = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(account.home, "Library", "Caches", "uv");
    if (account.platform === "darwin" && exists(early))
        return early;
    return pathsOf(account).join(cacheHome(account), "uv", account.platform === "win32" ? "cache" : "");
}
/** Here too, the folder of uv's early releases comes first where it exists. */
function uvDataFolder(account, exists) {
    const { platform, home, env } = account;
    if (platform === "win32") {
        const folder = node_path__WEBPACK_IMPORTED_MODULE_2__.win32.join(env.APPDATA || node_path__WEBPACK_IMPORTED_MODULE_2__.win32.join(home, "AppData", "Roaming"), "uv");
        return exists(node_path__WEBPACK_IMPORTED_MODULE_2__.win32.join(folder, "data")) ? node_path__WEBPACK_IMPORTED_MODULE_2__.win32.join(folder, "data") : folder;
    }
    const early = node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(home, "Library", "Application Support", "uv");
    if (platform === "darwin" && exists(early))
        return early;
    return node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(xdg(account, "XDG_DATA_HOME") ?? node_path__WEBPACK_IMPORTED_MODULE_2__.posix.join(home, ".local", "share"), "uv");
}
/** The folder where uv installs Pythons. */
function managedPythonFolder(account = liveAccount(), exists = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync) {
    const { join, resolve } = pathsOf(account);
    const chosen = account.env.UV_PYTHON_INSTALL_DIR;
    return chosen ? resolve(chosen) : join(uvDataFolder(account, exists), "python");
}
/** The folder where `uv tool install` puts commands. */
function toolBinFolder(account = liveAccount()) {
    const { join } = pathsOf(account);
    const data = xdg(account, "XDG_DATA_HOME");
    const fallback = data ? join(data, "..", "bin") : join(account.home, ".local", "bin");
    return account.env.UV_TOOL_BIN_DIR || (xdg(account, "XDG_BIN_HOME") ?? fallback);
}
/** The folders of PATH. A relative one is left out: it would make a program of any file in the checkout. */
function searchPath(account = liveAccount()) {
    const { delimiter, isAbsolute } = pathsOf(account);
    return (account.env.PATH ?? "")
        .split(delimiter)
        .map((folder) => folder.replace(/^"(.*)"$/, "$1"))
        .filter((folder) => isAbsolute(folder));
}


/***/ }),

/***/ 94880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k3: () => (/* binding */ detectHost),
  IK: () => (/* binding */ executableName),
  uF: () => (/* binding */ isWindows),
  $r: () => (/* binding */ targetOf)
});

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/facts.js




function orNothing(ask) {
    try {
        return ask();
    }
    catch {
        return undefined;
    }
}
function glibcVersion() {
    // Without this, the report looks up the name of every open socket's peer.
    Object.assign(process.report, { excludeNetwork: true });
    return (0,data/* stringAt */.bX)(process.report.getReport(), "header", "glibcVersionRuntime");
}
function liveFacts() {
    return {
        platform: process.platform,
        arch: process.arch,
        armVersion: (0,data/* stringAt */.bX)(process.config, "variables", "arm_version"),
        release: (0,external_node_os_.release)(),
        productName: (0,external_node_os_.version)(),
        readFile: (path) => orNothing(() => (0,external_node_fs_.readFileSync)(path, "utf8")),
        glibcVersion,
        productVersion: () => orNothing(() => (0,external_node_child_process_.execFileSync)("/usr/bin/sw_vers", ["-productVersion"], { encoding: "utf8" })),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/os-release.js
function unquoted(value) {
    const single = /^'([^']*)'/.exec(value);
    if (single)
        return single[1] ?? "";
    const double = /^"((?:[^"\\]|\\.)*)"/s.exec(value);
    if (double)
        return (double[1] ?? "").replace(/\\([$"\\`])/g, "$1");
    const [word = ""] = /^(?:[^\s\\]|\\.)*/s.exec(value) ?? [];
    return word.replace(/\\(.)/gs, "$1");
}
/** The variables of an os-release file: shell assignments, without expansion. The last of a name wins. */
function parseOsRelease(text) {
    const variables = new Map();
    for (const line of text.split(/\r?\n/)) {
        const [, name, value = ""] = /^(\w+)=(.*)$/s.exec(line.trimStart()) ?? [];
        if (name !== undefined)
            variables.set(name, unquoted(value));
    }
    return variables;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/os-name.js

const FIRST_WINDOWS_11_BUILD = 22000;
function linuxName(facts) {
    const text = facts.readFile("/etc/os-release") ?? facts.readFile("/usr/lib/os-release");
    if (text === undefined)
        return undefined;
    const variables = parseOsRelease(text);
    const id = variables.get("ID") || "linux";
    const version = variables.get("VERSION_ID");
    // Alpine names its patch release, which changes no library's interface.
    if (version)
        return `${id}-${id === "alpine" ? version.replace(/^(\d+\.\d+)\.\d+$/, "$1") : version}`;
    // A rolling system keeps its name while its libraries move on, so the libc version stands in.
    const glibc = facts.glibcVersion();
    const label = variables.get("VERSION_CODENAME") || variables.get("BUILD_ID");
    return [id, label, glibc ? `glibc${glibc}` : "musl"].filter(Boolean).join("-");
}
function macName(facts) {
    const product = /^(10\.\d+|\d+)/.exec(facts.productVersion() ?? "")?.[1];
    // The macOS version cannot be computed from Darwin's, so without `sw_vers` the name says that it holds Darwin's.
    return product ? `macos-${product}` : `macos-darwin${facts.release.split(".")[0]}`;
}
function windowsName({ productName, release }) {
    const named = /Windows (?:Server )?(\d+)/i.exec(productName)?.[1];
    const build = Number(release.split(".")[2]);
    if (named === "10" && build >= FIRST_WINDOWS_11_BUILD)
        return "windows-11";
    return `windows-${named ?? release}`;
}
/** `ubuntu-24.04`, `macos-26`, `windows-2025`: fit for a cache key. Undefined on a Linux that does not say. */
function osName(facts) {
    const describe = { darwin: macName, win32: windowsName }[facts.platform] ?? linuxName;
    return describe(facts)
        ?.toLowerCase()
        .replace(/[^a-z0-9._-]+/g, "-");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/host.js


const ARCHITECTURES = {
    x64: "x86_64",
    ia32: "i686",
    arm64: "aarch64",
    arm: "armv7",
    ppc64: "powerpc64le",
    riscv64: "riscv64gc",
    loong64: "loongarch64",
};
/** The libraries that this process has loaded tell at once; Node's report takes many times as long. */
function usesGlibc(facts) {
    const loaded = facts.readFile("/proc/self/maps") ?? "";
    if (loaded.includes("/ld-musl-"))
        return false;
    return loaded.includes("/libc.so.6") || facts.glibcVersion() !== undefined;
}
function detectPlatform(facts, arch) {
    if (facts.platform === "darwin")
        return "apple-darwin";
    if (facts.platform === "win32")
        return "pc-windows-msvc";
    if (facts.platform !== "linux")
        return `unknown-${facts.platform}`;
    // ARMv6 has only the static build.
    const libc = arch !== "arm" && usesGlibc(facts) ? "gnu" : "musl";
    return `unknown-linux-${libc}${facts.arch === "arm" ? "eabihf" : ""}`;
}
function detectHost(facts = liveFacts()) {
    const arch = facts.armVersion === "6" ? "arm" : (ARCHITECTURES[facts.arch] ?? facts.arch);
    const os = osName(facts);
    return { arch, platform: detectPlatform(facts, arch), ...(os !== undefined && { os }) };
}
function targetOf({ arch, platform }) {
    return `${arch}-${platform}`;
}
function isWindows({ platform }) {
    return platform === "pc-windows-msvc";
}
function executableName(name, host) {
    return isWindows(host) ? `${name}.exe` : name;
}


/***/ }),

/***/ 13093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ askInterpreter),
/* harmony export */   AC: () => (/* binding */ runtimeId),
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   Hs: () => (/* binding */ minorOf),
/* harmony export */   J4: () => (/* binding */ mismatch),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   bL: () => (/* binding */ meetsSpecifier),
/* harmony export */   y7: () => (/* binding */ describeInterpreter)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(68898);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51542);
/* harmony import */ var _base_probe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(69355);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(43243);





// It prints JSON after a marker, because a .pth file or sitecustomize may print too.
const MARKER = "uv-ci:";
const SCRIPT = [
    "import json, sys, sysconfig",
    "v = sys.version_info",
    "pre = {'alpha': 'a', 'beta': 'b', 'candidate': 'rc'}.get(v[3])",
    "paths = sysconfig.get_paths()",
    `print('${MARKER}' + json.dumps(dict(path=sys.executable, implementation=sys.implementation.name,` +
        " version='%d.%d.%d' % v[:3] + (pre + str(v[4]) if pre else '')," +
        " freeThreaded=bool(sysconfig.get_config_var('Py_GIL_DISABLED')), debug=hasattr(sys, 'gettotalrefcount')," +
        " stdlib=paths['stdlib'], sitePackages=paths['purelib'])))",
].join("; ");
async function askInterpreter(path) {
    const { ok, stdout, stderr } = await (0,_base_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probe */ .d)([path, "-I", "-c", SCRIPT]);
    const json = ok ? new RegExp(`${MARKER}(\\{.*\\})`).exec(stdout)?.[1] : undefined;
    if (json === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${path} is not a Python 3 that runs: ${stderr.trim().split("\n").at(-1) || "it did not say what it is"}`);
    }
    const answer = JSON.parse(json);
    const text = (key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .stringAt */ .bX)(answer, key) ?? "";
    return {
        path: text("path") || path,
        implementation: text("implementation"),
        version: text("version"),
        freeThreaded: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(answer, "freeThreaded") === true,
        debug: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(answer, "debug") === true,
        stdlib: text("stdlib"),
        sitePackages: text("sitePackages"),
    };
}
function isPrerelease(version) {
    return /\d(a|b|rc)\d/.test(version);
}
/** As in uv, 3.15.0rc1 counts as 3.15.0 unless the request names a pre-release. */
function meetsSpecifier(version, specifier) {
    const compared = isPrerelease(specifier) ? version : version.replace(/(a|b|rc)\d+$/, "");
    return specifier === "" || (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(compared, specifier, { prereleases: true });
}
/** `cpython 3.14.0 (free-threaded)`. */
function describeInterpreter({ implementation, version, freeThreaded, debug }) {
    return `${implementation} ${version}${freeThreaded ? " (free-threaded)" : ""}${debug ? " (debug)" : ""}`;
}
/** `3.14t`, `pypy3.11`. */
function shortName({ implementation, version, freeThreaded }) {
    return `${implementation === "cpython" ? "" : implementation}${minorOf(version)}${freeThreaded ? "t" : ""}`;
}
/** `3.14` for `3.14.2`. */
function minorOf(version) {
    return version.split(".", 2).join(".");
}
/** `cpython-3.14.0-freethreaded`. */
function runtimeId({ implementation, version, freeThreaded, debug }) {
    return `${implementation}-${version}${freeThreaded ? "-freethreaded" : ""}${debug ? "-debug" : ""}`;
}
/** Why an interpreter is not the one asked for. Stricter than uv, which takes a free-threaded build for plain 3.14. */
function mismatch(written, interpreter) {
    const request = (0,_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePythonRequest */ .R)(written);
    const fits = request.kind === "path" ||
        (request.implementation === interpreter.implementation &&
            meetsSpecifier(interpreter.version, request.specifier) &&
            request.freeThreaded === interpreter.freeThreaded &&
            (interpreter.debug || !request.debug));
    return fits
        ? undefined
        : `Python ${written} was asked for, but ${interpreter.path} is ${describeInterpreter(interpreter)}.`;
}


/***/ }),

/***/ 17667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ namesIn)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);

/** The names in a folder; none when it is missing or unreadable, as folders on PATH often are. */
function namesIn(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder);
    }
    catch {
        return [];
    }
}


/***/ }),

/***/ 17286:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ managedCandidates),
/* harmony export */   u: () => (/* binding */ machineCandidates)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(46157);
/* harmony import */ var _host_folders_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77995);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(17667);
/* harmony import */ var _label_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(18344);
// Lists the Pythons that a machine may have, by reading folders. Nothing is started here.






const COMMAND = /^(python|pypy|graalpy)(3(\.\d+t?d?)?)?(\.exe)?$/i;
const EXECUTABLES = ["bin/python3", "bin/python", "bin/pypy3", "python.exe", "pypy3.exe", "bin/graalpy.exe"];
function newestFirst(folder) {
    const key = (name) => name.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
    return (0,_listing_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .w)(folder).sort((a, b) => (key(a) < key(b) ? 1 : -1));
}
function installedAt(prefix, label) {
    const path = EXECUTABLES.map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(prefix, name)).find((file) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file));
    return path === undefined || label?.version.startsWith("2.") ? [] : [{ path, label }];
}
/** The Pythons that uv installed. Links named after a minor version lead to the same ones. */
function managedCandidates(folder) {
    return newestFirst(folder)
        .filter((name) => /^[a-z]+-\d+\.\d+\.\d/.test(name))
        .flatMap((name) => installedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name), (0,_label_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLabel */ .Q)(name)));
}
/** The layout of actions/setup-python and of the hosted images: `Python/3.13.1/x64-freethreaded`. */
function toolCacheCandidates(root, arch) {
    return ["Python", "PyPy"].flatMap((tool) => newestFirst((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, tool)).flatMap((version) => [arch, `${arch}-freethreaded`].flatMap((build) => {
        const prefix = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, tool, version, build);
        const label = (0,_label_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLabel */ .Q)(`${tool}-${version}${build === arch ? "" : "t"}`);
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(`${prefix}.complete`) ? installedAt(prefix, label) : [];
    })));
}
/** The active version comes first, as it would through a shim. Virtual environments among the versions are left out. */
function pyenvCandidates(root, { env }) {
    const versions = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "versions");
    const names = newestFirst(versions).filter((name) => !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(versions, name, "pyvenv.cfg")));
    const chosen = (env.PYENV_VERSION || (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "version")) || "").split(/[\s:]/)[0];
    const active = names.find((name) => name === chosen || name.startsWith(`${chosen}.`));
    return [...(active ? [active] : []), ...names.filter((name) => name !== active)].flatMap((name) => installedAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(versions, name), (0,_label_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLabel */ .Q)(name)));
}
function commandsIn(folder) {
    return (0,_listing_js__WEBPACK_IMPORTED_MODULE_4__/* .namesIn */ .w)(folder)
        .filter((name) => COMMAND.test(name))
        .sort((a, b) => a.length - b.length)
        .map((name) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name))
        .filter((path) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path))
        .map((path) => ({ path, label: (0,_label_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLabel */ .Q)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)) ?? (0,_label_js__WEBPACK_IMPORTED_MODULE_5__/* .parseLabel */ .Q)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path))) }))
        .filter(({ label }) => !label?.version.startsWith("2."));
}
/** PATH, the runner's tool cache and pyenv, in that order; then what may not work or last: shims and environments. */
function machineCandidates(account = (0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .liveAccount */ .Ob)(), arch = process.arch) {
    const { env, home } = account;
    // WindowsApps is left out, because the `python.exe` there only opens the Microsoft Store.
    const folders = (0,_host_folders_js__WEBPACK_IMPORTED_MODULE_3__/* .searchPath */ .oe)(account).filter((folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder).toLowerCase() !== "windowsapps");
    const isShims = (folder) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder) === "shims";
    const isPyenv = (folder) => isShims(folder) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder), "versions"));
    const isDoubtful = (folder) => !isPyenv(folder) && (isShims(folder) || (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder), "pyvenv.cfg")));
    const all = [
        ...folders
            .filter((folder) => !isDoubtful(folder))
            .flatMap((folder) => (isPyenv(folder) ? pyenvCandidates((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder), account) : commandsIn(folder))),
        ...(env.RUNNER_TOOL_CACHE ? toolCacheCandidates(env.RUNNER_TOOL_CACHE, arch === "ia32" ? "x86" : arch) : []),
        ...pyenvCandidates(env.PYENV_ROOT || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(home, ".pyenv"), account),
        ...folders.filter(isDoubtful).flatMap(commandsIn),
    ];
    const seen = new Set();
    return all.filter(({ path, label }) => {
        // The shims of some managers are all links to one program, which goes by the name that it is called by.
        const key = `${(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(path)} ${label?.version.split(".")[1]}`;
        return !seen.has(key) && seen.add(key);
    });
}


/***/ }),

/***/ 18344:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ parseLabel),
/* harmony export */   h: () => (/* binding */ mayMeet)
/* harmony export */ });
/* harmony import */ var _interpreter_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(13093);

const NAME = /^(python|cpython|pypy)?-?(\d\.\d+(?:\.\d+)?)(?:-?(a|b|rc)(?:lpha|eta)?\.?(\d+))?(t|\+freethreaded)?(?=$|[-+d]|\.exe)/;
/** Reads `python3.12`, pyenv's `3.13.0t` and `pypy3.10-7.3.17`, and uv's `cpython-3.14.0+freethreaded-linux-x86_64-gnu`. */
function parseLabel(name) {
    const [, prefix, release, pre = "", serial = "", threads] = NAME.exec(name.toLowerCase()) ?? [];
    if (release === undefined)
        return undefined;
    return {
        implementation: prefix === "pypy" ? "pypy" : "cpython",
        version: release + pre + serial,
        freeThreaded: !!threads,
    };
}
function mayMeet(label, request) {
    if (label.implementation !== request.implementation || label.freeThreaded !== request.freeThreaded)
        return false;
    const [, minor, patch] = label.version.split(".");
    if (patch !== undefined)
        return (0,_interpreter_js__WEBPACK_IMPORTED_MODULE_0__/* .meetsSpecifier */ .bL)(label.version, request.specifier);
    return request.minor === undefined || request.minor === Number(minor);
}


/***/ }),

/***/ 9057:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T1: () => (/* binding */ uvConfigAt),
/* harmony export */   W5: () => (/* binding */ unlessBroken),
/* harmony export */   m8: () => (/* binding */ requiredVersion),
/* harmony export */   tz: () => (/* binding */ findUvConfig)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51542);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85809);
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(85453);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71516);
/* harmony import */ var _project_workspace_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8456);







/** A broken file must not keep uv from being installed: uv says what is wrong when it needs the file. */
function unlessBroken(read, say) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb))
            throw error;
        say(`${error.message} The file has no say in which uv is installed.`);
        return undefined;
    }
}
function uvConfigAt(path, log) {
    const table = unlessBroken(() => (0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readToml */ .D)(path), log.warn);
    const settings = path.endsWith("pyproject.toml") ? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tableAt */ .af)(table, "tool", "uv") : table;
    return settings && { path, settings };
}
/** The project-level settings that uv reads in a directory: the first found from the workspace's root upward. */
function findUvConfig(directory, log) {
    const { UV_CONFIG_FILE, UV_NO_CONFIG } = process.env;
    if (UV_CONFIG_FILE)
        return uvConfigAt((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, UV_CONFIG_FILE), log);
    if ((0,_base_switch_js__WEBPACK_IMPORTED_MODULE_6__/* .isOn */ .M)(UV_NO_CONFIG))
        return undefined;
    for (const folder of (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(unlessBroken(() => (0,_project_workspace_js__WEBPACK_IMPORTED_MODULE_3__/* .findWorkspaceRoot */ .HU)(directory), log.debug) ?? directory)) {
        const config = uvConfigAt((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "uv.toml"), log) ?? uvConfigAt((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "pyproject.toml"), log);
        if (config)
            return config;
    }
    return undefined;
}
function requiredVersion(config) {
    const text = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .stringAt */ .bX)(config?.settings, "required-version");
    return config && text !== undefined ? { text, origin: config.path, grammar: "pep440" } : undefined;
}


/***/ })

};
