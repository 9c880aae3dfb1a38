export const id = 213;
export const ids = [213];
export const modules = {

/***/ 11975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ filesUrl),
/* harmony export */   Cd: () => (/* binding */ ownSource),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   Ye: () => (/* binding */ realPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85809);



/** Tools name a file by either spelling of a path that leads through a link. */
function realPath(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path) : path;
}
/** The outermost checkout on the way from the workspace to the project, since actions/checkout takes a `path`. */
function repositoryRoot(directory) {
    const workspace = realPath(process.env.GITHUB_WORKSPACE || process.cwd());
    const parts = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInside */ ._l)(workspace, realPath(directory)) ?? "").split("/");
    const folders = parts.map((_, index) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, ...parts.slice(0, index + 1)));
    return [workspace, ...folders].find((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git"))) ?? workspace;
}
function repositoryUrl(kind, name) {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
    return server && repository && name ? `${server}/${repository}/${kind}/${name}` : undefined;
}
function runUrl() {
    return repositoryUrl("actions/runs", process.env.GITHUB_RUN_ID);
}
function filesUrl() {
    return repositoryUrl("blob", process.env.GITHUB_SHA);
}
/** The running release of this action, as npm names it. Undefined for an action in the workflow's own checkout. */
function ownSource() {
    const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref, GITHUB_SERVER_URL: server } = process.env;
    return repository && ref && server === "https://github.com" ? `github:${repository}#${ref}` : undefined;
}


/***/ }),

/***/ 28228:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  gateMode: () => (/* binding */ gateMode)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(48036);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/display/write.js
var write = __webpack_require__(65165);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var model_results = __webpack_require__(17527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/markdown.js
var markdown = __webpack_require__(36561);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/outcome.js
var outcome = __webpack_require__(57394);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/gate.js



const WORDS = new Map([
    ["success", "passed"],
    ["failure", "failed"],
    ["timed_out", "timed out"],
]);
function succeeded({ conclusion }) {
    return conclusion === "success";
}
function conclusionText({ conclusion }) {
    return WORDS.get(conclusion) ?? conclusion;
}
/** `test (failed) and docs (skipped)`. Empty when the gate passes. */
function unmetNeeds(needs, show = (text) => text) {
    return (0,words/* listed */.KE)(needs.filter((job) => !succeeded(job)).map((job) => `${show(job.name)} (${show(conclusionText(job))})`));
}
function jobVerdict(job) {
    if (succeeded(job))
        return "passed";
    return job.conclusion === "skipped" ? "skipped" : "failed";
}
function jobEntries(job) {
    const look = outcome/* LOOKS */.BJ[jobVerdict(job)];
    const time = job.seconds === undefined ? "" : ` · ${(0,words/* duration */.p0)(job.seconds)}`;
    return [(0,markdown/* link */.nf)((0,markdown/* code */.aY)(job.name), job.url), `${look.emoji} ${(0,markdown/* prose */.CS)(conclusionText(job))}${time}`];
}
function gateHeading(needs, passed) {
    const result = passed ? "passed" : "failed";
    const unmet = unmetNeeds(needs, markdown/* prose */.CS);
    return `## ${outcome/* LOOKS */.BJ[result].emoji} uv-ci ${result}${unmet && `: ${unmet}`}`;
}
/** The run's jobs, with those that did not succeed first. Without `jobs`, the needs. */
function jobsTable(needs, jobs, bytes) {
    const rows = (jobs.length > 0 ? jobs : needs)
        .toSorted((a, b) => Number(succeeded(a)) - Number(succeeded(b)))
        .map((job) => ({ entries: jobEntries(job), urgent: !succeeded(job) }));
    return (0,markdown/* table */.tp)(["Job", "Result"], rows, bytes);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/results-text.js
var results_text = __webpack_require__(65442);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/verdict.js
var verdict = __webpack_require__(64211);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report/comment.js
var comment = __webpack_require__(87680);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report/display.js + 4 modules
var display = __webpack_require__(83015);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report/error.js
var error = __webpack_require__(64735);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report/summary.js
var summary = __webpack_require__(36909);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/ci-run.js
var ci_run = __webpack_require__(67322);
// EXTERNAL MODULE: external "node:v8"
var external_node_v8_ = __webpack_require__(78877);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var base_data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/merge.js
var merge = __webpack_require__(45817);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(23717);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/shards/write-durations.js
var write_durations = __webpack_require__(89549);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(56038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/parse.js
var parse = __webpack_require__(80178);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/share.js
var share = __webpack_require__(92778);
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
var job_report = __webpack_require__(58398);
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/report-name.js
var report_name = __webpack_require__(65530);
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
    const steps = report.steps.map((step) => ((0,model_results/* failsRun */.FR)(step) ? { ...step, allowed: true } : step));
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
    const why = exitCode === undefined ? SEE_THE_JOB : (0,model_results/* exitMessage */.sF)(exitCode);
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
var report = __webpack_require__(54650);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/judge-coverage.js



const NOTHING_MEASURED = 'coverage is on, but no job measured anything. Start the tests with "coverage run" or "pytest --cov", and check the source option of the coverage configuration.';
function makeStep(failure, { reports }) {
    const step = { check: model_results/* COVERAGE_CHECK */.io, tool: "coverage", cell: plan/* CHECKS_CELL */.lS, command: [], seconds: 0, findings: [] };
    if (failure === undefined)
        return { ...step, status: "passed" };
    const allowed = reports.every(({ excused }) => excused) || undefined;
    return { ...step, status: "failed", message: failure, allowed };
}
/** The steps, with one coverage step in place of each job's own. A job's stays only where it alone tells of a failure. */
function withStep(step, steps) {
    const others = steps.filter(({ check }) => check !== model_results/* COVERAGE_CHECK */.io);
    const failed = steps.filter((each) => each.check === model_results/* COVERAGE_CHECK */.io && (0,model_results/* failsRun */.FR)(each));
    return [...others, ...(failed.length > 0 && !(0,model_results/* failsRun */.FR)(step) ? failed : [step])];
}
/** The one figure of all the jobs, and the step that holds it to the minimum. Writes coverage.xml and the badge. */
function judgeCoverage(data, jobs) {
    const { reports, steps, isComplete, reportsDir } = jobs;
    const notJudged = reports.find((report) => report.coverageNotJudged)?.coverageNotJudged;
    if (data === undefined) {
        const isExpected = reports.some(({ minimum }) => minimum) || steps.some(({ check }) => check === model_results/* COVERAGE_CHECK */.io);
        const testsFailed = steps.some((step) => step.check === "test" && (0,model_results/* failsRun */.FR)(step));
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
var check_shares = __webpack_require__(76475);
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
    if (result === "passed" || steps.some(model_results/* failsRun */.FR))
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
    const result = problems.length > 0 || merged.steps.some(model_results/* failsRun */.FR) ? "failed" : "passed";
    return { version: 1, result, ...merged, ...(problems.length > 0 && { message: problems.join("\n") }) };
}
function writeResults(results, reportsDir) {
    const file = (0,external_node_path_.join)(reportsDir, "results.json");
    (0,external_node_fs_.writeFileSync)(file, `${JSON.stringify(results, null, 2)}\n`);
    return file;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/github-run.js
var github_run = __webpack_require__(11975);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/inputs.js + 2 modules
var action_inputs = __webpack_require__(37861);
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/artifacts/service.js
var service = __webpack_require__(44325);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/gate/fetch-reports.js






function readFolder(folder, plans) {
    // A download of no artifacts makes no folder.
    if (!(0,external_node_fs_.existsSync)(folder))
        return { kind: "failed", reason: `The reports input names ${folder}, which does not exist.` };
    if (!(0,external_node_fs_.statSync)(folder).isDirectory())
        throw new errors/* UsageError */.eb(`The reports input names the file ${folder}. Name a folder.`);
    const all = findReports(folder);
    const own = all.filter(({ plan }) => plans.includes(plan));
    return { kind: "found", reports: (0,report_name/* latestAttempts */.qW)(own), others: all.length - own.length };
}
/** The reports of these plans, from the `reports` input or else from the run's artifacts, which go into `folder`. */
async function fetchReports(inputs, plans, folder) {
    if (inputs.reports)
        return readFolder((0,action_inputs/* inputPath */.Mv)(inputs, inputs.reports), plans);
    if (!(0,service/* hasArtifactService */.o)()) {
        const reason = "This runner has no artifact service that uv-ci can use. Hand the jobs' reports to the reports input.";
        return { kind: "no-service", reason };
    }
    try {
        return { ...(await (0,service/* askArtifactService */.F)({ kind: "download", plans, folder })), kind: "found" };
    }
    catch (error) {
        return { kind: "failed", reason: `The reports could not be downloaded: ${(0,errors/* messageOf */.bD)(error)}. Run the gate again.` };
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/gate/merge-plans.js
// Merges each plan in the gate's needs, and decides what a lost report means for it.








const ADD_THE_PLAN = "Add the job with mode: matrix to the gate's needs, with the matrix among its outputs.";
const WAYS_OUT = "Pass each job its value, as the job input. If the jobs hand on their reports themselves, name that folder in the gate's reports input. To judge no minimum, set coverage = false.";
/** Why the plan cannot pass without every report. Empty where it can. */
function whyReportsAreNeeded({ plan, minimum, sharded, runsOwnSteps }, fetched) {
    if (sharded)
        return ["Without every job's report, nothing shows that the shards ran all the tests."];
    if (minimum === undefined || fetched.kind === "no-service")
        return [];
    // A single report shows that the job values do reach uv-ci, as through another repository's workflow.
    const hasAny = fetched.kind === "found" && fetched.reports.some((report) => report.plan === plan);
    if (runsOwnSteps && !hasAny)
        return [];
    return [`Without every job's report, the coverage minimum of ${minimum}% cannot be judged. ${WAYS_OUT}`];
}
/** Says what the gate goes without, where that does not fail it. */
function noteLosses({ minimum, runsOwnSteps }, lost, { kind }, log) {
    if (minimum !== undefined) {
        const why = runsOwnSteps ? [`No workflow passes the job input, so the jobs write no reports. ${WAYS_OUT}`] : lost;
        log.warn([`The coverage minimum of ${minimum}% is not judged.`, ...why].join("\n"));
        return;
    }
    // A gate that has always rested on needs alone, and loses nothing by it, gets no warning on every run.
    (kind === "no-service" || runsOwnSteps ? log.info : log.warn)(lost.join("\n"));
}
function mergePlan(plan, fetched, reportsDir, { inputs, log, unmet }) {
    const root = (0,github_run/* repositoryRoot */.Hn)(inputs["working-directory"]);
    const succeededBy = unmet === undefined ? (0,ci_run/* currentAttempt */.Hg)() : undefined;
    const expected = { plan: plan.plan, jobs: plan.jobs, runCommit: (0,ci_run/* runCommit */.fi)(), succeededBy };
    const merge = mergeReports(fetched.kind === "found" ? fetched.reports : [], { expected, root, reportsDir });
    const lost = fetched.kind === "found" ? merge.lost : [fetched.reason];
    // coverage.py can find a minimum that the planner does not see, as through COVERAGE_RCFILE.
    const minimum = plan.minimum ?? (plan.jobs.some(({ whole }) => whole) ? undefined : merge.minimum);
    const needed = lost.length > 0 ? whyReportsAreNeeded({ ...plan, minimum }, fetched) : [];
    for (const warning of merge.warnings)
        log.warn(warning);
    if (lost.length > 0 && needed.length === 0)
        noteLosses({ ...plan, minimum }, lost, fetched, log);
    if (merge.notJudged)
        log.warn(merge.notJudged);
    const problems = [...merge.problems, ...(needed.length > 0 ? [...lost, ...needed] : [])];
    const results = concludeMerge(merge.results, unmet === undefined ? problems : [unmet, ...problems]);
    const { directory } = merge;
    const reproduce = { given: plan.jobs[0].given, directory: (0,external_node_path_.join)(root, directory), root };
    return { id: plan.plan, directory, results, resultsFile: writeResults(results, reportsDir), problems, reproduce };
}
/** A gate that was never told of the plan cannot know its minimum or its shards. */
function noteUnknownPlans(fetched, { inputs, log }) {
    if (inputs.reports)
        throw new errors/* UsageError */.eb(`The reports input is set, but the needs input has no plan. ${ADD_THE_PLAN}`);
    if (fetched.kind === "found" && fetched.others > 0) {
        log.warn(`The run has reports of a fan-out whose plan is not in the needs input, so this gate judges neither its coverage nor its shards. ${ADD_THE_PLAN}`);
    }
}
/** One plan's files go into `reportsDir` itself. With several, each has a folder there, named by its id. */
async function mergePlans(plans, merging) {
    const own = (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,action_inputs/* runnerTemp */.X5)(), "uv-ci-")));
    const ids = plans.map(({ plan }) => plan);
    const reportsDir = (0,external_node_path_.join)(own, "reports");
    // A planning job that failed has no matrix to give.
    if (plans.length === 0 && merging.unmet !== undefined)
        return { merged: [], reportsDir };
    const fetched = await fetchReports(merging.inputs, ids, (0,external_node_path_.join)(own, "downloads"));
    if (plans.length === 0)
        noteUnknownPlans(fetched, merging);
    const merged = plans.map((plan) => mergePlan(plan, fetched, plans.length > 1 ? (0,external_node_path_.join)(reportsDir, plan.plan) : reportsDir, merging));
    return { merged, reportsDir };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/job-value.js
var job_value = __webpack_require__(89567);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/gate/needs.js




// biome-ignore lint/suspicious/noTemplateCurlyInString: this is a workflow expression.
const HOW = "Give the gate job a needs: list, and this step the input needs: ${{ toJSON(needs) }}.";
function parseJson(text) {
    try {
        return JSON.parse(text);
    }
    catch {
        return undefined;
    }
}
/** A workflow may give the matrix any name, hand on only its `include`, or wrap it in more JSON. */
function findJobValues(value) {
    if (typeof value === "object" && value !== null)
        return Object.values(value).flatMap(findJobValues);
    if (typeof value !== "string" || !value.includes("uv-ci-job-"))
        return [];
    return (0,job_value/* looksLikeJob */.ve)(value) ? [value] : findJobValues(parseJson(value));
}
function findPlans(name, job) {
    try {
        const values = findJobValues((0,base_data/* valueAt */.fK)(job, "outputs")).map(job_value/* decodeJob */.Qm);
        return values.flatMap(({ place, ...value }) => (place ? { ...value, place } : []));
    }
    catch (error) {
        throw new errors/* UsageError */.eb(`An output of "${name}" holds a job value that the gate cannot read. Hand the matrix on unchanged, and use the same release of uv-ci in every job.`, { cause: error });
    }
}
/** A gate that waits for nothing would always pass, so that is an error too. */
function parseNeeds(text) {
    const needs = parseJson(text);
    if (needs === undefined)
        throw new errors/* UsageError */.eb(`The needs input is ${text.trim() === "" ? "empty" : "not JSON"}. ${HOW}`);
    const entries = (0,base_data/* isTable */.bI)(needs) ? Object.entries(needs) : [];
    if (entries.length === 0)
        throw new errors/* UsageError */.eb(`The needs input names no job. ${HOW}`);
    const jobs = entries.map(([name, job]) => {
        const conclusion = (0,base_data/* stringAt */.bX)(job, "result");
        if (!conclusion)
            throw new errors/* UsageError */.eb(`The needs input has no result for "${name}". ${HOW}`);
        return { name, conclusion };
    });
    const values = entries.flatMap(([name, job]) => findPlans(name, job));
    const plans = (0,group/* groupBy */.$)(values, ({ place }) => place.plan).map((group) => ({ ...group[0].place, jobs: group }));
    return { jobs, plans };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/overview.js
var overview = __webpack_require__(17363);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/summary.js + 1 modules
var report_summary = __webpack_require__(6857);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/gate/show-plans.js
// What the gate shows and outputs of the plans that it has merged.





/** A failure has to be shown even where no report came. */
function hasContent({ results, problems }) {
    return results.steps.length > 0 || problems.length > 0;
}
function planTitle({ id, directory }, show = (text) => text) {
    return `The plan ${show(id)} of ${show(directory)}`;
}
function titled(plans, blocks) {
    return plans.flatMap((plan) => [...(plans.length > 1 ? [`# ${planTitle(plan, markdown/* code */.aY)}`] : []), ...blocks(plan)]);
}
function plansOverview(plans, bytes) {
    return titled(plans, ({ results }) => (0,overview/* overview */.M)(results, bytes / plans.length));
}
/** A plan whose summary is too long for its part of `bytes` shows only its verdict and its grid. */
function plansSummary(plans, bytes) {
    const room = bytes / plans.length;
    return titled(plans, ({ results, reproduce }) => {
        const whole = (0,report_summary/* summaryMarkdown */.e)(results, { reproduce, filesUrl: (0,github_run/* filesUrl */.$f)(), source: (0,github_run/* ownSource */.Cd)(), cacheNotes: [] });
        return [(Buffer.byteLength(whole) <= room ? whole : (0,markdown/* page */.MY)((0,overview/* overview */.M)(results, room))).trimEnd()];
    });
}
/** Several plans get one more results file, with all their cells, each named after its plan. */
function writeGateResults(plans, reportsDir) {
    const [only] = plans;
    if (only && plans.length === 1)
        return only.resultsFile;
    const messages = new Set(plans.flatMap(({ results }) => results.message ?? []));
    const all = {
        version: 1,
        result: plans.every(({ results }) => results.result === "passed") ? "passed" : "failed",
        seconds: Math.max(...plans.map(({ results }) => results.seconds)),
        cells: plans.flatMap(({ id, results }) => results.cells.map((cell) => ({ ...cell, id: `${id}/${cell.id}` }))),
        steps: plans.flatMap(({ id, results }) => results.steps.map((step) => ({ ...step, cell: `${id}/${step.cell}` }))),
        dropped: plans.flatMap(({ id, results }) => results.dropped.map((cell) => ({ ...cell, id: `${id}/${cell.id}` }))),
        message: [...messages].join("\n") || undefined,
        plans: plans.map(({ id, directory, resultsFile, results: { result, coverage } }) => ({
            id,
            directory,
            result,
            resultsFile,
            coverage,
        })),
    };
    return writeResults(all, reportsDir);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/gate/gate.js















/** Together they stay under GitHub's 1 MiB. */
const SUMMARY_BYTES = { plans: 750_000, jobs: 200_000 };
/** Only for the table: the verdict never rests on the API. */
async function fetchJobs(token, log) {
    if (token === "")
        return [];
    try {
        return await (await Promise.all(/* import() */[__webpack_require__.e(119), __webpack_require__.e(103), __webpack_require__.e(29)]).then(__webpack_require__.bind(__webpack_require__, 58029))).endedJobs(token, log);
    }
    catch (error) {
        log.warn(`The run's jobs are not listed. ${(0,errors/* messageOf */.bD)(error)}`);
        return [];
    }
}
/** The jobs have annotated their own findings, so the gate's error only names the checks. */
function explainFailure({ results, problems }) {
    const checks = (0,verdict/* failedChecks */.HH)(results);
    const coverage = results.steps.findLast((step) => step.check === model_results/* COVERAGE_CHECK */.io && (0,model_results/* failsRun */.FR)(step));
    return [checks && `Failed: ${checks}.`, coverage?.message ?? "", ...problems].filter(Boolean);
}
async function judge(inputs, log) {
    const { jobs: needs, plans } = parseNeeds(inputs.needs);
    for (const job of needs)
        log.info(`${job.name}: ${conclusionText(job)}`);
    const names = unmetNeeds(needs);
    const unmet = names ? `Not every needed job succeeded: ${names}.` : undefined;
    const { merged, reportsDir } = await mergePlans(plans, { inputs, log, unmet });
    if (merged.length > 0) {
        (0,core/* setOutput */.uH)("results-file", writeGateResults(merged, reportsDir));
        (0,core/* setOutput */.uH)("reports-dir", reportsDir);
    }
    return { needs, plans: merged.filter(hasContent), why: [unmet ?? [], ...merged.map(explainFailure)].flat() };
}
/** The one required check after a fan-out. It merges the jobs' reports, and fails if they or `needs` say so. */
async function gateMode(inputs, log) {
    // Set first, so that the output is "failed" even if reading the needs input throws.
    (0,core/* setOutput */.uH)("result", "failed");
    const { needs, plans, why } = await (0,error.reportingErrors)(inputs, log, () => judge(inputs, log));
    const passed = why.length === 0;
    if (passed)
        (0,core/* setOutput */.uH)("result", "passed");
    for (const plan of plans) {
        if (plans.length > 1)
            log.info(`\n${planTitle(plan)}`);
        await (0,write/* writeLine */._)(process.stdout, (0,results_text/* resultsText */.q)(plan.results, { color: (0,display/* logHasColor */.ci)(), reproduce: plan.reproduce }));
    }
    const jobs = await fetchJobs(inputs["github-token"], log);
    // The verdict of a single plan is the gate's.
    const heading = plans.length === 1 ? [] : [gateHeading(needs, passed)];
    const table = (bytes) => [plans.length > 0 ? "### Jobs" : "", ...jobsTable(needs, jobs, bytes)];
    (0,summary/* writeSummary */.S)((0,markdown/* page */.MY)([...heading, ...plansSummary(plans, SUMMARY_BYTES.plans), ...table(SUMMARY_BYTES.jobs)]), log);
    const conclusions = needs.map(({ conclusion }) => conclusion);
    const failed = !passed && (conclusions.includes("failure") || !conclusions.includes("cancelled"));
    const blocks = plans.length > 0 ? plansOverview(plans, comment/* COMMENT_TABLE_BYTES */.z) : jobsTable(needs, jobs, comment/* COMMENT_TABLE_BYTES */.z);
    await (0,comment/* updateComment */.v)({ inputs, log, failed, blocks: [...heading, ...blocks] });
    if (!passed)
        throw new errors/* Failure */.HR(why.join("\n"));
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

/***/ 56038:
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

/***/ 61724:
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

/***/ 30346:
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

/***/ 92778:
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

/***/ 82537:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ columns),
/* harmony export */   g: () => (/* binding */ indented)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);

const WIDEST_ALIGNED = 48;
function widthOf(text) {
    return (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(text).length;
}
/** Lines up rows of text. One very long entry pushes only its own row out of line. */
function columns(rows) {
    const widths = [];
    for (const row of rows) {
        for (const [index, width] of row.map(widthOf).entries()) {
            if (width <= WIDEST_ALIGNED)
                widths[index] = Math.max(widths[index] ?? 0, width);
        }
    }
    const pad = (text, index) => text + " ".repeat(Math.max(0, (widths[index] ?? 0) - widthOf(text)));
    return rows.map((row) => row.map(pad).join("  ").trimEnd());
}
function indented(lines) {
    return lines.map((line) => (line === "" ? line : `  ${line}`));
}


/***/ })

};
