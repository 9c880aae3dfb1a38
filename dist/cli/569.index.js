export const id = 569;
export const ids = [569];
export const modules = {

/***/ 1075:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   V: () => (/* binding */ renameWithRetries)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1542);


/** About five seconds in all. */
const WAITS_MS = [10, 20, 40, 80, 160, 320, 640, 1280, 2560];
function mayBeHeldOpen(error, to) {
    if (process.platform !== "win32" || !["EPERM", "EACCES", "EBUSY"].includes((0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) ?? ""))
        return false;
    // Windows gives the same error for a folder that is in the way, which no wait would change.
    return !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(to, { throwIfNoEntry: false })?.isDirectory();
}
/**
 * Use this for every rename. Windows refuses one while a file is open, also inside a folder that is renamed, and virus
 * scanners open each file that has just been written.
 */
function renameWithRetries(from, to) {
    for (const wait of WAITS_MS) {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
            return;
        }
        catch (error) {
            if (!mayBeHeldOpen(error, to))
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, wait);
        }
    }
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(from, to);
}


/***/ }),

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

/***/ 4569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  initCommand: () => (/* binding */ initCommand)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(1075);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var base_words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/fan-out.js + 3 modules
var fan_out = __webpack_require__(2734);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/log.js
var cli_log = __webpack_require__(8416);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/load-plan.js
var load_plan = __webpack_require__(2477);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(1112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var base_group = __webpack_require__(6038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/load.js
var load = __webpack_require__(4117);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/read.js + 3 modules
var read = __webpack_require__(2171);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/workflows.js
var workflows = __webpack_require__(3591);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/account.js
// What became of each old step.

function mayHaveRun(entries, check) {
    return entries.some(({ mayRun }) => mayRun?.includes(check));
}
/** A workflow's text must not move the cursor, or pass for a line of the account. */
function oneLine(text) {
    return text.replace(/[\s\p{Cc}]+/gu, " ").trim();
}
function accountText(entries) {
    const sorted = entries.toSorted((a, b) => a.origin.place.localeCompare(b.origin.place, "en", { numeric: true }));
    const rows = (0,data/* distinct */.dM)(sorted.map(({ origin: { place, label }, fate, reason }) => ({ place, label, fate, reason })));
    return rows
        .flatMap(({ place, label, fate, reason }, at) => [
        ...(rows[at - 1]?.place === place ? [] : [oneLine(`${place} ${label}`)]),
        `  ${fate}: ${oneLine(reason)}`,
    ])
        .join("\n");
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(6157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(3793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/unwrap.js
var unwrap = __webpack_require__(5322);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/wrappers.js
const WRAPPER = /^(x[vw]fb-run|wlheadless-run|dbus-run-session|timeout|time|nice|catchsegv|mpirun|mpiexec|(dotenv|doppler|infisical|op)(?= (.* )?run ))( |$)/;
/** A wrapper's own options differ, so its command is known by its first word. */
const STARTS_COMMAND = /^(uvx?|poetry|pdm|pipenv|hatch|python[\d.]*|py\.?test|coverage|mypy|tox|nox|make|just|poe)$/;
/** `wrapper` is empty where there is none. */
function splitWrapper(words) {
    const start = WRAPPER.test(words.join(" ")) ? words.findIndex((word) => STARTS_COMMAND.test(word)) : -1;
    if (start < 0)
        return { wrapper: [], inner: words };
    // `time` is the shell's own word, and only prints.
    return { wrapper: words[0] === "time" && start === 1 ? [] : words.slice(0, start), inner: words.slice(start) };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/classify.js
// Which check an old command belongs to.





const BY_CALL = [
    ["format", /^(ruff format|black|isort|yapf|ufmt|usort)( |$)/],
    ["lint", /^(ruff|flake8|pylint|pyflakes|pycodestyle|pydocstyle|codespell|bandit|vulture|hatch fmt)( |$)/],
    // These runs of pytest are not meant to run a test.
    ["lint", /^pytest (.* )?--(collect-only|co|(dead-|dup-)?fixtures|setup-plan)( |$)/],
    ["typecheck", /^(mypy|ty|pyright|basedpyright|pyrefly|pytype|pyre|zuban)( |$)/],
    ["test", /^(pytest|py\.test|unittest|(\S*manage\.py|django|django-admin|hatch) test)( |$)/],
    ["test", /^(nose2|nosetests|(twisted\.)?trial|behave|stestr run|zope[-.]testrunner)( |$)/],
    ["coverage", /^coverage (?!run)/],
    ["docs", /^(sphinx-build|sphinx|(mkdocs|zensical) build)( |$)/],
    ["pre-commit", /^(pre[-_]commit|prek) run( |$)/],
    ["build", /^((uv|poetry|pdm|hatch|flit) build|build|pyproject-build|twine check)( |$)/],
];
const BY_NAME = [
    ["pre-commit", /\bpre-?commit$/],
    ["typecheck", /\b(typ(es?|ing)|type-?check|mypy|pyright)\b/],
    ["lint", /\b(lint(ing)?|style|quality|^check(\.sh)?$|flake8|ruff)\b/],
    ["format", /\b(format|fmt)\b/],
    ["docs", /\bdocs?\b/],
    ["apart", /\b(build|packag(e|ing))\b/],
    ["test", /\b((unit|py|run|doc)?tests?|py(py)?\d*t?|3\.\d+t?)\b/],
];
const PRINTS = /^((echo|printf|ls|pwd|cat|which|printenv|tree|nproc|uname|df|du|free|lscpu|lsb_release|locale|hostname|whoami|id|date|file|hexdump|set|exit|deactivate|site)( |$)|(source|\.) .*(activate|\/env)"?$|env$|(mv|cp|rm) .*\.coverage|(uv )?pip3? (list|tree|freeze|show|debug|cache)|uv tree|git (log|status|describe|config|fetch|branch)\b|(pre-commit|prek) (install|gc))/;
/** Any other program's `--version` may be a smoke test of the project's own command. */
const PRINTS_VERSION = /^(python[\d.]*|pip3?|pipx|uvx?|poetry|pdm|hatch|conda|tox|nox|just|make|node|npm|git|gcc|rustc|cargo|docker|pytest|coverage|ruff|mypy|pre-commit) (--version( --version)?|-VV?|version)$/;
const PREPARES = /^(sudo |(apt(-get)?|add-apt-repository|(micro)?dnf|yum|apk|pacman|zypper) |brew |choco |docker(-compose)? |(npm|pnpm|yarn|bun) (ci|i|install|run build)\b|rustup |(cargo|go|gem) install |curl |wget |git (submodule|lfs|clone) )/;
const CHANGES_SYSTEM = /^(sudo|apt(-get)?|brew|choco) /;
const CHECKING_TOOL = /\b(pytest|unittest|ruff|flake8|pylint|black|mypy|pyright|ty check|tox|nox|make|just) /;
const UPLOADS = /^(coveralls|codecov(cli)?|smokeshow)( |$)/;
const PUBLISHES = /\b(twine upload|(uv|poetry|pdm|hatch|flit) publish|gh release|gh-deploy|mike deploy|aws s3 sync|semantic-release (publish|version)|git push|docker push)\b/;
function callText(words) {
    const { program, args } = (0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(words).command);
    return [program, ...args].join(" ");
}
function classifyCommand(words) {
    const text = callText(splitWrapper((0,unwrap/* unwrap */.o)(words).command).inner);
    return BY_CALL.find(([, pattern]) => pattern.test(text))?.[0];
}
/** What the commands of a shell's script are, as far as they are known tools. */
function classifyScript(script) {
    return script.split(/\n|;|&&|\b(?:do|then) /).flatMap((part) => classifyCommand(part.trim().split(/\s+/)) ?? []);
}
/** For a script or a task that cannot be read, its name is all there is to go by. */
function classifyName(name) {
    const stem = name.replace(/\.py\b/g, "").replaceAll("_", "-");
    return BY_NAME.find(([, pattern]) => pattern.test(stem))?.[0] ?? "other";
}
/** Whether a line can destroy work, which on a laptop is not a fresh clone's. */
function removesFiles(statement) {
    return /(^|[\s;&|(])(rm|mv|git (clean|reset|checkout|stash|restore))\s/.test(statement);
}
/** Whether a line rewrites a file of the project, with an editor or a redirection. */
function editsFiles(statement, { paths }) {
    const targets = [...statement.matchAll(/> *"?(?:\.\/)?([\w./-]+)/g)].map(([, path = ""]) => path);
    return (/(^|[\s;&|(])((sed|perl) (-\w+ )*(-[pnlrE0-9]*i|--in-place)|git (apply|add|commit) |(pre-commit|prek) auto-?update)/.test(statement) || targets.some((path) => paths.has(path)));
}
/** Whether a line only prints, or steers the shell. */
function onlyPrints(statement) {
    const call = statement.replace(/^hatch run (\S+:)?(?=pip |python )/, "").replace(/^(python3? -m|uvx) /, "");
    return PRINTS.test(call) || PRINTS_VERSION.test(call);
}
/** Whether each command of a pipe, a chain or a script only prints. */
function allOnlyPrint(script) {
    const commands = script
        .replace(/'[^']*'|"[^"]*"/g, (quoted) => quoted.replace(/[|&;\n]/g, "_"))
        .split(/\|\|?|&&|[;\n]/);
    return commands.every((text) => onlyPrints(text.trim()) || /^\s*($|(head|tail|sort|wc|sed|cut|tr|true)\b)/.test(text));
}
/** Whether a line provides something that is no Python package. */
function preparesMachine(statement) {
    return PREPARES.test(statement) || /^(echo|printf) .*\| *sudo /.test(statement) || installsUnderCondition(statement);
}
/** Whether an `if` or a chain installs system packages, and otherwise only asks and prints. */
function installsUnderCondition(statement) {
    const commands = statement
        .replace(/'[^']*'|"[^"]*"/g, "_")
        .split(/\|\||&&|[;\n]/)
        .map((text) => text.trim().replace(/^((if|elif|then|else|fi|!)(\s+|$))+/, ""));
    const isHarmless = (text) => /^($|\[|test |command -v )/.test(text) || onlyPrints(text);
    const others = commands.filter((text) => !isHarmless(text));
    return others.length > 0 && others.every((text) => CHANGES_SYSTEM.test(text));
}
/** Whether a command starts a shell script of the project that only fetches or installs something else than Python. */
function fetchesForMachine(words, { directory }) {
    const file = words[/^(ba)?sh$/.test(words[0] ?? "") ? 1 : 0] ?? "";
    if (!/(install|setup|download|fetch)[^/]*\.sh$/.test(file))
        return false;
    const text = (0,text_file/* readText */.yR)((0,external_node_path_.resolve)(directory, file))?.replace(/(^|\s)#.*/g, "") ?? "";
    return /\b(curl|wget|apt-get|brew)\b/.test(text) && !/\b(pip3?|uvx?|poetry|pdm|python3?|pytest|tox|nox)\b/.test(text);
}
/** Whether a task or a script, by its name and its text, only installs Python packages into the job's own environment. */
function onlyInstalls(name, text) {
    return (/^(install|setup|bootstrap|dep(endencie)?s|dev(elop)?|sync|init)([-_.:]|$)/.test(name) &&
        /\b(pip3?\W* install|(uv|pdm) sync|(poetry|pdm) install)\b/i.test(text) &&
        (!/-m venv|\bvirtualenv\b/.test(text) || /GITHUB_ACTIONS|\$\{?CI\b/.test(text)) &&
        !CHECKING_TOOL.test(`${text.replace(/.*\binstall\b.*/g, "")} `.replaceAll("\n", " ")) &&
        !/\b(curl|wget|sudo|npm|playwright|msgfmt|compilemessages)\b/.test(text));
}
/** Whether a command only makes files ready for others. */
function onlyPrepares(words) {
    return /^(mkdir|cp|touch|ln|chmod|tar|unzip)$/.test(words[0] ?? "");
}
/** Whether a command starts a shell script without a `#!` line. bash runs one itself, where uv-ci would leave it to sh. */
function needsBash([program = ""], directory) {
    return /\/.*\.(ba)?sh$/.test(program) && (0,text_file/* readText */.yR)((0,external_node_path_.resolve)(directory, program))?.startsWith("#!") === false;
}
/** Whether a line ends a service, or shows what it logged. */
function tearsDown(statement) {
    return /^(sudo )?(docker(-compose)?|systemctl|service) (.* )?(down|stop|kill|logs)( |$)/.test(statement);
}
function uploads(words) {
    return UPLOADS.test(callText(words));
}
function publishes(script) {
    return PUBLISHES.test(script);
}
/** Whether a command is a formatter that writes its changes. */
function rewrites(words) {
    const formats = /^(ruff format|black|isort)( |$)/.test(callText(words));
    return formats && !(0,command_call/* hasOption */.Kz)(words, "--check", "--check-only", "-c", "--diff");
}
/** Whether a command passes whatever it finds. As a check, a formatter would begin to fail. */
function cannotFail(words) {
    return words.includes("--exit-zero") || rewrites(words);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var types = __webpack_require__(8856);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/tool-actions.js
// The actions that run one tool, as the lines that do the same.


const RUNS_HOOKS = /^pre-commit\/action$|\/(action-)?pre-commit(-uv)?(-action)?$/;
const EXACT = /^v?(\d[\d.]*)$/;
/** The inputs of pyright's action that bear on its verdict. Without their hyphens, they are its options. */
const PYRIGHT_VALUES = ["project", "level", "python-platform", "python-version", "typeshed-path", "verify-types"];
const PYRIGHT_SWITCHES = ["warnings", "ignore-external", "skip-unannotated"];
/** `version` is exact, a range, or a word such as `latest`. */
function callTool(name, args, version = "", extra = "") {
    const exact = EXACT.exec(version)?.[1];
    const range = /^[<>=~!]=?\s*\d/.test(version) ? version.replaceAll(" ", "") : "";
    const plain = exact ? ["uvx", `${name}@${exact}`] : [name];
    const start = range || extra ? ["uvx", "--from", name + extra + (exact ? `==${exact}` : range), name] : plain;
    return `${(0,base_command/* quoteCommand */.ch)(start)} ${args.replace(/\s+/g, " ")}`;
}
function inWorkingDirectory(script, { "working-directory": folder }) {
    return folder ? `${(0,base_command/* quoteCommand */.ch)(["cd", folder])}\n${script}` : script;
}
function callPyright(inputs) {
    const optionOf = (name) => `--${name.replaceAll("-", "")}`;
    const options = [
        ...PYRIGHT_VALUES.flatMap((name) => (inputs[name] ? [optionOf(name), inputs[name]] : [])),
        ...PYRIGHT_SWITCHES.filter((name) => /^true$/i.test(inputs[name] ?? "")).map(optionOf),
    ];
    const version = EXACT.exec(inputs.version ?? "")?.[1];
    // Under uvx, it would not find the project's packages.
    const launcher = version ? `uv run --no-sync --with pyright==${version} ` : "";
    const call = launcher + callTool("pyright", `${(0,base_command/* quoteCommand */.ch)(options)} ${inputs["extra-args"] ?? ""}`);
    return inWorkingDirectory(call, inputs);
}
function callBlack({ inputs, written }) {
    // Without a version, the action installs the release that it is a part of.
    const version = inputs.version ?? (0,data/* stringAt */.bX)(written, "uses")?.split("@")[1];
    const args = `${inputs.options ?? "--check --diff"} ${inputs.src || "."}`;
    const isDeclared = inputs.use_pyproject === "true";
    return callTool("black", args, isDeclared ? "" : version, inputs.jupyter === "true" ? "[jupyter]" : "");
}
/** Undefined for any other action. */
function toScript(step) {
    const { action = "", inputs } = step;
    if (action.endsWith("/ruff-action"))
        return callTool("ruff", `${inputs.args ?? "check"} ${inputs.src ?? ""}`, inputs.version);
    if (action === "psf/black")
        return callBlack(step);
    if (action === "jakebailey/pyright-action")
        return callPyright(inputs);
    const environments = inputs.tox_env ?? inputs.toxenv ?? inputs["tox-env"];
    if (/\btox\b/.test(action) && environments)
        return callTool("tox", `-e ${environments}`);
    if (RUNS_HOOKS.test(action) || (action === "j178/prek-action" && inputs["install-only"] !== "true"))
        return callTool(action.includes("prek") ? "prek" : "pre-commit", `run ${inputs.extra_args ?? inputs["extra-args"] ?? "--all-files"}`);
    return action === "hynek/build-and-inspect-python-package" ? "twine check dist" : undefined;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/actions.js
// What the common actions do, in the terms of a `run` step.




const PROVIDES = /^(actions\/setup-python|deadsnakes\/action|pypa\/hatch|wntrblm\/nox)$|(setup|install)-(cached-)?(python|uv|poetry|pdm)$|actions-poetry$/;
const actions_PUBLISHES = /publish(?!.*test-result)|release(?!-?note)|deploy|gh-pages|docker\/login|cloudflare|cibuildwheel|codspeed|benchmark/;
/** These run one of their inputs on the runner itself. */
const WRAPS_COMMAND = /retry|xvfb|headless-gui|problem-matcher-wrap/;
const RETRIES = "the action tried again after a failure, which uv-ci never does";
const GIVES_DISPLAY = "the action gave its command a display; start one in a step before uv-ci";
const actions_UPLOADS = /codecov|coveralls|upload|coverage-comment|test-re(port|sult)|junit|sonar|lite-action|autofix/;
/** The checks that an unknown action may run, by the lines that it is given or by its name. */
function guessChecks(step) {
    const name = readAction(step).kind === "other" ? (step.action?.replace(/^[^/]*\//, "") ?? "") : "";
    const inInputs = name ? classifyScript(step.inputs.run ?? step.inputs.command ?? "") : [];
    if (inInputs.length > 0)
        return inInputs;
    if (/setup|install|label|title|commit-?lint/.test(name))
        return [];
    if (/\b(tox|nox)\b/.test(name))
        return [...types/* BUILT_IN_CHECKS */.tc];
    const program = name.replace(/^actions?-|-.*/g, "");
    const known = classifyCommand([program]);
    // Inference would put another tool in the place of one that it does not know.
    if (known && !registry/* TOOLS */.It.some((tool) => tool.name === program))
        return ["other"];
    const kind = known ?? classifyName(name);
    return /^(test|lint|format|typecheck)$/.test(kind) ? [kind] : [];
}
function readAction(step) {
    const { action = "", inputs } = step;
    const covered = (reason) => ({ kind: "covered", reason });
    if (action === "actions/checkout" && !(inputs.repository && inputs.path))
        return covered("the new workflow checks out too");
    if (PROVIDES.test(action)) {
        const python = inputs["python-version"]?.trim().split("\n").at(-1);
        return { kind: "covered", reason: "uv-ci provides uv and Python, and installs the project", python };
    }
    if (action.startsWith("actions/cache"))
        return covered("uv-ci keeps a cache of its own");
    if (action === "re-actors/alls-green")
        return covered("uv-ci gives one verdict for all cells");
    if (/^actions\/(up|down)load-artifact/.test(action)) {
        const isCoverage = /^\.?cov|\.coverage(\W|$)/.test(inputs.pattern ?? inputs.name ?? "") || /\.coverage/.test(inputs.path ?? "");
        if (isCoverage)
            return covered("uv-ci combines the cells' coverage itself");
        if (action.includes("download"))
            return covered("each cell installs the project from the checkout");
    }
    const script = toScript(step);
    if (script)
        return { kind: "script", script };
    const wrapped = WRAPS_COMMAND.test(action) ? (inputs.command ?? inputs.run) : undefined;
    if (wrapped) {
        const lost = action.includes("retry") ? RETRIES : GIVES_DISPLAY;
        return {
            kind: "script",
            script: inWorkingDirectory(wrapped, inputs),
            ...(!action.includes("matcher") && { lost }),
        };
    }
    if (actions_PUBLISHES.test(action))
        return { kind: "publish" };
    return { kind: actions_UPLOADS.test(action) ? "upload" : "other" };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/expressions.js
// GitHub's `${{ }}` expressions, as far as the workflow's own text decides them.

/** A value that only a real run has, such as a secret or a step's output. */
const UNKNOWN = Symbol("unknown");
const TOKEN = /'(?:[^']|'')*'|[\w*-]+(?:\.[\w*-]+)*|[=!<>]=|&&|\|\||\S/g;
const LITERALS = { true: true, false: false, null: null };
const EXPRESSION = /\$\{\{((?:'[^']*'|[^'])*?)\}\}/g;
function lower(value) {
    return String(value ?? "").toLowerCase();
}
const FUNCTIONS = {
    always: () => true,
    success: () => true,
    failure: () => false,
    cancelled: () => false,
    startswith: (text, start) => lower(text).startsWith(lower(start)),
    endswith: (text, end) => lower(text).endsWith(lower(end)),
    contains: (whole, part) => (Array.isArray(whole) ? whole.map(lower) : lower(whole)).includes(lower(part)),
    format: (text, ...args) => String(text).replace(/\{(\d+)\}/g, (_, at) => String(args[Number(at)] ?? "")),
    fromjson: (text) => {
        try {
            return JSON.parse(String(text));
        }
        catch {
            return UNKNOWN;
        }
    },
};
function lookUp(path, contexts) {
    const [name = "", ...keys] = path.split(".");
    const context = contexts[name];
    if (context === undefined)
        return UNKNOWN;
    const member = (table, key) => (0,data/* isTable */.bI)(table) || Array.isArray(table)
        ? Object.entries(table).find(([own]) => lower(own) === lower(key))?.[1]
        : undefined;
    // The workflow lists every key of its matrix and its inputs, so a missing one is empty.
    const value = keys.reduce(member, context) ?? (name === "matrix" || name === "inputs" ? null : UNKNOWN);
    return typeof value === "string" && hasExpression(value) ? UNKNOWN : value;
}
function evaluate(text, contexts) {
    const tokens = text.replace(/\['([\w-]+)'\]|\[(\d+)\]/g, ".$1$2").match(TOKEN) ?? [];
    const take = (token) => tokens[0] === token && tokens.shift() !== undefined;
    const readCall = (name) => {
        const args = [];
        while (tokens.length > 0 && !take(")"))
            if (!take(","))
                args.push(readOr());
        return args.includes(UNKNOWN) || !Object.hasOwn(FUNCTIONS, lower(name))
            ? UNKNOWN
            : (FUNCTIONS[lower(name)]?.(...args) ?? UNKNOWN);
    };
    const readValue = () => {
        const token = tokens.shift() ?? "";
        if (token === "!" || token === "(") {
            const value = token === "!" ? readValue() : readOr();
            if (token === "(")
                take(")");
            return token === "!" && value !== UNKNOWN ? !value : value;
        }
        if (token.startsWith("'"))
            return token.slice(1, -1).replaceAll("''", "'");
        if (take("("))
            return readCall(token);
        if (Object.hasOwn(LITERALS, token))
            return LITERALS[token];
        return /^-?\d/.test(token) ? Number(token) : lookUp(token, contexts);
    };
    const readComparison = () => {
        const left = readValue();
        if (!/^([=!]=|[<>]=?)$/.test(tokens[0] ?? ""))
            return left;
        const [sign, right] = [tokens.shift(), readValue()];
        if (left === UNKNOWN || right === UNKNOWN || (sign !== "==" && sign !== "!="))
            return UNKNOWN;
        return (lower(left) === lower(right) || (!left && !right)) === (sign === "==");
    };
    const readAnd = () => {
        const left = readComparison();
        if (!take("&&"))
            return left;
        const right = readAnd();
        return left === UNKNOWN ? right && UNKNOWN : left && right;
    };
    const readOr = () => {
        const left = readAnd();
        if (!take("||"))
            return left;
        const right = readOr();
        return left || right;
    };
    const value = readOr();
    return tokens.length > 0 ? UNKNOWN : value;
}
function hasExpression(text) {
    return text.includes("${{");
}
/** Whether a text has an expression that means nothing outside its own job. */
function leansOnOldJob(text) {
    return /\$\{\{[^}]*\b(matrix|steps|needs|inputs|env)\./.test(text);
}
/** A condition with the values of the old job's matrix, inputs and variables as literals. Empty where they decide it. */
function detachCondition(condition, { matrix, inputs, env, steps }) {
    const known = { matrix, inputs, env, steps };
    const text = String(condition ?? "")
        .replace(/\$\{\{|\}\}/g, "")
        .trim();
    const literal = text.replace(/'[^']*'|(?<![\w.])(?:matrix|inputs|env|steps)(?:\.[\w-]+|\[\d+\])+/g, (piece) => {
        const value = piece.startsWith("'") ? UNKNOWN : lookUp(piece.replace(/\[(\d+)\]/g, ".$1"), known);
        if (value === UNKNOWN || (typeof value === "object" && value !== null))
            return piece;
        return typeof value === "string" ? `'${value.replaceAll("'", "''")}'` : String(value);
    });
    const readsStatus = /\b(always|failure|cancelled)\(/.test(text);
    return !readsStatus && holds(text, known) === true ? "" : literal;
}
/** The text with each expression that is known filled in. The others stay as written. */
function fillIn(text, contexts) {
    return String(text ?? "").replace(EXPRESSION, (whole, inner) => {
        const value = evaluate(inner, contexts);
        if (value === UNKNOWN)
            return whole;
        return typeof value === "object" && value !== null ? JSON.stringify(value) : String(value ?? "");
    });
}
/** A part of the old job as it was written, with what came from its matrix and its variables filled in. */
function detach(value, { matrix, inputs, env }) {
    const fill = (_, item) => typeof item === "string" && leansOnOldJob(item) ? fillIn(item, { matrix, inputs, env }) : item;
    return JSON.parse(JSON.stringify(value), fill);
}
/** A text as a part of an expression, since one expression cannot stand inside another. */
function toOperand(text) {
    const quote = (literal) => `'${literal.replaceAll("'", "''")}'`;
    // The split gives literal pieces and expressions in turn.
    const pieces = text.split(EXPRESSION);
    if (pieces.length === 1)
        return quote(text);
    const pattern = pieces.map((piece, at) => (at % 2 === 0 ? piece.replace(/[{}]/g, "$&$&") : `{${(at - 1) / 2}}`));
    const values = pieces.filter((_, at) => at % 2 === 1).map((piece) => piece.trim());
    return `format(${[quote(pattern.join("")), ...values].join(", ")})`;
}
function fillInTable(table, contexts) {
    return Object.fromEntries(Object.entries((0,data/* isTable */.bI)(table) ? table : {}).map(([k, v]) => [k, fillIn(v, contexts)]));
}
/** The value of a field that may be one whole expression. Undefined where only a run knows it. */
function resolveField(field, contexts) {
    const inner = typeof field === "string" ? /^\s*\$\{\{((?:(?!\}\}).)*)\}\}\s*$/s.exec(field)?.[1] : undefined;
    const value = inner === undefined ? field : evaluate(inner, contexts);
    return value === UNKNOWN ? undefined : value;
}
/** Whether an `if:` holds. Undefined where only a run knows. */
function holds(condition, contexts) {
    const value = evaluate(String(condition ?? true).replace(/\$\{\{|\}\}/g, ""), contexts);
    return value === UNKNOWN ? undefined : Boolean(value);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/kept-job.js
// What the new job keeps of the old jobs' own keys: services, a container and permissions.


/** The new workflow only reads the contents. A job gets more where a kept action had it, and never loses a `write`. */
function addPermissions(job, wanted = {}) {
    const held = { contents: "read", ...(0,data/* tableAt */.af)(job, "permissions") };
    const more = Object.entries(wanted).filter(([name, level]) => level !== "none" && ![level, "write"].includes((0,data/* valueAt */.fK)(held, name)));
    if (more.length > 0)
        job.permissions = { ...held, ...Object.fromEntries(more) };
}
/** What a job's secrets depend on, and the one job of all checks cannot have. */
function whySecretsDiffer({ job, conditions, steps }) {
    if (job.environment !== undefined)
        return "its environment, whose secrets, variables and rules the new job does not have";
    const isGuarded = conditions.some((condition) => /\bhead\.repo\./.test(condition));
    return isGuarded && steps.some(({ script, variables }) => script && /\bsecrets\./.test(JSON.stringify(variables)))
        ? "its checks now run for a fork's pull request too, which gets no secrets"
        : undefined;
}
function keepJobKeys(legs, systems, account) {
    const job = {};
    for (const leg of legs) {
        const note = (fate, reason) => account.push({ origin: leg.origin, fate, reason });
        const services = (0,data/* tableAt */.af)(job, "services") ?? {};
        for (const [name, written] of Object.entries((0,data/* tableAt */.af)(leg.job, "services") ?? {})) {
            const service = detach((0,data/* isTable */.bI)(written) ? written : { image: written }, leg.contexts);
            // Only Linux runs services, and an empty image turns one off.
            if (systems.length > 1)
                service.image = `\${{ startsWith(matrix.os, 'ubuntu') && ${toOperand(String(service.image))} || '' }}`;
            services[name] ??= service;
            job.services = services;
            if ((0,data/* distinct */.dM)([services[name], service]).length === 1)
                note("kept in the workflow", `the service ${name}`);
            else
                note("left for you", `the service ${name} differs between jobs or legs, and the first is kept`);
        }
        const lost = whySecretsDiffer(leg);
        if (lost)
            note("left for you", lost);
        if (leg.job.container === undefined)
            continue;
        if (legs.every((other) => other.job.container !== undefined))
            job.container ??= detach(leg.job.container, leg.contexts);
        note(job.container ? "kept in the workflow" : "left for you", "its container");
    }
    return job;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/matrix.js



function matches(value, pattern) {
    if (!(0,data/* isTable */.bI)(value) || !(0,data/* isTable */.bI)(pattern))
        return String(value) === String(pattern);
    return Object.entries(pattern).every(([key, part]) => matches(value[key], part));
}
/** The `needs` context, as far as it is known: the Pythons that an action for building packages reads from the classifiers. */
function readKnownOutputs(jobs, classifiers) {
    const pythons = classifiers.flatMap((text) => /^Programming Language :: Python :: (\d\.\d+)$/.exec(text)?.[1] ?? []);
    const outputs = {
        supported_python_classifiers_json_array: JSON.stringify(pythons),
        supported_python_classifiers_json_job_matrix_value: JSON.stringify({ "python-version": pythons }),
    };
    const readOutputs = (job) => {
        const builds = (0,data/* arrayAt */.RD)(job, "steps").filter((step) => pythons.length > 0 && (0,data/* stringAt */.bX)(step, "uses")?.startsWith("hynek/build-and-inspect-python-package@"));
        const steps = Object.fromEntries(builds.map((step) => [(0,data/* stringAt */.bX)(step, "id"), { outputs }]));
        return fillInTable((0,data/* tableAt */.af)(job, "outputs"), { steps });
    };
    return Object.fromEntries(Object.entries(jobs).map(([name, job]) => [name, { outputs: readOutputs(job) }]));
}
/** The legs of a `strategy.matrix`, by GitHub's rules. Undefined where an earlier job computes them. */
function expandMatrix(written, contexts) {
    const matrix = resolveField(written ?? {}, contexts);
    if (!(0,data/* isTable */.bI)(matrix))
        return undefined;
    const lists = {};
    for (const [key, field] of Object.entries(matrix)) {
        const list = resolveField(field ?? [], contexts);
        if (!Array.isArray(list))
            return undefined;
        lists[key] = list.map((item) => resolveField(item, contexts) ?? item);
    }
    const { include = [], exclude = [], ...axes } = lists;
    if (Object.values(axes).reduce((size, { length }) => size * length, 1) > plan/* MOST_JOBS */.r2 ** 2)
        return undefined;
    const product = Object.entries(axes).reduce((legs, [key, values]) => legs.flatMap((leg) => values.map((value) => ({ ...leg, [key]: value }))), [{}]);
    if (Object.keys(axes).length === 0)
        return include.length > 0 ? include.filter(data/* isTable */.bI) : product;
    const legs = product.filter((leg) => !exclude.some((pattern) => matches(leg, pattern)));
    const added = include.filter(data/* isTable */.bI).filter((entry) => {
        const fitting = legs.filter((leg) => Object.keys(axes).every((k) => !(k in entry) || matches(leg[k], entry[k])));
        for (const leg of fitting)
            Object.assign(leg, entry);
        return fitting.length === 0;
    });
    return [...legs, ...added];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/secrets.js
// A reusable workflow knows its secrets by names of its own, which mean nothing in the new workflow.


const SECRET = /(?<![\w.])secrets\.(?!GITHUB_TOKEN\b)([\w-]+)/gi;
/** The called workflow, with the caller's expression for each secret. `given` is the calling job's `secrets`. */
function withCallersSecrets(called, given) {
    if (given === "inherit")
        return called;
    const entries = Object.entries((0,data/* isTable */.bI)(given) ? given : {});
    const operandFor = (_, name) => {
        const value = String(entries.find(([own]) => own.toLowerCase() === name.toLowerCase())?.[1] ?? "");
        return /^\$\{\{\s*([\w.-]+)\s*\}\}$/.exec(value)?.[1] ?? toOperand(value);
    };
    const rewrite = (_, item) => typeof item === "string" ? item.replace(/\$\{\{.*?\}\}/gs, (part) => part.replace(SECRET, operandFor)) : item;
    return { ...called, content: JSON.parse(JSON.stringify(called.content), rewrite) };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/spelling.js



const WORKSPACE = /\$\{\{ *github\.workspace *\}\}|\$GITHUB_WORKSPACE\b|\$\{GITHUB_WORKSPACE\}|\/home\/runner\/work\/([\w.-]+)\/\1(?![\w.-])/g;
const CURRENT_FOLDER = /\$PWD\b|\$\{PWD\}|\$\(pwd\)|`pwd`/g;
const IN_ENVIRONMENT = /^(\.\/)?\.?v?env\/bin\//;
const SEARCH_PATH = /^(PYTHON|MYPY)PATH$/;
const CHOICES = [
    { runner: "tox", variable: "TOXENV", option: "-e", given: /^-e/ },
    { runner: "tox", variable: "TOX_ENV", option: "-e", given: /^-e/ },
    { runner: "nox", variable: "NOXSESSION", option: "-s", given: /^(-[se]|--session)/ },
    { runner: "nox", variable: "NOXPYTHON", option: "-p", given: /^(-p|--(force-)?python)/ },
];
/** A `working-directory`, relative to the repository. */
function spellDirectory(written) {
    return written.replace(WORKSPACE, ".");
}
/** For a step that runs in the repository's root. Python's search paths become relative, so they hold on any machine. */
function spellVariables(variables) {
    return Object.fromEntries(Object.entries(variables).map(([name, value]) => [name, SEARCH_PATH.test(name) ? spellDirectory(value) : value]));
}
/** A statement whose known variables are filled in. A search path that is still named was empty. */
function spellStatement(statement, isInRoot) {
    const hasPaths = isInRoot && !preparesMachine(statement);
    return ((hasPaths ? statement.replace(WORKSPACE, ".") : statement)
        .replace(/\b(?:PYTHON|MYPY)PATH=\S+/g, (assignment) => assignment.replace(CURRENT_FOLDER, ".").replace(/\$\{?(PYTHON|MYPY)PATH\}?:|:\$\{?(PYTHON|MYPY)PATH\}?/, ""))
        .replace(/ \|\| exit( [1-9]\d*)?$/, "")
        .replace(IN_ENVIRONMENT, "")
        // Cells share the checkout, so the folder may be there.
        .replace(/^mkdir (?!-p)/, "mkdir -p ")
        .replace(/(\s*\|\s*(sed|tee) [^|]*?)?\s*(>>|\| tee -a) *"?\$\{?GITHUB_STEP_SUMMARY\}?"?$/, "")
        .replace(/ --installpkg[ =](`[^`]*`|"?\$\([^)]*\)"?|\S+)/, "")
        .replace(/^echo ["']?([\w.]*)["']? *> *\.python-version$/, "uv python pin $1")
        .replace(/^(.*\bcoverage combine) [\w./* -]*\*[\w./* -]*$/, "$1"));
}
function spellWords(words) {
    const [first = "", second = "", third = "", ...rest] = words;
    if (IN_ENVIRONMENT.test(first))
        return spellWords([first.replace(IN_ENVIRONMENT, ""), ...words.slice(1)]);
    // A cell has no pip.
    if (/^(python3? -m )?pip3? check$/.test(words.join(" ")))
        return ["uv", "pip", "check"];
    // Poetry 2 has only the newer spelling.
    if (words.join(" ") === "poetry lock --check")
        return ["poetry", "check", "--lock"];
    if (/^python[\d.]*$/.test(first) && /^-m\w/.test(second))
        return [first, "-m", second.slice(2), ...words.slice(2)];
    if (/^python[\d.]*$/.test(first) && second === "-m" && /^(uv|hatch|poetry|pdm|pipenv)$/.test(third))
        return spellWords(words.slice(2));
    if (/^(hatch|poetry|pdm)$/.test(first) &&
        /^(-[vqn]+|--(verbose|quiet|no-interaction|no-ansi|(no-)?color))$/.test(second))
        return spellWords([first, ...words.slice(2)]);
    if (first !== "hatch" || !/^(-e|--env)$/.test(second) || rest[0] !== "run")
        return words;
    const script = rest.findIndex((word, at) => at > 0 && !/^[+-]/.test(word));
    return script < 0 ? words : [first, ...rest.with(script, `${third}:${rest[script]}`)];
}
/** A call of tox or nox, with what its variables choose as options. */
function spellChoices(words, variables) {
    const { launcher, command } = (0,unwrap/* unwrap */.o)(words);
    const call = (0,command_call/* parseCall */.Mf)(command);
    const options = CHOICES.flatMap(({ runner, variable, option, given }) => {
        const value = variables[variable];
        const applies = call.program === runner && value && !call.args.some((word) => given.test(word));
        return applies ? [option, ...(runner === "nox" ? value.split(",") : [value])] : [];
    });
    return options.length > 0 ? [...launcher, ...(0,command_call/* withOptions */.tq)(call, ...options)] : words;
}

// EXTERNAL MODULE: external "node:buffer"
var external_node_buffer_ = __webpack_require__(4573);
// EXTERNAL MODULE: ./node_modules/yaml/dist/index.js
var dist = __webpack_require__(8815);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/workflow-files.js








const NEW_WORKFLOW = `${workflows/* WORKFLOWS */.v}/uv-ci.yml`;
function readYamlFile(root, path) {
    const file = (0,text_file/* readTextFile */.Gu)((0,external_node_path_.join)(root, path));
    if (file === undefined)
        return undefined;
    const { text, bytes, encoding } = file;
    const lineCounter = new dist/* LineCounter */.HN();
    const document = (0,dist/* parseDocument */.Tp)(text, { lineCounter, prettyErrors: false, merge: true });
    const placeAt = (offset = 0) => `${path}:${lineCounter.linePos(offset).line}`;
    const refuse = (offset, cause) => {
        throw new errors/* UsageError */.eb(`${placeAt(offset)}: not valid YAML: ${cause}. Nothing was written.`);
    };
    if (encoding === "utf-8" && !(0,external_node_buffer_.isUtf8)(bytes))
        refuse(text.indexOf("\uFFFD"), "this line is not UTF-8. Save the file as UTF-8");
    for (const { pos, message } of document.errors)
        refuse(pos[0], message);
    (0,dist/* visit */.YR)(document, {
        Alias: (_, alias, ancestors) => {
            const target = alias.resolve(document);
            if (!target || ancestors.includes(target))
                refuse(alias.range?.[0], `no anchor ${alias.source} ends before this line`);
        },
        // Whoever wrote 3.10 without quotes did not mean Python 3.1.
        Scalar: (_, scalar) => {
            if (typeof scalar.value === "number" && String(scalar.value) !== scalar.source)
                scalar.value = scalar.source;
        },
    });
    const placeOf = (...keys) => {
        const node = document.getIn(keys, true);
        return (0,dist/* isNode */.Ll)(node) ? placeAt(node.range?.[0]) : `${placeOf(...keys.slice(0, -1))}#${keys.at(-1)}`;
    };
    try {
        const content = document.toJS();
        return { path, content: (0,data/* isTable */.bI)(content) ? content : {}, placeOf };
    }
    catch (error) {
        return refuse(0, (0,errors/* messageOf */.bD)(error));
    }
}
/** Every workflow but the one that `init` writes. */
function readWorkflows(root) {
    const names = (0,external_node_fs_.existsSync)((0,external_node_path_.join)(root, workflows/* WORKFLOWS */.v)) ? (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, workflows/* WORKFLOWS */.v)).sort() : [];
    const paths = names.filter((name) => /\.ya?ml$/.test(name)).map((name) => `${workflows/* WORKFLOWS */.v}/${name}`);
    return paths.filter((path) => path !== NEW_WORKFLOW).flatMap((path) => readYamlFile(root, path) ?? []);
}
function listEvents({ content: { on } }) {
    return (0,data/* isTable */.bI)(on) ? Object.keys(on) : [on].flat().map(String);
}
/** Whether an event's `paths` name only files that are neither code nor dependencies, and no test reads them. */
function ignoresCode({ content }, event) {
    const paths = (0,data/* stringsAt */.kp)(content, "on", event, "paths");
    if (paths.length === 0 || /\b(pytest|unittest|tox|nox)\b/.test(JSON.stringify(content.jobs)))
        return false;
    return paths.every((path) => /^(!|\.github\/)|(\.(md|json5?|ya?ml)|Dockerfile)$/.test(path));
}
/** The events on which a workflow checks a change: a push to a branch, and a pull request. */
function listChangeEvents(file) {
    const push = Object.keys((0,data/* tableAt */.af)(file.content, "on", "push") ?? {});
    const onlyTags = push.includes("tags") && !push.some((key) => key.startsWith("branches"));
    const types = [(0,data/* tableAt */.af)(file.content, "on", "pull_request")?.types ?? "synchronize"].flat();
    const seesCommits = types.includes("synchronize") || types.includes("opened");
    return listEvents(file)
        .filter((name) => (name === "push" && !onlyTags) || (name === "pull_request" && seesCommits))
        .filter((name) => !ignoresCode(file, name));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/legs.js
// The workflows' jobs, one for each leg of a matrix, with reusable workflows and composite actions spelt out.








function systemOf(label) {
    if (/windows/i.test(label))
        return "Windows";
    return /macos/i.test(label) ? "macOS" : "Linux";
}
function runsOnChange(condition, { events, contexts }) {
    const answers = events.map((github) => holds(condition, { ...contexts, github }));
    if (answers.includes(true))
        return true;
    return answers.includes(undefined) ? undefined : false;
}
function withInputs(declared, given, contexts) {
    const defaults = Object.entries(declared ?? {}).map(([name, input]) => [name, (0,data/* valueAt */.fK)(input, "default")]);
    const values = Object.entries((0,data/* isTable */.bI)(given) ? given : {}).map(([name, field]) => [
        name,
        typeof field === "string" ? (resolveField(field, contexts) ?? field) : field,
    ]);
    return Object.fromEntries([...defaults, ...values]);
}
/** The outputs of the cache steps in a first run, which is what a fresh clone is. */
function listCacheMisses(steps) {
    const caches = steps.filter((step) => (0,data/* stringAt */.bX)(step, "uses")?.startsWith("actions/cache"));
    // The output is empty where nothing was restored, and "false" after an entry with another key.
    const miss = steps.some((step) => /cache-hit *== *'false'/.test((0,data/* stringAt */.bX)(step, "if") ?? "")) ? "false" : "";
    return Object.fromEntries(caches.map((step) => [(0,data/* stringAt */.bX)(step, "id"), { outputs: { "cache-hit": miss } }]));
}
function readSteps(reading, file, keys, scope, defaults) {
    const pullRequests = scope.events.filter(({ event_name }) => event_name === "pull_request");
    const steps = listCacheMisses((0,data/* arrayAt */.RD)(file.content, ...keys));
    return (0,data/* arrayAt */.RD)(file.content, ...keys).flatMap((written, at) => {
        if (!(0,data/* isTable */.bI)(written))
            return [];
        const variables = { ...fillInTable(scope.contexts.env, {}), ...fillInTable(written.env, scope.contexts) };
        const contexts = { ...scope.contexts, env: variables, steps };
        const runs = runsOnChange(written.if, { ...scope, contexts });
        const uses = (0,data/* stringAt */.bX)(written, "uses");
        const paths = uses?.startsWith("./") ? ["yml", "yaml"].map((end) => external_node_path_.posix.join(uses, `action.${end}`)) : [];
        const [local] = paths.flatMap((path) => scope.files.includes(path) ? [] : (readYamlFile(reading.root, path) ?? []));
        if (runs !== false && local && (0,data/* stringAt */.bX)(local.content, "runs", "using") === "composite") {
            const inputs = withInputs((0,data/* tableAt */.af)(local.content, "inputs"), written.with, contexts);
            const conditions = [...scope.conditions, detachCondition(written.if, contexts)];
            const inner = { ...scope, files: [...scope.files, local.path], contexts: { ...contexts, inputs }, conditions };
            return readSteps(reading, local, ["runs", "steps"], inner, {});
        }
        const label = String(written.name ?? uses?.split("@")[0] ?? written.run ?? "").trim();
        const field = (key) => fillIn(written[key] ?? defaults[key], contexts);
        const step = {
            origin: { place: file.placeOf(...keys, at), label: label.split("\n")[0] ?? "", files: scope.files },
            written,
            contexts,
            runs,
            skipsPullRequests: pullRequests.some((github) => holds(written.if, { ...contexts, github }) === false),
            conditions: scope.conditions,
            action: uses?.split("@")[0]?.toLowerCase(),
            inputs: fillInTable(written.with, contexts),
            script: uses === undefined ? field("run") : undefined,
            shell: field("shell") || undefined,
            variables,
            directory: external_node_path_.posix.join(spellDirectory(field("working-directory")), "."),
            mayFail: holds(written["continue-on-error"] ?? false, contexts) === true,
        };
        return [step];
    });
}
function readJob(reading, file, name, outer) {
    const job = (0,data/* tableAt */.af)(file.content, "jobs", name) ?? {};
    const origin = { place: file.placeOf("jobs", name), label: `job ${name}`, files: outer.files };
    const leave = (fate, reason, mayRun) => {
        reading.account.push({ origin, fate, reason, mayRun });
        return [];
    };
    if (runsOnChange(job.if, outer) === false)
        return leave("left alone", "a push or a pull request does not start it");
    const conditions = [...outer.conditions, detachCondition(job.if, outer.contexts)];
    const permissions = (0,data/* tableAt */.af)({ ...file.content, ...job }, "permissions") ?? outer.permissions;
    const needs = readKnownOutputs((0,data/* tableAt */.af)(file.content, "jobs") ?? {}, reading.classifiers);
    const known = expandMatrix((0,data/* valueAt */.fK)(job, "strategy", "matrix"), { ...outer.contexts, needs });
    if (known === undefined)
        leave("left for you", "its matrix is computed in the run, so its axes are inferred");
    return (known ?? [undefined]).flatMap((matrix, _, all) => {
        const own = { ...outer.contexts, matrix };
        const uses = (0,data/* stringAt */.bX)(job, "uses");
        if (uses !== undefined) {
            const called = uses.startsWith("./") ? readYamlFile(reading.root, external_node_path_.posix.normalize(uses)) : undefined;
            if (!called || outer.files.includes(called.path))
                return leave("left for you", `${uses} cannot be read here`, types/* BUILT_IN_CHECKS */.tc);
            const inputs = withInputs((0,data/* tableAt */.af)(called.content, "on", "workflow_call", "inputs"), job.with, own);
            return readJobs(reading, withCallersSecrets(called, job.secrets), {
                ...outer,
                contexts: { ...outer.contexts, inputs },
                conditions,
                permissions,
            });
        }
        const label = fillIn([job["runs-on"]].flat().at(-1), own);
        const os = hasExpression(label) || !/^[\w.-]+$/.test(label) ? "ubuntu-latest" : label;
        if (job["runs-on"] !== undefined && os !== label)
            leave("left for you", `its runner is unclear, so ${os} is taken`);
        const shared = fillInTable(file.content.env, own);
        const env = { ...shared, ...fillInTable(job.env, { ...own, env: shared }) };
        const contexts = { ...own, env, runner: { os: systemOf(os) } };
        const defaults = { ...(0,data/* tableAt */.af)(file.content, "defaults", "run"), ...(0,data/* tableAt */.af)(job, "defaults", "run") };
        const steps = readSteps(reading, file, ["jobs", name, "steps"], { ...outer, contexts, conditions: [] }, defaults);
        const mayFail = holds(job["continue-on-error"] ?? false, contexts) === true;
        return { origin, name, job, permissions, contexts, conditions, os, hasSiblings: all.length > 1, mayFail, steps };
    });
}
function readJobs(reading, file, outer) {
    const scope = { ...outer, files: [...outer.files, file.path] };
    return Object.keys((0,data/* tableAt */.af)(file.content, "jobs") ?? {}).flatMap((name) => readJob(reading, file, name, scope));
}
/** The legs that a push to the default branch, or a pull request, starts. */
function readLegs(reading, file) {
    const events = listChangeEvents(file).map((name) => ({
        event_name: name,
        ref: name === "push" ? `refs/heads/${reading.branch}` : "refs/pull/1/merge",
        ref_type: "branch",
        actor: "a-person",
        event: { pull_request: { draft: false, merged: false, user: { login: "a-person" } } },
    }));
    return events.length > 0
        ? readJobs(reading, file, { files: [], events, contexts: { inputs: {} }, conditions: [] })
        : [];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/checks/env-prefix.js
var env_prefix = __webpack_require__(2083);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/installer-options.js
var installer_options = __webpack_require__(414);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(4265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(7567);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/needs.js







const NO_NEEDS = {
    extras: [],
    groups: [],
    requirements: [],
    pipInstalled: [],
    requirementFiles: [],
    syncArgs: [],
};
const SYNC_FLAGS = ["--locked", "--frozen", "--no-editable"];
function addNeeds(needs, more) {
    const join = (key) => (0,data/* unique */.Am)([...needs[key], ...(more[key] ?? [])]);
    // Of two requirements on one package, the later one was installed last.
    const byName = new Map(join("requirements").map((text) => [(0,base_requirement/* parseRequirement */.p)(text)?.name, text]));
    return {
        python: more.python || needs.python,
        resolution: more.resolution ?? needs.resolution,
        extras: join("extras"),
        groups: join("groups"),
        requirements: [...byName.values()],
        pipInstalled: join("pipInstalled"),
        requirementFiles: join("requirementFiles"),
        syncArgs: join("syncArgs"),
        hidesExtras: needs.hidesExtras || more.hidesExtras,
        relocks: needs.relocks ?? (more.relocks && !needs.syncArgs.includes("--frozen")),
        groupsLeftOut: (needs.groupsLeftOut ?? more.groupsLeftOut)?.filter((name) => more.groupsLeftOut?.includes(name) ?? true),
    };
}
function listSets({ members }, kind) {
    return (0,data/* unique */.Am)(members.flatMap((member) => [...member[kind].keys()]));
}
/** The groups that a manager knows. A requirements file or tox's `deps` is a group only to uv-ci. */
function listManagedGroups({ members }) {
    const groups = members.flatMap((member) => [...member.groups]);
    return (0,data/* unique */.Am)(groups.filter(([, { file = "pyproject.toml" }]) => file === "pyproject.toml").map(([name]) => name));
}
function namesIn(args, ...options) {
    return (0,command_call/* optionValues */.ib)(args, ...options).flatMap((value) => value.split(/[, ]+/).map(names/* normalizeName */.Pc));
}
function parseResolution(text) {
    return types/* RESOLUTIONS */.Km.find((name) => name === text);
}
/** To uv, `highest` is the default and keeps the lock's versions, unless the lock was made in another mode. */
function toResolution(text, { uvLock }) {
    if (text === "highest" && uvLock && !uvLock.options.includes("resolution-mode"))
        return "locked";
    return parseResolution(text);
}
/** What the options of `uv sync`, `uv run` or `uv pip install` ask for. */
function readUvOptions(args, project) {
    const chosen = (kind) => {
        const known = kind === "extra" ? listSets(project, "extras") : listManagedGroups(project);
        const all = (0,command_call/* hasOption */.Kz)(args, `--all-${kind}s`) ? known : [];
        const unwanted = namesIn(args, `--no-${kind}`);
        return [...all, ...namesIn(args, `--${kind}`, `--only-${kind}`)].filter((name) => !unwanted.includes(name));
    };
    const asked = toResolution((0,command_call/* optionValue */.TN)(args, "--resolution"), project);
    const upgrades = (0,command_call/* hasOption */.Kz)(args, "-U", "--upgrade") ? "highest" : undefined;
    return {
        python: (0,command_call/* optionValue */.TN)(args, "-p", "--python")?.match(/^(?:python)?((?:pypy|cpython|graalpy)?[-@]?\d.*)/)?.[1],
        resolution: upgrades && asked === "locked" ? upgrades : (asked ?? upgrades),
        extras: chosen("extra"),
        groups: chosen("group"),
        requirements: (0,command_call/* optionValues */.ib)(args, "-w", "--with"),
        pipInstalled: [],
        requirementFiles: (0,command_call/* optionValues */.ib)(args, "--with-requirements"),
        syncArgs: SYNC_FLAGS.filter((flag) => args.includes(flag)),
    };
}
/** What uv's variables ask for. */
function readUvVariables(variables, project) {
    const { UV_PYTHON, UV_RESOLUTION, UV_FROZEN, UV_LOCKED } = variables;
    const syncArgs = Object.entries({ "--frozen": UV_FROZEN, "--locked": UV_LOCKED }).flatMap(([flag, value]) => /^(1|true)$/i.test(value ?? "") ? flag : []);
    return { python: UV_PYTHON, resolution: toResolution(UV_RESOLUTION, project), syncArgs };
}
/** What the options of a call that syncs ask for. It installs the default groups unless it is told not to. */
function readSyncOptions(args, project) {
    const needs = readUvOptions(args, project);
    const takesNone = (0,command_call/* hasOption */.Kz)(args, "--no-default-groups", "--only-group", "--only-dev");
    const unwanted = [...namesIn(args, "--no-group"), ...((0,command_call/* hasOption */.Kz)(args, "--no-dev") ? ["dev"] : [])];
    const asked = [...needs.groups, ...((0,command_call/* hasOption */.Kz)(args, "--dev", "--only-dev") ? ["dev"] : [])];
    const groupsLeftOut = project.main.defaultGroups.filter((name) => project.main.groups.has(name) && !asked.includes(name) && (takesNone || unwanted.includes(name)));
    return { ...needs, groupsLeftOut, relocks: !(0,command_call/* hasOption */.Kz)(args, "--frozen", "--locked") };
}
/** Undefined where something is installed that is neither the project nor a package of the index. */
function readPipInstall(args, project) {
    if ((0,command_call/* hasOption */.Kz)(args, "-i", "--index-url", "--extra-index-url", "--index", "-f", "--find-links"))
        return undefined;
    const needs = { ...readUvOptions(args, project), syncArgs: [] };
    needs.resolution = parseResolution((0,command_call/* optionValue */.TN)(args, "--resolution"));
    needs.requirementFiles = (0,command_call/* optionValues */.ib)(args, "-r", "--requirement").filter((file) => file !== "pyproject.toml");
    for (const word of args.filter((word, at) => !word.startsWith("-") && !(0,installer_options/* takesValueInInstall */.K)(args[at - 1] ?? ""))) {
        const own = /^(?:\.\/?|dist\/.*?)(?:\[(.*)\])?$/.exec(word);
        if (own)
            needs.extras.push(...(own[1]?.split(",").map(names/* normalizeName */.Pc) ?? []));
        else if ((0,base_requirement/* parseRequirement */.p)(word))
            needs.requirements.push(word);
        else
            return undefined;
    }
    return needs;
}
function readPoetryInstall(args, project) {
    const settings = (0,data/* valueAt */.fK)(project.main.tables["pyproject.toml"], "tool", "poetry", "group");
    const usual = listManagedGroups(project).filter((name) => (0,data/* valueAt */.fK)(settings, name, "optional") !== true);
    const groups = (0,command_call/* hasOption */.Kz)(args, "--only") ? namesIn(args, "--only") : [...usual, ...namesIn(args, "--with")];
    const { extras, groups: all } = readUvOptions(args, project);
    const installed = [...all, ...groups].filter((name) => name !== "main" && !namesIn(args, "--without").includes(name));
    return {
        extras: [...extras, ...namesIn(args, "-E", "--extras")],
        groups: installed,
        groupsLeftOut: usual.filter((name) => project.main.defaultGroups.includes(name) && !installed.includes(name)),
    };
}
function readPdmInstall(written, project) {
    const args = written.map((word) => word.replace(/^-d?G(?=.)/, "-G=").replace(/^-dG$/, "-G"));
    const named = namesIn(args, "-G", "--group", "--with");
    const extras = listSets(project, "extras").filter((name) => named.includes(name) || named.includes(":all"));
    const groups = listManagedGroups(project);
    const asked = groups.filter((name) => named.includes(name));
    return { extras, groups: asked.length > 0 || (0,command_call/* hasOption */.Kz)(args, "--prod", "--production") ? asked : groups };
}
/** `poetry add` and `pdm add`. Poetry also takes a version after `@`. */
function readAdd(args, project) {
    const spelt = (0,command_call/* withoutOption */.Es)(args, "-G", "--group").map((word) => word.replace(/@(?=[\d.*]+$)/, "==").replace(/@(?=[<>=!]|~=)/, ""));
    const isPlain = !(0,command_call/* hasOption */.Kz)(args, "--lock", "--source", "-E", "--extras") && !spelt.some((word) => /[@^]/.test(word));
    return isPlain ? readPipInstall(spelt, project) : undefined;
}
/** What a line installs. `unclear` for an install that cannot be repeated, and undefined for any other line. */
function readInstall(words, project) {
    const { program, args } = (0,command_call/* parseCall */.Mf)(words);
    const [verb = "", ...rest] = args;
    // Nothing can be installed beside such a lock.
    if (/^(pip[\d.]*|uv)$/.test(program) && /\b(install|sync) .*\bpylock\.\S*toml/.test(args.join(" ")))
        return "unclear";
    if (/^pip[\d.]*$/.test(program)) {
        if (verb === "install")
            return readPipInstall(rest, project) ?? "unclear";
        return verb === "uninstall" ? "unclear" : undefined;
    }
    if (program === "pipx" && /^(install|inject)$/.test(verb))
        return readPipInstall(rest, project) ?? "unclear";
    if (program === "pipx")
        return /^(ensurepath|upgrade|list)$/.test(verb) ? {} : undefined;
    if (program === "venv" || program === "virtualenv" || program === "ensurepip")
        return {};
    if (program === "hatch")
        return /^(env (?!run)|python |config |dep )/.test(args.join(" ")) ? {} : undefined;
    if (program === "poetry" || program === "pdm") {
        if (/^(install|sync)$/.test(verb))
            return (program === "pdm" ? readPdmInstall : readPoetryInstall)(rest, project);
        if (verb === "add")
            return readAdd(rest, project) ?? "unclear";
        if (/^(remove|update)$/.test(verb))
            return "unclear";
        return /^(config|env|self|use|venv|info|show|list)$/.test(verb) ? {} : undefined;
    }
    if (program !== "uv")
        return undefined;
    const { subcommand, operands, optionsStart } = (0,uv_arguments/* parseUvArguments */.H1)(args);
    const [first = "", second] = operands;
    if (subcommand === "sync")
        return readSyncOptions(args, project);
    if (subcommand === "venv")
        return readUvOptions(args, project);
    if (subcommand === "lock") {
        return readUvOptions(args.map((word) => word.replace(/^--check$/, "--locked")), project);
    }
    if (subcommand === "python")
        return /^(install|pin)$/.test(first) && operands.length === 2 ? { python: second } : {};
    if (subcommand === "tool install")
        return { requirements: [first.replace("@", "=="), ...(0,command_call/* optionValues */.ib)(args, "-w", "--with")].filter(base_requirement/* parseRequirement */.p) };
    if (subcommand === "add")
        return readPipInstall(args.slice(optionsStart), project) ?? "unclear";
    if (subcommand === "pip" && first === "sync")
        return { requirementFiles: operands.slice(1) };
    if (subcommand === "pip") {
        const install = readInstall(args.slice(optionsStart - 1), project);
        return typeof install === "object" ? { ...install, pipInstalled: install.requirements } : install;
    }
    return subcommand === "cache" ? {} : undefined;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/shell.js
// A shell script as statements, and a statement as words where no shell is needed.

const QUOTED = /\$\{\{.*?\}\}|'[^']*'|"(?:[^"\\]|\\.)*"|\\.|\$\([^()]*\)|(?<=^|\s)#[^\n]*/gs;
const OPENS = /(^|[;&|\n]|\b(then|do|else)\b)\s*(if|for|while|until|case)\b|\(|(?<!\$)\{(\s|$)/g;
const CLOSES = /(^|[;\n])\s*(fi|done|esac|\})(?!\w)|\)/g;
const VARIABLE = /\\.|"|'[^'"]*'|\$(\w+)|\$\{(\w+)(:-[\w./-]*|\/\/?[\w.-]+(?:\/[\w.-]*)?)?\}/g;
/** The text with quotes, expressions and comments masked, so that the signs that are left are the shell's own. */
function mask(text) {
    return text.replace(QUOTED, (piece) => (piece.startsWith("#") ? " " : "_").repeat(piece.length));
}
/** Splits at line ends, `;` and `&&`. An `if`, a loop or a chain with `||` stays whole. */
function splitStatements(written) {
    const text = `${written.replace(/\\\n/g, " ")}\n`;
    const masked = mask(text);
    if (masked.includes("<<"))
        return [written.trim()];
    const statements = [];
    let start = 0;
    for (const { index, 0: sign } of masked.matchAll(/\n|;|&&/g)) {
        const before = masked.slice(start, index);
        const isOpen = (before.match(OPENS)?.length ?? 0) > (before.match(CLOSES)?.length ?? 0) || /\|\s*$/.test(before);
        const isChoice = sign === "&&" && /^\s*(\[|test )|\|\|/.test(masked.slice(start, masked.indexOf("\n", index)));
        if (isOpen || isChoice)
            continue;
        if (before.trim())
            statements.push(text.slice(start + before.search(/\S/), start + before.trimEnd().length));
        start = index + sign.length;
    }
    return [...statements, text.slice(start).trim()].filter(Boolean);
}
/** What `${NAME:-default}`, `${NAME/old/new}` and `${NAME//old/new}` make of a value. */
function applyOperator(value, operator) {
    if (operator.startsWith(":-"))
        return value || operator.slice(2);
    const [, all, old = "", replacement = ""] = /^\/(\/?)([^/]*)\/?(.*)$/.exec(operator) ?? [];
    return all ? value.replaceAll(old, replacement) : value.replace(old, replacement);
}
/** Fills in the variables that are known, and the usual way to turn 3.12 into 312. */
function expandVariables(text, variables) {
    let isQuoted = false;
    const expanded = text.replace(VARIABLE, (whole, bare, braced, operator = "") => {
        if (whole === '"')
            isQuoted = !isQuoted;
        const name = bare ?? braced ?? "";
        const value = Object.hasOwn(variables, name) ? applyOperator(variables[name] ?? "", operator) : undefined;
        return value === undefined || (isQuoted ? /["$`\\]/ : /["'$`\\|&;<>\n]/).test(value) ? whole : value;
    });
    return expanded.replace(/\$\(echo ["']?([\w.-]+)["']? *\| *tr -d ["']?([.-]+)["']?(?: *\| *sed ["']s\/(\^?\w+)\/(\w*)\/["'])?\)/g, (_, value, signs, from, to) => [...value]
        .filter((sign) => !signs.includes(sign))
        .join("")
        .replace(new RegExp(from ?? "^"), to ?? ""));
}
/** Undefined where the statement needs a shell: for a pipe, a variable, a glob, braces or a keyword. */
function toWords(statement) {
    const hasGlob = /(^|\s)(?!-)[^\s=]*[*?]|(^|\s)~|\{[^\s{},]*,[^\s{}]*\}/.test(mask(statement));
    const hasVariable = /\$[\w{(@?]|`/.test(statement.replace(/'[^']*'|\\./g, ""));
    const isKeyword = /^((if|for|while|case|test|!|\[\[?|\{)\s|\()/.test(statement);
    const commands = hasGlob || hasVariable || isKeyword ? undefined : (0,base_command/* tryCommands */.IN)(statement);
    return commands?.length === 1 ? commands[0] : undefined;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/command-text.js
// An old command as a line of `[tool.uv-ci]`.











const INSTALLERS = /^(pip|wheel|setuptools|uv|pipx|virtualenv|build|twine|coveralls|codecov|(tox|nox|poetry|pdm|hatch)(-.*)?)$/;
const ONLY_DISPLAY = /^(-[vq]+|-r[a-zA-Z]+|--(verbose|quiet|diff|no-fix|pretty|show-diff-on-failure|(color|output-format|durations|tb)=.*))$/;
/** A command without what only changes how it prints, for comparing. */
function essenceOf(words) {
    const { head, program, args } = (0,command_call/* parseCall */.Mf)(words);
    const start = program === "pytest" && head.join(" ") === "python -m pytest" ? [program] : head;
    const kept = (0,command_call/* withoutOption */.Es)(args, "--output-format", "--color", "--durations").filter((word) => !ONLY_DISPLAY.test(word) && !(word === "." && /^(ruff|black|flake8)$/.test(program)));
    const checks = args.includes("--diff") && program === "ruff" ? ["--check"] : [];
    return [...start, ...(0,data/* unique */.Am)([...kept, ...checks]).map((word) => word.replace(/(?<=\w)\/$/, ""))].join(" ");
}
/** What a test command runs, whether or not it measures coverage or writes a report. */
function essenceOfTests(words) {
    const logged = words[0] === "bash" ? /^(.*?)\| *tee [^|]*$/.exec(words.at(-1) ?? "")?.[1] : undefined;
    const { head, program, args } = (0,command_call/* parseCall */.Mf)((logged && toWords(logged)) || words);
    const rest = (0,command_call/* withoutOption */.Es)(args, "--cov-report", "--junitxml", "--junit-xml", "--cov-fail-under", "--cov-config");
    const warnings = head.filter((word, at) => word.startsWith("-W") || head[at - 1] === "-W");
    return essenceOf([...warnings, program, ...rest.filter((word) => !/^--(no-)?cov\b/.test(word))]);
}
/** The extras and groups that the project has, with the groups that stand for requirements files. */
function findSets(needs, project) {
    const { groups, outside, defaultGroups, hidesExtras } = project.main;
    const groupOf = (file) => [...groups].find(([, set]) => set.outside?.files.includes(file))?.[0];
    const files = needs.requirementFiles
        .map((file) => file.replace(/^\.\//, ""))
        .filter((file) => !outside.files.includes(file));
    const named = (0,data/* unique */.Am)([...needs.groups, ...files.flatMap((file) => groupOf(file) ?? [])]);
    return {
        extras: needs.extras.filter((name) => hidesExtras || listSets(project, "extras").includes(name)).sort(),
        groups: named.filter((name) => listSets(project, "groups").includes(name) && !defaultGroups.includes(name)).sort(),
        requirementFiles: files.filter((file) => groupOf(file) === undefined),
    };
}
/** The project's own requirements, with those of the extras and groups that are asked for. */
function listDeclared(needs, project) {
    const { extras, groups } = findSets(needs, project);
    return project.members.flatMap((member) => [
        ...member.dependencies,
        ...extras.flatMap((name) => member.extras.get(name)?.requirements ?? []),
        ...[...groups, ...member.defaultGroups].flatMap((name) => member.groups.get(name)?.requirements ?? []),
    ]);
}
/** The plugins for GitHub do not count, since a cell chooses its environments without them. */
function isPluginOf(runner, name) {
    return name.startsWith(`${runner}-`) && !name.includes("-gh");
}
/** The requirements that the project's own lists do not meet. */
function findUndeclared(needs, project, runner = "") {
    const declared = listDeclared(needs, project);
    // A type checker may read the noxfile, which imports nox.
    const checksTypes = classifyCommand([runner]) === "typecheck";
    const isWanted = (name) => name === runner ||
        project.main.dependencies.some((own) => own.name === name) ||
        isPluginOf(runner, name) ||
        (name === "nox" && checksTypes);
    return needs.requirements
        .flatMap((text) => (0,base_requirement/* parseRequirement */.p)(text) ?? [])
        .filter(({ name }) => !/^(tox|nox)$/.test(runner) || name.startsWith(runner))
        .filter(({ name }) => !INSTALLERS.test(name) || isWanted(name))
        .filter(({ name, specifier, url }) => url || limitsVersion(specifier) || !declared.some((own) => own.name === name));
}
/** ty does not see what `uv run --with` adds, so a line before it installs that into the check's environment. */
function installForTy({ words, needs }, project) {
    if ((0,command_call/* parseCall */.Mf)(words).program !== "ty")
        return [];
    const requirements = findUndeclared(needs, project).flatMap(({ name, text }) => (name === "ty" ? [] : text));
    const args = [...requirements, ...findSets(needs, project).requirementFiles.flatMap((file) => ["-r", file])];
    return args.length > 0 ? [(0,base_command/* quoteCommand */.ch)(["uv", "pip", "install", ...args])] : [];
}
function limitsVersion(specifier) {
    return /[=~!]=|</.test(specifier);
}
function lineText(parts) {
    const { words, needs, requirements, variables, directory, resolution, needsPip, needsProject } = parts;
    const prefix = (0,base_command/* envPrefix */.In)(variables);
    const { uv, launcher, command } = (0,unwrap/* unwrap */.o)(words);
    if (onlyPrepares(words) && directory === ".")
        return (0,base_command/* quoteCommand */.ch)(words);
    if (uv?.subcommand === "tool run") {
        return (0,base_command/* quoteCommand */.ch)([...prefix, ...launcher, ...(directory === "." ? [] : ["--directory", directory]), ...command]);
    }
    const call = (0,command_call/* parseCall */.Mf)(command);
    const tool = (0,registry/* findTool */.SG)(call);
    const own = [tool?.package, call.head.includes("coverage") && "coverage"].flatMap((text) => (0,base_requirement/* parseRequirement */.p)(text || "") ?? []);
    // uv-ci installs the tools that it knows, but cannot see one behind every `env`.
    const isHidden = (0,env_prefix/* splitVariables */.w)([...prefix, ...command]).command[0] === "env";
    const isInstalled = ({ name, specifier }) => !isHidden && !limitsVersion(specifier) && own.some((one) => one.name === name);
    const hidden = isHidden ? own.filter(({ name }) => !requirements.some((one) => one.name === name)) : [];
    const options = [
        ...launcher.slice(2),
        ...(directory === "." ? [] : ["--directory", directory]),
        ...(resolution ? ["--isolated", `--resolution=${resolution}`] : []),
        ...needs.extras.flatMap((name) => ["--extra", name]),
        ...needs.groups.flatMap((name) => ["--group", name]),
        ...needs.requirementFiles.flatMap((file) => ["--with-requirements", file]),
        ...[...requirements.filter((one) => !isInstalled(one)), ...hidden].flatMap(({ text }) => ["--with", text]),
        ...(needsProject ? ["--with-editable", external_node_path_.posix.relative(`/${directory}`, "/") || "."] : []),
        ...(needsPip ? ["--with", "pip"] : []),
    ];
    // tox and nox make their own environments, and `uv run` would lock a project that may never have been locked.
    const onlyAdds = options.length > 0 && options.every((word, at) => at % 2 === 1 || word === "--with");
    if (/^(tox|nox)$/.test(command[0] ?? "") && launcher.length === 0 && onlyAdds)
        return (0,base_command/* quoteCommand */.ch)([...prefix, "uvx", ...options, ...command]);
    // uv starts a Python file itself, which env cannot.
    if (launcher.length > 0 && command[0]?.endsWith(".py"))
        return (0,base_command/* quoteCommand */.ch)([...prefix, "uv", "run", ...options, ...command]);
    // A tool's bare name would stand for its inferred arguments.
    const needsLauncher = options.length > 0 || launcher.length > 0 || (tool !== undefined && command.length === 1);
    return (0,base_command/* quoteCommand */.ch)([...(needsLauncher ? ["uv", "run", ...options] : []), ...prefix, ...command]);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/variables.js
// Where each of the old commands' variables goes.





/** They steer the old job's installs and output, which uv-ci does in its own way. */
const PLUMBING = /^(COVERAGE_FILE|(FORCE|NO|PY|CLI|PRE_COMMIT)_?COLORS?(_FORCE)?|(TOX|NOX|POETRY|PDM|HATCH|PIPX?)_\w+|TOXENV|NOX(SESSION|PYTHON)|VIRTUAL_ENV|PRE_COMMIT_HOME|PYTHON_?VERSION|UV_(PYTHON\w*|SYSTEM_PYTHON|FROZEN|LOCKED|NO_SYNC|RESOLUTION|CACHE_DIR|PROJECT_ENVIRONMENT|VERSION))$/;
/** A linter or an install would fail on warnings that are meant for the tests, or in another command's folder. */
const UPSETS_OTHERS = /^(PYTHON(WARNINGS|OPTIMIZE|SAFEPATH)|UV_WORKING_DIR)$/;
/** Meant for another command, these would change which tests run, or what they import. */
const UPSETS_TESTS = /^(PYTEST_|PYTHON|DJANGO_|COVERAGE_)/;
const STEERS_BUILD = /^HATCH_BUILD_|CYTHON|MYPYC|CMAKE|^(C|CXX|LD)FLAGS$|PURE_?PYTHON|NO_EXTENSIONS|SPEEDUPS/;
function isPlumbing(name) {
    return PLUMBING.test(name);
}
function isCarried(name, { table, workflow, own }) {
    return name in table || name in workflow || own.includes(name);
}
function countValues(commands, name) {
    return (0,data/* unique */.Am)(commands.map(({ variables }) => variables[name])).length;
}
/** The variables that were meant for an install. Only those of the table and of the workflow reach a cell's sync. */
function accountForInstalls({ installs, commands }, { table, workflow }) {
    return installs.flatMap(({ leg, step, variables }) => {
        const isForInstall = (name) => STEERS_BUILD.test(name) ||
            (!isPlumbing(name) && !commands.some((one) => one.leg === leg && name in one.variables));
        const lost = Object.keys(variables).filter((name) => isForInstall(name) && !(name in table || name in workflow));
        const reason = `this install had ${(0,base_words/* listed */.KE)(lost)}, which no cell's sync gets`;
        return lost.length > 0 ? [{ origin: step.origin, fate: "left for you", reason }] : [];
    });
}
function sortVariables(commands, account) {
    const sorted = { table: {}, workflow: {}, own: [] };
    const repeats = (0,base_group/* groupBy */.$)(commands, ({ words }) => essenceOfTests(words));
    // A variable of one test run may make another skip its tests.
    const tests = commands.filter(({ kind }) => kind === "test");
    for (const name of (0,data/* unique */.Am)(commands.flatMap(({ variables }) => Object.keys(variables)))) {
        if (isPlumbing(name))
            continue;
        const users = commands.filter(({ variables }) => name in variables);
        const values = (0,data/* unique */.Am)(users.map(({ variables }) => variables[name] ?? ""));
        const note = (fate, reason) => {
            for (const { step } of users.slice(0, 1))
                account.push({ origin: step.origin, fate, reason: `${name} ${reason}` });
        };
        const [value = ""] = values;
        const varying = repeats.filter((same) => countValues(same, name) > 1);
        const followsCell = (same) => (0,base_group/* groupBy */.$)(same, ({ step }) => step.origin.place).some((inStep) => {
            const cells = (0,base_group/* groupBy */.$)(inStep, ({ needs, leg }) => [needs.python, leg.os]);
            return countValues(inStep, name) > 1 && cells.every((inCell) => countValues(inCell, name) === 1);
        });
        if (varying.some(followsCell))
            note("left for you", "differs by Python or runner, and a cell has no variables of its own");
        else if (!/^[a-z_]\w*$/i.test(name))
            note("left for you", "is no name that a table can set");
        else if (values.some(hasExpression)) {
            if (values.length > 1 || leansOnOldJob(value))
                note("left for you", "has a value that only the old job knows");
            else {
                sorted.workflow[name] = value;
                note("kept in the workflow", "has a value that only a run knows");
            }
        }
        else if (values.length > 1 ||
            varying.length > 0 ||
            countValues(tests, name) > 1 ||
            (UPSETS_TESTS.test(name) && tests.some(({ variables }) => !(name in variables))) ||
            (users.length < commands.length && UPSETS_OTHERS.test(name))) {
            sorted.own.push(name);
        }
        else
            sorted.table[name] = value;
    }
    return sorted;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/kept-steps.js
// What the new workflow keeps of the old jobs' steps: system packages, other actions and uploads.








const REPORTS = `\${{ steps.uv-ci.outputs.reports-dir }}`;
const READS_TEST_REPORTS = /codecov|coveralls|coverage|junit|test-re(port|sult)/;
const CHECKOUT_INPUTS = ["fetch-depth", "fetch-tags", "submodules", "lfs"];
function withoutEntries(table, isUnwanted) {
    return Object.fromEntries(Object.entries((0,data/* isTable */.bI)(table) ? table : {}).filter((entry) => !isUnwanted(...entry)));
}
/** The condition for a step that ran on only some of the new workflow's systems. */
function limitToSystems(legs, systems) {
    const own = (0,data/* unique */.Am)(legs.map(({ os }) => systemOf(os)));
    return systems.every((system) => own.includes(system))
        ? undefined
        : own.map((name) => `runner.os == '${name}'`).join(" || ");
}
/** The job's checks now always run, so what prepares them must too, unless it needs a secret. */
function findJobConditions({ leg, step, isAfter }) {
    const needsSecret = /\bsecrets\./.test(JSON.stringify(step.written));
    // In a job's condition, these functions ask about the jobs before it, which are gone.
    const isAboutOtherJobs = (condition) => /^(always\(\)|!\s*cancelled\(\)|success\(\))$/.test(condition);
    return isAfter || needsSecret ? leg.conditions.filter((condition) => !isAboutOtherJobs(condition)) : [];
}
/** The text without its references to the steps with these ids. */
function withoutSteps(text, ids) {
    return text.replace(/\bsteps\.([\w-]+)/g, (whole, id) => (ids.includes(id) ? "" : whole));
}
/** `ids` are those of the old job's steps that the new job runs before this one. */
function rewriteStep(same, { table }, systems, ids) {
    const { step, lines, isAfter } = same[0];
    const { if: condition, with: inputs, env: _, ...rest } = step.written;
    const conditions = (0,data/* unique */.Am)([
        ...findJobConditions(same[0]),
        ...step.conditions,
        detachCondition(condition, step.contexts),
        limitToSystems(same.map(({ leg }) => leg), systems),
    ]).filter(Boolean);
    const isLost = (value) => leansOnOldJob(withoutSteps(String(value), ids));
    const given = withoutEntries(inputs, (_, value) => isAfter && !step.action?.includes("artifact") && isLost(value));
    if (step.action?.startsWith("codecov/") && table.coverage === true && given.report_type === undefined) {
        delete given.file;
        given.files = `${REPORTS}/coverage.xml`;
    }
    if (step.action?.startsWith("coverallsapp/") && table.coverage === true && !given["parallel-finished"]) {
        for (const key of ["files", "path-to-lcov"])
            delete given[key];
        Object.assign(given, { file: `${REPORTS}/coverage.xml`, format: "cobertura" });
    }
    // Each job of a fan-out needs a name of its own for its artifact.
    if (step.action === "actions/upload-artifact" && table.os)
        given.name = `${given.name ?? "artifact"}-\${{ strategy.job-index }}`;
    const isNeeded = (name, value) => name in ((0,data/* tableAt */.af)(step.written, "env") ?? {}) ||
        hasExpression(value) ||
        (step.script !== undefined && !isPlumbing(name));
    const env = withoutEntries(step.variables, (name, value) => !isNeeded(name, String(value)) || isLost(value));
    const kept = { ...rest };
    if (conditions.length > 0)
        kept.if = conditions.length > 1 ? `(${conditions.join(") && (")})` : conditions[0];
    if (step.script !== undefined && step.directory !== ".")
        kept["working-directory"] = step.directory;
    if (lines) {
        kept.run = lines.join("\n");
        delete kept.uses;
    }
    else if (Object.keys(given).length > 0)
        kept.with = given;
    if (Object.keys(env).length > 0)
        kept.env = env;
    return detach(kept, step.contexts);
}
/** In a fan-out, the job of the checks cell has no reports of tests. */
function onlyAfterTests(step) {
    const hasTests = `matrix.cells != '${plan/* CHECKS_CELL */.lS}'`;
    return { ...step, if: step.if ? `(${step.if}) && ${hasTests}` : hasTests };
}
function whyNotKept({ step, isUpload }, rewritten, ids, fansOut) {
    if (fansOut && readAction(step).kind === "publish" && !step.action?.includes("login"))
        return "it publishes, and would do so in each job of the fan-out. Give it a job that needs the gate";
    if (fansOut && step.inputs["parallel-finished"] === "true")
        return "it must follow every job of the fan-out. Give it a job that needs the gate";
    const references = withoutSteps(String(rewritten.if ?? "").replace(/'[^']*'/g, ""), ids).match(/(?<![\w.])(matrix|inputs|env|steps|needs)(\.[\w-]+|\[)/g);
    const variables = Object.keys((0,data/* tableAt */.af)(rewritten, "env") ?? {}).map((name) => `env.${name}`);
    const lost = references?.find((reference) => !variables.includes(reference));
    if (lost)
        return `its condition refers to ${lost}, which the new job does not have`;
    if (leansOnOldJob(withoutSteps(JSON.stringify(rewritten).replace(REPORTS, ""), ids)))
        return "it uses a value that only the old job has";
    if (isUpload)
        return `it needs the coverage data, which is now under the reports-dir output`;
    const isOutput = step.action?.includes("upload") && /dist|htmlcov|site|build/.test(step.inputs.path ?? "");
    return isOutput ? "uv-ci does not leave these files in the checkout" : undefined;
}
function keepSurroundings({ legs, kept, account }, translation) {
    const labels = (0,data/* unique */.Am)(translation.cells.map(({ os }) => os));
    const systems = (0,data/* unique */.Am)((labels.length > 0 ? labels : ["ubuntu-latest"]).map(systemOf));
    const job = keepJobKeys(legs, systems, account);
    const steps = [];
    for (const same of (0,base_group/* groupBy */.$)(kept, ({ step, isAfter, isUpload = false }) => [step.origin.place, isAfter, isUpload])) {
        const [{ step, leg, lines, isAfter }] = same;
        const note = (fate, reason) => account.push({ origin: step.origin, fate, reason });
        // An id means something only in its own job or composite action.
        const scope = [leg.origin.place, ...step.origin.files].join();
        const ids = steps
            .filter((earlier) => earlier.scope === scope && earlier.isWhole && (isAfter || !earlier.isAfter))
            .flatMap((earlier) => (0,data/* stringAt */.bX)(earlier.step, "id") ?? []);
        const rewritten = rewriteStep(same, translation, systems, ids);
        const lacksContainer = same.every((one) => one.leg.job.container) && !job.container && step.script !== undefined;
        const reason = lacksContainer
            ? "it ran in a container that the new job does not have"
            : whyNotKept(same[0], rewritten, ids, translation.table.os !== undefined);
        if (reason) {
            note("left for you", reason);
            continue;
        }
        const after = readAction(step).kind === "upload" ? "which uploads nothing" : "as it followed the tests";
        note("kept in the workflow", isAfter ? `after uv-ci, ${after}` : "before uv-ci, which provides only uv and Python");
        if (!isAfter && (0,data/* distinct */.dM)(same.map((one) => [one.step.inputs, one.step.script])).length > 1) {
            note("left for you", "it differs between legs, and the first is kept");
        }
        // Steps of several jobs now share one, where an id may stand only once.
        const isRival = (other) => other.step.id === rewritten.id && (other.isAfter !== isAfter || (0,data/* distinct */.dM)([other.step, rewritten]).length > 1);
        if (rewritten.id === "uv-ci" || steps.some(isRival))
            delete rewritten.id;
        const needsTests = isAfter && translation.table.os !== undefined && READS_TEST_REPORTS.test(step.action ?? "");
        steps.push({
            step: needsTests ? onlyAfterTests(rewritten) : rewritten,
            isAfter,
            scope,
            isWhole: lines === undefined,
        });
        if (step.action)
            addPermissions(job, leg.permissions);
    }
    const all = legs.flatMap((leg) => leg.steps);
    const checkouts = all
        .filter(({ action }) => action === "actions/checkout")
        .flatMap(({ inputs }) => Object.entries(inputs));
    const versions = (0,data/* unique */.Am)(all.flatMap(({ action, inputs }) => (action === "astral-sh/setup-uv" && (0,data/* stringAt */.bX)(inputs, "version")) || []));
    return {
        runner: labels.length === 1 ? labels[0] : undefined,
        job,
        checkout: Object.fromEntries(checkouts.filter(([key, value]) => CHECKOUT_INPUTS.includes(key) && !leansOnOldJob(value))),
        uvVersion: versions.length === 1 ? versions.find((version) => /^[\d<>=~^]/.test(version)) : undefined,
        env: translation.variables.workflow,
        before: (0,data/* distinct */.dM)(steps.filter(({ isAfter }) => !isAfter).map(({ step }) => step)),
        after: (0,data/* distinct */.dM)(steps.filter(({ isAfter }) => isAfter).map(({ step }) => step)),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/findings.js
// What the lines of one step amount to.



const CANNOT_FAIL = "passes whatever it finds, so it is no check";
const CHANGES_ENVIRONMENT = "changes the environment in a way that no setting does";
const EDITS = "edits files, which uv-ci would also do in your own checkout";
const INSTALLS = "installs or runs in a way that only a shell can tell";
const NEEDS_BUILD = "needs the files that the old job built";
const findings_PUBLISHES = "publishes, which uv-ci would do in every run, on your own machine too";
const REMOVES = "removes files, which uv-ci would also do in your own checkout";
function isBuildOutput(text) {
    return /\bdist\/|(^|['"])dist(['"]|$)/.test(text);
}
/** Whether the job has built the distributions by now. */
function hasBuilt(findings) {
    return findings.hasBuilt || findings.commands.some(({ kind }) => kind === "build");
}
/** Whether a line runs in a folder that only the old job's build made. */
function runsInBuildOutput(findings, { directory }) {
    const isMissing = !(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(findings.project.main.directory, directory));
    return isBuildOutput(directory) || (isMissing && hasBuilt(findings));
}
/** An install that is left. Where its `text` names extras, the cells keep the inferred ones. */
function leaveInstall(findings, shell, line, why, text = line) {
    leave(findings, line, why);
    if (/\b(all-)?extras?\b|\[[\w,-]+\]| -E\b/.test(text))
        shell.needs = { ...shell.needs, hidesExtras: true };
}
function keep({ kept, commands }, line, isUpload) {
    kept.push({ line, isUpload, at: commands.length });
}
function leave(findings, line, why) {
    // The shell's own `test` only compares.
    const named = line
        .replace(/^test /, "")
        .split(/\s+/)
        .map(classifyName);
    const mayRun = /\b(tox|nox)\b/.test(line) ? ["test", ...named] : named;
    findings.notes.push({ fate: "left for you", reason: `"${line.slice(0, 120)}" ${why}`, mayRun });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(5453);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/task.js
var stated_task = __webpack_require__(276);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/called-text.js
// What a command may go on to run, where its lines cannot be followed.





const STARTS_SCRIPT = /^[ \t]*(?:(?:ba)?sh )?(?:\.\/)?([\w./-]+)/gm;
/** Empty for a compiled program, or a large file that a script is given. */
function readScript(path) {
    try {
        return (0,text_file/* readText */.yR)(path)?.replace(/(^|\s)#.*/g, "") ?? "";
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return "";
        throw error;
    }
}
/** The text of the shell scripts, or else of the task file, that a command starts, without its comments. */
function readCalledText(words, isTaskCall, { tasks, paths, directory }) {
    const { program } = (0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(words).command);
    const taskFile = isTaskCall ? tasks.find(({ runner }) => runner === program)?.source : undefined;
    const scripts = /^((ba)?sh$|\.\/|[\w.]+\/)/.test(program) ? words.slice(0, 2) : [];
    const isOwn = (file) => paths.has(file) && file !== "pyproject.toml";
    const files = new Set([taskFile ?? "", ...scripts].map((file) => file.replace(/^\.\//, "")).filter(isOwn));
    const texts = [];
    for (const file of files) {
        texts.push(readScript((0,external_node_path_.join)(directory, file)));
        if (file === taskFile)
            continue;
        for (const [, next = ""] of texts.at(-1)?.matchAll(STARTS_SCRIPT) ?? [])
            if (isOwn(next))
                files.add(next);
    }
    return texts.join("\n");
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(1516);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/carry.js
// A command that is followed no further: which check it belongs to, and how a cell starts it.










/** Task runners whose files are not followed, so that a task's name has to say what it does. */
const OTHER_RUNNERS = /^(task|inv(oke)?|mise|doit|duty)$/;
/** By its own name, else by the task or the folder that it is in. */
function classifyByNames(name, { callers, directory }, script = "") {
    const names = [name, ...callers.map((task) => task.name).reverse(), external_node_path_.posix.dirname(script), directory];
    return names.map(classifyName).find((kind) => kind !== "other") ?? "other";
}
/** The program, or the script that Python or a shell is given. */
function findScript(command) {
    const { program, args } = (0,command_call/* parseCall */.Mf)(command);
    return /^(python|(ba)?sh$)/.test(program) ? (args[0] ?? "") : program;
}
/** hatch would install the plugins that a project requires with pip, which a tool of uvx lacks. */
function withUvx(words, { main }) {
    const required = [
        ...(0,data/* stringsAt */.kp)(main.tables["pyproject.toml"], "tool", "hatch", "env", "requires"),
        ...(0,data/* stringsAt */.kp)(main.paths.has("hatch.toml") && (0,toml_file/* readToml */.D)((0,external_node_path_.join)(main.directory, "hatch.toml")), "env", "requires"),
    ];
    return ["uvx", ...(words[0] === "hatch" ? required : []).flatMap((text) => ["--with", text]), ...words];
}
function spellForCell(words, { project }, { needs, directory }) {
    const [program = "", ...args] = words;
    if (/^(hatch|poetry|pdm)$/.test(program)) {
        // A plugin depends on its manager, and is installed only beside that copy.
        const isDeclared = listDeclared(needs, project).some(({ name }) => name === program);
        // hatch takes the Python on PATH, which is the cell's.
        const namesPython = (at) => /^(-i|--include) py(thon)?=/.test(words.slice(at, at + 2).join(" "));
        const others = words.filter((_, at) => !namesPython(at) && !namesPython(at - 1));
        const call = (0,command_call/* withoutOption */.Es)(others, "--python", "-py");
        return isDeclared ? call : withUvx(call, project);
    }
    if (needsBash(words, (0,external_node_path_.resolve)(project.main.directory, directory)))
        return ["bash", ...words];
    return program === "py.test" ? ["pytest", ...args] : words;
}
/** `called` is the text of the scripts that the command starts, as found from the project's own folder. */
function carry(findings, words, shell, isTaskCall, called) {
    const command = splitWrapper((0,unwrap/* unwrap */.o)(words).command).inner;
    const { program, args } = (0,command_call/* parseCall */.Mf)(command);
    const script = findScript(command);
    const isTask = isTaskCall || OTHER_RUNNERS.test(program);
    const name = isTask ? args.join(" ") || "test" : external_node_path_.posix.basename(script).replace(/^(check|make|gen\w*)[-_].*/, "");
    const hasTests = shell.directory === "." && classifyScript(called).includes("test");
    const kind = classifyCommand(words) ?? (hasTests ? "test" : classifyByNames(name, shell, script));
    const namesOutput = hasBuilt(findings) && /^(other|apart)$/.test(kind) && words.some(isBuildOutput);
    if (namesOutput || runsInBuildOutput(findings, shell))
        leave(findings, (0,base_command/* quoteCommand */.ch)(words), NEEDS_BUILD);
    else if (findings.isInRoot && shell.directory.startsWith(".."))
        leave(findings, (0,base_command/* quoteCommand */.ch)(words), "runs outside the repository");
    else
        findings.commands.push({ ...shell, kind, words: spellForCell(words, findings, shell), isTaskCall });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/known-values.js
// The parts of a shell script that can be worked out without running it.


const IF = /^if (\[[^;\n]*\])\s*[;\n]\s*then\s(.*)[;\n]\s*fi$/s;
const COMPARISON = /^(?:\[\[? )?(["']?)([\w.-]+)\1 (==?|!=) (?:(["'])([\w.-]*)\4|([\w.*-]+))(?: \]\]?)?$/;
/** Fills in `$(cat FILE)` where a file of the project holds one plain word, as a file with a Python version does. */
function fillInFiles(statement, { directory, paths }) {
    return statement.replace(/'[^']*'|\$\(cat ([\w./-]+)\)/g, (whole, file = "") => {
        const text = paths.has(file) ? (0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, file))?.trim() : undefined;
        return text !== undefined && /^[\w.-]{1,40}$/.test(text) ? text : whole;
    });
}
function compare(text) {
    const [, , value, sign, , quoted, glob] = COMPARISON.exec(text.trim()) ?? [];
    const pattern = (quoted ?? glob ?? "").replaceAll(".", "\\.").replace(/\*+/g, ".*");
    return value === undefined ? undefined : new RegExp(`^${pattern}$`).test(value) === (sign !== "!=");
}
/** Undefined unless every part compares two literals, and one operator joins them. */
function decide(condition) {
    const needsAll = condition.includes("&&");
    const answers = condition.split(needsAll ? "&&" : "||").map(compare);
    if (answers.includes(undefined))
        return undefined;
    return needsAll ? answers.every(Boolean) : answers.some(Boolean);
}
/** The lines that an `if` runs, where it compares literals, as it does once a matrix value is filled in. */
function chooseBranch(statement) {
    const [, condition = "", body = ""] = IF.exec(statement) ?? [];
    const holds = /\bif\b/.test(body) ? undefined : decide(condition);
    if (holds === undefined)
        return undefined;
    const [, then = body, keyword, rest = ""] = /^(.*?)[;\n]\s*(elif|else)\s(.*)$/s.exec(body) ?? [];
    if (holds)
        return then;
    return keyword === "elif" ? `if ${rest}\nfi` : rest;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/launcher.js







/** The options of `uv run` that `readUvOptions` has turned into needs, or that change nothing in a cell. */
const UNDERSTOOD = /^(-[pwqvmU]|--((all-|no-|only-)?(extra|group|dev)s?|no-default-groups|all-packages|locked|frozen|no-sync|no-editable|active|exact|isolated|quiet|python.*|(no-)?managed-python|with(-requirements)?|resolution|upgrade|module))$/;
/** A sync puts back the project's own version of a package, whichever `uv pip install` had put in its place. */
function undoInstalls({ project, notes }, shell) {
    const declared = listDeclared(shell.needs, project).map(({ name }) => name);
    const undone = shell.needs.pipInstalled.filter((text) => {
        const requirement = (0,base_requirement/* parseRequirement */.p)(text);
        return requirement?.specifier && declared.includes(requirement.name);
    });
    for (const text of undone)
        notes.push({
            fate: "covered",
            reason: `"uv run" undid the install of ${text}, so that gets no cell; "pins" adds one`,
        });
    shell.needs = { ...shell.needs, requirements: shell.needs.requirements.filter((text) => !undone.includes(text)) };
}
/** The command without `uv run`, `poetry run` and their like, whose options become needs. */
function stripLauncher(findings, written, shell) {
    const { project } = findings;
    if (written[0] === "pipx" && written[1] === "run")
        return ["uvx", ...written.slice(2)].map((word) => word.replace(/^--spec\b/, "--from"));
    if (/^(poetry|pdm|pipenv)$/.test(written[0] ?? "") && written[1] === "run") {
        return written.slice(written.findIndex((word, at) => at > 1 && !word.startsWith("-")));
    }
    const { uv, launcher, command } = (0,unwrap/* unwrap */.o)(written);
    if (uv === undefined)
        return written;
    const asked = readUvOptions(launcher, project);
    if (uv.subcommand !== "run") {
        shell.needs = addNeeds(shell.needs, {
            python: asked.python,
            requirements: asked.requirements.filter((text) => /^(tox|nox)/.test(text)),
        });
        return [...(0,command_call/* withoutOption */.Es)(launcher, "-p", "--python"), ...command];
    }
    const syncs = !(0,command_call/* hasOption */.Kz)(launcher, "--no-sync", "--no-project") && !(0,base_switch/* isOn */.M)(shell.variables.UV_NO_SYNC);
    shell.needs = addNeeds(shell.needs, syncs ? readSyncOptions(launcher, project) : asked);
    if (syncs && shell.environment === "")
        undoInstalls(findings, shell);
    const { UV_WORKING_DIR = ".", ...variables } = shell.variables;
    shell.directory = external_node_path_.posix.join(shell.directory, (0,command_call/* optionValue */.TN)(launcher, "--directory") ?? UV_WORKING_DIR);
    shell.variables = variables;
    const others = uv.options.filter(({ name }) => !UNDERSTOOD.test(name) && name !== "--directory");
    const options = others.map(({ name, value }) => (value ? `${name}=${value}` : name));
    return options.length > 0 || command[0]?.endsWith(".py") ? ["uv", "run", ...options, ...command] : command;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/scratch-folder.js

/** tox's temporary folder is all that keeps many an environment from being literal, and each step has one too. */
function withScratchFolder(task) {
    if (task.runner !== "tox")
        return task;
    const isAboutLine = task.lines.some(({ text, words }) => !words && task.opaque?.startsWith(text));
    const filled = task.lines.map(({ text, words }) => {
        const marked = words ?? (0,stated_task/* plainLine */.h0)(text.replace(/\{env_?tmp_?dir\}/g, "%scratch%").replaceAll("{/}", "/")).words;
        return { text, words: marked?.map((word) => word.replaceAll("%scratch%", "{scratch}")) };
    });
    // Each line gets a folder of its own, so none can read what another left there.
    const isEnough = filled.every(({ words }) => words) && task.lines.filter(({ words }) => !words).length === 1;
    return isAboutLine && isEnough ? { ...task, lines: filled, opaque: undefined } : task;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/shell-line.js






const RUNNERS_OWN = /\$\{?(GITHUB|RUNNER)_/;
/** A line that needs a shell is carried with one, unless it leans on the old job. */
function followShellLine(findings, written, shell) {
    // The cell's environment is active, which is all that these launchers do.
    const line = written.replace(/^(poetry|pipenv) run (?!-)/, "");
    const assigned = [...line.matchAll(/(?:for |read )(\w+)|(\w+)=/g)].map((match) => match[1] ?? match[2]);
    const used = [...line.replace(/'[^']*'/g, "").matchAll(/\$\{?([a-z_]\w*)/gi)].map((match) => match[1] ?? "");
    const unknown = used.find((name) => !/^(PWD|HOME|PATH)$/.test(name) &&
        !assigned.includes(name) &&
        (!(name in shell.variables) || leansOnOldJob(shell.variables[name] ?? "")));
    const [first = []] = [toWords(line.replace(/[|<>$`*].*/s, ""))];
    const hasTests = !line.includes("<<") && classifyScript(line).includes("test");
    const kind = classifyCommand(stripLauncher(findings, first, { ...shell })) ?? (hasTests ? "test" : "other");
    const needs = addNeeds(shell.needs, readUvVariables(shell.variables, findings.project));
    const bash = shell.pipefail && line.includes("|") ? ["bash", "-o", "pipefail", "-ec"] : ["bash", "-ec"];
    if (/astral\.sh\/uv|install\.python-poetry/.test(line))
        findings.notes.push({ fate: "covered", reason: "uv-ci provides uv" });
    else if (publishes(line))
        leave(findings, line, findings_PUBLISHES);
    else if (line.includes("codecov.io/bash"))
        keep(findings, line, true);
    else if (preparesMachine(line))
        keep(findings, line, false);
    else if (allOnlyPrint(line) && !/>(?! *"?(\$\{?GITHUB_|&))/.test(line))
        return;
    else if (kind === "build" && line.includes("twine"))
        findings.commands.push({ ...shell, kind, words: ["twine", "check"] });
    else if (hasExpression(line) || RUNNERS_OWN.test(line) || unknown || /^(export )?\w+=\S*(\$\(|`|$)/.test(line)) {
        leave(findings, line, "uses a value that only the old job has");
    }
    else if (/\bpip3? (un)?install|\b(uv|poetry|pdm) (sync|(tool )?install|add|venv)|\b(poetry|pdm) run/.test(line)) {
        leaveInstall(findings, shell, line, INSTALLS);
    }
    else if (/\|\| *(true|:|exit 0)$/.test(line))
        findings.notes.push({ fate: "left for you", reason: `"${line}" ${CANNOT_FAIL}` });
    else if (removesFiles(line))
        leave(findings, line, REMOVES);
    else if (editsFiles(line, findings.project.main))
        leave(findings, line, EDITS);
    else if (isBuildOutput(line) || runsInBuildOutput(findings, shell))
        leave(findings, line, NEEDS_BUILD);
    else
        findings.commands.push({ ...shell, needs, kind: kind === "coverage" ? "other" : kind, words: [...bash, line] });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/tasks/call.js
// A call of a task, and what its runners' command lines have in common.



const PYTHON_FACTOR = /^(?:py|(pypy))?-?(?:(3)\.?(\d*)(t?))?$/;
/** `py312`, `3.12` and `pypy3.11` as a request for a Python. */
function pythonOf(factor) {
    const [, pypy = "", major, minor, threads] = PYTHON_FACTOR.exec(factor) ?? [];
    return major && minor ? `${pypy}3.${minor}${threads}` : pypy || undefined;
}
/** The words after an option that takes several. */
function wordsAfter(args, ...options) {
    return args.flatMap((word, at) => {
        if (!(0,command_call/* hasOption */.Kz)([word], ...options))
            return [];
        const end = args.findIndex((next, index) => index > at && next.startsWith("-"));
        return [word.includes("=") ? (0,command_call/* optionValues */.ib)([word], ...options) : args.slice(at + 1, end < 0 ? undefined : end)];
    });
}
function listInstalled(main, needs, words) {
    const declared = [...main.groups.values(), ...main.extras.values()].flatMap(({ own }) => own.map(({ text }) => text));
    const inFiles = needs.requirementFiles.flatMap((file) => (0,text_file/* readText */.yR)((0,external_node_path_.resolve)(main.directory, file))?.split(/\s/) ?? []);
    return [...needs.requirements, ...declared, ...inFiles, ...words.map((word) => word.replace(/^--with=/, ""))];
}
function describeCaller(findings, { variables, needs }, words) {
    const { main } = findings.project;
    return {
        ...findings,
        folder: main,
        variables: { ...findings.hidden, ...variables },
        listInstalled: () => listInstalled(main, needs, words),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/tasks/hatch-calls.js

/** Whether an environment of hatch's matrix passes `+VARIABLE=A,B` and `-VARIABLE=A`. */
function passesFilters({ matrix = {} }, filters) {
    return filters.every((filter) => {
        const [variable = "", values] = filter.slice(1).split("=");
        const value = matrix[variable === "py" ? "python" : variable];
        const isNamed = value !== undefined && (values?.split(",").includes(value) ?? true);
        return filter.startsWith("+") === isNamed;
    });
}
function callHatch(args, own) {
    const start = args.findIndex((word) => !/^(\+|-\w+=)/.test(word));
    const [filters, [written = "", ...rest]] = [args.slice(0, Math.max(start, 0)), args.slice(start)];
    const full = written.includes(":") ? written : `default:${written}`;
    const runs = own
        .filter(({ name }) => name.endsWith(full.slice(full.indexOf(":"))))
        .flatMap((task) => task.inMatrix?.(rest).filter(({ name }) => full === task.name || full === name) ?? []);
    // hatch names each environment of a matrix after its Python.
    const [, environment, ofName, script] = /^(?:(.*)\.)?(?:py(?=\d)|(?=pypy))((?:pypy)?3\.\d+t?):(.*)/.exec(written) ?? [];
    const name = script ? `${environment ?? "default"}:${script}` : written;
    const ofPython = filters.filter((word) => /^\+py(thon)?=/.test(word));
    const alone = ["hatch", "run", ...filters.filter((word) => !ofPython.includes(word)), name, ...rest];
    const chosen = runs.filter((task) => passesFilters(task, filters));
    const plain = own.find((task) => [name, `default:${name}`].includes(task.name));
    if (chosen.length === 0)
        return [{ name, plain, python: ofPython[0]?.split("=")[1] ?? ofName, alone }];
    return chosen.map((task) => ({
        name: chosen.length > 1 ? task.name : name,
        task,
        python: task.python && pythonOf(task.python),
        alone,
        caveat: chosen.length < runs.length && ofPython.length > 0
            ? "now runs on every Python of hatch's matrix, in each cell"
            : undefined,
    }));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/ini.js
var ini = __webpack_require__(9779);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox-factors.js
var tox_factors = __webpack_require__(2759);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/project/stated/tox-gh.js
// The tables with which the plugins tox-gh and tox-gh-actions choose the environments of a job.



function listConfigurations({ inis, tables }) {
    const table = (0,data/* tableAt */.af)(tables["pyproject.toml"], "tool", "tox");
    const legacy = (0,ini/* parseIni */.A)((0,data/* stringAt */.bX)(table, "legacy_tox_ini") ?? "", "pyproject.toml");
    return [inis["tox.ini"], inis["setup.cfg"], tables["tox.toml"], table, legacy];
}
/** What tox installs beside itself, as written. */
function listToxRequires(folder) {
    return listConfigurations(folder)
        .flatMap((tox) => (0,data/* valueAt */.fK)(tox, "requires") ?? (0,data/* valueAt */.fK)(tox, "tox", "requires") ?? [])
        .flatMap((text) => String(text).split("\n"));
}
/** Each Python, as written, with its environments for tox-gh, or with their factors for tox-gh-actions. */
function readPythonTable(folder, section) {
    const [rows = ""] = listConfigurations(folder).flatMap((tox) => (0,data/* valueAt */.fK)(tox, section, "python") ?? []);
    if ((0,data/* isTable */.bI)(rows))
        return Object.keys(rows).map((python) => [python, (0,data/* stringsAt */.kp)(rows, python)]);
    return String(rows)
        .split("\n")
        .map((row) => row.split(/\s*[:=]\s*/))
        .map(([python = "", list = ""]) => [python, (0,tox_factors/* expandNames */.JD)(list).flatMap((name) => name.split(/\s+/))]);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/tasks/tox-calls.js
// Which environments a call of tox starts.




function hasFactors(name, factors) {
    return factors.flatMap((factor) => factor.split("-")).every((factor) => name.split("-").includes(factor));
}
/** The default environments for one leg: by the table of tox-gh or tox-gh-actions, else by their Python. */
function chooseDefaults(defaults, { folder, legPython, listInstalled }) {
    if (legPython === undefined)
        return defaults.map(({ name }) => name);
    const isLegs = (request = "") => pythonOf(request.trim()) === (pythonOf(legPython) ?? legPython);
    const plugins = [...listInstalled(), ...listToxRequires(folder)].map((text) => (0,base_requirement/* parseRequirement */.p)(text.trim())?.name);
    const [names, factors] = ["gh", "gh-actions"].map((section) => plugins.includes(`tox-${section}`)
        ? readPythonTable(folder, section).find(([python]) => isLegs(python))?.[1]
        : undefined);
    const isChosen = ({ name, python }) => factors ? factors.some((factor) => hasFactors(name, [factor])) : python === undefined || isLegs(python);
    return names ?? defaults.filter(isChosen).map(({ name }) => name);
}
function callTox(args, passed, own, caller) {
    const named = ((0,command_call/* optionValues */.ib)(args, "-e").join() || undefined)?.split(",");
    const factors = wordsAfter(args, "-f");
    if ((0,command_call/* hasOption */.Kz)(args, "-m", "-c", "--conf", "-x", "--override"))
        return undefined;
    const defaults = own.filter(({ isDefault }) => isDefault);
    const chosen = factors.length > 0
        ? own.map(({ name }) => name).filter((name) => factors.some((all) => hasFactors(name, all)))
        : chooseDefaults(defaults, caller);
    // With no environment chosen, tox runs `py`.
    const names = named ?? (chosen.length + factors.length > 0 ? chosen : ["py"]);
    return names.map((name) => {
        const isPython = (factor) => PYTHON_FACTOR.test(factor);
        const general = (text) => text
            .split("-")
            .map((part) => (isPython(part) ? "py" : part))
            .join("-");
        // An environment that only names a Python needs no entry of its own.
        const task = own.find((one) => one.name === name) ?? own.findLast((one) => general(one.name) === general(name));
        const python = name.split("-").map(pythonOf).find(Boolean) ?? (task?.name === name ? task.python : undefined);
        return {
            name,
            task: passed.length > 1 ? undefined : task,
            plain: task,
            python,
            alone: ["tox", "-e", isPython(name.split("-")[0] ?? "") ? general(name) : name, ...passed],
        };
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/tasks/find-calls.js




function joinShortValues(args) {
    return args.map((word) => word.replace(/^-([esf])(?=[^=])/, "-$1="));
}
/** `--` and the words after it, unless they only change what is reported. */
function passedOn(args) {
    const words = args.slice((0,command_call/* endOfOptions */.Vf)(args));
    return words.every((word) => /^(--|-[vq]+|--(cov-report|durations|color|junit-?xml)=.*)$/.test(word)) ? [] : words;
}
function callNox(args, passed, own) {
    if ((0,command_call/* hasOption */.Kz)(args, "-k", "--keywords", "-t", "--tags", "-f", "--noxfile"))
        return undefined;
    const named = wordsAfter(args, "-s", "-e", "--session", "--sessions").flat();
    const names = named.length > 0 ? named : own.filter(({ isDefault }) => isDefault).map(({ name }) => name);
    const asked = wordsAfter(args, "-p", "--python", "--pythons", "--force-python").flat();
    return names.map((written) => {
        const [, name = written, python = asked.length === 1 ? asked[0] : undefined] = /^(.*?)-((?:pypy-?)?3\.\d+t?)$/.exec(written) ?? [];
        const plain = own.find((one) => one.name === written) ?? own.find((one) => one.name === name);
        return { name, task: passed.length > 1 ? undefined : plain, plain, python, alone: ["nox", "-s", name, ...passed] };
    });
}
/** A call such as `make test PYTHON=python3`, or one in a step that has variables. */
function callWithVariables(args, own, environment) {
    const assignments = args.filter((word) => /^\w+=/.test(word));
    const named = args.filter((word) => !assignments.includes(word));
    const names = named.length > 0 ? named : own.filter(({ isDefault }) => isDefault).map(({ name }) => name);
    if (assignments.length + Object.keys(environment).length === 0 || names.length === 0)
        return undefined;
    const given = assignments.map((word) => [word.replace(/=.*/s, ""), word.replace(/^\w+=/, "")]);
    const siblings = own[0]?.withVariables?.({ commandLine: new Map(given), environment }) ?? [];
    const calls = names.map((name) => ({
        name,
        task: siblings.find((task) => task.name === name),
        siblings,
        alone: ["make", name, ...assignments],
    }));
    return calls.every(({ task }) => task) ? calls : undefined;
}
/** The tasks that a command starts. Undefined where it calls no task runner, and empty where they cannot be told. */
function findTaskCalls(words, caller) {
    const call = (0,command_call/* parseCall */.Mf)(words);
    const runner = call.program.replace(/^(\.\/)?noxfile\.py$/, "nox");
    const own = caller.tasks.filter((task) => task.runner.toLowerCase() === runner);
    const find = (name) => own.find((task) => task.name === name);
    const options = joinShortValues(call.args.slice(0, (0,command_call/* endOfOptions */.Vf)(call.args)));
    if (runner === "tox")
        return callTox(options, passedOn(call.args), own, caller) ?? [];
    if (runner === "nox")
        return callNox(options, passedOn(call.args), own) ?? [];
    if (runner === "make" || runner === "just" || runner === "poe") {
        const withVariables = callWithVariables(call.args, own, caller.variables);
        if (withVariables)
            return withVariables;
        const [first = "", ...given] = call.args;
        const filled = given.length > 0 ? find(first)?.withArguments?.(given) : undefined;
        if (filled)
            return [{ name: first, task: filled, alone: [runner, ...call.args] }];
        const names = call.args.length > 0 ? call.args : own.filter(({ isDefault }) => isDefault).map(({ name }) => name);
        const areTasks = names.every(find) && (runner !== "poe" || names.length === 1);
        return areTasks ? names.map((name) => ({ name, task: find(name), alone: [runner, name] })) : [];
    }
    const args = call.args.slice(call.args[0] === "run" ? 1 : 0).filter((word) => !/^(-v$|--color=)/.test(word));
    if (runner === "hatch")
        return call.args[0] === "run" ? callHatch(args, own) : undefined;
    const [name = "", ...rest] = args;
    const plain = runner === "pdm" ? find(name) : undefined;
    return plain && [{ name, task: rest.length > 0 ? undefined : plain, plain, alone: [runner, "run", name, ...rest] }];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/follow.js
// Reads the lines of a step, and of the tasks that they call, into the commands that check something.























const CHANGES_SHELL = /^(source|\.|shopt|trap|ulimit|umask)$/;
const FUNCTION = /^(?:function )?([\w-]+) ?\(\)\s*\{/;
const EXACT_SYNC = /^uv sync\b(?!.* --(inexact|check|dry-run|project|directory|package|script)\b)/;
const ASSIGNMENT = /^([a-z_]\w*)=(.*)$/is;
/** Whether a word of `rm` is an option, or names an earlier build's output, which a fresh clone lacks. */
function isDisposable(word, { project }) {
    return /^(-|(\.\/)?(dist|build|htmlcov)\/?$)/.test(word) || !(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(project.main.directory, word));
}
/** A target that is a file, such as `.venv`, is touched so that make does not install twice. */
function isStamp(words, { tasks }) {
    const touches = words[0] === "touch" || (/^python/.test(words[0] ?? "") && words[1] === "-c" && /\btouch\b/.test(words[2] ?? ""));
    return touches && tasks.some(({ name }) => name === words.at(-1));
}
function follow_preparesMachine(words, findings) {
    const isForDownload = words[0] === "chmod" && isDisposable(words.at(-1) ?? "", findings);
    return (isForDownload || preparesMachine((0,base_command/* quoteCommand */.ch)(words)) || fetchesForMachine(words, findings.project.main));
}
function followTask(findings, task, shell) {
    const inner = { ...shell, callers: [...shell.callers, task], variables: { ...shell.variables, ...task.variables } };
    inner.needs = addNeeds(shell.needs, {
        ...task,
        python: undefined,
        resolution: toResolution(task.resolution, findings.project),
        requirements: task.requirements.map(({ text }) => text),
    });
    inner.directory = external_node_path_.posix.join(shell.directory, task.directory ?? ".");
    const isInLines = (name) => task.lines.some(({ words }) => words?.[0] === task.runner && words.includes(name));
    for (const name of task.calls.filter((one) => !isInLines(one))) {
        const called = findings.tasks.find((other) => other.runner === task.runner && other.name === name);
        if (called && !inner.callers.includes(called) && inner.callers.length < stated_task/* MOST */._B.depth)
            followTask(findings, called, inner);
        else
            leave(findings, name, "cannot be read");
    }
    if (Object.keys(task.variables).some((name) => /^(UV|PIP)_(CONSTRAINT|OVERRIDE)$/.test(name)))
        leave(findings, task.name, CHANGES_ENVIRONMENT);
    if (task.unread)
        leave(findings, task.name, `installs ${task.unread}`);
    const generated = task.requirementFiles.find((file) => !(0,external_node_fs_.existsSync)((0,external_node_path_.resolve)(findings.project.main.directory, file)));
    if (generated)
        leave(findings, task.name, `installs from ${generated}, which a fresh clone lacks`);
    const given = task.defaulted?.find((name) => name in shell.variables && !isPlumbing(name));
    if (given)
        leave(findings, task.name, `reads ${given}`);
    const literal = withScratchFolder(task);
    if (literal.opaque)
        leave(findings, task.name, literal.opaque);
    for (const { words } of literal.lines)
        if (words)
            followWords(findings, words, inner);
    shell.needs = inner.needs;
}
/** A task is followed whole or not at all, because a line that is left out may prepare the next. */
function followCall(findings, call, shell) {
    const { name, task, plain = task, siblings = [], python, alone } = call;
    const isIsolated = /^(tox|nox|hatch)$/.test(alone[0] ?? "");
    const outer = { ...shell, needs: addNeeds(shell.needs, { python }) };
    const fresh = { ...NO_NEEDS, python: outer.needs.python, syncArgs: shell.needs.syncArgs };
    const inner = isIsolated ? { ...outer, needs: fresh, environment: name } : { ...outer };
    const tasks = [...siblings, ...findings.tasks];
    const trial = { ...findings, tasks, commands: [], notes: [], kept: [] };
    const isReadable = task !== undefined && !shell.callers.includes(task) && shell.callers.length < stated_task/* MOST */._B.depth;
    if (isReadable)
        followTask(trial, task, inner);
    const isWhole = trial.notes.every(({ fate, reason }) => fate !== "left for you" || reason.endsWith(CANNOT_FAIL));
    const needsNoMachine = trial.kept.every(({ isUpload }) => isUpload);
    if (isReadable && needsNoMachine && isWhole) {
        findings.commands.push(...trial.commands);
        findings.notes.push(...trial.notes);
        findings.kept.push(...trial.kept);
        if (!isIsolated)
            shell.needs = inner.needs;
        return;
    }
    const needsBuild = isIsolated && hasBuilt(findings) && plain?.lines.some(({ text }) => isBuildOutput(text));
    if (needsBuild || trial.notes.some(({ reason }) => reason.endsWith(findings_PUBLISHES))) {
        leave(findings, (0,base_command/* quoteCommand */.ch)(alone), needsBuild ? NEEDS_BUILD : findings_PUBLISHES);
        return;
    }
    // What is no script of hatch's is a command for its environment.
    const inHatch = alone[0] === "hatch" && !plain ? [name.replace(/^[\w.-]+:/, ""), ...alone.slice(3)] : [];
    if (readInstall(inHatch, findings.project)) {
        leave(findings, (0,base_command/* quoteCommand */.ch)(alone), CHANGES_ENVIRONMENT);
        return;
    }
    const text = plain?.lines.map((line) => line.text).join("\n") ?? "";
    if (!isIsolated && onlyInstalls(name, text)) {
        leaveInstall(findings, shell, (0,base_command/* quoteCommand */.ch)(alone), INSTALLS, text);
        return;
    }
    const words = /^(hatch|pdm)$/.test(alone[0] ?? "") ? withUvx(alone, findings.project) : alone;
    const tests = trial.commands.some(({ kind }) => kind === "test") || /\b(pytest|unittest)\b/.test(text);
    const readsCoverage = /\bcoverage (combine|report)/.test(text);
    const byName = isIsolated && readsCoverage && /^cov/.test(name) ? "coverage" : classifyByNames(name, shell);
    const byLines = classifyScript(text);
    const byTool = byName === "other" ? byLines.find((one) => /^(lint|format|typecheck)$/.test(one)) : undefined;
    const kind = tests ? "test" : (classifyCommand(inHatch) ?? byTool ?? byName);
    if (call.caveat)
        findings.notes.push({ fate: "left for you", reason: `"${(0,base_command/* quoteCommand */.ch)(alone)}" ${call.caveat}` });
    findings.commands.push({ ...outer, environment: inner.environment, kind, words, isTaskCall: true });
}
function followWords(findings, written, outer) {
    const start = written.findIndex((word) => !ASSIGNMENT.test(word) && word !== "env" && word !== "export");
    const assigned = written
        .slice(0, start < 0 ? undefined : start)
        .flatMap((word) => (ASSIGNMENT.test(word) ? [word.split(/=(.*)/s)] : []));
    const shell = start < 0 ? outer : { ...outer };
    shell.variables = { ...shell.variables, ...Object.fromEntries(assigned) };
    if (start < 0)
        return;
    shell.needs = addNeeds(shell.needs, readUvVariables(shell.variables, findings.project));
    const caller = describeCaller(findings, shell, written);
    const { wrapper, inner } = splitWrapper(written.slice(start));
    const spelt = spellWords(inner);
    const direct = findTaskCalls(spellChoices(spelt, shell.variables), caller);
    const plain = spellChoices(direct ? spelt : spellWords(stripLauncher(findings, spelt, shell)), shell.variables);
    const words = [...wrapper, ...plain];
    // What `uv run --extra` installs stays for the lines after it.
    if (shell.directory === "." &&
        !(0,command_call/* hasOption */.Kz)((0,unwrap/* unwrap */.o)(spelt).launcher, "--isolated", "--no-sync", "--project", "--package"))
        outer.needs = addNeeds(outer.needs, { extras: shell.needs.extras });
    const [line, { command }] = [(0,base_command/* quoteCommand */.ch)(words), (0,unwrap/* unwrap */.o)(plain)];
    const install = readInstall(command, findings.project);
    const calls = direct ?? findTaskCalls(command, caller);
    const called = readCalledText(command, false, findings.project.main);
    if (/^(cd|pushd)$/.test(words[0] ?? ""))
        outer.directory = external_node_path_.posix.join(outer.directory, words[1] ?? ".");
    else if (words[0] === "unset")
        outer.variables = Object.fromEntries(Object.entries(outer.variables).filter(([name]) => !words.includes(name)));
    else if (install === "unclear")
        leaveInstall(findings, outer, line, CHANGES_ENVIRONMENT);
    else if (install || (0,command_call/* hasOption */.Kz)(command, "--notest", "--install-only")) {
        // Such a sync removes the extras that it does not name.
        const isExact = shell.directory === "." && EXACT_SYNC.test(line);
        findings.installs.push(shell.variables);
        outer.needs = addNeeds({ ...outer.needs, ...(isExact && { extras: [] }) }, install ?? {});
        findings.notes.push({ fate: "covered", reason: "uv-ci installs each cell" });
    }
    else if (onlyPrints(line))
        return;
    else if (publishes(line))
        findings.notes.push({ fate: "left for you", reason: `"${line}" ${findings_PUBLISHES}` });
    else if (CHANGES_SHELL.test(words[0] ?? ""))
        leave(findings, line, "changes the shell for the lines after it");
    else if (uploads(words))
        keep(findings, `uvx ${callText(words)}`, true);
    else if (follow_preparesMachine(words, findings))
        keep(findings, line, false);
    else if (findings.looksForChanges && rewrites(words))
        carry(findings, [...words, "--check"], shell, false, "");
    else if (cannotFail(words))
        findings.notes.push({ fate: "left for you", reason: `"${line}" ${CANNOT_FAIL}` });
    else if (isStamp(words, findings))
        return;
    else if (words[0] === "rm" && words.slice(1).every((word) => isDisposable(word, findings)))
        return;
    else if (removesFiles(line))
        leave(findings, line, REMOVES);
    else if (editsFiles(line, findings.project.main))
        leave(findings, line, EDITS);
    else if (calls?.length && shell.directory === ".") {
        const before = findings.commands.length;
        for (const call of calls)
            followCall(findings, call, shell);
        for (const one of findings.commands.slice(before))
            if (one.kind === "test")
                one.words = [...wrapper, ...one.words];
        if (direct)
            outer.needs = shell.needs;
    }
    else if (onlyInstalls(external_node_path_.posix.basename(findScript(command)), called)) {
        leaveInstall(findings, outer, line, INSTALLS, called);
    }
    else {
        const syncs = /\buv run\b(?!.*--no-(sync|project))/.test(called) && !(0,base_switch/* isOn */.M)(shell.variables.UV_NO_SYNC);
        if (syncs && shell.environment === "")
            undoInstalls(findings, shell);
        carry(findings, words, shell, calls !== undefined, called);
    }
}
function followScript(findings, script, shell) {
    const statements = splitStatements(script);
    const functions = statements.flatMap((statement) => FUNCTION.exec(statement)?.[1] ?? []);
    const pushed = [];
    for (const [at, statement] of statements.entries()) {
        const filled = shell.directory === "." ? fillInFiles(statement, findings.project.main) : statement;
        const isInRoot = shell.directory === "." && findings.isInRoot;
        const line = spellStatement(expandVariables(filled, shell.variables), isInRoot);
        const [, file, guarded] = /^if \[ -f ([\w./-]+) \]; then ([^;]*); fi$/.exec(line) ?? [];
        const [, name, value] = /^echo ["']?(\w+)=([^$`"']*)["']? *>> *"?\$\{?GITHUB_ENV\}?"?$/.exec(line) ?? [];
        const words = hasExpression(line) ? undefined : toWords(line);
        const branch = chooseBranch(line);
        if (words === undefined && /^(cd|pushd) /.test(line)) {
            for (const rest of statements.slice(at))
                leave(findings, rest, "runs in a folder that only a run knows");
            return;
        }
        const computed = name ? undefined : /(\w+)(?:=|<<).*GITHUB_ENV/s.exec(line)?.[1];
        if (computed)
            findings.hidden[computed] = `$${computed}`;
        if (words?.[0] === "pushd")
            pushed.push(shell.directory);
        if (/^popd\b/.test(line))
            shell.directory = pushed.pop() ?? shell.directory;
        else if (FUNCTION.test(line) || functions.includes(line.split(" ")[0] ?? ""))
            leave(findings, line, "is a function of the old script");
        else if (branch !== undefined)
            followScript(findings, branch, shell);
        else if (name)
            findings.exported[name] = value?.trim() ?? "";
        else if (file && guarded)
            followScript(findings, findings.project.main.paths.has(file) ? guarded : "", shell);
        else if (/^echo \S*\.(local|poetry|venv)\/bin"? *>> *"?\$\{?GITHUB_PATH/.test(line))
            continue;
        else if (/GITHUB_(ENV|PATH)/.test(line))
            leave(findings, line, "gives later steps a value that only a run knows");
        else if (words)
            followWords(findings, words, shell);
        else
            followShellLine(findings, line, shell);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/kept-lines.js
// Where the lines of a script that stay in the workflow go: before uv-ci, or after it.


/** A line that followed the tests goes after uv-ci, unless a later check may need it. */
function placeLines({ step, lines, isAll }, leg, commands) {
    const isLate = ({ line, at }) => commands.slice(0, at).some(({ kind }) => kind === "test") &&
        (tearsDown(line) || commands.slice(at).every(({ kind }) => kind === "coverage"));
    return (0,base_group/* groupBy */.$)(lines, (one) => one.isUpload || Number(isLate(one))).map((group) => {
        const [{ isUpload }] = group;
        const own = isAll && !isUpload && group.length === lines.length ? undefined : group.map(({ line }) => line);
        return { leg, step, lines: own, isAfter: isUpload || isLate(group[0]), isUpload };
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/left-alone.js
// Which of the old jobs are no part of the project's checks.



const COMMITS = /create-pull-request|auto-commit|add-and-commit|github-push|(^|&&|;)\s*git commit\b/m;
const OTHER_LANGUAGE = /(^|[\s;&|(])(npx|npm|pnpm|yarn|bunx?|node|docker|cargo|go|helm|kubectl) (?!.*py(right|test|thon))/;
const PULL_REQUEST = /github\.(event\.pull_request|(base|head)_ref)[\w.]* *\}\}|GITHUB_(BASE|HEAD)_REF/;
const NO_CHECK = "it runs no check of the Python project";
const RELEASE_NAME = /(^|[^a-z])(release|publish|deploy|preview|bench(marks?)?|codspeed|downstream)([^a-z]|$)/i;
function usesPython(legs) {
    return legs
        .flatMap((leg) => leg.steps)
        .some(({ runs, action, script }) => runs && /\b(python3?|uvx?|pip[3x]?|poetry|pdm|hatch|tox|nox)\b/.test(action ?? script ?? ""));
}
/** A job that builds the docs of a pull request checks them. What it does only for a push may deploy them. */
function mayDeployDocs({ skipsPullRequests }, commands) {
    return (skipsPullRequests &&
        commands.some(({ kind, step }) => kind === "docs" && !step.skipsPullRequests) &&
        commands.every(({ kind }) => kind !== "test"));
}
function whyLeftAlone(legs, commands, mayTest) {
    const steps = legs.flatMap((leg) => leg.steps).filter(({ runs }) => runs === true);
    const ships = steps
        .filter((step) => !mayDeployDocs(step, commands))
        .some((step) => publishes(step.script ?? "") || readAction(step).kind === "publish");
    const tests = commands.some(({ kind }) => kind === "test") && !steps.some(({ script }) => script?.includes("--codspeed"));
    const name = legs[0]?.name ?? "";
    // A job such as build-and-publish checks every change. An unknown line in it may be the one that deploys.
    const doesBoth = tests &&
        /(build|test|check|ci)[-_](and[-_])?(release|publish|deploy)/i.test(name) &&
        commands.every(({ words, kind }) => classifyCommand(words) === kind);
    if ((RELEASE_NAME.test(name) && !doesBoth) || (ships && !tests))
        return "it releases, deploys or measures";
    const isPython = usesPython(legs);
    const checks = commands.filter(({ kind }) => kind !== "other" && kind !== "build");
    const files = legs[0]?.origin.files.join(" ") ?? "";
    if (checks.length === 0 && RELEASE_NAME.test(files))
        return "it is part of a release";
    const commits = legs.some((leg) => leg.steps.some(({ action, script }) => COMMITS.test(action ?? script ?? "")));
    if (commits && /\/bench(marks?)?\.ya?ml/i.test(files))
        return "it releases, deploys or measures";
    const writes = commits || legs.some(({ job }) => /"write"/.test(JSON.stringify(job.permissions ?? "")));
    const followsRelease = RELEASE_NAME.test(String(legs[0]?.job.needs));
    if (checks.length === 0 && followsRelease)
        return "it follows a release";
    if (checks.length === 0 && writes && !mayTest)
        return "it writes to the repository";
    const givesValues = !mayTest &&
        legs.every(({ job }) => job.outputs !== undefined) &&
        commands.every(({ kind, step }) => kind === "other" && step.written.id !== undefined);
    if (givesValues)
        return "it only works out values for other jobs";
    const isGate = legs.every(({ job }) => job.needs !== undefined) &&
        steps.every((step) => step.script !== undefined || readAction(step).kind === "covered");
    if (commands.length === 0 && isGate)
        return undefined;
    if (commands.length === 0 && steps.some((step) => readAction(step).kind === "upload") && legs[0]?.job.needs)
        return undefined;
    if (commands.length === 0 && isPython && steps.some(({ script }) => /\b(tox|nox|pytest)\b/.test(script ?? "")))
        return undefined;
    if (mayTest)
        return undefined;
    const areUnknown = commands.length > 0 && commands.every(({ words }) => classifyCommand(words) === undefined);
    const readsPullRequest = ({ kind, step }) => kind === "other" && PULL_REQUEST.test(JSON.stringify([step.script, step.written.env]));
    if (areUnknown && commands.every(readsPullRequest))
        return "it checks the pull request, which a push does not have";
    if (areUnknown && commands.every(({ words }) => OTHER_LANGUAGE.test(words.join(" "))))
        return NO_CHECK;
    const isKnown = commands.some(({ kind }) => kind !== "other");
    return isKnown || (isPython && commands.length > 0) ? undefined : NO_CHECK;
}
/** What the account says of a job that is not taken over. `notes` are what it says of the job's lines. */
function judgeJob(legs, commands, notes) {
    const reason = whyLeftAlone(legs, commands, mayHaveRun(notes, "test"));
    const unread = notes.filter(({ mayRun }) => mayRun?.some((kind) => /^(lint|format|typecheck|pre-commit)$/.test(kind)));
    if (reason === NO_CHECK && unread[0] && usesPython(legs)) {
        const why = `${unread[0].reason}, so its checks stay inferred`;
        return { fate: "left for you", reason: why, mayRun: unread.flatMap(({ mayRun = [] }) => mayRun) };
    }
    const mayRun = reason === NO_CHECK ? legs.flatMap((leg) => leg.steps).flatMap(guessChecks) : [];
    if (mayRun.length === 0)
        return reason === undefined ? undefined : { fate: "left alone", reason };
    const why = mayRun.every((kind) => kind === "other")
        ? "an action runs its check, so keep the job"
        : "an action runs its checks, which cannot be read, so they stay inferred";
    return { fate: "left for you", reason: why, mayRun };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/managers.js
// The managers, such as Poetry, that a carried task, script or hook still calls. No cell has them.







const MANAGERS = ["poetry", "pdm", "hatch", "pipenv", "tox", "nox"];
/** The text of the task file, the script or the local hooks that a command starts. */
function readStarted({ words, isTaskCall = false, kind }, { main, hooks }) {
    const entries = kind === "pre-commit" ? hooks.filter(({ repo }) => repo === "local").map(({ entry }) => entry) : [];
    return [readCalledText(words, isTaskCall, main), ...entries].join("\n");
}
/** Whether a command calls the pip of its environment, which the old job had unless uv made it, and a cell lacks. */
function needsPip(command, project) {
    const { words, kind, needs } = command;
    const { paths, directory } = project.main;
    if (listDeclared(needs, project).some(({ name }) => name === "pip") || /^(tox|nox)$/.test(words[0] ?? ""))
        return false;
    if (kind !== "test")
        return `${words.join(" ")} ${readStarted(command, project)}`.includes("--install-types");
    const tests = needs.groupsLeftOut ? [] : [...paths].filter((path) => /(^|\/)(test_\w+|conftest)\.py$/.test(path));
    return tests.some((path) => /["']-m["'],\s*["']pip["']/.test((0,text_file/* readText */.yR)((0,external_node_path_.join)(directory, path)) ?? ""));
}
/** A step for each manager that the old job installed and that one of these commands needs. */
function keepManagers(commands, project) {
    return commands.flatMap((command) => {
        const { leg, needs, words } = command;
        const text = readStarted(command, project);
        const installing = leg.steps
            .flatMap(({ action, script = "" }) => action ?? script.split("\n").filter((line) => line.includes("install")))
            .join("\n");
        const present = [...(0,unwrap/* unwrap */.o)(words).command, ...listDeclared(needs, project).map(({ name }) => name)];
        return MANAGERS.filter((name) => !present.includes(name) &&
            new RegExp(`(?<![\\w./-]|\\[)${name}(?![\\w.-])|import.*_${name}\\b|_${name} import`).test(text) &&
            new RegExp(`\\b${name}\\b`).test(installing)).map((name) => {
            const requirement = needs.requirements.find((one) => (0,base_requirement/* parseRequirement */.p)(one)?.name === name) ?? name;
            const script = (0,base_command/* quoteCommand */.ch)(["pipx", "install", requirement]);
            const origin = { ...leg.origin, place: `${leg.origin.place} (${name})`, label: `its tasks call ${name}` };
            const own = { origin, written: { run: script }, script, variables: {}, conditions: [], directory: "." };
            return { leg, step: { ...command.step, ...own, action: undefined, inputs: {} }, isAfter: false };
        });
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/old-files.js
// Which of the old CI's files and jobs can go.





const TASK_FILES = {
    tox: /^tox\.(ini|toml)$/,
    nox: /^noxfile\.py$/,
    make: /^(gnu)?makefile$/i,
    just: /^\.?justfile$/i,
};
function calls(runner, text) {
    return new RegExp(`(^|[\\s;&|(/])${runner}(file.py)?(\\s|$)`).test(text);
}
function listJobs({ content }) {
    return Object.entries((0,data/* tableAt */.af)(content, "jobs") ?? {});
}
/** The jobs that are taken over, and that a job which stays waits for. */
function findAwaited(file, { legs, account }) {
    const isJob = ({ place }, name) => place === file.placeOf("jobs", String(name));
    const staying = listJobs(file).filter(([name]) => account.some(({ origin, fate }) => fate === "left alone" && isJob(origin, name)));
    return legs.flatMap(({ origin }) => {
        const waiting = staying.filter(([, job]) => [(0,data/* valueAt */.fK)(job, "needs") ?? []].flat().some((one) => isJob(origin, one)));
        const reason = `it stands in the needs of ${(0,base_words/* listed */.KE)(waiting.map(([name]) => name))}, so keep it or change those`;
        return waiting.length > 0 ? [{ origin, fate: "left for you", reason }] : [];
    });
}
/** What stays and may call a task: hooks, Read the Docs, and the scripts of the steps that are not taken over. */
function readStayingText({ files, account, commands }, { main, hooks }) {
    const isTakenOver = (place) => {
        const fates = account.flatMap(({ origin, fate }) => (origin.place === place ? fate : []));
        const isDone = fates.length > 0 && fates.every((fate) => fate === "covered");
        return isDone || commands.some(({ step }) => step.origin.place === place);
    };
    const scripts = files.flatMap((file) => listJobs(file).flatMap(([name, job]) => (0,data/* arrayAt */.RD)(job, "steps").map((step, at) => !isTakenOver(file.placeOf("jobs", name, "steps", at)) && (0,data/* stringAt */.bX)(step, "run"))));
    const forDocs = [".readthedocs.yaml", ".readthedocs.yml"].map((name) => (0,text_file/* readText */.yR)((0,external_node_path_.join)(main.directory, name)));
    return [...hooks.map(({ entry }) => entry), ...forDocs, ...scripts].filter(Boolean).join("\n");
}
/** The task files that the old CI used: those that the new one still needs, and the others. */
function sortTaskFiles(old, project) {
    const [{ commands }, { main }] = [old, project];
    const staying = readStayingText(old, project);
    const sorted = { needed: [], spare: [] };
    const sections = Object.keys(main.inis["tox.ini"] ?? {});
    for (const [runner, pattern] of Object.entries(TASK_FILES)) {
        const isCalled = commands.some(({ words }) => calls(runner, callText(words)));
        const isFollowed = commands.some(({ callers }) => callers.some((task) => task.runner === runner));
        for (const file of [...main.paths].filter((path) => pattern.test(path) && (isCalled || isFollowed))) {
            const configuresOthers = file === "tox.ini" && sections.some((name) => /^(flake8|pytest|coverage:|isort|py(code|doc)style)/.test(name));
            sorted[isCalled || configuresOthers || calls(runner, staying) ? "needed" : "spare"].push(file);
        }
    }
    return sorted;
}
/** A workflow can go when every job and step of it has a place in the new CI, and none that stays calls it. */
function sortWorkflows({ account, files }) {
    const filesOf = (isDone) => (0,data/* unique */.Am)(account.filter(({ fate }) => fate.startsWith("left") !== isDone).flatMap(({ origin }) => origin.files));
    const [done, open] = [filesOf(true), filesOf(false)];
    const stays = new Set(open);
    for (const path of stays) {
        const jobs = files.filter((file) => file.path === path).flatMap(listJobs);
        const used = jobs.flatMap(([, job]) => [job, ...(0,data/* arrayAt */.RD)(job, "steps")].flatMap((part) => (0,data/* stringAt */.bX)(part, "uses") ?? []));
        const isCalled = (file) => used.some((uses) => external_node_path_.posix.join(uses, ".") === file.replace(/\/action\.ya?ml$/, ""));
        for (const file of done.filter(isCalled))
            stays.add(file);
    }
    return {
        spare: done.filter((file) => !stays.has(file)),
        partly: done.filter((file) => open.includes(file)),
        called: done.filter((file) => stays.has(file) && !open.includes(file)),
    };
}

// EXTERNAL MODULE: ./node_modules/semver/index.js
var semver = __webpack_require__(2088);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/python-choice.js
var python_choice = __webpack_require__(2071);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/old-pythons.js
// The Pythons of the old jobs, as requests that a cell can have.



/** setup-python takes the newest Python of a range, where a range in the table would stand for all of them. */
function spellPython(written, { main }) {
    const isAllowed = (minor) => (0,python_choice/* newestPatch */.Bd)(minor, [main.requiresPython ?? ">=3"]) !== undefined;
    const named = /^3\.(\d+)$/.exec(written ?? "")?.[1];
    // uv passes over a Python that the project rules out.
    if (named && !isAllowed(Number(named)))
        return undefined;
    if (written === undefined || !/^[\^~<>]| - /.test(written))
        return written;
    const range = written
        .replaceAll(",", " ")
        .replace(/~=(3\.\d+)(?![.\d])/, "^$1")
        .replace("~=", "~");
    const minors = Array.from({ length: (0,python_choice/* newestStable */.Cu)(new Date()) + 2 }, (_, minor) => minor);
    const allowed = minors.filter((minor) => (0,semver.validRange)(range) && (0,semver.intersects)(range, `3.${minor}.x`) && isAllowed(minor));
    const minor = allowed.findLast((one) => one <= (0,python_choice/* newestStable */.Cu)(new Date())) ?? allowed[0];
    return minor === undefined ? written : `3.${minor}`;
}
/** Why no cell can have this Python, as with 2.7. */
function whyUnusable(python) {
    try {
        if (python !== undefined)
            (0,python_choice/* parsePythonChoice */.jf)(python);
        return undefined;
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return error.message;
        throw error;
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/rounds.js
// A job may run its tests again in the same environment, after it has changed what is installed.


/** Whether two test commands cannot be those of one cell. Other tests that only need more packages can. */
function needOtherCells(pair, project) {
    const differIn = (read) => JSON.stringify(read(pair[0])) !== JSON.stringify(read(pair[1]));
    const added = ({ needs }) => findUndeclared(needs, project)
        .map(({ text }) => text)
        .sort();
    const isDependency = (text) => project.main.dependencies.some(({ name }) => name === (0,base_requirement/* parseRequirement */.p)(text)?.name);
    if (differIn((one) => [one.needs.python, added(one).filter(isDependency)]))
        return true;
    const isRepeat = !differIn(({ words, directory }) => [essenceOfTests(words), directory]);
    return isRepeat && differIn((one) => [findSets(one.needs, project), added(one)]);
}
/** Counts, in each environment of one leg, how often the tests have begun again. */
function withRounds(commands, project) {
    const rounds = new Map();
    return commands.map((command) => {
        const key = `${command.environment} ${command.needs.resolution}`;
        const now = rounds.get(key) ?? { round: 0, tests: [] };
        if (command.kind !== "test")
            return { ...command, round: now.round };
        const isNew = now.tests.some((earlier) => needOtherCells([earlier, command], project));
        const round = now.round + Number(isNew);
        rounds.set(key, { round, tests: [...(isNew ? [] : now.tests), command] });
        return { ...command, round };
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/unknown-tests.js




/** Where no command is known to test, the last unknown one of a job that has several Pythons does. */
function findUnknownTests({ commands, account }) {
    if (commands.some(({ kind }) => kind === "test") || mayHaveRun(account, "test"))
        return [];
    const unknown = commands.filter(({ kind, words }) => kind === "other" && !onlyPrepares(words));
    return (0,base_group/* groupBy */.$)(unknown, ({ leg }) => leg.origin.place).flatMap((inJob) => {
        const last = inJob.filter((one) => inJob.findLast(({ leg }) => leg === one.leg) === one);
        return (0,data/* unique */.Am)(last.map(({ needs }) => needs.python)).length > 1 ? last : [];
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/old-ci.js
// The old CI as a whole: the commands of the jobs that check the project, and the steps that have to stay.


















function needsOtherShell({ shell, script = "" }, { os }) {
    return shell ? !/^(ba)?sh\b/.test(shell) : systemOf(os) === "Windows" && /\w\\\w|\$env:/.test(script);
}
/** `directory` is the project's folder in the repository. */
function readLeg(leg, project, directory) {
    const found = { commands: [], kept: [], account: [], installs: [] };
    const { tasks } = project.main;
    const exported = {};
    const hidden = {};
    const keptLines = [];
    const looksForChanges = leg.steps.some(({ script = "" }) => /\bgit diff .*--(exit-code|quiet)/.test(script));
    let needs = NO_NEEDS;
    for (const step of leg.steps.filter(({ runs }) => runs !== false)) {
        const note = (fate, reason) => found.account.push({ origin: step.origin, fate, reason });
        const meaning = step.script === undefined ? readAction(step) : { kind: "script", script: step.script };
        if (meaning.kind === "covered") {
            needs = addNeeds(needs, { python: spellPython(meaning.python, project) });
            if (meaning.python && step.action?.endsWith("/setup-uv"))
                exported.UV_PYTHON = meaning.python;
            note("covered", meaning.reason);
        }
        else if (meaning.kind !== "script") {
            found.kept.push({
                leg,
                step,
                isAfter: meaning.kind === "upload" || found.commands.some(({ kind }) => kind === "test"),
            });
        }
        else if (needsOtherShell(step, leg)) {
            note("left for you", `it is written for ${step.shell ?? "PowerShell"}`);
        }
        else {
            const legPython = leg.hasSiblings ? needs.python : undefined;
            const isInRoot = directory === ".";
            const hasBuilt = found.commands.some(({ kind }) => kind === "build") ||
                leg.steps.some(({ action }) => action === "actions/download-artifact");
            const findings = {
                project,
                tasks,
                legPython,
                isInRoot,
                hasBuilt,
                looksForChanges,
                commands: [],
                notes: [],
                kept: [],
                installs: [],
                exported,
                hidden,
            };
            const folder = external_node_path_.posix.relative(`/${directory}`, `/${step.directory}`) || ".";
            const variables = {
                ...exported,
                ...(isInRoot && folder === "." ? spellVariables(step.variables) : step.variables),
            };
            // GitHub gives `shell: bash` this option, but not the default shell.
            const pipefail = step.shell === "bash" || /o pipefail/.test(`${step.shell} ${meaning.script}`);
            const shell = { needs, variables, directory: folder, callers: [], environment: "", pipefail };
            followScript(findings, meaning.script, shell);
            needs = shell.needs;
            const { commands, notes, kept } = findings;
            found.account.push(...notes.map((entry) => ({ ...entry, origin: step.origin })));
            found.installs.push(...findings.installs.map((own) => ({ leg, step, variables: own })));
            if (meaning.lost && commands.length > 0)
                note("left for you", meaning.lost);
            const lines = kept.map((one) => ({ ...one, at: one.at + found.commands.length }));
            keptLines.push({ step, lines, isAll: commands.length + notes.length === 0 });
            if (step.mayFail && commands.every(({ kind }) => kind !== "test")) {
                if (commands.length > 0)
                    note("left for you", "its failure did not count, so it is no check");
            }
            else
                found.commands.push(...commands.map((command) => ({ ...command, leg, step })));
            if (commands.length + notes.length + kept.length === 0)
                note("covered", "it only prints, or prepares the old job");
        }
    }
    found.kept.push(...keptLines.flatMap((one) => placeLines(one, leg, found.commands)));
    found.kept.sort((a, b) => leg.steps.indexOf(a.step) - leg.steps.indexOf(b.step));
    const deploying = leg.steps.filter((step) => step.runs !== false && mayDeployDocs(step, found.commands));
    for (const { origin } of deploying)
        found.account.push({ origin, fate: "left for you", reason: "only a push ran it, and it may deploy the docs" });
    found.commands = found.commands.filter(({ step }) => !deploying.includes(step));
    found.kept = found.kept.filter(({ step }) => !deploying.includes(step));
    // Without the line that edits, a look for changes would always pass.
    if (found.account.some(({ reason }) => reason.endsWith(EDITS))) {
        const looks = found.commands.filter(({ words }) => /\bgit (diff|status)\b/.test(words.join(" ")));
        for (const { step } of looks)
            found.account.push({
                origin: step.origin,
                fate: "left for you",
                reason: "it checks the edits of a line that is left",
            });
        found.commands = found.commands.filter((command) => !looks.includes(command));
    }
    // A job that only builds the docs has its other lines for their sake.
    const kinds = (0,data/* unique */.Am)(found.commands.map(({ kind }) => kind).filter((kind) => kind !== "other"));
    if (kinds.join() === "docs")
        for (const command of found.commands)
            command.kind = "docs";
    // A job that only checks the lock has no other command to stand for it.
    const lockStep = leg.steps.find(({ runs, script = "" }) => runs && /\buv lock --(check|locked)(\s|$)/.test(script));
    if (lockStep && found.commands.length === 0) {
        const shell = { needs, variables: {}, directory: ".", callers: [], environment: "", pipefail: false };
        found.commands.push({ ...shell, kind: "apart", words: ["uv", "lock", "--check"], leg, step: lockStep });
    }
    // A check of the lock counts even where no command follows it.
    if (needs.syncArgs.includes("--locked"))
        for (const command of found.commands)
            command.needs = addNeeds(command.needs, { syncArgs: ["--locked"] });
    return { ...found, commands: withRounds(found.commands, project) };
}
function readOldCi(root, branch, directory, project) {
    const files = readWorkflows(root);
    const hasMergeQueue = files.some((file) => listEvents(file).includes("merge_group"));
    const old = { legs: [], commands: [], kept: [], account: [], installs: [], files, hasMergeQueue };
    const reading = { root, branch, classifiers: project.main.classifiers, account: old.account };
    const leave = (origin, reason) => old.account.push({ origin, fate: "left alone", reason });
    const legs = files.flatMap((file) => readLegs(reading, file));
    for (const file of files.filter((one) => listChangeEvents(one).length === 0)) {
        if (legs.some(({ origin }) => origin.files.includes(file.path)))
            continue;
        const origin = { place: file.path, label: "", files: [file.path] };
        const events = listEvents(file).map((name) => (ignoresCode(file, name) ? `${name}, with paths of no code` : name));
        leave(origin, `it does not check each change (on: ${events.join(", ")})`);
    }
    for (const job of (0,base_group/* groupBy */.$)(legs, ({ origin }) => origin)) {
        const parts = job.map((leg) => readLeg(leg, project, directory));
        const commands = parts.flatMap((part) => part.commands);
        const left = judgeJob(job, commands, parts.flatMap(({ account }) => account));
        if (left) {
            old.account.push({ origin: job[0].origin, ...left });
            continue;
        }
        old.legs.push(...job);
        for (const part of parts) {
            old.commands.push(...part.commands);
            old.kept.push(...part.kept);
            old.installs.push(...part.installs);
            old.account.push(...part.account);
        }
        const steps = job.flatMap((leg) => leg.steps);
        for (const same of (0,base_group/* groupBy */.$)(steps, ({ origin }) => origin.place)) {
            if (same.every(({ runs }) => runs === false))
                leave(same[0].origin, "a passing push or pull request does not run it");
        }
    }
    old.account.push(...files.flatMap((file) => findAwaited(file, old)));
    for (const { needs } of old.commands)
        if (hasExpression(needs.python ?? ""))
            needs.python = undefined;
    old.commands = old.commands.filter(({ needs, step }) => {
        const reason = whyUnusable(needs.python);
        if (reason)
            old.account.push({ origin: step.origin, fate: "left for you", reason });
        return !reason;
    });
    for (const command of findUnknownTests(old))
        command.kind = "test";
    old.kept.push(...keepManagers(old.commands, project));
    return old;
}

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/preview.js
// The checkout as it will be after the switch, so that a table can be planned before anything is written.



/** Files are copied and folders are linked, because Windows lets anyone make a junction but not a link to a file. */
function mirror(from, to, [next, ...rest], without) {
    (0,external_node_fs_.mkdirSync)(to, { recursive: true });
    for (const name of (0,external_node_fs_.readdirSync)(from)) {
        const [source, target] = [(0,external_node_path_.join)(from, name), (0,external_node_path_.join)(to, name)];
        const stats = (0,external_node_fs_.statSync)(source, { throwIfNoEntry: false });
        if (name === next)
            mirror(source, target, rest, without);
        else if (stats?.isDirectory())
            (0,external_node_fs_.symlinkSync)(source, target, "junction");
        else if (stats?.isFile() && (next !== undefined || !without.includes(name)))
            (0,external_node_fs_.copyFileSync)(source, target);
    }
}
/** Gives `use` a project folder that lacks the files in `without`. Only its own files may be written. */
function inPreview(root, directory, without, use) {
    const copy = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "uv-ci-init-"));
    try {
        mirror(root, copy, directory === "." ? [] : directory.split("/"), without);
        return use((0,external_node_path_.join)(copy, directory));
    }
    finally {
        (0,external_node_fs_.rmSync)(copy, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/coverage.js
// Whether the new CI measures coverage, so that a minimum is judged just where the old one judged it.





const CONFIGURATION = [".coveragerc", "setup.cfg", "tox.ini", "pyproject.toml", "pytest.ini"];
function readConfiguration({ main }) {
    return CONFIGURATION.map((file) => (0,text_file/* readText */.yR)((0,external_node_path_.join)(main.directory, file)) ?? "").join("\n");
}
/** Whether inference could find a minimum to judge. */
function statesMinimum(project) {
    const inTasks = project.main.stated.some(({ words }) => (0,command_call/* hasOption */.Kz)(words, "--fail-under", "--cov-fail-under"));
    return inTasks || /fail[-_]under|covdefaults/.test(readConfiguration(project));
}
/** The minimum that only a `coverage report` line states. */
function findLiteralMinimum(lines, project) {
    const [minimum] = lines
        .flatMap(({ words }) => (0,command_call/* optionValue */.TN)(words, "--fail-under") ?? [])
        .filter((text) => Number(text) > 0);
    const configured = /^\s*fail_under\s*[=:]\s*([\d.]+)/m.exec(readConfiguration(project))?.[1];
    return Number(minimum) === Number(configured) ? undefined : minimum;
}
function measures({ words }) {
    return words.includes("coverage") || (0,command_call/* hasOption */.Kz)(words, "--cov");
}
/** Whether `coverage = true` can measure a command, as it cannot `make test`. */
function canBeMeasured({ words }) {
    const { uv, command } = (0,unwrap/* unwrap */.o)(words);
    return uv?.subcommand !== "tool run" && (0,registry/* findTool */.SG)((0,command_call/* parseCall */.Mf)(command))?.uses?.test !== undefined;
}
/** uv-ci takes a minimum from pytest-cov's option, and applies it to the combined figure. */
function withMinimum(command, minimum) {
    if ((0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(command.words).command).program !== "pytest")
        return undefined;
    return { ...command, words: [...command.words, `--cov-fail-under=${minimum}`] };
}
/** Whether a line is no known check, and makes a badge or the like of a coverage report. */
function usesReport({ kind, words }) {
    return kind === "other" && /\bcoverage\.(xml|json|lcov)\b|coverage.badge|genbadge|^coverage-/.test(words.join(" "));
}
/** Whether a line is no known check, and may read a report of coverage that no line beside it will write any more. */
function readsLostReport(command, all, mainTests) {
    if (command.kind !== "other" || mainTests.includes(command))
        return false;
    const inJob = all.filter(({ leg }) => leg === command.leg);
    const ownTests = inJob.filter((line) => line.kind === "test" && !mainTests.includes(line));
    if (usesReport(command))
        return ownTests.length === 0;
    const isAfterReport = inJob.slice(0, inJob.indexOf(command)).some(({ kind }) => kind === "coverage");
    return isAfterReport && inJob.every(({ kind }) => kind !== "test");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/check-lines.js
// The lines that old commands become in a check of the table.










function ownVariables(command, { own }) {
    return Object.fromEntries(Object.entries(command.variables).filter(([name]) => own.includes(name)));
}
function keyOf(command, variables) {
    const essence = command.kind === "test" ? essenceOfTests(command.words) : essenceOf(command.words);
    return JSON.stringify([essence, command.directory, ownVariables(command, variables)]);
}
/** One command for each that differs. Of those that only report differently, the fullest is taken. */
function pickDistinct(commands, variables) {
    const groups = (0,base_group/* groupBy */.$)(commands, (command) => keyOf(command, variables));
    return groups.map((group) => {
        // A pipe into tee may hide the failure of the tests.
        const plain = group.filter(({ words }) => words[0] !== "bash");
        return plain.find(measures) ?? plain[0] ?? group[0];
    });
}
function writeLine(command, { project, variables, cells }, isInCells) {
    const { words, needs, directory } = command;
    const sets = findSets(needs, project);
    const pinned = isInCells
        ? cells.flatMap(({ pins }) => pins.split(" ").map((text) => (0,base_requirement/* parseRequirement */.p)(text)?.name))
        : [];
    const lacks = (kind) => isInCells ? [] : sets[kind].filter((name) => !cells[0]?.[kind].split("+").includes(name));
    const { program } = (0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(splitWrapper(words).inner).command);
    // Neither reads the project's packages.
    const isAlone = /^(ruff|black)$/.test(program);
    const requirements = findUndeclared(needs, project, program).filter(({ name }) => !pinned.includes(name) && (!isAlone || name === program));
    return lineText({
        words,
        needs: { ...sets, extras: lacks("extras"), groups: lacks("groups") },
        requirements,
        variables: ownVariables(command, variables),
        directory,
        resolution: !isInCells && needs.resolution?.startsWith("lowest") ? needs.resolution : undefined,
        needsPip: needsPip(command, project),
        needsProject: project.main.installable && requirements.some(({ name }) => `-${name}-`.includes(`-${project.main.name}-`)),
    });
}
/** The type checks that ran with several versions of a package, of which one line keeps the first. */
function findOtherVersions(commands, writing) {
    const versionsOf = ({ needs }) => needs.requirements.filter(limitsVersion).sort().join();
    const checks = commands.filter(({ kind }) => kind === "typecheck");
    return (0,base_group/* groupBy */.$)(checks, (command) => keyOf(command, writing.variables)).flatMap((same) => (0,data/* unique */.Am)(same.map(versionsOf)).length > 1 ? same[0] : []);
}
/** `true` where uv-ci's own command does what the old ones did. */
function writeCheck(check, commands, writing) {
    const texts = commands.map(({ words }) => callText(words));
    if (check === "build")
        return texts.some((text) => text.startsWith("twine")) || ["uv build --out-dir {scratch}"];
    const runsAll = (text) => /^(pre[-_]commit|prek) run\b/.test(text) &&
        text
            .split(" ")
            .slice(2)
            .every((word) => /^(-|HEAD|always|origin)/.test(word) && !/^(-c|--config|--hook-stage|--skip)/.test(word));
    if (check === "pre-commit" && texts.every(runsAll))
        return true;
    return (0,data/* unique */.Am)(pickDistinct(commands, writing.variables).flatMap((command) => [
        ...installForTy(command, writing.project),
        writeLine(command, writing, check === "test"),
    ]));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/axes.js + 1 modules
var axes = __webpack_require__(1541);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/test-runs.js
// The environments in which the old CI ran tests, as the cells of a matrix.






/** The kinds of line that belong to the tests beside them: they prepare, or read what the tests left. */
const WITH_TESTS = ["test", "other", "coverage"];
/** The Python of ubuntu-latest, which uv takes when nothing names another. */
const RUNNERS_MINOR = 12;
function groupRuns(commands) {
    const legs = (0,data/* unique */.Am)(commands.map(({ leg }) => leg));
    return (0,base_group/* groupBy */.$)(commands, ({ leg, environment, needs, round }) => [
        legs.indexOf(leg),
        environment,
        needs.resolution,
        round,
    ]);
}
function sortPythons(pythons) {
    return pythons.toSorted((a, b) => a.localeCompare(b, "en", { numeric: true }));
}
function unnamedPython(project, named) {
    const fits = (0,python_choice/* newestPatch */.Bd)(RUNNERS_MINOR, [project.main.requiresPython ?? ">=3"]) !== undefined;
    const plain = sortPythons(named.filter((python) => /^3\.\d+$/.test(python)));
    const usual = project.pinnedPython[0] ?? (fits ? `3.${RUNNERS_MINOR}` : undefined);
    return plain.length > 0 && !plain.includes(usual ?? "") ? plain.at(-1) : usual;
}
/** A tool that only measures makes no cell of its own. */
function canBePin({ name, marker, url }) {
    return !marker && !url && !/^(coverage|pytest-cov|diff-cover)$/.test(name);
}
function pinText({ name, extras, specifier }) {
    return `${name}${extras.length > 0 ? `[${extras.join(",")}]` : ""}${specifier}`;
}
/** A package is a pin where the runs differ in it, or where it overrules a dependency of the project. */
function makeCells(runs, project) {
    const all = runs.map((run) => run.reduce((needs, command) => addNeeds(needs, command.needs), NO_NEEDS));
    const extra = all.map((needs) => findUndeclared(needs, project).filter(canBePin));
    const isPin = (one) => project.main.dependencies.some(({ name }) => name === one.name) ||
        !extra.every((list) => list.some((other) => pinText(other) === pinText(one)));
    const named = all.flatMap(({ python }) => python ?? []);
    return runs.map((run, at) => {
        const needs = all[at] ?? NO_NEEDS;
        const { extras, groups } = findSets(needs, project);
        const python = run.find(({ kind }) => kind === "test")?.needs.python ?? needs.python;
        const hidesPython = python === undefined && run[0].leg.contexts.matrix === undefined;
        return {
            os: run[0].leg.os,
            python: hidesPython ? undefined : (python?.replace(/^pypy-/, "pypy") ?? unnamedPython(project, named)),
            hidesPython,
            extras: extras.join("+") || "none",
            groups: groups.join("+") || "none",
            pins: extra[at]?.filter(isPin).map(pinText).sort().join(" ") || "none",
            resolution: needs.resolution ?? (0,axes/* defaultResolution */.Qx)(project),
            mayFail: run.every(({ leg, step, kind }) => leg.mayFail || step.mayFail || kind !== "test"),
            hidesExtras: needs.hidesExtras === true && extras.length === 0,
        };
    });
}
/** On every leg, `continue-on-error` only keeps the others going. Carried over, it would leave tests that cannot fail. */
function excusesAll(cells) {
    return cells.every(({ mayFail }) => mayFail);
}
/** The settings whose product holds every cell. */
function makeAxes(cells) {
    const values = (key) => (0,data/* distinct */.dM)(cells.flatMap((cell) => cell[key] ?? []));
    const axes = {
        "python-version": cells.some(({ hidesPython }) => hidesPython) ? [] : sortPythons(values("python")),
        extras: cells.every(({ hidesExtras }) => hidesExtras) ? [] : values("extras"),
        groups: values("groups"),
        pins: values("pins"),
        resolution: values("resolution"),
        os: values("os").length > 1 ? values("os").sort((a, b) => +b.startsWith("ubuntu") - +a.startsWith("ubuntu")) : [],
    };
    return Object.fromEntries(Object.entries(axes).filter(([, list]) => list.length > 0));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/checks-python.js
// The Python of the old commands that become checks that run once.





/** Only tox and nox can be given another Python than the cell's, because they make environments of their own. */
function canChoosePython({ words }) {
    const { uv, command } = (0,unwrap/* unwrap */.o)(words);
    return /^(tox|nox)$/.test(command[0] ?? "") && uv?.subcommand !== "run";
}
function onPython(command, python, project) {
    if (!canChoosePython(command))
        return undefined;
    const { launcher, uv, command: call } = (0,unwrap/* unwrap */.o)(command.words);
    const [runner = ""] = call;
    const declared = listDeclared(command.needs, project).filter(({ name }) => isPluginOf(runner, name));
    const plugins = [...findUndeclared(command.needs, project, runner), ...declared].flatMap(({ text }) => text === runner ? [] : ["--with", text]);
    return { ...command, words: [...(uv ? launcher : ["uvx", ...plugins]), "--python", python, ...call] };
}
/** The newest Python of the commands whose verdict depends on it most. Undefined where any tested one will do. */
function chooseChecksPython(once, tested, project) {
    const others = once.filter((command) => !/^(pre-commit|build)$/.test(command.kind) &&
        !/^(ruff|black)( |@|$)/.test(callText(command.words)) &&
        !canChoosePython(command));
    const candidates = [
        once.filter(({ kind }) => kind === "typecheck"),
        // The lowest versions seldom have wheels for a newer Python.
        others.filter(({ kind, needs }) => kind === "test" && needs.resolution?.startsWith("lowest")),
        others.filter(({ kind }) => kind === "test"),
        others,
    ];
    const range = project.main.requiresPython ?? ">=3";
    const isUsable = (python) => /^3\.\d+(\.\d+)?$/.test(python) && "request" in (0,python_choice/* fitPython */.yl)((0,python_choice/* parsePythonChoice */.jf)(python), [{ range, owner: "" }]);
    // uv has no download of some patches, and no check of a project that tests a minor version depends on one.
    const withoutPatch = (python) => tested.find((one) => python.startsWith(`${one}.`)) ?? python;
    return candidates
        .map((commands) => makeCells(groupRuns(commands), project).flatMap(({ python }) => python ?? []))
        .map((pythons) => sortPythons(pythons.filter(isUsable).map(withoutPatch)))
        .filter((pythons) => tested.length === 0 || !tested.filter(isUsable).every((python) => pythons.includes(python)))
        .find(({ length }) => length > 0)
        ?.at(-1);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/custom-checks.js
// The old commands that no built-in check stands for, as custom checks.












const RESERVED = [...types/* BUILT_IN_CHECKS */.tc, ...types/* COMMAND_NAMES */.nZ, "sync", "coverage"];
/** The one Python of side tests, where the checks cell has another. They often need it, as with old dependencies. */
function findOwnPython(commands, usual) {
    const [python, ...others] = (0,data/* unique */.Am)(commands.map(({ needs }) => needs.python));
    const differs = usual !== undefined && /^3\.\d+$/.test(python ?? "") && python !== usual;
    return commands[0]?.kind === "test" && others.length === 0 && differs ? python : undefined;
}
/** Why a line that is no known check cannot run once, on `python`: it expects what only its own leg had. */
function whyBoundToLeg(command, all, variables, python) {
    if (command.kind !== "other")
        return undefined;
    const named = command.words.join(" ").split(/\W+/);
    const lost = Object.keys(command.variables).find((name) => named.includes(name) && !isCarried(name, variables));
    if (lost)
        return `it reads ${lost}, which is not carried`;
    const withoutNumbers = (one) => keyOf(one, variables).replace(/\d+/g, "");
    const twins = all.filter((one) => one.step.origin.place === command.step.origin.place &&
        one.needs.python === python &&
        withoutNumbers(one) === withoutNumbers(command));
    const isCarriedThere = twins.length === 0 || twins.some((one) => keyOf(one, variables) === keyOf(command, variables));
    return isCarriedThere ? undefined : `it names its leg's versions, and only the line for Python ${python} is carried`;
}
function nameCustomCheck({ callers, environment, leg }, taken) {
    const written = (callers[0]?.name ?? (environment || leg.name)).replace(/[^a-z0-9]+/gi, " ").trim();
    const stem = (0,names/* normalizeName */.Pc)(written.replaceAll(" ", "-")) || "check";
    let name = stem;
    for (let count = 2; [...RESERVED, ...taken].includes(name); count++)
        name = `${stem}-${count}`;
    return name;
}
/** `python` is that of the checks cell, and `leave` takes what cannot be carried. */
function makeCustomChecks(unplaced, writing, python, leave) {
    const { project, variables, cells } = writing;
    const placed = [];
    const custom = {};
    const loose = unplaced.filter((command) => {
        const reason = whyBoundToLeg(command, unplaced, variables, python);
        if (reason)
            leave(command, reason);
        return !reason;
    });
    const same = (0,base_group/* groupBy */.$)(loose, (command) => keyOf(command, variables)).map((commands) => {
        const pythons = makeCells(groupRuns(commands), project).map((cell) => cell.python);
        // In each cell, the line would bring its extras to a cell that is there to go without them.
        const { extras } = findSets(commands[0].needs, project);
        const upsetsAxis = (0,data/* unique */.Am)(cells.map((cell) => cell.extras)).length > 1 &&
            cells.some((cell) => extras.some((name) => !cell.extras.split("+").includes(name)));
        const eachCell = !upsetsAxis &&
            (0,data/* unique */.Am)(pythons).length > 1 &&
            cells.length > 1 &&
            commands[0].kind === "test" &&
            cells.every((cell) => pythons.includes(cell.python));
        if (!eachCell && commands[0].kind === "test" && (0,data/* unique */.Am)(pythons).length > 1)
            leave(commands[0], "these tests now run on one Python");
        if (commands[0].kind === "test" && (0,data/* unique */.Am)(commands.map((one) => writeLine(one, writing, false))).length > 1)
            leave(commands[0], "these tests differed between legs, and now run as in the first");
        const own = findOwnPython(commands, python);
        const moved = own ? onPython(commands[0], own, project) : undefined;
        if (own && !moved)
            leave(commands[0], `these tests ran on Python ${own}, and now run on that of the checks cell`);
        const first = commands.find(({ words }) => words[0] !== "bash") ?? commands[0];
        return { commands, eachCell, line: writeLine(moved ?? first, writing, false) };
    });
    for (const group of (0,base_group/* groupBy */.$)(same, ({ commands: [{ leg, environment }] }) => [leg.origin.place, environment])) {
        const commands = group.flatMap((one) => one.commands);
        if (commands.every(({ words }) => onlyPrepares(words))) {
            for (const command of commands)
                leave(command, "it only prepares files, and no carried line follows it");
            continue;
        }
        const check = nameCustomCheck(group[0].commands[0], Object.keys(custom));
        const run = (0,data/* unique */.Am)(group.map(({ line }) => line));
        const isInEachCell = group.some(({ eachCell }) => eachCell);
        for (const { commands: own } of isInEachCell ? group : []) {
            const added = (0,data/* unique */.Am)(cells.map(({ os }) => systemOf(os))).filter((system) => !own.some(({ leg }) => systemOf(leg.os) === system));
            if (added.length > 0)
                leave(own[0], `it did not run on ${(0,base_words/* listed */.KE)(added)}, and now runs in every cell`);
        }
        custom[check] = isInEachCell ? { run, "each-cell": true } : { run };
        placed.push(...commands.map((command) => ({ command, check })));
    }
    return { custom, placed };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/lost-tests.js
// The old test runs that the new CI cannot repeat.



/** Whether a command tested an environment after a change that has no translation. */
function testsLostInstall({ kind, leg, step }, { account }) {
    const earlier = kind === "test" ? leg.steps.slice(0, leg.steps.indexOf(step) + 1) : [];
    return earlier.some((one) => account.some(({ origin, reason }) => origin === one.origin && reason.endsWith(CHANGES_ENVIRONMENT)));
}
/** Whether something else than the main tests was measured, or tests ran after a change that has no translation. */
function losesTestRuns(old, main) {
    return old.commands.some((command) => (!main.includes(command) && command.words.join(" ").includes("coverage run ")) || testsLostInstall(command, old));
}
/** The lines of a job that tests what only its own install gave, such as nightly wheels, beside as large a job that does not. */
function findLostSideTests(old) {
    const jobs = (0,base_group/* groupBy */.$)(old.commands, ({ leg }) => leg.origin.place).map((commands) => {
        const tests = commands.filter(({ kind }) => kind === "test");
        return { commands, runs: groupRuns(tests).length, isLost: tests.every((test) => testsLostInstall(test, old)) };
    });
    return jobs
        .filter(({ isLost, runs }) => isLost && runs > 0 && jobs.some((other) => !other.isLost && other.runs >= runs))
        .flatMap(({ commands }) => commands.filter(({ kind }) => WITH_TESTS.includes(kind)));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/matrix/stale-lock.js
var stale_lock = __webpack_require__(9250);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/uv-lock.js
var uv_lock = __webpack_require__(7486);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/sync-args.js
// The options of the old `uv sync` and `uv run` lines that every cell has to repeat.






/** `sync-args` hold for every cell, so a default group can be left out only where no command had it, or a part of it. */
function leaveOutGroups(commands, tests, { main }, account) {
    const inProject = commands.filter(({ words }) => (0,unwrap/* unwrap */.o)(words).uv?.subcommand !== "tool run");
    const isPartOf = (group, text) => main.groups.get(group)?.requirements.some(({ name }) => name === (0,base_requirement/* parseRequirement */.p)(text)?.name) === true;
    const isNeverUsed = (name) => inProject.every(({ needs }) => needs.groupsLeftOut?.includes(name) && !needs.requirements.some((text) => isPartOf(name, text)));
    const unused = (0,data/* unique */.Am)(inProject.flatMap(({ needs }) => needs.groupsLeftOut ?? [])).filter(isNeverUsed);
    // An unknown line without the development groups is mostly there to show that the project needs none.
    for (const { step, needs } of [...tests, ...inProject.filter(({ kind }) => kind === "other")]) {
        for (const name of needs.groupsLeftOut?.filter((one) => !unused.includes(one)) ?? []) {
            const reason = `it ran without the group ${name}, which cells get unless tool.uv.default-groups leaves it out`;
            account.push({ origin: step.origin, fate: "left for you", reason });
        }
    }
    for (const { step, needs, callers } of tests) {
        const runner = callers.find((task) => /^(tox|hatch)$/.test(task.runner))?.runner;
        const added = main.defaultGroups.filter((name) => main.groups.has(name) && !needs.groups.includes(name));
        const reason = `cells also get the group ${(0,base_words/* listed */.KE)(added)}, which the environment of ${runner} lacked`;
        if (runner && added.length > 0)
            account.push({ origin: step.origin, fate: "carried over", reason });
    }
    return unused.map((name) => (name === "dev" ? "--no-dev" : `--no-group=${name}`));
}
function findLockFlag(commands) {
    return ["--locked", "--frozen"].find((flag) => commands.some(({ needs }) => needs.syncArgs.includes(flag)));
}
/** Whether the old CI got by on a lock that is stale now: it ignored the lock, or its first sync updated it. */
function needsLockUpdate(commands, project) {
    const { members, uvLock } = project;
    const isStale = uvLock !== undefined &&
        ((0,uv_lock/* hasOtherRequirements */.lr)(members, uvLock) ||
            (0,uv_lock/* hasOtherPythons */.YC)(members, uvLock) ||
            (0,uv_lock/* hasOtherOptions */.LY)(project.root, uvLock) ||
            ((0,stale_lock/* listChangedVersions */.Qm)(project).length > 0 && (0,stale_lock/* statesLockCheck */.eI)(project)));
    if (!isStale)
        return false;
    const flag = findLockFlag(commands);
    return flag === undefined || (flag === "--frozen" && commands.some(({ needs }) => needs.relocks));
}
function chooseSyncArgs(commands, tests, project, account) {
    const lockFlag = needsLockUpdate(commands, project) ? "--no-locked" : project.lock && findLockFlag(commands);
    // pytest rewrites the assertions of a plugin's own modules only where the plugin is not an editable install.
    const isPlugin = (0,data/* tableAt */.af)(project.main.tables["pyproject.toml"], "project", "entry-points", "pytest11") !== undefined;
    const isBuilt = tests.some(({ needs, callers }) => needs.syncArgs.includes("--no-editable") || (isPlugin && callers[0]?.buildsProject));
    const backend = (0,data/* stringAt */.bX)(project.main.tables["pyproject.toml"], "build-system", "build-backend");
    return [
        ...(lockFlag ? [lockFlag] : []),
        ...(isBuilt || backend === "poetry.masonry.api" ? ["--no-editable"] : []),
        ...leaveOutGroups(commands, tests, project, account),
    ];
}
function describeLockChange(commands, project) {
    if (!project.uvLock)
        return [];
    if (needsLockUpdate(commands, project))
        return [
            'uv.lock is stale, and the old CI did not fail on that. With --no-locked in sync-args, each run updates it. To do without, make sure of requires-python, run "uv lock" and commit the result.',
        ];
    const flag = findLockFlag(commands);
    if (flag === "--frozen" && commands.some(({ needs }) => needs.relocks))
        return [
            'The old CI rewrote a stale uv.lock before --frozen used it. Run "uv lock", and commit the file if it changes.',
        ];
    if (flag)
        return [];
    return [
        'The old CI would pass with a stale uv.lock, and uv-ci does not. Run "uv lock", and commit the file if it changes.',
    ];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/settings.js
// The table that spells out the whole old CI. `shrink.ts` then takes out what inference gives anyway.














const MAY_READ_REPORTS = "it may read the coverage reports, which are now under the reports-dir output";
/** The runs of the commonest test command, and the lines that each of their cells runs. */
function findMainTests(runs, project, variables) {
    const parts = runs.flatMap((run) => groupRuns(run.filter(({ kind }) => WITH_TESTS.includes(kind))));
    // A line of the job may prepare the tests that tox or nox then runs in an environment of its own, or those of a later round.
    const preparing = parts.flat().filter(({ kind, environment }) => kind === "other" && environment === "");
    const tested = parts
        .filter((run) => run.some(({ kind }) => kind === "test"))
        .map((run) => {
        const [{ leg, step, environment, round = 0 }] = run;
        const isEarlier = (line) => line.leg === leg &&
            (environment ? leg.steps.indexOf(line.step) < leg.steps.indexOf(step) : (line.round ?? 0) < round);
        const [first = run[0], ...more] = [...preparing.filter(isEarlier), ...run];
        return [first, ...more];
    });
    const cells = makeCells(tested, project).map((cell) => JSON.stringify(cell));
    const same = (0,base_group/* groupBy */.$)(tested.flat(), (command) => keyOf(command, variables)).map((commands) => {
        const own = tested.filter((run) => run.some((command) => commands.includes(command)));
        return { commands, runs: own, cells: (0,data/* unique */.Am)(own.map((run) => cells[tested.indexOf(run)])) };
    });
    const rank = ({ commands, cells }) => cells.length + (canBeMeasured(commands[0]) ? 0.5 : 0) + (commands.some(measures) ? 0.25 : 0);
    const [main] = same.filter(({ commands }) => commands[0].kind === "test").sort((a, b) => rank(b) - rank(a));
    const everywhere = same.filter((line) => main?.cells.every((cell) => line.cells.includes(cell)));
    return { cells: makeCells(main?.runs ?? [], project), lines: everywhere.flatMap(({ commands }) => commands) };
}
/** Whether a command ran where the `checks` cell will: on plain CPython, and on Linux if the tests do. */
function isInUsualCell({ leg, needs }, cells) {
    const isOnOtherSystem = systemOf(leg.os) !== "Linux" && cells.some(({ os }) => systemOf(os) === "Linux");
    return !isOnOtherSystem && !/^(pypy|graal)|\dt$/.test(needs.python ?? "");
}
/** Those that ran there, and the linters that ran only elsewhere, which find the same on any system. */
function findUsual(commands, cells) {
    const usual = commands.filter((command) => isInUsualCell(command, cells));
    const linterOf = ({ words }) => /^(ruff \w+|black|isort|flake8)\b/.exec(callText(words))?.[0];
    const ranThere = usual.map(linterOf);
    const ranOnlyElsewhere = (linter) => linter !== undefined && !ranThere.includes(linter);
    return commands.filter((one) => usual.includes(one) || ranOnlyElsewhere(linterOf(one)));
}
/** Whether an unknown line ran before the main tests of its leg. */
function preparedTests(line, all, tests) {
    const later = all.slice(all.indexOf(line)).filter(({ leg, kind }) => leg === line.leg && kind === "test");
    return line.kind === "other" && later.some((test) => tests.includes(test));
}
/** Whether a job whose matrix only a run knows has tests that could not be read. */
function hidesTests({ legs, account }) {
    const steps = legs.filter(({ contexts }) => contexts.matrix === undefined).flatMap((leg) => leg.steps);
    return account.some(({ origin, mayRun }) => mayRun?.includes("test") && steps.some((step) => step.origin === origin));
}
function translate(old, project) {
    const { kept, account } = old;
    const leave = ({ step }, reason) => account.push({ origin: step.origin, fate: "left for you", reason });
    const lost = findLostSideTests(old);
    for (const command of lost)
        leave(command, "it ran after an install that is left, and would test something else");
    const all = old.commands.filter((command) => !lost.includes(command));
    const variables = sortVariables(all, account);
    account.push(...accountForInstalls(old, variables));
    const readable = findMainTests(groupRuns(all), project, variables);
    // Tests in one cell, such as those of the docs, must not take the place of a matrix that could not be read.
    const { cells, lines } = hidesTests(old) && readable.cells.length === 1 ? { cells: [], lines: [] } : readable;
    const [firstTest] = lines.filter(({ kind }) => kind === "test");
    if (firstTest && excusesAll(cells))
        leave(firstTest, "no failure of these tests counted, and now each does; allow-failure excuses a cell");
    const onReports = all.filter((command) => readsLostReport(command, all, lines));
    for (const command of onReports)
        leave(command, MAY_READ_REPORTS);
    const others = all.filter((command) => !lines.includes(command) && !onReports.includes(command));
    const mayFail = others.filter(({ leg, step }) => leg.mayFail || step.mayFail);
    for (const command of mayFail)
        leave(command, "its failure did not count, and only a test cell can be allowed to fail");
    const usual = findUsual(others, cells).map((command) => keyOf(command, variables));
    const unusual = others.filter((command) => !usual.includes(keyOf(command, variables)));
    for (const command of unusual)
        leave(command, "it ran only on another system or kind of Python than the checks that run once");
    const rest = others.filter((command) => !mayFail.includes(command) && !unusual.includes(command));
    // A report on tests that become a check of their own stays with them.
    const ownReports = groupRuns(rest)
        .filter((run) => run.some((command) => command.kind === "test" && measures(command)))
        .flatMap((run) => run.filter(({ kind }) => kind === "coverage"));
    const runners = lines.filter(canBeMeasured);
    const isReachable = !losesTestRuns(old, lines);
    // A minimum that each leg judged by itself stays in each cell, where no option can hand it to the combined figure.
    const canHandOver = isReachable && runners.some((command) => withMinimum(command, "0"));
    const judges = canHandOver
        ? []
        : lines.filter((line) => line.kind === "coverage" && findLiteralMinimum([line], project));
    const reports = all.filter((command) => command.kind === "coverage" && ![...ownReports, ...judges].includes(command));
    const isPartly = runners.some(measures) && !runners.every(measures);
    const isUploaded = kept.some(({ step, lines = [] }) => /codecov|coveralls/.test(step.action ?? lines.join()));
    const combines = runners.length > 0 && (isPartly || isUploaded || reports.some((line) => !lines.includes(line)));
    const placed = (combines ? reports : []).map((command) => ({ command, check: "coverage" }));
    for (const command of combines ? lines.filter(usesReport) : [])
        leave(command, MAY_READ_REPORTS);
    let tests = lines.filter((line) => !combines || (!reports.includes(line) && !usesReport(line)));
    placed.push(...tests.map((command) => ({ command, check: "test" })));
    const minimum = combines ? findLiteralMinimum(reports, project) : undefined;
    if (minimum && isReachable)
        tests = tests.map((command) => withMinimum(command, minimum) ?? command);
    if (minimum && reports[0] && !isReachable) {
        leave(reports[0], `its minimum of ${minimum}% counted test runs that are not carried; set a fail_under that the others reach`);
    }
    else if (minimum && reports[0] && !runners.some((command) => withMinimum(command, minimum))) {
        leave(reports[0], `set fail_under = ${minimum} in coverage's configuration`);
    }
    for (const command of combines ? [] : rest.filter((line) => reports.includes(line))) {
        leave(command, "it reads coverage that the carried test command keeps to itself");
    }
    const once = rest.filter((command) => !reports.includes(command));
    const [python] = makeCells(groupRuns(once), project).flatMap((cell) => cell.python ?? []);
    // Tests that could not be read stay inferred, and the Python of another check must not narrow them.
    const axes = cells.length > 0 || !python || mayHaveRun(account, "test") ? makeAxes(cells) : { "python-version": [python] };
    if (axes.os && combines && reports[0] && (minimum || statesMinimum(project))) {
        leave(reports[0], "no job of a fan-out has every cell, so none judges the minimum; a run of uv-ci on one machine does");
    }
    const writing = { project, variables, cells };
    const checksPython = chooseChecksPython(once, axes["python-version"] ?? [], project);
    const plain = axes["python-version"]?.filter((one) => /^3\.\d+$/.test(one)) ?? [];
    const usualPython = plain.find((one) => one === project.pinnedPython[0]) ?? plain.at(-1);
    const table = { ...axes, ...(checksPython && { "checks-python": checksPython }) };
    const syncArgs = chooseSyncArgs(all, tests, project, account);
    if (syncArgs.length > 0)
        table["sync-args"] = syncArgs.join(" ");
    for (const check of types/* BUILT_IN_CHECKS */.tc) {
        const own = check === "test" ? tests : once.filter(({ kind }) => kind === check);
        if (own.length > 0 || !mayHaveRun(account, check))
            table[check] = own.length > 0 && writeCheck(check, own, writing);
        if (check === "test")
            continue;
        placed.push(...own.map((command) => ({ command, check })));
        for (const command of findOtherVersions(own, writing))
            leave(command, "it also ran with other versions of a package, and now runs with the first");
    }
    if (combines || (statesMinimum(project) && "test" in table))
        table.coverage = combines;
    if (Object.keys(variables.table).length > 0)
        table.env = variables.table;
    const loose = once.filter(({ kind }) => kind === "apart" || WITH_TESTS.includes(kind));
    for (const line of loose.filter((one) => preparedTests(one, all, tests)))
        leave(line, "it came before the tests in only some legs, and now runs apart from them");
    const { custom, placed: inCustom } = makeCustomChecks(loose, writing, checksPython ?? usualPython, leave);
    if (Object.keys(custom).length > 0)
        table.custom = custom;
    return { table, cells, variables, placed: [...placed, ...inCustom] };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/plan.js + 13 modules
var plan_plan = __webpack_require__(749);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/resolve.js
var resolve = __webpack_require__(4477);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/shrink.js
// Takes out of a table what the plan has without it, and leaves out the cells that the old CI did not have.









/** These act when the plan runs, or shape the workflow, so the plan cannot show that they are needless. */
const ALWAYS_KEPT = ["env", "os", "sync-args", "coverage", "custom"];
function planWith(project, table) {
    const settings = (0,resolve/* resolveSettings */.M)({ given: {}, source: "flag", table, file: "The translated pyproject.toml" });
    return (0,plan_plan/* makePlan */.C)(project, settings, { now: new Date(), hasGpu: () => false });
}
/** What a plan does, whatever its cells are called. */
function describe({ cells, steps }) {
    const rows = steps.map(({ check, cell, command, directory, tools, standaloneTools, variables = {} }) => {
        const { python, extras, groups, pins, resolution } = cells.find(({ id }) => id === cell) ?? {};
        const installed = [...(tools ?? []), ...(standaloneTools ?? [])].sort();
        const own = Object.entries(variables).filter(([name]) => !isPlumbing(name));
        const how = [essenceOf(command), directory, installed, own];
        return JSON.stringify([check, ...how, python, extras, groups, pins, resolution]);
    });
    return rows.sort().join("\n");
}
/** Undefined where the table is refused. */
function tryDescribe(project, table) {
    try {
        return describe(planWith(project, table));
    }
    catch (error) {
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
/** The checks that run once share a cell, and one of them may need a newer Python than another had. */
function withUsablePython(table, projects) {
    const { "checks-python": python, ...without } = table;
    return python && projects.some((project) => tryDescribe(project, table) === undefined) ? without : table;
}
/** The plan must stay the same in each of the projects: as it is now, and without the files that can go. */
function shrink(translated, projects) {
    const full = withUsablePython(translated, projects);
    const wanted = projects.map((project) => describe(planWith(project, full)));
    const isSame = (table) => projects.every((project, at) => tryDescribe(project, table) === wanted[at]);
    let table = full;
    for (const key of Object.keys(full).filter((name) => !ALWAYS_KEPT.includes(name))) {
        const { [key]: value, ...without } = table;
        const simpler = key === "docs" && Array.isArray(value) ? [without, { ...table, docs: true }] : [without];
        table = simpler.find(isSame) ?? table;
    }
    return table;
}
function isCell(old, cell, table) {
    const agrees = (key, value) => table[key] === undefined || old[key] === value;
    return ((old.python === undefined || `${cell.id}-`.startsWith(`${(0,python_choice/* parsePythonChoice */.jf)(old.python).label}-`)) &&
        agrees("extras", cell.variant.extras) &&
        agrees("groups", cell.variant.groups) &&
        agrees("pins", cell.pins.join(" ") || "none") &&
        agrees("resolution", cell.resolution));
}
/** `exclude` and `allow-failure`. Never `only`, which would be an error in a run on fewer Pythons. */
function makeFilters(table, old, project) {
    const labels = (0,data/* unique */.Am)(old.map(({ os }) => os));
    const cells = planWith(project, table).cells.filter(({ id }) => id !== plan/* CHECKS_CELL */.lS);
    const listGlobs = (test) => cells.flatMap((cell) => {
        const own = labels.filter((label) => test(old.filter((one) => one.os === label && isCell(one, cell, table))));
        if (own.length === labels.length)
            return own.length > 0 ? [cell.id] : [];
        return own.map((label) => `${label}/${cell.id}`);
    });
    const allowed = excusesAll(old) ? [] : listGlobs((same) => same.length > 0 && same.every(({ mayFail }) => mayFail));
    const filters = { exclude: listGlobs((same) => same.length === 0), "allow-failure": allowed };
    return Object.fromEntries(Object.entries(filters).filter(([key]) => (0,data/* stringsAt */.kp)(filters, key).length > 0));
}

// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var smol_toml_dist = __webpack_require__(3292);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/table-text.js
// Puts `[tool.uv-ci]` into the text of a pyproject.toml, and leaves every other byte as it is.





const LINE_WIDTH = 100;
const STRING_OR_COMMENT = /"""(?:\\[\s\S]|[^\\])*?"{3,5}|'''[\s\S]*?'{3,5}|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#.*/g;
const OWN_HEADER = /^\s*\[\s*["']?tool["']?\s*\.\s*["']?uv[-_]ci["']?\s*[.\]]/i;
/** `padding` stands inside the brackets of a list. */
function valueText(value, padding = "") {
    // JSON's escapes are TOML's too, but JSON leaves DEL as it is.
    if (!Array.isArray(value))
        return JSON.stringify(value).replaceAll("\x7f", "\\u007f");
    const items = value.map((item) => valueText(item));
    if (items.length === 1)
        return items.join("");
    const inline = `[${padding}${items.join(", ")}${padding}]`;
    return inline.length < LINE_WIDTH ? inline : `[\n${items.map((item) => `  ${item},\n`).join("")}]`;
}
function tableText(table, padding = "", name = "tool.uv-ci") {
    const entries = Object.entries(table);
    const own = entries
        .filter(([, value]) => !(0,data/* isTable */.bI)(value))
        .map(([key, value]) => `${key} = ${valueText(value, padding)}\n`);
    const inner = entries.flatMap(([key, value]) => ((0,data/* isTable */.bI)(value) ? tableText(value, padding, `${name}.${key}`) : []));
    return [...(own.length > 0 || inner.length === 0 ? [`[${name}]\n${own.join("")}`] : []), ...inner].join("\n");
}
/** The text before the old table, and the rest without its sub-tables. Comments above the next table belong to that. */
function cutOldTable(text) {
    const masked = text.replace(STRING_OR_COMMENT, (piece) => piece.replace(/[^\n]/g, piece[0] === "#" ? " " : "_"));
    const [lines, bare] = [text.split(/(?<=\n)/), masked.split(/(?<=\n)/)];
    const kept = [[], []];
    let [depth, isOwn, wasOwn] = [0, false, false];
    let pending = [];
    for (const [at, line] of lines.entries()) {
        const signs = bare[at] ?? "";
        if (depth === 0 && /^\s*\[/.test(signs))
            isOwn = OWN_HEADER.test(line);
        depth += signs.split("[").length - signs.split("]").length;
        wasOwn ||= isOwn;
        if (!isOwn)
            kept[wasOwn ? 1 : 0].push(...pending, line);
        pending = isOwn && signs.trim() === "" ? [...pending, line] : [];
    }
    return [kept[0].join(""), [...kept[1], ...pending].join("")];
}
function splitContent(text) {
    const content = (0,smol_toml_dist/* parse */.qg)(text.replace(/^\uFEFF/, ""), { integersAsBigInt: "asNeeded" });
    const tools = Object.entries((0,data/* tableAt */.af)(content, "tool") ?? {});
    const isOwn = ([name]) => (0,names/* normalizeName */.Pc)(name) === "uv-ci";
    return { own: tools.filter(isOwn), others: { ...content, tool: tools.filter((entry) => !isOwn(entry)) } };
}
function hasOwnTable(text) {
    return splitContent(text).own.length > 0;
}
function withTable(text, table, path) {
    const end = text.includes("\r\n") ? "\r\n" : "\n";
    const mark = text.startsWith("\uFEFF") ? "\uFEFF" : "";
    const [before, after] = cutOldTable(text.slice(mark.length));
    const gap = before === "" || /\n\r?\n$/.test(before) ? "" : end.repeat(before.endsWith("\n") ? 1 : 2);
    // A formatter of the file, such as pyproject-fmt, may be one of the checks.
    const padding = /= \[ "/.test(text) && !/= \["/.test(text) ? " " : "";
    const edited = mark + before + gap + tableText(table, padding).replaceAll("\n", end) + after;
    try {
        const { own, others } = splitContent(edited);
        const isRight = own.length === 1 && (0,external_node_util_.isDeepStrictEqual)(own, splitContent(tableText(table)).own);
        if (isRight && (0,external_node_util_.isDeepStrictEqual)(others, splitContent(text).others))
            return edited;
    }
    catch {
        // A key was defined twice, which the message below explains.
    }
    throw new errors/* UsageError */.eb(`${path} writes tool or tool.uv-ci inline or with dotted keys, so nothing was written. Give them [headers] of their own.`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/from-ci/from-ci.js
// `init --from-ci`: the old workflows as a table, the surroundings of the new workflow, and an account. It writes nothing.






















/** `python` is that of the checks cell. */
function accountForCommands({ placed }, table, python) {
    const steps = (0,base_group/* groupBy */.$)(placed, ({ command, check }) => [command.step.origin.place, command.words, check]);
    return steps.map((legs) => {
        const [{ command, check }] = legs;
        const { step, words, isTaskCall } = command;
        const others = (0,data/* unique */.Am)(legs.flatMap((leg) => leg.command.needs.python ?? [])).filter((one) => one !== python);
        const custom = (0,data/* tableAt */.af)(table, "custom", check);
        const isOnceNow = custom && !custom["each-cell"] && command.kind !== "test" && others.length > 1;
        // What these find depends on their Python and its packages. ruff reads neither.
        const isMoved = (/^(typecheck|lint)$/.test(check) ? !callText(words).startsWith("ruff") : isOnceNow) &&
            others.length > 0 &&
            python;
        const change = isMoved ? `; it ran on Python ${(0,base_words/* listed */.KE)(others)}, and now runs on ${python}` : "";
        const isWritten = Array.isArray(table[check]) || custom !== undefined;
        const why = isTaskCall ? "; the task cannot be read literally, so its file must stay" : "";
        const how = table[check] === true ? `${check} = true does that` : `the inferred ${check} check does that`;
        const reason = `${(0,base_command/* quoteCommand */.ch)(words)}: ${isWritten ? `in the check ${check}${why}` : how}${change}`;
        return { origin: step.origin, fate: isWritten ? "carried over" : "covered", reason };
    });
}
function refuseOtherFolder({ commands, account }, { directory }, hasProject) {
    // Checks that hide in what cannot be read stay inferred, and the account says so.
    if (commands.length === 0 && hasProject && mayHaveRun(account, "test"))
        return;
    if (commands.length === 0) {
        throw new errors/* UsageError */.eb(`No workflow in ${workflows/* WORKFLOWS */.v} runs a check that can be read on a push or a pull request, so nothing was written. Run "uv-ci init" without --from-ci.`);
    }
    const folders = (0,data/* unique */.Am)(commands.map((command) => command.directory));
    if (hasProject || folders.includes("."))
        return;
    throw new errors/* UsageError */.eb(`The old CI runs its checks in ${folders.join(", ")}, and ${directory} has no project file. Name the project's folder with -C.`);
}
/** A check of the workflows, such as zizmor, fails on a tag where the project pins its actions. */
function describePinning({ legs }) {
    const actions = legs.flatMap(({ steps }) => steps.flatMap(({ written }) => (0,data/* stringAt */.bX)(written, "uses") ?? []));
    const arePinned = actions.length > 0 && actions.every((uses) => /@[\da-f]{40}$/.test(uses));
    return arePinned ? ["The old CI pins each action to a commit. Pin uv-ci too, with --uses OWNER/REPO@COMMIT."] : [];
}
function listFiles(title, files) {
    return files.length > 0 ? [`${title}: ${files.join(", ")}`] : [];
}
function switchFromCi(request) {
    const { root, directory, branch, given, force } = request;
    const project = (0,read/* readProject */.W)((0,external_node_path_.join)(root, directory));
    const path = (0,external_node_path_.join)(root, directory, "pyproject.toml");
    const before = (0,external_node_fs_.existsSync)(path) ? (0,external_node_fs_.readFileSync)(path, "utf8") : "";
    const old = readOldCi(root, branch, directory, project);
    if (hasOwnTable(before) && !force) {
        throw new errors/* UsageError */.eb(`${path} has [tool.uv-ci], so nothing was written. Add --force to replace that table.`);
    }
    refuseOtherFolder(old, request, project.main.paths.has(project.main.file));
    const taskFiles = sortTaskFiles(old, project);
    return inPreview(root, directory, taskFiles.spare, (folder) => {
        const later = (0,read/* readProject */.W)(folder);
        const translation = translate(old, later);
        const smallest = shrink(translation.table, [later, project]);
        const table = { ...smallest, ...makeFilters(smallest, translation.cells, later) };
        const isNeeded = Object.keys(table).length > 0 || hasOwnTable(before);
        const text = isNeeded ? withTable(before, table, path) : before;
        (0,external_node_fs_.rmSync)((0,external_node_path_.join)(folder, "pyproject.toml"), { force: true });
        if (text !== "")
            (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, "pyproject.toml"), text);
        const loaded = (0,load.loadProject)(folder, { given, source: "flag" });
        const { plans } = (0,fan_out/* fanOut */.Y)(loaded, directory, new Date());
        const checksCell = plans.flatMap(({ cells }) => cells).find(({ id }) => id === plan/* CHECKS_CELL */.lS);
        old.account.push(...accountForCommands(translation, table, checksCell?.python));
        const surroundings = { ...keepSurroundings(old, translation), hasMergeQueue: old.hasMergeQueue };
        const workflows = sortWorkflows(old);
        const report = [
            accountText(old.account),
            "",
            isNeeded ? tableText(table) : "Inference already does all that, so pyproject.toml needs no table.\n",
            ...describeLockChange(old.commands, project),
            ...describePinning(old),
            ...listFiles("These can go", workflows.spare),
            ...listFiles("CI no longer needs", taskFiles.spare),
            ...listFiles("Keep what is left alone or left for you in", workflows.partly),
            ...listFiles("These must stay", [...workflows.called, ...taskFiles.needed]),
        ].join("\n");
        const pyproject = isNeeded ? { path, text } : undefined;
        return { loaded: { project, settings: loaded.settings }, pyproject, surroundings, report };
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/git.js
var git = __webpack_require__(1576);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/hook.js







/** Where git looks for the repository's pre-push hook. */
function hookPath(root) {
    const answer = (0,git/* git */.$Y)(root, "rev-parse", "--git-common-dir", "--git-path", "hooks/pre-push");
    const [gitFolder, path] = answer?.split("\n").map((line) => (0,external_node_path_.resolve)(root, line)) ?? [];
    if (gitFolder === undefined || path === undefined) {
        throw new errors/* UsageError */.eb(`--hook needs a git repository, and ${root} is none. Run "git init" first.`);
    }
    if ([root, gitFolder].some((folder) => (0,paths/* pathInside */._l)(folder, path) !== undefined))
        return path;
    throw new errors/* UsageError */.eb(`core.hooksPath puts the hook at ${path}, where other repositories may run it too. Call uv-ci from that hook yourself.`);
}
/** `directory` is the project's folder in the repository. */
function hookText(directory, given) {
    const flags = Object.entries(given).filter(([name]) => !types/* FAN_OUT_SETTINGS */.lV.includes(name));
    const args = (0,base_command/* quoteCommand */.ch)([`--directory=${directory}`, ...flags.map(([name, value]) => `--${name}=${value}`)]);
    const lines = [
        "#!/bin/sh",
        '# Runs CI before a push that sends something. "git push --no-verify" skips it.',
        "grep -qv '^(delete) ' || exit 0",
        "# git's variables for hooks would lead tests that run git into this repository.",
        "unset $(git rev-parse --local-env-vars)",
        `command -v uv-ci >/dev/null && exec uv-ci ${args}`,
        `exec ${(0,base_command/* quoteCommand */.ch)([process.execPath, (0,external_node_fs_.realpathSync)(process.argv[1] ?? "")])} ${args}`,
    ];
    return `${lines.join("\n")}\n`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/workflow.js

const NOTHING_AROUND = { job: {}, checkout: {}, env: {}, before: [], after: [] };
/** A tag can be moved, and a commit cannot. Dependabot keeps the pin and its comment current. */
const CHECKOUT_PIN = Object.assign(new dist/* Scalar */.X5("actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1"), {
    comment: " v7.0.1",
});
const CHECKOUT = { uses: CHECKOUT_PIN, with: { "persist-credentials": false } };
/**
 * A pinned action with its version does not fit yamllint's line, and Prettier takes away the second space that yamllint
 * wants before that comment.
 */
const YAMLLINT_HEADER = "---\n# yamllint disable rule:comments rule:line-length\n";
function expression(text) {
    return `\${{ ${text} }}`;
}
function makeRunSteps(uses, inputs, around) {
    const { before, after, env, checkout, uvVersion } = around;
    const step = after.length > 0 ? { id: "uv-ci", uses } : { uses };
    const given = uvVersion ? { ...inputs, version: uvVersion } : inputs;
    if (Object.keys(given).length > 0)
        step.with = given;
    if (Object.keys(env).length > 0)
        step.env = env;
    return [{ ...CHECKOUT, with: { ...CHECKOUT.with, ...checkout } }, ...before, step, ...after];
}
function makeJobs({ uses, directory, given, fansOut, around = NOTHING_AROUND, }) {
    const inputs = { ...(directory !== "." && { "working-directory": directory }), ...given };
    // The runner would evaluate an expression in what the user typed.
    const literal = Object.entries(inputs).map(([name, text]) => [name, text.replaceAll("${{", expression("'${{'"))]);
    const own = Object.fromEntries(literal);
    const runner = { "runs-on": "ubuntu-latest" };
    if (!fansOut) {
        return {
            ci: { "runs-on": around.runner ?? "ubuntu-latest", ...around.job, steps: makeRunSteps(uses, own, around) },
        };
    }
    return {
        plan: {
            ...runner,
            outputs: { matrix: expression("steps.plan.outputs.matrix") },
            steps: [CHECKOUT, { id: "plan", uses, with: { mode: "matrix", ...own } }],
        },
        run: {
            name: expression("matrix.name"),
            needs: "plan",
            strategy: { "fail-fast": false, matrix: expression("fromJSON(needs.plan.outputs.matrix)") },
            "runs-on": expression("matrix.os"),
            ...around.job,
            steps: makeRunSteps(uses, { job: expression("matrix.job") }, around),
        },
        gate: {
            if: "always()",
            needs: ["plan", "run"],
            ...runner,
            permissions: { actions: "read" },
            steps: [{ uses, with: { mode: "gate", needs: expression("toJSON(needs)") } }],
        },
    };
}
function workflowText(options) {
    const queue = options.around?.hasMergeQueue ? { merge_group: null } : {};
    const sections = [
        { name: "CI" },
        { on: { push: { branches: [options.branch] }, pull_request: null, ...queue } },
        { permissions: { contents: "read" } },
        {
            concurrency: {
                group: `${expression("github.workflow")}-${expression("github.ref")}`,
                "cancel-in-progress": expression("github.event_name == 'pull_request'"),
            },
        },
        { jobs: makeJobs(options) },
    ];
    // yamllint reads YAML 1.1, in which a bare `on` is true.
    const [header, compat] = options.isLinted ? [YAMLLINT_HEADER, "yaml-1.1"] : ["", null];
    const style = { nullStr: "", lineWidth: 0, aliasDuplicateObjects: false, compat };
    return header + sections.map((section) => (0,dist/* stringify */.As)(section, style)).join("\n");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/commands/init/init.js













const DEFAULT_USES = "OWNER/uv-ci@v1";
/** Whether something else is in the file's place. A link that leads nowhere counts. */
function isTaken({ path, text }) {
    if (!(0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false }))
        return false;
    return !(0,external_node_fs_.existsSync)(path) || (0,external_node_fs_.readFileSync)(path, "utf8").replaceAll("\r\n", "\n") !== text;
}
/**
 * By renames, once every draft is there, so that a full disk leaves all the files as they were. A rename replaces a link
 * rather than the file behind it.
 */
function writeAll(files) {
    const draftOf = (path) => `${path}.${process.pid}`;
    try {
        for (const { path, text, mode } of files) {
            (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(path), { recursive: true });
            (0,external_node_fs_.writeFileSync)(draftOf(path), text, { mode });
        }
        for (const { path } of files)
            (0,rename/* renameWithRetries */.V)(draftOf(path), path);
    }
    finally {
        for (const { path } of files)
            if ((0,external_node_fs_.existsSync)(draftOf(path)))
                (0,external_node_fs_.rmSync)(draftOf(path));
    }
}
/** An edited file keeps its permissions, and a link to it stays a link. */
function asEdit({ path, text }) {
    return (0,external_node_fs_.existsSync)(path) ? { path: (0,external_node_fs_.realpathSync)(path), text, mode: (0,external_node_fs_.statSync)(path).mode } : { path, text, mode: 0o666 };
}
function initCommand(args) {
    const { given, options } = args;
    const uses = options.uses ?? DEFAULT_USES;
    if (!/^(\.\/\S*|[\w.-]+\/[\w./-]+@\S+)$/.test(uses)) {
        throw new errors/* UsageError */.eb(`--uses: "${uses}" names no action. Write OWNER/REPO@REF, or ./FOLDER.`);
    }
    const log = (0,cli_log/* terminalLog */.d)(process.stdout);
    const root = (0,git/* findRepository */.W1)(args.directory);
    const directory = (0,paths/* relativePath */.iZ)(root, args.directory);
    const branch = (0,git/* defaultBranch */.OR)(root);
    const force = options.force !== undefined;
    const switched = options["from-ci"] ? switchFromCi({ root, directory, branch, given, force }) : undefined;
    const loaded = switched?.loaded ?? (0,load_plan/* loadFromArguments */.J)(args);
    // Settings that give no plan would give a workflow that fails.
    const { matrix, plans } = (0,fan_out/* fanOut */.Y)(loaded, directory, new Date());
    const { os, "max-jobs": maxJobs } = loaded.settings.values;
    const fansOut = os !== undefined || maxJobs !== undefined;
    const isLinted = Boolean((0,git/* git */.$Y)(root, "grep", "-lI", "yamllint") ?? (0,git/* git */.$Y)(root, "ls-files", ".yamllint*"));
    const text = workflowText({ uses, branch, directory, given, fansOut, isLinted, around: switched?.surroundings });
    const workflow = { path: (0,external_node_path_.join)(root, ".github", "workflows", "uv-ci.yml"), text, mode: 0o666 };
    const hook = options.hook ? [{ path: hookPath(root), text: hookText(directory, given), mode: 0o777 }] : [];
    // Whoever clones a repository that has its workflow wants only the hook.
    const keepsWorkflow = hook.length > 0 && !force && !switched && isTaken(workflow);
    const files = keepsWorkflow ? hook : [workflow, ...hook];
    const taken = force ? undefined : files.find(isTaken);
    if (taken) {
        throw new errors/* UsageError */.eb(`${taken.path} exists, so nothing was written. Move it away, or add --force to replace it.`);
    }
    if (switched?.pyproject)
        files.push(asEdit(switched.pyproject));
    writeAll(files);
    if (switched)
        log.info(`${switched.report}\n`);
    for (const { path } of files)
        log.info(`Wrote ${path}.`);
    if (keepsWorkflow)
        log.info(`Kept ${workflow.path} as it is.`);
    else if (fansOut)
        log.info(`It fans out into ${(0,base_words/* counted */.hS)(matrix.include.length, "job")}. Make "gate" the required check.`);
    else
        log.info(`The plan has ${(0,base_words/* counted */.hS)(plans[0]?.steps.length ?? 0, "step")}; "uv-ci plan" shows them.`);
    if (uses === DEFAULT_USES && !keepsWorkflow) {
        log.info("Replace OWNER in the workflow with the account that hosts uv-ci, or give --uses.");
    }
    // Their styles are configurable, so no text would suit them all.
    const formatter = ["yamlfix", "yamlfmt"].find((name) => !keepsWorkflow && (0,git/* git */.$Y)(root, "grep", "-lI", name));
    if (formatter)
        log.info(`The project formats YAML with ${formatter}. Run it on the workflow before you commit.`);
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
