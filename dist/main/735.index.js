export const id = 735;
export const ids = [735];
export const modules = {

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


/***/ })

};
