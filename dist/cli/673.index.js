export const id = 673;
export const ids = [673];
export const modules = {

/***/ 5673:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runCommand: () => (/* binding */ runCommand)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/color.js
var report_color = __webpack_require__(3477);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(6038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var base_words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/columns.js
var columns = __webpack_require__(2537);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/types.js
var types = __webpack_require__(9514);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/results.js
var run_results = __webpack_require__(9311);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/findings.js




const SEVERITIES = ["error", "warning", "notice"];
function cellsOf(steps) {
    return (0,data/* unique */.Am)(steps.map(({ cell }) => cell));
}
/** The message does not count: one failing test words it differently on each Python. */
function identityOf({ file, line, column, title }) {
    return [file, line, column, title];
}
/** Merges over steps, the gravest first. Findings of a single step that differ only in their message stay apart. */
function mergeFindings(steps) {
    const sightings = steps.flatMap((step) => (0,group/* groupBy */.$)(step.findings, identityOf).flatMap((same) => same.map((finding, nth) => ({ step, finding, nth }))));
    const overCells = (0,group/* groupBy */.$)(sightings, ({ step, finding, nth }) => [step.check, step.tool, identityOf(finding), nth]);
    const rank = ({ finding }) => SEVERITIES.indexOf(finding.severity);
    return (0,group/* groupBy */.$)(overCells, ([{ step, finding }]) => [step.check, step.tool, { ...finding, title: "" }])
        .map((groups) => {
        const [[{ step, finding }]] = groups;
        const others = (0,data/* unique */.Am)(groups.flat().map((sighting) => sighting.step)).slice(1);
        return {
            finding,
            steps: [step, ...others],
            alike: (0,data/* unique */.Am)(groups.map(([first]) => first.finding.title)).slice(1),
        };
    })
        .sort((a, b) => rank(a) - rank(b));
}
/** The title beside the place, which makes the path in a test's id needless. */
function shortTitle({ title, file }) {
    const [path = "", ...names] = title.split("::");
    return `/${file?.replaceAll(external_node_path_.sep, "/")}`.endsWith(`/${path}`) ? names.join("::") : title;
}
/** `src/app.py:12`, or empty for a finding without a file. */
function placeOf({ file, line }, root) {
    return file === undefined ? "" : `${(0,paths/* pathInside */._)(root, file) ?? file}${line ? `:${line}` : ""}`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/outcome.js

/** How each end of a step looks, the worst first. */
const LOOKS = {
    failed: { mark: "✗", emoji: "❌", style: "red", words: "failed" },
    "timed-out": { mark: "✗", emoji: "❌", style: "red", words: "timed out" },
    allowed: { mark: "!", emoji: "⚠️", style: "yellow", words: "failed (allowed)" },
    skipped: { mark: "-", emoji: "➖", style: "dim", words: "skipped" },
    passed: { mark: "✓", emoji: "✅", style: "green", words: "passed" },
};
function endingOf(step) {
    return step.allowed ? "allowed" : step.status;
}
/** Whether the step failed, be that allowed or not. */
function wentWrong(step) {
    return (0,run_results/* failsRun */.FR)(step) || step.allowed === true;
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
function wordsOf(ending, tests) {
    const counts = countsText(tests);
    if (counts === "")
        return LOOKS[ending].words;
    if (ending === "passed" || (ending === "failed" && tests.failed > 0))
        return counts;
    return ending === "allowed" && tests.failed > 0 ? `${counts} (allowed)` : `${LOOKS[ending].words}; ${counts}`;
}
function outcomeOf(steps) {
    const rank = (ending) => Object.keys(LOOKS).indexOf(ending);
    const [ending = "skipped"] = steps.map(endingOf).sort((a, b) => rank(a) - rank(b));
    const seconds = steps.reduce((total, step) => total + step.seconds, 0);
    return {
        ending,
        words: wordsOf(ending, testCounts(steps)),
        ...((ending !== "skipped" || seconds > 0) && { seconds }),
    };
}
function marked(ending, text, paint) {
    return paint(LOOKS[ending].style, `${LOOKS[ending].mark} ${text}`);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(3717);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/failures.js







/** Those that fail the run come first. */
function failuresOf(results) {
    const likeness = (step) => [
        [step.check, step.tool, endingOf(step), step.message],
        step.findings.length > 0 ? step.findings.map(identityOf) : step.command,
    ];
    return (0,group/* groupBy */.$)(results.steps.filter(wentWrong), likeness)
        .map((steps) => ({
        step: steps[0],
        ending: endingOf(steps[0]),
        cells: cellsOf(steps),
        findings: mergeFindings(steps),
        omitted: steps[0].omittedFindings ?? 0,
    }))
        .sort((a, b) => Number(a.ending === "allowed") - Number(b.ending === "allowed"));
}
/** `test (pytest) failed in py3.11 and py3.12`. */
function failureTitle({ step, ending, cells }, show = String) {
    const where = cells.map((cell) => (cell === types/* CHECKS_CELL */.l ? `the ${show(cell)} cell` : show(cell)));
    const what = `${show((0,base_words/* checkName */.I3)(step))} ${LOOKS[ending].words}`;
    const runsOnce = step.cell === types/* CHECKS_CELL */.l && step.check !== run_results/* SYNC_CHECK */.fv;
    return runsOnce ? what : `${what} in ${(0,base_words/* listed */.KE)(where)}`;
}
/** Why the step failed, unless that only gives an exit code which its findings explain. */
function reasonOf({ step, findings }) {
    return findings.length > 0 && (0,run_results/* isExitMessage */.e8)(step.message) ? undefined : step.message;
}
/** The last lines that a step printed. */
function lastLines(step, most) {
    const lines = (0,safe_text/* printable */.g$)(step.excerpt ?? "")
        .trimEnd()
        .split("\n");
    return lines.join("") === "" ? [] : lines.slice(-most).map((line) => (0,safe_text/* clip */.$Q)(line, 500));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/grid.js





function gridOf(cells, results) {
    const ids = new Set(cells.map(({ id }) => id));
    const steps = results.steps.filter(({ cell, check }) => ids.has(cell) && check !== run_results/* COVERAGE_CHECK */.io);
    const outcomes = new Map((0,group/* groupBy */.$)(steps, ({ cell, check }) => [cell, check]).map((group) => [
        `${group[0].cell} ${group[0].check}`,
        outcomeOf(group),
    ]));
    const checks = (0,data/* unique */.Am)(steps.map(({ check }) => check)).filter((check) => check !== run_results/* SYNC_CHECK */.fv);
    const rows = cells.map((cell) => ({
        ...cell,
        sync: outcomes.get(`${cell.id} ${run_results/* SYNC_CHECK */.fv}`),
        outcomes: checks.map((check) => outcomes.get(`${cell.id} ${check}`)),
    }));
    return { checks, rows };
}
/** The checks that run once, then those that run in each cell. As one grid they would be wide and mostly empty. */
function gridsOf(results) {
    const once = results.cells.filter(({ id }) => id === types/* CHECKS_CELL */.l);
    const each = results.cells.filter(({ id }) => id !== types/* CHECKS_CELL */.l);
    return [once, each].filter((cells) => cells.length > 0).map((cells) => gridOf(cells, results));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/command.js
var command = __webpack_require__(464);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var settings_types = __webpack_require__(8856);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/reproduce.js






/** `allow-failure` would turn the failure into a pass. */
const NEVER_REPEATED = [...settings_types/* FAN_OUT_SETTINGS */.lV, "allow-failure"];
/** A repeated flag adds a line to its setting, which keeps the command on one line. */
function flag(name, value) {
    // An empty flag adds nothing, and a blank line may be inside a quoted word.
    const parts = value.includes("\n\n") ? [value] : value.split("\n");
    return parts.flatMap((part) => (part.startsWith("-") ? [`--${name}=${part}`] : [`--${name}`, part]));
}
/** The words that pick the step, and the settings whose place they take. */
function selection({ check, cell }, given) {
    if (check === run_results/* COVERAGE_CHECK */.io && cell === types/* CHECKS_CELL */.l)
        return { words: ["test"], replaces: ["checks"] };
    // `only` has a say in which Python the checks cell gets, so there it stays.
    if (cell === types/* CHECKS_CELL */.l && check !== run_results/* SYNC_CHECK */.fv)
        return { words: [check], replaces: ["checks"] };
    if (cell === types/* CHECKS_CELL */.l && given.only)
        return { words: [], replaces: [] };
    if (check === run_results/* SYNC_CHECK */.fv)
        return { words: ["--only", cell], replaces: ["only"] };
    return { words: [check, "--only", cell], replaces: ["checks", "only"] };
}
/** The command that runs one step again, for a POSIX shell. */
function reproduceCommand(step, how) {
    const { words, replaces } = selection(step, how.given);
    const folder = (0,paths/* pathInside */._)(how.root ?? ".", how.directory) ?? how.directory;
    const flags = Object.entries({ ...how.given, "uv-version": how.uvVersion ?? "" })
        .filter(([name, value]) => value.trim() !== "" && ![...replaces, ...NEVER_REPEATED].includes(name))
        .flatMap(([name, value]) => flag(name, value.trim()));
    const rest = how.testArgs?.length && (step.check === "test" || step.check === run_results/* COVERAGE_CHECK */.io) ? ["--", ...how.testArgs] : [];
    const place = folder === "" ? [] : ["-C", folder.replace(/^-/, "./-")];
    return (0,safe_text/* withoutCredentials */.ri)((0,command/* quoteCommand */.ch)(["uv-ci", ...place, ...words, ...flags, ...rest]), "");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/turns.js

/** The first of each group, then the second of each, and so on. */
function inTurns(items, keyOf) {
    return (0,group/* groupBy */.$)(items, keyOf)
        .flatMap((group) => group.map((item, turn) => ({ item, turn })))
        .sort((a, b) => a.turn - b.turn)
        .map(({ item }) => item);
}
/** Files, rules and lines take turns, so that one noisy place does not fill all the room. */
function varied(items) {
    const byLine = inTurns(items, ({ finding }) => [finding.file, finding.line]);
    const byRule = inTurns(byLine, ({ finding }) => finding.title);
    return inTurns(byRule, ({ finding }) => finding.file ?? "");
}
/** The `most` that tell the most, errors before the rest, in the order that they had. */
function sample(items, most) {
    const ranked = (0,group/* groupBy */.$)(items, ({ finding }) => finding.severity).flatMap(varied);
    const chosen = new Set(ranked.slice(0, most));
    return items.filter((item) => chosen.has(item));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/verdict.js






/** `lint, typecheck and test (2 of 3 cells)`. Empty when no step fails the run. */
function failedChecks(results, show = String) {
    const names = (0,group/* groupBy */.$)(results.steps.filter(run_results/* failsRun */.FR), ({ check }) => check).map((failed) => {
        const [{ check, cell }] = failed;
        const count = cellsOf(failed).length;
        if (count === 1)
            return cell === types/* CHECKS_CELL */.l && check !== run_results/* SYNC_CHECK */.fv ? show(check) : `${show(check)} (${show(cell)})`;
        const all = check === run_results/* SYNC_CHECK */.fv ? results.cells : cellsOf(results.steps.filter((step) => step.check === check));
        return `${show(check)} (${count} of ${all.length} cells)`;
    });
    return (0,base_words/* listed */.KE)(names, 8);
}
/** `6 steps in 4 cells, 3.2s. Tests: 2 failed, 34 passed.` */
function tally(results) {
    const { steps, cells, seconds } = results;
    const skipped = steps.filter(({ status }) => status === "skipped").length;
    const allowed = steps.filter((step) => step.allowed).length;
    const notes = [skipped > 0 && `${skipped} skipped`, allowed > 0 && (0,base_words/* counted */.hS)(allowed, "allowed failure")];
    const note = notes.some(Boolean) ? ` (${notes.filter(Boolean).join(", ")})` : "";
    const tests = countsText(testCounts(steps));
    const size = `${(0,base_words/* counted */.hS)(steps.length, "step")}${note} in ${(0,base_words/* counted */.hS)(cells.length, "cell")}`;
    return `${size}, ${(0,base_words/* duration */.p0)(seconds)}.${tests && ` Tests: ${tests}.`}`;
}
function coverageText({ percent, failUnder, partial }) {
    if (partial)
        return `Coverage of this job's cells alone: ${percent}% (no minimum applies).`;
    return `Coverage: ${percent}%${failUnder === undefined ? "" : ` (the minimum is ${failUnder}%)`}.`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/results-text.js












const MOST_FINDINGS = 10;
const MOST_LAST_LINES = 8;
function entry(outcome, paint) {
    if (outcome === undefined)
        return "";
    const { ending, words, seconds } = outcome;
    return `${marked(ending, words, paint)}${seconds === undefined ? "" : ` ${paint("dim", (0,base_words/* duration */.p0)(seconds))}`}`;
}
function gridLines({ checks, rows }, paint) {
    return (0,columns/* columns */.Y)([
        ["cell", "python", "sync", ...checks].map((title) => paint("bold", title)),
        ...rows.map(({ id, python, sync, syncSeconds, outcomes }) => [
            id,
            (0,safe_text/* oneLine */.TN)(python),
            sync ? entry(sync, paint) : paint("dim", (0,base_words/* duration */.p0)(syncSeconds)),
            ...outcomes.map((outcome) => entry(outcome, paint)),
        ]),
    ]);
}
function findingLine({ finding, alike }, root, paint) {
    const [gist = ""] = finding.message.trim().split("\n", 1);
    const place = paint("cyan", (0,safe_text/* oneLine */.TN)(placeOf(finding, root)));
    const more = alike.length > 0 ? `(and ${alike.length} alike)` : "";
    return [place, (0,safe_text/* oneLine */.TN)(`${(0,safe_text/* oneLine */.TN)(shortTitle(finding), 200)} ${more}`), (0,safe_text/* oneLine */.TN)(gist, 200)]
        .filter(Boolean)
        .join("  ");
}
function failureLines(failure, how, paint) {
    const { step, ending, findings, omitted } = failure;
    const reason = reasonOf(failure);
    const shown = sample(findings, MOST_FINDINGS).map((merged) => findingLine(merged, how.root ?? ".", paint));
    const more = findings.length - shown.length + omitted;
    const details = [
        ...(reason ? (0,safe_text/* printable */.g$)(reason).split("\n") : []),
        ...(findings.length > 0 ? shown : lastLines(step, MOST_LAST_LINES).map((line) => paint("dim", `│ ${line}`))),
        ...(more > 0 ? [`and ${(0,base_words/* counted */.hS)(more, "more finding")}`] : []),
        `Reproduce: ${reproduceCommand(step, how)}`,
    ];
    return [marked(ending, (0,safe_text/* oneLine */.TN)(failureTitle(failure), 2000), paint), ...(0,columns/* indented */.g)(details)];
}
function verdictLines(results, paint) {
    const { result, coverage, message } = results;
    const failed = failedChecks(results);
    const verdict = `uv-ci ${result}${failed && `: ${failed}`}.${message ? ` ${(0,safe_text/* oneLine */.TN)(message)}` : ""}`;
    return [
        ...(coverage ? [`${coverageText(coverage)} ${paint("dim", (0,safe_text/* oneLine */.TN)(coverage.xmlFile))}`] : []),
        tally(results),
        marked(result, verdict, paint),
    ];
}
/** What closes the log: the grid, each failure with the command that repeats it, and the verdict. */
function resultsText(results, options) {
    const paint = (0,report_color/* painter */.C)(options.color);
    const blocks = [
        ...gridsOf(results).map((grid) => gridLines(grid, paint)),
        (0,group/* groupBy */.$)(results.dropped, ({ reason }) => reason).map((alike) => paint("dim", (0,safe_text/* oneLine */.TN)(`Dropped ${(0,base_words/* listed */.KE)(alike.map(({ id }) => id))}: ${alike[0].reason}`, 1000))),
        ...failuresOf(results).map((failure) => failureLines(failure, options.reproduce, paint)),
        verdictLines(results, paint),
    ];
    return (0,safe_text/* withoutCommands */.Df)(blocks.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).join("\n"));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/laptop-folders.js
var laptop_folders = __webpack_require__(6997);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/cell-python.js
var cell_python = __webpack_require__(1820);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/context.js + 4 modules
var run_context = __webpack_require__(5341);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/coverage.js
var tools_coverage = __webpack_require__(8597);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/badge.js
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage-script.js
const NO_DATA = 3;
/**
 * One process in place of coverage's combine, report and xml commands. It reads the project's own configuration, takes
 * its job from the JSON file that is its argument, and exits with NO_DATA when nothing was measured.
 */
const COMBINE = `
import json, os, sys
import coverage
from coverage.exceptions import CoverageException, NoDataError
from coverage.results import should_fail_under

def aligned(files, folders):
    """Steps in several folders may differ in where their relative paths start, and in whether they have branches."""
    parts = [coverage.CoverageData(file) for file in files]
    for part in parts:
        part.read()
    parts = [part for part in parts if part.measured_files()]
    mixed = len({part.has_arcs() for part in parts}) > 1
    for part in parts:
        names = part.measured_files()
        home = max(folders, key=lambda folder: sum(os.path.exists(os.path.join(folder, name)) for name in names))
        copy = coverage.CoverageData(part.data_filename() + ".aligned")
        if mixed:
            copy.add_lines({os.path.join(home, name): part.lines(name) or [] for name in names})
        else:
            copy.update(part, map_path=lambda name: os.path.join(home, name))
        yield copy.data_filename()

with open(sys.argv[1], encoding="utf-8") as file:
    job = json.load(file)
try:
    cov = coverage.Coverage(data_file=job["data"], config_file=job.get("config", True))
    # Without an editable install, each cell has its own copy of a file. It counts as the checkout's, where that has it.
    homes = job["sourceFolders"] + job["sitePackages"][:1]
    copies = {"uv-ci " + home: [home] + job["sitePackages"] for home in homes}
    cov.set_option("paths", {**cov.get_option("paths"), **copies})
    in_one_place = job["stepFolders"] == [job["directory"]]
    cov.combine(job["files"] if in_one_place else list(aligned(job["files"], job["stepFolders"])) or job["files"])
    cov.save()
    percent = cov.report()
    cov.xml_report(outfile=job["xml"])
except CoverageException as error:
    print(error)
    sys.exit(${NO_DATA} if isinstance(error, NoDataError) else 1)
least = job.get("failUnder", cov.get_option("report:fail_under"))
below = bool(should_fail_under(percent, least, cov.get_option("report:precision")))
with open(job["answer"], "w") as answer:
    json.dump({"percent": percent, "failUnder": least, "below": below}, answer)
`;

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/step.js + 5 modules
var run_step = __webpack_require__(5760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/stop.js
var stop = __webpack_require__(3629);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage.js










function dataFiles(folder) {
    const steps = (0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder) : [];
    return steps.flatMap((step) => (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(folder, step)).map((file) => (0,external_node_path_.join)(folder, step, file)));
}
/** Where the project's import packages may lie. */
function sourceFolders({ root, cells }) {
    const members = (0,data/* unique */.Am)(cells.flatMap(({ install }) => install.members.map(({ directory }) => directory)));
    return members.flatMap((member) => [(0,external_node_path_.resolve)(root, member, "src"), (0,external_node_path_.resolve)(root, member)]);
}
function nothingMeasured({ testsFailed }) {
    if (testsFailed)
        return new stop/* Stopped */.C9("skipped", "The tests failed before anything was measured.");
    return new errors/* Failure */.HR('coverage is on, but the tests measured nothing. Start them with "coverage run" or "pytest --cov", and check the source option of the coverage configuration.');
}
/** Combines every step's data into one figure, an XML file and a badge. */
async function combineCoverage(context, combination) {
    const { folders, plan, settings } = context;
    const { environments, enforce, logFile } = combination;
    const files = dataFiles((0,run_step/* coverageFolder */.FD)(context));
    if (files.length === 0)
        throw nothingMeasured(combination);
    const tests = plan.steps.filter(({ check }) => check === "test");
    const job = {
        ...{ files, directory: plan.directory, sourceFolders: sourceFolders(plan), ...(0,tools_coverage/* coverageOptions */.xj)(plan) },
        stepFolders: (0,data/* unique */.Am)(tests.map(({ directory }) => (0,external_node_path_.resolve)(plan.directory, directory))),
        sitePackages: environments.map(({ interpreter }) => interpreter.sitePackages),
        data: (0,external_node_path_.join)(folders.reports, "coverage.sqlite"),
        answer: (0,external_node_path_.join)(folders.work, "coverage-answer.json"),
        xml: (0,external_node_path_.join)(folders.reports, "coverage.xml"),
    };
    const jobFile = (0,external_node_path_.join)(folders.work, "coverage-job.json");
    (0,external_node_fs_.writeFileSync)(jobFile, JSON.stringify(job));
    // Combining adds to what the file holds, and a folder that the user chose may have an earlier run's.
    (0,external_node_fs_.writeFileSync)(job.data, "");
    const [{ venv, variables }] = environments;
    const launch = { cwd: plan.directory, env: variables, logFile, stop: context.brake.signal };
    const exitCode = await context.processes.run([(0,base_venv/* venvPython */.q)(venv), "-c", COMBINE, jobFile], launch);
    if (exitCode === NO_DATA)
        throw nothingMeasured(combination);
    if (exitCode !== 0)
        throw new errors/* Failure */.HR("coverage could not combine the cells' data.");
    const answer = JSON.parse((0,external_node_fs_.readFileSync)(job.answer, "utf8"));
    // Rounded down, so that 100 means that nothing was missed. The small term makes up for binary fractions.
    const percent = Math.floor(Number((0,data/* valueAt */.fK)(answer, "percent")) * 100 + 1e-7) / 100;
    const failUnder = Number((0,data/* valueAt */.fK)(answer, "failUnder"));
    const badgeFile = (0,external_node_path_.join)(folders.reports, "coverage.svg");
    (0,external_node_fs_.writeFileSync)(badgeFile, coverageBadge(percent));
    const coverage = { percent, xmlFile: job.xml, badgeFile };
    if (!enforce)
        return { coverage: { ...coverage, partial: true } };
    const slice = settings.only ? " The figure counts just the cells that the only setting keeps." : "";
    const failure = `Coverage is ${percent}%, and the project asks for ${failUnder}%.${slice}`;
    return {
        coverage: { ...coverage, ...(failUnder > 0 && { failUnder }) },
        ...((0,data/* valueAt */.fK)(answer, "below") === true && { failure }),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/slots.js
var slots = __webpack_require__(92);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/journal.js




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
    open(activity) {
        const stem = [activity.cell, activity.check, activity.tool]
            .join("-")
            .replace(/[^\w.+-]+/g, "_")
            .slice(0, 160);
        let name = stem;
        for (let count = 2; this.#names.has(name.toLowerCase()); count++)
            name = `${stem}-${count}`;
        this.#names.add(name.toLowerCase());
        const { reports } = this.#context.folders;
        const logFile = (0,external_node_path_.join)(reports, "logs", `${name}.log`);
        for (const file of [logFile, (0,external_node_path_.join)(reports, "junit", `${name}.xml`)])
            (0,external_node_fs_.rmSync)(file, { force: true });
        this.#observer.started(activity);
        return { name, logFile };
    }
    /** Printing goes on beside the run, so that a long log holds no step back. */
    close(outcome, allowFailure) {
        const result = allowFailure && (0,run_results/* failsRun */.FR)(outcome) ? { ...outcome, allowed: true } : outcome;
        const { settings, brake } = this.#context;
        if (settings["fail-fast"] && (0,run_results/* failsRun */.FR)(result)) {
            brake.pull(`Stopped by fail-fast, since ${result.check} failed in ${result.cell}.`);
        }
        this.#printed.push(this.#printing.use(() => this.#observer.finished(result)));
        return result;
    }
    async flush() {
        await Promise.all(this.#printed);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/log-file.js
var log_file = __webpack_require__(1170);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/outcome.js




function secondsSince(start) {
    return Math.round(performance.now() - start) / 1000;
}
function skipped({ check, tool, cell, command }, message) {
    return { check, tool, cell, command, status: "skipped", seconds: 0, message, findings: [] };
}
/** Times a piece of work and turns its end into a result. It fails by a `failure` in its reading, or by a `Failure`. */
async function measure(subject, logFile, work) {
    const start = performance.now();
    let outcome;
    try {
        const { failure, ...reading } = await work();
        outcome =
            failure === undefined ? { ...reading, status: "passed" } : { ...reading, status: "failed", message: failure };
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        outcome = { status: error instanceof stop/* Stopped */.C9 ? error.status : "failed", message: error.message, findings: [] };
    }
    const { check, tool, cell, command } = subject;
    const logged = (0,external_node_fs_.existsSync)(logFile);
    return {
        ...{ check, tool, cell, command },
        ...outcome,
        seconds: secondsSince(start),
        ...(logged && { log: logFile }),
        ...(logged && outcome.status !== "passed" && { excerpt: (0,log_file/* excerptOf */.z)(logFile) }),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/chains.js

const FIXERS = ["lint", "format"];
/** A build backend stages files in the checkout and hooks rewrite them, which a linter must not see half done. */
const WRITERS = ["build", "pre-commit"];
function chainsOf(steps, fix) {
    const chains = [];
    const latest = new Map();
    for (const step of steps) {
        const key = `${step.cell} ${step.check}`;
        const open = step.after && latest.get(key);
        const chain = open || { check: step.check, cell: step.cell, steps: [], waitsFor: [] };
        if (!open)
            chains.push(chain);
        chain.steps.push(step);
        latest.set(key, chain);
    }
    const fixers = chains.filter(({ check }) => fix && FIXERS.includes(check));
    const writers = chains.filter(({ check }) => WRITERS.includes(check));
    const readers = chains.filter((chain) => chain.cell === types/* CHECKS_CELL */.l && !writers.includes(chain));
    for (const chain of chains) {
        if (fixers.includes(chain))
            chain.waitsFor = fixers.slice(0, fixers.indexOf(chain));
        else if (writers.includes(chain))
            chain.waitsFor = [...readers, ...writers.slice(0, writers.indexOf(chain))];
        else
            chain.waitsFor = fixers;
    }
    return chains;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule.js





/** Runs every step as soon as its environment, the steps that it waits for and a slot allow. */
class Schedule {
    results = new Map();
    #context;
    #journal;
    #testTurn = new slots/* Slots */.W(1);
    constructor(context, journal) {
        this.#context = context;
        this.#journal = journal;
    }
    async run(syncs, fix) {
        const { plan, brake } = this.#context;
        const chains = chainsOf(plan.steps, fix);
        const cells = new Map();
        for (const cell of plan.cells) {
            const steps = plan.steps.filter((step) => step.cell === cell.id);
            cells.set(cell.id, syncs.of(cell, steps).then((synced) => ({ cell, synced })));
        }
        const running = new Map();
        const start = (chain) => {
            const ready = () => Promise.all(chain.waitsFor.map(start));
            const run = running.get(chain) ?? ready().then(async () => this.#runChain(chain, await cells.get(chain.cell)));
            running.set(chain, run);
            return run;
        };
        const everything = [...cells.values(), ...chains.map(start)];
        try {
            await Promise.all(everything);
        }
        catch (error) {
            // A fault of uv-ci's own, such as a full disk. No child may outlive it.
            brake.pull((0,errors/* messageOf */.bD)(error));
            await Promise.allSettled(everything);
            throw error;
        }
        return Promise.all(cells.values());
    }
    async #runChain(chain, run) {
        if (run === undefined)
            throw new Error(`The plan has a step for ${chain.cell}, but no such cell.`);
        const { cell, synced } = run;
        if (synced.kind === "dropped")
            return;
        if (synced.kind === "failed") {
            const stopped = synced.result.status === "skipped" && synced.result.message;
            for (const step of chain.steps)
                this.#skip(step, stopped || "Its environment could not be made.");
            return;
        }
        const runAll = async () => {
            const place = { cell, environment: synced.environment, shared: {} };
            let allPassed = true;
            for (const step of chain.steps) {
                if (!allPassed && step.after === "passed")
                    this.#skip(step, "An earlier line of this check failed.");
                else
                    await this.#runStep(step, place);
                allPassed &&= this.results.get(step)?.status === "passed";
            }
        };
        await (chain.check === "test" && this.#context.plan.testsTakeTurns ? this.#testTurn.use(runAll) : runAll());
    }
    #skip(step, why) {
        this.results.set(step, this.#journal.close(skipped(step, why), false));
    }
    #runStep(step, place) {
        const context = this.#context;
        const { brake, settings } = context;
        return context.slots.use(async () => {
            if (brake.signal.aborted)
                return this.#skip(step, (0,errors/* messageOf */.bD)(brake.signal.reason));
            const files = this.#journal.open(step);
            const outcome = await measure(step, files.logFile, () => brake.limit(settings.timeout, (stop) => (0,run_step/* runStep */.eg)(context, { step, ...place, ...files }, stop)));
            this.results.set(step, this.#journal.close(outcome, place.cell.allowFailure));
        }, context.durations.priority(step));
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/environment.js + 4 modules
var run_environment = __webpack_require__(1228);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/sync.js






/** Makes the environments of a run's cells. Cells that would install the same things share one. */
class Syncs {
    #context;
    #journal;
    #anchor;
    #byContent = new Map();
    constructor(context, journal, anchor) {
        this.#context = context;
        this.#journal = journal;
        this.#anchor = anchor;
    }
    async of(cell, steps) {
        // Outside any slot: it may be a download, which needs no core.
        const python = await this.#python(cell);
        if ("dropped" in python) {
            this.#context.log.warn(`Dropped ${cell.id}. ${python.dropped}`);
            return { kind: "dropped", reason: python.dropped };
        }
        const priority = Math.max(...steps.map((step) => this.#context.durations.expected(step)));
        const sync = () => this.#sync(cell, python, priority);
        if (python instanceof errors/* Failure */.HR)
            return sync();
        // By the Python that it got, which for the `checks` cell need not be the one that it asked for.
        const { id, ...content } = python.cell;
        const key = (0,digest/* digestOf */.o)(content, 32);
        const shared = this.#byContent.get(key);
        if (shared)
            return shared.then((synced) => (synced.kind === "ready" ? { ...synced, seconds: 0 } : sync()));
        const own = sync();
        this.#byContent.set(key, own);
        return own;
    }
    async #python(cell) {
        try {
            return await this.#context.brake.race((0,cell_python/* pythonFor */.OL)(cell, this.#anchor, this.#context.toolchain.python));
        }
        catch (error) {
            if (error instanceof errors/* Failure */.HR)
                return error;
            throw error;
        }
    }
    async #sync(cell, python, priority) {
        const context = this.#context;
        const subject = { check: run_results/* SYNC_CHECK */.fv, tool: "uv", cell: cell.id, command: ["uv", "sync"] };
        // Just below its longest step, which then starts ahead of the next cell's sync.
        return context.slots.use(async () => {
            const { logFile } = this.#journal.open(subject);
            let environment;
            const outcome = await measure(subject, logFile, async () => {
                if (python instanceof errors/* Failure */.HR)
                    throw python;
                environment = await (0,run_environment/* makeEnvironment */.o)(context, { ...python, logFile });
                return { findings: [] };
            });
            const result = this.#journal.close(outcome, cell.allowFailure);
            return environment ? { kind: "ready", environment, seconds: result.seconds } : { kind: "failed", result };
        }, priority - 0.001);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/run-plan.js













function environmentsOf(cells) {
    return (0,data/* unique */.Am)(cells.flatMap(({ synced }) => (synced.kind === "ready" ? [synced.environment] : [])));
}
function cellResults({ cell, synced }) {
    if (synced.kind === "dropped")
        return [];
    if (synced.kind === "failed")
        return [{ id: cell.id, python: cell.python, syncSeconds: synced.result.seconds }];
    return [{ id: cell.id, python: synced.environment.interpreter.version, syncSeconds: synced.seconds }];
}
async function coverageStep(context, journal, { cells, steps, enforce }) {
    const tested = new Set(steps.filter((step) => step.check === "test" && step.status !== "skipped").map(({ cell }) => cell));
    const measured = environmentsOf(cells.filter(({ cell }) => tested.has(cell.id)));
    const [newest, ...older] = measured.sort((a, b) => (0,pep440.compare)(b.interpreter.version, a.interpreter.version));
    if (!context.settings.coverage || newest === undefined || context.brake.signal.aborted)
        return {};
    const subject = { check: run_results/* COVERAGE_CHECK */.io, tool: "coverage", cell: types/* CHECKS_CELL */.l, command: ["coverage", "combine"] };
    const { logFile } = journal.open(subject);
    let coverage;
    const outcome = await measure(subject, logFile, async () => {
        const testsFailed = steps.some((step) => step.check === "test" && (0,run_results/* failsRun */.FR)(step));
        const combined = await combineCoverage(context, {
            environments: [newest, ...older],
            enforce,
            logFile,
            testsFailed,
        });
        coverage = combined.coverage;
        return { findings: [], failure: combined.failure };
    });
    const excused = cells.every(({ cell }) => cell.allowFailure || !tested.has(cell.id));
    return { step: journal.close(outcome, excused), coverage };
}
async function runAll(context, options) {
    const start = performance.now();
    const { plan, brake } = context;
    const journal = new Journal(context, options.observer);
    const schedule = new Schedule(context, journal);
    const cells = await schedule.run(new Syncs(context, journal, (0,cell_python/* anchorOf */.dI)(options.wholePlan ?? plan)), options.fix === true);
    const steps = [
        ...cells.flatMap(({ synced }) => synced.kind === "failed" && synced.result.status !== "skipped" ? [synced.result] : []),
        ...plan.steps.flatMap((step) => schedule.results.get(step) ?? []),
    ];
    const { step, coverage } = await coverageStep(context, journal, { cells, steps, enforce: !options.wholePlan });
    if (step)
        steps.push(step);
    await journal.flush();
    const dropped = cells.flatMap(({ cell, synced }) => synced.kind === "dropped" ? [{ id: cell.id, reason: synced.reason }] : []);
    const nothingRan = steps.length === 0 && !options.wholePlan ? "No step ran." : undefined;
    const message = brake.interruptedBy ? `The run was stopped by ${brake.interruptedBy}.` : nothingRan;
    const results = {
        version: 1,
        result: message !== undefined || steps.some(run_results/* failsRun */.FR) ? "failed" : "passed",
        seconds: secondsSince(start),
        cells: cells.flatMap(cellResults),
        steps,
        dropped: [...plan.dropped, ...dropped],
        ...(coverage && { coverage }),
        ...(message && { message }),
    };
    return { results, cells };
}
/** Makes every cell's environment and runs every step. A failing check is a result; only uv-ci's own faults throw. */
async function runPlan(options) {
    const context = (0,run_context/* createContext */.q)(options);
    const { log, kept, durations } = context;
    try {
        (0,run_context/* forSpeed */.x)(log, () => durations.load(kept.entry("durations")));
        const { results, cells } = await runAll(context, options);
        const resultsFile = (0,external_node_path_.join)(options.folders.reports, "results.json");
        (0,external_node_fs_.writeFileSync)(resultsFile, `${JSON.stringify(results, null, 2)}\n`);
        const environments = environmentsOf(cells);
        for (const environment of environments)
            environment.keepBytecode();
        (0,run_context/* forSpeed */.x)(log, () => durations.save(results.steps));
        (0,run_context/* forSpeed */.x)(log, () => kept.dropUnusedSince(options.keepUsedSince));
        if (cells.some(({ synced }) => synced.kind === "failed" && !synced.result.allowed))
            return { results, resultsFile };
        const installed = environments.flatMap((environment) => environment.installed.map(({ name, version }) => `${name}==${version}`));
        return { results, resultsFile, installed: (0,data/* unique */.Am)(installed) };
    }
    finally {
        await context.processes.sweep();
        context.brake.release();
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/local.js + 25 modules
var local = __webpack_require__(3850);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/running.js


const SILENCE_MS = 30_000;
function nameOf(activity) {
    return (0,safe_text/* oneLine */.TN)(`${activity.cell} ${(0,base_words/* checkName */.I3)(activity)}`);
}
/** The steps that have started and not yet ended. */
class Running {
    #steps = [];
    #onSilence;
    #timer;
    /** `onSilence` gets a line that says what still runs, whenever no step has ended for a while. */
    constructor(onSilence) {
        this.#onSilence = onSilence;
    }
    start(activity) {
        this.#steps.push({ name: nameOf(activity), since: performance.now() });
        if (this.#timer === undefined)
            this.#listen();
    }
    end(activity) {
        const ended = nameOf(activity);
        const index = this.#steps.findIndex(({ name }) => name === ended);
        if (index >= 0)
            this.#steps.splice(index, 1);
        this.#listen();
    }
    /** Each step with its time so far, the oldest first. */
    describe() {
        return this.#steps.map(({ name, since }) => `${name} ${(0,base_words/* duration */.p0)((performance.now() - since) / 1000)}`);
    }
    #listen() {
        clearInterval(this.#timer);
        const tell = () => this.#onSilence(`Still running: ${(0,base_words/* listed */.KE)(this.describe())}`);
        this.#timer = this.#steps.length > 0 ? setInterval(tell, SILENCE_MS).unref() : undefined;
    }
}

// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/log-text.js



const HEAD_BYTES = 512 * 1024;
const TAIL_BYTES = 1536 * 1024;
const LONGEST_LINE = 16_000;
async function textAt(file, position, length) {
    const { buffer, bytesRead } = await file.read({ buffer: Buffer.alloc(length), position });
    return buffer.toString("utf8", 0, bytesRead);
}
/** Cuts between lines where there are any, since a runner masks a secret only while it is whole. */
async function headAndTail(file, size) {
    const head = await textAt(file, 0, HEAD_BYTES);
    const tail = (await textAt(file, size - TAIL_BYTES, TAIL_BYTES)).trimEnd();
    const gap = `[… ${((size - HEAD_BYTES - TAIL_BYTES) / 1024 / 1024).toFixed(1)} MiB left out …]`;
    const headEnd = head.lastIndexOf("\n");
    const tailStart = tail.indexOf("\n") + 1;
    return [
        head.length - headEnd < LONGEST_LINE ? head.slice(0, headEnd) : head,
        gap,
        tailStart < LONGEST_LINE ? tail.slice(tailStart) : tail,
    ].join("\n");
}
function shortenLine(line) {
    if (line.length <= LONGEST_LINE)
        return line;
    return `${line.slice(0, LONGEST_LINE / 2)} [… left out …] ${line.slice(-LONGEST_LINE / 2)}`;
}
async function readBounded(path) {
    const file = await (0,promises_.open)(path);
    try {
        const { size } = await file.stat();
        const whole = size <= HEAD_BYTES + TAIL_BYTES;
        return { text: whole ? await textAt(file, 0, size) : await headAndTail(file, size), whole };
    }
    finally {
        await file.close();
    }
}
/** A step's output, ready to print, without a last line end. Memory does not grow with the log. */
async function logText(path, color) {
    try {
        const { text, whole } = await readBounded(path);
        const lines = (0,safe_text/* printable */.g$)(text, color).trimEnd();
        const shown = lines.replace(/[^\n]+/g, shortenLine);
        const reset = shown.includes("\x1b") ? "\x1b[0m" : "";
        return whole && shown === lines ? shown + reset : `${shown}${reset}\nThe whole output is in ${(0,safe_text/* printable */.g$)(path)}`;
    }
    catch (error) {
        return (0,safe_text/* printable */.g$)(`The output cannot be shown: ${(0,errors/* messageOf */.bD)(error)}`);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/step-text.js







async function stepText(step, color) {
    const paint = (0,report_color/* painter */.C)(color);
    const { ending, words, seconds } = outcomeOf([step]);
    const time = seconds === undefined ? "" : ` ${paint("dim", (0,base_words/* duration */.p0)(seconds))}`;
    const headline = marked(ending, (0,safe_text/* oneLine */.TN)(`${step.cell} ${(0,base_words/* checkName */.I3)(step)}: ${words}`), paint) + time;
    const isSync = step.check === run_results/* SYNC_CHECK */.fv;
    if (step.log === undefined || (isSync && ending === "passed")) {
        return { headline: step.message ? `${headline}  ${(0,safe_text/* oneLine */.TN)(step.message, 2000)}` : headline, body: "" };
    }
    const parts = [
        // A sync's log holds its own commands.
        isSync ? "" : paint("dim", `$ ${(0,safe_text/* oneLine */.TN)((0,command/* quoteCommand */.ch)(step.command), 2000)}`),
        await logText(step.log, color),
        (0,safe_text/* printable */.g$)(step.message ?? ""),
    ];
    return { headline, body: parts.filter(Boolean).join("\n") };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/write.js
/** Resolves once the stream has taken the text, so that a slow reader holds the writer back. */
function writeLine(stream, text) {
    return new Promise((resolve) => stream.write(`${text}\n`, () => resolve()));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/display-live.js

const FRAME_MS = 100;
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
        this.#stream.write(this.erase() + lines.map((line) => `${(0,safe_text/* clip */.$Q)(line, width)}\n`).join(""));
        this.#height = lines.length;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/log.js
var cli_log = __webpack_require__(8416);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/display.js








/** Prints each step as it ends. A terminal also shows what runs now. */
function terminalDisplay(plan, stream) {
    const color = (0,report_color/* wantsColor */.z)(stream, process.env);
    // act gives a workflow's steps a terminal, but keeps what they print as a log.
    const inWorkflow = Boolean(process.env.GITHUB_ACTIONS);
    const isLive = stream.isTTY && process.env.TERM !== "dumb" && !inWorkflow;
    const count = { done: 0, failed: 0 };
    const running = new Running((line) => (isLive ? undefined : log.info(line)));
    const progress = () => [
        `${count.done} of ${plan.steps.length} steps done${count.failed > 0 ? `, ${count.failed} failed` : ""}`,
        ...running.describe().map((step) => `  ${step}`),
    ];
    const live = isLive ? new LiveLines(stream, progress) : undefined;
    const print = (text) => writeLine(stream, (live?.erase() ?? "") + text);
    const log = (0,cli_log/* terminalLog */.d)(stream, print);
    return {
        log,
        started: (activity) => running.start(activity),
        finished: async (step) => {
            running.end(step);
            if (step.check !== run_results/* SYNC_CHECK */.fv && step.check !== run_results/* COVERAGE_CHECK */.io)
                count.done++;
            if ((0,run_results/* failsRun */.FR)(step))
                count.failed++;
            const { headline, body } = await stepText(step, color);
            const text = body === "" ? headline : `${headline}\n${body}\n`;
            await print(inWorkflow ? (0,safe_text/* withoutCommands */.Df)(text) : text);
        },
        close: () => live?.close(),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/output.js
var output = __webpack_require__(6281);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/planned.js + 16 modules
var planned = __webpack_require__(4938);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/run-command.js










const KEEP_UNUSED_MS = 30 * 24 * 3600 * 1000;
async function runCommand(args) {
    const { directory, given, options } = args;
    const loaded = (0,planned/* load */.H)(args);
    const plan = (0,planned/* planOf */.X)(loaded, args);
    (0,stop/* takeHelpersAlong */.iC)();
    const stream = options.json ? process.stderr : process.stdout;
    const color = (0,report_color/* wantsColor */.z)(stream, process.env);
    const display = terminalDisplay(plan, stream);
    const { log } = display;
    const folders = await (0,laptop_folders/* openRun */.Iy)(plan.directory, log, options["reports-dir"]);
    try {
        for (const warning of plan.warnings)
            log.warn(warning);
        const toolchain = await (0,local/* localToolchain */.b)({ directory, version: options["uv-version"], source: args.uvSource, log });
        const { results } = await runPlan({
            ...{ plan, settings: loaded.settings.values, toolchain, folders, log, color, fix: options.fix !== undefined },
            observer: display,
            keepUsedSince: Date.now() - KEEP_UNUSED_MS,
        });
        display.close();
        stream.write(`${resultsText(results, { color, reproduce: { given, directory, testArgs: args.rest } })}\n`);
        if (options.json)
            (0,output/* print */.yy)((0,safe_text/* jsonText */.s$)(results));
        return results.result === "passed" ? 0 : 1;
    }
    finally {
        display.close();
        await folders.close();
    }
}


/***/ })

};
