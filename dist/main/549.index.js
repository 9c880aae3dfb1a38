export const id = 549;
export const ids = [549,735];
export const modules = {

/***/ 44325:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ askArtifactService),
/* harmony export */   o: () => (/* binding */ hasArtifactService)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51542);
/* harmony import */ var _worker_path_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72800);



/** Long enough for the client to try a request twice more. Left to itself, it would wait for a quarter of an hour. */
const SILENCE_MS = 30_000;
/** The client refuses every server but GitHub's own, so it is not started on an enterprise server. */
function hasArtifactService() {
    const { ACTIONS_RESULTS_URL, ACTIONS_RUNTIME_TOKEN, GITHUB_SERVER_URL } = process.env;
    const server = GITHUB_SERVER_URL || "https://github.com";
    const isSupported = URL.canParse(server) && /^github\.com$|\.ghe\.com$|\.localhost$/.test(new URL(server).hostname);
    return Boolean(ACTIONS_RESULTS_URL && ACTIONS_RUNTIME_TOKEN) && isSupported;
}
/**
 * Runs @actions/artifact in a process of its own. It can be ended there whatever it is waiting for, and what it prints
 * stays out of the log.
 */
function askArtifactService(request) {
    const silence = Number(process.env.ACTIONS_ARTIFACT_UPLOAD_TIMEOUT_MS) || SILENCE_MS;
    const worker = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.fork)((0,_worker_path_js__WEBPACK_IMPORTED_MODULE_1__/* .workerPath */ .E)("artifact-worker"), { execArgv: [], stdio: ["ignore", "ignore", "ignore", "ipc"] });
    let timer;
    return new Promise((resolve, reject) => {
        const fail = (reason) => reject(new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(reason));
        worker.on("message", (message) => {
            clearTimeout(timer);
            if (message.kind === "done")
                resolve(message);
            else if (message.kind === "failed")
                fail(message.reason);
            else
                timer = setTimeout(fail, silence, `the service gave no usable answer for ${silence / 1000} seconds`);
        });
        worker.on("error", (error) => fail(error.message));
        worker.once("close", (code, signal) => fail(`the artifact client ended with ${signal ?? `status ${code}`}`));
        // A failed send is ignored: if the worker has exited, that is reported.
        worker.send(request, () => { });
    }).finally(() => {
        clearTimeout(timer);
        worker.removeAllListeners("message").kill("SIGKILL");
    });
}


/***/ }),

/***/ 87680:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   v: () => (/* binding */ updateComment),
/* harmony export */   z: () => (/* binding */ COMMENT_TABLE_BYTES)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51542);

/** GitHub refuses a comment of more than 65,536 characters. The rest is for the verdict and the footer. */
const COMMENT_TABLE_BYTES = 40_000;
/** Keeps this step's one comment on the pull request up to date. Whatever goes wrong is only a warning. */
async function updateComment(request) {
    if (request.inputs.comment === "never")
        return;
    try {
        // @actions/github is slow to load, and reads the event's file as it loads.
        await (await Promise.all(/* import() */[__webpack_require__.e(119), __webpack_require__.e(103), __webpack_require__.e(967)]).then(__webpack_require__.bind(__webpack_require__, 94967))).postComment(request);
    }
    catch (error) {
        request.log.warn(`The pull request comment was not written. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 83015:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  JR: () => (/* binding */ actionDisplay),
  ci: () => (/* binding */ logHasColor)
});

// UNUSED EXPORTS: print

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(48036);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var base_words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var results = __webpack_require__(17527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/outcome.js
var outcome = __webpack_require__(57394);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/mask-reader.js
var mask_reader = __webpack_require__(55978);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(23717);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/secrets.js
var secrets = __webpack_require__(29343);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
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
        const line = printable(trimCutEnd(end)).trimEnd().split("\n").at(-1) ?? "";
        // The value is not known as a secret until its line ends.
        return ADD_MASK.test(line) ? "" : oneLine(line);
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/display/running.js
var running = __webpack_require__(4993);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(71112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/color.js
var report_color = __webpack_require__(33477);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/step-text.js








/** A sync's log holds its own commands. */
function commandLine({ check, command }, color) {
    return check === results/* SYNC_CHECK */.fv ? "" : (0,report_color/* painter */.C)(color)("dim", `$ ${(0,safe_text/* oneLine */.TN)((0,base_command/* quoteCommand */.ch)(command), 2000)}`);
}
/** What stands above the output of a step that has no verdict yet. */
function openingText(step, color) {
    return [(0,report_color/* painter */.C)(color)("bold", `▸ ${(0,running/* nameOf */.Vb)(step)}`), commandLine(step, color)].filter(Boolean).join("\n");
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
        this.#running = new running/* Running */.AN(printer.onSilence);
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
            if (streaming && (0,running/* isResultOf */.xu)(streaming.step, step)) {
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
                await print(`${headlineOf(step, color)}  Its output follows ${(0,running/* nameOf */.Vb)(this.#streaming.step)}.`);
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/display/write.js
var write = __webpack_require__(65165);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/report/display.js








/** The runner's log is a pipe, but its viewer shows colour. */
function logHasColor() {
    return (0,report_color/* wantsColor */.z)({ isTTY: true }, process.env);
}
function print(text) {
    return (0,write/* writeLine */._)(process.stdout, (0,safe_text/* withoutCommands */.Df)(text));
}
/** Only what passed is folded: the output of a step that was stopped may say where it hung. */
function printWhole(text, step) {
    if (text.body === "" || step.status !== "passed")
        return print(wholeText(text));
    // Nothing is awaited inside the group, so no other line can land in it.
    (0,core/* startGroup */.Oh)((0,safe_text/* withoutCommands */.Df)(text.headline));
    const written = print(text.body);
    (0,core/* endGroup */.N4)();
    return written;
}
function actionDisplay(plan, log, unprinted) {
    (0,secrets/* onSecret */.IJ)(core/* setSecret */.Pq);
    const onPrinted = (step) => unprinted.remove(step);
    const live = new LiveLog({ color: logHasColor(), print, printWhole, onSilence: log.info, onPrinted });
    log.info(`Running ${(0,base_words/* counted */.hS)(plan.steps.length, "step")} in ${(0,base_words/* counted */.hS)(plan.cells.length, "cell")}.`);
    return {
        started: (step) => {
            unprinted.add(step);
            live.started(step);
        },
        finished: (step) => live.finished(step),
        close: () => live.close(),
    };
}


/***/ }),

/***/ 64735:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reportError: () => (/* binding */ reportError),
/* harmony export */   reportingErrors: () => (/* binding */ reportingErrors)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51542);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(36561);
/* harmony import */ var _report_outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57394);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23717);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(87680);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(36909);






const LONGEST_ERROR = 20_000;
const VERDICT = `## ${_report_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .LOOKS */ .BJ.failed.emoji} uv-ci could not run`;
/** Reports an error that ends the work before it has results. Otherwise the last push's green comment would stand. */
async function reportError(error, inputs, log) {
    (0,_summary_js__WEBPACK_IMPORTED_MODULE_3__/* .writeSummary */ .S)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .page */ .MY)([VERDICT, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_0__/* .fenced */ .OF)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .explainError */ .UW)(error), LONGEST_ERROR))]), log);
    // The error may quote an input or a tool, so it stays out of the comment.
    if (inputs.job === "")
        await (0,_comment_js__WEBPACK_IMPORTED_MODULE_5__/* .updateComment */ .v)({ inputs, log, failed: true, blocks: [VERDICT, "The job summary says why."] });
}
async function reportingErrors(inputs, log, work) {
    try {
        return await work();
    }
    catch (error) {
        await reportError(error, inputs, log);
        throw error;
    }
}


/***/ }),

/***/ 36909:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ writeSummary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51542);
/* harmony import */ var _report_secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29343);



/** GitHub drops a summary over 1 MiB, measured after masking, which can make it longer. */
const MOST_BYTES = 1_000_000;
/** What the steps wrote into the summary themselves, as some pytest plugins do. */
function readStepsSummary(file, room) {
    const size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size === 0)
        return Buffer.alloc(0);
    const added = size > room ? undefined : Buffer.from(`\n${(0,_report_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutSecrets */ .cT)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"))}`);
    if (added !== undefined && added.length <= room)
        return added;
    return Buffer.from("\nWhat the steps added to this summary is left out: it is too long.\n");
}
/**
 * uv-ci's report goes first, so that a step's long text or unclosed markup cannot hide it. A fault here changes no
 * result.
 */
function writeSummary(markdown, log) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    // Some runners have none.
    if (!file)
        return;
    try {
        const own = Buffer.from(markdown);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, Buffer.concat([own, readStepsSummary(file, MOST_BYTES - own.length)]));
    }
    catch (error) {
        log.warn(`The job summary could not be written: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 4993:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AN: () => (/* binding */ Running),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   xu: () => (/* binding */ isResultOf)
/* harmony export */ });
/* unused harmony export describeRunning */
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(61724);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23717);


const SILENCE_MS = 30_000;
function nameOf(activity) {
    return (0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(`${activity.cell} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .checkName */ .I3)(activity)}`);
}
/** The step's name, and its time so far. */
function describeRunning({ name, since }) {
    return `${name} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .duration */ .p0)((performance.now() - since) / 1000)}`;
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
        const tell = () => this.#onSilence?.(`Still running: ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_1__/* .listed */ .KE)(this.steps.map(describeRunning))}`);
        this.#timer = this.steps.length > 0 ? setInterval(tell, SILENCE_MS).unref() : undefined;
    }
}


/***/ }),

/***/ 65165:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ writeLine)
/* harmony export */ });
/** Resolves once the stream has taken the text, so that a slow reader holds the writer back. */
function writeLine(stream, text) {
    return new Promise((resolve) => stream.write(`${text}\n`, () => resolve()));
}


/***/ }),

/***/ 67322:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Hg: () => (/* binding */ currentAttempt),
/* harmony export */   _C: () => (/* binding */ asCommit),
/* harmony export */   fi: () => (/* binding */ runCommit)
/* harmony export */ });
// What GitHub and GitLab say about the run that this process is part of.
const COMMIT = /^[\da-f]{7,64}$/;
function asCommit(text) {
    return text !== undefined && COMMIT.test(text) ? text : undefined;
}
function runCommit() {
    return asCommit(process.env.GITHUB_SHA) ?? asCommit(process.env.CI_COMMIT_SHA);
}
/** A number that grows from one attempt of a job to the next. Where the CI has none, the time serves. */
function currentAttempt() {
    const { GITHUB_RUN_ATTEMPT, CI_JOB_ID } = process.env;
    return Number([GITHUB_RUN_ATTEMPT, CI_JOB_ID].find((text = "") => /^\d{1,15}$/.test(text)) ?? Date.now());
}


/***/ }),

/***/ 58398:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Aj: () => (/* binding */ REPORT_VERSION),
/* harmony export */   bt: () => (/* binding */ MOST_REPORT_BYTES),
/* harmony export */   t3: () => (/* binding */ REPORT_FORMAT)
/* harmony export */ });
// What one job of a fan-out hands to the merge. Nobody masks the secrets in it, so it holds no text that a tool printed,
// and no step's command.
const REPORT_FORMAT = "uv-ci-report";
const REPORT_VERSION = 1;
/** Far more than the coverage of ten thousand files takes. */
const MOST_REPORT_BYTES = 32 * 1024 * 1024;


/***/ }),

/***/ 65530:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   AV: () => (/* binding */ newReportName),
/* harmony export */   Z2: () => (/* binding */ parseReportName),
/* harmony export */   qW: () => (/* binding */ latestAttempts)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56038);
// A report's name says whose it is. So the gate downloads only what it needs, and a damaged report still hides the
// earlier attempts of its job.


const NAME = /^uv-ci-report-([\da-f]{12})-(\d{1,3})-(\d{1,15})-[\da-f]{8}$/;
/** The artifact's name, and with `.json` the file's. The service refuses a name twice, even from two calls of a workflow. */
function newReportName({ plan, index, attempt }) {
    return `uv-ci-report-${plan}-${index}-${attempt}-${(0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomBytes)(4).toString("hex")}`;
}
function parseReportName(name) {
    const [, plan, index, attempt] = NAME.exec(name) ?? [];
    return plan === undefined ? undefined : { plan, index: Number(index), attempt: Number(attempt) };
}
/** Those of each job's latest attempt. */
function latestAttempts(reports) {
    return (0,_base_group_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(reports, ({ plan, index }) => [plan, index]).flatMap((ofJob) => {
        const latest = Math.max(...ofJob.map(({ attempt }) => attempt));
        return ofJob.filter(({ attempt }) => attempt === latest);
    });
}


/***/ }),

/***/ 17527:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ failsRun),
/* harmony export */   e8: () => (/* binding */ isExitMessage),
/* harmony export */   fv: () => (/* binding */ SYNC_CHECK),
/* harmony export */   io: () => (/* binding */ COVERAGE_CHECK),
/* harmony export */   sF: () => (/* binding */ exitMessage)
/* harmony export */ });
/** The check name under which a failure to make an environment is reported. */
const SYNC_CHECK = "sync";
/** The check of the last step, which combines the cells' coverage. */
const COVERAGE_CHECK = "coverage";
/** The message of a step that gave no other reason for its failure. */
function exitMessage(exitCode) {
    return `Exit code ${exitCode}.`;
}
function isExitMessage(message = "") {
    return message === exitMessage(Number(message.replace(/\D/g, "")));
}
/** Whether the step makes the run fail. */
function failsRun(step) {
    return (step.status === "failed" || step.status === "timed-out") && !step.allowed;
}


/***/ }),

/***/ 33477:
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

/***/ 44521:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ numbersIn),
/* harmony export */   _: () => (/* binding */ uniteBits)
/* harmony export */ });
function uniteBits(a, b) {
    return a === b ? a : (BigInt(`0x${a}`) | BigInt(`0x${b}`)).toString(16);
}
/** The numbers in the set, in rising order. */
function numbersIn(bits) {
    const digits = [...BigInt(`0x${bits}`).toString(2)].reverse();
    return new Set(digits.flatMap((digit, at) => (digit === "1" ? [at] : [])));
}


/***/ }),

/***/ 20085:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   UU: () => (/* binding */ isBelowMinimum),
/* harmony export */   pR: () => (/* binding */ percentOf),
/* harmony export */   t3: () => (/* binding */ shownPercent),
/* harmony export */   vA: () => (/* binding */ totalsOf)
/* harmony export */ });
function totalsOf(files) {
    const totals = { statements: 0, ran: 0, branches: 0, taken: 0 };
    for (const { isStatement, ran, branches, missedExits } of files.flatMap(({ lines }) => lines)) {
        totals.statements += Number(isStatement);
        totals.ran += Number(isStatement && ran);
        totals.branches += branches;
        totals.taken += branches - missedExits.length;
    }
    return totals;
}
function percentOf({ statements, ran, branches, taken }) {
    return statements + branches > 0 ? (100 * (ran + taken)) / (statements + branches) : 100;
}
/** Rounded down, so that 100 means that nothing was missed. The small term makes up for binary fractions. */
function shownPercent(percent) {
    return Math.floor(percent * 100 + 1e-7) / 100;
}
/** Python's `round`, which takes an exact half to the even digit, where `toFixed` takes it up. */
function roundAsPython(value, places) {
    const isHalf = (value * 2 ** (places + 1)) % 2 === 1;
    const scale = 10 ** places;
    return isHalf ? (2 * Math.round((value * scale) / 2)) / scale : Number(value.toFixed(places));
}
/** Decides as coverage.py's `fail_under` does: on the rounded figure, except that 100 must really be 100. */
function isBelowMinimum(percent, data) {
    return (data.minimum === 100 ? percent : roundAsPython(percent, data.precision)) < data.minimum;
}


/***/ }),

/***/ 94814:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ measureFiles)
/* harmony export */ });
/* harmony import */ var _bits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44521);

const NO_BRANCHES = { branches: 0, missedExits: [] };
function viewOf(reading) {
    const [branches, taken] = [(0,_bits_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersIn */ .M)(reading.branches), (0,_bits_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersIn */ .M)(reading.taken)];
    const exits = new Map();
    let position = 0;
    for (const entry of reading.exits.split(" ").filter(Boolean)) {
        const [line = 0, ...targets] = entry.split(/[:,]/).map(Number);
        exits.set(line, targets.map((to, at) => ({ to, counts: branches.has(position + at), taken: taken.has(position + at) })));
        position += targets.length;
    }
    return { ran: (0,_bits_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersIn */ .M)(reading.ran), exits };
}
/**
 * Pythons differ in where a line leads, as at the end of a `with` block. Adding up their exits would ask for branches
 * that the cell which ran the line does not have. So of the Pythons that ran it, the one that misses least decides.
 */
function branchesOf(line, views) {
    const all = views.flatMap(({ exits }) => exits.get(line) ?? []);
    const counted = new Set(all.filter(({ counts }) => counts).map(({ to }) => to));
    const taken = new Set(all.filter((exit) => exit.taken).map(({ to }) => to));
    const ranIt = views.filter(({ ran }) => ran.has(line));
    const choices = (ranIt.length > 0 ? ranIt : views).map(({ exits }) => {
        const targets = (exits.get(line) ?? []).map(({ to }) => to).filter((to) => counted.has(to));
        return { branches: targets.length, missedExits: targets.filter((to) => !taken.has(to)) };
    });
    const [best] = choices.sort((a, b) => a.missedExits.length - b.missedExits.length ||
        b.branches - a.branches ||
        a.missedExits.join().localeCompare(b.missedExits.join()));
    return best ?? NO_BRANCHES;
}
function linesOf(readings, hasBranches) {
    const united = (field) => (0,_bits_js__WEBPACK_IMPORTED_MODULE_0__/* .numbersIn */ .M)(readings.map((reading) => reading[field]).reduce(_bits_js__WEBPACK_IMPORTED_MODULE_0__/* .uniteBits */ ._));
    const [statements, ran] = [united("statements"), united("ran")];
    const views = hasBranches ? readings.map(viewOf) : [];
    const forks = new Set(views.flatMap(({ exits }) => [...exits.keys()]));
    return [...new Set([...statements, ...forks])]
        .sort((a, b) => a - b)
        .map((number) => {
        const { branches, missedExits } = forks.has(number) ? branchesOf(number, views) : NO_BRANCHES;
        return { number, isStatement: statements.has(number), ran: ran.has(number), branches, missedExits };
    });
}
/** The files that some cell could parse, by path. */
function measureFiles({ files, hasBranches }) {
    return Object.entries(files)
        .filter(([, readings]) => readings.length > 0)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([path, readings]) => ({ path, lines: linesOf(readings, hasBranches) }));
}


/***/ }),

/***/ 45817:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ mergeCoverage)
/* harmony export */ });
/* harmony import */ var _bits_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44521);

function readsAlike(a, b) {
    return a.statements === b.statements && a.exits === b.exits && a.branches === b.branches;
}
function addReading(readings, added) {
    const alike = readings.find((reading) => readsAlike(reading, added));
    if (alike === undefined)
        return [...readings, added];
    const united = { ...alike, ran: (0,_bits_js__WEBPACK_IMPORTED_MODULE_0__/* .uniteBits */ ._)(alike.ran, added.ran), taken: (0,_bits_js__WEBPACK_IMPORTED_MODULE_0__/* .uniteBits */ ._)(alike.taken, added.taken) };
    return readings.map((reading) => (reading === alike ? united : reading));
}
function ranAnyLine({ files }) {
    return Object.values(files).some((readings) => readings.some(({ ran }) => /[^0]/.test(ran)));
}
/** Data in which no line ran cannot tell whether branches were measured, so it has a say only beside more of its kind. */
function countsBranches(both) {
    const withLines = both.filter(ranAnyLine);
    return (withLines.length > 0 ? withLines : both).every(({ hasBranches }) => hasBranches);
}
/** All that either has measured. Neither is changed, and the order of merging changes no report. */
function mergeCoverage(a, b) {
    const files = new Map(Object.entries(a.files));
    for (const [path, readings] of Object.entries(b.files)) {
        files.set(path, readings.reduce(addReading, files.get(path) ?? []));
    }
    return {
        version: 1,
        files: Object.fromEntries(files),
        hasBranches: countsBranches([a, b]),
        minimum: Math.max(a.minimum, b.minimum),
        precision: Math.max(a.precision, b.precision),
    };
}


/***/ }),

/***/ 53500:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ describeFile)
/* harmony export */ });
/* harmony import */ var _figure_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(20085);

/** As coverage.py lists them: runs of missed statements, and missed branches between lines that are not missed. */
function listMissed(lines) {
    const missed = new Set(lines.filter(({ isStatement, ran }) => isStatement && !ran).map(({ number }) => number));
    const places = [];
    let start;
    for (const { number, isStatement, missedExits } of lines) {
        if (missed.has(number)) {
            if (start !== undefined)
                places.pop();
            places.push(start === undefined ? `${number}` : `${start}-${number}`);
            start ??= number;
            continue;
        }
        const exits = missedExits.filter((to) => !missed.has(to));
        places.push(...exits.map((to) => `${number}->${to < 0 ? "exit" : to}`));
        if (isStatement || exits.length > 0)
            start = undefined;
    }
    return places;
}
/** A file's figure, with at most `most` of the places that it misses. */
function describeFile(file, most = Number.POSITIVE_INFINITY) {
    const places = listMissed(file.lines);
    const more = places.length > most ? ` and ${places.length - most} more` : "";
    const percent = (0,_figure_js__WEBPACK_IMPORTED_MODULE_0__/* .shownPercent */ .t3)((0,_figure_js__WEBPACK_IMPORTED_MODULE_0__/* .percentOf */ .pR)((0,_figure_js__WEBPACK_IMPORTED_MODULE_0__/* .totalsOf */ .vA)([file])));
    return { file: file.path, percent, missed: places.slice(0, most).join(", ") + more };
}


/***/ }),

/***/ 80178:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ parseCoverageData)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(28805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51542);


const BITS = /^[\da-f]+$/;
const EXITS = /^(\d+:-?\d+(,-?\d+)+( (?!$)|$))*$/;
const ABSOLUTE = /^([/\\]|[a-z]:[/\\])/i;
/** The most that `toFixed` takes. */
const MOST_PRECISION = 100;
/** A report takes memory for every line, and one digit stands for four. */
const MOST_LINES = { file: 400_000, total: 4_000_000 };
const LINES_IN_DIGIT = 4;
function damaged(what) {
    return new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The coverage data is damaged: ${what}.`);
}
function textIn(reading, field, form) {
    const value = reading[field];
    if (typeof value !== "string" || !form.test(value))
        throw damaged(`a file has no valid "${field}"`);
    return value;
}
function parseReading(reading) {
    if (!(0,_base_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(reading))
        throw damaged("a file has no valid lines");
    return {
        statements: textIn(reading, "statements", BITS),
        ran: textIn(reading, "ran", BITS),
        exits: textIn(reading, "exits", EXITS),
        branches: textIn(reading, "branches", BITS),
        taken: textIn(reading, "taken", BITS),
    };
}
function parseFile([path, readings]) {
    if (path === "" || ABSOLUTE.test(path))
        throw damaged("a file's path is not relative");
    if (!Array.isArray(readings))
        throw damaged("a file has no valid lines");
    return [path, readings.map(parseReading)];
}
function countLines(readings) {
    const digits = readings.flatMap(({ statements, ran, branches, taken }) => [statements, ran, branches, taken]);
    return LINES_IN_DIGIT * digits.reduce((most, { length }) => Math.max(most, length), 0);
}
function checkSize(files) {
    const lines = files.map(countLines);
    const tooLarge = (what) => new _base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .Failure */ .HR(`The coverage data is too large: ${what}. Leave generated code out with coverage's omit option.`);
    if (lines.some((count) => count > MOST_LINES.file))
        throw tooLarge(`a file has over ${MOST_LINES.file} lines`);
    if (lines.reduce((sum, count) => sum + count, 0) > MOST_LINES.total) {
        throw tooLarge(`its files have over ${MOST_LINES.total} lines`);
    }
}
function isBetween(value, least, most) {
    return typeof value === "number" && value >= least && value <= most;
}
/** Checks parsed JSON. Throws a `Failure` that says what is wrong with it, and quotes none of it. */
function parseCoverageData(value) {
    if (!(0,_base_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(value) || value.version !== 1)
        throw damaged("it is not in the format of this release");
    const { files, hasBranches, minimum, precision } = value;
    if (!(0,_base_data_js__WEBPACK_IMPORTED_MODULE_1__/* .isTable */ .bI)(files))
        throw damaged("it lists no files");
    if (typeof hasBranches !== "boolean")
        throw damaged("it does not say whether branches were measured");
    if (!isBetween(minimum, 0, 100))
        throw damaged("its minimum is not a percentage");
    if (!isBetween(precision, 0, MOST_PRECISION) || !Number.isInteger(precision)) {
        throw damaged("its precision is not a number of decimal places");
    }
    const parsed = Object.fromEntries(Object.entries(files).map(parseFile));
    checkSize(Object.values(parsed));
    return { version: 1, files: parsed, hasBranches, minimum, precision };
}


/***/ }),

/***/ 54650:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  p: () => (/* binding */ reportCoverage)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/badge.js
const LABEL_WIDTH = 63;
const COLORS = [
    { from: 90, fill: "#1a7f37" },
    { from: 75, fill: "#9a6700" },
    { from: 50, fill: "#bc4c00" },
];
/** Rounds down, so that 100% means that nothing was missed. */
function coverageBadge(percent) {
    const figure = `${Math.floor(percent)}%`;
    const fill = COLORS.find(({ from }) => percent >= from)?.fill ?? "#cf222e";
    const figureWidth = 16 + 7 * figure.length;
    const width = LABEL_WIDTH + figureWidth;
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="20" role="img" aria-label="coverage: ${figure}">
  <title>coverage: ${figure}</title>
  <clipPath id="outline"><rect width="${width}" height="20" rx="3"/></clipPath>
  <g clip-path="url(#outline)">
    <rect width="${LABEL_WIDTH}" height="20" fill="#555"/>
    <rect x="${LABEL_WIDTH}" width="${figureWidth}" height="20" fill="${fill}"/>
  </g>
  <g fill="#fff" text-anchor="middle" font-family="Verdana,DejaVu Sans,sans-serif" font-size="11">
    <text x="${LABEL_WIDTH / 2}" y="14">coverage</text>
    <text x="${LABEL_WIDTH + figureWidth / 2}" y="14">${figure}</text>
  </g>
</svg>
`;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(56038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/figure.js
var figure = __webpack_require__(20085);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/cobertura.js
// The Cobertura format, with the attributes that coverage.py writes.



/** XML has no way to write a control character or half a surrogate pair. */
function escaped(text) {
    return text
        .replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, "\ufffd")
        .replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
function rate(part, whole) {
    return whole === 0 ? 1 : Number((part / whole).toFixed(4));
}
function rates({ statements, ran, branches, taken }, hasBranches) {
    return `line-rate="${rate(ran, statements)}" branch-rate="${hasBranches ? rate(taken, branches) : 0}" complexity="0"`;
}
function lineElement({ number, ran, branches, missedExits }) {
    const attributes = [`number="${number}"`, `hits="${Number(ran)}"`];
    if (branches > 0) {
        const taken = branches - missedExits.length;
        const share = `${Math.floor((100 * taken) / branches)}% (${taken}/${branches})`;
        attributes.push('branch="true"', `condition-coverage="${share}"`);
    }
    if (missedExits.length > 0) {
        attributes.push(`missing-branches="${missedExits.map((to) => (to < 0 ? "exit" : to)).join(",")}"`);
    }
    return `            <line ${attributes.join(" ")}/>\n`;
}
function classElement(file, hasBranches) {
    const names = `name="${escaped(external_node_path_.posix.basename(file.path))}" filename="${escaped(file.path)}"`;
    const lines = file.lines.filter(({ isStatement }) => isStatement).map(lineElement);
    return `        <class ${names} ${rates((0,figure/* totalsOf */.vA)([file]), hasBranches)}>
          <methods/>
          <lines>
${lines.join("")}          </lines>
        </class>
`;
}
/** `source` is the folder at which the files' paths start. */
function coberturaXml(files, hasBranches, source) {
    const packages = (0,group/* groupBy */.$)(files, ({ path }) => external_node_path_.posix.dirname(path)).map((members) => {
        const name = external_node_path_.posix.dirname(members[0].path).replaceAll("/", ".");
        return `    <package name="${escaped(name)}" ${rates((0,figure/* totalsOf */.vA)(members), hasBranches)}>
      <classes>
${members.map((file) => classElement(file, hasBranches)).join("")}      </classes>
    </package>
`;
    });
    const totals = (0,figure/* totalsOf */.vA)(files);
    const lines = `lines-valid="${totals.statements}" lines-covered="${totals.ran}"`;
    const branches = `branches-valid="${totals.branches}" branches-covered="${totals.taken}"`;
    return `<?xml version="1.0" encoding="UTF-8"?>
<coverage version="uv-ci" timestamp="${Date.now()}" ${lines} ${branches} ${rates(totals, hasBranches)}>
  <sources>
    <source>${escaped(source)}</source>
  </sources>
  <packages>
${packages.join("")}  </packages>
</coverage>
`;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/lines.js
var lines = __webpack_require__(94814);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/missed.js
var missed = __webpack_require__(53500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/report.js








const MOST_FILES = 10;
const MOST_PLACES = 12;
function findLeastCovered(files) {
    const incomplete = files
        .map((file) => (0,missed/* describeFile */.C)(file, MOST_PLACES))
        .filter(({ percent }) => percent < 100)
        .sort((a, b) => a.percent - b.percent);
    return {
        ...(incomplete.length > 0 && { leastCovered: incomplete.slice(0, MOST_FILES) }),
        ...(incomplete.length > MOST_FILES && { omittedFiles: incomplete.length - MOST_FILES }),
    };
}
/** A file that is left out of the figure for this reason could hide any number of missed lines. */
function explainUnparsed({ files }) {
    const unparsed = Object.entries(files).flatMap(([path, readings]) => (readings.length === 0 ? [path] : []));
    if (unparsed.length === 0)
        return undefined;
    return `No cell's Python can parse ${(0,words/* listed */.KE)(unparsed.sort())}. Mend that, or set omit or ignore_errors in the coverage configuration.`;
}
/** Writes coverage.xml and the badge, and applies the minimum. It needs no Python and no checkout. */
function reportCoverage(data, options) {
    const { reportsDir, root = ".", partial, notJudged, advice } = options;
    const { minimum } = data;
    const files = (0,lines/* measureFiles */.o)(data);
    const exact = (0,figure/* percentOf */.pR)((0,figure/* totalsOf */.vA)(files));
    const percent = (0,figure/* shownPercent */.t3)(exact);
    const [xmlFile, badgeFile] = [(0,external_node_path_.join)(reportsDir, "coverage.xml"), (0,external_node_path_.join)(reportsDir, "coverage.svg")];
    (0,external_node_fs_.mkdirSync)(reportsDir, { recursive: true });
    (0,external_node_fs_.writeFileSync)(xmlFile, coberturaXml(files, data.hasBranches, root));
    (0,external_node_fs_.writeFileSync)(badgeFile, coverageBadge(percent));
    const coverage = { percent, xmlFile, badgeFile, ...findLeastCovered(files) };
    if (notJudged && minimum > 0)
        coverage.notJudged = { minimum, because: notJudged };
    if (partial)
        return { coverage: { ...coverage, partial } };
    if (!notJudged && minimum > 0)
        coverage.failUnder = minimum;
    const tooLow = `Coverage is ${percent}%, and the project asks for ${minimum}%.${advice ? ` ${advice}` : ""}`;
    const failure = explainUnparsed(data) ?? (!notJudged && (0,figure/* isBelowMinimum */.UU)(exact, data) ? tooLow : undefined);
    return { coverage, ...(failure && { failure }) };
}


/***/ }),

/***/ 45006:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dJ: () => (/* binding */ leastCoveredLines),
/* harmony export */   fz: () => (/* binding */ everyFileText),
/* harmony export */   qb: () => (/* binding */ leastCoveredBlocks)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61724);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(82537);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36561);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23717);
/* harmony import */ var _lines_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(94814);
/* harmony import */ var _missed_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(53500);
// Files and their missed lines, for the terminal and for the job summary.






const LONGEST_LIST = 2000;
function fileLines(files) {
    return (0,_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .Y)(files.map(({ file, percent, missed }) => [(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(file), `${percent}%`, (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN)(missed, LONGEST_LIST)]));
}
function omittedNote({ omittedFiles }) {
    return omittedFiles ? [`coverage.xml has ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(omittedFiles, "more file")} with something missed.`] : [];
}
/** For the log of the coverage step. */
function everyFileText(data) {
    const lines = fileLines((0,_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .measureFiles */ .o)(data).map((file) => (0,_missed_js__WEBPACK_IMPORTED_MODULE_5__/* .describeFile */ .C)(file)));
    return lines.map((line) => `${line}\n`).join("");
}
function leastCoveredLines(coverage) {
    if (!coverage?.leastCovered)
        return [];
    const lines = [...fileLines(coverage.leastCovered), ...omittedNote(coverage)];
    return ["The least covered files, and their missed lines:", ...(0,_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .indented */ .g)(lines)];
}
function leastCoveredBlocks(coverage, bytes) {
    if (!coverage?.leastCovered)
        return [];
    const rows = coverage.leastCovered.map(({ file, percent, missed }) => ({
        entries: [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(file), `${percent}%`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(missed)],
        urgent: false,
    }));
    return [...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(["File", "Covered", "Missed lines"], rows, bytes), ...omittedNote(coverage)];
}


/***/ }),

/***/ 67535:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A3: () => (/* binding */ reasonOf),
/* harmony export */   Cx: () => (/* binding */ collectFailures),
/* harmony export */   nV: () => (/* binding */ failureTitle),
/* harmony export */   w$: () => (/* binding */ lastLines)
/* harmony export */ });
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56038);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(61724);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(30346);
/* harmony import */ var _model_results_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(17527);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19282);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57394);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23717);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64211);








/** Those that fail the run come first. */
function collectFailures(results) {
    const likeness = (step) => [
        [step.check, step.tool, (0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOf */ .Vj)(step), step.message],
        step.findings.length > 0 ? step.findings.map(_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .identityOf */ .cu) : step.command,
    ];
    return (0,_base_group_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$)(results.steps.filter(_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .wentWrong */ .qw), likeness)
        .map((steps) => ({
        step: steps[0],
        steps,
        verdict: (0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .verdictOf */ .Vj)(steps[0]),
        cells: (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .cellsOf */ .nc)(steps),
        findings: (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .mergeFindings */ .DF)(steps),
        omitted: steps[0].omittedFindings ?? 0,
    }))
        .sort((a, b) => Number(a.verdict === "allowed") - Number(b.verdict === "allowed"));
}
/** `test (pytest) failed in py3.11 and py3.12`. */
function failureTitle({ step, steps, verdict, cells }, show = (name) => name) {
    const where = cells.map((cell) => (cell === _model_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .CHECKS_CELL */ .lS ? `the ${show(cell)} cell` : show(cell)));
    const isOneShard = steps.every(({ shard }) => shard?.index === step.shard?.index);
    const name = isOneShard ? (0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .checkName */ .I3)(step) : `${step.check} (${step.tool}${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .shardsText */ .zE)(steps)})`;
    const what = `${show(name)} ${_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .LOOKS */ .BJ[verdict].words}`;
    const runsOnce = step.cell === _model_plan_js__WEBPACK_IMPORTED_MODULE_5__/* .CHECKS_CELL */ .lS && step.check !== _model_results_js__WEBPACK_IMPORTED_MODULE_7__/* .SYNC_CHECK */ .fv;
    return runsOnce ? what : `${what} in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_6__/* .listed */ .KE)(where)}`;
}
/** Why the step failed, unless that only gives an exit code which its findings explain. */
function reasonOf({ step, findings }) {
    return findings.length > 0 && (0,_model_results_js__WEBPACK_IMPORTED_MODULE_7__/* .isExitMessage */ .e8)(step.message) ? undefined : step.message;
}
/** The last lines that a step printed. */
function lastLines(step, most) {
    const lines = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .printable */ .g$)(step.excerpt ?? "")
        .trimEnd()
        .split("\n");
    return lines.join("") === "" ? [] : lines.slice(-most).map((line) => (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .clip */ .$Q)(line, 500));
}


/***/ }),

/***/ 19282:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $t: () => (/* binding */ placeOf),
/* harmony export */   DF: () => (/* binding */ mergeFindings),
/* harmony export */   HV: () => (/* binding */ shortTitle),
/* harmony export */   cu: () => (/* binding */ identityOf),
/* harmony export */   nc: () => (/* binding */ cellsOf),
/* harmony export */   oC: () => (/* binding */ SEVERITIES)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(28805);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(56038);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85809);




const SEVERITIES = ["error", "warning", "notice"];
function cellsOf(steps) {
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(steps.map(({ cell }) => cell));
}
/** The message does not count: one failing test words it differently on each Python. */
function identityOf({ file, line, column, title }) {
    return [file, line, column, title];
}
/** Merges over steps, the gravest first. Findings of a single step that differ only in their message stay apart. */
function mergeFindings(steps) {
    const sightings = steps.flatMap((step) => (0,_base_group_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(step.findings, identityOf).flatMap((same) => same.map((finding, nth) => ({ step, finding, nth }))));
    const overCells = (0,_base_group_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(sightings, ({ step, finding, nth }) => [step.check, step.tool, identityOf(finding), nth]);
    const rank = ({ finding }) => SEVERITIES.indexOf(finding.severity);
    return (0,_base_group_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(overCells, ([{ step, finding }]) => [step.check, step.tool, { ...finding, title: "" }])
        .map((groups) => {
        const [[{ step, finding }]] = groups;
        const others = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(groups.flat().map((sighting) => sighting.step)).slice(1);
        return {
            finding,
            steps: [step, ...others],
            alike: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_2__/* .unique */ .Am)(groups.map(([first]) => first.finding.title)).slice(1),
        };
    })
        .sort((a, b) => rank(a) - rank(b));
}
/** The title without the path in a test's id, since the file is shown next to it. */
function shortTitle({ title, file }) {
    const [path = "", ...names] = title.split("::");
    return `/${file?.replaceAll(node_path__WEBPACK_IMPORTED_MODULE_0__.sep, "/")}`.endsWith(`/${path}`) ? names.join("::") : title;
}
/** `src/app.py:12`, or empty for a finding without a file. */
function placeOf({ file, line }, root) {
    return file === undefined ? "" : `${(0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .pathInside */ ._l)(root, file) ?? file}${line ? `:${line}` : ""}`;
}


/***/ }),

/***/ 61204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ makeGrids)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56038);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30346);
/* harmony import */ var _model_results_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(17527);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57394);





function makeGrid(cells, results) {
    const ids = new Set(cells.map(({ id }) => id));
    const steps = results.steps.filter(({ cell, check }) => ids.has(cell) && check !== _model_results_js__WEBPACK_IMPORTED_MODULE_1__/* .COVERAGE_CHECK */ .io);
    const outcomes = new Map((0,_base_group_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(steps, ({ cell, check }) => [cell, check]).map((group) => [
        `${group[0].cell} ${group[0].check}`,
        (0,_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .summarizeSteps */ .lC)(group),
    ]));
    const checks = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(steps.map(({ check }) => check)).filter((check) => check !== _model_results_js__WEBPACK_IMPORTED_MODULE_1__/* .SYNC_CHECK */ .fv);
    const rows = cells.map((cell) => ({
        ...cell,
        sync: outcomes.get(`${cell.id} ${_model_results_js__WEBPACK_IMPORTED_MODULE_1__/* .SYNC_CHECK */ .fv}`),
        outcomes: checks.map((check) => outcomes.get(`${cell.id} ${check}`)),
    }));
    return { checks, rows };
}
/** The checks that run once, then those that run in each cell. As one grid they would be wide and mostly empty. */
function makeGrids(results) {
    const once = results.cells.filter(({ id }) => id === _model_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .CHECKS_CELL */ .lS);
    const each = results.cells.filter(({ id }) => id !== _model_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .CHECKS_CELL */ .lS);
    return [once, each].filter((cells) => cells.length > 0).map((cells) => makeGrid(cells, results));
}


/***/ }),

/***/ 36561:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CS: () => (/* binding */ prose),
/* harmony export */   MY: () => (/* binding */ page),
/* harmony export */   OF: () => (/* binding */ fenced),
/* harmony export */   TM: () => (/* binding */ folded),
/* harmony export */   _Q: () => (/* binding */ fitting),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   ig: () => (/* binding */ leftOut),
/* harmony export */   nf: () => (/* binding */ link),
/* harmony export */   tp: () => (/* binding */ table)
/* harmony export */ });
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(23717);

// Foreign text goes into code spans and fences, never through escapes. There it is inert and mentions nobody, and it
// stays byte for byte as it was, so that the runner still finds and masks the secrets in it.
function backticksAround(text, least) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return "`".repeat(Math.max(least, longest + 1));
}
function code(text, most = 300) {
    const line = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text, most);
    if (line === "")
        return "";
    const ticks = backticksAround(line, 1);
    return line.includes("`") ? `${ticks} ${line} ${ticks}` : `${ticks}${line}${ticks}`;
}
function fenced(text, language = "text") {
    const body = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(text);
    const fence = backticksAround(body, 3);
    return `${fence}${language}\n${body}\n${fence}`;
}
const PLAIN_WORD = /^[("']*(?!www\.)[a-z\d][a-z\d.,'%+/-]*[)"'.,:;?]*$/i;
/** A sentence that may quote anything: each word that Markdown could act on becomes code. */
function prose(text) {
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .oneLine */ .TN)(text, 2000)
        .split(" ")
        .map((word) => (PLAIN_WORD.test(word) ? word : word.replace(/^.+?(?=[.,]?$)/, (core) => code(core))))
        .join(" ");
}
/** `label` is Markdown. */
function link(label, url) {
    if (url === undefined || !/^https?:\/\//.test(url))
        return label;
    const safe = (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(url).replace(/[\s()<>|\\`]/g, (sign) => `%${Buffer.from(sign).toString("hex")}`);
    return `[${label}](${safe})`;
}
/** As many of the items as fit in `bytes`, in their order. */
function fitting(items, bytes) {
    let left = bytes;
    return items.filter((item) => {
        const size = Buffer.byteLength(item) + 2;
        if (size > left)
            return false;
        left -= size;
        return true;
    });
}
function leftOut(count, noun) {
    return count > 0 ? [`${count} more ${noun}${count === 1 ? " is" : "s are"} left out.`] : [];
}
function tableLine(entries) {
    return `| ${entries.map((entry) => entry.replaceAll("|", "\\|")).join(" | ")} |`;
}
/** The blocks of a table that takes about `bytes` at most. */
function table(header, rows, bytes) {
    const head = `${tableLine(header)}\n${tableLine(header.map(() => ":--"))}`;
    const room = bytes - Buffer.byteLength(head);
    const fit = (ordered) => fitting(ordered.map(({ entries }) => tableLine(entries)), room);
    const inOrder = fit(rows);
    const lines = inOrder.length === rows.length ? inOrder : fit(rows.toSorted((a, b) => Number(b.urgent) - Number(a.urgent)));
    return [...(lines.length > 0 ? [[head, ...lines].join("\n")] : []), ...leftOut(rows.length - lines.length, "row")];
}
/** `title` is uv-ci's own text. */
function folded(title, blocks) {
    return [`<details><summary>${title}</summary>`, ...blocks, "</details>"];
}
function page(blocks) {
    return `${blocks.filter((block) => block !== "").join("\n\n")}\n`;
}


/***/ }),

/***/ 55978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ MaskReader),
/* harmony export */   X: () => (/* binding */ ADD_MASK)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57975);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29343);


const ADD_MASK = /add-mask/i;
/** The runner's two forms of the command. The older one counts anywhere in a line. */
const FORMS = [
    { command: /^[\s\x85]*::add-mask(?: .*?)?::(.*)/is, escaped: /%(25|0D|0A)/g },
    { command: /##\[add-mask(?: [^\]]*)?\](.*)/is, escaped: /%(25|0D|0A|3B|5D)/g },
];
const LONGEST_COMMAND = 1024 * 1024;
/** Enough for the start of a command whose name has not arrived in full. */
const KEPT_BYTES = 256;
function readLine(bytes) {
    if (!ADD_MASK.test(bytes))
        return;
    const line = (0,node_util__WEBPACK_IMPORTED_MODULE_0__.stripVTControlCharacters)(Buffer.from(bytes, "latin1").toString());
    for (const { command, escaped } of FORMS) {
        const value = command.exec(line)?.[1];
        if (value === undefined)
            continue;
        (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .addSecret */ .Ck)(value.replace(escaped, decodeURIComponent));
        // The command's own line is printed too, with the value as it was written.
        (0,_secrets_js__WEBPACK_IMPORTED_MODULE_1__/* .addSecret */ .Ck)(value);
    }
}
/** All that matters of a chunk without a command: that a line ended, and the two ends of the one that is still open. */
function abridge(chunk) {
    const start = Math.max(chunk.lastIndexOf("\n"), chunk.lastIndexOf("\r")) + 1;
    const headEnd = start + KEPT_BYTES;
    const tailStart = Math.max(headEnd, chunk.length - KEPT_BYTES);
    return (start > 0 ? "\n" : "") + chunk.toString("latin1", start, headEnd) + chunk.toString("latin1", tailStart);
}
/** Finds `::add-mask::` in one stream of output, however that is split, and adds the values to the secrets. */
class MaskReader {
    /** The line that has not ended yet, with one character for each byte. */
    #rest = "";
    read(chunk) {
        // Most chunks are not made into text, since that much garbage would make the heap grow.
        const mayHaveCommand = chunk.includes("-m") ||
            chunk.includes("-M") ||
            ADD_MASK.test(this.#rest + chunk.toString("latin1", 0, KEPT_BYTES));
        const text = this.#rest + (mayHaveCommand ? chunk.toString("latin1") : abridge(chunk));
        const end = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
        if (ADD_MASK.test(text))
            text
                .slice(0, end)
                .split(/[\r\n]/)
                .forEach(readLine);
        this.#rest = text.slice(end);
        if (this.#rest.length > LONGEST_COMMAND)
            this.end();
        else if (this.#rest.length > KEPT_BYTES && !ADD_MASK.test(this.#rest)) {
            // The first character tells whether the line can still be a command.
            this.#rest = this.#rest.trimStart().slice(0, 1) + this.#rest.trimStart().slice(1).slice(-KEPT_BYTES);
        }
    }
    end() {
        readLine(this.#rest);
        this.#rest = "";
    }
}


/***/ }),

/***/ 57394:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ LOOKS),
/* harmony export */   Js: () => (/* binding */ testCounts),
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   WN: () => (/* binding */ countsText),
/* harmony export */   lC: () => (/* binding */ summarizeSteps),
/* harmony export */   qw: () => (/* binding */ wentWrong),
/* harmony export */   xI: () => (/* binding */ marked)
/* harmony export */ });
/* harmony import */ var _model_results_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(17527);

/** How each verdict is shown, the worst first. */
const LOOKS = {
    failed: { mark: "✗", emoji: "❌", style: "red", words: "failed" },
    "timed-out": { mark: "✗", emoji: "❌", style: "red", words: "timed out" },
    allowed: { mark: "!", emoji: "⚠️", style: "yellow", words: "failed (allowed)" },
    skipped: { mark: "-", emoji: "➖", style: "dim", words: "skipped" },
    passed: { mark: "✓", emoji: "✅", style: "green", words: "passed" },
};
function verdictOf(step) {
    return step.allowed ? "allowed" : step.status;
}
/** Whether the step failed, be that allowed or not. */
function wentWrong(step) {
    return (0,_model_results_js__WEBPACK_IMPORTED_MODULE_0__/* .failsRun */ .FR)(step) || step.allowed === true;
}
function testCounts(steps) {
    const sum = (kind) => steps.reduce((total, step) => total + (step.tests?.[kind] ?? 0), 0);
    return { failed: sum("failed"), passed: sum("passed"), skipped: sum("skipped") };
}
function countsText(counts) {
    return ["failed", "passed", "skipped"]
        .flatMap((kind) => (counts[kind] > 0 ? [`${counts[kind]} ${kind}`] : []))
        .join(", ");
}
function describeVerdict(verdict, tests) {
    const counts = countsText(tests);
    if (counts === "")
        return LOOKS[verdict].words;
    if (verdict === "passed" || (verdict === "failed" && tests.failed > 0))
        return counts;
    return verdict === "allowed" && tests.failed > 0 ? `${counts} (allowed)` : `${LOOKS[verdict].words}; ${counts}`;
}
function summarizeSteps(steps) {
    const rank = (verdict) => Object.keys(LOOKS).indexOf(verdict);
    const [verdict = "skipped"] = steps.map(verdictOf).sort((a, b) => rank(a) - rank(b));
    const seconds = steps.reduce((total, step) => total + step.seconds, 0);
    const words = describeVerdict(verdict, testCounts(steps));
    if (steps.length > 0 && steps.every(({ reused }) => reused))
        return { verdict, words: `${words} (reused)` };
    return {
        verdict,
        words,
        ...((verdict !== "skipped" || seconds > 0) && { seconds }),
    };
}
function marked(verdict, text, paint) {
    return paint(LOOKS[verdict].style, `${LOOKS[verdict].mark} ${text}`);
}


/***/ }),

/***/ 17363:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ overview)
/* harmony export */ });
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61724);
/* harmony import */ var _grid_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(61204);
/* harmony import */ var _markdown_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(36561);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(57394);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(64211);





const MOST_OPEN_ROWS = 16;
function entry(summary) {
    if (summary === undefined)
        return "";
    const { verdict, words, seconds } = summary;
    const bad = _outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .LOOKS */ .BJ[verdict].style === "red";
    return `${_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .LOOKS */ .BJ[verdict].emoji} ${bad ? `**${words}**` : words}${seconds === undefined ? "" : ` · ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .duration */ .p0)(seconds)}`}`;
}
function gridBlocks({ checks, rows }, bytes) {
    const header = ["Cell", "Python", "sync", ...checks.map(_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)];
    const all = rows.map(({ id, python, sync, syncSeconds, outcomes }) => ({
        entries: [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(id), (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(python), sync ? entry(sync) : (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .duration */ .p0)(syncSeconds), ...outcomes.map(entry)],
        urgent: [sync, ...outcomes].some((summary) => summary !== undefined && summary.verdict !== "passed"),
    }));
    if (all.length <= MOST_OPEN_ROWS)
        return (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(header, all, bytes);
    // A long run of green rows would push the failures off the screen.
    const urgent = all.filter((row) => row.urgent);
    const green = all.filter((row) => !row.urgent);
    const rest = (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .folded */ .TM)(`${_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .LOOKS */ .BJ.passed.emoji} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(green.length, "cell")} passed`, (0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(header, green, bytes / 2));
    return [...(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .table */ .tp)(header, urgent, bytes / 2), ...(green.length > 0 ? rest : [])];
}
/** The verdict and the grid, in about `bytes`. They hold names and counts, and nothing that a tool printed. */
function overview(results, bytes) {
    const { result, message, coverage } = results;
    const failed = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .failedChecks */ .HH)(results, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS);
    return [
        `## ${_outcome_js__WEBPACK_IMPORTED_MODULE_2__/* .LOOKS */ .BJ[result].emoji} uv-ci ${result}${failed && `: ${failed}`}`,
        [(0,_markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)(message ?? ""), (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .tally */ .N4)(results), coverage && (0,_verdict_js__WEBPACK_IMPORTED_MODULE_3__/* .coverageText */ ._)(coverage, _markdown_js__WEBPACK_IMPORTED_MODULE_1__/* .prose */ .CS)].filter(Boolean).join(" "),
        ...(0,_grid_js__WEBPACK_IMPORTED_MODULE_0__/* .makeGrids */ .k)(results).flatMap((grid) => gridBlocks(grid, bytes / 2)),
    ];
}


/***/ }),

/***/ 58969:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ REPRODUCE_SHELL),
/* harmony export */   n: () => (/* binding */ reproduceCommand)
/* harmony export */ });
/* harmony import */ var _base_command_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(71112);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(85809);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(30346);
/* harmony import */ var _model_results_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17527);
/* harmony import */ var _settings_types_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8856);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(23717);






/** The shell of the system that ran the steps, by its name in a Markdown fence. */
const REPRODUCE_SHELL = process.platform === "win32" ? "powershell" : "sh";
/** `allow-failure` would turn the failure into a pass. */
const NEVER_REPEATED = [..._settings_types_js__WEBPACK_IMPORTED_MODULE_2__/* .FAN_OUT_SETTINGS */ .lV, "allow-failure"];
/** A repeated flag adds a line to its setting, which keeps the command on one line. */
function flag(name, value) {
    // An empty flag adds nothing, and a blank line may be inside a quoted word.
    const parts = value.includes("\n\n") ? [value] : value.split("\n");
    return parts.flatMap((part) => (part.startsWith("-") ? [`--${name}=${part}`] : [`--${name}`, part]));
}
/** The words that pick the step, and the settings whose place they take. */
function selection({ check, cell }, given) {
    if (check === _model_results_js__WEBPACK_IMPORTED_MODULE_3__/* .COVERAGE_CHECK */ .io && cell === _model_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .CHECKS_CELL */ .lS)
        return { words: ["test"], replaces: ["checks"] };
    // `only` affects which Python the checks cell gets, so it stays in the command.
    if (cell === _model_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .CHECKS_CELL */ .lS && check !== _model_results_js__WEBPACK_IMPORTED_MODULE_3__/* .SYNC_CHECK */ .fv)
        return { words: [check], replaces: ["checks"] };
    if (cell === _model_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .CHECKS_CELL */ .lS && given.only)
        return { words: [], replaces: [] };
    if (check === _model_results_js__WEBPACK_IMPORTED_MODULE_3__/* .SYNC_CHECK */ .fv)
        return { words: ["--only", cell], replaces: ["only"] };
    return { words: [check, "--only", cell], replaces: ["checks", "only"] };
}
/** The command that runs one step again, for `REPRODUCE_SHELL`. */
function reproduceCommand(step, how) {
    const { words, replaces } = selection(step, how.given);
    const folder = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_0__/* .pathInside */ ._l)(how.root ?? ".", how.directory) ?? how.directory;
    const flags = Object.entries({ ...how.given, "uv-version": how.uvVersion ?? "" })
        .filter(([name, value]) => value.trim() !== "" && ![...replaces, ...NEVER_REPEATED].includes(name))
        .flatMap(([name, value]) => flag(name, value.trim()));
    const rest = how.testArgs?.length && (step.check === "test" || step.check === _model_results_js__WEBPACK_IMPORTED_MODULE_3__/* .COVERAGE_CHECK */ .io) ? ["--", ...how.testArgs] : [];
    const place = folder === "" ? [] : ["-C", folder.replace(/^-/, "./-")];
    const quote = REPRODUCE_SHELL === "sh" ? _base_command_js__WEBPACK_IMPORTED_MODULE_5__/* .quoteCommand */ .ch : _base_command_js__WEBPACK_IMPORTED_MODULE_5__/* .quoteWindowsCommand */ .b9;
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_1__/* .withoutCredentials */ .ri)(quote(["uv-ci", ...place, ...words, ...flags, ...rest]), "");
}


/***/ }),

/***/ 65442:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ resultsText)
/* harmony export */ });
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(56038);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(61724);
/* harmony import */ var _color_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(33477);
/* harmony import */ var _columns_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(82537);
/* harmony import */ var _coverage_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(45006);
/* harmony import */ var _failures_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67535);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(19282);
/* harmony import */ var _grid_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(61204);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(57394);
/* harmony import */ var _reproduce_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(58969);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(23717);
/* harmony import */ var _sample_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(23802);
/* harmony import */ var _verdict_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(64211);













const MOST_FINDINGS = 10;
const MOST_LAST_LINES = 8;
function entry(summary, paint) {
    if (summary === undefined)
        return "";
    const { verdict, words, seconds } = summary;
    return `${(0,_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .marked */ .xI)(verdict, words, paint)}${seconds === undefined ? "" : ` ${paint("dim", (0,_base_words_js__WEBPACK_IMPORTED_MODULE_10__/* .duration */ .p0)(seconds))}`}`;
}
function gridLines({ checks, rows }, paint) {
    return (0,_columns_js__WEBPACK_IMPORTED_MODULE_1__/* .columns */ .Y)([
        ["cell", "python", "sync", ...checks].map((title) => paint("bold", title)),
        ...rows.map(({ id, python, sync, syncSeconds, outcomes }) => [
            id,
            (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(python),
            sync ? entry(sync, paint) : paint("dim", (0,_base_words_js__WEBPACK_IMPORTED_MODULE_10__/* .duration */ .p0)(syncSeconds)),
            ...outcomes.map((summary) => entry(summary, paint)),
        ]),
    ]);
}
function findingLine({ finding, alike }, root, paint) {
    const [gist = ""] = finding.message.trim().split("\n", 1);
    const place = paint("cyan", (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)((0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .placeOf */ .$t)(finding, root)));
    const more = alike.length > 0 ? `(and ${alike.length} alike)` : "";
    return [place, (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(`${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)((0,_findings_js__WEBPACK_IMPORTED_MODULE_4__/* .shortTitle */ .HV)(finding), 200)} ${more}`), (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(gist, 200)]
        .filter(Boolean)
        .join("  ");
}
function failureLines(failure, how, paint) {
    const { step, verdict, findings, omitted } = failure;
    const reason = (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .reasonOf */ .A3)(failure);
    const shown = (0,_sample_js__WEBPACK_IMPORTED_MODULE_11__/* .sampleFindings */ .JM)(findings, MOST_FINDINGS).map((merged) => findingLine(merged, how.root ?? ".", paint));
    const more = findings.length - shown.length + omitted;
    const details = [
        ...(reason ? (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .printable */ .g$)(reason).split("\n") : []),
        ...(findings.length > 0 ? shown : (0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .lastLines */ .w$)(step, MOST_LAST_LINES).map((line) => paint("dim", `│ ${line}`))),
        ...(more > 0 ? [`and ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_10__/* .counted */ .hS)(more, "more finding")}`] : []),
        `Reproduce: ${(0,_reproduce_js__WEBPACK_IMPORTED_MODULE_7__/* .reproduceCommand */ .n)(step, how)}`,
    ];
    return [(0,_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .marked */ .xI)(verdict, (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)((0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .failureTitle */ .nV)(failure), 2000), paint), ...(0,_columns_js__WEBPACK_IMPORTED_MODULE_1__/* .indented */ .g)(details)];
}
function verdictLines(results, paint) {
    const { result, coverage, message } = results;
    const failed = (0,_verdict_js__WEBPACK_IMPORTED_MODULE_9__/* .failedChecks */ .HH)(results);
    const verdict = `uv-ci ${result}${failed && `: ${failed}`}.${message ? ` ${(0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(message)}` : ""}`;
    return [
        ...(coverage ? [`${(0,_verdict_js__WEBPACK_IMPORTED_MODULE_9__/* .coverageText */ ._)(coverage)} ${paint("dim", (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(coverage.xmlFile))}`] : []),
        (0,_verdict_js__WEBPACK_IMPORTED_MODULE_9__/* .tally */ .N4)(results),
        (0,_outcome_js__WEBPACK_IMPORTED_MODULE_6__/* .marked */ .xI)(result, verdict, paint),
    ];
}
/** What closes the log: the grid, each failure with the command that repeats it, and the verdict. */
function resultsText(results, options) {
    const paint = (0,_color_js__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C)(options.color);
    const blocks = [
        ...(0,_grid_js__WEBPACK_IMPORTED_MODULE_5__/* .makeGrids */ .k)(results).map((grid) => gridLines(grid, paint)),
        (0,_base_group_js__WEBPACK_IMPORTED_MODULE_12__/* .groupBy */ .$)(results.dropped, ({ reason }) => reason).map((alike) => paint("dim", (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .oneLine */ .TN)(`Dropped ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_10__/* .listed */ .KE)(alike.map(({ id }) => id))}: ${alike[0].reason}`, 1000))),
        ...(0,_failures_js__WEBPACK_IMPORTED_MODULE_3__/* .collectFailures */ .Cx)(results).map((failure) => failureLines(failure, options.reproduce, paint)),
        (0,_coverage_text_js__WEBPACK_IMPORTED_MODULE_2__/* .leastCoveredLines */ .dJ)(results.coverage),
        verdictLines(results, paint),
    ];
    return (0,_safe_text_js__WEBPACK_IMPORTED_MODULE_8__/* .withoutCommands */ .Df)(blocks.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).join("\n"));
}


/***/ }),

/***/ 23802:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CC: () => (/* binding */ interleave),
/* harmony export */   Ce: () => (/* binding */ spreadFindings),
/* harmony export */   JM: () => (/* binding */ sampleFindings)
/* harmony export */ });
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(56038);

/** The first of each group, then the second of each, and so on. */
function interleave(items, keyOf) {
    return (0,_base_group_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(items, keyOf)
        .flatMap((group) => group.map((item, turn) => ({ item, turn })))
        .sort((a, b) => a.turn - b.turn)
        .map(({ item }) => item);
}
/** Alternates between files, rules and lines, so that one with many findings does not crowd out the others. */
function spreadFindings(items) {
    const byLine = interleave(items, ({ finding }) => [finding.file, finding.line]);
    const byRule = interleave(byLine, ({ finding }) => finding.title);
    return interleave(byRule, ({ finding }) => finding.file ?? "");
}
/** Picks up to `most` varied findings, preferring errors, and returns them in their original order. */
function sampleFindings(items, most) {
    const ranked = (0,_base_group_js__WEBPACK_IMPORTED_MODULE_0__/* .groupBy */ .$)(items, ({ finding }) => finding.severity).flatMap(spreadFindings);
    const chosen = new Set(ranked.slice(0, most));
    return items.filter((item) => chosen.has(item));
}


/***/ }),

/***/ 76475:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   z: () => (/* binding */ checkShares)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28805);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(56038);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(61724);
/* harmony import */ var _model_results_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17527);
/* harmony import */ var _model_share_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92778);
// The proof that the shards of a step ran every test file once.





const MOST_NAMED = 4;
/** A cell can have several pytest steps. Each job has its shard of all of them, in the plan's order. */
function groupShards(steps) {
    const shards = steps.filter((step) => step.shard !== undefined);
    const numbered = (0,_base_group_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(shards, ({ cell, check, shard }) => [cell, check, shard.index]).flatMap((lines) => lines.map((step, line) => ({ step, line })));
    return (0,_base_group_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(numbered, ({ step, line }) => [step.cell, step.check, line]).map(([first, ...rest]) => [
        first.step,
        ...rest.map(({ step }) => step),
    ]);
}
function findMissingShard(group) {
    const { count } = group[0].shard;
    if (group.some(({ shard }) => shard.count !== count || shard.index < 1 || shard.index > count)) {
        return "the shards disagree on how many they are. Run every job with the same settings.";
    }
    if (group.length === count)
        return undefined;
    const present = group.map(({ shard }) => shard.index).sort((a, b) => a - b);
    return `of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(count, "shard")}, there is a result only for ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(present.map(String))}. Run the others again.`;
}
function compareShares(shares) {
    const [collected, other] = (0,_base_group_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(shares, (share) => share.collected).map(([share]) => share.collected);
    if (other !== undefined) {
        const counts = (0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(shares.map((share) => String(share.collected.count)));
        return `the shards did not collect the same test files (they found ${counts}). Make collection independent of chance, the time and the runner, or remove shards.`;
    }
    if (!collected?.count)
        return "no shard had a test to run. Add tests, or point the test setting at them.";
    const given = shares.flatMap((share) => share.given);
    const twice = (0,_base_group_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$)(given, (file) => file).flatMap(([file, again]) => (again === undefined ? [] : file));
    const sameSplit = "Give every shard the same test files and the same durations file.";
    if (twice.length > 0)
        return `more than one shard was given ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(twice, MOST_NAMED)}. ${sameSplit}`;
    if (given.length !== collected.count || (0,_model_share_js__WEBPACK_IMPORTED_MODULE_0__/* .summarizeFiles */ .Ll)(given).digest !== collected.digest) {
        return `the shards collected ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .counted */ .hS)(collected.count, "file")}, and the ${given.length} in their shares are not those. ${sameSplit}`;
    }
    const unfinished = shares.flatMap(_model_share_js__WEBPACK_IMPORTED_MODULE_0__/* .listUnfinished */ .sj);
    if (unfinished.length === 0)
        return undefined;
    return `not all the tests of ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_2__/* .listed */ .KE)(unfinished, MOST_NAMED)} ran. Look in the shard's log for what ended it early.`;
}
function checkGroup(group, isExplained) {
    const missing = findMissingShard(group);
    if (missing !== undefined)
        return missing;
    const unproven = group.find(({ status }) => status !== "passed") ?? group.find(({ share }) => share === undefined);
    if (unproven === undefined)
        return compareShares(group.flatMap(({ share }) => share ?? []));
    if (unproven.status !== "passed" && isExplained)
        return undefined;
    return `shard ${unproven.shard.index} does not show that it ran its share. Run it again.`;
}
/**
 * What keeps the shards among these steps from standing for whole test runs. Empty when they are proven, and also for
 * shards that a failure among the steps has cut short, since that failure is the verdict.
 */
function checkShares(steps) {
    const hasFailure = steps.some(_model_results_js__WEBPACK_IMPORTED_MODULE_3__/* .failsRun */ .FR);
    const excused = new Set(steps.filter(({ allowed }) => allowed).map(({ cell }) => cell));
    const problems = groupShards(steps).flatMap((group) => {
        const [{ cell }] = group;
        const problem = checkGroup(group, hasFailure || excused.has(cell));
        return problem === undefined ? [] : `In ${cell}, ${problem}`;
    });
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(problems);
}


/***/ }),

/***/ 89549:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ writeFileSeconds)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(56038);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(30346);




/** Writes each test file's mean time over the runs that timed it. Writes nothing if there is none. */
function writeFileSeconds(runs, reportsDir) {
    const files = (0,_base_group_js__WEBPACK_IMPORTED_MODULE_2__/* .groupBy */ .$)(runs.flatMap((Object.entries)), ([file]) => file).map((times) => {
        const total = times.reduce((sum, [, seconds]) => sum + seconds, 0);
        return [times[0][0], Number((total / times.length).toFixed(3))];
    });
    if (files.length === 0)
        return;
    const sorted = Object.fromEntries(files.sort(([a], [b]) => (a < b ? -1 : 1)));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(reportsDir, _model_plan_js__WEBPACK_IMPORTED_MODULE_3__/* .DURATIONS_FILE */ .LL), `${JSON.stringify(sorted, null, 2)}\n`);
}


/***/ }),

/***/ 6857:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ summaryMarkdown)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/text.js
var coverage_text = __webpack_require__(45006);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/failures.js
var failures = __webpack_require__(67535);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/findings.js
var findings = __webpack_require__(19282);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/markdown.js
var markdown = __webpack_require__(36561);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/outcome.js
var outcome = __webpack_require__(57394);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/overview.js
var overview = __webpack_require__(17363);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/reproduce.js
var reproduce = __webpack_require__(58969);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(56038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(30346);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/reused.js





const SHORT_COMMIT_LENGTH = 7;
function timeText(time) {
    const date = new Date(time ?? Number.NaN);
    return Number.isNaN(date.getTime()) ? "" : `${date.toISOString().slice(0, 16).replace("T", " ")} UTC`;
}
function stepsText(steps) {
    const names = steps.map(({ check, cell }) => (cell === plan/* CHECKS_CELL */.lS ? (0,markdown/* code */.aY)(check) : `${(0,markdown/* code */.aY)(check)} (${(0,markdown/* code */.aY)(cell)})`));
    return (0,words/* listed */.KE)((0,data/* unique */.Am)(names));
}
/** How many steps were reused, and a row for each earlier run that they come from. As Markdown. */
function reusedBlocks(steps, bytes) {
    const reused = steps.filter((step) => step.reused);
    if (reused.length === 0)
        return [];
    const rows = (0,group/* groupBy */.$)(reused, ({ ranIn }) => [ranIn?.commit, ranIn?.url ?? timeText(ranIn?.time)]).map((alike) => {
        const { time, commit = "", url } = alike[0].ranIn ?? {};
        const when = (0,markdown/* link */.nf)(timeText(time) || "earlier", url);
        return { entries: [stepsText(alike), when, (0,markdown/* code */.aY)(commit.slice(0, SHORT_COMMIT_LENGTH))], urgent: false };
    });
    return [
        `${reused.length} of ${(0,words/* counted */.hS)(steps.length, "step")} had passed on the same inputs, and did not run again.`,
        ...(0,markdown/* table */.tp)(["Steps", "Ran", "Commit"], rows, bytes),
    ];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(23717);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/sample.js
var sample = __webpack_require__(23802);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/summary.js












/** Together they stay well under GitHub's 1 MiB. */
const BYTES = {
    overview: 200_000,
    failures: 500_000,
    findingsOfOne: 40_000,
    coverage: 20_000,
    reused: 20_000,
    dropped: 50_000,
    notRun: 50_000,
    cache: 20_000,
};
const MOST_FINDINGS = 20;
const LONGEST_MESSAGE = 2000;
const MOST_LAST_LINES = 25;
function placeLink(finding, { reproduce: { root }, filesUrl }) {
    const path = finding.file && (0,paths/* pathInside */._l)(root, finding.file);
    // Through a buffer, since encodeURIComponent throws on half a surrogate pair.
    const encoded = path && Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
    const url = filesUrl && encoded ? `${filesUrl}/${encoded}${finding.line ? `#L${finding.line}` : ""}` : undefined;
    return (0,markdown/* link */.nf)((0,markdown/* code */.aY)((0,findings/* placeOf */.$t)(finding, root)), url);
}
function findingItem({ finding, alike }, options) {
    const message = (0,safe_text/* clip */.$Q)((0,safe_text/* printable */.g$)(finding.message).trim(), LONGEST_MESSAGE);
    const title = (0,markdown/* code */.aY)((0,findings/* shortTitle */.HV)(finding));
    const name = title && `**${title}**${alike.length > 0 ? ` and ${alike.length} alike` : ""}`;
    const head = `- ${[name, placeLink(finding, options)].filter(Boolean).join(" at ")}`;
    if (message === "")
        return head;
    if (!message.includes("\n") && message.length <= 160)
        return `${head}<br>${(0,markdown/* code */.aY)(message)}`;
    return `${head}\n  ${(0,markdown/* fenced */.OF)(message).replaceAll("\n", "\n  ")}`;
}
function evidence(failure, options) {
    const { step, findings, omitted } = failure;
    if (findings.length === 0) {
        const lines = (0,failures/* lastLines */.w$)(step, MOST_LAST_LINES);
        return lines.length > 0 ? [(0,markdown/* fenced */.OF)(lines.join("\n"))] : [];
    }
    const items = (0,sample/* sampleFindings */.JM)(findings, MOST_FINDINGS).map((merged) => findingItem(merged, options));
    const shown = (0,markdown/* fitting */._Q)(items, BYTES.findingsOfOne);
    const more = findings.length - shown.length + omitted;
    return [shown.join("\n"), more > 0 ? `The log has ${(0,words/* counted */.hS)(more, "more finding")}.` : ""];
}
function failureSection(failure, options) {
    return (0,markdown/* page */.MY)([
        `### ${outcome/* LOOKS */.BJ[failure.verdict].emoji} ${(0,failures/* failureTitle */.nV)(failure, markdown/* prose */.CS)}`,
        (0,markdown/* prose */.CS)((0,failures/* reasonOf */.A3)(failure) ?? ""),
        ...evidence(failure, options),
        "Reproduce it, from the repository's root:",
        (0,markdown/* fenced */.OF)((0,reproduce/* reproduceCommand */.n)(failure.step, options.reproduce), reproduce/* REPRODUCE_SHELL */.f),
    ]).trimEnd();
}
function failureBlocks(results, options) {
    const sections = (0,failures/* collectFailures */.Cx)(results).map((failure) => failureSection(failure, options));
    const shown = (0,markdown/* fitting */._Q)(sections, BYTES.failures);
    const install = options.source && (0,markdown/* code */.aY)(`npm install -g ${options.source}`);
    const hint = sections.length > 0 && install ? `To get the ${(0,markdown/* code */.aY)("uv-ci")} command: ${install}` : "";
    return [...shown, ...(0,markdown/* leftOut */.ig)(sections.length - shown.length, "failure"), hint];
}
function titled(title, blocks) {
    return blocks.some(Boolean) ? [`### ${title}`, ...blocks] : [];
}
/** The job summary, as Markdown. Each section has its own size limit, so none can crowd out another. */
function summaryMarkdown(results, options) {
    const dropped = results.dropped.map(({ id, reason }) => ({ entries: [(0,markdown/* code */.aY)(id), (0,markdown/* prose */.CS)(reason)], urgent: false }));
    const notRun = (results.notRun ?? []).map(({ name, source, setting }) => ({
        entries: [(0,markdown/* code */.aY)(name, 1000), (0,markdown/* code */.aY)(source), (0,markdown/* code */.aY)(setting)],
        urgent: false,
    }));
    const cache = options.cacheNotes.map((note) => `- ${(0,markdown/* prose */.CS)(note)}`);
    return (0,markdown/* page */.MY)([
        ...(0,overview/* overview */.M)(results, BYTES.overview),
        ...failureBlocks(results, options),
        ...titled("Least covered files", (0,coverage_text/* leastCoveredBlocks */.qb)(results.coverage, BYTES.coverage)),
        ...titled("Reused", reusedBlocks(results.steps, BYTES.reused)),
        ...titled("Dropped cells", (0,markdown/* table */.tp)(["Cell", "Reason"], dropped, BYTES.dropped)),
        ...titled("Not run", (0,markdown/* table */.tp)(["Check", "Stated in", "Setting that adds it"], notRun, BYTES.notRun)),
        ...titled("Cache", [(0,markdown/* fitting */._Q)(cache, BYTES.cache).join("\n")]),
    ]);
}


/***/ }),

/***/ 64211:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HH: () => (/* binding */ failedChecks),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   _: () => (/* binding */ coverageText),
/* harmony export */   zE: () => (/* binding */ shardsText)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(56038);
/* harmony import */ var _base_words_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(61724);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(30346);
/* harmony import */ var _model_results_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(17527);
/* harmony import */ var _findings_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(19282);
/* harmony import */ var _outcome_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57394);
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(23717);








/** `, shards 1 and 3 of 4`. Empty unless all the steps are shards. */
function shardsText(steps) {
    const shards = steps.flatMap(({ shard }) => shard ?? []);
    const [first] = shards;
    if (first === undefined || shards.length < steps.length)
        return "";
    const numbers = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .unique */ .Am)(shards.map(({ index }) => index)).sort((a, b) => a - b);
    if (numbers.length === first.count)
        return ", every shard";
    return `, ${numbers.length === 1 ? "shard" : "shards"} ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(numbers.map(String))} of ${first.count}`;
}
/** `lint, typecheck and test (2 of 3 cells)`. Empty when no step fails the run. */
function failedChecks(results, show = (name) => name) {
    const names = (0,_base_group_js__WEBPACK_IMPORTED_MODULE_5__/* .groupBy */ .$)(results.steps.filter(_model_results_js__WEBPACK_IMPORTED_MODULE_6__/* .failsRun */ .FR), ({ check }) => check).map((failed) => {
        const [{ check, cell }] = failed;
        const count = (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .cellsOf */ .nc)(failed).length;
        if (cell === _model_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .CHECKS_CELL */ .lS && check !== _model_results_js__WEBPACK_IMPORTED_MODULE_6__/* .SYNC_CHECK */ .fv && count === 1)
            return show(check);
        if (count === 1)
            return `${show(check)} (${show(cell)}${shardsText(failed)})`;
        const all = check === _model_results_js__WEBPACK_IMPORTED_MODULE_6__/* .SYNC_CHECK */ .fv ? results.cells : (0,_findings_js__WEBPACK_IMPORTED_MODULE_0__/* .cellsOf */ .nc)(results.steps.filter((step) => step.check === check));
        return `${show(check)} (${count} of ${all.length} cells)`;
    });
    return (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .listed */ .KE)(names, 8);
}
/** `6 steps in 4 cells, 3.2s. Tests: 2 failed, 34 passed.` */
function tally(results) {
    const { steps, cells, seconds } = results;
    const skipped = steps.filter(({ status }) => status === "skipped").length;
    const allowed = steps.filter((step) => step.allowed).length;
    const reused = steps.filter((step) => step.reused).length;
    const shards = steps.filter((step) => step.shard).length;
    const notes = [
        shards > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(shards, "shard"),
        reused > 0 && `${reused} reused`,
        skipped > 0 && `${skipped} skipped`,
        allowed > 0 && (0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(allowed, "allowed failure"),
    ];
    const note = notes.some(Boolean) ? ` (${notes.filter(Boolean).join(", ")})` : "";
    const tests = (0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .countsText */ .WN)((0,_outcome_js__WEBPACK_IMPORTED_MODULE_1__/* .testCounts */ .Js)(steps));
    const size = `${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(steps.length, "step")}${note} in ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .counted */ .hS)(cells.length, "cell")}`;
    return `${size}, ${(0,_base_words_js__WEBPACK_IMPORTED_MODULE_4__/* .duration */ .p0)(seconds)}.${tests && ` Tests: ${tests}.`}`;
}
function coverageText(coverage, show = _safe_text_js__WEBPACK_IMPORTED_MODULE_2__/* .oneLine */ .TN) {
    const { percent, failUnder, partial, notJudged } = coverage;
    if (notJudged)
        return `Coverage: ${percent}% (the minimum of ${notJudged.minimum}% is not judged: ${show(notJudged.because)}).`;
    if (partial)
        return `Coverage of this job's cells alone: ${percent}% (no minimum applies).`;
    return `Coverage: ${percent}%${failUnder === undefined ? "" : ` (the minimum is ${failUnder}%)`}.`;
}


/***/ })

};
