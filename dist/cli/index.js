#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = exports.kp = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
exports.kp = closest;


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("child_process");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 1455:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs/promises");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 4708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:https");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8321:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/consumers");

/***/ }),

/***/ 6466:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream/promises");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 8877:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:v8");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 5574:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("timers");

/***/ }),

/***/ 1112:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   IN: () => (/* binding */ tryCommands),
/* harmony export */   In: () => (/* binding */ envPrefix),
/* harmony export */   b9: () => (/* binding */ quoteWindowsCommand),
/* harmony export */   ch: () => (/* binding */ quoteCommand),
/* harmony export */   iR: () => (/* binding */ checkRunnable),
/* harmony export */   tK: () => (/* binding */ splitCommands)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1542);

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
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${sign} needs a shell, and commands run without one. Put each command on a line of its own, quote the text if it is an argument, or write bash -c '...'.`);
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
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`a ${open} is opened and never closed.`);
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
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`commands run without a shell, so set ${variable} in [tool.uv-ci.env] or in the step's env.`);
    }
    if (["cd", "source", ".", "export", "set"].includes(first)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${first} needs a shell, and each line runs by itself without one. Write bash -c '...'.`);
    }
    if (first === "" || command.some((word) => word.includes("\0"))) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`${JSON.stringify(command)} cannot be run. Start with a program's name, and leave out NUL.`);
    }
}
/** Splits commands from another tool's configuration, by POSIX rules alone. Undefined if they need a shell. */
function tryCommands(text) {
    try {
        return split(text, false);
    }
    catch (error) {
        if (error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb)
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


/***/ }),

/***/ 8805:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   RD: () => (/* binding */ arrayAt),
/* harmony export */   af: () => (/* binding */ tableAt),
/* harmony export */   bI: () => (/* binding */ isTable),
/* harmony export */   bX: () => (/* binding */ stringAt),
/* harmony export */   dM: () => (/* binding */ distinct),
/* harmony export */   fK: () => (/* binding */ valueAt),
/* harmony export */   kp: () => (/* binding */ stringsAt)
/* harmony export */ });
function isTable(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}
/** The value under a path of keys, or undefined where the path ends early. */
function valueAt(root, ...keys) {
    return keys.reduce((value, key) => (isTable(value) && Object.hasOwn(value, key) ? value[key] : undefined), root);
}
function tableAt(root, ...keys) {
    const value = valueAt(root, ...keys);
    return isTable(value) ? value : undefined;
}
function stringAt(root, ...keys) {
    const value = valueAt(root, ...keys);
    return typeof value === "string" ? value : undefined;
}
function arrayAt(root, ...keys) {
    const value = valueAt(root, ...keys);
    return Array.isArray(value) ? value : [];
}
function stringsAt(root, ...keys) {
    return arrayAt(root, ...keys).filter((item) => typeof item === "string");
}
function unique(items) {
    return [...new Set(items)];
}
/** Like `unique`, for items that are compared as JSON. */
function distinct(items) {
    return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}


/***/ }),

/***/ 1542:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ codeOf),
/* harmony export */   HR: () => (/* binding */ Failure),
/* harmony export */   R0: () => (/* binding */ isFullDisk),
/* harmony export */   UW: () => (/* binding */ explainError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   eb: () => (/* binding */ UsageError),
/* harmony export */   rH: () => (/* binding */ saysFullDisk)
/* harmony export */ });
/** A fault that uv-ci can explain. The message names the cause and the fix, and is shown without a stack. */
class Failure extends Error {
}
/** Wrong usage or settings, or a broken project file. The command line exits with 2. */
class UsageError extends Failure {
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
/** The system error code, such as `ENOENT`. */
function codeOf(error) {
    return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}
function isFullDisk(error) {
    return codeOf(error) === "ENOSPC" || codeOf(error) === "EDQUOT";
}
/** Whether another program's output blames a full disk. */
function saysFullDisk(output) {
    return /No space left|not enough space|quota exceeded/i.test(output);
}
/** What to tell the user about an error that ends the run. Only a bug in uv-ci shows a stack. */
function explainError(error) {
    if (error instanceof Failure)
        return error.message;
    if (isFullDisk(error))
        return `The disk is full (${messageOf(error)}). Free some space and run again.`;
    if (error instanceof Error && "syscall" in error)
        return error.message;
    return `This is a bug in uv-ci; please report it.\n${error instanceof Error ? error.stack : String(error)}`;
}


/***/ }),

/***/ 4921:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ LIMITS)
/* harmony export */ });
/** Bounds on what uv-ci reads and plans, each well above real use. */
const LIMITS = {
    fileBytes: 8 * 1024 * 1024,
    lockBytes: 128 * 1024 * 1024,
    cells: 4096,
    groupDepth: 64,
};


/***/ }),

/***/ 4265:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pc: () => (/* binding */ normalizeName),
/* harmony export */   ZA: () => (/* binding */ suggest),
/* harmony export */   qb: () => (/* binding */ nearestName),
/* harmony export */   uV: () => (/* binding */ isValidName)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

/** The form in which Python packaging compares the names of packages, extras and groups. */
function normalizeName(name) {
    return name
        .trim()
        .toLowerCase()
        .replace(/[-_.]+/g, "-");
}
/** A valid package, extra or group name. It cannot be mistaken for an option or a path. */
function isValidName(name) {
    return /^[a-z0-9]([a-z0-9._-]*[a-z0-9])?$/i.test(name);
}
const MOST_CHOICES_SHOWN = 20;
/** The valid name that was probably meant. */
function nearestName(name, valid) {
    const typed = name.toLowerCase();
    const nearest = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .closest */ .kp)(typed, valid);
    return (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(typed, nearest) <= Math.max(2, Math.max(typed.length, nearest.length) / 2) ? nearest : undefined;
}
/** The sentences that follow "unknown X": the nearest valid name, and the choices. */
function suggest(name, valid) {
    if (valid.length === 0)
        return "There are none.";
    const nearest = nearestName(name, valid);
    const more = valid.length > MOST_CHOICES_SHOWN ? `, and ${valid.length - MOST_CHOICES_SHOWN} more` : "";
    const choices = `The choices are: ${valid.slice(0, MOST_CHOICES_SHOWN).join(", ")}${more}.`;
    return nearest === undefined ? choices : `Did you mean "${nearest}"? ${choices}`;
}


/***/ }),

/***/ 3243:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ parsePythonRequest),
/* harmony export */   X: () => (/* binding */ OLDEST_DOWNLOAD)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1542);

const IMPLEMENTATIONS = {
    "": "cpython",
    python: "cpython",
    cp: "cpython",
    pp: "pypy",
    gp: "graalpy",
};
const SHAPE = /^(cpython|python|pypy|graalpy|pyodide|cp|pp|gp)?[-@]?(.*)$/;
const VERSION = /^(\d)(?:\.?(\d+)(?:\.(\d+))?)?((?:a|b|rc)\d+)?(td|dt|t|d|(?:\+(?:freethreaded|debug|gil))+)?(-[a-z]+(?:-\w+){0,2})?$/;
const RANGE = /^(?:(?:===?|~=|!=|<=?|>=?)\d[\w.*]*,?)+$/;
const OLDEST_MINOR = 6;
/** uv has no download of a Python 3 before this minor version. */
const OLDEST_DOWNLOAD = 8;
/** Rewrites the spellings that only setup-python knows: `3.15-dev`, `3.x`, `3.14.0-rc.1`, `pypy-3.10-v7.3.x`. */
function inUvSpelling(version) {
    return version
        .replace(/-(dev|nightly|v\d[\w.]*)$/, "")
        .replace(/(\.[x*])+(t?)$/, "$2")
        .replace(/-(a)lpha\.?|-(b)eta\.?|-(rc)\.?/, "$1$2$3");
}
function checkSupported(written, major, minor) {
    if (major === "3" && (minor === undefined || minor >= OLDEST_MINOR))
        return;
    if (major === "3" && (minor === 1 || minor === 2)) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Python ${written} is not supported. YAML and TOML read an unquoted 3.${minor}0 as 3.${minor}: quote it, as "3.${minor}0".`);
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`Python ${written} is not supported by uv. Ask for a current version, such as 3.13.`);
}
function parsePythonRequest(written) {
    const lower = written
        .trim()
        .toLowerCase()
        // A blank between two digits stays, or `3.11 3.12` would be Python 3.113.12.
        .replace(/(?<!\d)\s+|\s+(?!\d)/g, "");
    const [, prefix = "", rest = ""] = SHAPE.exec(lower === "any" || lower === "default" ? "3" : lower) ?? [];
    const implementation = IMPLEMENTATIONS[prefix] ?? prefix;
    const name = implementation === "cpython" ? "" : implementation;
    const plain = { kind: "version", implementation, isRange: false, freeThreaded: false, debug: false };
    if (written.trim().startsWith("-") || lower === "") {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${written}" is not a Python version. Write one such as 3.13, pypy3.11 or a path.`);
    }
    if (rest === "")
        return { ...plain, text: name || "3", specifier: "" };
    if (RANGE.test(rest)) {
        const range = rest.replace(/,$/, "");
        const specifier = range.replace(/(?<=[\d*])t(?=,|$)/g, "");
        const freeThreaded = specifier !== range;
        return { ...plain, text: `${name}${specifier}${freeThreaded ? "t" : ""}`, specifier, isRange: true, freeThreaded };
    }
    const match = VERSION.exec(inUvSpelling(rest));
    if (!match) {
        if (/^[\d<>=~!^][^/\\]*$/.test(lower)) {
            throw new _errors_js__WEBPACK_IMPORTED_MODULE_0__/* .UsageError */ .eb(`"${written}" is not a Python version. Write one such as 3.13, 3.14t or >=3.11,<3.14.`);
        }
        return { kind: "path", text: written.trim() };
    }
    const [, major = "", minorText, patch, pre = "", variant = "", platform] = match;
    const minor = minorText === undefined ? undefined : Number(minorText);
    checkSupported(written.trim(), major, minor);
    const freeThreaded = /^d?t|freethreaded/.test(variant);
    const debug = /^t?d|debug/.test(variant);
    const release = [major, minorText, patch].filter((part) => part !== undefined).join(".");
    return {
        ...plain,
        text: platform ? lower : `${name}${release}${pre}${freeThreaded ? "t" : ""}${debug ? "d" : ""}`,
        specifier: pre ? `==${release}${pre}` : `==${release}.*`,
        ...(minor !== undefined && { minor }),
        freeThreaded,
        debug,
    };
}


/***/ }),

/***/ 7974:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ parseRequirement)
/* harmony export */ });
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4265);

const HEAD = /^([a-z0-9](?:[a-z0-9._-]*[a-z0-9])?)\s*(?:\[([^\]]*)\])?/i;
const CLAUSE = /^(===?|~=|!=|<=?|>=?)[\w.*+!-]+$/;
/** Undefined when the text is no requirement. */
function parseRequirement(written) {
    const text = written.trim();
    const head = HEAD.exec(text);
    if (!head?.[1])
        return undefined;
    const extras = (head[2] ?? "").split(",").map(_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc).filter(Boolean);
    const rest = text.slice(head[0].length).trim();
    const isUrl = rest.startsWith("@");
    // A URL may hold a semicolon, so its marker needs a space beside it.
    const split = rest.search(isUrl ? /\s;|;\s/ : /;/);
    const target = split < 0 ? rest : rest.slice(0, split);
    const marker = split < 0 ? "" : rest.slice(split).replace(";", "").trim();
    const common = { name: (0,_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(head[1]), extras, text, ...(marker && { marker }) };
    if (isUrl)
        return target.length > 1 ? { ...common, specifier: "", url: target.slice(1).trim() } : undefined;
    const clauses = target
        .trim()
        .replace(/^\((.*)\)$/, "$1")
        .split(",")
        .map((clause) => clause.trim().replace(/^([=~!<>]+)\s+/, "$1"))
        .filter(Boolean);
    return clauses.every((clause) => CLAUSE.test(clause)) ? { ...common, specifier: clauses.join(",") } : undefined;
}


/***/ }),

/***/ 6157:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $X: () => (/* binding */ contentLines),
/* harmony export */   Gu: () => (/* binding */ readTextFile),
/* harmony export */   UF: () => (/* binding */ numberedLines),
/* harmony export */   yR: () => (/* binding */ readText)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1542);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4921);



function detectEncoding(bytes) {
    const [first, second] = bytes;
    if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0))
        return "utf-16le";
    if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0))
        return "utf-16be";
    return "utf-8";
}
function readBytes(path, maxBytes) {
    try {
        const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
        if (!stats?.isFile())
            return undefined;
        if (stats.size <= maxBytes)
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .codeOf */ .$N)(error) === "ENOTDIR")
            return undefined;
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${path} cannot be read: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)}`);
    }
    throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${path} is larger than ${maxBytes / 1024 / 1024} MiB, the most that uv-ci reads. Shorten it.`);
}
/** Reads a file that a person may have typed, however their editor saved it. Undefined when there is none. */
function readTextFile(path, maxBytes = _limits_js__WEBPACK_IMPORTED_MODULE_1__/* .LIMITS */ .b.fileBytes) {
    const bytes = readBytes(path, maxBytes);
    if (bytes === undefined)
        return undefined;
    const encoding = detectEncoding(bytes);
    const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
    if (text.includes("\0"))
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`${path} is neither UTF-8 nor UTF-16 text. Save it as UTF-8.`);
    return { text, encoding, bytes };
}
function readText(path) {
    return readTextFile(path)?.text;
}
/** The trimmed lines of a text, without `#` comments and empty lines, each with its number. */
function numberedLines(text) {
    return text
        .split("\n")
        .map((line, at) => ({ line: line.replace(/(^|\s)#.*/, "").trim(), number: at + 1 }))
        .filter(({ line }) => line !== "");
}
function contentLines(text) {
    return numberedLines(text).map(({ line }) => line);
}


/***/ }),

/***/ 2732:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  W: () => (/* binding */ parseArguments)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __nccwpck_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/kinds.js + 1 modules
var kinds = __nccwpck_require__(892);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/types.js
var types = __nccwpck_require__(8856);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/types.js
const UV_SOURCES = ["auto", "release", "pip", "path"];

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/options.js
var cli_options = __nccwpck_require__(5604);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cli/words.js
var cli_words = __nccwpck_require__(8867);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/arguments.js







function ownOptions(entries) {
    const isSet = (name, value) => (0,cli_words/* takesValue */.ac)(name) ? value !== "" : (0,kinds/* within */.ux)(`--${name}`, () => kinds/* BOOLEAN */.Jx.parse(value));
    return Object.fromEntries(entries.filter(([name, value]) => name in cli_options/* OPTIONS */.l && isSet(name, value)));
}
function namesChecks(command) {
    return command === "run" || command === "plan";
}
/** Anything that changes a job's plan would make its report stand for other work than the matrix has. */
function refuseBesideJob({ given, options, positionals, rest }) {
    const flags = [...Object.keys(given), ...(options.fix ? ["fix"] : [])].map((name) => `--${name}`);
    const [stray] = [...flags, ...positionals, ...rest];
    if (stray === undefined)
        return;
    throw new errors/* UsageError */.eb(`"${stray}" cannot stand beside --job, which carries the settings that "uv-ci matrix" had.`);
}
function refuseSurplus({ command, given, options, positionals, rest }) {
    const stray = Object.keys(options).find((name) => cli_options/* OPTIONS */.l[name]?.commands?.includes(command) === false) ??
        (command === "clean" || command === "merge" ? Object.keys(given)[0] : undefined);
    if (stray)
        throw new errors/* UsageError */.eb(`--${stray} has no meaning for ${command}. Remove it.`);
    const [word] = ["run", "plan", "exec", "merge"].includes(command) ? [] : [...positionals, ...rest];
    if (word !== undefined)
        throw new errors/* UsageError */.eb(`${command} takes no "${word}". "uv-ci --help" shows what it takes.`);
    const path = namesChecks(command) ? positionals.find((check) => /[/\\]|\.py(::|$)|^\.+$/.test(check)) : undefined;
    if (path !== undefined) {
        throw new errors/* UsageError */.eb(`"${path}" is not a check. Name a project with "-C ${path}", or tests with "test -- ${path}".`);
    }
}
function parseArguments(argv, mergeIsCheck) {
    const { values, words, rest } = (0,cli_words/* readWords */.ux)(argv);
    const names = mergeIsCheck ? types/* COMMAND_NAMES */.nZ : [...types/* COMMAND_NAMES */.nZ, "merge"];
    const named = names.find((name) => name === words[0]);
    // An unset variable must not run the whole plan in every job.
    if (values.job === "")
        throw new errors/* UsageError */.eb('--job is empty. Give it the job field of one entry of "uv-ci matrix".');
    const entries = Object.entries(values);
    const options = ownOptions(entries);
    const source = options["uv-source"];
    const args = {
        command: named ?? "run",
        commandIsImplied: named === undefined,
        directory: (0,external_node_path_.resolve)(options.directory ?? "."),
        given: Object.fromEntries(entries.filter(([name]) => (0,cli_words/* settingNamed */.A$)(name))),
        positionals: words.slice(named ? 1 : 0),
        rest,
        options,
        uvSource: source ? (0,kinds/* within */.ux)("--uv-source", () => (0,kinds/* oneOf */.yL)(...UV_SOURCES).parse(source)) : undefined,
    };
    refuseSurplus(args);
    if (options.job)
        refuseBesideJob(args);
    const { command, given, positionals } = args;
    if (namesChecks(command) && positionals.length > 0)
        given.checks = [given.checks, ...positionals].join(" ").trim();
    return args;
}


/***/ }),

/***/ 3406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ namesCustomMerge)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4265);
/* harmony import */ var _settings_list_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3233);
/* harmony import */ var _settings_types_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(8856);
/* harmony import */ var _words_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8867);






/**
 * Whether the words name the project's own check `merge`, alone or with other checks. Any other word after `merge` is a
 * folder, and makes it the command.
 */
async function namesCustomMerge(argv) {
    const { values, words } = (0,_words_js__WEBPACK_IMPORTED_MODULE_3__/* .readWords */ .ux)(argv);
    if (words[0] !== "merge" || words.some((word) => /[/\\]/.test(word)))
        return false;
    const { loadProject } = await __nccwpck_require__.e(/* import() */ 117).then(__nccwpck_require__.bind(__nccwpck_require__, 4117));
    try {
        const { settings } = loadProject((0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(values.directory || "."), { given: {}, source: "flag" });
        const checks = [..._settings_types_js__WEBPACK_IMPORTED_MODULE_4__/* .BUILT_IN_CHECKS */ .tc, ...Object.keys(settings.values.custom ?? {})];
        return words.flatMap((word) => (0,_settings_list_js__WEBPACK_IMPORTED_MODULE_2__/* .splitList */ .ry)(word)).every((word) => checks.includes((0,_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(word)));
    }
    catch (error) {
        // Merging needs no project.
        if (error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .Failure */ .HR)
            return false;
        throw error;
    }
}


/***/ }),

/***/ 4887:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ helpText)
/* harmony export */ });
/* harmony import */ var _report_columns_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2537);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2569);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5604);



function section(title, rows) {
    return [`${title}:`, ...(0,_report_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .indented */ .g)((0,_report_columns_js__WEBPACK_IMPORTED_MODULE_0__/* .columns */ .Y)(rows))].join("\n");
}
function helpText() {
    const options = Object.entries(_options_js__WEBPACK_IMPORTED_MODULE_2__/* .OPTIONS */ .l).map(([name, { short, placeholder = "", commands, about }]) => [
        `${short ? `-${short}, ` : ""}--${name} ${placeholder}`,
        commands ? `${about} (${commands.join(", ")})` : about,
    ]);
    const settings = _settings_table_js__WEBPACK_IMPORTED_MODULE_1__/* .GIVEN_NAMES */ .V6.map((name) => {
        const { kind, about } = _settings_table_js__WEBPACK_IMPORTED_MODULE_1__/* .SETTINGS */ .yy[name];
        return [`--${name} ${kind.placeholder ?? ""}`, about.replace(/(?<=\.) .*/, "").replaceAll("`", "")];
    });
    return [
        "uv-ci runs a Python project's whole CI on uv: lint, types, and tests on every Python.",
        section("Usage", Object.values(_options_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMANDS */ .L).map(({ usage, about }) => [`uv-ci ${usage}`, about])),
        section("Options", options),
        section("Settings, which win over [tool.uv-ci] in pyproject.toml", settings),
        "Exit status: 0 passed, 1 a check failed, 2 wrong usage or settings.",
    ].join("\n\n");
}


/***/ }),

/***/ 5245:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _package_json__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7791);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1542);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2732);
/* harmony import */ var _custom_merge_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3406);
/* harmony import */ var _help_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(4887);
/* harmony import */ var _output_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6281);






// Each command loads its own code, so that planning does not wait for what running needs.
const COMMANDS = {
    run: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(117), __nccwpck_require__.e(580), __nccwpck_require__.e(958), __nccwpck_require__.e(898), __nccwpck_require__.e(973)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4973))).runCommand,
    exec: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(117), __nccwpck_require__.e(580), __nccwpck_require__.e(958), __nccwpck_require__.e(650)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2650))).execCommand,
    plan: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(117), __nccwpck_require__.e(580), __nccwpck_require__.e(962)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4962))).planCommand,
    matrix: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(117), __nccwpck_require__.e(580), __nccwpck_require__.e(962)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4962))).matrixCommand,
    merge: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(898), __nccwpck_require__.e(621)]).then(__nccwpck_require__.bind(__nccwpck_require__, 1621))).mergeCommand,
    init: async () => (await Promise.all(/* import() */[__nccwpck_require__.e(117), __nccwpck_require__.e(580), __nccwpck_require__.e(88), __nccwpck_require__.e(569)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4569))).initCommand,
    clean: async () => (await __nccwpck_require__.e(/* import() */ 356).then(__nccwpck_require__.bind(__nccwpck_require__, 9356))).cleanCommand,
};
(0,_output_js__WEBPACK_IMPORTED_MODULE_4__/* .guardOutput */ .d7)();
try {
    const argv = process.argv.slice(2);
    const args = (0,_arguments_js__WEBPACK_IMPORTED_MODULE_1__/* .parseArguments */ .W)(argv, await (0,_custom_merge_js__WEBPACK_IMPORTED_MODULE_2__/* .namesCustomMerge */ .c)(argv));
    if (args.options.help)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)((0,_help_js__WEBPACK_IMPORTED_MODULE_3__/* .helpText */ .B)());
    else if (args.options.version)
        (0,_output_js__WEBPACK_IMPORTED_MODULE_4__/* .print */ .yy)(`uv-ci ${_package_json__WEBPACK_IMPORTED_MODULE_0__/* .version */ .rE}`);
    else
        process.exitCode = await (await COMMANDS[args.command]())(args);
}
catch (error) {
    (0,_output_js__WEBPACK_IMPORTED_MODULE_4__/* .printError */ .yJ)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .explainError */ .UW)(error));
    process.exitCode = error instanceof _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb ? 2 : 1;
}

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 5604:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   L: () => (/* binding */ COMMANDS),
/* harmony export */   l: () => (/* binding */ OPTIONS)
/* harmony export */ });
const COMMANDS = {
    run: {
        usage: "[run] [CHECK...] [-- ARGS]",
        about: "Run the plan, or some of its checks. ARGS go to the test command.",
    },
    exec: { usage: "exec CELL -- COMMAND", about: "Sync one cell, and run a command in it on the terminal." },
    plan: { usage: "plan [CHECK...]", about: "Print the plan and why. Needs no uv and no network." },
    matrix: { usage: "matrix", about: "Print the jobs of a fan-out, as JSON." },
    merge: { usage: "merge DIR...", about: "Merge the reports of a fan-out's jobs, and judge them as one run." },
    init: { usage: "init", about: "Write a workflow for this project: one job, or a fan-out with --os." },
    clean: { usage: "clean", about: "Remove what uv-ci made for this project." },
};
const OPTIONS = {
    directory: { short: "C", placeholder: "DIR", about: "The project's folder." },
    json: { commands: ["run", "plan", "matrix", "merge"], about: "Print JSON on stdout, and the log on stderr." },
    fix: { commands: ["run", "plan"], about: "Let the linter and the formatter write, and pre-commit update its pins." },
    verbose: { commands: ["run"], about: "On a terminal, print the output of steps that pass too." },
    job: { commands: ["run"], placeholder: "VALUE", about: 'Run one job of "uv-ci matrix", and write its report.' },
    "reports-dir": {
        commands: ["run", "merge"],
        placeholder: "DIR",
        about: "Where JUnit reports, coverage and logs go.",
    },
    "uv-version": { commands: ["run", "exec"], placeholder: "VERSION", about: "The uv to use: a version or a range." },
    "uv-source": { commands: ["run", "exec"], placeholder: "auto|release|pip|path", about: "Where uv comes from." },
    "from-ci": { commands: ["init"], about: "Translate the workflows that exist into [tool.uv-ci]." },
    hook: { commands: ["init"], about: "Add a pre-push hook too." },
    force: { commands: ["init"], about: "Replace files that exist." },
    uses: { commands: ["init"], placeholder: "OWNER/REPO@REF", about: "Where the workflow finds the action." },
    help: { short: "h", about: "Print this text." },
    version: { short: "V", about: "Print uv-ci's version." },
};


/***/ }),

/***/ 6281:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   d7: () => (/* binding */ guardOutput),
/* harmony export */   yJ: () => (/* binding */ printError),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1542);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3717);


/**
 * Node reports no error when a full disk cuts a write short. Writing the newline separately makes that error appear.
 */
function print(text) {
    process.stdout.write(text);
    process.stdout.write("\n");
}
function printError(message) {
    process.stderr.write(`error: ${(0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutCommands */ .Df)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_0__/* .printable */ .g$)(message))}\n`);
}
/** Output that cannot be written must not crash the run. A reader may leave (`uv-ci | head`); any other loss fails it. */
function guardOutput() {
    let lost;
    for (const stream of [process.stdout, process.stderr]) {
        stream.on("error", (error) => {
            if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .codeOf */ .$N)(error) !== "EPIPE" && !stream.isTTY)
                lost ??= error;
        });
    }
    process.once("exit", () => {
        if (lost === undefined)
            return;
        printError(`The output is incomplete. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .explainError */ .UW)(lost)}`);
        process.exitCode ||= 1;
    });
}


/***/ }),

/***/ 8867:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A$: () => (/* binding */ settingNamed),
/* harmony export */   ac: () => (/* binding */ takesValue),
/* harmony export */   ux: () => (/* binding */ readWords)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4265);
/* harmony import */ var _settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(892);
/* harmony import */ var _settings_table_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2569);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5604);






const NAMES = [...Object.keys(_options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .l), ..._settings_table_js__WEBPACK_IMPORTED_MODULE_3__/* .GIVEN_NAMES */ .V6];
function settingNamed(name) {
    return _settings_table_js__WEBPACK_IMPORTED_MODULE_3__/* .GIVEN_NAMES */ .V6.find((setting) => setting === name);
}
function takesValue(name) {
    const setting = settingNamed(name);
    return (setting ? _settings_table_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS */ .yy[setting].kind : _options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .l[name])?.placeholder !== undefined;
}
/**
 * Spells options as parseArgs needs them. A check's option alone means `true`, and a boolean flag may be followed by
 * `true` or `false`.
 */
function normalized(argv) {
    const words = [...argv];
    for (let at = 0; at < words.length && words[at] !== "--"; at++) {
        const [, written, value = ""] = /^--([^=]+)(=.*)?$/s.exec(words[at] ?? "") ?? [];
        if (written === undefined)
            continue;
        const name = (0,_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .normalizeName */ .Pc)(written);
        const setting = settingNamed(name);
        const kind = setting && _settings_table_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS */ .yy[setting].kind;
        const next = words[at + 1] ?? "-";
        words[at] = `--${name}${value}`;
        if (value !== "")
            continue;
        if (kind === _settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .CHECK */ .fi && next.startsWith("-"))
            words[at] += "=true";
        else if (kind === _settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .BOOLEAN */ .Jx && /^(true|false)$/i.test(next))
            words.splice(at, 2, `--${name}=${next}`);
        else if (takesValue(name))
            at++;
    }
    return words;
}
function adviceFor(name) {
    const negated = settingNamed(name.replace(/^no-/, ""));
    const kind = negated && _settings_table_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS */ .yy[negated].kind;
    if (kind === _settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .CHECK */ .fi || kind === _settings_kinds_js__WEBPACK_IMPORTED_MODULE_2__/* .BOOLEAN */ .Jx)
        return `Did you mean "--${negated}=false"?`;
    const longer = NAMES.find((other) => other.startsWith(name));
    const nearest = longer ?? (0,_base_names_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestName */ .qb)(name, NAMES);
    // Any name is near a single letter.
    if (nearest && name.length > 1)
        return `Did you mean "--${nearest}"? Arguments for the tests go after "--".`;
    return 'Arguments for the tests go after "--", and "uv-ci --help" lists the options.';
}
/** The options by name, the words before `--`, and those after it. */
function readWords(argv) {
    const options = NAMES.map((name) => {
        const short = _options_js__WEBPACK_IMPORTED_MODULE_4__/* .OPTIONS */ .l[name]?.short;
        return [name, { type: takesValue(name) ? "string" : "boolean", ...(short && { short }) }];
    });
    const config = { args: normalized(argv), options: Object.fromEntries(options), strict: false, tokens: true };
    const found = { values: {}, words: [], rest: [] };
    let into = found.words;
    for (const token of (0,node_util__WEBPACK_IMPORTED_MODULE_0__.parseArgs)(config).tokens) {
        if (token.kind === "option-terminator")
            into = found.rest;
        else if (token.kind === "positional")
            into.push(token.value);
        else {
            const { name, rawName, value, inlineValue } = token;
            if (!NAMES.includes(name))
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`There is no option ${rawName}. ${adviceFor(name)}`);
            if (takesValue(name) &&
                (value === undefined || (name !== "sync-args" && !inlineValue && value.startsWith("--")))) {
                throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .UsageError */ .eb(`${rawName} needs a value. "uv-ci --help" shows which.`);
            }
            const setting = settingNamed(name);
            const adds = setting !== undefined && _settings_table_js__WEBPACK_IMPORTED_MODULE_3__/* .SETTINGS */ .yy[setting].kind.isList;
            found.values[name] = [adds ? found.values[name] : undefined, value ?? "true"].filter(Boolean).join("\n");
        }
    }
    return found;
}


/***/ }),

/***/ 2537:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ columns),
/* harmony export */   g: () => (/* binding */ indented)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7975);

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


/***/ }),

/***/ 3717:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $Q: () => (/* binding */ clip),
/* harmony export */   Df: () => (/* binding */ withoutCommands),
/* harmony export */   TN: () => (/* binding */ oneLine),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   ri: () => (/* binding */ withoutCredentials),
/* harmony export */   s$: () => (/* binding */ jsonText)
/* harmony export */ });
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9343);
/* biome-ignore-all lint/suspicious/noControlCharactersInRegex: control characters are this file's subject. */

const ESCAPE_SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|[()][0-~])/g;
const COLOR_SEQUENCE = /^\x1b\[[\d;:]*m$/;
const CONTROL = /[\x00-\x08\x0b-\x1a\x1c-\x1f\x7f-\x9f]|\x1b(?!\[[\d;:]*m)/g;
/** The user and password of a URL. The `git` of an SSH address is no secret, and the address needs it. */
const CREDENTIALS = /:\/\/(?!git@)[^\s/]*@/g;
/**
 * Puts a space into `::` at the start of a line, and into `##[` anywhere, so that a runner sees no workflow command.
 * Nothing may be removed from the text afterwards, since that could join them again.
 */
function withoutCommands(text) {
    return text.replace(/:(?=:)(?<=^[\s\x85]*:)/gm, ": ").replaceAll("##[", "## [");
}
function withoutCredentials(text, replacement = "***@") {
    return text.replace(CREDENTIALS, `://${replacement}`);
}
/** A colour may change in the middle of a secret, so a line that holds one loses its colours. */
function maskLines(text) {
    const plain = (colored) => colored.replace(ESCAPE_SEQUENCE, "");
    if (!(0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .hasSecret */ .TA)(plain(text)))
        return text;
    return text.replace(/[^\n]+/g, (line) => ((0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .hasSecret */ .TA)(plain(line)) ? (0,_secrets_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutSecrets */ .cT)(plain(line)) : line));
}
/** Text that cannot move a terminal's cursor, with `\n` line ends, and no secret or URL credentials. */
function printable(text, keepColor = false) {
    const sanitized = maskLines(text.replace(/\r+\n?/g, "\n"))
        .replace(ESCAPE_SEQUENCE, (sequence) => (keepColor && COLOR_SEQUENCE.test(sequence) ? sequence : ""))
        .replace(CONTROL, "\ufffd");
    return withoutCredentials(sanitized);
}
/** Cuts between words where it can, since a runner masks a secret only while it is whole. */
function clip(text, most) {
    if (text.length <= most)
        return text;
    const head = text.slice(0, most - 1).replace(/[\ud800-\udbff]$/, "");
    const gap = Math.max(head.lastIndexOf(" "), head.lastIndexOf("\n"));
    return `${gap > most / 2 ? head.slice(0, gap) : head}…`;
}
function oneLine(text, most = 500) {
    return clip(printable(text).replace(/\s+/g, " ").trim(), most);
}
/** JSON that holds no workflow command, and parses to the same value. */
function jsonText(value, indent = 2) {
    return JSON.stringify(value, null, indent).replaceAll("##[", "##\\u005b");
}


/***/ }),

/***/ 9343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ck: () => (/* binding */ addSecret),
/* harmony export */   IJ: () => (/* binding */ onSecret),
/* harmony export */   TA: () => (/* binding */ hasSecret),
/* harmony export */   UN: () => (/* binding */ maskResult),
/* harmony export */   cT: () => (/* binding */ withoutSecrets),
/* harmony export */   nB: () => (/* binding */ trimCutStart),
/* harmony export */   qw: () => (/* binding */ trimCutEnd)
/* harmony export */ });
const MASK = "***";
/** No reader of a tool's output cuts a text to less than this. */
const NEVER_CUT_LENGTH = 1000;
const secrets = new Set();
const listeners = [];
function onSecret(listener) {
    listeners.push(listener);
}
/** Each line of the value is hidden by itself, since output is printed line by line. */
function addSecret(value) {
    for (const line of value.split(/[\r\n]/)) {
        const secret = line.trim();
        if (secret === "" || secrets.has(secret))
            continue;
        secrets.add(secret);
        for (const listener of listeners)
            listener(secret);
    }
}
function hasSecret(text) {
    return [...secrets].some((secret) => text.includes(secret));
}
/** All are found before any is replaced, so that nothing is left of two that overlap. */
function withoutSecrets(text) {
    if (!hasSecret(text))
        return text;
    const hidden = new Uint8Array(text.length + 1);
    for (const secret of secrets) {
        for (let at = text.indexOf(secret); at >= 0; at = text.indexOf(secret, at + 1)) {
            hidden.fill(1, at, at + secret.length);
        }
    }
    let [shown, end] = ["", 0];
    for (let start = hidden.indexOf(1); start >= 0; start = hidden.indexOf(1, end)) {
        shown += text.slice(end, start) + MASK;
        end = hidden.indexOf(0, start);
    }
    return shown + text.slice(end);
}
/** The length of the longest piece of a secret that `fits`. */
function longestPiece(fits) {
    let longest = 0;
    for (const secret of secrets) {
        for (let length = secret.length; length > longest; length--)
            if (fits(secret, length))
                longest = length;
    }
    return longest;
}
/** For text that was cut at its end: drops what may be the start of a secret. */
function trimCutEnd(text) {
    return text.slice(0, text.length - longestPiece((secret, length) => text.endsWith(secret.slice(0, length))));
}
/** For text that was cut at its start: drops what may be the end of a secret. */
function trimCutStart(text) {
    return text.slice(longestPiece((secret, length) => text.startsWith(secret.slice(-length))));
}
/** A long message may have lost its end, perhaps in the middle of a secret. */
function maskFinding(finding) {
    const message = withoutSecrets(finding.message);
    const mayBeCut = finding.message.length > NEVER_CUT_LENGTH;
    return { ...finding, title: withoutSecrets(finding.title), message: mayBeCut ? trimCutEnd(message) : message };
}
/** An excerpt starts within a line only when that line is all of it. */
function maskExcerpt(excerpt) {
    const masked = withoutSecrets(excerpt);
    return excerpt.length > NEVER_CUT_LENGTH && !masked.includes("\n") ? trimCutStart(masked) : masked;
}
/** Hides the secrets in the parts of a result that quote a tool. */
function maskResult(step) {
    const masked = { ...step, findings: step.findings.map(maskFinding) };
    if (step.message !== undefined)
        masked.message = withoutSecrets(step.message);
    if (step.excerpt !== undefined)
        masked.excerpt = maskExcerpt(step.excerpt);
    return masked;
}


/***/ }),

/***/ 892:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Jx: () => (/* binding */ BOOLEAN),
  fi: () => (/* binding */ CHECK),
  i2: () => (/* binding */ COUNT),
  ft: () => (/* binding */ DURATION),
  $x: () => (/* binding */ PINS),
  ZB: () => (/* binding */ PYTHON),
  Q$: () => (/* binding */ PYTHONS),
  Dm: () => (/* binding */ TEXTS),
  xb: () => (/* binding */ VARIANTS),
  q9: () => (/* binding */ WORDS),
  Pi: () => (/* binding */ commands),
  c3: () => (/* binding */ listOf),
  UU: () => (/* binding */ kinds_name),
  yL: () => (/* binding */ oneOf),
  Qq: () => (/* binding */ kinds_text),
  ux: () => (/* binding */ within)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var command = __nccwpck_require__(1112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __nccwpck_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __nccwpck_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __nccwpck_require__(4265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/python-request.js
var python_request = __nccwpck_require__(3243);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/list.js
var list = __nccwpck_require__(3233);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __nccwpck_require__(7974);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/settings/pins.js




function parseRequirements(line) {
    const whole = (0,base_requirement/* parseRequirement */.p)(line);
    // A name starts the next requirement, except among the extras in brackets.
    return (whole ? [line] : line.split(/[\s,]+(?=[a-z])(?![^[]*\])/i)).map((text) => {
        const requirement = (0,base_requirement/* parseRequirement */.p)(text);
        if (requirement)
            return requirement;
        throw new errors/* UsageError */.eb(`"${text}" is not a requirement. Write one such as django==4.2.*.`);
    });
}
/** One line is one variant, unless it only lists versions of a single package. */
function pinVariants(line) {
    if (line.trim().toLowerCase() === "none")
        return [[]];
    const requirements = parseRequirements(line);
    const names = (0,data/* unique */.Am)(requirements.map(({ name }) => name));
    const texts = requirements.map(({ text }) => text);
    if (names.length === texts.length)
        return [texts];
    if (names.length === 1)
        return texts.map((text) => [text]);
    throw new errors/* UsageError */.eb(`"${line}" pins one package twice. Put each variant on a line of its own.`);
}
function pinLines(text) {
    return (0,list/* insideArray */.OR)(text) === undefined ? (0,list/* listLines */.i4)(text) : (0,list/* splitList */.ry)(text);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/settings/kinds.js
// The kinds of value that a setting can have. Each reads both the text of an input or flag, and a TOML value.







const TEXTS = { anyOf: [{ type: "string" }, { type: "array", items: { type: "string" } }] };
function kinds_text(value) {
    if (!Array.isArray(value) && !(0,data/* isTable */.bI)(value))
        return String(value).trim();
    throw new errors/* UsageError */.eb(`a ${Array.isArray(value) ? "list" : "table"} stands where a single value belongs.`);
}
function items(value, split, mayBeEmpty = false) {
    const all = Array.isArray(value) ? value.map(kinds_text).filter(Boolean) : split(kinds_text(value));
    if (all.length > 0 || mayBeEmpty)
        return all;
    throw new errors/* UsageError */.eb("the list is empty. Name something, or leave the setting out.");
}
function listOf(parseItem, placeholder, { mayBeEmpty = false } = {}) {
    const split = (typed) => (0,list/* splitList */.ry)(typed.replace(/(\w) *\+ *(?=\w)/g, "$1+"));
    const parse = (value) => (0,data/* distinct */.dM)(items(value, split, mayBeEmpty).map(parseItem));
    return { parse, schema: TEXTS, placeholder, isList: true };
}
function oneOf(...choices) {
    const parse = (value) => {
        const choice = choices.find((candidate) => candidate === (0,names/* normalizeName */.Pc)(kinds_text(value)));
        if (choice === undefined)
            throw new errors/* UsageError */.eb(`"${kinds_text(value)}" is not valid. ${(0,names/* suggest */.ZA)(kinds_text(value), choices)}`);
        return choice;
    };
    return { parse, schema: { enum: choices }, placeholder: choices.join("|") };
}
function kinds_name(written) {
    if ((0,names/* isValidName */.uV)(written))
        return (0,names/* normalizeName */.Pc)(written);
    throw new errors/* UsageError */.eb(`"${written}" is not a name. A name has letters and digits, with - _ or . between them.`);
}
const BOOLEAN = {
    parse: (value) => oneOf("true", "false").parse(value) === "true",
    schema: { type: "boolean" },
};
const COUNT = {
    parse: (value) => {
        if (/^0*[1-9]\d{0,8}$/.test(kinds_text(value)))
            return Number(kinds_text(value));
        throw new errors/* UsageError */.eb(`"${kinds_text(value)}" is not a whole number of 1 or more.`);
    },
    schema: { type: "integer", minimum: 1 },
    placeholder: "N",
};
const DURATION = {
    parse: (value) => {
        const parts = /^(?:([\d.]+)h)?(?:([\d.]+)m(?:in)?)?(?:([\d.]+)s?)?$/i.exec(kinds_text(value).replace(/\s/g, ""));
        const seconds = Number(parts?.[1] ?? 0) * 3600 + Number(parts?.[2] ?? 0) * 60 + Number(parts?.[3] ?? 0);
        if (seconds > 0)
            return seconds;
        throw new errors/* UsageError */.eb(`"${kinds_text(value)}" is not a time. Write one such as 90s, 10m or 1h30m.`);
    },
    schema: { anyOf: [{ type: "string" }, { type: "number", exclusiveMinimum: 0 }] },
    placeholder: "TIME",
};
const PYTHONS = listOf((item) => {
    if (/^(oldest|newest)$/i.test(item))
        return item.toLowerCase();
    (0,python_request/* parsePythonRequest */.R)(item);
    return item;
}, "VERSIONS");
const PYTHON = {
    parse: (value) => {
        const [first = "", ...others] = PYTHONS.parse(value);
        if (others.length === 0)
            return first;
        throw new errors/* UsageError */.eb(`${others.length + 1} Pythons are named. Name one.`);
    },
    schema: { type: "string" },
    placeholder: "VERSION",
};
const VARIANTS = listOf((item) => (0,data/* unique */.Am)(item.split(/ *\+ */).map(kinds_name)), "VARIANTS");
const PINS = {
    parse: (value) => (0,data/* distinct */.dM)(items(value, pinLines).flatMap(pinVariants)),
    schema: TEXTS,
    placeholder: "REQUIREMENTS",
    isList: true,
};
const WORDS = {
    parse: (value) => (Array.isArray(value) ? value.map(kinds_text) : (0,command/* splitCommands */.tK)(kinds_text(value)).flat()),
    schema: TEXTS,
    placeholder: "ARGS",
    isList: true,
};
function commands(value) {
    const all = (Array.isArray(value) ? value : [value]).map(kinds_text).flatMap(command/* splitCommands */.tK);
    if (all.length === 0)
        throw new errors/* UsageError */.eb("there is no command. Write one, or false to turn the check off.");
    all.forEach(command/* checkRunnable */.iR);
    return all;
}
/** Words that are meant as on or off, so only `true` and `false` pass. Run as a command, `yes` would never end. */
const SWITCH = /^(true|ture|false|flase|yes|no|on|off|none|[01])$/i;
const CHECK = {
    parse: (value) => (!Array.isArray(value) && SWITCH.test(kinds_text(value)) ? BOOLEAN.parse(value) : commands(value)),
    schema: { anyOf: [{ type: "boolean" }, ...TEXTS.anyOf] },
    placeholder: "true|false|COMMANDS",
    isList: true,
};
/** Says whose value a `UsageError` is about. */
function within(origin, parse) {
    try {
        return parse();
    }
    catch (error) {
        throw error instanceof errors/* UsageError */.eb ? new errors/* UsageError */.eb(`${origin}: ${error.message}`) : error;
    }
}


/***/ }),

/***/ 3233:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OR: () => (/* binding */ insideArray),
/* harmony export */   i4: () => (/* binding */ listLines),
/* harmony export */   ry: () => (/* binding */ splitList)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1542);
/* harmony import */ var _base_text_file_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6157);


const OPERATOR = /^(===?|~=|!=|<=?|>=?)/;
/** A quoted item, or a bare one. A comma inside a glob's braces is part of it. */
const ITEM = /"((?:[^"\\]|\\.)*)"|'([^']*)'|((?:[^\s,"'{]|\{[^{}\s]*\}|\{)+)|(["'])/g;
/** The inside of a JSON or YAML flow array. Undefined for any other text. */
function insideArray(text) {
    return /^\[(.*)\]$/s.exec(text.trim())?.[1];
}
/** The lines of a list, without comments or the dashes of a YAML sequence. */
function listLines(text) {
    return (0,_base_text_file_js__WEBPACK_IMPORTED_MODULE_0__/* .contentLines */ .$X)(text.replace(/\r\n?/g, "\n")).map((line) => line.replace(/^-\s+/, ""));
}
function splitLine(line) {
    const items = [];
    let rangeIsOpen = false;
    for (const [, double, single, bare, stray] of line.replace(/([=<>])\s+(?=\d)/g, "$1").matchAll(ITEM)) {
        if (stray)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .UsageError */ .eb(`the quote in ${line} is not closed.`);
        const item = double?.replace(/\\(["\\])/g, "$1") ?? single ?? bare ?? "";
        if (rangeIsOpen && bare && OPERATOR.test(bare))
            items.push(`${items.pop()},${bare}`);
        else
            items.push(item.trim());
        rangeIsOpen = bare !== undefined && /[=<>]/.test(bare);
    }
    return items.filter(Boolean);
}
/** A list typed with spaces, commas or new lines, or as a flow array. A range such as `>=3.11, <3.13` is one item. */
function splitList(text) {
    const lines = listLines(text).join("\n");
    return (insideArray(lines) ?? lines).split("\n").flatMap((line) => splitLine(insideArray(line) ?? line));
}


/***/ }),

/***/ 2923:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Su: () => (/* binding */ withKnownKeys),
/* harmony export */   _J: () => (/* binding */ CUSTOM_CHECKS),
/* harmony export */   ut: () => (/* binding */ VARIABLES)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1542);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4265);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(892);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(8856);
// The kinds of value that only `[tool.uv-ci]` can hold.





const RESERVED = [..._types_js__WEBPACK_IMPORTED_MODULE_2__/* .BUILT_IN_CHECKS */ .tc, ..._types_js__WEBPACK_IMPORTED_MODULE_2__/* .COMMAND_NAMES */ .nZ, "sync", "coverage"];
function asTable(value) {
    if ((0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isTable */ .bI)(value))
        return value;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb("this must be a table.");
}
/** A table whose keys may be written in any case and with `_`, under their proper names. */
function withKnownKeys(value, known) {
    const table = {};
    for (const [written, entry] of Object.entries(asTable(value))) {
        const key = (0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(written);
        if (!known.includes(key))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`there is no setting "${written}". ${(0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .suggest */ .ZA)(key, known)}`);
        if (key in table)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${key} is set twice, once as "${written}". Remove one.`);
        table[key] = entry;
    }
    return table;
}
function variable([key, value]) {
    if (!/^[a-z_]\w*$/i.test(key))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${key}" cannot name a variable. Use letters, digits and _.`);
    const content = typeof value === "string" ? value : (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(key, () => (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .text */ .Qq)(value));
    if (content.includes("\0"))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`${key} holds a NUL character. Remove it.`);
    return [key, content];
}
const VARIABLES = {
    parse: (value) => Object.fromEntries(Object.entries(asTable(value)).map(variable)),
    schema: { type: "object", additionalProperties: { type: ["string", "number", "boolean"] } },
};
const CUSTOM_KEYS = { run: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXTS */ .Dm, groups: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .TEXTS */ .Dm, "each-cell": _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .BOOLEAN */ .Jx.schema };
function customCheck([check, value]) {
    if (RESERVED.includes(check))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb(`"${check}" is a name of uv-ci's own. Choose another.`);
    return (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .within */ .ux)(check, () => {
        const { run, groups = [], "each-cell": eachCell = false } = withKnownKeys(value, Object.keys(CUSTOM_KEYS));
        if (run === undefined)
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .UsageError */ .eb('it has no command. Add run = "...".');
        const names = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU, "", { mayBeEmpty: true }).parse(groups);
        return [check, { run: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .commands */ .Pi)(run), groups: names, eachCell: _kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .BOOLEAN */ .Jx.parse(eachCell) }];
    });
}
function customChecks(value) {
    const names = Object.keys(asTable(value)).map(_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .name */ .UU);
    return Object.fromEntries(Object.entries(withKnownKeys(value, names)).map(customCheck));
}
const CUSTOM_CHECKS = {
    parse: customChecks,
    schema: {
        type: "object",
        propertyNames: { not: { enum: RESERVED } },
        additionalProperties: { type: "object", properties: CUSTOM_KEYS, required: ["run"], additionalProperties: false },
    },
};


/***/ }),

/***/ 2569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OI: () => (/* binding */ SETTING_NAMES),
/* harmony export */   V6: () => (/* binding */ GIVEN_NAMES),
/* harmony export */   yy: () => (/* binding */ SETTINGS)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1542);
/* harmony import */ var _kinds_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(892);
/* harmony import */ var _table_kinds_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2923);
/* harmony import */ var _types_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8856);
// Every project setting. action.yml, --help, the reference page and the JSON Schema are made from this table.




const lowerCase = (glob) => glob.toLowerCase();
/** An empty list says "no cell", and so an input can undo the file's. */
const GLOBS = (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(lowerCase, "GLOBS", { mayBeEmpty: true });
function runnerLabel(label) {
    if (/^\w[\w.-]*$/.test(label))
        return label;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${label}" is not a runner label. Write one such as ubuntu-latest.`);
}
function fileGlob(glob) {
    if (glob.startsWith("!"))
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${glob}" would ignore all other files. List the ones to ignore.`);
    if (!/^([/~]|\w:)|\\/.test(glob))
        return glob;
    throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .UsageError */ .eb(`"${glob}" must start at the project's folder, and use /. Write one such as docs/**.`);
}
const SETTINGS = {
    "python-version": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .PYTHONS */ .Q$,
        about: "The Pythons to test on. Any uv request (`3.12`, `3.14t`, `pypy3.11`, a range, a path), setup-python's spellings (`3.15-dev`, `3.x`), or `oldest` and `newest` of the project's own list. A range is one cell for each minor version; in `setup` mode it is one request.",
    },
    "checks-python": {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .PYTHON */ .ZB,
        about: "The Python of the checks that run once. It need not be among the tested ones, of which one is taken by default.",
    },
    extras: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .VARIANTS */ .xb,
        about: "Extras, one cell for each entry. An entry is `pd1`, `cli+yaml`, `none` or `all`, and adds to what the test runner needs.",
    },
    groups: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .VARIANTS */ .xb, about: "Dependency groups, one cell for each entry. Written like `extras`." },
    pins: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .PINS */ .$x,
        about: "Requirements laid over the lock, one cell for each line. A line is `django==4.2.*`, several such, or `none`.",
    },
    resolution: {
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)((0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)(..._types_js__WEBPACK_IMPORTED_MODULE_3__/* .RESOLUTIONS */ .Km).parse, "MODES"),
        about: "Any of `locked`, `highest`, `lowest-direct` and `lowest`. The default is `locked` with a `uv.lock`, `poetry.lock` or `pdm.lock`, else `highest`.",
    },
    package: {
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU, "MEMBERS"),
        about: "Workspace members, or `all`, each in its own cells. By default the whole workspace shares them.",
    },
    exclude: { kind: GLOBS, about: "Cells to leave out. Globs over cell ids, or over `RUNNER-LABEL/ID` in a fan-out." },
    only: {
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(lowerCase, "GLOBS"),
        about: "The only test cells to keep. Globs as for `exclude`; the `checks` cell stays.",
    },
    "allow-failure": { kind: GLOBS, about: "Cells whose failure does not fail the run. Globs as for `exclude`." },
    checks: {
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .name */ .UU, "CHECKS"),
        about: "The checks to run. The default is those of `lint`, `format`, `typecheck` and `test` that apply, and any that is turned on or defined.",
    },
    lint: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECK */ .fi, about: "The linter. `true`, `false`, or commands, one a line." },
    format: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECK */ .fi, about: "The formatting check. `true`, `false`, or commands." },
    typecheck: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECK */ .fi, about: "The type checkers. `true`, `false`, or commands." },
    test: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECK */ .fi, about: "The tests, run in every cell. `true`, `false`, or commands." },
    build: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECK */ .fi,
        about: "Build the sdist and the wheel, and try each alone. Off by default. `true` imports each; a command is run with each instead.",
    },
    docs: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECK */ .fi, about: "A strict Sphinx, MkDocs or Zensical build. Off by default. `true`, or commands." },
    "pre-commit": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .CHECK */ .fi, about: "Every pre-commit hook, on all files. Off by default. `true`, or commands." },
    "sync-args": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .WORDS */ .q9, about: "More arguments for every `uv sync`." },
    accelerator: {
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .oneOf */ .yL)("auto", "cpu", "gpu"),
        about: "Which of conflicting hardware builds to install. `auto`, the default, is `gpu` only where one works.",
    },
    coverage: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN */ .Jx,
        about: "Measure every cell, and combine the results. It is on by default where the project has a minimum.",
    },
    shards: {
        kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .COUNT */ .i2,
        about: "Split each cell's pytest step into this many parts, by file. In a fan-out each part is a job. The most is 256.",
    },
    reuse: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN */ .Jx, about: "Do not run a check again that has passed on the same inputs. Off by default." },
    "reuse-ignore": {
        kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(fileGlob, "GLOBS", { mayBeEmpty: true }),
        about: "Files that the tests do not read, such as `docs/**`. With `reuse`, a change to one does not run them again.",
    },
    parallel: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .COUNT */ .i2, about: "Steps at once. The default is the number of cores." },
    "fail-fast": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .BOOLEAN */ .Jx, about: "Stop at the first failure." },
    timeout: { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .DURATION */ .ft, about: "The limit for one step, such as `90s` or `10m`. There is none by default." },
    os: { kind: (0,_kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .listOf */ .c3)(runnerLabel, "LABELS"), about: "The runner labels of a fan-out. The default is `ubuntu-latest`." },
    "max-jobs": { kind: _kinds_js__WEBPACK_IMPORTED_MODULE_0__/* .COUNT */ .i2, about: "Pack a fan-out into at most this many jobs." },
    env: { kind: _table_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .VARIABLES */ .ut, about: "Variables for every step.", fileOnly: true },
    custom: {
        kind: _table_kinds_js__WEBPACK_IMPORTED_MODULE_1__/* .CUSTOM_CHECKS */ ._J,
        about: "The project's own checks. Each is a table with `run`, and optionally `groups` and `each-cell`.",
        fileOnly: true,
    },
};
const SETTING_NAMES = Object.keys(SETTINGS);
/** The settings that are also inputs and flags. */
const GIVEN_NAMES = SETTING_NAMES.filter((setting) => !SETTINGS[setting].fileOnly);


/***/ }),

/***/ 8856:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Km: () => (/* binding */ RESOLUTIONS),
/* harmony export */   lV: () => (/* binding */ FAN_OUT_SETTINGS),
/* harmony export */   nZ: () => (/* binding */ COMMAND_NAMES),
/* harmony export */   tc: () => (/* binding */ BUILT_IN_CHECKS)
/* harmony export */ });
const BUILT_IN_CHECKS = ["lint", "format", "typecheck", "test", "build", "docs", "pre-commit"];
/** The command line takes one of these, or a check, as its first word. */
const COMMAND_NAMES = ["run", "exec", "plan", "matrix", "init", "clean"];
const RESOLUTIONS = ["locked", "highest", "lowest-direct", "lowest"];
/** The settings that only shape a fan-out. */
const FAN_OUT_SETTINGS = ["os", "max-jobs"];


/***/ }),

/***/ 7791:
/***/ ((module) => {

module.exports = {"rE":"0.1.0"};

/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(5245);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
