export const id = 621;
export const ids = [621];
export const modules = {

/***/ 8133:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);

/** A short, stable name for any JSON value. */
function digestOf(value, length = 12) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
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

/***/ 5809:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gw: () => (/* binding */ ancestorsOf),
/* harmony export */   Op: () => (/* binding */ canonicalPath),
/* harmony export */   _l: () => (/* binding */ pathInside),
/* harmony export */   iZ: () => (/* binding */ relativePath),
/* harmony export */   kc: () => (/* binding */ expandHome),
/* harmony export */   oY: () => (/* binding */ shortFolderName)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8133);




const SHORT_NAME_LENGTH = 8;
/** With `/`, and empty for the folder itself. Undefined for a path outside it. */
function pathInside(folder, path) {
    const inside = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(folder, path);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.isAbsolute)(inside) || inside.split(node_path__WEBPACK_IMPORTED_MODULE_2__.sep)[0] === ".." ? undefined : inside.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, "/");
}
function expandHome(path) {
    return path.replace(/^~(?=$|[/\\])/, () => (0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)());
}
/** The relative path from one folder to another, with `/`; `.` when they are the same. */
function relativePath(from, to) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.relative)(from, to).replaceAll(node_path__WEBPACK_IMPORTED_MODULE_2__.sep, "/") || ".";
}
/** The folder and those above it, the nearest first. */
function ancestorsOf(directory) {
    const parent = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(directory);
    return parent === directory ? [directory] : [directory, ...ancestorsOf(parent)];
}
/** One spelling for all the ways to name a folder: through links, and in another letter case where that is ignored. */
function canonicalPath(path) {
    const fold = (text) => (process.platform === "win32" ? text.toLowerCase() : text);
    try {
        // Only the system's own function gives the letter case that is on the disk.
        return fold(node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path));
    }
    catch {
        // The folder is gone, or is on one of the virtual drives that Windows cannot resolve.
        return fold(path);
    }
}
/** A name for a folder that holds an environment. Windows limits a path to 260 characters, and packages need most. */
function shortFolderName(name) {
    return process.platform === "win32" && name.length > SHORT_NAME_LENGTH ? (0,_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)(name, SHORT_NAME_LENGTH) : name;
}


/***/ }),

/***/ 8553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ remove)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);



/** For files that a process is still writing, or on Windows still holds open. */
const WAITS_MS = [0, 100, 400, 1000];
/** Ignores errors: the failed removal may still be deleting files, and the next attempt reports what is in the way. */
async function makeWritable(folder) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.chmod)(folder, 0o700)
        .then(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder, { withFileTypes: true }))
        .catch(() => []);
    for (const entry of entries)
        if (entry.isDirectory())
            await makeWritable((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name));
}
/** Also removes the read-only folders that tests leave behind. */
async function remove(folder) {
    // Node's own `maxRetries` applies at every level of the tree, so its waits multiply with the depth of a busy file.
    const attempt = () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true });
    for (const wait of WAITS_MS) {
        try {
            return await attempt();
        }
        catch {
            await Promise.all([makeWritable(folder), (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(wait)]);
        }
    }
    await attempt();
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

/***/ 1621:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  mergeCommand: () => (/* binding */ mergeCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var base_data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(6038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/ci-run.js
var ci_run = __webpack_require__(7322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/find-commit.js
var find_commit = __webpack_require__(4963);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/report-name.js
var report_name = __webpack_require__(5530);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/find-reports.js



/** The reports in a folder, at any depth. Every other file is passed over, and no link to a folder is followed. */
function findReports(folder) {
    return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true }).flatMap((entry) => {
        const path = (0,external_node_path_.join)(folder, entry.name);
        if (entry.isDirectory())
            return findReports(path);
        const name = entry.name.endsWith(".json") && (0,report_name/* parseReportName */.Z2)(entry.name.slice(0, -".json".length));
        return name ? [{ ...name, path }] : [];
    });
}

// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(8877);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var results = __webpack_require__(7527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/merge.js
var merge = __webpack_require__(5817);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(3717);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/shards/write-durations.js
var write_durations = __webpack_require__(9549);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/parse.js
var parse = __webpack_require__(178);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/share.js
var share = __webpack_require__(2778);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/shards/parse-share.js



/** Reads the `share` of a step in a report. Throws a `Failure` if it is damaged. */
function parseShare(value) {
    const digest = (0,base_data/* stringAt */.bX)(value, "collected", "digest");
    const count = (0,base_data/* valueAt */.fK)(value, "collected", "count");
    if (digest === undefined || typeof count !== "number" || !Number.isSafeInteger(count) || count < 0) {
        throw new errors/* Failure */.HR("A shard's share does not say what it collected.");
    }
    const listed = (0,base_data/* valueAt */.fK)(value, "given");
    const given = (0,base_data/* stringsAt */.kp)(value, "given");
    if (!Array.isArray(listed) || listed.length !== given.length) {
        throw new errors/* Failure */.HR("A shard's share does not list the files that it was given.");
    }
    const ran = (0,base_data/* tableAt */.af)(value, "ran");
    const times = Object.entries(ran ?? {}).filter((entry) => (0,share/* isSeconds */.Ik)(entry[1]));
    if (ran === undefined || times.length !== Object.keys(ran).length) {
        throw new errors/* Failure */.HR("A shard's share does not give the seconds of the files that it ran.");
    }
    return { collected: { digest, count }, given, ran: Object.fromEntries(times) };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/job-report.js
var job_report = __webpack_require__(8398);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/shapes.js
// Checks parsed JSON against a type. What a shape does not name is left out of its result.


function refuse(place) {
    throw new errors/* Failure */.HR(`${place || "Its content"} is missing or wrong.`);
}
function textLike(pattern) {
    return (value, place) => (typeof value === "string" && pattern.test(value) ? value : refuse(place));
}
const shapes_text = textLike(/^/);
const amount = (value, place) => typeof value === "number" && Number.isFinite(value) && value >= 0 ? value : refuse(place);
const count = (value, place) => Number.isSafeInteger(value) ? amount(value, place) : refuse(place);
function choice(...choices) {
    return (value, place) => choices.find((each) => each === value) ?? refuse(place);
}
function optional(shape) {
    return (value, place) => (value === undefined ? undefined : shape(value, place));
}
function list(shape) {
    return (value, place) => (Array.isArray(value) ? value.map((item) => shape(item, place)) : refuse(place));
}
function mapOf(shape) {
    return (value, place) => {
        if (!(0,base_data/* isTable */.bI)(value))
            refuse(place);
        return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, shape(item, place)]));
    };
}
function record(fields) {
    const shapes = Object.entries(fields);
    return (value, place) => {
        if (!(0,base_data/* isTable */.bI)(value))
            refuse(place);
        const entries = shapes.map(([key, shape]) => [key, shape((0,base_data/* valueAt */.fK)(value, key), place ? `${place}.${key}` : key)]);
        return Object.fromEntries(entries.filter(([, field]) => field !== undefined));
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/read-report.js








const flag = optional(choice(true));
/** A relative path that stays in the repository. */
const path = textLike(/^(?![/\\]|[a-z]:[/\\])(?!(?:.*[/\\])?\.\.(?:[/\\]|$))[^\0]{1,4096}$/is);
/** Cell ids and the names of checks are printed as they are. */
const read_report_name = textLike(/^\P{Cc}{1,1000}$/u);
const FINDING = record({
    severity: choice("error", "warning", "notice"),
    title: shapes_text,
    file: optional(path),
    line: optional(count),
    endLine: optional(count),
    column: optional(count),
    endColumn: optional(count),
});
const STEP = record({
    check: read_report_name,
    tool: shapes_text,
    cell: read_report_name,
    shard: optional(record({ index: count, count: count })),
    status: choice("passed", "failed", "timed-out", "skipped"),
    seconds: amount,
    allowed: flag,
    reused: flag,
    ranIn: optional(record({ time: shapes_text, commit: optional(shapes_text), url: optional(shapes_text) })),
    tests: optional(record({ passed: count, failed: count, skipped: count })),
    share: optional(parseShare),
    exitCode: optional(amount),
    findings: list(FINDING),
    omittedFindings: optional(count),
});
const REPORT = record({
    format: choice(job_report/* REPORT_FORMAT */.t3),
    version: choice(job_report/* REPORT_VERSION */.Aj),
    plan: read_report_name,
    index: count,
    count: count,
    minimum: optional(amount),
    sharded: flag,
    runsOwnSteps: flag,
    commit: optional(read_report_name),
    runCommit: optional(read_report_name),
    attempt: count,
    time: count,
    directory: path,
    label: read_report_name,
    share: list(read_report_name),
    continuesOnError: flag,
    result: choice("passed", "failed", "unfinished"),
    seconds: amount,
    cells: list(record({ id: read_report_name, python: shapes_text, syncSeconds: amount })),
    steps: list(STEP),
    dropped: list(record({ id: read_report_name, reason: shapes_text })),
    notRun: list(record({ name: shapes_text, source: shapes_text, setting: shapes_text })),
    coverage: optional(parse/* parseCoverageData */.G),
    workspaceRoot: optional(path),
    coverageNotJudged: optional(shapes_text),
    excused: flag,
    excusedCells: optional(list(read_report_name)),
    fileSeconds: optional(mapOf(amount)),
});
function readJson(file) {
    const stats = (0,external_node_fs_.statSync)(file);
    if (!stats.isFile())
        throw new errors/* Failure */.HR("It is not a file.");
    if (stats.size > job_report/* MOST_REPORT_BYTES */.bt)
        throw new errors/* Failure */.HR(`It has more than ${job_report/* MOST_REPORT_BYTES */.bt / 2 ** 20} MiB.`);
    const content = (0,external_node_fs_.readFileSync)(file, "utf8");
    try {
        return JSON.parse(content);
    }
    catch {
        // The parser's own message quotes the file.
        throw new errors/* Failure */.HR("It is not JSON, or is cut short.");
    }
}
/** The report, or the end of a sentence about it that says why it cannot be used. */
function readReport(stored) {
    if (stored.fault !== undefined)
        return stored.fault;
    try {
        const json = readJson(stored.path);
        const version = (0,base_data/* valueAt */.fK)(json, "version");
        if ((0,base_data/* valueAt */.fK)(json, "format") === job_report/* REPORT_FORMAT */.t3 && typeof version === "number" && version !== job_report/* REPORT_VERSION */.Aj) {
            return "comes from another release of uv-ci. Use the same release in every job.";
        }
        const report = REPORT(json, "");
        if (report.plan !== stored.plan)
            return "is from another plan than its name says. Run that job again.";
        if (report.index !== stored.index || report.attempt !== stored.attempt) {
            throw new errors/* Failure */.HR("It has the name of another job or attempt.");
        }
        if (report.index < 1 || report.index > report.count || report.count > plan/* MOST_JOBS */.r2) {
            throw new errors/* Failure */.HR("Its index or count is wrong.");
        }
        return report;
    }
    catch (error) {
        return `is damaged. ${(0,errors/* messageOf */.bD)(error)} Run that job again.`;
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/choose-reports.js
// Finds the reports that count for each job of a plan, and says why a job has none.






/** `job 2 (ubuntu-latest: py3.12)`. */
function jobName(index, label, cells = []) {
    return label === undefined ? `job ${index}` : `job ${index} (${label}: ${(0,words/* listed */.KE)(cells, 3)})`;
}
function compareCommits(report, first, expected) {
    const pairs = [
        [report.runCommit, expected.runCommit, "this run"],
        [report.runCommit, first?.runCommit, `job ${first?.index}`],
        [report.commit, first?.commit, `job ${first?.index}`],
    ];
    const [own, other, whose] = pairs.find(([a, b]) => a !== undefined && b !== undefined && a !== b) ?? [];
    if (own === undefined)
        return undefined;
    return `is from another commit (${own.slice(0, 12)}) than ${whose} (${other?.slice(0, 12)}). Run every job on one commit, and merge no older report.`;
}
function whyStale(report, { succeededBy }) {
    if (report.result === "passed" || succeededBy === undefined || report.attempt >= succeededBy)
        return undefined;
    return `is stale: it is from attempt ${report.attempt}, which failed, and the job has passed since. Run that job again.`;
}
/** Where every job has succeeded, `continue-on-error` has excused this one's failure, as `allow-failure` would. */
function excuse(report, { succeededBy }) {
    if (!report.continuesOnError || report.result === "passed" || succeededBy === undefined)
        return report;
    if (report.result === "unfinished")
        return "has no results, since the job ended early.";
    const steps = report.steps.map((step) => ((0,results/* failsRun */.FR)(step) ? { ...step, allowed: true } : step));
    return { ...report, result: "passed", steps };
}
/** The reports, or the first reason why one of them cannot be used. */
function allOrFault(reports) {
    return reports.find((report) => typeof report === "string") ?? reports.filter((report) => typeof report !== "string");
}
/**
 * The reports of a job's latest attempt, or the end of a sentence that says why they cannot be used. A job value that
 * ran more than once in that attempt has several. `first` is a report of an earlier job.
 */
function chooseForJob(stored, expected, first) {
    const newest = (0,report_name/* latestAttempts */.qW)(stored);
    const latest = allOrFault(newest.map(readReport));
    if (typeof latest === "string")
        return latest;
    const model = first ?? latest[0];
    const count = expected.jobs[0]?.place?.count ?? model?.count;
    if (latest.some((report) => report.count !== count))
        return "is from another plan, with another number of jobs.";
    // A damaged report of an earlier attempt does no harm, but one of another commit shows that two runs are mixed.
    const earlier = stored.filter((report) => !newest.includes(report)).map(readReport);
    const readable = [...latest, ...earlier.filter((report) => typeof report !== "string")];
    const foreign = readable.map((report) => compareCommits(report, model, expected)).find(Boolean);
    if (foreign)
        return foreign;
    // The same file may have been downloaded into two folders.
    const excused = allOrFault((latest.length > 1 ? (0,base_data/* distinct */.dM)(latest) : latest).map((report) => excuse(report, expected)));
    if (typeof excused === "string")
        return excused;
    return excused.map((report) => whyStale(report, expected)).find(Boolean) ?? excused;
}
/** Hands the reports to `take` one at a time, in the jobs' order, so that only one job's coverage is in memory. */
function chooseReports(all, expected, take) {
    const choice = { lost: [], warnings: [] };
    const nameOf = (index) => {
        const job = expected.jobs.find(({ place }) => place?.index === index);
        return jobName(index, job?.label, job?.cells);
    };
    const own = all.filter(({ plan }) => plan === expected.plan).sort((a, b) => a.index - b.index);
    const repeated = [];
    let first;
    for (const ofJob of (0,group/* groupBy */.$)(own, ({ index }) => index)) {
        const name = nameOf(ofJob[0].index);
        const reports = chooseForJob(ofJob, expected, first);
        if (typeof reports === "string") {
            choice.lost.push(`The report of ${name} ${reports}`);
            continue;
        }
        if (reports.length > 1)
            repeated.push(name);
        first ??= reports[0];
        for (const report of reports)
            take(report);
    }
    if (repeated.length > 0) {
        choice.warnings.push(`One attempt has several reports of ${(0,words/* listed */.KE)(repeated)}. All of them count, for coverage and for failures, so re-run them together. If they are from two fan-outs, give each a plan with settings of its own.`);
    }
    const count = expected.jobs[0]?.place?.count ?? first?.count;
    const present = new Set(own.map(({ index }) => index));
    const missing = Array.from({ length: count ?? 0 }, (_, at) => at + 1).filter((index) => !present.has(index));
    if (missing.length > 0) {
        const which = missing.length === 1 ? "that job" : "those jobs";
        choice.lost.push(`Of ${count} jobs, the report is missing for ${(0,words/* listed */.KE)(missing.map(nameOf))}. See that it is handed on, or run ${which} again.`);
    }
    return choice;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/join-results.js
// The jobs' cells and steps, as those of one run.





const SEE_THE_JOB = "Its job's log says why.";
function restoreStep({ exitCode, findings, ...step }, cell, root) {
    const why = exitCode === undefined ? SEE_THE_JOB : (0,results/* exitMessage */.sF)(exitCode);
    return {
        ...step,
        cell,
        command: [],
        ...(step.status !== "passed" && { message: why }),
        findings: findings.map(({ file, ...finding }) => ({ ...finding, message: "", file: file && (0,external_node_path_.resolve)(root, file) })),
    };
}
/** With `showsLabels`, a cell is named `LABEL/CELL`, as `only` takes it. */
function nameCell({ label }, id, showsLabels) {
    return showsLabels && id !== plan/* CHECKS_CELL */.lS ? `${label}/${id}` : id;
}
function joinResults(reports, { root, showsLabels }) {
    const named = (report, id) => nameCell(report, id, showsLabels);
    const cells = reports.flatMap((report) => report.cells.map((cell) => ({ ...cell, id: named(report, cell.id) })));
    const dropped = reports.flatMap((report) => report.dropped.map((cell) => ({ ...cell, id: named(report, cell.id) })));
    const ran = new Set(cells.map(({ id }) => id));
    return {
        // The jobs run side by side.
        seconds: Math.max(0, ...reports.map(({ seconds }) => seconds)),
        // Each shard's job makes the cell anew.
        cells: (0,group/* groupBy */.$)(cells, ({ id }) => id).map((same) => same.reduce((a, b) => (b.syncSeconds > a.syncSeconds ? b : a))),
        steps: reports.flatMap((report) => report.steps.map((step) => restoreStep(step, named(report, step.cell), root))),
        // One label may exclude the checks that another runs.
        dropped: (0,base_data/* distinct */.dM)(dropped).filter(({ id }) => id !== plan/* CHECKS_CELL */.lS || !ran.has(id)),
        notRun: (0,base_data/* distinct */.dM)(reports.flatMap(({ notRun }) => notRun)),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/report.js + 2 modules
var report = __webpack_require__(4650);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/judge-coverage.js



const NOTHING_MEASURED = 'coverage is on, but no job measured anything. Start the tests with "coverage run" or "pytest --cov", and check the source option of the coverage configuration.';
function makeStep(failure, { reports }) {
    const step = { check: results/* COVERAGE_CHECK */.io, tool: "coverage", cell: plan/* CHECKS_CELL */.lS, command: [], seconds: 0, findings: [] };
    if (failure === undefined)
        return { ...step, status: "passed" };
    const allowed = reports.every(({ excused }) => excused) || undefined;
    return { ...step, status: "failed", message: failure, allowed };
}
/** The steps, with one coverage step in place of each job's own. A job's stays only where it alone tells of a failure. */
function withStep(step, steps) {
    const others = steps.filter(({ check }) => check !== results/* COVERAGE_CHECK */.io);
    const failed = steps.filter((each) => each.check === results/* COVERAGE_CHECK */.io && (0,results/* failsRun */.FR)(each));
    return [...others, ...(failed.length > 0 && !(0,results/* failsRun */.FR)(step) ? failed : [step])];
}
/** The one figure of all the jobs, and the step that holds it to the minimum. Writes coverage.xml and the badge. */
function judgeCoverage(data, jobs) {
    const { reports, steps, isComplete, reportsDir } = jobs;
    const notJudged = reports.find((report) => report.coverageNotJudged)?.coverageNotJudged;
    if (data === undefined) {
        const isExpected = reports.some(({ minimum }) => minimum) || steps.some(({ check }) => check === results/* COVERAGE_CHECK */.io);
        const testsFailed = steps.some((step) => step.check === "test" && (0,results/* failsRun */.FR)(step));
        if (!isExpected || !isComplete || notJudged || testsFailed)
            return { steps };
        return { steps: withStep(makeStep(NOTHING_MEASURED, jobs), steps) };
    }
    const root = reports.find((report) => report.workspaceRoot)?.workspaceRoot;
    const reason = isComplete ? notJudged : "not every job has reported its results";
    const { coverage, failure } = (0,report/* reportCoverage */.p)(data, { reportsDir, root, partial: !isComplete, notJudged: reason });
    return { steps: isComplete ? withStep(makeStep(failure, jobs), steps) : steps, coverage };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/shards/check-shares.js
var check_shares = __webpack_require__(6475);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/prove-shards.js
// The proof of the shards, over the reports of all the jobs.




function collectedBy({ steps }) {
    return steps.map(({ share }) => share?.collected.digest).join();
}
/**
 * Sets of one report for each job, which together hold every report. Where job values ran more than once, as against
 * two databases, those that collected the same files come into one set.
 */
function groupIntoRuns(reports) {
    const sorted = reports.toSorted((a, b) => collectedBy(a).localeCompare(collectedBy(b)));
    const jobs = (0,group/* groupBy */.$)(sorted, ({ index }) => index).sort(([a], [b]) => a.index - b.index);
    const length = Math.max(0, ...jobs.map((repeats) => repeats.length));
    return Array.from({ length }, (_, at) => jobs.map((repeats) => repeats[at] ?? repeats[0]));
}
/** What fails the merge, and its `steps`. As in one job, the last shard fails instead where `allow-failure` excuses it. */
function proveShards(reports, steps, joining) {
    if (!steps.some(({ shard }) => shard))
        return { steps, problems: [] };
    const excused = new Set(reports.flatMap((report) => (report.excusedCells ?? []).map((id) => nameCell(report, id, joining.showsLabels))));
    const runs = groupIntoRuns(reports).map((run) => joinResults(run, joining).steps);
    const findProblems = (keeps) => (0,base_data/* unique */.Am)(runs.flatMap((run) => (0,check_shares/* checkShares */.z)(run.filter(({ cell }) => keeps(cell)))));
    const judge = (step) => {
        if (!step.shard || !excused.has(step.cell))
            return step;
        const shards = steps.filter(({ cell, shard }) => shard && cell === step.cell);
        if (step !== shards.at(-1) || shards.some(({ status }) => status !== "passed"))
            return step;
        const message = findProblems((cell) => cell === step.cell).join(" ");
        return message ? { ...step, status: "failed", allowed: true, message } : step;
    };
    return { steps: steps.map(judge), problems: findProblems((cell) => !excused.has(cell)) };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/merge-reports.js












function explainFailedJob({ result, steps, index, label, share }) {
    if (result === "passed" || steps.some(results/* failsRun */.FR))
        return [];
    const what = result === "unfinished" ? "ended before it had results" : "was stopped, or failed outside its steps";
    return [`The run of ${jobName(index, label, share)} ${what}. Its log says why.`];
}
/** Also writes the coverage files and the durations file into `reportsDir`. */
function mergeReports(stored, { expected, root, reportsDir }) {
    // Each parsed report soon is garbage. V8 would answer that by growing its young heap, and double the peak memory.
    (0,external_node_v8_.setFlagsFromString)("--semi-space-growth-factor=1");
    const reports = [];
    let data;
    const choice = chooseReports(stored, expected, (report) => {
        if (report.coverage)
            data = data ? (0,merge/* mergeCoverage */.P)(data, report.coverage) : report.coverage;
        report.coverage = undefined;
        reports.push(report);
    });
    const labels = (0,base_data/* unique */.Am)([...expected.jobs, ...reports].map(({ label }) => label));
    const joining = { root, showsLabels: labels.length > 1 };
    const joined = joinResults(reports, joining);
    const problems = reports.flatMap(explainFailedJob);
    const isComplete = choice.lost.length === 0 && problems.length === 0;
    if (isComplete && reports.length > 0 && joined.steps.length === 0)
        problems.push("No step ran.");
    const proof = isComplete ? proveShards(reports, joined.steps, joining) : { steps: joined.steps, problems: [] };
    problems.push(...proof.problems);
    (0,external_node_fs_.mkdirSync)(reportsDir, { recursive: true });
    const timed = [...reports.map(({ fileSeconds }) => fileSeconds), ...joined.steps.map(({ share }) => share?.ran)];
    (0,write_durations/* writeFileSeconds */.V)(timed.filter((seconds) => seconds !== undefined), reportsDir);
    const results = { ...joined, ...judgeCoverage(data, { reports, steps: proof.steps, isComplete, reportsDir }) };
    const because = reports.find(({ coverageNotJudged }) => coverageNotJudged)?.coverageNotJudged;
    const figure = data?.minimum ? ` of ${data.minimum}%` : "";
    return {
        ...choice,
        results,
        problems,
        minimum: because ? undefined : data?.minimum || undefined,
        notJudged: because && `The coverage minimum${figure} is not judged: ${(0,safe_text/* oneLine */.TN)(because)}.`,
        commit: reports[0]?.commit,
        runCommit: reports[0]?.runCommit,
        directory: reports[0]?.directory ?? expected.jobs[0]?.directory ?? ".",
    };
}
/** The results, which fail on a failed step or any of the `problems`. */
function concludeMerge(merged, problems) {
    const result = problems.length > 0 || merged.steps.some(results/* failsRun */.FR) ? "failed" : "passed";
    return { version: 1, result, ...merged, ...(problems.length > 0 && { message: problems.join("\n") }) };
}
function writeResults(results, reportsDir) {
    const file = (0,external_node_path_.join)(reportsDir, "results.json");
    (0,external_node_fs_.writeFileSync)(file, `${JSON.stringify(results, null, 2)}\n`);
    return file;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/color.js
var report_color = __webpack_require__(3477);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/results-text.js + 6 modules
var results_text = __webpack_require__(6507);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/log.js
var cli_log = __webpack_require__(8416);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/output.js
var output = __webpack_require__(6281);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/run-folders.js
var run_folders = __webpack_require__(4379);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/git.js
var git = __webpack_require__(1576);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/merge.js

















function reportsIn(folder) {
    const stats = (0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false });
    if (stats?.isDirectory() === false)
        throw new errors/* UsageError */.eb(`${folder} is a file. Name the folders that hold the reports.`);
    return stats ? findReports(folder) : [];
}
/** Where no CI variable ties the reports to this run, only the checkout can show that they are all old. */
function explainOldCommit(merge, root) {
    const commit = (0,ci_run/* asCommit */._C)(merge.commit);
    if (commit === undefined || (merge.runCommit && (0,ci_run/* runCommit */.fi)()))
        return [];
    const [tested, head] = [(0,find_commit/* findCommit */.f)(root, commit), (0,find_commit/* findCommit */.f)(root, "HEAD")];
    if (tested === undefined || head === undefined || tested === head)
        return [];
    return [
        `The reports are from another commit (${tested.slice(0, 12)}) than this checkout (${head.slice(0, 12)}). Run the jobs again, or check that commit out.`,
    ];
}
/** Merges the reports of one plan. Unlike the gate it knows nothing else of the jobs, so every report is needed. */
async function mergeCommand({ directory, positionals, rest, options }) {
    const folders = [...positionals, ...rest];
    if (folders.length === 0)
        throw new errors/* UsageError */.eb('Name the folders that hold the reports: "uv-ci merge DIR...".');
    const stored = (0,base_data/* distinct */.dM)(folders.flatMap((folder) => reportsIn((0,external_node_path_.resolve)(folder))));
    const [own, ...others] = (0,group/* groupBy */.$)(stored, ({ plan }) => plan).sort((a, b) => b.length - a.length);
    if (own === undefined) {
        throw new errors/* Failure */.HR(`Every report is missing from ${(0,words/* listed */.KE)(folders)}. "uv-ci --job VALUE --reports-dir DIR" writes one, named uv-ci-report-*.json.`);
    }
    const stream = options.json ? process.stderr : process.stdout;
    const log = (0,cli_log/* terminalLog */.d)(stream);
    const run = await (0,run_folders/* openRun */.Iy)(directory, log, options["reports-dir"]);
    try {
        const root = (0,git/* findRepository */.W1)(directory);
        const expected = { plan: own[0].plan, runCommit: (0,ci_run/* runCommit */.fi)(), jobs: [] };
        const merge = mergeReports(own, { expected, root, reportsDir: run.reports });
        const foreign = others.map(([{ plan, path }]) => `${path} is from another plan (${plan}) than the rest (${expected.plan}). Merge each plan by itself, and no older report.`);
        const problems = [...foreign, ...explainOldCommit(merge, root), ...merge.lost, ...merge.problems];
        const results = concludeMerge(merge.results, problems);
        writeResults(results, run.reports);
        if ((0,ci_run/* asCommit */._C)(merge.commit))
            log.info(`The reports are of the commit ${merge.commit}.`);
        for (const warning of merge.warnings)
            log.warn(warning);
        const reproduce = { given: {}, directory: (0,external_node_path_.join)(root, merge.directory) };
        const color = (0,report_color/* wantsColor */.z)(stream, process.env);
        stream.write(`${(0,results_text/* resultsText */.q)({ ...results, message: undefined }, { color, reproduce })}\n`);
        for (const problem of problems)
            (0,output/* printError */.yJ)(problem);
        if (options.json)
            (0,output/* print */.yy)((0,safe_text/* jsonText */.s$)(results));
        return results.result === "passed" ? 0 : 1;
    }
    finally {
        await run.close();
    }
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

/***/ 4379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ clearRun),
/* harmony export */   Iy: () => (/* binding */ openRun),
/* harmony export */   Kb: () => (/* binding */ projectFolder),
/* harmony export */   v: () => (/* binding */ listRuns)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8133);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1542);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5809);
/* harmony import */ var _base_remove_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8553);
/* harmony import */ var _host_folders_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7995);
/* harmony import */ var _run_process_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6519);
/* harmony import */ var _run_step_temp_folder_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9201);










const REPORTS_KEPT = 5;
const RUN_NAME = /^(\w+)-(\d+)-\w{6}$/;
/** The file in a run's folder that names its temporary folder, for whoever clears up after a kill. */
const TEMP_NOTE = "temp-folder";
const OPENING_MS = 60_000;
const LONGEST_RUN_MS = 24 * 3600 * 1000;
/** All that the command line keeps for one project between runs is in this folder. */
function projectFolder(directory) {
    const real = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .canonicalPath */ .Op)(directory);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_folders_js__WEBPACK_IMPORTED_MODULE_6__/* .userCacheFolder */ .sx)(), "projects", `${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(real).replace(/\W+/g, "-").slice(0, 24)}-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)(real, 8)}`);
}
/** Where a run's environments are. On Windows, the run's own folder lies too deep for the limit on a path's length. */
function workFolder(run) {
    return process.platform === "win32"
        ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_folders_js__WEBPACK_IMPORTED_MODULE_6__/* .userCacheFolder */ .sx)(), "w", (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .shortFolderName */ .oY)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(run)))
        : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, "work");
}
/** Process ids mean nothing on another machine, or in a container that shares the folder. */
function machine() {
    const namespace = "/proc/self/ns/pid";
    return (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)([(0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)(), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(namespace) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(namespace)], 8);
}
/** Once the system has removed a killed run's temporary folder, another user can take its name. */
function isOwnFolder(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    return stats?.isDirectory() === true && (process.geteuid === undefined || stats.uid === process.geteuid());
}
async function noteNewTemp(run) {
    const temp = (0,_run_step_temp_folder_js__WEBPACK_IMPORTED_MODULE_8__/* .newRunTemp */ .S)();
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, TEMP_NOTE), `${temp}\n`);
    }
    catch (error) {
        await (0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(temp);
        throw error;
    }
    return temp;
}
async function removeTemp(run) {
    const note = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, TEMP_NOTE);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(note))
        return;
    // A note without its line end was cut short, and may name a parent folder.
    const [, temp] = /^(.+)\n$/s.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(note, "utf8")) ?? [];
    if (temp !== undefined && isOwnFolder(temp))
        await (0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(temp);
    await (0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(note);
}
/** The folders of a project's runs, newest first. */
function listRuns(project) {
    const runs = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "runs");
    return ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(runs) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(runs) : [])
        .flatMap((name) => {
        const [, owner, pid] = RUN_NAME.exec(name) ?? [];
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runs, name);
        const time = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.mtimeMs;
        if (owner === undefined || time === undefined)
            return [];
        const age = Date.now() - time;
        // A run that has cleared up has ended, whoever has its process id by now.
        const isOpen = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(workFolder(folder)) || (age < OPENING_MS && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "reports")));
        return { folder, time, alive: isOpen && (owner === machine() ? (0,_run_process_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .isRunning */ .W_)(Number(pid)) : age < LONGEST_RUN_MS) };
    })
        .sort((a, b) => b.time - a.time);
}
/** Removes a run's environments and temporary files, and leaves its reports. */
async function clearRun(folder) {
    await Promise.all([(0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(workFolder(folder)), removeTemp(folder)]);
}
/** Gives a run folders of its own, so that no other run, alive or killed, can disturb it. */
async function openRun(directory, log, reports) {
    const tidy = (removal) => removal.catch((error) => log.warn(`Some of a run's files could not be removed: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`));
    const project = projectFolder(directory);
    const ended = listRuns(project).filter(({ alive }) => !alive);
    await Promise.all(ended.map(({ folder }) => tidy(clearRun(folder))));
    await Promise.all(ended.slice(REPORTS_KEPT - 1).map(({ folder }) => tidy((0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(folder))));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "runs"), { recursive: true });
    const run = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "runs", `${machine()}-${process.pid}-`));
    const folders = {
        work: workFolder(run),
        temp: await noteNewTemp(run),
        reports: reports ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(reports) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, "reports"),
        runCache: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "kept"),
    };
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folders.work, { recursive: true });
    return { ...folders, close: () => tidy(clearRun(run)) };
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

/***/ 6519:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   dA: () => (/* binding */ stopTree),
/* harmony export */   l6: () => (/* binding */ MARK_VARIABLE),
/* harmony export */   qp: () => (/* binding */ killHelpers),
/* harmony export */   vP: () => (/* binding */ signal)
/* harmony export */ });
/* unused harmony export listProcesses */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1542);
/* harmony import */ var _windows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9062);
// Finds all the processes that a command has started, and stops them.





// The runner allows 7.5 seconds between its first two signals, for the steps, their leftovers and the report.
const GRACE_MS = { SIGINT: 2000, SIGTERM: 1000, SIGKILL: 500 };
const POLL_MS = 25;
/** Every process of a command inherits this variable, so one that has left its parent and group is still found. */
const MARK_VARIABLE = "UV_CI_PROCESS";
function readProc(pid, file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/${file}`, "latin1");
    }
    catch {
        // It has ended meanwhile, or is another user's.
        return "";
    }
}
function fromProc(mark) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)("/proc").flatMap((pid) => {
        const stat = /^\d+$/.test(pid) ? readProc(pid, "stat") : "";
        const [state, parent, group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
        if (!state || state === "Z")
            return [];
        const marked = mark !== undefined && readProc(pid, "environ").includes(`${MARK_VARIABLE}=${mark}`);
        return [{ pid: Number(pid), parent: Number(parent), group: Number(group), marked }];
    });
}
function fromPs() {
    const ps = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid=", "-o", "stat="], { encoding: "utf8" });
    return [...(ps.stdout ?? "").matchAll(/(\d+) +(\d+) +(\d+) +[^Z\s]/g)]
        .map(([, pid, parent, group]) => ({
        pid: Number(pid),
        parent: Number(parent),
        group: Number(group),
        marked: false,
    }))
        .filter(({ pid }) => pid !== ps.pid);
}
/** The machine's live processes. Not for Windows. */
function listProcesses(mark) {
    return process.platform === "linux" ? fromProc(mark) : fromPs();
}
/** Sends a signal to a process, or to a group by its negated id. False when it is gone. */
function signal(pid, name) {
    try {
        return process.kill(pid, name);
    }
    catch (error) {
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === "EPERM";
    }
}
/** A killed process still takes signals until it is reaped, which in a container may be never. */
function isRunning(pid) {
    return signal(pid, 0) && (process.platform !== "linux" || listProcesses().some((entry) => entry.pid === pid));
}
function withDescendants(all, isRoot) {
    const tree = new Set(all.filter(isRoot).map(({ pid }) => pid));
    for (const pid of tree) {
        for (const entry of all)
            if (entry.parent === pid)
                tree.add(entry.pid);
    }
    return [...tree];
}
/** A process that was `known` stays in the tree when its parent ends. */
function findMembers({ leaders, mark }, known) {
    return withDescendants(listProcesses(mark), ({ pid, group, marked }) => marked || leaders.includes(group) || known.includes(pid));
}
/** Ends a tree: sends each of the `polite` signals with a grace period, then SIGKILL. Windows has only force. */
async function stopTree(tree, polite) {
    if (process.platform === "win32") {
        const isStopped = await (0,_windows_js__WEBPACK_IMPORTED_MODULE_3__/* .stopWindowsTree */ .i)(`${MARK_VARIABLE}=${tree.mark}`, tree.leaders, tree.python);
        if (!isStopped)
            for (const leader of tree.leaders)
                signal(leader, "SIGKILL");
        return;
    }
    let members = findMembers(tree, []);
    for (const name of [...polite, "SIGKILL"]) {
        let wasSent = false;
        for (const end = performance.now() + GRACE_MS[name]; members.length > 0 && performance.now() < end; wasSent = true) {
            // A polite signal is sent once, so as not to interrupt the clean-up. SIGKILL is repeated to reach new children.
            if (!wasSent || name === "SIGKILL")
                for (const pid of members)
                    signal(pid, name);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(POLL_MS);
            members = findMembers(tree, members);
        }
    }
    // For a system that cannot list its processes.
    for (const leader of tree.leaders)
        signal(-leader, "SIGKILL");
}
/** Ends the programs that uv-ci started for itself, such as pip. Unlike steps, they lead no process group. */
function killHelpers() {
    // On Windows, Node's own children end with it.
    if (process.platform === "win32")
        return;
    const isHelper = ({ pid, parent, group }) => parent === process.pid && group !== pid;
    for (const pid of withDescendants(listProcesses(), isHelper))
        signal(pid, "SIGKILL");
}


/***/ }),

/***/ 9062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ stopWindowsTree),
/* harmony export */   l: () => (/* binding */ startWindowsWatchdog)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
// Stops processes on Windows, which has no process groups, and where `taskkill /t` misses all whose parent has ended.
// Node cannot list processes there, so a Python script finds them by their mark, as /proc does on Linux.


/** Generous, because a step that must be stopped may be what slows the machine down. */
const LONGEST_STOP_MS = 30_000;
/** The creation times of processes come from a coarser clock than Node's. */
const CLOCK_SLACK_MS = 2000;
// It waits for the end of its input, and then ends the marked processes, the leaders, and their descendants.
const SCRIPT = `
import ctypes, os, sys
from ctypes import byref, c_size_t, c_uint32, c_uint64, c_void_p, sizeof

kernel, ntdll = ctypes.WinDLL("kernel32"), ctypes.WinDLL("ntdll")
kernel.OpenProcess.restype = c_void_p
TERMINATE, READ_MEMORY, QUERY, WAIT = 0x1, 0x10, 0x1000, 0x100000
WORD, PAGE = sizeof(c_void_p), 4096
# The offsets of PEB.ProcessParameters, and of Environment in that.
PARAMETERS, ENVIRONMENT = (0x20, 0x80) if WORD == 8 else (0x10, 0x48)
mark = sys.argv[1].encode("utf-16-le")
since, asked = [(int(ms) + 11644473600000) * 10000 for ms in sys.argv[2:4]]
leaders = [int(pid) for pid in sys.argv[4:]]

def open_process(pid, rights):
    return c_void_p(kernel.OpenProcess(rights, False, pid))

def read(handle, address, size):
    data = ctypes.create_string_buffer(size)
    return data.raw if kernel.ReadProcessMemory(handle, c_void_p(address), data, c_size_t(size), None) else b""

def is_marked(pid, peb):
    handle = open_process(pid, READ_MEMORY)
    parameters = int.from_bytes(read(handle, peb + PARAMETERS, WORD), "little")
    address = int.from_bytes(read(handle, parameters + ENVIRONMENT, WORD), "little")
    variables = b""
    while bytes(4) not in variables:
        page = read(handle, address, PAGE - address % PAGE)
        if not page:
            break
        variables, address = variables + page, address + len(page)
    kernel.CloseHandle(handle)
    return mark in variables.split(bytes(4))[0] + bytes(1)

# A handle stays open, so that its id cannot pass to another process. The memory of older processes is never read.
def list_new_processes():
    pids, size = (c_uint32 * 65536)(), c_uint32()
    if not kernel.K32EnumProcesses(pids, sizeof(pids), byref(size)):
        sys.exit(1)
    for pid in pids[: size.value // 4]:
        handle, times, info = open_process(pid, TERMINATE | QUERY | WAIT), (c_uint64 * 4)(), (c_size_t * 6)()
        if handle and kernel.GetProcessTimes(handle, *[byref(times, 8 * at) for at in range(4)]) and times[0] >= since:
            if pid != os.getpid() and ntdll.NtQueryInformationProcess(handle, 0, info, sizeof(info), None) == 0:
                yield times[0], pid, info[5], info[1], handle

sys.stdin.buffer.read()
members = {}
# Each round finds what was started during the one before.
for _ in range(10):
    running = []
    for created, pid, parent, peb, handle in sorted(list_new_processes(), key=lambda entry: entry[0]):
        # A process that was created later has only taken over the id of a leader.
        is_leader = pid in leaders and created <= asked
        if is_leader or (parent in members and members[parent] <= created) or is_marked(pid, peb):
            members[pid] = created
            if kernel.WaitForSingleObject(handle, 0) != 0:
                running.append(handle)
    if not running:
        sys.exit(0 if all(pid in members for pid in leaders) else 1)
    for handle in running:
        kernel.TerminateProcess(handle, 1)
    for handle in running:
        kernel.WaitForSingleObject(handle, 200)
sys.exit(1)
`;
/** `mark` is the start of `NAME=VALUE`. */
function scriptArguments(mark, leaders) {
    const since = Math.floor(performance.timeOrigin) - CLOCK_SLACK_MS;
    return ["-I", "-S", "-c", SCRIPT, mark, String(since), String(Date.now() + 1), ...leaders.map(String)];
}
function succeeds(program, args) {
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { stdio: "ignore", windowsHide: true, timeout: LONGEST_STOP_MS })
            .once("error", () => resolve(false))
            .once("exit", (code) => resolve(code === 0));
    });
}
/** Ends a tree by force. False when its leaders may still be running. */
async function stopWindowsTree(mark, leaders, python) {
    if (python !== undefined && (await succeeds(python, scriptArguments(mark, leaders))))
        return true;
    if (leaders.length === 0)
        return true;
    // By its path, because Windows would look in the checkout first.
    const taskkill = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    return succeeds(taskkill, [...leaders.flatMap((pid) => ["/pid", String(pid)]), "/t", "/f"]);
}
/** Starts a process that outlives uv-ci, and ends the marked processes when its input closes. */
function startWindowsWatchdog(mark, python) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(python, scriptArguments(mark, []), {
        // A process's current folder cannot be removed.
        cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(python),
        stdio: ["pipe", "ignore", "ignore"],
        detached: true,
        windowsHide: true,
    });
}


/***/ }),

/***/ 9201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ newTempFolder),
/* harmony export */   S: () => (/* binding */ newRunTemp)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1542);
// The path of a Unix socket has about 100 bytes, and macOS's temporary folder takes half of them. So a step's folder
// adds at most 10 bytes to the inherited one: five characters for the run, three for the step, and two separators.





/** Digits and small letters only, because some file systems ignore case. */
const RADIX = 36;
const RUN_NAME_LENGTH = 5;
let stepFolders = 0;
/** A name that is taken is passed over, so the folder is never one that somebody else prepared. */
function newPrivateFolder(parent, nextName) {
    for (;;) {
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(parent, nextName());
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder, { mode: 0o700 });
            return folder;
        }
        catch (error) {
            if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== "EEXIST")
                throw error;
        }
    }
}
/** Makes the folder that holds a run's temporary folders. Links in its path stay, since their targets may be longer. */
function newRunTemp() {
    const randomName = () => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(RADIX ** (RUN_NAME_LENGTH - 1), RADIX ** RUN_NAME_LENGTH).toString(RADIX);
    return newPrivateFolder((0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()), randomName);
}
/** Makes an empty folder for a step's `TMPDIR`. It is removed with the run's. */
function newTempFolder(folders) {
    return newPrivateFolder(folders.temp, () => (stepFolders++).toString(RADIX));
}


/***/ })

};
