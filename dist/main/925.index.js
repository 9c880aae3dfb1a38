export const id = 925;
export const ids = [925,6];
export const modules = {

/***/ 14006:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const pico = __webpack_require__(98016);
const utils = __webpack_require__(64059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 925:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Reuse: () => (/* binding */ Reuse)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(56038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/run-plan.js + 24 modules
var run_plan = __webpack_require__(98677);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js
var variables = __webpack_require__(68188);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var base_paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/cell-python.js
var cell_python = __webpack_require__(28556);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/hints.js
// Names the first input that differs from a record's. No decision rests on these digests, and a long one would help to
// guess a secret. So they are short, and now and then a difference has no name.

const HINT_LENGTH = 2;
const MAY_HOLD_SECRET = /^the (variable|command|build check|cell|setting)/;
function makeHints(inputs) {
    const hint = (name, value) => (0,digest/* digestOf */.o)(value, MAY_HOLD_SECRET.test(name) ? HINT_LENGTH : 8);
    return Object.fromEntries([...inputs].map(([name, value]) => [name, hint(name, value)]));
}
function makeFileHints(files) {
    return Object.fromEntries([...files].map(([path, { digest }]) => [path, digest.slice(0, HINT_LENGTH)]));
}
/** `counts` says which of the earlier names would still be there if nothing had changed. */
function findDifference(now, earlier, counts = () => true) {
    for (const [name, hint] of Object.entries(now)) {
        if (earlier[name] === hint || !counts(name))
            continue;
        return `${name} ${Object.hasOwn(earlier, name) ? "differs" : "is new"}`;
    }
    const gone = Object.keys(earlier).find((name) => !Object.hasOwn(now, name) && counts(name));
    return gone && `${gone} is gone`;
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var base_names = __webpack_require__(44265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/probe.js
var probe = __webpack_require__(69355);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/uv-settings.js
var uv_settings = __webpack_require__(6556);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/inputs/backends.js
// No lock fixes a build backend's version, so uv is asked which one a build gets.








/** What uv takes for a project without a `[build-system]`. */
const DEFAULT_REQUIRES = ["setuptools>=40.8.0"];
/** These ask for nothing but `editables` while they build, unless the project's files tell them to. */
const PLAIN_BACKEND = /^(uv_build|hatchling\.build|flit_core\.buildapi|setuptools\.build_meta(:.*)?|pdm\.backend|poetry\.core\..*)$/;
const ASKS_FOR_MORE = /setup_requires|hooks\.[\w.-]+\][^[]*dependencies|require-runtime|def (dependencies|pdm_build_)/;
const BUILD_FILES = ["pyproject.toml", "hatch.toml", "setup.py", "setup.cfg", "hatch_build.py", "pdm_build.py"];
/** The settings under which `uv pip compile` would not resolve as a build does. */
const CHANGES_RESOLUTION = /^pip$|build-(isolation|constraint|dependencies)|^(override|constraint|exclude)-dependencies$/;
function requiresOf({ tables }, isEditable = false) {
    const system = (0,data/* tableAt */.af)(tables["pyproject.toml"], "build-system");
    if (system === undefined)
        return DEFAULT_REQUIRES;
    const backend = (0,data/* stringAt */.bX)(system, "build-backend") ?? "";
    const usesLinks = (0,data/* stringAt */.bX)(tables["pyproject.toml"], "tool", "pdm", "build", "editable-backend") === "editables";
    const asksForEditables = isEditable && (backend === "hatchling.build" || (backend === "pdm.backend" && usesLinks));
    return [...(0,data/* stringsAt */.kp)(system, "requires"), ...(asksForEditables ? ["editables"] : [])];
}
/** uv is its own backend for a range of `uv_build` that it knows, and then installs nothing to build. */
function isBuiltByUv({ info }, uv) {
    return (0,text_file/* readText */.yR)((0,external_node_path_.join)(info, "WHEEL"))?.includes(`Generator: uv ${uv.version}\n`) === true;
}
/** Whether resolving `requires` tells all that the members' builds will use. */
function areBackendsPredictable({ root }, members, variables) {
    if (members.length === 0)
        return true;
    const tables = [(0,uv_settings/* readUvSettings */.vi)(root.directory, variables), (0,uv_settings/* readToolUv */.Gi)(root.directory), root.tables["uv.toml"]];
    const names = [...tables.flatMap((table) => Object.keys(table ?? {})), ...Object.keys(variables).map(base_names/* normalizeName */.Pc)];
    if (names.some((name) => CHANGES_RESOLUTION.test(name.replace(/^uv-/, ""))))
        return false;
    return members.every((member) => {
        const system = (0,data/* tableAt */.af)(member.tables["pyproject.toml"], "build-system");
        const sources = [root, member].flatMap(({ directory }) => Object.keys((0,data/* tableAt */.af)((0,uv_settings/* readToolUv */.Gi)(directory), "sources") ?? {}));
        return (PLAIN_BACKEND.test((0,data/* stringAt */.bX)(system, "build-backend") ?? "setuptools.build_meta") &&
            (0,data/* valueAt */.fK)(system, "backend-path") === undefined &&
            !requiresOf(member).some((text) => sources.map(base_names/* normalizeName */.Pc).includes((0,requirement/* parseRequirement */.p)(text)?.name ?? "")) &&
            !BUILD_FILES.some((name) => ASKS_FOR_MORE.test((0,text_file/* readText */.yR)((0,external_node_path_.join)(member.directory, name)) ?? "")));
    });
}
/** Resolves build requirements, each list once for each question. */
class Backends {
    #answers = new Map();
    #uv;
    #root;
    #work;
    constructor(uv, root, work) {
        this.#uv = uv;
        this.#root = root;
        this.#work = work;
    }
    /** The lines of a requirements file, such as `hatchling==1.27.0`. Undefined where uv cannot tell. */
    async resolve(question) {
        const lists = question.members.map((member) => requiresOf(member, question.isEditable));
        const answers = await Promise.all(lists.map((list) => this.#resolveOnce(list, question)));
        return answers.includes(undefined) ? undefined : (0,data/* unique */.Am)(answers.flatMap((lines) => lines ?? [])).sort();
    }
    #resolveOnce(requires, question) {
        const key = JSON.stringify([requires, question.options]);
        const answer = this.#answers.get(key) ?? this.#compile(requires, question);
        this.#answers.set(key, answer);
        return answer;
    }
    async #compile(requires, { options, variables }) {
        if (requires.length === 0)
            return [];
        const file = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(this.#work, "backends-")), "requires.in");
        (0,external_node_fs_.writeFileSync)(file, requires.join("\n"));
        const quiet = ["--no-header", "--no-annotate", "--color=never"];
        // A failure only means that the environment is made, and the real sync then does the retrying.
        const launch = { cwd: this.#root, env: { ...variables, UV_PYTHON_DOWNLOADS: "never", UV_HTTP_RETRIES: "0" } };
        const { ok, stdout } = await (0,probe/* probe */.d)([this.#uv.path, "pip", "compile", ...quiet, ...options, file], launch);
        return ok ? stdout.split(/\r?\n/).filter(Boolean) : undefined;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/installed.js
var installed = __webpack_require__(96447);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/inputs/packages.js
// The inputs of a check that come with its environment: Python, the packages and the build backends.





/** What links an editable install to the checkout holds the checkout's path. */
const EDITABLE_LINK = /\.pth$|^(__editable__|_editable_impl_)/;
function describeDistribution(distribution) {
    const files = (0,installed/* recordedFiles */.k1)(distribution).filter(({ path }) => !distribution.isEditable || !EDITABLE_LINK.test(path));
    return `${distribution.version} ${(0,digest/* digestOf */.o)(files, 32)}`;
}
function describeInstalled({ environment, tools }) {
    const describe = (kind, installed) => installed.map((one) => [`the ${kind} ${one.name}`, describeDistribution(one)]).sort();
    return new Map([...describe("package", environment.installed), ...describe("tool", tools?.installed ?? [])]);
}
/** Where uv could not tell them, what the build made stands in. */
function describeBackends(lines = []) {
    return new Map(lines.map((line) => [`the build requirement ${/^[\w.-]*/.exec(line)?.[0]}`, line]));
}
/** Whether uv.lock and the build requirements say all that the check's environment will hold. */
function arePackagesPredictable({ cell, steps }, members, { project, plan, settings, variables }) {
    return ((0,model_plan/* usesUvLock */.VC)(cell) &&
        !plan.updatesLock &&
        cell.pins.length === 0 &&
        steps.every(({ tools = [], standaloneTools = [] }) => tools.length + standaloneTools.length === 0) &&
        (settings["sync-args"] ?? []).every((word) => /^--(no-editable|frozen|locked)$/.test(word)) &&
        areBackendsPredictable(project, members, variables));
}
/** The first package that was built from a folder which is none of these members'. */
function findOtherBuild(installed, members) {
    const folders = members.map(({ directory }) => (0,base_paths/* canonicalPath */.Op)(directory));
    return installed.find(({ sourceFolder }) => sourceFolder && !folders.includes((0,base_paths/* canonicalPath */.Op)(sourceFolder)));
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(31075);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/records.js
// Keeps a record of each check that has ended: digests of its inputs and, encrypted, what a pass produced.







/** Raise it when a record's meaning changes. Records of another format are passed over. */
const RECORD_FORMAT = 1;
const RECORD_NAME = /^check-[\da-f]+-[\da-f]+\.json$/;
const KEPT_FOR_A_CHECK = 4;
const KEPT_MS = 30 * 24 * 3600 * 1000;
const IV_BYTES = 12;
const TAG_BYTES = 16;
function fieldsOf(record) {
    const { check, passed, time, common, predicted, installed, hints, packageHints, fileHints } = record;
    return Buffer.from(JSON.stringify([check, passed, time, common, predicted, installed, hints, packageHints, fileHints]));
}
/** A JUnit report can hold a secret. Only a run that has all the inputs, and so that secret, has the key. */
function seal(fields, key, content) {
    const iv = (0,external_node_crypto_.randomBytes)(IV_BYTES);
    const cipher = (0,external_node_crypto_.createCipheriv)("aes-256-gcm", (0,external_node_crypto_.createHash)("sha256").update(key).digest(), iv).setAAD(fieldsOf(fields));
    const encrypted = Buffer.concat([cipher.update(JSON.stringify(content)), cipher.final()]);
    return { ...fields, sealed: Buffer.concat([iv, cipher.getAuthTag(), encrypted]).toString("base64") };
}
/** Undefined when any part of the record is damaged. */
function unseal(record, key) {
    try {
        const bytes = Buffer.from(record.sealed ?? "", "base64");
        const [iv, tag] = [bytes.subarray(0, IV_BYTES), bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES)];
        const secret = (0,external_node_crypto_.createHash)("sha256").update(key).digest();
        const decipher = (0,external_node_crypto_.createDecipheriv)("aes-256-gcm", secret, iv, { authTagLength: TAG_BYTES });
        decipher.setAAD(fieldsOf(record)).setAuthTag(tag);
        return JSON.parse(Buffer.concat([decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)), decipher.final()]).toString());
    }
    catch {
        return undefined;
    }
}
function readJson(path) {
    try {
        return JSON.parse((0,external_node_fs_.readFileSync)(path, "utf8"));
    }
    catch {
        return undefined;
    }
}
function parseRecord(json) {
    const [check, time, common, installed, fileHints] = ["check", "time", "common", "installed", "fileHints"].map((key) => (0,data/* stringAt */.bX)(json, key));
    const [hints, packageHints] = [(0,data/* tableAt */.af)(json, "hints"), (0,data/* tableAt */.af)(json, "packageHints")];
    if (!(0,data/* isTable */.bI)(json) || json.format !== RECORD_FORMAT || !/^files-[\da-f]+\.json$/.test(fileHints ?? ""))
        return undefined;
    if (!check || !time || !common || !installed || !fileHints || !hints || !packageHints)
        return undefined;
    const [predicted, sealed] = [(0,data/* stringAt */.bX)(json, "predicted"), (0,data/* stringAt */.bX)(json, "sealed")];
    return {
        check,
        passed: json.passed === true,
        time,
        common,
        predicted,
        installed,
        hints,
        packageHints,
        fileHints,
        sealed,
    };
}
/** A folder of records. Runs may share it, since each file appears with one rename. */
class Records {
    /** Whether the folder held a record that cannot be read. */
    hasDamage = false;
    #folder;
    #byName = new Map();
    #fileHints = new Map();
    constructor(folder) {
        this.#folder = folder;
        this.#readAll();
    }
    #readAll() {
        for (const name of (0,external_node_fs_.existsSync)(this.#folder) ? (0,external_node_fs_.readdirSync)(this.#folder) : []) {
            if (!RECORD_NAME.test(name))
                continue;
            const record = parseRecord(readJson((0,external_node_path_.join)(this.#folder, name)));
            if (record === undefined)
                this.hasDamage = true;
            else if (Date.now() - Date.parse(record.time) < KEPT_MS)
                this.#byName.set(name, record);
        }
    }
    /** The newest first. */
    of(check) {
        const own = [...this.#byName.values()].filter((record) => record.check === check);
        return own.sort((a, b) => b.time.localeCompare(a.time));
    }
    readFileHints({ fileHints }) {
        if (!this.#fileHints.has(fileHints))
            this.#fileHints.set(fileHints, (0,data/* tableAt */.af)(readJson((0,external_node_path_.join)(this.#folder, fileHints))));
        return this.#fileHints.get(fileHints);
    }
    /** Returns the name that a record gives for them. */
    addFileHints(hints) {
        const name = `files-${(0,digest/* digestOf */.o)(hints, 16)}.json`;
        this.#write(name, hints);
        return name;
    }
    /** Replaces the check's record for the same inputs. */
    add(record) {
        this.#write(`check-${record.check}-${record.installed.slice(0, 16)}.json`, { format: RECORD_FORMAT, ...record });
    }
    /** Reads what other runs have added meanwhile, so that a failure there is not overwritten by a pass here. */
    refresh() {
        this.#readAll();
    }
    /** Keeps a few records of each check, for whoever switches between branches. */
    prune() {
        this.#readAll();
        const kept = (0,group/* groupBy */.$)(this.#byName, ([, { check }]) => check).flatMap((own) => own.sort(([, a], [, b]) => b.time.localeCompare(a.time)).slice(0, KEPT_FOR_A_CHECK));
        const needed = new Set(kept.flatMap(([name, { fileHints }]) => [name, fileHints]));
        for (const name of (0,external_node_fs_.readdirSync)(this.#folder)) {
            if (name.endsWith(".json") && !needed.has(name))
                (0,external_node_fs_.rmSync)((0,external_node_path_.join)(this.#folder, name), { force: true });
        }
    }
    #write(name, content) {
        (0,external_node_fs_.mkdirSync)(this.#folder, { recursive: true });
        const partial = (0,external_node_path_.join)(this.#folder, `${(0,external_node_crypto_.randomUUID)()}.partial`);
        (0,external_node_fs_.writeFileSync)(partial, JSON.stringify(content));
        (0,rename/* renameWithRetries */.V)(partial, (0,external_node_path_.join)(this.#folder, name));
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/candidate.js
// One check in one cell, on its way through a run: its inputs, the records that match them, and its own record.







const FAILED_BEFORE = "it has failed on these inputs";
function findBuilt(installed, members) {
    const folders = installed.flatMap(({ sourceFolder }) => (sourceFolder ? (0,base_paths/* canonicalPath */.Op)(sourceFolder) : []));
    return members.filter(({ directory }) => folders.includes((0,base_paths/* canonicalPath */.Op)(directory)));
}
class Candidate {
    check;
    common;
    /** What its records are filed under. */
    name;
    commonDigest;
    #sources;
    #records;
    constructor(check, common, { sources, records }) {
        this.check = check;
        this.common = common;
        this.name = (0,digest/* digestOf */.o)([check.cell.id, check.check, check.steps.map(({ shard }) => shard?.index)], 16);
        this.commonDigest = (0,digest/* digestOf */.o)(["common", common.key], 64);
        this.#sources = sources;
        this.#records = records;
    }
    /** The records whose inputs are these, as far as those are known without Python and packages. */
    get matches() {
        return this.#records.of(this.name).filter(({ common }) => common === this.commonDigest);
    }
    /** Why nothing matches. `fileHints` are those of the checkout. */
    explainMiss(fileHints) {
        const [last] = this.#records.of(this.name);
        if (last === undefined)
            return this.#records.hasDamage ? "a record is damaged" : "no earlier run is recorded";
        const file = findDifference(fileHints, this.#records.readFileHints(last) ?? fileHints, this.common.scope.has);
        const other = findDifference(makeHints(this.common.inputs), last.hints);
        return file ? `the file ${file}` : (other ?? "its inputs differ");
    }
    get #isEditable() {
        return !this.#sources.settings["sync-args"]?.includes("--no-editable");
    }
    #predict(python, backends) {
        return (0,digest/* digestOf */.o)(["predicted", this.common.key, python, backends, [...this.common.syncFiles]], 64);
    }
    /** A pass that followed a failure on the same inputs needed a re-run. */
    hasFailed({ predicted, installed }) {
        const failures = this.matches.filter(({ passed }) => !passed);
        return failures.some((one) => one.installed === installed || (predicted && one.predicted === predicted));
    }
    /** `variables` are uv's. Undefined leaves the question to the environment. */
    async findPredicted({ pythons, backends }, variables) {
        const possible = this.matches.filter((record) => record.predicted !== undefined && !this.hasFailed(record));
        const python = possible.length > 0 && (await pythons.identify((0,cell_python/* pythonRequest */.Uh)(this.check.cell)));
        if (!python)
            return undefined;
        for (const record of possible) {
            const pass = unseal(record, this.common.key);
            if (pass === undefined)
                continue;
            const members = this.#sources.project.members.filter(({ name = "" }) => pass.built.includes(name));
            const resolved = await backends.resolve({
                members,
                options: python.options,
                variables,
                isEditable: this.#isEditable,
            });
            if (resolved && this.#predict(python.id, resolved) === record.predicted)
                return pass;
        }
        return undefined;
    }
    /** Undefined where Python cannot be told. */
    async describe({ pythons, backends, uv }, { environments, buildOutputs = "", variables }) {
        const packages = describeInstalled(environments);
        const { installed } = environments.environment;
        const { project } = this.#sources;
        const members = findBuilt(installed.filter((one) => !isBuiltByUv(one, uv)), project.members);
        const python = await pythons.identify((0,cell_python/* pythonRequest */.Uh)(this.check.cell));
        if (python === undefined)
            return undefined;
        // The sync has just filled uv's cache, which therefore knows what the build got.
        const resolved = await backends.resolve({
            members,
            options: [...python.options, "--offline"],
            variables,
            isEditable: this.#isEditable,
        });
        const inputs = new Map([
            ["Python", python.id],
            ...describeBackends(resolved),
            ...packages,
            ["what the build wrote", buildOutputs],
        ]);
        const isPredictable = !findOtherBuild(installed, project.members) && arePackagesPredictable(this.check, members, this.#sources);
        return {
            inputs,
            built: members.map(({ name = "" }) => name),
            predicted: isPredictable && resolved ? this.#predict(python.id, resolved) : undefined,
            installed: (0,digest/* digestOf */.o)(["installed", this.common.key, [...inputs]], 64),
        };
    }
    findInstalled(now) {
        if (this.hasFailed(now))
            return FAILED_BEFORE;
        const record = this.matches.find(({ installed }) => installed === now.installed);
        if (record)
            return unseal(record, this.common.key) ?? "its record is damaged";
        const hints = this.matches[0]?.packageHints ?? {};
        return findDifference(makeHints(now.inputs), hints) ?? "its packages differ";
    }
    makeFields({ inputs, predicted, installed }, fileHints, passed) {
        const [hints, packageHints] = [makeHints(this.common.inputs), makeHints(inputs)];
        const time = new Date().toISOString();
        return {
            check: this.name,
            passed,
            time,
            common: this.commonDigest,
            predicted,
            installed,
            hints,
            packageHints,
            fileHints,
        };
    }
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var command = __webpack_require__(71112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var venv = __webpack_require__(45184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/parallel.js
var parallel = __webpack_require__(88468);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/own-resolution.js
var own_resolution = __webpack_require__(75570);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(85453);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/recipes.js
var recipes = __webpack_require__(78522);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(53793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/unwrap.js
var unwrap = __webpack_require__(45322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(70500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/never.js
// The checks whose result depends on more than their inputs. Each `why` function gives the reason, if there is one.










/** These runs are there to look again, or to vouch for a release. */
function whyRunAll({ GITHUB_EVENT_NAME: event = "", GITHUB_REF = "", ...others }) {
    if (["schedule", "workflow_dispatch", "release"].includes(event))
        return `the event is ${event}`;
    if (GITHUB_REF.startsWith("refs/tags/"))
        return "the run is for a tag";
    return (0,base_switch/* isOn */.M)(others.RUNNER_DEBUG) ? "debug logging is on" : undefined;
}
function isKnownProgram({ command }) {
    return (0,registry/* findTool */.SG)((0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(command).command)) !== undefined;
}
/** Whether a check may run the project's own code. */
function runsTests({ check, steps }) {
    return (check === "test" || steps.some((step) => !isKnownProgram(step) || /^(pytest|unittest|django)$/.test(step.tool)));
}
const RESOLVER = new RegExp([
    "(?<![\\w.-])(tox|nox|pre[-_]commit|prek|uvx|pipx|pipenv|npx|hatch|pyproject-build|cibuildwheel)(?![\\w/-]|\\.\\w)",
    "\\b(pip3?|poetry|pdm)\\W+(install|download|wheel|sync)\\b",
    "\\buv\\W+(tool|build|add|venv)\\b",
    "-m\\W+build\\b",
    "(?<=\\buv\\b.*)--(with|isolated|upgrade|script|no-project)\\b",
    "^# /// script",
].join("|"), "m");
const RECIPE_FILES = {
    make: ["GNUmakefile", "makefile", "Makefile"],
    just: ["justfile", "Justfile", ".justfile"],
    task: ["Taskfile.yml", "Taskfile.yaml"],
    invoke: ["tasks.py"],
    inv: ["tasks.py"],
};
const MOST_SCRIPT_BYTES = 1024 * 1024;
function readScript(path) {
    const stats = (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.statSync)(path) : undefined;
    const text = stats?.isFile() && stats.size < MOST_SCRIPT_BYTES ? (0,external_node_fs_.readFileSync)(path, "utf8") : "";
    return /\.(py|sh|bash|mk|ya?ml|ps1|bat|cmd)$|^[^.]+$|^\.justfile$/.test((0,external_node_path_.basename)(path)) ? text : "";
}
/** The text of a command, and of the recipes, tasks and scripts that it leads to. */
function followCommand(step, folder, { members }) {
    const texts = new Set([(0,command/* quoteCommand */.ch)(step.command)]);
    if (isKnownProgram(step))
        return texts;
    const tasks = members.flatMap((member) => member.tasks).filter(({ runner }) => /^(poe|pdm)$/.test(runner));
    for (const text of texts) {
        const words = new Set(text.split(/[^\w./-]+/));
        for (const word of words) {
            for (const name of Object.hasOwn(RECIPE_FILES, word) ? (RECIPE_FILES[word] ?? []) : []) {
                const file = readScript((0,external_node_path_.join)(folder, name));
                texts.add(/^(make|just)$/.test(word) ? (0,recipes/* recipesUsedBy */.o)(text, file) : file);
            }
            if (words.has("-m"))
                texts.add(readScript((0,external_node_path_.resolve)(folder, `${word.replaceAll(".", "/")}.py`)));
            if (!(0,external_node_path_.isAbsolute)(word) && !/^(Makefile|justfile)$/i.test(word))
                texts.add(readScript((0,external_node_path_.resolve)(folder, word)));
        }
        for (const { runner, name, lines, calls } of tasks) {
            if (words.has(runner) && words.has(name))
                texts.add([...lines.map((line) => line.text), runner, ...calls].join("\n"));
        }
    }
    return texts;
}
function findResolver(step, folder, project) {
    const { launcher, command } = (0,unwrap/* unwrap */.o)(step.command);
    const call = (0,command_call/* parseCall */.Mf)(command);
    if ((0,registry/* findTool */.SG)(call)?.runsOtherCommands)
        return call.program;
    // A known tool's arguments are paths and options, which start nothing.
    const texts = isKnownProgram(step) ? [launcher.join(" ")] : [...followCommand(step, folder, project)];
    const withoutComments = texts.map((text) => text.replace(/^\s*#(?! \/\/\/ script).*/gm, ""));
    const found = withoutComments.flatMap((text) => RESOLVER.exec(text)?.[0] ?? [])[0];
    return found?.startsWith("#") ? "a script with inline dependencies" : found?.replace(/[^\w-]+/g, " ");
}
/** What a check's commands show before they run. */
function whyNeverByCommand(steps, project, repository) {
    for (const step of steps) {
        if (step.check === "build" || step.check === "pre-commit")
            return `${step.check} resolves its own packages`;
        const folder = (0,external_node_path_.resolve)(project.main.directory, step.directory);
        const resolver = findResolver(step, folder, project);
        if (resolver)
            return `it may resolve its own packages, through ${resolver}`;
        const usesOwnVenv = step.fixedFolders?.includes(model_plan/* VENV_FOLDER */.VS) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(project.root.directory, model_plan/* VENV_FOLDER */.VS));
        if (usesOwnVenv)
            return `it uses the packages of your own ${model_plan/* VENV_FOLDER */.VS}`;
        const paths = step.command.map((word) => word.replace(/^-[\w-]+=(\w{2,}:)?/, ""));
        const isOutside = (path) => ((0,external_node_path_.isAbsolute)(path) || /^\.\.[/\\]/.test(path)) && (0,base_paths/* pathInside */._l)(repository, (0,external_node_path_.resolve)(folder, path)) === undefined;
        if (paths.some(isOutside))
            return "its command names a path outside the repository";
    }
    return undefined;
}
/** A cell's coverage is kept with its tests, so it must not hold what another check has measured. */
function whyNeverWithCoverage({ check }, { coverage, steps }) {
    const others = steps.filter((step) => step.check !== "test" && /coverage|--cov/.test(step.command.join(" ")));
    const other = coverage && others.find((step) => check === "test" || step.check === check);
    return other && `${other.check} adds to the tests' coverage`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/doubts.js
// What an environment or a finished check shows that keeps its pass from being recorded.










const SERVICE_URL = /^(postgres(ql)?|mysql|mariadb|mssql|oracle|mongodb|rediss?|valkey|amqps?)(\+\w+)?:\/\//;
const RERUN_PLUGINS = ["pytest-rerunfailures", "pytest-retry"];
const PYTEST_SUMMARY = /^.*\b\d+ (passed|failed|skipped|deselected|xfailed|xpassed)\b.* in [\d.]+s.*$/gm;
function doubtEnvironment(check, installed, { root, scope, variables }) {
    const unseen = installed.find(({ sourceFolder }) => {
        const folder = sourceFolder && (0,base_paths/* pathInside */._l)((0,base_paths/* canonicalPath */.Op)(root), (0,base_paths/* canonicalPath */.Op)(sourceFolder));
        return sourceFolder !== undefined && (folder === undefined || !scope.has(external_node_path_.posix.join(folder, "pyproject.toml")));
    });
    if (unseen)
        return `the package ${unseen.name} comes from a folder that is not among its inputs`;
    if (!runsTests(check))
        return undefined;
    const client = installed.find(({ name }) => parallel/* SHARED_STATE */.G.test(name));
    const [address] = Object.entries(variables).find(([, value = ""]) => SERVICE_URL.test(value)) ?? [];
    if (client || address)
        return `${client?.name ?? `the variable ${address}`} is a sign of state outside the tests`;
    return installed.some(({ name }) => name === "flaky")
        ? "the flaky package can hide that a test was run again"
        : undefined;
}
/** uvx does not pass through the wrapper of uv, so it gets one that only leaves the same note. */
function watchUvx({ variables, uvCaller, folder }) {
    const uvx = [(0,external_node_path_.join)((0,venv/* venvBin */.RS)(uvCaller.venv), "uvx"), uvCaller.uv.uvxPath].find(external_node_fs_.existsSync);
    if (uvx === undefined || variables.UV === undefined || variables.UV === uvCaller.uv.path)
        return;
    const lines = ["#!/bin/sh", `: > ${(0,command/* quoteCommand */.ch)([(0,external_node_path_.join)(folder, own_resolution/* RESOLVED_NOTE */.w)])}`, `exec ${(0,command/* quoteCommand */.ch)([uvx])} "$@"`];
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(variables.UV), "uvx"), `${lines.join("\n")}\n`, { mode: 0o755 });
}
/** Call it when the check's lines have ended. */
function doubtPackages({ folder, environment }) {
    const { sitePackages } = environment.interpreter;
    const names = (installed) => installed
        .map(({ info }) => info)
        .sort()
        .join();
    const isAsSynced = (0,external_node_fs_.existsSync)(sitePackages) && names((0,installed/* listInstalled */.dc)(sitePackages)) === names(environment.installed);
    const hasResolved = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, own_resolution/* RESOLVED_NOTE */.w)) || (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "tox"));
    return isAsSynced && !hasResolved ? undefined : "it resolved or installed packages of its own";
}
async function readSummaries(log) {
    const summaries = [];
    let rest = "";
    for await (const chunk of (0,external_node_fs_.createReadStream)(log, "latin1")) {
        const lines = (rest + chunk).split("\n");
        rest = lines.pop()?.slice(-1000) ?? "";
        const possible = lines.filter((line) => line.length < 1000 && line.includes(" in "));
        summaries.push(...((0,external_node_util_.stripVTControlCharacters)(possible.join("\n")).match(PYTEST_SUMMARY) ?? []));
    }
    return summaries;
}
/** Only pytest's last line says whether a plugin has run a test again, and `-qq` leaves that line out. */
async function doubtReruns(check, installed, results) {
    const plugin = installed.find(({ name }) => RERUN_PLUGINS.includes(name));
    // A script may retry by itself, as with `pytest || pytest --last-failed`.
    if (!runsTests(check) || (plugin === undefined && check.steps.every(isKnownProgram)))
        return undefined;
    const summaries = (await Promise.all(results.flatMap(({ log }) => (log ? readSummaries(log) : [])))).flat();
    if (summaries.some((line) => /\b\d+ (rerun|retried|failed)\b/.test(line)))
        return "a test passed only when it was run again";
    return plugin && summaries.length === 0
        ? `its output does not show whether ${plugin.name} ran a test again`
        : undefined;
}
/** Whether a step left coverage data. `folder` holds that of all steps, each under the name of its log. */
function hasMeasured({ log }, folder) {
    const own = log && (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(log, ".log"));
    return own !== undefined && (0,external_node_fs_.existsSync)(own) && (0,external_node_fs_.readdirSync)(own).length > 0;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/package.json
const package_namespaceObject = {"rE":"0.1.0"};
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/host.js + 3 modules
var host = __webpack_require__(94880);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var types = __webpack_require__(8856);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/files.js
// Reads every file of a repository, since a step may read any of them.






const CACHE_NAME = /^(\.git|__pycache__|\.(pytest|mypy|ruff)_cache|\.hypothesis|\.tox|\.nox|\.DS_Store|.+\.egg-info)$/;
/** A folder that holds one of these is an environment or a tool's cache. */
const CACHE_SIGN = /^(pyvenv\.cfg|conda-meta|CACHEDIR\.TAG)$/;
const MOST_FILES = 500_000;
const MOST_BYTES = 4 * 1024 ** 3;
const CHUNK_BYTES = 256 * 1024;
function withFolders(paths) {
    const all = new Set();
    for (const path of paths) {
        for (let end = path.length; end > 0 && !all.has(path.slice(0, end)); end = path.lastIndexOf("/", end - 1)) {
            all.add(path.slice(0, end));
        }
    }
    return all;
}
class Walk {
    files = new Map();
    #root;
    #tracked;
    #own;
    #chunk = Buffer.allocUnsafe(CHUNK_BYTES);
    /** The targets of the links that led to the folder being read. */
    #followed = new Set();
    #bytes = 0;
    constructor(root, { tracked = [], own = [] }) {
        this.#root = (0,external_node_fs_.realpathSync)(root);
        this.#tracked = withFolders(tracked);
        this.#own = new Set(own);
    }
    /** `prefix` is empty for the root. Inside a cache or an environment, only what git tracks counts. */
    addFolder(prefix, isInCache) {
        const entries = (0,external_node_fs_.readdirSync)(this.#root + external_node_path_.sep + prefix, { withFileTypes: true });
        if (entries.length === 0 && prefix !== "")
            this.files.set(prefix, { digest: "empty", stamp: 0 });
        const isMarked = prefix !== "" && entries.some(({ name }) => CACHE_SIGN.test(name));
        const isCache = isInCache || (isMarked && !this.#tracked.has(prefix.slice(0, -1)));
        for (const entry of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
            const path = prefix + entry.name;
            const isCached = isCache || CACHE_NAME.test(entry.name);
            if ((isCached || this.#own.has(path)) && !this.#tracked.has(path))
                continue;
            this.#addEntry(path, entry, isCached);
            if (this.files.size > MOST_FILES)
                throw new errors/* Failure */.HR(`the repository has more than ${MOST_FILES} files`);
        }
    }
    #addEntry(path, entry, isInCache) {
        try {
            if (entry.isDirectory())
                this.addFolder(`${path}/`, isInCache);
            else if (entry.isSymbolicLink())
                this.#addLink(path);
            // Opening a pipe would wait for a writer.
            else
                this.files.set(path, entry.isFile() ? this.#read(path) : { digest: "special", stamp: 0 });
        }
        catch (error) {
            // No step can read these either.
            if (!["EACCES", "ELOOP"].includes((0,errors/* codeOf */.$N)(error) ?? ""))
                throw error;
            this.files.set(path, { digest: "unreadable", stamp: 0 });
        }
    }
    /** What a link leads to counts under the link's own path too, since a step that ignores the target reads it there. */
    #addLink(path) {
        const full = this.#root + external_node_path_.sep + path;
        const link = (0,external_node_crypto_.createHash)("sha256").update((0,external_node_fs_.readlinkSync)(full)).digest("base64");
        const target = (0,external_node_fs_.statSync)(full, { throwIfNoEntry: false });
        const state = target?.isFile() ? this.#read(path) : { digest: target ? "other" : "broken", stamp: 0 };
        this.files.set(path, { ...state, digest: link + state.digest });
        if (!target?.isDirectory())
            return;
        const real = (0,external_node_fs_.realpathSync)(full);
        if ((0,base_paths/* pathInside */._l)(this.#root, real) === undefined || this.#followed.has(real))
            return;
        this.#followed.add(real);
        this.addFolder(`${path}/`, false);
        this.#followed.delete(real);
    }
    #read(path) {
        const file = (0,external_node_fs_.openSync)(this.#root + external_node_path_.sep + path, "r");
        try {
            const { size, mode, ctimeMs } = (0,external_node_fs_.fstatSync)(file);
            this.#bytes += size;
            if (this.#bytes > MOST_BYTES)
                throw new errors/* Failure */.HR(`the repository has more than 4 GiB, with ${path}`);
            const hash = (0,external_node_crypto_.createHash)("sha256").update(mode & 0o100 ? "x" : "-");
            const variables = [];
            let length = 0;
            for (let done = 0; done < size; done += length) {
                length = (0,external_node_fs_.readSync)(file, this.#chunk, 0, CHUNK_BYTES, done);
                if (length === 0)
                    break;
                const part = this.#chunk.subarray(0, length);
                hash.update(part);
                if (part.includes("GITHUB_"))
                    variables.push(...(0,data/* unique */.Am)(part.toString("latin1").match(/GITHUB_\w+/g) ?? []));
            }
            const state = { digest: hash.digest("base64"), stamp: ctimeMs };
            return variables.length > 0 ? { ...state, variables } : state;
        }
        finally {
            (0,external_node_fs_.closeSync)(file);
        }
    }
}
/** Every file below a folder, but for known caches and environments. Times and sizes are never trusted. */
function hashFiles(root, choice = {}) {
    const walk = new Walk(root, choice);
    walk.addFolder("", false);
    return walk.files;
}
/** The paths that were written, made or removed between two readings. */
function changedPaths(before, after) {
    const differs = ([path, { digest, stamp }]) => after.get(path)?.digest !== digest || after.get(path)?.stamp !== stamp;
    return [
        ...[...before].filter(differs).map(([path]) => path),
        ...[...after.keys()].filter((path) => !before.has(path)),
    ];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/own-bytecode.js
var own_bytecode = __webpack_require__(3420);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/inputs/git.js
// What git knows of the repository.







/** The checkout that holds a folder. Outside one, the folder itself. */
function findRepositoryRoot(folder) {
    return (0,base_paths/* ancestorsOf */.Gw)(folder).find((above) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(above, ".git"))) ?? folder;
}
/** `withHistory` asks for what only a version from git, or an unknown program, needs. */
async function readGit(root, withHistory) {
    if (!(0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, ".git")))
        return { tracked: [], commit: "", tags: "", branches: "", index: "", isDirty: false, excludes: "" };
    const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own_bytecode/* GIT_LOCATION_VARIABLES */.Z.test(name)));
    const git = async (...args) => {
        // Git refuses a checkout of another user's, as that of a container job is.
        const { ok, stdout, stderr } = await (0,probe/* probe */.d)(["git", "-c", "safe.directory=*", "--no-optional-locks", ...args], {
            cwd: root,
            env,
        });
        if (!ok && stderr !== "")
            throw new errors/* Failure */.HR(`git cannot read the repository: ${stderr.trim().split("\n")[0]}`);
        return stdout;
    };
    const [index, places, refs, status] = await Promise.all([
        git("ls-files", "-z", "--stage"),
        git("rev-parse", "--git-path", "info/exclude", "--git-path", "shallow", "--verify", "--quiet", "HEAD"),
        withHistory ? git("for-each-ref", "--format=%(refname) %(objectname) %(HEAD)") : "",
        withHistory ? git("status", "--porcelain", "--untracked-files=no") : "",
    ]);
    const [exclude = "", shallow = "", commit = ""] = places.split("\n");
    const isTag = (line) => line.startsWith("refs/tags/");
    const lines = refs.split("\n");
    return {
        tracked: index.split("\0").map((line) => line.slice(line.indexOf("\t") + 1)),
        commit,
        branches: lines.filter((line) => !isTag(line)).join(),
        tags: lines.filter(isTag).join() + ((0,text_file/* readText */.yR)((0,external_node_path_.resolve)(root, shallow)) ?? ""),
        index,
        isDirty: status !== "",
        excludes: (0,text_file/* readText */.yR)((0,external_node_path_.resolve)(root, exclude)) ?? "",
    };
}

// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __webpack_require__(14006);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/inputs/scope.js
// Which of the repository's files a check in a cell may read.




const METADATA = /^(pyproject\.toml|uv\.toml|setup\.(py|cfg)|\w+\.lock|requirements.*|(README|LICEN[CS]E|COPYING).*)$/i;
/** The cell's members, and all that they may depend on through any extra or group. */
function findNeededMembers({ members, root }, { install, package: own }) {
    const needed = new Set();
    const add = (member, groups) => {
        const sets = groups === "all" ? [...member.extras.values(), ...member.groups.values()] : [];
        const chosen = groups === "all" ? [] : groups.flatMap((name) => member.groups.get(name) ?? []);
        const requirements = [...sets, ...chosen].flatMap((set) => set.requirements);
        for (const { name } of groups === "all" ? [...member.dependencies, ...requirements] : requirements)
            take(name);
    };
    const take = (name) => {
        const member = members.find((one) => one.name === name);
        if (member === undefined || needed.has(member))
            return;
        needed.add(member);
        add(member, "all");
    };
    take(own);
    for (const { name, directory, groups, installable } of install.members) {
        if (directory === "." && !installable)
            add(root, groups);
        else
            take(name);
    }
    return members.filter((member) => member === root || needed.has(member));
}
function matchIgnored(globs, base) {
    if (globs.length === 0)
        return () => false;
    const folder = base.replace(/[^\w/.-]/g, "\\$&");
    const patterns = globs.map((glob) => external_node_path_.posix.join(folder, glob).replace(/\/$/, ""));
    return picomatch([...patterns, ...patterns.map((pattern) => `${pattern}/**`)], { dot: true });
}
/** Only the tests leave anything out. */
function chooseScope({ project, repository, ignore }, cell, check) {
    if (check !== "test")
        return { id: "all", members: project.members, has: () => true, isForSync: () => false };
    const members = cell.package === undefined ? project.members : findNeededMembers(project, cell);
    // A member may lie inside another's folder, so a file belongs to the deepest one that holds it.
    const folders = project.members
        .map((member) => ({ prefix: `${(0,base_paths/* relativePath */.iZ)(repository, member.directory)}/`, counts: members.includes(member) }))
        .sort((a, b) => b.prefix.length - a.prefix.length);
    const isIgnored = matchIgnored(ignore, (0,base_paths/* relativePath */.iZ)(repository, project.main.directory));
    const buildFiles = members.flatMap(({ directory }) => ["pyproject.toml", "setup.py", "setup.cfg"].map((name) => (0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, name)) ?? ""));
    const isSiblings = (path) => folders.find(({ prefix }) => path.startsWith(prefix))?.counts === false;
    const isNamedByBuild = (path) => buildFiles.some((text) => text.includes((0,external_node_path_.basename)(path)));
    const leavesOut = ignore.length > 0 || members.length < project.members.length;
    return {
        id: leavesOut ? `test ${members.map(({ name }) => name)}` : "all",
        members,
        has: (path) => !isSiblings(path) && !isIgnored(path),
        isForSync: (path) => METADATA.test((0,external_node_path_.basename)(path)) || (!isSiblings(path) && isNamedByBuild(path)),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/inputs/variables.js
// Which inherited variables are a step's inputs. docs/reuse.md lists the ones that are not.





/** They say what started a run. */
const OF_THE_EVENT = /^GITHUB_(SHA|REF|REF_NAME|REF_TYPE|REF_PROTECTED|HEAD_REF|BASE_REF|EVENT_NAME|EVENT_PATH|ACTOR|ACTOR_ID|TRIGGERING_ACTOR)$/;
const OF_THE_RUN = [
    "GITHUB_(RUN_(ID|NUMBER|ATTEMPT)|JOB|ACTION|ACTION_REF|WORKFLOW|WORKFLOW_(REF|SHA))",
    "GITHUB_(ENV|OUTPUT|PATH|STATE|STEP_SUMMARY|ARTIFACTS|ARTIFACTS_LIST)",
    "RUNNER_(NAME|TRACKING_ID)|ACTIONS_\\w+",
    "INVOCATION_ID|JOURNAL_STREAM|SYSTEMD_EXEC_PID|MEMORY_PRESSURE_\\w+|HOSTNAME|COMPUTERNAME|LOGONSERVER|USERDOMAIN\\w*",
    "_|PWD|OLDPWD|SHLVL|GIT_EXEC_PATH|GIT_PREFIX|TMPDIR|TEMP|TMP|XPC_SERVICE_NAME",
    "SSH_(AUTH_SOCK|AGENT_PID|CLIENT|CONNECTION|TTY)|GPG_TTY|TMUX|TMUX_PANE|STY|WINDOWID|WT_SESSION|(XDG|TERM|ITERM|SHELL)_SESSION_ID",
];
const NEVER_COUNTED = new RegExp(`^(${OF_THE_RUN.join("|")})$`);
/** The folders that differ between two clones or two runners, and that a variable's value may lie in. */
const FOLDER_VARIABLES = ["GITHUB_WORKSPACE", "RUNNER_WORKSPACE", "RUNNER_TEMP", "RUNNER_TOOL_CACHE"];
/** Puts names in place of those folders, the deepest first. A verdict is that of a fresh clone, wherever it lies. */
function withoutFolders(text, root, variables) {
    const folders = [["root", root], ["home", (0,external_node_os_.homedir)()], ...FOLDER_VARIABLES.map((name) => [name, variables[name]])];
    return folders
        .flatMap(([name, folder = ""]) => (folder.length > 3 ? [{ name, folder }] : []))
        .sort((a, b) => b.folder.length - a.folder.length)
        .reduce((rest, { name, folder }) => rest.replaceAll(folder, `<${name}>`), text);
}
/** The variables that count for every step, in a fixed order. */
function countedVariables(variables, root) {
    // git puts its own folder on a hook's PATH.
    const PATH = variables.PATH?.split(external_node_path_.delimiter).filter((folder) => folder !== variables.GIT_EXEC_PATH);
    const counted = new Map();
    for (const [name, value] of Object.entries({ ...variables, PATH: PATH?.join(external_node_path_.delimiter) }).sort()) {
        if (value === undefined || OF_THE_EVENT.test(name) || NEVER_COUNTED.test(name))
            continue;
        counted.set(name, withoutFolders(value, root, variables));
    }
    return counted;
}
/** Those of the names that say what started the run, with their values. */
function eventVariables(variables, names) {
    const counted = names.filter((name) => OF_THE_EVENT.test(name)).sort();
    // The event's file has the same path in every run, and other content.
    const read = (name, value = variables[name]) => name === "GITHUB_EVENT_PATH" && value && (0,external_node_fs_.existsSync)(value) ? (0,digest/* digestOf */.o)((0,external_node_fs_.readFileSync)(value, "utf8"), 32) : value;
    return new Map(counted.map((name) => [name, read(name) ?? ""]));
}
/** A digest that is slow to compute, so that a short password cannot be guessed from it. */
function slowDigest(secrets) {
    return new Promise((resolve, reject) => {
        (0,external_node_crypto_.scrypt)(JSON.stringify(secrets), "uv-ci", 32, (error, key) => error ? reject(error) : resolve(key.toString("hex")));
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/inputs/version.js
// Whether a package's version may come from git.



const ASKS_GIT = /scm|vcs|git(?!hub|lab)|dunamai|version(ing|eer)|pbr/i;
/** Whether a module gives the name of `package.module.NAME` a plain string, and nothing else. */
function isLiteral({ directory }, attribute) {
    const parts = attribute.split(".");
    const name = parts.pop()?.replace(/\W/g, "");
    const files = ["", "src"].flatMap((base) => [".py", "/__init__.py"].map((end) => (0,external_node_path_.join)(directory, base, ...parts) + end));
    const assignment = new RegExp(`^[ \\t]*${name}\\s*(?::[^=]*)?=\\s*(.*)`, "gm");
    const values = files.flatMap((file) => [...((0,text_file/* readText */.yR)(file) ?? "").matchAll(assignment)]);
    return values.length > 0 && values.every(([, value = ""]) => /^["'][\w.!+-]+["']\s*(#.*)?$/.test(value));
}
function standsInFile(member) {
    const pyproject = member.tables["pyproject.toml"];
    const tool = (0,data/* tableAt */.af)(pyproject, "tool");
    const attribute = (0,data/* stringAt */.bX)(tool, "setuptools", "dynamic", "version", "attr");
    if (attribute)
        return isLiteral(member, attribute);
    if ((0,data/* stringAt */.bX)(pyproject, "build-system", "build-backend") === "flit_core.buildapi") {
        return member.imports.some(({ name }) => isLiteral(member, `${name}.__version__`));
    }
    const hatch = (0,data/* tableAt */.af)(tool, "hatch", "version");
    if (hatch)
        return (hatch.source ?? "regex") === "regex";
    return ((0,data/* valueAt */.fK)(tool, "setuptools", "dynamic", "version", "file") !== undefined ||
        (0,data/* stringAt */.bX)(tool, "pdm", "version", "source") === "file");
}
/** True unless the version is known to stand in a file. */
function takesVersionFromGit(member) {
    if (!member.installable)
        return false;
    const pyproject = member.tables["pyproject.toml"];
    const setup = (0,text_file/* readText */.yR)((0,external_node_path_.join)(member.directory, "setup.py")) ?? "";
    if ([...(0,data/* stringsAt */.kp)(pyproject, "build-system", "requires"), setup].some((text) => ASKS_GIT.test(text)))
        return true;
    if ((0,data/* stringsAt */.kp)(pyproject, "project", "dynamic").includes("version"))
        return !standsInFile(member);
    const stated = (0,data/* stringAt */.bX)(pyproject, "project", "version") ?? (0,data/* stringAt */.bX)(pyproject, "tool", "poetry", "version");
    const isInSetup = /\bversion\s*=\s*["'][\w.!+-]+["']/.test(setup) || /^\d/.test(member.inis["setup.cfg"]?.metadata?.version ?? "");
    return stated === undefined && !isInSetup;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/inputs/common.js
// The inputs of a check that are known before any Python or package is there.
















/** These only choose the cells and steps or say how a run goes on, and each check's own cell and steps are its inputs. */
const NO_INPUTS = [
    ...types/* BUILT_IN_CHECKS */.tc,
    ...[
        "custom",
        "checks",
        "python-version",
        "checks-python",
        "extras",
        "groups",
        "pins",
        "resolution",
        "package",
    ],
    ...["only", "exclude", "allow-failure", "os", "max-jobs", "parallel", "fail-fast"],
    ...["env", "reuse", "reuse-ignore"],
];
/** Two commits of uv-ci can have the same version. */
function describeOwnCode() {
    const files = hashFiles((0,external_node_path_.dirname)((0,external_node_fs_.realpathSync)(process.argv[1] ?? "")));
    return (0,digest/* digestOf */.o)([package_namespaceObject.rE, [...files.values()].map(({ digest }) => digest)], 32);
}
function readScope(files, scope, tracked) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    const untracked = (0,external_node_crypto_.createHash)("sha256");
    const variables = new Set();
    const syncFiles = new Map();
    for (const [path, state] of files) {
        if (scope.has(path)) {
            hash.update(`${path}\0${state.digest}\0`);
            if (!tracked.has(path))
                untracked.update(state.digest);
            // Workflows and documents name these variables too, but no step reads them there.
            if (!/^\.github\/workflows\/|\.(md|rst)$/.test(path))
                for (const name of state.variables ?? [])
                    variables.add(name);
        }
        else if (scope.isForSync(path)) {
            syncFiles.set(`the file ${path}`, state.digest);
        }
    }
    return { digest: hash.digest("hex"), untracked: untracked.digest("hex"), variables: [...variables], syncFiles };
}
/** Tests read only what their files name. Any other program, such as a check of the branch's name, may read them all. */
function listReadVariables(check, files, variables) {
    if (!runsTests(check))
        return [];
    if (check.check !== "test")
        return Object.keys(variables);
    return (0,data/* unique */.Am)([...files.variables, ...(JSON.stringify(check.steps).match(/GITHUB_\w+/g) ?? [])]);
}
/** The repository and the surroundings as they were when the run began. */
class Checkout {
    root;
    git;
    files;
    #sources;
    #variables;
    #slowDigests = new Map();
    #machine;
    #scopes = new Map();
    static async read(sources) {
        const { project, plan } = sources;
        const root = findRepositoryRoot(plan.root);
        const withHistory = project.members.some(takesVersionFromGit) || !plan.steps.every(isKnownProgram);
        return new Checkout(sources, root, await readGit(root, withHistory));
    }
    constructor(sources, root, git) {
        this.root = root;
        this.git = git;
        this.#sources = sources;
        this.#variables = countedVariables(sources.variables, root);
        this.files = this.hashAgain();
        this.#machine = new Map([
            ["uv-ci", describeOwnCode()],
            ["the system", JSON.stringify([(0,host/* detectHost */.k3)(), (0,external_node_os_.release)(), process.geteuid?.() === 0])],
        ]);
    }
    hashAgain() {
        const own = this.#sources.ownPaths.flatMap((path) => (0,base_paths/* pathInside */._l)(this.root, path) ?? []);
        return hashFiles(this.root, { tracked: this.git.tracked, own });
    }
    #describeCheck({ cell, steps }) {
        const { plan, settings, variables } = this.#sources;
        const text = (value) => withoutFolders(JSON.stringify(value), this.root, variables);
        // The cell lists the tools of all its checks, and each step has its own.
        const selection = { ...cell, allowFailure: undefined, install: { ...cell.install, tools: undefined } };
        const coverage = plan.coverage && { ...plan.coverage, notJudged: undefined };
        const others = Object.entries(settings).filter(([name]) => !NO_INPUTS.includes(name));
        return new Map([
            [
                "the command",
                text([(0,base_paths/* relativePath */.iZ)(this.root, plan.directory), steps, steps.some(({ shard }) => shard) && plan.fileSeconds]),
            ],
            // It runs first, and leaves its distributions for the other checks.
            ["the build check", text(plan.steps.filter(({ check }) => check === "build"))],
            ["the cell", text([selection, plan.changedVersions])],
            ["the coverage setting", text([coverage])],
            ...others.sort().map(([name, value]) => [`the setting ${name}`, text(value)]),
        ]);
    }
    #describeGit({ steps }, { members }) {
        const { commit, tags, branches, index, tracked, isDirty, excludes } = this.git;
        const inputs = new Map([["git's list of excluded files", excludes]]);
        const mayAskGit = !steps.every(isKnownProgram);
        if (mayAskGit || members.some(takesVersionFromGit)) {
            inputs.set("the commit", commit).set("the list of tags", tags).set("git's status", String(isDirty));
        }
        if (mayAskGit)
            inputs.set("git's index", (0,digest/* digestOf */.o)(index, 32)).set("the list of branches", branches);
        if (steps.some(({ files }) => files))
            inputs.set("the list of files that git tracks", (0,digest/* digestOf */.o)(tracked, 32));
        return inputs;
    }
    async describe(check, uvVersion) {
        const { project, settings, variables } = this.#sources;
        const ignore = settings["reuse-ignore"] ?? [];
        const scope = chooseScope({ project, repository: this.root, ignore }, check.cell, check.check);
        const own = this.#scopes.get(scope.id) ?? readScope(this.files, scope, new Set(this.git.tracked));
        this.#scopes.set(scope.id, own);
        const named = eventVariables(variables, listReadVariables(check, own, variables));
        const inputs = new Map([
            ...this.#describeCheck(check),
            ...this.#machine,
            ["uv's version", uvVersion],
            ...[...this.#variables, ...named].map(([name, value]) => [`the variable ${name}`, value]),
            ...this.#describeGit(check, scope),
        ]);
        const secrets = this.#slowDigests.get(own.untracked) ?? slowDigest([[...this.#variables], own.untracked]);
        this.#slowDigests.set(own.untracked, secrets);
        const key = (0,digest/* digestOf */.o)([await secrets, own.digest, [...inputs]], 64);
        return { scope, inputs, key, syncFiles: own.syncFiles };
    }
}

// EXTERNAL MODULE: external "node:stream/promises"
var promises_ = __webpack_require__(46466);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(13093);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/inputs/python.js
// Tells one interpreter from another, if need be before it is installed.




async function hashProgram(path) {
    const hash = (0,external_node_crypto_.createHash)("sha256");
    await (0,promises_.pipeline)((0,external_node_fs_.createReadStream)(path), hash);
    return hash.digest("hex");
}
class Pythons {
    #toolchain;
    #programs = new Map();
    constructor(toolchain) {
        this.#toolchain = toolchain;
    }
    /** The Python that a request gets. Nothing is installed. Undefined where that cannot be told. */
    async identify(request) {
        const { interpreter, download } = await this.#toolchain.expectPython(request);
        if (interpreter === undefined) {
            return download && { id: download.key, options: [`--python-version=${download.version}`] };
        }
        const options = [`--python=${interpreter.path}`];
        if (download)
            return { id: download.key, options };
        // A system's patches change the program, and not its version.
        const program = this.#programs.get(interpreter.path) ?? hashProgram(interpreter.path);
        this.#programs.set(interpreter.path, program);
        return { id: `${(0,toolchain_interpreter/* runtimeId */.AC)(interpreter)} ${await program}`, options };
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/shards/shard.js + 2 modules
var shards_shard = __webpack_require__(29153);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/report-files.js
// The reports that a project has pytest or coverage.py write into the checkout. They are no inputs, and a later step of
// the workflow may upload them, so a reused check writes them again.






const COVERAGE_REPORTS = new Map([
    ["xml", "coverage.xml"],
    ["json", "coverage.json"],
    ["lcov", "coverage.lcov"],
    ["html", "htmlcov"],
]);
const OF_HTML_REPORT = /\.(html|js|css|png)$|^(status\.json|\.gitignore)$/;
const report_files_MOST_BYTES = 32 * 1024 * 1024;
function namedBy({ command, configuredArgs = [], shard }) {
    const { program, args } = (0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(command).command);
    const usual = COVERAGE_REPORTS.get(args[0] ?? "");
    if (program === "coverage")
        return usual ? [(0,command_call/* optionValue */.TN)(args, "-o", "-d", "--directory") ?? usual] : [];
    const all = program === "pytest" ? [...configuredArgs, ...args] : [];
    const junit = (0,command_call/* optionValues */.ib)(all, "--junitxml", "--junit-xml").map((path) => shard ? (0,shards_shard/* withShardSuffix */.G1)(path, shard) : path);
    const coverage = (0,command_call/* optionValues */.ib)(all, "--cov-report").flatMap((value) => {
        const [kind = "", path] = value.split(/:(.*)/s);
        return COVERAGE_REPORTS.has(kind) ? (path ?? COVERAGE_REPORTS.get(kind) ?? []) : [];
    });
    return [...junit, ...coverage];
}
/** The absolute paths of the files and folders that the steps' arguments name. */
function listReportPaths(steps, { directory }) {
    return steps.flatMap((step) => namedBy(step).map((path) => (0,external_node_path_.resolve)(directory, step.directory, path)));
}
/** Undefined where they are too large to keep, or one lies outside the repository or among the tracked files. */
function readReportFiles(paths, root, tracked) {
    const isApart = (path) => Boolean(path) && !tracked.some((file) => `${file}/`.startsWith(`${path}/`));
    if (!paths.every((path) => isApart((0,base_paths/* pathInside */._l)(root, path))))
        return undefined;
    const below = (path) => (0,external_node_fs_.statSync)(path).isDirectory()
        ? (0,external_node_fs_.readdirSync)(path).flatMap((name) => (OF_HTML_REPORT.test(name) ? (0,external_node_path_.join)(path, name) : []))
        : [path];
    const files = paths.filter((path) => (0,external_node_fs_.existsSync)(path)).flatMap(below);
    if (files.reduce((sum, file) => sum + (0,external_node_fs_.statSync)(file).size, 0) > report_files_MOST_BYTES)
        return undefined;
    return Object.fromEntries(files.map((file) => [(0,base_paths/* pathInside */._l)(root, file), (0,external_node_fs_.readFileSync)(file, "base64")]));
}
function writeReportFiles(files, root) {
    for (const [path, content] of Object.entries(files)) {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)((0,external_node_path_.join)(root, path)), { recursive: true });
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(root, path), content, "base64");
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/pass.js
// What a check that passed has produced, and how that is given to a later run as if the check had run there.




const MOST_JUNIT_BYTES = 32 * 1024 * 1024;
function junitFileOf(log, reports) {
    return (0,external_node_path_.join)(reports, "junit", `${(0,external_node_path_.basename)(log, ".log")}.xml`);
}
/** Undefined where a JUnit report is too large to keep. */
function keepSteps(results, { root, reports }) {
    const files = results.map(({ log }) => [junitFileOf(log ?? "", reports)].find(external_node_fs_.existsSync));
    if (files.some((file) => file && (0,external_node_fs_.statSync)(file).size > MOST_JUNIT_BYTES))
        return undefined;
    return results.map(({ findings, omittedFindings, tests, share }, at) => ({
        findings: findings.map((finding) => ({ ...finding, file: finding.file && (0,base_paths/* relativePath */.iZ)(root, finding.file) })),
        omittedFindings,
        tests,
        share,
        junit: files[at] && (0,external_node_fs_.readFileSync)(files[at], "utf8"),
    }));
}
/** Writes the step's log and JUnit report. `at` is its place among the check's lines. */
function replayStep({ step, at, log }, { ranIn, steps, reportFiles }, { root, reports }) {
    const { junit, findings, ...counts } = steps[at] ?? { findings: [] };
    const { check, tool, cell, command, shard } = step;
    const where = [ranIn.commit && ` in commit ${ranIn.commit.slice(0, 7)}`, ranIn.url && ` (${ranIn.url})`];
    (0,external_node_fs_.writeFileSync)(log, `Not run again. It passed on the same inputs at ${ranIn.time}${where.filter(Boolean).join("")}.\n`);
    if (at === 0)
        writeReportFiles(reportFiles, root);
    if (junit !== undefined)
        (0,external_node_fs_.writeFileSync)(junitFileOf(log, reports), junit);
    return {
        check,
        tool,
        cell,
        command,
        shard,
        status: "passed",
        reused: true,
        ranIn,
        seconds: 0,
        findings: findings.map((finding) => ({ ...finding, file: finding.file && (0,external_node_path_.resolve)(root, finding.file) })),
        ...counts,
        log,
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(23717);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/reasons.js



/** One line for each reason, such as `Not reused (lint in checks; test in py3.12): the file a.py differs.` */
function logReasons(log, heading, reasons) {
    for (const same of (0,group/* groupBy */.$)(reasons, ([, reason]) => reason)) {
        const byCheck = (0,group/* groupBy */.$)(same, ([{ check }]) => check);
        const names = byCheck.map((own) => `${own[0][0].check} in ${(0,words/* listed */.KE)(own.map(([{ cell }]) => cell.id))}`);
        log.info((0,safe_text/* oneLine */.TN)(`${heading} (${names.join("; ")}): ${same[0][1]}.`, 2000));
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/leftovers.js
var leftovers = __webpack_require__(24594);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/step/step.js + 14 modules
var step_step = __webpack_require__(17824);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/record-run.js
// Records the checks of a run that has ended, but no pass that is in any doubt.











/** What uv-ci's own builds created is no change, nor a file that they wrote again as it was, nor a new empty folder. */
function findChanges(checkout, { plan, folders, localBuilds }) {
    const after = checkout.hashAgain();
    const inRepository = (path) => (0,base_paths/* pathInside */._l)(checkout.root, (0,external_node_path_.join)(plan.root, path)) ?? "";
    const created = new Set((0,leftovers/* listLeftovers */.h)(plan.root, folders.runCache).map(inRepository));
    const rewritten = new Set(localBuilds.outputs.paths.map(inRepository));
    const isAsBefore = (path) => checkout.files.get(path)?.digest === after.get(path)?.digest;
    const isNewFolder = (path) => path.endsWith("/") && !checkout.files.has(path);
    return changedPaths(checkout.files, after).filter((path) => !created.has(path) && !isNewFolder(path) && !(rewritten.has(path) && isAsBefore(path)));
}
function doubtCoverage({ check, common }, { reuse, context, run }) {
    if (!context.plan.coverage)
        return undefined;
    const measuring = run.results.steps.filter((step) => step.check !== "test" && hasMeasured(step, (0,step_step/* coverageFolder */.F)(context)));
    const other = measuring.find((step) => check.check === "test" || step.check === check.check);
    if (other)
        return `${other.check} adds to the tests' coverage`;
    if (check.check !== "test")
        return undefined;
    if (run.coverageByCell === undefined)
        return "its coverage was not read";
    const files = Object.keys(run.coverageByCell.get(check.cell.id)?.files ?? {});
    const unseen = files.find((file) => !common.scope.has((0,base_paths/* relativePath */.iZ)(reuse.checkout.root, (0,external_node_path_.join)(context.plan.root, file))));
    return unseen && `its coverage counts ${unseen}, which is not among its inputs`;
}
/** The pass, or the reason not to record it. */
async function makePass(candidate, { attempt, now, results }, ending) {
    const { check, common } = candidate;
    const { reuse, context, run, ranIn } = ending;
    const { environment, tools } = attempt.environments;
    const { root, git } = reuse.checkout;
    const doubt = attempt.doubt ??
        doubtEnvironment(check, environment.installed, { root, scope: common.scope, variables: context.variables }) ??
        doubtCoverage(candidate, ending);
    if (doubt)
        return doubt;
    const steps = keepSteps(results, { root, reports: context.folders.reports });
    const reportFiles = readReportFiles(listReportPaths(check.steps, context.plan), root, git.tracked);
    if (!steps || !reportFiles)
        return "its reports are too large to keep, or have no untracked place in the repository";
    return {
        ranIn,
        python: environment.interpreter.version,
        built: now.built,
        installed: [...environment.installed, ...(tools?.installed ?? [])].map(({ name, version }) => `${name}==${version}`),
        steps,
        reportFiles,
        coverage: check.check === "test" ? run.coverageByCell?.get(check.cell.id) : undefined,
    };
}
/** Returns why a pass is not recorded. */
async function recordCheck(candidate, attempt, ending, fileHints) {
    const { check, common } = candidate;
    const { reuse, context, run, changed } = ending;
    const results = run.results.steps.filter((step) => step.cell === check.cell.id && step.check === check.check);
    const now = await attempt.installed;
    if (now === undefined)
        return "its Python or its packages could not be told";
    const hasPassed = results.length === check.steps.length && results.every(({ status }) => status === "passed");
    const hasFailed = results.some(({ status }) => status === "failed" || status === "timed-out");
    const earlier = reuse.reused.get(candidate);
    const rerun = hasPassed && !earlier && (await doubtReruns(check, attempt.environments.environment.installed, results));
    if (rerun || (hasFailed && !context.cancellation.interruptedBy))
        reuse.records.add(candidate.makeFields(now, fileHints(), false));
    if (!hasPassed || rerun)
        return rerun || undefined;
    if (candidate.hasFailed(now))
        return "it passed only after it had failed on the same inputs";
    const file = changed.find((path) => common.scope.has(path) || common.scope.isForSync(path));
    if (file)
        return earlier ? undefined : `the file ${file} changed during the run`;
    // A pass that was reused is recorded again, so that the next run may know its packages without an environment.
    const pass = earlier ?? (await makePass(candidate, { attempt, now, results }, ending));
    if (typeof pass === "string")
        return pass;
    reuse.records.add(seal(candidate.makeFields(now, fileHints(), true), common.key, pass));
    return undefined;
}
/** `url` leads to this run's log. */
async function recordRun(reuse, run, url) {
    const { context, checkout, records } = reuse;
    if (context === undefined || reuse.attempts.size === 0)
        return;
    const ranIn = { time: new Date().toISOString(), commit: checkout.git.commit || undefined, url };
    const ending = { reuse, context, run, ranIn, changed: findChanges(checkout, context) };
    let hintsName;
    const fileHints = () => {
        hintsName ??= records.addFileHints(makeFileHints(checkout.files));
        return hintsName;
    };
    const reasons = new Map();
    records.refresh();
    for (const [candidate, attempt] of reuse.attempts) {
        const reason = await recordCheck(candidate, attempt, ending, fileHints);
        if (reason)
            reasons.set(candidate.check, reason);
    }
    logReasons(context.log, "Not recorded for reuse", reasons);
    if (hintsName)
        records.prune();
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/reuse/reuse.js
// Decides which checks of a plan are reused: first without an environment, and else once theirs is made.

















function listChecks({ cells, steps }) {
    return cells.flatMap((cell) => (0,group/* groupBy */.$)(steps.filter((step) => step.cell === cell.id), ({ check }) => check).map((own) => ({ cell, check: own[0].check, steps: own })));
}
class Reuse {
    sources;
    checkout;
    records;
    /** The checks that can be reused or recorded. */
    candidates = [];
    attempts = new Map();
    reused = new Map();
    /** Whether every check is reused without an environment. */
    isComplete = false;
    /** There once a check has an environment. */
    context;
    #options;
    #whyRunAll;
    #lookUps = new Map();
    #resolvers;
    /** Undefined after any fault, which is a warning: the run goes on as it would without `reuse`. */
    static async open(options) {
        const { project, plan, settings, inherited, folders } = options;
        try {
            const ownPaths = [folders.work, folders.reports, ...options.ownPaths, ...listReportPaths(plan.steps, plan)];
            const sources = { project, plan, settings, variables: (0,variables/* runVariables */.RV)(inherited, settings.env), ownPaths };
            const reuse = new Reuse(options, sources, await Checkout.read(sources), new Records(await options.records));
            await reuse.#decideEarly();
            return reuse;
        }
        catch (error) {
            // If the error is that no uv was found, this throws it again.
            await options.uvVersion;
            options.log.warn(`Nothing is reused: ${(0,errors/* messageOf */.bD)(error).replace(/\.$/, "")}.`);
            return undefined;
        }
    }
    constructor(options, sources, checkout, records) {
        this.sources = sources;
        this.checkout = checkout;
        this.records = records;
        this.#options = options;
        this.#whyRunAll = whyRunAll(options.inherited);
    }
    #getResolvers() {
        const { toolchain, plan, folders } = this.#options;
        this.#resolvers ??= toolchain.then((ready) => ({
            uv: ready.uv,
            pythons: new Pythons(ready),
            backends: new Backends(ready.uv, plan.root, folders.work),
        }));
        return this.#resolvers;
    }
    async #decideEarly() {
        const { plan, project, log, uvVersion, emptyUvCache, onEnvironmentNeeded } = this.#options;
        const reasons = new Map();
        const checks = listChecks(plan);
        for (const check of checks) {
            const never = whyNeverByCommand(check.steps, project, this.checkout.root) ?? whyNeverWithCoverage(check, plan);
            if (never)
                reasons.set(check, never);
            else
                this.candidates.push(new Candidate(check, await this.checkout.describe(check, await uvVersion), this));
        }
        if (this.#whyRunAll)
            return log.info(`Nothing is reused, because ${this.#whyRunAll}.`);
        const missed = this.candidates.filter(({ matches }) => matches.length === 0);
        const matched = this.candidates.filter((candidate) => !missed.includes(candidate));
        if (matched.length < checks.length)
            onEnvironmentNeeded?.();
        const fileHints = missed.length > 0 ? makeFileHints(this.checkout.files) : {};
        for (const candidate of missed)
            reasons.set(candidate.check, candidate.explainMiss(fileHints));
        logReasons(log, "Not reused", reasons);
        const variables = { ...this.sources.variables, ...(emptyUvCache && { UV_CACHE_DIR: emptyUvCache }) };
        await Promise.all(matched.map(async (candidate) => {
            const pass = await candidate.findPredicted(await this.#getResolvers(), variables);
            if (pass)
                this.reused.set(candidate, pass);
        }));
        this.isComplete = this.reused.size === checks.length;
    }
    #candidateOf(step) {
        return this.candidates.find(({ check }) => check.steps.includes(step));
    }
    #replayOf(candidate) {
        const pass = candidate && this.reused.get(candidate);
        if (!pass)
            return undefined;
        const folders = { root: this.checkout.root, reports: this.#options.folders.reports };
        return (step, log) => replayStep({ step, at: candidate.check.steps.indexOf(step), log }, pass, folders);
    }
    findEarly(step) {
        const candidate = this.#candidateOf(step);
        return candidate && this.attempts.has(candidate) ? undefined : this.#replayOf(candidate);
    }
    async findInstalled(step, environments, context) {
        this.context = context;
        const candidate = this.#candidateOf(step);
        if (candidate === undefined)
            return undefined;
        const lookUp = this.#lookUps.get(candidate) ?? this.#lookUp(candidate, environments, context);
        this.#lookUps.set(candidate, lookUp);
        await lookUp;
        return this.#replayOf(candidate);
    }
    async #lookUp(candidate, environments, context) {
        const { log, localBuilds, variables } = context;
        const buildOutputs = localBuilds.outputs.digestFor(environments.environment.builder);
        const installed = this.#getResolvers()
            .then((resolvers) => candidate.describe(resolvers, { environments, buildOutputs, variables }))
            .catch((error) => void log.warn(`The packages of ${candidate.check.cell.id} cannot be read: ${(0,errors/* messageOf */.bD)(error)}`));
        this.attempts.set(candidate, { environments, installed });
        if (this.#whyRunAll || candidate.matches.length === 0)
            return;
        const now = await installed;
        const answer = now ? candidate.findInstalled(now) : "its Python is not the one that was planned";
        if (typeof answer === "string")
            logReasons(log, "Not reused", new Map([[candidate.check, answer]]));
        else
            this.reused.set(candidate, answer);
    }
    watch(step, check) {
        const candidate = this.#candidateOf(step);
        const attempt = candidate && this.attempts.get(candidate);
        if (attempt)
            watchUvx(check);
        return () => {
            if (attempt)
                attempt.doubt ??= doubtPackages(check);
        };
    }
    pythonOf(cell) {
        return [...this.reused].find(([{ check }]) => check.cell.id === cell)?.[1].python;
    }
    /** `runPlan`, without the checks that are reused, and with a record of the others. `url` leads to this run's log. */
    async run(options, url) {
        // The caches must keep what a reused check will need when it runs again.
        const keepUsedSince = this.candidates.some(({ matches }) => matches.length > 0) ? 0 : options.keepUsedSince;
        const run = await (0,run_plan/* runPlan */.F)({ ...options, reuser: this, keepUsedSince });
        try {
            await recordRun(this, run, url);
        }
        catch (error) {
            options.log.warn(`Not every check is recorded for reuse: ${(0,errors/* messageOf */.bD)(error)}`);
        }
        const reused = [...this.reused.values()].flatMap(({ installed }) => installed);
        return { ...run, installed: run.installed && (0,data/* unique */.Am)([...run.installed, ...reused]) };
    }
    coverage() {
        return new Map([...this.reused].flatMap(([{ check }, { coverage }]) => (coverage ? [[check.cell.id, coverage]] : [])));
    }
}


/***/ })

};
