export const id = 580;
export const ids = [580];
export const modules = {

/***/ 783:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  pW: () => (/* binding */ FILES_WORD),
  UI: () => (/* binding */ filterFiles),
  FY: () => (/* binding */ findUnreadable),
  L7: () => (/* binding */ typesFromName)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/base/python-regex.js
const FLAGS = /^(?:\(\?[imsux]+\))*/;
/** An escape, a class, the start of a special group, a count without a minimum, or any other character. */
const TOKEN = /\\.|\[\^?\]?(?:\\.|[^\]\\])*\]|\(\?#[^)]*\)|\(\?P=\w+\)|\(\?P<|\{,\d+\}|./sy;
/** Escapes that Python knows, and that JavaScript would take for a plain letter. */
const FOREIGN_ESCAPE = /^\\[aNU]$/;
const WORD_CHARACTERS = "\\w\\u00c0-\\uffff";
const REPLACEMENTS = new Map([
    ["\\A", "^"],
    ["\\Z", "$"],
    ["\\z", "$"],
    ["\\w", `[${WORD_CHARACTERS}]`],
    ["(?P<", "(?<"],
]);
function translateToken(token) {
    if (token.startsWith("(?#"))
        return "";
    if (token.startsWith("(?P="))
        return `\\k<${token.slice(4, -1)}>`;
    if (token.startsWith("{,"))
        return `{0${token.slice(1)}`;
    if (!token.startsWith("["))
        return REPLACEMENTS.get(token) ?? token;
    // In Python, a `]` at the start of a class stands for itself.
    return token.replace(/^(\[\^?)\]/, "$1\\]").replace(/\\./g, (pair) => (pair === "\\w" ? WORD_CHARACTERS : pair));
}
/** What Python's `re.search` does with the pattern, on one line. Undefined where JavaScript has no equivalent. */
function translatePythonRegex(pattern) {
    const flags = FLAGS.exec(pattern)?.[0] ?? "";
    const isVerbose = flags.includes("x");
    let source = "";
    for (let at = flags.length; at < pattern.length;) {
        TOKEN.lastIndex = at;
        const token = TOKEN.exec(pattern)?.[0] ?? "";
        at += token.length;
        if (FOREIGN_ESCAPE.test(token))
            return undefined;
        if (isVerbose && token === "#")
            at = `${pattern}\n`.indexOf("\n", at);
        else if (!isVerbose || !/^\s$/.test(token))
            source += translateToken(token);
    }
    try {
        return new RegExp(source, flags.includes("i") ? "i" : "");
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/base/file-filter.js
// Which files a pre-commit hook takes.


/** The word of a command that stands for the files that its filter lets through. */
const FILES_WORD = "{files}";
const NAMES_OF_TYPE = {
    python: /\.(py|pyt|pyw|wsgi|tac)$/i,
    pyi: /\.pyi$/i,
    jupyter: /\.ipynb$/i,
    cython: /\.(pyx|pxd|pxi)$/i,
    markdown: /\.(md|markdown)$/i,
    rst: /\.rst$/i,
    toml: /\.toml$|^(uv|poetry|pdm|Cargo)\.lock$/i,
    pyproject: /^pyproject\.toml$/,
    yaml: /\.ya?ml$/i,
    json: /\.(json|ipynb)$/i,
};
/** The types that only the file itself can show. */
const TYPES_ON_DISK = ["file", "symlink", "executable", "non-executable", "text", "binary"];
function typesFromName(path) {
    const name = external_node_path_.posix.basename(path);
    return Object.entries(NAMES_OF_TYPE).flatMap(([type, names]) => (names.test(name) ? type : []));
}
/** The first pattern or type of the filter that cannot be applied. */
function findUnreadable({ files, exclude, types, typesOr, excludeTypes }) {
    const isKnown = (type) => Object.hasOwn(NAMES_OF_TYPE, type) || TYPES_ON_DISK.includes(type);
    return ([...files, ...exclude].find((pattern) => translatePythonRegex(pattern) === undefined) ??
        [...types, ...typesOr, ...excludeTypes].find((type) => !isKnown(type)));
}
/** Without `typesOf`, every path is taken for a plain text file. */
function filterFiles(paths, filter, typesOf = (path) => ["file", "text", "non-executable", ...typesFromName(path)]) {
    const { types, typesOr, excludeTypes, folder } = filter;
    const files = filter.files.map(translatePythonRegex);
    const exclude = filter.exclude.map(translatePythonRegex);
    return paths
        .filter((path) => folder === undefined || path.startsWith(`${folder}/`))
        .filter((path) => files.every((one) => one?.test(path)) && !exclude.some((one) => one?.test(path)))
        .filter((path) => {
        const own = typesOf(path);
        const has = (type) => own.includes(type);
        return types.every(has) && (typesOr.length === 0 || typesOr.some(has)) && !excludeTypes.some(has);
    });
}


/***/ }),

/***/ 6038:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ groupBy)
/* harmony export */ });
/** The items that share a key, in the order of their first appearance. Keys are compared as JSON. */
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items) {
        const key = JSON.stringify(keyOf(item));
        const group = groups.get(key);
        if (group)
            group.push(item);
        else
            groups.set(key, [item]);
    }
    return [...groups.values()];
}


/***/ }),

/***/ 8567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ markerHolds),
/* harmony export */   r: () => (/* binding */ isSwitchedOff)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8898);

const TOKEN = /"[^"]*"|'[^']*'|[()]|[<>=!~]+|not\s+in\b|[\w.]+|\S/g;
const MIRRORED = { "<": ">", "<=": ">=", ">": "<", ">=": "<=" };
const QUOTED = /^["']/;
const DEEPEST = 64;
function compareNames(left, operator, right) {
    if (operator === "==" || operator === "!=")
        return (left === right) === (operator === "==");
    return operator.endsWith("in") ? right.includes(left) === (operator === "in") : undefined;
}
function compareVersions(variable, operator, quoted, { minor, exact }) {
    const value = quoted.slice(1, -1);
    const patches = exact ? [exact] : [`3.${minor}.0`, `3.${minor}.99`];
    const versions = { python_version: [`3.${minor}`], python_full_version: patches }[variable];
    if (minor === undefined || !Array.isArray(versions) || !QUOTED.test(quoted))
        return undefined;
    if (operator.endsWith("in")) {
        return variable === "python_version"
            ? value.split(/[\s,]+/).includes(`3.${minor}`) === (operator === "in")
            : undefined;
    }
    // Only patches 0 and 99 are tried below, which cannot decide a comparison with a patch between them.
    if (!(0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.validRange)(operator + value) || (versions.length > 1 && new RegExp(`^3\\.${minor}\\.[1-9]`).test(value))) {
        return undefined;
    }
    const [first, last = first] = versions.map((version) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(version, operator + value));
    return first === last ? first : undefined;
}
function compare(left, operator, right, known) {
    const names = new Map(Object.entries(known.names ?? {}));
    const [first, second] = [left, right].map((word) => (QUOTED.test(word) ? word.slice(1, -1) : names.get(word)));
    if (first !== undefined && second !== undefined)
        return compareNames(first, operator, second);
    return QUOTED.test(left) && !operator.endsWith("in")
        ? compareVersions(right, MIRRORED[operator] ?? operator, left, known)
        : compareVersions(left, operator, right, known);
}
/** Whether a PEP 508 marker holds. */
function markerHolds(marker, known) {
    const tokens = marker.match(TOKEN) ?? [];
    let at = 0;
    const atom = (depth) => {
        if (tokens[at] === "(" && depth < DEEPEST) {
            at++;
            const answer = either(depth + 1);
            at += tokens[at] === ")" ? 1 : Number.POSITIVE_INFINITY;
            return answer;
        }
        const [left = "", operator = "", right = ""] = tokens.slice(at, at + 3);
        at += 3;
        return compare(left, operator, right, known);
    };
    /** One `decisive` answer settles a chain: true for `or`, false for `and`. */
    const chain = (word, decisive, operand) => {
        const answers = [operand()];
        while (tokens[at] === word) {
            at++;
            answers.push(operand());
        }
        if (answers.includes(decisive))
            return decisive;
        return answers.includes(undefined) ? undefined : !decisive;
    };
    const either = (depth) => chain("or", true, () => chain("and", false, () => atom(depth)));
    const answer = either(0);
    return at === tokens.length ? answer : undefined;
}
function isSwitchedOff({ marker }, minor) {
    return marker !== undefined && markerHolds(marker, { minor }) === false;
}


/***/ }),

/***/ 5453:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ isOn)
/* harmony export */ });
/** How uv reads a boolean variable. */
function isOn(value) {
    return /^(1|t|true|y|yes|on)$/i.test(value ?? "");
}


/***/ }),

/***/ 1724:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Az: () => (/* binding */ shardName),
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   p0: () => (/* binding */ duration)
/* harmony export */ });
function duration(seconds) {
    // "0.0s" would read as if nothing had run.
    if (seconds > 0 && seconds < 0.1)
        return "0.1s";
    if (seconds < 59.95)
        return `${seconds.toFixed(1)}s`;
    const whole = Math.round(seconds);
    return `${Math.floor(whole / 60)}m ${String(whole % 60).padStart(2, "0")}s`;
}
/** `1 step`, `2 steps`. */
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
/** `a, b and c`, or `a, b and 7 more`. */
function listed(items, most = 6) {
    const shown = items.length > most ? [...items.slice(0, most - 1), `${items.length - most + 1} more`] : items;
    return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}`;
}
/** `shard 2/4`. */
function shardName({ index, count }) {
    return `shard ${index}/${count}`;
}
/** `lint (ruff)`, `test (pytest, shard 2/4)`, or only `coverage` where the tool has the check's name. */
function checkName(step) {
    const { check, tool, shard } = step;
    if (shard)
        return `${check} (${tool}, ${shardName(shard)})`;
    return check === tool ? check : `${check} (${tool})`;
}


/***/ }),

/***/ 2477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ loadFromArguments),
/* harmony export */   i: () => (/* binding */ planFromArguments)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4265);
/* harmony import */ var _host_gpu_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(648);
/* harmony import */ var _plan_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(749);
/* harmony import */ var _project_load_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4117);
/* harmony import */ var _settings_list_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(3233);
/* harmony import */ var _settings_types_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8856);







function loadFromArguments({ command, directory, given, positionals, commandIsImplied, }) {
    const loaded = (0,_project_load_js__WEBPACK_IMPORTED_MODULE_3__.loadProject)(directory, { given, source: "flag" });
    if (command !== "exec" && positionals.length > 0)
        loaded.settings.origins.checks = "The command line";
    const first = commandIsImplied ? (0,_settings_list_js__WEBPACK_IMPORTED_MODULE_4__/* .splitList */ .ry)(positionals[0] ?? "")[0] : undefined;
    const known = [..._settings_types_js__WEBPACK_IMPORTED_MODULE_5__/* .COMMAND_NAMES */ .nZ, ..._settings_types_js__WEBPACK_IMPORTED_MODULE_5__/* .BUILT_IN_CHECKS */ .tc, ...Object.keys(loaded.settings.values.custom ?? {})];
    if (first !== undefined && !known.includes((0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(first))) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`There is no command or check "${first}". ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(first, [...known, "merge"])} "uv-ci --help" says more.`);
    }
    return loaded;
}
function planFromArguments({ project, settings }, { options, rest }) {
    const plan = (0,_plan_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .makePlan */ .C)(project, settings, {
        now: new Date(),
        hasGpu: _host_gpu_js__WEBPACK_IMPORTED_MODULE_1__/* .hasGpu */ .x,
        variables: process.env,
        fix: options.fix !== undefined,
        testArgs: rest,
    });
    if (rest.length > 0 && !plan.steps.some(({ check }) => check === "test")) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb('The arguments after "--" go to the test command, and no test is planned. Remove them.');
    }
    return plan;
}


/***/ }),

/***/ 8416:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ terminalLog)
/* harmony export */ });
/* harmony import */ var _report_color_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3477);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3717);


/** `UV_CI_DEBUG` shows the debug lines. `print` takes the place of writing a line straight to the stream. */
function terminalLog(stream, print = (line) => stream.write(`${line}\n`)) {
    const paint = (0,_report_color_js__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C)((0,_report_color_js__WEBPACK_IMPORTED_MODULE_0__/* .wantsColor */ .z)(stream, process.env));
    const sanitize = (message) => (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCommands */ .Df)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .printable */ .g$)(message));
    return {
        debug: (message) => {
            if (process.env.UV_CI_DEBUG)
                print(`${paint("dim", "debug:")} ${sanitize(message)}`);
        },
        info: (message) => print(sanitize(message)),
        warn: (message) => print(`${paint("yellow", "warning:")} ${sanitize(message)}`),
    };
}


/***/ }),

/***/ 7995:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ob: () => (/* binding */ liveAccount),
/* harmony export */   gH: () => (/* binding */ managedPythonFolder),
/* harmony export */   oe: () => (/* binding */ searchPath),
/* harmony export */   sx: () => (/* binding */ userCacheFolder)
/* harmony export */ });
/* unused harmony exports pathsOf, uvCacheFolder, toolBinFolder */
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);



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
function uvCacheFolder(account = liveAccount(), exists = existsSync) {
    const early = posix.join(account.home, "Library", "Caches", "uv");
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

/***/ 648:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ hasGpu)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _folders_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7995);



/** NVIDIA's driver, AMD's compute driver, and NVIDIA's library under WSL. */
const LINUX_SIGNS = ["/dev/nvidiactl", "/dev/kfd", "/usr/lib/wsl/lib/libcuda.so.1"];
/** Whether a CUDA or ROCm driver is there. A toolkit without a device, as in many images, does not count. */
function hasGpu({ platform, env } = (0,_folders_js__WEBPACK_IMPORTED_MODULE_2__/* .liveAccount */ .Ob)(), exists = node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync) {
    if (env.CUDA_VISIBLE_DEVICES === "" || env.CUDA_VISIBLE_DEVICES === "-1")
        return false;
    if (platform === "win32")
        return exists(node_path__WEBPACK_IMPORTED_MODULE_1__.win32.join(env.SystemRoot ?? "C:\\Windows", "System32", "nvcuda.dll"));
    return platform === "linux" && LINUX_SIGNS.some((path) => exists(path));
}


/***/ }),

/***/ 346:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KI: () => (/* binding */ choosesVersions),
/* harmony export */   LL: () => (/* binding */ DURATIONS_FILE),
/* harmony export */   VC: () => (/* binding */ usesUvLock),
/* harmony export */   VS: () => (/* binding */ VENV_FOLDER),
/* harmony export */   dW: () => (/* binding */ syncsVerifyLock),
/* harmony export */   lS: () => (/* binding */ CHECKS_CELL),
/* harmony export */   r2: () => (/* binding */ MOST_JOBS),
/* harmony export */   zJ: () => (/* binding */ testedCells)
/* harmony export */ });
/** The cell of the checks that run once per plan. */
const CHECKS_CELL = "checks";
/** GitHub's limit for one matrix. A shard can be a job, so it is their limit too. */
const MOST_JOBS = 256;
/** Where `uv sync` puts the environment by hand. */
const VENV_FOLDER = ".venv";
/** Holds `FileSeconds`. A run writes it into its reports, and a plan reads it from the project's folder. */
const DURATIONS_FILE = "uv-ci-durations.json";
/** The cells that test. Where there are none, the cell of the checks. */
function testedCells(cells) {
    const tested = cells.filter(({ id }) => id !== CHECKS_CELL);
    return tested.length > 0 ? tested : cells;
}
/** Whether a cell tests versions other than the locked or the newest ones. */
function choosesVersions({ pins, resolution }) {
    return pins.length > 0 || resolution.startsWith("lowest");
}
/** Whether `uv sync` installs the cell from uv.lock. */
function usesUvLock({ resolution, install }) {
    return resolution === "locked" && install.lockFile === undefined;
}
/** Whether the sync of a cell with one of these resolutions fails on a stale lock. */
function syncsVerifyLock(resolutions, settings) {
    return resolutions.includes("locked") && !settings["sync-args"]?.some((word) => /^--(frozen|no-locked)$/.test(word));
}


/***/ }),

/***/ 2778:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ik: () => (/* binding */ isSeconds),
/* harmony export */   Ll: () => (/* binding */ summarizeFiles),
/* harmony export */   sj: () => (/* binding */ listUnfinished)
/* harmony export */ });
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8133);

const DIGEST_LENGTH = 32;
/** Stands for a set of files, so that a report need not list the whole suite. */
function summarizeFiles(files) {
    return { digest: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_0__/* .digestOf */ .o)(files.toSorted(), DIGEST_LENGTH), count: files.length };
}
function listUnfinished({ given, ran }) {
    return given.filter((file) => !Object.hasOwn(ran, file));
}
function isSeconds(value) {
    return typeof value === "number" && Number.isFinite(value) && value >= 0;
}


/***/ }),

/***/ 9207:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  R: () => (/* binding */ makeCell)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/marker.js
var marker = __webpack_require__(8567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/dependency-sets.js
var dependency_sets = __webpack_require__(8822);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/python-choice.js
var python_choice = __webpack_require__(2071);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/uv-environments.js
var uv_environments = __webpack_require__(8861);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/conflicts.js
var conflicts = __webpack_require__(4250);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/install-list.js




/** What one member installs of the selected extras and groups, in the terms of `uv pip install`. */
function listMemberInstall(root, member, extras, groups) {
    const directory = (0,paths/* relativePath */.iZ)(root.directory, member.directory);
    const fromRoot = (files) => files.map((file) => external_node_path_.posix.join(directory, file));
    const own = groups.filter((name) => member.groups.has(name));
    const included = (wanted) => own
        .flatMap((name) => member.groups.get(name)?.includes ?? [])
        .flatMap(({ kind, name }) => (kind === wanted ? name : []));
    const outside = (0,data/* unique */.Am)([...own, ...included("group")]).flatMap((name) => member.groups.get(name)?.outside ?? []);
    // A group's `demo[fast]` brings nothing where the project itself is not installed.
    const ownExtras = (0,data/* unique */.Am)([...extras, ...(member.installable ? [] : included("extra"))]).filter((name) => member.hidesExtras || member.extras.has(name));
    const ofExtras = ownExtras.flatMap((name) => member.extras.get(name)?.outside?.requirements ?? []);
    const install = {
        // uv cannot read the dependencies of a Poetry project that is no package, so `member.outside` lists them.
        name: member.kind === "poetry" && !member.installable ? undefined : member.name,
        directory,
        installable: member.installable,
        extras: ownExtras,
        toolExtras: ownExtras.filter((name) => conflicts/* TOOLING */.Ns.test(name)),
        groups: own.filter((name) => !member.groups.get(name)?.outside?.alone),
    };
    return {
        members: [install],
        dependencies: {
            requirements: [...member.outside.requirements, ...ofExtras],
            files: fromRoot(member.outside.files),
        },
        development: {
            requirements: outside.flatMap(({ requirements }) => requirements),
            files: fromRoot(outside.flatMap(({ files }) => files)),
        },
    };
}
function listInstalls(project, scope, selection) {
    const names = (wanted) => selection.sets.filter(({ kind }) => kind === wanted).map(({ name }) => name);
    const [extras, groups] = [names("extra"), names("group")];
    const installs = scope.members.map((member) => listMemberInstall(project.root, member, extras, groups));
    const all = (list) => ({
        requirements: installs.flatMap((one) => one[list].requirements),
        files: installs.flatMap((one) => one[list].files),
    });
    const development = all("development");
    const install = {
        members: installs.flatMap(({ members }) => members),
        packages: scope.packages,
        dependencies: all("dependencies"),
        development: { ...development, requirements: [...development.requirements, ...selection.pinnedTools] },
        tools: selection.tools,
    };
    return { extras, groups, install };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/scope.js
var packages_scope = __webpack_require__(2049);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/flake8.js
var flake8 = __webpack_require__(7832);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/selection.js
// Which extras, groups and tools one cell gets. What the user named comes first, then what the commands need, then
// the defaults. A default is left out if it conflicts with anything before it.







/** For each tool, the packages that depend on it and so install it. */
const DEPENDENTS = {
    pytest: /^pytest-/,
    coverage: /^pytest-cov$/,
    sphinx: /^(sphinx-|furo$|myst-parser$)/,
    mkdocs: /^mkdocs(-|trings)/,
    tox: /^tox-/,
    flake8: flake8/* FLAKE8_PLUGIN */.i,
};
function declarationIn(requirements, { name }, minor) {
    const find = (is) => requirements.find((requirement) => is(requirement.name) && !(0,marker/* isSwitchedOff */.r)(requirement, minor));
    return (find((other) => other === name) ??
        find((other) => Object.hasOwn(DEPENDENTS, name) && !!DEPENDENTS[name]?.test(other)));
}
function lockedOrAny({ lock }, name) {
    const versions = lock?.get(name) ?? [];
    return versions.length === 1 ? `${name}==${versions[0]}` : name;
}
/** A tool that the cell's members do not declare. A workspace's root often does, with its plugins. */
function undeclared(project, scope, need) {
    if (need.otherwise.length === 0)
        return [];
    const { root } = project;
    const atRoot = scope.members.includes(root) ? [] : [...root.groups.values()].flatMap(({ own }) => own);
    const plugins = atRoot.filter(({ name, marker }) => name.startsWith(`${need.name}-`) && !marker);
    // The lock has a package for every system, and a marker says that only some need it.
    const hasMarker = (0,requirement/* parseRequirement */.p)(need.otherwise[0] ?? "")?.marker !== undefined;
    const isLocked = !hasMarker &&
        project.lock?.has(need.name) &&
        (need.pin === undefined || atRoot.some(({ name }) => name === need.name));
    return [
        ...(isLocked ? [lockedOrAny(project, need.name)] : need.otherwise),
        ...plugins.map(({ name }) => lockedOrAny(project, name)),
    ];
}
function selectPackages(project, scope, { required, needs, defaults, minor, locked }) {
    const sets = (0,data/* unique */.Am)(required);
    const fits = (set) => (0,packages_scope/* conflictAmong */.jr)(scope, [...sets, set]) === undefined;
    const dependencies = scope.members.flatMap((member) => member.dependencies);
    const tools = [];
    const pinnedTools = [];
    // Of the groups that have a tool, one that is wanted anyway, else the smallest.
    const rank = (set) => (defaults.includes(set) ? 0 : set.requirements.length);
    const candidates = [...scope.sets.values()].sort((a, b) => rank(a) - rank(b));
    for (const need of needs) {
        const held = declarationIn([...dependencies, ...sets.flatMap(({ requirements }) => requirements)], need, minor);
        const source = held
            ? undefined
            : candidates.find((one) => declarationIn(one.requirements, need, minor) && fits(one));
        if (source)
            sets.push(source);
        const declaration = held ?? declarationIn(source?.requirements ?? [], need, minor);
        if (declaration === undefined)
            tools.push(...undeclared(project, scope, need));
        else if (!locked && need.pin && declaration.name === need.name && !declaration.url) {
            if (!(0,pep440.satisfies)(need.pin.version, declaration.specifier))
                continue;
            tools.push(...need.otherwise);
            pinnedTools.push(...need.otherwise.slice(0, 1));
        }
    }
    for (const set of defaults)
        if (!sets.includes(set) && fits(set))
            sets.push(set);
    sets.sort((a, b) => ((0,dependency_sets/* setKey */.q)(a) < (0,dependency_sets/* setKey */.q)(b) ? -1 : 1));
    return { sets, tools: (0,data/* unique */.Am)(tools), pinnedTools: (0,data/* unique */.Am)(pinnedTools) };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/sync-args.js
var sync_args = __webpack_require__(7138);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/make-cell.js










/** Warns when a selected group or extra includes an extra that this variant is meant to be tested without. */
function warnOfIncludedExtras({ settings, notes }, { id, axes, variant }, selected) {
    if (settings.values.extras === undefined || id === plan/* CHECKS_CELL */.lS)
        return;
    const wanted = new Set([...variant.required, ...variant.wanted].flatMap((set) => [(0,dependency_sets/* setKey */.q)(set), ...set.brings]));
    const others = axes.variants.flatMap(({ required }) => required);
    const extras = variant.labels.extras === "none" ? [...axes.scope.sets.values()] : others;
    for (const extra of extras.filter((one) => one.kind === "extra" && !wanted.has((0,dependency_sets/* setKey */.q)(one)) && !selected.includes(one))) {
        const includer = selected.find(({ brings }) => brings.has((0,dependency_sets/* setKey */.q)(extra)));
        if (includer === undefined)
            continue;
        notes.warnings.push(`The cells of the variant "${variant.labels.extras}" have the ${extra.name} extra too, because the ${includer.name} ${includer.kind} includes it.`);
    }
}
/** Undefined for a cell with no variant and no hardware build. The `checks` cell does not test its variant, so it lists nothing. */
function listVariantContents({ id, variant }, selected, hardware) {
    if (variant.labels.extras === "" && variant.labels.groups === "" && hardware.length === 0)
        return undefined;
    const own = id === plan/* CHECKS_CELL */.lS ? [] : selected.filter((one) => [...variant.required, ...variant.wanted].includes(one));
    const names = (wanted) => own.filter(({ kind }) => kind === wanted).map(({ name }) => name);
    const packages = (0,data/* unique */.Am)(own.flatMap(({ requirements }) => requirements.map(({ name }) => name)));
    return { extras: names("extra"), groups: names("group"), packages };
}
/** The cell that runs the commands for one entry of the matrix, or why it is dropped. */
function makeCell(planning, entry, commands) {
    const { project, settings, context, whole } = planning;
    const { id, python, variant, pins, resolution } = entry;
    const { scope, defaults } = entry.axes;
    const asked = commands.flatMap(({ sets, check }) => sets.map((set) => (0,packages_scope/* findNamedSet */.NS)(whole, set, `The ${check} check`)));
    const unsupported = (0,uv_environments/* whyNotSystem */.T)(project, context) ?? (0,uv_environments/* whyNotPython */.K)(project, python, context);
    if (unsupported)
        return { id, reason: unsupported };
    const required = [...variant.required, ...asked.flatMap((set) => scope.sets.get((0,dependency_sets/* setKey */.q)(set)) ?? [])];
    const clash = (0,packages_scope/* conflictAmong */.jr)(scope, required);
    if (clash)
        return { id, reason: `tool.uv.conflicts keeps the ${clash.join(" and the ")} apart.` };
    const isEmpty = variant.named.every(({ own }) => own.length > 0 && own.every((one) => (0,marker/* isSwitchedOff */.r)(one, python.minor)));
    if (variant.named.length > 0 && isEmpty) {
        const names = variant.named.map(dependency_sets/* setKey */.q).join(" and the ");
        return { id, reason: `Markers switch off every requirement of the ${names} on Python ${python.request}.` };
    }
    const hardware = defaults.hardware.filter(({ kind }) => variant.labels[`${kind}s`] !== "none");
    const typing = commands.some(({ check }) => check === "typecheck") ? defaults.typing : [];
    const selection = selectPackages(project, scope, {
        required,
        needs: (0,data/* distinct */.dM)(commands.flatMap(({ needs }) => needs)),
        defaults: [...hardware, ...defaults.always, ...variant.wanted, ...typing],
        minor: python.minor,
        locked: resolution === "locked",
    });
    const limits = selection.sets.flatMap((set) => [...new Set(set.requiresPython)].map((range) => ({ range, owner: `The ${set.name} ${set.kind}` })));
    const fitted = (0,python_choice/* fitPython */.yl)(python, [...planning.limits, ...limits]);
    if ("reason" in fitted)
        return { id, reason: fitted.reason };
    warnOfIncludedExtras(planning, entry, selection.sets);
    const contents = listInstalls(project, scope, selection);
    if (resolution === "locked" && project.otherLock)
        contents.install.lockFile = project.otherLock;
    const isSynced = resolution === "locked" && !project.otherLock;
    return {
        id,
        python: fitted.request,
        ...(fitted.narrowed && { narrowedPython: fitted.narrowed }),
        pythonInferred: !settings.values["python-version"] && !(id === plan/* CHECKS_CELL */.lS && settings.values["checks-python"]),
        ...(scope.package && { package: scope.package }),
        variant: variant.labels,
        variantContents: listVariantContents(entry, selection.sets, hardware),
        ...(isSynced ? contents : (0,sync_args/* withSyncArgs */.z)(contents, settings.values["sync-args"] ?? [], scope.members)),
        pins,
        resolution,
        allowFailure: false,
    };
}


/***/ }),

/***/ 49:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ makeTestCells),
/* harmony export */   p: () => (/* binding */ noCellsError)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1542);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6038);
/* harmony import */ var _make_cell_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9207);




const MOST_REASONS_SHOWN = 5;
function noCellsError(what, dropped) {
    const firstOfEach = new Map(dropped.toReversed().map(({ id, reason }) => [reason, `${id}: ${reason}`]));
    const reasons = [...firstOfEach.values()].toReversed().slice(0, MOST_REASONS_SHOWN);
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb([`${what}, so there is nothing to run. Change the settings that these name:`, ...reasons].join("\n  "));
}
/** The cells that can be installed and that the user wants, and the Pythons that are left for the checks cell. */
function makeTestCells(planning, entries, filters, all) {
    const { notes, settings } = planning;
    const byPackage = new Map((0,_base_group_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(all, (command) => command.package ?? "").map((own) => [own[0].package ?? "", own]));
    const made = entries.map((entry) => {
        const commands = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([entry.axes.scope.package ?? "", ""]).flatMap((name) => byPackage.get(name) ?? []);
        const cell = (0,_make_cell_js__WEBPACK_IMPORTED_MODULE_0__/* .makeCell */ .R)(planning, entry, commands);
        const idle = all.length > 0 && commands.length === 0 ? "That member has neither tests nor code." : undefined;
        const unfit = "reason" in cell ? cell.reason : idle;
        return { entry, cell, commands, unfit, reason: filters.whyNot(entry.id) ?? unfit };
    });
    const dropped = made.flatMap(({ entry, reason }) => (reason ? [{ id: entry.id, reason }] : []));
    const wanted = made.filter(({ entry }) => filters.whyNot(entry.id) === undefined);
    const remaining = made.filter(({ reason }) => reason === undefined);
    if (all.length > 0)
        notes.dropped.push(...dropped);
    // Only the user may leave out all the tests. If the planner dropped them, the run would pass untested.
    if (all.length > 0 && wanted.length > 0 && remaining.length === 0)
        throw noCellsError("No test cell is left", dropped);
    const pythons = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)((remaining.length > 0 ? remaining : made).map(({ entry }) => entry.python));
    for (const { entry, unfit } of all.length > 0 && settings.values["python-version"] ? wanted : []) {
        if (unfit && !pythons.includes(entry.python))
            notes.warnings.push(`Python ${entry.python.request} is not tested: ${unfit}`);
    }
    const planned = remaining.flatMap(({ cell, commands }) => "reason" in cell || all.length === 0 ? [] : [{ cell, commands }]);
    return { planned, pythons };
}


/***/ }),

/***/ 3616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  v: () => (/* binding */ chooseChecks)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(4265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var types = __webpack_require__(8856);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/collection.js
var collection = __webpack_require__(9667);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(1112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(5453);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/unwrap.js
var unwrap = __webpack_require__(5322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(500);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/default-sets.js
var default_sets = __webpack_require__(4068);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(3793);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/build-check.js




const BUILDERS = /^(uv|build|pyproject-build|hatch|flit|poetry|pdm|maturin|twine|pip|make|just)$/;
/** Whether the commands test a built distribution, and do not build one. */
function areSmokeTests(commands) {
    const call = (0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(commands[0] ?? []).command);
    const tool = (0,registry/* findTool */.SG)(call);
    return !BUILDERS.test(call.program) && (tool === undefined || tool.uses?.test !== undefined);
}
function parseSmokeTest(written) {
    const { launcher, command: inner, requirements } = (0,unwrap/* unwrap */.o)(written);
    const { program } = (0,command_call/* parseCall */.Mf)(inner.slice(0, 1));
    const start = launcher.length > 0 && program.endsWith(".py") ? ["python", program] : [program];
    const command = [...start, ...inner.slice(1)];
    const call = (0,command_call/* parseCall */.Mf)(command);
    const own = requirements.map(({ text }) => text);
    if (call.program !== "pytest")
        return { command, requirements: own };
    // pytest's cache would land in the checkout.
    return { command: (0,command_call/* withOptions */.tq)(call, "-p", "no:cacheprovider"), requirements: ["pytest", ...own] };
}
function importNames({ name, imports }) {
    if (imports.length > 0)
        return imports.map((found) => found.name);
    return name ? [name.replaceAll("-", "_")] : [];
}
/** The step that builds every package in the target and tests each distribution alone. None without a package. */
function planBuildCheck({ project, covered }, smokeTests) {
    const distributions = covered
        .filter(({ installable }) => installable)
        .map((member) => ({
        name: member.name,
        directory: (0,paths/* relativePath */.iZ)(project.main.directory, member.directory),
        imports: importNames(member),
    }));
    if (distributions.length === 0)
        return [];
    return [
        {
            check: "build",
            tool: "uv",
            command: ["uv", "build"],
            directory: ".",
            distributions,
            ...(smokeTests && { trials: smokeTests.map(parseSmokeTest) }),
            eachCell: false,
            needs: [{ name: "twine", otherwise: ["twine"] }],
            sets: [],
            standalone: "twine",
        },
    ];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/env-prefix.js
var env_prefix = __webpack_require__(2083);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(6157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/dependency-sets.js
var dependency_sets = __webpack_require__(8822);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/requirements.js
var metadata_requirements = __webpack_require__(6799);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/stated.js
var stated = __webpack_require__(2960);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/test-task.js
var test_task = __webpack_require__(2501);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/venv-options.js
var venv_options = __webpack_require__(6916);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(7567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/evidence.js
var evidence = __webpack_require__(2590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var coverage = __webpack_require__(89);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/script.js
var project_script = __webpack_require__(9770);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/uv-run.js
// Whether a written `uv run` has to run, or whether the cell has already done all that it would do.






/** Options that do nothing once the cell's environment holds the extras and groups that they name. */
const DONE_BY_THE_CELL = /^(-[qm]|--((all-|no-)?(extra|group)s?|only-group|(no-|only-)?dev|no-default-groups|all-packages|no-sync|active|offline|quiet|no-progress|module))$/;
function isDoneByTheCell(option, { lock }) {
    if (option === "--frozen")
        return lock !== "none";
    return option === "--locked" ? lock === "verified" : DONE_BY_THE_CELL.test(option);
}
/** The command that does in the cell's environment just what `uv run` would. Undefined where there is none. */
function directCommand({ uv, command }, checkContext) {
    if (uv?.subcommand !== "run" || checkContext.followsScript || checkContext.options.variables.UV_ENV_FILE)
        return undefined;
    if (!uv.options.every(({ name }) => isDoneByTheCell(name, checkContext)))
        return undefined;
    const [program = ""] = command;
    // uv also runs folders, archives and addresses as Python.
    if (!program.endsWith(".py"))
        return /^[\w-]+(\d\.\d+)?$/.test(program) ? command : undefined;
    const script = (0,external_node_path_.resolve)(checkContext.target.member.directory, program);
    return (0,external_node_fs_.existsSync)(script) && !(0,project_script/* hasInlineMetadata */.T)(script) ? ["python", ...command] : undefined;
}
/** A written command, without its `uv run` where that would change nothing. */
function splitLauncher(written, checkContext) {
    // By hand `.venv` is the environment that `uv sync` made, and here the cell's comes first on PATH.
    const program = (written[0] ?? "").replace(/^(\.\/)?\.venv\/(bin|Scripts)\//, "");
    const unwrapped = (0,unwrap/* unwrap */.o)([program, ...written.slice(1)]);
    const python = unwrapped.uv?.options.find(({ name }) => name === "-p" || name === "--python");
    if (python && unwrapped.uv?.subcommand === "run") {
        throw new errors/* UsageError */.eb(`The ${checkContext.check} check: "${(0,base_command/* quoteCommand */.ch)(written)}" has ${python.name} after uv, but a command runs in its cell's environment. Leave the option out, and choose the Python with python-version.`);
    }
    const command = directCommand(unwrapped, checkContext);
    return command ? { ...unwrapped, launcher: [], command } : unwrapped;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/plan-command.js
// One command, inferred or written, with its tool and what that needs.












function findPin(tool, target) {
    const hook = (0,evidence/* findHook */.xm)(target.project, tool.hooks ?? []);
    if (hook?.version)
        return { version: hook.version, source: target.project.hooksFile ?? evidence/* HOOKS_FILE */.OH };
    const pins = (0,stated/* statedCalls */.fA)(target, tool.name).flatMap(({ requirements, source }) => requirements.flatMap(({ name, specifier }) => name === tool.name && /^==[\w.]+$/.test(specifier) ? [{ version: specifier.slice(2), source }] : []));
    return pins[0];
}
/** The plugins and stubs that the project installs where it runs the tool. */
function findCompanions(tool, target) {
    const isCompanion = ({ name }) => name.startsWith(`${tool.name}-`) || (tool.uses?.typecheck !== undefined && /^types-|-stubs$/.test(name));
    return (0,stated/* statedCalls */.fA)(target, tool.name).flatMap(({ requirements }) => requirements.filter(isCompanion).map(({ text }) => text));
}
function requireTool(tool, target) {
    const requirement = (0,base_requirement/* parseRequirement */.p)(tool.package ?? "");
    if (requirement === undefined)
        return [];
    const pin = findPin(tool, target);
    const additional = (0,evidence/* findHook */.xm)(target.project, tool.hooks ?? [])?.additionalDependencies ?? findCompanions(tool, target);
    const otherwise = [`${requirement.text}${pin ? `==${pin.version}` : ""}`, ...additional.filter(base_requirement/* parseRequirement */.p)];
    return [{ name: requirement.name, otherwise, ...(pin && { pin }) }];
}
/** Any other program is looked for in the project's groups, and never installed on a guess. */
function listRequiredTools({ head, program }, tool, target) {
    const guess = (0,names/* isValidName */.uV)(program) ? [{ name: (0,names/* normalizeName */.Pc)(program), otherwise: [] }] : [];
    return [
        ...(head.includes("coverage") ? requireTool(coverage/* coverage */.vk, target) : []),
        ...(tool ? requireTool(tool, target) : guess),
    ];
}
function planCommand(written, checkContext, directory) {
    const { check, eachCell, target, options } = checkContext;
    const { command: plain, variables } = (0,env_prefix/* splitVariables */.w)(written);
    const { launcher, command, uv, sets, allOf, requirements } = splitLauncher(plain, checkContext);
    const isScript = launcher.length === 0 && command[0]?.endsWith("manage.py");
    const call = (0,command_call/* parseCall */.Mf)(isScript ? ["python", ...command] : command);
    const tool = (0,registry/* findTool */.SG)(call);
    // uvx makes an environment of its own, which needs nothing of the cell's and has no coverage.py.
    const isIsolated = uv?.subcommand === "tool run";
    const measures = options.coverage && check === "test" && !isIsolated;
    const own = { ...options, coverage: measures, variables: { ...options.variables, ...variables } };
    const { needs = [], ...adjusted } = tool?.adjust?.(call, own, target) ?? { command: [...call.head, ...call.args] };
    const venvOptions = tool ? (0,venv_options/* configuredVenvOptions */.C)(tool, target) : [];
    const standalone = launcher.length === 0 && call.head.length === 1 && tool?.isStandalone?.(target, call.args);
    const isProvided = ({ name }) => isIsolated || (!own.coverage && requirements.some((requirement) => requirement.name === name));
    const everySet = (kind) => target.covered.flatMap((member) => [...member[`${kind}s`].keys()].map((name) => ({ kind, name })));
    // `uv run --package` and its like look for extras and groups in another project than the cell's.
    const isElsewhere = uv !== undefined && (0,uv_arguments/* hasUvOption */.h8)(uv, "--package", "--project", "--directory", "--isolated");
    return {
        check,
        tool: tool?.name ?? (command[0]?.endsWith(".py") ? "python" : (0,command_call/* parseCall */.Mf)(command.slice(0, 1)).program),
        ...adjusted,
        command: [...launcher, ...adjusted.command],
        ...(variables && { variables }),
        ...(venvOptions.length > 0 && { configuredArgs: venvOptions }),
        directory: (0,paths/* relativePath */.iZ)(target.project.main.directory, directory ?? target.member.directory),
        eachCell,
        needs: [...listRequiredTools(call, tool, target), ...needs].filter((need) => !isProvided(need)),
        sets: isElsewhere ? [] : [...sets, ...allOf.flatMap(everySet)],
        ...(standalone && { standalone: tool?.name }),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/from-task.js
// The variables and packages that an inferred command takes over from the task that states it.








/** What makes environments. A cell has its own. */
const INSTALLERS = /^(pip|uv|tox(-.+)?|nox(-.+)?|poetry|pdm|hatch|pre-commit(-uv)?)$/;
function findCalls(tool, command, { check, target }) {
    if (check === "test")
        return (0,test_task/* findTestCalls */.Fz)(target, (call) => (0,registry/* findTool */.SG)(call) === tool);
    const calls = check === "typecheck" ? (0,stated/* statedCalls */.fA)(target, tool.name) : [];
    const copied = calls.filter(({ args }) => args.every((word, at) => command[at + 1] === word));
    return copied.toSorted((a, b) => b.args.length - a.args.length).slice(0, 1);
}
/** What a call's task installs. A requirements file that is known as a group counts as that group. */
function listPackages({ project, member }, { task, sets, requirements }) {
    // Beside a lock, requirements files are exports of it.
    const files = project.lock
        ? []
        : (task?.requirementFiles ?? []).filter((file) => !member.outside.files.includes(file));
    const groupOf = (file) => [...member.groups].find(([, { outside }]) => outside?.files.includes(file))?.[0];
    const others = files.filter((file) => groupOf(file) === undefined);
    return {
        sets: [...sets, ...files.flatMap((file) => groupOf(file) ?? []).map((name) => ({ kind: "group", name }))],
        requirements: [
            ...requirements,
            ...others.flatMap((file) => (0,metadata_requirements/* requirementLines */.p$)((0,text_file/* readText */.yR)((0,external_node_path_.resolve)(member.directory, file)) ?? "")),
        ],
    };
}
/** Whether every cell can have it. The matrix decides on conflicting sets, and on a kind that the user chose from. */
function suitsEveryCell({ whole, settings }, name, eachCell) {
    const set = whole.sets.get((0,dependency_sets/* setKey */.q)(name));
    if (set === undefined || whole.conflicts.flat().some((key) => set.brings.has(key)))
        return false;
    const isChosen = (key) => settings.values[key.startsWith("extra") ? "extras" : "groups"] !== undefined;
    return !eachCell || (set.requiresPython.length === 0 && ![...set.brings].some(isChosen));
}
function planInferredCommand(planning, { tool, command, directory }, checkContext) {
    const { target, options, check, eachCell } = checkContext;
    const calls = findCalls(tool, command, checkContext);
    const entries = (0,test_task/* inCommon */.$S)(calls.map((call) => Object.entries(call.variables)));
    const variables = Object.fromEntries(entries.filter(([name]) => planning.settings.values.env?.[name] === undefined));
    const withVariables = { ...options, variables: { ...options.variables, ...variables } };
    const planned = planCommand(command, { ...checkContext, options: withVariables }, directory);
    const packages = calls.map((call) => listPackages(target, call));
    const texts = (0,test_task/* inCommon */.$S)(packages.map(({ requirements }) => requirements.map(({ text }) => text)));
    const isTakenCareOf = (name) => INSTALLERS.test(name) || [...planned.needs, ...target.project.members].some((other) => other.name === name);
    // Where the environments differ in a package's version, any version will do.
    const needs = (0,test_task/* inCommon */.$S)(packages.map(({ requirements }) => requirements.map(({ name }) => name)))
        .filter((name) => !isTakenCareOf(name))
        .map((name) => {
        const shared = packages[0]?.requirements.filter((one) => one.name === name && texts.includes(one.text)) ?? [];
        return { name, otherwise: shared.length > 0 ? shared.map(({ text }) => text) : [name] };
    });
    const sets = (0,test_task/* inCommon */.$S)(packages.map((one) => one.sets)).filter((set) => suitsEveryCell(planning, set, eachCell));
    const [{ task } = { task: undefined }] = calls;
    const names = Object.keys(variables);
    if (task && names.length > 0) {
        planning.notes.reasons.push({
            topic: check,
            choice: `sets ${names.join(", ")}`,
            because: `${task.name} in ${task.source}`,
        });
    }
    return {
        ...planned,
        ...(names.length > 0 && { variables }),
        needs: [...planned.needs, ...needs],
        sets: [...planned.sets, ...sets],
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/infer-tools.js
var infer_tools = __webpack_require__(83);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/rule-commands.js
// What an inferred tool adds to its plain commands: those of its hooks, and what each needs of the cell.


function planHookCommand(hook, checkContext, notes) {
    const { command, files, isolated, unreadable, directory } = hook;
    const planned = { ...planCommand(command, checkContext, directory), files };
    if (unreadable !== undefined) {
        const { main, hooksFile } = checkContext.target.project;
        notes.warnings.push(`${(0,paths/* relativePath */.iZ)(main.directory, `${directory}/${hooksFile}`)}: uv-ci cannot apply "${unreadable}", so ${planned.tool} runs without its hook's choice of files. Simplify that, or give ${checkContext.check} a command.`);
    }
    if (isolated === undefined)
        return planned;
    const because = `its hook runs ${planned.tool} with these alone, without the project's packages`;
    notes.reasons.push({ topic: "also installs", choice: isolated.join(" "), because });
    return { ...planned, needs: [], standaloneTools: isolated, isolated: true };
}
function planHookCommands(rule, checkContext, notes) {
    return (rule.hookCommands?.(checkContext.target) ?? []).map((hook) => planHookCommand(hook, checkContext, notes));
}
function withCellNeeds(command, rule, { target }) {
    const wanted = command.isolated ? undefined : rule.needs?.(target, command);
    if (wanted === undefined)
        return command;
    const packages = wanted.packages.filter(({ name }) => !command.needs.some((need) => need.name === name));
    return { ...command, needs: [...command.needs, ...packages], pythonMinor: wanted.pythonMinor };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/test-args.js


/** The innermost member that has the test file or folder which an argument names, and the path relative to that member. */
function findOwner({ main, members }, word) {
    const [, path = "", test = ""] = /^(.*?)(::.*)?$/s.exec(word) ?? [];
    const owners = members.flatMap((member) => {
        const way = (0,paths/* pathInside */._l)(member.directory, (0,external_node_path_.resolve)(main.directory, path));
        // A bare word may be the value of -k.
        const isPath = /[/\\]|\.py$/.test(path) && !path.startsWith("-");
        const isThere = way === "" || (way !== undefined && (way.endsWith(".py") ? member.paths.has(way) : member.paths.has(`${way}/`)));
        return isPath && isThere ? [{ member, way: `${way || "."}${test}` }] : [];
    });
    return owners.toSorted((a, b) => b.member.directory.length - a.member.directory.length)[0];
}
/** The user's arguments for tests that run in one member's folder. Undefined if they name only other members' tests. */
function testArgsIn({ project, member }, args) {
    // The value of an option such as --ignore chooses no tests, and must not rule the other members out.
    const owners = args.map((word, at) => /^(--[\w-]+|-c)$/.test(args[at - 1] ?? "") ? undefined : findOwner(project, word));
    if (owners.some(Boolean) && !owners.some((owner) => owner?.member === member))
        return undefined;
    return args.flatMap((word, at) => {
        const owner = owners[at];
        if (owner === undefined)
            return [word];
        return owner.member === member ? [owner.way] : [];
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/check-commands.js
// The commands of one check.













/** Their lines do not build on each other, so one that fails must not hide the next. */
const INDEPENDENT = ["lint", "format", "typecheck"];
const PASS_ON_AFTER_DASHES = ["tox", "nox"];
function lockStateOf({ project, settings: { values } }) {
    if (!project.lock || project.otherLock)
        return "none";
    // The lock counts as verified only if the sync of every cell checks that it is up to date.
    const isVerified = (values.resolution ?? ["locked"]).every((resolution) => (0,plan/* syncsVerifyLock */.dW)([resolution], values));
    return isVerified ? "verified" : "unverified";
}
function makeCheckContext(planning, check, eachCell, target) {
    const { settings, context } = planning;
    const testArgs = check === "test" ? (context.testArgs ?? []) : [];
    const fix = context.fix === true && ["lint", "format", "pre-commit"].includes(check);
    const variables = { ...context.variables, ...settings.values.env };
    const nonEditable = settings.values["sync-args"]?.includes("--no-editable") || (0,base_switch/* isOn */.M)(variables.UV_NO_EDITABLE);
    const keepsOwnCoverage = planning.infersCoverage === true;
    const coverage = settings.values.coverage === true || keepsOwnCoverage;
    const options = { fix, coverage, keepsOwnCoverage, testArgs, nonEditable, variables };
    return { check, eachCell, target, options, lock: lockStateOf(planning) };
}
function withTestArgs(command, { options }) {
    const isWrapper = PASS_ON_AFTER_DASHES.includes((0,unwrap/* unwrap */.o)((0,env_prefix/* splitVariables */.w)(command).command).command[0] ?? "") && !command.includes("--");
    return [...command, ...(isWrapper && options.testArgs.length > 0 ? ["--"] : []), ...options.testArgs];
}
function planInferredCommands(planning, check, whole, request) {
    const { notes } = planning;
    const chosen = (0,infer_tools/* inferTools */.y7)(whole.target, check, request);
    return chosen.flatMap(({ tool, rule, target, evidence }) => {
        const isAlone = chosen.length === 1 && target.member === target.project.main;
        const testArgs = isAlone ? whole.options.testArgs : testArgsIn(target, whole.options.testArgs);
        if (testArgs === undefined)
            return [];
        const checkContext = { ...whole, target, options: { ...whole.options, testArgs } };
        notes.reasons.push({ topic: check, choice: tool.name, because: request.named?.origin ?? evidence.because });
        notes.warnings.push(...(rule.warnings?.(target, checkContext.options) ?? []));
        const commands = rule
            .commands(target, checkContext.options)
            .map((command) => planInferredCommand(planning, { tool, command: withTestArgs(command, checkContext), directory: rule.directory?.(target) }, checkContext));
        return [...planHookCommands(rule, checkContext, notes), ...commands].map((one) => withCellNeeds(one, rule, checkContext));
    });
}
/** Lines run in order. The arguments after `--` go to the test runners among them, or else to the last. */
function planWrittenCommands(planning, lines, checkContext, builtIn) {
    const origin = planning.settings.origins[builtIn ?? "custom"] ?? checkContext.check;
    const isRunner = (line) => {
        const { tool } = planCommand(line, checkContext);
        return registry/* TOOLS */.It.some(({ name, uses }) => name === tool && uses?.test);
    };
    const takers = lines.some(isRunner) ? lines.filter(isRunner) : lines.slice(-1);
    const firstScript = lines.findIndex((line) => (0,registry/* runsAnything */.P7)(planCommand(line, checkContext)));
    const commands = lines.flatMap((line, at) => {
        const followsScript = firstScript >= 0 && at > firstScript;
        const plain = planCommand(takers.includes(line) ? withTestArgs(line, checkContext) : line, {
            ...checkContext,
            followsScript,
        });
        const tool = builtIn && registry/* TOOLS */.It.find(({ name, uses }) => name === line.join(" ") && uses?.[builtIn]);
        if (!tool) {
            planning.notes.reasons.push({ topic: checkContext.check, choice: (0,base_command/* quoteCommand */.ch)(line), because: origin });
            const checker = registry/* TOOLS */.It.find(({ name }) => name === plain.tool)?.uses?.typecheck;
            return [{ ...plain, pythonMinor: checker?.needs?.(checkContext.target, plain).pythonMinor }];
        }
        return planInferredCommands(planning, builtIn, checkContext, { asked: true, named: { tool, origin } });
    });
    const after = INDEPENDENT.includes(checkContext.check) || lines.length === 1 ? "finished" : "passed";
    return commands.map((command, at) => (at === 0 ? command : { ...command, after }));
}
/** `asked` is whether the user turned the check on. */
function planBuiltInCheck(planning, check, target, asked) {
    const setting = planning.settings.values[check];
    const lines = Array.isArray(setting) ? setting : undefined;
    if (check === "build" && (lines === undefined || areSmokeTests(lines))) {
        const because = planning.settings.origins.build ?? `${planning.settings.origins.checks}`;
        planning.notes.reasons.push({ topic: check, choice: "the sdist and the wheel, each tried alone", because });
        return planBuildCheck(target, lines);
    }
    const checkContext = makeCheckContext(planning, check, check === "test", target);
    const commands = lines
        ? planWrittenCommands(planning, lines, checkContext, check)
        : planInferredCommands(planning, check, checkContext, { asked });
    const docs = check === "docs" ? (0,default_sets/* docsSets */.F)(planning.whole).map(({ kind, name }) => ({ kind, name })) : [];
    return commands.map((command) => ({ ...command, sets: [...command.sets, ...docs] }));
}
function planCustomCheck(planning, check, target) {
    const { run = [], groups = [], eachCell = false } = planning.settings.values.custom?.[check] ?? {};
    const sets = groups.map((name) => ({ kind: "group", name }));
    const commands = planWrittenCommands(planning, run, makeCheckContext(planning, check, eachCell, target));
    return commands.map((command) => ({ ...command, sets: [...command.sets, ...sets] }));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/choose-checks.js
// Which checks run.







const ON_BY_DEFAULT = ["lint", "format", "typecheck", "test"];
const LACKS = {
    lint: ["no linter is declared or configured", "ruff"],
    format: ["no formatter is declared or configured", "ruff"],
    typecheck: ["no type checker is declared or configured", "mypy"],
    test: ["there are no tests, and pytest is not declared", "pytest"],
    build: ["the project has no [build-system], so it is no package", "make dist"],
    docs: ["there is no docs/conf.py, mkdocs.yml or zensical.toml", "make docs"],
    "pre-commit": ["there is no .pre-commit-config.yaml", "pre-commit run --all-files --config FILE"],
};
/** A member without tests of its own is at least imported, which shows a dependency that it does not declare. */
function importCommands({ notes }, target) {
    const { name, imports } = target.member;
    if (imports.length === 0)
        return [];
    notes.reasons.push({ topic: "test", choice: `import ${name}`, because: "that member has no tests of its own" });
    const command = ["python", "-c", `import ${imports.map((found) => found.name).join(", ")}`];
    const options = { fix: false, coverage: false, testArgs: [], variables: {} };
    return [planCommand(command, { check: "test", eachCell: true, target, options })];
}
function planPackageTests(planning, scopes, asked) {
    const { project, settings } = planning;
    return scopes.flatMap((scope) => {
        const target = (0,infer_tools/* memberTarget */.e9)(project, scope.members[0] ?? project.main);
        const hasTests = (0,collection/* hasOwnTests */.Eu)(target) || Array.isArray(settings.values.test);
        const commands = hasTests ? planBuiltInCheck(planning, "test", target, asked) : importCommands(planning, target);
        return commands.map((command) => ({ ...command, package: scope.package }));
    });
}
function planCheckIfOn(planning, check, packages) {
    const { values, origins } = planning.settings;
    const asked = values.checks !== undefined || Boolean(values[check]);
    const named = values.checks ? `${origins.checks} names ${check}` : `${origins[check]} turns ${check} on`;
    if (values[check] === false && values.checks) {
        throw new errors/* UsageError */.eb(`${named}, and ${origins[check]} turns it off. Remove one of them.`);
    }
    if (values[check] === false)
        planning.notes.reasons.push({ topic: check, choice: "off", because: `${origins[check]}` });
    if (values[check] === false || !(asked || ON_BY_DEFAULT.includes(check)))
        return [];
    const commands = check === "test" && packages
        ? planPackageTests(planning, packages, asked)
        : planBuiltInCheck(planning, check, (0,infer_tools/* mainTarget */.v9)(planning.project), asked);
    if (commands.length > 0)
        return commands;
    const [lack, example] = LACKS[check];
    if (asked)
        throw new errors/* UsageError */.eb(`${named}, but ${lack}. Give it a command, as in ${check} = "${example}".`);
    const because = check === "format" ? "no hook, command or table shows a formatter" : lack;
    planning.notes.reasons.push({ topic: check, choice: "none", because });
    return [];
}
function chooseChecks(planning, packages) {
    const { values, origins, given } = planning.settings;
    const custom = Object.keys(values.custom ?? {});
    const known = [...types/* BUILT_IN_CHECKS */.tc, ...custom];
    const unknown = values.checks?.find((check) => !known.includes(check));
    if (unknown)
        throw new errors/* UsageError */.eb(`${origins.checks} names "${unknown}", which is no check. ${(0,names/* suggest */.ZA)(unknown, known)}`);
    const isChosen = (check) => values.checks?.includes(check) ?? true;
    for (const check of types/* BUILT_IN_CHECKS */.tc) {
        if (values[check] === true && check in given && !isChosen(check)) {
            planning.notes.warnings.push(`${origins[check]} turns ${check} on, but ${origins.checks} leaves it out.`);
        }
    }
    return [
        ...types/* BUILT_IN_CHECKS */.tc.filter(isChosen).flatMap((check) => planCheckIfOn(planning, check, packages)),
        ...custom.filter(isChosen).flatMap((check) => planCustomCheck(planning, check, (0,infer_tools/* mainTarget */.v9)(planning.project))),
    ];
}


/***/ }),

/***/ 2083:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   w: () => (/* binding */ splitVariables)
/* harmony export */ });
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3793);
/* harmony import */ var _tools_command_unwrap_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5322);
/* harmony import */ var _tools_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(500);



/** uv-ci sets these for a step or fills them in, or they would steer a `uv run` in front of `env`. */
const STAYS_WITH_ENV = /^(UV_\w+|PATH|VIRTUAL_ENV|COVERAGE_FILE)=|\{scratch\}/;
/** The command without `env`, and the variables that it set. Behind `env`, a tool would be neither measured nor read. */
function splitVariables(written) {
    const { launcher, command, uv } = (0,_tools_command_unwrap_js__WEBPACK_IMPORTED_MODULE_1__/* .unwrap */ .o)(written);
    const start = command.findIndex((word, at) => at > 0 && !/^\w+=/.test(word));
    const [assignments, rest] = [command.slice(1, start), command.slice(start)];
    const canMove = command[0] === "env" &&
        start > 1 &&
        uv?.subcommand !== "tool run" &&
        !assignments.some((word) => STAYS_WITH_ENV.test(word)) &&
        (0,_tools_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .findTool */ .SG)((0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCall */ .Mf)(rest)) !== undefined;
    if (!canMove)
        return { command: written };
    return {
        command: [...launcher, ...rest],
        variables: Object.fromEntries(assignments.map((word) => word.split(/=(.*)/s, 2))),
    };
}


/***/ }),

/***/ 83:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e9: () => (/* binding */ memberTarget),
/* harmony export */   v9: () => (/* binding */ mainTarget),
/* harmony export */   y7: () => (/* binding */ inferTools)
/* harmony export */ });
/* harmony import */ var _tools_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2590);
/* harmony import */ var _tools_pytest_collection_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9667);
/* harmony import */ var _tools_registry_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(500);
// Which tools do a check when the user gave no command, and where.



const TAKES_SEVERAL = ["lint", "typecheck"];
function memberTarget(project, member) {
    return { project, member, around: [...new Set([member, project.root])], covered: [member] };
}
/** The folder that the user chose, which covers every member if it is the workspace root. */
function mainTarget(project) {
    const { main, root, members } = project;
    return main === root ? { project, member: root, around: members, covered: members } : memberTarget(project, main);
}
/** Lower is stronger. */
function placeOf({ evidence: { rank = "stated", weak } }) {
    return _tools_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .RANKS */ .G2.indexOf(rank) + (weak ? _tools_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .RANKS */ .G2.length : 0);
}
function outranks(one, other) {
    return one.tool !== other.tool && placeOf(one) < placeOf(other);
}
/** The reason for a choice also names the tools that gave way to it. */
function withLosers(chosen, losers) {
    const notes = losers.map(({ tool, evidence }) => `${tool.name} is only ${evidence.rank}, and does not run`);
    return { ...chosen, evidence: { ...chosen.evidence, because: [chosen.evidence.because, ...notes].join("; ") } };
}
/** With `named`, that tool is taken whatever the evidence. */
function chooseToolsAt(target, check, { asked, named }) {
    const found = (named ? [named.tool] : _tools_registry_js__WEBPACK_IMPORTED_MODULE_2__/* .TOOLS */ .It).flatMap((tool) => {
        const rule = tool.uses?.[check];
        const evidence = rule?.evidence(target, asked) ?? (named && { because: named.origin });
        return rule && evidence ? [{ tool, rule, target, evidence }] : [];
    });
    const losers = found.filter((one) => found.some((other) => outranks(other, one)));
    const winners = found.filter((one) => !losers.includes(one));
    return TAKES_SEVERAL.includes(check) ? winners.map((one) => withLosers(one, losers)) : winners.slice(0, 1);
}
/**
 * In a workspace, type checkers and test runners take their configuration from the folder where they start. So they run
 * in each member, unless the root's configuration covers them all.
 */
function inferTools(target, check, request) {
    const { project, member, covered } = target;
    if (covered.length === 1 || (check !== "typecheck" && check !== "test"))
        return chooseToolsAt(target, check, request);
    const atRoot = chooseToolsAt({ ...target, around: [member] }, check, request).filter(({ evidence }) => evidence.coversMembers);
    if (check === "test" && atRoot.length > 0)
        return atRoot;
    const inMembers = covered
        .filter((one) => (check === "test" ? (0,_tools_pytest_collection_js__WEBPACK_IMPORTED_MODULE_1__/* .runsApart */ .Zt)(target, one) : one.imports.length > 0))
        .flatMap((one) => chooseToolsAt({ ...memberTarget(project, one), ...(one === member && { covered }) }, check, request))
        .map((chosen) => check === "typecheck" ? { ...chosen, target: memberTarget(project, chosen.target.member) } : chosen)
        .filter((one) => !atRoot.some((other) => outranks(other, one)));
    const kept = atRoot.filter((one) => inMembers.length === 0 || !inMembers.every((other) => outranks(other, one)));
    const all = [...kept, ...inMembers.filter(({ tool }) => !kept.some((chosen) => chosen.tool === tool))];
    return all.length > 0 ? all : chooseToolsAt(target, check, request);
}


/***/ }),

/***/ 4445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ whyNotJudged),
/* harmony export */   pm: () => (/* binding */ minimumToJudge),
/* harmony export */   uP: () => (/* binding */ chooseCommands)
/* harmony export */ });
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(346);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3793);
/* harmony import */ var _tools_registry_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(500);
/* harmony import */ var _tools_runners_coverage_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(89);
/* harmony import */ var _tools_runners_coverage_minimum_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3952);
/* harmony import */ var _tools_runners_stated_measure_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9261);
/* harmony import */ var _checks_choose_checks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3616);
/* harmony import */ var _checks_infer_tools_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83);
/* harmony import */ var _matrix_pythons_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6398);
// Whether the tests are measured, and whether the figure can be held to the project's minimum.









function measures({ command, configuredArgs = [] }) {
    const words = [...configuredArgs, ...command];
    const runs = command.some((word, at) => word.endsWith("coverage") && command[at + 1] === "run");
    return runs || ((0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(words, "--cov") && !(0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(words, "--no-cov"));
}
function isRunner({ tool }) {
    return _tools_registry_js__WEBPACK_IMPORTED_MODULE_1__/* .TOOLS */ .It.some(({ name, uses }) => name === tool && uses?.test);
}
function measuresAllTests(commands) {
    const tests = commands.filter(({ check }) => check === "test");
    return tests.some(measures) && tests.filter(isRunner).every(measures);
}
function withPlugins({ project }, commands) {
    const plugins = (0,_tools_runners_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .requirePlugins */ .eG)((0,_checks_infer_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .mainTarget */ .v9)(project));
    return commands.map((command) => measures(command) ? { ...command, needs: [...command.needs, ...plugins] } : command);
}
/** The commands of every check, with the tests measured where the setting or a minimum asks for it. */
function chooseCommands(planning, packages) {
    const { project, settings, notes } = planning;
    const { coverage } = settings.values;
    const target = (0,_checks_infer_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .mainTarget */ .v9)(project);
    const minimum = coverage === false ? undefined : (0,_tools_runners_coverage_minimum_js__WEBPACK_IMPORTED_MODULE_3__/* .findMinimum */ .EA)(target);
    const inferred = coverage === undefined && minimum !== undefined && (0,_tools_runners_coverage_minimum_js__WEBPACK_IMPORTED_MODULE_3__/* .declaresCoverage */ .cD)(target);
    const commands = (0,_checks_choose_checks_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseChecks */ .v)({ ...planning, infersCoverage: inferred }, packages);
    // Some of the tests would give too low a figure, so a minimum has all of them measured or none.
    if (inferred && !measuresAllTests(commands))
        return { commands: withPlugins(planning, (0,_checks_choose_checks_js__WEBPACK_IMPORTED_MODULE_5__/* .chooseChecks */ .v)(planning, packages)) };
    if (!inferred && !coverage)
        return { commands: withPlugins(planning, commands) };
    if (inferred)
        notes.reasons.push({ topic: "coverage", choice: `at least ${minimum.percent}%`, because: minimum.because });
    const testArgs = commands.flatMap(({ command, configuredArgs = [] }) => [...configuredArgs, ...command]);
    const ignoresErrors = (0,_tools_runners_coverage_minimum_js__WEBPACK_IMPORTED_MODULE_3__/* .reportsWithPytestCov */ .py)(target, testArgs) || undefined;
    return {
        commands: withPlugins(planning, commands),
        coverage: { minimum: minimum?.percent, config: (0,_tools_runners_stated_measure_js__WEBPACK_IMPORTED_MODULE_4__/* .findStatedMeasure */ .X)(target).config, ignoresErrors, inferred },
    };
}
/** Why the plan tests less than the project's minimum is meant for. Ask once the cells are made. */
function whyNotJudged(planning, pythons) {
    const { project, settings, context, whole, notes } = planning;
    const { values, origins } = settings;
    const dropped = notes.dropped.find(({ id }) => id !== _model_plan_js__WEBPACK_IMPORTED_MODULE_8__/* .CHECKS_CELL */ .lS && !context.fanOutCells?.includes(id));
    const [leftOut] = values["python-version"] ? (0,_matrix_pythons_js__WEBPACK_IMPORTED_MODULE_7__/* .findLeftOutPythons */ .OC)(project, pythons, context.now) : [];
    if (leftOut)
        return `${origins["python-version"]} leaves out Python ${leftOut.request}`;
    if (dropped)
        return `the cell ${dropped.id} is left out`;
    if (values.extras && !values.extras.flat().includes("all"))
        return `${origins.extras} chooses among the extras`;
    if (values.groups && whole.conflicts.length > 0 && !values.groups.flat().includes("all")) {
        return `${origins.groups} chooses among the groups`;
    }
    if (values.package)
        return `${origins.package} tests the members apart`;
    return context.testArgs?.length ? "the tests were given arguments" : undefined;
}
/** The minimum that a merge of the plan's jobs must apply, if their tests pass. */
function minimumToJudge(plan) {
    const { coverage, steps } = plan;
    if (!coverage || coverage.notJudged || !steps.some(({ check }) => check === "test"))
        return undefined;
    return ((0,_tools_runners_coverage_js__WEBPACK_IMPORTED_MODULE_2__/* .coverageOptions */ .xj)(plan).failUnder ?? coverage.minimum) || undefined;
}


/***/ }),

/***/ 1541:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Qx: () => (/* binding */ defaultResolution),
  Eh: () => (/* binding */ expandMatrix),
  QO: () => (/* binding */ makeAxes)
});

// UNUSED EXPORTS: idMaker, pinsLabel

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/workspace.js
var workspace = __webpack_require__(8456);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/default-sets.js
var default_sets = __webpack_require__(4068);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/conflicts.js
var conflicts = __webpack_require__(4250);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/limits.js
var limits = __webpack_require__(4921);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/dependency-sets.js
var dependency_sets = __webpack_require__(8822);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/scope.js
var packages_scope = __webpack_require__(2049);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/variants.js





function makeVariant(kind, names, named, wanted = []) {
    return { labels: { extras: "", groups: "", [`${kind}s`]: names.join("+") }, required: named, named, wanted };
}
function joinVariants(a, b) {
    const label = (axis) => [a.labels[axis], b.labels[axis]].filter(Boolean).join("+");
    return {
        labels: { extras: label("extras"), groups: label("groups") },
        required: [...a.required, ...b.required],
        wanted: [...a.wanted, ...b.wanted],
        named: [...a.named, ...b.named],
    };
}
const PLAIN = makeVariant("extra", [], []);
function variantFromSets(sets) {
    return sets.map((one) => makeVariant(one.kind, [one.name], [one])).reduce(joinVariants, PLAIN);
}
/** `all` is one variant for each choice among what conflicts, with everything else beside it. */
function expand({ whole, scope, sets, settings }, kind, names) {
    const origin = settings.origins[`${kind}s`] ?? kind;
    const isWord = (name) => /^(all|none)$/.test(name) && !whole.sets.has((0,dependency_sets/* setKey */.q)({ kind, name }));
    const found = names.filter((name) => !isWord(name)).map((name) => (0,packages_scope/* findNamedSet */.NS)(whole, { kind, name }, origin));
    const named = found.flatMap((set) => scope.sets.get((0,dependency_sets/* setKey */.q)(set)) ?? (scope === whole ? set : []));
    if (!names.includes("all") || !isWord("all"))
        return [makeVariant(kind, names, named)];
    const inSets = new Set(sets.flatMap((set) => set.sets));
    const free = [...scope.sets.values()].filter((one) => one.kind === kind);
    const open = sets.filter((set) => set.kind !== "hardware" && !set.sets.some((one) => named.includes(one)));
    const lists = open.map((set) => set.sets.filter((one) => one.kind === kind));
    const all = makeVariant(kind, names, named, free.filter((one) => !inSets.has(one)));
    return (0,conflicts/* zipSets */.rP)(lists).map((choice) => joinVariants(all, variantFromSets(choice)));
}
function inferVariants({ sets, settings }, notes) {
    const isOpen = ({ kind }) => settings.values[`${kind}s`] === undefined;
    const lists = sets.filter((set) => set.kind === "axis" && set.sets.every(isOpen)).map((set) => set.sets);
    for (const list of lists) {
        const choice = `one cell each for ${list.map(({ name }) => name).join(", ")}`;
        notes.reasons.push({ topic: `${list[0]?.kind}s`, choice, because: "tool.uv.conflicts keeps them apart" });
    }
    return (0,conflicts/* zipSets */.rP)(lists).map(variantFromSets);
}
function expandSetting(inputs, kind, notes) {
    const { values, origins } = inputs.settings;
    const [entries, origin] = [values[`${kind}s`], origins[`${kind}s`]];
    if (entries === undefined)
        return [PLAIN];
    const variants = entries.flatMap((names) => expand(inputs, kind, names));
    for (const { required, labels } of variants) {
        const clash = (0,packages_scope/* conflictAmong */.jr)(inputs.scope, required);
        if (clash === undefined)
            continue;
        throw new errors/* UsageError */.eb(`${origin}: "${labels[`${kind}s`]}" joins the ${clash.join(" and the ")}, which tool.uv.conflicts keeps apart. List them as separate entries.`);
    }
    if (kind === "extra" &&
        entries.flat().includes("all") &&
        inputs.scope.members.some(({ hidesExtras }) => hidesExtras)) {
        notes.warnings.push(`${origin}: "all" misses the extras that only the build backend knows. Name them instead.`);
    }
    const together = variants.flatMap(({ required }) => required);
    const couldJoin = entries.length > 1 && together.length === entries.length && !(0,packages_scope/* conflictAmong */.jr)(inputs.scope, together);
    const hint = couldJoin ? `; for one cell with them together, write ${entries.flat().join("+")}` : "";
    const choice = variants.map(({ labels }) => labels[`${kind}s`]).join(", ");
    notes.reasons.push({ topic: `${kind}s`, choice, because: `${origin}: one cell for each entry${hint}` });
    return variants;
}
function expandVariants(inputs, notes) {
    const lists = [
        expandSetting(inputs, "extra", notes),
        expandSetting(inputs, "group", notes),
        inferVariants(inputs, notes),
    ];
    checkSize(lists.map(({ length }) => length));
    return lists.reduce((all, list) => all.flatMap((a) => list.map((b) => joinVariants(a, b))));
}
/** Refuses axes of these lengths before their product is made. */
function checkSize(lengths) {
    const cells = lengths.reduce((product, length) => product * length, 1);
    if (cells <= limits/* LIMITS */.b.cells)
        return;
    throw new errors/* UsageError */.eb(`The axes multiply to at least ${cells} cells, and a plan has at most ${limits/* LIMITS */.b.cells}. Shorten one of them.`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/axes.js
// The axes of the matrix, their product, and the id of each entry.






/** An id is used as a folder's name, and Windows limits the length of a path. */
const LONGEST_ID = 80;
function makeAxes({ settings, context, whole, notes }, scope) {
    const inputs = { whole, scope, sets: (0,conflicts/* classifyConflicts */.Ys)(scope), settings };
    const defaults = (0,default_sets/* chooseDefaultSets */.e)(inputs, context, notes);
    return { scope, variants: expandVariants(inputs, notes), defaults };
}
function defaultResolution({ lock }) {
    return lock ? "locked" : "highest";
}
function chooseResolutions({ project, settings, notes }) {
    const { resolution: given } = settings.values;
    const isUnmanaged = !project.otherLock && !(0,workspace/* isManaged */.yF)(project.root.tables["pyproject.toml"]);
    if (given?.includes("locked") && isUnmanaged) {
        throw new errors/* UsageError */.eb(`${settings.origins.resolution} asks for locked, and tool.uv.managed is false, so uv reads no lock. Ask for highest.`);
    }
    if (given?.includes("locked") && !project.lock) {
        throw new errors/* UsageError */.eb(`${settings.origins.resolution} asks for locked, and there is no uv.lock. Run "uv lock" and commit it, or ask for highest.`);
    }
    const resolutions = given ?? [defaultResolution(project)];
    const lock = `there is ${project.lock ? "a" : "no"} ${project.otherLock ?? "uv.lock"}`;
    const because = settings.origins.resolution ?? (isUnmanaged ? "tool.uv.managed is false" : lock);
    notes.reasons.push({ topic: "resolution", choice: resolutions.join(", "), because });
    return resolutions;
}
function expandMatrix(planning, pythons, allAxes) {
    const { values } = planning.settings;
    const [allPins = [[]], resolutions] = [values.pins, chooseResolutions(planning)];
    const rows = allAxes.flatMap((axes) => axes.variants.map((variant) => ({ axes, variant })));
    checkSize([pythons.length, rows.length, allPins.length, resolutions.length]);
    const makeId = idMaker();
    return pythons.flatMap((python) => rows.flatMap(({ axes, variant }) => allPins.flatMap((pins) => resolutions.map((resolution) => {
        const { extras, groups } = variant.labels;
        const suffixes = [values.pins ? pinsLabel(pins) : "", values.resolution ? resolution : ""];
        const id = makeId([python.label, axes.scope.package ?? "", extras, groups, ...suffixes]);
        return { id, python, axes, variant, pins, resolution };
    }))));
}
/** `django==4.2.*` is `django4.2`. */
function pinsLabel(pins) {
    const labels = pins
        .map(requirement/* parseRequirement */.p)
        .map((pin) => `${pin?.name}${/\d+(\.\d+)*/.exec(pin?.specifier ?? "")?.[0] ?? ""}`);
    return labels.join("+") || "none";
}
/** Joins labels into ids. An id that is already taken gets a number. */
function idMaker() {
    const taken = new Set();
    const counts = new Map();
    return (labels) => {
        const stem = labels
            .filter(Boolean)
            .join("-")
            .toLowerCase()
            .replace(/[^\w.+-]+/g, "_")
            .slice(0, LONGEST_ID)
            .replace(/\.+$/, "");
        let id = stem;
        while (taken.has(id)) {
            counts.set(stem, (counts.get(stem) ?? 1) + 1);
            id = `${stem}-${counts.get(stem)}`;
        }
        taken.add(id);
        return id;
    };
}


/***/ }),

/***/ 4250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gu: () => (/* binding */ chooseHardware),
/* harmony export */   Ns: () => (/* binding */ TOOLING),
/* harmony export */   Ys: () => (/* binding */ classifyConflicts),
/* harmony export */   rP: () => (/* binding */ zipSets),
/* harmony export */   wb: () => (/* binding */ ACCELERATOR)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8805);
// Decides how the plan treats each set of `tool.uv.conflicts`.

const CPU = /(^|-)cpu(-|$)/;
const NVIDIA = /(^|-)(gpu|cuda|cu\d)/;
const ACCELERATOR = /(^|-)(gpu|cuda\d*[a-z]?|cu\d+|rocm\d*|xpu|tpu|mps|metal|flash-attn|flash-attention|tensorrt)(-|$)/;
/** Extras and groups that carry development tools, and no feature. */
const TOOLING = /^(dev|develop|development|tests?|testing|docs?|documentation|lint|linting|typing|types?)$/;
/** Joins the sets that overlap, because projects often write one set as all of its pairs. */
function mergeOverlapping(sets) {
    return sets.reduce((done, set) => {
        const touches = (other) => other.some((key) => set.includes(key));
        return [...done.filter((other) => !touches(other)), (0,_base_data_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)([...done.filter(touches).flat(), ...set])];
    }, []);
}
function classify(sets) {
    const names = sets.map(({ name }) => name);
    if (names.some((name) => CPU.test(name) || ACCELERATOR.test(name)))
        return "hardware";
    if (sets.length < 2 || names.some((name) => TOOLING.test(name)))
        return "other";
    const isNumbered = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_0__/* .unique */ .Am)(names.map((name) => name.replace(/[\d-]+/g, ""))).length === 1;
    const pinsOneLibrary = sets[0]?.own.some(({ name }) => sets.every(({ own }) => own.some((other) => other.name === name)));
    return isNumbered || pinsOneLibrary || sets.every(({ kind }) => kind === "extra") ? "axis" : "other";
}
function classifyConflicts(scope) {
    return mergeOverlapping(scope.conflicts).map((keys) => {
        const sets = keys.flatMap((key) => scope.sets.get(key) ?? []);
        return { kind: classify(sets), sets };
    });
}
/** One of each list at a time, and never their product: the shorter lists start again. */
function zipSets(lists) {
    const length = Math.max(1, ...lists.map((list) => list.length));
    return Array.from({ length }, (_, at) => lists.flatMap((list) => list[at % list.length] ?? []));
}
/** The build to install from a set of hardware builds, and why. */
function chooseHardware({ sets }, accelerator, hasGpu) {
    const isAuto = accelerator === undefined || accelerator === "auto";
    const defaultGroup = sets.find(({ isDefault }) => isDefault);
    if (isAuto && defaultGroup)
        return { build: defaultGroup, because: "it is a default group" };
    const wantsGpu = isAuto ? hasGpu() : accelerator === "gpu";
    const named = (pattern) => sets.find(({ name }) => pattern.test(name));
    const plain = named(CPU) ?? sets.find(({ name }) => !ACCELERATOR.test(name));
    return {
        build: wantsGpu ? (named(NVIDIA) ?? named(ACCELERATOR) ?? defaultGroup) : plain,
        because: isAuto ? `this machine has ${wantsGpu ? "a" : "no"} working GPU` : `accelerator is ${accelerator}`,
    };
}


/***/ }),

/***/ 686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ checkGlobs),
/* harmony export */   W: () => (/* binding */ makeFilters)
/* harmony export */ });
/* harmony import */ var picomatch_posix_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8016);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4265);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(346);
// `only`, `exclude` and `allow-failure`.




const NAMES = ["only", "exclude", "allow-failure"];
function matcher(glob) {
    // In an id, + is only a character.
    return picomatch_posix_js__WEBPACK_IMPORTED_MODULE_1__(glob.replaceAll("+", "[+]") || "/", { dot: true, nonegate: true });
}
function matching(glob, texts) {
    const matches = matcher(glob);
    return texts.filter((text) => matches(text.toLowerCase()));
}
function splitGlob(glob) {
    const slash = glob.indexOf("/");
    return slash < 0 ? { id: glob } : { label: glob.slice(0, slash), id: glob.slice(slash + 1) };
}
/**
 * A warning for each glob whose label, or whose id, matches none of those known. A typing mistake in `only` would leave
 * a green run that tested less, so there it is an error.
 */
function checkGlobs({ values, origins }, part, known) {
    return NAMES.flatMap((name) => (values[name] ?? []).flatMap((glob) => {
        const pattern = splitGlob(glob)[part];
        if (pattern === undefined || matching(pattern, known).length > 0)
            return [];
        const what = part === "id" ? "cell" : "runner label";
        const problem = `${origins[name]}: "${glob}" matches no ${what}. ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(pattern, known)}`;
        if (name === "only")
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(problem);
        return [problem];
    }));
}
function checkNotUndone({ values, origins }, ids) {
    const everywhere = (values.exclude ?? []).filter((glob) => splitGlob(glob).label === undefined);
    const excluded = new Set(everywhere.flatMap((glob) => matching(glob, ids)));
    const undone = values.only?.find((glob) => matching(splitGlob(glob).id, ids).every((id) => excluded.has(id)));
    if (undone === undefined)
        return;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${origins.only} keeps "${undone}", and ${origins.exclude} leaves it out. Change one of them.`);
}
/** `ids` are all the cells there could be. Outside a fan-out, a glob with a runner label counts only in `only`. */
function makeFilters(settings, ids, runnerLabel, notes) {
    notes.warnings.push(...checkGlobs(settings, "id", ids));
    checkNotUndone(settings, ids);
    const finder = (name) => {
        const applies = (label) => runnerLabel ? matcher(label)(runnerLabel.toLowerCase()) : name === "only";
        const globs = (settings.values[name] ?? []).flatMap((glob) => {
            const { label, id } = splitGlob(glob);
            return label === undefined || applies(label) ? [{ glob, matches: matcher(id) }] : [];
        });
        return (id) => globs.find(({ matches }) => matches(id))?.glob;
    };
    const [findInOnly, excluded, findInAllowFailure] = [finder("only"), finder("exclude"), finder("allow-failure")];
    return {
        whyNot: (id) => {
            const glob = excluded(id);
            if (glob !== undefined)
                return `It matches "${glob}" in ${settings.origins.exclude}.`;
            const isSelected = settings.values.only === undefined || id === _model_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .CHECKS_CELL */ .lS || findInOnly(id) !== undefined;
            return isSelected ? undefined : `It matches nothing in ${settings.origins.only}.`;
        },
        allowsFailure: (id) => findInAllowFailure(id) !== undefined,
    };
}


/***/ }),

/***/ 2071:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Bd: () => (/* binding */ newestPatch),
/* harmony export */   Cu: () => (/* binding */ newestStable),
/* harmony export */   jf: () => (/* binding */ parsePythonChoice),
/* harmony export */   yl: () => (/* binding */ fitPython)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8898);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3243);


/** Patch numbers from 40, which no Python has exceeded, down to 0. */
const PATCHES = Array.from({ length: 41 }, (_, at) => 40 - at);
/** Python has a release each October. Counting from November means that no new one needs a new uv-ci. */
function newestStable(now) {
    return now.getUTCFullYear() - 2011 - (now.getUTCMonth() < 10 ? 1 : 0);
}
function parsePythonChoice(written) {
    const parsed = (0,_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePythonRequest */ .R)(written);
    if (parsed.kind === "path") {
        const name = /(?:python|pypy)[\d.]*t?(?=\.exe$|$)/i.exec(parsed.text)?.[0] ?? "python";
        return { request: parsed.text, label: name.toLowerCase().replace("python", "py"), isPlainCpython: false };
    }
    const { text, minor, implementation, specifier, freeThreaded, debug } = parsed;
    return {
        request: text,
        label: /^\d/.test(text) ? `py${text}` : text.replace(/^cpython-?/, "py"),
        minor,
        exact: /^==(\d+\.\d+\.\d+)/.exec(specifier)?.[1],
        implementation,
        isPlainCpython: implementation === "cpython" && !freeThreaded && !debug,
    };
}
/** The newest patch of a minor version that lies in every range. 99 stands for whatever is newest. */
function newestPatch(minor, ranges) {
    // Trying every patch is slow. Unless a range names one, the highest and the lowest decide.
    const namesPatch = ranges.some((range) => range.includes(`3.${minor}.`));
    return [99, ...(namesPatch ? PATCHES : [0])].find((patch) => ranges.every((range) => (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(`3.${minor}.${patch}`, range)));
}
/** A request for just those patches that the ranges allow, where they rule out an early one, as `>=3.12.4` does. */
function narrowed(request, minor, ranges) {
    const [, name, threads] = /^([a-z]*)3\.\d+(t?)$/.exec(request) ?? [];
    const strict = ranges.filter((range) => range.includes(`3.${minor}.`) && PATCHES.some((patch) => !(0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(`3.${minor}.${patch}`, range)));
    if (name === undefined || strict.length === 0)
        return undefined;
    return `${name}${strict.join(",").replace(/\s/g, "")},>=3.${minor},<3.${minor + 1}${threads}`;
}
/** The request that meets the limits, or why none does. */
function fitPython({ request, minor, exact, limit }, others) {
    if (minor === undefined)
        return { request };
    const limits = limit ? [limit, ...others] : others;
    const allows = ({ range }) => exact ? (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(exact, range) : newestPatch(minor, [range]) !== undefined;
    const broken = limits.find((one) => !allows(one));
    if (broken)
        return { reason: `${broken.owner} needs Python ${broken.range}.` };
    if (exact)
        return { request };
    const ranges = limits.map(({ range }) => range);
    const patch = newestPatch(minor, ranges);
    if (patch === undefined)
        return { reason: `No Python 3.${minor} meets all of ${ranges.join("; ")}.` };
    // `<=3.14` ends at 3.14.0, and uv holds a project to that.
    if (patch !== 99)
        return { request: request.replace(`3.${minor}`, `3.${minor}.${patch}`) };
    return { request, narrowed: narrowed(request, minor, ranges) };
}


/***/ }),

/***/ 6398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HW: () => (/* binding */ choosePythons),
/* harmony export */   OC: () => (/* binding */ findLeftOutPythons),
/* harmony export */   WP: () => (/* binding */ givenChoices),
/* harmony export */   j6: () => (/* binding */ memberLimits)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1542);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3243);
/* harmony import */ var _project_metadata_lock_wheels_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5885);
/* harmony import */ var _python_choice_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2071);
/* harmony import */ var _uv_environments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8861);
// The Python axis: as the user set it, else as the project says.







const FIRST_FREE_THREADED = 14;
/** uv applies every member's `requires-python` to the whole workspace. Each distinct range is listed once. */
function memberLimits({ members }) {
    const limits = members.flatMap(({ name = "the project", requiresPython: range }) => range ? [{ range, owner: `requires-python of ${name}` }] : []);
    return [...new Map(limits.toReversed().map((limit) => [limit.range, limit])).values()].toReversed();
}
/** The minor versions in every range up to the newest stable one, or else the first beyond it. */
function minorsIn(ranges, now) {
    const newest = (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .newestStable */ .Cu)(now);
    const all = Array.from({ length: newest + 3 - _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X }, (_, at) => _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X + at);
    const allowed = all.filter((minor) => (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .newestPatch */ .Bd)(minor, ranges) !== undefined);
    return allowed.filter((minor, at) => minor <= newest || at === 0);
}
function fromClassifiers({ main, root, members }) {
    const classifiers = (main === root ? members : [main]).flatMap((member) => member.classifiers);
    const minors = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)(classifiers.flatMap((text) => /Python *:: *3\.(\d+)\s*$/i.exec(text)?.[1] ?? []).map(Number));
    const isFree = classifiers.some((text) => /Python *:: *Free Threading/i.test(text));
    return minors
        .filter((minor) => minor >= _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X)
        .flatMap((minor) => [`3.${minor}`, ...(isFree && minor >= FIRST_FREE_THREADED ? [`3.${minor}t`] : [])]);
}
/** Whether the project allows a Python on any system. The axis is the same for every runner label. */
function isAllowed(project, choice) {
    return "request" in (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .fitPython */ .yl)(choice, memberLimits(project)) && (0,_uv_environments_js__WEBPACK_IMPORTED_MODULE_4__/* .whyNotPython */ .K)(project, choice) === undefined;
}
/** The one Python of `.python-version`, where that only says what a library is developed on. */
function findLibraryPin(project, now) {
    const ranges = memberLimits(project).map(({ range }) => range);
    const [pin, ...others] = project.pinnedPython.map(_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf);
    const isLibrary = project.main.installable && ranges.length > 0 && minorsIn(ranges, now).length > 1;
    return isLibrary && pin && others.length === 0 && isAllowed(project, pin) ? pin : undefined;
}
/** A library is tested on what tox names, else on all that it allows, and always on its pinned Python. */
function widenPin(project, pin, fallback) {
    const { versions = [], source = "", isDeployed } = project.statedPythons ?? {};
    const tested = isDeployed ? [] : versions.filter((text) => Number(text.slice(2)) >= _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X);
    const requests = tested.length > 0 ? tested : fallback.choices.map(({ request }) => request);
    const because = tested.length > 0 ? source : fallback.because;
    if (pin.isPlainCpython && requests.includes(`3.${pin.minor}`))
        return [requests, because];
    return [[...requests, pin.request], `${because}, and .python-version`];
}
function inferPythons(project, now) {
    const ranges = memberLimits(project).map(({ range }) => range);
    const { versions = [], source = "" } = project.statedPythons ?? {};
    const open = ranges.length > 0 ? minorsIn(ranges, now) : [(0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .newestStable */ .Cu)(now)];
    const fallback = {
        choices: open.map((minor) => (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)(`3.${minor}`)),
        isOpen: true,
        because: ranges.length > 0
            ? `requires-python in ${project.main.file} (${ranges.join("; ")}), up to the newest stable Python`
            : "the project names no Python, and this is the newest stable one",
    };
    const libraryPin = findLibraryPin(project, now);
    const sources = [
        [fromClassifiers(project), `the classifiers in ${project.main.file}`],
        [project.pinnedPythons, ".python-versions"],
        libraryPin ? widenPin(project, libraryPin, fallback) : [project.pinnedPython, ".python-version"],
        [versions.filter((text) => Number(text.slice(2)) >= _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X), source],
    ];
    const limiter = project.environments.length > 0 ? "requires-python or tool.uv.environments" : "requires-python";
    let passedOver = "";
    for (const [requests, because] of sources) {
        const choices = requests.map(_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf).sort((a, b) => (a.minor ?? 0) - (b.minor ?? 0));
        const isOpen = because.startsWith(fallback.because);
        if (choices.some((choice) => isAllowed(project, choice)))
            return { choices, because: because + passedOver, isOpen };
        if (requests.length > 0)
            passedOver += `; ${limiter} rules out ${requests.join(", ")} of ${because}`;
    }
    if (open.length > 0)
        return { ...fallback, because: fallback.because + passedOver };
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`No Python from 3.${_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X} on meets requires-python (${ranges.join("; ")}). Widen it.`);
}
/** The inferred Pythons that are not among the chosen ones. A patch release stands for its minor version. */
function findLeftOutPythons(project, chosen, now) {
    const isSame = (a, b) => a.minor === b.minor && a.implementation === b.implementation && a.isPlainCpython === b.isPlainCpython;
    return inferPythons(project, now).choices.filter((choice) => isAllowed(project, choice) && !chosen.some((other) => isSame(choice, other)));
}
function givenChoices(written, project, now) {
    if (written === "oldest" || written === "newest") {
        const { choices } = inferPythons(project, now);
        const allowed = choices.filter((choice) => isAllowed(project, choice));
        // Where none is allowed, the cell that is dropped says why.
        const usable = allowed.length > 0 ? allowed : choices;
        const plain = usable.filter(({ isPlainCpython }) => isPlainCpython);
        const preferred = plain.length > 0 ? plain : usable;
        return written === "oldest" ? preferred.slice(0, 1) : preferred.slice(-1);
    }
    const request = (0,_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePythonRequest */ .R)(written);
    if (request.kind === "path" && /[/\\]/.test(written))
        return [(0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(project.main.directory, written))];
    if (request.kind === "path" || !request.isRange)
        return [(0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)(written)];
    const name = request.implementation === "cpython" ? "" : request.implementation;
    const limit = { range: request.specifier, owner: "python-version" };
    const choices = minorsIn([limit.range], now).map((minor) => ({
        ...(0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)(`${name}3.${minor}${request.freeThreaded ? "t" : ""}`),
        limit,
    }));
    if (choices.length > 0)
        return choices;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_6__/* .UsageError */ .eb(`No Python from 3.${_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .OLDEST_DOWNLOAD */ .X} on lies in the range ${written}. Widen it.`);
}
/** On a Python that is newer than the lock, compiled packages would be built from source, which mostly fails. */
function keepLockable(project, choices, notes) {
    const file = project.otherLock ?? "uv.lock";
    const limit = (0,_project_metadata_lock_wheels_js__WEBPACK_IMPORTED_MODULE_2__/* .findUsualLimit */ .p)(project);
    const isPinned = ({ minor }) => project.pinnedPython.some((pin) => (0,_python_choice_js__WEBPACK_IMPORTED_MODULE_3__/* .parsePythonChoice */ .jf)(pin).minor === minor);
    const kept = choices.filter((choice) => !limit || (choice.minor ?? 0) <= limit.minor || isPinned(choice));
    if (kept.length === 0)
        return choices;
    for (const { label, request } of choices.filter((choice) => !kept.includes(choice))) {
        const reason = `${file} has no wheels for Python ${request}, and ${limit?.package} needs one. Update the lock, or name that Python in python-version.`;
        notes.dropped.push({ id: label, reason });
    }
    return kept;
}
function choosePythons(project, { values, origins }, now, notes) {
    const given = values["python-version"]?.flatMap((written) => givenChoices(written, project, now));
    const list = given
        ? { choices: given, because: `${origins["python-version"]}` }
        : inferPythons(project, now);
    const isLocked = project.lock !== undefined && (values.resolution ?? ["locked"]).every((mode) => mode === "locked");
    const choices = list.isOpen && isLocked ? keepLockable(project, list.choices, notes) : list.choices;
    const { because } = list;
    const distinct = [...new Map(choices.map((choice) => [choice.request, choice])).values()];
    notes.reasons.push({ topic: "python", choice: distinct.map(({ request }) => request).join(", "), because });
    return distinct;
}


/***/ }),

/***/ 9250:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Qm: () => (/* binding */ listChangedVersions),
/* harmony export */   YX: () => (/* binding */ mayUpdateLock),
/* harmony export */   eI: () => (/* binding */ statesLockCheck),
/* harmony export */   ln: () => (/* binding */ findChangedVersions)
/* harmony export */ });
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8898);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5809);
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(5453);
/* harmony import */ var _project_metadata_uv_lock_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7486);
/* harmony import */ var _settings_types_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8856);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3793);
/* harmony import */ var _tools_command_uv_arguments_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7567);
/* harmony import */ var _tools_detect_stated_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2960);
/* harmony import */ var _checks_infer_tools_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(83);
// The ways in which uv.lock may be stale without failing a sync.










/** uv by name, by path, or as a variable of make, just or a shell. */
const UV = /(^|[/\\])uv(\.exe)?$|^[${(\s]+uv[)}\s]*$/i;
function checksLock(words) {
    return words.some((word, at) => {
        if (word.startsWith("UV_LOCKED="))
            return (0,_base_switch_js__WEBPACK_IMPORTED_MODULE_7__/* .isOn */ .M)(word.slice("UV_LOCKED=".length));
        if (!UV.test(word))
            return false;
        const uv = (0,_tools_command_uv_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .parseUvArguments */ .H1)(words.slice(at + 1));
        return (0,_tools_command_uv_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .hasUvOption */ .h8)(uv, "--locked") || (uv.subcommand === "lock" && (0,_tools_command_uv_arguments_js__WEBPACK_IMPORTED_MODULE_4__/* .hasUvOption */ .h8)(uv, "--check"));
    });
}
/** Whether a task or a hook of the project checks the lock. */
function statesLockCheck(project) {
    const commands = [
        ...project.members.flatMap((member) => (0,_tools_detect_stated_js__WEBPACK_IMPORTED_MODULE_5__/* .everyStatedCall */ .RN)((0,_checks_infer_tools_js__WEBPACK_IMPORTED_MODULE_6__/* .memberTarget */ .e9)(project, member)).map(({ words }) => words)),
        ...project.hooks.flatMap(({ id, args = [] }) => /^uv-(lock|sync|export)$/.test(id) ? [[...id.split("-"), ...args]] : []),
    ];
    const tasks = project.members.flatMap((member) => member.tasks);
    return tasks.some(({ variables }) => (0,_base_switch_js__WEBPACK_IMPORTED_MODULE_7__/* .isOn */ .M)(variables.UV_LOCKED)) || commands.some(checksLock);
}
function asksForCurrentLock({ project, settings: { values }, context }) {
    const commands = [
        ["uv", "sync", ...(values["sync-args"] ?? [])],
        ..._settings_types_js__WEBPACK_IMPORTED_MODULE_8__/* .BUILT_IN_CHECKS */ .tc.flatMap((check) => (Array.isArray(values[check]) ? values[check] : [])),
        ...Object.values(values.custom ?? {}).flatMap(({ run }) => run),
    ];
    const { UV_LOCKED } = { ...context.variables, ...values.env };
    return (0,_base_switch_js__WEBPACK_IMPORTED_MODULE_7__/* .isOn */ .M)(UV_LOCKED) || commands.some(checksLock) || statesLockCheck(project);
}
/** Whether a sync may update the lock: on request, or where no lock could be current for every Python. */
function mayUpdateLock(planning) {
    const { members, uvLock } = planning.project;
    const syncArgs = planning.settings.values["sync-args"] ?? [];
    if (!uvLock || (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(syncArgs, "--frozen", "--locked"))
        return false;
    if (syncArgs.includes("--no-locked"))
        return true;
    if (!(0,_project_metadata_uv_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .fitsOnePython */ .vD)(members, uvLock) || (0,_project_metadata_uv_lock_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOtherRequirements */ .lr)(members, uvLock) || asksForCurrentLock(planning))
        return false;
    planning.notes.warnings.push(`pyproject.toml has no requires-python, so uv.lock fits only the Python that made it, and each cell updates it for its own. Set requires-python, run "uv lock" and commit both.`);
    return true;
}
/** The members whose version is not the one in uv.lock, as after a release. */
function listChangedVersions({ root, members, lock, otherLock }) {
    if (otherLock)
        return [];
    return members.flatMap(({ name, directory, tables }) => {
        const version = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(tables["pyproject.toml"], "project", "version");
        const [locked, ...others] = lock?.get(name ?? "") ?? [];
        if (!name || !locked || others.length > 0 || !(0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(locked))
            return [];
        // Only an older uv records a dynamic version.
        const isDynamic = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringsAt */ .kp)(tables["pyproject.toml"], "project", "dynamic").includes("version");
        if (!isDynamic && !(version && (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.valid)(version) && !(0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.eq)(version, locked)))
            return [];
        return [
            { name, directory: (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(root.directory, directory), version: version ?? "a dynamic version", locked },
        ];
    });
}
/** Those that a sync forgives: none where the project asks for a current lock. */
function findChangedVersions(planning) {
    const changed = listChangedVersions(planning.project);
    return changed.length > 0 && !asksForCurrentLock(planning) ? changed : [];
}


/***/ }),

/***/ 8861:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ whyNotPython),
/* harmony export */   T: () => (/* binding */ whyNotSystem)
/* harmony export */ });
/* harmony import */ var _base_marker_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8567);
// `tool.uv.environments`: uv refuses to sync where none of its markers holds.

const SYSTEMS = [
    [/^ubuntu(-|$)/i, { sys_platform: "linux", platform_system: "Linux", os_name: "posix" }],
    [/^macos(-|$)/i, { sys_platform: "darwin", platform_system: "Darwin", os_name: "posix" }],
    [/^windows(-|$)/i, { sys_platform: "win32", platform_system: "Windows", os_name: "nt" }],
];
const IMPLEMENTATIONS = {
    cpython: { implementation_name: "cpython", platform_python_implementation: "CPython" },
    pypy: { implementation_name: "pypy", platform_python_implementation: "PyPy" },
    graalpy: { implementation_name: "graalpy", platform_python_implementation: "GraalVM" },
};
/** In a fan-out only the label counts, because the planner and the job run on different machines and must agree. */
function systemOf({ runnerLabel }) {
    const found = SYSTEMS.find(([label, { sys_platform }]) => runnerLabel === undefined ? sys_platform === process.platform : label.test(runnerLabel));
    return found?.[1];
}
function rulesOut({ environments }, known) {
    return environments.length > 0 && environments.every((marker) => (0,_base_marker_js__WEBPACK_IMPORTED_MODULE_0__/* .markerHolds */ .D)(marker, known) === false);
}
function reasonFor({ environments }, what) {
    return `tool.uv.environments rules out ${what}: it asks for ${environments.join(", or ")}.`;
}
/** Why no Python will do on the system that the plan is for. */
function whyNotSystem(project, context) {
    const system = systemOf(context);
    return system && rulesOut(project, { names: system }) ? reasonFor(project, system.platform_system) : undefined;
}
/** Why a Python will not do: on the plan's system, or without `context` on any. */
function whyNotPython(project, python, context) {
    const { request, minor, exact, implementation = "" } = python;
    const names = { ...IMPLEMENTATIONS[implementation], ...(context && systemOf(context)) };
    return rulesOut(project, { minor, exact, names }) ? reasonFor(project, `Python ${request}`) : undefined;
}


/***/ }),

/***/ 4068:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ docsSets),
/* harmony export */   e: () => (/* binding */ chooseDefaultSets)
/* harmony export */ });
/* harmony import */ var _matrix_conflicts_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4250);

const TEST_NAME = /^(tests?|testing)$/;
const DOCS_NAME = /^(docs?|documentation)$/;
const TYPING_NAME = /^(typing|types?|type-?check(ing)?|stubs)$/;
function docsSets(scope) {
    return [...scope.sets.values()].filter(({ name }) => DOCS_NAME.test(name));
}
function chooseDefaultSets({ scope, sets, settings }, { hasGpu }, notes) {
    const noteChoice = (topic, chosen, because) => {
        if (chosen.length > 0)
            notes.reasons.push({ topic, choice: chosen.map(({ name }) => name).join(", "), because });
        return chosen;
    };
    const hardwareSets = sets.filter(({ kind }) => kind === "hardware");
    const hardware = hardwareSets.flatMap((set) => {
        const { build, because } = (0,_matrix_conflicts_js__WEBPACK_IMPORTED_MODULE_0__/* .chooseHardware */ .Gu)(set, settings.values.accelerator, hasGpu);
        return noteChoice("accelerator", build ? [build] : [], `tool.uv.conflicts lists hardware builds, and ${because}`);
    });
    const builds = new Set(hardwareSets.flatMap((conflict) => conflict.sets));
    const all = [...scope.sets.values()].filter((set) => !builds.has(set));
    const groups = all.filter(({ kind }) => kind === "group");
    const extras = all.filter(({ kind }) => kind === "extra");
    const conflicting = new Set(scope.conflicts.flat());
    const isPlain = ({ name, brings }) => !DOCS_NAME.test(name) &&
        [...brings].every((key) => !conflicting.has(key) && !_matrix_conflicts_js__WEBPACK_IMPORTED_MODULE_0__/* .ACCELERATOR */ .wb.test(key.replace(" ", "-")));
    const takesAll = settings.values.extras === undefined;
    const isForTests = ({ name }) => TEST_NAME.test(name) || (takesAll && name === "dev");
    const features = takesAll ? extras.filter((set) => !isForTests(set) && isPlain(set)) : [];
    const always = [
        ...noteChoice("groups", groups.filter(({ isDefault }) => isDefault), "the default groups: tool.uv.default-groups, else dev"),
        ...noteChoice("groups", groups.filter(({ name, isDefault }) => !isDefault && TEST_NAME.test(name)), "named for tests"),
        ...noteChoice("extras", extras.filter(isForTests), "named for tests or development"),
        ...noteChoice("extras", features, "every extra that conflicts with nothing, but for docs and accelerator builds"),
    ];
    return { hardware, always, typing: all.filter(({ name }) => TYPING_NAME.test(name)) };
}


/***/ }),

/***/ 2049:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   NS: () => (/* binding */ findNamedSet),
/* harmony export */   i0: () => (/* binding */ wholeScope),
/* harmony export */   jr: () => (/* binding */ conflictAmong),
/* harmony export */   si: () => (/* binding */ packageScopes)
/* harmony export */ });
/* unused harmony export emptySet */
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4265);
/* harmony import */ var _project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8822);




function mergeSets(members) {
    const sets = new Map();
    for (const member of members) {
        for (const kind of ["extra", "group"]) {
            for (const [name, declared] of member[`${kind}s`]) {
                const key = (0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)({ kind, name });
                const merged = sets.get(key) ?? emptySet({ kind, name });
                merged.requirements.push(...declared.requirements);
                merged.own.push(...declared.own);
                merged.requiresPython.push(...declared.requiresPython);
                for (const setName of declared.includes)
                    merged.brings.add((0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)(setName));
                merged.isDefault ||= kind === "group" && member.defaultGroups.includes(name);
                sets.set(key, merged);
            }
        }
    }
    return sets;
}
function emptySet(setName) {
    return {
        ...setName,
        requirements: [],
        own: [],
        requiresPython: [],
        brings: new Set([(0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)(setName)]),
        isDefault: false,
    };
}
function makeScope(project, members, packages) {
    const sets = mergeSets(members);
    const names = new Set(members.map(({ name }) => name));
    const conflicts = project.conflicts
        .map((set) => set.filter((item) => names.has(item.package) && sets.has((0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)(item))).map(_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q))
        .filter((set) => set.length > 1);
    return { members, packages, sets, conflicts };
}
/** The whole workspace from its root, and one member from that member's folder. */
function wholeScope(project) {
    const { main, root, members } = project;
    if (main !== root)
        return makeScope(project, [main], main.name ? [main.name] : undefined);
    return makeScope(project, members, members.length > 1 ? "all" : undefined);
}
/** One scope for each entry of the `package` axis. Undefined without one. */
function packageScopes(project, { values, origins }) {
    const named = new Map(project.members.flatMap((member) => (member.name ? [[member.name, member]] : [])));
    const all = [...named.keys()];
    if (values.package === undefined)
        return undefined;
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(values.package.flatMap((name) => (name === "all" && !named.has(name) ? all : [name]))).map((name) => {
        const member = named.get(name);
        if (member)
            return { ...makeScope(project, [member], [name]), package: name };
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${origins.package} names "${name}", which is no workspace member. ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(name, all)}`);
    });
}
/** The extra or group that the user named. `origin` says where it was named. */
function findNamedSet(scope, setName, origin) {
    const merged = scope.sets.get((0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_1__/* .setKey */ .q)(setName));
    if (merged)
        return merged;
    if (setName.kind === "extra" && scope.members.some(({ hidesExtras }) => hidesExtras))
        return emptySet(setName);
    const known = [...scope.sets.values()];
    const names = known.filter(({ kind }) => kind === setName.kind).map(({ name }) => name);
    const other = known.find(({ name }) => name === setName.name);
    const advice = other
        ? `There is ${other.kind === "extra" ? "an extra" : "a group"} of that name: use the ${other.kind}s setting.`
        : (0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(setName.name, names);
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .UsageError */ .eb(`${origin} names "${setName.name}", which is no ${setName.kind} of this project. ${advice}`);
}
/** Those of the extras and groups, or of what they include, that uv will not install together. */
function conflictAmong(scope, sets) {
    return scope.conflicts
        .map((set) => set.filter((key) => sets.some(({ brings }) => brings.has(key))))
        .find((found) => found.length > 1);
}


/***/ }),

/***/ 7138:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   y: () => (/* binding */ pipOptions),
/* harmony export */   z: () => (/* binding */ withSyncArgs)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4265);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3793);
// The user's arguments for `uv sync`, in a cell that is installed with `uv pip install`.




/** Flags that `uv pip install` lacks. Each means nothing without a lock, or changes what the cell asks for. */
const SYNC_ONLY = /^--((no-)?locked|frozen|inexact|all-packages|no-editable|no-install-(project|workspace)|(no-)?dev|(all|no-default)-groups)$/;
const REFUSED = ["--only-dev", "--only-group", "--package", "--no-install-package", "--no-install-local"];
/** The arguments that `uv pip install` takes as they are. */
function pipOptions(syncArgs) {
    return (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutOption */ .Es)(syncArgs, "--group", "--no-group", "--no-extra").filter((word) => !SYNC_ONLY.test(word));
}
function checkArguments(syncArgs, groups) {
    const refused = REFUSED.find((name) => (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, name));
    if (refused !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`sync-args has ${refused}, but a cell that is not locked is installed by "uv pip install", which has no such option. Choose what to install with the extras, groups and package settings.`);
    }
    const unknown = (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .optionValues */ .ib)(syncArgs, "--group").find((name) => !groups.includes((0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(name)));
    if (unknown !== undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`sync-args asks for the group "${unknown}", which [dependency-groups] lacks. ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(unknown, groups)}`);
    }
}
/** The member's groups that have an entry in `[dependency-groups]`. */
function standardGroups({ groups }) {
    return [...groups].flatMap(([name, { outside }]) => (outside?.alone ? [] : name));
}
/** Applies the arguments that add or remove groups, extras and the project itself to what a cell installs. */
function withSyncArgs(contents, syncArgs, members) {
    if (syncArgs.length === 0)
        return contents;
    const declared = members.map(standardGroups);
    checkArguments(syncArgs, (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(declared.flat()));
    const named = (option) => (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .optionValues */ .ib)(syncArgs, option).map(_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc);
    const isAdded = (name) => (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--all-groups") || named("--group").includes(name);
    const noGroups = [...named("--no-group"), ...((0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--no-dev") ? ["dev"] : [])];
    const chosen = ({ extras, groups }, all) => ({
        extras: extras.filter((name) => !named("--no-extra").includes(name)),
        groups: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...groups, ...all.filter(isAdded)]).filter((name) => !noGroups.includes(name)),
    });
    const installs = contents.install.members.map((member, at) => ({
        ...member,
        ...chosen(member, declared[at] ?? []),
        installable: member.installable && !(0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--no-install-project", "--no-install-workspace"),
    }));
    return { ...chosen(contents, declared.flat()), install: { ...contents.install, members: installs } };
}


/***/ }),

/***/ 8468:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ decideSerialTests),
/* harmony export */   G: () => (/* binding */ SHARED_STATE)
/* harmony export */ });
/* harmony import */ var _project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8822);
/* harmony import */ var _tools_pytest_pytest_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3032);


/** Clients of a database or of Redis, containers and browsers: tests that use one may share a server with other cells. */
const SHARED_STATE = /^(psycopg2?(-binary)?|asyncpg|pg8000|mysqlclient|(py|aio)mysql|mysql-connector-python|pymongo|motor|(aio|django-)?redis|valkey|testcontainers(-.+)?|selenium|(pytest-)?playwright|pytest-(postgresql|mysql|redis|docker|selenium))$/;
function whySerial({ whole }, cells, tests) {
    if (tests.some((step) => step.tool === "pytest" && (0,_tools_pytest_pytest_js__WEBPACK_IMPORTED_MODULE_1__/* .usesEveryCore */ .X)(step)))
        return "pytest-xdist already uses every core";
    const keys = cells.flatMap(({ extras, groups }) => [
        ...extras.map((name) => (0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_0__/* .setKey */ .q)({ kind: "extra", name })),
        ...groups.map((name) => (0,_project_metadata_dependency_sets_js__WEBPACK_IMPORTED_MODULE_0__/* .setKey */ .q)({ kind: "group", name })),
    ]);
    const client = [
        ...whole.members.flatMap(({ dependencies }) => dependencies),
        ...[...new Set(keys)].flatMap((key) => whole.sets.get(key)?.requirements ?? []),
    ].find(({ name }) => SHARED_STATE.test(name));
    return client && `${client.name} is a sign of state outside the tests`;
}
/** Whether test steps must run one at a time. */
function decideSerialTests(planning, cells, steps) {
    const tests = steps.filter(({ check }) => check === "test");
    const why = planning.settings.values.parallel || tests.length < 2 ? undefined : whySerial(planning, cells, tests);
    if (why === undefined)
        return false;
    planning.notes.reasons.push({
        topic: "parallel",
        choice: "tests take turns",
        because: `${why}; set parallel to overrule`,
    });
    return true;
}


/***/ }),

/***/ 749:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ makePlan)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/marker.js
var marker = __webpack_require__(8567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/axes.js + 1 modules
var matrix_axes = __webpack_require__(1541);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/python-choice.js
var python_choice = __webpack_require__(2071);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/pythons.js
var matrix_pythons = __webpack_require__(6398);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/make-cell.js + 2 modules
var make_cell = __webpack_require__(9207);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/lock-wheels.js
var lock_wheels = __webpack_require__(5885);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/too-new.js
// The Pythons that are newer than what the checks cell would get. An older tool often crashes on one, and a package
// without a wheel is built from source, which mostly fails.




/** The newest version that a command may get, where the lock, a hook or a task decides it. */
function findVersion({ tool, needs, isolated, standaloneTools = [] }, { lock }) {
    const pinned = isolated
        ? standaloneTools
            .map(base_requirement/* parseRequirement */.p)
            .find((one) => one?.name === tool)
            ?.specifier.replace("==", "")
        : undefined;
    const need = needs.find(({ name }) => name === tool);
    const version = pinned ?? (need && (lock?.get(tool)?.at(-1) ?? need.pin?.version));
    return version && (0,pep440.valid)(version) ? version : undefined;
}
function findOlderTool(project, commands, minor) {
    for (const command of commands) {
        const version = findVersion(command, project);
        const firsts = Object.entries(registry/* TOOLS */.It.find(({ name }) => name === command.tool)?.firstReleases ?? {});
        if (version && firsts.some(([since, first]) => Number(since) <= minor && (0,pep440.lt)(version, first)))
            return `${command.tool} ${version}`;
    }
    return undefined;
}
/** Why each of the Pythons that are too new is so. A package with a wheel for none of them is built anyway. */
function findTooNew(project, commands, pythons) {
    const limit = project.lock && pythons.length > 1 ? (0,lock_wheels/* findLowestLimit */.P)(project) : undefined;
    const wheels = pythons.some(({ minor = 0 }) => limit && minor <= limit.minor) ? limit : undefined;
    const reasons = new Map();
    for (const python of pythons) {
        const { minor = 0, request } = python;
        const tool = findOlderTool(project, commands, minor);
        if (tool)
            reasons.set(python, `${tool} does not support ${request}`);
        else if (wheels && minor > wheels.minor)
            reasons.set(python, `the locked ${wheels.package} has no wheel for ${request}`);
    }
    return reasons;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/checks-cell.js








/** Whether markers keep a tool that the commands need, and the project declares, off a Python. */
function lacksTool({ whole }, commands, minor) {
    const declared = [...whole.sets.values()].flatMap(({ own }) => own);
    return commands
        .flatMap(({ needs }) => needs)
        .filter(({ otherwise }) => otherwise.length > 0)
        .map((need) => declared.filter(({ name }) => name === need.name))
        .some((found) => found.length > 0 && found.every((requirement) => (0,marker/* isSwitchedOff */.r)(requirement, minor)));
}
/**
 * The named Python. Else, of the planned ones: a type checker's, the pinned one, the stable ones that are not too new from
 * the newest down, then the rest.
 */
function byPreference(planning, pythons, commands) {
    const { project, context, settings } = planning;
    const named = settings.values["checks-python"];
    if (named !== undefined) {
        const why = `${settings.origins["checks-python"]}`;
        return (0,matrix_pythons/* givenChoices */.WP)(named, project, context.now)
            .map((python) => ({ python, why }))
            .toReversed();
    }
    // A checker follows the branches for its configured Python, whose imports may be installed on that Python alone.
    const configured = commands.flatMap(({ tool, pythonMinor }) => pythons
        .filter(({ minor, isPlainCpython }) => isPlainCpython && minor !== undefined && minor === pythonMinor)
        .filter(({ minor }) => !lacksTool(planning, commands, minor))
        .map((python) => ({ python, why: `${tool} is configured for it` })));
    const [pinned] = project.pinnedPython.map(python_choice/* parsePythonChoice */.jf);
    const isPinned = ({ request, minor, isPlainCpython }) => request === pinned?.request || (isPlainCpython && pinned?.isPlainCpython === true && minor === pinned.minor);
    const isStable = ({ minor = 0, isPlainCpython }) => isPlainCpython && minor <= (0,python_choice/* newestStable */.Cu)(context.now);
    const newestFirst = pythons.toSorted((a, b) => (b.minor ?? 0) - (a.minor ?? 0));
    const stable = newestFirst.filter(isStable);
    const reasons = findTooNew(project, commands, stable);
    const supported = stable.filter((python) => !reasons.has(python));
    const tooNew = [...reasons.keys()].toReversed();
    const limit = tooNew[0] ? `; ${reasons.get(tooNew[0])}` : "";
    return [
        ...configured,
        ...pythons.filter(isPinned).map((python) => ({ python, why: ".python-version" })),
        ...supported.map((python) => ({ python, why: `the newest stable planned Python that fits${limit}` })),
        ...tooNew.map((python) => ({ python, why: `the oldest planned Python that fits${limit}` })),
        ...newestFirst.map((python) => ({ python, why: "no stable CPython is planned" })),
    ];
}
/** The cell of the checks that run once: the first variant that can be installed, on the best Python that can. */
function makeChecksCell(planning, axes, pythons, commands) {
    // A checker or a docs build follows the imports of every feature that the plan tests.
    const readsAll = commands.some(({ check }) => check === "typecheck" || check === "docs");
    const conflicting = new Set(axes.scope.conflicts.flat());
    const features = axes.variants
        .flatMap(({ required, wanted }) => [...required, ...wanted])
        .filter(({ kind, brings }) => readsAll && kind === "extra" && ![...brings].some((key) => conflicting.has(key)));
    const resolution = (0,matrix_axes/* defaultResolution */.Qx)(planning.project);
    const reasons = new Set();
    for (const { python, why } of byPreference(planning, pythons, commands)) {
        for (const first of axes.variants) {
            const variant = { ...first, wanted: [...first.wanted, ...new Set(features)] };
            const cell = (0,make_cell/* makeCell */.R)(planning, { id: plan/* CHECKS_CELL */.lS, python, axes, variant, pins: [], resolution }, commands);
            if ("reason" in cell) {
                reasons.add(cell.reason);
                continue;
            }
            planning.notes.reasons.push({ topic: "checks cell", choice: `Python ${cell.python}`, because: why });
            return cell;
        }
    }
    const why = [...reasons].join(" ");
    const origin = planning.settings.origins["checks-python"];
    throw new errors/* UsageError */.eb(origin
        ? `The Python of ${origin} cannot run the checks that run once. ${why} Name another, or leave the setting out.`
        : `No planned Python can run the checks that run once. ${why} Add one that can to python-version, or turn the check off.`);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/test-cells.js
var test_cells = __webpack_require__(49);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/assignments.js
var assignments = __webpack_require__(6064);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/venv-options.js
var venv_options = __webpack_require__(6916);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/unwrap.js
var unwrap = __webpack_require__(5322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/config.js
var config = __webpack_require__(7681);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/infer-tools.js
var infer_tools = __webpack_require__(83);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(6157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/recipes.js
var recipes = __webpack_require__(6141);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/text-behind.js
// The text of the tasks and scripts that a command leads to.





/** The files that a task runner reads without being told to. */
const TASK_FILES = [
    [/\bg?make\b/i, /^(gnu)?makefile$/i],
    [/\bjust\b/, /^\.?justfile$/i],
    [/\bnox\b/, /^noxfile\.py$/],
    [/\btox\b/, /^tox\.(ini|toml)$/],
    [/\b(pre-commit|prek)\b/, /^\.pre-commit-config\.yaml$/],
];
/** The programs whose tasks stand in a table under `tool` in pyproject.toml. */
const TASK_TABLES = { poe: "poe", task: "taskipy", pdm: "pdm", hatch: "hatch", tox: "tox" };
const RECIPES = /(^|\/)((gnu)?makefile|\.?justfile)$/i;
const MOST_TEXTS = 50;
const SCRIPT = /\.(sh|bash|mk|py)$|^(scripts|bin)\/[^.]*[^./]$/;
/** The command's own text, and each that it leads to, with the folder of the member in which that one starts. */
function readTextsBehind(command, { directory, paths, tables }) {
    const texts = new Map([[command.join(" "), "."]]);
    for (const [text, start] of texts) {
        const taskFiles = TASK_FILES.filter(([runner]) => runner.test(text)).map(([, file]) => file);
        const words = text.split(/[\s"';=()]+/).map((word) => word.replace(/^(-C)?(\.\/)?|\/$/g, ""));
        const named = new Set(words.flatMap((word) => [word, external_node_path_.posix.join(start, word)]));
        for (const path of paths) {
            const folder = external_node_path_.posix.dirname(path);
            // `make -C docs` reads the Makefile of that folder.
            const isTaskFile = taskFiles.some((file) => file.test(external_node_path_.posix.basename(path))) && (folder === "." || named.has(folder));
            if (!isTaskFile && !(named.has(path) && (SCRIPT.test(path) || RECIPES.test(path))))
                continue;
            const content = ((0,text_file/* readText */.yR)((0,external_node_path_.resolve)(directory, path)) ?? "").replace(/^\s*#.*/gm, "");
            texts.set(RECIPES.test(path) ? (0,recipes/* recipesUsedBy */.o)(text, content) : content, isTaskFile ? folder : start);
        }
        for (const [program, table] of Object.entries(TASK_TABLES)) {
            if (words.includes(program))
                texts.set((0,dist/* stringify */.As)((0,data/* tableAt */.af)(tables["pyproject.toml"], "tool", table) ?? {}), ".");
        }
        if (texts.size > MOST_TEXTS)
            break;
    }
    return texts;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/fixed-folders.js
// When uv-ci starts a tool, it gives it separate folders for each cell. It cannot do so when make or a script starts
// the tool, so it searches their text for a folder that parallel cells would share.











/** tox's `{env_tmp_dir}` already differs from cell to cell. */
const FIXED_BASETEMP = /--basetemp\b(?![\s=",']*\{)/;
const MAKES_VENV = /(?:-m venv|(?:-m |^\s*@?)virtualenv|\buv venv) ([^;&|>\n]*)/gm;
/** The ways in which make and a shell write the current folder. */
const HERE = /\$+[({]?(?:CURDIR|PWD|(?:shell )?pwd)[)}]?\//g;
/** The folders in which the texts make virtual environments. One that only a run knows stays as it is written. */
function findMadeVenvs(texts) {
    const { values } = (0,assignments/* readAssignments */.F)([...texts.keys()].join("\n"));
    return [...texts].flatMap(([text, start]) => [...text.matchAll(MAKES_VENV)].flatMap(([, written = ""]) => {
        const words = (0,assignments/* fillVariables */.$)(written, values).replace(/["']/g, "").replace(HERE, "").trim().split(/\s+/);
        const folder = words.find((word, at) => !word.startsWith("-") && !/^(-p|--python|--prompt)$/.test(words[at - 1] ?? ""));
        return folder && !external_node_path_.posix.isAbsolute(folder) ? external_node_path_.posix.join(start, folder).replace(/\/$/, "") : [];
    }));
}
function findFixedFolders({ project, context, settings }, { command, tool, directory, variables: own }) {
    const member = project.members.find((one) => one.directory === (0,external_node_path_.resolve)(project.main.directory, directory));
    const texts = readTextsBehind(command, member ?? project.main);
    const text = [...texts.keys()].join("\n");
    const target = (0,infer_tools/* mainTarget */.v9)(project);
    const variables = { ...context.variables, ...settings.values.env, ...own };
    const namesVenv = /\.venv\b/.test(text) && /(\.venv|[)}]|\$\w+)"?\/(bin|Scripts)\b/.test(text);
    const checkerNamesVenv = registry/* TOOLS */.It.some((one) => new RegExp(`\\b${one.name}\\b`).test(text) && (0,venv_options/* configuredVenvOptions */.C)(one, target).length > 0);
    const configuration = [variables.PYTEST_ADDOPTS, ...(0,config/* readAddopts */.sU)((0,config/* findPytestConfig */.N1)(target))].join(" ");
    const hasBasetemp = FIXED_BASETEMP.test(text) || (text.includes("pytest") && FIXED_BASETEMP.test(configuration));
    const backend = (0,data/* stringAt */.bX)((member ?? project.main).tables["pyproject.toml"], "build-system", "build-backend");
    // tox builds the project where it lies, and setuptools then works in folders of the checkout.
    const buildsInPlace = /\btox\b(?![./_-])/.test(text) && project.main.installable && /^setuptools/.test(backend ?? "setuptools");
    const madeVenvs = (0,data/* unique */.Am)(findMadeVenvs(texts)).filter((folder) => folder !== plan/* VENV_FOLDER */.VS);
    const fixedFolders = (0,data/* unique */.Am)([
        ...madeVenvs,
        ...(buildsInPlace ? ["*.egg-info"] : []),
        ...(namesVenv || checkerNamesVenv ? [plan/* VENV_FOLDER */.VS] : []),
        ...(hasBasetemp ? ["--basetemp"] : []),
        ...(tool !== "nox" && /\bnox\b(?![./_-])/.test(text) ? [".nox"] : []),
    ]);
    return { fixedFolders, madeVenvs };
}
/** Marks the commands that have to run alone. */
function withFixedFolders(planning, commands) {
    return commands.map((command) => {
        if (!(0,registry/* runsAnything */.P7)({ ...command, command: (0,unwrap/* unwrap */.o)(command.command).command }))
            return command;
        const { fixedFolders, madeVenvs } = findFixedFolders(planning, command);
        if (fixedFolders.length === 0)
            return command;
        const because = `${command.tool} may use ${(0,words/* listed */.KE)(fixedFolders)}, which is the same folder in every cell`;
        planning.notes.reasons.push({ topic: "parallel", choice: `${command.check} runs alone`, because });
        return { ...command, fixedFolders, ...(madeVenvs.length > 0 && { madeVenvs }) };
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/coverage.js
var plan_coverage = __webpack_require__(4445);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/filters.js
var matrix_filters = __webpack_require__(686);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/stale-lock.js
var stale_lock = __webpack_require__(9250);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/uv-environments.js
var uv_environments = __webpack_require__(8861);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(3793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/evidence.js
var evidence = __webpack_require__(2590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/stated.js
var detect_stated = __webpack_require__(2960);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage-minimum.js
var coverage_minimum = __webpack_require__(3952);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/file-filter.js + 1 modules
var file_filter = __webpack_require__(783);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/arguments.js
var pytest_arguments = __webpack_require__(1880);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/test-task.js
var test_task = __webpack_require__(2501);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/checking-lines.js



function named(words) {
    return new RegExp(`(^|[\\W_])(${words})($|[\\W_])`, "i");
}
const CHECKS_NOTHING = named("clean(up)?|(un)?install|setup|bootstrap|release|publish|upload|deploy|bump|serve|server|auto(build)?|help|upgrade|open|venv");
const CHECKS_SOMETHING = named("\\w*tests?|\\w*lint\\w*|\\w*checks?|typ(es?|ing)|verify|validate|audit|security|spell\\w*|style|e2e|integration|qa|ci");
const PREPARES = /^(prepare|install|clean|setup)[-_:]/;
const FIXES = named("(auto)?fix|(re)?format|fmt");
const OTHER_CHECKERS = /^(pylint|isort|bandit|codespell|typos|doctest|xdoctest|pydocstyle|pycodestyle|pyflakes|pydoclint|interrogate|vulture|deptry|pip[-_]audit|safety|slotscheck|lint-imports|mypy\.stubtest|stubtest|pytype|zuban|yamllint|shellcheck|actionlint|zizmor|djlint|doc8|check-manifest|validate-pyproject|behave)$/;
/** The shell's own words, and programs that prepare or tidy up. A coverage minimum is listed by itself. */
const HOUSEKEEPING = /^($|[-#:[({}]|\w+=|(echo|printf|set|export|unset|cd|pushd|popd|source|\.|if|then|else|elif|fi|for|do|done|case|esac|test|true|exit|rm|mkdir|cp|mv|ln|touch|cat|ls|find|tee|sleep|which|command|open|xdg-open|git|pip3?|coverage|coveralls|codecov|genbadge)$)/;
/** The built-in check that does what the call does. */
function checkOf(call) {
    const { program, args } = call;
    const text = [program, ...args].join(" ");
    if (program === "ruff")
        return args[0] === "format" ? "format" : "lint";
    if (program === "prek")
        return "pre-commit";
    if (/^(sphinx(-build|\.cmd\.build)?|mkdocs|zensical) |^make .*\b(dir)?html$/.test(text)) {
        return /\b(doctest|linkcheck|spelling|coverage)\b/.test(text) ? undefined : "docs";
    }
    if (/^(build|pyproject-build|(uv|hatch|poetry|pdm|flit) build|twine check)( |$)/.test(text))
        return "build";
    return Object.keys((0,registry/* findTool */.SG)(call)?.uses ?? {})[0];
}
function isChecking(task, call) {
    const { program, args } = call;
    const onlyChecks = (0,command_call/* hasOption */.Kz)(args, "--check", "--check-only", "--diff");
    if (FIXES.test(task.name) && !CHECKS_SOMETHING.test(task.name) && !onlyChecks)
        return false;
    // A minimum for some of the files is not the project's minimum, which has an entry of its own.
    if (program === "coverage" && (0,command_call/* hasOption */.Kz)(args, "--fail-under"))
        return (0,command_call/* hasOption */.Kz)(args, "--include", "--omit");
    if (HOUSEKEEPING.test(program) || (0,command_call/* hasOption */.Kz)(args, "--version", "--help", "--watch") || (0,test_task/* isForAPerson */.ce)(call))
        return false;
    const isInstaller = /^(uv|poetry|pdm|pre-commit|prek|playwright|npm)$/.test(program);
    if (isInstaller && /^(sync|pip|lock|venv|export|python|install|ci|autoupdate)$/.test(args[0] ?? ""))
        return false;
    if (/^(serve|gh-deploy)$/.test(args[0] ?? "") || args.includes("clean"))
        return false;
    // Another task of the same file is judged by itself.
    if (program === task.runner && !args.some((word) => word.startsWith("-")))
        return false;
    const check = checkOf(call);
    if ((check && check !== "build") || OTHER_CHECKERS.test(program) || /\bdoctest\b/.test(args.join(" ")))
        return true;
    // Most tasks of make and its like are chores. What tox and nox run by default is their checks.
    return CHECKS_SOMETHING.test(task.name) || (task.isDefault && /^(tox|nox)$/.test(task.runner));
}
function checksNothing({ name }) {
    return PREPARES.test(name) || (CHECKS_NOTHING.test(name) && !CHECKS_SOMETHING.test(name));
}
function checkingCalls(task, calls) {
    return checksNothing(task) ? [] : calls.filter((call) => isChecking(task, call));
}
/** Whether a task that runs Python code, which cannot be read, seems to be a check. */
function hidesCheck(task) {
    const seemsSo = CHECKS_SOMETHING.test(task.name) || (task.isDefault && task.runner === "nox");
    return seemsSo && !checksNothing(task) && /what it runs|runs Python code/.test(task.opaque ?? "");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/covers.js
// Whether the planned commands do all that a stated command does.











const NARROWS = /^(-[mk]|--(ignore(-glob)?|deselect))$/;
const SPREADS = /^(-n|--numprocesses|--dist)$/;
/** The options with which a linter, a formatter or a type checker may find more. */
const RULE_OPTIONS = [
    ...["--select", "--extend-select", "--config", "--target-version", "--enable-error-code"],
    ...["--line-length", "-l", "--max-line-length", "--max-doc-length", "--max-complexity"],
];
const RULE_SWITCH = /^--(preview|strict.*|disallow-.*|warn-.*|check-untyped-defs)$/;
const ONLY_REPORTS = /^-[vq]+$|report|pretty|show|color|cache|junit|output|verbose|install-types|non-interactive/;
/** The absolute paths that a call reads. */
function scopeOf({ program, args, target }) {
    const isValue = (at) => /^--(extend-)?(exclude|ignore)$|^--config|^--project$/.test(args[at - 1] ?? "");
    const named = program === "pytest"
        ? (0,pytest_arguments/* operandsOf */.ep)(args).flatMap(({ word, isSure }) => isSure && !/[{$]/.test(word) ? word : (0,detect_stated/* findPathArgs */.iy)(target, [word]))
        : (0,detect_stated/* findPathArgs */.iy)(target, args.filter((_, at) => !isValue(at)));
    const paths = named.length === 0 && program === "pytest" ? (0,config/* readTestPaths */.BZ)(target) : named;
    const { imports, directory } = target.member;
    return (paths.length > 0 ? paths : ["."]).map((path) => (0,external_node_path_.resolve)(directory, imports.find(({ name }) => name === path)?.path ?? path.replace(/::.*/s, "")));
}
function isInside(path, folder) {
    return (0,paths/* pathInside */._l)(folder, path) !== undefined;
}
/** The paths of a call in which a hook's filter, applied in `directory`, leaves out no Python file. */
function pathsWithinFilter(stated, directory, filter) {
    const { member } = stated.target;
    // Only the paths near the top are known, so a file of any name stands for what lies deeper in a folder.
    const files = [...member.paths]
        .map((path) => (path.endsWith("/") ? `${path}any.py` : path))
        .filter((path) => /\.pyi?$/.test(path))
        .map((path) => (0,paths/* relativePath */.iZ)(directory, (0,external_node_path_.resolve)(member.directory, path)));
    const taken = new Set((0,file_filter/* filterFiles */.UI)(files, filter));
    const left = files.filter((path) => !taken.has(path)).map((path) => (0,external_node_path_.resolve)(directory, path));
    return scopeOf(stated).filter((path) => !left.some((file) => isInside(file, path)));
}
function hasPytestOptions(stated, planned, configured) {
    const [theirs, ours] = [
        (0,pytest_arguments/* verdictOptions */.AD)([...configured, ...stated.args]),
        (0,pytest_arguments/* verdictOptions */.AD)([...configured, ...planned.args]),
    ];
    const isIn = (list, option) => list.some((other) => other.join() === option.join());
    const last = (list, name) => list.findLast(([one]) => one === name)?.[1] ?? "";
    const selectsAll = ["-m", "-k"].every((name) => [last(theirs, name), ""].includes(last(ours, name)));
    const ignoresMore = ours.some((option) => {
        if (!/^--/.test(option[0] ?? "") || !NARROWS.test(option[0] ?? "") || isIn(theirs, option))
            return false;
        const ignored = (0,external_node_path_.resolve)(planned.target.member.directory, (option[1] ?? "").replace(/(::|\*).*/s, ""));
        const isMember = planned.target.project.members.some(({ directory }) => directory === ignored);
        return !isMember && scopeOf(stated).some((path) => isInside(path, ignored) || isInside(ignored, path));
    });
    const added = theirs.filter(([name = "", value = ""]) => !NARROWS.test(name) && !SPREADS.test(name) && !/[{$]/.test(name + value));
    return selectsAll && !ignoresMore && added.every((option) => isIn(ours, option));
}
function hasOptions(stated, planned, { check, configuredArgs = [] }) {
    if (stated.program === "pytest")
        return hasPytestOptions(stated, planned, configuredArgs);
    if (check === "typecheck") {
        const paths = (word) => (0,detect_stated/* findPathArgs */.iy)(stated.target, [word]).length > 0;
        const isOptional = (word) => /^-[pm]$|[{$]/.test(word) || (word.startsWith("-") && ONLY_REPORTS.test(word));
        return stated.args.every((word, at) => planned.args.includes(word) || paths(word) || isOptional(word) || /report$/.test(stated.args[at - 1] ?? ""));
    }
    return hasRules(stated.args, planned.args);
}
/** Whether the planned arguments ask for every rule that the stated ones do. */
function hasRules(stated, planned) {
    const rules = (args) => [
        ...(0,command_call/* optionValues */.ib)(args.map((word) => word.replace(/^-l(?=\d)/, "-l=")), ...RULE_OPTIONS),
        ...args.filter((word) => RULE_SWITCH.test(word)),
    ];
    if (stated.includes("--exit-zero"))
        return true;
    return rules(stated).every((rule) => rule === "pyproject.toml" || rules(planned).includes(rule));
}
function isCovered({ project, settings }, commands, target, call) {
    const check = checkOf(call);
    if (check === "docs" || check === "build" || check === "pre-commit")
        return commands.some((one) => one.check === check);
    const stated = { ...call, target };
    const tool = (0,registry/* findTool */.SG)(call)?.name;
    const reached = commands.flatMap((command) => {
        const directory = (0,external_node_path_.resolve)(project.main.directory, command.directory);
        const member = project.members.find((one) => one.directory === directory) ?? project.main;
        const planned = { ...(0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(command.command).command), target: (0,infer_tools/* memberTarget */.e9)(project, member) };
        const variables = { ...command.variables, ...settings.values.env };
        if (check === "test" && Object.keys(call.variables).some((name) => !(name in variables)))
            return [];
        if (planned.program === call.program && planned.args.join() === call.args.join() && member === target.member)
            return ["/"];
        // pytest runs the tests of unittest and of Django too, and those two take no paths that could be compared.
        if (check === "test" && tool !== "pytest")
            return [tool, "pytest"].includes(command.tool) ? ["/"] : [];
        const isSame = check !== undefined && command.tool === tool && checkOf(planned) === check;
        if (!isSame || !hasOptions(stated, planned, { ...command, check }))
            return [];
        if (command.files === undefined)
            return scopeOf(planned);
        return call.takesFiles ? ["/"] : pathsWithinFilter(stated, directory, command.files);
    });
    // In a workspace, the members' own steps together stand for one run at the root.
    const isSplit = (path) => (check === "test" || check === "typecheck") &&
        project.members.length > 1 &&
        path === project.root.directory &&
        reached.length > 1;
    return (reached.includes("/") ||
        scopeOf(stated).every((path) => isSplit(path) || reached.some((folder) => isInside(path, folder))));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(1112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(6038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox-factors.js
var tox_factors = __webpack_require__(2759);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/tasks.js
// The tasks that no step covers.









const LAUNCHERS = {
    tox: ["tox", "-e"],
    nox: ["nox", "-s"],
    make: ["make"],
    just: ["just"],
    poe: ["poe"],
    pdm: ["uvx", "pdm", "run"],
    hatch: ["uvx", "hatch", "run"],
    invoke: ["invoke"],
    script: ["bash"],
};
const MOST_NAMES = 4;
/** Whether the user turned a check off, which is then not left out in silence. */
function isTurnedOff({ settings: { values } }, check) {
    return check !== undefined && (values[check] === false || values.checks?.includes(check) === false);
}
function shortList(names, most) {
    return names.slice(0, most).join(", ") + (names.length > most ? ` and ${names.length - most} more` : "");
}
function startsTask(command, { runner, name, isDefault }) {
    const words = command
        .flatMap((word) => word.replace(/^-e(?=\w)|^--\w+=|^\.\//, "").split(/[,\s]/))
        .map((word) => (word === "inv" ? "invoke" : word));
    if (runner === "script")
        return words.includes(name);
    if (!words.includes(runner))
        return false;
    const rest = words.slice(words.indexOf(runner) + 1);
    if (rest.includes(name) || rest.includes(name.replace(/^default:/, "")))
        return true;
    if (runner === "tox" && rest.some((word) => (0,tox_factors/* withoutPython */.zj)(word) === (0,tox_factors/* withoutPython */.zj)(name)))
        return true;
    if (runner === "hatch")
        return isDefault && rest[0] === "test";
    return isDefault && rest.every((word) => /^(run|-(?![es]).*)$/.test(word));
}
/** The tasks that a command starts, with those that they call. */
function findStarted(tasks, commands) {
    const started = new Set(tasks.filter((task) => commands.some((command) => startsTask(command, task))));
    for (const { runner, calls } of started) {
        for (const task of tasks)
            if (task.runner === runner && calls.includes(task.name))
                started.add(task);
    }
    return started;
}
/** Whether a task tests with versions of the project's dependencies that no cell has. */
function hasOwnVersions({ member }, task, cells) {
    const text = task.lines.map((line) => line.text).join("\n");
    const wantsLowest = /lowest/.test(text + Object.values(task.variables).join());
    if (wantsLowest || /pip install .*(==|https:)/.test(text))
        return !cells.some(({ resolution }) => resolution.startsWith("lowest"));
    return task.requirements.some(({ name, specifier, url }) => (url !== undefined || /<|==|~=/.test(specifier)) &&
        member.dependencies.some((one) => one.name === name) &&
        !cells.some(({ pins }) => pins.some((pin) => pin.toLowerCase().startsWith(name))));
}
function settingFor({ project, member }, task, missed, planned) {
    const checks = (0,data/* unique */.Am)(missed.map(checkOf));
    const isAbsent = (check) => ["docs", "build", "pre-commit"].includes(check ?? "") && !planned.some((one) => one.check === check);
    if (checks.length > 0 && checks.every(isAbsent))
        return checks.map((check) => `${check} = true`).join(", ");
    const way = (0,paths/* relativePath */.iZ)(project.main.directory, member.directory);
    const command = (0,base_command/* quoteCommand */.ch)([...LAUNCHERS[task.runner], task.name]);
    const run = way === "." ? command : (0,base_command/* quoteCommand */.ch)(["bash", "-c", `cd ${(0,base_command/* quoteCommand */.ch)([way])} && ${command}`]);
    // With the runner's name before it, the name cannot be that of a built-in check.
    const name = `${task.runner} ${way} ${(0,tox_factors/* withoutPython */.zj)(task.name) || task.name}`
        .toLowerCase()
        .match(/[a-z\d]+/g)
        ?.join("-");
    return `[tool.uv-ci.custom.${name}] run = ${JSON.stringify(run)}`;
}
function listTasksNotRun(planning, target, commands, cells) {
    const { project, member } = target;
    const custom = Object.values(planning.settings.values.custom ?? {}).flatMap(({ run = [] }) => run);
    const started = findStarted(member.tasks, [...commands.map(({ command }) => command), ...custom]);
    const calls = (0,detect_stated/* everyStatedCall */.RN)(target);
    const startedLines = new Set(calls.flatMap(({ task, words }) => (task && started.has(task) ? words.join() : [])));
    const left = member.tasks.flatMap((task) => {
        if (started.has(task))
            return [];
        const own = checkingCalls(task, calls.filter((call) => call.task === task));
        const differs = /^(tox|nox)$/.test(task.runner) && hasOwnVersions(target, task, cells);
        const missed = own
            .filter((call) => !isTurnedOff(planning, checkOf(call)) && !startedLines.has(call.words.join()))
            .filter((call) => (differs && checkOf(call) === "test") || !isCovered(planning, commands, target, call));
        return missed.length > 0 || hidesCheck(task) ? [{ task, missed }] : [];
    });
    const byName = (0,group/* groupBy */.$)(left, ({ task }) => [
        task.source,
        task.runner === "tox" ? (0,tox_factors/* withoutPython */.zj)(task.name) : task.name,
    ]);
    const byLines = (0,group/* groupBy */.$)(byName, ([{ task, missed }]) => [
        task.source,
        missed.length > 0 ? missed.map(({ words }) => words) : task.name,
    ]);
    return byLines.map((group) => {
        const [[{ task, missed }]] = group;
        const names = group.map(([first]) => (first.task.runner === "tox" && (0,tox_factors/* withoutPython */.zj)(first.task.name)) || first.task.name);
        return {
            name: `${task.runner} ${shortList(names, MOST_NAMES)}`,
            source: task.source.replace(/\S+$/, (file) => (0,evidence/* displayPath */.Gt)(project, member, file)),
            setting: settingFor(target, task, missed, commands),
        };
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/commands.js
var stated_commands = __webpack_require__(5623);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/workflows.js
// The checks that only the old workflows state.









const SETTING = "uv-ci init --from-ci";
const MOST_COMMANDS = 4;
const LONGEST_COMMAND = 60;
/** What these start is listed under its own name. */
const TASK_RUNNER = /^(tox|nox|(\.\/)?noxfile\.py|make|just|poe|pdm|hatch|inv(oke)?)$/;
function describe({ program, args }) {
    const text = [program, ...args].join(" ");
    return text.length > LONGEST_COMMAND ? `${text.slice(0, LONGEST_COMMAND)}…` : text;
}
function listWorkflowChecks(planning, commands) {
    const target = (0,infer_tools/* mainTarget */.v9)(planning.project);
    const steps = planning.project.workflowSteps.map((step) => ({
        step,
        calls: (0,stated_commands/* listStatedCommands */.I)([step]).map((command) => (0,detect_stated/* parseStated */.z_)(command, false)),
    }));
    const missed = steps
        .flatMap(({ step, calls }) => checkingCalls(step, calls))
        .filter((call) => !TASK_RUNNER.test(call.program) && !/^(docs|pre-commit)$/.test(checkOf(call) ?? ""))
        .filter((call) => !isTurnedOff(planning, checkOf(call)) && !isCovered(planning, commands, target, call));
    const entries = (0,group/* groupBy */.$)(missed, ({ source }) => source).map((calls) => ({
        name: shortList((0,data/* unique */.Am)(calls.map(describe)), MOST_COMMANDS),
        source: calls[0].source,
        setting: SETTING,
    }));
    const known = (0,coverage_minimum/* findMinimum */.EA)(target)?.percent ?? 0;
    const minimum = (0,coverage_minimum/* minimumsOf */.RQ)(steps.flatMap(({ calls }) => calls)).find(({ percent }) => percent > known);
    if (minimum === undefined || isTurnedOff(planning, "test"))
        return entries;
    return [
        ...entries,
        { name: `the coverage minimum of ${minimum.percent}%`, source: minimum.because, setting: SETTING },
    ];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/not-run/not-run.js
// What the project's files state and no step covers, each with the setting that adds it.










const MOST_HOOKS = 30;
function isHookCovered(planning, commands, hook) {
    const target = (0,infer_tools/* mainTarget */.v9)(planning.project);
    if (hook.repo === "local") {
        const calls = (0,detect_stated/* callsOfHook */.K_)(hook, planning.project);
        return calls.length > 0 && calls.every((call) => isCovered(planning, commands, target, call));
    }
    const tool = registry/* TOOLS */.It.find(({ name, hooks = [] }) => [name, `${name}-check`, ...hooks].includes(hook.id));
    const check = hook.id === "ruff-format" ? "format" : Object.keys(tool?.uses ?? {})[0];
    return commands.some((command) => command.tool === tool?.name && command.check === check && hasRules(hook.args ?? [], command.command));
}
function listHooks(planning, commands) {
    const { hooks, manualHooks, hooksFile } = planning.project;
    if (hooksFile === undefined || isTurnedOff(planning, "pre-commit"))
        return [];
    const list = (all, word, setting) => {
        const ids = (0,data/* unique */.Am)(all.flatMap((hook) => (isHookCovered(planning, commands, hook) ? [] : hook.id)));
        const name = `${word}${ids.length === 1 ? "" : "s"} ${shortList(ids, MOST_HOOKS)}`;
        return ids.length > 0 ? [{ name, source: hooksFile, setting }] : [];
    };
    const runsHooks = commands.some(({ check, tool }) => check === "pre-commit" || /^(pre-commit|prek)$/.test(tool));
    const runsManual = commands.some(({ command }) => (0,command_call/* optionValue */.TN)(command, "--hook-stage") === "manual");
    const manualRun = `${hooksFile === evidence/* HOOKS_FILE */.OH ? "pre-commit" : "prek"} run --all-files --hook-stage manual`;
    return [
        ...(runsHooks ? [] : list(hooks, "hook", "pre-commit = true")),
        ...(runsManual ? [] : list(manualHooks, "manual hook", `[tool.uv-ci.custom.manual-hooks] run = "${manualRun}"`)),
    ];
}
function listDocs(planning, commands) {
    const builders = registry/* TOOLS */.It.filter(({ uses }) => uses?.docs);
    const isBuilt = commands.some(({ check, tool }) => check === "docs" || builders.some(({ name }) => name === tool));
    if (isBuilt || isTurnedOff(planning, "docs"))
        return [];
    const source = builders
        .map(({ uses }) => uses?.docs?.evidence((0,infer_tools/* mainTarget */.v9)(planning.project), false))
        .find(Boolean)?.because;
    return source ? [{ name: "the docs build", source, setting: "docs = true" }] : [];
}
function listMinimum(planning, commands) {
    // With `--cov` among its options, pytest judges the minimum by itself.
    const isJudged = commands.some(({ command, configuredArgs = [], tool }) => (0,command_call/* hasOption */.Kz)([...configuredArgs, ...command], "--cov") || (tool === "coverage" && command.includes("report")));
    const isOff = isTurnedOff(planning, "test");
    const source = isJudged || isOff ? undefined : (0,coverage_minimum/* findMinimum */.EA)((0,infer_tools/* mainTarget */.v9)(planning.project))?.because;
    return source ? [{ name: "the coverage minimum", source, setting: "coverage = true" }] : [];
}
function listNotRun(planning, commands, cells, measuresCoverage) {
    const { project, whole } = planning;
    const tasks = whole.members.flatMap((member) => listTasksNotRun(planning, (0,infer_tools/* memberTarget */.e9)(project, member), commands, cells));
    return [
        // The hooks are listed by their own names.
        ...tasks.filter(({ setting }) => setting !== "pre-commit = true"),
        ...listHooks(planning, commands),
        ...(tasks.some(({ setting }) => setting === "docs = true") ? [] : listDocs(planning, commands)),
        ...(measuresCoverage ? [] : listMinimum(planning, commands)),
        ...listWorkflowChecks(planning, commands),
    ];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/scope.js
var scope = __webpack_require__(2049);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/packages/step-tools.js

function nameOf(requirement) {
    return (0,base_requirement/* parseRequirement */.p)(requirement)?.name ?? "";
}
/**
 * Which of a cell's undeclared tools one command needs. Only its own check gets them, so that a linter's dependencies
 * cannot hide one that the project forgot to declare.
 */
function chooseStepTools(command, { install }) {
    const { needs, standalone, check } = command;
    const isNeeded = (text) => needs.some(({ name, otherwise }) => otherwise.includes(text) || `${nameOf(text)}-`.startsWith(`${name}-`));
    const needed = install.tools.filter((text) => isNeeded(text) && !install.development.requirements.includes(text));
    const hasOwnEnvironment = needed.some((text) => nameOf(text) === standalone);
    // A type checker looks for stubs among the project's packages.
    const standaloneTools = needed.filter((text) => hasOwnEnvironment && (nameOf(text) === standalone || check !== "typecheck"));
    const tools = needed.filter((text) => !standaloneTools.includes(text));
    return { ...(tools.length > 0 && { tools }), ...(standaloneTools.length > 0 && { standaloneTools }) };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/parallel.js
var parallel = __webpack_require__(8468);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/shard.js + 2 modules
var shard = __webpack_require__(9153);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/step-args.js
var step_args = __webpack_require__(6859);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/choose-checks.js + 7 modules
var choose_checks = __webpack_require__(3616);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/shards/durations-file.js
var durations_file = __webpack_require__(7863);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(7567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var coverage = __webpack_require__(89);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/shards/refusals.js
// What keeps a cell's tests from being split.











const FOLLOWS_EARLIER_RUN = /^--(lf|last-failed|sw|stepwise|(sw|stepwise)-(skip|reset)|testmon)$/;
const RUNS_NO_TEST = /^--(co|collect-?only|fixtures|fixtures-per-test)$/;
const CALL_PYTEST = 'Call pytest itself, as in test = "pytest tests"';
/** Whether pytest-cov may hold each shard to a minimum that is meant for all the tests. */
function judgesCoverage({ project }, line) {
    if (!(0,step_args/* usesPytestCov */.cG)(line))
        return false;
    const args = (0,step_args/* pytestArgsOf */.UE)(line);
    const stated = (0,command_call/* optionValue */.TN)(args, "--cov-fail-under");
    if (stated !== undefined)
        return Number(stated) !== 0;
    const member = project.members.find(({ directory }) => directory === (0,external_node_path_.resolve)(project.main.directory, line.directory));
    const config = (0,coverage/* findCoverageConfig */.Cr)(member ? (0,infer_tools/* memberTarget */.e9)(project, member) : (0,infer_tools/* mainTarget */.v9)(project));
    const isConfigured = Number((0,data/* valueAt */.fK)(config?.report, "fail_under")) > 0 || config?.plugins.includes("covdefaults");
    return isConfigured || (0,command_call/* hasOption */.Kz)(args, "--cov-config");
}
function whyNotPytest(planning, line) {
    const { uv } = (0,unwrap/* unwrap */.o)(line.command);
    if (uv && (uv.subcommand === "tool run" || (0,uv_arguments/* hasUvOption */.h8)(uv, "--isolated"))) {
        return `it runs pytest outside the cell's environment. ${CALL_PYTEST}`;
    }
    const args = (0,step_args/* pytestArgsOf */.UE)(line);
    const following = args.find((word) => FOLLOWS_EARLIER_RUN.test(word));
    if (following)
        return `${following} chooses tests by an earlier run, which shards do not share. Leave it out`;
    const listing = args.find((word) => RUNS_NO_TEST.test(word));
    if (listing)
        return `${listing} runs no test. Leave it out`;
    if (!judgesCoverage(planning, line))
        return undefined;
    const fix = planning.settings.values.coverage === false
        ? "Set coverage = true, which judges the combined figure"
        : "Move the minimum to the workspace's root, where it applies to the combined figure";
    return `pytest-cov would hold each shard to the coverage minimum. ${fix}`;
}
/** A line before pytest only prepares for it, unless it is a test runner itself. */
function whyNotOther(line, earlier, later) {
    const runsTests = registry/* TOOLS */.It.some(({ name, uses, runsOtherCommands }) => name === line.tool && (uses?.test || runsOtherCommands));
    if (runsTests || ![...earlier, ...later].some(step_args/* isPytest */.Y_))
        return `only pytest can be split. ${CALL_PYTEST}`;
    if (!earlier.some(step_args/* isPytest */.Y_))
        return undefined;
    const fix = line.tool === "coverage"
        ? "Leave that line out and set coverage = true, which reports the combined figure"
        : "Move that line before pytest or into a custom check";
    return `it follows pytest, and a shard has only some of the tests. ${fix}`;
}
/** `lines` are those of the test check in one cell. */
function refuseUnsplittable(planning, lines) {
    for (const [at, line] of lines.entries()) {
        const why = (0,step_args/* isPytest */.Y_)(line)
            ? whyNotPytest(planning, line)
            : whyNotOther(line, lines.slice(0, at), lines.slice(at + 1));
        if (why === undefined)
            continue;
        throw new errors/* UsageError */.eb(`${planning.settings.origins.shards} cannot split "${(0,base_command/* quoteCommand */.ch)(line.command)}": ${why}, or set shards to 1.`);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/shards/shards.js
// Turns each pytest step into one step for each shard.











/**
 * pytest-cov sees only one shard's tests, so its figure and its minimum have to be those of the combined data. That is
 * what `coverage = true` does.
 */
function withCombinedCoverage(planning, packages) {
    const { settings } = planning;
    const { shards = 1, coverage } = settings.values;
    if (shards === 1 || coverage !== undefined)
        return planning;
    const commands = (0,choose_checks/* chooseChecks */.v)({ ...planning, notes: { dropped: [], reasons: [], warnings: [] } }, packages);
    const measuring = commands.filter((command) => command.check === "test" && (0,step_args/* usesPytestCov */.cG)(command));
    if (measuring.length === 0)
        return planning;
    // A minimum that pytest-cov does not apply turns combining on by itself, and is judged as it is without shards.
    const isInferred = (0,coverage_minimum/* findMinimum */.EA)((0,infer_tools/* mainTarget */.v9)(planning.project)) !== undefined;
    if (isInferred && !measuring.some((command) => judgesCoverage(planning, command)))
        return planning;
    planning.notes.reasons.push({ topic: "coverage", choice: "combined", because: "pytest has --cov, and is split" });
    return { ...planning, settings: { ...settings, values: { ...settings.values, coverage: true } } };
}
function warnOfReports({ notes }, step, count) {
    const args = (0,step_args/* pytestArgsOf */.UE)(step);
    const junit = (0,command_call/* optionValue */.TN)(args, "--junitxml", "--junit-xml");
    if (junit) {
        const first = (0,shard/* withShardSuffix */.G1)(junit, { index: 1, count });
        notes.warnings.push(`Each shard writes a JUnit report of its own, such as ${first}, and none writes ${junit}.`);
    }
    if ((0,step_args/* usesPytestCov */.cG)(step) && (0,command_call/* optionValues */.ib)(args, "--cov-report").some((kind) => kind !== "" && !/^term/.test(kind))) {
        notes.warnings.push("The files that --cov-report writes hold only one shard's tests. Use the combined coverage in uv-ci's reports.");
    }
}
/** A workspace member without tests is only imported, so it has nothing to split. */
function isImportTest({ settings: { values } }, { command }) {
    return !Array.isArray(values.test) && command[1] === "-c";
}
function splitIntoShards(planning, whole) {
    const { project, settings, notes } = planning;
    const { shards: count = 1 } = settings.values;
    const tests = whole.filter((step) => step.check === "test" && !isImportTest(planning, step));
    if (count === 1 || tests.length === 0)
        return { steps: whole };
    if (count > plan/* MOST_JOBS */.r2) {
        throw new errors/* UsageError */.eb(`${settings.origins.shards} is ${count}, and the most is ${plan/* MOST_JOBS */.r2}. Lower it.`);
    }
    for (const lines of (0,group/* groupBy */.$)(tests, ({ cell }) => cell))
        refuseUnsplittable(planning, lines);
    const split = new Set(tests.filter(step_args/* isPytest */.Y_));
    for (const step of split)
        warnOfReports(planning, step, count);
    const fileSeconds = (0,durations_file/* readDurationsFile */.I)(project.main.directory);
    notes.reasons.push({
        topic: "shards",
        choice: `${count}, balanced by ${fileSeconds ? plan/* DURATIONS_FILE */.LL : "file size"}`,
        because: `${settings.origins.shards}`,
    });
    const steps = whole.flatMap((step) => split.has(step) ? Array.from({ length: count }, (_, at) => ({ ...step, shard: { index: at + 1, count } })) : step);
    return { steps, fileSeconds };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/warnings.js


/** Says where the versions of the tools come from, where that is not simply the project's own dependencies. */
function noteTools({ project, notes }, cells, commands) {
    const added = new Set(cells.flatMap(({ install }) => install.tools));
    for (const { name, pin, otherwise } of commands.flatMap(({ needs }) => needs)) {
        const locked = project.lock?.get(name) ?? [];
        const choice = [...added].find((text) => (0,base_requirement/* parseRequirement */.p)(text)?.name === name || text === otherwise[0]);
        if (choice !== undefined) {
            const isPinned = pin !== undefined && choice.endsWith(`==${pin.version}`);
            const because = isPinned ? `the version in ${pin.source}` : "a command needs it, and no group of its cell has it";
            notes.reasons.push({ topic: "also installs", choice, because });
        }
        else if (pin && locked.length > 0 && !locked.includes(pin.version)) {
            notes.warnings.push(`${project.otherLock ?? "uv.lock"} has ${name} ${locked.join(" and ")}, and ${pin.source} has ${pin.version}. The locked one runs, unless the plan installs the other.`);
        }
    }
}
/** Warns when tox or nox would ignore a cell's pins or lowest versions. */
function noteTaskRunners({ notes }, cells, steps) {
    const withChosenVersions = new Set(cells.filter(plan/* choosesVersions */.KI).map(({ id }) => id));
    const runner = steps.find(({ tool, cell }) => (tool === "tox" || tool === "nox") && withChosenVersions.has(cell))?.tool;
    if (runner === undefined)
        return;
    notes.warnings.push(`${runner} makes environments of its own, which do not get the pins or the lowest versions of a cell. Run the tests without it.`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/plan.js


















function makeSteps({ cell, commands }) {
    return commands.map((command) => {
        const { eachCell, needs, sets, package: _, standalone, pythonMinor, ...step } = command;
        return { ...step, cell: cell.id, ...chooseStepTools(command, cell) };
    });
}
/** Every cell and step, with the reason for each choice. It runs nothing. */
function makePlan(project, settings, context) {
    const whole = (0,scope/* wholeScope */.i0)(project);
    const notes = { dropped: [], reasons: [], warnings: [] };
    const planning = { project, settings, context, whole, limits: (0,matrix_pythons/* memberLimits */.j6)(project), notes };
    if (project.enclosing !== undefined) {
        notes.warnings.push(`${project.main.directory} has no project file, but ${project.enclosing} has. Name that folder with working-directory or -C.`);
    }
    const packages = (0,scope/* packageScopes */.si)(project, settings);
    const allPythons = (0,matrix_pythons/* choosePythons */.HW)(project, settings, context.now, notes);
    const axes = (0,matrix_axes/* makeAxes */.QO)(planning, whole);
    const entries = (0,matrix_axes/* expandMatrix */.Eh)(planning, allPythons, packages?.map((scope) => (0,matrix_axes/* makeAxes */.QO)(planning, scope)) ?? [axes]);
    const { commands: chosen, coverage } = (0,plan_coverage/* chooseCommands */.uP)(withCombinedCoverage(planning, packages), packages);
    const commands = withFixedFolders(planning, chosen);
    if (commands.length === 0) {
        throw new errors/* UsageError */.eb(`There is nothing to run in ${project.main.directory}: no linter, type checker or tests are found or turned on. Name the project's folder with working-directory or -C, or give a command, as in test = "pytest".`);
    }
    const header = { version: 1, directory: project.main.directory, root: project.root.directory };
    const unsupported = entries.flatMap(({ id, python }) => {
        const reason = (0,uv_environments/* whyNotSystem */.T)(project, context) ?? (0,uv_environments/* whyNotPython */.K)(project, python, context);
        return reason ? { id, reason } : [];
    });
    // The other runner labels of a fan-out may still have cells.
    if (context.runnerLabel !== undefined && unsupported.length === entries.length) {
        return {
            ...header,
            cells: [],
            steps: [],
            dropped: unsupported,
            notRun: [],
            reasons: [],
            warnings: [],
            testsTakeTurns: false,
        };
    }
    const filters = (0,matrix_filters/* makeFilters */.W)(settings, [plan/* CHECKS_CELL */.lS, ...entries.map(({ id }) => id)], context.runnerLabel, notes);
    const once = commands.filter(({ eachCell }) => !eachCell);
    const { planned, pythons } = (0,test_cells/* makeTestCells */.M)(planning, entries, filters, commands.filter(({ eachCell }) => eachCell));
    const unwanted = filters.whyNot(plan/* CHECKS_CELL */.lS);
    if (once.length > 0 && unwanted)
        notes.dropped.push({ id: plan/* CHECKS_CELL */.lS, reason: unwanted });
    else if (once.length > 0)
        planned.unshift({ cell: makeChecksCell(planning, axes, pythons, once), commands: once });
    // One runner label of a fan-out may be left with nothing.
    if (planned.length === 0 && context.runnerLabel === undefined)
        throw (0,test_cells/* noCellsError */.p)("No cell is left", notes.dropped);
    const cells = planned.map(({ cell }) => ({ ...cell, allowFailure: filters.allowsFailure(cell.id) }));
    const { steps, fileSeconds } = splitIntoShards(planning, planned.flatMap(makeSteps));
    noteTools(planning, cells, commands);
    noteTaskRunners(planning, cells, steps);
    const serialTests = (0,parallel/* decideSerialTests */.A)(planning, cells, steps);
    const notJudged = coverage?.inferred ? (0,plan_coverage/* whyNotJudged */.Bd)(planning, allPythons) : undefined;
    const updatesLock = (0,stale_lock/* mayUpdateLock */.YX)(planning);
    const changedVersions = updatesLock ? [] : (0,stale_lock/* findChangedVersions */.ln)(planning);
    return {
        ...header,
        cells,
        steps,
        dropped: notes.dropped,
        reasons: (0,data/* distinct */.dM)(notes.reasons),
        warnings: (0,data/* unique */.Am)(notes.warnings),
        testsTakeTurns: serialTests,
        coverage: coverage && { ...coverage, notJudged },
        changedVersions: changedVersions.length > 0 ? changedVersions : undefined,
        updatesLock: updatesLock || undefined,
        fileSeconds,
        notRun: listNotRun(planning, commands, cells, coverage !== undefined),
    };
}


/***/ }),

/***/ 7863:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ readDurationsFile)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1542);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6157);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(346);
/* harmony import */ var _model_share_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2778);






/** The durations that the project has committed, if any. */
function readDurationsFile(directory) {
    const path = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(directory, _model_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .DURATIONS_FILE */ .LL);
    const text = (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_1__/* .readText */ .yR)(path);
    if (text === undefined)
        return undefined;
    const damaged = (what) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${path} ${what}. Replace it with the one in a run's reports, or delete it.`);
    let parsed;
    try {
        parsed = JSON.parse(text);
    }
    catch (error) {
        throw damaged(`is not JSON: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .messageOf */ .bD)(error)}`);
    }
    if (!(0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .isTable */ .bI)(parsed))
        throw damaged("is not an object of test files and their seconds");
    const entries = Object.entries(parsed).map(([file, seconds]) => {
        if (!(0,_model_share_js__WEBPACK_IMPORTED_MODULE_2__/* .isSeconds */ .Ik)(seconds))
            throw damaged(`gives no number of seconds for ${JSON.stringify(file)}`);
        return [file, seconds];
    });
    return Object.fromEntries(entries);
}


/***/ }),

/***/ 5885:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ findLowestLimit),
/* harmony export */   p: () => (/* binding */ findUsualLimit)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_limits_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4921);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4265);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6157);
// Which Pythons a lock has wheels for.




/** A wheel's package, and its tags for Python, the ABI and the system. */
const WHEEL = /[/"]([\w.]+)-[\w.!+%-]+?-([\w.]+)-(\w+)-([\w.]+)\.whl"/g;
function readLock({ root, otherLock = "uv.lock" }) {
    return (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextFile */ .Gu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root.directory, otherLock), _base_limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.lockBytes)?.text ?? "";
}
/** The packages whose every wheel is for one version of Python, from the lowest limit up. */
function listLimits(lock) {
    const newest = new Map();
    for (const [, written = "", python = "", abi = "", system = ""] of lock.matchAll(WHEEL)) {
        // A package without a wheel for Linux is mostly installed only on another system.
        if (!/linux|^any$/.test(system))
            continue;
        const name = (0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(written);
        const forOne = abi.startsWith("cp3") ? Number(python.slice(3)) || 0 : 0;
        const minor = abi === "none" || abi === "abi3" ? Number.POSITIVE_INFINITY : forOne;
        newest.set(name, Math.max(newest.get(name) ?? 0, minor));
    }
    return [...newest]
        .filter(([, minor]) => minor > 0 && Number.isFinite(minor))
        .map(([name, minor]) => ({ package: name, minor }))
        .sort((a, b) => a.minor - b.minor);
}
/** uv.lock has a marker on each dependency on a package, and the other locks on the package itself. */
function isForSomePythons(name, lock) {
    const edges = lock.match(new RegExp(`\\{ name = "${name}".*`, "g"));
    const own = new RegExp(`^name = "${name}"\\n(?:.+\\n)*?markers? = (.*)`, "m").exec(lock)?.slice(1);
    return (edges ?? own ?? [""]).every((line) => /\bpython_\w*version/.test(line));
}
/** The limit of most compiled packages, since one may have been updated alone, or left behind. */
function findUsualLimit(project) {
    const limits = listLimits(readLock(project));
    return limits[Math.floor(limits.length / 2)];
}
/** The lowest limit, of a package that is no backport. */
function findLowestLimit(project) {
    const lock = readLock(project);
    return listLimits(lock).find((limit) => !isForSomePythons(limit.package, lock));
}


/***/ }),

/***/ 9770:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ hasInlineMetadata)
/* harmony export */ });
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6157);

/** Whether a script names its own dependencies (PEP 723), so that uv runs it in an environment of its own. */
function hasInlineMetadata(path) {
    return /^# \/\/\/ script$/m.test((0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .readText */ .yR)(path) ?? "");
}


/***/ }),

/***/ 8051:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ rewriteHookPins),
/* harmony export */   o: () => (/* binding */ readHookPins)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var yaml__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8815);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4265);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6157);
// Rewrites the versions in hooks' `additional_dependencies`, and no other character of the file.





const KEY = "additional_dependencies";
/** `name[extras]==version`, perhaps in quotes and before a marker. */
const PIN = /^(["']?\s*([\w.-]+)\s*(?:\[[^\]]*\])?\s*==\s*)(\d[\w.+!-]*)(?=\s*(;|["']?$))/;
const TOML_TOKEN = /#.*|"""[\s\S]*?"""|'''[\s\S]*?'''|"(?:\\.|[^"\\])*"|'[^']*'|[\w-]+|\]/g;
function parsePin(requirement) {
    const [, , name, version] = PIN.exec(requirement) ?? [];
    return name && version ? { name: (0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name), version } : undefined;
}
function findInYaml(text) {
    const document = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .parseDocument */ .Tp)(text, { schema: "failsafe", uniqueKeys: false });
    const resolve = (node) => ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isAlias */ .Vj)(node) ? node.resolve(document) : node);
    const items = [];
    (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .visit */ .YR)(document, {
        Pair: (_, { key, value }) => {
            const list = (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(key) && key.value === KEY ? resolve(value) : undefined;
            if ((0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isSeq */ .oP)(list))
                items.push(...list.items.map(resolve));
        },
    });
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(items).flatMap((item) => (0,yaml__WEBPACK_IMPORTED_MODULE_1__/* .isScalar */ .jn)(item) && item.range ? [[item.range[0], item.range[1]]] : []);
}
function findInToml(text) {
    const spans = [];
    let isInList = false;
    for (const { 0: token, index } of text.matchAll(TOML_TOKEN)) {
        if (token === KEY || token === "]")
            isInList = token === KEY;
        else if (isInList)
            spans.push([index, index + token.length]);
    }
    return spans;
}
function findRequirements(path, text) {
    return path.endsWith(".toml") ? findInToml(text) : findInYaml(text);
}
/** The pins of every hook, whatever its stage. */
function readHookPins(path) {
    const text = (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readText */ .yR)(path) ?? "";
    return findRequirements(path, text).flatMap((span) => parsePin(text.slice(...span)) ?? []);
}
/** Gives each pin the version that `versions` has for its name. Returns a line for each change. */
function rewriteHookPins(path, versions) {
    const bytes = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    let text = bytes.toString();
    // pre-commit reads only UTF-8, and reports any other file itself.
    if (!bytes.equals(Buffer.from(text)))
        return [];
    const changes = [];
    for (const [start, end] of findRequirements(path, text).toSorted((a, b) => b[0] - a[0])) {
        const written = text.slice(start, end);
        const pin = parsePin(written);
        const version = pin && Object.hasOwn(versions, pin.name) ? versions[pin.name] : undefined;
        if (pin === undefined || version === undefined || version === pin.version)
            continue;
        text = text.slice(0, start) + written.replace(PIN, (_, head) => head + version) + text.slice(end);
        changes.unshift(`${pin.name} ${pin.version} -> ${version}`);
    }
    if (changes.length > 0)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, text);
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(changes);
}


/***/ }),

/***/ 6141:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ recipesUsedBy)
/* harmony export */ });
// The part of a Makefile or a justfile that some targets use.
const VARIABLE = /^(?:export\s+|override\s+)?(\w+)\s*[:?+!]*=/;
const RULE = /^@?([^\s:=#][^:=]*)(?:=[^:]*)?:(?!=)/;
function wordsOf(text) {
    return new Set(text.split(/[^\w./-]+/));
}
/** The rules that `caller` names, or else the first, with the rules and variables that they lead to. */
function recipesUsedBy(caller, file) {
    const variables = [];
    const rules = [];
    for (const text of file.replace(/\\\n/g, " ").split(/\n(?=\S)/)) {
        const variable = VARIABLE.exec(text)?.[1];
        if (variable)
            variables.push({ names: [variable], text });
        else
            rules.push({ names: RULE.exec(text)?.[1]?.split(/\s+/) ?? [], text });
    }
    const named = rules.filter(({ names }) => names.some((name) => wordsOf(caller).has(name)));
    const first = rules.filter(({ names: [name = "."] }) => !name.startsWith(".")).slice(0, 1);
    // A conditional, or an exported variable, may hold for any rule.
    const general = [
        ...rules.filter(({ names }) => names.length === 0),
        ...variables.filter(({ text }) => /^(export|PATH)\b/.test(text)),
    ];
    const used = new Set([...(named.length > 0 ? named : first), ...general]);
    for (const { text } of used) {
        const words = wordsOf(text);
        const references = new Set([...text.matchAll(/(?:\$[({]?|\{\{\s*)(\w+)/g)].map(([, name]) => name));
        const isNamed = (name) => words.has(name) || (name.includes("$") && text.includes(name));
        for (const rule of rules)
            if (rule.names.some(isNamed))
                used.add(rule);
        for (const variable of variables)
            if (references.has(variable.names[0]))
                used.add(variable);
    }
    return [...used].map(({ text }) => text).join("\n");
}


/***/ }),

/***/ 3477:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ painter),
/* harmony export */   z: () => (/* binding */ wantsColor)
/* harmony export */ });
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
/** `NO_COLOR` beats `FORCE_COLOR`, as it does in Python's own tools. An empty variable is not set. */
function wantsColor(stream, env) {
    if (env.NO_COLOR)
        return false;
    if (env.FORCE_COLOR)
        return !["0", "false"].includes(env.FORCE_COLOR);
    return stream.isTTY === true && env.TERM !== "dumb";
}
function painter(color) {
    return (style, text) => (color && text !== "" ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}


/***/ }),

/***/ 6916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ configuredVenvOptions),
/* harmony export */   w: () => (/* binding */ withCellVenv)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3793);
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2590);
// By hand, `.venv` is the environment that `uv sync` made. A type checker that is pointed at it gets the cell's instead.



const IN_VENV = /(^|[/\\])\.venv([/\\]|$)/;
/** The keys of the checkers' configurations that say where packages lie, and the options that overrule them. */
const OPTION_OF_KEY = {
    python_executable: "--python-executable",
    python_interpreter: "--python-interpreter-path",
    python_interpreter_path: "--python-interpreter-path",
    site_package_path: "--site-package-path",
    site_packages_path: "--site-package-path",
    python: "--python",
    venv: "--venvpath",
};
const OPTIONS = [...new Set(Object.values(OPTION_OF_KEY)), "--site-packages-path", "--venv", "--pythonpath"];
/** The settings of a checker's configuration that name `.venv`, spelt as options. */
function configuredVenvOptions({ places = [] }, target) {
    return Object.entries((0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_2__/* .findConfiguration */ .oN)(target, places)?.values ?? {}).flatMap(([key, value]) => {
        const option = OPTION_OF_KEY[key.replaceAll("-", "_")];
        const paths = [value].flat().filter((item) => typeof item === "string");
        return option && paths.some((path) => IN_VENV.test(path)) ? paths.map((path) => `${option}=${path}`) : [];
    });
}
function pathInCell(option, path, { venv, python, sitePackages }) {
    // pyright joins this option with the `venv` key of its configuration.
    if (option === "--venvpath")
        return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(venv);
    if (!IN_VENV.test(path))
        return path;
    if (/site-packages[/\\]?$/.test(path))
        return sitePackages;
    return /python[\d.]*(\.exe)?$/.test(path) ? python : venv;
}
/** The call with the cell's environment wherever it, or the checker's configuration, names `.venv`. */
function withCellVenv(call, { configuredArgs = [] }, context) {
    let { args } = call;
    for (const option of OPTIONS) {
        const paths = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .optionValues */ .ib)((0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(args, option) ? args : configuredArgs, option);
        if (!paths.some((path) => IN_VENV.test(path)) && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(configuredArgs, option))
            continue;
        const added = paths.flatMap((path) => [option, pathInCell(option, path, context)]);
        // pyright refuses the two together, and its configuration would win over --pythonpath.
        const rest = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutOption */ .Es)(args, option, ...(option === "--venvpath" ? ["--pythonpath"] : []));
        args = rest.toSpliced((0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .endOfOptions */ .Vf)(rest), 0, ...added);
    }
    return { ...call, args };
}


/***/ }),

/***/ 3793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ withoutOption),
/* harmony export */   Kz: () => (/* binding */ hasOption),
/* harmony export */   Mf: () => (/* binding */ parseCall),
/* harmony export */   TN: () => (/* binding */ optionValue),
/* harmony export */   Vf: () => (/* binding */ endOfOptions),
/* harmony export */   ib: () => (/* binding */ optionValues),
/* harmony export */   r2: () => (/* binding */ isPython),
/* harmony export */   tq: () => (/* binding */ withOptions)
/* harmony export */ });
/* harmony import */ var _console_script_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2682);

const TAKES_VALUE = /^(-[WX]|--(source|rcfile|include|omit|context|concurrency|data-file))$/;
function isPython(program) {
    return /^(python|pypy)[\d.]*$/.test(program);
}
/** The index of the word that the launcher at `at` starts. */
function launched(command, at) {
    const isCoverage = command[at]?.replace(_console_script_js__WEBPACK_IMPORTED_MODULE_0__/* .BIN */ .A, "") === "coverage" && command[at + 1] === "run";
    if (!isCoverage && !isPython(command[at] ?? ""))
        return undefined;
    for (let next = at + (isCoverage ? 2 : 1); next < command.length; next++) {
        const word = command[next] ?? "";
        if (/^-[a-zA-VYZ]*m$/.test(word))
            return next + 1 < command.length ? next + 1 : undefined;
        if (word === "-c" || !word.startsWith("-"))
            return word.endsWith("manage.py") || word.startsWith(_console_script_js__WEBPACK_IMPORTED_MODULE_0__/* .BIN */ .A) ? next : undefined;
        if (TAKES_VALUE.test(word))
            next++;
    }
    return undefined;
}
function parseCall(command, at = 0) {
    const next = launched(command, at);
    if (next !== undefined)
        return parseCall(command, next);
    // uvx takes a version after the name, as in `ruff@0.14`.
    const program = (command[at] ?? "").replace(_console_script_js__WEBPACK_IMPORTED_MODULE_0__/* .BIN */ .A, "").replace(/^([\w.-]+)(@|[=<>~]=|\[).*/, "$1");
    return { head: command.slice(0, at + 1), program, args: command.slice(at + 1) };
}
/** Whether one of the options is there, alone or with `=VALUE`. */
function hasOption(args, ...names) {
    return args.some((word) => names.some((name) => word === name || word.startsWith(`${name}=`)));
}
/** Where `--` stands, else the end. */
function endOfOptions(args) {
    return args.includes("--") ? args.indexOf("--") : args.length;
}
/** Every value given to an option. */
function optionValues(args, ...names) {
    return args.flatMap((word, at) => hasOption([word], ...names) ? (/=(.*)/s.exec(word)?.[1] ?? args[at + 1] ?? []) : []);
}
/** The last value given to an option. */
function optionValue(args, ...names) {
    return optionValues(args, ...names).at(-1);
}
/** The arguments without an option that takes a value. */
function withoutOption(args, ...names) {
    return args.filter((word, at) => !hasOption([word], ...names) && !names.includes(args[at - 1] ?? ""));
}
/** The command with more options, which go before any `--`. */
function withOptions({ head, args }, ...options) {
    const end = endOfOptions(args);
    return [...head, ...args.slice(0, end), ...options, ...args.slice(end)];
}


/***/ }),

/***/ 2682:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ BIN),
/* harmony export */   S: () => (/* binding */ withScriptPaths)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
// A planned command names a script of its cell's environment as `{bin}/NAME`, for Python or coverage to run as a file.


const BIN = "{bin}/";
/** A script that does what Windows' NAME.exe does. Python runs that as an archive, so it comes first on `sys.path`. */
function makeScriptSource(name) {
    return `import os, sys
from importlib.metadata import distributions

folder = os.path.dirname(os.path.abspath(__file__))
sys.argv[0] = os.path.join(folder, "${name}")
if os.path.normcase(os.path.realpath(sys.path[0])) == os.path.normcase(os.path.realpath(folder)):
    sys.path[0] = sys.argv[0] + ".exe"
entries = (entry for found in distributions() for entry in found.entry_points)
if __name__ == "__main__":
    sys.exit(next(entry for entry in entries if (entry.group, entry.name) == ("console_scripts", "${name}")).load()())
`;
}
function ensureScript(folder, name) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}.exe`)))
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, name);
    // NAME.py would hide the package of that name.
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${name}-uv-ci.py`);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, makeScriptSource(name));
    return file;
}
/** Fills in `{bin}`. `python` is the cell's interpreter, which lies beside the scripts. */
function withScriptPaths(command, python) {
    return command.map((word) => (word.startsWith(BIN) ? ensureScript((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(python), word.slice(BIN.length)) : word));
}


/***/ }),

/***/ 5322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ setsAskedFor),
/* harmony export */   o: () => (/* binding */ unwrap)
/* harmony export */ });
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4265);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7974);
/* harmony import */ var _uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7567);



function setsAskedFor(uv) {
    const named = (kind, ...options) => (0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .uvOptionValues */ .lI)(uv, ...options)
        .flatMap((value) => value.split(","))
        .map((name) => ({ kind, name: (0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(name) }));
    return {
        sets: [...named("group", "--group", "--only-group"), ...named("extra", "--extra")],
        allOf: ["extra", "group"].filter((kind) => (0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUvOption */ .h8)(uv, `--all-${kind}s`)),
    };
}
function parseUvCommand([program, ...args]) {
    if (program === "uvx")
        return (0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUvArguments */ .H1)(["tool", "run", ...args]);
    return program === "uv" ? (0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .parseUvArguments */ .H1)(args) : undefined;
}
function unwrap(written) {
    const uv = parseUvCommand(written);
    const [first] = uv?.operands ?? [];
    if (!uv?.subcommand.endsWith("run") || first === undefined) {
        return { launcher: [], command: written, sets: [], allOf: [], requirements: [] };
    }
    const launcher = written.slice(0, -uv.operands.length);
    const tool = uv.subcommand === "tool run" && !(0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUvOption */ .h8)(uv, "--from") ? [first.replace(/@latest$/, "")] : [];
    const texts = [...(0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .uvOptionValues */ .lI)(uv, "-w", "--with", "--from"), ...tool.map((text) => text.replace("@", "=="))];
    const asked = { uv, ...setsAskedFor(uv), requirements: texts.flatMap((text) => (0,_base_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .p)(text) ?? []) };
    if (!(0,_uv_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .hasUvOption */ .h8)(uv, "-m", "--module"))
        return { ...asked, launcher, command: uv.operands };
    // `uv run -m NAME` is uv's short form of `uv run python -m NAME`.
    const withoutModule = launcher.filter((word) => word !== "-m" && word !== "--module");
    return { ...asked, launcher: withoutModule, command: ["python", "-m", ...uv.operands] };
}


/***/ }),

/***/ 7567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ parseUvArguments),
/* harmony export */   h8: () => (/* binding */ hasUvOption),
/* harmony export */   lI: () => (/* binding */ uvOptionValues)
/* harmony export */ });
/* harmony import */ var _base_installer_options_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(414);
// Reads the arguments of uv itself, as far as uv-ci needs to know what a call does.

/** An option and the value that is joined to it, as in `--group=docs` and `-p3.12`. */
function splitOption(word) {
    const short = word.slice(0, 2);
    if (word.length > 2 && (0,_base_installer_options_js__WEBPACK_IMPORTED_MODULE_0__/* .takesValueInUv */ .u)(short))
        return [short, word.slice(2).replace(/^=/, "")];
    const [name = "", value] = word.split(/=(.*)/s);
    return [name, value];
}
function parseUvArguments(args) {
    const parsed = { subcommand: "", optionsStart: 0, options: [], operands: [] };
    for (let at = 0; at < args.length; at++) {
        const word = args[at] ?? "";
        if (word === "--")
            return { ...parsed, operands: [...parsed.operands, ...args.slice(at + 1)] };
        if (/^-./.test(word)) {
            const [name, joined] = splitOption(word);
            parsed.options.push({ name, value: joined ?? ((0,_base_installer_options_js__WEBPACK_IMPORTED_MODULE_0__/* .takesValueInUv */ .u)(name) ? args[++at] : undefined) ?? "" });
        }
        else if (parsed.subcommand === "" || parsed.subcommand === "tool") {
            parsed.subcommand = `${parsed.subcommand} ${word}`.trim();
            parsed.optionsStart = at + 1;
        }
        else if (parsed.subcommand.endsWith("run")) {
            return { ...parsed, operands: args.slice(at) };
        }
        else {
            parsed.operands.push(word);
        }
    }
    return parsed;
}
function hasUvOption({ options }, ...names) {
    return options.some(({ name }) => names.includes(name));
}
function uvOptionValues({ options }, ...names) {
    return options.filter(({ name }) => names.includes(name)).map(({ value }) => value);
}


/***/ }),

/***/ 2590:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EZ: () => (/* binding */ codePaths),
/* harmony export */   Ef: () => (/* binding */ findHookEvidence),
/* harmony export */   G2: () => (/* binding */ RANKS),
/* harmony export */   Gt: () => (/* binding */ displayPath),
/* harmony export */   MC: () => (/* binding */ findDeclaration),
/* harmony export */   MX: () => (/* binding */ evidence),
/* harmony export */   OH: () => (/* binding */ HOOKS_FILE),
/* harmony export */   o8: () => (/* binding */ rankEvidence),
/* harmony export */   oN: () => (/* binding */ findConfiguration),
/* harmony export */   xm: () => (/* binding */ findHook)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5809);
/* harmony import */ var _project_layout_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3235);
// The ways in which a project shows that it uses a tool. Each gives the file and key, or undefined.




const HOOKS_FILE = ".pre-commit-config.yaml";
/** A member's file, as seen from the folder that the user chose. */
function displayPath({ main }, member, file) {
    return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(main.directory, member.directory), file);
}
function evidence(because, more = {}) {
    return because === undefined ? undefined : { because, ...more };
}
/** From the highest rank down. */
const RANKS = ["stated", "declared", "configured"];
/** The strongest of the ways in which the project shows a tool. A hook counts as stated. */
function rankEvidence(signs, more = {}) {
    const rank = RANKS.find((one) => signs[one] !== undefined);
    return rank && evidence(signs.stated ?? signs.configured ?? signs.declared, { ...more, rank });
}
function findDeclaration({ project, around }, wanted) {
    const is = ({ name }) => typeof wanted === "string" ? name === wanted : wanted.test(name);
    for (const member of around) {
        const dependency = member.dependencies.find(is);
        if (dependency)
            return `${dependency.name} is a dependency in ${displayPath(project, member, member.file)}`;
        for (const kind of ["group", "extra"]) {
            for (const [name, { own, file = member.file }] of member[`${kind}s`]) {
                const found = own.find(is);
                if (found)
                    return `${found.name} is in the ${name} ${kind} in ${displayPath(project, member, file)}`;
            }
        }
    }
    return undefined;
}
function valuesAt({ tables, inis }, [file, section]) {
    const ini = inis[file];
    if (ini)
        return section === undefined ? (Object.values(ini)[0] ?? {}) : ini[section];
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)(tables[file], ...(section?.split(".") ?? []));
}
/** The first of the places that exists, in the nearest member. */
function findConfiguration({ project, around }, places) {
    for (const member of around) {
        for (const [file, section] of places) {
            const values = valuesAt(member, [file, section]);
            const because = `${section ? `[${section}] in ` : ""}${displayPath(project, member, file)}`;
            if (values)
                return { because, own: member === around[0], values };
        }
    }
    return undefined;
}
/** One of a tool's published hooks. */
function findHook({ hooks }, ids) {
    return hooks.find(({ repo, id }) => repo !== "local" && ids.includes(id));
}
function findHookEvidence({ project }, ...ids) {
    const hook = findHook(project, ids);
    return hook && `the ${hook.id} hook in ${project.hooksFile}`;
}
/** The paths of the code that a checker is given: `src` or the import packages, and an application's own modules. */
function codePaths({ member, covered }) {
    const paths = covered.flatMap(({ directory, imports }) => imports.map(({ path }) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(member.directory, directory), path.replace(/^src\/.*/, "src"))));
    return paths.length > 0 ? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)([...paths, ...(0,_project_layout_js__WEBPACK_IMPORTED_MODULE_2__/* .looseModules */ .Ai)(member)]) : ["."];
}


/***/ }),

/***/ 8659:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H5: () => (/* binding */ taskCalls),
/* harmony export */   LL: () => (/* binding */ listLinterHooks),
/* harmony export */   Us: () => (/* binding */ runsOnlyInHooks),
/* harmony export */   q2: () => (/* binding */ listHookCommands)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8805);
/* harmony import */ var _base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(783);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5809);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7974);
/* harmony import */ var _stated_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2960);
// The commands that a project's pre-commit hooks run, each with the files that it gets.






/** The calls that tox, make and their like state, unless a local hook comes before them. */
function taskCalls(target, program, subcommand) {
    const calls = (0,_stated_js__WEBPACK_IMPORTED_MODULE_4__/* .statedCalls */ .fA)({ ...target, project: { ...target.project, hooks: [] } }, program, subcommand);
    return calls[0]?.source === (0,_stated_js__WEBPACK_IMPORTED_MODULE_4__/* .statedCalls */ .fA)(target, program, subcommand)[0]?.source ? calls : [];
}
/** Reads a hook as if it were the project's only command. A published one is a local one with its defaults filled in. */
function readCall({ project, member }, hook, tool) {
    // A hook's stubs are those of its additional dependencies.
    const args = hook.args?.filter((word) => word !== "--install-types" && word !== "--non-interactive");
    const alone = { ...project, hooks: [{ ...hook, repo: "local", args }], hooksDirectory: member.directory };
    const bare = { ...member, stated: [] };
    return (0,_stated_js__WEBPACK_IMPORTED_MODULE_4__/* .statedCalls */ .fA)({ project: alone, member: bare, around: [bare], covered: [bare] }, tool.program, tool.subcommand)[0];
}
/** Whether a hook of the repository around the project is for this project too. */
function reachesInto(folder, { member }, { repo, passFilenames, filter }) {
    if (repo === "local" || !passFilenames)
        return false;
    const paths = [...member.paths].map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(folder, path));
    return (0,_base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .findUnreadable */ .FY)(filter) !== undefined || (0,_base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .filterFiles */ .UI)(paths, filter).length > 0;
}
function addFiles(words, filter, fallback) {
    const unreadable = (0,_base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .findUnreadable */ .FY)(filter);
    if (unreadable === undefined)
        return { command: [...words, _base_file_filter_js__WEBPACK_IMPORTED_MODULE_1__/* .FILES_WORD */ .pW], files: filter };
    return { command: [...words, ...fallback.map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(filter.folder ?? ".", path))], unreadable };
}
function listHookCommands(target, tool) {
    const { hooks, hooksDirectory: directory } = target.project;
    const folder = directory && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInside */ ._l)(directory, target.member.directory);
    if (directory === undefined || folder === undefined)
        return [];
    const commands = hooks.flatMap((hook) => {
        const call = readCall(target, hook, tool);
        if (call === undefined || (folder !== "" && !reachesInto(folder, target, hook)))
            return [];
        const words = [tool.program, ...(tool.keepArgs?.(call.args, target) ?? call.args)];
        const filter = { ...hook.filter, folder: folder || undefined };
        const fallback = tool.fallbackPaths?.(target) ?? ["."];
        const scoped = call.takesFiles ? addFiles(words, filter, fallback) : { command: words };
        return [{ ...scoped, directory, isolated: tool.isolate?.(hook, target) }];
    });
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .distinct */ .dM)(commands);
}
/** A published hook installs its own revision, whose findings and formatting may differ from those of the locked one. */
function listOwnPackages(hook, { project }, program) {
    const { repo, version, language = "python", additionalDependencies } = hook;
    const locked = project.lock?.get(program);
    const canRepeat = repo.includes(program) && language === "python" && additionalDependencies.every(_base_requirement_js__WEBPACK_IMPORTED_MODULE_3__/* .parseRequirement */ .p);
    if (!canRepeat || !version || !locked || locked.includes(version))
        return undefined;
    return [`${program}==${version}`, ...additionalDependencies];
}
/** A linter's hooks. A task that runs it on everything leaves them nothing to add. */
function listLinterHooks(target, tool) {
    const hasTask = taskCalls(target, tool.program, tool.subcommand).length > 0;
    const isCovered = hasTask && (0,_stated_js__WEBPACK_IMPORTED_MODULE_4__/* .statedPaths */ .kw)(target, tool.program, tool.subcommand).length === 0;
    if (isCovered)
        return [];
    return listHookCommands(target, { ...tool, isolate: (hook) => listOwnPackages(hook, target, tool.program) });
}
/** Whether nothing but hooks says how to run the tool. */
function runsOnlyInHooks(target, tool) {
    return taskCalls(target, tool.program, tool.subcommand).length === 0 && listHookCommands(target, tool).length > 0;
}


/***/ }),

/***/ 2960:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   K_: () => (/* binding */ callsOfHook),
/* harmony export */   RN: () => (/* binding */ everyStatedCall),
/* harmony export */   _Y: () => (/* binding */ findStatedEvidence),
/* harmony export */   fA: () => (/* binding */ statedCalls),
/* harmony export */   iy: () => (/* binding */ findPathArgs),
/* harmony export */   k1: () => (/* binding */ statedOptions),
/* harmony export */   kw: () => (/* binding */ statedPaths),
/* harmony export */   z_: () => (/* binding */ parseStated)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6038);
/* harmony import */ var _project_stated_line_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5079);
/* harmony import */ var _project_stated_task_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(276);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3793);
/* harmony import */ var _command_unwrap_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5322);
// What a project already says about running a tool: in one of its tasks, or in a local pre-commit hook.






/** A call with one of these options is not copied: it never ends, checks nothing, or writes. */
const UNFIT = [
    "--watch",
    "-w",
    "--version",
    "--add-ignore",
    "--writebaseline",
    "--createstub",
    "--suppress-errors",
    "--remove-unused-ignores",
    "--update-baseline",
];
/** A cell has its own environment, folders and coverage data. */
const RUNNERS_VARIABLE = /^((UV|PIP|TOX|NOX|PDM|POETRY|HATCH|VIRTUALENV|COVERAGE)_.*|PATH|HOME|PYTHONHOME|VIRTUAL_ENV|TMPDIR|.*_CACHE_DIR)$/;
function callsOfHook({ repo, entry = "", args = [], passFilenames }, project) {
    const source = `a local hook in ${project.hooksFile}`;
    return (repo === "local" ? (0,_project_stated_line_js__WEBPACK_IMPORTED_MODULE_4__/* .commandsOnLine */ .Q)(entry) : []).map(({ words, unsure }) => parseStated({ words: [...words, ...args], unsure, source }, passFilenames));
}
/** The words without `poetry run` or the path of a virtual environment. */
function withoutLauncher(words) {
    const [program = "", ...args] = /^(poetry|pdm|pipenv) run /.test(words.join(" ")) ? words.slice(2) : words;
    return [program.replace(/^(\.\/)?\.?venv\/bin\//, ""), ...args];
}
/** The words that name the project's files, folders and import packages. */
function findPathArgs({ member: { paths, imports } }, args) {
    return args
        .map((word) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(word).replace(/\/$/, ""))
        .filter((path) => path === "." || paths.has(path) || paths.has(`${path}/`) || imports.some(({ name }) => name === path));
}
function parseStated({ words, unsure = false, source, task }, takesFiles) {
    // Variables that are set for the command, or that stand for its launcher, come before the program.
    const start = words.findIndex((word) => !/^(\w+=|[${]|env$)/.test(word));
    const before = words.slice(0, Math.max(start, 0));
    const { command, requirements, sets } = (0,_command_unwrap_js__WEBPACK_IMPORTED_MODULE_3__/* .unwrap */ .o)(withoutLauncher(words.slice(start)));
    const assigned = before.flatMap((word) => (/^\w+=/.test(word) ? [word.split(/=(.*)/s, 2)] : []));
    const variables = [...Object.entries(task?.variables ?? {}), ...assigned].filter(([name = "", value = ""]) => !RUNNERS_VARIABLE.test(name) && !(0,_project_stated_task_js__WEBPACK_IMPORTED_MODULE_1__/* .hasUnknown */ .RT)(value) && !/\.[nt]ox\b|\0/.test(value));
    const named = (kind) => (task?.[`${kind}s`] ?? []).map((name) => ({ kind, name }));
    const hasDirectory = task?.directory !== undefined || (0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOption */ .Kz)(words, "--directory");
    return {
        ...(0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .parseCall */ .Mf)(command),
        source,
        task,
        takesFiles,
        words,
        unsure: unsure || start < 0 || before.some(_project_stated_task_js__WEBPACK_IMPORTED_MODULE_1__/* .hasUnknown */ .RT) || hasDirectory,
        // Where no word is unknown, the doubt is about what surrounds the command.
        mayBeElsewhere: hasDirectory || (unsure && !words.some(_project_stated_task_js__WEBPACK_IMPORTED_MODULE_1__/* .hasUnknown */ .RT)),
        requirements: [...requirements, ...(task?.requirements ?? [])],
        sets: [...sets, ...named("group"), ...named("extra")],
        variables: Object.fromEntries(variables),
    };
}
/** Nearly every tool asks for the calls of a member's tasks, so each list of commands is parsed once. */
const parsedCalls = new WeakMap();
/** Every command that a member states: tox's, then its local hooks', then the others. */
function everyStatedCall({ project, member }) {
    const own = parsedCalls.get(member.stated) ?? member.stated.map((command) => parseStated(command, false));
    parsedCalls.set(member.stated, own);
    const hooks = project.hooksDirectory === member.directory ? project.hooks.flatMap((hook) => callsOfHook(hook, project)) : [];
    const isTox = ({ task }) => task?.runner === "tox";
    return [...own.filter(isTox), ...hooks, ...own.filter((call) => !isTox(call))];
}
function asksAQuestion({ args }) {
    return args.includes("--install-types") && !args.includes("--non-interactive");
}
/** The calls of a program, or of one of its subcommands, in the first source that has any. */
function statedCalls(target, program, subcommand) {
    const calls = everyStatedCall(target)
        .filter(({ unsure }) => !unsure)
        .filter((call) => call.program === program && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOption */ .Kz)(call.args, ...UNFIT) && !asksAQuestion(call))
        .filter(({ args }) => subcommand === undefined || args[0] === subcommand);
    const first = calls.filter(({ source }) => source === calls[0]?.source);
    // Calls on the same code are variations, for a report or for another Python, and the first stands for them.
    return (0,_base_group_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)(first, ({ args }) => findPathArgs(target, args)).map(([call]) => call);
}
function findStatedEvidence(target, program, subcommand) {
    const [call] = statedCalls(target, program, subcommand);
    return call && `${call.source} runs it`;
}
/** The paths that the project gives a linter or a formatter. None where it runs on everything. */
function statedPaths(target, program, subcommand) {
    const { paths } = target.member;
    const lists = statedCalls(target, program, subcommand).map(({ args }) => args.filter((word, at) => {
        const isValue = /^--.*(exclude|config|ignore)$/.test(args[at - 1] ?? "") && args[at - 1] !== "--force-exclude";
        return at >= (subcommand ? 1 : 0) && !isValue && (paths.has(word) || paths.has(`${word}/`));
    }));
    return lists.some((list) => list.length === 0) ? [] : [...new Set(lists.flat())];
}
/** Of these options with a value, the ones that every stated call has. Without them the tool would find more. */
function statedOptions(target, names, program, subcommand) {
    const [first = [], ...others] = everyStatedCall(target)
        .filter((call) => call.program === program && (subcommand === undefined || call.args[0] === subcommand))
        .map(({ args, unsure }) => names.flatMap((name) => (unsure ? [] : (0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .optionValues */ .ib)(args, name)).map((value) => `${name}${name.startsWith("--") ? "=" : ""}${value}`)));
    return first.filter((option) => others.every((list) => list.includes(option)));
}


/***/ }),

/***/ 2501:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $S: () => (/* binding */ inCommon),
/* harmony export */   An: () => (/* binding */ findOnlyTestCall),
/* harmony export */   Fz: () => (/* binding */ findTestCalls),
/* harmony export */   US: () => (/* binding */ findPythonOptions),
/* harmony export */   ce: () => (/* binding */ isForAPerson)
/* harmony export */ });
/* harmony import */ var _project_stated_tox_factors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2759);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3793);
/* harmony import */ var _stated_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2960);



/** A task with one of these words in its name is for a person at a terminal, or measures speed. */
const FOR_A_PERSON = /(^|[\W_])(watch|debug|pdb|update|record|profile|bench(marks?)?|codspeed)($|[\W_])/i;
const FOR_A_PERSON_OPTIONS = [
    ...["--pdb", "--trace", "--looponfail", "--lf", "--last-failed", "--sw", "--stepwise", "--testmon"],
    ...["--snapshot-update", "--force-regen", "--regen-all", "--benchmark-only", "--codspeed", "--collect-only", "--co"],
];
const WRITES_SNAPSHOTS = /--inline-snapshot[= ]\S*(fix|create|update|review|trim)|--record-mode[= ](?!none)/;
const PART_OF_THE_TESTS = /(^|[\W_])(live|integration|e2e|functional|acceptance|slow|stress|fuzz|docs?|doctests?)($|[\W_])/i;
const PLAIN_NAME = /^((default|tests?):)?(tests?|pytest)$|^(hatch-test|tests?):run$/;
const NEXT_BEST_NAME = /^(default:)?(tests?[-_:])?(unit|cov|coverage|ci)([-_]?tests?)?$/;
/** Whether a call is no way to judge the code: it waits for a person, rewrites what is expected, or only measures. */
function isForAPerson({ task, args }) {
    return (FOR_A_PERSON.test(task?.name ?? "") ||
        (0,_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(args, ...FOR_A_PERSON_OPTIONS) ||
        WRITES_SNAPSHOTS.test(args.join(" ")));
}
/** From the best sign of an ordinary test run to the least. */
const SIGNS = [
    ({ runner, name, isDefault }) => runner === "tox" && isDefault && /^(tests?)?$/.test((0,_project_stated_tox_factors_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPython */ .zj)(name)),
    ({ runner, name, isDefault }) => runner === "tox" && isDefault && (0,_project_stated_tox_factors_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutPython */ .zj)(name) !== name,
    ({ name }) => PLAIN_NAME.test(name),
    ({ runner, name }, all) => all.some((one) => one.runner === runner && PLAIN_NAME.test(one.name) && one.calls.includes(name)),
    ({ runner, isDefault }) => isDefault && (runner === "tox" || runner === "nox"),
    ({ name }) => name === "py" || NEXT_BEST_NAME.test(name),
];
/** make hands a target's variables on to its prerequisites. */
function withCallersVariables(call, tasks) {
    const { words, source, task: own } = call;
    const task = tasks.find(({ runner, name, calls }) => runner === "make" && own?.runner === runner && PLAIN_NAME.test(name) && calls.includes(own.name));
    return task
        ? { ...call, variables: { ...(0,_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .parseStated */ .z_)({ words, source, task }, false).variables, ...call.variables } }
        : call;
}
/**
 * The calls of a test runner in the project's ordinary test run. There are several where tox has an environment for
 * each Python, or a task runs the tests in parts. Only what all of them have in common can be relied on.
 */
function findTestCalls(target, isRunner) {
    const calls = (0,_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .everyStatedCall */ .RN)(target).filter((call) => isRunner(call) && !isForAPerson(call) && !PART_OF_THE_TESTS.test(call.task?.name ?? ""));
    for (const sign of SIGNS) {
        const found = calls.filter(({ task }) => task && sign(task, target.member.tasks));
        if (found.length > 0)
            return found
                .filter(({ source }) => source === found[0]?.source)
                .map((call) => withCallersVariables(call, target.member.tasks));
    }
    return [];
}
/** The items that every list has. They are compared as JSON. */
function inCommon([first = [], ...others]) {
    const sets = others.map((list) => new Set(list.map((item) => JSON.stringify(item))));
    return first.filter((item) => sets.every((set) => set.has(JSON.stringify(item))));
}
/** The options that the calls give to Python itself, such as `-W error` and `-X dev`. */
function findPythonOptions(calls) {
    const lists = calls.map(({ head }) => head.flatMap((word, at) => {
        if (/^-[WX]$/.test(word))
            return [[word, head[at + 1] ?? ""]];
        return /^-([WX].+|bb?|OO?)$/.test(word) ? [[word]] : [];
    }));
    return inCommon(lists)
        .filter((option) => !/[{$"']/.test(option.join()))
        .flat();
}
/** The arguments of the project's ordinary test run, where it has just one form and every word is certain. */
function findOnlyTestCall(calls) {
    const [first] = calls;
    return calls.every(({ unsure, args }) => !unsure && args.join() === first?.args.join()) ? first : undefined;
}


/***/ }),

/***/ 6742:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FF: () => (/* binding */ findingsFrom),
/* harmony export */   Fd: () => (/* binding */ documentIn),
/* harmony export */   OL: () => (/* binding */ readSecondRun),
/* harmony export */   qF: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8805);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9445);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9463);




function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** The JSON document in a tool's output, which may have lines of other text before and after it. */
function documentIn(text) {
    const start = text.search(/^[[{]/m);
    const end = [...text.matchAll(/^(?:[\]}]|[[{].*[\]}])/gm)].at(-1);
    return start < 0 || end === undefined ? undefined : parseJson(text.slice(start, end.index + end[0].length));
}
function parseSeverity(level) {
    if (/^(warn|minor)/.test(level))
        return "warning";
    return /^(note|info)/.test(level) ? "notice" : "error";
}
function findingsFrom(entries, fields, directory, tool) {
    const { line: firstLine, column: firstColumn } = fields.base ?? { line: 1, column: 1 };
    return (Array.isArray(entries) ? entries : []).flatMap((entry) => {
        const at = (path) => path && (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .valueAt */ .fK)(entry, ...path.split("."));
        const count = (path, first) => {
            const value = at(path);
            return typeof value === "number" && value >= first ? value - first + 1 : undefined;
        };
        const [message, file, title, level] = [fields.message, fields.file, fields.title, fields.severity].map(at);
        if (typeof message !== "string")
            return [];
        return [
            {
                severity: parseSeverity(`${level}`),
                title: typeof title === "string" ? title : tool,
                message,
                file: typeof file === "string" ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, file) : undefined,
                line: count(fields.line, firstLine),
                endLine: count(fields.endLine, firstLine),
                column: count(fields.column, firstColumn),
                endColumn: count(fields.endColumn, firstColumn),
            },
        ];
    });
}
/**
 * The log shows the tool's normal output. After a failure, the tool runs again to print its findings as JSON, which
 * cannot change the verdict. If the tool is too old to print JSON, the log is read as text.
 */
function readSecondRun({ tool, directory, command, entries, fields }) {
    return async (exit) => {
        if (exit.exitCode === 0)
            return (0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .makeReport */ .d)([]);
        const findings = findingsFrom(entries((0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .readOutput */ .o)(await exit.rerun(command))), fields, directory, tool);
        return findings.length > 0 ? (0,_output_js__WEBPACK_IMPORTED_MODULE_1__/* .makeReport */ .d)(findings) : (0,_text_js__WEBPACK_IMPORTED_MODULE_2__/* .readTextFindings */ .eq)(exit, directory, tool);
    };
}


/***/ }),

/***/ 9445:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ makeReport),
/* harmony export */   o: () => (/* binding */ readOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
// Reads what a tool printed, however much that was.


const HALF_BYTES = 4 * 1024 * 1024;
const MOST_FINDINGS = 300;
const LONGEST_MESSAGE = 4000;
/** A file's text without colours. Of a huge one, the start and the end. */
function readOutput(path) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(path, "r");
    try {
        const { size } = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file);
        const piece = (start, length) => {
            const bytes = Buffer.allocUnsafe(length);
            return bytes.toString("utf8", 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, length, start));
        };
        const text = size <= 2 * HALF_BYTES ? piece(0, size) : `${piece(0, HALF_BYTES)}\n${piece(size - HALF_BYTES, HALF_BYTES)}`;
        return (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(text).replaceAll("\r\n", "\n");
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** Reports show the title beside the message, where some tools repeat it. */
function trimMessage({ title, message }) {
    const starts = [`${title}: `, ...(/\d$/.test(title) ? [`${title} `] : [])];
    const head = starts.find((text) => message.startsWith(text)) ?? "";
    const tail = message.endsWith(` [${title}]`) ? -` [${title}]`.length : undefined;
    return (message.slice(head.length, tail).trim() || message).slice(0, LONGEST_MESSAGE);
}
/** Keeps a bounded number of findings, errors first, and counts the rest. */
function makeReport(all, alreadyOmitted = 0) {
    const sorted = all.toSorted((a, b) => Number(b.severity === "error") - Number(a.severity === "error"));
    // A copy, since a slice of a string keeps the whole log in memory.
    const findings = structuredClone(sorted.slice(0, MOST_FINDINGS).map((found) => ({ ...found, message: trimMessage(found) })));
    const omittedFindings = all.length - findings.length + alreadyOmitted;
    return { findings, ...(omittedFindings > 0 && { omittedFindings }) };
}


/***/ }),

/***/ 9463:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ textFindings),
/* harmony export */   PV: () => (/* binding */ ownFile),
/* harmony export */   Wg: () => (/* binding */ lineIn),
/* harmony export */   eq: () => (/* binding */ readTextFindings),
/* harmony export */   vY: () => (/* binding */ parseMessage)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5809);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9445);
// Findings in the text of any tool. A line counts only when the file that it names exists.




const LONGEST_LINE = 2000;
const PLACE = String.raw `((?:[a-zA-Z]:)?[^\s:][^:]*\.\w+):(\d+)(?::(\d+))?`;
/** `file:line:column: message`, as flake8, mypy, Sphinx and most others print it. */
const PLAIN = new RegExp(String.raw `^\s*${PLACE}(?::\d+:\d+)?(?::| -) +(\S.*)$`);
/** ` --> file:line:column`, below its message. */
const ARROW = new RegExp(String.raw `^\s*--> ${PLACE}`);
/** Installed packages, and the standard libraries of CPython and PyPy. */
const LIBRARY = /[/\\]((site|dist)-packages|lib(64)?[/\\](python|pypy)[\d.]+t?|lib-python|lib_pypy)[/\\]/;
const UNFORMATTED = /^would reformat:? (.+)$/i;
/** The number of a file's first line that passes the test, else 1. */
function lineIn(file, test) {
    return Math.max(0, (0,_output_js__WEBPACK_IMPORTED_MODULE_3__/* .readOutput */ .o)(file).split("\n").findIndex(test)) + 1;
}
/** Windows has the standard library in `Lib`, as some projects have their code. Python knows its own by `os.py`. */
function isInLibrary(file) {
    const isStandard = (folder) => /^lib$/i.test((0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder)) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "os.py"));
    return LIBRARY.test(file) || (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .ancestorsOf */ .Gw)(file).some(isStandard);
}
/** The absolute path of a file of the project's own. */
function ownFile(directory, path) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(directory, path);
    try {
        return !isInLibrary(file) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file).isFile() ? file : undefined;
    }
    catch {
        return undefined;
    }
}
function parseSeverity(level) {
    if (/^w/i.test(level))
        return "warning";
    return /^[ni]/i.test(level) ? "notice" : "error";
}
function parseMessage(text, tool) {
    const [, level = "", bracketed, rest = ""] = /^(?:(error|warning|note|info)(?:\[([\w-]+)\])?:? +)?(.*)$/i.exec(text) ?? [];
    const code = bracketed ?? /^[A-Z]+\d+\b/.exec(rest)?.[0] ?? /\[([\w.-]+)\]$/.exec(rest)?.[1];
    return { severity: parseSeverity(level), title: code ?? tool, message: rest };
}
function findingIn(line, above, tool) {
    const unformatted = UNFORMATTED.exec(line)?.[1];
    if (unformatted)
        return { ...parseMessage("This file is not formatted.", tool), file: unformatted, line: 1 };
    const [, file, row, column, text = above] = ARROW.exec(line) ?? PLAIN.exec(line) ?? [];
    // pytest's short tracebacks have a line of this shape for every frame.
    if (file === undefined || /^in \S+$/.test(text))
        return undefined;
    // Line 0 stands for the whole file, and some tools count columns from 0.
    const place = { file, line: Number(row) || 1, ...(Number(column) > 0 && { column: Number(column) }) };
    return { ...parseMessage(text.trim(), tool), ...place };
}
function textFindings(text, directory, tool) {
    const findings = [];
    let above = "";
    for (const [whole] of text.matchAll(/^.+$/gm)) {
        const line = whole.slice(0, LONGEST_LINE);
        const found = findingIn(line, above, tool);
        const file = found && ownFile(directory, found.file);
        if (found && file)
            findings.push({ ...found, file });
        above = line;
    }
    return findings;
}
function readTextFindings({ exitCode, logFile }, directory, tool) {
    return (0,_output_js__WEBPACK_IMPORTED_MODULE_3__/* .makeReport */ .d)(exitCode === 0 ? [] : textFindings((0,_output_js__WEBPACK_IMPORTED_MODULE_3__/* .readOutput */ .o)(logFile), directory, tool));
}


/***/ }),

/***/ 7284:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ placeOfFailure)
/* harmony export */ });
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9463);

/** A frame as Python prints it, and as pytest does. */
const FRAME = /^(?:E?\s+File "([^"\n]+)", line (\d+)|((?:[a-zA-Z]:)?[^\s:][^:\n]{0,500}\.py):(\d+):(?: |$))/gm;
const MOST_FRAMES = 200;
/** Where a traceback points: its last frame in a file that `isTest` accepts, else its last in the project. */
function placeOfFailure(traceback, directory, isTest) {
    const frames = [...traceback.matchAll(FRAME)].slice(-MOST_FRAMES).flatMap(([, path, row, shortPath, shortRow]) => {
        const file = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .ownFile */ .PV)(directory, path ?? shortPath ?? "");
        return file ? [{ file, line: Number(row ?? shortRow) || 1 }] : [];
    });
    return frames.findLast(({ file }) => isTest(file)) ?? frames.at(-1);
}


/***/ }),

/***/ 7832:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ flake8),
/* harmony export */   i: () => (/* binding */ FLAKE8_PLUGIN)
/* harmony export */ });
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2590);
/* harmony import */ var _detect_hook_commands_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8659);
/* harmony import */ var _detect_stated_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2960);



const PLACES = [
    [".flake8"],
    ["setup.cfg", "flake8"],
    ["tox.ini", "flake8"],
    ["pyproject.toml", "tool.flake8"],
];
const STATED_OPTIONS = [
    "--config",
    "--exclude",
    "--extend-exclude",
    "--ignore",
    "--extend-ignore",
    "--per-file-ignores",
    "--max-line-length",
];
const HOOKED = { program: "flake8" };
/** The packages that depend on flake8, and so install it. */
const FLAKE8_PLUGIN = /^(flake8-|(pep8-naming|wemake-python-styleguide|dlint|hacking|pandas-vet)$)/;
/** flake8 does not skip virtual environments. The project's own `extend-exclude` is left alone: this would replace it. */
function excludeEnvironments(target) {
    const found = [".venv", "venv", ".nox"].filter((name) => target.member.paths.has(`${name}/`));
    const own = Object.keys((0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findConfiguration */ .oN)(target, PLACES)?.values ?? {}).some((key) => /^extend.exclude$/.test(key));
    return found.length > 0 && !own ? [`--extend-exclude=${found.join(",")}`] : [];
}
const flake8 = {
    name: "flake8",
    package: "flake8",
    hooks: ["flake8"],
    firstReleases: { 12: "6.1.0" },
    uses: {
        lint: {
            // Its configuration alone is often a leftover.
            evidence: (target) => (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .rankEvidence */ .o8)({
                stated: (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findHookEvidence */ .Ef)(target, "flake8") ?? (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .findStatedEvidence */ ._Y)(target, "flake8"),
                declared: (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findDeclaration */ .MC)(target, "flake8") ??
                    ((0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findConfiguration */ .oN)(target, PLACES) && (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findDeclaration */ .MC)(target, FLAKE8_PLUGIN)),
            }),
            hookCommands: (target) => (0,_detect_hook_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .listLinterHooks */ .LL)(target, HOOKED),
            commands: (target) => {
                if ((0,_detect_hook_commands_js__WEBPACK_IMPORTED_MODULE_1__/* .runsOnlyInHooks */ .Us)(target, HOOKED))
                    return [];
                const args = (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_0__/* .findHook */ .xm)(target.project, ["flake8"])?.args ?? (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .statedOptions */ .k1)(target, STATED_OPTIONS, "flake8");
                return [["flake8", ...excludeEnvironments(target), ...args, ...(0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_2__/* .statedPaths */ .kw)(target, "flake8")]];
            },
        },
    },
};


/***/ }),

/***/ 1880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AD: () => (/* binding */ verdictOptions),
/* harmony export */   Dj: () => (/* binding */ CHANGES_PATHS),
/* harmony export */   X2: () => (/* binding */ isAmbiguous),
/* harmony export */   ep: () => (/* binding */ operandsOf)
/* harmony export */ });
// pytest's arguments, split into options and operands.
const TAKES_VALUE = /^(-[lqsvx]*[ckmnoprW]|--(ignore(-glob)?|deselect|cov(-(report|config|fail-under|context))?|junit-?xml|basetemp|rootdir|confcutdir|config-file|override-ini|import-mode|maxfail|durations(-min)?|tb|color|capture|log-(cli-)?level|numprocesses|dist|timeout|reruns|ds|doctest-glob|pythonwarnings|html))$/;
const TAKES_NO_MORE = /^(-[lqsvx]+|-[lqsvx]*[ckmnoprW].+|--|--[\w-]+=.*|--(verbose|quiet|exitfirst|showlocals|strict(-markers|-config)?|no-(header|cov(-on-fail)?)|cov-(append|branch)|disable-warnings|doctest-modules|pyargs|lf|ff))$/s;
/** Options that change what is printed or measured, or how soon a failing run ends, and never the verdict. */
const ONLY_REPORTS = /^(-[lqsvx]*(r.*)?$|--($|cov|no-cov|junit|basetemp|maxfail|durations|tb\b|color|capture|log-|html|self-contained|verbos|quiet|exitfirst|showlocals|no-header|no-summary|disable-(pytest-)?warnings|ff$|failed-first|nf$|cache-clear|full-trace|report-log|alluredir))/;
/** With these, the paths are no test files: modules, or code whose docstrings are tested. */
const CHANGES_PATHS = /^--(pyargs|doctest)/;
/** The words that are neither options nor their values. One after an unknown option may be its value. */
function operandsOf(args) {
    return args.flatMap((word, at) => {
        const before = args[at - 1] ?? "";
        if (word.startsWith("-") || TAKES_VALUE.test(before))
            return [];
        return [{ word, isSure: !before.startsWith("-") || TAKES_NO_MORE.test(before) }];
    });
}
/** The options that bear on the verdict, each with the word after it if that is, or may be, its value. */
function verdictOptions(args) {
    return args.flatMap((word, at) => {
        if (!word.startsWith("-") || ONLY_REPORTS.test(word))
            return [];
        const [, letter, attached] = /^-[lqsvx]*([ckmnopW])=?(.*)/s.exec(word) ?? [];
        const [, long, assigned] = /^(--[\w-]+)=(.*)/s.exec(word) ?? [];
        if (attached)
            return [[`-${letter}`, attached]];
        if (long && TAKES_VALUE.test(long))
            return [[long, assigned ?? ""]];
        const next = args[at + 1];
        const hasValue = next !== undefined && !next.startsWith("-") && !TAKES_NO_MORE.test(word);
        return [[letter ? `-${letter}` : word, ...(hasValue ? [next] : [])]];
    });
}
/** Whether an option's second word may be a path to test, and not its value. */
function isAmbiguous([name = "", value]) {
    return value !== undefined && !TAKES_VALUE.test(name);
}


/***/ }),

/***/ 9667:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Eu: () => (/* binding */ hasOwnTests),
/* harmony export */   O8: () => (/* binding */ chooseTestPaths),
/* harmony export */   Zt: () => (/* binding */ runsApart),
/* harmony export */   uy: () => (/* binding */ coversMembers),
/* harmony export */   ye: () => (/* binding */ collectionArgs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5809);
/* harmony import */ var _config_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7681);
/* harmony import */ var _stated_options_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1675);
/* harmony import */ var _stated_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9793);
// Where inferred pytest runs in a workspace, and what it is told to collect there.





const TEST_FILE = /(^|\/)(test[^/]*\.\w+|[^/]*_test\.py)$/;
const NO_TEST = /\/$|\/(\.[^/]*|[^/]*\.md|(__init__|conftest|helpers?|utils?|fixtures|factories)\.py)$/;
function ownConfig(target, member = target.member) {
    return (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .findPytestConfig */ .N1)({ ...target, around: [member] });
}
function hasTestPaths(target) {
    return ownConfig(target)?.values.testpaths !== undefined;
}
function addoptsNamePaths(target) {
    return (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .namesPaths */ .$1)(target, (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readAddopts */ .sU)(ownConfig(target)));
}
/** Whether a member has a file that a runner would collect, and not only a conftest.py or helpers. */
function hasTestFile(target) {
    const { member, project } = target;
    const config = (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .findPytestConfig */ .N1)({ ...target, around: [member, project.root] });
    const hasOwnPattern = config?.values.python_files !== undefined || /--doctest|--nbval|python_files/.test((0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readAddopts */ .sU)(config).join());
    // A file under `testpaths` that is no helper is meant as a test, and a plugin may collect it.
    const folders = (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readTestPaths */ .BZ)(target).map((path) => node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(path, "."));
    const isMeant = (path) => !NO_TEST.test(path) && folders.some((folder) => (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(path, folder));
    return hasOwnPattern || [...member.paths].some((path) => TEST_FILE.test(path) || isMeant(path));
}
/** Whether a member of a workspace has tests of its own. */
function hasOwnTests(target) {
    const { member, project } = target;
    // Such paths may lead into other members, or name a file that matches no pattern.
    const leadsElsewhere = (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readTestPaths */ .BZ)(target).some((path) => member === project.root || /^\.\.|\.py$/.test(path));
    if (leadsElsewhere || addoptsNamePaths(target))
        return true;
    return (member.tests.length > 0 || hasTestPaths(target)) && hasTestFile(target);
}
/** Whether one run at a workspace's root stands for every member. */
function coversMembers(target) {
    const { member, covered } = target;
    if (hasTestPaths(target))
        return true;
    const isShared = member.paths.has("conftest.py") || addoptsNamePaths(target);
    return isShared && covered.length > 1 && covered.every((one) => one === member || !ownConfig(target, one));
}
/** Whether a member gets a step of its own where the root's does not stand for all. */
function runsApart(target, member) {
    const { root } = target.project;
    // It would inherit the root's addopts, whose paths lead nowhere from its folder.
    const needsRoot = member !== root && !ownConfig(target, member) && addoptsNamePaths({ ...target, member: root });
    return !needsRoot && hasOwnTests({ ...target, member });
}
/** The members inside this one's folder that are tested in other steps, or are not installed beside it. */
function membersLeftOut(target) {
    if (coversMembers(target))
        return [];
    const { project, member, covered } = target;
    return project.members.flatMap((one) => {
        const way = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInside */ ._l)(member.directory, one.directory);
        return way && (!covered.includes(one) || runsApart(target, one)) ? [way] : [];
    });
}
/** The paths that the project states, unless pytest has others or they would leave a member untested. */
function chooseTestPaths(target, checkOptions) {
    const isTold = (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .namesPaths */ .$1)(target, (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .readConfiguredArgs */ .WA)(target, checkOptions)) || (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .namesPaths */ .$1)(target, checkOptions.testArgs);
    if (isTold || hasTestPaths(target) || membersLeftOut(target).length > 0)
        return [];
    const { member, covered } = target;
    const paths = (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .statedTestPaths */ .kQ)(target);
    const reaches = (way) => paths.some((path) => (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(path, way) || (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(way, path));
    const tested = covered.filter((one) => one !== member && hasOwnTests({ ...target, member: one }));
    return tested.every(({ directory }) => reaches((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(member.directory, directory))) ? paths : [];
}
/** Without any configuration, pytest reads no conftest.py above the nearest pyproject.toml. */
function confcutdirOptions(target) {
    const { member, project } = target;
    const way = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(project.root.directory, member.directory);
    const isAbove = (path) => path === "conftest.py" || (path.endsWith("/conftest.py") && (0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .isWithin */ .UO)(way, node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(path)));
    if (member === project.root || (0,_config_js__WEBPACK_IMPORTED_MODULE_2__/* .findPytestConfig */ .N1)(target) || ![...project.root.paths].some(isAbove))
        return [];
    return [`--confcutdir=${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .relativePath */ .iZ)(member.directory, project.root.directory)}`];
}
function collectionArgs(target, checkOptions) {
    const ignored = membersLeftOut(target).map((way) => `--ignore=${way}`);
    const { options, paths } = (0,_stated_options_js__WEBPACK_IMPORTED_MODULE_3__/* .statedOptions */ .k)(target, ignored.length === 0 && !(0,_stated_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .namesPaths */ .$1)(target, checkOptions.testArgs));
    // The paths come first, where no option can take one for its value.
    return [...confcutdirOptions(target), ...ignored, ...(paths ?? chooseTestPaths(target, checkOptions)), ...options];
}


/***/ }),

/***/ 7681:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ readTestPaths),
/* harmony export */   N1: () => (/* binding */ findPytestConfig),
/* harmony export */   WA: () => (/* binding */ readConfiguredArgs),
/* harmony export */   sU: () => (/* binding */ readAddopts)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1112);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6157);
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2590);
// What pytest's configuration says.



const PLACES = [
    ["pytest.toml", "pytest"],
    [".pytest.toml", "pytest"],
    ["pytest.toml"],
    ["pytest.ini"],
    [".pytest.ini"],
    ["pyproject.toml", "tool.pytest.ini_options"],
    ["pyproject.toml", "tool.pytest"],
    ["tox.ini", "pytest"],
    ["setup.cfg", "tool:pytest"],
];
function wordsOf(value) {
    if (Array.isArray(value))
        return value.map(String);
    const text = String(value ?? "");
    // No shell reads these options, so a $ or a | in them is no reason to overlook the others.
    return (0,_base_command_js__WEBPACK_IMPORTED_MODULE_2__/* .tryCommands */ .IN)(text)?.flat() ?? text.replace(/["']/g, "").split(/\s+/);
}
function findPytestConfig(target) {
    return (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_1__/* .findConfiguration */ .oN)(target, PLACES);
}
function readAddopts(config) {
    return wordsOf(config?.values.addopts ?? []);
}
function readTestPaths(target) {
    return wordsOf(findPytestConfig({ ...target, around: [target.member] })?.values.testpaths ?? []);
}
/** The options that pytest takes from its configuration and its variable. */
function readConfiguredArgs(target, { variables }) {
    const config = findPytestConfig(target);
    const { filterwarnings = [] } = config?.values ?? {};
    const filters = Array.isArray(filterwarnings) ? filterwarnings : (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .contentLines */ .$X)(String(filterwarnings));
    return [
        ...filters.map((filter) => `-W${filter}`),
        ...readAddopts(config),
        ...wordsOf(variables.PYTEST_ADDOPTS ?? []),
    ];
}


/***/ }),

/***/ 3596:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ NO_TESTS)
/* harmony export */ });
const NO_TESTS = "pytest ran no test. Add tests, point the test setting at them, or set it to false.";


/***/ }),

/***/ 3032:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  C: () => (/* binding */ pytest),
  X: () => (/* binding */ usesEveryCore)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/layout.js
var layout = __webpack_require__(3235);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(3793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/evidence.js
var evidence = __webpack_require__(2590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/test-task.js
var test_task = __webpack_require__(2501);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var coverage = __webpack_require__(89);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage-minimum.js
var coverage_minimum = __webpack_require__(3952);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/collection.js
var collection = __webpack_require__(9667);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/config.js
var config = __webpack_require__(7681);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/output.js
var findings_output = __webpack_require__(9445);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/traceback.js
var traceback = __webpack_require__(7284);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/no-tests.js
var no_tests = __webpack_require__(3596);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var base_paths = __webpack_require__(5809);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/junit-seconds.js



/** A larger report would take more memory than the durations are worth. */
const MOST_BYTES = 16 * 1024 * 1024;
const TEST_CASE = /<testcase classname="([^"]+)"[^<]*? time="(\d+\.\d+)"/g;
/**
 * Classes follow the module in the dotted name, which starts at pytest's root. The report's `file` would not do, since
 * for an inherited test it is the base class's.
 */
function findModule(classname, { directory, plan }) {
    const parts = classname.split(".");
    const paths = parts.map((_, cut) => `${parts.slice(0, parts.length - cut).join("/")}.py`);
    return (0,base_paths/* ancestorsOf */.Gw)(directory)
        .filter((folder) => (0,base_paths/* pathInside */._l)(plan.root, folder) !== undefined)
        .flatMap((folder) => paths.map((path) => (0,external_node_path_.join)(folder, path)))
        .find((file) => (0,external_node_fs_.existsSync)(file));
}
/** The time of each test module in a run that was not split, so that a project has durations before it has shards. */
function readJunitSeconds(context) {
    const size = (0,external_node_fs_.statSync)(context.junitFile, { throwIfNoEntry: false })?.size;
    if (size === undefined || size > MOST_BYTES)
        return undefined;
    const byClass = new Map();
    for (const [, classname = "", time] of (0,external_node_fs_.readFileSync)(context.junitFile, "utf8").matchAll(TEST_CASE)) {
        byClass.set(classname, (byClass.get(classname) ?? 0) + Number(time));
    }
    const seconds = {};
    for (const [classname, time] of byClass) {
        const file = findModule(classname, context);
        if (file === undefined)
            continue;
        const name = (0,base_paths/* relativePath */.iZ)(context.plan.directory, file);
        seconds[name] = (seconds[name] ?? 0) + time;
    }
    return seconds;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/shard.js + 2 modules
var shards_shard = __webpack_require__(9153);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/invoke.js










const NO_TESTS_EXIT = 5;
/** Without a report, pytest failed before it collected anything: in a conftest.py, or on its options. */
function readWithoutReport({ exitCode, logFile }, directory) {
    const output = exitCode === 0 ? "" : (0,findings_output/* readOutput */.o)(logFile);
    const place = (0,traceback/* placeOfFailure */.X)(output, directory, () => false);
    const message = output.match(/(?<=^E {3}).*/gm)?.at(-1);
    return (0,findings_output/* makeReport */.d)(place && message ? [{ severity: "error", title: "pytest", message, ...place }] : []);
}
function invokePytest(call, context, step) {
    const { directory, junitFile, cacheDir, color, scratch } = context;
    const { shard } = step;
    const all = [...(step.configuredArgs ?? []), ...call.args];
    const lacks = (plugin) => all.some((word) => word.replace(/^-p/, "") === `no:${plugin}`);
    const theirs = (0,command_call/* optionValue */.TN)(all, "--junitxml", "--junit-xml");
    const options = [
        ...(lacks("cacheprovider") ? [] : ["-o", `cache_dir=${cacheDir}`]),
        // pytest empties that folder when it starts, which would take the files of the cells that run beside it.
        ...((0,command_call/* hasOption */.Kz)(all, "--basetemp") ? [`--basetemp=${(0,external_node_path_.join)(context.env.TMPDIR ?? scratch, "pytest")}`] : []),
        ...(color && !(0,command_call/* hasOption */.Kz)(all, "--color") ? ["--color=yes"] : []),
        // Only xunit1 names each test's file. A report that the user asked for keeps the user's format.
        ...(lacks("junitxml") ? [] : [`--junitxml=${junitFile}`, ...(theirs ? [] : ["-o", "junit_family=xunit1"])]),
        ...(shard ? (0,shards_shard/* prepareShard */.y2)(shard, context) : []),
    ];
    const readTests = async (exit) => {
        if (theirs)
            copyJunit(shard ? (0,shards_shard/* withShardSuffix */.G1)(theirs, shard) : theirs, context);
        const report = await (await __webpack_require__.e(/* import() */ 342).then(__webpack_require__.bind(__webpack_require__, 4342))).readJunit(junitFile, directory);
        const mustTest = exit.exitCode === 0 && step.check === "test" && !lacks("junitxml");
        if (!report && mustTest)
            return { findings: [], failure: "pytest ended before it had reported on its tests." };
        const isEmpty = mustTest && !shard && !Object.values(report?.tests ?? {}).some(Boolean);
        const ranNone = exit.exitCode === NO_TESTS_EXIT || isEmpty;
        return { ...(report ?? readWithoutReport(exit, directory)), ...(ranNone && { failure: no_tests/* NO_TESTS */.q }) };
    };
    const read = async (exit) => {
        const report = await readTests(exit);
        if (shard)
            return (0,shards_shard/* withShare */.kp)(report, shard, scratch, exit.exitCode);
        const isWhole = step.check === "test" && exit.exitCode === 0;
        return { ...report, fileSeconds: isWhole ? readJunitSeconds(context) : undefined };
    };
    return { command: (0,command_call/* withOptions */.tq)(call, ...options), read };
}
/**
 * Cells run side by side, so each writes a report of its own. This puts it where the user's `--junitxml` wanted it, with
 * `~` and variables expanded as pytest does.
 */
function copyJunit(wanted, { junitFile, directory, env }) {
    if (!(0,external_node_fs_.existsSync)(junitFile))
        return;
    const expanded = wanted.replace(/\$(\w+)|\$\{(\w+)\}/g, (written, bare, braced) => env[bare ?? braced] ?? written);
    const path = (0,external_node_path_.resolve)(directory, expanded.replace(/^~(?=[/\\])/, () => (0,external_node_os_.homedir)()));
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
        (0,external_node_fs_.copyFileSync)(junitFile, path);
    }
    catch (error) {
        throw new errors/* Failure */.HR(`The report of --junitxml could not be written: ${(0,errors/* messageOf */.bD)(error)}. Name another file.`);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/stated-options.js
var stated_options = __webpack_require__(1675);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/stated-paths.js
var stated_paths = __webpack_require__(9793);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/pytest.js












/** Whether pytest-xdist spreads the tests over the cores. */
function usesEveryCore({ command, configuredArgs = [] }) {
    const args = [...configuredArgs, ...command].map((word) => word.replace(/^-n(?=\w)/, "-n="));
    return !["0", undefined].includes((0,command_call/* optionValue */.TN)(args, "-n", "--numprocesses"));
}
/** `python -m` puts the current folder on `sys.path`, where the checkout would hide what an installed wheel lacks. */
function chooseProgram(target, { nonEditable }) {
    const testsWheel = nonEditable && target.covered.some(({ installable }) => installable);
    const options = (0,test_task/* findPythonOptions */.US)((0,stated_options/* findPytestCalls */.U)(target));
    const isScript = testsWheel || (options.length === 0 && (0,stated_paths/* statesPlainPytest */.yJ)(target));
    return isScript ? ["pytest"] : ["python", ...options, "-m", "pytest"];
}
const test = {
    evidence: (target) => {
        const { project, member } = target;
        const [call] = member.tests.length > 0 ? (0,stated_options/* findPytestCalls */.U)(target) : [];
        const named = (0,config/* findPytestConfig */.N1)(target)?.because ??
            (0,evidence/* findDeclaration */.MC)(target, /^pytest(-|$)/) ??
            (call && `${call.source} runs it`);
        const style = member.pytestStyle && `${(0,evidence/* displayPath */.Gt)(project, member, member.pytestStyle)} is written for pytest`;
        const reach = { coversMembers: (0,collection/* coversMembers */.uy)(target) };
        return (0,evidence/* evidence */.MX)(named, reach) ?? (0,evidence/* evidence */.MX)(style, { ...reach, weak: true });
    },
    commands: (target, checkOptions) => [
        [...chooseProgram(target, checkOptions), ...(0,collection/* collectionArgs */.ye)(target, checkOptions)],
    ],
    warnings: (target, checkOptions) => {
        const given = (0,collection/* chooseTestPaths */.O8)(target, checkOptions);
        if (given.length === 0)
            return [];
        const { project, member } = target;
        const missed = (0,layout/* packagedTests */.WL)(member).filter((path) => !given.some((own) => (0,stated_paths/* isWithin */.UO)(path, own)));
        if (missed.length === 0)
            return [];
        const places = (0,words/* listed */.KE)(missed.map((path) => (0,evidence/* displayPath */.Gt)(project, member, path)));
        return [`pytest runs ${(0,words/* listed */.KE)(given)}, and not ${places}. Set pytest's testpaths to say which tests there are.`];
    },
};
function adjust(call, checkOptions, target) {
    const configuredArgs = (0,config/* readConfiguredArgs */.WA)(target, checkOptions);
    const plain = { command: (0,command_call/* withOptions */.tq)(call), ...(configuredArgs.length > 0 && { configuredArgs }) };
    if ((0,coverage_minimum/* hasOwnMinimum */.fG)(target))
        plain.hasOwnMinimum = true;
    if (!checkOptions.coverage)
        return plain;
    const hasOwn = (0,command_call/* hasOption */.Kz)([...configuredArgs, ...call.args], "--cov");
    if (checkOptions.keepsOwnCoverage && (hasOwn || call.head.includes("coverage")))
        return plain;
    const needs = [{ name: "pytest-cov", otherwise: ["pytest-cov"] }];
    if (!hasOwn && !usesEveryCore(plain)) {
        const wrapped = { ...plain, ...(0,coverage/* wrapInCoverage */.At)(call, target) };
        // pytest knows the option for a minimum only through the plugin.
        return (0,command_call/* hasOption */.Kz)(call.args, "--cov-fail-under")
            ? { ...wrapped, needs: [...(wrapped.needs ?? []), ...needs] }
            : wrapped;
    }
    // Only pytest-cov follows xdist's workers. The project's fail_under is for the combined figure.
    const added = hasOwn ? [] : (0,coverage/* covOptions */.fq)(target);
    const minimum = hasOwn && (plain.hasOwnMinimum || !(0,coverage/* isJudgedCombined */.JZ)(target)) ? [] : [coverage/* NO_MINIMUM */.XB];
    return { ...plain, command: (0,command_call/* withOptions */.tq)(call, ...added, ...minimum), needs };
}
const pytest = { name: "pytest", package: "pytest", uses: { test }, adjust, invoke: invokePytest };


/***/ }),

/***/ 9153:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y2: () => (/* binding */ prepareShard),
  G1: () => (/* binding */ withShardSuffix),
  kp: () => (/* binding */ withShare)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/share.js
var model_share = __webpack_require__(2778);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/no-tests.js
var no_tests = __webpack_require__(3596);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/split-script.js
/**
 * Python that deals files out to shards: the longest first, each to the shard with the least so far. The result depends
 * on nothing but the arguments, whatever their order, so that every shard arrives at the same one.
 */
const SPLIT = `
def weigh(sizes, seconds):
    timed = sorted(name for name in sizes if name in seconds)
    timed_seconds = sum(seconds[name] for name in timed)
    timed_bytes = sum(sizes[name] for name in timed)
    # A file without a duration is taken to be as slow, byte for byte, as the others.
    rate = timed_seconds / timed_bytes if timed_seconds and timed_bytes else 1
    # Files that weigh nothing would all land on one shard.
    return {name: max(seconds.get(name, size * rate), 0.001) for name, size in sizes.items()}


def split(sizes, seconds, count):
    weights = weigh(sizes, seconds)
    shares = [[] for _ in range(count)]
    loads = [0] * count
    for name in sorted(weights, key=lambda name: (-weights[name], name)):
        lightest = loads.index(min(loads))
        shares[lightest].append(name)
        loads[lightest] += weights[name]
    return shares
`;

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/plugin-script.js

const SHARD_OPTION = "--uv-ci-shard";
/** The pytest plugin that keeps one shard's tests. Its option names a JSON file that says which, and where to answer. */
const PLUGIN = `"""Runs one shard of a test suite for uv-ci. PYTEST_DONT_REWRITE"""
import json
import os

import pytest

${SPLIT}

def pytest_addoption(parser):
    parser.addoption("${SHARD_OPTION}", help="set by uv-ci")


def pytest_configure(config):
    with open(config.getoption("${SHARD_OPTION}"), encoding="utf-8") as file:
        config.pluginmanager.register(Shard(config, json.load(file)), "uv-ci-shard")


class Shard:
    def __init__(self, config, job):
        self.config = config
        self.job = job
        self.root = os.path.join(os.path.realpath(job["root"]), "")
        self.directory = os.path.realpath(job["directory"])
        # "collected" has each file of the suite once, and "tests" the file of each test that this shard keeps.
        self.selection = None
        self.positions = {}
        self.seconds = {}
        self.ended = set()
        self.skipped_files = 0

    def name_file(self, item, path):
        real = os.path.realpath(path)
        if os.path.normcase(real).startswith(os.path.normcase(self.root)):
            return os.path.relpath(real, self.directory).replace(os.sep, "/")
        # An installed test lies elsewhere on each runner.
        return item.nodeid.split("::")[0] or os.path.basename(path)

    # By now the project's own hooks have chosen among all the tests, as they do in a whole run.
    @pytest.hookimpl(tryfirst=True)
    def pytest_collection_finish(self, session):
        names, sizes, named_items = {}, {}, []
        for item in session.items:
            path = str(getattr(item, "path", None) or item.fspath)
            if path not in names:
                names[path] = self.name_file(item, path)
                size = os.path.getsize(path) if os.path.isfile(path) else 0
                sizes[names[path]] = max(size, sizes.get(names[path], 0))
            named_items.append((names[path], item))
        own = set(split(sizes, self.job["seconds"], self.job["count"])[self.job["index"] - 1])
        session.items[:] = [item for name, item in named_items if name in own]
        self.positions = {id(item): position for position, item in enumerate(session.items)}
        self.selection = {"collected": list(sizes), "tests": [name for name, _ in named_items if name in own]}
        if hasattr(self.config, "workeroutput"):
            self.config.workeroutput["uv_ci_selection"] = self.selection
        others = [item for name, item in named_items if name not in own]
        if others:
            self.config.hook.pytest_deselected(items=others)

    # Under xdist only the workers collect. It makes sure that they agree.
    @pytest.hookimpl(optionalhook=True)
    def pytest_testnodedown(self, node):
        self.selection = getattr(node, "workeroutput", {}).get("uv_ci_selection", self.selection)

    def pytest_collectreport(self, report):
        self.skipped_files += report.skipped

    # A test's id would not do: two tests can share one, and plugins rewrite it in reports.
    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtest_makereport(self, item):
        outcome = yield
        if outcome.excinfo is None:
            outcome.get_result().uv_ci_position = self.positions.get(id(item))

    def pytest_runtest_logreport(self, report):
        position = getattr(report, "uv_ci_position", None)
        # The time of a subtest, which has a context, is in its test's too.
        if not hasattr(report, "context"):
            self.seconds[position] = self.seconds.get(position, 0) + max(report.duration, 0)
        if report.when == "teardown":
            self.ended.add(position)

    # pytest fails a run that collected nothing, and an empty shard of a suite with tests is no such run.
    @pytest.hookimpl(hookwrapper=True)
    def pytest_runtestloop(self, session):
        yield
        if self.selection and not self.selection["tests"]:
            session.testscollected = len(self.selection["collected"])

    def pytest_sessionfinish(self):
        if self.selection is None or hasattr(self.config, "workeroutput"):
            return
        seconds, unfinished = {}, set()
        for position, name in enumerate(self.selection["tests"]):
            seconds[name] = seconds.get(name, 0) + self.seconds.get(position, 0)
            if position not in self.ended:
                unfinished.add(name)
        answer = {
            "collected": self.selection["collected"],
            "given": sorted(seconds),
            "ran": {name: round(seconds[name], 3) for name in sorted(seconds) if name not in unfinished},
            "skippedFiles": self.skipped_files,
        }
        with open(self.job["answer"], "w", encoding="utf-8") as file:
            json.dump(answer, file)
`;

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/shard.js
// Makes pytest run one shard, and reads what it did.







const MODULE = "_uv_ci_shard";
const ANSWER_FILE = "shard-answer.json";
/**
 * Returns pytest's options for the shard. The plugin goes into the cell's environment, where xdist's workers find it
 * too. PYTHONPATH would change `sys.path`, and would reach the processes that the tests start.
 */
function prepareShard(shard, { sitePackages, scratch, plan }) {
    const plugin = (0,external_node_path_.join)(sitePackages, `${MODULE}.py`);
    if (!(0,external_node_fs_.existsSync)(plugin))
        (0,external_node_fs_.writeFileSync)(plugin, PLUGIN);
    const { root, directory, fileSeconds = {} } = plan;
    const job = { ...shard, root, directory, seconds: fileSeconds, answer: (0,external_node_path_.join)(scratch, ANSWER_FILE) };
    const jobFile = (0,external_node_path_.join)(scratch, "shard.json");
    (0,external_node_fs_.writeFileSync)(jobFile, JSON.stringify(job));
    return ["-p", MODULE, `${SHARD_OPTION}=${jobFile}`];
}
/** Undefined when pytest ended before it had written all of it. */
function readAnswer(scratch) {
    let answer;
    try {
        answer = JSON.parse((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(scratch, ANSWER_FILE), "utf8"));
    }
    catch {
        return undefined;
    }
    const times = Object.entries((0,data/* tableAt */.af)(answer, "ran") ?? {});
    const share = {
        collected: (0,model_share/* summarizeFiles */.Ll)((0,data/* stringsAt */.kp)(answer, "collected")),
        given: (0,data/* stringsAt */.kp)(answer, "given"),
        ran: Object.fromEntries(times.filter((entry) => (0,model_share/* isSeconds */.Ik)(entry[1]))),
    };
    return { share, skippedFiles: Number((0,data/* valueAt */.fK)(answer, "skippedFiles")) };
}
function whyIncomplete(share) {
    if (share === undefined)
        return "pytest ended before it had said what this shard ran.";
    if (share.collected.count === 0)
        return no_tests/* NO_TESTS */.q;
    const unfinished = (0,model_share/* listUnfinished */.sj)(share);
    if (unfinished.length === 0)
        return undefined;
    return `pytest ended without running all the tests of ${(0,words/* listed */.KE)(unfinished)}. A shard must run its whole share: look for a pytest.exit(), or a plugin that drops tests after collection.`;
}
/** Adds the share to a shard's report. A shard that exits with 0 and has not run all of it fails. */
function withShare(report, shard, scratch, exitCode) {
    const answer = readAnswer(scratch);
    const repeated = shard.index > 1 ? (answer?.skippedFiles ?? 0) : 0;
    return {
        ...report,
        tests: report.tests && { ...report.tests, skipped: Math.max(report.tests.skipped - repeated, 0) },
        share: answer?.share,
        failure: report.failure ?? (exitCode === 0 ? whyIncomplete(answer?.share) : undefined),
    };
}
/** `report.xml` becomes `report-shard2.xml`. */
function withShardSuffix(path, { index }) {
    return path.replace(/(\.\w+)?$/, `-shard${index}$1`);
}


/***/ }),

/***/ 1675:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ findPytestCalls),
/* harmony export */   k: () => (/* binding */ statedOptions)
/* harmony export */ });
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3793);
/* harmony import */ var _detect_test_task_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2501);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1880);
// The options of the project's ordinary pytest run.



/** An unknown variable, a glob, or a piece of a quotation that only a shell could read. */
const NOT_LITERAL = /[{$`]|^["']|^[^"']*["']$/;
function findPytestCalls(target) {
    return (0,_detect_test_task_js__WEBPACK_IMPORTED_MODULE_1__/* .findTestCalls */ .Fz)(target, ({ program, args }) => program === "pytest" && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, "--version"));
}
/**
 * `paths` is set where an option only makes sense with the paths that stood beside it. Without `mayNamePaths`, such
 * options are left out.
 */
function statedOptions(target, mayNamePaths) {
    const calls = findPytestCalls(target);
    if (calls.some(({ mayBeElsewhere }) => mayBeElsewhere))
        return { options: [] };
    const isLiteral = (words) => !words.some((word) => NOT_LITERAL.test(word));
    const options = (0,_detect_test_task_js__WEBPACK_IMPORTED_MODULE_1__/* .inCommon */ .$S)(calls.map(({ args }) => (0,_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .verdictOptions */ .AD)(args))).filter(isLiteral);
    const needsPaths = (option) => (0,_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .isAmbiguous */ .X2)(option) || _arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .CHANGES_PATHS */ .Dj.test(option[0] ?? "");
    if (!options.some(needsPaths))
        return { options: options.flat() };
    const lists = calls.map(({ args }) => (0,_arguments_js__WEBPACK_IMPORTED_MODULE_2__/* .operandsOf */ .ep)(args));
    const [operands = []] = lists;
    const agree = lists.every((list) => JSON.stringify(list) === JSON.stringify(operands));
    if (!mayNamePaths || !agree || operands.some(({ word }) => !isLiteral([word]) || word.includes("*"))) {
        return { options: options.filter((option) => !needsPaths(option)).flat() };
    }
    return { options: options.flat(), paths: operands.flatMap(({ word, isSure }) => (isSure ? word : [])) };
}


/***/ }),

/***/ 9793:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $1: () => (/* binding */ namesPaths),
/* harmony export */   UO: () => (/* binding */ isWithin),
/* harmony export */   kQ: () => (/* binding */ statedTestPaths),
/* harmony export */   yJ: () => (/* binding */ statesPlainPytest)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5809);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3793);
/* harmony import */ var _detect_stated_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2960);
/* harmony import */ var _detect_test_task_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2501);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1880);
// The paths that a project gives pytest. Too few would pass a run that should fail, so any doubt means none.







const MENTION = /(?<![\w.])py\.?test(?![\w.-])/i;
/** The folder or Python file that a word names, if it is known to exist in any member. */
function findPath({ project, member }, word) {
    const path = node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(word.replace(/::.*/s, ""), ".");
    const exists = project.members.some(({ directory, paths }) => {
        const way = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInside */ ._l)(directory, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(member.directory, path));
        return way === "" || (way !== undefined && paths.has(way.endsWith(".py") ? way : `${way}/`));
    });
    return exists ? path : undefined;
}
/** Whether the arguments already tell pytest where to look. */
function namesPaths(target, args) {
    return (0,_arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .operandsOf */ .ep)(args).some(({ word, isSure }) => isSure || findPath(target, word) !== undefined);
}
function isWithin(path, folder) {
    return `${path}/`.startsWith(`${folder}/`);
}
/** The commands that run pytest, or might. */
function pytestCalls(target) {
    return (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_3__/* .everyStatedCall */ .RN)(target).filter(({ program, args, words }) => {
        if (program === "pytest")
            return !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOption */ .Kz)(args, "--version");
        return program !== "echo" && !words.includes("install") && words.some((word) => MENTION.test(word));
    });
}
/** Undefined unless the call has paths, and every one is certain. */
function pathsOfCall(target, { program, args, unsure, takesFiles }) {
    if (program !== "pytest" || unsure || takesFiles || args.some((word) => _arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .CHANGES_PATHS */ .Dj.test(word)))
        return undefined;
    const paths = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_5__/* .operandsOf */ .ep)(args).map(({ word, isSure }) => (isSure ? findPath(target, word) : undefined));
    return paths.length > 0 && paths.every((path) => path !== undefined) && !paths.includes(".") ? paths : undefined;
}
/** The paths of all stated calls together, but for benchmarks and the like. */
function statedTestPaths(target) {
    const calls = pytestCalls(target).filter((call) => !(0,_detect_test_task_js__WEBPACK_IMPORTED_MODULE_4__/* .isForAPerson */ .ce)(call));
    const lists = calls.map((call) => pathsOfCall(target, call));
    const paths = lists.every((list) => list !== undefined) ? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(lists.flat()) : [];
    // Given a folder and a path inside it, some versions of pytest collect only the latter.
    return paths.filter((path) => !paths.some((other) => other !== path && isWithin(path, other)));
}
/** Whether the nearest member that runs pytest starts its script, which leaves the current folder off `sys.path`. */
function statesPlainPytest(target) {
    const calls = target.around.map((member) => pytestCalls({ ...target, member })).find((own) => own.length > 0);
    return calls?.some(({ head }) => head.join(" ") === "pytest") ?? false;
}


/***/ }),

/***/ 6859:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UE: () => (/* binding */ pytestArgsOf),
/* harmony export */   Y_: () => (/* binding */ isPytest),
/* harmony export */   cG: () => (/* binding */ usesPytestCov)
/* harmony export */ });
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3793);
/* harmony import */ var _command_unwrap_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5322);
// What a planned step tells pytest.


function isPytest({ tool }) {
    return tool === "pytest";
}
/** All that pytest is told, by its configuration and by the command. */
function pytestArgsOf({ command, configuredArgs = [] }) {
    return [...configuredArgs, ...(0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .parseCall */ .Mf)((0,_command_unwrap_js__WEBPACK_IMPORTED_MODULE_1__/* .unwrap */ .o)(command).command).args];
}
function usesPytestCov(line) {
    const args = pytestArgsOf(line);
    return isPytest(line) && (0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, "--cov") && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, "--no-cov");
}


/***/ }),

/***/ 500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  It: () => (/* binding */ TOOLS),
  SG: () => (/* binding */ findTool),
  P7: () => (/* binding */ runsAnything)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(3793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/evidence.js
var evidence = __webpack_require__(2590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/json.js
var json = __webpack_require__(6742);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var base_paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/layout.js
var layout = __webpack_require__(3235);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/mypy-namespaces.js
// Given a path, mypy names a module after the folders above it that have an __init__.py. In a namespace package that
// name is wrong, and the file is found a second time under the right one.




function packagesOf({ directory, imports, paths, installable }, from) {
    return imports.map(({ name, path }) => {
        const levels = name.split(".").map((_, up) => external_node_path_.posix.join(path, "../".repeat(up), "."));
        const folders = levels.filter((level) => !level.endsWith(".py"));
        const has = (folder, file) => paths.has(external_node_path_.posix.join(folder, file));
        // In an application, a lone folder without an __init__.py holds scripts, which import each other by their own names.
        const isPackage = installable || name.includes(".");
        return {
            name,
            path: external_node_path_.posix.join((0,base_paths/* relativePath */.iZ)(from, directory), path),
            base: external_node_path_.posix.join((0,base_paths/* relativePath */.iZ)(from, directory), external_node_path_.posix.dirname(levels.at(-1) ?? path)),
            isInNamespace: isPackage && folders.some((folder) => !has(folder, "__init__.py") && !has(folder, "__init__.pyi")),
            isInstalledWithTypes: installable && folders.some((folder) => has(folder, "py.typed")),
        };
    });
}
/** The arguments that name the code. Undefined without a namespace package. `mypyPath` is the configured `mypy_path`. */
function namespaceTargets({ member, covered }, mypyPath) {
    const packages = covered.flatMap((one) => packagesOf(one, member.directory));
    if (!packages.some(({ isInNamespace }) => isInNamespace))
        return undefined;
    const configured = String(mypyPath ?? "").split(/\s*[,:]\s*/);
    const searched = [
        ".",
        ...configured.map((path) => external_node_path_.posix.join(path.replace(/^\$\{?MYPY_CONFIG_FILE_DIR\}?/, "."), ".")),
    ];
    const loose = (0,layout/* looseModules */.Ai)(member);
    if (packages.every(({ base, isInstalledWithTypes }) => isInstalledWithTypes || searched.includes(base))) {
        return [...packages.flatMap(({ name }) => ["-p", name]), ...loose.flatMap((file) => ["-m", file.slice(0, -3)])];
    }
    // mypy would not find them by name. This option makes it take every folder below a base for a package.
    const roots = (0,data/* unique */.Am)(packages.map(({ base }) => `--package-root=${base}`));
    return [...roots, ...packages.map(({ path }) => path), ...loose];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/hook-commands.js
var hook_commands = __webpack_require__(8659);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/stated.js
var detect_stated = __webpack_require__(2960);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/file-filter.js + 1 modules
var file_filter = __webpack_require__(783);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(4265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(6157);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/checker-needs.js
// What a type checker needs of its cell: the Python that it is configured for, and what the files that it checks import.








const VERSION_KEYS = ["python_version", "pythonVersion", "python-version", "environment.python-version"];
const INCLUDE_KEYS = ["files", "packages", "modules", "include", "src.include", "project-includes", "project_includes"];
const EXCLUDE_KEYS = ["exclude", "ignore", "src.exclude", "project-excludes", "project_excludes"];
const IMPORT = /^[ \t]*(?:from (\w+)[\w.]* import|import (\w+))/gm;
const MOST_FILES_READ = 200;
function valuesAt(config, keys) {
    return keys
        .flatMap((key) => (0,data/* valueAt */.fK)(config, ...key.split(".")) ?? [])
        .flatMap((value) => String(value).split(/[,\n]/))
        .map((value) => value.trim())
        .filter(Boolean);
}
/** A glob or a regular expression stands for the plain path that it starts with. */
function liesIn(path, pattern) {
    const plain = pattern.replace(/^\^|\\/g, "").replace(/[^/]*[*?[(].*|\$$/, "");
    const start = external_node_path_.posix.join(plain, ".").replace(/\/$/, "");
    return start === "." || path === start || path.startsWith(`${start}/`);
}
function listCheckedFiles(target, config, { command, files }) {
    const all = [...target.member.paths].filter((path) => path.endsWith(".py"));
    if (files) {
        const fromHook = (path) => external_node_path_.posix.join(files.folder ?? ".", path);
        const taken = new Set((0,file_filter/* filterFiles */.UI)(all.map(fromHook), files));
        return all.filter((path) => taken.has(fromHook(path)));
    }
    const named = (0,detect_stated/* findPathArgs */.iy)(target, command.slice(1)).filter((path) => !/\.(toml|ini|cfg|json)$/.test(path));
    const included = named.length > 0 ? named : valuesAt(config, INCLUDE_KEYS);
    const excluded = valuesAt(config, EXCLUDE_KEYS).filter((pattern) => !liesIn("", pattern));
    return all
        .filter((path) => included.length === 0 || included.some((pattern) => liesIn(path, pattern)))
        .filter((path) => !excluded.some((pattern) => liesIn(path, pattern)));
}
/** The packages that the tests, the docs and the scripts import, going by the names of their modules. */
function listImported({ member }, files) {
    const outside = files
        .filter((file) => !member.imports.some(({ path }) => liesIn(file, path)))
        .toSorted((a, b) => a.split("/").length - b.split("/").length)
        .slice(0, MOST_FILES_READ);
    const modules = outside.flatMap((file) => [...readSource((0,external_node_path_.join)(member.directory, file)).matchAll(IMPORT)]);
    return (0,data/* unique */.Am)(modules.map(([, from, plain = ""]) => (0,names/* normalizeName */.Pc)(from ?? plain).replace(/^docutils$/, "sphinx")));
}
function readSource(path) {
    try {
        return (0,text_file/* readText */.yR)(path) ?? "";
    }
    catch {
        // The checker reports a file that cannot be read.
        return "";
    }
}
/** The extras that are features stay as the matrix chose them. nox is seldom declared, as it is what starts the checker. */
function requirePackage({ covered }, name) {
    if (name === "nox")
        return [{ name, otherwise: [name] }];
    const isFeature = covered
        .flatMap(({ extras }) => [...extras])
        .some(([extra, { own }]) => !/^doc/.test(extra) && own.some((requirement) => requirement.name === name));
    return isFeature ? [] : [{ name, otherwise: [] }];
}
function findCheckerNeeds(target, places, call) {
    const config = (0,evidence/* findConfiguration */.oN)(target, places)?.values;
    const version = (0,command_call/* optionValue */.TN)(call.command, "--python-version", "--pythonversion") ?? valuesAt(config, VERSION_KEYS)[0];
    const minor = /^3\.(\d+)/.exec(version ?? "")?.[1];
    const imported = listImported(target, listCheckedFiles(target, config, call));
    return {
        pythonMinor: minor === undefined ? undefined : Number(minor),
        packages: imported.flatMap((name) => requirePackage(target, name)),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/type-checker.js




function checksOnlyTests(target, call) {
    const targets = (0,detect_stated/* findPathArgs */.iy)(target, call.args);
    return targets.length > 0 && targets.every((path) => /^tests?(\/|$)/.test(path));
}
/** A task's call stands for the hooks, unless it is only for typing tests. Then it is a hook that checks the code. */
function hookCommands(target, checker) {
    const calls = (0,hook_commands/* taskCalls */.H5)(target, checker.name, checker.subcommand);
    const areNeeded = calls.every((call) => checksOnlyTests(target, call));
    return areNeeded ? (0,hook_commands/* listHookCommands */.q2)(target, { ...checker, program: checker.name }) : [];
}
function commands(target, checker) {
    const { name, subcommand, args } = checker;
    const calls = (0,hook_commands/* taskCalls */.H5)(target, name, subcommand);
    const own = calls.map((call) => [name, ...call.args]);
    const isHooked = (0,evidence/* findHookEvidence */.Ef)(target, name) !== undefined;
    const lacksCode = calls.length === 0 || (isHooked && calls.every((call) => checksOnlyTests(target, call)));
    if (!lacksCode || hookCommands(target, checker).length > 0)
        return own;
    return [[name, ...(subcommand ? [subcommand] : []), ...(args?.(target) ?? [])], ...own];
}
function findEvidence(target, checker) {
    const { name, subcommand, places } = checker;
    const stated = (0,detect_stated/* findStatedEvidence */._Y)(target, name, subcommand);
    const configured = (0,evidence/* findConfiguration */.oN)(target, places)?.because;
    const found = (0,evidence/* rankEvidence */.o8)({
        stated: stated ?? (0,evidence/* findHookEvidence */.Ef)(target, name, `${name}-check`),
        declared: (0,evidence/* findDeclaration */.MC)(target, name),
        configured,
    });
    const coversMembers = (stated ?? configured) !== undefined || hookCommands(target, checker).length > 0;
    return found && { ...found, coversMembers };
}
function typecheck(checker) {
    return {
        evidence: (target) => findEvidence(target, checker),
        commands: (target) => commands(target, checker),
        hookCommands: (target) => hookCommands(target, checker),
        needs: (target, step) => findCheckerNeeds(target, checker.places, step),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/mypy.js






const PLACES = [
    ["mypy.ini", "mypy"],
    [".mypy.ini", "mypy"],
    ["pyproject.toml", "tool.mypy"],
    ["setup.cfg", "mypy"],
    ["mypy.ini"],
];
const FIELDS = {
    title: "code",
    message: "message",
    severity: "severity",
    file: "file",
    line: "line",
    column: "column",
    base: { line: 1, column: 0 },
};
/** The published hook's environment holds only mypy and the hook's own dependencies, unless mypy is to add stubs to it. */
function isolate({ repo, language = "python", version, args = [], additionalDependencies, }) {
    if (repo === "local" || language !== "python" || args.includes("--install-types"))
        return undefined;
    return [version ? `mypy==${version}` : "mypy", ...additionalDependencies.filter(requirement/* parseRequirement */.p)];
}
function args(target) {
    const config = (0,evidence/* findConfiguration */.oN)(target, PLACES);
    const namesTargets = config?.own && ["files", "packages", "modules"].some((key) => key in config.values);
    return namesTargets ? [] : (namespaceTargets(target, config?.values.mypy_path) ?? (0,evidence/* codePaths */.EZ)(target));
}
/** A `--cache-dir`, which an `@FILE` may hold too, wins over the variable and would let in an earlier run's cache. */
function cacheOptions({ args }, cacheDir) {
    return args.some((word) => /^(--cache-d|@)/.test(word)) ? [`--cache-dir=${cacheDir}`] : [];
}
/** It does so with the pip of its environment. */
function installsStubs({ args }) {
    return args.includes("--install-types");
}
const mypy = {
    name: "mypy",
    package: "mypy",
    hooks: ["mypy"],
    firstReleases: { 11: "0.990", 12: "1.5.1", 13: "1.12.0", 14: "1.17.1", 15: "2.3.1" },
    places: PLACES,
    // It imports its plugins, and they import the project's packages.
    isStandalone: (target, args) => (0,evidence/* findConfiguration */.oN)(target, PLACES)?.values.plugins === undefined &&
        !args.some((word) => /^(--config-f|--install-types|@)/.test(word)),
    installs: installsStubs,
    adjust: (call) => ({
        command: (0,command_call/* withOptions */.tq)(call),
        ...(installsStubs(call) && { needs: [{ name: "pip", otherwise: ["pip"] }] }),
    }),
    uses: { typecheck: typecheck({ name: "mypy", places: PLACES, args, fallbackPaths: evidence/* codePaths */.EZ, isolate }) },
    invoke: (call, { directory, cacheDir, color }) => ({
        command: (0,command_call/* withOptions */.tq)(call, ...cacheOptions(call, cacheDir)),
        env: { MYPY_CACHE_DIR: cacheDir, ...(color && { MYPY_FORCE_COLOR: "1" }) },
        read: (0,json/* readSecondRun */.OL)({
            tool: "mypy",
            directory,
            fields: FIELDS,
            command: (0,command_call/* withOptions */.tq)(call, ...cacheOptions(call, cacheDir), "--output=json"),
            entries: (output) => output.match(/^\{.*/gm)?.map(json/* parseJson */.qF),
        }),
    }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/pyrefly.js




const pyrefly_PLACES = [["pyrefly.toml"], ["pyproject.toml", "tool.pyrefly"]];
const pyrefly_FIELDS = {
    title: "name",
    message: "description",
    severity: "severity",
    file: "path",
    line: "line",
    column: "column",
    endLine: "stop_line",
    endColumn: "stop_column",
};
const pyrefly = {
    name: "pyrefly",
    package: "pyrefly",
    hooks: ["pyrefly-check"],
    places: pyrefly_PLACES,
    isStandalone: () => true,
    uses: { typecheck: typecheck({ name: "pyrefly", subcommand: "check", places: pyrefly_PLACES }) },
    invoke: (call, { directory }) => ({
        read: (0,json/* readSecondRun */.OL)({
            tool: "pyrefly",
            directory,
            fields: pyrefly_FIELDS,
            command: (0,command_call/* withOptions */.tq)({ ...call, args: (0,command_call/* withoutOption */.Es)(call.args, "--output-format") }, "--output-format=json"),
            entries: (output) => (0,data/* arrayAt */.RD)((0,json/* documentIn */.Fd)(output), "errors"),
        }),
    }),
};

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/output.js
var findings_output = __webpack_require__(9445);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/text.js
var findings_text = __webpack_require__(9463);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/pyright.js
// pyright, and its fork basedpyright.










const SHARED = [["pyrightconfig.json"], ["pyproject.toml", "tool.pyright"]];
const BASED = ["pyproject.toml", "tool.basedpyright"];
const pyright_FIELDS = {
    title: "rule",
    message: "message",
    severity: "severity",
    file: "file",
    base: { line: 0, column: 0 },
    line: "range.start.line",
    column: "range.start.character",
    endLine: "range.end.line",
    endColumn: "range.end.character",
};
function isNamed(target, name) {
    return (((0,evidence/* findDeclaration */.MC)(target, name) ?? (0,evidence/* findHookEvidence */.Ef)(target, name) ?? (0,detect_stated/* findStatedEvidence */._Y)(target, name)) !== undefined);
}
function isBased(target) {
    return isNamed(target, "basedpyright") || (0,evidence/* findConfiguration */.oN)(target, [BASED]) !== undefined;
}
const plainRule = typecheck({ name: "pyright", places: SHARED });
const basedRule = typecheck({ name: "basedpyright", places: [BASED, ...SHARED] });
/** A configuration alone may be meant for an editor, so it is weak evidence, and none if it only names a venv. */
const plainEvidence = (target, asked) => {
    if (isNamed(target, "pyright"))
        return plainRule.evidence(target, asked);
    const config = isBased(target) ? undefined : (0,evidence/* findConfiguration */.oN)(target, SHARED);
    const keys = Object.keys(config?.values ?? {});
    const onlyPoints = keys.length > 0 && keys.every((key) => key.startsWith("venv"));
    return (0,evidence/* evidence */.MX)(onlyPoints ? undefined : config?.because, { rank: "configured", weak: true, coversMembers: true });
};
function formatFinding({ file, line, column, severity, message, title }, directory) {
    const place = [file && (0,base_paths/* relativePath */.iZ)(directory, file), line, column].filter(Boolean).join(":");
    return `${place} - ${severity}: ${message} (${title})\n`;
}
/** pyright keeps no cache, so a second run would take as long as the first. Its one run prints JSON, shown as text. */
function readJson(exit, directory, tool) {
    const output = (0,findings_output/* readOutput */.o)(exit.logFile);
    const report = (0,json/* documentIn */.Fd)(output);
    const files = (0,data/* valueAt */.fK)(report, "summary", "filesAnalyzed");
    if (files === undefined)
        return (0,findings_text/* readTextFindings */.eq)(exit, directory, tool);
    const findings = (0,json/* findingsFrom */.FF)((0,data/* arrayAt */.RD)(report, "generalDiagnostics"), pyright_FIELDS, directory, tool);
    const counts = ["error", "warning"].map((kind) => `${(0,data/* valueAt */.fK)(report, "summary", `${kind}Count`)} ${kind}s`);
    const lines = findings.map((finding) => formatFinding(finding, directory)).join("");
    (0,external_node_fs_.writeFileSync)(exit.logFile, `${output.slice(0, output.search(/^\{/m))}${lines}${counts.join(", ")} in ${files} files\n`);
    return (0,findings_output/* makeReport */.d)(exit.exitCode === 0 ? [] : findings);
}
function invoke(call, { directory, python, hasOverlay }) {
    const own = hasOverlay || (0,command_call/* hasOption */.Kz)(call.args, "--pythonpath", "--venvpath", "-v") ? [] : ["--pythonpath", python];
    // Otherwise the launcher asks the package index for a newer version.
    const env = { PYRIGHT_PYTHON_IGNORE_WARNINGS: "1" };
    if ((0,command_call/* hasOption */.Kz)(call.args, "--verifytypes", "--outputjson", "--stats", "--verbose", "--dependencies"))
        return { env };
    const read = async (exit) => readJson(exit, directory, call.program);
    return { command: (0,command_call/* withOptions */.tq)(call, ...own, "--outputjson"), env, read };
}
const pyright = {
    name: "pyright",
    package: "pyright[nodejs]",
    hooks: ["pyright"],
    places: SHARED,
    isStandalone: () => true,
    uses: { typecheck: { ...plainRule, evidence: plainEvidence } },
    invoke,
};
const basedpyright = {
    name: "basedpyright",
    package: "basedpyright",
    hooks: ["basedpyright"],
    places: [BASED, ...SHARED],
    isStandalone: () => true,
    uses: {
        typecheck: {
            ...basedRule,
            evidence: (target, asked) => (isBased(target) ? basedRule.evidence(target, asked) : undefined),
        },
    },
    invoke,
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/ty.js



const ty_FIELDS = {
    title: "check_name",
    message: "description",
    severity: "severity",
    file: "location.path",
    line: "location.positions.begin.line",
    column: "location.positions.begin.column",
    endLine: "location.positions.end.line",
    endColumn: "location.positions.end.column",
};
const ty = {
    name: "ty",
    package: "ty",
    hooks: ["ty", "ty-check"],
    places: [
        ["ty.toml", "environment"],
        ["pyproject.toml", "tool.ty.environment"],
    ],
    isStandalone: () => true,
    uses: {
        typecheck: typecheck({ name: "ty", subcommand: "check", places: [["ty.toml"], ["pyproject.toml", "tool.ty"]] }),
    },
    invoke: (call, { directory, python, color }) => {
        if (call.args[0] !== "check")
            return {};
        // The project's configuration may name its own `.venv`.
        const own = (0,command_call/* hasOption */.Kz)(call.args, "--python", "--venv") ? [] : [`--python=${python}`];
        const quiet = { ...call, args: (0,command_call/* withoutOption */.Es)(call.args, "--output-format") };
        const command = (0,command_call/* withOptions */.tq)(quiet, ...own, "--output-format=gitlab");
        return {
            command: (0,command_call/* withOptions */.tq)(call, ...own),
            // GitLab's variable would move the start of the report's paths.
            env: { CI_PROJECT_DIR: "", ...(color && { CLICOLOR_FORCE: "1" }) },
            read: (0,json/* readSecondRun */.OL)({ tool: "ty", directory, command, entries: json/* documentIn */.Fd, fields: ty_FIELDS }),
        };
    },
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/docs/findings.js
// The warnings of a docs build that do not name a file and a line.




/** `FILE:docstring of NAME:3: WARNING: ...`, whose line counts from the docstring's start, or `FILE: WARNING: ...`. */
const SPHINX = /^(?:(\S.{0,500}?\.\w+)(?::docstring of ([\w.]+):\d*)?: )?((?:WARNING|ERROR): .*)/gm;
const MKDOCS = /^(?:WARNING|ERROR) +- +(.*)/gm;
/** Finding a warning's line may mean reading a file, so their number is limited. */
const MOST_PLACED = 300;
function readWarnings(output, pattern, makeFinding) {
    return [...output.matchAll(pattern)].slice(0, MOST_PLACED).map(makeFinding);
}
function readSphinx({ exitCode, logFile }, directory) {
    // A warning can follow "checking consistency... " on its line.
    const output = exitCode === 0 ? "" : (0,findings_output/* readOutput */.o)(logFile).replace(/^[a-z ]+\.\.\. /gm, "");
    const others = readWarnings(output, SPHINX, ([, path, name = "", text = ""]) => {
        const file = path && (0,findings_text/* ownFile */.PV)(directory, path);
        const defines = (line) => /\b(?:def|class) (\w+)/.exec(line)?.[1] === name.split(".").at(-1);
        return { ...(0,findings_text/* parseMessage */.vY)(text, "sphinx"), ...(file && { file, line: (0,findings_text/* lineIn */.Wg)(file, defines) }) };
    });
    return (0,findings_output/* makeReport */.d)([...(0,findings_text/* textFindings */.CC)(output, directory, "sphinx"), ...others]);
}
function pagesFolder(directory, { program, args }) {
    const names = [(0,command_call/* optionValue */.TN)(args, "-f", "--config-file") ?? `${program}.toml`, "mkdocs.yml", "mkdocs.yaml"];
    const [config] = names.flatMap((name) => (0,findings_text/* ownFile */.PV)(directory, name) ?? []);
    const stated = config && /^docs_dir *[:=] *["']?([^"'#\n]+)/m.exec((0,findings_output/* readOutput */.o)(config))?.[1]?.trim();
    return (0,external_node_path_.resolve)(config ? (0,external_node_path_.dirname)(config) : directory, stated || "docs");
}
function readZensical({ exitCode, logFile }, directory, call) {
    // It draws a box where others write an arrow.
    const output = exitCode === 0 ? "" : (0,findings_output/* readOutput */.o)(logFile).replace(/╭─\[ (.*) \]$/gm, "--> $1");
    return (0,findings_output/* makeReport */.d)((0,findings_text/* textFindings */.CC)(output, pagesFolder(directory, call), "zensical"));
}
function readMkdocs({ exitCode, logFile }, directory, call) {
    if (exitCode === 0)
        return (0,findings_output/* makeReport */.d)([]);
    const pages = pagesFolder(directory, call);
    return (0,findings_output/* makeReport */.d)(readWarnings((0,findings_output/* readOutput */.o)(logFile), MKDOCS, ([, message = ""]) => {
        const [, page, link = ""] = /^Doc file '([^']+)'[^']*(?:'([^']+)')?/.exec(message) ?? [];
        const file = page && (0,findings_text/* ownFile */.PV)(pages, page);
        const place = file && { file, line: (0,findings_text/* lineIn */.Wg)(file, (line) => line.includes(link)) };
        return { severity: "warning", title: "mkdocs", message, ...place };
    }));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/docs/mkdocs.js
// MkDocs, and its successor Zensical, which reads MkDocs's configuration too.


function configFile({ project, member }, ...names) {
    const name = names.find((file) => member.paths.has(file));
    return name && (0,evidence/* displayPath */.Gt)(project, member, name);
}
const mkdocs = {
    name: "mkdocs",
    package: "mkdocs",
    uses: {
        docs: {
            evidence: (target) => (0,evidence/* evidence */.MX)(configFile(target, "mkdocs.yml", "mkdocs.yaml"), { weak: true }),
            commands: () => [["mkdocs", "build", "--strict", "--site-dir", "{scratch}/site"]],
        },
    },
    invoke: (call, { directory }) => ({ read: async (exit) => readMkdocs(exit, directory, call) }),
};
const zensical = {
    name: "zensical",
    package: "zensical",
    uses: {
        docs: {
            evidence: (target) => (0,evidence/* evidence */.MX)(configFile(target, "zensical.toml") ??
                (configFile(target, "mkdocs.yml", "mkdocs.yaml") && (0,evidence/* findDeclaration */.MC)(target, "zensical"))),
            // It has no option for where the site goes.
            commands: () => [["zensical", "build", "--strict"]],
        },
    },
    invoke: (call, { directory }) => ({ read: async (exit) => readZensical(exit, directory, call) }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/docs/sphinx.js


function sourceFolder({ member }) {
    return ["docs", "doc", "docs/source", "doc/source", "docs/src"].find((path) => member.paths.has(`${path}/conf.py`));
}
const sphinx = {
    name: "sphinx",
    package: "sphinx",
    matches: ({ program }) => program === "sphinx" || program === "sphinx-build",
    uses: {
        docs: {
            evidence: (target) => {
                const folder = sourceFolder(target);
                return (0,evidence/* evidence */.MX)(folder && (0,evidence/* displayPath */.Gt)(target.project, target.member, `${folder}/conf.py`));
            },
            commands: (target) => [
                ["sphinx-build", "-W", "--keep-going", "-b", "html", sourceFolder(target) ?? "docs", "{scratch}/html"],
            ],
        },
    },
    invoke: (_, { directory }) => ({ read: async (exit) => readSphinx(exit, directory) }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/black.js




const HOOKS = ["black", "black-jupyter"];
const STATED_OPTIONS = ["--config", "--exclude", "--extend-exclude", "--line-length", "-l"];
const HOOKED = { program: "black" };
const black = {
    name: "black",
    package: "black",
    hooks: HOOKS,
    firstReleases: { 14: "22.12.0" },
    isStandalone: () => true,
    uses: {
        format: {
            // A project that only declares black often no longer formats with it, or needs it for the docs.
            evidence: (target, asked) => {
                const configured = (0,evidence/* findConfiguration */.oN)(target, [["pyproject.toml", "tool.black"]])?.because;
                const declared = asked || configured ? (0,evidence/* findDeclaration */.MC)(target, "black") : undefined;
                return ((0,evidence/* evidence */.MX)((0,evidence/* findHookEvidence */.Ef)(target, ...HOOKS) ?? (0,detect_stated/* findStatedEvidence */._Y)(target, "black")) ??
                    (0,evidence/* rankEvidence */.o8)({ declared, configured }, { weak: true }));
            },
            hookCommands: (target) => (0,hook_commands/* listLinterHooks */.LL)(target, HOOKED),
            commands: (target) => {
                if ((0,hook_commands/* runsOnlyInHooks */.Us)(target, HOOKED))
                    return [];
                const paths = (0,detect_stated/* statedPaths */.kw)(target, "black");
                const args = (0,evidence/* findHook */.xm)(target.project, HOOKS)?.args ?? (0,detect_stated/* statedOptions */.k1)(target, STATED_OPTIONS, "black");
                return [["black", ...args, ...(paths.length > 0 ? paths : ["."])]];
            },
        },
    },
    adjust: (call, { fix }) => {
        const args = call.args.filter((word) => !fix || !["--check", "--diff"].includes(word));
        return { command: (0,command_call/* withOptions */.tq)({ ...call, args }, ...(fix || (0,command_call/* hasOption */.Kz)(args, "--check") ? [] : ["--check"])) };
    },
    invoke: (_, { cacheDir }) => ({ env: { BLACK_CACHE_DIR: cacheDir } }),
};

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/flake8.js
var flake8 = __webpack_require__(7832);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/hook-pins.js
var hook_pins = __webpack_require__(8051);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/pre-commit.js
// pre-commit, and prek, which runs the same hooks.




/** Any call counts, `prek install` too. */
function findUse(target, name) {
    const call = (0,detect_stated/* everyStatedCall */.RN)(target).find(({ program }) => program === name);
    return (0,evidence/* rankEvidence */.o8)({ stated: call && `${call.source} runs it`, declared: (0,evidence/* findDeclaration */.MC)(target, name) });
}
/** The hooks' pins that differ from the lock. A package that is locked at several versions is left alone. */
function findStalePins({ lock, hooksDirectory = "", hooksFile = "" }) {
    const file = (0,external_node_path_.join)(hooksDirectory, hooksFile);
    const stale = (0,hook_pins/* readHookPins */.o)(file).flatMap(({ name, version }) => {
        const [locked, ...others] = new Set(lock?.get(name));
        return locked !== undefined && others.length === 0 && locked !== version ? [[name, locked]] : [];
    });
    return stale.length > 0 ? { file, versions: Object.fromEntries(stale) } : undefined;
}
function hookRunner(name, findEvidence) {
    return {
        name,
        package: name,
        runsOtherCommands: true,
        isStandalone: () => true,
        uses: {
            "pre-commit": {
                evidence: (target) => (target.project.hooksFile ? findEvidence(target) : undefined),
                commands: () => [[name, "run", "--all-files", "--show-diff-on-failure"]],
                directory: ({ project }) => project.hooksDirectory,
            },
        },
        adjust: ({ head, args }, { fix }, { project }) => ({
            command: [...head, ...args],
            hookPins: fix ? findStalePins(project) : undefined,
        }),
    };
}
const prek = hookRunner("prek", (target) => target.project.hooksFile === evidence/* HOOKS_FILE */.OH ? findUse(target, "prek") : (0,evidence/* evidence */.MX)(target.project.hooksFile));
const preCommit = hookRunner("pre-commit", (target) => target.project.hooksFile === evidence/* HOOKS_FILE */.OH
    ? { because: evidence/* HOOKS_FILE */.OH, rank: findUse(target, "pre-commit")?.rank ?? "configured" }
    : undefined);

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/linters/ruff.js





const ruff_PLACES = [[".ruff.toml"], ["ruff.toml"], ["pyproject.toml", "tool.ruff"]];
const FORMAT_PLACES = ruff_PLACES.map(([file, table]) => [file, table ? `${table}.format` : "format"]);
const RULE_OPTIONS = [
    "--config",
    "--line-length",
    "--target-version",
    "--extend-select",
    "--ignore",
    "--extend-ignore",
];
const ruff_STATED_OPTIONS = ["--config", "--exclude", "--extend-exclude", "--ignore", "--extend-ignore", "--line-length"];
/** A hook's options for fixing. Whether ruff writes is for `--fix` to say. */
const FIX_OPTION = /^--((no-)?fix(-only)?|unsafe-fixes|show-fixes|exit-non-zero-on-\w+|diff|check)$/;
const ruff_FIELDS = {
    title: "code",
    message: "message",
    file: "filename",
    line: "location.row",
    column: "location.column",
    endLine: "end_location.row",
    endColumn: "end_location.column",
};
function findLintEvidence(target) {
    return (0,evidence/* rankEvidence */.o8)({
        stated: (0,evidence/* findHookEvidence */.Ef)(target, "ruff", "ruff-check") ?? (0,detect_stated/* findStatedEvidence */._Y)(target, "ruff", "check"),
        declared: (0,evidence/* findDeclaration */.MC)(target, "ruff"),
        configured: (0,evidence/* findConfiguration */.oN)(target, ruff_PLACES)?.because,
    });
}
function findFormatEvidence(target, asked) {
    const stated = (0,evidence/* findHookEvidence */.Ef)(target, "ruff-format") ?? (0,detect_stated/* findStatedEvidence */._Y)(target, "ruff", "format");
    if (stated)
        return (0,evidence/* evidence */.MX)(stated);
    const used = findLintEvidence(target);
    const implied = asked && !(0,evidence/* findDeclaration */.MC)(target, "black") ? used?.because : undefined;
    // Where tasks say how ruff is run, and neither they nor a workflow format with it, the table is only an editor's.
    const isInWorkflow = target.project.workflowSteps.some(({ lines }) => lines.some(({ text }) => /\bruff\b/.test(text)));
    if (!asked && !isInWorkflow && (0,detect_stated/* findStatedEvidence */._Y)(target, "ruff", "check"))
        return undefined;
    const because = (0,evidence/* findConfiguration */.oN)(target, FORMAT_PLACES)?.because ?? implied;
    return (0,evidence/* evidence */.MX)(because, { weak: true, rank: used?.rank === "configured" ? "configured" : "declared" });
}
/** Beside a configuration, a hook's `--select` is left out where it only sorts imports: that is a part of formatting. */
function keepArgs(args, target) {
    const onlySorts = (0,command_call/* optionValues */.ib)(args, "--select").every((rules) => /^I\d*$/.test(rules));
    const select = onlySorts && (0,evidence/* findConfiguration */.oN)(target, ruff_PLACES) ? ["--select"] : [];
    return (0,command_call/* withoutOption */.Es)(args, "--output-format", ...select).filter((word) => !FIX_OPTION.test(word));
}
function hooked(subcommand) {
    return { program: "ruff", subcommand, keepArgs };
}
/** The hook's options that configure rules. `--select` is left out: it is mostly a second pass that sorts imports. */
function hookOptions({ project, member }, ...ids) {
    const args = (project.hooksDirectory === member.directory && (0,evidence/* findHook */.xm)(project, ids)?.args) || [];
    const valued = RULE_OPTIONS.flatMap((name) => (0,command_call/* optionValues */.ib)(args, name).map((value) => `${name}=${value}`));
    return [...valued, ...args.filter((word) => word === "--preview")];
}
function ruff_commands(target, subcommand, ...hookIds) {
    if ((0,hook_commands/* runsOnlyInHooks */.Us)(target, hooked(subcommand)))
        return [];
    const ofHook = hookOptions(target, ...hookIds);
    const options = ofHook.length > 0 ? ofHook : (0,detect_stated/* statedOptions */.k1)(target, ruff_STATED_OPTIONS, "ruff", subcommand);
    return [["ruff", subcommand, ...options, ...(0,detect_stated/* statedPaths */.kw)(target, "ruff", subcommand)]];
}
/** `check` or `format`, which may follow options that hold for both. */
function subcommandOf({ args }) {
    return (0,command_call/* withoutOption */.Es)(args, "--config", "--color").find((word) => !word.startsWith("-"));
}
/** A long list of files takes several runs, and each prints a list of its own. */
function readEntries(output) {
    return output.match(/\[\r?\n[\s\S]*?^\]/gm)?.flatMap(json/* parseJson */.qF) ?? [];
}
function ruff_invoke(call, { directory, color }) {
    const env = { ...(color && { CLICOLOR_FORCE: "1" }) };
    const lints = subcommandOf(call) === "check";
    if (!lints && !(subcommandOf(call) === "format" && (0,command_call/* hasOption */.Kz)(call.args, "--check", "--diff")))
        return { env };
    // `fix-only = true` in the configuration would exit with 0 although errors remain.
    const strict = lints && !(0,command_call/* hasOption */.Kz)(call.args, "--fix-only", "--no-fix-only", "--diff") ? ["--no-fix-only"] : [];
    const args = (0,command_call/* withoutOption */.Es)(call.args, "--output-format", "--output-file", "-o").filter((word) => !/^--(diff|check|(no-)?fix(-only)?)$/.test(word));
    const writesNothing = lints ? ["--no-fix", "--no-fix-only"] : ["--check"];
    const command = (0,command_call/* withOptions */.tq)({ ...call, args }, ...writesNothing, "--output-format=json");
    const read = (0,json/* readSecondRun */.OL)({ tool: "ruff", directory, command, entries: readEntries, fields: ruff_FIELDS });
    return { command: (0,command_call/* withOptions */.tq)(call, ...strict), env, read };
}
const ruff = {
    name: "ruff",
    package: "ruff",
    hooks: ["ruff", "ruff-check", "ruff-format"],
    isStandalone: () => true,
    uses: {
        lint: {
            evidence: findLintEvidence,
            hookCommands: (target) => (0,hook_commands/* listLinterHooks */.LL)(target, hooked("check")),
            commands: (target) => ruff_commands(target, "check", "ruff", "ruff-check"),
        },
        format: {
            evidence: findFormatEvidence,
            hookCommands: (target) => (0,hook_commands/* listLinterHooks */.LL)(target, hooked("format")),
            commands: (target) => ruff_commands(target, "format", "ruff-format"),
        },
    },
    // With `fix = true` in its configuration, or without `--check`, ruff would fix the files and pass.
    adjust: (call, { fix }) => {
        const args = call.args.filter((word) => !fix || !["--no-fix", "--check", "--diff"].includes(word));
        const isOpen = !(0,command_call/* hasOption */.Kz)(args, "--fix", "--no-fix", "--fix-only", "--check", "--diff");
        const mode = { check: [fix ? "--fix" : "--no-fix"], format: fix ? [] : ["--check"] }[subcommandOf(call) ?? ""];
        return { command: (0,command_call/* withOptions */.tq)({ ...call, args }, ...(isOpen && mode ? mode : [])) };
    },
    invoke: ruff_invoke,
};

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/pytest.js + 2 modules
var pytest = __webpack_require__(3032);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var runners_coverage = __webpack_require__(89);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/detect/test-task.js
var test_task = __webpack_require__(2501);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/traceback.js
var findings_traceback = __webpack_require__(7284);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/unittest-findings.js
// What unittest's runner prints, and so Django's.


const FAILURE = /^={70}\n(?:FAIL|ERROR|UNEXPECTED SUCCESS): (.*)\n([\s\S]*?)(?=^={70}$|^-{70}\nRan )/gm;
/** From `test_a (module.Class.test_a) (n=1)`. Before Python 3.11 the brackets lack the method. */
function namesIn(heading) {
    const [, method = "", where, subtest = ""] = /^(\S+) \((\S+)\)(.*)/.exec(heading) ?? [];
    if (where === undefined)
        return { test: heading, title: heading };
    const isImport = where.startsWith("unittest.loader.");
    const qualified = where.endsWith(`.${method}`) ? where : `${where}.${method}`;
    const test = isImport ? method : qualified;
    return { test, title: test + subtest };
}
function makeFinding(heading, traceback, directory) {
    const exception = /^\w[\w.]*(?::[\s\S]*)?$/m.exec(traceback.slice(traceback.lastIndexOf('  File "')))?.[0].trim();
    return {
        severity: "error",
        title: namesIn(heading).title,
        message: exception ?? (traceback.includes("Traceback") ? heading : "It passed, but is marked as an expected failure."),
        ...(0,findings_traceback/* placeOfFailure */.X)(traceback, directory, (file) => /test[^/\\]*\.py$/.test(file)),
    };
}
/** The verdict counts each failing subtest, while "Ran" counts tests. */
function countTests(ran, verdict, headings) {
    const count = (name) => Number(new RegExp(`(?:\\(|, )${name}=(\\d+)`).exec(verdict)?.[1] ?? 0);
    const repeats = headings.length - new Set(headings.map((heading) => namesIn(heading).test)).size;
    const problems = count("failures") + count("errors") + count("unexpected successes");
    const [failed, skipped] = [Math.max(Math.min(problems, 1), problems - repeats), count("skipped")];
    return { passed: Math.max(0, ran - failed - skipped), failed, skipped };
}
function readUnittest({ exitCode, logFile }, directory, tool) {
    const output = (0,findings_output/* readOutput */.o)(logFile);
    const failures = exitCode === 0 ? [] : [...output.matchAll(FAILURE)];
    const findings = failures.map(([, heading = "", traceback = ""]) => makeFinding(heading, traceback, directory));
    const [, ran, verdict = ""] = [...output.matchAll(/^Ran (\d+) tests? in .*\n+(.*)/gm)].at(-1) ?? [];
    const headings = failures.map(([, heading = ""]) => heading);
    const tests = ran === undefined ? undefined : countTests(Number(ran), verdict, headings);
    // Before Python 3.12 a run without tests exits with 0.
    const ranNone = tests ? !Object.values(tests).some(Boolean) : exitCode === 0 && /^Found 0 test/m.test(output);
    const failure = `${tool} ran no test. Add tests, point the test setting at them, or set it to false.`;
    return { ...(0,findings_output/* makeReport */.d)(findings), ...(tests && { tests }), ...(ranNone && { failure }) };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/unittest.js








const USUAL_NAME = /\/test[^/]*\.py$/;
const OTHER_NAME = /\/(?!test)[^/]*_test\.py$/;
function listFiles({ paths }, folder, name) {
    return [...paths].filter((path) => path.startsWith(`${folder}/`) && name.test(path));
}
/** Discovery takes one pattern. These are the files that its usual one passes over, where it finds others. */
function listPassedOver(member, folder) {
    return listFiles(member, folder, USUAL_NAME).length > 0 ? listFiles(member, folder, OTHER_NAME) : [];
}
/** Discovery starts at the folder above the outermost package, so that relative imports work. */
function discover(member, folder) {
    const isPackage = (path) => member.paths.has(`${path}/__init__.py`);
    let top = folder;
    while (isPackage(top))
        top = external_node_path_.posix.dirname(top);
    const has = (name) => listFiles(member, folder, name).length > 0;
    const pattern = has(OTHER_NAME) && !has(USUAL_NAME) ? ["-p", "*_test.py"] : [];
    return ["python", "-m", "unittest", "discover", "-s", folder, ...(top === folder ? [] : ["-t", top]), ...pattern];
}
/** The folders with test files that discovery does not enter, because they or one above them are no package. */
function undiscovered({ paths, tests }) {
    const isReached = (folder) => tests.includes(folder) || (paths.has(`${folder}/__init__.py`) && isReached(external_node_path_.posix.dirname(folder)));
    const files = [...paths].filter((path) => /\/test[^/]*\.py$/.test(path) && tests.some((folder) => path.startsWith(`${folder}/`)));
    return (0,data/* unique */.Am)(files.map((path) => external_node_path_.posix.dirname(path))).filter((folder) => !isReached(folder));
}
function statedCall(target) {
    return (0,test_task/* findOnlyTestCall */.An)((0,test_task/* findTestCalls */.Fz)(target, ({ program }) => program === "unittest"));
}
const unittest = {
    name: "unittest",
    uses: {
        test: {
            evidence: ({ project, member }) => {
                const place = member.tests[0] && (0,evidence/* displayPath */.Gt)(project, member, member.tests[0]);
                return (0,evidence/* evidence */.MX)(place && `${place} holds tests, and nothing names pytest`, { weak: true });
            },
            commands: (target) => {
                const { member } = target;
                const call = statedCall(target);
                if (call)
                    return [["python", ...(0,test_task/* findPythonOptions */.US)([call]), "-m", "unittest", ...call.args]];
                const files = member.tests.filter((path) => path.endsWith(".py"));
                const folders = member.tests.filter((path) => !files.includes(path)).map((path) => discover(member, path));
                const named = files.length > 0 ? [["python", "-m", "unittest", ...files]] : [];
                return member.tests.length > 0 ? [...folders, ...named] : [["python", "-m", "unittest"]];
            },
            warnings: (target) => {
                const { project, member } = target;
                const places = statedCall(target) ? [] : member.tests;
                const files = places
                    .flatMap((folder) => listPassedOver(member, folder))
                    .map((file) => (0,evidence/* displayPath */.Gt)(project, member, file));
                const folders = undiscovered(member).map((folder) => (0,evidence/* displayPath */.Gt)(project, member, folder));
                const warn = (paths, fix) => paths.length > 0 ? [`unittest does not run the tests in ${(0,words/* listed */.KE)(paths)}. ${fix}`] : [];
                return [
                    ...warn(folders, "Add an __init__.py to each folder on the way."),
                    ...warn(files, "Start each name with test_, or give test a command."),
                ];
            },
        },
    },
    adjust: (call, { coverage }, target) => (coverage ? (0,runners_coverage/* wrapInCoverage */.At)(call, target) : { command: (0,command_call/* withOptions */.tq)(call) }),
    invoke: (_, { directory }, { tool }) => ({ read: async (exit) => readUnittest(exit, directory, tool) }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/django.js





const TEST_SETTINGS = /^(tests?\/(\w+\/)?(test_)?|test_?)settings\.py$/;
function managePy({ member }) {
    const nested = /^(?!examples?|docs?|demo|sandbox)[^/]+\/manage\.py$/;
    return member.paths.has("manage.py") ? "manage.py" : [...member.paths].find((path) => nested.test(path));
}
function isSettings(text) {
    return /^(INSTALLED_APPS|DATABASES)\b/m.test(text) && /["']django\./.test(text);
}
/** A reusable app has no manage.py, and keeps settings for its tests. */
function testSettings(target) {
    const { paths, directory } = target.member;
    if (managePy(target))
        return undefined;
    if (paths.has("tests/settings.py") && (0,evidence/* findDeclaration */.MC)(target, "django"))
        return "tests/settings.py";
    const [file, ...others] = [...paths].filter((path) => TEST_SETTINGS.test(path) && isSettings((0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, path)) ?? ""));
    return others.length === 0 ? file : undefined;
}
function defaultCommand(target) {
    const module = testSettings(target)?.replace(/\.py$/, "").replaceAll("/", ".");
    return module
        ? ["python", "-m", "django", "test", "--noinput", `--settings=${module}`]
        : ["python", "manage.py", "test", "--noinput"];
}
function matches({ program, args }) {
    return /(^|\/)manage\.py$|^django(-admin)?$/.test(program) && args[0] === "test";
}
/** The project's own test command. `--keepdb` is left out, since a run must not start from an earlier one's database. */
function statedCommand(target) {
    const call = (0,test_task/* findOnlyTestCall */.An)((0,test_task/* findTestCalls */.Fz)(target, matches));
    if (call === undefined)
        return undefined;
    const program = call.program.endsWith(".py") ? [external_node_path_.posix.normalize(call.program)] : ["-m", "django"];
    const args = call.args.slice(1).filter((word) => !/^--(keepdb|no-?input)$/.test(word));
    return ["python", ...(0,test_task/* findPythonOptions */.US)([call]), ...program, "test", "--noinput", ...args];
}
/** Django's runner is unittest's, and prints the same. */
const django = {
    ...unittest,
    name: "django",
    matches,
    uses: {
        test: {
            evidence: (target) => {
                const file = managePy(target) ?? testSettings(target);
                if (!file && statedCommand(target))
                    return (0,evidence/* evidence */.MX)("the project's test task runs it");
                return (0,evidence/* evidence */.MX)(file && (0,evidence/* displayPath */.Gt)(target.project, target.member, file), { weak: !managePy(target) });
            },
            commands: (target) => [statedCommand(target) ?? defaultCommand(target)],
            warnings: ({ project, member }) => {
                const file = member.pytestStyle && (0,evidence/* displayPath */.Gt)(project, member, member.pytestStyle);
                return file
                    ? [`${file} is written for pytest, and Django's runner passes over such tests. Declare pytest-django.`]
                    : [];
            },
            // It looks for tests below the folder where it runs.
            directory: (target) => statedCommand(target) ? undefined : external_node_path_.posix.join(target.member.directory, external_node_path_.posix.dirname(managePy(target) ?? ".")),
        },
    },
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/nox.js

const PYTHON_OPTIONS = ["-p", "--python", "--pythons", "-P", "--force-python", "--force-pythons"];
const nox = {
    name: "nox",
    package: "nox",
    runsOtherCommands: true,
    // A session that lists its Pythons would run on all of them in every cell, and in the same `.nox`.
    invoke: (call, { cacheDir, pythonName }) => ({
        command: (0,command_call/* withOptions */.tq)(call, ...((0,command_call/* hasOption */.Kz)(call.args, "--envdir") ? [] : [`--envdir=${cacheDir}`]), ...((0,command_call/* hasOption */.Kz)(call.args, ...PYTHON_OPTIONS) ? [] : [`--force-python=${pythonName}`])),
    }),
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/tox.js
/** `tox -e py` takes the Python that tox runs on, which is the cell's. */
const tox = {
    name: "tox",
    package: "tox",
    runsOtherCommands: true,
};

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js

















/** Where a check takes only one tool, the first with evidence wins. */
const TOOLS = [
    ruff,
    flake8/* flake8 */.Q,
    black,
    mypy,
    ty,
    pyright,
    basedpyright,
    pyrefly,
    pytest/* pytest */.C,
    django,
    unittest,
    sphinx,
    zensical,
    mkdocs,
    prek,
    preCommit,
    tox,
    nox,
    runners_coverage/* coverage */.vk,
];
function findTool(call) {
    return TOOLS.find((tool) => tool.matches?.(call) ?? tool.name === call.program);
}
/**
 * Whether a step may do anything to its environment and the lock, as a script, make or uv may. A known tool only reads
 * them, and uv-ci's own `build` step installs only into environments that it makes.
 */
function runsAnything({ command, distributions }) {
    if (distributions)
        return false;
    const call = (0,command_call/* parseCall */.Mf)(command);
    const tool = findTool(call);
    if (tool === undefined || tool.runsOtherCommands || tool.installs?.(call))
        return true;
    return tool === runners_coverage/* coverage */.vk && call.args[0] === "run";
}


/***/ }),

/***/ 3952:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   EA: () => (/* binding */ findMinimum),
/* harmony export */   RQ: () => (/* binding */ minimumsOf),
/* harmony export */   cD: () => (/* binding */ declaresCoverage),
/* harmony export */   fG: () => (/* binding */ hasOwnMinimum),
/* harmony export */   py: () => (/* binding */ reportsWithPytestCov)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5809);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6157);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3793);
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2590);
/* harmony import */ var _detect_stated_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2960);
/* harmony import */ var _pytest_config_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7681);
/* harmony import */ var _coverage_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(89);
/* harmony import */ var _stated_measure_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9261);
// The least coverage that a project asks for.










const MEASURES = /^(coverage|pytest-cov|covdefaults)$/;
function minimumsOf(calls) {
    return calls.flatMap(({ program, args, source }) => {
        // A report of some files has a minimum for those alone.
        const isReport = program === "coverage" && _coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .REPORTS */ .Sk.test(args[0] ?? "") && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(args, "--include", "--omit");
        if (!isReport && program !== "pytest")
            return [];
        const option = isReport ? "--fail-under" : "--cov-fail-under";
        return [{ percent: Number((0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)(args, option)), because: `${option} in ${source}` }];
    });
}
function configuredMinimums(target) {
    const { main, root } = target.project;
    const pytest = (0,_pytest_config_js__WEBPACK_IMPORTED_MODULE_6__/* .findPytestConfig */ .N1)({ ...target, around: [main, root] });
    const inAddopts = Number((0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)((0,_pytest_config_js__WEBPACK_IMPORTED_MODULE_6__/* .readAddopts */ .sU)(pytest), "--cov-fail-under"));
    const fromPytest = { percent: inAddopts, because: `--cov-fail-under in the addopts of ${pytest?.because}` };
    const named = (0,_stated_measure_js__WEBPACK_IMPORTED_MODULE_8__/* .findStatedMeasure */ .X)(target).config;
    if (named) {
        const written = /^\s*fail_under\s*[=:]\s*([\d.]+)/im.exec((0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readText */ .yR)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(target.member.directory, named)) ?? "");
        return [fromPytest, { percent: Number(written?.[1]), because: `fail_under in ${named}` }];
    }
    const config = (0,_coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .findCoverageConfig */ .Cr)(target);
    const file = config && (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_4__/* .displayPath */ .Gt)(target.project, config.member, config.name);
    return [
        fromPytest,
        { percent: Number((0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .valueAt */ .fK)(config?.report, "fail_under")), because: `fail_under in ${file}` },
        { percent: config?.plugins.includes("covdefaults") ? 100 : 0, because: `the covdefaults plugin in ${file}` },
    ];
}
/** A stated one outranks a configured one, as an option outranks a file. */
function findMinimum(target) {
    return [...minimumsOf((0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_5__/* .everyStatedCall */ .RN)(target)), ...configuredMinimums(target)].find(({ percent }) => percent > 0);
}
/** Whether a member's own pytest configuration has a minimum, or names a file of the member's that may have one. */
function hasOwnMinimum(target) {
    const { project, member } = target;
    if (member === project.main)
        return false;
    const addopts = (0,_pytest_config_js__WEBPACK_IMPORTED_MODULE_6__/* .readAddopts */ .sU)((0,_pytest_config_js__WEBPACK_IMPORTED_MODULE_6__/* .findPytestConfig */ .N1)({ ...target, around: [member] }));
    const config = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)(addopts, "--cov-config");
    const isOwnConfig = config !== undefined && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInside */ ._l)(member.directory, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(member.directory, config));
    return Boolean(isOwnConfig) || (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(addopts, "--cov-fail-under");
}
/** Whether coverage.py, or a package that brings it, is in a group or in the environment of a stated command. */
function declaresCoverage(target) {
    return ((0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_4__/* .findDeclaration */ .MC)(target, MEASURES) !== undefined ||
        (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_5__/* .everyStatedCall */ .RN)(target).some(({ requirements }) => requirements.some(({ name }) => MEASURES.test(name))));
}
/** Whether the project's reports are pytest-cov's alone. `testArgs` are those of its test commands. */
function reportsWithPytestCov(target, testArgs) {
    const calls = (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_5__/* .everyStatedCall */ .RN)(target);
    const pytestArgs = calls.flatMap(({ program, args }) => (program === "pytest" ? args : []));
    const callsReport = calls.some(({ program, args }) => program === "coverage" && _coverage_js__WEBPACK_IMPORTED_MODULE_7__/* .REPORTS */ .Sk.test(args[0] ?? ""));
    return (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)([...testArgs, ...pytestArgs], "--cov") && !callsReport;
}


/***/ }),

/***/ 89:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   At: () => (/* binding */ wrapInCoverage),
/* harmony export */   Cr: () => (/* binding */ findCoverageConfig),
/* harmony export */   JZ: () => (/* binding */ isJudgedCombined),
/* harmony export */   Sk: () => (/* binding */ REPORTS),
/* harmony export */   XB: () => (/* binding */ NO_MINIMUM),
/* harmony export */   eG: () => (/* binding */ requirePlugins),
/* harmony export */   fq: () => (/* binding */ covOptions),
/* harmony export */   vk: () => (/* binding */ coverage),
/* harmony export */   xj: () => (/* binding */ coverageOptions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(8805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4265);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5809);
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3793);
/* harmony import */ var _command_console_script_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2682);
/* harmony import */ var _detect_evidence_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2590);
/* harmony import */ var _stated_measure_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(9261);








const PLACES = [
    [".coveragerc", "run"],
    [".coveragerc", "coverage:run"],
    [".coveragerc.toml", "run"],
    [".coveragerc.toml", "tool.coverage.run"],
    ["setup.cfg", "coverage:run"],
    ["tox.ini", "coverage:run"],
    ["pyproject.toml", "tool.coverage.run"],
];
/** The subcommands that apply a minimum. */
const REPORTS = /^(report|xml|html|json|lcov)$/;
/** Stops pytest-cov from applying `fail_under` to a single cell. */
const NO_MINIMUM = "--cov-fail-under=0";
const coverage = {
    name: "coverage",
    package: "coverage[toml]",
    adjust: (call, checkOptions, target) => {
        const judges = REPORTS.test(call.args[0] ?? "") && !(0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(call.args, "--fail-under");
        const waits = checkOptions.coverage && !checkOptions.keepsOwnCoverage && judges && isJudgedCombined(target);
        return { command: (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .withOptions */ .tq)(call, ...(waits ? ["--fail-under=0"] : [])) };
    },
};
/** The nearest coverage configuration. */
function findCoverageConfig(target) {
    for (const member of target.around) {
        const valuesAt = (place) => (0,_detect_evidence_js__WEBPACK_IMPORTED_MODULE_5__/* .findConfiguration */ .oN)({ ...target, around: [member] }, [place])?.values;
        const place = PLACES.find(([file, run]) => valuesAt([file, run]) ?? valuesAt([file, run.replace("run", "report")]));
        if (place === undefined)
            continue;
        const [name, section] = place;
        const [run, report] = [valuesAt(place), valuesAt([name, section.replace("run", "report")])];
        const plugins = String((0,_base_data_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(run, "plugins") ?? "").match(/[\w.]+/g) ?? [];
        return { member, name, file: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(member.directory, name), run, report, plugins };
    }
    return undefined;
}
/** coverage does not start without its plugins. Only covdefaults is known by name; others must be declared. */
function requirePlugins(target) {
    return (findCoverageConfig(target)?.plugins ?? []).map((plugin) => {
        const name = (0,_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(plugin.replace(/\..*/, ""));
        return { name, otherwise: name === "covdefaults" ? [name] : [] };
    });
}
/** Whether `fail_under` here applies to the combined coverage. One in a member's own configuration applies to it alone. */
function isJudgedCombined(target) {
    const file = findCoverageConfig(target)?.file;
    return file === undefined || (0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(file) === target.project.main.directory;
}
/**
 * What to measure: no sources if the configuration names them. coverage looks for a configuration only in the folder
 * where it starts, so one in a folder above is passed to it. That file's sources are for another folder, and are ignored.
 */
function chooseMeasure(target, folder) {
    const stated = (0,_stated_measure_js__WEBPACK_IMPORTED_MODULE_6__/* .findStatedMeasure */ .X)(target);
    const { branch } = stated;
    const isInMember = folder === target.member.directory;
    if (isInMember && stated.config)
        return stated;
    const config = findCoverageConfig(target);
    const way = config && (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .relativePath */ .iZ)(folder, config.file);
    const above = way?.startsWith("../") ? way : undefined;
    const keys = ["source", "source_pkgs", "source_dirs", "include"];
    if (!above && keys.some((key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_7__/* .valueAt */ .fK)(config?.run, key) !== undefined))
        return { sources: [], branch };
    if (isInMember && stated.sources.length > 0)
        return { ...stated, config: above };
    // covdefaults measures the whole folder, the tests included.
    if (!above && config?.plugins.includes("covdefaults"))
        return { sources: [], branch };
    const names = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_7__/* .unique */ .Am)(target.covered.flatMap(({ imports }) => imports.map(({ name }) => name)));
    // Without any source, coverage overlooks files that nothing imports, and counts those in temporary folders.
    return { sources: names.length > 0 ? names : ["."], config: above, branch };
}
/** The options that make pytest-cov measure, and print nothing. */
function covOptions(target) {
    const { sources, config, branch } = chooseMeasure(target, target.member.directory);
    const measure = sources.length > 0 ? sources.map((name) => `--cov=${name}`) : ["--cov"];
    return [
        ...measure,
        ...(branch ? ["--cov-branch"] : []),
        ...(config ? [`--cov-config=${config}`] : []),
        "--cov-report=",
    ];
}
/**
 * The words before and after `run` and its options. coverage is started as the program would be, as a module or as a
 * script, because only then does it leave the program the `sys.path` that it has without coverage.
 */
function wordsAroundRun({ head, program }) {
    const python = head.slice(0, -1);
    if (program.endsWith(".py"))
        return [[...(python.length > 0 ? python : ["python"]), `${_command_console_script_js__WEBPACK_IMPORTED_MODULE_4__/* .BIN */ .A}coverage`], [program]];
    if (python.length === 0)
        return [["coverage"], [_command_console_script_js__WEBPACK_IMPORTED_MODULE_4__/* .BIN */ .A + program]];
    return [
        [...python, "coverage"],
        ["-m", program],
    ];
}
/** A test runner's command, started by coverage unless it already is. */
function wrapInCoverage(call, target) {
    const { head, program, args } = call;
    const needs = [{ name: "coverage", otherwise: ["coverage[toml]"] }];
    if (head.includes("coverage"))
        return { command: [...head, ...args], needs };
    // A manage.py that the member's own folder lacks is one level down, and runs there. The folder is only used to make
    // a relative path up to the configuration, so its depth matters and its name does not.
    const isNested = program === "manage.py" && !target.member.paths.has(program);
    const { sources, config, branch } = chooseMeasure(target, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(target.member.directory, isNested ? "any-subfolder" : ""));
    const options = [
        sources.length > 0 && `--source=${sources.join(",")}`,
        branch && "--branch",
        config && `--rcfile=${config}`,
    ];
    const [before, after] = wordsAroundRun(call);
    return { command: [...before, "run", ...options.flatMap((option) => option || []), ...after, ...args], needs };
}
/** What the test commands and the plan say about the combined report. It outranks coverage's configuration. */
function coverageOptions({ directory, steps, coverage }) {
    const options = steps
        .filter(({ check, hasOwnMinimum }) => check === "test" && !hasOwnMinimum)
        .map(({ command, configuredArgs = [], directory: folder }) => {
        const added = command.lastIndexOf(NO_MINIMUM);
        const words = [...configuredArgs, ...command.filter((_, at) => at !== added)];
        // To coverage.py this name means no choice: it looks in all its usual places, and the file need not exist.
        const config = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)(words, "--cov-config", "--rcfile")?.replace(/^\.coveragerc$/, "") || undefined;
        const least = Number((0,_command_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValue */ .TN)(words, "--cov-fail-under"));
        return { config: config && (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, folder, config), least };
    });
    const config = options.find((one) => one.config)?.config;
    // A configuration that a command names is not the one that the plan has read, unless the minimum was stated with it.
    const isOther = config !== undefined && config !== (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(directory, coverage?.config ?? "");
    return {
        config,
        failUnder: options.find(({ least }) => least >= 0)?.least ?? (isOther ? undefined : coverage?.minimum),
    };
}


/***/ }),

/***/ 9261:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ findStatedMeasure)
/* harmony export */ });
/* harmony import */ var _command_call_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3793);
/* harmony import */ var _detect_stated_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2960);
/* harmony import */ var _detect_test_task_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2501);
// How the project's own commands measure coverage, since its minimum is meant for that.



const FOUND_ANYWAY = /^(\.coveragerc|setup\.cfg|tox\.ini|pyproject\.toml)$/;
function listSources({ head, args }) {
    return [...(0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .optionValues */ .ib)(args, "--cov"), ...(head.includes("coverage") ? (0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .optionValues */ .ib)(head, "--source") : [])]
        .flatMap((value) => value.split(","))
        .filter((source) => /^[\w.][\w./-]*$/.test(source));
}
function measures({ head, args }) {
    return head.includes("coverage") || (0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .hasOption */ .Kz)(args, "--cov");
}
/** From the task that states a minimum, else from the test task. Any other does not give its configuration. */
function findStatedMeasure(target) {
    const calls = (0,_detect_stated_js__WEBPACK_IMPORTED_MODULE_1__/* .everyStatedCall */ .RN)(target);
    const measuring = calls.filter(measures);
    const judging = calls.find(({ args }) => Number((0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .optionValue */ .TN)(args, "--fail-under", "--cov-fail-under")) > 0);
    const main = measuring.find(({ task }) => judging && task === judging.task) ?? (0,_detect_test_task_js__WEBPACK_IMPORTED_MODULE_2__/* .findTestCalls */ .Fz)(target, measures)[0];
    const { head = [], args = [] } = main ?? measuring[0] ?? {};
    const named = (0,_command_call_js__WEBPACK_IMPORTED_MODULE_0__/* .optionValue */ .TN)([...head, ...args], "--cov-config", "--rcfile")?.replace(/^\.\//, "") ?? "";
    const isOwn = main && target.member.paths.has(named) && !FOUND_ANYWAY.test(named);
    const lists = (isOwn ? [main] : measuring).map(listSources);
    return {
        sources: lists.find((list) => list.length > 0) ?? [],
        ...(isOwn && { config: named }),
        branch: head.includes("--branch") || args.includes("--cov-branch"),
    };
}


/***/ })

};
