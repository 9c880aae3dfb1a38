export const id = 226;
export const ids = [226,569];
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

/***/ 3155:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ comment),
/* harmony export */   z: () => (/* binding */ COMMENT_TABLE_BYTES)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(1542);

/** GitHub refuses a comment of more than 65,536 characters. The rest is for the verdict and the foot. */
const COMMENT_TABLE_BYTES = 40_000;
/** Keeps this step's one comment on the pull request up to date. Whatever goes wrong is only a warning. */
async function comment(request) {
    if (request.inputs.comment === "never")
        return;
    try {
        // @actions/github is slow to load, and reads the event's file as it loads.
        await (await Promise.all(/* import() */[__webpack_require__.e(119), __webpack_require__.e(103), __webpack_require__.e(545)]).then(__webpack_require__.bind(__webpack_require__, 5545))).postComment(request);
    }
    catch (error) {
        request.log.warn(`The pull request comment was not written. ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 1975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ filesUrl),
/* harmony export */   Cd: () => (/* binding */ ownSource),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   Ye: () => (/* binding */ realPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5809);



/** Tools name a file by either spelling of a path that leads through a link. */
function realPath(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path) : path;
}
/** The outermost checkout on the way from the workspace to the project, since actions/checkout takes a `path`. */
function repositoryRoot(directory) {
    const workspace = realPath(process.env.GITHUB_WORKSPACE || process.cwd());
    const parts = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInside */ ._)(workspace, realPath(directory)) ?? "").split("/");
    const folders = parts.map((_, index) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(workspace, ...parts.slice(0, index + 1)));
    return [workspace, ...folders].find((folder) => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, ".git"))) ?? workspace;
}
function repositoryUrl(kind, name) {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
    return server && repository && name ? `${server}/${repository}/${kind}/${name}` : undefined;
}
function runUrl() {
    return repositoryUrl("actions/runs", process.env.GITHUB_RUN_ID);
}
function filesUrl() {
    return repositoryUrl("blob", process.env.GITHUB_SHA);
}
/** The running release of this action, as npm names it. Undefined for an action in the workflow's own checkout. */
function ownSource() {
    const { GITHUB_ACTION_REPOSITORY: repository, GITHUB_ACTION_REF: ref, GITHUB_SERVER_URL: server } = process.env;
    return repository && ref && server === "https://github.com" ? `github:${repository}#${ref}` : undefined;
}


/***/ }),

/***/ 3569:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   reportError: () => (/* binding */ reportError),
/* harmony export */   reportingErrors: () => (/* binding */ reportingErrors)
/* harmony export */ });
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(1542);
/* harmony import */ var _report_markdown_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6561);
/* harmony import */ var _report_outcome_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7394);
/* harmony import */ var _report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(3717);
/* harmony import */ var _comment_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(3155);
/* harmony import */ var _summary_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(4974);






const LONGEST_ERROR = 20_000;
const VERDICT = `## ${_report_outcome_js__WEBPACK_IMPORTED_MODULE_0__/* .LOOKS */ .BJ.failed.emoji} uv-ci could not run`;
/** Reports an error that ends the work before it has results. Otherwise the last push's green comment would stand. */
async function reportError(error, inputs, log) {
    (0,_summary_js__WEBPACK_IMPORTED_MODULE_1__/* .writeSummary */ .S)((0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .page */ .MY)([VERDICT, (0,_report_markdown_js__WEBPACK_IMPORTED_MODULE_2__/* .fenced */ .OF)((0,_report_safe_text_js__WEBPACK_IMPORTED_MODULE_3__/* .clip */ .$Q)((0,_base_errors_js__WEBPACK_IMPORTED_MODULE_4__/* .explain */ .WE)(error), LONGEST_ERROR))]), log);
    // The error may quote an input or a tool, so it stays out of the comment.
    if (inputs.job === "")
        await (0,_comment_js__WEBPACK_IMPORTED_MODULE_5__/* .comment */ .I)({ inputs, log, failed: true, blocks: [VERDICT, "The job summary says why."] });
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

/***/ 9226:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runMode: () => (/* binding */ runMode)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(8161);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(8036);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(8805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(1542);
// EXTERNAL MODULE: external "node:fs/promises"
var promises_ = __webpack_require__(1455);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/base/remove.js


/** As far as it can: a failed removal may still be deleting, and the next one says what stands in the way. */
async function makeWritable(folder) {
    const entries = await (0,promises_.chmod)(folder, 0o700)
        .then(() => (0,promises_.readdir)(folder, { withFileTypes: true }))
        .catch(() => []);
    for (const entry of entries)
        if (entry.isDirectory())
            await makeWritable((0,external_node_path_.join)(folder, entry.name));
}
/** Also removes the read-only folders that tests leave behind. */
async function remove(folder) {
    const attempt = () => (0,promises_.rm)(folder, { recursive: true, force: true, maxRetries: 2 });
    await attempt().catch(() => makeWritable(folder).then(attempt));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var folders = __webpack_require__(7995);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/host/gpu.js



/** NVIDIA's driver, AMD's compute driver, and NVIDIA's library under WSL. */
const LINUX_SIGNS = ["/dev/nvidiactl", "/dev/kfd", "/usr/lib/wsl/lib/libcuda.so.1"];
/** Whether a CUDA or ROCm driver is there. A toolkit without a device, as in many images, does not count. */
function hasGpu({ platform, env } = (0,folders/* liveAccount */.Ob)(), exists = external_node_fs_.existsSync) {
    if (env.CUDA_VISIBLE_DEVICES === "" || env.CUDA_VISIBLE_DEVICES === "-1")
        return false;
    if (platform === "win32")
        return exists(external_node_path_.win32.join(env.SystemRoot ?? "C:\\Windows", "System32", "nvcuda.dll"));
    return platform === "linux" && LINUX_SIGNS.some((path) => exists(path));
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/host.js + 3 modules
var host_host = __webpack_require__(4880);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/fan-out.js + 1 modules
var fan_out = __webpack_require__(8729);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/job-value.js
var job_value = __webpack_require__(9096);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/plan.js + 15 modules
var plan_plan = __webpack_require__(4764);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/tested.js
var tested = __webpack_require__(486);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/load.js + 10 modules
var load = __webpack_require__(6231);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/plan-text.js
var plan_text = __webpack_require__(9203);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/python-request.js
var python_request = __webpack_require__(3243);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/python-choice.js
var python_choice = __webpack_require__(5217);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/types.js
var types = __webpack_require__(9514);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/cell-python.js





function minorOf({ python }) {
    return (0,python_choice/* choiceOf */.FH)(python).minor ?? 0;
}
/** What the toolchain is asked for, and what the cell's interpreter must meet. */
function requestOf({ python, narrowedPython }) {
    return narrowedPython ?? python;
}
/** The cell whose Python is never dropped, so that an old uv cannot leave a green run with no tests: the oldest. */
function anchorOf({ cells }) {
    const sorted = (0,tested/* testedCells */.z)(cells).toSorted((a, b) => minorOf(a) - minorOf(b));
    return sorted.find((cell) => minorOf(cell) >= python_request/* OLDEST_DOWNLOAD */.X) ?? sorted.at(-1);
}
/** The cell's own Python, or a failure. */
async function ownPython(cell, provide) {
    const provided = await provide(requestOf(cell));
    if (provided.kind !== "found")
        throw new errors/* Failure */.HR(provided.message);
    return { cell, base: provided.interpreter };
}
/** A cell whose inferred Python this uv does not know is dropped, but the `checks` cell moves to the anchor's. */
async function pythonFor(cell, anchor, provide) {
    const provided = await provide(requestOf(cell));
    const mayGo = cell.pythonInferred && anchor !== undefined && cell.python !== anchor.python;
    if (provided.kind !== "unknown-to-uv" || !mayGo)
        return ownPython(cell, provide);
    if (cell.id !== types/* CHECKS_CELL */.l)
        return { dropped: provided.message };
    return ownPython({ ...cell, python: anchor.python, narrowedPython: anchor.narrowedPython }, provide);
}

// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(8898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/call.js
var tools_call = __webpack_require__(3247);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/bytecode.js
// Python writes bytecode under PYTHONPYCACHEPREFIX, in a mirror of each source's path. The mirror lasts for one run, so
// the project's own bytecode is never kept. A dependency's place in it is a link to a kept folder, which is named by the
// dependency's content: no upgrade can meet old bytecode, and cells and runs share what any of them compiled.





const RARELY_IMPORTED = /^(test|tests|site-packages|idlelib|lib2to3|turtledemo|__pycache__)$|[.-]/;
function mirrorOf(prefix, folder) {
    return (0,external_node_path_.join)(prefix, folder.slice((0,external_node_path_.parse)(folder).root.length));
}
function compiledFiles(folder) {
    return (0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder).filter((file) => /^[^.]+\.[^.]+\.pyc$/.test(file)) : [];
}
/** Points the mirror at the bytecode that came with the interpreter, which Python ignores once it has a prefix. */
function linkShippedBytecode(source, mirror) {
    (0,external_node_fs_.mkdirSync)(mirror, { recursive: true });
    const shipped = (0,external_node_path_.join)(source, "__pycache__");
    // A link with a short target takes no disk block, and is made and removed several times as fast.
    (0,external_node_fs_.symlinkSync)(shipped, (0,external_node_path_.join)(mirror, "__pycache__"));
    for (const file of compiledFiles(shipped))
        (0,external_node_fs_.symlinkSync)((0,external_node_path_.join)("__pycache__", file), (0,external_node_path_.join)(mirror, file));
    for (const entry of (0,external_node_fs_.readdirSync)(source, { withFileTypes: true })) {
        if (entry.isDirectory() && !RARELY_IMPORTED.test(entry.name)) {
            linkShippedBytecode((0,external_node_path_.join)(source, entry.name), (0,external_node_path_.join)(mirror, entry.name));
        }
    }
}
function linkStandardLibrary(prefix, kept, { stdlib, version }) {
    const mirror = mirrorOf(prefix, stdlib);
    if ((0,external_node_fs_.existsSync)(mirror))
        return;
    // Nothing imports `this`, so it is compiled only where everything is. Linking files takes a privilege on Windows.
    const isCompiled = compiledFiles((0,external_node_path_.join)(stdlib, "__pycache__")).some((file) => file.startsWith("this."));
    if (isCompiled && process.platform !== "win32") {
        linkShippedBytecode(stdlib, mirror);
    }
    else {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(mirror), { recursive: true });
        (0,external_node_fs_.symlinkSync)(kept.entry(`stdlib-${(0,digest/* digestOf */.o)([stdlib, version])}`), mirror, "junction");
    }
}
/**
 * The plan's warning filters, if any makes an error. Python warns of an invalid escape only while it compiles, so bytecode
 * from under other filters would hide a failure.
 */
function strictFilters({ steps }, variables) {
    const words = steps.flatMap(({ command, configuredArgs = [] }) => [...configuredArgs, ...command]);
    const spelt = words.map((word) => word.replace(/^-W(?=.)/, "-W="));
    const filters = [...(0,tools_call/* optionValues */.ib)(spelt, "-W", "--pythonwarnings"), ...(variables.PYTHONWARNINGS?.split(",") ?? [])];
    return filters.some((filter) => filter.trim().startsWith("e")) ? (0,data/* unique */.Am)(filters) : [];
}
/** Sets up one environment's part of the mirror. The function that it returns keeps what has no folder to link. */
function linkBytecode(prefix, kept, { interpreter, topLevels, filters }) {
    linkStandardLibrary(prefix, kept, interpreter);
    const mirror = mirrorOf(prefix, interpreter.sitePackages);
    (0,external_node_fs_.mkdirSync)(mirror, { recursive: true });
    const modules = new Map();
    for (const top of topLevels.filter(({ local }) => !local)) {
        const folder = kept.entry(`pyc-${(0,digest/* digestOf */.o)([top.digest, filters], 20)}`);
        if (top.name.includes(".")) {
            modules.set((0,external_node_path_.parse)(top.name).name, folder);
            for (const file of compiledFiles(folder))
                (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)(folder, file), (0,external_node_path_.join)(mirror, file));
        }
        else {
            (0,external_node_fs_.symlinkSync)(folder, (0,external_node_path_.join)(mirror, top.name), "junction");
        }
    }
    return () => {
        for (const file of compiledFiles(mirror)) {
            const folder = modules.get(file.slice(0, file.indexOf(".")));
            if (folder === undefined)
                continue;
            const partial = (0,external_node_path_.join)(folder, `${process.pid}.partial`);
            (0,external_node_fs_.copyFileSync)((0,external_node_path_.join)(mirror, file), partial);
            (0,external_node_fs_.renameSync)(partial, (0,external_node_path_.join)(folder, file));
        }
    };
}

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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/slots.js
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/local-builds.js

/**
 * uv reuses its earlier build of a local package until the package's metadata changes, which would test old code after
 * an edit to a C file or under `--no-editable`. So the first cell that needs a package rebuilds it, and the rest share that.
 */
class LocalBuilds {
    #fresh = new Set();
    #turn = new Slots(1);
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

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(546);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(7975);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/log-file.js



const EXCERPT_BYTES = 4096;
/** More than a file system keeps inside a file's own entry. */
const TRIAL_BYTES = 8192;
/** A command cannot say that its log's disk is full, and may not even notice. What it printed is then incomplete. */
function requireRoom(logFile) {
    const trial = `${logFile}.room`;
    try {
        (0,external_node_fs_.writeFileSync)(trial, Buffer.alloc(TRIAL_BYTES, 1));
    }
    catch (error) {
        throw new errors/* Failure */.HR(`${logFile} is incomplete. ${(0,errors/* explain */.WE)(error)}`);
    }
    finally {
        (0,external_node_fs_.rmSync)(trial, { force: true });
    }
}
/** The last lines of a log, as plain text. */
function excerptOf(logFile) {
    if (!(0,external_node_fs_.existsSync)(logFile))
        return "";
    const file = (0,external_node_fs_.openSync)(logFile, "r");
    try {
        const start = Math.max(0, (0,external_node_fs_.fstatSync)(file).size - EXCERPT_BYTES);
        const bytes = Buffer.alloc(EXCERPT_BYTES);
        const text = bytes.toString("utf8", 0, (0,external_node_fs_.readSync)(file, bytes, 0, EXCERPT_BYTES, start));
        return (0,external_node_util_.stripVTControlCharacters)(start > 0 ? text.replace(/^.*\n(?=[\s\S])/, "") : text).trimEnd();
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(1421);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process-list.js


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
function process_list_listProcesses(mark) {
    return process.platform === "linux" ? fromProc(mark) : fromPs();
}

// EXTERNAL MODULE: external "node:timers/promises"
var external_node_timers_promises_ = __webpack_require__(8500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process-tree.js




// The runner allows 7.5 seconds between its first two signals, for the steps, their leftovers and the report.
const GRACE_MS = { SIGINT: 2000, SIGTERM: 1000, SIGKILL: 500 };
const POLL_MS = 25;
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
function membersOf({ leaders, mark }, known) {
    return withDescendants(process_list_listProcesses(mark), ({ pid, group, marked }) => marked || leaders.includes(group) || known.includes(pid));
}
/** Ends a tree: with each of the `polite` signals and a while to obey it, then by force. */
async function stopTree(tree, polite) {
    if (process.platform === "win32") {
        for (const pid of tree.leaders)
            (0,external_node_child_process_.spawnSync)("taskkill", ["/pid", String(pid), "/t", "/f"], { windowsHide: true });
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
            await (0,external_node_timers_promises_.setTimeout)(POLL_MS);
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
    for (const pid of withDescendants(process_list_listProcesses(), isHelper))
        signal(pid, "SIGKILL");
}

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
        const args = ["-c", SCRIPT, "uv-ci-watchdog", `${MARK_VARIABLE}=${mark}`];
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
            env: { ...env, [MARK_VARIABLE]: mark },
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
            stopping = stopTree({ leaders, mark }, ["SIGINT", "SIGTERM"]);
        };
        stop.addEventListener("abort", onStop);
        try {
            const exitCode = await exitCodeOf(child, program);
            await stopping;
            stop.throwIfAborted();
            requireRoom(logFile);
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
        await stopTree({ leaders: this.#leaders, mark: this.#mark }, ["SIGTERM"]);
        this.#watchdog.dismiss();
        this.#watchdog = undefined;
    }
    /** A group that has ended is forgotten, because a stranger may get its id. */
    #track(started) {
        if (process.platform === "win32")
            return;
        this.#leaders = [...this.#leaders.filter((leader) => signal(-leader, 0)), ...started];
        this.#watchdog?.watch(this.#leaders);
    }
}

// EXTERNAL MODULE: external "node:events"
var external_node_events_ = __webpack_require__(8474);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/stop.js



/** Why a step was ended before its time, or never started. */
class Stopped extends errors/* Failure */.HR {
    status;
    constructor(status, message) {
        super(message);
        this.status = status;
    }
}
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK"];
const LONGEST_TIMER_MS = 2 ** 31 - 1;
const stop_POLL_MS = 50;
/** While no `Brake` listens, a signal ends uv-ci at once. This takes along what it has started, such as pip. */
function takeHelpersAlong() {
    const onSignal = (name) => {
        if (process.listenerCount(name) > 1)
            return;
        killHelpers();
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
        (0,external_node_events_.setMaxListeners)(0, this.signal);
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
        const timer = setInterval(() => (this.#racing > 0 ? killHelpers() : clearInterval(timer)), stop_POLL_MS).unref();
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/settings/command.js
var settings_command = __webpack_require__(464);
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
        if (!UNREACHED.test(excerptOf(launch.logFile)) || !(await this.attemptQuietly(["--offline", ...args], launch)))
            return false;
        if (!this.#indexIsDown) {
            this.#log.warn("The package index failed, so tools and pins that the lock does not fix come from uv's store.");
        }
        this.#indexIsDown = true;
        return true;
    }
    async #attempt(args, launch) {
        (0,external_node_fs_.appendFileSync)(launch.logFile, `$ ${(0,settings_command/* quoteCommand */.ch)(["uv", ...args])}\n`);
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
        const said = excerptOf(launch.logFile);
        (0,external_node_fs_.truncateSync)(launch.logFile, logged);
        return said;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(5184);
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
        PATH: [(0,base_venv/* venvBin */.R)(cell.venv), ...uvFolders(cell.uv, path, cell.venv), ...path].join(external_node_path_.delimiter),
        VIRTUAL_ENV: cell.venv,
        // As `uv run` sets it. nox asks it before PATH.
        UV: cell.uv.path,
        // A version and not a path: with a path, a nested `uv pip install` would ignore the environment that nox made.
        UV_PYTHON: `${implementation}@${version}${freeThreaded ? "t" : ""}`,
        UV_NO_SYNC: "1",
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/context.js











function createContext(options) {
    const processes = new Processes();
    return {
        ...options,
        brake: new Brake(),
        slots: new Slots(options.settings.parallel ?? (0,external_node_os_.availableParallelism)()),
        processes,
        uv: new UvCalls(options.toolchain.uv, processes, options.log),
        localBuilds: new LocalBuilds(),
        kept: new Kept(options.folders.kept),
        durations: new Durations(),
        filters: strictFilters(options.plan, withVariables(process.env, options.settings.env ?? {})),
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(3093);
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
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/sync-args.js
var sync_args = __webpack_require__(4672);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install-commands.js
// A cell as arguments for uv, which runs in the workspace root. Values are joined to their options with `=`, and
// requirements stand after `--`, so that no name can become an option.




function options(name, values) {
    return values.map((value) => `--${name}=${value}`);
}
/** Writes the list to a file, and names that as a URL, because an older uv splits these options' values at spaces. */
function listOption(option, file, requirements) {
    (0,external_node_fs_.writeFileSync)(file, requirements.map((text) => `${text}\n`).join(""));
    return `--${option}=${(0,external_node_url_.pathToFileURL)(file)}`;
}
/** Each of the cell's own arguments gives way to those of `more` that uv refuses beside it. */
function syncArguments(cell, more) {
    const { packages = [] } = cell.install;
    const unless = (others, own) => ((0,tools_call/* hasOption */.Kz)(more, ...others) ? [] : own);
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
            if ((0,tools_call/* hasOption */.Kz)(syncArgs, "--no-editable"))
                requirements.push(target);
            else
                sources.push(`--editable=${target}`);
        }
        if (member.name !== undefined && (!installable || (0,tools_call/* hasOption */.Kz)(syncArgs, "--all-extras", "--extra"))) {
            sources.push(`--requirements=${pyprojectOf(member)}`, ...options("extra", installable ? [] : extras));
        }
        if (everything)
            sources.push(...member.groups.map((group) => `--group=${pyprojectOf(member)}:${group}`));
    }
    if (sources.length + requirements.length === 0)
        return undefined;
    return [...sources, ...(0,sync_args/* pipOptions */.y)(syncArgs), "--", ...requirements];
}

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
    return withVariables(launch.env, {
        ...{ PATH: [(0,base_venv/* venvBin */.R)(venv), ...others].join(external_node_path_.delimiter), VIRTUAL_ENV: venv, UV_PROJECT_ENVIRONMENT: venv },
        ...{ PYTHONPATH: undefined, PYTHONSAFEPATH: "1" },
    });
}
async function tryAlone(build, file, imports, siblings) {
    const venv = (0,external_node_path_.join)(build.scratch, `venv-${(0,external_node_path_.basename)(file)}`);
    await uv(build, ["venv", "--no-project", `--python=${build.python}`, venv], "uv could not make a clean environment.");
    // Named by their files, or a release on the index could take their place.
    const wheels = siblings.map((wheel) => `${(0,external_node_path_.basename)(wheel).split("-")[0]} @ ${(0,external_node_url_.pathToFileURL)(wheel)}`);
    const constraints = wheels.length > 0 ? [listOption("constraints", (0,external_node_path_.join)(venv, "siblings.txt"), wheels)] : [];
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/results.js
var run_results = __webpack_require__(9311);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(4265);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/installed.js






function originOf(info) {
    const file = (0,external_node_path_.join)(info, "direct_url.json");
    if (!(0,external_node_fs_.existsSync)(file))
        return { fromIndex: true };
    const origin = JSON.parse((0,external_node_fs_.readFileSync)(file, "utf8"));
    const url = (0,data/* stringAt */.bX)(origin, "url");
    const isFolder = url?.startsWith("file:") && (0,data/* tableAt */.af)(origin, "dir_info");
    return { fromIndex: false, ...(url && isFolder && { sourceFolder: (0,external_node_url_.fileURLToPath)(url) }) };
}
function listInstalled(sitePackages) {
    return (0,external_node_fs_.readdirSync)(sitePackages).flatMap((entry) => {
        const [, name, version] = /^(.+)-([^-]+)\.dist-info$/.exec(entry) ?? [];
        if (!name || !version)
            return [];
        const info = (0,external_node_path_.join)(sitePackages, entry);
        return [{ name: (0,names/* normalizeName */.Pc)(name), version, info, ...originOf(info) }];
    });
}
/** Read from each package's RECORD, which already holds a hash of every file. Namespace packages have several. */
function listTopLevels(distributions) {
    const tops = new Map();
    for (const { info, sourceFolder } of distributions) {
        const record = (0,external_node_path_.join)(info, "RECORD");
        for (const line of (0,external_node_fs_.existsSync)(record) ? (0,external_node_fs_.readFileSync)(record, "utf8").split("\n") : []) {
            const name = /^"?([\w-]+(?=\/)|\w+\.pyi?(?=,))/.exec(line)?.[1];
            if (name === undefined)
                continue;
            const top = tops.get(name) ?? { lines: [], local: false };
            top.lines.push(line);
            top.local ||= sourceFolder !== undefined;
            tops.set(name, top);
        }
    }
    return [...tops].map(([name, { lines, local }]) => ({ name, digest: (0,digest/* digestOf */.o)(lines, 16), local }));
}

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
    const before = isWatched ? listInstalled(sitePackages).filter(({ fromIndex }) => fromIndex) : [];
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
    return withVariables({ PYTHONUNBUFFERED: "1" }, run.environment.variables, own);
}
function checkerCache(context, run) {
    const { step, environment, name } = run;
    const cacheDir = (0,external_node_path_.join)(context.folders.work, `cache-${name}`);
    if (step.check === "typecheck") {
        const entry = `checker-${(0,digest/* digestOf */.o)([step.cell, step.directory, step.command, environment.interpreter.version])}`;
        const keep = forSpeed(context.log, () => borrowCheckerCache(context.kept.entry(entry), cacheDir, environment.checked));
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
    const pythonName = (0,toolchain_interpreter/* shortName */.EU)(environment.interpreter);
    const invocation = invoke(step, { directory, python, pythonName, scratch, cacheDir, junitFile, color, env });
    const added = Object.entries(invocation.env).map(([name, value]) => [name, value || undefined]);
    const launch = { cwd: directory, env: withVariables(env, Object.fromEntries(added)), logFile, stop };
    const changed = watchPackages(step, run.cell, environment.interpreter.sitePackages);
    const exitCode = await context.processes.run(withChosenUv(invocation.command, context.toolchain.uv), launch);
    const rerun = async (command) => {
        const second = (0,external_node_path_.join)(scratch, "second.log");
        await context.processes.run(command, { ...launch, logFile: second });
        return second;
    };
    const reading = await invocation.read({ exitCode, logFile, rerun });
    if (keep)
        forSpeed(context.log, keep);
    return {
        ...reading,
        failure: reading.failure ?? changed() ?? (exitCode === 0 ? undefined : (0,run_results/* exitMessage */.sF)(exitCode)),
    };
}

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
        return new Stopped("skipped", "The tests failed before anything was measured.");
    return new errors/* Failure */.HR('coverage is on, but the tests measured nothing. Start them with "coverage run" or "pytest --cov", and check the source option of the coverage configuration.');
}
/** Combines every step's data into one figure, an XML file and a badge. */
async function combineCoverage(context, combination) {
    const { folders, plan, settings } = context;
    const { environments, enforce, logFile } = combination;
    const files = dataFiles(coverageFolder(context));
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/journal.js




/** Names each step's files, and tells the observer of each result. */
class Journal {
    #context;
    #observer;
    #names = new Set();
    #printing = new Slots(1);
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
        outcome = { status: error instanceof Stopped ? error.status : "failed", message: error.message, findings: [] };
    }
    const { check, tool, cell, command } = subject;
    const logged = (0,external_node_fs_.existsSync)(logFile);
    return {
        ...{ check, tool, cell, command },
        ...outcome,
        seconds: secondsSince(start),
        ...(logged && { log: logFile }),
        ...(logged && outcome.status !== "passed" && { excerpt: excerptOf(logFile) }),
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
    #testTurn = new Slots(1);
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
            const outcome = await measure(step, files.logFile, () => brake.limit(settings.timeout, (stop) => runStep(context, { step, ...place, ...files }, stop)));
            this.results.set(step, this.#journal.close(outcome, place.cell.allowFailure));
        }, context.durations.priority(step));
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(5809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install-advice.js


const STALE_LOCK = 'uv.lock does not match pyproject.toml. Run "uv lock" and commit the result.';
/** A lock records what these say, so uv calls it stale wherever they say something else. */
const RECORDED = ["UV_DEFAULT_INDEX", "UV_INDEX_URL", "UV_INDEX", "UV_EXCLUDE_NEWER", "UV_PRERELEASE"];
/** What to do about a failed uv command, if its log tells. uv's wording changes, so callers need a default. */
function adviceOn({ logFile, env }, syncArgs) {
    const said = excerptOf(logFile);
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





async function installation_uv({ context, launch }, args, supply, failure) {
    if (await context.uv.run(args, supply, launch))
        return;
    throw new errors/* Failure */.HR(adviceOn(launch, context.settings["sync-args"]) ?? failure);
}
function pipInstall(target, args) {
    return ["pip", "install", `--python=${(0,base_venv/* venvPython */.q)(target.venv)}`, ...args];
}
async function verifiedInterpreter({ cell, venv }) {
    const interpreter = await (0,toolchain_interpreter/* askInterpreter */.A7)((0,base_venv/* venvPython */.q)(venv));
    const problem = (0,toolchain_interpreter/* mismatch */.J4)(requestOf(cell), interpreter);
    if (problem !== undefined)
        throw new errors/* Failure */.HR(problem);
    return interpreter;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install-unlocked.js




const TOOLS_DO_NOT_FIT = "uv could not install the development tools beside the lowest versions. Raise the lower bound that its log names.";
/** A group can name its own project. Where that is not installed, uv would fetch a stranger's package of that name. */
function withoutItself(venv, { members }) {
    const root = members.find(({ directory }) => directory === ".");
    if (root?.name === undefined || root.installable || root.groups.length === 0)
        return [];
    return [listOption("overrides", (0,external_node_path_.join)(venv, "itself.txt"), [`${root.name} ; python_version < "0"`])];
}
/** With the pins as constraints the other packages give way to them. A pin that the project's ranges rule out cannot be one. */
async function installBesidePins(target, args, failure) {
    const { cell, venv, context, launch } = target;
    if (cell.pins.length > 0) {
        const pinned = pipInstall(target, [listOption("constraints", (0,external_node_path_.join)(venv, "pins.txt"), cell.pins), ...args]);
        if (await context.uv.attemptQuietly(pinned, launch))
            return;
    }
    await installation_uv(target, pipInstall(target, args), "index", failure);
}
/** `uv sync` would write uv.lock here, and would lower the development tools too. */
async function installUnlocked(target, rebuild) {
    const { cell, venv, context } = target;
    const syncArgs = context.settings["sync-args"] ?? [];
    const failed = `uv could not install the ${cell.resolution} versions of the project's dependencies.`;
    const create = ["venv", "--no-project", "--allow-existing", `--python=${target.base.path}`, venv];
    await installation_uv(target, create, "index", "uv could not make the environment.");
    const lowered = cell.resolution !== "highest";
    const first = pipArguments(cell.install, lowered ? "project" : "everything", syncArgs);
    const itself = withoutItself(venv, cell.install);
    const choices = [`--resolution=${cell.resolution}`, ...options("reinstall-package", rebuild), ...itself];
    if (first)
        await installBesidePins(target, [...choices, ...first], failed);
    const rest = lowered && pipArguments(cell.install, "everything", syncArgs);
    if (!rest)
        return;
    const held = listInstalled((await verifiedInterpreter(target)).sitePackages)
        .filter(({ fromIndex }) => fromIndex)
        .map(({ name, version }) => `${name}==${version}`);
    const args = ["--resolution=highest", listOption("constraints", (0,external_node_path_.join)(venv, "lowest.txt"), held), ...itself, ...rest];
    await installBesidePins(target, args, TOOLS_DO_NOT_FIT);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install.js







const SYNC_FAILED = 'uv could not install from uv.lock. If a dependency has changed, run "uv lock" and commit the result.';
async function installLocked(target, rebuild) {
    const args = [
        ...syncArguments(target.cell, target.context.settings["sync-args"] ?? []),
        ...options("reinstall-package", rebuild),
    ];
    await installation_uv(target, [...args, `--python=${target.base.path}`], "store-first", SYNC_FAILED);
}
/** Uses the wait for another cell's build of the project. It builds nothing, and the real sync has the last word. */
async function installWheelsEarly({ cell, context, base, launch }) {
    if (cell.resolution !== "locked" || context.settings["sync-args"] !== undefined)
        return;
    const args = syncArguments(cell, ["--frozen", "--no-install-workspace", "--no-build", `--python=${base.path}`]);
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
    await installation_uv(target, args, supply, "uv could not install the pins, or the tools that the project does not declare.");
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
    const others = listInstalled(interpreter.sitePackages).filter(({ name, sourceFolder }) => sourceFolder && !members.includes(name));
    if (others.length > 0)
        await installProject(others.map(({ name }) => name));
    await layOver(target);
    const installed = listInstalled(interpreter.sitePackages);
    verifyPins(cell.pins, installed);
    return { interpreter, installed };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/environment.js







// Downloads take what they take, however short the limit that suits a test run.
const LEAST_SYNC_SECONDS = 300;
async function makeEnvironment(context, { cell, base, logFile }) {
    const { plan, settings, folders, log, filters } = context;
    const venv = (0,external_node_path_.join)(folders.work, cell.id);
    const own = settings.env ?? {};
    const limit = settings.timeout && Math.max(settings.timeout, LEAST_SYNC_SECONDS);
    const { interpreter, installed } = await context.brake.limit(limit, (stop) => install({ context, cell, venv, base, launch: { cwd: plan.root, env: syncVariables(venv, own), logFile, stop } }));
    const topLevels = listTopLevels(installed);
    const prefix = (0,external_node_path_.join)(folders.temp, "pyc");
    const keep = forSpeed(log, () => linkBytecode(prefix, context.kept, { interpreter, topLevels, filters }));
    const elsewhere = installed.flatMap(({ sourceFolder }) => sourceFolder && (0,paths/* pathInside */._)(plan.root, sourceFolder) === undefined ? [sourceFolder] : []);
    const bytecode = withVariables({ PYTHONPYCACHEPREFIX: prefix, PYTHONDONTWRITEBYTECODE: undefined }, own);
    return {
        venv,
        interpreter,
        installed,
        checked: { sourceFolders: [plan.root, ...elsewhere], sitePackages: interpreter.sitePackages, topLevels },
        variables: cellVariables({ venv, interpreter, uv: context.toolchain.uv }, bytecode),
        keepBytecode: () => keep && forSpeed(log, keep),
    };
}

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
            return await this.#context.brake.race(pythonFor(cell, this.#anchor, this.#context.toolchain.python));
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
                environment = await makeEnvironment(context, { ...python, logFile });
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
    const cells = await schedule.run(new Syncs(context, journal, anchorOf(options.wholePlan ?? plan)), options.fix === true);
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
    const context = createContext(options);
    const { log, kept, durations } = context;
    try {
        forSpeed(log, () => durations.load(kept.entry("durations")));
        const { results, cells } = await runAll(context, options);
        const resultsFile = (0,external_node_path_.join)(options.folders.reports, "results.json");
        (0,external_node_fs_.writeFileSync)(resultsFile, `${JSON.stringify(results, null, 2)}\n`);
        const environments = environmentsOf(cells);
        for (const environment of environments)
            environment.keepBytecode();
        forSpeed(log, () => durations.save(results.steps));
        forSpeed(log, () => kept.dropUnusedSince(options.keepUsedSince));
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/cache.js + 16 modules
var action_cache = __webpack_require__(534);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var base_words = __webpack_require__(1724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(3717);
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
function painter(color) {
    return (style, text) => (color && text !== "" ? `\x1b[${CODES[style]}m${text}\x1b[0m` : text);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/outcome.js
var report_outcome = __webpack_require__(7394);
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
    const paint = painter(color);
    const { ending, words, seconds } = (0,report_outcome/* outcomeOf */.sG)([step]);
    const time = seconds === undefined ? "" : ` ${paint("dim", (0,base_words/* duration */.p0)(seconds))}`;
    const headline = (0,report_outcome/* marked */.xI)(ending, (0,safe_text/* oneLine */.TN)(`${step.cell} ${(0,base_words/* checkName */.I3)(step)}: ${words}`), paint) + time;
    const isSync = step.check === run_results/* SYNC_CHECK */.fv;
    if (step.log === undefined || (isSync && ending === "passed")) {
        return { headline: step.message ? `${headline}  ${(0,safe_text/* oneLine */.TN)(step.message, 2000)}` : headline, body: "" };
    }
    const parts = [
        // A sync's log holds its own commands.
        isSync ? "" : paint("dim", `$ ${(0,safe_text/* oneLine */.TN)((0,settings_command/* quoteCommand */.ch)(step.command), 2000)}`),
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/display.js








/** The runner's log is a pipe, but its viewer shows colour. */
function logHasColor() {
    return wantsColor({ isTTY: true }, process.env);
}
async function show(step) {
    const { headline, body } = await stepText(step, logHasColor());
    if (body === "")
        return writeLine(process.stdout, (0,safe_text/* withoutCommands */.Df)(headline));
    if ((0,report_outcome/* wentWrong */.qw)(step))
        return writeLine(process.stdout, (0,safe_text/* withoutCommands */.Df)(`${headline}\n${body}\n`));
    // Nothing is awaited inside the group, so no other line can land in it.
    (0,core/* startGroup */.Oh)((0,safe_text/* withoutCommands */.Df)(headline));
    const written = writeLine(process.stdout, (0,safe_text/* withoutCommands */.Df)(body));
    (0,core/* endGroup */.N4)();
    return written;
}
/** Prints each step as it ends: folded if it passed, open if it failed. */
function actionDisplay(plan, log) {
    const running = new Running(log.info);
    log.info(`Running ${(0,base_words/* counted */.hS)(plan.steps.length, "step")} in ${(0,base_words/* counted */.hS)(plan.cells.length, "cell")}.`);
    return {
        started: (activity) => running.start(activity),
        finished: (step) => {
            running.end(step);
            return show(step);
        },
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/inputs.js + 2 modules
var inputs = __webpack_require__(7861);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/plan-outputs.js
var plan_outputs = __webpack_require__(7828);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(6038);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/grid.js





function gridOf(cells, results) {
    const ids = new Set(cells.map(({ id }) => id));
    const steps = results.steps.filter(({ cell, check }) => ids.has(cell) && check !== run_results/* COVERAGE_CHECK */.io);
    const outcomes = new Map((0,group/* groupBy */.$)(steps, ({ cell, check }) => [cell, check]).map((group) => [
        `${group[0].cell} ${group[0].check}`,
        (0,report_outcome/* outcomeOf */.sG)(group),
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/markdown.js
var markdown = __webpack_require__(6561);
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
    const tests = (0,report_outcome/* countsText */.WN)((0,report_outcome/* testCounts */.Js)(steps));
    const size = `${(0,base_words/* counted */.hS)(steps.length, "step")}${note} in ${(0,base_words/* counted */.hS)(cells.length, "cell")}`;
    return `${size}, ${(0,base_words/* duration */.p0)(seconds)}.${tests && ` Tests: ${tests}.`}`;
}
function coverageText({ percent, failUnder, partial }) {
    if (partial)
        return `Coverage of this job's cells alone: ${percent}% (no minimum applies).`;
    return `Coverage: ${percent}%${failUnder === undefined ? "" : ` (the minimum is ${failUnder}%)`}.`;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/overview.js





const MOST_OPEN_ROWS = 16;
function entry(outcome) {
    if (outcome === undefined)
        return "";
    const { ending, words, seconds } = outcome;
    const bad = report_outcome/* LOOKS */.BJ[ending].style === "red";
    return `${report_outcome/* LOOKS */.BJ[ending].emoji} ${bad ? `**${words}**` : words}${seconds === undefined ? "" : ` · ${(0,base_words/* duration */.p0)(seconds)}`}`;
}
function gridBlocks({ checks, rows }, bytes) {
    const header = ["Cell", "Python", "sync", ...checks.map(markdown/* prose */.CS)];
    const all = rows.map(({ id, python, sync, syncSeconds, outcomes }) => ({
        entries: [(0,markdown/* code */.aY)(id), (0,markdown/* prose */.CS)(python), sync ? entry(sync) : (0,base_words/* duration */.p0)(syncSeconds), ...outcomes.map(entry)],
        urgent: [sync, ...outcomes].some((outcome) => outcome !== undefined && outcome.ending !== "passed"),
    }));
    if (all.length <= MOST_OPEN_ROWS)
        return (0,markdown/* table */.tp)(header, all, bytes);
    // A long run of green rows would push the failures off the screen.
    const urgent = all.filter((row) => row.urgent);
    const green = all.filter((row) => !row.urgent);
    const rest = (0,markdown/* folded */.TM)(`${report_outcome/* LOOKS */.BJ.passed.emoji} ${(0,base_words/* counted */.hS)(green.length, "cell")} passed`, (0,markdown/* table */.tp)(header, green, bytes / 2));
    return [...(0,markdown/* table */.tp)(header, urgent, bytes / 2), ...(green.length > 0 ? rest : [])];
}
/** The verdict and the grid, in about `bytes`. They hold names and counts, and nothing that a tool printed. */
function overview(results, bytes) {
    const { result, message, coverage } = results;
    const failed = failedChecks(results, markdown/* prose */.CS);
    return [
        `## ${report_outcome/* LOOKS */.BJ[result].emoji} uv-ci ${result}${failed && `: ${failed}`}`,
        [(0,markdown/* prose */.CS)(message ?? ""), tally(results), coverage && coverageText(coverage)].filter(Boolean).join(" "),
        ...gridsOf(results).flatMap((grid) => gridBlocks(grid, bytes / 2)),
    ];
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/columns.js
var columns = __webpack_require__(2537);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/failures.js







/** Those that fail the run come first. */
function failuresOf(results) {
    const likeness = (step) => [
        [step.check, step.tool, (0,report_outcome/* endingOf */.z6)(step), step.message],
        step.findings.length > 0 ? step.findings.map(identityOf) : step.command,
    ];
    return (0,group/* groupBy */.$)(results.steps.filter(report_outcome/* wentWrong */.qw), likeness)
        .map((steps) => ({
        step: steps[0],
        ending: (0,report_outcome/* endingOf */.z6)(steps[0]),
        cells: cellsOf(steps),
        findings: mergeFindings(steps),
        omitted: steps[0].omittedFindings ?? 0,
    }))
        .sort((a, b) => Number(a.ending === "allowed") - Number(b.ending === "allowed"));
}
/** `test (pytest) failed in py3.11 and py3.12`. */
function failureTitle({ step, ending, cells }, show = String) {
    const where = cells.map((cell) => (cell === types/* CHECKS_CELL */.l ? `the ${show(cell)} cell` : show(cell)));
    const what = `${show((0,base_words/* checkName */.I3)(step))} ${report_outcome/* LOOKS */.BJ[ending].words}`;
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
    return (0,safe_text/* withoutCredentials */.ri)((0,settings_command/* quoteCommand */.ch)(["uv-ci", ...place, ...words, ...flags, ...rest]), "");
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/results-text.js












const MOST_FINDINGS = 10;
const MOST_LAST_LINES = 8;
function results_text_entry(outcome, paint) {
    if (outcome === undefined)
        return "";
    const { ending, words, seconds } = outcome;
    return `${(0,report_outcome/* marked */.xI)(ending, words, paint)}${seconds === undefined ? "" : ` ${paint("dim", (0,base_words/* duration */.p0)(seconds))}`}`;
}
function gridLines({ checks, rows }, paint) {
    return (0,columns/* columns */.Y)([
        ["cell", "python", "sync", ...checks].map((title) => paint("bold", title)),
        ...rows.map(({ id, python, sync, syncSeconds, outcomes }) => [
            id,
            (0,safe_text/* oneLine */.TN)(python),
            sync ? results_text_entry(sync, paint) : paint("dim", (0,base_words/* duration */.p0)(syncSeconds)),
            ...outcomes.map((outcome) => results_text_entry(outcome, paint)),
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
    return [(0,report_outcome/* marked */.xI)(ending, (0,safe_text/* oneLine */.TN)(failureTitle(failure), 2000), paint), ...(0,columns/* indented */.g)(details)];
}
function verdictLines(results, paint) {
    const { result, coverage, message } = results;
    const failed = failedChecks(results);
    const verdict = `uv-ci ${result}${failed && `: ${failed}`}.${message ? ` ${(0,safe_text/* oneLine */.TN)(message)}` : ""}`;
    return [
        ...(coverage ? [`${coverageText(coverage)} ${paint("dim", (0,safe_text/* oneLine */.TN)(coverage.xmlFile))}`] : []),
        tally(results),
        (0,report_outcome/* marked */.xI)(result, verdict, paint),
    ];
}
/** What closes the log: the grid, each failure with the command that repeats it, and the verdict. */
function resultsText(results, options) {
    const paint = painter(options.color);
    const blocks = [
        ...gridsOf(results).map((grid) => gridLines(grid, paint)),
        (0,group/* groupBy */.$)(results.dropped, ({ reason }) => reason).map((alike) => paint("dim", (0,safe_text/* oneLine */.TN)(`Dropped ${(0,base_words/* listed */.KE)(alike.map(({ id }) => id))}: ${alike[0].reason}`, 1000))),
        ...failuresOf(results).map((failure) => failureLines(failure, options.reproduce, paint)),
        verdictLines(results, paint),
    ];
    return (0,safe_text/* withoutCommands */.Df)(blocks.flatMap((lines) => (lines.length > 0 ? ["", ...lines] : [])).join("\n"));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/summary.js










/** Together they stay well under GitHub's 1 MiB. */
const BYTES = { overview: 200_000, failures: 500_000, findingsOfOne: 40_000, dropped: 50_000, cache: 20_000 };
const summary_MOST_FINDINGS = 20;
const LONGEST_MESSAGE = 2000;
const summary_MOST_LAST_LINES = 25;
function placeLink(finding, { reproduce: { root }, filesUrl }) {
    const path = finding.file && (0,paths/* pathInside */._)(root, finding.file);
    // Through a buffer, since encodeURIComponent throws on half a surrogate pair.
    const encoded = path && Buffer.from(path).toString().split("/").map(encodeURIComponent).join("/");
    const url = filesUrl && encoded ? `${filesUrl}/${encoded}${finding.line ? `#L${finding.line}` : ""}` : undefined;
    return (0,markdown/* link */.nf)((0,markdown/* code */.aY)(placeOf(finding, root)), url);
}
function findingItem({ finding, alike }, options) {
    const message = (0,safe_text/* clip */.$Q)((0,safe_text/* printable */.g$)(finding.message).trim(), LONGEST_MESSAGE);
    const title = (0,markdown/* code */.aY)(shortTitle(finding));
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
        const lines = lastLines(step, summary_MOST_LAST_LINES);
        return lines.length > 0 ? [(0,markdown/* fenced */.OF)(lines.join("\n"))] : [];
    }
    const items = sample(findings, summary_MOST_FINDINGS).map((merged) => findingItem(merged, options));
    const shown = (0,markdown/* fitting */._Q)(items, BYTES.findingsOfOne);
    const more = findings.length - shown.length + omitted;
    return [shown.join("\n"), more > 0 ? `The log has ${(0,base_words/* counted */.hS)(more, "more finding")}.` : ""];
}
function failureSection(failure, options) {
    return (0,markdown/* page */.MY)([
        `### ${report_outcome/* LOOKS */.BJ[failure.ending].emoji} ${failureTitle(failure, markdown/* prose */.CS)}`,
        (0,markdown/* prose */.CS)(reasonOf(failure) ?? ""),
        ...evidence(failure, options),
        "Reproduce it, from the repository's root:",
        (0,markdown/* fenced */.OF)(reproduceCommand(failure.step, options.reproduce), "sh"),
    ]).trimEnd();
}
function failureBlocks(results, options) {
    const sections = failuresOf(results).map((failure) => failureSection(failure, options));
    const shown = (0,markdown/* fitting */._Q)(sections, BYTES.failures);
    const install = options.source && (0,markdown/* code */.aY)(`npm install -g ${options.source}`);
    const hint = sections.length > 0 && install ? `To get the ${(0,markdown/* code */.aY)("uv-ci")} command: ${install}` : "";
    return [...shown, ...(0,markdown/* leftOut */.ig)(sections.length - shown.length, "failure"), hint];
}
function titled(title, blocks) {
    return blocks.some(Boolean) ? [`### ${title}`, ...blocks] : [];
}
/** The job summary, as Markdown. Each part has its own bound, so no part can crowd out another. */
function summaryMarkdown(results, options) {
    const dropped = results.dropped.map(({ id, reason }) => ({ entries: [(0,markdown/* code */.aY)(id), (0,markdown/* prose */.CS)(reason)], urgent: false }));
    const cache = options.cacheNotes.map((note) => `- ${(0,markdown/* prose */.CS)(note)}`);
    return (0,markdown/* page */.MY)([
        ...overview(results, BYTES.overview),
        ...failureBlocks(results, options),
        ...titled("Dropped cells", (0,markdown/* table */.tp)(["Cell", "Reason"], dropped, BYTES.dropped)),
        ...titled("Cache", [(0,markdown/* fitting */._Q)(cache, BYTES.cache).join("\n")]),
    ]);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/annotations.js










/** GitHub cuts a message at 4096 characters. The rest is for the cells and the count of what is not shown. */
const annotations_LONGEST_MESSAGE = 2500;
const annotations_MOST_LAST_LINES = 12;
function hasError({ findings }) {
    return findings.some(({ severity }) => severity === "error");
}
/** Only what fails the run is an error. That includes the warnings of a tool that fails on warnings. */
function severityOf({ finding, steps }) {
    if (finding.severity === "notice")
        return "notice";
    return steps.some((step) => (0,run_results/* failsRun */.FR)(step) && (finding.severity === "error" || !hasError(step)))
        ? "error"
        : "warning";
}
function ofFinding(merged, root) {
    const { finding, steps, alike } = merged;
    const cells = cellsOf(steps).filter((cell) => cell !== types/* CHECKS_CELL */.l);
    const file = finding.file && (0,paths/* pathInside */._)(root, finding.file);
    const lines = [
        file ? "" : (0,safe_text/* oneLine */.TN)(placeOf(finding, root), 300),
        (0,safe_text/* clip */.$Q)((0,safe_text/* printable */.g$)(finding.message).trim(), annotations_LONGEST_MESSAGE) || (0,safe_text/* oneLine */.TN)(finding.title),
        alike.length > 0 ? (0,safe_text/* oneLine */.TN)(`The same for ${(0,base_words/* listed */.KE)(alike, 4)}.`, 300) : "",
        cells.length > 0 ? (0,safe_text/* oneLine */.TN)(`In ${(0,base_words/* listed */.KE)(cells, 12)}.`, 600) : "",
    ];
    const text = {
        severity: severityOf(merged),
        title: (0,safe_text/* oneLine */.TN)([(0,base_words/* checkName */.I3)(steps[0]), finding.title].filter(Boolean).join(": "), 250),
        message: lines.filter(Boolean).join("\n"),
    };
    return { finding: file ? { ...finding, file, ...text } : text, step: steps[0], reach: steps.length };
}
/** A failure that no finding accounts for: a crash, a timeout, a tool that uv-ci cannot read. */
function ofFailure(failure) {
    const { step, cells, findings } = failure;
    if (findings.some(({ finding }) => finding.severity !== "notice"))
        return [];
    const output = lastLines(step, annotations_MOST_LAST_LINES).join("\n").slice(-annotations_LONGEST_MESSAGE);
    const title = (0,safe_text/* oneLine */.TN)(failureTitle(failure), 250);
    const message = [`${title}. ${(0,safe_text/* oneLine */.TN)(reasonOf(failure) ?? "", 800)}`.trim(), output].filter(Boolean).join("\n");
    return [{ finding: { severity: step.allowed ? "warning" : "error", title, message }, step, reach: cells.length }];
}
/** Failed steps before passed ones. Tools take turns, each starting with what occurs in the most cells. */
function byUse(candidates) {
    const toolOf = ({ step }) => [step.check, step.tool];
    const spread = (some) => inTurns((0,group/* groupBy */.$)(some, toolOf).flatMap((ofTool) => varied(ofTool.toSorted((a, b) => b.reach - a.reach))), toolOf);
    return [true, false].flatMap((wrong) => spread(candidates.filter(({ step }) => (0,report_outcome/* wentWrong */.qw)(step) === wrong)));
}
/** Findings that were counted but not read. Cells mostly repeat each other, so the largest count stands for a tool. */
function unread({ steps }, severity) {
    const ofKind = steps.filter((step) => severity === ((0,run_results/* failsRun */.FR)(step) ? "error" : "warning"));
    return (0,group/* groupBy */.$)(ofKind, ({ check, tool }) => [check, tool])
        .map((group) => Math.max(...group.map((step) => step.omittedFindings ?? 0)))
        .reduce((total, count) => total + count, 0);
}
/** The most useful annotations that `room` allows. The last of each kind says how many more there are. */
function annotationsOf(results, root, room) {
    const candidates = byUse([
        ...failuresOf(results).flatMap(ofFailure),
        ...mergeFindings(results.steps).map((merged) => ofFinding(merged, root)),
    ]);
    const stopped = results.message ? [{ severity: "error", title: "uv-ci", message: results.message }] : [];
    const all = [...stopped, ...candidates.map(({ finding }) => finding)];
    return SEVERITIES.flatMap((severity) => {
        const ofKind = all.filter((annotation) => annotation.severity === severity);
        const shown = ofKind.slice(0, Math.max(0, room[severity]));
        const more = ofKind.length - shown.length + unread(results, severity);
        const last = shown.at(-1);
        if (more === 0 || last === undefined)
            return shown;
        return shown.with(-1, { ...last, message: `${last.message}\n\nThe log has ${(0,base_words/* counted */.hS)(more, `more ${severity}`)}.` });
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/log.js
var log = __webpack_require__(8152);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/annotations.js



/** What the runner allows a step, of each kind. */
const PER_KIND = 10;
const ISSUE = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
/** `spareWarnings` are kept back for what may go wrong afterwards. */
function annotate(results, root, spareWarnings) {
    const room = { error: PER_KIND, warning: PER_KIND - (0,log/* warningsIssued */.pk)() - spareWarnings, notice: PER_KIND };
    for (const { severity, title, message, file, line, endLine, column, endColumn } of annotationsOf(results, root, room)) {
        // The runner drops both lines when they are out of order, and takes columns only within one line.
        const spans = line !== undefined && endLine !== undefined && endLine > line;
        const range = spans ? { endLine } : line ? { startColumn: column, endColumn } : {};
        ISSUE[severity]((0,log/* inert */.tJ)(message), { title: (0,log/* inert */.tJ)(title), file, startLine: line, ...range });
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/comment.js
var comment = __webpack_require__(3155);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/github-run.js
var github_run = __webpack_require__(1975);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/summary.js
var summary = __webpack_require__(4974);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/report.js










function withRealPaths(results) {
    const steps = results.steps.map((step) => ({
        ...step,
        findings: step.findings.map((finding) => ({ ...finding, file: finding.file && (0,github_run/* realPath */.Ye)(finding.file) })),
    }));
    return { ...results, steps };
}
/** The comment comes last: it alone waits for the network, and a cancelled job has only seconds left. */
async function publishReport(report) {
    const { inputs, log, plan, given, cacheNotes } = report;
    const results = withRealPaths(report.results);
    const root = (0,github_run/* repositoryRoot */.Hn)(plan.directory);
    // A laptop's own uv will do for the latest.
    const uvVersion = inputs.version === "latest" ? "" : inputs.version;
    const reproduce = { given, directory: (0,github_run/* realPath */.Ye)(plan.directory), root, uvVersion };
    const comments = inputs.comment !== "never" && inputs.job === "";
    (0,summary/* writeSummary */.S)(summaryMarkdown(results, { reproduce, filesUrl: (0,github_run/* filesUrl */.$f)(), source: (0,github_run/* ownSource */.Cd)(), cacheNotes }), log);
    annotate(results, root, comments ? 1 : 0);
    await writeLine(process.stdout, resultsText(results, { color: logHasColor(), reproduce }));
    if (comments) {
        await (0,comment/* comment */.I)({
            inputs,
            log,
            failed: results.steps.some(run_results/* failsRun */.FR),
            blocks: overview(results, comment/* COMMENT_TABLE_BYTES */.z),
        });
    }
    else if (inputs.comment !== "never") {
        log.info("No comment: this job sees only its share of the plan. Set comment on the gate job instead.");
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report-error.js
var report_error = __webpack_require__(3569);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/toolchain.js + 18 modules
var action_toolchain = __webpack_require__(6948);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/run-mode.js

























/** File times can lag behind the clock. */
const CLOCK_SLACK_MS = 2000;
function planOf(inputs, log) {
    const job = inputs.job ? (0,job_value/* decodeJob */.Q)(inputs.job) : undefined;
    const given = job?.given ?? (0,plan_outputs/* givenSettings */.j)(inputs, log);
    const { project, settings } = (0,load/* loadProject */.g)(inputs["working-directory"], { given, source: "input" });
    const now = job ? new Date(job.date) : new Date();
    const plan = (0,plan_plan/* makePlan */.C)(project, settings, { now, hasGpu: hasGpu, variables: process.env, runnerLabel: job?.label });
    if (job === undefined)
        return { plan, settings };
    return { plan: (0,fan_out/* shareOf */.t)(plan, job), settings, wholePlan: job.whole ? undefined : plan };
}
/** The runner empties its temporary folder after the job, so environments need no time to be removed. */
function newFolders(kept) {
    const own = (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,inputs/* runnerTemp */.X5)(), "uv-ci-")));
    const folders = { work: (0,external_node_path_.join)(own, "work"), reports: (0,external_node_path_.join)(own, "reports"), kept };
    (0,external_node_fs_.mkdirSync)(folders.work);
    return { ...folders, temp: (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,external_node_os_.tmpdir)(), "uv-ci-"))) };
}
async function setDefaultPython(plan, ran, toolchain) {
    const cell = (0,tested/* testedCells */.z)(plan.cells.filter(({ id }) => ran.has(id))).at(-1);
    const provided = cell && (await toolchain.python(requestOf(cell)));
    (0,core/* setOutput */.uH)("python-version", cell?.python ?? "");
    (0,core/* setOutput */.uH)("python-path", provided?.kind === "found" ? provided.interpreter.path : "");
}
async function run_mode_runAll(inputs, log) {
    const keepUsedSince = Date.now() - CLOCK_SLACK_MS;
    (0,core/* setOutput */.uH)("result", "failed");
    const { plan, settings, wholePlan } = planOf(inputs, log);
    const host = (0,host_host/* detectHost */.k3)();
    const pythons = (0,data/* unique */.Am)(plan.cells.map(({ python }) => python));
    const pending = (0,action_toolchain/* prepareToolchain */.f)({ inputs, host, log, pythons });
    log.info(`${(0,plan_text/* planText */.P)({ ...plan, warnings: [] })}\n`);
    for (const warning of plan.warnings)
        log.warn(warning);
    (0,plan_outputs/* setPythonOutputs */.d)([plan]);
    const selection = [plan.cells.map(({ allowFailure, ...cell }) => cell), settings.values["sync-args"]];
    const [toolchain, cache] = await Promise.all([
        pending.toolchain,
        (0,action_cache/* openCache */.b)({
            inputs,
            host,
            log,
            uvVersion: pending.version,
            uvConfig: pending.config,
            pythons,
            pythonDir: (0,action_toolchain/* pythonInstallDir */.l)(),
            selection,
        }),
    ]);
    const { uv } = toolchain;
    cache.record({ uv, complete: false });
    const folders = newFolders(cache.keptDir);
    (0,core/* setOutput */.uH)("reports-dir", folders.reports);
    try {
        const { results, resultsFile, installed } = await runPlan({
            ...{ plan, wholePlan, settings: settings.values, toolchain, folders, log, keepUsedSince },
            ...{ color: logHasColor(), observer: actionDisplay(plan, log) },
        });
        cache.record({ uv, installed, complete: installed !== undefined });
        (0,core/* setOutput */.uH)("result", results.result);
        (0,core/* setOutput */.uH)("results-file", resultsFile);
        if (results.result === "failed")
            process.exitCode = 1;
        await publishReport({ inputs, log, plan, results, given: settings.given, cacheNotes: cache.notes });
        const ran = new Set(results.steps.filter(({ status }) => status !== "skipped").map(({ cell }) => cell));
        await setDefaultPython(plan, ran, toolchain);
    }
    finally {
        // After the report: a cancelled job has only seconds left.
        await remove(folders.temp).catch((error) => log.debug(`${folders.temp} stays: ${(0,errors/* messageOf */.bD)(error)}`));
    }
}
/** Toolchain, cache, every step of the plan or of this job's share, and the report. */
function runMode(inputs, log) {
    takeHelpersAlong();
    return (0,report_error.reportingErrors)(inputs, log, () => run_mode_runAll(inputs, log));
}


/***/ }),

/***/ 4974:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ writeSummary)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3024);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1542);


/** GitHub drops a summary over 1 MiB, measured after masking, which can make it longer. */
const MOST_BYTES = 1_000_000;
/** What the steps wrote into the summary themselves, as some pytest plugins do. */
function ofSteps(file, room) {
    const size = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(file, { throwIfNoEntry: false })?.size ?? 0;
    if (size > room)
        return Buffer.from("\nWhat the steps added to this summary is left out: it is too long.\n");
    return size === 0 ? Buffer.alloc(0) : Buffer.concat([Buffer.from("\n"), (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(file)]);
}
/** uv-ci's report goes first, where nothing can push it away or swallow it. A fault here changes no result. */
function writeSummary(markdown, log) {
    const file = process.env.GITHUB_STEP_SUMMARY;
    // Some runners have none.
    if (!file)
        return;
    try {
        const own = Buffer.from(markdown);
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(file, Buffer.concat([own, ofSteps(file, MOST_BYTES - own.length)]));
    }
    catch (error) {
        log.warn(`The job summary could not be written: ${(0,_base_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 6561:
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
/* harmony import */ var _safe_text_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(3717);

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

/***/ 7394:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   BJ: () => (/* binding */ LOOKS),
/* harmony export */   Js: () => (/* binding */ testCounts),
/* harmony export */   WN: () => (/* binding */ countsText),
/* harmony export */   qw: () => (/* binding */ wentWrong),
/* harmony export */   sG: () => (/* binding */ outcomeOf),
/* harmony export */   xI: () => (/* binding */ marked),
/* harmony export */   z6: () => (/* binding */ endingOf)
/* harmony export */ });
/* harmony import */ var _run_results_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9311);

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
    return (0,_run_results_js__WEBPACK_IMPORTED_MODULE_0__/* .failsRun */ .FR)(step) || step.allowed === true;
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


/***/ })

};
