export const id = 560;
export const ids = [560];
export const modules = {

/***/ 546:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const cp = __webpack_require__(5317);
const parse = __webpack_require__(7877);
const enoent = __webpack_require__(6469);

function spawn(command, args, options) {
    // Parse the arguments
    const parsed = parse(command, args, options);

    // Spawn the child process
    const spawned = cp.spawn(parsed.command, parsed.args, parsed.options);

    // Hook into child process "exit" event to emit an error if the command
    // does not exists, see: https://github.com/IndigoUnited/node-cross-spawn/issues/16
    enoent.hookChildProcess(spawned, parsed);

    return spawned;
}

function spawnSync(command, args, options) {
    // Parse the arguments
    const parsed = parse(command, args, options);

    // Spawn the child process
    const result = cp.spawnSync(parsed.command, parsed.args, parsed.options);

    // Analyze if the command does not exist, see: https://github.com/IndigoUnited/node-cross-spawn/issues/16
    result.error = result.error || enoent.verifyENOENTSync(result.status, parsed);

    return result;
}

module.exports = spawn;
module.exports.spawn = spawn;
module.exports.sync = spawnSync;

module.exports._parse = parse;
module.exports._enoent = enoent;


/***/ }),

/***/ 6469:
/***/ ((module) => {



const isWin = process.platform === 'win32';

function notFoundError(original, syscall) {
    return Object.assign(new Error(`${syscall} ${original.command} ENOENT`), {
        code: 'ENOENT',
        errno: 'ENOENT',
        syscall: `${syscall} ${original.command}`,
        path: original.command,
        spawnargs: original.args,
    });
}

function hookChildProcess(cp, parsed) {
    if (!isWin) {
        return;
    }

    const originalEmit = cp.emit;

    cp.emit = function (name, arg1) {
        // If emitting "exit" event and exit code is 1, we need to check if
        // the command exists and emit an "error" instead
        // See https://github.com/IndigoUnited/node-cross-spawn/issues/16
        if (name === 'exit') {
            const err = verifyENOENT(arg1, parsed);

            if (err) {
                return originalEmit.call(cp, 'error', err);
            }
        }

        return originalEmit.apply(cp, arguments); // eslint-disable-line prefer-rest-params
    };
}

function verifyENOENT(status, parsed) {
    if (isWin && status === 1 && !parsed.file) {
        return notFoundError(parsed.original, 'spawn');
    }

    return null;
}

function verifyENOENTSync(status, parsed) {
    if (isWin && status === 1 && !parsed.file) {
        return notFoundError(parsed.original, 'spawnSync');
    }

    return null;
}

module.exports = {
    hookChildProcess,
    verifyENOENT,
    verifyENOENTSync,
    notFoundError,
};


/***/ }),

/***/ 7877:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const path = __webpack_require__(6928);
const resolveCommand = __webpack_require__(4866);
const escape = __webpack_require__(2164);
const readShebang = __webpack_require__(599);

const isWin = process.platform === 'win32';
const isExecutableRegExp = /\.(?:com|exe)$/i;
const isBatchFileRegExp = /\.(?:bat|cmd)$/i;
// Windows strips trailing dots and spaces from file names, so `cmd.exe` runs `foo.bat ` as `foo.bat`
// Other trailing whitespace, such as tabs, is treated the same way to be safe
// See CVE-2024-36138 for the equivalent Node.js vulnerability
const trailingDotsAndSpacesRegExp = /[.\s]+$/;

function detectShebang(parsed) {
    parsed.file = resolveCommand(parsed);

    const shebang = parsed.file && readShebang(parsed.file);

    if (shebang) {
        parsed.args.unshift(parsed.file);
        parsed.command = shebang;

        return resolveCommand(parsed);
    }

    return parsed.file;
}

function isBatchFile(parsed, commandFile) {
    if (commandFile) {
        return isBatchFileRegExp.test(commandFile.replace(trailingDotsAndSpacesRegExp, ''));
    }

    // The command couldn't be resolved, but cmd.exe might still find a batch file after stripping
    // trailing dots and spaces, e.g.: `foo ` might run `foo.bat`
    const command = parsed.command.replace(trailingDotsAndSpacesRegExp, '');
    const file = command !== parsed.command ? resolveCommand(Object.assign({}, parsed, { command })) : null;

    return isBatchFileRegExp.test(file || command);
}

function parseNonShell(parsed) {
    if (!isWin) {
        return parsed;
    }

    // Windows file names can't contain double quotes, and cmd.exe ignores them in command names, so remove them
    // Otherwise a quoted command, e.g. `"foo.bat"`, wouldn't be found and could be run as a batch file without
    // being detected as one
    parsed.command = parsed.command.replace(/"/g, '');

    // Detect & add support for shebangs
    const commandFile = detectShebang(parsed);

    // We don't need a shell if the command filename is an executable
    const needsShell = !isExecutableRegExp.test(commandFile);

    // If a shell is required, use cmd.exe and take care of escaping everything correctly
    // Note that `forceShell` is an hidden option used only in tests
    if (parsed.options.forceShell || needsShell) {
        // Normalize posix paths into OS compatible paths (e.g.: foo/bar -> foo\bar)
        // This is necessary otherwise it will always fail with ENOENT in those cases
        parsed.command = path.normalize(parsed.command);

        // Escape command & arguments
        // Batch files need a different escaping strategy, see `lib/util/escape.js` for more information
        if (isBatchFile(parsed, commandFile)) {
            // Run the batch file by its resolved path, if it was found, otherwise as written
            // When a batch file is run through a quoted name found in PATH, e.g. `"gradle"`, cmd.exe sets `%~dp0` to
            // the current directory instead of the batch file's directory, which breaks batch files that use it to
            // find their own files, such as Gradle's
            parsed.command = escape.batchCommand(commandFile ? path.normalize(commandFile) : parsed.command);
            parsed.args = parsed.args.map((arg) => escape.batchArgument(arg));
        } else {
            parsed.command = escape.command(parsed.command);
            parsed.args = parsed.args.map((arg) => escape.argument(arg));
        }

        const shellCommand = [parsed.command].concat(parsed.args).join(' ');

        // Enable command extensions with /e:on, needed by the %cd:~,% trick, as they might be disabled in the registry
        // Disable delayed expansion with /v:off, otherwise !VAR! would be expanded if enabled in the registry
        parsed.args = ['/d', '/e:on', '/v:off', '/s', '/c', `"${shellCommand}"`];
        parsed.command = process.env.comspec || 'cmd.exe';
        parsed.options.windowsVerbatimArguments = true; // Tell node's spawn that the arguments are already escaped
    }

    return parsed;
}

function parse(command, args, options) {
    // Normalize arguments, similar to nodejs
    if (args && !Array.isArray(args)) {
        options = args;
        args = null;
    }

    args = args ? args.slice(0) : []; // Clone array to avoid changing the original
    options = Object.assign({}, options); // Clone object to avoid changing the original

    // Build our parsed object
    const parsed = {
        command,
        args,
        options,
        file: undefined,
        original: {
            command,
            args,
        },
    };

    // Delegate further parsing to shell or non-shell
    return options.shell ? parsed : parseNonShell(parsed);
}

module.exports = parse;


/***/ }),

/***/ 2164:
/***/ ((module) => {



// See http://www.robvanderwoude.com/escapechars.php
// Note that % is not included because escaping it with ^ doesn't prevent %VAR% expansion if
// a variable named `VAR^` exists, see `escapePercent()` below
const metaCharsRegExp = /([()\][!^"`<>&|;, *?])/g;

// cmd.exe treats CR and LF as command separators and there's no way to escape them
// Allowing them would enable command injection, so we reject them instead
const lineBreakRegExp = /[\r\n]/;

function assertNoLineBreaks(arg) {
    if (lineBreakRegExp.test(arg)) {
        throw new TypeError('The command and its arguments cannot contain line breaks when executed through cmd.exe');
    }
}

// %VAR% is expanded even inside double quotes or when escaped with ^, so we replace % with %%cd:~,%
// The latter is an empty substring of the %cd% dynamic variable, which interrupts the expansion
// This must be done after escaping meta chars, as the replacement must not be escaped itself
function escapePercent(arg) {
    return arg.replace(/%/g, '%%cd:~,%');
}

// Quotes an argument so that it's parsed back verbatim by programs following the Microsoft C runtime rules,
// where backslashes are only special when they precede a double quote
// Algorithm below is based on https://qntm.org/cmd, but implemented with a loop instead of regular expressions,
// which runs in linear time and correctly handles any number of backslashes
function quoteArgument(arg, escapedQuote) {
    let quoted = '"';
    let backslashes = 0;

    for (const char of arg) {
        if (char === '\\') {
            backslashes += 1;
            continue;
        }

        if (char === '"') {
            // Sequence of backslashes followed by a double quote:
            // double up all the backslashes and escape the double quote
            quoted += '\\'.repeat(backslashes * 2) + escapedQuote;
        } else {
            // All other backslashes occur literally
            quoted += '\\'.repeat(backslashes) + char;
        }

        backslashes = 0;
    }

    // Sequence of backslashes followed by the end of the string (which will become a double quote):
    // double up all the backslashes
    return `${quoted}${'\\'.repeat(backslashes * 2)}"`;
}

function escapeCommand(arg) {
    assertNoLineBreaks(arg);

    // Quote the command, so that cmd.exe treats it as a single name
    // Otherwise cmd.exe would end the name at the first space, tab, `,`, `;` or `=`, even if escaped with ^,
    // and run whatever it finds with that name, e.g. a batch file, with the rest as extra arguments
    // Command names can't contain double quotes, see `parse.js`, and meta chars are literal inside quotes
    return `"${escapePercent(arg)}"`;
}

function escapeArgument(arg) {
    // Convert to string
    arg = `${arg}`;

    assertNoLineBreaks(arg);

    // Quote the whole thing, escaping double quotes with a backslash
    arg = quoteArgument(arg, '\\"');

    // Escape meta chars and neutralize %VAR% expansion
    arg = escapePercent(arg.replace(metaCharsRegExp, '^$1'));

    return arg;
}

// Batch files (.bat and .cmd) usually proxy their arguments with %* or read them with "%~1",
// which makes cmd.exe parse them a second time, after ^ escapes have already been consumed
// Instead of escaping meta chars with ^, we rely on double quotes, which keep meta chars literal in both parses
// This is the same approach taken by Rust after BatBadBut (CVE-2024-24576)

function escapeBatchCommand(arg) {
    assertNoLineBreaks(arg);

    // Command names can't contain double quotes, so we just need to quote it
    return `"${escapePercent(arg)}"`;
}

function escapeBatchArgument(arg) {
    // Convert to string
    arg = `${arg}`;

    assertNoLineBreaks(arg);

    // Quote the whole thing, escaping double quotes by doubling them, which keeps cmd.exe's quoting balanced
    return escapePercent(quoteArgument(arg, '""'));
}

module.exports.command = escapeCommand;
module.exports.argument = escapeArgument;
module.exports.batchCommand = escapeBatchCommand;
module.exports.batchArgument = escapeBatchArgument;


/***/ }),

/***/ 599:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const fs = __webpack_require__(9896);
const shebangCommand = __webpack_require__(9152);

function readShebang(command) {
    // Read the first 150 bytes from the file
    const size = 150;
    const buffer = Buffer.alloc(size);

    let fd;

    try {
        fd = fs.openSync(command, 'r');
        fs.readSync(fd, buffer, 0, size, 0);
    } catch (e) { /* Empty */ } finally {
        // Always close the file descriptor, even if reading failed
        if (fd !== undefined) {
            try {
                fs.closeSync(fd);
            } catch (e) { /* Empty */ }
        }
    }

    // Attempt to extract shebang (null is returned if not a shebang)
    return shebangCommand(buffer.toString());
}

module.exports = readShebang;


/***/ }),

/***/ 4866:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const path = __webpack_require__(6928);
const which = __webpack_require__(6848);
const getPathKey = __webpack_require__(6689);

// Returns the child's PATHEXT, which cmd.exe will use to find the command
function getPathExt(env) {
    const key = Object.keys(env).find((name) => name.toUpperCase() === 'PATHEXT');

    return key ? env[key] : undefined;
}

function resolveCommandAttempt(parsed, withoutPathExt) {
    const env = parsed.options.env || process.env;
    const cwd = process.cwd();
    const hasCustomCwd = parsed.options.cwd != null;
    // Worker threads do not have process.chdir()
    const shouldSwitchCwd = hasCustomCwd && process.chdir !== undefined && !process.chdir.disabled;

    // If a custom `cwd` was specified, we need to change the process cwd
    // because `which` will do stat calls but does not support a custom cwd
    if (shouldSwitchCwd) {
        try {
            process.chdir(parsed.options.cwd);
        } catch (err) {
            /* Empty */
        }
    }

    let resolved;

    try {
        resolved = which.sync(parsed.command, {
            path: env[getPathKey({ env })],
            pathExt: withoutPathExt ? path.delimiter : getPathExt(env),
        });
    } catch (e) {
        /* Empty */
    } finally {
        if (shouldSwitchCwd) {
            process.chdir(cwd);
        }
    }

    // If we successfully resolved, ensure that an absolute path is returned
    // Note that when a custom `cwd` was used, we need to resolve to an absolute path based on it
    if (resolved) {
        resolved = path.resolve(hasCustomCwd ? parsed.options.cwd : '', resolved);
    }

    return resolved;
}

function resolveCommand(parsed) {
    return resolveCommandAttempt(parsed) || resolveCommandAttempt(parsed, true);
}

module.exports = resolveCommand;


/***/ }),

/***/ 2940:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var fs = __webpack_require__(9896)
var core
if (process.platform === 'win32' || global.TESTING_WINDOWS) {
  core = __webpack_require__(9225)
} else {
  core = __webpack_require__(1025)
}

module.exports = isexe
isexe.sync = sync

function isexe (path, options, cb) {
  if (typeof options === 'function') {
    cb = options
    options = {}
  }

  if (!cb) {
    if (typeof Promise !== 'function') {
      throw new TypeError('callback not provided')
    }

    return new Promise(function (resolve, reject) {
      isexe(path, options || {}, function (er, is) {
        if (er) {
          reject(er)
        } else {
          resolve(is)
        }
      })
    })
  }

  core(path, options || {}, function (er, is) {
    // ignore EACCES because that just means we aren't allowed to run it
    if (er) {
      if (er.code === 'EACCES' || options && options.ignoreErrors) {
        er = null
        is = false
      }
    }
    cb(er, is)
  })
}

function sync (path, options) {
  // my kingdom for a filtered catch
  try {
    return core.sync(path, options || {})
  } catch (er) {
    if (options && options.ignoreErrors || er.code === 'EACCES') {
      return false
    } else {
      throw er
    }
  }
}


/***/ }),

/***/ 1025:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = isexe
isexe.sync = sync

var fs = __webpack_require__(9896)

function isexe (path, options, cb) {
  fs.stat(path, function (er, stat) {
    cb(er, er ? false : checkStat(stat, options))
  })
}

function sync (path, options) {
  return checkStat(fs.statSync(path), options)
}

function checkStat (stat, options) {
  return stat.isFile() && checkMode(stat, options)
}

function checkMode (stat, options) {
  var mod = stat.mode
  var uid = stat.uid
  var gid = stat.gid

  var myUid = options.uid !== undefined ?
    options.uid : process.getuid && process.getuid()
  var myGid = options.gid !== undefined ?
    options.gid : process.getgid && process.getgid()

  var u = parseInt('100', 8)
  var g = parseInt('010', 8)
  var o = parseInt('001', 8)
  var ug = u | g

  var ret = (mod & o) ||
    (mod & g) && gid === myGid ||
    (mod & u) && uid === myUid ||
    (mod & ug) && myUid === 0

  return ret
}


/***/ }),

/***/ 9225:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = isexe
isexe.sync = sync

var fs = __webpack_require__(9896)

function checkPathExt (path, options) {
  var pathext = options.pathExt !== undefined ?
    options.pathExt : process.env.PATHEXT

  if (!pathext) {
    return true
  }

  pathext = pathext.split(';')
  if (pathext.indexOf('') !== -1) {
    return true
  }
  for (var i = 0; i < pathext.length; i++) {
    var p = pathext[i].toLowerCase()
    if (p && path.substr(-p.length).toLowerCase() === p) {
      return true
    }
  }
  return false
}

function checkStat (stat, path, options) {
  if (!stat.isSymbolicLink() && !stat.isFile()) {
    return false
  }
  return checkPathExt(path, options)
}

function isexe (path, options, cb) {
  fs.stat(path, function (er, stat) {
    cb(er, er ? false : checkStat(stat, path, options))
  })
}

function sync (path, options) {
  return checkStat(fs.statSync(path), path, options)
}


/***/ }),

/***/ 6689:
/***/ ((module) => {



const pathKey = (options = {}) => {
	const environment = options.env || process.env;
	const platform = options.platform || process.platform;

	if (platform !== 'win32') {
		return 'PATH';
	}

	return Object.keys(environment).reverse().find(key => key.toUpperCase() === 'PATH') || 'Path';
};

module.exports = pathKey;
// TODO: Remove this for the next major release
module.exports["default"] = pathKey;


/***/ }),

/***/ 9152:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {


const shebangRegex = __webpack_require__(7334);

module.exports = (string = '') => {
	const match = string.match(shebangRegex);

	if (!match) {
		return null;
	}

	const [path, argument] = match[0].replace(/#! ?/, '').split(' ');
	const binary = path.split('/').pop();

	if (binary === 'env') {
		return argument;
	}

	return argument ? `${binary} ${argument}` : binary;
};


/***/ }),

/***/ 7334:
/***/ ((module) => {


module.exports = /^#!(.*)/;


/***/ }),

/***/ 6848:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

const isWindows = process.platform === 'win32' ||
    process.env.OSTYPE === 'cygwin' ||
    process.env.OSTYPE === 'msys'

const path = __webpack_require__(6928)
const COLON = isWindows ? ';' : ':'
const isexe = __webpack_require__(2940)

const getNotFoundError = (cmd) =>
  Object.assign(new Error(`not found: ${cmd}`), { code: 'ENOENT' })

const getPathInfo = (cmd, opt) => {
  const colon = opt.colon || COLON

  // If it has a slash, then we don't bother searching the pathenv.
  // just check the file itself, and that's it.
  const pathEnv = cmd.match(/\//) || isWindows && cmd.match(/\\/) ? ['']
    : (
      [
        // windows always checks the cwd first
        ...(isWindows ? [process.cwd()] : []),
        ...(opt.path || process.env.PATH ||
          /* istanbul ignore next: very unusual */ '').split(colon),
      ]
    )
  const pathExtExe = isWindows
    ? opt.pathExt || process.env.PATHEXT || '.EXE;.CMD;.BAT;.COM'
    : ''
  const pathExt = isWindows ? pathExtExe.split(colon) : ['']

  if (isWindows) {
    if (cmd.indexOf('.') !== -1 && pathExt[0] !== '')
      pathExt.unshift('')
  }

  return {
    pathEnv,
    pathExt,
    pathExtExe,
  }
}

const which = (cmd, opt, cb) => {
  if (typeof opt === 'function') {
    cb = opt
    opt = {}
  }
  if (!opt)
    opt = {}

  const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt)
  const found = []

  const step = i => new Promise((resolve, reject) => {
    if (i === pathEnv.length)
      return opt.all && found.length ? resolve(found)
        : reject(getNotFoundError(cmd))

    const ppRaw = pathEnv[i]
    const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw

    const pCmd = path.join(pathPart, cmd)
    const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd
      : pCmd

    resolve(subStep(p, i, 0))
  })

  const subStep = (p, i, ii) => new Promise((resolve, reject) => {
    if (ii === pathExt.length)
      return resolve(step(i + 1))
    const ext = pathExt[ii]
    isexe(p + ext, { pathExt: pathExtExe }, (er, is) => {
      if (!er && is) {
        if (opt.all)
          found.push(p + ext)
        else
          return resolve(p + ext)
      }
      return resolve(subStep(p, i, ii + 1))
    })
  })

  return cb ? step(0).then(res => cb(null, res), cb) : step(0)
}

const whichSync = (cmd, opt) => {
  opt = opt || {}

  const { pathEnv, pathExt, pathExtExe } = getPathInfo(cmd, opt)
  const found = []

  for (let i = 0; i < pathEnv.length; i ++) {
    const ppRaw = pathEnv[i]
    const pathPart = /^".*"$/.test(ppRaw) ? ppRaw.slice(1, -1) : ppRaw

    const pCmd = path.join(pathPart, cmd)
    const p = !pathPart && /^\.[\\\/]/.test(cmd) ? cmd.slice(0, 2) + pCmd
      : pCmd

    for (let j = 0; j < pathExt.length; j ++) {
      const cur = p + pathExt[j]
      try {
        const is = isexe.sync(cur, { pathExt: pathExtExe })
        if (is) {
          if (opt.all)
            found.push(cur)
          else
            return cur
        }
      } catch (ex) {}
    }
  }

  if (opt.all && found.length)
    return found

  if (opt.nothrow)
    return null

  throw getNotFoundError(cmd)
}

module.exports = which
which.sync = whichSync


/***/ }),

/***/ 8133:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   o: () => (/* binding */ digestOf)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);

/** A short, stable name for any JSON value. */
function digestOf(value, length = 12) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)("sha256").update(JSON.stringify(value)).digest("hex").slice(0, length);
}


/***/ }),

/***/ 9355:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   d: () => (/* binding */ probe)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1542);

/**
 * Runs a short command to its end, without a shell, and returns what it printed. The command must not read its input:
 * @actions/exec closes that only by a write, whose failure it leaves uncaught when the command has already ended.
 */
async function probe(command, options = {}) {
    const { getExecOutput } = await __webpack_require__.e(/* import() */ 260).then(__webpack_require__.bind(__webpack_require__, 1260));
    const [program, ...args] = command;
    const env = Object.entries(options.env ?? process.env).filter((entry) => entry[1] !== undefined);
    try {
        // @actions/exec splits its first argument into words, so a path with a space needs quotes.
        const { exitCode, stdout, stderr } = await getExecOutput(`"${program.replaceAll('"', '\\"')}"`, args, {
            cwd: options.cwd,
            env: Object.fromEntries(env),
            silent: true,
            ignoreReturnCode: true,
        });
        return { ok: exitCode === 0, stdout, stderr };
    }
    catch (error) {
        return { ok: false, stdout: "", stderr: (0,_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error) };
    }
}


/***/ }),

/***/ 8553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ remove)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


/** As far as it can: a failed removal may still be deleting, and the next one says what stands in the way. */
async function makeWritable(folder) {
    const entries = await (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.chmod)(folder, 0o700)
        .then(() => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.readdir)(folder, { withFileTypes: true }))
        .catch(() => []);
    for (const entry of entries)
        if (entry.isDirectory())
            await makeWritable((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name));
}
/** Also removes the read-only folders that tests leave behind. */
async function remove(folder) {
    const attempt = () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true, maxRetries: 2 });
    await attempt().catch(() => makeWritable(folder).then(attempt));
}


/***/ }),

/***/ 5184:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ venvBin),
/* harmony export */   q: () => (/* binding */ venvPython)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);

function venvBin(venv) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(venv, process.platform === "win32" ? "Scripts" : "bin");
}
function venvPython(venv) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(venvBin(venv), process.platform === "win32" ? "python.exe" : "python");
}


/***/ }),

/***/ 3590:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ linkBytecode),
/* harmony export */   r: () => (/* binding */ strictFilters)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8805);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8133);
/* harmony import */ var _tools_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3247);
// Python writes bytecode under PYTHONPYCACHEPREFIX, in a mirror of each source's path. The mirror lasts for one run, so
// the project's own bytecode is never kept. A dependency's place in it is a link to a kept folder, which is named by the
// dependency's content: no upgrade can meet old bytecode, and cells and runs share what any of them compiled.





const RARELY_IMPORTED = /^(test|tests|site-packages|idlelib|lib2to3|turtledemo|__pycache__)$|[.-]/;
function mirrorOf(prefix, folder) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(prefix, folder.slice((0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(folder).root.length));
}
function compiledFiles(folder) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(folder) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder).filter((file) => /^[^.]+\.[^.]+\.pyc$/.test(file)) : [];
}
/** Points the mirror at the bytecode that came with the interpreter, which Python ignores once it has a prefix. */
function linkShippedBytecode(source, mirror) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(mirror, { recursive: true });
    const shipped = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source, "__pycache__");
    // A link with a short target takes no disk block, and is made and removed several times as fast.
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(shipped, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(mirror, "__pycache__"));
    for (const file of compiledFiles(shipped))
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)("__pycache__", file), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(mirror, file));
    for (const entry of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(source, { withFileTypes: true })) {
        if (entry.isDirectory() && !RARELY_IMPORTED.test(entry.name)) {
            linkShippedBytecode((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(source, entry.name), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(mirror, entry.name));
        }
    }
}
function linkStandardLibrary(prefix, kept, { stdlib, version }) {
    const mirror = mirrorOf(prefix, stdlib);
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(mirror))
        return;
    // Nothing imports `this`, so it is compiled only where everything is. Linking files takes a privilege on Windows.
    const isCompiled = compiledFiles((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(stdlib, "__pycache__")).some((file) => file.startsWith("this."));
    if (isCompiled && process.platform !== "win32") {
        linkShippedBytecode(stdlib, mirror);
    }
    else {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(mirror), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(kept.entry(`stdlib-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .o)([stdlib, version])}`), mirror, "junction");
    }
}
/**
 * The plan's warning filters, if any makes an error. Python warns of an invalid escape only while it compiles, so bytecode
 * from under other filters would hide a failure.
 */
function strictFilters({ steps }, variables) {
    const words = steps.flatMap(({ command, configuredArgs = [] }) => [...configuredArgs, ...command]);
    const spelt = words.map((word) => word.replace(/^-W(?=.)/, "-W="));
    const filters = [...(0,_tools_call_js__WEBPACK_IMPORTED_MODULE_3__/* .optionValues */ .ib)(spelt, "-W", "--pythonwarnings"), ...(variables.PYTHONWARNINGS?.split(",") ?? [])];
    return filters.some((filter) => filter.trim().startsWith("e")) ? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .unique */ .Am)(filters) : [];
}
/** Sets up one environment's part of the mirror. The function that it returns keeps what has no folder to link. */
function linkBytecode(prefix, kept, { interpreter, topLevels, filters }) {
    linkStandardLibrary(prefix, kept, interpreter);
    const mirror = mirrorOf(prefix, interpreter.sitePackages);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(mirror, { recursive: true });
    const modules = new Map();
    for (const top of topLevels.filter(({ local }) => !local)) {
        const folder = kept.entry(`pyc-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_2__/* .digestOf */ .o)([top.digest, filters], 20)}`);
        if (top.name.includes(".")) {
            modules.set((0,node_path__WEBPACK_IMPORTED_MODULE_1__.parse)(top.name).name, folder);
            for (const file of compiledFiles(folder))
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(mirror, file));
        }
        else {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.symlinkSync)(folder, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(mirror, top.name), "junction");
        }
    }
    return () => {
        for (const file of compiledFiles(mirror)) {
            const folder = modules.get(file.slice(0, file.indexOf(".")));
            if (folder === undefined)
                continue;
            const partial = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${process.pid}.partial`);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(mirror, file), partial);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(partial, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, file));
        }
    };
}


/***/ }),

/***/ 1820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   OL: () => (/* binding */ pythonFor),
/* harmony export */   Z8: () => (/* binding */ ownPython),
/* harmony export */   dI: () => (/* binding */ anchorOf),
/* harmony export */   fo: () => (/* binding */ requestOf)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1542);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _plan_python_choice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5217);
/* harmony import */ var _plan_tested_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(486);
/* harmony import */ var _plan_types_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9514);





function minorOf({ python }) {
    return (0,_plan_python_choice_js__WEBPACK_IMPORTED_MODULE_1__/* .choiceOf */ .FH)(python).minor ?? 0;
}
/** What the toolchain is asked for, and what the cell's interpreter must meet. */
function requestOf({ python, narrowedPython }) {
    return narrowedPython ?? python;
}
/** The cell whose Python is never dropped, so that an old uv cannot leave a green run with no tests: the oldest. */
function anchorOf({ cells }) {
    const sorted = (0,_plan_tested_js__WEBPACK_IMPORTED_MODULE_2__/* .testedCells */ .z)(cells).toSorted((a, b) => minorOf(a) - minorOf(b));
    return sorted.find((cell) => minorOf(cell) >= _base_python_request_js__WEBPACK_IMPORTED_MODULE_0__/* .OLDEST_DOWNLOAD */ .X) ?? sorted.at(-1);
}
/** The cell's own Python, or a failure. */
async function ownPython(cell, provide) {
    const provided = await provide(requestOf(cell));
    if (provided.kind !== "found")
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(provided.message);
    return { cell, base: provided.interpreter };
}
/** A cell whose inferred Python this uv does not know is dropped, but the `checks` cell moves to the anchor's. */
async function pythonFor(cell, anchor, provide) {
    const provided = await provide(requestOf(cell));
    const mayGo = cell.pythonInferred && anchor !== undefined && cell.python !== anchor.python;
    if (provided.kind !== "unknown-to-uv" || !mayGo)
        return ownPython(cell, provide);
    if (cell.id !== _plan_types_js__WEBPACK_IMPORTED_MODULE_4__/* .CHECKS_CELL */ .l)
        return { dropped: provided.message };
    return ownPython({ ...cell, python: anchor.python, narrowedPython: anchor.narrowedPython }, provide);
}


/***/ }),

/***/ 5341:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  q: () => (/* binding */ createContext),
  x: () => (/* binding */ forSpeed)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/bytecode.js
var bytecode = __webpack_require__(3590);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/durations.js



/** Seconds to expect of a step that has never run. A cold type check is usually the longest. */
const FIRST_GUESS = new Map([
    ["lint", 0],
    ["format", 0],
    ["typecheck", 20],
]);
const OTHER_GUESS = 10;
const INSTANT_SECONDS = 0.2;
function keyOf({ cell, check, tool }) {
    return `${cell} ${check} ${tool}`;
}
/** How long steps took last time, so that the longest can start first. */
class Durations {
    #seconds = {};
    #file;
    load(folder) {
        this.#file = (0,external_node_path_.join)(folder, "seconds.json");
        const stored = (0,external_node_fs_.existsSync)(this.#file) ? JSON.parse((0,external_node_fs_.readFileSync)(this.#file, "utf8")) : {};
        if ((0,data/* isTable */.bI)(stored))
            this.#seconds = stored;
    }
    expected(step) {
        const seconds = this.#seconds[keyOf(step)];
        return typeof seconds === "number" ? seconds : (FIRST_GUESS.get(step.check) ?? OTHER_GUESS);
    }
    /** Longest first, except that a step which costs nothing gives its answer at once. */
    priority(step) {
        const seconds = this.expected(step);
        return seconds < INSTANT_SECONDS ? Number.POSITIVE_INFINITY : seconds;
    }
    save(steps) {
        if (this.#file === undefined)
            return;
        const measured = steps.filter(({ status }) => status === "passed").map((step) => [keyOf(step), step.seconds]);
        const partial = `${this.#file}.${process.pid}`;
        (0,external_node_fs_.writeFileSync)(partial, JSON.stringify({ ...this.#seconds, ...Object.fromEntries(measured) }));
        (0,external_node_fs_.renameSync)(partial, this.#file);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/kept.js


/** The folder that outlives a run and only makes the next one faster: bytecode, checkers' caches, durations. */
class Kept {
    #folder;
    constructor(folder) {
        this.#folder = folder;
    }
    /** The folder of one entry, which now counts as used. */
    entry(name) {
        const folder = (0,external_node_path_.join)(this.#folder, name);
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        const now = new Date();
        (0,external_node_fs_.utimesSync)(folder, now, now);
        return folder;
    }
    dropUnusedSince(time) {
        for (const name of (0,external_node_fs_.existsSync)(this.#folder) ? (0,external_node_fs_.readdirSync)(this.#folder) : []) {
            const folder = (0,external_node_path_.join)(this.#folder, name);
            const used = (0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.mtimeMs;
            if (used !== undefined && used < time)
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        }
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/slots.js
var slots = __webpack_require__(92);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/local-builds.js

/**
 * uv reuses its earlier build of a local package until the package's metadata changes, which would test old code after
 * an edit to a C file or under `--no-editable`. So the first cell that needs a package rebuilds it, and the rest share that.
 */
class LocalBuilds {
    #fresh = new Set();
    #turn = new slots/* Slots */.W(1);
    stale(names) {
        return names.filter((name) => !this.#fresh.has(name));
    }
    /** Whether a cell that needs these packages would now have to wait for another's build. */
    isBusy(names) {
        return this.#turn.isFull && this.stale(names).length > 0;
    }
    /** Calls `install` once, with those of the packages that it must rebuild. */
    async install(names, install) {
        const led = this.stale(names).length > 0 && (await this.#turn.use(() => this.#lead(names, install)));
        if (!led)
            await install([]);
    }
    async #lead(names, install) {
        const stale = this.stale(names);
        if (stale.length === 0)
            return false;
        await install(stale);
        for (const name of stale)
            this.#fresh.add(name);
        return true;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/process.js + 1 modules
var run_process = __webpack_require__(3103);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/stop.js
var stop = __webpack_require__(3629);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/command.js
var command = __webpack_require__(464);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/log-file.js
var log_file = __webpack_require__(1170);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/uv-calls.js



const BACKEND_FAILED = /build backend (returned an error|failed)/i;
const UNREACHED = /Failed to (fetch|download)|error sending request|Request failed|HTTP status/i;
/** Runs the uv that uv-ci chose, whatever other uv an environment holds. */
class UvCalls {
    #uv;
    #processes;
    #log;
    #indexIsDown = false;
    constructor(uv, processes, log) {
        this.#uv = uv;
        this.#processes = processes;
        this.#log = log;
    }
    /** Whether it worked. Of two attempts, the log keeps the one that decided. */
    async run(args, supply, launch) {
        if (supply === "index")
            return this.#attempt(args, launch);
        if (supply === "store-first" || this.#indexIsDown) {
            const said = await this.#failureOf(["--offline", ...args], launch);
            if (said === undefined)
                return true;
            // The store's release of a build backend may be too old, so the index gets a say. An unsteady build passes then too.
            const worked = await this.#attempt(args, launch);
            if (worked && BACKEND_FAILED.test(said)) {
                this.#log.warn(`A build failed with the backend in uv's store, and passed with the index's:\n${said}`);
            }
            return worked;
        }
        if (await this.#attempt(args, launch))
            return true;
        // Any other failure stands: a build that fails once must not pass at a second try.
        if (!UNREACHED.test((0,log_file/* excerptOf */.z)(launch.logFile)) || !(await this.attemptQuietly(["--offline", ...args], launch)))
            return false;
        if (!this.#indexIsDown) {
            this.#log.warn("The package index failed, so tools and pins that the lock does not fix come from uv's store.");
        }
        this.#indexIsDown = true;
        return true;
    }
    async #attempt(args, launch) {
        (0,external_node_fs_.appendFileSync)(launch.logFile, `$ ${(0,command/* quoteCommand */.ch)(["uv", ...args])}\n`);
        return (await this.#processes.run([this.#uv.path, ...args], launch)) === 0;
    }
    /** Whether it worked. A failure leaves nothing in the log. */
    async attemptQuietly(args, launch) {
        return (await this.#failureOf(args, launch)) === undefined;
    }
    /** The end of what a failed attempt printed, which is taken out of the log. */
    async #failureOf(args, launch) {
        const logged = (0,external_node_fs_.existsSync)(launch.logFile) ? (0,external_node_fs_.statSync)(launch.logFile).size : 0;
        if (await this.#attempt(args, launch))
            return undefined;
        const said = (0,log_file/* excerptOf */.z)(launch.logFile);
        (0,external_node_fs_.truncateSync)(launch.logFile, logged);
        return said;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js + 1 modules
var variables = __webpack_require__(9267);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/context.js











function createContext(options) {
    const processes = new run_process/* Processes */.S();
    return {
        ...options,
        brake: new stop/* Brake */.sf(),
        slots: new slots/* Slots */.W(options.settings.parallel ?? (0,external_node_os_.availableParallelism)()),
        processes,
        uv: new UvCalls(options.toolchain.uv, processes, options.log),
        localBuilds: new LocalBuilds(),
        kept: new Kept(options.folders.kept),
        durations: new Durations(),
        filters: (0,bytecode/* strictFilters */.r)(options.plan, (0,variables/* withVariables */.sO)(process.env, options.settings.env ?? {})),
    };
}
/** Does work that only saves time, so that its failure is a warning and changes no result. */
function forSpeed(log, work) {
    try {
        return work();
    }
    catch (error) {
        log.warn(`Going on without part of what earlier runs kept: ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 1228:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ makeEnvironment)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/bytecode.js
var run_bytecode = __webpack_require__(3590);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/context.js + 4 modules
var run_context = __webpack_require__(5341);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install-commands.js
var install_commands = __webpack_require__(6749);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(3093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/cell-python.js
var cell_python = __webpack_require__(1820);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/log-file.js
var log_file = __webpack_require__(1170);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install-advice.js


const STALE_LOCK = 'uv.lock does not match pyproject.toml. Run "uv lock" and commit the result.';
/** A lock records what these say, so uv calls it stale wherever they say something else. */
const RECORDED = ["UV_DEFAULT_INDEX", "UV_INDEX_URL", "UV_INDEX", "UV_EXCLUDE_NEWER", "UV_PRERELEASE"];
/** What to do about a failed uv command, if its log tells. uv's wording changes, so callers need a default. */
function adviceOn({ logFile, env }, syncArgs) {
    const said = (0,log_file/* excerptOf */.z)(logFile);
    if ((0,errors/* saysFullDisk */.rH)(said))
        return "The disk is full. Free some space and run again.";
    if (syncArgs && /^Usage: uv/m.test(said))
        return "uv refused its arguments. Check sync-args against its log.";
    if (!/needs to be updated/.test(said))
        return undefined;
    const variable = RECORDED.find((name) => env[name]);
    return variable
        ? `${STALE_LOCK} If it was made with another ${variable} than this one, set sync-args to --frozen.`
        : STALE_LOCK;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/installation.js
// One cell's environment while it is being filled.





async function uv({ context, launch }, args, supply, failure) {
    if (await context.uv.run(args, supply, launch))
        return;
    throw new errors/* Failure */.HR(adviceOn(launch, context.settings["sync-args"]) ?? failure);
}
function pipInstall(target, args) {
    return ["pip", "install", `--python=${(0,base_venv/* venvPython */.q)(target.venv)}`, ...args];
}
async function verifiedInterpreter({ cell, venv }) {
    const interpreter = await (0,toolchain_interpreter/* askInterpreter */.A7)((0,base_venv/* venvPython */.q)(venv));
    const problem = (0,toolchain_interpreter/* mismatch */.J4)((0,cell_python/* requestOf */.fo)(cell), interpreter);
    if (problem !== undefined)
        throw new errors/* Failure */.HR(problem);
    return interpreter;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/installed.js
var run_installed = __webpack_require__(8031);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install-unlocked.js




const TOOLS_DO_NOT_FIT = "uv could not install the development tools beside the lowest versions. Raise the lower bound that its log names.";
/** A group can name its own project. Where that is not installed, uv would fetch a stranger's package of that name. */
function withoutItself(venv, { members }) {
    const root = members.find(({ directory }) => directory === ".");
    if (root?.name === undefined || root.installable || root.groups.length === 0)
        return [];
    return [(0,install_commands/* listOption */.y8)("overrides", (0,external_node_path_.join)(venv, "itself.txt"), [`${root.name} ; python_version < "0"`])];
}
/** With the pins as constraints the other packages give way to them. A pin that the project's ranges rule out cannot be one. */
async function installBesidePins(target, args, failure) {
    const { cell, venv, context, launch } = target;
    if (cell.pins.length > 0) {
        const pinned = pipInstall(target, [(0,install_commands/* listOption */.y8)("constraints", (0,external_node_path_.join)(venv, "pins.txt"), cell.pins), ...args]);
        if (await context.uv.attemptQuietly(pinned, launch))
            return;
    }
    await uv(target, pipInstall(target, args), "index", failure);
}
/** `uv sync` would write uv.lock here, and would lower the development tools too. */
async function installUnlocked(target, rebuild) {
    const { cell, venv, context } = target;
    const syncArgs = context.settings["sync-args"] ?? [];
    const failed = `uv could not install the ${cell.resolution} versions of the project's dependencies.`;
    const create = ["venv", "--no-project", "--allow-existing", `--python=${target.base.path}`, venv];
    await uv(target, create, "index", "uv could not make the environment.");
    const lowered = cell.resolution !== "highest";
    const first = (0,install_commands/* pipArguments */.YW)(cell.install, lowered ? "project" : "everything", syncArgs);
    const itself = withoutItself(venv, cell.install);
    const choices = [`--resolution=${cell.resolution}`, ...(0,install_commands/* options */.fF)("reinstall-package", rebuild), ...itself];
    if (first)
        await installBesidePins(target, [...choices, ...first], failed);
    const rest = lowered && (0,install_commands/* pipArguments */.YW)(cell.install, "everything", syncArgs);
    if (!rest)
        return;
    const held = (0,run_installed/* listInstalled */.d)((await verifiedInterpreter(target)).sitePackages)
        .filter(({ fromIndex }) => fromIndex)
        .map(({ name, version }) => `${name}==${version}`);
    const args = ["--resolution=highest", (0,install_commands/* listOption */.y8)("constraints", (0,external_node_path_.join)(venv, "lowest.txt"), held), ...itself, ...rest];
    await installBesidePins(target, args, TOOLS_DO_NOT_FIT);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install.js







const SYNC_FAILED = 'uv could not install from uv.lock. If a dependency has changed, run "uv lock" and commit the result.';
async function installLocked(target, rebuild) {
    const args = [
        ...(0,install_commands/* syncArguments */.KZ)(target.cell, target.context.settings["sync-args"] ?? []),
        ...(0,install_commands/* options */.fF)("reinstall-package", rebuild),
    ];
    await uv(target, [...args, `--python=${target.base.path}`], "store-first", SYNC_FAILED);
}
/** Uses the wait for another cell's build of the project. It builds nothing, and the real sync has the last word. */
async function installWheelsEarly({ cell, context, base, launch }) {
    if (cell.resolution !== "locked" || context.settings["sync-args"] !== undefined)
        return;
    const args = (0,install_commands/* syncArguments */.KZ)(cell, ["--frozen", "--no-install-workspace", "--no-build", `--python=${base.path}`]);
    if (!(await context.uv.attemptQuietly(["--offline", ...args], launch)))
        await context.uv.attemptQuietly(args, launch);
}
async function layOver(target) {
    const { cell } = target;
    const locked = cell.resolution === "locked";
    const requirements = [...(locked ? cell.install.tools : []), ...cell.pins];
    if (requirements.length === 0)
        return;
    const exact = requirements.every((text) => /^===?[^,*]+$/.test((0,requirement/* parseRequirement */.p)(text)?.specifier ?? ""));
    const supply = !locked ? "index" : exact ? "store-first" : "index-first";
    const args = pipInstall(target, ["--resolution=highest", "--", ...requirements]);
    await uv(target, args, supply, "uv could not install the pins, or the tools that the project does not declare.");
}
/** An override in the project's uv settings beats a pin without a word. */
function verifyPins(pins, installed) {
    for (const pin of pins.map(requirement/* parseRequirement */.p)) {
        const version = installed.find(({ name }) => name === pin?.name)?.version;
        if (!pin?.specifier || pin.marker || (version && (0,pep440.satisfies)(version, pin.specifier, { prereleases: true })))
            continue;
        throw new errors/* Failure */.HR(`The cell pins ${pin.name}${pin.specifier}, but has ${version ?? "none"}. Remove the entry of override-dependencies that overrules it.`);
    }
}
/** Fills a cell's environment, and proves that it holds the Python and the pins that the cell promises. */
async function install(target) {
    const { cell, context } = target;
    const installProject = (rebuild) => cell.resolution === "locked" ? installLocked(target, rebuild) : installUnlocked(target, rebuild);
    const members = cell.install.members.flatMap(({ name, installable }) => (name && installable ? [name] : []));
    if (context.localBuilds.isBusy(members))
        await installWheelsEarly(target);
    await context.localBuilds.install(members, installProject);
    const interpreter = await verifiedInterpreter(target);
    // Siblings and path dependencies show only now. Even one that another cell has rebuilt since may be the old build here.
    const others = (0,run_installed/* listInstalled */.d)(interpreter.sitePackages).filter(({ name, sourceFolder }) => sourceFolder && !members.includes(name));
    if (others.length > 0)
        await installProject(others.map(({ name }) => name));
    await layOver(target);
    const installed = (0,run_installed/* listInstalled */.d)(interpreter.sitePackages);
    verifyPins(cell.pins, installed);
    return { interpreter, installed };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js + 1 modules
var variables = __webpack_require__(9267);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/environment.js







// Downloads take what they take, however short the limit that suits a test run.
const LEAST_SYNC_SECONDS = 300;
async function makeEnvironment(context, { cell, base, logFile }) {
    const { plan, settings, folders, log, filters } = context;
    const venv = (0,external_node_path_.join)(folders.work, cell.id);
    const own = settings.env ?? {};
    const limit = settings.timeout && Math.max(settings.timeout, LEAST_SYNC_SECONDS);
    const { interpreter, installed } = await context.brake.limit(limit, (stop) => install({ context, cell, venv, base, launch: { cwd: plan.root, env: (0,variables/* syncVariables */.ZB)(venv, own), logFile, stop } }));
    const topLevels = (0,run_installed/* listTopLevels */.B)(installed);
    const prefix = (0,external_node_path_.join)(folders.temp, "pyc");
    const keep = (0,run_context/* forSpeed */.x)(log, () => (0,run_bytecode/* linkBytecode */.e)(prefix, context.kept, { interpreter, topLevels, filters }));
    const elsewhere = installed.flatMap(({ sourceFolder }) => sourceFolder && (0,paths/* pathInside */._)(plan.root, sourceFolder) === undefined ? [sourceFolder] : []);
    const bytecode = (0,variables/* withVariables */.sO)({ PYTHONPYCACHEPREFIX: prefix, PYTHONDONTWRITEBYTECODE: undefined }, own);
    return {
        venv,
        interpreter,
        installed,
        checked: { sourceFolders: [plan.root, ...elsewhere], sitePackages: interpreter.sitePackages, topLevels },
        variables: (0,variables/* cellVariables */.CV)({ venv, interpreter, uv: context.toolchain.uv }, bytecode),
        keepBytecode: () => keep && (0,run_context/* forSpeed */.x)(log, keep),
    };
}


/***/ }),

/***/ 6749:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   KZ: () => (/* binding */ syncArguments),
/* harmony export */   YW: () => (/* binding */ pipArguments),
/* harmony export */   fF: () => (/* binding */ options),
/* harmony export */   y8: () => (/* binding */ listOption)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var _plan_sync_args_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4672);
/* harmony import */ var _tools_call_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3247);
// A cell as arguments for uv, which runs in the workspace root. Values are joined to their options with `=`, and
// requirements stand after `--`, so that no name can become an option.




function options(name, values) {
    return values.map((value) => `--${name}=${value}`);
}
/** Writes the list to a file, and names that as a URL, because an older uv splits these options' values at spaces. */
function listOption(option, file, requirements) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, requirements.map((text) => `${text}\n`).join(""));
    return `--${option}=${(0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(file)}`;
}
/** Each of the cell's own arguments gives way to those of `more` that uv refuses beside it. */
function syncArguments(cell, more) {
    const { packages = [] } = cell.install;
    const unless = (others, own) => ((0,_tools_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(more, ...others) ? [] : own);
    const only = ["--only-group", "--only-dev"];
    return [
        "sync",
        ...unless(["--frozen", "--locked"], ["--locked"]),
        ...unless(["--no-default-groups"], ["--no-default-groups"]),
        ...unless(["--all-packages", "--package"], packages === "all" ? ["--all-packages"] : options("package", packages)),
        ...unless(["--all-extras", ...only], options("extra", cell.extras)),
        ...unless(only, options("group", cell.groups)),
        ...more,
    ];
}
function pyprojectOf(member) {
    return `./${member.directory}/pyproject.toml`.replace("././", "./");
}
/** Undefined when there is nothing to install. `syncArgs` are translated where `uv pip` spells them otherwise. */
function pipArguments(install, part, syncArgs) {
    const { members, dependencies, development, tools } = install;
    const everything = part === "everything";
    const requirements = [...dependencies.requirements, ...(everything ? [...development.requirements, ...tools] : [])];
    const sources = options("requirements", [...dependencies.files, ...(everything ? development.files : [])]);
    for (const member of members) {
        const extras = member.extras.filter((extra) => everything || !member.toolExtras.includes(extra));
        const { installable } = member;
        if (installable) {
            const target = `./${member.directory}${extras.length > 0 ? `[${extras.join(",")}]` : ""}`.replace(/^\.\/\.(?=\[|$)/, ".");
            if ((0,_tools_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(syncArgs, "--no-editable"))
                requirements.push(target);
            else
                sources.push(`--editable=${target}`);
        }
        if (member.name !== undefined && (!installable || (0,_tools_call_js__WEBPACK_IMPORTED_MODULE_3__/* .hasOption */ .Kz)(syncArgs, "--all-extras", "--extra"))) {
            sources.push(`--requirements=${pyprojectOf(member)}`, ...options("extra", installable ? [] : extras));
        }
        if (everything)
            sources.push(...member.groups.map((group) => `--group=${pyprojectOf(member)}:${group}`));
    }
    if (sources.length + requirements.length === 0)
        return undefined;
    return [...sources, ...(0,_plan_sync_args_js__WEBPACK_IMPORTED_MODULE_2__/* .pipOptions */ .y)(syncArgs), "--", ...requirements];
}


/***/ }),

/***/ 8031:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ listTopLevels),
/* harmony export */   d: () => (/* binding */ listInstalled)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8805);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8133);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4265);






function originOf(info) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(info, "direct_url.json");
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file))
        return { fromIndex: true };
    const origin = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"));
    const url = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .stringAt */ .bX)(origin, "url");
    const isFolder = url?.startsWith("file:") && (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tableAt */ .af)(origin, "dir_info");
    return { fromIndex: false, ...(url && isFolder && { sourceFolder: (0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(url) }) };
}
function listInstalled(sitePackages) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(sitePackages).flatMap((entry) => {
        const [, name, version] = /^(.+)-([^-]+)\.dist-info$/.exec(entry) ?? [];
        if (!name || !version)
            return [];
        const info = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(sitePackages, entry);
        return [{ name: (0,_base_names_js__WEBPACK_IMPORTED_MODULE_4__/* .normalizeName */ .Pc)(name), version, info, ...originOf(info) }];
    });
}
/** Read from each package's RECORD, which already holds a hash of every file. Namespace packages have several. */
function listTopLevels(distributions) {
    const tops = new Map();
    for (const { info, sourceFolder } of distributions) {
        const record = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(info, "RECORD");
        for (const line of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(record) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(record, "utf8").split("\n") : []) {
            const name = /^"?([\w-]+(?=\/)|\w+\.pyi?(?=,))/.exec(line)?.[1];
            if (name === undefined)
                continue;
            const top = tops.get(name) ?? { lines: [], local: false };
            top.lines.push(line);
            top.local ||= sourceFolder !== undefined;
            tops.set(name, top);
        }
    }
    return [...tops].map(([name, { lines, local }]) => ({ name, digest: (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)(lines, 16), local }));
}


/***/ }),

/***/ 6997:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ clearRun),
/* harmony export */   Iy: () => (/* binding */ openRun),
/* harmony export */   Kb: () => (/* binding */ projectFolder),
/* harmony export */   ky: () => (/* binding */ runsOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8133);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1542);
/* harmony import */ var _base_remove_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8553);
/* harmony import */ var _host_folders_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(7995);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1501);








const REPORTS_KEPT = 5;
const RUN_NAME = /^(\w+)-(\d+)-\w{6}$/;
const OPENING_MS = 60_000;
const LONGEST_RUN_MS = 24 * 3600 * 1000;
/** All that the command line keeps for one project is in this folder. */
function projectFolder(directory) {
    const real = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(directory) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(directory) : directory;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_folders_js__WEBPACK_IMPORTED_MODULE_5__/* .userCacheFolder */ .sx)(), "projects", `${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(real).replace(/\W+/g, "-").slice(0, 24)}-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)(real, 8)}`);
}
/** Process ids mean nothing on another machine, or in a container that shares the folder. */
function machine() {
    const namespace = "/proc/self/ns/pid";
    return (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)([(0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)(), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(namespace) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(namespace)], 8);
}
function tempOf(run) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.tmpdir)()), `uv-ci-${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(run).slice(-6)}`);
}
/** The folders of a project's runs, newest first. */
function runsOf(project) {
    const runs = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "runs");
    return ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(runs) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(runs) : [])
        .flatMap((name) => {
        const [, owner, pid] = RUN_NAME.exec(name) ?? [];
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(runs, name);
        const time = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(folder, { throwIfNoEntry: false })?.mtimeMs;
        if (owner === undefined || time === undefined)
            return [];
        const age = Date.now() - time;
        // A run that has cleared up has ended, whoever has its process id by now.
        const isOpen = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "work")) || (age < OPENING_MS && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "reports")));
        return { folder, time, alive: isOpen && (owner === machine() ? (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_6__/* .isRunning */ .W_)(Number(pid)) : age < LONGEST_RUN_MS) };
    })
        .sort((a, b) => b.time - a.time);
}
/** Removes a run's environments and temporary files, and leaves its reports. */
async function clearRun(folder) {
    await Promise.all([(0,_base_remove_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .T)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "work")), (0,_base_remove_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .T)(tempOf(folder))]);
}
/** Gives a run folders of its own, so that no other run, alive or killed, can disturb it. */
async function openRun(directory, log, reports) {
    const tidy = (removal) => removal.catch((error) => log.warn(`Some of a run's files could not be removed: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_7__/* .messageOf */ .bD)(error)}`));
    const project = projectFolder(directory);
    const ended = runsOf(project).filter(({ alive }) => !alive);
    await Promise.all(ended.map(({ folder }) => tidy(clearRun(folder))));
    await Promise.all(ended.slice(REPORTS_KEPT - 1).map(({ folder }) => tidy((0,_base_remove_js__WEBPACK_IMPORTED_MODULE_4__/* .remove */ .T)(folder))));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "runs"), { recursive: true });
    const run = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "runs", `${machine()}-${process.pid}-`));
    const folders = {
        work: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, "work"),
        temp: tempOf(run),
        reports: reports ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(reports) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, "reports"),
        kept: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "kept"),
    };
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folders.work);
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folders.temp, { mode: 0o700 });
    return { ...folders, close: () => tidy(clearRun(run)) };
}


/***/ }),

/***/ 1170:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ requireRoom),
/* harmony export */   z: () => (/* binding */ excerptOf)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1542);



const EXCERPT_BYTES = 4096;
/** More than a file system keeps inside a file's own entry. */
const TRIAL_BYTES = 8192;
/** A command cannot say that its log's disk is full, and may not even notice. What it printed is then incomplete. */
function requireRoom(logFile) {
    const trial = `${logFile}.room`;
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(trial, Buffer.alloc(TRIAL_BYTES, 1));
    }
    catch (error) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(`${logFile} is incomplete. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .explain */ .WE)(error)}`);
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(trial, { force: true });
    }
}
/** The last lines of a log, as plain text. */
function excerptOf(logFile) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(logFile))
        return "";
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(logFile, "r");
    try {
        const start = Math.max(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size - EXCERPT_BYTES);
        const bytes = Buffer.alloc(EXCERPT_BYTES);
        const text = bytes.toString("utf8", 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, EXCERPT_BYTES, start));
        return (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(start > 0 ? text.replace(/^.*\n(?=[\s\S])/, "") : text).trimEnd();
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}


/***/ }),

/***/ 9565:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ listProcesses),
/* harmony export */   l: () => (/* binding */ MARK_VARIABLE)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);


/** Every process of a command inherits this variable, so one that has left its parent and group is still found. */
const MARK_VARIABLE = "UV_CI_PROCESS";
function readProc(pid, file) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readFileSync)(`/proc/${pid}/${file}`, "latin1");
    }
    catch {
        // It has ended meanwhile, or is another user's.
        return "";
    }
}
function fromProc(mark) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.readdirSync)("/proc").flatMap((pid) => {
        const stat = /^\d+$/.test(pid) ? readProc(pid, "stat") : "";
        const [state, parent, group] = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
        if (!state || state === "Z")
            return [];
        const marked = mark !== undefined && readProc(pid, "environ").includes(`${MARK_VARIABLE}=${mark}`);
        return [{ pid: Number(pid), parent: Number(parent), group: Number(group), marked }];
    });
}
function fromPs() {
    const ps = (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("ps", ["-A", "-o", "pid=", "-o", "ppid=", "-o", "pgid=", "-o", "stat="], { encoding: "utf8" });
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


/***/ }),

/***/ 1501:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   dA: () => (/* binding */ stopTree),
/* harmony export */   qp: () => (/* binding */ killHelpers),
/* harmony export */   vP: () => (/* binding */ signal)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8500);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1542);
/* harmony import */ var _process_list_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9565);




// The runner allows 7.5 seconds between its first two signals, for the steps, their leftovers and the report.
const GRACE_MS = { SIGINT: 2000, SIGTERM: 1000, SIGKILL: 500 };
const POLL_MS = 25;
/** Sends a signal to a process, or to a group by its negated id. False when it is gone. */
function signal(pid, name) {
    try {
        return process.kill(pid, name);
    }
    catch (error) {
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .codeOf */ .$N)(error) === "EPERM";
    }
}
/** A killed process still takes signals until it is reaped, which in a container may be never. */
function isRunning(pid) {
    return signal(pid, 0) && (process.platform !== "linux" || (0,_process_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listProcesses */ .O)().some((entry) => entry.pid === pid));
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
function membersOf({ leaders, mark }, known) {
    return withDescendants((0,_process_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listProcesses */ .O)(mark), ({ pid, group, marked }) => marked || leaders.includes(group) || known.includes(pid));
}
/** Ends a tree: with each of the `polite` signals and a while to obey it, then by force. */
async function stopTree(tree, polite) {
    if (process.platform === "win32") {
        for (const pid of tree.leaders)
            (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawnSync)("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
        return;
    }
    let members = membersOf(tree, []);
    for (const name of [...polite, "SIGKILL"]) {
        let told = false;
        for (const end = performance.now() + GRACE_MS[name]; members.length > 0 && performance.now() < end; told = true) {
            // A second polite signal would break into the clean-up that the first began. Force also meets what forked since.
            if (!told || name === "SIGKILL")
                for (const pid of members)
                    signal(pid, name);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_1__.setTimeout)(POLL_MS);
            members = membersOf(tree, members);
        }
    }
    // For a system that cannot list its processes.
    for (const leader of tree.leaders)
        signal(-leader, "SIGKILL");
}
/** Ends the programs that uv-ci started for itself, such as pip. Unlike steps, they lead no process group. */
function killHelpers() {
    // There they end with uv-ci.
    if (process.platform === "win32")
        return;
    const isHelper = ({ pid, parent, group }) => parent === process.pid && group !== pid;
    for (const pid of withDescendants((0,_process_list_js__WEBPACK_IMPORTED_MODULE_2__/* .listProcesses */ .O)(), isHelper))
        signal(pid, "SIGKILL");
}


/***/ }),

/***/ 3103:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ Processes),
  F: () => (/* binding */ exitCodeOf)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(546);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/log-file.js
var log_file = __webpack_require__(1170);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/process-list.js
var process_list = __webpack_require__(9565);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/process-tree.js
var process_tree = __webpack_require__(1501);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/watchdog.js


// Each line names the groups that are alive. The input ends only when uv-ci is gone.
const SCRIPT = `
while read -r line; do groups=$line; done
for target in $groups $(grep -lsF "$1" /proc/[0-9]*/environ | tr -cd '0-9\\n'); do kill -9 "$target"; done
`;
/**
 * Ends a run's commands if uv-ci itself is killed, or they would hold ports and uv's locks against the next run.
 * Windows needs none: Node starts its children there in a job that ends with it.
 */
class Watchdog {
    #shell;
    constructor(mark) {
        if (process.platform === "win32")
            return;
        const args = ["-c", SCRIPT, "uv-ci-watchdog", `${process_list/* MARK_VARIABLE */.l}=${mark}`];
        this.#shell = (0,external_node_child_process_.spawn)("/bin/sh", args, { stdio: ["pipe", "ignore", "ignore"], detached: true });
        // A run does not depend on it, so a machine without a shell goes without.
        for (const emitter of [this.#shell, this.#shell.stdin])
            emitter?.on("error", () => { });
        this.#shell.unref();
    }
    watch(leaders) {
        this.#shell?.stdin?.write(`${leaders.map((leader) => -leader).join(" ")}\n`);
    }
    dismiss() {
        this.#shell?.kill("SIGKILL");
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process.js









function startFailure(program, error) {
    if ((0,errors/* codeOf */.$N)(error) !== "ENOENT")
        return new errors/* Failure */.HR(`"${program}" could not be started: ${(0,errors/* messageOf */.bD)(error)}`);
    return new errors/* Failure */.HR(`"${program}" was not found in the cell's environment or on PATH. Add its package to a dependency group that the cell installs.`);
}
/** The exit code as a shell would give it. */
function exitCodeOf(child, program) {
    return new Promise((resolve, reject) => {
        child.once("error", (error) => reject(startFailure(program, error)));
        child.once("exit", (code, name) => resolve(code ?? 128 + (name ? external_node_os_.constants.signals[name] : 0)));
    });
}
/** Starts commands without a shell, each in a process group of its own, and knows what they leave running. */
class Processes {
    /** The start of every command's mark. */
    #mark = (0,external_node_crypto_.randomUUID)();
    /** Of the groups that run, or had members left when their command ended. */
    #leaders = [];
    #watchdog;
    /** Resolves to the exit code. When `stop` fires, ends the whole tree and throws the signal's reason. */
    async run([program = "", ...args], { cwd, env, logFile, stop }) {
        stop.throwIfAborted();
        this.#watchdog ??= new Watchdog(this.#mark);
        const mark = `${this.#mark}/${(0,external_node_crypto_.randomUUID)()}`;
        const log = (0,external_node_fs_.openSync)(logFile, "a");
        const child = cross_spawn(program, args, {
            cwd,
            env: { ...env, [process_list/* MARK_VARIABLE */.l]: mark },
            stdio: ["ignore", log, log],
            detached: process.platform !== "win32",
            windowsHide: true,
        });
        (0,external_node_fs_.closeSync)(log);
        const leaders = child.pid === undefined ? [] : [child.pid];
        this.#track(leaders);
        let stopping;
        const onStop = () => {
            // SIGINT lets pytest say where it was, and tear its fixtures down.
            stopping = (0,process_tree/* stopTree */.dA)({ leaders, mark }, ["SIGINT", "SIGTERM"]);
        };
        stop.addEventListener("abort", onStop);
        try {
            const exitCode = await exitCodeOf(child, program);
            await stopping;
            stop.throwIfAborted();
            (0,log_file/* requireRoom */.h)(logFile);
            return exitCode;
        }
        finally {
            stop.removeEventListener("abort", onStop);
            this.#track([]);
        }
    }
    /** Ends what commands left in the background. That waits for the run's end, since a later line may use it. */
    async sweep() {
        if (this.#watchdog === undefined)
            return;
        this.#track([]);
        await (0,process_tree/* stopTree */.dA)({ leaders: this.#leaders, mark: this.#mark }, ["SIGTERM"]);
        this.#watchdog.dismiss();
        this.#watchdog = undefined;
    }
    /** A group that has ended is forgotten, because a stranger may get its id. */
    #track(started) {
        if (process.platform === "win32")
            return;
        this.#leaders = [...this.#leaders.filter((leader) => (0,process_tree/* signal */.vP)(-leader, 0)), ...started];
        this.#watchdog?.watch(this.#leaders);
    }
}


/***/ }),

/***/ 9311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   FR: () => (/* binding */ failsRun),
/* harmony export */   e8: () => (/* binding */ isExitMessage),
/* harmony export */   fv: () => (/* binding */ SYNC_CHECK),
/* harmony export */   io: () => (/* binding */ COVERAGE_CHECK),
/* harmony export */   sF: () => (/* binding */ exitMessage)
/* harmony export */ });
/** The check of the step that stands for an environment that could not be made. */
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

/***/ 92:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W: () => (/* binding */ Slots)
/* harmony export */ });
/** Lets a fixed number of tasks run at once. Among those that wait, the highest priority goes first. */
class Slots {
    #free;
    #waiting = [];
    constructor(count) {
        this.#free = count;
    }
    /** Whether a task that came now would have to wait for another. */
    get isFull() {
        return this.#waiting.length >= this.#free;
    }
    async use(task, priority = 0) {
        await new Promise((start) => {
            const index = this.#waiting.findLastIndex((other) => other.priority >= priority);
            this.#waiting.splice(index + 1, 0, { priority, start });
            this.#grantSoon();
        });
        try {
            return await task();
        }
        finally {
            this.#free += 1;
            this.#grantSoon();
        }
    }
    // Waiting a turn lets the tasks that a finished one has unblocked compete for its slot.
    #grantSoon() {
        setImmediate(() => {
            for (const { start } of this.#waiting.splice(0, this.#free)) {
                this.#free -= 1;
                start();
            }
        });
    }
}


/***/ }),

/***/ 5760:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  FD: () => (/* binding */ coverageFolder),
  eg: () => (/* binding */ runStep),
  op: () => (/* binding */ withChosenUv)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var interpreter = __webpack_require__(3093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/call.js
var tools_call = __webpack_require__(3247);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/list.js + 18 modules
var list = __webpack_require__(8003);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/text-findings.js
var text_findings = __webpack_require__(5235);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/invoke.js




/** A tool that make or a script starts would leave its cache in the checkout, where the cells would share it. */
function nestedCaches(scratch, { program }) {
    // pytest's only variable for this. `-o cache_dir` in PYTEST_ADDOPTS is an error where its cache is turned off.
    const pytest = program !== "pytest" && { TOX_ENV_DIR: scratch };
    return { RUFF_NO_CACHE: "true", MYPY_CACHE_DIR: (0,external_node_path_.join)(scratch, "mypy"), ...pytest };
}
/** Gives a planned command its places, and says how to read what it prints. */
function invoke(step, context) {
    const command = step.command.map((word) => word.replaceAll("{scratch}", () => context.scratch));
    const call = (0,tools_call/* callOf */.C8)(command);
    const own = (0,list/* toolOf */.w)(call)?.invoke?.(call, context, step);
    return {
        command,
        read: async (ending) => (0,text_findings/* readText */.yR)(ending, context.directory, step.tool),
        ...own,
        env: { ...nestedCaches(context.scratch, call), ...own?.env },
    };
}

// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/command.js
var settings_command = __webpack_require__(464);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install-commands.js
var install_commands = __webpack_require__(6749);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js + 1 modules
var variables = __webpack_require__(9267);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/build.js








const IMPORT_ALL = "import importlib, sys; [importlib.import_module(name) for name in sys.argv[1:]]";
async function uv({ context, supply, launch }, args, failure) {
    if (!(await context.uv.run(args, supply, launch)))
        throw new errors/* Failure */.HR(failure);
}
async function run({ context, launch }, command, failure, how) {
    (0,external_node_fs_.appendFileSync)(launch.logFile, `$ ${(0,settings_command/* quoteCommand */.ch)([(0,external_node_path_.basename)(command[0] ?? ""), ...command.slice(1)])}\n`);
    if ((await context.processes.run(command, { ...launch, ...how })) !== 0)
        throw new errors/* Failure */.HR(failure);
}
/** The clean environment takes the cell's place on PATH, so that a script which the distribution lacks is not found. */
function cleanVariables({ launch, python }, venv) {
    const others = (launch.env.PATH ?? "").split(external_node_path_.delimiter).filter((folder) => folder !== (0,external_node_path_.dirname)(python));
    return (0,variables/* withVariables */.sO)(launch.env, {
        ...{ PATH: [(0,base_venv/* venvBin */.R)(venv), ...others].join(external_node_path_.delimiter), VIRTUAL_ENV: venv, UV_PROJECT_ENVIRONMENT: venv },
        ...{ PYTHONPATH: undefined, PYTHONSAFEPATH: "1" },
    });
}
async function tryAlone(build, file, imports, siblings) {
    const venv = (0,external_node_path_.join)(build.scratch, `venv-${(0,external_node_path_.basename)(file)}`);
    await uv(build, ["venv", "--no-project", `--python=${build.python}`, venv], "uv could not make a clean environment.");
    // Named by their files, or a release on the index could take their place.
    const wheels = siblings.map((wheel) => `${(0,external_node_path_.basename)(wheel).split("-")[0]} @ ${(0,external_node_url_.pathToFileURL)(wheel)}`);
    const constraints = wheels.length > 0 ? [(0,install_commands/* listOption */.y8)("constraints", (0,external_node_path_.join)(venv, "siblings.txt"), wheels)] : [];
    const install = ["pip", "install", "--no-sources", `--python=${(0,base_venv/* venvPython */.q)(venv)}`, ...constraints];
    await uv(build, [...install, file], `${(0,external_node_path_.basename)(file)} cannot be installed.`);
    for (const { command, requirements } of build.trials ?? []) {
        if (requirements.length > 0) {
            await uv(build, [...install, "--", ...requirements], "uv could not install what the build check's command needs.");
        }
        const how = { cwd: build.context.plan.directory, env: cleanVariables(build, venv) };
        await run(build, command, `${(0,external_node_path_.basename)(file)} installs, but the build check's command fails with it.`, how);
    }
    if (build.trials)
        return;
    // -I keeps the checkout and PYTHONPATH off the import path.
    const failure = `${(0,external_node_path_.basename)(file)} installs, but importing it fails. A file or a dependency is missing from it.`;
    await run(build, [(0,base_venv/* venvPython */.q)(venv), "-I", "-c", IMPORT_ALL, ...imports], failure, { cwd: build.scratch });
}
/** Builds each sdist and its wheel, checks their metadata, then installs each alone and imports it. */
async function checkBuild(build, distributions) {
    const built = [];
    for (const { name, directory, imports } of distributions) {
        const folder = (0,external_node_path_.join)(build.scratch, `dist-${built.length}`);
        const source = (0,external_node_path_.resolve)(build.context.plan.directory, directory);
        const args = ["build", `--python=${build.python}`, `--out-dir=${folder}`, source];
        await uv(build, args, `${name ?? "The project"} cannot be built.`);
        const names = (0,external_node_fs_.readdirSync)(folder).filter((file) => /\.(whl|tar\.gz)$/.test(file));
        built.push({ files: names.map((file) => (0,external_node_path_.join)(folder, file)), imports });
    }
    const wheels = built.flatMap(({ files }) => files.filter((file) => file.endsWith(".whl")));
    for (const { files, imports } of built) {
        const twine = [build.python, "-m", "twine", "check", ...files];
        await run(build, twine, "The distributions' metadata is not valid.", { cwd: build.scratch });
        const siblings = wheels.filter((wheel) => !files.includes(wheel));
        for (const file of files)
            await tryAlone(build, file, imports, siblings);
    }
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/python-files.js



/** The modules and stubs below a folder, without hidden folders and virtual environments. */
function* pythonFiles(folder) {
    let entries;
    try {
        entries = (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true });
    }
    catch (error) {
        // A single module; or a folder that a tool cannot read either.
        if ((0,errors/* codeOf */.$N)(error) === "ENOTDIR")
            yield folder;
        return;
    }
    if (entries.some(({ name }) => name === "pyvenv.cfg"))
        return;
    for (const entry of entries) {
        if (entry.name.startsWith(".") || entry.name === "node_modules")
            continue;
        if (entry.isDirectory())
            yield* pythonFiles((0,external_node_path_.join)(folder, entry.name));
        else if (/\.pyi?$/.test(entry.name))
            yield (0,external_node_path_.join)(folder, entry.name);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/checker-cache.js
// mypy believes its cache for any file whose size and modification second are unchanged. So a cache is kept with a
// stamp of the real contents, and is thrown away when a file has changed in a way that mypy would not see.






const STAMP_FILE = "uv-ci-stamp.json";
function takeStamp({ sourceFolders, topLevels }) {
    const sources = {};
    for (const file of sourceFolders.flatMap((folder) => [...pythonFiles(folder)])) {
        const stats = (0,external_node_fs_.statSync)(file, { throwIfNoEntry: false });
        if (!stats?.isFile())
            continue;
        sources[(0,external_node_path_.relative)(sourceFolders[0], file)] = {
            seen: `${stats.size} ${Math.floor(stats.mtimeMs / 1000)}`,
            hash: (0,external_node_crypto_.createHash)("sha1").update((0,external_node_fs_.readFileSync)(file)).digest("base64"),
        };
    }
    const dependencies = Object.fromEntries(topLevels.map(({ name, digest }) => [name, digest]));
    return { second: Math.floor(Date.now() / 1000), sources, dependencies };
}
function hidesChange(earlier, now, sitePackages) {
    const second = (0,data/* valueAt */.fK)(earlier, "second");
    if (typeof second !== "number")
        return true;
    const sourceHides = Object.entries(now.sources).some(([path, { seen, hash }]) => (0,data/* stringAt */.bX)(earlier, "sources", path, "seen") === seen && (0,data/* stringAt */.bX)(earlier, "sources", path, "hash") !== hash);
    // The files of a dependency that was unpacked after the stamp cannot have the time of the files that they replace.
    const dependencyHides = Object.entries(now.dependencies).some(([name, digest]) => ((0,data/* stringAt */.bX)(earlier, "dependencies", name) ?? digest) !== digest &&
        [...pythonFiles((0,external_node_path_.join)(sitePackages, name))].some((file) => (0,external_node_fs_.statSync)(file).mtimeMs < (second + 1) * 1000));
    return sourceHides || dependencyHides;
}
/** False when there is nothing to move, or another run has just filled the place. */
function move(from, to) {
    try {
        (0,external_node_fs_.renameSync)(from, to);
        return true;
    }
    catch (error) {
        if (["ENOENT", "ENOTEMPTY", "EEXIST", "EPERM"].includes((0,errors/* codeOf */.$N)(error) ?? ""))
            return false;
        throw error;
    }
}
/**
 * Moves the cache out of `keptFolder` to `workFolder`, so that neither a second run nor a kill can leave it half written.
 * The function that it returns moves it back.
 */
function borrowCheckerCache(keptFolder, workFolder, checked) {
    const shelf = (0,external_node_path_.join)(keptFolder, "cache");
    const stampFile = (0,external_node_path_.join)(workFolder, STAMP_FILE);
    const stamp = takeStamp(checked);
    if (move(shelf, workFolder)) {
        const earlier = (0,external_node_fs_.existsSync)(stampFile) ? JSON.parse((0,external_node_fs_.readFileSync)(stampFile, "utf8")) : undefined;
        if (hidesChange(earlier, stamp, checked.sitePackages))
            (0,external_node_fs_.rmSync)(workFolder, { recursive: true });
    }
    (0,external_node_fs_.mkdirSync)(workFolder, { recursive: true });
    return () => {
        if ((0,external_node_fs_.readdirSync)(workFolder).length === 0)
            return;
        (0,external_node_fs_.writeFileSync)(stampFile, JSON.stringify(stamp));
        move(workFolder, shelf);
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/context.js + 4 modules
var run_context = __webpack_require__(5341);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/results.js
var results = __webpack_require__(9311);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/tested.js
var tested = __webpack_require__(486);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/installed.js
var installed = __webpack_require__(8031);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/watch-packages.js





const MOST_NAMED = 3;
/**
 * A `uv sync` in a Makefile or a script puts the lock's packages back, and the cell would pass for versions that it
 * never tested. The function that this returns says so. A line that itself installs something means to.
 */
function watchPackages(step, cell, sitePackages) {
    const call = (0,tools_call/* callOf */.C8)(step.command);
    const isMeant = call.program === "uv" ? call.args[0] !== "sync" : /^pip[\d.]*$/.test(call.program);
    const promises = (0,tested/* choosesVersions */.K)(cell) || cell.variant.extras !== "" || cell.variant.groups !== "";
    const isWatched = promises && !(0,list/* toolOf */.w)(call) && !isMeant;
    const before = isWatched ? (0,installed/* listInstalled */.d)(sitePackages).filter(({ fromIndex }) => fromIndex) : [];
    return () => {
        const lost = before.filter(({ info }) => !(0,external_node_fs_.existsSync)(info)).map(({ name, version }) => `${name} ${version}`);
        if (lost.length === 0)
            return undefined;
        const named = `${lost.slice(0, MOST_NAMED).join(", ")}${lost.length > MOST_NAMED ? " and more" : ""}`;
        return `The command replaced or removed ${named}, so it did not run with what the cell promises. Leave "uv sync" and other installs out of it.`;
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step.js












/** Where the steps of a run leave their coverage data. */
function coverageFolder({ folders }) {
    return (0,external_node_path_.join)(folders.work, "coverage-data");
}
/** `uv` in a command means the uv that uv-ci chose, although the environment may hold another. */
function withChosenUv([program = "", ...args], uv) {
    return [program === "uv" ? uv.path : program === "uvx" ? uv.uvxPath : program, ...args];
}
function newFolder(...parts) {
    const folder = (0,external_node_path_.join)(...parts);
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    return folder;
}
/** `coverage report` reads what the line before it measured. A line that measures for uv-ci must not overwrite that. */
function coverageFile(context, { step, name, shared }) {
    const measuresAnew = context.settings.coverage && (step.tool !== "coverage" || step.command.includes("run"));
    if (measuresAnew || shared.coverageFile === undefined) {
        shared.coverageFile = (0,external_node_path_.join)(newFolder(coverageFolder(context), name), ".coverage");
    }
    return shared.coverageFile;
}
function stepVariables(context, run, scratch) {
    const temp = newFolder(scratch, "t");
    const own = { TMPDIR: temp, TEMP: temp, TMP: temp, COVERAGE_FILE: coverageFile(context, run) };
    // Unbuffered, so that the two streams keep their order and a step that is stopped has said all it had to.
    return (0,variables/* withVariables */.sO)({ PYTHONUNBUFFERED: "1" }, run.environment.variables, own);
}
function checkerCache(context, run) {
    const { step, environment, name } = run;
    const cacheDir = (0,external_node_path_.join)(context.folders.work, `cache-${name}`);
    if (step.check === "typecheck") {
        const entry = `checker-${(0,digest/* digestOf */.o)([step.cell, step.directory, step.command, environment.interpreter.version])}`;
        const keep = (0,run_context/* forSpeed */.x)(context.log, () => borrowCheckerCache(context.kept.entry(entry), cacheDir, environment.checked));
        if (keep)
            return { cacheDir, keep };
    }
    return { cacheDir: newFolder(`${cacheDir}-once`) };
}
/** Runs one step in its cell, and reads what it found. */
async function runStep(context, run, stop) {
    const { step, environment, logFile } = run;
    const { color } = context;
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.temp, "s"));
    const env = stepVariables(context, run, scratch);
    const directory = (0,external_node_path_.resolve)(context.plan.directory, step.directory);
    const python = (0,base_venv/* venvPython */.q)(environment.venv);
    if (step.distributions) {
        const supply = run.cell.resolution === "locked" ? "index-first" : "index";
        const launch = { cwd: context.plan.root, env, logFile, stop };
        await checkBuild({ context, python, scratch, supply, launch, trials: step.trials }, step.distributions);
        return { findings: [] };
    }
    const { cacheDir, keep } = checkerCache(context, run);
    const junitFile = (0,external_node_path_.join)(context.folders.reports, "junit", `${run.name}.xml`);
    const pythonName = (0,interpreter/* shortName */.EU)(environment.interpreter);
    const invocation = invoke(step, { directory, python, pythonName, scratch, cacheDir, junitFile, color, env });
    const added = Object.entries(invocation.env).map(([name, value]) => [name, value || undefined]);
    const launch = { cwd: directory, env: (0,variables/* withVariables */.sO)(env, Object.fromEntries(added)), logFile, stop };
    const changed = watchPackages(step, run.cell, environment.interpreter.sitePackages);
    const exitCode = await context.processes.run(withChosenUv(invocation.command, context.toolchain.uv), launch);
    const rerun = async (command) => {
        const second = (0,external_node_path_.join)(scratch, "second.log");
        await context.processes.run(command, { ...launch, logFile: second });
        return second;
    };
    const reading = await invocation.read({ exitCode, logFile, rerun });
    if (keep)
        (0,run_context/* forSpeed */.x)(context.log, keep);
    return {
        ...reading,
        failure: reading.failure ?? changed() ?? (exitCode === 0 ? undefined : (0,results/* exitMessage */.sF)(exitCode)),
    };
}


/***/ }),

/***/ 3629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C9: () => (/* binding */ Stopped),
/* harmony export */   iC: () => (/* binding */ takeHelpersAlong),
/* harmony export */   sf: () => (/* binding */ Brake)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1542);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1501);



/** Why a step was ended before its time, or never started. */
class Stopped extends _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR {
    status;
    constructor(status, message) {
        super(message);
        this.status = status;
    }
}
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"];
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const POLL_MS = 50;
/** While no `Brake` listens, a signal ends uv-ci at once. This takes along what it has started, such as pip. */
function takeHelpersAlong() {
    const onSignal = (name) => {
        if (process.listenerCount(name) > 1)
            return;
        (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .killHelpers */ .qp)();
        process.off(name, onSignal);
        process.kill(process.pid, name);
    };
    if (process.platform !== "win32")
        for (const name of SIGNALS)
            process.on(name, onSignal);
}
/** Stops the whole run: on a signal, or when told to. */
class Brake {
    #controller = new AbortController();
    signal = this.#controller.signal;
    /** The signal that uv-ci got, if any. */
    interruptedBy;
    #racing = 0;
    #onSignal = (name) => {
        this.interruptedBy ??= name;
        this.pull(`Stopped by ${name}.`);
    };
    constructor() {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.signal);
        // The runner signals only uv-ci's own process, and each step has its own process group.
        for (const name of SIGNALS)
            process.on(name, this.#onSignal);
    }
    pull(message) {
        this.#controller.abort(new Stopped("skipped", message));
    }
    release() {
        for (const name of SIGNALS)
            process.off(name, this.#onSignal);
        // Abandoned work, such as a Python's download, would keep uv-ci alive. Each end may start its next attempt.
        const timer = setInterval(() => (this.#racing > 0 ? (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .killHelpers */ .qp)() : clearInterval(timer)), POLL_MS).unref();
    }
    /** Waits for work that cannot be stopped, but only until the brake is pulled. */
    race(work) {
        return new Promise((resolve, reject) => {
            if (this.signal.aborted)
                reject(this.signal.reason);
            this.signal.addEventListener("abort", () => reject(this.signal.reason));
            this.#racing++;
            work.then(resolve, reject).finally(() => this.#racing--);
        });
    }
    /** Runs a task with a signal that fires with the brake, or once its time is up. */
    async limit(seconds, task) {
        this.signal.throwIfAborted();
        if (seconds === undefined)
            return task(this.signal);
        const clock = new AbortController();
        const late = new Stopped("timed-out", `Stopped after ${seconds} s, the limit that the timeout setting gives.`);
        const timer = setTimeout(() => clock.abort(late), Math.min(seconds * 1000, LONGEST_TIMER_MS));
        try {
            return await task(AbortSignal.any([this.signal, clock.signal]));
        }
        finally {
            clearTimeout(timer);
        }
    }
}


/***/ }),

/***/ 9267:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CV: () => (/* binding */ cellVariables),
  ZB: () => (/* binding */ syncVariables),
  sO: () => (/* binding */ withVariables)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var venv = __webpack_require__(5184);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/uv-folder.js


/**
 * The folders to put before `path`, so that `uv` means the chosen one. Its own folder will not do: that may be
 * `/usr/bin`, whose other programs would then hide the user's.
 */
function uvFolders(uv, path, venv) {
    if (path.find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, (0,external_node_path_.basename)(uv.path)))) === (0,external_node_path_.dirname)(uv.path))
        return [];
    const folder = (0,external_node_path_.join)(venv, "chosen-uv");
    (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
    for (const program of [uv.path, uv.uvxPath].filter(external_node_fs_.existsSync)) {
        const link = (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(program));
        // Linking files takes a privilege on Windows.
        if (process.platform === "win32")
            (0,external_node_fs_.copyFileSync)(program, link, external_node_fs_.constants.COPYFILE_FICLONE);
        else
            (0,external_node_fs_.symlinkSync)(program, link);
    }
    return [folder];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js



/** The action's inputs and state, and the runner's service addresses and tokens, which `run:` steps do not get. */
const PRIVATE = /^(INPUT_|STATE_|ACTIONS_(RUNTIME|CACHE|RESULTS|ID_TOKEN)_)/;
/** Variables that would make uv or Python use something other than what the cell says. */
const OVERRULED = /^(UV_(FROZEN|LOCKED|NO_SYNC|RESOLUTION|ISOLATED|PYTHON|SYSTEM_PYTHON|PROJECT|PROJECT_ENVIRONMENT|WORKING_DIR(ECTORY)?|(NO_)?DEV|NO_GROUP|NO_DEFAULT_GROUPS)|VIRTUAL_ENV|PYTHONHOME)$/;
/** Lays variables over others. Names have no case on Windows, where `Path` and `PATH` must not both be passed. */
function withVariables(...layers) {
    const entries = layers.flatMap((layer) => Object.entries(layer));
    const fold = (name) => (process.platform === "win32" ? name.toUpperCase() : name);
    return Object.fromEntries(entries.map(([name, value]) => [fold(name), value]));
}
/** What uv gets while it makes a cell's environment. `own` is the project's `env` table. */
function syncVariables(venv, own) {
    const inherited = Object.entries(withVariables(process.env)).filter(([name]) => !PRIVATE.test(name));
    const all = Object.entries(withVariables(Object.fromEntries(inherited), own));
    return { ...Object.fromEntries(all.filter(([name]) => !OVERRULED.test(name))), UV_PROJECT_ENVIRONMENT: venv };
}
/** What a command in the cell gets: the environment is active, for nested `uv run` calls too. */
function cellVariables(cell, own) {
    const variables = syncVariables(cell.venv, own);
    const { implementation, version, freeThreaded } = cell.interpreter;
    const path = (variables.PATH ?? "").split(external_node_path_.delimiter).filter(Boolean);
    return {
        ...variables,
        PATH: [(0,venv/* venvBin */.R)(cell.venv), ...uvFolders(cell.uv, path, cell.venv), ...path].join(external_node_path_.delimiter),
        VIRTUAL_ENV: cell.venv,
        // As `uv run` sets it. nox asks it before PATH.
        UV: cell.uv.path,
        // A version and not a path: with a path, a nested `uv pip install` would ignore the environment that nox made.
        UV_PYTHON: `${implementation}@${version}${freeThreaded ? "t" : ""}`,
        UV_NO_SYNC: "1",
    };
}


/***/ }),

/***/ 3093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ askInterpreter),
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   J4: () => (/* binding */ mismatch),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   bL: () => (/* binding */ meetsSpecifier)
/* harmony export */ });
/* unused harmony exports describeInterpreter, minorOf, runtimeId */
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8898);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1542);
/* harmony import */ var _base_probe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9355);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3243);





// It prints JSON after a marker, because a .pth file or sitecustomize may print too.
const MARKER = "uv-ci:";
const QUESTION = [
    "import json, sys, sysconfig",
    "v = sys.version_info",
    "pre = {'alpha': 'a', 'beta': 'b', 'candidate': 'rc'}.get(v[3])",
    "paths = sysconfig.get_paths()",
    `print('${MARKER}' + json.dumps(dict(path=sys.executable, implementation=sys.implementation.name,` +
        " version='%d.%d.%d' % v[:3] + (pre + str(v[4]) if pre else '')," +
        " freeThreaded=bool(sysconfig.get_config_var('Py_GIL_DISABLED')), debug=hasattr(sys, 'gettotalrefcount')," +
        " stdlib=paths['stdlib'], sitePackages=paths['purelib'])))",
].join("; ");
async function askInterpreter(path) {
    const { ok, stdout, stderr } = await (0,_base_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probe */ .d)([path, "-I", "-c", QUESTION]);
    const json = ok ? new RegExp(`${MARKER}(\\{.*\\})`).exec(stdout)?.[1] : undefined;
    if (json === undefined) {
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(`${path} is not a Python 3 that runs: ${stderr.trim().split("\n").at(-1) || "it did not say what it is"}`);
    }
    const answer = JSON.parse(json);
    const text = (key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .stringAt */ .bX)(answer, key) ?? "";
    return {
        path: text("path") || path,
        implementation: text("implementation"),
        version: text("version"),
        freeThreaded: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(answer, "freeThreaded") === true,
        debug: (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(answer, "debug") === true,
        stdlib: text("stdlib"),
        sitePackages: text("sitePackages"),
    };
}
function isPrerelease(version) {
    return /\d(a|b|rc)\d/.test(version);
}
/** As in uv, 3.15.0rc1 counts as 3.15.0 unless the request names a pre-release. */
function meetsSpecifier(version, specifier) {
    const compared = isPrerelease(specifier) ? version : version.replace(/(a|b|rc)\d+$/, "");
    return specifier === "" || (0,_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__.satisfies)(compared, specifier, { prereleases: true });
}
/** `cpython 3.14.0 (free-threaded)`. */
function describeInterpreter({ implementation, version, freeThreaded, debug }) {
    return `${implementation} ${version}${freeThreaded ? " (free-threaded)" : ""}${debug ? " (debug)" : ""}`;
}
/** `3.14t`, `pypy3.11`. */
function shortName({ implementation, version, freeThreaded }) {
    return `${implementation === "cpython" ? "" : implementation}${minorOf(version)}${freeThreaded ? "t" : ""}`;
}
/** `3.14` for `3.14.2`. */
function minorOf(version) {
    return version.split(".", 2).join(".");
}
/** `cpython-3.14.0-freethreaded`. */
function runtimeId({ implementation, version, freeThreaded, debug }) {
    return `${implementation}-${version}${freeThreaded ? "-freethreaded" : ""}${debug ? "-debug" : ""}`;
}
/** Why an interpreter is not the one asked for. Stricter than uv, which takes a free-threaded build for plain 3.14. */
function mismatch(written, interpreter) {
    const request = (0,_base_python_request_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePythonRequest */ .R)(written);
    const fits = request.kind === "path" ||
        (request.implementation === interpreter.implementation &&
            meetsSpecifier(interpreter.version, request.specifier) &&
            request.freeThreaded === interpreter.freeThreaded &&
            (interpreter.debug || !request.debug));
    return fits
        ? undefined
        : `Python ${written} was asked for, but ${interpreter.path} is ${describeInterpreter(interpreter)}.`;
}


/***/ }),

/***/ 3850:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ localToolchain)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var host_folders = __webpack_require__(7995);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/facts.js




function orNothing(ask) {
    try {
        return ask();
    }
    catch {
        return undefined;
    }
}
function glibcVersion() {
    // Without this, the report looks up the name of every open socket's peer.
    Object.assign(process.report, { excludeNetwork: true });
    return (0,data/* stringAt */.bX)(process.report.getReport(), "header", "glibcVersionRuntime");
}
function liveFacts() {
    return {
        platform: process.platform,
        arch: process.arch,
        armVersion: (0,data/* stringAt */.bX)(process.config, "variables", "arm_version"),
        release: (0,external_node_os_.release)(),
        productName: (0,external_node_os_.version)(),
        readFile: (path) => orNothing(() => (0,external_node_fs_.readFileSync)(path, "utf8")),
        glibcVersion,
        productVersion: () => orNothing(() => (0,external_node_child_process_.execFileSync)("/usr/bin/sw_vers", ["-productVersion"], { encoding: "utf8" })),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/os-release.js
function unquoted(value) {
    const single = /^'([^']*)'/.exec(value);
    if (single)
        return single[1] ?? "";
    const double = /^"((?:[^"\\]|\\.)*)"/s.exec(value);
    if (double)
        return (double[1] ?? "").replace(/\\([$"\\`])/g, "$1");
    const [word = ""] = /^(?:[^\s\\]|\\.)*/s.exec(value) ?? [];
    return word.replace(/\\(.)/gs, "$1");
}
/** The variables of an os-release file: shell assignments, without expansion. The last of a name wins. */
function parseOsRelease(text) {
    const variables = new Map();
    for (const line of text.split(/\r?\n/)) {
        const [, name, value = ""] = /^(\w+)=(.*)$/s.exec(line.trimStart()) ?? [];
        if (name !== undefined)
            variables.set(name, unquoted(value));
    }
    return variables;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/os-name.js

const FIRST_WINDOWS_11_BUILD = 22000;
function linuxName(facts) {
    const text = facts.readFile("/etc/os-release") ?? facts.readFile("/usr/lib/os-release");
    if (text === undefined)
        return undefined;
    const variables = parseOsRelease(text);
    const id = variables.get("ID") || "linux";
    const version = variables.get("VERSION_ID");
    // Alpine names its patch release, which changes no library's interface.
    if (version)
        return `${id}-${id === "alpine" ? version.replace(/^(\d+\.\d+)\.\d+$/, "$1") : version}`;
    // A rolling system keeps its name while its libraries move on, so the libc version stands in.
    const glibc = facts.glibcVersion();
    const label = variables.get("VERSION_CODENAME") || variables.get("BUILD_ID");
    return [id, label, glibc ? `glibc${glibc}` : "musl"].filter(Boolean).join("-");
}
function macName(facts) {
    const product = /^(10\.\d+|\d+)/.exec(facts.productVersion() ?? "")?.[1];
    // No offset leads from Darwin's number to the product's, so without `sw_vers` the name says which one it holds.
    return product ? `macos-${product}` : `macos-darwin${facts.release.split(".")[0]}`;
}
function windowsName({ productName, release }) {
    const named = /Windows (?:Server )?(\d+)/i.exec(productName)?.[1];
    const build = Number(release.split(".")[2]);
    if (named === "10" && build >= FIRST_WINDOWS_11_BUILD)
        return "windows-11";
    return `windows-${named ?? release}`;
}
/** `ubuntu-24.04`, `macos-26`, `windows-2025`: fit for a cache key. Undefined on a Linux that does not say. */
function osName(facts) {
    const describe = { darwin: macName, win32: windowsName }[facts.platform] ?? linuxName;
    return describe(facts)
        ?.toLowerCase()
        .replace(/[^a-z0-9._-]+/g, "-");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/host.js


const ARCHITECTURES = {
    x64: "x86_64",
    ia32: "i686",
    arm64: "aarch64",
    arm: "armv7",
    ppc64: "powerpc64le",
    riscv64: "riscv64gc",
    loong64: "loongarch64",
};
/** The libraries that this process has loaded tell at once; Node's report takes many times as long. */
function usesGlibc(facts) {
    const loaded = facts.readFile("/proc/self/maps") ?? "";
    if (loaded.includes("/ld-musl-"))
        return false;
    return loaded.includes("/libc.so.6") || facts.glibcVersion() !== undefined;
}
function platformOf(facts, arch) {
    if (facts.platform === "darwin")
        return "apple-darwin";
    if (facts.platform === "win32")
        return "pc-windows-msvc";
    if (facts.platform !== "linux")
        return `unknown-${facts.platform}`;
    // ARMv6 has only the static build.
    const libc = arch !== "arm" && usesGlibc(facts) ? "gnu" : "musl";
    return `unknown-linux-${libc}${facts.arch === "arm" ? "eabihf" : ""}`;
}
function detectHost(facts = liveFacts()) {
    const arch = facts.armVersion === "6" ? "arm" : (ARCHITECTURES[facts.arch] ?? facts.arch);
    const os = osName(facts);
    return { arch, platform: platformOf(facts, arch), ...(os !== undefined && { os }) };
}
function targetOf({ arch, platform }) {
    return `${arch}-${platform}`;
}
function isWindows({ platform }) {
    return platform === "pc-windows-msvc";
}
function executableName(name, host) {
    return isWindows(host) ? `${name}.exe` : name;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
/** How uv reads a boolean variable. */
function isOn(value) {
    return /^(1|t|true|y|yes|on)$/i.test(value ?? "");
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/preference.js


const PREFERENCES = ["only-managed", "managed", "system", "only-system"];
/** Whose Pythons uv is told to prefer, so that uv-ci picks the one that a later `uv run` picks. */
function pythonPreference(config) {
    const { UV_MANAGED_PYTHON, UV_NO_MANAGED_PYTHON, UV_PYTHON_PREFERENCE } = process.env;
    if (isOn(UV_MANAGED_PYTHON))
        return "only-managed";
    if (isOn(UV_NO_MANAGED_PYTHON))
        return "only-system";
    const written = UV_PYTHON_PREFERENCE || (0,data/* stringAt */.bX)(config?.settings, "python-preference");
    return PREFERENCES.find((preference) => preference === written) ?? "managed";
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/probe.js
var probe = __webpack_require__(9355);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/python-request.js
var python_request = __webpack_require__(3243);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(3093);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/provider.js





function uvPython({ uv, search, directory }, args) {
    const env = {
        ...process.env,
        UV_PYTHON_INSTALL_DIR: search.managedFolder,
        // Variables and not flags, which an older uv would refuse: the user's bin folder and registry stay as they are.
        UV_PYTHON_INSTALL_BIN: "0",
        UV_PYTHON_INSTALL_REGISTRY: "0",
    };
    return (0,probe/* probe */.d)([uv.path, "--color=never", "--no-cache", "python", ...args], { cwd: directory, env });
}
/** uv also knows paths, the Windows registry, and requests that name an architecture. */
async function askUv(request, sources) {
    const scope = request.kind === "version" ? ["--system"] : [];
    const { ok, stdout, stderr } = await uvPython(sources, ["find", "--no-project", ...scope, request.text]);
    if (!ok)
        return void sources.log.debug(stderr.trim());
    const interpreter = await (0,toolchain_interpreter/* askInterpreter */.A7)((0,external_node_path_.resolve)(sources.directory, stdout.trim()));
    return (0,toolchain_interpreter/* mismatch */.J4)(request.text, interpreter) ? undefined : interpreter;
}
async function locate(request, sources) {
    const namesPlatform = request.text.includes("-") || process.env.UV_PYTHON_ARCH;
    const found = request.kind === "version" && !namesPlatform ? await sources.search.find(request) : undefined;
    return found ?? askUv(request, sources);
}
async function install(request, sources) {
    const { uv, search, log } = sources;
    const lacks = `This machine has no Python ${request.text}`;
    if (request.kind === "path")
        throw new errors/* Failure */.HR(`No Python is at "${request.text}". Give a version such as 3.13, or an interpreter's path.`);
    if (search.preference === "only-system")
        throw new errors/* Failure */.HR(`${lacks}, and uv is set to use no Python of its own. Install one.`);
    log.info(`Installing Python ${request.text} with uv.`);
    const { ok, stderr } = await uvPython(sources, ["install", request.text]);
    if (!ok && /No download found/i.test(stderr)) {
        const fix = "If that Python exists for this platform, uv must be newer: raise its version or required-version.";
        return { kind: "unknown-to-uv", message: `${lacks}, and uv ${uv.version} knows no download for it. ${fix}` };
    }
    if (!ok)
        throw new errors/* Failure */.HR(`${lacks}, and uv could not install it:\n${stderr.trim()}`);
    const interpreter = await locate(request, sources);
    if (!interpreter)
        throw new errors/* Failure */.HR(`uv installed Python ${request.text} in ${search.managedFolder}, but it does not run or is another Python.`);
    return { kind: "found", interpreter };
}
async function provide(request, sources) {
    try {
        const interpreter = await locate(request, sources);
        return interpreter ? { kind: "found", interpreter } : await install(request, sources);
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        return { kind: "failed", message: error.message };
    }
}
function pythonProvider(sources) {
    const provided = new Map();
    return async (written) => {
        const request = (0,python_request/* parsePythonRequest */.R)(written);
        const answer = provided.get(request.text) ?? provide(request, sources);
        provided.set(request.text, answer);
        return answer;
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(6157);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/listing.js

/** The names in a folder; none when it is missing or unreadable, as folders on PATH often are. */
function namesIn(folder) {
    try {
        return (0,external_node_fs_.readdirSync)(folder);
    }
    catch {
        return [];
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/label.js

const NAME = /^(python|cpython|pypy)?-?(\d\.\d+(?:\.\d+)?)(?:-?(a|b|rc)(?:lpha|eta)?\.?(\d+))?(t|\+freethreaded)?(?=$|[-+d]|\.exe)/;
/** Reads `python3.12`, pyenv's `3.13.0t` and `pypy3.10-7.3.17`, and uv's `cpython-3.14.0+freethreaded-linux-x86_64-gnu`. */
function labelOf(name) {
    const [, prefix, release, pre = "", serial = "", threads] = NAME.exec(name.toLowerCase()) ?? [];
    if (release === undefined)
        return undefined;
    return {
        implementation: prefix === "pypy" ? "pypy" : "cpython",
        version: release + pre + serial,
        freeThreaded: !!threads,
    };
}
function mayMeet(label, request) {
    if (label.implementation !== request.implementation || label.freeThreaded !== request.freeThreaded)
        return false;
    const [, minor, patch] = label.version.split(".");
    if (patch !== undefined)
        return (0,toolchain_interpreter/* meetsSpecifier */.bL)(label.version, request.specifier);
    return request.minor === undefined || request.minor === Number(minor);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/candidates.js
// Lists the Pythons that a machine may have, by reading folders. Nothing is started here.






const COMMAND = /^(python|pypy|graalpy)(3(\.\d+t?d?)?)?(\.exe)?$/i;
const EXECUTABLES = ["bin/python3", "bin/python", "bin/pypy3", "python.exe", "pypy3.exe", "bin/graalpy.exe"];
function newestFirst(folder) {
    const key = (name) => name.replace(/\d+/g, (digits) => digits.padStart(6, "0"));
    return namesIn(folder).sort((a, b) => (key(a) < key(b) ? 1 : -1));
}
function installedAt(prefix, label) {
    const path = EXECUTABLES.map((name) => (0,external_node_path_.join)(prefix, name)).find((file) => (0,external_node_fs_.existsSync)(file));
    return path === undefined || label?.version.startsWith("2.") ? [] : [{ path, label }];
}
/** The Pythons that uv installed. Links named after a minor version lead to the same ones. */
function managedCandidates(folder) {
    return newestFirst(folder)
        .filter((name) => /^[a-z]+-\d+\.\d+\.\d/.test(name))
        .flatMap((name) => installedAt((0,external_node_path_.join)(folder, name), labelOf(name)));
}
/** The layout of actions/setup-python and of the hosted images: `Python/3.13.1/x64-freethreaded`. */
function toolCacheCandidates(root, arch) {
    return ["Python", "PyPy"].flatMap((tool) => newestFirst((0,external_node_path_.join)(root, tool)).flatMap((version) => [arch, `${arch}-freethreaded`].flatMap((build) => {
        const prefix = (0,external_node_path_.join)(root, tool, version, build);
        const label = labelOf(`${tool}-${version}${build === arch ? "" : "t"}`);
        return (0,external_node_fs_.existsSync)(`${prefix}.complete`) ? installedAt(prefix, label) : [];
    })));
}
/** The active version comes first, as it would through a shim. Virtual environments among the versions are left out. */
function pyenvCandidates(root, { env }) {
    const versions = (0,external_node_path_.join)(root, "versions");
    const names = newestFirst(versions).filter((name) => !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(versions, name, "pyvenv.cfg")));
    const chosen = (env.PYENV_VERSION || (0,text_file/* readText */.yR)((0,external_node_path_.join)(root, "version")) || "").split(/[\s:]/)[0];
    const active = names.find((name) => name === chosen || name.startsWith(`${chosen}.`));
    return [...(active ? [active] : []), ...names.filter((name) => name !== active)].flatMap((name) => installedAt((0,external_node_path_.join)(versions, name), labelOf(name)));
}
function commandsIn(folder) {
    return namesIn(folder)
        .filter((name) => COMMAND.test(name))
        .sort((a, b) => a.length - b.length)
        .map((name) => (0,external_node_path_.join)(folder, name))
        .filter((path) => (0,external_node_fs_.existsSync)(path))
        .map((path) => ({ path, label: labelOf((0,external_node_path_.basename)(path)) ?? labelOf((0,external_node_path_.basename)((0,external_node_fs_.realpathSync)(path))) }))
        .filter(({ label }) => !label?.version.startsWith("2."));
}
/** PATH, the runner's tool cache and pyenv, in that order; then what may not work or last: shims and environments. */
function machineCandidates(account = (0,host_folders/* liveAccount */.Ob)(), arch = process.arch) {
    const { env, home } = account;
    // Windows puts a `python.exe` there that opens its store.
    const folders = (0,host_folders/* searchPath */.oe)(account).filter((folder) => (0,external_node_path_.basename)(folder) !== "WindowsApps");
    const isShims = (folder) => (0,external_node_path_.basename)(folder) === "shims";
    const isPyenv = (folder) => isShims(folder) && (0,external_node_fs_.existsSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(folder), "versions"));
    const isDoubtful = (folder) => !isPyenv(folder) && (isShims(folder) || (0,external_node_fs_.existsSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(folder), "pyvenv.cfg")));
    const all = [
        ...folders
            .filter((folder) => !isDoubtful(folder))
            .flatMap((folder) => (isPyenv(folder) ? pyenvCandidates((0,external_node_path_.dirname)(folder), account) : commandsIn(folder))),
        ...(env.RUNNER_TOOL_CACHE ? toolCacheCandidates(env.RUNNER_TOOL_CACHE, arch === "ia32" ? "x86" : arch) : []),
        ...pyenvCandidates(env.PYENV_ROOT || (0,external_node_path_.join)(home, ".pyenv"), account),
        ...folders.filter(isDoubtful).flatMap(commandsIn),
    ];
    const seen = new Set();
    return all.filter(({ path, label }) => {
        // The shims of some managers are all links to one program, which goes by the name that it is called by.
        const key = `${(0,external_node_fs_.realpathSync)(path)} ${label?.version.split(".")[1]}`;
        return !seen.has(key) && seen.add(key);
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/search.js





/** Finds Pythons without uv, and starts each interpreter at most once. */
class PythonSearch {
    managedFolder;
    preference;
    #log;
    #answers = new Map();
    #machine;
    constructor(managedFolder, preference, log) {
        this.managedFolder = managedFolder;
        this.preference = preference;
        this.#log = log;
    }
    find(request) {
        const managed = this.preference === "only-system" ? [] : managedCandidates(this.managedFolder);
        const machine = this.#machineCandidates();
        return this.#first(request, this.preference === "system" ? [...machine, ...managed] : [...managed, ...machine]);
    }
    /** Does the slow part of `find` early. It keeps out of the managed folder, which the cache may still be filling. */
    async lookAhead(written) {
        const requests = written.map(python_request/* parsePythonRequest */.R).filter((request) => request.kind === "version");
        await Promise.all(requests.map((request) => this.#first(request, this.#machineCandidates())));
    }
    #machineCandidates() {
        this.#machine ??= this.preference === "only-managed" ? [] : machineCandidates();
        return this.#machine;
    }
    async #first(request, candidates) {
        const possible = candidates.filter(({ label }) => !label || mayMeet(label, request));
        if (request.minor !== undefined)
            possible.sort((a, b) => Number(!a.label) - Number(!b.label));
        let secondBest;
        for (const { path } of possible) {
            const interpreter = await this.#ask(path);
            if (!interpreter || (0,toolchain_interpreter/* mismatch */.J4)(request.text, interpreter))
                continue;
            const asStable = !(0,toolchain_interpreter/* isPrerelease */.V1)(interpreter.version) || (0,toolchain_interpreter/* isPrerelease */.V1)(request.specifier);
            if (asStable && interpreter.debug === request.debug)
                return interpreter;
            secondBest ??= interpreter;
        }
        return secondBest;
    }
    #ask(path) {
        const passOver = (error) => void this.#log.debug((0,errors/* messageOf */.bD)(error));
        const answer = this.#answers.get(path) ?? (0,toolchain_interpreter/* askInterpreter */.A7)(path).catch(passOver);
        this.#answers.set(path, answer);
        return answer;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js + 9 modules
var toml_file = __webpack_require__(2871);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/workspace.js
var workspace = __webpack_require__(8456);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/config.js






/** A broken file must not keep uv from being installed: uv says what is wrong when it needs the file. */
function unlessBroken(read, say) {
    try {
        return read();
    }
    catch (error) {
        if (!(error instanceof errors/* UsageError */.eb))
            throw error;
        say(`${error.message} The file has no say in which uv is installed.`);
        return undefined;
    }
}
function uvConfigAt(path, log) {
    const table = unlessBroken(() => (0,toml_file/* readToml */.D)(path), log.warn);
    const settings = path.endsWith("pyproject.toml") ? (0,data/* tableAt */.af)(table, "tool", "uv") : table;
    return settings && { path, settings };
}
/** The project-level settings that uv reads in a directory: the first found from the workspace's root upward. */
function findUvConfig(directory, log) {
    const { UV_CONFIG_FILE, UV_NO_CONFIG } = process.env;
    if (UV_CONFIG_FILE)
        return uvConfigAt((0,external_node_path_.resolve)(directory, UV_CONFIG_FILE), log);
    if (isOn(UV_NO_CONFIG))
        return undefined;
    for (const folder of (0,workspace/* ancestorsOf */.Gw)(unlessBroken(() => (0,workspace/* findWorkspaceRoot */.HU)(directory), log.debug) ?? directory)) {
        const config = uvConfigAt((0,external_node_path_.join)(folder, "uv.toml"), log) ?? uvConfigAt((0,external_node_path_.join)(folder, "pyproject.toml"), log);
        if (config)
            return config;
    }
    return undefined;
}
function requiredVersion(config) {
    const text = (0,data/* stringAt */.bX)(config?.settings, "required-version");
    return config && text !== undefined ? { text, origin: config.path, grammar: "pep440" } : undefined;
}

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/http/proxy.js
function ipv4(text) {
    if (!/^\d{1,3}(\.\d{1,3}){3}$/.test(text))
        return undefined;
    return text.split(".").reduce((sum, part) => sum * 256 + Number(part), 0);
}
function inNetwork(host, entry) {
    const [network = "", bits] = entry.split("/");
    const [address, base] = [ipv4(host), ipv4(network)];
    if (address === undefined || base === undefined || bits === undefined)
        return false;
    const size = 2 ** (32 - Number(bits));
    return Math.floor(address / size) === Math.floor(base / size);
}
function portOf(url) {
    return url.port || (url.protocol === "https:" ? "443" : "80");
}
function exempts(entry, url) {
    const domain = entry.replace(/^\*?\./, "");
    const names = [url.hostname, url.hostname.replace(/[[\]]/g, ""), `${url.hostname}:${portOf(url)}`];
    return (entry === "*" ||
        names.some((name) => name === domain || name.endsWith(`.${domain}`)) ||
        inNetwork(url.hostname, entry));
}
/** The proxy for a URL, as it is written in the environment. Both spellings of `no_proxy` count at once. */
function proxyFor(url, env) {
    const exempt = `${env.no_proxy ?? ""},${env.NO_PROXY ?? ""}`.toLowerCase().split(/[\s,]+/);
    if (exempt.some((entry) => entry !== "" && exempts(entry, url)))
        return undefined;
    const own = url.protocol === "https:" ? env.https_proxy || env.HTTPS_PROXY : env.http_proxy || env.HTTP_PROXY;
    const proxy = own || env.all_proxy || env.ALL_PROXY;
    if (!proxy)
        return undefined;
    return proxy.includes("://") ? proxy : `http://${proxy}`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/http/request.js


const SILENCE_SECONDS = 10;
function basicAuth(header, { username, password }) {
    if (username === "")
        return {};
    const pair = `${decodeURIComponent(username)}:${decodeURIComponent(password)}`;
    return { [header]: `Basic ${Buffer.from(pair).toString("base64")}` };
}
/** The name that a server's certificate must have. Node would take it from the Host header, which a proxy only passes on. */
function identityOf({ hostname }) {
    const host = hostname.replace(/[[\]]/g, "");
    return { host, servername: (0,external_node_net_.isIP)(host) ? "" : host };
}
/** Only silence is bounded, so a slow download still completes. */
async function start(server, options) {
    const { request } = server.protocol === "https:" ? await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 4708, 19)) : await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 7067, 19));
    const started = request(server.origin, {
        ...(!options.createConnection && { agent: false }),
        ...identityOf(server),
        ...options,
        timeout: SILENCE_SECONDS * 1000,
    });
    const silence = new Error(`no answer for ${SILENCE_SECONDS} seconds`);
    let response;
    started.once("response", (message) => {
        response = message;
    });
    return started.once("timeout", () => (response ?? started).destroy(silence));
}
async function answer(server, options) {
    const request = await start(server, options);
    return new Promise((resolve, reject) => request.once("response", resolve).on("error", reject).end());
}
async function tunnel(proxy, url) {
    const path = `${url.hostname}:${portOf(url)}`;
    const { connect } = await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 1692, 19));
    const headers = { host: path, ...basicAuth("proxy-authorization", proxy) };
    const request = await start(proxy, { method: "CONNECT", path, headers });
    return new Promise((resolve, reject) => {
        request.once("connect", ({ statusCode }, socket) => {
            if (statusCode === 200)
                return resolve(connect({ socket, ...identityOf(url) }).setTimeout(SILENCE_SECONDS * 1000));
            socket.destroy();
            reject(new Error(`the proxy answered ${statusCode}`));
        });
        request.on("error", reject).end();
    });
}
async function get(url, given) {
    const path = url.pathname + url.search;
    const headers = { host: url.host, "user-agent": "uv-ci", ...given, ...basicAuth("authorization", url) };
    const address = proxyFor(url, process.env);
    if (address === undefined)
        return answer(url, { path, headers });
    if (!/^https?:/i.test(address) || !URL.canParse(address))
        throw new Error("the proxy is not an http or https URL");
    const proxy = new URL(address);
    if (url.protocol === "http:") {
        return answer(proxy, {
            path: url.origin + path,
            headers: { ...headers, ...basicAuth("proxy-authorization", proxy) },
        });
    }
    const socket = await tunnel(proxy, url);
    return answer(url, { path, headers, createConnection: () => socket });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/http/download.js




/** A source could not deliver, so another may be asked. Every other failure is final. */
class Unavailable extends errors/* Failure */.HR {
    /** One for each place that was asked. */
    causes;
    constructor(...causes) {
        super(causes.join("; "));
        this.causes = causes;
    }
}
/** A place that is only looked into has nothing, which is no news for the log. */
class Absent extends Unavailable {
}
const ATTEMPTS = 3;
const MOST_REDIRECTS = 10;
const LONGEST_WAIT_SECONDS = 5;
const PASSING_FAULTS = ["ECONNRESET", "EPIPE", "EAI_AGAIN"];
class Refusal extends Error {
    passing;
    waitSeconds;
    constructor(status, retryAfter) {
        super(`HTTP ${status}`);
        this.waitSeconds = Number(retryAfter) || 0;
        this.passing = (status === 408 || status === 429 || status >= 500) && this.waitSeconds <= LONGEST_WAIT_SECONDS;
    }
}
/** A URL without its credentials and query, which may hold a secret. */
function shown(url) {
    return url.protocol === "file:" ? url.href : url.origin + url.pathname;
}
async function download_open(first, token) {
    if (first.protocol === "file:")
        return (0,external_node_fs_.createReadStream)(first);
    let url = first;
    for (let hops = 0; hops <= MOST_REDIRECTS; hops++) {
        const isIssuer = url.origin === token?.issuer;
        const response = await get(url, isIssuer ? { authorization: `Bearer ${token.value}` } : {});
        const { statusCode = 0, headers } = response;
        if (statusCode === 200)
            return response;
        response.destroy();
        // uv's releases are public, so a token that has expired, or is only act's placeholder, need not stand in the way.
        if (statusCode === 401 && isIssuer)
            return download_open(url, undefined);
        if (statusCode < 300 || statusCode >= 400 || !headers.location)
            throw new Refusal(statusCode, headers["retry-after"]);
        const next = new URL(headers.location, url);
        if (next.protocol !== "https:" && next.protocol !== url.protocol)
            throw new Error(`an insecure redirect to ${shown(next)}`);
        url = next;
    }
    throw new Error("too many redirects");
}
async function withRetries(url, client, read) {
    for (let attempt = 1;; attempt++) {
        try {
            return await read(await download_open(url, client.token));
        }
        catch (error) {
            if (error instanceof errors/* Failure */.HR && !(error instanceof Unavailable))
                throw error;
            const cause = `${shown(url)}: ${(0,errors/* messageOf */.bD)(error) || (0,errors/* codeOf */.$N)(error)}`;
            const passing = error instanceof Refusal ? error.passing : PASSING_FAULTS.includes((0,errors/* codeOf */.$N)(error) ?? "");
            if (!passing || attempt === ATTEMPTS)
                throw new Unavailable(cause);
            client.log.info(`${cause}. Trying again.`);
            // The jitter keeps the jobs of one matrix from coming back together.
            await (0,promises_.setTimeout)((error instanceof Refusal ? error.waitSeconds * 1000 : 0) + attempt * (150 + Math.random() * 300));
        }
    }
}
/** The result of the first attempt whose source is available. */
async function firstAvailable(attempts, log) {
    const causes = [];
    for (const [index, attempt] of attempts.entries()) {
        try {
            return await attempt();
        }
        catch (error) {
            if (!(error instanceof Unavailable))
                throw error;
            causes.push(...error.causes);
            const say = error instanceof Absent ? log.debug : log.info;
            if (index < attempts.length - 1)
                say(`${error.causes.at(-1)}. Trying the next source.`);
        }
    }
    throw new Unavailable(...causes);
}
/** Reads from the first of several places that hold the same thing. */
function download(urls, client, read) {
    return firstAvailable(urls.map((url) => () => withRetries(url, client, (body) => read(body, url))), client.log);
}
async function* bounded(body, maxBytes) {
    let bytes = 0;
    for await (const chunk of body) {
        bytes += chunk.length;
        if (bytes > maxBytes)
            throw new Error(`larger than ${maxBytes} bytes`);
        yield chunk;
    }
}
async function bytesOf(body, maxBytes) {
    const chunks = [];
    for await (const chunk of bounded(body, maxBytes))
        chunks.push(chunk);
    return Buffer.concat(chunks);
}

// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/request.js


/** The newest uv that this release of uv-ci was tested with. */
const LATEST_KNOWN = "0.13.15";
const EXACT = /^(?:={1,3}\s*)?v?(\d+\.\d+\.\d+(?:-?[a-z][a-z\d.]*)?(?:\+[a-z\d.]+)?)$/i;
/** Also what makes a version from a manifest safe as a folder's name. */
function isUvVersion(text) {
    return EXACT.exec(text)?.[1] === text;
}
function exactly(version) {
    return { kind: "exact", text: version, version, matches: (other) => other === version };
}
async function parseUvRequest(written, lowest = false) {
    const text = written?.text.trim() ?? "latest";
    if (written === undefined || text === "latest")
        return { kind: "latest", text, matches: () => true };
    const exact = text === "latest-known" ? LATEST_KNOWN : EXACT.exec(text)?.[1];
    if (exact !== undefined)
        return exactly(exact);
    if (written.grammar === "either" && !/~=|!=|,/.test(text)) {
        const { default: semver } = await __webpack_require__.e(/* import() */ 88).then(__webpack_require__.t.bind(__webpack_require__, 2088, 19));
        const range = semver.validRange(text.replace(/^==/, ""));
        if (range !== null)
            return { kind: "range", text, lowest, matches: (version) => semver.satisfies(version, range) };
    }
    const specifier = text.replace(/^(?=\d)/, "==");
    if (specifier !== "" && (0,pep440.validRange)(specifier)) {
        return { kind: "range", text, lowest, specifier, matches: (version) => (0,pep440.satisfies)(version, specifier) };
    }
    throw new errors/* UsageError */.eb(`"${text}" in ${written.origin} is not a version of uv. Write one such as ${LATEST_KNOWN}, 0.13.x, >=0.12,<0.14, latest or latest-known.`);
}
function wantsLowest(request) {
    return request.kind === "range" && request.lowest;
}
function bestVersion(request, versions) {
    const matching = versions.filter((version) => request.matches(version));
    if (matching.length === 1)
        return matching[0];
    return matching
        .filter((version) => (0,pep440.valid)(version) !== null)
        .sort(pep440.compare)
        .at(wantsLowest(request) ? 0 : -1);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/shelf.js






const STAGING = ".staging-";
const ABANDONED_AFTER_MS = 3600 * 1000;
function uvIn(folder, version, host) {
    return {
        version,
        path: (0,external_node_path_.join)(folder, executableName("uv", host)),
        uvxPath: (0,external_node_path_.join)(folder, executableName("uvx", host)),
    };
}
/**
 * The downloaded versions of uv, in the layout of the runner's tool cache: `VERSION/TARGET/` beside `TARGET.complete`.
 * A folder arrives whole, by one rename, so neither a killed run nor a second one can leave half of it.
 */
class Shelf {
    #root;
    #host;
    #slot;
    /** What a `checksum` vouched for has a place of its own, so that no other download can stand in for it. */
    constructor(root, host, checksum) {
        this.#root = root;
        this.#host = host;
        this.#slot = targetOf(host) + (checksum ? `-${checksum.slice(0, 16)}` : "");
    }
    find(version) {
        const folder = (0,external_node_path_.join)(this.#root, version, this.#slot);
        const uv = uvIn(folder, version, this.#host);
        return (0,external_node_fs_.existsSync)(`${folder}.complete`) && (0,external_node_fs_.existsSync)(uv.path) ? uv : undefined;
    }
    versions() {
        return namesIn(this.#root).filter((name) => isUvVersion(name) && this.find(name));
    }
    /** `fill` puts the executables into an empty folder. */
    async add(version, fill) {
        (0,external_node_fs_.mkdirSync)(this.#root, { recursive: true });
        this.#sweep();
        const staging = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(this.#root, STAGING));
        try {
            await fill(staging);
            if (!(0,external_node_fs_.existsSync)(uvIn(staging, version, this.#host).path)) {
                throw new errors/* Failure */.HR(`The archive of uv ${version} holds no ${executableName("uv", this.#host)}. Check its source.`);
            }
            (0,external_node_fs_.chmodSync)(staging, 0o755);
            return this.#publish(staging, version);
        }
        finally {
            (0,external_node_fs_.rmSync)(staging, { recursive: true, force: true });
        }
    }
    #publish(staging, version) {
        const folder = (0,external_node_path_.join)(this.#root, version, this.#slot);
        const uv = uvIn(folder, version, this.#host);
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(folder), { recursive: true });
        try {
            (0,external_node_fs_.renameSync)(staging, folder);
        }
        catch {
            // Either another run was first, and may be using its copy by now, or somebody damaged the folder.
            if (!(0,external_node_fs_.existsSync)(uv.path)) {
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
                (0,external_node_fs_.renameSync)(staging, folder);
            }
        }
        (0,external_node_fs_.writeFileSync)(`${folder}.complete`, "");
        return uv;
    }
    #sweep() {
        for (const name of namesIn(this.#root).filter((entry) => entry.startsWith(STAGING))) {
            const folder = (0,external_node_path_.join)(this.#root, name);
            const changed = (0,external_node_fs_.statSync)(folder, { throwIfNoEntry: false })?.mtimeMs ?? 0;
            if (Date.now() - changed > ABANDONED_AFTER_MS)
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
        }
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/from-path.js






/** The first uv on PATH that works and meets the request. */
async function findOnPath(request, { host, log }) {
    const others = [];
    for (const folder of (0,data/* unique */.Am)((0,host_folders/* searchPath */.oe)())) {
        const uv = uvIn(folder, "", host);
        if (!(0,external_node_fs_.existsSync)(uv.path))
            continue;
        const version = /^uv (\d\S*)/.exec((await (0,probe/* probe */.d)([uv.path, "--version"])).stdout)?.[1];
        if (version === undefined)
            continue;
        if (request.matches(version)) {
            log.debug(`Using uv ${version} from ${folder}.`);
            return { ...uv, version };
        }
        others.push(version);
    }
    if (others.length === 0)
        throw new Absent("PATH has no uv");
    throw new Unavailable(`PATH has only uv ${(0,data/* unique */.Am)(others).join(", ")}`);
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:stream/consumers"
var consumers_ = __webpack_require__(8321);
// EXTERNAL MODULE: external "node:stream"
var external_node_stream_ = __webpack_require__(7075);
// EXTERNAL MODULE: external "node:stream/promises"
var external_node_stream_promises_ = __webpack_require__(6466);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/archive.js
// Takes uv's executables out of a verified archive. Names in the archive are only compared, and never become paths.
// Unpacking in this process is about twice as fast as starting tar, and needs no tar or unzip on the machine.





const BLOCK = 512;
const CHUNKS = { chunkSize: 1024 * 1024 };
const MODE = 0o755;
/** The file's own name, if it is one of uv's executables. */
function executableIn(path) {
    return /(?:^|\/)(uv[xw]?(?:\.exe)?)$/.exec(path)?.[1];
}
function tarField(header, start, length) {
    return header.toString("latin1", start, start + length).replace(/\0.*/s, "");
}
/** Frees each chunk after its use (from Node 21 on). The collector would let tens of megabytes of them pile up. */
async function* freeing(chunks) {
    for await (const chunk of chunks) {
        yield chunk;
        const memory = chunk.buffer;
        // zlib goes on writing into memory that it has only partly filled.
        if (chunk.length === memory.byteLength && chunk.length >= CHUNKS.chunkSize)
            memory.transfer?.(0);
    }
}
async function untar(chunks, folder) {
    let header = Buffer.alloc(0);
    let entry = { left: 0, padding: 0 };
    try {
        for await (let chunk of chunks) {
            while (chunk.length > 0) {
                const part = chunk.subarray(0, entry.left || entry.padding || BLOCK - header.length);
                chunk = chunk.subarray(part.length);
                if (entry.left > 0) {
                    if (entry.file !== undefined)
                        (0,external_node_fs_.writeFileSync)(entry.file, part);
                    entry.left -= part.length;
                }
                else if (entry.padding > 0)
                    entry.padding -= part.length;
                else
                    header = Buffer.concat([header, part]);
                if (header.length < BLOCK)
                    continue;
                if (entry.file !== undefined)
                    (0,external_node_fs_.closeSync)(entry.file);
                const left = Number.parseInt(tarField(header, 124, 12), 8) || 0;
                const name = /^0?$/.test(tarField(header, 156, 1)) ? executableIn(tarField(header, 0, 100)) : undefined;
                entry = { left, padding: (BLOCK - (left % BLOCK)) % BLOCK };
                if (name !== undefined)
                    entry.file = (0,external_node_fs_.openSync)((0,external_node_path_.join)(folder, name), "w", MODE);
                header = Buffer.alloc(0);
            }
        }
    }
    finally {
        if (entry.file !== undefined)
            (0,external_node_fs_.closeSync)(entry.file);
    }
    if (entry.left > 0)
        throw new Error("the archive ends early");
}
function zipEntries(zip) {
    const end = zip.lastIndexOf("PK\x05\x06");
    if (end < 0)
        throw new Error("the archive ends early");
    let at = zip.readUInt32LE(end + 16);
    return Array.from({ length: zip.readUInt16LE(end + 10) }, () => {
        const record = zip.subarray(at);
        const nameLength = record.readUInt16LE(28);
        at += 46 + nameLength + record.readUInt16LE(30) + record.readUInt16LE(32);
        const open = () => {
            const local = zip.subarray(record.readUInt32LE(42));
            const start = 30 + local.readUInt16LE(26) + local.readUInt16LE(28);
            const data = local.subarray(start, start + record.readUInt32LE(20));
            return record.readUInt16LE(10) === 0 ? external_node_stream_.Readable.from(data) : (0,external_node_zlib_.createInflateRaw)(CHUNKS).end(data);
        };
        return { name: record.toString("utf8", 46, 46 + nameLength), open };
    });
}
async function unzip(zip, folder) {
    for (const { name, open } of zipEntries(zip)) {
        const executable = executableIn(name);
        if (executable)
            await (0,external_node_stream_promises_.pipeline)(open(), (0,external_node_fs_.createWriteStream)((0,external_node_path_.join)(folder, executable), { mode: MODE }));
    }
}
/** False when the archive is neither a tar.gz nor a zip file. */
async function unpackExecutables(archive, folder) {
    const magic = archive.toString("latin1", 0, 2);
    if (magic === "\x1f\x8b")
        await untar(freeing((0,external_node_zlib_.createGunzip)(CHUNKS).end(archive)), folder);
    else if (magic === "PK")
        await unzip(archive, folder);
    else
        return false;
    return true;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/order.js



/** The mismatch is final: asking another source would hide that something is wrong with this one. */
function verify(archive, name, expected) {
    const actual = (0,external_node_crypto_.createHash)("sha256").update(archive).digest("hex");
    if (actual === expected.sha256.toLowerCase())
        return;
    throw new errors/* Failure */.HR(`The checksum of ${name} did not match: its SHA-256 digest is ${actual}, but ${expected.from} says ${expected.sha256}. ` +
        "Nothing was unpacked. Either that digest is for another version or platform, or the file was altered.");
}
function shelve(archive, version, { shelf, unpackOther }) {
    return shelf.add(version, async (folder) => {
        try {
            if (await unpackExecutables(archive, folder))
                return;
            if (!unpackOther)
                throw new Error("it is neither a tar.gz nor a zip file");
            await unpackOther(archive, folder);
        }
        catch (error) {
            if ((0,errors/* isFullDisk */.R0)(error))
                throw error;
            throw new errors/* Failure */.HR(`The archive of uv ${version} cannot be unpacked: ${(0,errors/* messageOf */.bD)(error)}. Check its source.`);
        }
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/from-pip.js
// For networks that reach only a package index. pip brings the index's address, credentials and certificates.













/** Runs the first pip that the machine has, away from the checkout, whose modules could shadow it. */
async function pip(args, cwd) {
    // Nothing is installed, so a rule that keeps pip inside environments has nothing to protect.
    const env = { ...process.env, PIP_REQUIRE_VIRTUALENV: "0", PIP_DISABLE_PIP_VERSION_CHECK: "1" };
    for (const { path } of machineCandidates()) {
        const { ok, stdout, stderr } = await (0,probe/* probe */.d)([path, "-m", "pip", "--no-color", "--no-input", ...args], { cwd, env });
        if (ok)
            return stdout;
        if (/DO NOT MATCH THE HASHES/.test(stderr)) {
            throw new errors/* Failure */.HR(`The checksum of uv's wheel did not match the index's digest. Nothing was unpacked.\n${stderr.trim()}`);
        }
        if ((0,errors/* saysFullDisk */.rH)(stderr)) {
            throw new errors/* Failure */.HR(`The disk is full: pip could not save uv in ${cwd}. Free some space and run again.`);
        }
        const verdict = stderr.match(/^ERROR: .*/gm)?.at(-1);
        // pip ends with "no matching distribution" for an index that it never reached, too.
        const unreached = /connection broken by/.test(stderr) ? ", and the index did not answer" : "";
        if (verdict)
            throw new Unavailable(`pip: ${verdict.slice("ERROR: ".length)}${unreached}`);
    }
    throw new Unavailable("no Python on this machine has a pip that works");
}
async function requirementFor(request, folder) {
    if (request.kind === "latest")
        return "uv";
    if (request.kind === "exact")
        return `uv==${request.version}`;
    if (request.specifier && !request.lowest)
        return `uv${request.specifier}`;
    const offered = /^Available versions: (.*)/m.exec(await pip(["index", "versions", "uv"], folder))?.[1] ?? "";
    const version = bestVersion(request, offered.trim().split(", ").filter(isUvVersion));
    if (version === undefined)
        throw new Unavailable(`pip: the index has no uv that matches ${request.text}`);
    return `uv==${version}`;
}
/** pip checks a wheel only if the index gives a digest, but every wheel lists the digests of its own files. */
async function verifyRecord(wheel, file) {
    const entries = zipEntries(wheel);
    const record = entries.find(({ name }) => name.endsWith(".dist-info/RECORD"));
    const recorded = record ? await (0,consumers_.text)(record.open()) : "";
    for (const { name, open } of entries.filter((entry) => executableIn(entry.name))) {
        const hash = (0,external_node_crypto_.createHash)("sha256");
        for await (const chunk of open())
            hash.update(chunk);
        if (!recorded.includes(`${name},sha256=${hash.digest("base64url")}`)) {
            throw new errors/* Failure */.HR(`The checksum of ${name} did not match the digest in ${file}. Nothing was unpacked.`);
        }
    }
}
async function installWithPip(request, order) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "uv-ci-pip-"));
    try {
        await pip(["download", "--no-deps", "--only-binary=:all:", "--dest=.", await requirementFor(request, folder)], folder);
        const file = namesIn(folder).find((name) => /^uv-.*\.whl$/.test(name)) ?? "";
        const version = file.split("-")[1] ?? "";
        if (!isUvVersion(version))
            throw new Unavailable("pip: it saved no wheel of uv");
        const wheel = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file));
        if (order.checksum)
            verify(wheel, file, { sha256: order.checksum, from: "the checksum input" });
        await verifyRecord(wheel, file);
        const uv = order.shelf.find(version) ?? (await shelve(wheel, version, order));
        order.log.info(`Downloaded uv ${version} with pip.`);
        return uv;
    }
    finally {
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/hosts.js


const GITHUB = "https://github.com";
const MIRROR = "https://releases.astral.sh";
const DOWNLOADS = "/astral-sh/uv/releases/download/";
function baseUrl(env, variable, fallback) {
    const url = env[variable] || fallback;
    if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
        throw new errors/* UsageError */.eb(`${variable} is not an http or https URL. Set it to what stands in for ${fallback}.`);
    }
    return url.replace(/\/+$/, "");
}
function releaseHosts(env, useMirror) {
    const mirror = baseUrl(env, "UV_CI_MIRROR_URL", MIRROR);
    const github = baseUrl(env, "UV_CI_GITHUB_URL", GITHUB);
    const both = (onMirror, onGithub) => [...(useMirror ? [mirror + onMirror] : []), github + onGithub].map((url) => new URL(url));
    return {
        manifestUrls: both("/github/versions/main/v1/uv.ndjson", "/astral-sh/versions/raw/main/v1/uv.ndjson"),
        copiesOf: (archive) => {
            const prefix = [GITHUB + DOWNLOADS, github + DOWNLOADS].find((start) => archive.href.startsWith(start));
            if (prefix === undefined)
                return [archive];
            const file = archive.href.slice(prefix.length);
            return both(`/github/uv/releases/download/${file}`, DOWNLOADS + file);
        },
    };
}
function officialArchive(version, host) {
    return new URL(`${GITHUB}${DOWNLOADS}${version}/uv-${targetOf(host)}.${isWindows(host) ? "zip" : "tar.gz"}`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/manifest.js




const MOST_BYTES = 64 * 1024 * 1024;
async function* linesOf(body) {
    const decoder = new TextDecoder();
    let rest = "";
    for await (const chunk of bounded(body, MOST_BYTES)) {
        const lines = decoder.decode(chunk, { stream: true }).split("\n");
        lines[0] = rest + lines[0];
        rest = lines.pop() ?? "";
        yield* lines;
    }
    yield rest;
}
function releaseOf(line, target, manifest) {
    try {
        const entry = JSON.parse(line);
        const version = (0,data/* stringAt */.bX)(entry, "version");
        if (version === undefined || !isUvVersion(version))
            return undefined;
        const builds = (0,data/* arrayAt */.RD)(entry, "artifacts").filter((build) => (0,data/* stringAt */.bX)(build, "platform") === target);
        const plain = builds.find((build) => ((0,data/* stringAt */.bX)(build, "variant") ?? "default") === "default");
        const build = plain ?? (builds.length === 1 ? builds[0] : undefined);
        const address = (0,data/* stringAt */.bX)(build, "url");
        if (address === undefined)
            return { version };
        const url = new URL(address, manifest);
        // Only a manifest on this machine may point at a file on this machine.
        if (!["https:", "http:", manifest.protocol].includes(url.protocol))
            return undefined;
        return { version, artifact: { url, sha256: (0,data/* stringAt */.bX)(build, "sha256") || undefined } };
    }
    catch {
        return undefined;
    }
}
/** The release that best meets a request. The manifest is read only as far as it takes to know. */
function findRelease(manifest, request, target, client) {
    const firstWins = request.kind !== "range" || (manifest.sorted && !wantsLowest(request));
    return download(manifest.urls, client, async (body, url) => {
        const releases = new Map();
        let number = 0;
        for await (const line of linesOf(body)) {
            number++;
            if (line.trim() === "")
                continue;
            const release = releaseOf(line, target, url);
            if (!release)
                throw new Error(`line ${number} is not a release; a manifest holds one JSON object a line`);
            if (firstWins && request.matches(release.version))
                return release;
            releases.set(release.version, release);
        }
        if (releases.size === 0)
            throw new Error("the manifest is empty");
        const best = releases.get(bestVersion(request, [...releases.keys()]) ?? "");
        if (best)
            return best;
        const newest = [...releases.keys()][0];
        throw new errors/* Failure */.HR(`No release of uv in ${shown(url)} matches ${request.text}. The newest there is ${newest}.`);
    });
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/from-release.js







const MOST_ARCHIVE_BYTES = 256 * 1024 * 1024;
function listed(request, order) {
    const target = targetOf(order.host);
    if (order.manifest)
        return findRelease({ urls: [order.manifest], sorted: false }, request, target, order);
    const urls = releaseHosts(process.env, order.useMirror).manifestUrls;
    return findRelease({ urls, sorted: true }, request, target, { log: order.log });
}
/** An exact version of uv's own needs no manifest: its address follows from its number. */
async function chooseRelease(request, order) {
    if (request.kind !== "exact" || order.manifest)
        return listed(request, order);
    return { version: request.version, artifact: { url: officialArchive(request.version, order.host) } };
}
function digestBeside(archives, order) {
    const urls = archives.map((archive) => Object.assign(new URL(archive), { pathname: `${archive.pathname}.sha256` }));
    return download(urls, order, async (body, url) => {
        const sha256 = /^[\da-f]{64}\b/i.exec((await bytesOf(body, 4096)).toString().trim())?.[0];
        if (sha256 === undefined)
            throw new Error("not a SHA-256 digest");
        return { sha256, from: shown(url) };
    });
}
async function expectedDigest({ version, artifact }, urls, order) {
    if (order.checksum)
        return { sha256: order.checksum, from: "the checksum input" };
    if (artifact?.sha256)
        return { sha256: artifact.sha256, from: "the manifest" };
    const inManifest = async () => {
        const sha256 = order.manifest ? undefined : (await listed(exactly(version), order)).artifact?.sha256;
        if (!sha256)
            throw new Unavailable("the manifest has no sha256 for the archive, and no checksum input is set");
        return { sha256, from: "the manifest" };
    };
    // The archive's download goes to the same hosts, and has said what is wrong with them.
    const quiet = { ...order, log: { ...order.log, info: order.log.debug } };
    return firstAvailable([() => digestBeside(urls, quiet), inManifest], quiet.log);
}
async function installRelease(release, order) {
    const { version, artifact } = release;
    if (!artifact) {
        throw new errors/* Failure */.HR(`The manifest lists no build of uv ${version} for ${targetOf(order.host)}. Choose another version.`);
    }
    const urls = releaseHosts(process.env, order.useMirror).copiesOf(artifact.url);
    const [archive, digest] = await Promise.allSettled([
        download(urls, order, async (body, url) => ({ url, bytes: await bytesOf(body, MOST_ARCHIVE_BYTES) })),
        expectedDigest(release, urls, order),
    ]);
    if (archive.status === "rejected")
        throw archive.reason;
    if (digest.status === "rejected")
        throw digest.reason;
    const { url, bytes } = archive.value;
    verify(bytes, shown(url), digest.value);
    const uv = await shelve(bytes, version, order);
    order.log.info(`Downloaded uv ${version} from ${shown(url)} and checked its digest against ${digest.value.from}.`);
    return uv;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/obtain.js






async function fromShelf(request, { shelf, log }) {
    const version = bestVersion(request, shelf.versions());
    const uv = version === undefined ? undefined : shelf.find(version);
    if (!uv)
        throw new Absent("no earlier download matches");
    log.debug(`Using uv ${uv.version} from ${uv.path}.`);
    return uv;
}
/**
 * Asks the suppliers in turn. `onVersion` hears of the version as soon as a release is chosen, and from then on every
 * supplier is held to it, because the cache key is made from it while the download runs.
 */
async function obtainUv(wanted, suppliers, order, onVersion) {
    let request = wanted;
    const supply = {
        path: () => findOnPath(request, order),
        shelf: () => fromShelf(request, order),
        pip: () => installWithPip(request, order),
        release: async () => {
            const release = await chooseRelease(request, order);
            request = exactly(release.version);
            onVersion?.(release.version);
            return order.shelf.find(release.version) ?? installRelease(release, order);
        },
    };
    // An exact version on the shelf leaves nothing to ask anybody.
    const shelved = wanted.kind === "exact" && suppliers[0] !== "path" ? order.shelf.find(wanted.version) : undefined;
    const attempts = suppliers.map((supplier) => supply[supplier]);
    try {
        return shelved ?? (await firstAvailable(attempts, order.log));
    }
    catch (error) {
        if (!(error instanceof Unavailable))
            throw error;
        const causes = error.causes.map((cause) => `\n  ${cause}`);
        throw new errors/* Failure */.HR(`uv ${wanted.text} could not be had from any source:${causes.join("")}\n` +
            "Check the version and the network, or choose another uv-source. UV_CI_MIRROR_URL names a mirror of uv's releases.");
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/local.js










/** On a laptop, what is at hand comes before what is newest. */
const SUPPLIERS = {
    auto: ["path", "shelf", "pip", "release"],
    release: ["release", "shelf"],
    pip: ["pip", "shelf"],
    path: ["path"],
};
/** uv and Python for the command line. */
async function localToolchain({ directory, version, source = "auto", log }) {
    const host = detectHost();
    const config = findUvConfig(directory, log);
    const written = version
        ? { text: version, origin: "--uv-version", grammar: "either" }
        : requiredVersion(config);
    const shelf = new Shelf((0,external_node_path_.join)((0,host_folders/* userCacheFolder */.sx)(), "uv"), host);
    // Only the releases or the index can tell which version is the latest.
    const suppliers = version === "latest" && source === "auto"
        ? ["pip", "release", "path", "shelf"]
        : SUPPLIERS[source];
    const uv = await obtainUv(await parseUvRequest(written), suppliers, { host, shelf, log, useMirror: true });
    const search = new PythonSearch((0,host_folders/* managedPythonFolder */.gH)(), pythonPreference(config), log);
    return { uv, python: pythonProvider({ uv, search, directory, log }) };
}


/***/ })

};
