export const id = 105;
export const ids = [105];
export const modules = {

/***/ 105:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  endMainStep: () => (/* binding */ endMainStep)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(24);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(500);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 4 modules
var core = __webpack_require__(829);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(542);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(975);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/secrets.js
var secrets = __webpack_require__(343);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/mask-reader.js


const mask_reader_ADD_MASK = /add-mask/i;
/** The runner's two forms of the command. The older one counts anywhere in a line. */
const FORMS = [
    { command: /^[\s\x85]*::add-mask(?: .*?)?::(.*)/is, escaped: /%(25|0D|0A)/g },
    { command: /##\[add-mask(?: [^\]]*)?\](.*)/is, escaped: /%(25|0D|0A|3B|5D)/g },
];
const LONGEST_COMMAND = 1024 * 1024;
/** Enough for the start of a command whose name has not arrived in full. */
const KEPT_BYTES = 256;
function readLine(bytes) {
    if (!mask_reader_ADD_MASK.test(bytes))
        return;
    const line = (0,external_node_util_.stripVTControlCharacters)(Buffer.from(bytes, "latin1").toString());
    for (const { command, escaped } of FORMS) {
        const value = command.exec(line)?.[1];
        if (value === undefined)
            continue;
        (0,secrets/* addSecret */.Ck)(value.replace(escaped, decodeURIComponent));
        // The command's own line is printed too, with the value as it was written.
        (0,secrets/* addSecret */.Ck)(value);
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
            mask_reader_ADD_MASK.test(this.#rest + chunk.toString("latin1", 0, KEPT_BYTES));
        const text = this.#rest + (mayHaveCommand ? chunk.toString("latin1") : abridge(chunk));
        const end = Math.max(text.lastIndexOf("\n"), text.lastIndexOf("\r")) + 1;
        if (mask_reader_ADD_MASK.test(text))
            text
                .slice(0, end)
                .split(/[\r\n]/)
                .forEach(readLine);
        this.#rest = text.slice(end);
        if (this.#rest.length > LONGEST_COMMAND)
            this.end();
        else if (this.#rest.length > KEPT_BYTES && !mask_reader_ADD_MASK.test(this.#rest)) {
            // The first character tells whether the line can still be a command.
            this.#rest = this.#rest.trimStart().slice(0, 1) + this.#rest.trimStart().slice(1).slice(-KEPT_BYTES);
        }
    }
    end() {
        readLine(this.#rest);
        this.#rest = "";
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(717);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/log-text.js





/** The most that is printed of one log. */
const MOST_BYTES = 2048 * 1024;
const HEAD_BYTES = 512 * 1024;
const LONGEST_LINE = 16_000;
const LAST_LINE_BYTES = 2048;
function log_text_readLog(path, read) {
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
function log_text_fitLines(lines) {
    const text = lines.replace(/[^\n]+/g, shortenLine);
    return { text: text.includes("\x1b") ? `${text}\x1b[0m` : text, shortened: text !== lines };
}
/** A step's output beyond what was `shown`, ready to print, without a last line end. Memory does not grow with the log. */
function log_text_logText(path, color, shown = { bytes: 0, shortened: false }) {
    try {
        return log_text_readLog(path, (log) => {
            const fits = log.size <= MOST_BYTES;
            const rest = fits ? log.bytesAt(shown.bytes, MOST_BYTES).toString() : headAndTail(log, shown.bytes);
            const { text, shortened } = log_text_fitLines((0,safe_text/* printable */.g$)(rest, color).trimEnd());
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
        const end = log_text_readLog(path, ({ size, bytesAt }) => {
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/base/command.js

/** One piece of a command. The pieces of a word follow each other without blanks. */
const PIECE = /(?<joiner>\\\n)|(?<end>\n)|(?<blank>[ \t]+)|'(?<single>[^']*)'|"(?<double>(?:[^"\\]|\\[\s\S])*)"|(?<shell>[|&;<>`]+|\$[\w{(]+\}?)|(?<open>["'])|(?<plain>(?:[^\s\\'"|&;<>`$]|\\[^\n])+|[\s\S])/y;
/**
 * Unquoted text with a backslash that no POSIX shell needs: after a drive or a leading dot, or inside the text and before
 * a letter, a digit or an underscore. Doubled backslashes are taken out before this test.
 */
const WINDOWS_PATH = /(?:^|=)(?:[a-z]:|\.\.?)\\|.\\[\p{L}\p{N}_]/iu;
/** The start of `\\server\share`, alone or as an option's value. */
const NETWORK_PATH = /^((?:[\w-]+=)?)\\\\(?=[\w.-]{2,}\\[^\\])/;
function refuse(sign) {
    throw new UsageError(`${sign} needs a shell, and commands run without one. Put each command on a line of its own, quote the text if it is an argument, or write bash -c '...'.`);
}
/** Doubles the two backslashes that start a network path, so that two remain. */
function escapeNetworkPath(text) {
    return text.replace(NETWORK_PATH, String.raw `$1\\\\`);
}
function unescapeQuoted(text, keepsPaths) {
    const escaped = keepsPaths ? escapeNetworkPath(text) : text;
    return escaped.replace(/\\([\n"\\$`])/g, (_, sign) => (sign === "\n" ? "" : sign));
}
function unescapePlain(text, keepsPaths) {
    const isPath = keepsPaths && WINDOWS_PATH.test(text.replaceAll("\\\\", "/"));
    return isPath ? escapeNetworkPath(text).replace(/\\([ \t'"\\])/g, "$1") : text.replace(/\\(.)/gs, "$1");
}
function split(written, keepsPaths) {
    const text = `${written.replace(/\r\n?/g, "\n")}\n`;
    const commands = [];
    let words = [];
    let word;
    for (let at = 0; at < text.length;) {
        if (word === undefined && text[at] === "#")
            at = text.indexOf("\n", at);
        PIECE.lastIndex = at;
        const { joiner, end, blank, single, double, shell, open, plain } = PIECE.exec(text)?.groups ?? {};
        at = PIECE.lastIndex;
        if (shell)
            refuse(shell);
        if (open)
            throw new UsageError(`a ${open} is opened and never closed.`);
        if (end || blank || (joiner && at === text.length)) {
            if (word !== undefined)
                words.push(word);
            word = undefined;
        }
        else if (!joiner) {
            const piece = double === undefined ? unescapePlain(plain ?? "", keepsPaths) : unescapeQuoted(double, keepsPaths);
            word = (word ?? "") + (single ?? piece);
        }
        if ((end || at === text.length) && words.length > 0) {
            commands.push(words);
            words = [];
        }
    }
    return commands;
}
/**
 * Splits text into commands, one a line, and each into words as a POSIX shell would. Nothing is expanded. Unlike in a
 * shell, a Windows path keeps its backslashes. It does so on every system, since Linux may plan what Windows runs.
 */
function splitCommands(written) {
    return split(written, true);
}
/** Refuses a command whose first word only a shell understands. */
function checkRunnable(command) {
    const [first = "", second = ""] = command;
    const variable = /^\w+(?==)/.exec(first === "export" ? second : first)?.[0];
    if (variable) {
        throw new UsageError(`commands run without a shell, so set ${variable} in [tool.uv-ci.env] or in the step's env.`);
    }
    if (["cd", "source", ".", "export", "set"].includes(first)) {
        throw new UsageError(`${first} needs a shell, and each line runs by itself without one. Write bash -c '...'.`);
    }
    if (first === "" || command.some((word) => word.includes("\0"))) {
        throw new UsageError(`${JSON.stringify(command)} cannot be run. Start with a program's name, and leave out NUL.`);
    }
}
/** Splits commands from another tool's configuration, by POSIX rules alone. Undefined if they need a shell. */
function tryCommands(text) {
    try {
        return split(text, false);
    }
    catch (error) {
        if (error instanceof UsageError)
            return undefined;
        throw error;
    }
}
/** The command as one would type it into a POSIX shell. */
function quoteCommand(command) {
    return command.map((word) => (/^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`)).join(" ");
}
function quoteWindowsWord(word) {
    // PowerShell reads a leading digit as a number, splits `-x.y`, and keeps a bare `--` from the script that npm installs.
    if (/^(?:[a-z_./]|--\w)[\w+=:./-]*$|^-[a-z]+$/i.test(word))
        return word;
    if (!/[$`"%\n\u201c-\u201e]|\\$/.test(word))
        return `"${word}"`;
    // PowerShell takes typographic quotes for plain ones.
    return `'${word.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}
/** The command as one would type it into PowerShell. Unless a word needs single quotes, cmd reads it alike. */
function quoteWindowsCommand(command) {
    return command.map(quoteWindowsWord).join(" ");
}
/** The words that set these variables for the command after them. None where there are no variables. */
function envPrefix(variables) {
    const assignments = Object.entries(variables).map(([name, value]) => `${name}=${value}`);
    return assignments.length > 0 ? ["env", ...assignments] : [];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
/** The check name under which a failure to make an environment is reported. */
const results_SYNC_CHECK = "sync";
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
function results_failsRun(step) {
    return (step.status === "failed" || step.status === "timed-out") && !step.allowed;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/color.js
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };
/** `NO_COLOR` beats `FORCE_COLOR`, as it does in Python's own tools. An empty variable is not set. */
function wantsColor(stream, env) {
    if (env.NO_COLOR)
        return false;
    if (env.FORCE_COLOR)
        return !["0", "false"].includes(env.FORCE_COLOR);
    return stream.isTTY === true && env.TERM !== "dumb";
}
function color_painter(color) {
    return (style, text) => (color && text !== "" ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/outcome.js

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
function outcome_wentWrong(step) {
    return failsRun(step) || step.allowed === true;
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
function outcome_summarizeSteps(steps) {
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
function outcome_marked(verdict, text, paint) {
    return paint(LOOKS[verdict].style, `${LOOKS[verdict].mark} ${text}`);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(724);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/running.js


const SILENCE_MS = 30_000;
function running_nameOf(activity) {
    return (0,safe_text/* oneLine */.TN)(`${activity.cell} ${(0,words/* checkName */.I3)(activity)}`);
}
/** The step's name, and its time so far. */
function describeRunning({ name, since }) {
    return `${name} ${duration((performance.now() - since) / 1000)}`;
}
/** Two lines of one check can have the same name, but never the same log. */
function running_isResultOf(started, result) {
    if (result.log !== undefined)
        return result.log === started.log;
    return running_nameOf(result) === running_nameOf(started);
}
/** The steps that have started and not yet ended. */
class running_Running {
    /** The oldest first. */
    steps = [];
    #onSilence;
    #timer;
    /** `onSilence` gets a line that says what still runs, whenever nothing was printed for a while. */
    constructor(onSilence) {
        this.#onSilence = onSilence;
    }
    start(step) {
        this.steps.push({ name: running_nameOf(step), step, since: performance.now() });
        if (this.#timer === undefined)
            this.restartSilence();
    }
    end(result) {
        const index = this.steps.findIndex(({ step }) => running_isResultOf(step, result));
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
        const tell = () => this.#onSilence?.(`Still running: ${listed(this.steps.map(describeRunning))}`);
        this.#timer = this.steps.length > 0 ? setInterval(tell, SILENCE_MS).unref() : undefined;
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/step-text.js








/** A sync's log holds its own commands. */
function commandLine({ check, command }, color) {
    return check === results_SYNC_CHECK ? "" : color_painter(color)("dim", `$ ${(0,safe_text/* oneLine */.TN)(quoteCommand(command), 2000)}`);
}
/** What stands above the output of a step that has no verdict yet. */
function step_text_openingText(step, color) {
    return [color_painter(color)("bold", `▸ ${running_nameOf(step)}`), commandLine(step, color)].filter(Boolean).join("\n");
}
function step_text_headlineOf(step, color) {
    const paint = painter(color);
    const { verdict, words, seconds } = summarizeSteps([step]);
    const time = seconds === undefined ? "" : ` ${paint("dim", duration(seconds))}`;
    return marked(verdict, oneLine(`${step.cell} ${checkName(step)}: ${words}`), paint) + time;
}
/** With `shown`, the body leaves out what was printed while the step ran. */
function step_text_stepText(step, color, shown) {
    const headline = step_text_headlineOf(step, color);
    if (step.log === undefined || (step.check === SYNC_CHECK && step.status === "passed")) {
        return { headline: step.message ? `${headline}  ${oneLine(step.message, 2000)}` : headline, body: "" };
    }
    const parts = [shown ? "" : commandLine(step, color), logText(step.log, color, shown), printable(step.message ?? "")];
    return { headline, body: parts.filter(Boolean).join("\n") };
}
function step_text_wholeText({ headline, body }) {
    return body === "" ? headline : `${headline}\n${body}\n`;
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(421);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process/windows.js
// Stops processes on Windows, which has no process groups, and where `taskkill /t` misses all whose parent has ended.
// Node cannot list processes there, so a Python script finds them by their mark, as /proc does on Linux.


/** Generous, because a step that must be stopped may be what slows the machine down. */
const LONGEST_STOP_MS = 30_000;
/** The creation times of processes come from a coarser clock than Node's. */
const CLOCK_SLACK_MS = 2000;
// It waits for the end of its input, and then ends the marked processes, the leaders, and their descendants.
const SCRIPT = (/* unused pure expression or super */ null && (`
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
`));
/** `mark` is the start of `NAME=VALUE`. */
function scriptArguments(mark, leaders) {
    const since = Math.floor(performance.timeOrigin) - CLOCK_SLACK_MS;
    return ["-I", "-S", "-c", SCRIPT, mark, String(since), String(Date.now() + 1), ...leaders.map(String)];
}
function succeeds(program, args) {
    return new Promise((resolve) => {
        spawn(program, args, { stdio: "ignore", windowsHide: true, timeout: LONGEST_STOP_MS })
            .once("error", () => resolve(false))
            .once("exit", (code) => resolve(code === 0));
    });
}
/** Ends a tree by force. False when its leaders may still be running. */
async function windows_stopWindowsTree(mark, leaders, python) {
    if (python !== undefined && (await succeeds(python, scriptArguments(mark, leaders))))
        return true;
    if (leaders.length === 0)
        return true;
    // By its path, because Windows would look in the checkout first.
    const taskkill = join(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    return succeeds(taskkill, [...leaders.flatMap((pid) => ["/pid", String(pid)]), "/t", "/f"]);
}
/** Starts a process that outlives uv-ci, and ends the marked processes when its input closes. */
function startWindowsWatchdog(mark, python) {
    return spawn(python, scriptArguments(mark, []), {
        // A process's current folder cannot be removed.
        cwd: dirname(python),
        stdio: ["pipe", "ignore", "ignore"],
        detached: true,
        windowsHide: true,
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process/tree.js
// Finds all the processes that a command has started, and stops them.





// The runner allows 7.5 seconds between its first two signals, for the steps, their leftovers and the report.
const GRACE_MS = { SIGINT: 2000, SIGTERM: 1000, SIGKILL: 500 };
const POLL_MS = 25;
/** Every process of a command inherits this variable, so one that has left its parent and group is still found. */
const MARK_VARIABLE = "UV_CI_PROCESS";
function readProc(pid, file) {
    try {
        return (0,external_node_fs_.readFileSync)(`/proc/${pid}/${file}`, "latin1");
    }
    catch {
        // It has ended meanwhile, or is another user's.
        return "";
    }
}
function fromProc(mark) {
    return (0,external_node_fs_.readdirSync)("/proc").flatMap((pid) => {
        const stat = /^\d+$/.test(pid) ? readProc(pid, "stat") : "";
        const [state, parent, group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
        if (!state || state === "Z")
            return [];
        const marked = mark !== undefined && readProc(pid, "environ").includes(`${MARK_VARIABLE}=${mark}`);
        return [{ pid: Number(pid), parent: Number(parent), group: Number(group), marked }];
    });
}
function fromPs() {
    const ps = (0,external_node_child_process_.spawnSync)("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid=", "-o", "stat="], { encoding: "utf8" });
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
        return (0,errors/* codeOf */.$N)(error) === "EPERM";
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
        const isStopped = await stopWindowsTree(`${MARK_VARIABLE}=${tree.mark}`, tree.leaders, tree.python);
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
            await sleep(POLL_MS);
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
    const text = printable(unended);
    return text.trim() !== "" && PAUSE.test(text.slice(-200)) && !ADD_MASK.test(text) && trimCutEnd(text) === text;
}
/** Reads a log while its step still writes it. */
class log_follower_LogFollower {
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
        const lines = printable(bytes.toString("utf8", 0, end), this.#color);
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/display/live-log.js





const live_log_POLL_MS = 250;
/** A step that ends sooner is printed in one piece, under its verdict. */
const QUICK_MS = 2000;
/** Their JSON is replaced with text when they end. */
const REWRITTEN_TOOLS = (/* unused pure expression or super */ null && (["pyright", "basedpyright"]));
/** A sync's log is emptied between attempts, and is of interest only if it fails. */
function canStream({ step, since }) {
    return step.check !== SYNC_CHECK && !REWRITTEN_TOOLS.includes(step.tool) && performance.now() - since > QUICK_MS;
}
/**
 * The log for a reader that cannot redraw: one running step streams, and those that end meanwhile follow it.
 * What streams is never folded, since a group could not be opened again if the step fails.
 */
class live_log_LiveLog {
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
            else if (wentWrong(step))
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
        }, live_log_POLL_MS).unref();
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/report/display.js








/** The runner's log is a pipe, but its viewer shows colour. */
function logHasColor() {
    return wantsColor({ isTTY: true }, process.env);
}
function print(text) {
    return writeLine(process.stdout, (0,safe_text/* withoutCommands */.Df)(text));
}
/** Only what passed is folded: the output of a step that was stopped may say where it hung. */
function printWhole(text, step) {
    if (text.body === "" || step.status !== "passed")
        return print(wholeText(text));
    // Nothing is awaited inside the group, so no other line can land in it.
    startGroup(withoutCommands(text.headline));
    const written = print(text.body);
    endGroup();
    return written;
}
function actionDisplay(plan, log, unprinted) {
    onSecret(setSecret);
    const onPrinted = (step) => unprinted.remove(step);
    const live = new LiveLog({ color: logHasColor(), print, printWhole, onSilence: log.info, onPrinted });
    log.info(`Running ${counted(plan.steps.length, "step")} in ${counted(plan.cells.length, "cell")}.`);
    return {
        started: (step) => {
            unprinted.add(step);
            live.started(step);
        },
        finished: (step) => live.finished(step),
        close: () => live.close(),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/cancel/process-id.js
var process_id = __webpack_require__(284);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(75);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/cancel/unprinted.js



/** Keeps a file of the steps that have started and are not printed in full, for the post step to show. */
class UnprintedSteps {
    #file;
    #steps = [];
    constructor(file) {
        this.#file = file;
    }
    add(step) {
        this.#steps.push(step);
        this.#write();
    }
    remove(result) {
        const index = this.#steps.findIndex((step) => isResultOf(step, result));
        if (index < 0)
            return;
        this.#steps.splice(index, 1);
        this.#write();
    }
    #write() {
        try {
            if (this.#steps.length === 0)
                rmSync(this.#file, { force: true });
            else {
                writeFileSync(`${this.#file}.partial`, JSON.stringify(this.#steps));
                renameWithRetries(`${this.#file}.partial`, this.#file);
            }
        }
        catch {
            // Only a cancelled job needs the file, so the run goes on without it.
        }
    }
}
function readUnprinted(file) {
    return (0,external_node_fs_.existsSync)(file) ? JSON.parse((0,external_node_fs_.readFileSync)(file, "utf8")) : [];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/cancel/end-main-step.js












/** As long as the runner waits for a step that it cancels. */
const MAIN_GRACE_MS = 10_000;
const STEP_GRACE_MS = 2000;
const end_main_step_POLL_MS = 50;
function end_main_step_withDescendants(roots) {
    const all = listProcesses();
    const pids = new Set(roots.filter(process_id/* isAlive */._).map(({ pid }) => pid));
    for (const pid of pids) {
        for (const entry of all)
            if (entry.parent === pid)
                pids.add(entry.pid);
    }
    return [...pids].flatMap((pid) => (0,process_id/* identify */.l)(pid) ?? []);
}
async function signalAndWait(processes, name, graceMs) {
    for (const { pid } of processes.filter(process_id/* isAlive */._))
        signal(pid, name);
    for (const end = performance.now() + graceMs; processes.some(process_id/* isAlive */._) && performance.now() < end;) {
        await (0,promises_.setTimeout)(end_main_step_POLL_MS);
    }
}
/** The main step stops its own steps, as on any cancellation. The later signals are for one that does not answer. */
async function endProcesses(main) {
    const known = end_main_step_withDescendants([main]);
    await signalAndWait([main], "SIGINT", MAIN_GRACE_MS);
    const left = end_main_step_withDescendants(known).filter(({ pid }) => pid !== main.pid);
    await signalAndWait(left, "SIGINT", STEP_GRACE_MS);
    await signalAndWait(end_main_step_withDescendants([main, ...left]), "SIGKILL", STEP_GRACE_MS);
}
/** The runner has not heard of the secrets that steps named after it stopped reading. */
async function readMasks(folder) {
    (0,secrets/* onSecret */.IJ)(core/* setSecret */.Pq);
    for (const name of (0,external_node_fs_.readdirSync)(folder)) {
        const reader = new MaskReader();
        for await (const chunk of (0,external_node_fs_.createReadStream)((0,external_node_path_.join)(folder, name)))
            reader.read(chunk);
        reader.end();
    }
}
async function printSteps(steps) {
    const [first] = steps;
    if (first === undefined)
        return;
    await readMasks((0,external_node_path_.dirname)(first.log));
    const color = logHasColor();
    await print("The main step did not print these steps to their end.");
    for (const step of steps)
        await print(`${step_text_openingText(step, color)}\n${log_text_logText(step.log, color)}\n`);
}
/** Ends a main step that still runs, with all that it started, and shows the output that it owes. */
async function endMainStep({ process: main, unprintedFile }) {
    // Read first: as it stops, the main step prints these steps to nobody, and strikes them off.
    const steps = readUnprinted(unprintedFile);
    if (main !== undefined && (0,process_id/* isAlive */._)(main)) {
        await print("The main step still runs, as it does when a container job is cancelled. Stopping it.");
        await endProcesses(main);
    }
    await printSteps(steps.filter(({ log }) => (0,external_node_fs_.existsSync)(log)));
}


/***/ }),

/***/ 724:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I3: () => (/* binding */ checkName),
/* harmony export */   KE: () => (/* binding */ listed),
/* harmony export */   hS: () => (/* binding */ counted),
/* harmony export */   p0: () => (/* binding */ duration)
/* harmony export */ });
/* unused harmony export shardName */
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


/***/ })

};
