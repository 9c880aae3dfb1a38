export const id = 775;
export const ids = [775];
export const modules = {

/***/ 57775:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  addProblemMatcher: () => (/* binding */ addProblemMatcher),
  setupMode: () => (/* binding */ setupMode)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(48036);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/host.js + 3 modules
var host_host = __webpack_require__(94880);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/cache/cache.js + 12 modules
var cache = __webpack_require__(62361);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/inputs.js + 2 modules
var action_inputs = __webpack_require__(37861);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/toolchain/exports.js
var toolchain_exports = __webpack_require__(73033);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/toolchain/toolchain.js + 18 modules
var toolchain = __webpack_require__(65105);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/probe.js
var probe = __webpack_require__(69355);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(13093);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/python-request.js
var python_request = __webpack_require__(43243);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var folders = __webpack_require__(77995);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/candidates.js
var candidates = __webpack_require__(17286);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/setup/handover.js
// Makes uv, in later steps, pick the Pythons that this step chose.











const IS_WINDOWS = process.platform === "win32";
const FIRST_UV_WITH_GIL = "0.9.8";
/** `python3.14t`, `pypy3.11`. */
function commandName(interpreter) {
    return (0,toolchain_interpreter/* shortName */.EU)(interpreter).replace(/^(?=\d)/, "python");
}
/**
 * uv searches only its own folder and PATH. So it would download a Python that the tool cache or pyenv already holds,
 * and it stops at a broken shim.
 */
function isHiddenFromUv({ written, interpreter }) {
    const { path } = interpreter;
    if ((0,python_request/* parsePythonRequest */.R)(written).kind === "path" || path.startsWith((0,toolchain_exports/* pythonInstallDir */.lg)() + external_node_path_.sep))
        return false;
    if (IS_WINDOWS)
        return !(0,folders/* searchPath */.oe)()
            .map(paths/* canonicalPath */.Op)
            .includes((0,paths/* canonicalPath */.Op)((0,external_node_path_.dirname)(path)));
    const first = (0,folders/* searchPath */.oe)()
        .map((folder) => (0,external_node_path_.join)(folder, commandName(interpreter)))
        .find((command) => (0,external_node_fs_.existsSync)(command));
    return first === undefined || (0,external_node_fs_.realpathSync)(first) !== (0,external_node_fs_.realpathSync)(path);
}
/** A folder for PATH that holds this one command, so that `python`, `pip` and the system's programs stay what they were. */
function makePathFolder(interpreter) {
    const folder = (0,external_node_path_.join)((0,action_inputs/* runnerTemp */.X5)(), "uv-ci-pythons", (0,toolchain_interpreter/* runtimeId */.AC)(interpreter));
    (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    (0,external_node_fs_.symlinkSync)(interpreter.path, (0,external_node_path_.join)(folder, commandName(interpreter)));
    return folder;
}
function putOnPath({ interpreter }) {
    // python.exe finds its libraries only beside itself. With its folder on PATH, `python` changes, so `pip` must too.
    const home = (0,external_node_path_.dirname)(interpreter.path);
    for (const folder of IS_WINDOWS ? [(0,external_node_path_.join)(home, "Scripts"), home] : [makePathFolder(interpreter)])
        (0,core/* addPath */.fM)(folder);
}
/** From 3.14 on, uv takes a free-threaded build for a plain request, unless it says `+gil`. */
function requestForUv({ written, interpreter: { version } }, uv) {
    const { text } = (0,python_request/* parsePythonRequest */.R)(written);
    if (!/^[\d.]+$/.test(text) || !(0,toolchain_interpreter/* meetsSpecifier */.bL)(version, ">=3.14") || !(0,pep440.gte)(uv.version, FIRST_UV_WITH_GIL))
        return text;
    const hasFreeThreaded = [...(0,candidates/* managedCandidates */.I)((0,toolchain_exports/* pythonInstallDir */.lg)()), ...(0,candidates/* machineCandidates */.u)()].some(({ label }) => label?.freeThreaded && (0,toolchain_interpreter/* minorOf */.Hs)(label.version) === (0,toolchain_interpreter/* minorOf */.Hs)(version));
    return hasFreeThreaded ? `${text}+gil` : text;
}
/** The last of the list becomes the default. */
function handOver(pythons, uv) {
    const last = pythons.at(-1);
    if (last === undefined)
        return;
    const hidden = pythons.filter(isHiddenFromUv);
    const byPath = hidden.includes(last) && !(0,toolchain_exports/* mayModifyPath */.H)();
    (0,core/* exportVariable */.dN)("UV_PYTHON", byPath ? last.interpreter.path : requestForUv(last, uv));
    if ((0,toolchain_exports/* mayModifyPath */.H)())
        hidden.forEach(putOnPath);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(45184);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/setup/venv.js






/** Makes the environment on `base`, or on the Python of uv's choice, and activates it for later steps. */
async function activateEnvironment(inputs, uv, base, log) {
    const venv = (0,action_inputs/* inputPath */.Mv)(inputs, inputs["venv-path"] || ".venv");
    const args = ["--color=never", "--no-cache", "venv", venv, "--directory", inputs["working-directory"], "--clear"];
    if (inputs["no-project"])
        args.push("--no-project");
    if (base)
        args.push(`--python=${base.path}`);
    const { ok, stderr } = await (0,probe/* probe */.d)([uv.path, ...args]);
    if (!ok)
        throw new errors/* Failure */.HR(`uv could not make the environment at ${venv}:\n${stderr.trim()}`);
    for (const warning of stderr.match(/(?<=^warning: ).*/gm) ?? [])
        log.info(`uv: ${warning}`);
    const interpreter = await (0,toolchain_interpreter/* askInterpreter */.A7)((0,base_venv/* venvPython */.qb)(venv));
    const { UV_PROJECT_ENVIRONMENT, VIRTUAL_ENV } = process.env;
    const wasActivated = UV_PROJECT_ENVIRONMENT !== undefined && UV_PROJECT_ENVIRONMENT === VIRTUAL_ENV;
    (0,core/* addPath */.fM)((0,base_venv/* venvBin */.RS)(venv));
    (0,core/* exportVariable */.dN)("VIRTUAL_ENV", venv);
    // `uv sync` and `uv run` ignore VIRTUAL_ENV, and would make a second environment in `.venv`.
    if (inputs["venv-path"] || wasActivated)
        (0,core/* exportVariable */.dN)("UV_PROJECT_ENVIRONMENT", venv);
    (0,core/* setOutput */.uH)("venv", venv);
    log.info(`Activated ${venv}, with ${(0,toolchain_interpreter/* describeInterpreter */.y7)(interpreter)}.`);
    return interpreter;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/setup/python.js








/** Finds or installs every Python, and names all that cannot be had. */
async function provideAll(requests, { python }) {
    const answers = await Promise.all(requests.map(async (written) => ({ written, ...(await python(written)) })));
    const problems = answers.flatMap((answer) => (answer.kind === "found" ? [] : [answer.message]));
    if (problems.length > 0)
        throw new errors/* Failure */.HR((0,data/* unique */.Am)(problems).join("\n"));
    return answers.filter((answer) => answer.kind === "found");
}
/** The Python that uv would use in a folder, if the machine has it. Nothing is installed. */
async function defaultPython(uv, directory, log) {
    // `uv run` and `uv sync` follow UV_PYTHON, but `uv python find` does not.
    const request = process.env.UV_PYTHON ? ["--", process.env.UV_PYTHON] : [];
    const { ok, stdout, stderr } = await (0,probe/* probe */.d)([uv.path, "--no-cache", "python", "find", ...request], { cwd: directory });
    const none = (reason) => void log.debug(`uv found no default Python: ${(0,errors/* messageOf */.bD)(reason)}`);
    return ok ? (0,toolchain_interpreter/* askInterpreter */.A7)((0,external_node_path_.resolve)(directory, stdout.trim())).catch(none) : none(stderr);
}
/** The Pythons and the environment for later steps, with their outputs. */
async function setUpPythons(requests, toolchain, inputs, log) {
    const { uv } = toolchain;
    const pythons = await provideAll(requests, toolchain);
    for (const { written, interpreter } of pythons) {
        log.info(`Python ${written} is ${(0,toolchain_interpreter/* describeInterpreter */.y7)(interpreter)} at ${interpreter.path}.`);
    }
    handOver(pythons, uv);
    const base = pythons.at(-1)?.interpreter;
    const activated = inputs["activate-environment"] ? await activateEnvironment(inputs, uv, base, log) : undefined;
    const python = activated ?? base ?? (await defaultPython(uv, inputs["working-directory"], log));
    (0,core/* setOutput */.uH)("python-version", requests.at(-1) ?? python?.version ?? "unknown");
    (0,core/* setOutput */.uH)("python-path", python?.path ?? "");
    (0,core/* setOutput */.uH)("python-runtime-id", activated ? (0,toolchain_interpreter/* runtimeId */.AC)(activated) : "");
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/kinds.js + 1 modules
var kinds = __webpack_require__(20892);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/list.js
var list = __webpack_require__(33233);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python-file.js
var python_file = __webpack_require__(33548);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/setup/python-requests.js







function readRequests(inputs, log) {
    const typed = (0,kinds/* within */.ux)("The python-version input", () => (0,list/* splitList */.ry)(inputs.given["python-version"] ?? ""));
    const file = inputs["python-version-file"];
    if (typed.length > 0 && file)
        log.warn("Both python-version and python-version-file are set. Only python-version counts.");
    if (typed.length > 0)
        return typed;
    if (file)
        return (0,python_file/* pythonsFromFile */.Y)((0,action_inputs/* inputPath */.Mv)(inputs, file), log);
    const versionFile = inputs["version-file"];
    return versionFile.endsWith(".tool-versions") && !process.env.UV_PYTHON
        ? (0,python_file/* fromToolVersions */.A)((0,action_inputs/* inputPath */.Mv)(inputs, versionFile), log)
        : [];
}
/** The Pythons to provide, as written and checked. The last is the default. */
function requestedPythons(inputs, log) {
    const requests = readRequests(inputs, log);
    for (const request of requests)
        (0,python_request/* parsePythonRequest */.R)(request);
    return requests;
}
/** The Pythons that uv will choose when the step asks for none. They are used only in the cache key. */
function pinnedPythons(directory) {
    const { UV_PYTHON } = process.env;
    return UV_PYTHON ? [UV_PYTHON] : (0,text_file/* contentLines */.$X)((0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, ".python-version")) ?? "");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/setup/setup.js











/**
 * Matches the traceback frame that raises. It has the same owner as setup-python's matcher, so that a job with both
 * gets each annotation once.
 */
const MATCHER = {
    owner: "python",
    pattern: [
        { regexp: /^\s+File "([^"]+)", line (\d+), in \S+$/.source, file: 1, line: 2 },
        { regexp: /^\s+raise ([\w.]+\(.*\))(?: from \w+)?$/.source, message: 1 },
    ],
};
function addProblemMatcher() {
    const file = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,action_inputs/* runnerTemp */.X5)(), "uv-ci-matcher-")), "python.json");
    (0,external_node_fs_.writeFileSync)(file, JSON.stringify({ problemMatcher: [MATCHER] }));
    (0,core/* info */.pq)(`::add-matcher::${file}`);
}
function checkInputs(inputs, log) {
    const directory = inputs["working-directory"];
    if (!(0,external_node_fs_.statSync)(directory, { throwIfNoEntry: false })?.isDirectory()) {
        throw new errors/* UsageError */.eb(`The working-directory ${directory} is not a folder. Check out the repository first, or correct the path.`);
    }
    if (inputs["activate-environment"] && !(0,toolchain_exports/* mayModifyPath */.H)()) {
        throw new errors/* UsageError */.eb("activate-environment changes PATH, which UV_NO_MODIFY_PATH forbids. Remove one of them.");
    }
    if (inputs["venv-path"] && !inputs["activate-environment"])
        log.warn("venv-path has no effect without activate-environment: true.");
    if (!inputs["ignore-empty-workdir"] && (0,external_node_fs_.readdirSync)(directory).length === 0) {
        log.warn(`The working directory ${directory} is empty, so no project file can choose uv or shape the cache key. Check out the repository first, or set ignore-empty-workdir: true.`);
    }
}
/** uv, Python and the cache for the steps that follow. */
async function setupMode(inputs, log) {
    checkInputs(inputs, log);
    const directory = inputs["working-directory"];
    const host = (0,host_host/* detectHost */.k3)();
    const requests = requestedPythons(inputs, log);
    const pythons = requests.length > 0 ? requests : pinnedPythons(directory);
    const pending = (0,toolchain/* prepareToolchain */.f)({ inputs, host, log, pythons: requests });
    const pendingCache = (0,cache/* openCache */.b)({ inputs, host, log, pending, pythons });
    // Setting up Python needs nothing from uv's cache, so it waits for the restore only if that may bring Pythons.
    const ready = Promise.all([pending.toolchain, inputs["cache-python"] && pendingCache]);
    await Promise.all([
        ready.then(([toolchain]) => setUpPythons(requests, toolchain, inputs, log)),
        Promise.all([pending.toolchain, pendingCache]).then(([{ uv }, cache]) => cache.record({ uv, complete: true })),
    ]);
    if (inputs["add-problem-matchers"])
        addProblemMatcher();
}


/***/ })

};
