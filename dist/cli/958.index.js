export const id = 958;
export const ids = [958];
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
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);



/** For files that a process is still writing, or on Windows still holds open. */
const WAITS_MS = [0, 100, 400, 1000];
/** Ignores errors: the failed removal may still be deleting files, and the next attempt reports what is in the way. */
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
    // Node's own `maxRetries` applies at every level of the tree, so its waits multiply with the depth of a busy file.
    const attempt = () => (0,node_fs_promises__WEBPACK_IMPORTED_MODULE_0__.rm)(folder, { recursive: true, force: true });
    for (const wait of WAITS_MS) {
        try {
            return await attempt();
        }
        catch {
            await Promise.all([makeWritable(folder), (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(wait)]);
        }
    }
    await attempt();
}


/***/ }),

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

/***/ 5184:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   CF: () => (/* binding */ readVenvPython),
/* harmony export */   EK: () => (/* binding */ addPythonNames),
/* harmony export */   RS: () => (/* binding */ venvBin),
/* harmony export */   qb: () => (/* binding */ venvPython)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


function venvBin(venv) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(venv, process.platform === "win32" ? "Scripts" : "bin");
}
function venvPython(venv) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(venvBin(venv), process.platform === "win32" ? "python.exe" : "python");
}
/** The minor version of the Python that an environment was made from. */
function readVenvPython(venv) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(venv, "pyvenv.cfg");
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file) ? /^version(?:_info)? = (\d+\.\d+)/m.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"))?.[1] : undefined;
}
/**
 * Gives a Windows environment the names that it has elsewhere, such as `python3`. Without them, PATH leads to a Python
 * outside it. The launcher finds its environment by its own folder, so a copy works under any name.
 */
function addPythonNames(venv, versions) {
    if (process.platform !== "win32" || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(venvPython(venv)))
        return;
    for (const version of versions) {
        const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(venvBin(venv), `python${version}.exe`);
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(copy))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.copyFileSync)(venvPython(venv), copy);
    }
}


/***/ }),

/***/ 4379:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   B1: () => (/* binding */ clearRun),
/* harmony export */   Iy: () => (/* binding */ openRun),
/* harmony export */   Kb: () => (/* binding */ projectFolder),
/* harmony export */   v: () => (/* binding */ listRuns)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_digest_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8133);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(1542);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5809);
/* harmony import */ var _base_remove_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8553);
/* harmony import */ var _host_folders_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(7995);
/* harmony import */ var _run_process_tree_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6519);
/* harmony import */ var _run_step_temp_folder_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(9201);










const REPORTS_KEPT = 5;
const RUN_NAME = /^(\w+)-(\d+)-\w{6}$/;
/** The file in a run's folder that names its temporary folder, for whoever clears up after a kill. */
const TEMP_NOTE = "temp-folder";
const OPENING_MS = 60_000;
const LONGEST_RUN_MS = 24 * 3600 * 1000;
/** All that the command line keeps for one project between runs is in this folder. */
function projectFolder(directory) {
    const real = (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .canonicalPath */ .Op)(directory);
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_folders_js__WEBPACK_IMPORTED_MODULE_6__/* .userCacheFolder */ .sx)(), "projects", `${(0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(real).replace(/\W+/g, "-").slice(0, 24)}-${(0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)(real, 8)}`);
}
/** Where a run's environments are. On Windows, the run's own folder lies too deep for the limit on a path's length. */
function workFolder(run) {
    return process.platform === "win32"
        ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,_host_folders_js__WEBPACK_IMPORTED_MODULE_6__/* .userCacheFolder */ .sx)(), "w", (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .shortFolderName */ .oY)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(run)))
        : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, "work");
}
/** Process ids mean nothing on another machine, or in a container that shares the folder. */
function machine() {
    const namespace = "/proc/self/ns/pid";
    return (0,_base_digest_js__WEBPACK_IMPORTED_MODULE_3__/* .digestOf */ .o)([(0,node_os__WEBPACK_IMPORTED_MODULE_1__.hostname)(), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(namespace) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(namespace)], 8);
}
/** Once the system has removed a killed run's temporary folder, another user can take its name. */
function isOwnFolder(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    return stats?.isDirectory() === true && (process.geteuid === undefined || stats.uid === process.geteuid());
}
async function noteNewTemp(run) {
    const temp = (0,_run_step_temp_folder_js__WEBPACK_IMPORTED_MODULE_8__/* .newRunTemp */ .S)();
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, TEMP_NOTE), `${temp}\n`);
    }
    catch (error) {
        await (0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(temp);
        throw error;
    }
    return temp;
}
async function removeTemp(run) {
    const note = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, TEMP_NOTE);
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(note))
        return;
    // A note without its line end was cut short, and may name a parent folder.
    const [, temp] = /^(.+)\n$/s.exec((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(note, "utf8")) ?? [];
    if (temp !== undefined && isOwnFolder(temp))
        await (0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(temp);
    await (0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(note);
}
/** The folders of a project's runs, newest first. */
function listRuns(project) {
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
        const isOpen = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(workFolder(folder)) || (age < OPENING_MS && !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, "reports")));
        return { folder, time, alive: isOpen && (owner === machine() ? (0,_run_process_tree_js__WEBPACK_IMPORTED_MODULE_7__/* .isRunning */ .W_)(Number(pid)) : age < LONGEST_RUN_MS) };
    })
        .sort((a, b) => b.time - a.time);
}
/** Removes a run's environments and temporary files, and leaves its reports. */
async function clearRun(folder) {
    await Promise.all([(0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(workFolder(folder)), removeTemp(folder)]);
}
/** Gives a run folders of its own, so that no other run, alive or killed, can disturb it. */
async function openRun(directory, log, reports) {
    const tidy = (removal) => removal.catch((error) => log.warn(`Some of a run's files could not be removed: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_9__/* .messageOf */ .bD)(error)}`));
    const project = projectFolder(directory);
    const ended = listRuns(project).filter(({ alive }) => !alive);
    await Promise.all(ended.map(({ folder }) => tidy(clearRun(folder))));
    await Promise.all(ended.slice(REPORTS_KEPT - 1).map(({ folder }) => tidy((0,_base_remove_js__WEBPACK_IMPORTED_MODULE_5__/* .remove */ .T)(folder))));
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "runs"), { recursive: true });
    const run = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "runs", `${machine()}-${process.pid}-`));
    const folders = {
        work: workFolder(run),
        temp: await noteNewTemp(run),
        reports: reports ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(reports) : (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(run, "reports"),
        runCache: (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(project, "kept"),
    };
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(folders.work, { recursive: true });
    return { ...folders, close: () => tidy(clearRun(run)) };
}


/***/ }),

/***/ 2984:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  b: () => (/* binding */ localToolchain)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var host_folders = __webpack_require__(7995);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/host.js + 3 modules
var host_host = __webpack_require__(4880);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(5453);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/python/preference.js


const PREFERENCES = ["only-managed", "managed", "system", "only-system"];
/** Whose Pythons uv is told to prefer, so that uv-ci picks the one that a later `uv run` picks. */
function pythonPreference(config) {
    const { UV_MANAGED_PYTHON, UV_NO_MANAGED_PYTHON, UV_PYTHON_PREFERENCE } = process.env;
    if ((0,base_switch/* isOn */.M)(UV_MANAGED_PYTHON))
        return "only-managed";
    if ((0,base_switch/* isOn */.M)(UV_NO_MANAGED_PYTHON))
        return "only-system";
    const written = UV_PYTHON_PREFERENCE || (0,data/* stringAt */.bX)(config?.settings, "python-preference");
    return PREFERENCES.find((preference) => preference === written) ?? "managed";
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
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
/** The build that `uv python install` would choose, which is the first that uv lists. */
async function findDownload(request, sources) {
    if (request.kind === "path" || sources.search.preference === "only-system")
        return undefined;
    const { ok, stdout } = await uvPython(sources, ["list", "--only-downloads", "--output-format=json", request.text]);
    const builds = ok ? JSON.parse(stdout) : [];
    const build = builds.find((one) => (0,data/* stringAt */.bX)(one, "implementation") === request.implementation);
    const [version, variant] = [(0,data/* stringAt */.bX)(build, "version"), (0,data/* stringAt */.bX)(build, "variant")];
    const key = `${request.implementation}-${version}${variant === "default" ? "" : `-${variant}`}`;
    return version ? { key, version } : undefined;
}
async function expect(request, sources, known) {
    if (known && known.kind !== "found")
        return {};
    const interpreter = known?.interpreter ?? (await locate(request, sources));
    if (!interpreter)
        return { download: await findDownload(request, sources) };
    if ((0,paths/* pathInside */._l)(sources.search.managedFolder, interpreter.path) === undefined)
        return { interpreter };
    return { interpreter, download: { key: (0,toolchain_interpreter/* runtimeId */.AC)(interpreter), version: interpreter.version } };
}
function makeToolchain(sources) {
    const provided = new Map();
    const python = async (written) => {
        const request = (0,python_request/* parsePythonRequest */.R)(written);
        const answer = provided.get(request.text) ?? provide(request, sources);
        provided.set(request.text, answer);
        return answer;
    };
    const expectPython = async (written) => {
        const request = (0,python_request/* parsePythonRequest */.R)(written);
        return expect(request, sources, await provided.get(request.text));
    };
    return { uv: sources.uv, python, expectPython };
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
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
function parseLabel(name) {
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
        .flatMap((name) => installedAt((0,external_node_path_.join)(folder, name), parseLabel(name)));
}
/** The layout of actions/setup-python and of the hosted images: `Python/3.13.1/x64-freethreaded`. */
function toolCacheCandidates(root, arch) {
    return ["Python", "PyPy"].flatMap((tool) => newestFirst((0,external_node_path_.join)(root, tool)).flatMap((version) => [arch, `${arch}-freethreaded`].flatMap((build) => {
        const prefix = (0,external_node_path_.join)(root, tool, version, build);
        const label = parseLabel(`${tool}-${version}${build === arch ? "" : "t"}`);
        return (0,external_node_fs_.existsSync)(`${prefix}.complete`) ? installedAt(prefix, label) : [];
    })));
}
/** The active version comes first, as it would through a shim. Virtual environments among the versions are left out. */
function pyenvCandidates(root, { env }) {
    const versions = (0,external_node_path_.join)(root, "versions");
    const names = newestFirst(versions).filter((name) => !(0,external_node_fs_.existsSync)((0,external_node_path_.join)(versions, name, "pyvenv.cfg")));
    const chosen = (env.PYENV_VERSION || (0,text_file/* readText */.yR)((0,external_node_path_.join)(root, "version")) || "").split(/[\s:]/)[0];
    const active = names.find((name) => name === chosen || name.startsWith(`${chosen}.`));
    return [...(active ? [active] : []), ...names.filter((name) => name !== active)].flatMap((name) => installedAt((0,external_node_path_.join)(versions, name), parseLabel(name)));
}
function commandsIn(folder) {
    return namesIn(folder)
        .filter((name) => COMMAND.test(name))
        .sort((a, b) => a.length - b.length)
        .map((name) => (0,external_node_path_.join)(folder, name))
        .filter((path) => (0,external_node_fs_.existsSync)(path))
        .map((path) => ({ path, label: parseLabel((0,external_node_path_.basename)(path)) ?? parseLabel((0,external_node_path_.basename)((0,external_node_fs_.realpathSync)(path))) }))
        .filter(({ label }) => !label?.version.startsWith("2."));
}
/** PATH, the runner's tool cache and pyenv, in that order; then what may not work or last: shims and environments. */
function machineCandidates(account = (0,host_folders/* liveAccount */.Ob)(), arch = process.arch) {
    const { env, home } = account;
    // WindowsApps is left out, because the `python.exe` there only opens the Microsoft Store.
    const folders = (0,host_folders/* searchPath */.oe)(account).filter((folder) => (0,external_node_path_.basename)(folder).toLowerCase() !== "windowsapps");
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(1516);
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
    if ((0,base_switch/* isOn */.M)(UV_NO_CONFIG))
        return undefined;
    for (const folder of (0,paths/* ancestorsOf */.Gw)(unlessBroken(() => (0,workspace/* findWorkspaceRoot */.HU)(directory), log.debug) ?? directory)) {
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
function tlsIdentity({ hostname }) {
    const host = hostname.replace(/[[\]]/g, "");
    return { host, servername: (0,external_node_net_.isIP)(host) ? "" : host };
}
/** The timeout applies only while no data arrives, so a slow download still completes. */
async function start(server, options) {
    const { request } = server.protocol === "https:" ? await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 4708, 19)) : await Promise.resolve(/* import() */).then(__webpack_require__.t.bind(__webpack_require__, 7067, 19));
    const started = request(server.origin, {
        ...(!options.createConnection && { agent: false }),
        ...tlsIdentity(server),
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
                return resolve(connect({ socket, ...tlsIdentity(url) }).setTimeout(SILENCE_SECONDS * 1000));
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
/** A local source, such as PATH or the tool cache, has no uv. That is normal, so it goes only to the debug log. */
class Absent extends Unavailable {
}
const ATTEMPTS = 3;
const MOST_REDIRECTS = 10;
const LONGEST_WAIT_SECONDS = 5;
const TRANSIENT_FAULTS = ["ECONNRESET", "EPIPE", "EAI_AGAIN"];
class HttpError extends Error {
    transient;
    waitSeconds;
    constructor(status, retryAfter) {
        super(`HTTP ${status}`);
        this.waitSeconds = Number(retryAfter) || 0;
        this.transient = (status === 408 || status === 429 || status >= 500) && this.waitSeconds <= LONGEST_WAIT_SECONDS;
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
            throw new HttpError(statusCode, headers["retry-after"]);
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
            const transient = error instanceof HttpError ? error.transient : TRANSIENT_FAULTS.includes((0,errors/* codeOf */.$N)(error) ?? "");
            if (!transient || attempt === ATTEMPTS)
                throw new Unavailable(cause);
            client.log.info(`${cause}. Trying again.`);
            // The jitter keeps the jobs of one matrix from coming back together.
            await (0,promises_.setTimeout)((error instanceof HttpError ? error.waitSeconds * 1000 : 0) + attempt * (150 + Math.random() * 300));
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
async function readBytes(body, maxBytes) {
    const chunks = [];
    for await (const chunk of bounded(body, maxBytes))
        chunks.push(chunk);
    return Buffer.concat(chunks);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(1075);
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/tool-cache.js







const STAGING = ".staging-";
const ABANDONED_AFTER_MS = 3600 * 1000;
function uvIn(folder, version, host) {
    return {
        version,
        path: (0,external_node_path_.join)(folder, (0,host_host/* executableName */.IK)("uv", host)),
        uvxPath: (0,external_node_path_.join)(folder, (0,host_host/* executableName */.IK)("uvx", host)),
    };
}
/**
 * The downloaded versions of uv, in the layout of the runner's tool cache: `VERSION/TARGET/` beside `TARGET.complete`.
 * A folder arrives whole, by one rename, so neither a killed run nor a second one can leave half of it.
 */
class UvToolCache {
    #root;
    #host;
    #slot;
    /**
     * A download that was checked against a `checksum` gets its own folder, so that no other can be used in its place.
     */
    constructor(root, host, checksum) {
        this.#root = root;
        this.#host = host;
        this.#slot = (0,host_host/* targetOf */.$r)(host) + (checksum ? `-${checksum.slice(0, 16)}` : "");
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
        this.#removeAbandonedStaging();
        const staging = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(this.#root, STAGING));
        try {
            await fill(staging);
            if (!(0,external_node_fs_.existsSync)(uvIn(staging, version, this.#host).path)) {
                throw new errors/* Failure */.HR(`The archive of uv ${version} holds no ${(0,host_host/* executableName */.IK)("uv", this.#host)}. Check its source.`);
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
            (0,rename/* renameWithRetries */.V)(staging, folder);
        }
        catch {
            // Either another run was first, and may be using its copy by now, or somebody damaged the folder.
            if (!(0,external_node_fs_.existsSync)(uv.path)) {
                (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
                (0,rename/* renameWithRetries */.V)(staging, folder);
            }
        }
        (0,external_node_fs_.writeFileSync)(`${folder}.complete`, "");
        return uv;
    }
    #removeAbandonedStaging() {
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
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/install.js



/** The mismatch is final: asking another source would hide that something is wrong with this one. */
function verify(archive, name, expected) {
    const actual = (0,external_node_crypto_.createHash)("sha256").update(archive).digest("hex");
    if (actual === expected.sha256.toLowerCase())
        return;
    throw new errors/* Failure */.HR(`The checksum of ${name} did not match: its SHA-256 digest is ${actual}, but ${expected.from} says ${expected.sha256}. ` +
        "Nothing was unpacked. Either that digest is for another version or platform, or the file was altered.");
}
function storeInToolCache(archive, version, { toolCache, unpackOther }) {
    return toolCache.add(version, async (folder) => {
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
async function installWithPip(request, install) {
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "uv-ci-pip-"));
    try {
        await pip(["download", "--no-deps", "--only-binary=:all:", "--dest=.", await requirementFor(request, folder)], folder);
        const file = namesIn(folder).find((name) => /^uv-.*\.whl$/.test(name)) ?? "";
        const version = file.split("-")[1] ?? "";
        if (!isUvVersion(version))
            throw new Unavailable("pip: it saved no wheel of uv");
        const wheel = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, file));
        if (install.checksum)
            verify(wheel, file, { sha256: install.checksum, from: "the checksum input" });
        await verifyRecord(wheel, file);
        const uv = install.toolCache.find(version) ?? (await storeInToolCache(wheel, version, install));
        install.log.info(`Downloaded uv ${version} with pip.`);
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
    return new URL(`${GITHUB}${DOWNLOADS}${version}/uv-${(0,host_host/* targetOf */.$r)(host)}.${(0,host_host/* isWindows */.uF)(host) ? "zip" : "tar.gz"}`);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/manifest.js




const MOST_BYTES = 64 * 1024 * 1024;
async function* readLines(body) {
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
function parseRelease(line, target, manifest) {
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
        for await (const line of readLines(body)) {
            number++;
            if (line.trim() === "")
                continue;
            const release = parseRelease(line, target, url);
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
function findInManifest(request, install) {
    const target = (0,host_host/* targetOf */.$r)(install.host);
    if (install.manifest)
        return findRelease({ urls: [install.manifest], sorted: false }, request, target, install);
    const urls = releaseHosts(process.env, install.useMirror).manifestUrls;
    return findRelease({ urls, sorted: true }, request, target, { log: install.log });
}
/** An exact version needs no manifest, unless the user gave one: its URL follows from its number. */
async function chooseRelease(request, install) {
    if (request.kind !== "exact" || install.manifest)
        return findInManifest(request, install);
    return { version: request.version, artifact: { url: officialArchive(request.version, install.host) } };
}
function downloadDigest(archives, install) {
    const urls = archives.map((archive) => Object.assign(new URL(archive), { pathname: `${archive.pathname}.sha256` }));
    return download(urls, install, async (body, url) => {
        const sha256 = /^[\da-f]{64}\b/i.exec((await readBytes(body, 4096)).toString().trim())?.[0];
        if (sha256 === undefined)
            throw new Error("not a SHA-256 digest");
        return { sha256, from: shown(url) };
    });
}
async function findExpectedDigest({ version, artifact }, urls, install) {
    if (install.checksum)
        return { sha256: install.checksum, from: "the checksum input" };
    if (artifact?.sha256)
        return { sha256: artifact.sha256, from: "the manifest" };
    const inManifest = async () => {
        const sha256 = install.manifest ? undefined : (await findInManifest(exactly(version), install)).artifact?.sha256;
        if (!sha256)
            throw new Unavailable("the manifest has no sha256 for the archive, and no checksum input is set");
        return { sha256, from: "the manifest" };
    };
    // The archive is downloaded from the same hosts, and that download already logs their faults.
    const quiet = { ...install, log: { ...install.log, info: install.log.debug } };
    return firstAvailable([() => downloadDigest(urls, quiet), inManifest], quiet.log);
}
async function installRelease(release, install) {
    const { version, artifact } = release;
    if (!artifact) {
        throw new errors/* Failure */.HR(`The manifest lists no build of uv ${version} for ${(0,host_host/* targetOf */.$r)(install.host)}. Choose another version.`);
    }
    const urls = releaseHosts(process.env, install.useMirror).copiesOf(artifact.url);
    const [archive, digest] = await Promise.allSettled([
        download(urls, install, async (body, url) => ({ url, bytes: await readBytes(body, MOST_ARCHIVE_BYTES) })),
        findExpectedDigest(release, urls, install),
    ]);
    if (archive.status === "rejected")
        throw archive.reason;
    if (digest.status === "rejected")
        throw digest.reason;
    const { url, bytes } = archive.value;
    verify(bytes, shown(url), digest.value);
    const uv = await storeInToolCache(bytes, version, install);
    install.log.info(`Downloaded uv ${version} from ${shown(url)} and checked its digest against ${digest.value.from}.`);
    return uv;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/toolchain/uv/obtain.js






async function findInToolCache(request, { toolCache, log }) {
    const version = bestVersion(request, toolCache.versions());
    const uv = version === undefined ? undefined : toolCache.find(version);
    if (!uv)
        throw new Absent("no earlier download matches");
    log.debug(`Using uv ${uv.version} from ${uv.path}.`);
    return uv;
}
/**
 * Tries the suppliers in order. `onVersion` is called as soon as a release is chosen, because the cache key is made from
 * the version while the download runs. From then on, every supplier must deliver exactly that version.
 */
async function obtainUv(wanted, suppliers, install, onVersion) {
    let request = wanted;
    const obtainFrom = {
        path: () => findOnPath(request, install),
        "tool-cache": () => findInToolCache(request, install),
        pip: () => installWithPip(request, install),
        release: async () => {
            const release = await chooseRelease(request, install);
            request = exactly(release.version);
            onVersion?.(release.version);
            return install.toolCache.find(release.version) ?? installRelease(release, install);
        },
    };
    // An exact version that is already in the tool cache needs no other source.
    const cached = wanted.kind === "exact" && suppliers[0] !== "path" ? install.toolCache.find(wanted.version) : undefined;
    const attempts = suppliers.map((supplier) => obtainFrom[supplier]);
    try {
        return cached ?? (await firstAvailable(attempts, install.log));
    }
    catch (error) {
        if (!(error instanceof Unavailable))
            throw error;
        const causes = error.causes.map((cause) => `\n  ${cause}`);
        throw new errors/* Failure */.HR(`uv ${wanted.text} could not be had from any source:${causes.join("")}\n` +
            "Check the version and the network, or choose another uv-source. UV_CI_MIRROR_URL names a mirror of uv's releases.");
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cli/toolchain.js










/** The order in which sources are tried. The command line prefers a uv that the machine has to a newer download. */
const SUPPLIERS = {
    auto: ["path", "tool-cache", "pip", "release"],
    release: ["release", "tool-cache"],
    pip: ["pip", "tool-cache"],
    path: ["path"],
};
/** uv and Python for the command line. */
async function localToolchain({ directory, version, source = "auto", log }) {
    const host = (0,host_host/* detectHost */.k3)();
    const config = findUvConfig(directory, log);
    const written = version
        ? { text: version, origin: "--uv-version", grammar: "either" }
        : requiredVersion(config);
    const toolCache = new UvToolCache((0,external_node_path_.join)((0,host_folders/* userCacheFolder */.sx)(), "uv"), host);
    // Only the releases or the index can tell which version is the latest.
    const suppliers = version === "latest" && source === "auto"
        ? ["pip", "release", "path", "tool-cache"]
        : SUPPLIERS[source];
    const uv = await obtainUv(await parseUvRequest(written), suppliers, { host, toolCache, log, useMirror: true });
    const search = new PythonSearch((0,host_folders/* managedPythonFolder */.gH)(), pythonPreference(config), log);
    return makeToolchain({ uv, search, directory, log });
}


/***/ }),

/***/ 4880:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  k3: () => (/* binding */ detectHost),
  IK: () => (/* binding */ executableName),
  uF: () => (/* binding */ isWindows),
  $r: () => (/* binding */ targetOf)
});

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
    // The macOS version cannot be computed from Darwin's, so without `sw_vers` the name says that it holds Darwin's.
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
function detectPlatform(facts, arch) {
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
    return { arch, platform: detectPlatform(facts, arch), ...(os !== undefined && { os }) };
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


/***/ }),

/***/ 5978:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ MaskReader),
/* harmony export */   X: () => (/* binding */ ADD_MASK)
/* harmony export */ });
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7975);
/* harmony import */ var _secrets_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9343);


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

/***/ 4594:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Leftovers),
/* harmony export */   h: () => (/* binding */ listLeftovers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(8805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4265);
/* harmony import */ var _base_probe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9355);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7528);
// A fresh clone has nothing that an earlier build left: no egg-info that lists a lost file, no `build/lib` with a deleted
// module, no old wheel in `dist`. Such files are moved out of the checkout during a run, and put back unless the run
// has made new ones. They must be put back, because an editable install in the user's own `.venv` may need them.






const BUILD_FOLDER = /(^|\/)(build|dist|[^/]+\.egg-info)\//;
const SETUPTOOLS_STAGE = /^(lib|(lib|temp|bdist)\..+|scripts-[\d.]+)$/;
function namesIn(folder) {
    return (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .readStamp */ .UL)(folder) === "" ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder) : [];
}
/** The folders that setuptools is known to fill, whoever ran it. */
function setuptoolsFolders(root, { name, directory }) {
    const isOwn = (entry) => entry.endsWith(".egg-info") && (name === undefined || (0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(entry) === `${name}-egg-info`);
    const eggs = [".", "src", "lib", "python"].flatMap((base) => namesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, directory, base))
        .filter(isOwn)
        .map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(directory, base, entry)));
    const stages = namesIn((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, directory, "build")).filter((entry) => SETUPTOOLS_STAGE.test(entry));
    const isStaged = stages.some((entry) => entry.startsWith("bdist."));
    return [...eggs, ...(isStaged ? stages.map((entry) => node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(directory, "build", entry)) : [])];
}
/** A folder and all that it holds. */
function pathsBelow(root, folder) {
    if ((0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .readStamp */ .UL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder)) !== "")
        return [];
    const inside = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder), { withFileTypes: true }).flatMap((entry) => entry.isDirectory() ? pathsBelow(root, `${folder}/${entry.name}`) : `${folder}/${entry.name}`);
    return [`${folder}/`, ...inside];
}
async function withoutTracked(root, paths) {
    if (paths.length === 0)
        return [];
    const tracked = new Set((await (0,_base_probe_js__WEBPACK_IMPORTED_MODULE_4__/* .probe */ .d)(["git", "ls-files", "-z"], { cwd: root })).stdout.split("\0"));
    return paths.filter((path) => !tracked.has(path));
}
/** Of the files that appeared during a build, one that git does not ignore may be the user's, saved at that moment. */
async function withoutUsersFiles(root, paths) {
    if (paths.length === 0)
        return [];
    const { ok, stdout } = await (0,_base_probe_js__WEBPACK_IMPORTED_MODULE_4__/* .probe */ .d)(["git", "ls-files", "-z", "--others", "--exclude-standard"], { cwd: root });
    const unignored = new Set(stdout.split("\0"));
    return paths.filter((path) => BUILD_FOLDER.test(path) || (ok && !unignored.has(path)));
}
function recordFileIn(runCache) {
    return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(runCache, "build-outputs", "paths.json");
}
/** What earlier runs' builds created, and nobody has changed since. The paths start at `root`. */
function listLeftovers(root, runCache) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(recordFileIn(runCache)))
        return [];
    const record = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .tableAt */ .af)(JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(recordFileIn(runCache), "utf8"))) ?? {};
    const isInside = (path) => !path.split(/[/\\]/).includes("..");
    return Object.keys(record).filter((path) => isInside(path) && (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .readStamp */ .UL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) === record[path]);
}
class Leftovers {
    #plan;
    #aside;
    #runCache;
    /** What is set aside. */
    #paths = new Set();
    #distributions = [];
    constructor(plan, folders) {
        this.#plan = plan;
        this.#aside = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folders.work, "leftovers");
        this.#runCache = folders.runCache;
    }
    /** A pytest that make or a script starts uses the cache in the checkout, which `--last-failed` would read. */
    #pytestCaches() {
        const { root, cells } = this.#plan;
        const folders = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([".", ...cells.flatMap(({ install }) => install.members.map(({ directory }) => directory))]);
        return folders.flatMap((folder) => pathsBelow(root, node_path__WEBPACK_IMPORTED_MODULE_1__.posix.join(folder, ".pytest_cache")));
    }
    /** Moves the leftovers out of the checkout. Call it before the run's first build. */
    async clear() {
        const { root, cells } = this.#plan;
        const members = distinctMembers(cells).filter(({ installable }) => installable);
        const known = members.flatMap((member) => setuptoolsFolders(root, member)).flatMap((one) => pathsBelow(root, one));
        const recorded = listLeftovers(root, this.#runCache);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(recordFileIn(this.#runCache), { force: true });
        this.#setAside(await withoutTracked(root, (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...recorded, ...known, ...this.#pytestCaches()])));
    }
    /** Sets aside what the `build` check created. Its distributions stay, for a later check to use. */
    async addBuildCheck(created) {
        const own = await withoutUsersFiles(this.#plan.root, created);
        this.#distributions.push(...own.filter((path) => /(^|\/)dist\//.test(path)));
        this.#setAside(own.filter((path) => !this.#distributions.includes(path)));
    }
    #setAside(paths) {
        (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .copyPaths */ .oJ)(paths, this.#plan.root, this.#aside);
        for (const path of paths)
            this.#paths.add(path);
        (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .removePaths */ .Fz)(paths, this.#plan.root);
    }
    /** Call it after the run's last step. `created` is what this run's builds have added to the checkout. */
    async putBack(created) {
        const { root } = this.#plan;
        (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .removePaths */ .Fz)(await withoutTracked(root, this.#pytestCaches()), root);
        const missing = [...this.#paths].filter((path) => (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .readStamp */ .UL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) === undefined);
        (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .copyPaths */ .oJ)(missing, this.#aside, root);
        const known = [
            ...created.certain,
            ...created.paths.filter((path) => this.#paths.has(path)),
            ...this.#distributions,
        ];
        const outputs = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_5__/* .unique */ .Am)([...missing, ...known, ...(await withoutUsersFiles(root, created.paths))]);
        const record = outputs.map((path) => [path, (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_3__/* .readStamp */ .UL)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path))]);
        if (record.length === 0)
            return;
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(recordFileIn(this.#runCache), ".."), { recursive: true });
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(recordFileIn(this.#runCache), JSON.stringify(Object.fromEntries(record)));
    }
}
function distinctMembers(cells) {
    const members = cells.flatMap(({ install }) => install.members);
    return [...new Map(members.map((member) => [member.directory, member])).values()];
}


/***/ }),

/***/ 3420:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Y: () => (/* binding */ OwnBytecode),
/* harmony export */   Z: () => (/* binding */ GIT_LOCATION_VARIABLES)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5809);
/* harmony import */ var _base_probe_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(9355);
/* harmony import */ var _install_installed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6447);
/* harmony import */ var _python_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5140);
// A fresh clone has no bytecode, and what an earlier run left can change a verdict: Python trusts it for any source of
// the same size and modification second, pytest's bytecode holds the checkout's old path, and compile warnings vanish.








/** A git hook gets some of these, and they would make git answer for another folder. */
const GIT_LOCATION_VARIABLES = /^GIT_(DIR|WORK_TREE|INDEX_FILE|COMMON_DIR|\w+_PATHSPECS)$/;
function listPycaches(top) {
    return [...(0,_python_files_js__WEBPACK_IMPORTED_MODULE_5__/* .projectFolders */ .LO)(top)]
        .filter(({ folder }) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.basename)(folder) === "__pycache__")
        .map(({ folder, entries }) => ({
        folder,
        files: entries.flatMap((entry) => (entry.isFile() && /\.pyc$/.test(entry.name) ? (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, entry.name) : [])),
    }));
}
function findRepository(folder) {
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(folder, ".git")))
        return folder;
    return (0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder) === folder ? undefined : findRepository((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder));
}
/** False where the folder is read-only or not empty, or another run was quicker. */
function succeeds(removal) {
    return removal.then(() => true, () => false);
}
/** Removes folders that are now empty, because Python would import a deleted package's as a namespace package. */
async function removeEmptied(folder, top) {
    if (folder !== top && (await succeeds((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.rmdir)(folder))))
        await removeEmptied((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(folder), top);
}
/** Removes the project's own bytecode before a run and after it. */
class OwnBytecode {
    #log;
    #firstRemovals = new Map();
    #spared = new Set();
    constructor(log) {
        this.#log = log;
    }
    /** Only the first call for a folder removes anything, since steps may be running by the second. */
    removeOnce(path) {
        const top = (0,node_path__WEBPACK_IMPORTED_MODULE_2__.resolve)(path);
        const earlier = [...this.#firstRemovals].find(([folder]) => (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_3__/* .pathInside */ ._l)(folder, top) !== undefined);
        if (earlier)
            return earlier[1];
        const pycaches = listPycaches(top);
        const removal = this.#spareTracked(pycaches).then(() => this.#remove(pycaches, top));
        this.#firstRemovals.set(top, removal);
        return removal;
    }
    /** Calls `removeOnce` for an environment's editable packages, which may lie outside the workspace. */
    async removeOnceFromEditable(installed) {
        for (const folder of (0,_install_installed_js__WEBPACK_IMPORTED_MODULE_4__/* .editableFolders */ .si)(installed))
            await this.removeOnce(folder);
    }
    /** Removes what the run has written in those folders. */
    async removeAgain() {
        await Promise.all(this.#firstRemovals.values());
        for (const top of this.#firstRemovals.keys())
            await this.#remove(listPycaches(top), top);
    }
    async #spareTracked(pycaches) {
        const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !GIT_LOCATION_VARIABLES.test(name)));
        const found = pycaches.map(({ folder, files }) => ({ files, repository: findRepository(folder) }));
        for (const cwd of (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)(found.flatMap(({ repository }) => repository ?? []))) {
            const files = found.flatMap(({ files, repository }) => (repository === cwd ? files : []));
            const { ok, stdout, stderr } = await (0,_base_probe_js__WEBPACK_IMPORTED_MODULE_7__/* .probe */ .d)(["git", "ls-files", "-z", "--", "*.pyc"], { cwd, env });
            const tracked = new Set(stdout.split("\0").map((path) => (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(cwd, path).normalize()));
            for (const file of files)
                if (!ok || tracked.has(file.normalize()))
                    this.#spared.add(file);
            if (ok || files.length === 0)
                continue;
            const cause = stderr.trim().split("\n")[0];
            this.#log.warn(`Old bytecode stays in ${cwd}, because git did not say which files it tracks: ${cause}`);
        }
    }
    async #remove(pycaches, top) {
        for (const { folder, files } of pycaches) {
            await Promise.all(files.filter((file) => !this.#spared.has(file)).map((file) => succeeds((0,node_fs_promises__WEBPACK_IMPORTED_MODULE_1__.unlink)(file))));
            await removeEmptied(folder, top);
        }
    }
}


/***/ }),

/***/ 5140:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LO: () => (/* binding */ projectFolders),
/* harmony export */   kl: () => (/* binding */ tryStat),
/* harmony export */   ww: () => (/* binding */ pythonFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);


const FOREIGN_NAMES = new Set([".git", "node_modules"]);
/** A folder that holds one of these is an environment, a Python's own library or a tool's cache. */
const FOREIGN_SIGNS = new Set(["pyvenv.cfg", "conda-meta", "site-packages", "CACHEDIR.TAG"]);
function listEntries(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true });
    }
    catch {
        // It is gone, or no tool can read it either.
        return [];
    }
}
/** What a path leads to. Undefined for a link that is broken or leads in a circle. */
function tryStat(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false });
    }
    catch {
        return undefined;
    }
}
/** A folder and those below it that may hold a project's own files. It follows no link. */
function* projectFolders(folder, entries = listEntries(folder)) {
    yield { folder, entries };
    for (const entry of entries) {
        if (!entry.isDirectory() || FOREIGN_NAMES.has(entry.name))
            continue;
        const below = listEntries((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name));
        if (!below.some(({ name }) => FOREIGN_SIGNS.has(name)))
            yield* projectFolders((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name), below);
    }
}
/**
 * The modules, stubs and `py.typed` files below some paths, and the links to folders, which it follows. A path that is a
 * file stands for itself.
 */
function pythonFiles(paths) {
    const files = new Set(paths.filter((path) => tryStat(path)?.isFile()));
    const tops = paths.filter((path) => tryStat(path)?.isDirectory());
    const visited = new Set();
    for (const top of tops) {
        if (visited.has((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(top)))
            continue;
        for (const { folder, entries } of projectFolders((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(top))) {
            visited.add(folder);
            for (const entry of entries) {
                const path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, entry.name);
                if (/\.pyi?$|^py\.typed$/.test(entry.name)) {
                    files.add(path);
                }
                else if (entry.isSymbolicLink() && !FOREIGN_NAMES.has(entry.name) && tryStat(path)?.isDirectory()) {
                    files.add(path);
                    if (!listEntries(path).some(({ name }) => FOREIGN_SIGNS.has(name)))
                        tops.push(path);
                }
            }
        }
    }
    return [...files];
}


/***/ }),

/***/ 7528:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fz: () => (/* binding */ removePaths),
/* harmony export */   UL: () => (/* binding */ readStamp),
/* harmony export */   W9: () => (/* binding */ takeSnapshot),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   oJ: () => (/* binding */ copyPaths),
/* harmony export */   sR: () => (/* binding */ changesSince)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
// Tells which files of the checkout something has written, and moves them in and out of it.


const NEVER_ENTERED = /^(\.git|node_modules|__pycache__)$/;
/** Marks a virtual environment or a tool's cache, such as Cargo's `target`. */
const FOREIGN_MARK = /^(pyvenv\.cfg|CACHEDIR\.TAG)$/;
/** A file's size and time. Empty for a folder, and undefined for a path that does not exist. */
function readStamp(path) {
    const stats = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? "" : `${stats.size} ${Math.round(stats.mtimeMs)}`);
}
/** What a folder of the checkout holds, apart from the folders that are never entered. */
function listEntries(folder) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(folder, { withFileTypes: true }).filter(({ name }) => !NEVER_ENTERED.test(name));
    }
    catch {
        // It cannot be read, so no step has written there.
        return [];
    }
}
function addFolder(snapshot, root, folder) {
    const entries = listEntries((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, folder));
    if (folder !== "" && entries.some(({ name }) => FOREIGN_MARK.test(name)))
        return;
    if (folder !== "")
        snapshot.set(folder, "");
    for (const entry of entries) {
        const path = folder + entry.name;
        if (entry.isDirectory())
            addFolder(snapshot, root, `${path}/`);
        else if (entry.isFile() || entry.isSymbolicLink())
            snapshot.set(path, readStamp((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path)) ?? "");
    }
}
function takeSnapshot(root) {
    const snapshot = new Map();
    addFolder(snapshot, root, "");
    return snapshot;
}
/** The paths that are new since the snapshot, and those that were there and have been written. */
function changesSince(before, root) {
    // uv.lock is not a build output, and `LockGuard` restores it.
    const changed = [...takeSnapshot(root)].filter(([path, stamp]) => before.get(path) !== stamp && path !== "uv.lock");
    const paths = changed.map(([path]) => path);
    return { created: paths.filter((path) => !before.has(path)), rewritten: paths.filter((path) => before.has(path)) };
}
/** Removes a file with its bytecode, which Python would trust for another file of the same size and second. */
function removeFile(path) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(path, { force: true });
    const pycache = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), "__pycache__");
    if (!path.endsWith(".py") || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(pycache))
        return;
    const prefix = `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path, ".py")}.`;
    for (const name of (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(pycache))
        if (name.startsWith(prefix))
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(pycache, name), { force: true });
    if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(pycache).length === 0)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(pycache);
}
/** Copies those of the paths that exist, with their times. A folder is copied without what it holds. */
function copyPaths(paths, from, to) {
    for (const path of paths) {
        if (readStamp((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(from, path)) === undefined)
            continue;
        const target = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(to, path);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(path.endsWith("/") ? target : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(target), { recursive: true });
        if (path.endsWith("/"))
            continue;
        removeFile(target);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.cpSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(from, path), target, { preserveTimestamps: true, verbatimSymlinks: true });
    }
}
/** Removes the files, and those of the folders that are then empty. */
function removePaths(paths, root) {
    // In this order, what a folder holds comes before the folder.
    for (const path of [...paths].sort().reverse()) {
        const full = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, path);
        if (!path.endsWith("/"))
            removeFile(full);
        else if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(full) && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(full).length === 0)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmdirSync)(full);
    }
}


/***/ }),

/***/ 5121:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ warnOnFailure),
  F: () => (/* binding */ withRunContext)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(346);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/run-cache.js


/** The folder that outlives a run and only makes the next one faster: bytecode, mypy's cache, durations. */
class RunCache {
    #folder;
    #claimed = new Set();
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
    /** Like `entry`, but makes none. */
    existingEntry(name) {
        return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(this.#folder, name)) ? this.entry(name) : undefined;
    }
    /** True only the first time that a run asks for this file, so that two environments do not both write it. */
    claim(file) {
        if (this.#claimed.has(file))
            return false;
        this.#claimed.add(file);
        return true;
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/leftovers.js
var leftovers = __webpack_require__(4594);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/own-bytecode.js
var own_bytecode = __webpack_require__(3420);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(6157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(7567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/lock-guard.js
var lock_guard = __webpack_require__(4112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-output.js
var uv_output = __webpack_require__(3730);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/changed-versions.js
// Whether uv.lock is stale in nothing but its members' own versions. uv is the judge, and the lock is never written.









/** Makes `copy` look like `folder`, by links. Only the files of `replaced`, and the folders above them, are its own. */
function mirror(folder, copy, replaced) {
    (0,external_node_fs_.mkdirSync)(copy, { recursive: true });
    for (const entry of (0,external_node_fs_.readdirSync)(folder, { withFileTypes: true })) {
        const [from, to] = [(0,external_node_path_.join)(folder, entry.name), (0,external_node_path_.join)(copy, entry.name)];
        const content = replaced.get(from);
        if (content !== undefined)
            (0,external_node_fs_.writeFileSync)(to, content);
        else if ([...replaced.keys()].some((path) => path.startsWith(from + external_node_path_.sep)))
            mirror(from, to, replaced);
        // Linking files takes a privilege on Windows.
        else if (process.platform === "win32" && entry.isFile())
            (0,external_node_fs_.copyFileSync)(from, to);
        else
            (0,external_node_fs_.symlinkSync)(from, to, "junction");
    }
}
/** Returns the root of a private view of the workspace, in which the members have their locked versions again. */
function putVersionsBack(root, changed, folder) {
    const lock = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, "uv.lock"));
    const replaced = new Map([[(0,external_node_path_.join)(root, "uv.lock"), lock]]);
    for (const { directory, locked } of changed) {
        const file = (0,external_node_path_.resolve)(root, directory, "pyproject.toml");
        const pyproject = (0,dist/* parse */.qg)((0,text_file/* readText */.yR)(file) ?? "", { integersAsBigInt: "asNeeded" });
        const dynamic = (0,data/* stringsAt */.kp)(pyproject, "project", "dynamic").filter((key) => key !== "version");
        const project = { ...(0,data/* tableAt */.af)(pyproject, "project"), version: locked, dynamic };
        replaced.set(file, (0,dist/* stringify */.As)({ ...pyproject, project }));
    }
    // The view reaches as far up as the lock's relative paths do.
    const ways = lock.toString().match(/(?<=")\.\.(\/\.\.)*(?=[/"])/g) ?? [];
    const top = (0,external_node_path_.resolve)(root, ways.toSorted().at(-1) ?? ".");
    mirror(top, folder, replaced);
    return (0,external_node_path_.join)(folder, (0,external_node_path_.relative)(top, root));
}
function lockArguments({ context, base }) {
    const { options } = (0,uv_arguments/* parseUvArguments */.H1)(["sync", ...(context.settings["sync-args"] ?? [])]);
    const resolving = options.filter(({ name }) => lock_guard/* RESOLVES_ANEW */.U0.test(name) || /^--(offline|(no-)?config.*)$/.test(name));
    return ["lock", `--python=${base.path}`, ...resolving.flatMap(({ name, value }) => (value ? [name, value] : name))];
}
async function wasCurrentBefore(target, changed) {
    const { context, launch } = target;
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.work, "lock-"));
    try {
        const cwd = putVersionsBack(context.plan.root, changed, folder);
        const failed = await context.uv.run([...lockArguments(target), "--locked"], "use-cache", { ...launch, cwd });
        failed?.forget();
        return failed === undefined;
    }
    finally {
        (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
}
/** A dependency may itself require a member, and rule its new version out. */
async function keepsOtherVersions(target, changed) {
    const { context, launch } = target;
    // Where nothing requires one, a new resolution would only show what has changed in the index, such as a release that was withdrawn.
    const lock = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(context.plan.root, "uv.lock"), "utf8");
    if (!changed.some(({ name }) => lock.includes(`{ name = "${name}"`)))
        return true;
    const logFile = (0,external_node_path_.join)((0,external_node_path_.dirname)(launch.logFile), "uv-lock-dry-run.log");
    const failed = await context.uv.run([...lockArguments(target), "--dry-run"], "use-cache", { ...launch, logFile });
    const moved = [...(0,uv_output/* readUvOutput */.f_)(logFile, 0).matchAll(/\b(?:Update|Add|Remove)d? ([\w.-]+) (?:v\d|\()/g)];
    (0,external_node_fs_.rmSync)(logFile);
    return failed === undefined && moved.every(([, name]) => changed.some((member) => member.name === name));
}
/** One for a run, so that uv is asked once and the warning is given once. */
class ChangedVersions {
    #answer;
    /** Whether the lock is stale, and only in its members' versions. */
    areAllThatIsStale(target) {
        // A check that was stopped says nothing about the lock, so the next cell makes its own.
        this.#answer ??= this.#judge(target).catch((error) => {
            this.#answer = undefined;
            throw error;
        });
        return this.#answer;
    }
    async #judge(target) {
        const { plan, settings, log } = target.context;
        const changed = plan.changedVersions ?? [];
        if (changed.length === 0 || settings["sync-args"]?.includes("--frozen"))
            return false;
        if (!(await wasCurrentBefore(target, changed)) || !(await keepsOtherVersions(target, changed)))
            return false;
        const versions = changed.map(({ name, locked, version }) => `${name} ${locked} in place of ${version}`);
        log.warn(`uv.lock has ${(0,words/* listed */.KE)(versions)}. Nothing else is stale, so it is used. Run "uv lock" and commit the result.`);
        return true;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/local-builds.js + 1 modules
var local_builds = __webpack_require__(6629);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var command = __webpack_require__(1112);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-calls.js



/** Runs the uv that uv-ci chose, whatever other uv an environment holds. */
class UvCalls {
    #uv;
    #processes;
    #log;
    #indexWasDown = false;
    constructor(uv, processes, log) {
        this.#uv = uv;
        this.#processes = processes;
        this.#log = log;
    }
    /** Undefined when it worked. The index is always tried first, since no lock fixes a build backend's version. */
    async run(args, whenOffline, launch) {
        if (whenOffline === "fail")
            return this.#attempt(args, launch);
        // Once a call has found the index down, later calls do not wait for uv's retries.
        const env = this.#indexWasDown ? { ...launch.env, UV_HTTP_RETRIES: "0" } : launch.env;
        const online = await this.#attempt(args, { ...launch, env });
        if (!online || !(0,uv_output/* saysUnreached */.gn)(online.output))
            return online;
        const offline = await this.#attempt(["--offline", ...args], launch);
        if (offline && (0,uv_output/* saysBackendFailed */.gg)(offline.output))
            return offline;
        if (offline) {
            offline.forget();
            return { ...online, offlineOutput: offline.output };
        }
        if (!this.#indexWasDown) {
            this.#log.warn("The package index failed, so build backends, tools and pins that the lock does not fix come from uv's cache.");
        }
        this.#indexWasDown = true;
        return undefined;
    }
    async #attempt(args, launch) {
        const { logFile } = launch;
        const before = (0,external_node_fs_.existsSync)(logFile) ? (0,external_node_fs_.statSync)(logFile).size : 0;
        const heading = `$ ${(0,command/* quoteCommand */.ch)(["uv", ...args])}\n`;
        (0,external_node_fs_.appendFileSync)(logFile, heading);
        if ((await this.#processes.run([this.#uv.path, ...args], launch)) === 0)
            return undefined;
        const output = (0,uv_output/* readUvOutput */.f_)(logFile, before + Buffer.byteLength(heading));
        return { output, forget: () => (0,external_node_fs_.truncateSync)(logFile, before) };
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/process/process.js + 3 modules
var process_process = __webpack_require__(4451);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/cancellation.js
var cancellation = __webpack_require__(7424);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(1075);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/durations.js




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
    /** Longest first, except that a nearly instant step goes before all others. */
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
        (0,rename/* renameWithRetries */.V)(partial, this.#file);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/slots.js
var slots = __webpack_require__(5454);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js
var variables = __webpack_require__(8188);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/context.js















function createContext(options) {
    const { plan, settings, toolchain, folders, log, inherited } = options;
    const processes = new process_process/* Processes */.S();
    const resolutions = plan.cells.filter(model_plan/* usesUvLock */.VC).map(({ resolution }) => resolution);
    // A step's uv writes the new versions into a lock that lacks them.
    const isLockCurrent = (0,model_plan/* syncsVerifyLock */.dW)(resolutions, settings) && !plan.changedVersions && !plan.updatesLock;
    return {
        ...options,
        cancellation: new cancellation/* Cancellation */.mT(),
        slots: new slots/* Slots */.W(settings.parallel ?? (0,external_node_os_.availableParallelism)()),
        processes,
        uv: new UvCalls(toolchain.uv, processes, log),
        localBuilds: new local_builds/* LocalBuilds */.D(plan, folders.work),
        runCache: new RunCache(folders.runCache),
        durations: new Durations(),
        ownBytecode: new own_bytecode/* OwnBytecode */.Y(log),
        leftovers: new leftovers/* Leftovers */.b(plan, folders),
        lockGuard: new lock_guard/* LockGuard */.VR(plan.root, folders, isLockCurrent, log),
        changedVersions: new ChangedVersions(),
        variables: (0,variables/* runVariables */.RV)(inherited, settings.env),
    };
}
/** Does a run's work in a checkout without the leftovers of earlier runs, and clears up after it. */
async function withRunContext(options, work) {
    const context = createContext(options);
    const { processes, ownBytecode, leftovers, localBuilds, cancellation, log } = context;
    try {
        await Promise.all([ownBytecode.removeOnce(options.plan.root), leftovers.clear()]);
        return await work(context);
    }
    finally {
        await processes.sweep();
        try {
            await leftovers.putBack(localBuilds.finish());
        }
        catch (error) {
            log.warn(`Not all that earlier builds left in the checkout could be put back: ${(0,errors/* messageOf */.bD)(error)}`);
        }
        await ownBytecode.removeAgain();
        cancellation.release();
    }
}
/** Does work that only saves time, so that its failure is a warning and changes no result. */
function warnOnFailure(log, work) {
    try {
        return work();
    }
    catch (error) {
        log.warn(`Going on without part of what earlier runs kept: ${(0,errors/* messageOf */.bD)(error)}`);
        return undefined;
    }
}


/***/ }),

/***/ 5685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HW: () => (/* binding */ pipRequest),
/* harmony export */   KZ: () => (/* binding */ syncArguments),
/* harmony export */   fF: () => (/* binding */ options)
/* harmony export */ });
/* harmony import */ var _plan_packages_sync_args_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7138);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3793);
// A cell as arguments for uv, which runs in the workspace root. Values are joined to their options with `=`, and
// requirements stand after `--`, so that no name can become an option.


function options(name, values) {
    return values.map((value) => `--${name}=${value}`);
}
/** The arguments of `uv sync`. One of the cell's own is left out if `extraArgs` has one that uv refuses with it. */
function syncArguments(cell, extraArgs) {
    const { packages = [] } = cell.install;
    const unless = (others, own) => ((0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(extraArgs, ...others) ? [] : own);
    const only = ["--only-group", "--only-dev"];
    return [
        "sync",
        ...unless(["--frozen", "--locked", "--no-locked"], ["--locked"]),
        ...unless(["--no-default-groups"], ["--no-default-groups"]),
        ...unless(["--all-packages", "--package"], packages === "all" ? ["--all-packages"] : options("package", packages)),
        ...unless(["--all-extras", ...only], options("extra", cell.extras)),
        ...unless(only, options("group", cell.groups)),
        // Older releases of uv lack this flag, and leaving `--locked` out does the same.
        ...extraArgs.filter((word) => word !== "--no-locked"),
    ];
}
function pyprojectOf(member) {
    return `./${member.directory}/pyproject.toml`.replace("././", "./");
}
/** Undefined when there is nothing to install. `syncArgs` are translated where `uv pip` spells them otherwise. */
function pipRequest(install, phase, syncArgs) {
    const { members, dependencies, development } = install;
    const everything = phase === "everything";
    const listed = [...dependencies.requirements, ...(everything ? development.requirements : [])];
    const requirements = listed.filter((text) => !text.startsWith("-e "));
    const sources = options("requirement", [...dependencies.files, ...(everything ? development.files : [])]);
    for (const folder of listed.flatMap((text) => /^-e (.*)/.exec(text)?.[1] ?? [])) {
        if ((0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--no-editable"))
            requirements.push(folder);
        else
            sources.push(`--editable=${folder}`);
    }
    for (const member of members) {
        const extras = member.extras.filter((extra) => everything || !member.toolExtras.includes(extra));
        const { installable } = member;
        if (installable) {
            const target = `./${member.directory}${extras.length > 0 ? `[${extras.join(",")}]` : ""}`.replace(/^\.\/\.(?=\[|$)/, ".");
            if ((0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--no-editable"))
                requirements.push(target);
            else
                sources.push(`--editable=${target}`);
        }
        if (member.name !== undefined && (!installable || (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__/* .hasOption */ .Kz)(syncArgs, "--all-extras", "--extra"))) {
            sources.push(`--requirement=${pyprojectOf(member)}`, ...options("extra", installable ? [] : extras));
        }
        if (everything)
            sources.push(...member.groups.map((group) => `--group=${pyprojectOf(member)}:${group}`));
    }
    if (sources.length + requirements.length === 0)
        return undefined;
    return { options: [...sources, ...(0,_plan_packages_sync_args_js__WEBPACK_IMPORTED_MODULE_0__/* .pipOptions */ .y)(syncArgs)], requirements };
}


/***/ }),

/***/ 692:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ rebuildBesidePins),
/* harmony export */   Ce: () => (/* binding */ buildsWithoutIsolation),
/* harmony export */   kO: () => (/* binding */ withOwnBuilds)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(8805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(4265);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7974);
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5453);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3793);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5685);
/* harmony import */ var _installed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6447);
/* harmony import */ var _pip_pip_install_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6383);
/* harmony import */ var _pip_uv_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6556);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2357);
// A build without isolation sees the cell's packages, but uv caches it as if it did not.










const BUILD_OPTIONS = ["no-build-isolation-package", "config-setting", "config-settings", "config-settings-package"];
/** By package, the build dependencies that must have the version that the environment has. */
function matchedAtRuntime(settings) {
    const matched = new Map();
    for (const [name, entries] of Object.entries((0,_base_data_js__WEBPACK_IMPORTED_MODULE_8__/* .tableAt */ .af)(settings, "extra-build-dependencies") ?? {})) {
        const needs = [entries]
            .flat()
            .filter((entry) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_8__/* .valueAt */ .fK)(entry, "match-runtime") === true)
            .flatMap((entry) => (0,_base_requirement_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRequirement */ .p)((0,_base_data_js__WEBPACK_IMPORTED_MODULE_8__/* .stringAt */ .bX)(entry, "requirement") ?? "")?.name ?? []);
        if (needs.length > 0)
            matched.set((0,_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc)(name), needs);
    }
    return matched;
}
/** The packages whose build depends on what the cell holds. */
function unisolatedPackages({ context, launch: { env } }) {
    const settings = (0,_pip_uv_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .readUvSettings */ .vi)(context.plan.root, env);
    const syncArgs = context.settings["sync-args"] ?? [];
    const isAll = (0,_base_switch_js__WEBPACK_IMPORTED_MODULE_9__/* .isOn */ .M)(env.UV_NO_BUILD_ISOLATION) || (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .hasOption */ .Kz)(syncArgs, "--no-build-isolation");
    if (isAll || settings["no-build-isolation"] === true)
        return "all";
    return [
        ...(0,_base_data_js__WEBPACK_IMPORTED_MODULE_8__/* .stringsAt */ .kp)(settings, "no-build-isolation-package"),
        ...(0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .optionValues */ .ib)(syncArgs, "--no-build-isolation-package"),
        ...matchedAtRuntime(settings).keys(),
    ].map(_base_names_js__WEBPACK_IMPORTED_MODULE_0__/* .normalizeName */ .Pc);
}
function buildsWithoutIsolation(target) {
    const packages = unisolatedPackages(target);
    return packages === "all" || packages.length > 0;
}
/**
 * Gives a cell a separate uv cache if it builds without isolation against other packages than the default cell has.
 * No option makes uv rebuild a source distribution that it has cached.
 */
function withOwnBuilds(target) {
    const { cell, context, launch, venv } = target;
    const defaultResolution = context.plan.cells.some(({ resolution }) => resolution === "locked") ? "locked" : "highest";
    const differs = cell.variant.extras || cell.variant.groups || cell.pins.length > 0 || cell.resolution !== defaultResolution;
    if (!differs)
        return target;
    const packages = unisolatedPackages(target);
    const { byName } = (0,_target_js__WEBPACK_IMPORTED_MODULE_7__/* .makePipTarget */ .PL)(target).sources;
    const isLocal = (name) => byName.get(name)?.every(({ path }) => path) ?? false;
    if (packages !== "all" && packages.every(isLocal))
        return target;
    return { ...target, launch: { ...launch, env: { ...launch.env, UV_CACHE_DIR: `${venv}-uv-cache` } } };
}
/** Rebuilds the local packages whose build sees the environment, because they were built before the pins went in. */
async function rebuildBesidePins(target, installed) {
    const { context, launch } = target;
    const packages = unisolatedPackages(target);
    const local = installed.filter(({ name, sourceFolder }) => sourceFolder && (packages === "all" || packages.includes(name)));
    if (local.length === 0)
        return;
    const names = local.map(({ name }) => name);
    const matched = matchedAtRuntime((0,_pip_uv_settings_js__WEBPACK_IMPORTED_MODULE_6__/* .readUvSettings */ .vi)(context.plan.root, launch.env));
    const needs = names.flatMap((name) => matched.get(name) ?? []);
    const syncArgs = context.settings["sync-args"] ?? [];
    const request = {
        options: [
            "--no-deps",
            ...syncArgs.filter((word) => word === "--no-build-isolation"),
            ...BUILD_OPTIONS.flatMap((name) => (0,_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .options */ .fF)(name, (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .optionValues */ .ib)(syncArgs, `--${name}`))),
            ...(0,_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .options */ .fF)("config-setting", (0,_tools_command_call_js__WEBPACK_IMPORTED_MODULE_2__/* .optionValues */ .ib)(syncArgs, "-C")),
            ...(0,_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .options */ .fF)("reinstall-package", names),
            ...(0,_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .options */ .fF)("editable", (0,_installed_js__WEBPACK_IMPORTED_MODULE_4__/* .editableFolders */ .si)(local)),
        ],
        requirements: [
            ...local.filter((one) => !one.isEditable).flatMap(({ sourceFolder }) => sourceFolder ?? []),
            ...installed.filter(({ name }) => needs.includes(name)).map(({ name, version }) => `${name}==${version}`),
        ],
        located: names,
    };
    await context.localBuilds.build(target, names, async () => {
        const failed = await (0,_pip_pip_install_js__WEBPACK_IMPORTED_MODULE_5__/* .pipInstall */ .j)((0,_target_js__WEBPACK_IMPORTED_MODULE_7__/* .makePipTarget */ .PL)(target), request);
        (0,_target_js__WEBPACK_IMPORTED_MODULE_7__/* .requireSuccess */ .z_)(target, failed, { otherwise: "uv could not build the project beside the cell's pins." });
    });
}


/***/ }),

/***/ 8556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ findFallbackCell),
/* harmony export */   KL: () => (/* binding */ requirePython),
/* harmony export */   Uh: () => (/* binding */ pythonRequest),
/* harmony export */   gh: () => (/* binding */ providePython)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1542);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3243);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(346);
/* harmony import */ var _plan_matrix_python_choice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2071);




function minorOf({ python }) {
    return (0,_plan_matrix_python_choice_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePythonChoice */ .jf)(python).minor ?? 0;
}
/** What the toolchain is asked for, and what the cell's interpreter must meet. */
function pythonRequest({ python, narrowedPython }) {
    return narrowedPython ?? python;
}
/** The cell with the oldest Python. It is never dropped, so an old uv cannot leave a green run with no tests. */
function findFallbackCell({ cells }) {
    const sorted = (0,_model_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .testedCells */ .zJ)(cells).toSorted((a, b) => minorOf(a) - minorOf(b));
    return sorted.find((cell) => minorOf(cell) >= _base_python_request_js__WEBPACK_IMPORTED_MODULE_0__/* .OLDEST_DOWNLOAD */ .X) ?? sorted.at(-1);
}
/** The cell's own Python, or a failure. */
async function requirePython(cell, provide) {
    const provided = await provide(pythonRequest(cell));
    if (provided.kind !== "found")
        throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .Failure */ .HR(provided.message);
    return { cell, base: provided.interpreter };
}
/** Drops a cell whose inferred Python this uv does not know. The `checks` cell gets the fallback's Python instead. */
async function providePython(cell, fallback, provide) {
    const provided = await provide(pythonRequest(cell));
    const mayDrop = cell.pythonInferred && fallback !== undefined && cell.python !== fallback.python;
    if (provided.kind !== "unknown-to-uv" || !mayDrop)
        return requirePython(cell, provide);
    if (cell.id !== _model_plan_js__WEBPACK_IMPORTED_MODULE_2__/* .CHECKS_CELL */ .lS)
        return { dropped: provided.message };
    return requirePython({ ...cell, python: fallback.python, narrowedPython: fallback.narrowedPython }, provide);
}


/***/ }),

/***/ 6313:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  o: () => (/* binding */ makeEnvironment)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(3093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/context.js + 4 modules
var run_context = __webpack_require__(5121);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/installed.js
var install_installed = __webpack_require__(6447);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/bytecode-compile.js




/** The suffix of an empty marker file, which says that a module's bytecode must not be cached. */
const REFUSED = ".refused";
/** Starting another Python does not pay off for fewer modules than this. */
const MODULES_PER_PROCESS = 100;
/** A priority below that of any step. */
const AFTER_EVERY_STEP = -1;
// Python warns of such things as an invalid escape only while it compiles, so bytecode would hide the warning.
const SCRIPT = `
import importlib.util, json, marshal, os, sys, warnings

CHECKED_HASH = (0b11).to_bytes(4, "little")

def bytecode(path):
    with open(path, "rb") as file:
        source = file.read()
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        try:
            code = marshal.dumps(compile(source, os.path.basename(path), "exec", dont_inherit=True))
        except Exception:
            return b""
    return b"" if caught else importlib.util.MAGIC_NUMBER + CHECKED_HASH + importlib.util.source_hash(source) + code

with open(sys.argv[1], encoding="utf-8") as file:
    modules = json.load(file)
for module in modules:
    if not os.path.exists(module["source"]):
        continue
    data = bytecode(module["source"])
    target = module["stem"] + (".%s.pyc" % sys.implementation.cache_tag if data else "${REFUSED}")
    partial = "%s.%s.partial" % (target, os.urandom(4).hex())
    os.makedirs(os.path.dirname(target), exist_ok=True)
    with open(partial, "wb") as file:
        file.write(data)
    os.replace(partial, target)
`;
async function compileBatch(context, python, modules) {
    const cwd = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.work, "compile-"));
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(cwd, "compile.py"), SCRIPT);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(cwd, "modules.json"), JSON.stringify(modules));
    const launch = { cwd, env: process.env, logFile: (0,external_node_path_.join)(cwd, "log"), stop: context.cancellation.signal };
    // With -I and -S, no PYTHON variable has an effect, and no .pth file or sitecustomize runs.
    const exitCode = await context.processes.run([python, "-I", "-S", "compile.py", "modules.json"], launch);
    if (exitCode === 0)
        return;
    const lastLine = (0,external_node_fs_.readFileSync)(launch.logFile, "utf8").trim().split("\n").at(-1);
    throw new errors/* Failure */.HR(lastLine || `Python ended with exit code ${exitCode}.`);
}
/** Compiles from the sources, because a step may have written its bytecode under any option or import hook. */
async function compileModules(context, { path }, all) {
    const count = Math.min(Math.ceil(all.length / MODULES_PER_PROCESS), (0,external_node_os_.availableParallelism)());
    const batches = Array.from({ length: count }, (_, batch) => all.filter((_, at) => at % count === batch));
    const results = await Promise.allSettled(batches.map((modules) => context.slots.use(() => compileBatch(context, path, modules), AFTER_EVERY_STEP)));
    for (const result of results)
        if (result.status === "rejected")
            throw result.reason;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/bytecode.js
// Caches the dependencies' bytecode between runs. It is restored to where Python puts it, the `__pycache__` folders
// of `site-packages`. Each cached file holds the hash of its source (PEP 552), which Python checks at every import, so
// a stale file only costs time.








/** `NAME.cpython-312.pyc`. What pytest rewrote, and what `-O` compiled, has a longer name. */
const PLAIN_BYTECODE = /^([^.]+)\.(?![^.]*pytest)[^.]+\.pyc$/;
function readDependency(distribution, interpreter) {
    const sources = (0,install_installed/* recordedFiles */.k1)(distribution).filter(({ path }) => path.endsWith(".py"));
    return {
        entry: `bytecode-${distribution.name}-${distribution.version}-${(0,toolchain_interpreter/* runtimeId */.AC)(interpreter)}`,
        modules: new Set(sources.map(({ path }) => (0,external_node_path_.join)(path))),
    };
}
/** The source that a file of bytecode is for, if it is plain bytecode. */
function moduleOf(folder, file) {
    const name = PLAIN_BYTECODE.exec(file)?.[1];
    return name && (0,external_node_path_.join)(folder, `${name}.py`);
}
/** Never overwrites a file, since the installer may have put one there. */
function linkOrCopy(from, to) {
    try {
        (0,external_node_fs_.linkSync)(from, to);
    }
    catch (error) {
        if ((0,errors/* codeOf */.$N)(error) !== "EEXIST")
            (0,external_node_fs_.copyFileSync)(from, to, external_node_fs_.constants.COPYFILE_EXCL);
    }
}
function linkCached(cacheFolder, sitePackages, { modules }) {
    const made = new Set();
    for (const path of (0,external_node_fs_.readdirSync)(cacheFolder, { recursive: true, encoding: "utf8" })) {
        // Another build of the same version may have other modules, and a folder made for one could be imported.
        if (!modules.has(moduleOf((0,external_node_path_.dirname)(path), (0,external_node_path_.basename)(path)) ?? ""))
            continue;
        const folder = (0,external_node_path_.join)(sitePackages, (0,external_node_path_.dirname)(path), "__pycache__");
        if (!made.has(folder))
            (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        made.add(folder);
        linkOrCopy((0,external_node_path_.join)(cacheFolder, path), (0,external_node_path_.join)(folder, (0,external_node_path_.basename)(path)));
    }
}
/** The modules that have bytecode, each with a value that changes when Python rewrites the bytecode. */
function listCompiled(sitePackages, { modules }) {
    const compiled = new Map();
    for (const folder of (0,data/* unique */.Am)([...modules].map((module) => (0,external_node_path_.dirname)(module)))) {
        const cache = (0,external_node_path_.join)(sitePackages, folder, "__pycache__");
        for (const file of (0,external_node_fs_.existsSync)(cache) ? (0,external_node_fs_.readdirSync)(cache) : []) {
            const module = moduleOf(folder, file);
            if (module === undefined || !modules.has(module))
                continue;
            const stats = (0,external_node_fs_.statSync)((0,external_node_path_.join)(cache, file), { throwIfNoEntry: false });
            if (stats)
                compiled.set(module, `${stats.ino} ${stats.mtimeMs}`);
        }
    }
    return compiled;
}
/**
 * Restores the cached bytecode of a new environment's dependencies. Returns a function that caches the modules which
 * Python has compiled since. That function waits for slots, so a task that holds one must not await it. Neither throws.
 */
function restoreBytecode(context, { interpreter, installed }) {
    const { runCache, log, cancellation } = context;
    const { sitePackages } = interpreter;
    const restore = (distribution) => {
        const dependency = readDependency(distribution, interpreter);
        const folder = runCache.existingEntry(dependency.entry);
        if (folder)
            linkCached(folder, sitePackages, dependency);
        return { ...dependency, before: listCompiled(sitePackages, dependency) };
    };
    const restored = (0,run_context/* warnOnFailure */.y)(log, () => installed.filter(({ sourceFolder }) => sourceFolder === undefined).map(restore)) ?? [];
    const claimNew = () => restored.flatMap((dependency) => {
        const compiled = [...listCompiled(sitePackages, dependency)];
        const fresh = compiled.filter(([module, identity]) => dependency.before.get(module) !== identity);
        if (fresh.length === 0)
            return [];
        const folder = runCache.entry(dependency.entry);
        return fresh
            .map(([module]) => ({ source: (0,external_node_path_.join)(sitePackages, module), stem: (0,external_node_path_.join)(folder, module.replace(/\.py$/, "")) }))
            .filter(({ stem }) => !(0,external_node_fs_.existsSync)(`${stem}${REFUSED}`) && runCache.claim(stem));
    });
    return async () => {
        try {
            if (!cancellation.signal.aborted)
                await compileModules(context, interpreter, claimNew());
        }
        catch (error) {
            if (!cancellation.signal.aborted)
                log.warn(`The dependencies' bytecode is not kept: ${(0,errors/* messageOf */.bD)(error)}`);
        }
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js
var run_variables = __webpack_require__(8188);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/arguments.js
var install_arguments = __webpack_require__(5685);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/build-isolation.js
var build_isolation = __webpack_require__(692);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/pip-install.js + 1 modules
var pip_install = __webpack_require__(6383);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/sources.js
var sources = __webpack_require__(6901);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/target.js + 1 modules
var install_target = __webpack_require__(2357);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/pins-and-tools.js
// What a cell gets beyond the project's own requirements: its pins, and tools that the project does not declare.





const TOOLS_FAILED = "uv could not install the tools that the project does not declare. Its log says why.";
/** Installs into an existing environment. It waits for other builds only if it may have to build a local package. */
async function installOver(target, request, installed, pip = (0,install_target/* makePipTarget */.PL)(target)) {
    const members = target.cell.install.members.map(({ name }) => name);
    const named = request.requirements.map((text) => (0,base_requirement/* parseRequirement */.p)(text)?.name);
    const local = [...pip.sources.byName]
        .filter(([name, entries]) => entries.some(({ path }) => path) && !installed.some((one) => one.name === name))
        .map(([name]) => name)
        .filter((name) => named.includes(name) || !members.includes(name));
    if (local.length === 0)
        return (0,pip_install/* pipInstall */.j)(pip, request);
    let failed;
    const wanted = local.filter((name) => named.includes(name));
    await target.context.localBuilds.build(target, wanted, async () => {
        failed = await (0,pip_install/* pipInstall */.j)(pip, { ...request, options: (0,install_arguments/* options */.fF)("reinstall-package", local) });
    });
    return failed;
}
async function installPins(target, installed) {
    (0,install_target/* requireSuccess */.z_)(target, await installOver(target, { requirements: target.cell.pins }, installed), {
        otherwise: "uv could not install the cell's pins. Its log says why.",
        noSolution: "uv could not install the cell's pins, because no available versions meet them all. Change the pins.",
    });
}
/** A package that is already there is taken as it is, so only its extras can be missing. */
function missingRequirements(text, installed) {
    const requirement = (0,base_requirement/* parseRequirement */.p)(text);
    if (!requirement || !installed.some(({ name }) => name === requirement.name))
        return [text];
    return requirement.extras.length > 0 ? [(0,sources/* withMarkers */.ew)((0,sources/* nameWithExtras */.h_)(requirement), requirement.marker)] : [];
}
/** No installed package changes its version, so the tools do not affect the project or its type checker. */
async function installTools(target, installed) {
    const requirements = target.cell.install.tools.flatMap((text) => missingRequirements(text, installed));
    if (requirements.length === 0)
        return;
    const named = requirements.flatMap((text) => (0,base_requirement/* parseRequirement */.p)(text)?.name ?? []);
    // A version constraint cannot pin a package from a folder or a repository, so uv is told to leave those alone.
    const leftOut = installed
        .filter(({ name, fromIndex }) => !fromIndex && !named.includes(name))
        .map(({ name }) => name);
    const constraints = installed.map(({ name, version }) => `${name}==${version}`);
    (0,install_target/* requireSuccess */.z_)(target, await installOver(target, { requirements, constraints, leftOut }, installed), {
        otherwise: TOOLS_FAILED,
        noSolution: `uv could not install ${named.join(", ") || "the tools"} beside the versions that the cell holds. Declare the tool in a dependency group, or run it with uvx.`,
    });
}
/** Makes an environment at `target.venv` that holds only these requirements. */
async function installStandaloneTools(target, requirements) {
    await (0,install_target/* createVenv */.oZ)(target);
    if (requirements.length === 0)
        return;
    const pip = (0,install_target/* makePipTarget */.PL)(target);
    const named = requirements.map((text) => (0,base_requirement/* parseRequirement */.p)(text)?.name);
    // A tool that depends on the project gets it from the index, so that a fault in the checkout cannot break the tool.
    const root = target.cell.install.members.find(({ directory }) => directory === ".")?.name;
    if (root !== undefined && !named.includes(root))
        pip.sources.byName.delete(root);
    (0,install_target/* requireSuccess */.z_)(target, await installOver(target, { requirements }, [], pip), { otherwise: TOOLS_FAILED });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(1516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/other-locks.js
var other_locks = __webpack_require__(6120);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/requirements.js
var requirements = __webpack_require__(6799);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/other-lock.js
var other_lock = __webpack_require__(4413);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-output.js
var uv_output = __webpack_require__(3730);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/unlocked.js












const TOOLS_DO_NOT_FIT = "uv could not install the development tools beside the lowest versions. Raise the lower bound that its log names.";
/** A group can name its own project. Where that is not installed, uv would fetch a stranger's package of that name. */
function uninstalledRoot({ members }) {
    const root = members.find(({ directory }) => directory === ".");
    return root?.name === undefined || root.installable || root.groups.length === 0 ? [] : [root.name];
}
/** What uv finds by itself: the members, their dependencies, and packages with a URL in a requirements file. */
function locatedByUv({ cell, context }) {
    const { members, dependencies, development } = cell.install;
    const { root } = context.plan;
    const declared = members
        .filter(({ name }) => name !== undefined)
        .flatMap(({ directory }) => (0,data/* stringsAt */.kp)((0,toml_file/* readToml */.D)((0,external_node_path_.join)(root, directory, "pyproject.toml")), "project", "dependencies"))
        .flatMap((text) => (0,base_requirement/* parseRequirement */.p)(text) ?? []);
    const listed = [...dependencies.files, ...development.files].flatMap((file) => (0,requirements/* readRequirements */.F2)((0,external_node_path_.resolve)(root, file)));
    return [
        ...members.flatMap(({ name, installable }) => (name && installable ? [name] : [])),
        ...[...declared.filter(({ marker }) => !marker), ...listed.filter(({ url }) => url)].map(({ name }) => name),
    ];
}
/**
 * Passes the pins as constraints, so that uv picks other versions that fit them. If the project's own ranges rule a pin
 * out, installs without them, and `installPins` forces it later.
 */
async function installBesidePins(target, own) {
    const { pins, install } = target.cell;
    const pip = (0,install_target/* makePipTarget */.PL)(target);
    const request = { ...own, located: locatedByUv(target), leftOut: uninstalledRoot(install) };
    const failed = await (0,pip_install/* pipInstall */.j)(pip, { ...request, constraints: [...(own.constraints ?? []), ...pins] });
    if (!failed || pins.length === 0 || !(0,uv_output/* saysNoSolution */.H1)(failed.output))
        return failed;
    failed.forget();
    return (0,pip_install/* pipInstall */.j)(pip, request);
}
/** Uses `uv pip`, because `uv sync` would write uv.lock, and would pick the lowest development tools too. */
async function resolveAndInstall(target, rebuild) {
    const { resolution, install } = target.cell;
    const syncArgs = target.context.settings["sync-args"] ?? [];
    const otherwise = `uv could not install the ${resolution} versions of the project's dependencies. Its log says why.`;
    await (0,install_target/* createVenv */.oZ)(target);
    const lowered = resolution !== "highest";
    const first = (0,install_arguments/* pipRequest */.HW)(install, lowered ? "project" : "everything", syncArgs);
    if (first) {
        const all = [...(0,install_arguments/* options */.fF)("reinstall-package", rebuild), ...(first.options ?? [])];
        (0,install_target/* requireSuccess */.z_)(target, await installBesidePins(target, { ...first, options: all, resolution }), { otherwise });
    }
    const rest = lowered && (0,install_arguments/* pipRequest */.HW)(install, "everything", syncArgs);
    if (!rest)
        return;
    const constraints = (0,install_installed/* listInstalled */.dc)((await (0,install_target/* verifyInterpreter */.Wz)(target)).sitePackages)
        .filter(({ sourceFolder }) => !sourceFolder)
        .map(({ name, version }) => `${name}==${version}`);
    const failed = await installBesidePins(target, { ...rest, constraints });
    (0,install_target/* requireSuccess */.z_)(target, failed, { otherwise, noSolution: TOOLS_DO_NOT_FIT });
}
/** Installs the versions of poetry.lock or pdm.lock. As with uv.lock, the cell's pins are laid over them later. */
async function installFromOtherLock(target, lockFile, rebuild) {
    const { cell, context, launch } = target;
    await (0,install_target/* createVenv */.oZ)(target);
    const own = (0,install_arguments/* pipRequest */.HW)(cell.install, "everything", context.settings["sync-args"] ?? []);
    if (!own)
        return;
    const { constraints, overrides, alternatives } = (0,other_lock/* readLockedVersions */.s)(context.plan.root, cell);
    const onOtherIndex = (0,other_lock/* readLockedSources */.b)(context.plan.root, launch.env).byName;
    const request = {
        ...own,
        options: [...(0,install_arguments/* options */.fF)("reinstall-package", rebuild), ...(own.options ?? [])],
        overrides,
        located: locatedByUv(target).filter((name) => !onOtherIndex.has(name)),
        leftOut: uninstalledRoot(cell.install),
    };
    for (;;) {
        const tried = [...alternatives].map(([name, [version]]) => `${name}==${version}`);
        const failed = await (0,pip_install/* pipInstall */.j)((0,install_target/* makePipTarget */.PL)(target), { ...request, constraints: [...constraints, ...tried] });
        const conflict = failed && (0,uv_output/* saysNoSolution */.H1)(failed.output) ? failed.output.replace(/\{[^}]*\}|\[[^\]]*\]/g, "") : "";
        const unfit = [...alternatives].find(([name, [first, next]]) => next && conflict.includes(` ${name}==${first}`));
        if (unfit === undefined) {
            return (0,install_target/* requireSuccess */.z_)(target, failed, {
                otherwise: `uv could not install the versions in ${lockFile}. Its log says why.`,
                noSolution: `The versions in ${lockFile} do not meet the project's requirements, or the index lacks one. Run "${(0,other_locks/* lockCommand */.L)(lockFile)}" and commit the result, or set resolution to highest.`,
            });
        }
        failed?.forget();
        unfit[1].shift();
    }
}
/** `uv pip` installs a sibling or an editable source in place, and older releases have no option against that. */
async function replaceEditables(target) {
    const installed = (0,install_installed/* listInstalled */.dc)((await (0,install_target/* verifyInterpreter */.Wz)(target)).sitePackages);
    const located = installed.filter(({ isEditable }) => isEditable).map(({ name }) => name);
    if (located.length === 0)
        return;
    const own = ["--no-deps", "--no-sources", ...(0,install_arguments/* options */.fF)("reinstall-package", located)];
    const failed = await (0,pip_install/* pipInstall */.j)((0,install_target/* makePipTarget */.PL)(target), {
        options: own,
        requirements: (0,install_installed/* editableFolders */.si)(installed),
        located,
    });
    (0,install_target/* requireSuccess */.z_)(target, failed, { otherwise: "uv could not install the workspace's packages as wheels." });
}
async function installUnlocked(target, rebuild) {
    const { lockFile } = target.cell.install;
    await (lockFile ? installFromOtherLock(target, lockFile, rebuild) : resolveAndInstall(target, rebuild));
    if (target.context.settings["sync-args"]?.includes("--no-editable"))
        await replaceEditables(target);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/install.js











async function installLocked(target, rebuild) {
    const { cell, context, base, launch } = target;
    const frozen = (await context.changedVersions.areAllThatIsStale(target)) ? ["--frozen"] : [];
    const { updatesLock } = context.plan;
    const args = [
        ...(0,install_arguments/* syncArguments */.KZ)(cell, [...(updatesLock ? ["--no-locked"] : frozen), ...(context.settings["sync-args"] ?? [])]),
        ...(0,install_arguments/* options */.fF)("reinstall-package", rebuild),
        `--python=${base.path}`,
    ];
    const sync = () => context.uv.run(args, "use-cache", launch);
    const failed = await (updatesLock ? context.lockGuard.asWriter(sync) : sync());
    (0,install_target/* requireSuccess */.z_)(target, failed, { otherwise: "uv could not install from uv.lock. Its log says why." });
}
/** Installs wheels while another cell builds the project. A failure is ignored, because the real sync follows. */
async function installWheelsEarly({ cell, context, base, launch }) {
    if (!(0,plan/* usesUvLock */.VC)(cell) || context.settings["sync-args"] !== undefined || context.plan.updatesLock)
        return;
    const args = (0,install_arguments/* syncArguments */.KZ)(cell, ["--frozen", "--no-install-workspace", "--no-build", `--python=${base.path}`]);
    const failed = await context.uv.run(args, "fail", launch);
    failed?.forget();
}
async function installProject(target) {
    const { cell, context } = target;
    const installAll = (rebuild) => (0,plan/* usesUvLock */.VC)(cell) ? installLocked(target, rebuild) : installUnlocked(target, rebuild);
    const members = cell.install.members.flatMap(({ name, installable }) => (name && installable ? [name] : []));
    if ((0,plan/* usesUvLock */.VC)(cell) && (0,install_target/* mustBeRelocatable */.zW)(target))
        await (0,install_target/* createVenv */.oZ)(target);
    if (context.localBuilds.isBusy())
        await installWheelsEarly(target);
    await context.localBuilds.build(target, members, installAll);
    const interpreter = await (0,install_target/* verifyInterpreter */.Wz)(target);
    // Other workspace members and path dependencies are known only after the install. They are always reinstalled,
    // because this environment may have got an old build before another cell rebuilt them.
    const others = (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages)
        .filter(({ name, sourceFolder }) => sourceFolder && !members.includes(name))
        .map(({ name }) => name);
    if (others.length > 0)
        await context.localBuilds.build(target, others, () => installAll(others));
    return interpreter;
}
/** An override or a source in the project's uv settings silently overrules a pin. */
function verifyPins(pins, installed) {
    for (const pin of pins.map(base_requirement/* parseRequirement */.p)) {
        const version = installed.find(({ name }) => name === pin?.name)?.version;
        if (!pin?.specifier || pin.marker || (version && (0,pep440.satisfies)(version, pin.specifier, { prereleases: true })))
            continue;
        throw new errors/* Failure */.HR(`The cell pins ${pin.name}${pin.specifier}, but has ${version ?? "none"}. Remove the entry of override-dependencies or tool.uv.sources that overrules it.`);
    }
}
/** Installs a cell's packages, and verifies that it has the Python and the pins that the cell promises. */
async function install(given) {
    const target = (0,build_isolation/* withOwnBuilds */.kO)(given);
    const { pins } = target.cell;
    const interpreter = await installProject(target);
    const list = () => (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages);
    if (pins.length > 0) {
        await installPins(target, list());
        await (0,build_isolation/* rebuildBesidePins */.Ai)(target, list());
    }
    await installTools(target, list());
    const installed = list();
    verifyPins(pins, installed);
    return { interpreter, installed };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/local-builds.js + 1 modules
var local_builds = __webpack_require__(6629);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/environment.js






// A timeout that suits the tests may be too short for downloads, so a sync gets at least this long.
const LEAST_SYNC_SECONDS = 300;
async function environment_installTools(target) {
    await installStandaloneTools(target, target.cell.install.tools);
    const interpreter = await (0,install_target/* verifyInterpreter */.Wz)(target);
    return { interpreter, installed: (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages) };
}
async function makeEnvironment(context, request) {
    const { plan, settings, ownBytecode, variables } = context;
    const { base, venv, tools, isStandalone, logFile } = request;
    const cell = { ...request.cell, install: { ...request.cell.install, tools } };
    context.processes.usePython(base.path);
    const limit = settings.timeout && Math.max(settings.timeout, LEAST_SYNC_SECONDS);
    return context.cancellation.limit(limit, async (stop) => {
        const launch = { cwd: plan.root, env: (0,run_variables/* syncVariables */.ZB)(variables, venv), logFile, stop };
        const target = { context, cell, venv, base, launch };
        const { interpreter, installed } = await (isStandalone ? environment_installTools(target) : install(target));
        await ownBytecode.removeOnceFromEditable(installed);
        const keepBytecode = restoreBytecode(context, { interpreter, installed });
        return { venv, interpreter, installed, builder: (0,local_builds/* identifyBuilder */.m)(target).id, keepBytecode };
    });
}


/***/ }),

/***/ 6447:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dc: () => (/* binding */ listInstalled),
/* harmony export */   k1: () => (/* binding */ recordedFiles),
/* harmony export */   si: () => (/* binding */ editableFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(4265);





function readOrigin(info) {
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(info, "direct_url.json");
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(file))
        return { fromIndex: true };
    const origin = JSON.parse((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file, "utf8"));
    const url = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .stringAt */ .bX)(origin, "url");
    const isFolder = url?.startsWith("file:") && (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .tableAt */ .af)(origin, "dir_info");
    if (!url || !isFolder)
        return { fromIndex: false };
    const isEditable = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_4__/* .valueAt */ .fK)(origin, "dir_info", "editable") === true;
    return { fromIndex: false, sourceFolder: (0,node_url__WEBPACK_IMPORTED_MODULE_2__.fileURLToPath)(url), isEditable };
}
function listInstalled(sitePackages) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(sitePackages).flatMap((entry) => {
        const [, name, version] = /^(.+)-([^-]+)\.dist-info$/.exec(entry) ?? [];
        if (!name || !version)
            return [];
        const info = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(sitePackages, entry);
        return [{ name: (0,_base_names_js__WEBPACK_IMPORTED_MODULE_3__/* .normalizeName */ .Pc)(name), version, info, ...readOrigin(info) }];
    });
}
/** The folders that packages are imported from in place. */
function editableFolders(installed) {
    return installed.flatMap(({ sourceFolder, isEditable }) => (sourceFolder && isEditable ? [sourceFolder] : []));
}
/** What a package's RECORD lists in `site-packages`, without its metadata. A path has `/`, and a hash may be empty. */
function recordedFiles({ info }) {
    const record = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(info, "RECORD");
    const lines = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(record) ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(record, "utf8").split(/\r?\n/) : [];
    return lines.flatMap((line) => {
        const [, path, hash = ""] = /^"?(.+?)"?,([^,]*),[^,]*$/.exec(line) ?? [];
        if (path === undefined || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(path) || /(^|\/)\.\.\/|^[^/]+\.dist-info\//.test(path))
            return [];
        return [{ path, hash }];
    });
}


/***/ }),

/***/ 6629:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  D: () => (/* binding */ LocalBuilds),
  m: () => (/* binding */ identifyBuilder)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/snapshot.js
var snapshot = __webpack_require__(7528);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/build-outputs.js
// An editable build may write into the checkout: an extension module, a generated file, a folder for staging. Each
// environment needs what its own build wrote, and none of another's.





/** An egg-info folder only repeats the installed metadata, so it does not matter which cell wrote it. */
const EGG_INFO = /\.egg-info\//;
/** The existing files that a build may rewrite. A change to any other, such as a log, is not blamed on the build. */
const MAY_BE_REBUILT = /\.(py|pyi|so|pyd|dll|dylib|c|cpp|h|json)$|(^|\/)build\/|\.egg-info\//;
function hashContent(path) {
    const stats = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
    if (stats?.isSymbolicLink())
        return (0,external_node_fs_.readlinkSync)(path);
    return stats?.isFile() ? (0,external_node_crypto_.createHash)("sha1").update((0,external_node_fs_.readFileSync)(path)).digest("hex") : "";
}
/** Keeps a copy of what each builder wrote, and swaps the copies in and out. */
class BuildOutputs {
    #root;
    #folder;
    /** How often each path has been created. */
    #created = new Map();
    /** Every path that a build wrote, with its stamp as uv-ci last saw it. */
    #written = new Map();
    /** By builder: the digest of its files, which names the folder of their copy. */
    #digests = new Map();
    #present;
    constructor(root, work) {
        this.#root = root;
        this.#folder = (0,external_node_path_.join)(work, "build-outputs");
    }
    get isEmpty() {
        return this.#written.size === 0;
    }
    /** Every path that a build has written. */
    get paths() {
        return [...this.#written.keys()];
    }
    /** Equal for builders that wrote the same files, whose steps can therefore run side by side. */
    digestFor(builder) {
        return this.#digests.get(builder);
    }
    /** Notes what the builder has written since the snapshot. */
    record(builder, before) {
        const { created, rewritten } = (0,snapshot/* changesSince */.sR)(before, this.#root);
        for (const path of created)
            this.#created.set(path, (this.#created.get(path) ?? 0) + 1);
        const rebuilt = rewritten.filter((path) => MAY_BE_REBUILT.test(path) || this.#written.has(path));
        for (const path of [...created, ...rebuilt])
            this.#written.set(path, undefined);
        if (this.isEmpty)
            return;
        this.#noteStamps();
        const own = [...this.#written].filter(([path, stamp]) => stamp !== undefined && !EGG_INFO.test(path)).sort();
        this.#present = (0,digest/* digestOf */.o)(own.map(([path]) => [path, hashContent((0,external_node_path_.join)(this.#root, path))]));
        this.#digests.set(builder, this.#present);
        (0,snapshot/* copyPaths */.oJ)(this.#written.keys(), this.#root, (0,external_node_path_.join)(this.#folder, this.#present));
    }
    /** Swaps this builder's files into the checkout. If it has not built yet, only removes the other builders' files. */
    switchTo(builder) {
        const digest = this.#digests.get(builder);
        if (digest === this.#present)
            return;
        this.#forgetEdited();
        (0,snapshot/* removePaths */.Fz)(this.#created.keys(), this.#root);
        this.#copyIn(digest);
        this.#present = digest;
    }
    /**
     * Leaves every build's files, the last build's on top. uv's cache remembers that build, so the user's next `uv sync`
     * counts on its files.
     */
    leaveAll(lastBuilder) {
        const last = this.#digests.get(lastBuilder ?? "");
        const others = new Set([...this.#digests.values()].filter((digest) => digest !== last));
        this.#forgetEdited();
        if (others.size > 0 || last !== this.#present)
            for (const digest of [...others, last])
                this.#copyIn(digest);
        const paths = [...this.#created.keys()].filter((path) => !EGG_INFO.test(path));
        return { paths, certain: paths.filter((path) => this.#created.get(path) !== 1) };
    }
    #copyIn(digest) {
        if (digest !== undefined)
            (0,snapshot/* copyPaths */.oJ)(this.#written.keys(), (0,external_node_path_.join)(this.#folder, digest), this.#root);
        this.#noteStamps();
    }
    #noteStamps() {
        for (const path of this.#written.keys())
            this.#written.set(path, (0,snapshot/* readStamp */.UL)((0,external_node_path_.join)(this.#root, path)));
    }
    /** A file that has changed outside a build was edited by a step or the user, and is never replaced by a copy. */
    #forgetEdited() {
        for (const [path, stamp] of this.#written) {
            const now = (0,snapshot/* readStamp */.UL)((0,external_node_path_.join)(this.#root, path));
            if (now === stamp || now === undefined || EGG_INFO.test(path))
                continue;
            this.#written.delete(path);
            this.#created.delete(path);
        }
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/slots.js
var slots = __webpack_require__(5454);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/build-isolation.js
var build_isolation = __webpack_require__(692);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/local-builds.js




function identifyBuilder(target) {
    const isIsolated = !(0,build_isolation/* buildsWithoutIsolation */.Ce)(target);
    return { id: isIsolated ? target.base.path : target.venv, isIsolated };
}
/**
 * uv reuses its last build of a local package until the package's metadata changes, whichever Python made it. That would
 * test old code after an edit to a C file, or pass a Python on which the build fails. So each builder builds for itself,
 * and one at a time, because uv keeps only the last build and backends stage files in the checkout.
 */
class LocalBuilds {
    outputs;
    #root;
    #buildSlot = new slots/* Slots */.W(1);
    /** By package: the builder whose build is now in uv's cache. */
    #builtBy = new Map();
    #notYetBuilt;
    #lastBuilder;
    #allIsolated = true;
    #stepsHaveStarted = false;
    constructor({ root, cells }, work) {
        this.#root = root;
        this.outputs = new BuildOutputs(root, work);
        const members = cells.flatMap(({ install }) => install.members);
        // A member without a name is listed as "", which no build ever takes off the list.
        this.#notYetBuilt = new Set(members.flatMap(({ name, installable }) => (installable ? (name ?? "") : [])));
    }
    /** Whether a build would now have to wait for another. */
    isBusy() {
        return this.#buildSlot.isFull;
    }
    /** Whether a build that is still to come may write into the checkout, so that no step should start before it. */
    get mayWriteInCheckout() {
        return !this.outputs.isEmpty || !this.#allIsolated || this.#notYetBuilt.size > 0;
    }
    /** From here on, a new file in the checkout may be a step's. */
    stepsStart() {
        this.#stepsHaveStarted = true;
    }
    /** Calls `install` once, with those of the packages that it must rebuild. */
    build(target, names, install) {
        const builder = identifyBuilder(target);
        return this.#buildSlot.use(async () => {
            const rebuild = names.filter((name) => !builder.isIsolated || this.#builtBy.get(name) !== builder.id);
            this.#allIsolated &&= builder.isIsolated;
            const isWatched = !this.#stepsHaveStarted && (rebuild.length > 0 || this.#notYetBuilt.has(""));
            if (!this.#stepsHaveStarted)
                this.outputs.switchTo(builder.id);
            const before = isWatched ? (0,snapshot/* takeSnapshot */.W9)(this.#root) : undefined;
            for (const name of rebuild)
                this.#builtBy.delete(name);
            try {
                await install(rebuild);
            }
            finally {
                if (before && !this.#stepsHaveStarted)
                    this.outputs.record(builder.id, before);
            }
            for (const name of names)
                this.#builtBy.set(name, builder.id);
            for (const name of names)
                this.#notYetBuilt.delete(name);
            if (rebuild.length > 0)
                this.#lastBuilder = builder.id;
        });
    }
    /** Call it after the last step. Returns the paths that the builds have added to the checkout. */
    finish() {
        return this.outputs.leaveAll(this.#lastBuilder);
    }
}


/***/ }),

/***/ 4204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ln: () => (/* binding */ writeSettings),
/* harmony export */   ey: () => (/* binding */ writeRequirements),
/* harmony export */   y2: () => (/* binding */ writeList)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(3136);
/* harmony import */ var smol_toml__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3292);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(7974);
// The files that tell `uv pip` what its command line cannot.





/** Keeps uv from taking a folder for a member of some workspace above it. */
const ALONE = { workspace: { members: [] } };
function write(file, text) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(file), { recursive: true });
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, text);
    return file;
}
/** Returns the option that makes uv read these settings in place of the project's. */
function writeSettings(folder, settings, env) {
    if (env.UV_CONFIG_FILE)
        return `--config-file=${write((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "uv.toml"), (0,smol_toml__WEBPACK_IMPORTED_MODULE_3__/* .stringify */ .As)(settings))}`;
    const file = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "settings", "pyproject.toml");
    return `--project=${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(write(file, (0,smol_toml__WEBPACK_IMPORTED_MODULE_3__/* .stringify */ .As)({ tool: { uv: { ...settings, ...ALONE } } })))}`;
}
/** `uv pip` applies sources only to the dependencies of the pyproject.toml that holds them. Returns its path. */
function writeRequirements(folder, dependencies, { byName, indexes }) {
    const names = dependencies.map((text) => (0,_base_requirement_js__WEBPACK_IMPORTED_MODULE_4__/* .parseRequirement */ .p)(text)?.name);
    const sources = Object.fromEntries([...byName].filter(([name]) => names.includes(name)));
    const project = { name: "uv-ci-requirements", version: "0", dependencies };
    const text = (0,smol_toml__WEBPACK_IMPORTED_MODULE_3__/* .stringify */ .As)({ project, tool: { uv: { sources, index: indexes, ...ALONE } } });
    return write((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "requirements", "pyproject.toml"), text);
}
/** Returns the options that name the list. It is named as a URL, because an older uv splits their values at spaces. */
function writeList(folder, option, lines, env) {
    if (lines.length === 0)
        return [];
    const file = write((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, `${option}s.txt`), lines.map((text) => `${text}\n`).join(""));
    // uv ignores UV_CONSTRAINT or UV_OVERRIDE when it gets the option, so their files are passed too.
    const inherited = env[`UV_${option.toUpperCase()}`]?.split(" ").filter(Boolean) ?? [];
    return [(0,node_url__WEBPACK_IMPORTED_MODULE_2__.pathToFileURL)(file), ...inherited].map((value) => `--${option}=${value}`);
}


/***/ }),

/***/ 4413:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ readLockedSources),
/* harmony export */   s: () => (/* binding */ readLockedVersions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(8898);
/* harmony import */ var picomatch_posix_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(8016);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(8805);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(6038);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4265);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1516);
/* harmony import */ var _project_member_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1531);
/* harmony import */ var _project_metadata_other_locks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6120);
/* harmony import */ var _project_metadata_pdm_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5536);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6901);
// poetry.lock and pdm.lock, in the terms of `uv pip install`.











/** Where an entry applies in this cell. uv knows no extras in a constraint, so the tests of them are answered here. */
function markerIn(cell, { marker, groups }) {
    const wanted = groups.filter(({ name }) => ["main", ...cell.groups, ...cell.extras].includes(name));
    const own = (wanted.length > 0 ? wanted : groups).map((group) => group.marker);
    const joined = own.length > 0 && own.every(Boolean) ? own.map((one) => `(${one})`).join(" or ") : marker;
    return joined?.replace(/\bextra\s*([=!])=\s*["']([^"']*)["']/g, (_, sign, name) => cell.extras.includes((0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name)) === (sign === "=") ? 'python_version >= "0"' : 'python_version < "0"');
}
function readLockedVersions(root, cell) {
    const locked = { constraints: [], overrides: [], alternatives: new Map() };
    const members = cell.install.members.map(({ name }) => name);
    const packages = ((0,_project_metadata_other_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .readOtherLock */ .k)(root)?.packages ?? []).filter(({ name }) => !members.includes(name));
    const project = packages.some(({ url }) => url) ? (0,_project_member_js__WEBPACK_IMPORTED_MODULE_4__/* .readMember */ .h)(root, "other") : undefined;
    const declared = [
        ...(project?.dependencies ?? []),
        ...cell.extras.flatMap((name) => project?.extras.get(name)?.requirements ?? []),
        ...cell.groups.flatMap((name) => project?.groups.get(name)?.requirements ?? []),
    ];
    for (const entries of (0,_base_group_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$)(packages, ({ name }) => name)) {
        const [{ name }] = entries;
        const versions = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)(entries.flatMap(({ version, url }) => (url ? [] : (version ?? []))));
        const marked = (text, entry) => (0,_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .withMarkers */ .ew)(text, markerIn(cell, entry));
        if (entries.some(({ url }) => url)) {
            const extras = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .unique */ .Am)([...entries, ...declared].flatMap((one) => (one.name === name ? one.extras : [])));
            const target = ({ url, version }) => (url ? ` @ ${url}` : `==${version}`);
            locked.overrides.push(...entries.map((entry) => marked((0,_sources_js__WEBPACK_IMPORTED_MODULE_7__/* .nameWithExtras */ .h_)({ name, extras }) + target(entry), entry)));
        }
        else if (versions.length === 1) {
            locked.constraints.push(`${name}==${versions[0]}`);
        }
        else if (entries.every((entry) => markerIn(cell, entry))) {
            locked.constraints.push(...entries.map((entry) => marked(`${name}==${entry.version}`, entry)));
        }
        else {
            locked.alternatives.set(name, versions.sort(_renovatebot_pep440__WEBPACK_IMPORTED_MODULE_1__.rcompare));
        }
    }
    return locked;
}
/** PDM's lock does not say which source a package is from, so its sources are asked before the default index. */
function readPdmSources(root, names, env) {
    const byName = new Map();
    const [indexes, links] = [[], []];
    for (const source of (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .arrayAt */ .RD)((0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readToml */ .D)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, "pyproject.toml")), "tool", "pdm", "source")) {
        const [name, written] = [(0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(source, "name"), (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(source, "url")];
        if (!name || !written)
            continue;
        const url = (0,_project_metadata_pdm_js__WEBPACK_IMPORTED_MODULE_6__/* .expandProjectRoot */ .U)(written, root).replace(/\$\{(\w+)\}/g, (text, key) => env[key] ?? text);
        if ((0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringAt */ .bX)(source, "type") === "find_links") {
            links.push(url);
            continue;
        }
        indexes.push({ name, url, ...(name === "pypi" && { default: true }) });
        const patterns = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_9__/* .stringsAt */ .kp)(source, "include_packages").map((pattern) => pattern.toLowerCase().replace(/[_.]/g, "-"));
        for (const one of names)
            if (picomatch_posix_js__WEBPACK_IMPORTED_MODULE_10__.isMatch(one, patterns))
                byName.set(one, [{ index: name }]);
    }
    if (indexes.length + links.length === 0)
        return { byName, indexes };
    return { byName, indexes, settings: { index: indexes, "find-links": links, "index-strategy": "unsafe-first-match" } };
}
/** The indexes that the lock's packages come from. A private package must not be asked of the default index. */
function readLockedSources(root, env) {
    const { file, packages = [] } = (0,_project_metadata_other_locks_js__WEBPACK_IMPORTED_MODULE_5__/* .readOtherLock */ .k)(root) ?? {};
    if (file === "pdm.lock") {
        return readPdmSources(root, packages.flatMap(({ name, url }) => (url ? [] : name)), env);
    }
    const byName = new Map();
    const indexes = new Map();
    for (const entries of (0,_base_group_js__WEBPACK_IMPORTED_MODULE_8__/* .groupBy */ .$)(packages, ({ name }) => name)) {
        const sources = entries.flatMap(({ index, marker }) => {
            if (index === undefined)
                return [];
            indexes.set(index.name, { ...index, explicit: true });
            return [{ index: index.name, ...(entries.length > 1 && marker && !/\bextra\b/.test(marker) && { marker }) }];
        });
        // uv refuses two sources for one package unless their markers keep them apart.
        if (sources.length > 0)
            byName.set(entries[0].name, sources.every(({ marker }) => marker) ? sources : sources.slice(0, 1));
    }
    return { byName, indexes: [...indexes.values()] };
}


/***/ }),

/***/ 6383:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ pipInstall)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-output.js
var uv_output = __webpack_require__(3730);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/files.js
var files = __webpack_require__(4204);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(1516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/sources.js
var pip_sources = __webpack_require__(6901);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/overrides.js
// `uv sync` applies sources to override-dependencies. `uv pip` does not, and would ask the default index.








/** The override as a line of a requirements file, with the address of its source. */
function overrideLine(override, source, url) {
    const requirement = `${(0,pip_sources/* nameWithExtras */.h_)(override)} @ ${url}`;
    return (0,pip_sources/* withMarkers */.ew)(source.editable ? `-e ${requirement}` : requirement, override.marker, source.marker);
}
function isOnIndex(source) {
    return (0,pip_sources/* urlOf */.rs)(source) === undefined;
}
/** A line of a requirements file cannot name an index, so this asks uv which file of that index the overrides mean. */
async function findOnIndex({ context, venv, launch, whenOffline, sources }, { folder, settings }, requirements, resolution) {
    const lock = (0,external_node_path_.join)(folder, "pylock.toml");
    (0,external_node_fs_.rmSync)(lock, { force: true });
    const args = [
        "pip",
        "compile",
        "--verbose",
        "--no-deps",
        "--format=pylock.toml",
        `--output-file=${lock}`,
        `--python=${(0,base_venv/* venvPython */.qb)(venv)}`,
        `--resolution=${resolution}`,
        (0,files/* writeSettings */.Ln)(folder, settings, launch.env),
        (0,files/* writeRequirements */.ey)(folder, requirements, sources),
    ];
    const failed = await context.uv.run(args, whenOffline, launch);
    if (failed)
        return failed;
    const [found] = (0,data/* arrayAt */.RD)((0,toml_file/* readToml */.D)(lock), "packages");
    const urls = [...(0,data/* arrayAt */.RD)(found, "wheels"), (0,data/* valueAt */.fK)(found, "sdist")].flatMap((file) => {
        const path = (0,data/* stringAt */.bX)(file, "path");
        return (0,data/* stringAt */.bX)(file, "url") ?? (path === undefined ? [] : new URL(path, (0,external_node_url_.pathToFileURL)(lock)).href);
    });
    // An older uv lists the wheels of every platform, and only its verbose output says which one fits.
    const selected = [...(0,external_node_fs_.readFileSync)(launch.logFile, "utf8").matchAll(/Selecting: .*\((\S+)\)/g)].at(-1)?.[1];
    return urls.find((url) => decodeURIComponent(url).endsWith(`/${selected}`)) ?? urls[0];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/uv-settings.js
var uv_settings = __webpack_require__(6556);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/pip-install.js
// `uv pip install`, made to take its packages and settings from where `uv sync` takes them.










/**
 * uv cannot be told where a package is without being told to install it. So a package with a source is first
 * constrained to a file that does not exist. If anything needs the package, uv fails and names that file without asking
 * the default index, and the install is repeated with the real source.
 */
function placeholderPath(name) {
    return `needs-its-source/${name.replaceAll("-", "_")}-0-py3-none-any.whl`;
}
function findNeeded({ output, offlineOutput = "" }, names) {
    // uv may break a line anywhere in a path.
    const printed = (0,uv_output/* saysBackendFailed */.gg)(output) ? "" : (output + offlineOutput).replaceAll(" ", "");
    return names.filter((name) => printed.includes(placeholderPath(name)));
}
/** Takes the overrides of these packages out of the settings. */
function splitOverrides(all, names) {
    const overrides = [];
    const others = [];
    for (const entry of (0,data/* arrayAt */.RD)(all, "override-dependencies")) {
        const override = typeof entry === "string" ? (0,requirement/* parseRequirement */.p)(entry) : undefined;
        if (override && !override.url && names.includes(override.name))
            overrides.push(override);
        else
            others.push(entry);
    }
    return { settings: { ...all, "override-dependencies": others }, overrides };
}
/** Undefined when it worked. */
async function pipInstall(target, request) {
    const { context, venv, launch, whenOffline, sources } = target;
    const { options = [], constraints = [], resolution = "highest", located = [], leftOut = [] } = request;
    const folder = (0,external_node_path_.join)(venv, "uv-ci");
    const named = request.requirements.flatMap((text) => (0,requirement/* parseRequirement */.p)(text) ?? []);
    const hasUrl = (name) => named.some((one) => one.name === name && one.url);
    const sourced = [...sources.byName.keys()].filter((name) => !leftOut.includes(name) && !hasUrl(name));
    const split = splitOverrides({ ...sources.settings, ...(0,uv_settings/* readUvSettings */.vi)(context.plan.root, launch.env) }, [
        ...sourced,
        ...leftOut,
    ]);
    const overrides = split.overrides.filter(({ name }) => sourced.includes(name));
    const sourcesOf = (name) => sources.byName.get(name) ?? [];
    const placeholderUrl = (name) => (0,external_node_url_.pathToFileURL)((0,external_node_path_.join)(folder, placeholderPath(name))).href;
    const direct = named.filter(({ name }) => sourced.includes(name));
    const withSource = direct.map(({ text }) => text);
    const plain = request.requirements.filter((text) => !withSource.includes(text.trim()));
    const known = [...located, ...[...direct.filter(({ marker }) => !marker), ...overrides].map(({ name }) => name)];
    const withPlaceholder = new Set(sourced.filter((name) => !known.includes(name)));
    const indexFiles = new Map();
    const overrideLines = (override) => {
        const entries = sourcesOf(override.name);
        const onIndex = indexFiles.get(override.name) ?? placeholderUrl(override.name);
        const lines = entries.map((source) => overrideLine(override, source, (0,pip_sources/* urlOf */.rs)(source) ?? onIndex));
        // Where no source's marker holds, the override stands as written.
        return entries.some(({ marker }) => marker) ? [...lines, override.text] : lines;
    };
    const placeholders = (name) => sourcesOf(name).map(({ marker }) => (0,pip_sources/* withMarkers */.ew)(`${name} @ ${placeholderUrl(name)}`, marker));
    for (;;) {
        const never = leftOut.map((name) => `${name} ; python_version < "0"`);
        const args = [
            "pip",
            "install",
            `--python=${(0,base_venv/* venvPython */.qb)(venv)}`,
            `--resolution=${resolution}`,
            (0,files/* writeSettings */.Ln)(folder, split.settings, launch.env),
            ...(0,files/* writeList */.y2)(folder, "constraint", [...constraints, ...[...withPlaceholder].flatMap(placeholders)], launch.env),
            ...(0,files/* writeList */.y2)(folder, "override", [...never, ...(request.overrides ?? []), ...overrides.flatMap(overrideLines)], launch.env),
            ...(withSource.length > 0 ? [`--requirement=${(0,files/* writeRequirements */.ey)(folder, withSource, sources)}`] : []),
            ...options,
        ];
        const failed = await context.uv.run([...args, "--", ...plain], whenOffline, launch);
        if (!failed)
            return undefined;
        const unfound = overrides.filter(({ name }) => sourcesOf(name).some(isOnIndex) && !indexFiles.has(name));
        const [needed] = findNeeded(failed, [...withPlaceholder, ...unfound.map(({ name }) => name)]);
        if (needed === undefined)
            return failed;
        failed.forget();
        if (withPlaceholder.delete(needed)) {
            withSource.push(needed);
            continue;
        }
        const limits = constraints.filter((text) => (0,requirement/* parseRequirement */.p)(text)?.name === needed);
        const wanted = [...overrides.filter(({ name }) => name === needed).map(({ text }) => text), ...limits];
        const found = await findOnIndex(target, { folder, settings: split.settings }, wanted, resolution);
        if (typeof found === "object")
            return found;
        indexFiles.set(needed, found);
    }
}


/***/ }),

/***/ 6901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ew: () => (/* binding */ withMarkers),
/* harmony export */   fZ: () => (/* binding */ mapSources),
/* harmony export */   h_: () => (/* binding */ nameWithExtras),
/* harmony export */   rs: () => (/* binding */ urlOf),
/* harmony export */   tW: () => (/* binding */ readSources)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(8805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(4265);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1516);
/* harmony import */ var _project_workspace_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8456);
/* harmony import */ var _uv_settings_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6556);
// `tool.uv.sources`, as they apply to one cell.







function selectEntries(written, { extras, groups }) {
    const entries = [written].flat().filter(_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .isTable */ .bI);
    const names = (entry, key, chosen) => chosen.includes((0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)((0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .stringAt */ .bX)(entry, key) ?? ""));
    const scoped = entries.filter((entry) => names(entry, "extra", extras) || names(entry, "group", groups));
    const general = entries.filter(({ extra, group }) => extra === undefined && group === undefined);
    const byMarker = new Map();
    for (const { extra, group, ...entry } of scoped.length > 0 ? scoped : general)
        byMarker.set(entry.marker, entry);
    return [...byMarker.values()];
}
function memberSources(folders) {
    const sources = new Map();
    for (const path of folders) {
        const pyproject = (0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_3__/* .readToml */ .D)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(path, "pyproject.toml"));
        const name = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .stringAt */ .bX)(pyproject, "project", "name");
        const isPackage = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(pyproject, "tool", "uv", "package") ?? (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)(pyproject, "build-system");
        if (name)
            sources.set((0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(name), isPackage ? { path, editable: true } : { path, package: false });
    }
    return sources;
}
function readSources(root, selection) {
    const workspace = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)((0,_uv_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .readToolUv */ .Gi)(root), "workspace");
    const chosen = selection.directories.map((directory) => (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, directory));
    const others = (workspace ? (0,_project_workspace_js__WEBPACK_IMPORTED_MODULE_4__/* .memberFolders */ ._4)(root, workspace) : []).filter((folder) => !chosen.includes(folder));
    const folders = (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .unique */ .Am)([root, ...others, ...chosen]);
    const members = memberSources(folders);
    const byName = new Map([...members].map(([name, source]) => [name, [source]]));
    const indexes = new Map();
    for (const folder of folders) {
        const table = (0,_uv_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .readToolUv */ .Gi)(folder);
        for (const index of (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .arrayAt */ .RD)(table, "index"))
            indexes.set((0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .valueAt */ .fK)(index, "name"), (0,_uv_settings_js__WEBPACK_IMPORTED_MODULE_5__/* .makeAbsolute */ .s2)(index, folder));
        for (const [key, written] of Object.entries((0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .tableAt */ .af)(table, "sources") ?? {})) {
            const name = (0,_base_names_js__WEBPACK_IMPORTED_MODULE_2__/* .normalizeName */ .Pc)(key);
            const entries = selectEntries(written, selection).map(({ workspace: isMember, ...entry }) => {
                if (isMember)
                    return { ...members.get(name), ...entry };
                return typeof entry.path === "string" ? { ...entry, path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, entry.path) } : entry;
            });
            if (entries.length > 0)
                byName.set(name, entries);
        }
    }
    indexes.delete(undefined);
    return { byName, indexes: [...indexes.values()] };
}
/** Changes each entry, and drops those that become undefined. */
function mapSources({ byName, indexes }, change) {
    const changed = [...byName].map(([name, entries]) => [name, entries.map(change).filter(_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .isTable */ .bI)]);
    return { byName: new Map(changed.filter(([, entries]) => entries.length > 0)), indexes };
}
/** A source as the URL of a direct requirement. Undefined for an index. */
function urlOf(source) {
    const [path, git, url] = ["path", "git", "url"].map((key) => (0,_base_data_js__WEBPACK_IMPORTED_MODULE_6__/* .stringAt */ .bX)(source, key));
    const subdirectory = source.subdirectory === undefined ? "" : `#subdirectory=${source.subdirectory}`;
    const revision = source.rev ?? source.tag ?? source.branch;
    if (git)
        return `git+${git.replace(/^git\+/, "")}${revision === undefined ? "" : `@${revision}`}${subdirectory}`;
    if (url)
        return url + subdirectory;
    return path && (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(path).href;
}
function nameWithExtras({ name, extras }) {
    return extras.length > 0 ? `${name}[${extras.join(",")}]` : name;
}
/** The requirement, to apply only where all the markers hold. */
function withMarkers(requirement, ...markers) {
    const given = markers.filter(Boolean).map((marker) => `(${marker})`);
    return given.length > 0 ? `${requirement} ; ${given.join(" and ")}` : requirement;
}


/***/ }),

/***/ 6556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Gi: () => (/* binding */ readToolUv),
/* harmony export */   s2: () => (/* binding */ makeAbsolute),
/* harmony export */   vi: () => (/* binding */ readUvSettings)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(8805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5809);
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5453);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1516);
// The project's uv settings, as `uv sync` reads them.





/** `uv sync` ignores the first, and the others mean something only in the project's own folder. */
const NOT_COPIED = /^(pip|workspace|sources|dev-dependencies|default-groups|dependency-groups|conflicts|(required-)?environments|managed|package|build-backend)$/;
const LOCATIONS = ["index", "index-url", "extra-index-url", "find-links"];
/** `uv sync` takes these from pyproject.toml even beside a uv.toml. */
const OF_PROJECT = /^(override|constraint|build-constraint|exclude)-dependencies$/;
function readToolUv(folder) {
    return (0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .tableAt */ .af)((0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readToml */ .D)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "pyproject.toml")), "tool", "uv");
}
/** An index or a link, or a list of them, with every path made absolute. */
function makeAbsolute(location, folder) {
    if (Array.isArray(location))
        return location.map((one) => makeAbsolute(one, folder));
    if ((0,_base_data_js__WEBPACK_IMPORTED_MODULE_3__/* .isTable */ .bI)(location))
        return { ...location, url: makeAbsolute(location.url, folder) };
    return typeof location === "string" && !/^([a-z][a-z0-9+.-]+:|\$)/i.test(location)
        ? (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(folder, location)
        : location;
}
function findSettings(root, env) {
    if (env.UV_CONFIG_FILE) {
        const file = (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(root, env.UV_CONFIG_FILE);
        return { folder: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(file, ".."), table: (0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readToml */ .D)(file) ?? {} };
    }
    for (const folder of (0,_base_switch_js__WEBPACK_IMPORTED_MODULE_4__/* .isOn */ .M)(env.UV_NO_CONFIG) ? [] : (0,_base_paths_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestorsOf */ .Gw)(root)) {
        const table = (0,_base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__/* .readToml */ .D)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(folder, "uv.toml")) ?? readToolUv(folder);
        if (table)
            return { folder, table };
    }
    return { folder: root, table: {} };
}
/** The project's uv settings with absolute paths, so that they can be written to another folder. */
function readUvSettings(root, env) {
    const { folder, table } = findSettings(root, env);
    const copied = Object.entries(table)
        .filter(([key]) => !NOT_COPIED.test(key))
        .map(([key, value]) => [key, LOCATIONS.includes(key) ? makeAbsolute(value, folder) : value]);
    const ofProject = Object.entries(readToolUv(root) ?? {}).filter(([key]) => OF_PROJECT.test(key));
    return Object.fromEntries([...copied, ...ofProject]);
}


/***/ }),

/***/ 2357:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  zR: () => (/* binding */ chooseOfflinePolicy),
  oZ: () => (/* binding */ createVenv),
  PL: () => (/* binding */ makePipTarget),
  zW: () => (/* binding */ mustBeRelocatable),
  z_: () => (/* binding */ requireSuccess),
  Wz: () => (/* binding */ verifyInterpreter)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(3093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var call = __webpack_require__(3793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/cell-python.js
var cell_python = __webpack_require__(8556);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-output.js
var uv_output = __webpack_require__(3730);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/failure-causes.js



const STALE_LOCK = 'uv.lock does not match pyproject.toml. Run "uv lock" and commit the result.';
const NO_SOLUTION = "uv could not install the requirements, because no set of available versions meets them all. Its log names the conflict.";
/** uv.lock records the values of these variables, so uv calls it stale when they differ. */
const RECORDED_IN_LOCK = ["UV_DEFAULT_INDEX", "UV_INDEX_URL", "UV_INDEX", "UV_EXCLUDE_NEWER", "UV_PRERELEASE"];
/** The options that uv-ci passes and uv 0.5.0 lacks, with the release that added each. */
const ADDED_IN = [
    [/unexpected argument '--no-default-groups/, "0.5.23"],
    [/unexpected argument '--group/, "0.6.7"],
    [/unexpected argument '--format/, "0.6.15"],
];
const CAUSES = [
    [
        /Timeout .{0,20}when waiting for lock/,
        "uv timed out while waiting for a file lock that another uv holds. Let that one finish, or raise UV_LOCK_TIMEOUT.",
    ],
    [
        /Required (uv )?version .* does not match the running version/,
        "The project's required-version rules out the chosen uv. Choose a uv that meets it, or change the setting.",
    ],
    [
        /incompatible with the project's Python requirement/,
        "The project's requires-python rules out this cell's Python. Widen it, or leave that Python out of python-version.",
    ],
    [
        /not compatible with the lockfile's supported environments/,
        "tool.uv.environments rules out this cell's Python or platform. Widen it, or leave the cell out.",
    ],
    [/uses an unsupported schema version/, "uv.lock is in a newer format than the chosen uv reads. Choose a newer uv."],
    [
        /Failed to parse `[^`]*uv\.lock`/,
        "uv.lock cannot be read. Look for a merge conflict in it, or restore it from git.",
    ],
    [
        /Hash mismatch for/,
        "A downloaded file does not have the hash that is recorded for it. Find out why the file changed before you trust it.",
    ],
    [
        /needs to be updated.*Python requirement changed/,
        'uv.lock was made for other Pythons. Set requires-python if pyproject.toml lacks it, run "uv lock" and commit the result.',
    ],
    [
        /needs to be updated.*exclude-newer cutoff removed/s,
        "uv.lock was made with an exclude-newer that the project does not set, such as one of a user's own uv.toml. Set it in [tool.uv], or put --no-locked in sync-args.",
    ],
];
/** The name is matched narrowly, so that nothing else of uv's output gets into a message. */
function packageAfter(words, output) {
    return new RegExp(`${words.source}:? \`(?<name>[A-Za-z0-9][\\w.-]{0,99})[ =@\`]`).exec(output)?.groups?.name;
}
function explainBuild(output) {
    const name = packageAfter(/Failed to (download and )?build/, output) ?? "a package";
    if (/\bpoetry\.masonry\b/.test(output)) {
        return `${name} has Poetry's legacy build backend, which failed. In its [build-system], set requires = ["poetry-core"] and build-backend = "poetry.core.masonry.api".`;
    }
    return `The build backend of ${name} failed. Mend the error that its log shows.`;
}
function explainArguments(output, { uvVersion, hasSyncArgs }) {
    const needed = ADDED_IN.find(([pattern, version]) => pattern.test(output) && (0,pep440.lt)(uvVersion, version))?.[1];
    if (needed)
        return `This cell needs uv ${needed} or later, and the chosen uv is ${uvVersion}. Choose a newer uv.`;
    return hasSyncArgs ? "uv refused its arguments. Check sync-args against its log." : undefined;
}
function explainStaleLock(env) {
    const variable = RECORDED_IN_LOCK.find((name) => env[name]);
    if (variable === undefined)
        return STALE_LOCK;
    return `${STALE_LOCK} If it was made with another ${variable} than this one, set sync-args to --frozen.`;
}
/** The cause of a failed uv command and its fix, if the output tells. uv's wording changes, so callers need a default. */
function explainFailure(output, context) {
    if ((0,errors/* saysFullDisk */.rH)(output))
        return "The disk is full. Free some space and run again.";
    if ((0,uv_output/* saysBackendFailed */.gg)(output))
        return explainBuild(output);
    if (/Usage: uv|error: invalid value/.test(output))
        return explainArguments(output, context);
    if ((0,uv_output/* saysRefused */.H_)(output))
        return "The package index refused a request. Check its address and your credentials.";
    if ((0,uv_output/* saysUnreached */.gn)(output))
        return "The package index could not be reached. Check its address and the network.";
    const cause = CAUSES.find(([pattern]) => pattern.test(output));
    if (cause)
        return cause[1];
    if (/needs to be updated/.test(output))
        return explainStaleLock(context.env);
    if (/can't be installed because .*(current platform|no binary distribution)/.test(output)) {
        const name = packageAfter(/Distribution/, output) ?? "A locked package";
        return `${name} has no wheel for this cell's Python and platform. Use a release that has one, or leave the cell out.`;
    }
    if (/Failed to resolve requirements from `build-system/.test(output) && (0,uv_output/* saysNoSolution */.H1)(output)) {
        const name = packageAfter(/Failed to (download and )?build/, output) ?? "a package";
        return `No available versions meet the build requirements of ${name}. Check its build-system.requires.`;
    }
    if (/current Python version \S+ does not satisfy|no wheels with a matching/.test(output)) {
        return "A package does not support this cell's Python or platform. Use a release that does, or leave the cell out.";
    }
    if ((0,uv_output/* saysNoSolution */.H1)(output))
        return context.noSolution ?? NO_SOLUTION;
    // uv's own backend runs inside uv, which then reports no backend's error.
    return /Failed to build `/.test(output) ? explainBuild(output) : undefined;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/other-lock.js
var other_lock = __webpack_require__(4413);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/sources.js
var pip_sources = __webpack_require__(6901);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/target.js
// One cell's environment while its packages are being installed.








const LONGEST_FIRST_LINE = 127;
/** Only a locked cell can fall back on uv's cache, because the highest and lowest versions depend on the index. */
function chooseOfflinePolicy(cell) {
    return cell.resolution === "locked" ? "use-cache" : "fail";
}
/** Throws if the call failed. `otherwise` is the message for a cause that uv's output does not tell. */
function requireSuccess({ context, launch }, failed, { otherwise, noSolution }) {
    if (!failed)
        return;
    const hasSyncArgs = context.settings["sync-args"] !== undefined;
    const circumstances = { env: launch.env, uvVersion: context.toolchain.uv.version, hasSyncArgs, noSolution };
    throw new errors/* Failure */.HR(explainFailure(failed.output, circumstances) ?? otherwise);
}
/**
 * Where an interpreter's path is too long for a `#!` line, or has a space, uv starts scripts through a shell. `uv run --with`
 * cannot point those at the packages that it adds, unless the environment is relocatable.
 */
function mustBeRelocatable({ venv }) {
    const firstLine = `#!${(0,base_venv/* venvPython */.qb)(venv)}3\n`;
    return process.platform !== "win32" && (Buffer.byteLength(firstLine) > LONGEST_FIRST_LINE || venv.includes(" "));
}
async function createVenv(target) {
    const own = mustBeRelocatable(target) ? ["--relocatable"] : [];
    const args = ["venv", "--no-project", "--allow-existing", ...own, `--python=${target.base.path}`, target.venv];
    const failed = await target.context.uv.run(args, "fail", target.launch);
    requireSuccess(target, failed, { otherwise: "uv could not make the environment." });
}
function makePipTarget({ context, cell, venv, launch }) {
    const syncArgs = context.settings["sync-args"] ?? [];
    const directories = cell.install.members.map(({ directory }) => directory);
    const sources = (0,pip_sources/* mapSources */.fZ)((0,pip_sources/* readSources */.tW)(context.plan.root, { ...cell, directories }), (source) => {
        if ((0,call/* hasOption */.Kz)(syncArgs, "--no-sources"))
            return undefined;
        return (0,call/* hasOption */.Kz)(syncArgs, "--no-editable") ? { ...source, editable: undefined } : source;
    });
    if (cell.install.lockFile) {
        const locked = (0,other_lock/* readLockedSources */.b)(context.plan.root, launch.env);
        sources.byName = new Map([...locked.byName, ...sources.byName]);
        sources.indexes = [...sources.indexes, ...locked.indexes];
        sources.settings = locked.settings;
    }
    return { context, venv, launch, sources, whenOffline: chooseOfflinePolicy(cell) };
}
async function verifyInterpreter({ cell, venv }) {
    const interpreter = await (0,toolchain_interpreter/* askInterpreter */.A7)((0,base_venv/* venvPython */.qb)(venv));
    const problem = (0,toolchain_interpreter/* mismatch */.J4)((0,cell_python/* pythonRequest */.Uh)(cell), interpreter);
    if (problem !== undefined)
        throw new errors/* Failure */.HR(problem);
    return interpreter;
}


/***/ }),

/***/ 3730:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ saysNoSolution),
/* harmony export */   H_: () => (/* binding */ saysRefused),
/* harmony export */   f_: () => (/* binding */ readUvOutput),
/* harmony export */   gg: () => (/* binding */ saysBackendFailed),
/* harmony export */   gn: () => (/* binding */ saysUnreached)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);
// What a failed uv command printed. Its wording and its line breaks differ between releases.


const END_BYTES = 256 * 1024;
const BACKEND_FAILED = /build backend (returned an error|failed)/i;
const REFUSED = /\b40[13] (Unauthorized|Forbidden)|HTTP status client error \(4(?!08|29)|Missing credentials/;
const UNREACHED = /error sending request|HTTP status (server error|client error \((408|429))|(operation|request) timed out|network timeout|error (decoding response|reading a) body|Could not resolve host|Failed to connect to/i;
/** The log from an offset on, as one line without box drawing, warnings or debug lines. A long log loses its middle. */
function readUvOutput(logFile, from) {
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(logFile, "r");
    try {
        const read = (start) => {
            const bytes = Buffer.alloc(END_BYTES);
            return bytes.toString("utf8", 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, END_BYTES, start));
        };
        const text = read(from) + read(Math.max(from + END_BYTES, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size - END_BYTES));
        return (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(text)
            .replace(/^(DEBUG|TRACE|WARN|warning:) .*/gm, "")
            .replace(/[\s│├╰─▶×]+/g, " ");
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}
/** Ask this first: uv quotes a failed backend, which can print anything. */
function saysBackendFailed(output) {
    return BACKEND_FAILED.test(output);
}
function saysRefused(output) {
    return !saysBackendFailed(output) && REFUSED.test(output);
}
function saysUnreached(output) {
    return !saysBackendFailed(output) && !saysRefused(output) && UNREACHED.test(output);
}
/** Whether the requirements contradict each other or the index, and nothing else went wrong. */
function saysNoSolution(output) {
    const hasOtherCause = saysBackendFailed(output) || saysRefused(output) || saysUnreached(output);
    return !hasOtherCause && /No solution found/.test(output);
}


/***/ }),

/***/ 4112:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U0: () => (/* binding */ RESOLVES_ANEW),
/* harmony export */   VR: () => (/* binding */ LockGuard),
/* harmony export */   gJ: () => (/* binding */ waitForLock),
/* harmony export */   j7: () => (/* binding */ mayRewriteLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(1542);
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(5453);
/* harmony import */ var _tools_command_uv_arguments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7567);
// By hand, a step's uv may write uv.lock. It may here too, so that the verdict is the same. But no other check gets to
// read what it wrote, and the lock is put back as it was when the check ends.






const POLL_MS = 50;
const RESOLVES_ANEW = /^(-[UPif]$|--(upgrade|resolution|prerelease|fork|exclude-newer|no-sources|.*index|find-links))/;
const RESOLVING_VARIABLES = ["UV_RESOLUTION", "UV_UPGRADE", "UV_NO_SOURCES"];
function mayRewriteLock(uv, env, { state }) {
    const onlyReads = (0,_tools_command_uv_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .hasUvOption */ .h8)(uv, "--locked", "--frozen", "--check", "--check-exists", "--dry-run");
    if (onlyReads || (0,_base_switch_js__WEBPACK_IMPORTED_MODULE_4__/* .isOn */ .M)(env.UV_LOCKED) || (0,_base_switch_js__WEBPACK_IMPORTED_MODULE_4__/* .isOn */ .M)(env.UV_FROZEN) || /^(venv|format)$/.test(uv.subcommand))
        return false;
    if (uv.subcommand === "version")
        return uv.operands.length > 0 || (0,_tools_command_uv_arguments_js__WEBPACK_IMPORTED_MODULE_3__/* .hasUvOption */ .h8)(uv, "--bump");
    return (state !== "verified" ||
        /^(add|remove)$/.test(uv.subcommand) ||
        uv.options.some(({ name }) => RESOLVES_ANEW.test(name)) ||
        RESOLVING_VARIABLES.some((name) => env[name]));
}
function readIfThere(path) {
    try {
        return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
    }
    catch (error) {
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "ENOENT")
            return undefined;
        throw error;
    }
}
function becomeWriter({ writerFile, usedFile }) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(writerFile, usedFile, { flag: "wx" });
        return true;
    }
    catch (error) {
        if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_5__/* .codeOf */ .$N)(error) === "EEXIST")
            return false;
        throw error;
    }
}
/** A reader leaves its mark before it looks for a writer, and a writer does the reverse, so one always sees the other. */
function takeTurn(access, toWrite) {
    const { readerFile, writerFile, usedFile } = access;
    if (!toWrite)
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(readerFile, "");
    const writer = readIfThere(writerFile)?.toString();
    if (!toWrite && writer === undefined)
        return true;
    // A check that waits must not be waited for. Its earlier calls have read the lock by now.
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(readerFile, { force: true });
    const isWriter = writer === usedFile || (writer === undefined && becomeWriter(access));
    return isWriter && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(readerFile)).length === 0;
}
/**
 * Waits until no other check is the lock's writer. With `toWrite`, this check is then the writer until it ends. It first
 * waits for the checks that read the lock, each until it ends or calls uv again, since uv does not say when it has read.
 */
async function waitForLock(access, toWrite, stop) {
    (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(access.usedFile, "");
    // Checks that find no lock all make the same one, and need not wait for each other.
    while (access.state !== "none" && !takeTurn(access, toWrite)) {
        await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(POLL_MS);
        stop?.throwIfAborted();
    }
}
class LockGuard {
    state;
    #root;
    #path;
    #writerFile;
    #readers;
    #log;
    #reports;
    #original;
    #pyproject;
    #running = 0;
    /** Who may have written the lock: a step's uv, a script with a uv that uv-ci does not see, or only the user. */
    #suspect;
    /** `isVerified` is whether a sync with `--locked` has to pass before any step starts. */
    constructor(root, { work, reports }, isVerified, log) {
        this.#root = root;
        this.#path = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, "uv.lock");
        this.#writerFile = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(work, "lock-writer");
        this.#readers = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(work, "lock-readers");
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)(this.#readers, { recursive: true });
        this.#reports = reports;
        this.#log = log;
        this.state = "none";
        if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(this.#path))
            this.state = isVerified ? "verified" : "unverified";
    }
    /** Runs one check. `folder` is its own; `runsAnything` is whether it can reach a uv that uv-ci does not see. */
    async during(folder, runsAnything, check) {
        const access = {
            state: this.state,
            writerFile: this.#writerFile,
            usedFile: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, "used-uv"),
            readerFile: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#readers, (0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(folder)),
        };
        if (this.#running++ === 0)
            this.#remember();
        try {
            return await check(access);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(access.readerFile, { force: true });
            const writer = readIfThere(this.#writerFile)?.toString();
            const isWriter = writer === access.usedFile;
            const isLast = --this.#running === 0;
            if ((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(access.usedFile))
                this.#suspect = "uv";
            else if (runsAnything)
                this.#suspect ??= "script";
            if (isWriter || (isLast && this.#isStepsChange()))
                this.#putBack(isWriter);
            if (isWriter)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#writerFile);
        }
    }
    /** Runs a sync that may rewrite the lock, which is put back afterwards. */
    asWriter(sync) {
        return this.during((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdtempSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(this.#writerFile), "sync-")), false, async (access) => {
            await waitForLock(access, true);
            return sync();
        });
    }
    #readPyproject() {
        return readIfThere((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#root, "pyproject.toml"))?.toString();
    }
    #remember() {
        const bytes = readIfThere(this.#path);
        this.#original = bytes && { bytes, stats: (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(this.#path) };
        this.#pyproject = this.#readPyproject();
        this.#suspect = undefined;
    }
    /** A lock that changed together with pyproject.toml is taken for the user's `uv add`, made beside the run. */
    #isStepsChange() {
        return this.#suspect === "uv" || (this.#suspect === "script" && this.#readPyproject() === this.#pyproject);
    }
    #putBack(isSure) {
        const [original, now] = [this.#original, readIfThere(this.#path)];
        if (original === undefined)
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(this.#path, { force: true });
        if (original === undefined || now?.equals(original.bytes))
            return;
        if (now && !isSure) {
            const copy = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.#reports, "changed-uv.lock");
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(copy, now);
            this.#log.warn(`uv.lock changed while a step ran, and has been put back. The changed one is ${copy}.`);
        }
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(this.#path, original.bytes);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.utimesSync)(this.#path, original.stats.atime, original.stats.mtime);
    }
}


/***/ }),

/***/ 3328:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ readExcerpt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7975);


const EXCERPT_BYTES = 4096;
/** The last lines of a log, as plain text. */
function readExcerpt(logFile) {
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(logFile))
        return "";
    const file = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.openSync)(logFile, "r");
    try {
        const start = Math.max(0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(file).size - EXCERPT_BYTES);
        const bytes = Buffer.alloc(EXCERPT_BYTES);
        const text = bytes.toString("utf8", 0, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readSync)(file, bytes, 0, EXCERPT_BYTES, start));
        return (0,node_util__WEBPACK_IMPORTED_MODULE_1__.stripVTControlCharacters)(start > 0 ? text.replace(/^[^\n]*\n(?=[\s\S])/, "") : text).trimEnd();
    }
    finally {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.closeSync)(file);
    }
}


/***/ }),

/***/ 4451:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  S: () => (/* binding */ Processes),
  z: () => (/* binding */ waitForExit)
});

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(546);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(7030);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(8500);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/mask-reader.js
var mask_reader = __webpack_require__(5978);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process/output.js






/** How long a process that outlives its command may still add to the log, as `tee` does in `exec > >(tee file)`. */
const LINGER_MS = 1000;
/** More than a pipe holds, so output beyond it comes from a background process. */
const LINGER_BYTES = 4 << 20;
const POLL_MS = 5;
/** Every pipe is read into this and written out at once, so output leaves no garbage to collect. */
const buffer = Buffer.alloc(65_536);
/** Copies what one command prints to the end of its log, and notes the secrets that it asks to hide. */
class Output {
    #logFile;
    #pipe;
    #broken = new AbortController();
    /** One for each stream, since a line of one may be interrupted by the other. */
    #masks = [new mask_reader/* MaskReader */.C(), new mask_reader/* MaskReader */.C()];
    #log;
    #streams = [];
    #bytes = 0;
    constructor(logFile, pipes) {
        this.#logFile = logFile;
        this.#log = (0,external_node_fs_.openSync)(logFile, "a");
        this.#pipe = pipes.take((0,external_node_path_.dirname)(logFile));
    }
    /** For both of the command's streams: one pipe keeps them in order. */
    get target() {
        return this.#pipe?.writer ?? "pipe";
    }
    /** Fires when the log cannot be written, with the failure to report. */
    get broken() {
        return this.#broken.signal;
    }
    /** Starts to copy. `child` is undefined when the command could not be started. */
    follow(child) {
        if (this.#pipe)
            (0,external_node_fs_.closeSync)(this.#pipe.writer);
        this.#streams = this.#pipe
            ? [this.#openStream(this.#pipe)]
            : [child?.stdout, child?.stderr].filter((stream) => stream instanceof external_node_net_.Socket);
        for (const [index, stream] of this.#streams.entries()) {
            stream.on("data", (chunk) => this.#append(chunk, index));
            stream.on("error", (error) => this.#fail(error));
            stream.unref();
        }
    }
    /**
     * Completes the log of a command that has ended, and never touches it again.
     * What a background process prints later is still read, and dropped, so that it neither blocks nor gets SIGPIPE.
     */
    async finish() {
        const [deadline, mostBytes] = [performance.now() + LINGER_MS, this.#bytes + LINGER_BYTES];
        for (let isLate = false;; await (0,promises_.setTimeout)(POLL_MS)) {
            this.#drain(mostBytes);
            if (isLate || this.#bytes >= mostBytes || this.#streams.every(({ destroyed }) => destroyed))
                break;
            // One more round follows, in case uv-ci was too busy to read until now.
            isLate = performance.now() > deadline;
        }
        for (const masks of this.#masks)
            masks.end();
        if (this.#log !== undefined)
            (0,external_node_fs_.closeSync)(this.#log);
        this.#log = undefined;
    }
    #openStream({ reader }) {
        const callback = (length) => {
            this.#append(buffer.subarray(0, length));
            return true;
        };
        const options = { fd: reader, readable: true, writable: false, onread: { buffer, callback } };
        return new external_node_net_.Socket(options);
    }
    /** Reads what the pipe holds now. That also finds its end, for which macOS sends no event. */
    #drain(mostBytes) {
        const [stream] = this.#streams;
        if (this.#pipe === undefined || stream === undefined)
            return;
        try {
            while (!stream.destroyed && this.#bytes < mostBytes) {
                const length = (0,external_node_fs_.readSync)(this.#pipe.reader, buffer);
                if (length === 0)
                    stream.destroy();
                else
                    this.#append(buffer.subarray(0, length));
            }
        }
        catch (error) {
            if ((0,errors/* codeOf */.$N)(error) !== "EAGAIN")
                this.#fail(error);
        }
    }
    /** Nothing is read while this writes, so a command that prints faster than the disk waits, and costs no memory. */
    #append(chunk, stream = 0) {
        this.#bytes += chunk.length;
        this.#masks[stream]?.read(chunk);
        if (this.#log === undefined || this.broken.aborted)
            return;
        try {
            (0,external_node_fs_.appendFileSync)(this.#log, chunk);
        }
        catch (error) {
            this.#fail(error);
        }
    }
    #fail(error) {
        this.#broken.abort(new errors/* Failure */.HR(`${this.#logFile} is incomplete. ${(0,errors/* explainError */.UW)(error)}`));
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var folders = __webpack_require__(7995);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process/pipes.js





/** Starting mkfifo is what costs time, so one call serves many commands. */
const PIPES_AT_ONCE = 16;
function openPipe(fifo) {
    // The reader comes first, because opening the writer waits for one.
    const reader = (0,external_node_fs_.openSync)(fifo, external_node_fs_.constants.O_RDONLY | external_node_fs_.constants.O_NONBLOCK);
    return { reader, writer: (0,external_node_fs_.openSync)(fifo, external_node_fs_.constants.O_WRONLY) };
}
/** Makes named pipes, opens them and removes their names. Gives none where that cannot be done in `parent`. */
function makePipes(parent) {
    let folder;
    try {
        const cwd = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.resolve)(parent, "uv-ci-pipes-"));
        folder = cwd;
        const names = Array.from({ length: PIPES_AT_ONCE }, (_, index) => String(index));
        const env = { PATH: ["/usr/bin", "/bin", ...(0,folders/* searchPath */.oe)()].join(":") };
        const { status } = (0,external_node_child_process_.spawnSync)("mkfifo", ["-m", "600", ...names], { cwd, env, stdio: "ignore" });
        return status === 0 ? names.map((name) => openPipe((0,external_node_path_.join)(cwd, name))) : [];
    }
    catch {
        return [];
    }
    finally {
        if (folder !== undefined)
            (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    }
}
/** Real pipes. What Node calls a pipe is a pair of sockets, which Linux refuses to open as `/dev/stderr`. */
class Pipes {
    #spare = [];
    /**
     * `otherFolder` is tried when the temporary folder cannot hold a named pipe.
     * Gives none on Windows, where Node's pipes are real, and on a machine without mkfifo.
     */
    take(otherFolder) {
        if (process.platform === "win32")
            return undefined;
        for (const folder of [(0,external_node_os_.tmpdir)(), otherFolder]) {
            if (this.#spare.length === 0)
                this.#spare = makePipes(folder);
        }
        return this.#spare.pop();
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/process/tree.js
var tree = __webpack_require__(6519);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/process/windows.js
var windows = __webpack_require__(9062);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process/watchdog.js



// Each line names the groups that are alive. The input ends only when uv-ci is gone.
const SCRIPT = `
while read -r line; do groups=$line; done
for target in $groups $(grep -lsF "$1" /proc/[0-9]*/environ | tr -cd '0-9\\n'); do kill -9 "$target"; done
`;
function start(mark, python) {
    // Node's own children end with it on Windows, but theirs do not.
    if (process.platform === "win32")
        return python === undefined ? undefined : (0,windows/* startWindowsWatchdog */.l)(mark, python);
    const args = ["-c", SCRIPT, "uv-ci-watchdog", mark];
    return (0,external_node_child_process_.spawn)("/bin/sh", args, { stdio: ["pipe", "ignore", "ignore"], detached: true });
}
/** Ends a run's commands if uv-ci itself is killed, or they would hold ports and uv's locks against the next run. */
class Watchdog {
    #process;
    constructor(mark, python) {
        this.#process = start(`${tree/* MARK_VARIABLE */.l6}=${mark}`, python);
        // A run does not depend on it, so a failure to start it is ignored.
        for (const emitter of [this.#process, this.#process?.stdin])
            emitter?.on("error", () => { });
        this.#process?.unref();
    }
    watch(leaders) {
        this.#process?.stdin?.write(`${leaders.map((leader) => -leader).join(" ")}\n`);
    }
    dismiss() {
        this.#process?.kill("SIGKILL");
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process/process.js








function startFailure(program, error) {
    if ((0,errors/* codeOf */.$N)(error) !== "ENOENT")
        return new errors/* Failure */.HR(`"${program}" could not be started: ${(0,errors/* messageOf */.bD)(error)}`);
    return new errors/* Failure */.HR(`"${program}" was not found in the cell's environment or on PATH. Add its package to a dependency group that the cell installs.`);
}
/** The exit code as a shell would give it. */
function waitForExit(child, program) {
    return new Promise((resolve, reject) => {
        child.once("error", (error) => reject(startFailure(program, error)));
        child.once("exit", (code, name) => resolve(code ?? 128 + (name ? external_node_os_.constants.signals[name] : 0)));
    });
}
/** Starts commands without a shell, each in a process group of its own, and knows what they leave running. */
class Processes {
    /** The prefix of every command's `MARK_VARIABLE`, which identifies this run. */
    #mark = (0,external_node_crypto_.randomUUID)();
    /** The leaders of the process groups that are running, or had members left when their command ended. */
    #leaders = [];
    #watchdog;
    #pipes = new Pipes();
    #python;
    /** Names an interpreter that outlasts the run. On Windows, stray processes are found with its help. */
    usePython(path) {
        this.#python ??= path;
    }
    /** Resolves to the exit code. When `stop` fires, ends the whole tree and throws the signal's reason. */
    async run(command, launch) {
        launch.stop.throwIfAborted();
        const output = new Output(launch.logFile, this.#pipes);
        const exitCode = await this.#runUntilExit(command, launch, output).finally(() => output.finish());
        output.broken.throwIfAborted();
        return exitCode;
    }
    async #runUntilExit([program = "", ...args], { cwd, env, stop }, output) {
        this.#watchdog ??= new Watchdog(this.#mark, this.#python);
        const mark = `${this.#mark}/${(0,external_node_crypto_.randomUUID)()}`;
        let child;
        try {
            child = cross_spawn(program, args, {
                cwd,
                env: { ...env, [tree/* MARK_VARIABLE */.l6]: mark },
                stdio: ["ignore", output.target, output.target],
                detached: process.platform !== "win32",
                windowsHide: true,
            });
        }
        finally {
            output.follow(child);
        }
        const leaders = child.pid === undefined ? [] : [child.pid];
        this.#track(leaders);
        // On Windows the id of a process that has ended may pass to another at once, so a stop under way must forget it.
        if (process.platform === "win32")
            child.once("exit", () => leaders.splice(0));
        let stopping;
        const onStop = () => {
            // SIGINT lets pytest say where it was, and tear its fixtures down.
            stopping ??= (0,tree/* stopTree */.dA)({ leaders, mark, python: this.#python }, ["SIGINT", "SIGTERM"]);
        };
        // A command whose output is lost has failed already, and cannot notice that itself.
        const reasons = [stop, output.broken];
        for (const reason of reasons)
            reason.addEventListener("abort", onStop);
        try {
            const exitCode = await waitForExit(child, program);
            await stopping;
            stop.throwIfAborted();
            return exitCode;
        }
        finally {
            for (const reason of reasons)
                reason.removeEventListener("abort", onStop);
            this.#track([]);
        }
    }
    /** Ends what commands left in the background. That waits for the run's end, since a later line may use it. */
    async sweep() {
        if (this.#watchdog === undefined)
            return;
        this.#track([]);
        await (0,tree/* stopTree */.dA)({ leaders: this.#leaders, mark: this.#mark, python: this.#python }, ["SIGTERM"]);
        this.#watchdog.dismiss();
        this.#watchdog = undefined;
    }
    /** A group that has ended is forgotten, because an unrelated process may get its id. */
    #track(started) {
        if (process.platform === "win32")
            return;
        this.#leaders = [...this.#leaders.filter((leader) => (0,tree/* signal */.vP)(-leader, 0)), ...started];
        this.#watchdog?.watch(this.#leaders);
    }
}


/***/ }),

/***/ 6519:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   W_: () => (/* binding */ isRunning),
/* harmony export */   dA: () => (/* binding */ stopTree),
/* harmony export */   l6: () => (/* binding */ MARK_VARIABLE),
/* harmony export */   qp: () => (/* binding */ killHelpers),
/* harmony export */   vP: () => (/* binding */ signal)
/* harmony export */ });
/* unused harmony export listProcesses */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8500);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1542);
/* harmony import */ var _windows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(9062);
// Finds all the processes that a command has started, and stops them.





// The runner allows 7.5 seconds between its first two signals, for the steps, their leftovers and the report.
const GRACE_MS = { SIGINT: 2000, SIGTERM: 1000, SIGKILL: 500 };
const POLL_MS = 25;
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
/** Sends a signal to a process, or to a group by its negated id. False when it is gone. */
function signal(pid, name) {
    try {
        return process.kill(pid, name);
    }
    catch (error) {
        return (0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) === "EPERM";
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
        const isStopped = await (0,_windows_js__WEBPACK_IMPORTED_MODULE_3__/* .stopWindowsTree */ .i)(`${MARK_VARIABLE}=${tree.mark}`, tree.leaders, tree.python);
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
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_2__.setTimeout)(POLL_MS);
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


/***/ }),

/***/ 9062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ stopWindowsTree),
/* harmony export */   l: () => (/* binding */ startWindowsWatchdog)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
// Stops processes on Windows, which has no process groups, and where `taskkill /t` misses all whose parent has ended.
// Node cannot list processes there, so a Python script finds them by their mark, as /proc does on Linux.


/** Generous, because a step that must be stopped may be what slows the machine down. */
const LONGEST_STOP_MS = 30_000;
/** The creation times of processes come from a coarser clock than Node's. */
const CLOCK_SLACK_MS = 2000;
// It waits for the end of its input, and then ends the marked processes, the leaders, and their descendants.
const SCRIPT = `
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
`;
/** `mark` is the start of `NAME=VALUE`. */
function scriptArguments(mark, leaders) {
    const since = Math.floor(performance.timeOrigin) - CLOCK_SLACK_MS;
    return ["-I", "-S", "-c", SCRIPT, mark, String(since), String(Date.now() + 1), ...leaders.map(String)];
}
function succeeds(program, args) {
    return new Promise((resolve) => {
        (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(program, args, { stdio: "ignore", windowsHide: true, timeout: LONGEST_STOP_MS })
            .once("error", () => resolve(false))
            .once("exit", (code) => resolve(code === 0));
    });
}
/** Ends a tree by force. False when its leaders may still be running. */
async function stopWindowsTree(mark, leaders, python) {
    if (python !== undefined && (await succeeds(python, scriptArguments(mark, leaders))))
        return true;
    if (leaders.length === 0)
        return true;
    // By its path, because Windows would look in the checkout first.
    const taskkill = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(process.env.SystemRoot ?? "C:\\Windows", "System32", "taskkill.exe");
    return succeeds(taskkill, [...leaders.flatMap((pid) => ["/pid", String(pid)]), "/t", "/f"]);
}
/** Starts a process that outlives uv-ci, and ends the marked processes when its input closes. */
function startWindowsWatchdog(mark, python) {
    return (0,node_child_process__WEBPACK_IMPORTED_MODULE_0__.spawn)(python, scriptArguments(mark, []), {
        // A process's current folder cannot be removed.
        cwd: (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(python),
        stdio: ["pipe", "ignore", "ignore"],
        detached: true,
        windowsHide: true,
    });
}


/***/ }),

/***/ 7424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C9: () => (/* binding */ Stopped),
/* harmony export */   mT: () => (/* binding */ Cancellation),
/* harmony export */   wq: () => (/* binding */ endHelpersOnSignal)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8474);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1542);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6519);



/** Why a step was stopped early, or never started. */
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
/** While no `Cancellation` listens, a signal ends uv-ci at once. This also ends its helper programs, such as pip. */
function endHelpersOnSignal() {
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
class Cancellation {
    #controller = new AbortController();
    signal = this.#controller.signal;
    /** The signal that uv-ci got, if any. */
    interruptedBy;
    #racing = 0;
    #onSignal = (name) => {
        this.interruptedBy ??= name;
        this.cancel(`Stopped by ${name}.`);
    };
    constructor() {
        (0,node_events__WEBPACK_IMPORTED_MODULE_0__.setMaxListeners)(0, this.signal);
        // The runner signals only uv-ci's own process, and each step has its own process group.
        for (const name of SIGNALS)
            process.on(name, this.#onSignal);
    }
    cancel(message) {
        this.#controller.abort(new Stopped("skipped", message));
    }
    release() {
        for (const name of SIGNALS)
            process.off(name, this.#onSignal);
        // Abandoned work, such as a Python's download, would keep uv-ci alive. It may retry, so kill repeatedly.
        const timer = setInterval(() => (this.#racing > 0 ? (0,_process_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .killHelpers */ .qp)() : clearInterval(timer)), POLL_MS).unref();
    }
    /** Waits for work that cannot be stopped, but only until the run is cancelled. */
    race(work) {
        return new Promise((resolve, reject) => {
            if (this.signal.aborted)
                reject(this.signal.reason);
            this.signal.addEventListener("abort", () => reject(this.signal.reason));
            this.#racing++;
            work.then(resolve, reject).finally(() => this.#racing--);
        });
    }
    /** Runs a task with a signal that fires when the run is cancelled or the time is up. */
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

/***/ 5454:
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
    /**
     * For a caller that holds a slot. Works through the items in that slot, and in any others that come free meanwhile.
     * It never waits for another, so callers that hold all the slots cannot block each other.
     */
    async spread(items, work, priority) {
        const left = [...items];
        const workers = [];
        const workThrough = async () => {
            for (let item = left.shift(); item !== undefined; item = left.shift())
                await work(item);
        };
        const addWorker = async () => {
            const worker = workThrough();
            workers.push(worker);
            await worker.catch(() => left.splice(0));
        };
        for (let count = 1; count < items.length; count++)
            void this.use(addWorker, priority);
        await addWorker();
        await Promise.allSettled(workers);
        await Promise.all(workers);
    }
    // Waiting for the next event loop iteration lets the tasks that a finished one has unblocked compete for its slot.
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

/***/ 3044:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  e: () => (/* binding */ forkCheckRun),
  G: () => (/* binding */ withCheckRun)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(3093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var command = __webpack_require__(1112);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/wrapper-script.js



/**
 * The folders to put before `path`, so that `uv` and `uvx` mean the chosen ones. Their own folder will not do: that may
 * be `/usr/bin`, whose other programs would then hide the user's.
 */
function chosenUvFolders(uv, path, work) {
    if (path.find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, (0,external_node_path_.basename)(uv.path)))) === (0,external_node_path_.dirname)(uv.path))
        return [];
    const folder = (0,external_node_path_.join)(work, "chosen-uv");
    if ((0,external_node_fs_.existsSync)(folder))
        return [folder];
    (0,external_node_fs_.mkdirSync)(folder);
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
/** The wrapper's program is next to this file in the source, and has a folder of its own in dist/. */
function wrapperProgram() {
    const entry = (0,external_node_fs_.realpathSync)(process.argv[1] ?? "");
    return (0,external_node_path_.join)((0,external_node_path_.dirname)(entry), "..", ...(entry.endsWith(".ts") ? ["run", "nested-uv", "wrapper-main.ts"] : ["uv-wrapper", "index.js"]));
}
/** Writes the `uv` that comes first on a check's PATH. There is none on Windows, where only an .exe would be found. */
function writeUvWrapper(folder, caller) {
    if (process.platform === "win32")
        return undefined;
    const [callerFile, wrapper] = [(0,external_node_path_.join)(folder, "caller.json"), (0,external_node_path_.join)(folder, "bin", "uv")];
    const ask = `NODE_OPTIONS= ${(0,command/* quoteCommand */.ch)([process.execPath, wrapperProgram(), callerFile])} "$@"`;
    (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(wrapper));
    (0,external_node_fs_.writeFileSync)(callerFile, JSON.stringify(caller));
    (0,external_node_fs_.writeFileSync)(wrapper, `#!/bin/sh\neval "$(${ask} || echo exit 2)"\n`, { mode: 0o755 });
    return wrapper;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js
var run_variables = __webpack_require__(8188);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/step/temp-folder.js
var temp_folder = __webpack_require__(9201);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/check-run.js
// What the lines of one check in one cell share, as the lines of a script share a shell.









function setsOfOtherVariants({ plan, wholePlan }, cell) {
    const others = cell.id === model_plan/* CHECKS_CELL */.lS ? [] : (wholePlan ?? plan).cells;
    return ["extra", "group"].flatMap((kind) => (0,data/* unique */.Am)(others.flatMap(({ variantContents }) => variantContents?.[`${kind}s`] ?? []))
        .filter((name) => !cell[`${kind}s`].includes(name))
        .map((name) => ({ kind, name })));
}
function tempVariables(temp) {
    return { TMPDIR: temp, ...(process.platform === "win32" && { TEMP: temp, TMP: temp }) };
}
function prepareVariables(context, folder, caller, tools) {
    const { variables, toolchain, folders } = context;
    const inherited = (variables.PATH ?? "").split(external_node_path_.delimiter).filter(Boolean);
    const wrapper = writeUvWrapper(folder, caller);
    const path = [
        ...(wrapper ? [(0,external_node_path_.dirname)(wrapper)] : []),
        (0,base_venv/* venvBin */.RS)(caller.venv),
        ...(tools ? [(0,base_venv/* venvBin */.RS)(tools.venv)] : []),
        ...chosenUvFolders(toolchain.uv, inherited, folders.work),
        ...inherited,
    ];
    return (0,run_variables/* withVariables */.sO)(variables, {
        PATH: path.join(external_node_path_.delimiter),
        VIRTUAL_ENV: caller.venv,
        UV_PROJECT_ENVIRONMENT: caller.venv,
        UV_PYTHON: caller.python,
        // As `uv run` sets it. nox reads it before it searches PATH.
        UV: wrapper ?? toolchain.uv.path,
        ...tempVariables((0,temp_folder/* newTempFolder */.P)(folders)),
        // In the checkout, cells would share these, and a run would start from what an earlier one left.
        RUFF_NO_CACHE: "true",
        MYPY_CACHE_DIR: (0,external_node_path_.join)(folder, "mypy"),
        TOX_WORK_DIR: (0,external_node_path_.join)(folder, "tox"),
    });
}
/** Sets a check up, and runs `lines` with it. `runsAnything` is whether a line is more than a known tool. */
function withCheckRun(context, { cell, environment, tools, runsAnything }, lines) {
    const { plan, settings, folders, lockGuard } = context;
    const folder = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(folders.work, "check-"));
    const { venv, interpreter } = environment;
    const minor = (0,toolchain_interpreter/* minorOf */.Hs)(interpreter.version);
    (0,base_venv/* addPythonNames */.EK)(venv, ["3", minor, ...(interpreter.freeThreaded ? [`${minor}t`] : [])]);
    return lockGuard.during(folder, runsAnything, (lock) => {
        const uvCaller = {
            cell,
            root: plan.root,
            venv,
            interpreter,
            // A version and not a path: with a path, a nested `uv pip install` would ignore the environment that nox made.
            python: `${interpreter.implementation}@${interpreter.version}${interpreter.freeThreaded ? "t" : ""}`,
            uv: context.toolchain.uv,
            hasOwnVersions: (0,model_plan/* choosesVersions */.KI)(cell) ||
                cell.install.lockFile !== undefined ||
                (cell.resolution !== "locked" && lock.state !== "none"),
            hasSyncArgs: settings["sync-args"] !== undefined,
            otherVariants: setsOfOtherVariants(context, cell),
            lock,
            syncedFile: (0,external_node_path_.join)(folder, "synced"),
            refusalFile: (0,external_node_path_.join)(folder, "refusal"),
        };
        const variables = prepareVariables(context, folder, uvCaller, tools);
        return lines({ cell, environment, tools, folder, variables, uvCaller });
    });
}
function canCopy(path) {
    const stats = (0,external_node_fs_.lstatSync)(path);
    return !stats.isSocket() && !stats.isFIFO();
}
/** Gives a shard folders of its own. Its temporary one starts with what the check's earlier lines left in theirs. */
function forkCheckRun({ folders }, check) {
    const temp = (0,temp_folder/* newTempFolder */.P)(folders);
    if (check.variables.TMPDIR)
        (0,external_node_fs_.cpSync)(check.variables.TMPDIR, temp, { recursive: true, filter: canCopy });
    return {
        ...check,
        folder: (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(check.folder, "shard-")),
        variables: (0,run_variables/* withVariables */.sO)(check.variables, tempVariables(temp)),
        coverageFile: undefined,
    };
}


/***/ }),

/***/ 9201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ newTempFolder),
/* harmony export */   S: () => (/* binding */ newRunTemp)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(8161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(6760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1542);
// The path of a Unix socket has about 100 bytes, and macOS's temporary folder takes half of them. So a step's folder
// adds at most 10 bytes to the inherited one: five characters for the run, three for the step, and two separators.





/** Digits and small letters only, because some file systems ignore case. */
const RADIX = 36;
const RUN_NAME_LENGTH = 5;
let stepFolders = 0;
/** A name that is taken is passed over, so the folder is never one that somebody else prepared. */
function newPrivateFolder(parent, nextName) {
    for (;;) {
        const folder = (0,node_path__WEBPACK_IMPORTED_MODULE_3__.join)(parent, nextName());
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_1__.mkdirSync)(folder, { mode: 0o700 });
            return folder;
        }
        catch (error) {
            if ((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .codeOf */ .$N)(error) !== "EEXIST")
                throw error;
        }
    }
}
/** Makes the folder that holds a run's temporary folders. Links in its path stay, since their targets may be longer. */
function newRunTemp() {
    const randomName = () => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.randomInt)(RADIX ** (RUN_NAME_LENGTH - 1), RADIX ** RUN_NAME_LENGTH).toString(RADIX);
    return newPrivateFolder((0,node_path__WEBPACK_IMPORTED_MODULE_3__.resolve)((0,node_os__WEBPACK_IMPORTED_MODULE_2__.tmpdir)()), randomName);
}
/** Makes an empty folder for a step's `TMPDIR`. It is removed with the run's. */
function newTempFolder(folders) {
    return newPrivateFolder(folders.temp, () => (stepFolders++).toString(RADIX));
}


/***/ }),

/***/ 8188:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   RV: () => (/* binding */ runVariables),
/* harmony export */   ZB: () => (/* binding */ syncVariables),
/* harmony export */   sO: () => (/* binding */ withVariables)
/* harmony export */ });
/** Variables that would make uv or Python use something other than what the cell says. */
const OVERRULED = /^(UV_(RESOLUTION|ISOLATED|PYTHON|SYSTEM_PYTHON|PROJECT|PROJECT_ENVIRONMENT|WORKING_DIR(ECTORY)?|(NO_)?DEV|NO_GROUP|NO_DEFAULT_GROUPS)|VIRTUAL_ENV|PYTHONHOME)$/;
/** Variables that uv-ci's own sync must not obey. A step's uv does, as by hand. */
const ONLY_FOR_STEPS = { UV_FROZEN: undefined, UV_LOCKED: undefined, UV_NO_SYNC: undefined };
/**
 * On Windows, Python writes to a pipe in the legacy code page, and uv-ci reads UTF-8. PYTHONUTF8 would also change how
 * files are opened, and so hide a project's own bugs.
 */
const DEFAULTS = process.platform === "win32" ? { PYTHONIOENCODING: "utf-8" } : {};
/** Merges sets of variables; the last wins. Windows ignores case, so `Path` and `PATH` must not both be passed. */
function withVariables(...layers) {
    const entries = layers.flatMap((layer) => Object.entries(layer));
    const fold = (name) => (process.platform === "win32" ? name.toUpperCase() : name);
    return Object.fromEntries(entries.map(([name, value]) => [fold(name), value]));
}
/** The variables that every command of a run starts with. `own` is the project's `env` table. */
function runVariables(inherited, own = {}) {
    const all = withVariables(DEFAULTS, inherited, own);
    return Object.fromEntries(Object.entries(all).filter(([name]) => !OVERRULED.test(name)));
}
/** What uv gets while it makes an environment. */
function syncVariables(variables, venv) {
    return { ...variables, ...ONLY_FOR_STEPS, UV_PROJECT_ENVIRONMENT: venv };
}


/***/ }),

/***/ 3093:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   A7: () => (/* binding */ askInterpreter),
/* harmony export */   AC: () => (/* binding */ runtimeId),
/* harmony export */   EU: () => (/* binding */ shortName),
/* harmony export */   Hs: () => (/* binding */ minorOf),
/* harmony export */   J4: () => (/* binding */ mismatch),
/* harmony export */   V1: () => (/* binding */ isPrerelease),
/* harmony export */   bL: () => (/* binding */ meetsSpecifier)
/* harmony export */ });
/* unused harmony export describeInterpreter */
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8898);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(8805);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1542);
/* harmony import */ var _base_probe_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9355);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3243);





// It prints JSON after a marker, because a .pth file or sitecustomize may print too.
const MARKER = "uv-ci:";
const SCRIPT = [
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
    const { ok, stdout, stderr } = await (0,_base_probe_js__WEBPACK_IMPORTED_MODULE_2__/* .probe */ .d)([path, "-I", "-c", SCRIPT]);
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


/***/ })

};
