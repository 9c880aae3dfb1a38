export const id = 973;
export const ids = [973];
export const modules = {

/***/ 4973:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCommand: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/shards/durations-file.js
var durations_file = __webpack_require__(7863);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/secrets.js
var secrets = __webpack_require__(9343);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/step-args.js
var step_args = __webpack_require__(6859);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/ci-run.js
var ci_run = __webpack_require__(7322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/find-commit.js
var find_commit = __webpack_require__(4963);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/job-report.js
var job_report = __webpack_require__(8398);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/report-name.js
var report_name = __webpack_require__(5530);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var results = __webpack_require__(7527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/output.js
var output = __webpack_require__(9445);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/reported-step.js
// Takes from a step's result all that may quote a tool or an input.






const MOST_FINDINGS = 50;
const NUMBERED_RULE = /^[A-Z]{1,5}\d{1,4}$/;
/** `arg-type` or `reportMissingImports`. A password can look the same, so it counts only from a tool that uv-ci knows. */
const NAMED_RULE = /^(?:[a-z]{1,20}(?:-[a-z]{1,20}){0,6}|report(?:[A-Z][a-z]*){1,8})$/;
function isFile(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** A test's id holds its parameters, and a generated name can too. So only a name that the source spells out is kept. */
function findTestName(title, file) {
    const name = /(?<=::|\.)[A-Za-z_]\w*$/.exec(title.replace(/[[( ].*/s, ""))?.[0];
    return name !== undefined && (0,output/* readOutput */.o)(file).includes(`def ${name}(`) ? name : undefined;
}
function chooseTitle({ title }, { check, tool }, file) {
    if ((0,secrets/* hasSecret */.TA)(title))
        return "";
    if (check === "test")
        return (file && findTestName(title, file)) ?? "";
    const isKnown = registry/* TOOLS */.It.some(({ name }) => name === tool);
    return NUMBERED_RULE.test(title) || (isKnown && NAMED_RULE.test(title)) ? title : "";
}
function reportFinding(finding, step, root) {
    const { severity, line, endLine, column, endColumn } = finding;
    // A path that leads to no file is only something that a tool printed.
    const real = finding.file && isFile(finding.file) ? external_node_fs_.realpathSync.native(finding.file) : undefined;
    const file = real && (0,paths/* pathInside */._l)(root, real);
    if (!file || (0,secrets/* hasSecret */.TA)(file))
        return { severity, title: chooseTitle(finding, step, undefined) };
    return { severity, title: chooseTitle(finding, step, real), file, line, endLine, column, endColumn };
}
/** `root` is the real path of the repository. Fields are copied by name, so that a new one stays out until it is chosen. */
function reportStep(step, root) {
    const { check, tool, cell, shard, status, seconds, allowed, reused, ranIn, tests, share, message = "" } = step;
    const findings = step.findings.slice(0, MOST_FINDINGS).map((finding) => reportFinding(finding, step, root));
    return {
        check,
        tool,
        cell,
        shard,
        status,
        seconds,
        allowed,
        reused,
        ranIn,
        tests,
        share,
        exitCode: (0,results/* isExitMessage */.e8)(message) ? Number(message.replace(/\D/g, "")) : undefined,
        findings,
        omittedFindings: step.findings.length - findings.length + (step.omittedFindings ?? 0) || undefined,
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/write-report.js











/** The durations file that the run has left in its reports, which a folder of the user's may also have from before. */
function readFileSeconds({ steps }, reports) {
    if (!steps.some((step) => (0,step_args/* isPytest */.Y_)(step) && step.status === "passed" && !step.shard && !step.reused))
        return undefined;
    try {
        const seconds = (0,durations_file/* readDurationsFile */.I)(reports);
        return seconds && Object.fromEntries(Object.entries(seconds).filter(([file]) => !(0,secrets/* hasSecret */.TA)(file)));
    }
    catch {
        // Durations only balance shards, so a damaged file is no reason to lose the report.
        return undefined;
    }
}
function describeRun(plan, run, folders) {
    const root = external_node_fs_.realpathSync.native(folders.repository);
    const { results } = run;
    const inRepository = (folder) => (0,paths/* pathInside */._l)(root, external_node_fs_.realpathSync.native(folder)) || ".";
    const tested = new Set(plan.steps.filter(({ check }) => check === "test").map(({ cell }) => cell));
    // Why a cell was dropped while the job ran may quote uv.
    const dropped = results.dropped.map(({ id }) => plan.dropped.find((other) => other.id === id) ?? { id, reason: "its job's log says why" });
    return {
        time: Date.now(),
        directory: inRepository(plan.directory),
        result: results.result,
        seconds: results.seconds,
        cells: results.cells,
        steps: results.steps.map((step) => reportStep(step, root)),
        dropped,
        notRun: results.notRun ?? [],
        coverage: run.coverageData,
        workspaceRoot: inRepository(plan.root),
        coverageNotJudged: run.coverageNotJudged,
        excused: plan.cells.every(({ id, allowFailure }) => allowFailure || !tested.has(id)) || undefined,
        excusedCells: plan.cells.filter(({ allowFailure }) => allowFailure).map(({ id }) => id),
        fileSeconds: readFileSeconds(results, folders.reports),
    };
}
/**
 * Writes the job's report as unfinished, so that an attempt which ends early still takes the place of the one before.
 * Undefined for the job value of an earlier release.
 */
function openReport(job, { repository, reports }, continuesOnError = false) {
    if (job.place === undefined)
        return undefined;
    const unfinished = {
        format: job_report/* REPORT_FORMAT */.t3,
        version: job_report/* REPORT_VERSION */.Aj,
        ...job.place,
        commit: (0,find_commit/* findCommit */.f)(repository, "HEAD") ?? (0,ci_run/* runCommit */.fi)(),
        runCommit: (0,ci_run/* runCommit */.fi)(),
        attempt: (0,ci_run/* currentAttempt */.Hg)(),
        time: Date.now(),
        directory: job.directory,
        label: job.label,
        share: job.cells,
        continuesOnError: continuesOnError || undefined,
        result: "unfinished",
        seconds: 0,
        cells: [],
        steps: [],
        dropped: [],
        notRun: [],
    };
    const file = (0,external_node_path_.join)(reports, `${(0,report_name/* newReportName */.AV)(unfinished)}.json`);
    const write = (report) => {
        (0,external_node_fs_.mkdirSync)(reports, { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, `${JSON.stringify(report)}\n`);
    };
    write(unfinished);
    return {
        file,
        finish: (plan, run) => write({ ...unfinished, ...describeRun(plan, run, { repository, reports }) }),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/color.js
var report_color = __webpack_require__(3477);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/results-text.js + 6 modules
var results_text = __webpack_require__(6507);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(3717);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/run-plan.js + 15 modules
var run_plan = __webpack_require__(9287);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/cancellation.js
var cancellation = __webpack_require__(7424);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/outcome.js
var outcome = __webpack_require__(7394);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/mask-reader.js
var mask_reader = __webpack_require__(5978);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/log-text.js





/** The most that is printed of one log. */
const MOST_BYTES = 2048 * 1024;
const HEAD_BYTES = 512 * 1024;
const LONGEST_LINE = 16_000;
const LAST_LINE_BYTES = 2048;
function readLog(path, read) {
    const file = (0,external_node_fs_.openSync)(path, "r");
    try {
        const { size } = (0,external_node_fs_.fstatSync)(file);
        const bytesAt = (position, length) => {
            const buffer = Buffer.alloc(Math.max(0, Math.min(length, size - position)));
            return buffer.subarray(0, (0,external_node_fs_.readSync)(file, buffer, 0, buffer.length, position));
        };
        return read({ size, bytesAt });
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
/** Cuts between lines where there are any, since a runner masks a secret only while it is whole. */
function headAndTail({ size, bytesAt }, from) {
    const headBytes = Math.max(from, HEAD_BYTES);
    const head = bytesAt(from, headBytes - from).toString();
    const tail = bytesAt(size - MOST_BYTES + headBytes, MOST_BYTES)
        .toString()
        .trimEnd();
    const gap = `[… ${((size - MOST_BYTES) / 1024 / 1024).toFixed(1)} MiB left out …]`;
    const headEnd = Math.max(0, head.lastIndexOf("\n"));
    const tailStart = tail.indexOf("\n") + 1;
    const parts = [
        head.length - headEnd < LONGEST_LINE ? head.slice(0, headEnd) : (0,secrets/* trimCutEnd */.qw)(head),
        gap,
        tailStart > 0 && tailStart < LONGEST_LINE ? tail.slice(tailStart) : (0,secrets/* trimCutStart */.nB)(tail),
    ];
    return parts.filter(Boolean).join("\n");
}
function shortenLine(line) {
    if (line.length <= LONGEST_LINE)
        return line;
    return `${line.slice(0, LONGEST_LINE / 2)} [… left out …] ${line.slice(-LONGEST_LINE / 2)}`;
}
/** Printable lines of a bounded length, which leave no colour switched on. */
function fitLines(lines) {
    const text = lines.replace(/[^\n]+/g, shortenLine);
    return { text: text.includes("\x1b") ? `${text}\x1b[0m` : text, shortened: text !== lines };
}
/** A step's output beyond what was `shown`, ready to print, without a last line end. Memory does not grow with the log. */
function logText(path, color, shown = { bytes: 0, shortened: false }) {
    try {
        return readLog(path, (log) => {
            const fits = log.size <= MOST_BYTES;
            const rest = fits ? log.bytesAt(shown.bytes, MOST_BYTES).toString() : headAndTail(log, shown.bytes);
            const { text, shortened } = fitLines((0,safe_text/* printable */.g$)(rest, color).trimEnd());
            if (fits && !shortened && !shown.shortened)
                return text;
            return `${text}\nThe whole output is in ${(0,safe_text/* printable */.g$)(path)}`;
        });
    }
    catch (error) {
        return (0,safe_text/* printable */.g$)(`The output cannot be shown: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}
/** The last line that a running step has printed, ended or not. */
function lastLine(path) {
    try {
        const end = readLog(path, ({ size, bytesAt }) => {
            const text = bytesAt(Math.max(0, size - LAST_LINE_BYTES), LAST_LINE_BYTES).toString();
            return size > LAST_LINE_BYTES ? text.replace(/^[^\r\n]*/, "") : text;
        });
        const line = (0,safe_text/* printable */.g$)((0,secrets/* trimCutEnd */.qw)(end)).trimEnd().split("\n").at(-1) ?? "";
        // The value is not known as a secret until its line ends.
        return mask_reader/* ADD_MASK */.X.test(line) ? "" : (0,safe_text/* oneLine */.TN)(line);
    }
    catch {
        // The step has not started its command yet.
        return "";
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/log-follower.js




/** The other half is kept for the log's end, where a failure is explained. */
const MOST_LIVE_BYTES = MOST_BYTES / 2;
const UNENDED_LINE_MS = 3000;
/** White space, an ellipsis, or a test runner's marks for passed, skipped and failed tests. */
const PAUSE = /(\s|\.{3}|(^|\s)[sFExX]*\.[.sFExX]*)$/;
/**
 * Whether a line may be broken after this text. A secret or a URL's password is masked only while it is whole, and the
 * runner knows secrets that uv-ci does not, so a line is never broken within a word.
 */
function canBreakAfter(unended) {
    const text = (0,safe_text/* printable */.g$)(unended);
    return text.trim() !== "" && PAUSE.test(text.slice(-200)) && !mask_reader/* ADD_MASK */.X.test(text) && (0,secrets/* trimCutEnd */.qw)(text) === text;
}
/** Reads a log while its step still writes it. */
class LogFollower {
    shown = { bytes: 0, shortened: false };
    #path;
    #color;
    #lastShownAt;
    #brokeLine = false;
    /** Whether one line takes all that may still stream, so that reading it again would only use up memory. */
    #isStuck = false;
    constructor(path, color, startedAt) {
        this.#path = path;
        this.#color = color;
        this.#lastShownAt = startedAt;
    }
    /**
     * The new lines, without a last line end, if there are any. A runner shows only lines that have ended, so one that
     * stays unended, like pytest's dots, is given in parts, each as a line of its own.
     */
    next() {
        if (this.#isStuck)
            return undefined;
        const bytes = this.#readNew();
        let end = bytes.lastIndexOf("\n") + 1;
        const isOverdue = end === 0 && performance.now() - this.#lastShownAt > UNENDED_LINE_MS;
        if (isOverdue && canBreakAfter(bytes.toString()))
            end = bytes.length;
        this.#isStuck = isOverdue && end === 0 && this.shown.bytes + bytes.length >= MOST_LIVE_BYTES;
        if (end === 0)
            return undefined;
        const lines = (0,safe_text/* printable */.g$)(bytes.toString("utf8", 0, end), this.#color);
        const rest = this.#brokeLine ? lines.replace(/^\n/, "") : lines;
        const { text, shortened } = fitLines(rest.replace(/\n$/, ""));
        this.shown.bytes += end;
        this.shown.shortened ||= shortened;
        this.#brokeLine = isOverdue;
        this.#lastShownAt = performance.now();
        return rest === "" ? undefined : text;
    }
    #readNew() {
        try {
            return readLog(this.#path, ({ bytesAt }) => bytesAt(this.shown.bytes, MOST_LIVE_BYTES - this.shown.bytes));
        }
        catch {
            // The log may not exist yet. Any other fault is reported when the step ends.
            return Buffer.alloc(0);
        }
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var base_words = __webpack_require__(1724);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/running.js


const SILENCE_MS = 30_000;
function nameOf(activity) {
    return (0,safe_text/* oneLine */.TN)(`${activity.cell} ${(0,base_words/* checkName */.I3)(activity)}`);
}
/** The step's name, and its time so far. */
function describeRunning({ name, since }) {
    return `${name} ${(0,base_words/* duration */.p0)((performance.now() - since) / 1000)}`;
}
/** Two lines of one check can have the same name, but never the same log. */
function isResultOf(started, result) {
    if (result.log !== undefined)
        return result.log === started.log;
    return nameOf(result) === nameOf(started);
}
/** The steps that have started and not yet ended. */
class Running {
    /** The oldest first. */
    steps = [];
    #onSilence;
    #timer;
    /** `onSilence` gets a line that says what still runs, whenever nothing was printed for a while. */
    constructor(onSilence) {
        this.#onSilence = onSilence;
    }
    start(step) {
        this.steps.push({ name: nameOf(step), step, since: performance.now() });
        if (this.#timer === undefined)
            this.restartSilence();
    }
    end(result) {
        const index = this.steps.findIndex(({ step }) => isResultOf(step, result));
        if (index >= 0)
            this.steps.splice(index, 1);
        if (this.steps.length === 0)
            this.restartSilence();
    }
    clear() {
        this.steps.length = 0;
        this.restartSilence();
    }
    restartSilence() {
        clearInterval(this.#timer);
        const tell = () => this.#onSilence?.(`Still running: ${(0,base_words/* listed */.KE)(this.steps.map(describeRunning))}`);
        this.#timer = this.steps.length > 0 ? setInterval(tell, SILENCE_MS).unref() : undefined;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(1112);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/step-text.js








/** A sync's log holds its own commands. */
function commandLine({ check, command }, color) {
    return check === results/* SYNC_CHECK */.fv ? "" : (0,report_color/* painter */.C)(color)("dim", `$ ${(0,safe_text/* oneLine */.TN)((0,base_command/* quoteCommand */.ch)(command), 2000)}`);
}
/** What stands above the output of a step that has no verdict yet. */
function openingText(step, color) {
    return [(0,report_color/* painter */.C)(color)("bold", `▸ ${nameOf(step)}`), commandLine(step, color)].filter(Boolean).join("\n");
}
function headlineOf(step, color) {
    const paint = (0,report_color/* painter */.C)(color);
    const { verdict, words, seconds } = (0,outcome/* summarizeSteps */.lC)([step]);
    const time = seconds === undefined ? "" : ` ${paint("dim", (0,base_words/* duration */.p0)(seconds))}`;
    return (0,outcome/* marked */.xI)(verdict, (0,safe_text/* oneLine */.TN)(`${step.cell} ${(0,base_words/* checkName */.I3)(step)}: ${words}`), paint) + time;
}
/** With `shown`, the body leaves out what was printed while the step ran. */
function stepText(step, color, shown) {
    const headline = headlineOf(step, color);
    if (step.log === undefined || (step.check === results/* SYNC_CHECK */.fv && step.status === "passed")) {
        return { headline: step.message ? `${headline}  ${(0,safe_text/* oneLine */.TN)(step.message, 2000)}` : headline, body: "" };
    }
    const parts = [shown ? "" : commandLine(step, color), logText(step.log, color, shown), (0,safe_text/* printable */.g$)(step.message ?? "")];
    return { headline, body: parts.filter(Boolean).join("\n") };
}
function wholeText({ headline, body }) {
    return body === "" ? headline : `${headline}\n${body}\n`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/live-log.js





const POLL_MS = 250;
/** A step that ends sooner is printed in one piece, under its verdict. */
const QUICK_MS = 2000;
/** Their JSON is replaced with text when they end. */
const REWRITTEN_TOOLS = ["pyright", "basedpyright"];
/** A sync's log is emptied between attempts, and is of interest only if it fails. */
function canStream({ step, since }) {
    return step.check !== results/* SYNC_CHECK */.fv && !REWRITTEN_TOOLS.includes(step.tool) && performance.now() - since > QUICK_MS;
}
/**
 * The log for a reader that cannot redraw: one running step streams, and those that end meanwhile follow it.
 * What streams is never folded, since a group could not be opened again if the step fails.
 */
class LiveLog {
    #printer;
    #running;
    #waiting = [];
    #streaming;
    #timer;
    #printed = Promise.resolve();
    constructor(printer) {
        this.#printer = printer;
        this.#running = new Running(printer.onSilence);
    }
    started(step) {
        this.#running.start(step);
        if (this.#timer === undefined)
            this.#poll();
    }
    finished(step) {
        this.#running.end(step);
        return this.#inTurn(async () => {
            const { color, print, onPrinted } = this.#printer;
            const streaming = this.#streaming;
            if (streaming && isResultOf(streaming.step, step)) {
                const { headline, body } = stepText(step, color, streaming.follower.shown);
                await print(`${body && `${body}\n`}${headline}\n`);
                onPrinted?.(step);
                this.#streaming = undefined;
            }
            else
                this.#waiting.push(step);
            if (this.#streaming === undefined)
                await this.#printWaiting();
            else if ((0,outcome/* wentWrong */.qw)(step))
                await print(`${headlineOf(step, color)}  Its output follows ${nameOf(this.#streaming.step)}.`);
        });
    }
    /** Prints what still waits, as when a fault of uv-ci has ended the run. */
    close() {
        clearTimeout(this.#timer);
        this.#running.clear();
        this.#streaming = undefined;
        return this.#inTurn(() => this.#printWaiting());
    }
    #inTurn(task) {
        this.#printed = this.#printed.then(task);
        return this.#printed;
    }
    /** The next round waits for the reader, so output that it has not taken stays in the file. */
    #poll() {
        this.#timer = setTimeout(async () => {
            await this.#inTurn(() => this.#stream());
            this.#timer = undefined;
            if (this.#running.steps.length > 0)
                this.#poll();
        }, POLL_MS).unref();
    }
    async #stream() {
        const text = this.#streaming ? this.#streaming.follower.next() : this.#startStreaming();
        if (text === undefined)
            return;
        this.#running.restartSilence();
        await this.#printer.print(text);
    }
    /** Takes the oldest step that has something to show, so that a silent one holds no other back. */
    #startStreaming() {
        const { color } = this.#printer;
        for (const { step, since } of this.#running.steps.filter(canStream)) {
            const follower = new LogFollower(step.log, color, since);
            const lines = follower.next();
            if (lines === undefined)
                continue;
            this.#streaming = { step, follower };
            return `${openingText(step, color)}\n${lines}`;
        }
        return undefined;
    }
    async #printWaiting() {
        const { color, printWhole, onPrinted } = this.#printer;
        for (const step of this.#waiting.splice(0)) {
            await printWhole(stepText(step, color), step);
            onPrinted?.(step);
        }
        this.#running.restartSilence();
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/write.js
/** Resolves once the stream has taken the text, so that a slow reader holds the writer back. */
function writeLine(stream, text) {
    return new Promise((resolve) => stream.write(`${text}\n`, () => resolve()));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/display-live.js
const FRAME_MS = 100;
/** Counts two columns for every character that may be wide. */
function fitToWidth(line, width) {
    let [fitted, used] = ["", 0];
    for (const character of line) {
        used += character < "\u1100" ? 1 : 2;
        if (used >= width)
            return `${fitted}…`;
        fitted += character;
    }
    return line;
}
/** Lines at the foot of a terminal that are redrawn in place, while other text scrolls above them. */
class LiveLines {
    #stream;
    #lines;
    #timer;
    #height = 0;
    #closed = false;
    constructor(stream, lines) {
        this.#stream = stream;
        this.#lines = lines;
        this.#timer = setInterval(() => this.#redraw(), FRAME_MS).unref();
    }
    /** What to write before any other text. The next frame draws the lines again, below it. */
    erase() {
        const height = this.#height;
        this.#height = 0;
        return height > 0 ? `\r\x1b[${height}A\x1b[J` : "";
    }
    close() {
        if (this.#closed)
            return;
        this.#closed = true;
        clearInterval(this.#timer);
        this.#stream.write(this.erase());
    }
    #redraw() {
        if (this.#stream.writableLength > 0)
            return;
        // A line that wraps, or scrolls off the top, could not be erased again.
        const width = Math.max(2, (this.#stream.columns || 80) - 1);
        const lines = this.#lines().slice(0, Math.max(1, (this.#stream.rows || 24) - 2));
        this.#stream.write(this.erase() + lines.map((line) => `${fitToWidth(line, width)}\n`).join(""));
        this.#height = lines.length;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/log.js
var cli_log = __webpack_require__(8416);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/display.js











function pipeDisplay(stream, inWorkflow) {
    const log = (0,cli_log/* terminalLog */.d)(stream);
    const print = (text) => writeLine(stream, inWorkflow ? (0,safe_text/* withoutCommands */.Df)(text) : text);
    if (inWorkflow)
        (0,secrets/* onSecret */.IJ)((secret) => stream.write(`::add-mask::${secret.replaceAll("%", "%25")}\n`));
    const color = (0,report_color/* wantsColor */.z)(stream, process.env);
    const live = new LiveLog({ color, print, printWhole: (text) => print(wholeText(text)), onSilence: log.info });
    return {
        log,
        started: (step) => live.started(step),
        finished: (step) => live.finished(step),
        close: () => live.close(),
    };
}
/** Shows each running step with its last line, and keeps only the verdict of one that passed. */
function terminalDisplay(plan, stream, verbose) {
    const color = (0,report_color/* wantsColor */.z)(stream, process.env);
    const count = { done: 0, failed: 0 };
    const running = new Running();
    const live = new LiveLines(stream, () => [
        `${count.done} of ${plan.steps.length} steps done${count.failed > 0 ? `, ${count.failed} failed` : ""}`,
        ...running.steps.map((each) => `  ${describeRunning(each)}  ${lastLine(each.step.log)}`.trimEnd()),
    ]);
    const print = (text) => writeLine(stream, live.erase() + text);
    return {
        log: (0,cli_log/* terminalLog */.d)(stream, print),
        started: (step) => running.start(step),
        finished: async (step) => {
            running.end(step);
            if (step.check !== results/* SYNC_CHECK */.fv && step.check !== results/* COVERAGE_CHECK */.io)
                count.done++;
            if ((0,results/* failsRun */.FR)(step))
                count.failed++;
            if (verbose || step.status !== "passed")
                await print(wholeText(stepText(step, color)));
            // The closing report has each sync's time.
            else if (step.check !== results/* SYNC_CHECK */.fv)
                await print(headlineOf(step, color));
        },
        close: async () => live.close(),
    };
}
function openDisplay(plan, stream, verbose) {
    // act gives a workflow's steps a terminal, but keeps what they print as a log.
    const inWorkflow = Boolean(process.env.GITHUB_ACTIONS);
    const canRedraw = stream.isTTY && process.env.TERM !== "dumb" && !inWorkflow;
    return canRedraw ? terminalDisplay(plan, stream, verbose) : pipeDisplay(stream, inWorkflow);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/output.js
var cli_output = __webpack_require__(6281);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var host_folders = __webpack_require__(7995);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/leftovers.js
var checkout_leftovers = __webpack_require__(4594);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/run-folders.js
var run_folders = __webpack_require__(4379);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/reuse.js




/** Decides what is reused, from the records that earlier runs on this machine have left. */
async function openReuse({ project, plan, settings }, { toolchain, folders, log }) {
    const { Reuse } = await __webpack_require__.e(/* import() */ 449).then(__webpack_require__.bind(__webpack_require__, 3449));
    const leftovers = (0,checkout_leftovers/* listLeftovers */.h)(plan.root, folders.runCache).filter((path) => !path.endsWith("/"));
    return Reuse.open({
        project,
        plan,
        settings: settings.values,
        inherited: process.env,
        records: Promise.resolve((0,external_node_path_.join)((0,run_folders/* projectFolder */.Kb)(plan.directory), "records")),
        uvVersion: Promise.resolve(toolchain.uv.version),
        toolchain: Promise.resolve(toolchain),
        folders,
        ownPaths: [(0,host_folders/* userCacheFolder */.sx)(), ...leftovers.map((path) => (0,external_node_path_.join)(plan.root, path))],
        log,
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/toolchain.js + 20 modules
var cli_toolchain = __webpack_require__(2984);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/gpu.js
var gpu = __webpack_require__(648);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/load.js
var load = __webpack_require__(4117);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/plan.js + 13 modules
var plan_plan = __webpack_require__(749);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/fan-out.js + 3 modules
var fan_out = __webpack_require__(2734);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/job-plan.js



/** Makes the planner's plan again on this runner, and takes the job's part of it. */
function planJob(job, directory, source, runner) {
    const { project, settings } = (0,load.loadProject)(directory, { given: job.given, source });
    const plan = (0,plan_plan/* makePlan */.C)(project, settings, { ...runner, now: new Date(job.date), runnerLabel: job.label });
    // Only the planner knows whether other labels run the cells that this one leaves out.
    if (plan.coverage && job.place?.minimum !== undefined)
        plan.coverage.notJudged = undefined;
    return { project, plan: (0,fan_out/* selectJobCells */.J)(plan, job), settings, wholePlan: job.whole ? undefined : plan };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/job-value.js
var job_value = __webpack_require__(9567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/git.js
var git = __webpack_require__(1576);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/job.js






function jobField(entry) {
    try {
        return (0,data/* stringAt */.bX)(JSON.parse(entry), "job");
    }
    catch {
        return undefined;
    }
}
/** `--job` takes an entry's `job` field, or the whole entry as JSON. `start` is any folder of the repository. */
function readJob(text, start) {
    const value = (0,job_value/* decodeJob */.Qm)(jobField(text) ?? text.trim());
    const repository = (0,git/* findRepository */.W1)(start);
    const directory = (0,external_node_path_.resolve)(repository, value.directory);
    const plan = () => planJob(value, directory, "flag", { hasGpu: gpu/* hasGpu */.x, variables: process.env });
    return { value, repository, directory, plan };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/load-plan.js
var load_plan = __webpack_require__(2477);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/run.js















const KEEP_UNUSED_MS = 30 * 24 * 3600 * 1000;
function planWhole(args) {
    const loaded = (0,load_plan/* loadFromArguments */.J)(args);
    return { ...loaded, plan: (0,load_plan/* planFromArguments */.i)(loaded, args) };
}
async function runCommand(args) {
    const { options } = args;
    const job = options.job ? readJob(options.job, args.directory) : undefined;
    const { directory } = job ?? args;
    const { given } = job?.value ?? args;
    const open = (reports) => job && openReport(job.value, { repository: job.repository, reports });
    // Before the plan is made, since that can fail too.
    const early = options["reports-dir"] ? open((0,external_node_path_.resolve)(options["reports-dir"])) : undefined;
    const planned = job?.plan() ?? planWhole(args);
    const { plan, settings, wholePlan } = planned;
    (0,cancellation/* endHelpersOnSignal */.wq)();
    const stream = options.json ? process.stderr : process.stdout;
    const color = (0,report_color/* wantsColor */.z)(stream, process.env);
    const display = openDisplay(plan, stream, options.verbose !== undefined);
    const { log } = display;
    const folders = await (0,run_folders/* openRun */.Iy)(plan.directory, log, options["reports-dir"]);
    try {
        const report = early ?? open(folders.reports);
        for (const warning of plan.warnings)
            log.warn(warning);
        const toolchain = await (0,cli_toolchain/* localToolchain */.b)({ directory, version: options["uv-version"], source: args.uvSource, log });
        const fix = options.fix !== undefined;
        if (settings.values.reuse && fix)
            log.info("Nothing is reused, because --fix changes the files.");
        const reuse = settings.values.reuse && !fix ? await openReuse(planned, { toolchain, folders, log }) : undefined;
        const runOptions = {
            plan,
            wholePlan,
            settings: settings.values,
            toolchain,
            folders,
            log,
            color,
            fix,
            inherited: process.env,
            observer: display,
            keepUsedSince: Date.now() - KEEP_UNUSED_MS,
        };
        const run = await (reuse ? reuse.run(runOptions) : (0,run_plan/* runPlan */.F)(runOptions));
        const { results } = run;
        report?.finish(plan, run);
        if (report)
            log.info(`The report for "uv-ci merge" is ${report.file}`);
        await display.close();
        stream.write(`${(0,results_text/* resultsText */.q)(results, { color, reproduce: { given, directory, testArgs: args.rest } })}\n`);
        if (options.json)
            (0,cli_output/* print */.yy)((0,safe_text/* jsonText */.s$)({ ...results, steps: results.steps.map(secrets/* maskResult */.UN) }));
        return results.result === "passed" ? 0 : 1;
    }
    finally {
        await display.close();
        await folders.close();
    }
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


/***/ }),

/***/ 5570:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mayResolve),
/* harmony export */   w: () => (/* binding */ RESOLVED_NOTE)
/* harmony export */ });
/* harmony import */ var _lock_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4112);
// A check whose uv takes packages that no lock fixes can end otherwise on the same inputs, so it is never reused.

/** The file in a check's folder that says that this has happened. */
const RESOLVED_NOTE = "resolved";
const ADDS_PACKAGES = /^(-[ws]|--(with.*|isolated))$/;
/** `isOwnProject` is whether uv works on the cell's project, which a script with its own dependencies is not. */
function mayResolve(uv, lock, isOwnProject) {
    if (/^(|self|help|cache)$/.test(uv.subcommand))
        return false;
    return (!isOwnProject ||
        lock.state !== "verified" ||
        !/^(run|sync|lock|export|tree|version)$/.test(uv.subcommand) ||
        uv.options.some(({ name }) => ADDS_PACKAGES.test(name) || _lock_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .RESOLVES_ANEW */ .U0.test(name)));
}


/***/ }),

/***/ 9287:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ runPlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var model_results = __webpack_require__(7527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/context.js + 4 modules
var run_context = __webpack_require__(5121);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/merge.js
var merge = __webpack_require__(5817);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/report.js + 2 modules
var coverage_report = __webpack_require__(4650);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/text.js + 1 modules
var coverage_text = __webpack_require__(9420);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/cancellation.js
var cancellation = __webpack_require__(7424);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/process/log-file.js
var log_file = __webpack_require__(3328);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/step-result.js




function secondsSince(start) {
    return Math.round(performance.now() - start) / 1000;
}
function identityOf({ check, tool, cell, command, shard }) {
    return { check, tool, cell, command, ...(shard && { shard }) };
}
function skippedResult(subject, message) {
    return { ...identityOf(subject), status: "skipped", seconds: 0, message, findings: [] };
}
/** Times the work and returns its result. It fails if its report has a `failure`, or if it throws a `Failure`. */
async function runTimed(subject, logFile, work) {
    const start = performance.now();
    let outcome;
    try {
        const { failure, ...report } = await work();
        outcome =
            failure === undefined ? { ...report, status: "passed" } : { ...report, status: "failed", message: failure };
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        outcome = { status: error instanceof cancellation/* Stopped */.C9 ? error.status : "failed", message: error.message, findings: [] };
    }
    const logged = (0,external_node_fs_.existsSync)(logFile);
    return {
        ...identityOf(subject),
        ...outcome,
        seconds: secondsSince(start),
        ...(logged && { log: logFile }),
        ...(logged && outcome.status !== "passed" && { excerpt: (0,log_file/* readExcerpt */.S)(logFile) }),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/parse.js
var parse = __webpack_require__(178);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var coverage = __webpack_require__(89);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/run-script.js





/** Where the project's import packages may lie. */
function sourceFolders({ root, cells }) {
    const members = (0,data/* unique */.Am)(cells.flatMap(({ install }) => install.members.map(({ directory }) => directory)));
    return members.flatMap((member) => [(0,external_node_path_.resolve)(root, member, "src"), (0,external_node_path_.resolve)(root, member)]);
}
/** Runs one of the scripts once a core is free, and says whether it succeeded. */
async function runScript(context, run) {
    const { plan, wholePlan, processes, slots, variables, cancellation } = context;
    const { script, environment, measured, dataFiles, scratch, outputs, logFile } = run;
    const tests = plan.steps.filter(({ check }) => check === "test");
    const job = {
        files: dataFiles,
        scratch,
        root: plan.root,
        directory: plan.directory,
        sourceFolders: sourceFolders(plan),
        stepFolders: (0,data/* unique */.Am)(tests.map(({ directory }) => (0,external_node_path_.resolve)(plan.directory, directory))),
        sitePackages: (0,data/* unique */.Am)([environment, ...measured].map(({ interpreter }) => interpreter.sitePackages)),
        ignoresErrors: plan.coverage?.ignoresErrors,
        // Every job of a fan-out takes the options that one job with all the tests would.
        ...(0,coverage/* coverageOptions */.xj)(wholePlan ?? plan),
        ...outputs,
    };
    const jobFile = (0,external_node_path_.join)(scratch, "job.json");
    (0,external_node_fs_.writeFileSync)(jobFile, JSON.stringify(job));
    const launch = { cwd: plan.directory, env: variables, logFile, stop: cancellation.signal };
    const command = [(0,base_venv/* venvPython */.qb)(environment.venv), "-c", script, jobFile];
    return (await slots.use(() => processes.run(command, launch))) === 0;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/scripts.js
// The Python that reads coverage.py's data files. It keeps to what coverage.py has had since 5.5.
/** Takes its job from the JSON file that is its argument, and leaves the data in `cov`, with the project's configuration. */
const COMBINE = `
import json, os, sys
import coverage
from coverage.misc import CoverageException

def explain(kind, error, traceback):
    if not isinstance(error, CoverageException):
        return sys.__excepthook__(kind, error, traceback)
    print(error)

sys.excepthook = explain
with open(sys.argv[1], encoding="utf-8") as file:
    job = json.load(file)
site_packages = [os.path.realpath(folder) for folder in job["sitePackages"]]

def path_inside(folder, path):
    start = os.path.join(folder, "")
    return path[len(start):] if os.path.normcase(path).startswith(os.path.normcase(start)) else None

def installed_path(path):
    return next(filter(None, (path_inside(folder, path) for folder in site_packages)), None)

def copy_data(data, file, rename):
    # Before coverage.py 7, update takes an object with a map method.
    rename.map = rename
    coverage.CoverageData(file).update(data, rename)

def align(all_data):
    """Steps may differ in where their relative paths start, and in whether they have branches."""
    has_branches = all(data.has_arcs() for data in data_with_lines)
    for number, data in enumerate(all_data):
        differs = bool(data.has_arcs()) != has_branches
        if not differs and job["stepFolders"] == [job["directory"]]:
            yield data.data_filename()
            continue
        names = data.measured_files()
        home = max(job["stepFolders"], key=lambda folder: sum(os.path.exists(os.path.join(folder, name)) for name in names))
        file = os.path.join(job["scratch"], "aligned-%d" % number)
        if differs:
            copy = coverage.CoverageData(file)
            if has_branches:
                copy.add_arcs({})
            else:
                copy.add_lines({os.path.join(home, name): data.lines(name) or [] for name in names})
            for name in names:
                copy.touch_file(os.path.join(home, name), data.file_tracer(name))
        else:
            copy_data(data, file, lambda name: os.path.join(home, name))
        yield file

def in_checkout(name):
    """Without an editable install, each cell has its own copy of a file. It counts as the checkout's, where that has it."""
    installed = installed_path(os.path.abspath(name))
    homes = job["sourceFolders"] + site_packages[:1] if installed else []
    places = (os.path.realpath(os.path.join(home, installed)) for home in homes)
    path = next(filter(os.path.exists, places), name)
    return combined.get_option("run:relative_files") and path_inside(os.path.realpath("."), path) or path

all_data = [coverage.CoverageData(file) for file in job["files"]]
for data in all_data:
    data.read()
all_data = [data for data in all_data if data.measured_files()]
if not all_data:
    sys.exit()
# Data in which no line ran may have forgotten that it was measured with branches, so it has no say in whether they count.
data_with_lines = [data for data in all_data if any(map(data.lines, data.measured_files()))]
combined = coverage.Coverage(data_file=os.path.join(job["scratch"], "combined"), config_file=job.get("config", True))
combined.combine(list(align(all_data)), keep=True)
copy_data(combined.get_data(), job["data"], in_checkout)
cov = coverage.Coverage(data_file=job["data"], config_file=job.get("config", True))
cov.load()
`;
/** Writes the data as the JSON of `CoverageData`, or writes nothing where nothing was measured. */
const ANALYSE = `${COMBINE}
import collections, io
from coverage import results

def bits(numbers):
    return "%x" % sum(1 << number for number in set(numbers) if number >= 0)

def value_of(attribute):
    """Some attributes of an analysis were methods before coverage.py 7.5."""
    return attribute() if callable(attribute) else attribute

def portable(path):
    path = os.path.abspath(path)
    installed = installed_path(path)
    if installed:
        return "site-packages/" + installed.replace(os.sep, "/")
    try:
        return os.path.relpath(path, os.path.realpath(job["root"])).replace(os.sep, "/")
    except ValueError:  # It is on another drive.
        return os.path.splitdrive(path)[1].replace(os.sep, "/").lstrip("/")

def read_file(analysis, reporter):
    targets = collections.defaultdict(list)
    for line, target in value_of(analysis.arc_possibilities):
        targets[line].append(target)
    forks = sorted(line for line in targets if line > 0 and len(targets[line]) > 1)
    exits = [(line, target) for line in forks for target in targets[line]]
    branches = set()
    for line in forks:
        count = analysis.exit_counts.get(line, 0)
        # Older releases do not count the exit from a class body, which sorts first.
        counted = [target for target in targets[line] if target not in analysis.excluded][-count:]
        branches.update((line, target) for target in counted if count > 1)
    taken = set(value_of(analysis.arcs_executed)) | (branches - set(analysis.arcs_missing()))
    return {
        "statements": bits(analysis.statements),
        "ran": bits(reporter.translate_lines(cov.get_data().lines(analysis.filename) or [])),
        "exits": " ".join("%d:%s" % (line, ",".join(map(str, targets[line]))) for line in forks),
        "branches": bits(at for at, arc in enumerate(exits) if arc in branches),
        "taken": bits(at for at, arc in enumerate(exits) if arc in taken),
    }

# The report chooses the files as the configuration says. No public function gives their branches, so its analyses are
# read as it makes them. It is told to pass over errors, because another cell's Python may parse what this one cannot.
ignores_errors = job.get("ignoresErrors") or cov.get_option("report:ignore_errors")
files, errors, analyse = {}, [], cov._analyze

def record(morf, *args, **options):
    reporter = options.get("file_reporter") or (morf if hasattr(morf, "filename") else cov._get_file_reporter(morf))
    try:
        analysis = analyse(morf, *args, **options)
    except Exception as error:
        if not ignores_errors and type(error).__name__ != "NotPython":
            errors.append(error)
        elif not ignores_errors and reporter.should_be_python():
            files[portable(reporter.filename)] = []
        raise
    try:
        files[portable(reporter.filename)] = [read_file(analysis, reporter)]
    except Exception as error:
        errors.append(error)
    return analysis

has_branches = bool(cov.get_data().has_arcs())
if not data_with_lines:
    # Another cell or job may measure branches, and then those of these files count as missed.
    cov.get_data().add_arcs({})
cov._analyze = record
try:
    cov.report(file=io.StringIO(), ignore_errors=True)
except CoverageException as error:
    if not str(error).startswith("No data to report"):
        raise
else:
    if not files and not errors:
        sys.exit("uv-ci cannot read the analyses of coverage.py %s. Please report that." % coverage.__version__)
if errors:
    raise errors[0]
minimum = job.get("failUnder", cov.get_option("report:fail_under"))
precision = cov.get_option("report:precision")
# This refuses a minimum that is no percentage.
results.should_fail_under(0, minimum, precision)
# Newer releases compare with as many decimal places as the minimum has.
if hasattr(results, "_fail_under_precision"):
    precision = results._fail_under_precision(minimum, precision)
if files:
    answer = {"version": 1, "files": files, "hasBranches": has_branches}
    with open(job["answer"], "w") as file:
        json.dump(dict(answer, minimum=minimum, precision=precision), file)
`;
/** Leaves the combined data file, and writes the HTML report where the job names a folder for it. */
const WRITE_OWN_REPORTS = `${COMBINE}
if job.get("htmlDir"):
    cov.html_report(directory=job["htmlDir"], ignore_errors=True)
`;

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/analyse-cell.js






/** What one cell measured, as its own Python and coverage.py see it. Undefined where that is nothing. */
async function analyseCell(context, { id, environment, used, dataFiles }, logFile) {
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.work, "coverage-"));
    const outputs = { data: (0,external_node_path_.join)(scratch, "data"), answer: (0,external_node_path_.join)(scratch, "answer.json") };
    const run = { script: ANALYSE, environment, measured: used, dataFiles, scratch, outputs, logFile };
    if (!(await runScript(context, run)))
        throw new errors/* Failure */.HR(`coverage could not read what ${id} measured.`);
    if (!(0,external_node_fs_.existsSync)(outputs.answer))
        return undefined;
    return (0,parse/* parseCoverageData */.G)(JSON.parse((0,external_node_fs_.readFileSync)(outputs.answer, "utf8")));
}

// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/step/step.js + 16 modules
var step_step = __webpack_require__(4567);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/measured-cells.js




/** A step's folder of data has the name of its log. */
function findDataFiles(context, { log }) {
    const folder = log && (0,external_node_path_.join)((0,step_step/* coverageFolder */.F)(context), (0,external_node_path_.basename)(log, ".log"));
    return folder && (0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder).map((file) => (0,external_node_path_.join)(folder, file)) : [];
}
function hasCoverage({ installed }) {
    return installed.some(({ name }) => name === "coverage");
}
/**
 * The cells whose steps left data, the newest Python first. A custom check may measure in a cell that has no tests. If
 * that cell has no coverage.py either, the newest Python that has tests reads its data.
 */
function findMeasuredCells(context, cells, steps) {
    const newestFirst = (a, b) => (0,pep440.compare)(b.interpreter.version, a.interpreter.version);
    const [newest] = cells.flatMap(({ synced }) => synced.byCheck.get("test")?.environment ?? []).sort(newestFirst);
    return cells
        .flatMap(({ cell: { id }, synced: { byCheck } }) => {
        const used = [...byCheck.values()].map((made) => made.environment);
        const environment = byCheck.get("test")?.environment ?? used.find(hasCoverage) ?? newest;
        const dataFiles = steps.filter(({ cell }) => cell === id).flatMap((step) => findDataFiles(context, step));
        return environment && dataFiles.length > 0 ? [{ id, environment, used, dataFiles }] : [];
    })
        .sort((a, b) => newestFirst(a.environment, b.environment));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/own-reports.js
// The reports that only coverage.py can write, from the data files and the source.




function placesOf({ folders }) {
    return { data: (0,external_node_path_.join)(folders.reports, "coverage.sqlite"), htmlDir: (0,external_node_path_.join)(folders.reports, "coverage-html") };
}
/** A folder that the user chose may have an earlier run's, which would be added to or taken for this run's. */
function removeOwnReports(context) {
    for (const path of Object.values(placesOf(context)))
        (0,external_node_fs_.rmSync)(path, { force: true, recursive: true });
}
/**
 * Writes coverage.sqlite with the first cell's Python. Unless the job is part of a fan-out, it writes the HTML report
 * too, and gives its folder. The figure depends on neither, so a failure is only a warning.
 */
async function writeOwnReports(context, cells, logFile) {
    const [first] = cells;
    if (first === undefined)
        return undefined;
    const { data, htmlDir } = placesOf(context);
    const succeeded = await runScript(context, {
        script: WRITE_OWN_REPORTS,
        environment: first.environment,
        measured: cells.flatMap(({ used }) => used),
        dataFiles: cells.flatMap(({ dataFiles }) => dataFiles),
        scratch: (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.work, "coverage-")),
        outputs: context.wholePlan ? { data } : { data, htmlDir },
        logFile,
    });
    if (!succeeded)
        context.log.warn("coverage.py could not write all of its own reports. The coverage step's log says why.");
    return succeeded && (0,external_node_fs_.existsSync)(htmlDir) ? htmlDir : undefined;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/coverage-step.js












const WAYS_OUT = "If that minimum takes several systems to reach, name them in os. To measure nothing, set coverage = false.";
/** An inferred minimum is meant for all the tests in all the cells. */
function whyNeverJudged({ plan }, { cells, steps }) {
    if (!plan.coverage?.inferred)
        return undefined;
    const dropped = cells.find(({ synced }) => synced.dropped !== undefined);
    const unfinished = steps.find(({ check, status }) => check === "test" && status !== "passed");
    if (dropped)
        return `the cell ${dropped.cell.id} is left out`;
    return unfinished ? `the tests of ${unfinished.cell} did not pass` : plan.coverage.notJudged;
}
/** These reasons end when the jobs' reports are merged. */
function whyNotJudgedHere(context, finished) {
    const { plan, wholePlan, settings } = context;
    if (!plan.coverage?.inferred)
        return undefined;
    if (wholePlan)
        return "this job has only some of the cells";
    const hasOtherSystems = (settings.os?.length ?? 0) > 1;
    return whyNeverJudged(context, finished) ?? (hasOtherSystems ? "os names several systems" : undefined);
}
function nothingMeasured({ wholePlan }, steps, notJudged) {
    if (steps.some((step) => step.check === "test" && (0,model_results/* failsRun */.FR)(step))) {
        return new cancellation/* Stopped */.C9("skipped", "The tests failed before anything was measured.");
    }
    if (notJudged || wholePlan)
        return new cancellation/* Stopped */.C9("skipped", "The tests measured nothing.");
    return new errors/* Failure */.HR('coverage is on, but the tests measured nothing. Start them with "coverage run" or "pytest --cov", and check the source option of the coverage configuration.');
}
function adviceFor({ plan, settings }) {
    if (plan.coverage?.inferred)
        return WAYS_OUT;
    return settings.only && "The figure counts just the cells that the only setting keeps.";
}
/** Analyses the cells side by side. coverage.py's own reports would lack the reused cells, so they are then left out. */
async function analyseCells(context, cells, reused, logFile) {
    removeOwnReports(context);
    const ownReports = writeOwnReports(context, reused.size > 0 ? [] : cells, logFile);
    const analyses = cells.map(async (cell) => ({ id: cell.id, data: await analyseCell(context, cell, logFile) }));
    // No process may still write to the log when one's failure ends the step.
    await Promise.allSettled([ownReports, ...analyses]);
    const byCell = new Map(reused);
    for (const { id, data } of await Promise.all(analyses)) {
        const earlier = byCell.get(id);
        if (data)
            byCell.set(id, earlier ? (0,merge/* mergeCoverage */.P)(earlier, data) : data);
    }
    return { byCell, htmlDir: await ownReports };
}
/** The last step of a run, which makes one figure of all the cells. There is none where nothing was to be measured. */
async function runCoverageStep(context, journal, finished) {
    const { plan, folders, wholePlan, cancellation } = context;
    const { cells, steps, reused } = finished;
    const measured = { coverageNotJudged: whyNeverJudged(context, finished) };
    const tested = cells.filter(({ cell }) => steps.some((step) => step.cell === cell.id && step.check === "test" && step.status !== "skipped"));
    if (!plan.coverage || cancellation.signal.aborted)
        return { measured };
    const withData = findMeasuredCells(context, cells, steps);
    // In a fan-out, what a custom check measured belongs to the figure, even where the job has no tests.
    if (tested.length + reused.size === 0 && !(wholePlan && withData.length > 0))
        return { measured };
    const subject = { check: model_results/* COVERAGE_CHECK */.io, tool: "coverage", cell: model_plan/* CHECKS_CELL */.lS, command: ["coverage", "combine"] };
    const { logFile } = journal.open(subject);
    let coverage;
    const outcome = await runTimed(subject, logFile, async () => {
        const notJudged = whyNotJudgedHere(context, finished);
        const { byCell, htmlDir } = await analyseCells(context, withData, reused, logFile);
        measured.coverageByCell = byCell;
        if (byCell.size === 0)
            throw nothingMeasured(context, steps, notJudged);
        const data = [...byCell.values()].reduce(merge/* mergeCoverage */.P);
        measured.coverageData = data;
        (0,external_node_fs_.appendFileSync)(logFile, (0,coverage_text/* everyFileText */.fz)(data));
        const report = (0,coverage_report/* reportCoverage */.p)(data, {
            reportsDir: folders.reports,
            root: plan.root,
            partial: wholePlan !== undefined,
            notJudged,
            advice: adviceFor(context),
        });
        coverage = { ...report.coverage, ...(htmlDir && { htmlDir }) };
        return { findings: [], failure: report.failure };
    });
    const reusedCells = [...reused.keys()].map((id) => (wholePlan ?? plan).cells.find((cell) => cell.id === id));
    const counted = [...tested.map(({ cell }) => cell), ...reusedCells];
    const excused = counted.length > 0 && counted.every((cell) => cell?.allowFailure);
    return { step: journal.close(outcome, excused), coverage, measured };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/cell-python.js
var cell_python = __webpack_require__(8556);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(6038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(500);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/environment.js + 5 modules
var install_environment = __webpack_require__(6313);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/sync-queue.js
/** Only a step that is nearly instant has a higher priority. */
const BEFORE_STEPS = Number.MAX_VALUE;
const AFTER_STEPS = -0.5;
/**
 * Gives syncs their slots. They build one at a time, so together they are often the longest path of a run. Therefore one
 * sync is always under way, ahead of the steps. A second one, which would mostly wait for it, comes after every step.
 */
class SyncQueue {
    #slots;
    /** The highest priority first. */
    #waiting = [];
    #running = 0;
    constructor(slots) {
        this.#slots = slots;
    }
    use(sync, priority) {
        return new Promise((resolve, reject) => {
            const index = this.#waiting.findLastIndex((other) => other.priority >= priority);
            this.#waiting.splice(index + 1, 0, { priority, run: () => sync().then(resolve, reject) });
            void this.#slots.use(() => this.#runNext(), AFTER_STEPS);
            this.#keepOneRunning();
        });
    }
    #keepOneRunning() {
        if (this.#running > 0 || this.#waiting.length === 0)
            return;
        void this.#slots.use(async () => (this.#running === 0 ? this.#runNext() : undefined), BEFORE_STEPS);
    }
    /** There are more requests for a slot than syncs, so some find nothing to do. */
    async #runNext() {
        const next = this.#waiting.shift();
        if (next === undefined)
            return;
        this.#running += 1;
        await next.run();
        this.#running -= 1;
        this.#keepOneRunning();
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/cell-sync.js













function findNeeds({ cell, base }, steps) {
    const [{ check }] = steps;
    const tools = (0,data/* unique */.Am)(steps.flatMap((step) => step.tools ?? []));
    const standalone = (0,data/* unique */.Am)(steps.flatMap((step) => step.standaloneTools ?? []));
    const { id, install, ...selection } = cell;
    // A script may sync or install, which no other check must notice.
    const owner = steps.some(registry/* runsAnything */.P7) && [id, check];
    const key = (0,digest/* digestOf */.o)([selection, { ...install, tools }, owner], 32);
    const toolsKey = (0,digest/* digestOf */.o)([base.path, standalone], 32);
    return {
        check,
        environment: { key, tools, isStandalone: false },
        ...(standalone.length > 0 && { tools: { key: toolsKey, tools: standalone, isStandalone: true } }),
    };
}
/** Makes the environments of a run's cells. */
class Syncs {
    /** Every environment that has been made. */
    environments = [];
    #context;
    #queue;
    #journal;
    #fallback;
    /** By key: the sync of the cell that makes it. */
    #syncs = new Map();
    #made = new Map();
    constructor(context, journal, fallback) {
        this.#context = context;
        this.#queue = new SyncQueue(context.slots);
        this.#journal = journal;
        this.#fallback = fallback;
    }
    async syncCell(cell, steps) {
        const byCheck = new Map();
        // Getting Python takes no slot, because a download needs no CPU core.
        const python = await this.#providePython(cell);
        if (python instanceof errors/* Failure */.HR)
            return { byCheck, result: await this.#sync(cell, steps, () => Promise.reject(python)) };
        if ("dropped" in python) {
            this.#context.log.warn(`Dropped ${cell.id}. ${python.dropped}`);
            return { byCheck, dropped: python.dropped };
        }
        const needs = (0,group/* groupBy */.$)(steps, ({ check }) => check).map((own) => findNeeds(python, own));
        const wanted = needs.flatMap(({ environment, tools }) => [environment, tools ?? []].flat());
        const others = wanted.flatMap(({ key }) => this.#syncs.get(key) ?? []);
        if (others.length > 0)
            await Promise.all(others);
        const missing = wanted.filter(({ key }) => !this.#made.has(key));
        const sync = missing.length > 0 ? this.#sync(cell, steps, (log) => this.#makeAll(python, missing, log)) : undefined;
        if (sync)
            for (const { key } of missing)
                this.#syncs.set(key, sync);
        const result = await sync;
        for (const need of needs) {
            const [environment, tools] = [need.environment, need.tools].map((one) => one && this.#made.get(one.key));
            if (environment && (tools || !need.tools))
                byCheck.set(need.check, { environment, tools });
        }
        return { byCheck, result };
    }
    async #providePython(cell) {
        try {
            return await this.#context.cancellation.race((0,cell_python/* providePython */.gh)(cell, this.#fallback, this.#context.toolchain.python));
        }
        catch (error) {
            if (error instanceof errors/* Failure */.HR)
                return error;
            throw error;
        }
    }
    /** Goes on when one check's tools cannot be installed, so that other checks still run. Throws the first failure. */
    async #makeAll(python, wanted, logFile) {
        const context = this.#context;
        const failures = [];
        // Fewest tools first: if the project itself cannot be installed, that is reported once and the rest are not tried.
        const ordered = wanted.toSorted((a, b) => a.tools.length - b.tools.length);
        for (const [at, { key, tools, isStandalone }] of ordered.entries()) {
            if (this.#made.has(key))
                continue;
            const name = (0,paths/* shortFolderName */.oY)(at === 0 ? python.cell.id : `${python.cell.id}~${at}`);
            const venv = (0,external_node_path_.join)(context.folders.work, name, model_plan/* VENV_FOLDER */.VS);
            try {
                const environment = await (0,install_environment/* makeEnvironment */.o)(context, { ...python, venv, tools, isStandalone, logFile });
                this.#made.set(key, environment);
                this.environments.push(environment);
            }
            catch (error) {
                if (!(error instanceof errors/* Failure */.HR))
                    throw error;
                failures.push(error);
                if (tools.length === 0)
                    break;
            }
        }
        if (failures[0])
            throw failures[0];
    }
    #sync(cell, steps, work) {
        const { durations } = this.#context;
        const subject = { check: model_results/* SYNC_CHECK */.fv, tool: "uv", cell: cell.id, command: ["uv", "sync"] };
        // The cell with the longest step is synced first.
        const priority = Math.max(...steps.map((step) => durations.expected(step)));
        return this.#queue.use(async () => {
            const { logFile } = this.#journal.open(subject);
            const outcome = await runTimed(subject, logFile, () => work(logFile).then(() => ({ findings: [] })));
            return this.#journal.close(outcome, cell.allowFailure);
        }, priority);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/secrets.js
var secrets = __webpack_require__(9343);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/slots.js
var slots = __webpack_require__(5454);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/journal.js






/** Names each step's files, and tells the observer of each result. */
class Journal {
    #context;
    #observer;
    #names = new Set();
    #printing = new slots/* Slots */.W(1);
    #printed = [];
    constructor(context, observer) {
        this.#context = context;
        this.#observer = observer;
        for (const folder of ["logs", "junit"])
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.join)(context.folders.reports, folder), { recursive: true });
    }
    /** A folder that the user chose may hold an earlier run's files of the same names, which must not be read as ours. */
    open(step) {
        const words = `${step.cell}-${step.check}-${step.tool}`.replace(/[^\w.+-]+/g, "_").slice(0, 160);
        const stem = step.shard ? `${words}-shard${step.shard.index}` : words;
        let name = stem;
        for (let count = 2; this.#names.has(name.toLowerCase()); count++)
            name = `${stem}-${count}`;
        this.#names.add(name.toLowerCase());
        const { reports } = this.#context.folders;
        const logFile = (0,external_node_path_.join)(reports, "logs", `${name}.log`);
        for (const file of [logFile, (0,external_node_path_.join)(reports, "junit", `${name}.xml`)])
            (0,external_node_fs_.rmSync)(file, { force: true });
        this.#observer.started({ ...identityOf(step), log: logFile });
        return { name, logFile };
    }
    /** Printing goes on beside the run, so that a long log holds no step back. */
    close(outcome, allowFailure) {
        const result = (0,secrets/* maskResult */.UN)(allowFailure && (0,model_results/* failsRun */.FR)(outcome) ? { ...outcome, allowed: true } : outcome);
        const { settings, cancellation } = this.#context;
        if (settings["fail-fast"] && (0,model_results/* failsRun */.FR)(result)) {
            cancellation.cancel(`Stopped by fail-fast, since ${result.check} failed in ${result.cell}.`);
        }
        this.#printed.push(this.#printing.use(() => this.#observer.finished(result)));
        return result;
    }
    async flush() {
        await Promise.all(this.#printed);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/shards/check-shares.js
var check_shares = __webpack_require__(6475);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/shards/write-durations.js
var write_durations = __webpack_require__(9549);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/task.js
var task = __webpack_require__(276);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/snapshot.js
var snapshot = __webpack_require__(7528);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/venv-link.js




/** A file that marks a `.venv` as uv-ci's, so that one left by a killed run is not taken for the user's. */
const MARK = "uv-ci-links";
/** Tells of the user's own environment. A test step fails, where it would pass for a Python or packages that it never had. */
function reportForeignVenv(folder, caller, log) {
    const { cell, venv, hasOwnVersions, refusalFile } = caller;
    const problem = `The command names ${(0,external_node_path_.basename)(folder)}, and gets the one in ${(0,external_node_path_.dirname)(folder)}, not the cell's. Remove that folder, or start the program with "uv run".`;
    const isAnother = (0,base_venv/* readVenvPython */.CF)(folder) !== (0,base_venv/* readVenvPython */.CF)(venv) || hasOwnVersions || cell.variantContents?.packages.length;
    if (isAnother && cell.id !== model_plan/* CHECKS_CELL */.lS)
        (0,external_node_fs_.writeFileSync)(refusalFile, problem);
    else
        log.warn(problem);
}
/**
 * Gives the checkout the `.venv` that it has after `uv sync`, as links into the cell's environment, and returns the
 * function that removes it. The user's own `.venv` is never touched.
 */
function linkVenv(caller, log) {
    const { root, venv } = caller;
    const folder = (0,external_node_path_.join)(root, model_plan/* VENV_FOLDER */.VS);
    const remove = () => (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, MARK)))
        remove();
    if ((0,external_node_fs_.existsSync)(folder)) {
        reportForeignVenv(folder, caller, log);
        return () => { };
    }
    (0,external_node_fs_.mkdirSync)(folder);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, MARK), "");
    for (const entry of (0,external_node_fs_.readdirSync)(venv, { withFileTypes: true })) {
        const [source, link] = [(0,external_node_path_.join)(venv, entry.name), (0,external_node_path_.join)(folder, entry.name)];
        if (entry.isFile())
            (0,external_node_fs_.writeFileSync)(link, (0,external_node_fs_.readFileSync)(source));
        else
            (0,external_node_fs_.symlinkSync)(source, link, "junction");
    }
    return remove;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/made-venvs.js
// make would find the environment that it made for another cell up to date, and test that cell's Python again.






function isVenv(folder) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "pyvenv.cfg"));
}
function readContents(folder, found = { paths: new Set(), venvs: new Set() }) {
    for (const entry of (0,snapshot/* listEntries */.fi)(folder)) {
        const path = (0,external_node_path_.join)(folder, entry.name);
        found.paths.add(path);
        if (!entry.isDirectory())
            continue;
        if (isVenv(path))
            found.venvs.add(path);
        else
            readContents(path, found);
    }
    return found;
}
function listPaths(folder) {
    return (0,external_node_fs_.readdirSync)(folder).map((name) => (0,external_node_path_.join)(folder, name));
}
/** An empty file, with which make remembers that it has installed. */
function isStamp(path) {
    const stats = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
    return stats?.isFile() === true && stats.size === 0;
}
/**
 * Call this before a check that makes environments. `named` are the folders that its text gives for them. What it returns
 * removes the new environments of those names, in any folder, with the new stamps beside them. Any other may be the user's.
 */
function watchMadeVenvs(named, caller, log) {
    for (const folder of named.filter(isVenv))
        reportForeignVenv(folder, caller, log);
    const before = readContents(caller.root);
    const names = named.map((folder) => (0,external_node_path_.basename)(folder));
    // An editor may make the project's own environment at any time.
    const isChecks = (folder) => folder !== (0,external_node_path_.join)(caller.root, model_plan/* VENV_FOLDER */.VS) && (names.includes((0,external_node_path_.basename)(folder)) || names.some(task/* hasUnknown */.RT));
    return () => {
        for (const folder of [...readContents(caller.root).venvs].filter((one) => !before.venvs.has(one) && isChecks(one))) {
            log.info(`Removing ${folder}, an environment that appeared while ${caller.cell.id} ran.`);
            const made = [folder, ...listPaths(folder), ...listPaths((0,external_node_path_.dirname)(folder)).filter(isStamp)];
            for (const path of made.filter((one) => !before.paths.has(one)))
                (0,external_node_fs_.rmSync)(path, { recursive: true, force: true });
        }
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/step/check-run.js + 1 modules
var check_run = __webpack_require__(3044);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/chains.js
const FIXERS = ["lint", "format"];
/** The stage of the checks that do not write in the checkout. */
const SIDE_BY_SIDE = 2;
/**
 * A check that writes in the checkout runs by itself, in a stage of its own. The fixers come first, so that the rest
 * judge their work. `build` packs the files before any test adds to them, and pre-commit's hooks may rewrite any file.
 */
function chooseStage({ check }, fix) {
    if (fix && FIXERS.includes(check))
        return 0;
    if (check === "build")
        return 1;
    return check === "pre-commit" ? 3 : SIDE_BY_SIDE;
}
/** A job may have only some of a line's shards, so the first among them need not be shard 1. */
function isLaterShard({ cell, shard }, before) {
    return shard !== undefined && before?.shard !== undefined && before.cell === cell && before.shard.index < shard.index;
}
/** Each line of a chain as its steps: the shards of a line that is split, else the one step. */
function groupIntoLines(steps) {
    const lines = [];
    for (const [at, step] of steps.entries()) {
        if (isLaterShard(step, steps[at - 1]))
            lines.at(-1)?.push(step);
        else
            lines.push([step]);
    }
    return lines;
}
function groupIntoChains(steps, fix) {
    const chains = [];
    const latest = new Map();
    for (const [at, step] of steps.entries()) {
        const key = `${step.cell} ${step.check}`;
        const open = (step.after || isLaterShard(step, steps[at - 1])) && latest.get(key);
        const chain = open || { check: step.check, cell: step.cell, steps: [step], waitsFor: [] };
        if (open)
            chain.steps.push(step);
        else
            chains.push(chain);
        latest.set(key, chain);
    }
    const writers = chains.filter((chain) => chooseStage(chain, fix) !== SIDE_BY_SIDE);
    for (const chain of chains) {
        const stage = chooseStage(chain, fix);
        const at = writers.indexOf(chain);
        chain.waitsFor = (at < 0 ? writers : chains).filter((other) => chooseStage(other, fix) < stage || (chooseStage(other, fix) === stage && writers.indexOf(other) < at));
    }
    return chains;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/checkout-turns.js
/**
 * Lets tasks use the checkout side by side while they need it in the same state. A task that needs another state waits
 * until they have all ended.
 */
class CheckoutTurns {
    #state;
    #running = 0;
    #waiting = [];
    async use(state, task) {
        while (this.#running > 0 && this.#state !== state)
            await new Promise((wake) => this.#waiting.push(wake));
        this.#state = state;
        this.#running++;
        try {
            return await task();
        }
        finally {
            if (--this.#running === 0)
                for (const wake of this.#waiting.splice(0))
                    wake();
        }
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/schedule.js















/** Runs every step as soon as its environment, the steps that it waits for, the checkout and a slot allow. */
class Schedule {
    results = new Map();
    #context;
    #journal;
    #testSlot = new slots/* Slots */.W(1);
    #checkoutTurns = new CheckoutTurns();
    #cells = new Map();
    #timed = [];
    constructor(context, journal) {
        this.#context = context;
        this.#journal = journal;
    }
    async run(syncs, fix) {
        const { plan, cancellation, folders, reuser } = this.#context;
        for (const cell of plan.cells) {
            const all = plan.steps.filter((step) => step.cell === cell.id);
            const steps = all.filter((step) => !reuser?.findEarly(step));
            const isReused = all.length > 0 && steps.length === 0;
            const sync = isReused ? Promise.resolve({ byCheck: new Map() }) : syncs.syncCell(cell, steps);
            this.#cells.set(cell.id, sync.then((synced) => ({ cell, synced })));
        }
        const running = new Map();
        const start = (chain) => {
            const run = running.get(chain) ?? Promise.all(chain.waitsFor.map(start)).then(() => this.#runChain(chain));
            running.set(chain, run);
            return run;
        };
        const everything = [...this.#cells.values(), ...groupIntoChains(plan.steps, fix).map(start)];
        try {
            await Promise.all(everything);
        }
        catch (error) {
            // A fault of uv-ci's own, such as a full disk. No child may outlive it.
            cancellation.cancel((0,errors/* messageOf */.bD)(error));
            await Promise.allSettled(everything);
            throw error;
        }
        (0,write_durations/* writeFileSeconds */.V)(this.#timed, folders.reports);
        return Promise.all(this.#cells.values());
    }
    async #runChain(chain) {
        const { plan, localBuilds, lockGuard, slots, durations, reuser } = this.#context;
        const early = reuser?.findEarly(chain.steps[0]);
        if (early)
            return this.#replay(chain, early);
        const run = await this.#cells.get(chain.cell);
        if (run === undefined)
            throw new Error(`The plan has a step for ${chain.cell}, but no such cell.`);
        const { cell, synced } = run;
        if (synced.dropped !== undefined)
            return;
        const environments = synced.byCheck.get(chain.check);
        if (environments === undefined) {
            const stopped = synced.result?.status === "skipped" && synced.result.message;
            for (const step of chain.steps)
                this.#skip(step, stopped || "Its environment could not be made.");
            return;
        }
        const isAlone = chain.check === "build" || chain.steps.some(({ fixedFolders }) => fixedFolders);
        // A script may rewrite the lock, which another cell's sync has yet to read.
        const mayDisturbSyncs = isAlone || (lockGuard.state !== "none" && chain.steps.some(registry/* runsAnything */.P7));
        if (mayDisturbSyncs || localBuilds.mayWriteInCheckout)
            await Promise.all(this.#cells.values());
        const replay = await reuser?.findInstalled(chain.steps[0], environments, this.#context);
        if (replay)
            return this.#replay(chain, replay);
        localBuilds.stepsStart();
        const state = isAlone ? chain : localBuilds.outputs.digestFor(environments.environment.builder);
        const priority = Math.max(...chain.steps.map((step) => durations.priority(step)));
        const runWhenFree = () => this.#checkoutTurns.use(state, () => slots.use(() => this.#runInCheckout(chain, cell, environments), priority));
        await (chain.check === "test" && plan.testsTakeTurns ? this.#testSlot.use(runWhenFree) : runWhenFree());
    }
    #replay({ steps }, replay) {
        for (const step of steps) {
            const result = replay(step, this.#journal.open(step).logFile);
            if (result.share)
                this.#timed.push(result.share.ran);
            this.results.set(step, this.#journal.close(result, false));
        }
    }
    /** Puts the checkout into the state that the cell's own `uv sync` would leave, and runs the lines. */
    async #runInCheckout({ check, steps }, cell, environments) {
        const context = this.#context;
        const { root, directory } = context.plan;
        context.localBuilds.outputs.switchTo(environments.environment.builder);
        const namesVenv = steps.some(({ fixedFolders }) => fixedFolders?.includes(model_plan/* VENV_FOLDER */.VS));
        const venvs = steps.flatMap((step) => step.madeVenvs?.map((name) => (0,external_node_path_.resolve)(directory, step.directory, name)) ?? []);
        const beforeBuild = check === "build" ? (0,snapshot/* takeSnapshot */.W9)(root) : undefined;
        await (0,check_run/* withCheckRun */.G)(context, { ...environments, cell, runsAnything: steps.some(registry/* runsAnything */.P7) }, async (run) => {
            const unlinkVenv = namesVenv ? linkVenv(run.uvCaller, context.log) : undefined;
            const removeVenvs = venvs.length > 0 ? watchMadeVenvs(venvs, run.uvCaller, context.log) : undefined;
            const endWatch = context.reuser?.watch(steps[0], run);
            await this.#runLines(steps, run).finally(unlinkVenv).finally(removeVenvs);
            endWatch?.();
        });
        if (beforeBuild)
            await context.leftovers.addBuildCheck((0,snapshot/* changesSince */.sR)(beforeBuild, root).created);
    }
    async #runLines(steps, check) {
        const { plan, slots, durations } = this.#context;
        let allPassed = true;
        for (const line of groupIntoLines(steps)) {
            const [first] = line;
            const run = (step) => this.#runStep(step, line, check);
            if (!allPassed && first.after === "passed") {
                for (const step of line)
                    this.#skip(step, "An earlier line of this check failed.");
            }
            else if (plan.testsTakeTurns)
                for (const step of line)
                    await run(step);
            else
                await slots.spread(line, run, durations.priority(first));
            allPassed &&= line.every((step) => this.results.get(step)?.status === "passed");
        }
    }
    #skip(step, why) {
        this.results.set(step, this.#journal.close(skippedResult(step, why), false));
    }
    async #runStep(step, line, shared) {
        const context = this.#context;
        const { cancellation, settings } = context;
        if (cancellation.signal.aborted)
            return this.#skip(step, (0,errors/* messageOf */.bD)(cancellation.signal.reason));
        const check = step.shard ? (0,check_run/* forkCheckRun */.e)(context, shared) : shared;
        const files = this.#journal.open(step);
        const outcome = await runTimed(step, files.logFile, async () => {
            const { fileSeconds, ...report } = await cancellation.limit(settings.timeout, (stop) => (0,step_step/* runStep */.e)(context, { step, check, ...files }, stop));
            const timed = report.share?.ran ?? fileSeconds;
            if (timed)
                this.#timed.push(timed);
            return report;
        });
        const others = line.flatMap((other) => this.results.get(other) ?? []);
        this.results.set(step, this.#journal.close(withProof(outcome, others), check.cell.allowFailure));
    }
}
/** In a job that has all the shards of a line, the last to end answers for them all. Otherwise the merge does. */
function withProof(last, others) {
    const shards = [...others, last];
    if (shards.length !== last.shard?.count || shards.some(({ status }) => status !== "passed"))
        return last;
    const problems = (0,check_shares/* checkShares */.z)(shards);
    return problems.length === 0 ? last : { ...last, status: "failed", message: problems.join(" ") };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/run-plan.js











function cellResults({ cell, synced }, { reuser }) {
    if (synced.dropped !== undefined)
        return [];
    const [made] = synced.byCheck.values();
    const python = made?.environment.interpreter.version ?? reuser?.pythonOf(cell.id) ?? cell.python;
    return [{ id: cell.id, python, syncSeconds: synced.result?.seconds ?? 0 }];
}
async function runAll(context, options) {
    const start = performance.now();
    const { plan, cancellation } = context;
    const journal = new Journal(context, options.observer);
    const schedule = new Schedule(context, journal);
    const syncs = new Syncs(context, journal, (0,cell_python/* findFallbackCell */.E1)(options.wholePlan ?? plan));
    const cells = await schedule.run(syncs, options.fix === true);
    const steps = [
        ...cells.flatMap(({ synced: { result } }) => (result && !/^(passed|skipped)$/.test(result.status) ? result : [])),
        ...plan.steps.flatMap((step) => schedule.results.get(step) ?? []),
    ];
    const reused = context.reuser?.coverage() ?? new Map();
    const { step, coverage, measured } = await runCoverageStep(context, journal, { cells, steps, reused });
    if (step)
        steps.push(step);
    await journal.flush();
    const dropped = cells.flatMap(({ cell, synced }) => synced.dropped === undefined ? [] : [{ id: cell.id, reason: synced.dropped }]);
    const nothingRan = steps.length === 0 && !options.wholePlan ? "No step ran." : undefined;
    const message = cancellation.interruptedBy ? `The run was stopped by ${cancellation.interruptedBy}.` : nothingRan;
    const results = {
        version: 1,
        result: message !== undefined || steps.some(model_results/* failsRun */.FR) ? "failed" : "passed",
        seconds: secondsSince(start),
        cells: cells.flatMap((cell) => cellResults(cell, context)),
        steps,
        dropped: [...plan.dropped, ...dropped],
        notRun: plan.notRun,
        ...(coverage && { coverage }),
        ...(message && { message }),
    };
    return { results, cells, environments: syncs.environments, measured };
}
/** Makes every cell's environment and runs every step. A failing check is a result; only uv-ci's own faults throw. */
function runPlan(options) {
    return (0,run_context/* withRunContext */.F)(options, async (context) => {
        const { log, runCache, durations } = context;
        (0,run_context/* warnOnFailure */.y)(log, () => durations.load(runCache.entry("durations")));
        const { results, cells, environments, measured } = await runAll(context, options);
        const resultsFile = (0,external_node_path_.join)(options.folders.reports, "results.json");
        (0,external_node_fs_.writeFileSync)(resultsFile, `${JSON.stringify(results, null, 2)}\n`);
        await Promise.all(environments.map((environment) => environment.keepBytecode()));
        (0,run_context/* warnOnFailure */.y)(log, () => durations.save(results.steps.filter(({ reused }) => !reused)));
        (0,run_context/* warnOnFailure */.y)(log, () => runCache.dropUnusedSince(options.keepUsedSince));
        const isIncomplete = cells.some(({ synced: { result } }) => result && result.status !== "passed" && !result.allowed);
        if (isIncomplete)
            return { results, resultsFile, ...measured };
        const installed = environments.flatMap((environment) => environment.installed.map(({ name, version }) => `${name}==${version}`));
        return { results, resultsFile, ...measured, installed: (0,data/* unique */.Am)(installed) };
    });
}


/***/ }),

/***/ 4567:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ coverageFolder),
  e: () => (/* binding */ runStep)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var results = __webpack_require__(7527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/hook-pins.js
var hook_pins = __webpack_require__(8051);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(3093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/unwrap.js
var unwrap = __webpack_require__(5322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/venv-options.js
var venv_options = __webpack_require__(6916);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(3793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/console-script.js
var console_script = __webpack_require__(2682);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/text.js
var findings_text = __webpack_require__(9463);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/invoke.js






/** mypy looks for packages beside itself, and a standalone one has none of the project's. */
function withCellPython(call, step, { python }) {
    const needsPython = step.tool === "mypy" && step.standaloneTools && !step.isolated && !(0,command_call/* hasOption */.Kz)(call.args, "--python-executable");
    return needsPython ? (0,command_call/* parseCall */.Mf)((0,command_call/* withOptions */.tq)(call, `--python-executable=${python}`)) : call;
}
/** Fills the step's paths into a planned command, and says how to read what it prints. */
function invoke(step, context) {
    const words = step.command.map((word) => word.replaceAll("{scratch}", () => context.scratch));
    const { launcher, command, uv } = (0,unwrap/* unwrap */.o)(words);
    const hasOverlay = uv?.subcommand === "run" && uv.options.some(({ name }) => /^(-w$|--with)/.test(name));
    const written = (0,command_call/* parseCall */.Mf)(command);
    const tool = (0,registry/* findTool */.SG)(written);
    const call = tool?.uses?.typecheck ? withCellPython((0,venv_options/* withCellVenv */.w)(written, step, context), step, context) : written;
    const own = tool?.invoke?.(call, { ...context, hasOverlay }, step);
    return {
        command: [...launcher, ...(0,console_script/* withScriptPaths */.S)(own?.command ?? (0,command_call/* withOptions */.tq)(call), context.python)],
        env: own?.env ?? {},
        read: async (exit) => {
            if (own?.read === undefined)
                return (0,findings_text/* readTextFindings */.eq)(exit, context.directory, step.tool);
            return own.read({ ...exit, rerun: (second) => exit.rerun([...launcher, ...second]) });
        },
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/remove.js
var remove = __webpack_require__(8553);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(5453);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(6157);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/folders.js


/** What a folder holds; nothing when it is missing or cannot be read. */
function listEntries(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true });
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
    return listFolders((0,external_node_path_.join)(root, folder)).flatMap((name) => foldersAt(root, `${folder}/${name}`, depth - 1));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(1075);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/state.js



/** Starts the name of a folder in `kept` that changes with the hooks' environments. Those are worth a new entry. */
const HOOKS_STAMP = "hooks-stamp-";
function writeState(state) {
    const file = join(state.work, "state.json");
    writeFileSync(`${file}.partial`, JSON.stringify(state));
    renameWithRetries(`${file}.partial`, file);
}
function readState(work) {
    return JSON.parse(readFileSync(join(work, "state.json"), "utf8"));
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/json.js
var json = __webpack_require__(6742);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/hooks/hook-home.js
// Where pre-commit and prek keep the hooks' repositories and environments. Each calls that folder its home.






const HOOK_RUNNERS = new Map([
    [
        "pre-commit",
        {
            variable: "PRE_COMMIT_HOME",
            clones: ".",
            environments: { folder: ".", depth: 2, marks: [".install_state_v1", ".install_state_v2"] },
            record: { file: ".install_state_v1", key: "additional_dependencies" },
            installsWithPip: true,
        },
    ],
    [
        "prek",
        {
            variable: "PREK_HOME",
            clones: "repos",
            environments: { folder: "hooks", depth: 1 },
            record: { file: ".prek-hook.json", key: "dependencies" },
            installsWithPip: false,
            worthKeeping: ["repos", "hooks"],
        },
    ],
]);
/** Whether the user or an earlier step has given the runner a home, which it would use by hand. */
function hasOwnHome(name, { variable }, env) {
    const caches = [env.XDG_CACHE_HOME || (0,external_node_path_.join)(env.HOME || (0,external_node_os_.homedir)(), ".cache"), env.LOCALAPPDATA];
    return Boolean(env[variable]) || caches.some((folder) => folder && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
}
function listClones(home, { clones }) {
    const folders = foldersAt(home, clones, 1).map((folder) => (0,external_node_path_.join)(home, folder));
    return folders.filter((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, ".git")));
}
function listEnvironments(home, { environments }) {
    const folders = foldersAt(home, environments.folder, environments.depth).map((folder) => (0,external_node_path_.join)(home, folder));
    return folders.filter((folder) => environments.marks?.some((mark) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, mark))) ?? true);
}
/** Undefined where the runner has left no record. */
function readAdditionalDependencies(environment, { record }) {
    const file = (0,external_node_path_.join)(environment, record.file);
    return (0,external_node_fs_.existsSync)(file) ? (0,data/* stringsAt */.kp)((0,json/* parseJson */.qF)((0,external_node_fs_.readFileSync)(file, "utf8")), record.key) : undefined;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(4265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/own-bytecode.js
var own_bytecode = __webpack_require__(3420);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/installed.js
var install_installed = __webpack_require__(6447);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/hooks/still-current.js
// pre-commit and prek never look again at what they have installed. In a fresh clone they would get a moved tag and the
// newest versions, so what was kept is used only if the remote and the index still give the same.











/** What virtualenv puts into every environment. */
const SEEDS = ["pip", "setuptools", "wheel"];
/** The one line that a shallow fetch of a tag, a branch or a commit leaves in FETCH_HEAD. */
const FETCHED = /^([\da-f]+)\t\t(?:(tag|branch) )?'([^'\n]+)' of [^\n]+\n$/;
function newFolder({ context }) {
    return (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.work, "hook-"));
}
/** What a command prints, or undefined if it fails. */
async function ask(inquiry, command, cwd, env) {
    const logFile = (0,external_node_path_.join)(newFolder(inquiry), "log");
    const exitCode = await inquiry.context.processes.run(command, { cwd, env, logFile, stop: inquiry.stop });
    return exitCode === 0 ? (0,external_node_fs_.readFileSync)(logFile, "utf8") : undefined;
}
function readFetched(clone) {
    const file = (0,external_node_path_.join)(clone, ".git", "FETCH_HEAD");
    return (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, "utf8") : "";
}
async function isCloneCurrent(inquiry, clone) {
    const [, id, kind, name] = FETCHED.exec(readFetched(clone)) ?? [];
    if (id === undefined || (kind === undefined && id !== name))
        return false;
    const ref = kind === undefined ? "HEAD" : `refs/${kind === "tag" ? "tags" : "heads"}/${name}`;
    const env = Object.fromEntries(Object.entries(inquiry.env).filter(([name]) => !own_bytecode/* GIT_LOCATION_VARIABLES */.Z.test(name)));
    const listed = await ask(inquiry, ["git", "ls-remote", "origin", ref], clone, env);
    // A commit cannot change, but its remote can go away.
    if (kind === undefined)
        return listed !== undefined;
    return listed?.split(/\r?\n/).includes(`${id}\t${ref}`) ?? false;
}
function readRequirements({ info }) {
    const [headers = ""] = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(info, "METADATA"), "utf8").split(/\r?\n\r?\n/, 1);
    return headers.match(/(?<=^Requires-Dist: ).*/gm) ?? [];
}
/** Asks the environment's own pip, since only that reads pip's settings. */
async function resolveWithPip(inquiry, python, cwd) {
    const options = ["--dry-run", "--ignore-installed", "--disable-pip-version-check", "--report=hook.json"];
    const command = [python, "-m", "pip", "install", ...options, "--requirement=hook.in"];
    if ((await ask(inquiry, command, cwd, inquiry.env)) === undefined)
        return undefined;
    const report = (0,json/* parseJson */.qF)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(cwd, "hook.json"), "utf8"));
    return (0,data/* arrayAt */.RD)(report, "install").map((each) => `${(0,data/* stringAt */.bX)(each, "metadata", "name")}==${(0,data/* stringAt */.bX)(each, "metadata", "version")}`);
}
async function resolveWithUv(inquiry, python, cwd) {
    const options = ["--refresh", "--no-header", "--no-annotate", "--output-file=hook.txt", `--python=${python}`];
    const command = [inquiry.context.toolchain.uv.path, "pip", "compile", ...options, "hook.in"];
    if ((await ask(inquiry, command, cwd, inquiry.env)) === undefined)
        return undefined;
    return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(cwd, "hook.txt"), "utf8").match(/^\S.*/gm) ?? [];
}
/** `name==version` of all that a new environment would get. Undefined if the installer cannot tell. */
async function resolveAnew(inquiry, python, requirements) {
    if (requirements.length === 0)
        return [];
    const cwd = newFolder(inquiry);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(cwd, "hook.in"), requirements.join("\n"));
    const pins = await (inquiry.runner.installsWithPip ? resolveWithPip : resolveWithUv)(inquiry, python, cwd);
    return pins?.map((pin) => pin.replace(/^[\w.-]+/, names/* normalizeName */.Pc));
}
/** The packages of a Python environment. Undefined for another language's, and for one whose Python is gone. */
async function listHookPackages(environment) {
    try {
        return (0,install_installed/* listInstalled */.dc)((await (0,toolchain_interpreter/* askInterpreter */.A7)((0,base_venv/* venvPython */.qb)(environment))).sitePackages);
    }
    catch (error) {
        if (error instanceof errors/* Failure */.HR)
            return undefined;
        throw error;
    }
}
async function isEnvironmentCurrent(inquiry, environment) {
    const additional = readAdditionalDependencies(environment, inquiry.runner);
    const installed = await listHookPackages(environment);
    if (additional === undefined || installed === undefined)
        return false;
    const own = installed.filter(({ sourceFolder }) => sourceFolder !== undefined);
    const others = installed.filter((distribution) => !own.includes(distribution));
    // No version tells whether a URL or a second folder still holds the same.
    if (own.length > 1 || others.some(({ fromIndex }) => !fromIndex))
        return false;
    const wanted = await resolveAnew(inquiry, (0,base_venv/* venvPython */.qb)(environment), [...own.flatMap(readRequirements), ...additional]);
    const held = new Map(others.map(({ name, version }) => [`${name}==${version}`, name]));
    if (wanted === undefined || !wanted.every((pin) => held.has(pin)))
        return false;
    return [...held].every(([pin, name]) => wanted.includes(pin) || SEEDS.includes(name));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/hooks/hook-cache.js
// Keeps the hooks' repositories and Python environments from one job to the next.











const NONE = { variables: {}, keep: async () => { } };
const CONFIG_FILES = [".pre-commit-config.yaml", ".pre-commit-config.yml", "prek.toml"];
/** A runner makes a missing environment again, but fails on a missing clone. So a stale clone costs the whole home. */
async function removeStale(inquiry, home) {
    const environments = listEnvironments(home, inquiry.runner);
    const [clones, current] = await Promise.all([
        Promise.all(listClones(home, inquiry.runner).map((clone) => isCloneCurrent(inquiry, clone))),
        Promise.all(environments.map((environment) => isEnvironmentCurrent(inquiry, environment))),
    ]);
    const stale = clones.includes(false) ? [home] : environments.filter((_, at) => !current[at]);
    await Promise.all(stale.map((folder) => (0,remove/* remove */.T)(folder)));
}
/** Removes what no later run could use, and names an entry after the rest, so that a change gets the cache saved. */
async function tidy({ runCache }, runner, home) {
    const contents = listClones(home, runner).map(readFetched);
    for (const environment of listEnvironments(home, runner)) {
        const packages = await listHookPackages(environment);
        if (packages === undefined)
            await (0,remove/* remove */.T)(environment);
        else
            contents.push(...packages.map(({ name, version }) => `${name}==${version}`));
    }
    const others = listEntries(home).filter(({ name }) => runner.worthKeeping?.includes(name) === false);
    await Promise.all(others.map(({ name }) => (0,remove/* remove */.T)((0,external_node_path_.join)(home, name))));
    runCache.entry(`${HOOKS_STAMP}${(0,digest/* digestOf */.o)(contents.sort())}`);
}
/** Environments hold absolute paths, so the place of the run cache is part of the name. */
function nameEntry({ folders }, { tool, check, cell }, environments, cwd) {
    const pythons = environments.map(({ interpreter }) => [(0,toolchain_interpreter/* runtimeId */.AC)(interpreter), interpreter.stdlib]);
    // virtualenv chooses the pip and the setuptools of a hook's environment.
    const versions = [tool, "virtualenv"].flatMap((wanted) => environments.map(({ installed }) => installed.find(({ name }) => name === wanted)?.version));
    const configs = CONFIG_FILES.map((file) => (0,text_file/* readText */.yR)((0,external_node_path_.join)(cwd, file)));
    return `${tool}-${(0,digest/* digestOf */.o)([folders.runCache, check, cell, pythons, versions, configs])}`;
}
/** Only in CI: on a laptop, and wherever the runner has a home already, it uses that, as by hand. */
async function openHookCache(context, step, { environment, tools }, { cwd, env, stop }) {
    const runner = HOOK_RUNNERS.get(step.tool);
    if (runner === undefined || !(0,base_switch/* isOn */.M)(env.CI) || hasOwnHome(step.tool, runner, env))
        return NONE;
    const warn = (error) => context.log.warn(`The hooks' environments are not kept: ${(0,errors/* messageOf */.bD)(error)}`);
    try {
        const home = context.runCache.entry(nameEntry(context, step, tools ? [environment, tools] : [environment], cwd));
        // A later line of the check gets what the earlier ones have installed, as by hand.
        if (context.runCache.claim(home))
            await removeStale({ context, runner, env, stop }, home);
        return { variables: { [runner.variable]: home }, keep: () => tidy(context, runner, home).catch(warn) };
    }
    catch (error) {
        stop.throwIfAborted();
        warn(error);
        return NONE;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/context.js + 4 modules
var run_context = __webpack_require__(5121);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(1516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/ini.js
var ini = __webpack_require__(9779);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/mypy-config.js
// Everything that may configure one call of mypy. Which file mypy chooses depends on its version, so all of them count.







const FILE_NAMES = ["mypy.ini", ".mypy.ini", "pyproject.toml", "setup.cfg"];
const PATH_KEYS = ["files", "mypy_path", "custom_typeshed_dir"];
const PATH_VARIABLES = ["MYPYPATH", "PYTHONPATH"];
/** The words of a command, with the lines of each `@FILE` in its place. */
function expandFiles(words, directory, open = []) {
    return words.flatMap((word) => {
        if (!word.startsWith("@") || open.includes(word))
            return [word];
        const lines = (0,text_file/* readText */.yR)((0,external_node_path_.resolve)(directory, word.slice(1)))?.split("\n") ?? [];
        return expandFiles(lines.filter(Boolean), directory, [...open, word]);
    });
}
function foldersUp(folder) {
    return (0,external_node_path_.dirname)(folder) === folder ? [folder] : [folder, ...foldersUp((0,external_node_path_.dirname)(folder))];
}
function listConfigPaths(words, directory, variables) {
    // mypy takes any unambiguous prefix of an option's name.
    const named = words.flatMap((word, at) => word.startsWith("--conf") ? (/=(.*)/s.exec(word)?.[1] ?? words[at + 1] ?? []) : []);
    if (named.length > 0)
        return named.map((path) => (0,external_node_path_.resolve)(directory, (0,paths/* expandHome */.kc)(path)));
    const home = (process.platform === "win32" ? variables.USERPROFILE : variables.HOME) ?? (0,external_node_os_.homedir)();
    return [
        ...foldersUp(directory).flatMap((folder) => FILE_NAMES.map((name) => (0,external_node_path_.join)(folder, name))),
        ...(variables.XDG_CONFIG_HOME ? [(0,external_node_path_.resolve)(directory, variables.XDG_CONFIG_HOME, "mypy", "config")] : []),
        (0,external_node_path_.join)(home, ".config", "mypy", "config"),
        (0,external_node_path_.join)(home, ".mypy.ini"),
    ];
}
function readConfigFile(path) {
    const text = (0,text_file/* readText */.yR)(path);
    const isShared = ["pyproject.toml", "setup.cfg"].includes((0,external_node_path_.basename)(path));
    if (text === undefined || (isShared && !text.includes("mypy")))
        return [];
    const all = (path.endsWith(".toml") ? (0,data/* tableAt */.af)((0,toml_file/* readToml */.D)(path), "tool") : (0,ini/* readIni */.$)(path)) ?? {};
    const sections = Object.entries(all).filter(([name]) => /^(mypy|pydantic-mypy$|DEFAULT$)/.test(name));
    if (isShared && sections.length === 0)
        return [];
    return [{ path, sections, main: { ...(0,data/* tableAt */.af)(all, "DEFAULT"), ...(0,data/* tableAt */.af)(all, "mypy") } }];
}
function listAt(main, key, separator) {
    const items = [(0,data/* valueAt */.fK)(main, key) ?? []].flat().flatMap((value) => String(value).split(separator));
    return items.map((item) => item.trim()).filter(Boolean);
}
/** The paths in a configuration file, with variables expanded. A glob is cut back to the folder that it starts in. */
function configuredPaths({ path, main }, variables) {
    const known = { ...variables, MYPY_CONFIG_FILE_DIR: (0,external_node_path_.dirname)(path) };
    return PATH_KEYS.flatMap((key) => listAt(main, key, /[,\n]|:(?!\\)/))
        .map((item) => item.replace(/\$\{?(\w+)\}?/g, (written, name) => known[name] ?? written))
        .map((item) => (0,paths/* expandHome */.kc)(item).replace(/[^/\\]*[*?[].*/, ""));
}
/** Throws a `UsageError` for a file that cannot be read. */
function readMypyConfig(args, directory, variables) {
    const words = expandFiles(args, directory);
    const files = listConfigPaths(words, directory, variables).flatMap(readConfigFile);
    const paths = [
        ...words.map((word) => word.replace(/^--[\w-]+=/, "")),
        ...files.flatMap((file) => configuredPaths(file, variables)),
        ...PATH_VARIABLES.flatMap((name) => variables[name]?.split(external_node_path_.delimiter) ?? []),
    ].map((path) => (0,external_node_path_.resolve)(directory, path));
    return {
        settings: {
            words,
            files: files.map(({ path, sections }) => [(0,external_node_path_.basename)(path), sections]),
            paths: paths.map((path) => (0,external_node_path_.relative)(directory, path)),
            variables: Object.entries(variables)
                .filter(([name]) => name.startsWith("MYPY") && name !== "MYPY_CACHE_DIR")
                .sort(),
        },
        texts: files.map(({ path }) => (0,text_file/* readText */.yR)(path)),
        plugins: files.flatMap(({ main }) => listAt(main, "plugins", /[,\n]/)),
        paths,
        namesPython: words.some((word) => word.startsWith("--python-e")) || files.some(({ main }) => "python_executable" in main),
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/python-files.js
var python_files = __webpack_require__(5140);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/mypy-stamp.js
// mypy trusts its cache for any file whose size and modification second are unchanged, and misses some changes of its
// settings and of which modules exist. So its cache is saved with a stamp that records its real inputs.







/** These plugins declare all their inputs to mypy, so mypy notices when one changes. */
const DECLARING_PLUGINS = ["pydantic.mypy", "pydantic.v1.mypy", "numpy.typing.mypy_plugin"];
function hashFile(file) {
    try {
        return (0,python_files/* tryStat */.kl)(file)?.isFile() ? (0,external_node_crypto_.createHash)("sha1").update((0,external_node_fs_.readFileSync)(file)).digest("base64") : "";
    }
    catch {
        // Another step has just removed it, or mypy cannot read it either.
        return "";
    }
}
/** The project's own packages count without their version and code, which change with any commit. */
function describeContent(distribution, sitePackages) {
    const { name, version, sourceFolder } = distribution;
    const files = (0,install_installed/* recordedFiles */.k1)(distribution).filter(({ path }) => !path.endsWith(".pyc"));
    if (sourceFolder === undefined) {
        return [name, version, files.map(({ path, hash }) => [path, hash || hashFile((0,external_node_path_.join)(sitePackages, path))])];
    }
    return [
        name,
        files.filter(({ path }) => path.endsWith(".pth")).map(({ path }) => hashFile((0,external_node_path_.join)(sitePackages, path))),
    ];
}
/** The code that the project's own packages have in `site-packages`, when they are not editable. */
function copiedSources(installed) {
    return installed
        .filter(({ sourceFolder }) => sourceFolder !== undefined)
        .flatMap((distribution) => (0,install_installed/* recordedFiles */.k1)(distribution).map(({ path }) => path))
        .filter((path) => /\.pyi?$|\/py\.typed$/.test(path) && !/^_+editable/.test(path));
}
function isPublished(plugin, installed) {
    const module = plugin.replace(/:\w+$/, "");
    if (module.endsWith(".py"))
        return false;
    const stem = module.replaceAll(".", "/");
    return installed
        .filter(({ sourceFolder }) => sourceFolder === undefined)
        .flatMap(install_installed/* recordedFiles */.k1)
        .some(({ path }) => path.startsWith(`${stem}.`) || path.startsWith(`${stem}/__init__.`));
}
/** Undefined when mypy's inputs cannot be known: it uses another Python, or a plugin of the project's own. */
function takeStamp(config, root, sitePackages) {
    // Listed anew, because an earlier line of the check may have installed something.
    const installed = (0,install_installed/* listInstalled */.dc)(sitePackages).sort((a, b) => a.name.localeCompare(b.name));
    if (config.namesPython || !config.plugins.every((plugin) => isPublished(plugin, installed)))
        return undefined;
    const realRoot = (0,external_node_fs_.realpathSync)(root);
    const inPlace = (0,python_files/* pythonFiles */.ww)([root, ...(0,install_installed/* editableFolders */.si)(installed), ...config.paths]);
    const files = new Map([
        ...inPlace.map((file) => [(0,external_node_path_.relative)(realRoot, file), file]),
        ...copiedSources(installed).map((path) => [`site-packages:${path}`, (0,external_node_path_.join)(sitePackages, path)]),
    ]);
    const sources = {};
    for (const [name, file] of [...files].sort()) {
        const stats = (0,python_files/* tryStat */.kl)(file);
        if (stats)
            sources[name] = { seen: `${stats.size} ${Math.floor(stats.mtimeMs / 1000)}`, hash: hashFile(file) };
    }
    // Another plugin, such as Django's, may import the project and read its own table.
    const readsMore = config.plugins.some((plugin) => !DECLARING_PLUGINS.includes(plugin));
    const setup = [
        config.settings,
        installed.map((distribution) => describeContent(distribution, sitePackages)),
        Object.keys(sources),
        readsMore && [config.texts, Object.values(sources).map(({ hash }) => hash)],
    ];
    return { setup: (0,digest/* digestOf */.o)(setup, 32), sources };
}
/** Whether mypy will notice by itself all that has changed since the earlier stamp. */
function mypySeesChanges(earlier, now) {
    if ((0,data/* stringAt */.bX)(earlier, "setup") !== now.setup)
        return false;
    return Object.entries(now.sources).every(([path, { seen, hash }]) => (0,data/* stringAt */.bX)(earlier, "sources", path, "seen") !== seen || (0,data/* stringAt */.bX)(earlier, "sources", path, "hash") === hash);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/mypy-cache.js











const STAMP_FILE = "uv-ci-stamp.json";
/** False when there is nothing to move, or another run has just filled the place. */
function move(from, to) {
    try {
        (0,rename/* renameWithRetries */.V)(from, to);
        return true;
    }
    catch (error) {
        if (["ENOENT", "ENOTEMPTY", "EEXIST", "EPERM"].includes((0,errors/* codeOf */.$N)(error) ?? ""))
            return false;
        throw error;
    }
}
function takeStepStamp({ plan }, step, { interpreter, variables }) {
    try {
        const config = readMypyConfig((0,command_call/* parseCall */.Mf)(step.command).args, (0,external_node_path_.resolve)(plan.directory, step.directory), variables);
        return takeStamp(config, plan.root, interpreter.sitePackages);
    }
    catch (error) {
        // mypy reports a broken configuration itself, so the step just runs without a saved cache.
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
/** Moves mypy's cache out of the run cache during the step, so that no other run or kill leaves it half written. */
function borrowMypyCache(context, step, environment) {
    const stamp = takeStepStamp(context, step, environment);
    if (stamp === undefined)
        return undefined;
    const key = (0,digest/* digestOf */.o)([step.check, step.cell, step.directory, step.command, (0,toolchain_interpreter/* runtimeId */.AC)(environment.interpreter)]);
    const savedCache = (0,external_node_path_.join)(context.runCache.entry(`checker-${key}`), "cache");
    const cacheDir = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(environment.folder, "cache-")), "mypy");
    const stampFile = (0,external_node_path_.join)(cacheDir, STAMP_FILE);
    if (move(savedCache, cacheDir) && !mypySeesChanges(readStamp(stampFile), stamp))
        (0,external_node_fs_.rmSync)(cacheDir, { recursive: true });
    (0,external_node_fs_.mkdirSync)(cacheDir, { recursive: true });
    const putBack = () => {
        if ((0,external_node_fs_.readdirSync)(cacheDir).length === 0)
            return;
        (0,external_node_fs_.writeFileSync)(stampFile, JSON.stringify(stamp));
        move(cacheDir, savedCache);
    };
    return { cacheDir, keep: () => (0,run_context/* warnOnFailure */.y)(context.log, putBack) };
}
function readStamp(file) {
    return (0,external_node_fs_.existsSync)(file) ? (0,json/* parseJson */.qF)((0,external_node_fs_.readFileSync)(file, "utf8")) : undefined;
}
/** The folder for a step's cache. Only mypy's outlives the run. Any other is shared by the lines of one check. */
function openToolCache(context, step, environment) {
    const borrow = () => borrowMypyCache(context, step, environment);
    const borrowed = step.tool === "mypy" ? (0,run_context/* warnOnFailure */.y)(context.log, borrow) : undefined;
    if (borrowed)
        return borrowed;
    const cacheDir = (0,external_node_path_.join)(environment.folder, "caches", encodeURIComponent(step.tool));
    (0,external_node_fs_.mkdirSync)(cacheDir, { recursive: true });
    return { cacheDir, keep: () => { } };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/warning-filters.js
/** `-W error`, `--pythonwarnings=error` or `PYTHONWARNINGS=ignore,error`. Python takes any prefix of the word. */
const ERROR_FILTER = /(^|\s)(-[a-zA-Z]*W|--pythonwarnings[=\s]|PYTHONWARNINGS=(\S*,)?)["'\s]*(e|er|err|erro|error)(?![^:,"'\s])/;
function makesWarningsErrors({ command, configuredArgs = [], variables: own }, variables) {
    const inherited = (own?.PYTHONWARNINGS ?? variables.PYTHONWARNINGS ?? "").split(",").map((filter) => `-W${filter}`);
    return ERROR_FILTER.test([...inherited, ...configuredArgs, ...command].join(" "));
}
/**
 * The variables to add to a step. Python warns of an invalid escape only while it compiles, so the bytecode that a
 * lenient step writes would hide a failure from a check that makes warnings errors.
 */
function bytecodeVariables({ steps }, step, variables) {
    if (makesWarningsErrors(step, variables))
        return {};
    const couldHide = steps.some((other) => other.check !== step.check && makesWarningsErrors(other, variables));
    return couldHide ? { PYTHONDONTWRITEBYTECODE: "1" } : {};
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/file-filter.js + 1 modules
var file_filter = __webpack_require__(783);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/probe.js
var probe = __webpack_require__(9355);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/hook-files.js
// The files that `pre-commit run --all-files` would give a hook, and new ones that are not yet added to git.








const PYTHON_SHEBANG = /^#!.*\bpython[\d.]*(\s|$)/;
async function askGit(cwd, variables, ...options) {
    const env = Object.fromEntries(Object.entries(variables).filter(([name]) => !own_bytecode/* GIT_LOCATION_VARIABLES */.Z.test(name)));
    const { ok, stdout } = await (0,probe/* probe */.d)(["git", "ls-files", "-z", ...options], { cwd, env });
    return ok ? stdout.split("\0").filter(Boolean) : [];
}
async function listFiles(directory, variables) {
    const [tracked, added] = await Promise.all([
        askGit(directory, variables),
        askGit(directory, variables, "--others", "--exclude-standard"),
    ]);
    const venvs = added.filter((path) => path.endsWith("/pyvenv.cfg")).map((path) => `${external_node_path_.posix.dirname(path)}/`);
    const known = (0,data/* unique */.Am)([...tracked, ...added.filter((path) => !venvs.some((venv) => path.startsWith(venv)))]);
    if (known.length > 0)
        return known;
    // There is no git, no repository, or one that ignores the whole folder.
    return [...(0,python_files/* projectFolders */.LO)(directory)].flatMap(({ folder, entries }) => entries.map(({ name }) => (0,paths/* relativePath */.iZ)(directory, (0,external_node_path_.join)(folder, name))));
}
function readStart(path) {
    const start = Buffer.alloc(1024);
    const file = (0,external_node_fs_.openSync)(path, "r");
    try {
        return start.toString("latin1", 0, (0,external_node_fs_.readSync)(file, start));
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
/** A folder, a submodule and a deleted file have no type. */
function readTypes(path) {
    const named = (0,file_filter/* typesFromName */.L7)(path.replaceAll("\\", "/"));
    try {
        const stats = (0,external_node_fs_.lstatSync)(path);
        if (!stats.isFile())
            return stats.isSymbolicLink() ? ["symlink"] : [];
        const isExecutable = process.platform === "win32" || (stats.mode & 0o100) !== 0;
        const start = named.length > 0 ? "" : readStart(path);
        const script = isExecutable && PYTHON_SHEBANG.test(start) ? ["python"] : [];
        const mode = isExecutable ? "executable" : "non-executable";
        return ["file", mode, start.includes("\0") ? "binary" : "text", ...named, ...script];
    }
    catch {
        return [];
    }
}
/** Relative to `directory`, and spelt so that no tool takes one for an option. */
async function findHookFiles(directory, filter, variables) {
    const all = (await listFiles(directory, variables)).toSorted();
    return (0,file_filter/* filterFiles */.UI)(all, filter, (path) => readTypes((0,external_node_path_.join)(directory, path))).map((path) => /^[-@]/.test(path) ? `./${path}` : path);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/target.js + 1 modules
var target = __webpack_require__(2357);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js
var run_variables = __webpack_require__(8188);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(1112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/pip-install.js + 1 modules
var pip_install = __webpack_require__(6383);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/sources.js
var pip_sources = __webpack_require__(6901);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/build-check.js









const IMPORT_ALL = "import importlib, sys; [importlib.import_module(name) for name in sys.argv[1:]]";
async function runUv({ context, whenOffline, launch }, args, failure) {
    if (await context.uv.run(args, whenOffline, launch))
        throw new errors/* Failure */.HR(failure);
}
async function runCommand({ context, launch }, command, failure, how) {
    (0,external_node_fs_.appendFileSync)(launch.logFile, `$ ${(0,base_command/* quoteCommand */.ch)([(0,external_node_path_.basename)(command[0] ?? ""), ...command.slice(1)])}\n`);
    if ((await context.processes.run(command, { ...launch, ...how })) !== 0)
        throw new errors/* Failure */.HR(failure);
}
/** The clean environment takes the cell's place on PATH, so that a script which the distribution lacks is not found. */
function cleanVariables({ launch, python }, venv) {
    const others = (launch.env.PATH ?? "").split(external_node_path_.delimiter).filter((folder) => folder !== (0,external_node_path_.dirname)(python));
    return (0,run_variables/* withVariables */.sO)(launch.env, {
        PATH: [(0,base_venv/* venvBin */.RS)(venv), ...others].join(external_node_path_.delimiter),
        VIRTUAL_ENV: venv,
        UV_PROJECT_ENVIRONMENT: venv,
        PYTHONPATH: undefined,
        PYTHONSAFEPATH: "1",
    });
}
/** A distribution's users have none of the checkout's folders and repositories, but they need its private indexes. */
function indexSources({ context: { plan } }, directory) {
    const sources = (0,pip_sources/* readSources */.tW)(plan.root, { directories: [directory], extras: [], groups: [] });
    return (0,pip_sources/* mapSources */.fZ)(sources, (source) => (source.index === undefined ? undefined : source));
}
async function smokeTestDistribution(build, file, { imports, sources }, siblings) {
    const venv = (0,external_node_path_.join)(build.scratch, `venv-${(0,external_node_path_.basename)(file)}`);
    await runUv(build, ["venv", "--no-project", `--python=${build.python}`, venv], "uv could not make a clean environment.");
    // The other members' wheels are named by path, or uv could take a release from the index instead.
    const constraints = siblings.map((wheel) => `${(0,external_node_path_.basename)(wheel).split("-")[0]} @ ${(0,external_node_url_.pathToFileURL)(wheel)}`);
    const install = async (requirements, failure) => {
        const options = sources.byName.size > 0 ? [] : ["--no-sources"];
        if (await (0,pip_install/* pipInstall */.j)({ ...build, venv, sources }, { options, requirements, constraints }))
            throw new errors/* Failure */.HR(failure);
    };
    await install([file], `${(0,external_node_path_.basename)(file)} cannot be installed.`);
    for (const { command, requirements } of build.smokeTests ?? []) {
        if (requirements.length > 0)
            await install(requirements, "uv could not install what the build check's command needs.");
        const how = { cwd: build.context.plan.directory, env: cleanVariables(build, venv) };
        await runCommand(build, command, `${(0,external_node_path_.basename)(file)} installs, but the build check's command fails with it.`, how);
    }
    if (build.smokeTests)
        return;
    // -I keeps the checkout and PYTHONPATH off the import path.
    const failure = `${(0,external_node_path_.basename)(file)} installs, but importing it fails. A file or a dependency is missing from it.`;
    await runCommand(build, [(0,base_venv/* venvPython */.qb)(venv), "-I", "-c", IMPORT_ALL, ...imports], failure, { cwd: build.scratch });
}
/** Builds each sdist and its wheel, checks their metadata, then installs each alone and imports it. */
async function checkBuild(build, distributions) {
    const built = [];
    for (const { name, directory, imports } of distributions) {
        const folder = (0,external_node_path_.join)(build.scratch, `dist-${built.length}`);
        const source = (0,external_node_path_.resolve)(build.context.plan.directory, directory);
        const args = ["build", `--python=${build.python}`, `--out-dir=${folder}`, source];
        await runUv(build, args, `${name ?? "The project"} cannot be built.`);
        const names = (0,external_node_fs_.readdirSync)(folder).filter((file) => /\.(whl|tar\.gz)$/.test(file));
        built.push({ files: names.map((file) => (0,external_node_path_.join)(folder, file)), imports, sources: indexSources(build, source) });
    }
    const wheels = built.flatMap(({ files }) => files.filter((file) => file.endsWith(".whl")));
    for (const one of built) {
        const { files } = one;
        const twine = [build.toolPython ?? build.python, "-m", "twine", "check", ...files];
        await runCommand(build, twine, "The distributions' metadata is not valid.", { cwd: build.scratch });
        const siblings = wheels.filter((wheel) => !files.includes(wheel));
        for (const file of files)
            await smokeTestDistribution(build, file, one, siblings);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/file-arguments.js



/** Well below what the system allows a command line, which also has to hold the options. */
const MOST_BYTES = process.platform === "win32" ? 24_000 : 100_000;
function splitList(files) {
    const parts = [];
    let room = 0;
    for (const file of files) {
        // Each word also takes a space, and perhaps quotes.
        const size = Buffer.byteLength(file) + 3;
        if (size > room) {
            parts.push([]);
            room = MOST_BYTES;
        }
        parts.at(-1)?.push(file);
        room -= size;
    }
    return parts;
}
/** The commands that together give a tool all the files. mypy has to see them at once, so it reads a long list from a file. */
function fillInFiles(command, files, tool, scratch) {
    const fill = (words) => command.flatMap((word) => (word === file_filter/* FILES_WORD */.pW ? words : word));
    const parts = splitList(files);
    if (tool !== "mypy" || parts.length === 1)
        return parts.map(fill);
    const list = (0,external_node_path_.join)(scratch, "files.txt");
    (0,external_node_fs_.writeFileSync)(list, files.join("\n"));
    return [fill([`@${list}`])];
}

// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/script.js
var script = __webpack_require__(9770);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/workspace.js
var workspace = __webpack_require__(8456);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(7567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/files.js
var files = __webpack_require__(4204);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/lock-guard.js
var lock_guard = __webpack_require__(4112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/own-resolution.js
var own_resolution = __webpack_require__(5570);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/prepare-call.js
// Adjusts a call of uv inside a step, so that it works as it does by hand but does not undo the cell's own packages.




















const PIP_OPTION_FOR = {
    "-w": "",
    "--with": "",
    "--with-editable": "--editable=",
    "--with-requirements": "--requirement=",
};
const USES_THE_PROJECT = /^(run|sync|lock|add|remove|version|export|tree|check|audit|format|venv)$/;
/** The options of `uv run` that install nothing more, once the environment holds the extras and groups that they name. */
const INSTALLS_NOTHING = /^(-[qvmswpn]+|--((all-|no-)?(extra|group)s?|only-group|(no-|only-)?dev|no-default-groups|(all-)?packages?|with.*|script|module|(no-)?env-file|locked|frozen|active|python|offline|quiet|verbose|color|no-progress|no-cache|directory|project))$/;
/** The folder of the project that uv will work on. Undefined for a script with its own dependencies. */
function findProject(uv, cwd, env, uvVersion) {
    const start = (0,external_node_path_.resolve)(cwd, (0,uv_arguments/* uvOptionValues */.lI)(uv, "--directory").at(-1) ?? env.UV_WORKING_DIR ?? "");
    const [operand = ""] = uv.operands;
    const isScript = (0,uv_arguments/* hasUvOption */.h8)(uv, "-s", "--script", "--gui-script") || /\.pyw?$/.test(operand);
    if ((0,uv_arguments/* hasUvOption */.h8)(uv, "--no-project") || (isScript && uv.subcommand !== "run"))
        return undefined;
    if (isScript && (0,script/* hasInlineMetadata */.T)((0,external_node_path_.resolve)(start, operand)))
        return undefined;
    const startsAtScript = isScript && uvVersion.localeCompare("0.12", "en", { numeric: true }) >= 0;
    const named = (0,uv_arguments/* uvOptionValues */.lI)(uv, "--project").at(-1) ?? env.UV_PROJECT ?? (startsAtScript ? (0,external_node_path_.dirname)(operand) : "");
    const project = (0,paths/* ancestorsOf */.Gw)((0,external_node_path_.resolve)(start, named)).find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "pyproject.toml")));
    return project && (0,external_node_fs_.realpathSync)(project);
}
/** The extras and groups that the call asks for and the cell lacks. */
function findMissingSets(uv, project, cell) {
    const { sets, allOf } = (0,unwrap/* setsAskedFor */.L)(uv);
    const keys = { extra: ["project", "optional-dependencies"], group: ["dependency-groups"] };
    const every = allOf.flatMap((kind) => Object.keys((0,data/* tableAt */.af)((0,toml_file/* readToml */.D)((0,external_node_path_.join)(project, "pyproject.toml")), ...keys[kind]) ?? {})
        .map(names/* normalizeName */.Pc)
        .filter((name) => !(0,uv_arguments/* uvOptionValues */.lI)(uv, `--no-${kind}`).map(names/* normalizeName */.Pc).includes(name))
        .map((name) => ({ kind, name })));
    return [...sets, ...every].filter(({ kind, name }) => !cell[`${kind}s`].includes(name));
}
function asksForMore(uv, missing, { cell, interpreter }) {
    const { packages } = cell.install;
    const lacksMember = Array.isArray(packages) &&
        ((0,uv_arguments/* hasUvOption */.h8)(uv, "--all-packages") || (0,uv_arguments/* uvOptionValues */.lI)(uv, "--package").some((name) => !packages.includes(name)));
    return (missing.length > 0 ||
        lacksMember ||
        uv.options.some(({ name }) => !INSTALLS_NOTHING.test(name)) ||
        (0,uv_arguments/* uvOptionValues */.lI)(uv, "-p", "--python").some((request) => (0,toolchain_interpreter/* mismatch */.J4)(request, interpreter) !== undefined));
}
/** The options that make a sync install the cell's variant. */
function variantOptions(uv, project, { cell, root }) {
    const member = cell.install.members.find(({ directory }) => (0,external_node_fs_.realpathSync)((0,external_node_path_.resolve)(root, directory)) === project);
    if (member === undefined || (0,uv_arguments/* hasUvOption */.h8)(uv, "--only-group", "--only-dev", "--package"))
        return [];
    return ["extra", "group"].flatMap((kind) => {
        const names = (0,uv_arguments/* hasUvOption */.h8)(uv, `--all-${kind}s`) ? [] : (cell.variantContents?.[`${kind}s`] ?? []);
        return names.filter((name) => member[`${kind}s`].includes(name)).map((name) => `--${kind}=${name}`);
    });
}
/** uv caches editable and other builds apart, and this run has renewed only the kind that the cell holds. */
function rebuildOptions(uv, env, { interpreter }) {
    const wantsEditable = !(0,uv_arguments/* hasUvOption */.h8)(uv, "--no-editable") && !(0,base_switch/* isOn */.M)(env.UV_NO_EDITABLE);
    const installed = (0,external_node_fs_.existsSync)(interpreter.sitePackages) ? (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages) : [];
    const others = installed.filter(({ sourceFolder, isEditable }) => sourceFolder && isEditable !== wantsEditable);
    return others.map(({ name }) => `--reinstall-package=${name}`);
}
/** The options to add to `uv run` or `uv sync`, where it would otherwise undo the cell's variant or versions. */
function protectCell(uv, project, env, caller) {
    const { cell, venv, otherVariants } = caller;
    const missing = findMissingSets(uv, project, cell);
    const unwanted = missing.find(({ kind, name }) => (kind === "extra" && cell.variant.extras === "none" && cell.id !== plan/* CHECKS_CELL */.lS) ||
        otherVariants.some((other) => other.kind === kind && other.name === name));
    if (unwanted) {
        throw new errors/* Failure */.HR(`"uv ${uv.subcommand}" asks for the ${unwanted.name} ${unwanted.kind}, which the cell ${cell.id} is there to go without. Leave the option out; the cell has its own.`);
    }
    const target = (0,uv_arguments/* hasUvOption */.h8)(uv, "--active") ? env.VIRTUAL_ENV : env.UV_PROJECT_ENVIRONMENT;
    const isElsewhere = (0,uv_arguments/* hasUvOption */.h8)(uv, "--isolated") || (target ?? venv) !== venv;
    if (isElsewhere && caller.hasOwnVersions) {
        throw new errors/* Failure */.HR(`"uv ${uv.subcommand}" would fill another environment from the lock, without the pins or the resolution of the cell ${cell.id}. Run the command in the cell's environment.`);
    }
    const differs = caller.hasOwnVersions || caller.hasSyncArgs || cell.variantContents !== undefined;
    const isReady = !isElsewhere && !(0,external_node_fs_.existsSync)(caller.syncedFile) && !asksForMore(uv, missing, caller);
    if (uv.subcommand === "run" && differs && isReady)
        return ["--no-sync"];
    if (!isElsewhere)
        (0,external_node_fs_.writeFileSync)(caller.syncedFile, "");
    return [...variantOptions(uv, project, caller), ...rebuildOptions(uv, env, caller)];
}
/**
 * `uv run --with` lays an environment over the cell's, whose packages would hide the cell's own versions. So what it asks
 * for is installed beside them instead, unless it names another version than a lock's, and the cell has no pins.
 */
function withoutOverlay(args, { cell, venv, interpreter }) {
    const uv = (0,uv_arguments/* parseUvArguments */.H1)(args);
    const wanted = uv.options.filter(({ name }) => Object.hasOwn(PIP_OPTION_FOR, name));
    if (uv.subcommand !== "run" || wanted.length === 0)
        return { args, callsBefore: [] };
    const installed = (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages);
    const overrulesLock = (0,uv_arguments/* uvOptionValues */.lI)(uv, "-w", "--with")
        .flatMap((text) => (0,requirement/* parseRequirement */.p)(text) ?? [])
        .some(({ name, specifier }) => installed.some((one) => one.name === name && specifier && !(0,pep440.satisfies)(one.version, specifier)));
    if (overrulesLock && !(0,plan/* choosesVersions */.KI)(cell))
        return { args, callsBefore: [] };
    const constraints = installed.map(({ name, version }) => `${name}==${version}`);
    const install = [
        "pip",
        "install",
        `--python=${venv}`,
        ...(0,files/* writeList */.y2)((0,external_node_path_.join)(venv, "uv-ci"), "constraint", constraints, {}),
    ];
    const others = uv.options.filter((option) => !wanted.includes(option));
    return {
        args: ["run", ...others.flatMap(({ name, value }) => (value ? [name, value] : name)), ...uv.operands],
        callsBefore: [[...install, ...wanted.map(({ name, value }) => `${PIP_OPTION_FOR[name]}${value}`)]],
    };
}
/** Resolves once the call may start. Throws where it cannot run without undoing the cell. */
async function prepareUvCall(caller, args, { cwd, env, stop }) {
    const uv = (0,uv_arguments/* parseUvArguments */.H1)(args);
    // tox passes neither variable on.
    const python = { UV_PYTHON: env.UV_PYTHON ?? caller.python };
    const environment = env.UV_PROJECT_ENVIRONMENT ?? caller.venv;
    const usesProject = USES_THE_PROJECT.test(uv.subcommand);
    const project = usesProject ? findProject(uv, cwd, env, caller.uv.version) : undefined;
    const isOwnProject = project !== undefined && (0,workspace/* findWorkspaceRoot */.HU)(project) === (0,external_node_fs_.realpathSync)(caller.root);
    if ((0,own_resolution/* mayResolve */.G)(uv, caller.lock, isOwnProject))
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(caller.refusalFile), own_resolution/* RESOLVED_NOTE */.w), "");
    if (!usesProject)
        return { args, variables: {}, callsBefore: [] };
    if (!isOwnProject) {
        // Any other project, such as one that a test generates, keeps its own `.venv`.
        const variables = { UV_PROJECT_ENVIRONMENT: environment === caller.venv ? undefined : environment };
        return { args, variables, callsBefore: [] };
    }
    const skipsSync = uv.subcommand === "run" && ((0,uv_arguments/* hasUvOption */.h8)(uv, "--no-sync") || (0,base_switch/* isOn */.M)(env.UV_NO_SYNC));
    const syncs = /^(run|sync)$/.test(uv.subcommand) && !skipsSync;
    const added = syncs ? protectCell(uv, project, env, caller) : [];
    const keepsEnvironment = added.includes("--no-sync");
    const mayWrite = !skipsSync && !keepsEnvironment && (0,lock_guard/* mayRewriteLock */.j7)(uv, env, caller.lock);
    const mustBeLocked = (0,uv_arguments/* hasUvOption */.h8)(uv, "--locked") || ((0,base_switch/* isOn */.M)(env.UV_LOCKED) && !(0,uv_arguments/* hasUvOption */.h8)(uv, "--frozen"));
    await (0,lock_guard/* waitForLock */.gJ)(caller.lock, mayWrite, stop);
    const adjusted = args.toSpliced(uv.optionsStart, 0, ...added);
    const call = caller.hasOwnVersions ? withoutOverlay(adjusted, caller) : { args: adjusted, callsBefore: [] };
    // Beside an added --no-sync, --locked no longer checks the lock.
    const lockChecks = keepsEnvironment && mustBeLocked ? [["lock", "--locked", `--project=${project}`]] : [];
    return {
        args: call.args,
        variables: { ...python, UV_PROJECT_ENVIRONMENT: environment },
        callsBefore: [...lockChecks, ...call.callsBefore],
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/start-command.js







/** `uv` in a command means the uv that uv-ci chose, although the environment may hold another. */
function withChosenUv([program = "", ...args], uv) {
    if (program === "uvx")
        return [uv.uvxPath, ...args];
    return [program === "uv" ? uv.path : program, ...args];
}
function completeCommand({ step, check }, [program = "", ...args]) {
    // With -u, stdout and stderr keep their order, and a stopped step loses no buffered output. Unlike
    // PYTHONUNBUFFERED, the option does not reach the processes that a test starts.
    if ((0,command_call/* isPython */.r2)(program))
        return [program, "-u", ...args];
    if (!step.standaloneTools || !check.tools)
        return [program, ...args];
    const standalone = (0,external_node_path_.join)((0,base_venv/* venvBin */.RS)(check.tools.venv), program);
    return [(0,external_node_fs_.existsSync)(standalone) || (0,external_node_fs_.existsSync)(`${standalone}.exe`) ? standalone : program, ...args];
}
/** hatch fills environments of other Pythons with its own uv, which would look in each for the one that UV_PYTHON names. */
function startHatch(command, launch, python) {
    const { launcher, command: own } = (0,unwrap/* unwrap */.o)(command);
    const choice = launcher.length === 0 || (0,command_call/* hasOption */.Kz)(launcher, "-p", "--python") ? [] : [`--python=${python}`];
    return [[...launcher, ...choice, ...own], { ...launch, env: (0,run_variables/* withVariables */.sO)(launch.env, { UV_PYTHON: undefined }) }];
}
/** Runs a step's command, and resolves to its exit code. */
async function runStepCommand({ processes, toolchain: { uv } }, run, command, launch) {
    const { uvCaller } = run.check;
    if (command[0] !== "uv") {
        const isHatch = (0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(command).command).program === "hatch";
        const [words, how] = isHatch ? startHatch(command, launch, uvCaller.python) : [command, launch];
        return processes.run(withChosenUv(completeCommand(run, words), uv), how);
    }
    const { args, variables, callsBefore } = await prepareUvCall(uvCaller, command.slice(1), launch);
    const own = { ...launch, env: (0,run_variables/* withVariables */.sO)(launch.env, variables) };
    for (const before of callsBefore) {
        const exitCode = await processes.run([uv.path, ...before], own);
        if (exitCode !== 0)
            return exitCode;
    }
    return processes.run([uv.path, ...args], own);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(1724);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/watch-environment.js








const MOST_NAMED = 4;
/** The packages that a line of `pip` or `uv pip` names. Changing those is deliberate, and is not reported. */
function packagesNamedBy({ command }) {
    const { program, args } = (0,command_call/* parseCall */.Mf)(command);
    const installs = program === "uv" ? /^(pip|add|remove)$/.test(args[0] ?? "") : /^pip[\d.]*$/.test(program);
    return installs ? args.map((word) => (0,requirement/* parseRequirement */.p)(word)?.name) : [];
}
/** Returns a function that lists the packages whose version the cell chose and the step has replaced or removed. */
function watchVersions(step, { cell, interpreter, lock }) {
    const named = [...cell.pins.map((pin) => (0,requirement/* parseRequirement */.p)(pin)?.name), ...(cell.variantContents?.packages ?? [])];
    const ownsAll = cell.resolution.startsWith("lowest") ||
        cell.install.lockFile !== undefined ||
        (cell.resolution !== "locked" && lock.state !== "none");
    if (named.length === 0 && !ownsAll)
        return () => [];
    const before = (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages).filter(({ name, fromIndex }) => fromIndex && !packagesNamedBy(step).includes(name));
    return () => {
        const now = (0,external_node_fs_.existsSync)(interpreter.sitePackages) ? (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages) : [];
        return before
            .filter(({ info }) => !(0,external_node_fs_.existsSync)(info))
            .filter(({ name }) => named.includes(name) || (ownsAll && now.some((other) => other.name === name)))
            .map(({ name, version }) => `${name} ${version}`);
    };
}
/**
 * A `uv sync` in a Makefile or a script puts the lock's packages back, and the cell would pass for versions that it
 * never tested. Call the returned function after the step: it gives the failure message, if there is one.
 */
function watchEnvironment(step, caller) {
    if (step.cell === plan/* CHECKS_CELL */.lS || !(0,registry/* runsAnything */.P7)(step))
        return () => undefined;
    const python = (0,base_venv/* readVenvPython */.CF)(caller.venv);
    const lostPackages = watchVersions(step, caller);
    return () => {
        const [pythonNow, lost] = [(0,base_venv/* readVenvPython */.CF)(caller.venv) ?? python, lostPackages()];
        if (pythonNow !== python) {
            return `The command changed the cell's Python from ${python} to ${pythonNow}. Leave --python out of its calls of uv.`;
        }
        if (lost.length === 0)
            return undefined;
        return `The command replaced or removed ${(0,words/* listed */.KE)(lost, MOST_NAMED)}, so it did not run with what the cell promises. Leave "uv sync" and other installs out of it, and give the cell its groups and extras in the settings.`;
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/step.js


















/** Where the steps of a run leave their coverage data. */
function coverageFolder({ folders }) {
    return (0,external_node_path_.join)(folders.work, "coverage-data");
}
/** `coverage report` reads what the line before it measured. A line that measures for uv-ci must not overwrite that. */
function chooseCoverageFile(context, { step, name, check }) {
    const measuresAnew = context.plan.coverage && (step.tool !== "coverage" || (0,unwrap/* unwrap */.o)(step.command).command.includes("run"));
    if (measuresAnew || check.coverageFile === undefined) {
        const folder = (0,external_node_path_.join)(coverageFolder(context), name);
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        check.coverageFile = (0,external_node_path_.join)(folder, ".coverage");
    }
    return check.coverageFile;
}
/** Why the wrapper refused a call of uv. It fails the step, even where a script went on without that call. */
function takeRefusal({ uvCaller: { refusalFile } }) {
    const refusal = (0,external_node_fs_.existsSync)(refusalFile) ? (0,external_node_fs_.readFileSync)(refusalFile, "utf8") : undefined;
    (0,external_node_fs_.rmSync)(refusalFile, { force: true });
    return refusal;
}
async function runTool(context, run, launch, scratch) {
    const { step, check, logFile } = run;
    const { venv, interpreter } = check.environment;
    const files = step.files && (await findHookFiles(launch.cwd, step.files, launch.env));
    if (files?.length === 0) {
        (0,external_node_fs_.appendFileSync)(logFile, "The hook's filters let no file through, so there is nothing to check.\n");
        return { findings: [] };
    }
    for (const change of step.hookPins ? (0,hook_pins/* rewriteHookPins */.K)(step.hookPins.file, step.hookPins.versions) : [])
        (0,external_node_fs_.appendFileSync)(logFile, `Updated a hook's pin from uv.lock: ${change}\n`);
    const seen = (step.isolated && check.tools?.interpreter) || interpreter;
    const cache = openToolCache(context, step, {
        interpreter: seen,
        variables: (0,run_variables/* withVariables */.sO)(check.variables, step.variables ?? {}),
        folder: check.folder,
    });
    const invocation = invoke(step, {
        directory: launch.cwd,
        venv,
        python: (0,base_venv/* venvPython */.qb)(venv),
        pythonName: (0,toolchain_interpreter/* shortName */.EU)(interpreter),
        sitePackages: interpreter.sitePackages,
        scratch,
        cacheDir: cache.cacheDir,
        junitFile: (0,external_node_path_.join)(context.folders.reports, "junit", `${run.name}.xml`),
        plan: context.plan,
        color: context.color,
        env: launch.env,
    });
    const added = Object.entries(invocation.env).map(([name, value]) => [name, value || undefined]);
    const hooks = await openHookCache(context, step, check, launch);
    const env = (0,run_variables/* withVariables */.sO)(launch.env, Object.fromEntries(added), hooks.variables);
    const changed = watchEnvironment(step, check.uvCaller);
    const start = async (command, output) => {
        let firstFailure = 0;
        for (const part of files ? fillInFiles(command, files, step.tool, scratch) : [command]) {
            const code = await runStepCommand(context, run, part, { ...launch, env, logFile: output });
            firstFailure ||= code;
        }
        return firstFailure;
    };
    const exitCode = await start(invocation.command, logFile);
    const rerun = async (command) => {
        const second = (0,external_node_path_.join)(scratch, "second.log");
        await start(command, second);
        return second;
    };
    const report = await invocation.read({ exitCode, logFile, rerun });
    cache.keep();
    await hooks.keep();
    const failure = takeRefusal(check) ?? report.failure ?? changed();
    return { ...report, failure: failure ?? (exitCode === 0 ? undefined : (0,results/* exitMessage */.sF)(exitCode)) };
}
/** Runs one step in its cell, and reads what it found. */
async function runStep(context, run, stop) {
    const { step, check, logFile } = run;
    const { plan } = context;
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(check.folder, "s"));
    const variables = (0,run_variables/* withVariables */.sO)(check.variables, step.variables ?? {});
    const bytecode = bytecodeVariables(plan, step, variables);
    const env = (0,run_variables/* withVariables */.sO)(variables, bytecode, { COVERAGE_FILE: chooseCoverageFile(context, run) });
    if (step.distributions === undefined) {
        return runTool(context, run, { cwd: (0,external_node_path_.resolve)(plan.directory, step.directory), env, logFile, stop }, scratch);
    }
    const { venv } = check.environment;
    const build = {
        context,
        python: (0,base_venv/* venvPython */.qb)(venv),
        toolPython: (0,base_venv/* venvPython */.qb)(check.tools?.venv ?? venv),
        scratch,
        whenOffline: (0,target/* chooseOfflinePolicy */.zR)(check.cell),
        launch: { cwd: plan.root, env: (0,run_variables/* syncVariables */.ZB)(env, venv), logFile, stop },
        smokeTests: step.trials,
    };
    await checkBuild(build, step.distributions);
    return { findings: [] };
}


/***/ })

};
