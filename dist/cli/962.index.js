export const id = 962;
export const ids = [962];
export const modules = {

/***/ 1576:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $Y: () => (/* binding */ git),
/* harmony export */   OR: () => (/* binding */ defaultBranch),
/* harmony export */   W1: () => (/* binding */ findRepository)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5809);




/** What git printed. Undefined when that is nothing, or it failed. */
function git(root, ...args) {
    const { status, stdout } = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("git", args, { cwd: root, encoding: "utf8" });
    return (status === 0 && stdout.trim()) || undefined;
}
function defaultBranch(root) {
    const remote = git(root, "symbolic-ref", "--short", "refs/remotes/origin/HEAD");
    const conventional = git(root, "branch", "--list", "--format=%(refname:short)", "main", "master");
    const current = git(root, "symbolic-ref", "--short", "HEAD");
    return remote?.replace(/^origin\//, "") ?? conventional?.split("\n")[0] ?? current ?? "main";
}
/** The root of the checkout that holds a folder, which is a workflow's workspace. Outside one, the folder itself. */
function findRepository(directory) {
    return (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .ancestorsOf */ .Gw)(directory).find((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ".git"))) ?? directory;
}


/***/ }),

/***/ 4962:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  matrixCommand: () => (/* binding */ matrixCommand),
  planCommand: () => (/* binding */ planCommand)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/fan-out.js + 3 modules
var fan_out = __webpack_require__(2734);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(1112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(6038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var base_words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/columns.js
var columns = __webpack_require__(2537);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(3717);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/plan-text.js





const CELL_COLUMNS = {
    cell: ({ id }) => id,
    python: ({ python }) => python,
    package: (cell) => cell.package ?? "",
    extras: ({ extras }) => extras.join(", "),
    groups: ({ groups }) => groups.join(", "),
    pins: ({ pins }) => pins.join(" "),
    resolution: ({ resolution }) => resolution,
    "also installs": ({ install }) => install.tools.join(" "),
    "may fail": ({ allowFailure }) => (allowFailure ? "yes" : ""),
};
const LONGEST_ENTRY = 2000;
function table(rows) {
    return (0,columns/* columns */.Y)(rows.map((row) => row.map((text) => (0,safe_text/* oneLine */.TN)(text, LONGEST_ENTRY))));
}
function cellRows({ cells }) {
    const used = Object.entries(CELL_COLUMNS).filter(([, read]) => cells.some((cell) => read(cell) !== ""));
    return [used.map(([name]) => name), ...cells.map((cell) => used.map(([, read]) => read(cell) || "-"))];
}
function stepRows({ steps }) {
    const rows = (0,group/* groupBy */.$)(steps, ({ check, command, directory, variables }) => [check, command, directory, variables]).map((group) => {
        const [{ check, command, directory, variables = {} }] = group;
        const words = [...(0,base_command/* envPrefix */.In)(variables), ...command];
        const cells = [...new Set(group.map(({ cell }) => cell))];
        const where = cells.length > 3 ? (0,base_words/* counted */.hS)(cells.length, "cell") : (0,base_words/* listed */.KE)(cells);
        const shards = [...new Set(group.flatMap(({ shard }) => shard?.index ?? []))];
        const count = group[0].shard?.count;
        const split = shards.length === count ? (0,base_words/* counted */.hS)(count, "shard") : `shard ${(0,base_words/* listed */.KE)(shards.map(String))} of ${count}`;
        return [
            count ? `${check} (${split})` : check,
            where,
            `${(0,base_command/* quoteCommand */.ch)(words)}${directory === "." ? "" : ` (in ${directory})`}`,
        ];
    });
    return [["check", "in", "command"], ...rows];
}
function reasonLines({ reasons }) {
    return table(reasons.flatMap(({ topic, choice, because }) => [
        [topic, choice],
        ["", `└ ${because}`],
    ]));
}
/** The plan and the reason for each choice, without a last line end. */
function planText(plan) {
    const sections = {
        Cells: plan.cells.length > 0 ? table(cellRows(plan)) : [],
        Steps: plan.steps.length > 0 ? table(stepRows(plan)) : [],
        Why: reasonLines(plan),
        "Not run": plan.notRun.flatMap(({ name, source, setting }) => [
            (0,safe_text/* oneLine */.TN)(`${name} (${source})`, LONGEST_ENTRY),
            (0,safe_text/* oneLine */.TN)(`└ ${setting}`, LONGEST_ENTRY),
        ]),
        Dropped: table(plan.dropped.map(({ id, reason }) => [id, reason])),
        Warnings: plan.warnings.map((warning) => (0,safe_text/* oneLine */.TN)(warning, LONGEST_ENTRY)),
    };
    const size = `${(0,base_words/* counted */.hS)(plan.steps.length, "step")} in ${(0,base_words/* counted */.hS)(plan.cells.length, "cell")}`;
    const body = Object.entries(sections).flatMap(([title, lines]) => lines.length > 0 ? ["", title, ...(0,columns/* indented */.g)(lines)] : []);
    return (0,safe_text/* withoutCommands */.Df)([`Plan for ${(0,safe_text/* oneLine */.TN)(plan.directory)}: ${size}`, ...body].join("\n"));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/log.js
var log = __webpack_require__(8416);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/output.js
var output = __webpack_require__(6281);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/git.js
var git = __webpack_require__(1576);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/load-plan.js
var load_plan = __webpack_require__(2477);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/plan.js









function planCommand(args) {
    const plan = (0,load_plan/* planFromArguments */.i)((0,load_plan/* loadFromArguments */.J)(args), args);
    (0,output/* print */.yy)(args.options.json ? (0,safe_text/* jsonText */.s$)(plan) : planText(plan));
    return 0;
}
function matrixCommand(args) {
    const { matrix, plans } = (0,fan_out/* fanOut */.Y)((0,load_plan/* loadFromArguments */.J)(args), (0,paths/* relativePath */.iZ)((0,git/* findRepository */.W1)(args.directory), args.directory), new Date());
    for (const warning of (0,data/* unique */.Am)(plans.flatMap(({ warnings }) => warnings)))
        (0,log/* terminalLog */.d)(process.stderr).warn(warning);
    // One line, as $GITHUB_OUTPUT takes it.
    (0,output/* print */.yy)((0,safe_text/* jsonText */.s$)(matrix, 0));
    return 0;
}


/***/ }),

/***/ 2734:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Y: () => (/* binding */ fanOut),
  J: () => (/* binding */ selectJobCells)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var types = __webpack_require__(8856);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/cells/test-cells.js
var test_cells = __webpack_require__(49);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/filters.js
var filters = __webpack_require__(686);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/plan.js + 13 modules
var plan = __webpack_require__(749);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/job-value.js
var job_value = __webpack_require__(9567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(1724);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/matrix-size.js


/** Linux starts no process with a variable over 128 KiB. The rest is for the other outputs of the needed jobs. */
const MOST_BYTES = 100 * 1024;
/** `toJSON(needs)` holds the matrix as a string, escaped once more. A runner may write `\uXXXX` for all but ASCII. */
function bytesInNeeds(include) {
    return JSON.stringify(JSON.stringify({ include })).replace(/[^ -~]/g, "\\uXXXX").length;
}
/** The most jobs, from `fewest` to `most`, whose matrix fits into the gate's `needs` input. */
function fitMatrix(makeJobs, fewest, most) {
    const wanted = makeJobs(most);
    let include = wanted;
    for (let bytes = bytesInNeeds(include); bytes > MOST_BYTES; bytes = bytesInNeeds(include)) {
        if (include.length <= fewest) {
            throw new errors/* UsageError */.eb("The matrix is too long for the gate's needs input, even with one job for each runner label. Plan fewer cells, or move long inputs to [tool.uv-ci].");
        }
        include = makeJobs(Math.max(fewest, Math.floor((include.length * MOST_BYTES) / bytes)));
    }
    if (include === wanted)
        return { include };
    const warning = `The cells are packed into ${(0,words/* counted */.hS)(include.length, "job")}, because a matrix of ${wanted.length} is too long for the gate's needs input. Set max-jobs to ${include.length} or less, or move long inputs to [tool.uv-ci].`;
    return { include, warning };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/coverage.js
var coverage = __webpack_require__(4445);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/plan-id.js


/** The minimum that the tests of all the jobs together are held to. A job that has them all judges it by itself. */
function findMergedMinimum(jobs, plans) {
    const minimums = plans.filter(({ steps }) => steps.some(({ check }) => check === "test")).map(coverage/* minimumToJudge */.pm);
    return jobs.some(({ whole }) => whole) || minimums.includes(undefined) ? undefined : minimums[0];
}
/**
 * Gives each job its place in the fan-out. The plan's id depends on neither the day nor the machine, so a re-run keeps
 * it, and the jobs of another CI can each make the matrix for themselves.
 */
function numberJobs(jobs, plans, { settings }, workflow) {
    const steps = plans.map((each) => each.steps.map(({ cell, check, tool }) => [cell, check, tool]));
    const shares = jobs.map(({ directory, label, cells }) => [directory, label, cells]);
    const given = Object.entries(jobs[0]?.given ?? {}).sort(([a], [b]) => (a < b ? -1 : 1));
    const minimum = findMergedMinimum(jobs, plans);
    const sharded = plans.some((each) => each.steps.some(({ shard }) => shard)) || undefined;
    const plan = (0,digest/* digestOf */.o)([shares, steps, given, settings.values.env, minimum]);
    return jobs.map((job, at) => ({
        ...job,
        place: { plan, index: at + 1, count: jobs.length, minimum, sharded, ...workflow },
    }));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(6038);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/units.js
// The pieces of a plan that a fan-out deals out to jobs.




function listUnits({ cells, steps }) {
    const split = steps.filter(({ shard }) => shard);
    const byCell = new Map((0,group/* groupBy */.$)(split, ({ cell }) => cell).map((own) => [own[0].cell, own]));
    return cells.flatMap((cell) => {
        const shards = (0,data/* distinct */.dM)(byCell.get(cell.id)?.flatMap(({ shard }) => shard ?? []) ?? []);
        if (shards.length === 0)
            return [{ id: cell.id, cell }];
        return shards.map((shard) => ({ id: `${cell.id}#${shard.index}of${shard.count}`, cell, shard }));
    });
}
function unitName({ cell, shard }) {
    return shard ? `${cell.id} ${(0,words/* shardName */.Az)(shard)}` : cell.id;
}
/** Every shard needs the lines that prepare for pytest. The cell's other checks go with the first. */
function hasStep({ cell, shard }, step) {
    if (step.cell !== cell.id)
        return false;
    if (shard === undefined)
        return true;
    return step.shard ? step.shard.index === shard.index : step.check === "test" || shard.index === 1;
}
/** How many jobs each runner label gets: one each, and every further job goes to the label whose jobs are fullest. */
function countJobs(sizes, most) {
    const shares = sizes.map((size) => ({ size, jobs: 1 }));
    const total = sizes.reduce((sum, size) => sum + size, 0);
    for (let given = shares.length; given < Math.min(most, total); given++) {
        shares.reduce((a, b) => (b.size / b.jobs > a.size / a.jobs ? b : a)).jobs++;
    }
    return shares.map(({ jobs }) => jobs);
}
/** Packs units into jobs whose sizes differ by one at most. Where those sizes allow, one Python's units stay together. */
function packUnits(units, count) {
    const jobs = Array.from({ length: count }, (_, at) => ({
        room: Math.floor(units.length / count) + (at < units.length % count ? 1 : 0),
        units: [],
    }));
    const rest = [...units];
    // Shards are the slow part of a run, so the checks take a place in the fullest job before a second shard does.
    if (jobs[0] && units[0]?.id === model_plan/* CHECKS_CELL */.lS && units.some(({ shard }) => shard)) {
        jobs[0].units.push(...rest.splice(0, 1));
        jobs[0].room--;
    }
    const groups = (0,group/* groupBy */.$)(rest, ({ id, cell }) => (id === model_plan/* CHECKS_CELL */.lS ? id : cell.python));
    for (const group of groups.sort((a, b) => b.length - a.length)) {
        while (group.length > 0) {
            const job = jobs.find(({ room }) => room === group.length) ?? jobs.reduce((a, b) => (b.room > a.room ? b : a));
            const taken = group.splice(0, job.room);
            job.units.push(...taken);
            job.room -= taken.length;
        }
    }
    const place = new Map(units.map((unit, at) => [unit, at]));
    const at = (unit) => (unit && place.get(unit)) ?? 0;
    return jobs.map((job) => job.units.sort((a, b) => at(a) - at(b))).sort((a, b) => at(a[0]) - at(b[0]));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/fan-out.js
// Splits a plan into jobs for several runners, and selects the cells of one job.











const MOST_IDS_IN_NAME = 3;
function refuseCredentials({ settings }) {
    const [name] = Object.entries(settings.given).find(([, value]) => /:\/\/(?!git@)[^\s/]*@/.test(value)) ?? [];
    if (name === undefined)
        return;
    throw new errors/* UsageError */.eb(`${name} holds a URL with credentials, which would be copied into every job's value. Give them to uv in a variable, such as UV_INDEX_NAME_PASSWORD.`);
}
function makeJobEntry({ settings }, units, job, prefix) {
    const all = (read, separator = " ") => (0,data/* unique */.Am)(units.map(({ cell }) => read(cell)))
        .filter(Boolean)
        .join(separator);
    const names = units.map(unitName);
    const { package: packages, pins, resolution } = settings.values;
    return {
        name: prefix + (names.length > MOST_IDS_IN_NAME ? `${names[0]} and ${names.length - 1} more` : names.join(", ")),
        os: job.label,
        cells: all(({ id }) => id),
        "python-version": all(({ python }) => (/\s/.test(python) ? JSON.stringify(python) : python)),
        extras: all(({ variant }) => variant.extras),
        groups: all(({ variant }) => variant.groups),
        ...(packages && { package: all((cell) => cell.package) }),
        ...(pins && { pins: all((cell) => cell.pins.join(" ") || "none", "\n") }),
        ...(resolution && { resolution: all((cell) => cell.resolution) }),
        job: (0,job_value/* encodeJob */.MM)(job),
    };
}
/** A label that is left without a cell is planned again, once it is known whether another label runs that cell. */
function planLabels({ project, settings }, labels, now) {
    // Each runner chooses its own hardware build later. Cell ids do not depend on that, so no GPU is assumed here.
    const planLabel = (runnerLabel, fanOutCells) => (0,plan/* makePlan */.C)(project, settings, { now, hasGpu: () => false, runnerLabel, fanOutCells });
    const plans = labels.map((label) => planLabel(label));
    const ids = plans.flatMap(({ cells }) => cells.map(({ id }) => id));
    return plans.map((plan, at) => plan.coverage?.notJudged && plan.dropped.some(({ id }) => ids.includes(id)) ? planLabel(labels[at], ids) : plan);
}
/** `directory` is the project's folder, relative to the workspace. `workflow` goes into every job's place. */
function fanOut(loaded, directory, now, workflow = {}) {
    refuseCredentials(loaded);
    const { settings } = loaded;
    const { os: labels = ["ubuntu-latest"], "max-jobs": asked = model_plan/* MOST_JOBS */.r2 } = settings.values;
    // Only the planner knows every label, so a job cannot tell whether a glob's label is wrong.
    const warnings = settings.values.os ? (0,filters/* checkGlobs */.E)(settings, "label", labels) : [];
    const plans = planLabels(loaded, labels, now);
    const first = plans.find(({ cells }) => cells.some(({ id }) => id === model_plan/* CHECKS_CELL */.lS));
    const shares = plans
        .map((plan, at) => ({
        label: labels[at] ?? "",
        units: listUnits(plan).filter(({ id }) => id !== model_plan/* CHECKS_CELL */.lS || plan === first),
    }))
        .filter(({ units }) => units.length > 0);
    if (shares.length === 0)
        throw (0,test_cells/* noCellsError */.p)("No cell is left", plans.flatMap(({ dropped }) => dropped));
    const most = Math.min(asked, model_plan/* MOST_JOBS */.r2);
    if (most < shares.length) {
        throw new errors/* UsageError */.eb(`os has ${shares.length} runner labels, which need a job each, and the most is ${most}. Raise max-jobs, or shorten os.`);
    }
    const sizes = shares.map(({ units }) => units.length);
    const tests = (units) => units.filter(({ id }) => id !== model_plan/* CHECKS_CELL */.lS).length;
    const allTests = tests(shares.flatMap(({ units }) => units));
    const given = Object.fromEntries(Object.entries(settings.given).filter(([name]) => !types/* FAN_OUT_SETTINGS */.lV.includes(name)));
    const date = now.toISOString().slice(0, 10);
    const makeJobs = (count) => {
        const counts = countJobs(sizes, count);
        const packed = shares.flatMap(({ label, units }, at) => packUnits(units, counts[at] ?? 1).map((own) => ({ label, units: own })));
        const jobs = packed.map(({ label, units }) => {
            const ids = units.map(({ id }) => id);
            return { directory, given, date, label, cells: ids, whole: tests(units) === allTests };
        });
        return numberJobs(jobs, plans, loaded, workflow).map((job, at) => makeJobEntry(loaded, packed[at]?.units ?? [], job, labels.length > 1 ? `${job.label}/` : ""));
    };
    const { include, warning } = fitMatrix(makeJobs, shares.length, most);
    if (warning)
        warnings.push(warning);
    return { matrix: { include }, plans: plans.map((plan) => ({ ...plan, warnings: [...warnings, ...plan.warnings] })) };
}
function selectJobCells(plan, job) {
    const own = listUnits(plan).filter(({ id }) => job.cells.includes(id));
    const missing = job.cells.find((id) => !own.some((unit) => unit.id === id));
    if (missing !== undefined) {
        throw new errors/* UsageError */.eb(`The job input names the cell "${missing}", which this checkout's plan lacks. Check out the same commit as the job with mode: matrix.`);
    }
    return {
        ...plan,
        cells: (0,data/* unique */.Am)(own.map(({ cell }) => cell)),
        steps: plan.steps.filter((step) => own.some((unit) => hasStep(unit, step))),
    };
}


/***/ }),

/***/ 9567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   MM: () => (/* binding */ encodeJob),
/* harmony export */   Qm: () => (/* binding */ decodeJob)
/* harmony export */ });
/* unused harmony export looksLikeJob */
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1542);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2569);



const PREFIX = "uv-ci-job-2:";
/** The form of earlier releases: the value as JSON. */
const JSON_PREFIX = "uv-ci-job-1:";
/** Shows that the value was not cut. */
const END = "|.";
const HOW = "Pass the job field of one entry of the matrix output, unchanged.";
const NOT_A_JOB = `The job input is not a job of uv-ci. ${HOW}`;
const PLACE = /^([\da-f]{12}),([1-9]\d{0,2}),([1-9]\d{0,2}),(\d+(?:\.\d+)?)?,(s)?(o)?$/;
function encodePlace({ plan, index, count, minimum, sharded, runsOwnSteps }) {
    return [plan, index, count, minimum, (sharded ? "s" : "") + (runsOwnSteps ? "o" : "")].join(",");
}
function decodePlace(text) {
    const [, plan, index, count, minimum, sharded, runsOwnSteps] = PLACE.exec(text) ?? [];
    if (plan === undefined || Number(index) > Number(count))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(NOT_A_JOB);
    const place = { plan, index: Number(index), count: Number(count) };
    if (minimum)
        place.minimum = Number(minimum);
    if (sharded)
        place.sharded = true;
    if (runsOwnSteps)
        place.runsOwnSteps = true;
    return place;
}
function escapeField(text) {
    return text.replace(/[%|\r\n\0]/g, encodeURIComponent);
}
function unescapeField(text) {
    return text.replace(/%(25|7C|0D|0A|00|20)/g, decodeURIComponent);
}
/**
 * Left readable, so that the runner still finds a secret that someone has put into a setting. It is not JSON, because
 * each quote would take four bytes by the time the matrix reaches the gate.
 */
function encodeJob({ directory, date, label, whole, cells, given, place }) {
    const role = (whole ? "all" : "") + (place ? `@${encodePlace(place)}` : "");
    const fields = [
        ...[directory, date, label, role].map(escapeField),
        cells.map((id) => escapeField(id).replaceAll(" ", "%20")).join(" "),
        ...Object.entries(given).map(([name, value]) => escapeField(`${name}=${value}`)),
    ];
    return PREFIX + fields.join("|") + END;
}
function parseFields(text) {
    const fields = text.split("|");
    const [directory, date, label, role = "", , ...settings] = fields.map(unescapeField);
    const [whole, place] = role.split("@");
    const given = Object.fromEntries(settings.map((setting) => setting.split(/=(.*)/s, 2)));
    return {
        directory,
        date,
        label,
        whole: whole === "all",
        place,
        cells: fields[4]?.split(" ").map(unescapeField),
        given,
    };
}
function parseJob(text) {
    if (text.startsWith(PREFIX) && text.endsWith(END))
        return parseFields(text.slice(PREFIX.length, -END.length));
    try {
        return text.startsWith(JSON_PREFIX) ? JSON.parse(text.slice(JSON_PREFIX.length)) : undefined;
    }
    catch {
        return undefined;
    }
}
/** Whether the text is meant as a job value, of whichever release. */
function looksLikeJob(text) {
    return /^uv-ci-job-\d+:/.test(text);
}
function decodeJob(text) {
    if (looksLikeJob(text) && !text.startsWith(PREFIX) && !text.startsWith(JSON_PREFIX)) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb("The job input comes from another release of uv-ci. Use the same release in every job.");
    }
    const job = parseJob(text);
    const [directory, date, label] = ["directory", "date", "label"].map((key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .stringAt */ .bX)(job, key));
    const cells = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .stringsAt */ .kp)(job, "cells");
    const given = Object.entries((0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .tableAt */ .af)(job, "given") ?? { missing: true });
    const known = given.every(([name, value]) => _settings_table_js__WEBPACK_IMPORTED_MODULE_0__/* .GIVEN_NAMES */ .V6.some((other) => other === name) && typeof value === "string");
    if (!(0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)(job) ||
        !directory ||
        !label ||
        !date ||
        Number.isNaN(Date.parse(date)) ||
        !known ||
        cells.length === 0) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(NOT_A_JOB);
    }
    if (/^([/\\]|[a-z]:|~($|[/\\]))/i.test(directory) || directory.split(/[/\\]/).includes("..")) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`The job input names a folder outside the workspace. ${HOW}`);
    }
    const value = { directory, given: Object.fromEntries(given), date, label, cells, whole: job.whole === true };
    const place = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .stringAt */ .bX)(job, "place");
    return place === undefined ? value : { ...value, place: decodePlace(place) };
}


/***/ })

};
