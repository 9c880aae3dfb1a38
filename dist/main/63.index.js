export const id = 63;
export const ids = [63];
export const modules = {

/***/ 80546:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const cp = __webpack_require__(35317);
const parse = __webpack_require__(97877);
const enoent = __webpack_require__(16469);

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

/***/ 16469:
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

/***/ 97877:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const path = __webpack_require__(16928);
const resolveCommand = __webpack_require__(64866);
const escape = __webpack_require__(2164);
const readShebang = __webpack_require__(70599);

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

/***/ 70599:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const fs = __webpack_require__(79896);
const shebangCommand = __webpack_require__(79152);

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

/***/ 64866:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {



const path = __webpack_require__(16928);
const which = __webpack_require__(26848);
const getPathKey = __webpack_require__(56689);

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

/***/ 72940:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var fs = __webpack_require__(79896)
var core
if (process.platform === 'win32' || global.TESTING_WINDOWS) {
  core = __webpack_require__(59225)
} else {
  core = __webpack_require__(81025)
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

/***/ 81025:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = isexe
isexe.sync = sync

var fs = __webpack_require__(79896)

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

/***/ 59225:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

module.exports = isexe
isexe.sync = sync

var fs = __webpack_require__(79896)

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

/***/ 56689:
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

/***/ 79152:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {


const shebangRegex = __webpack_require__(77334);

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

/***/ 77334:
/***/ ((module) => {


module.exports = /^#!(.*)/;


/***/ }),

/***/ 26848:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

const isWindows = process.platform === 'win32' ||
    process.env.OSTYPE === 'cygwin' ||
    process.env.OSTYPE === 'msys'

const path = __webpack_require__(16928)
const COLON = isWindows ? ';' : ':'
const isexe = __webpack_require__(72940)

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

/***/ 62063:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  runMode: () => (/* binding */ runMode)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(48036);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/remove.js
var remove = __webpack_require__(98553);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var folders = __webpack_require__(77995);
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
var host_host = __webpack_require__(94880);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/shards/durations-file.js
var durations_file = __webpack_require__(47863);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/secrets.js
var secrets = __webpack_require__(29343);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/pytest/step-args.js
var step_args = __webpack_require__(96859);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/ci-run.js
var ci_run = __webpack_require__(67322);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/find-commit.js


/** The full id of `HEAD` or of another commit. Undefined without git, a checkout, or that commit in it. */
function findCommit(repository, name) {
    // Git refuses a checkout of another user's, as that of a container job is.
    const args = ["-c", "safe.directory=*", "rev-parse", "--verify", "--quiet", `${name}^{commit}`];
    const { status, stdout } = (0,external_node_child_process_.spawnSync)("git", args, { cwd: repository, encoding: "utf8" });
    return status === 0 ? (0,ci_run/* asCommit */._C)(stdout.trim()) : undefined;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/job-report.js
var job_report = __webpack_require__(58398);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/merge/report-name.js
var report_name = __webpack_require__(65530);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var model_results = __webpack_require__(17527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/output.js
var output = __webpack_require__(29445);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(70500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/reported-step.js
// Takes from a step's result all that may quote a tool or an input.






const MOST_FINDINGS = 50;
const NUMBERED_RULE = /^[A-Z]{1,5}\d{1,4}$/;
/** `arg-type` or `reportMissingImports`. A password can look the same, so it counts only from a tool that uv-ci knows. */
const NAMED_RULE = /^(?:[a-z]{1,20}(?:-[a-z]{1,20}){0,6}|report(?:[A-Z][a-z]*){1,8})$/;
function isFile(path) {
    try {
        return (0,external_node_fs_.statSync)(path).isFile();
    }
    catch {
        return false;
    }
}
/** A test's id holds its parameters, and a generated name can too. So only a name that the source spells out is kept. */
function findTestName(title, file) {
    const name = /(?<=::|\.)[A-Za-z_]\w*$/.exec(title.replace(/[[( ].*/s, ""))?.[0];
    return name !== undefined && (0,output/* readOutput */.o)(file).includes(`def ${name}(`) ? name : undefined;
}
function chooseTitle({ title }, { check, tool }, file) {
    if ((0,secrets/* hasSecret */.TA)(title))
        return "";
    if (check === "test")
        return (file && findTestName(title, file)) ?? "";
    const isKnown = registry/* TOOLS */.It.some(({ name }) => name === tool);
    return NUMBERED_RULE.test(title) || (isKnown && NAMED_RULE.test(title)) ? title : "";
}
function reportFinding(finding, step, root) {
    const { severity, line, endLine, column, endColumn } = finding;
    // A path that leads to no file is only something that a tool printed.
    const real = finding.file && isFile(finding.file) ? external_node_fs_.realpathSync.native(finding.file) : undefined;
    const file = real && (0,paths/* pathInside */._l)(root, real);
    if (!file || (0,secrets/* hasSecret */.TA)(file))
        return { severity, title: chooseTitle(finding, step, undefined) };
    return { severity, title: chooseTitle(finding, step, real), file, line, endLine, column, endColumn };
}
/** `root` is the real path of the repository. Fields are copied by name, so that a new one stays out until it is chosen. */
function reportStep(step, root) {
    const { check, tool, cell, shard, status, seconds, allowed, reused, ranIn, tests, share, message = "" } = step;
    const findings = step.findings.slice(0, MOST_FINDINGS).map((finding) => reportFinding(finding, step, root));
    return {
        check,
        tool,
        cell,
        shard,
        status,
        seconds,
        allowed,
        reused,
        ranIn,
        tests,
        share,
        exitCode: (0,model_results/* isExitMessage */.e8)(message) ? Number(message.replace(/\D/g, "")) : undefined,
        findings,
        omittedFindings: step.findings.length - findings.length + (step.omittedFindings ?? 0) || undefined,
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/merge/write-report.js











/** The durations file that the run has left in its reports, which a folder of the user's may also have from before. */
function readFileSeconds({ steps }, reports) {
    if (!steps.some((step) => (0,step_args/* isPytest */.Y_)(step) && step.status === "passed" && !step.shard && !step.reused))
        return undefined;
    try {
        const seconds = (0,durations_file/* readDurationsFile */.I)(reports);
        return seconds && Object.fromEntries(Object.entries(seconds).filter(([file]) => !(0,secrets/* hasSecret */.TA)(file)));
    }
    catch {
        // Durations only balance shards, so a damaged file is no reason to lose the report.
        return undefined;
    }
}
function describeRun(plan, run, folders) {
    const root = external_node_fs_.realpathSync.native(folders.repository);
    const { results } = run;
    const inRepository = (folder) => (0,paths/* pathInside */._l)(root, external_node_fs_.realpathSync.native(folder)) || ".";
    const tested = new Set(plan.steps.filter(({ check }) => check === "test").map(({ cell }) => cell));
    // Why a cell was dropped while the job ran may quote uv.
    const dropped = results.dropped.map(({ id }) => plan.dropped.find((other) => other.id === id) ?? { id, reason: "its job's log says why" });
    return {
        time: Date.now(),
        directory: inRepository(plan.directory),
        result: results.result,
        seconds: results.seconds,
        cells: results.cells,
        steps: results.steps.map((step) => reportStep(step, root)),
        dropped,
        notRun: results.notRun ?? [],
        coverage: run.coverageData,
        workspaceRoot: inRepository(plan.root),
        coverageNotJudged: run.coverageNotJudged,
        excused: plan.cells.every(({ id, allowFailure }) => allowFailure || !tested.has(id)) || undefined,
        excusedCells: plan.cells.filter(({ allowFailure }) => allowFailure).map(({ id }) => id),
        fileSeconds: readFileSeconds(results, folders.reports),
    };
}
/**
 * Writes the job's report as unfinished, so that an attempt which ends early still takes the place of the one before.
 * Undefined for the job value of an earlier release.
 */
function openReport(job, { repository, reports }, continuesOnError = false) {
    if (job.place === undefined)
        return undefined;
    const unfinished = {
        format: job_report/* REPORT_FORMAT */.t3,
        version: job_report/* REPORT_VERSION */.Aj,
        ...job.place,
        commit: findCommit(repository, "HEAD") ?? (0,ci_run/* runCommit */.fi)(),
        runCommit: (0,ci_run/* runCommit */.fi)(),
        attempt: (0,ci_run/* currentAttempt */.Hg)(),
        time: Date.now(),
        directory: job.directory,
        label: job.label,
        share: job.cells,
        continuesOnError: continuesOnError || undefined,
        result: "unfinished",
        seconds: 0,
        cells: [],
        steps: [],
        dropped: [],
        notRun: [],
    };
    const file = (0,external_node_path_.join)(reports, `${(0,report_name/* newReportName */.AV)(unfinished)}.json`);
    const write = (report) => {
        (0,external_node_fs_.mkdirSync)(reports, { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, `${JSON.stringify(report)}\n`);
    };
    write(unfinished);
    return {
        file,
        finish: (plan, run) => write({ ...unfinished, ...describeRun(plan, run, { repository, reports }) }),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/load.js + 6 modules
var load = __webpack_require__(84043);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/plan.js + 16 modules
var plan_plan = __webpack_require__(43163);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/fan-out.js + 3 modules
var fan_out = __webpack_require__(92734);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/job-plan.js



/** Makes the planner's plan again on this runner, and takes the job's part of it. */
function planJob(job, directory, source, runner) {
    const { project, settings } = (0,load/* loadProject */.g)(directory, { given: job.given, source });
    const plan = (0,plan_plan/* makePlan */.C)(project, settings, { ...runner, now: new Date(job.date), runnerLabel: job.label });
    // Only the planner knows whether other labels run the cells that this one leaves out.
    if (plan.coverage && job.place?.minimum !== undefined)
        plan.coverage.notJudged = undefined;
    return { project, plan: (0,fan_out/* selectJobCells */.J)(plan, job), settings, wholePlan: job.whole ? undefined : plan };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/job-value.js
var job_value = __webpack_require__(89567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/plan-text.js
var plan_text = __webpack_require__(69203);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/cell-python.js
var cell_python = __webpack_require__(28556);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/run-plan.js + 24 modules
var run_plan = __webpack_require__(98677);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/cancellation.js
var cancellation = __webpack_require__(87424);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/step/temp-folder.js
var temp_folder = __webpack_require__(59201);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/artifacts/service.js
var service = __webpack_require__(44325);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/artifacts/upload.js


/** Whatever goes wrong is only a warning. The gate knows whether it can do without the report. */
async function uploadReport(file, log) {
    if (!(0,service/* hasArtifactService */.o)()) {
        log.info(`There is no artifact service to take this job's report. The gate's reports input reads it: ${file}`);
        return;
    }
    try {
        await (0,service/* askArtifactService */.F)({ kind: "upload", file });
        log.info("This job's report is uploaded for the gate.");
    }
    catch (error) {
        log.warn(`This job's report was not uploaded: ${(0,errors/* messageOf */.bD)(error)}. If the gate misses it, run this job again.`);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/cache/cache.js + 12 modules
var cache_cache = __webpack_require__(62361);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cache/policy.js
var policy = __webpack_require__(8278);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/cache/records.js
// The records of `reuse` travel in a small entry of their own, so that a job can read them without uv's cache.



const FOLDER = "records";
/** The starts of the keys to look for, the best first. Each of `parts` narrows the one before. */
function recordsPrefixes({ arch, platform, os }, parts) {
    const digests = [(0,digest/* digestOf */.o)([arch, platform, os], 8), ...parts.map((part) => (0,digest/* digestOf */.o)([part], 8))];
    return parts.map((_, at) => `uv-ci-reuse-1-${digests.slice(0, at + 2).join("-")}-`).reverse();
}
function recordsFolder({ stage }) {
    return (0,external_node_path_.join)(stage, FOLDER);
}
function describeRecords(stage) {
    const folder = recordsFolder({ stage });
    const names = (0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder).filter((name) => name.startsWith("check-")) : [];
    return (0,digest/* digestOf */.o)(names.sort().map((name) => (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(folder, name), "latin1")), 16);
}
/** Returns the stage. After a fault it is empty, and `silent` says whether the service timed out. */
async function restoreRecords(service, { work, prefixes, log }) {
    const stage = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(work, "records-"));
    // Each has a lookup to itself, because the service prefers any match on the branch to a better one on the default.
    const lookups = prefixes.map((prefix) => [prefix]);
    const result = await service.send({ kind: "restore", stage, patterns: [FOLDER], lookups });
    if (result.kind === "done")
        log.info(`Reuse records restored from ${result.key}.`);
    if (result.kind !== "failed")
        return { stage };
    log.warn(`Reuse records not restored, so every check runs: ${result.reason}.`);
    return { stage: (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(work, "records-")), silent: result.silent };
}
async function saveRecords(state, connect, log) {
    const content = describeRecords(state.stage);
    const refusal = content === state.restored ? "nothing is new" : state.whyNotSave;
    if (refusal)
        return log.info(`Reuse records not saved: ${refusal}.`);
    const key = state.prefix + content;
    const result = await connect().send({ kind: "save", stage: state.stage, patterns: [FOLDER], key, askFirst: false });
    if (result.kind === "done")
        log.info(`Reuse records saved as ${result.key}.`);
    if (result.kind === "failed")
        log.warn(`Reuse records not saved as ${key}: ${result.reason}.`);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/inputs.js + 2 modules
var action_inputs = __webpack_require__(37861);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/cache/service.js
var cache_service = __webpack_require__(1296);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/cache/trigger.js
var cache_trigger = __webpack_require__(71571);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/cache/reuse.js
// Gives `reuse` its records from GitHub's cache, under the policy of uv's cache.









function whyNoRecords({ inputs, host }) {
    const { ACTIONS_CACHE_URL, ACTIONS_RESULTS_URL } = process.env;
    const isAvailable = host.os !== undefined && Boolean(ACTIONS_CACHE_URL || ACTIONS_RESULTS_URL);
    return (0,policy/* whyOff */.qN)(inputs["enable-cache"], (0,cache_trigger/* readTrigger */.v)()) ?? (isAvailable ? undefined : "the cache is off");
}
/** A job prefers its own records, since two legs of a matrix may run the same checks with other variables. */
function listPrefixes({ inputs, host, job: { plan } }) {
    return recordsPrefixes(host, [
        [(0,paths/* pathInside */._l)((0,action_inputs/* workspace */.Gl)(), plan.directory), inputs["cache-suffix"]],
        plan.steps.map(({ cell, check, shard }) => [cell, check, shard]),
        // The matrix of a fan-out holds the date.
        [process.env.GITHUB_JOB, inputs.job ? "" : inputs["matrix-context"]],
    ]);
}
async function openRecords(request) {
    const { inputs, log, folders } = request;
    const trigger = (0,cache_trigger/* readTrigger */.v)();
    const prefixes = listPrefixes(request);
    const refusal = (0,policy/* whyNotRestore */.wL)(inputs["restore-cache"], trigger);
    const empty = { stage: (0,external_node_path_.join)(folders.work, "records"), silent: false };
    if (refusal)
        log.info(`Reuse records not restored: ${refusal}.`);
    const { stage, silent } = refusal
        ? empty
        : await restoreRecords((0,cache_service/* connectToCache */.G)(), { work: folders.work, prefixes, log });
    (0,external_node_fs_.mkdirSync)(recordsFolder({ stage }), { recursive: true });
    const state = {
        stage,
        prefix: prefixes[0] ?? "",
        restored: describeRecords(stage),
        quiet: inputs.quiet,
        whyNotSave: silent ? "the service did not answer the restore" : (0,policy/* whyNotSave */.zm)(inputs["save-cache"], trigger),
    };
    (0,core/* saveState */.LZ)("records", JSON.stringify(state));
    return recordsFolder(state);
}
/** Starts to decide what is reused. Call it before uv-ci exports any variable of its own. */
function startReuse(request) {
    const { job, pending, folders, log } = request;
    if (!job.settings.values.reuse)
        return undefined;
    const off = whyNoRecords(request);
    if (off)
        return void log.info(`Nothing is reused, because its records travel in the cache, and ${off}.`);
    const inherited = (0,action_inputs/* variablesForSteps */.Up)();
    const records = openRecords(request);
    // `Reuse.open` reports its failure.
    records.catch(() => undefined);
    let settle;
    const isNeeded = new Promise((resolve) => {
        settle = resolve;
    });
    const reuse = __webpack_require__.e(/* import() */ 925).then(__webpack_require__.bind(__webpack_require__, 925)).then(({ Reuse }) => Reuse.open({
        project: job.project,
        plan: job.plan,
        settings: job.settings.values,
        inherited,
        records,
        uvVersion: pending.version,
        toolchain: pending.toolchain,
        folders,
        ownPaths: [],
        emptyUvCache: (0,external_node_path_.join)(folders.work, "empty-uv-cache"),
        onEnvironmentNeeded: () => settle(true),
        log,
    }));
    void reuse.then((decided) => settle(!decided?.isComplete), () => settle(true));
    return { reuse, isNeeded };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/cancel/process-id.js

/** Undefined for a process that has ended, and on any system but Linux, which alone has container jobs. */
function identify(pid) {
    try {
        const stat = (0,external_node_fs_.readFileSync)(`/proc/${pid}/stat`, "latin1");
        const fields = stat.slice(stat.lastIndexOf(")") + 2).split(" ");
        const [state, started] = [fields[0], fields[19]];
        return state === "Z" || started === undefined ? undefined : { pid, started };
    }
    catch {
        return undefined;
    }
}
function isAlive({ pid, started }) {
    return identify(pid)?.started === started;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(31075);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/display/running.js
var running = __webpack_require__(4993);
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
        const index = this.#steps.findIndex((step) => (0,running/* isResultOf */.xu)(step, result));
        if (index < 0)
            return;
        this.#steps.splice(index, 1);
        this.#write();
    }
    #write() {
        try {
            if (this.#steps.length === 0)
                (0,external_node_fs_.rmSync)(this.#file, { force: true });
            else {
                (0,external_node_fs_.writeFileSync)(`${this.#file}.partial`, JSON.stringify(this.#steps));
                (0,rename/* renameWithRetries */.V)(`${this.#file}.partial`, this.#file);
            }
        }
        catch {
            // Only a cancelled job needs the file, so the run goes on without it.
        }
    }
}
function readUnprinted(file) {
    return existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : [];
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/cancel/main-step.js
// In a `container:` job the runner cancels only its `docker exec`, so the main step runs on, and nobody reads its log.






/** Tells the post step how to end this process, and where to find what it has not printed. */
function announceMainStep() {
    const unprintedFile = (0,external_node_path_.join)((0,action_inputs/* runnerTemp */.X5)(), `uv-ci-steps-${(0,external_node_crypto_.randomUUID)()}.json`);
    (0,core/* saveState */.LZ)("main", { process: identify(process.pid), unprintedFile });
    // A crash for want of a reader would kill the steps before they can say where they hung.
    process.stdout.on("error", () => { });
    return new UnprintedSteps(unprintedFile);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/workflows.js
var action_workflows = __webpack_require__(59768);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/continue-on-error.js
// The runner tells a step nothing of `continue-on-error`, so the workflows in the checkout are asked.


const KEY = "continue-on-error";
/** Whether a workflow has a job of this one's id, in which a failure may be excused. */
async function mayContinueOnError(repository) {
    const workflows = await (0,action_workflows/* parseThoseWith */.Zi)(new RegExp(KEY), (0,action_workflows/* readWorkflows */.L9)(repository));
    return workflows.some((workflow) => {
        const job = (0,data/* tableAt */.af)(workflow, "jobs", process.env.GITHUB_JOB ?? "");
        return [job, ...(0,data/* arrayAt */.RD)(job, "steps")].some((part) => (0,data/* valueAt */.fK)(part, KEY));
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/github-run.js
var github_run = __webpack_require__(11975);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report/display.js + 4 modules
var report_display = __webpack_require__(83015);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report/error.js
var error = __webpack_require__(64735);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/display/write.js
var write = __webpack_require__(65165);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/overview.js
var overview = __webpack_require__(17363);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/results-text.js
var results_text = __webpack_require__(65442);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/summary.js + 1 modules
var summary = __webpack_require__(6857);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(56038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/failures.js
var failures = __webpack_require__(67535);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/findings.js
var findings = __webpack_require__(19282);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/outcome.js
var outcome = __webpack_require__(57394);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/safe-text.js
var safe_text = __webpack_require__(23717);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/sample.js
var sample = __webpack_require__(23802);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/report/annotations.js










/** GitHub cuts a message at 4096 characters. The rest is for the cells and the count of what is not shown. */
const LONGEST_MESSAGE = 2500;
const MOST_LAST_LINES = 12;
function hasError({ findings }) {
    return findings.some(({ severity }) => severity === "error");
}
/** Only what fails the run is an error. That includes the warnings of a tool that fails on warnings. */
function chooseSeverity({ finding, steps }) {
    if (finding.severity === "notice")
        return "notice";
    return steps.some((step) => (0,model_results/* failsRun */.FR)(step) && (finding.severity === "error" || !hasError(step)))
        ? "error"
        : "warning";
}
function annotateFinding(merged, root) {
    const { finding, steps, alike } = merged;
    const cells = (0,findings/* cellsOf */.nc)(steps).filter((cell) => cell !== model_plan/* CHECKS_CELL */.lS);
    const file = finding.file && (0,paths/* pathInside */._l)(root, finding.file);
    const lines = [
        file ? "" : (0,safe_text/* oneLine */.TN)((0,findings/* placeOf */.$t)(finding, root), 300),
        (0,safe_text/* clip */.$Q)((0,safe_text/* printable */.g$)(finding.message).trim(), LONGEST_MESSAGE) || (0,safe_text/* oneLine */.TN)(finding.title),
        alike.length > 0 ? (0,safe_text/* oneLine */.TN)(`The same for ${(0,words/* listed */.KE)(alike, 4)}.`, 300) : "",
        cells.length > 0 ? (0,safe_text/* oneLine */.TN)(`In ${(0,words/* listed */.KE)(cells, 12)}.`, 600) : "",
    ];
    const text = {
        severity: chooseSeverity(merged),
        title: (0,safe_text/* oneLine */.TN)([(0,words/* checkName */.I3)(steps[0]), finding.title].filter(Boolean).join(": "), 250),
        message: lines.filter(Boolean).join("\n"),
    };
    return { finding: file ? { ...finding, file, ...text } : text, step: steps[0], cellCount: steps.length };
}
/** A failure that no finding accounts for: a crash, a timeout, a tool that uv-ci cannot read. */
function annotateFailure(failure) {
    const { step, cells, findings } = failure;
    if (findings.some(({ finding }) => finding.severity !== "notice"))
        return [];
    const output = (0,failures/* lastLines */.w$)(step, MOST_LAST_LINES).join("\n").slice(-LONGEST_MESSAGE);
    const title = (0,safe_text/* oneLine */.TN)((0,failures/* failureTitle */.nV)(failure), 250);
    const message = [`${title}. ${(0,safe_text/* oneLine */.TN)((0,failures/* reasonOf */.A3)(failure) ?? "", 800)}`.trim(), output].filter(Boolean).join("\n");
    return [{ finding: { severity: step.allowed ? "warning" : "error", title, message }, step, cellCount: cells.length }];
}
/**
 * Puts failed steps before passed ones, and alternates between tools so that each is shown. A tool's findings that
 * occur in the most cells come first.
 */
function sortByUsefulness(candidates) {
    const toolOf = ({ step }) => [step.check, step.tool];
    const spread = (some) => (0,sample/* interleave */.CC)((0,group/* groupBy */.$)(some, toolOf).flatMap((ofTool) => (0,sample/* spreadFindings */.Ce)(ofTool.toSorted((a, b) => b.cellCount - a.cellCount))), toolOf);
    return [true, false].flatMap((wrong) => spread(candidates.filter(({ step }) => (0,outcome/* wentWrong */.qw)(step) === wrong)));
}
/** Findings that were counted but not read. Cells mostly repeat each other, so the largest count stands for a tool. */
function countOmitted({ steps }, severity) {
    const ofKind = steps.filter((step) => severity === ((0,model_results/* failsRun */.FR)(step) ? "error" : "warning"));
    return (0,group/* groupBy */.$)(ofKind, ({ check, tool }) => [check, tool])
        .map((group) => Math.max(...group.map((step) => step.omittedFindings ?? 0)))
        .reduce((total, count) => total + count, 0);
}
/** The most useful annotations that `room` allows. The last of each kind says how many more there are. */
function chooseAnnotations(results, root, room) {
    const candidates = sortByUsefulness([
        ...(0,failures/* collectFailures */.Cx)(results).flatMap(annotateFailure),
        ...(0,findings/* mergeFindings */.DF)(results.steps).map((merged) => annotateFinding(merged, root)),
    ]);
    const stopped = results.message ? [{ severity: "error", title: "uv-ci", message: results.message }] : [];
    const all = [...stopped, ...candidates.map(({ finding }) => finding)];
    return findings/* SEVERITIES */.oC.flatMap((severity) => {
        const ofKind = all.filter((annotation) => annotation.severity === severity);
        const shown = ofKind.slice(0, Math.max(0, room[severity]));
        const more = ofKind.length - shown.length + countOmitted(results, severity);
        const last = shown.at(-1);
        if (more === 0 || last === undefined)
            return shown;
        return shown.with(-1, { ...last, message: `${last.message}\n\nThe log has ${(0,words/* counted */.hS)(more, `more ${severity}`)}.` });
    });
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/log.js
var log = __webpack_require__(28152);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/report/annotations.js



/** What the runner allows a step, of each kind. */
const PER_KIND = 10;
const ISSUE = { error: core/* error */.z3, warning: core/* warning */.$e, notice: core/* notice */.lm };
/** `spareWarnings` is how many of the step's warning annotations to reserve for what may go wrong afterwards. */
function annotate(results, root, spareWarnings) {
    const room = { error: PER_KIND, warning: PER_KIND - (0,log/* warningsIssued */.pk)() - spareWarnings, notice: PER_KIND };
    const annotations = chooseAnnotations(results, root, room);
    for (const { severity, title, message, file, line, endLine, column, endColumn } of annotations) {
        // The runner drops both lines when they are out of order, and takes columns only within one line.
        const spans = line !== undefined && endLine !== undefined && endLine > line;
        const columns = line ? { startColumn: column, endColumn } : {};
        const range = spans ? { endLine } : columns;
        ISSUE[severity]((0,log/* escapeForLog */.zB)(message), { title: (0,log/* escapeForLog */.zB)(title), file, startLine: line, ...range });
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report/comment.js
var comment = __webpack_require__(87680);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/report/summary.js
var report_summary = __webpack_require__(36909);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/report/report.js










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
    // With `latest`, the command that reproduces a failure names no version, and uses the uv that the user has.
    const uvVersion = inputs.version === "latest" ? "" : inputs.version;
    const reproduce = { given, directory: (0,github_run/* realPath */.Ye)(plan.directory), root, uvVersion };
    const comments = inputs.comment !== "never" && inputs.job === "";
    (0,report_summary/* writeSummary */.S)((0,summary/* summaryMarkdown */.e)(results, { reproduce, filesUrl: (0,github_run/* filesUrl */.$f)(), source: (0,github_run/* ownSource */.Cd)(), cacheNotes }), log);
    annotate(results, root, comments ? 1 : 0);
    await (0,write/* writeLine */._)(process.stdout, (0,results_text/* resultsText */.q)(results, { color: (0,report_display/* logHasColor */.ci)(), reproduce }));
    if (comments) {
        await (0,comment/* updateComment */.v)({
            inputs,
            log,
            failed: results.steps.some(model_results/* failsRun */.FR),
            blocks: (0,overview/* overview */.M)(results, comment/* COMMENT_TABLE_BYTES */.z),
        });
    }
    else if (inputs.comment !== "never") {
        log.info("No comment: this job sees only its share of the plan. Set comment on the gate job instead.");
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/toolchain/toolchain.js + 18 modules
var toolchain_toolchain = __webpack_require__(65105);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/modes/plan-outputs.js
var plan_outputs = __webpack_require__(33029);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/run.js































/** File times can lag behind the clock. */
const CLOCK_SLACK_MS = 2000;
function planFromInputs(inputs, log) {
    const directory = inputs["working-directory"];
    const runner = { hasGpu: hasGpu, variables: process.env };
    if (inputs.job)
        return planJob((0,job_value/* decodeJob */.Qm)(inputs.job), directory, "input", runner);
    const { project, settings } = (0,load/* loadProject */.g)(directory, { given: (0,plan_outputs/* givenSettings */.j)(inputs, log), source: "input" });
    return { project, plan: (0,plan_plan/* makePlan */.C)(project, settings, { ...runner, now: new Date() }), settings };
}
/** The runner empties its temporary folder after the job, so uv-ci spends no time on removing environments. */
function newOwnFolder() {
    return (0,external_node_fs_.realpathSync)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)((0,action_inputs/* runnerTemp */.X5)(), "uv-ci-")));
}
function newFolders(own) {
    const folders = { work: (0,external_node_path_.join)(own, "work"), reports: (0,external_node_path_.join)(own, "reports") };
    (0,external_node_fs_.mkdirSync)(folders.work);
    return folders;
}
/** A Python that only reused checks would have needed is not installed for this. */
async function setDefaultPython(plan, ran, toolchain) {
    const cell = (0,model_plan/* testedCells */.zJ)(plan.cells.filter(({ id }) => ran.has(id))).at(-1);
    const expected = cell && (await toolchain.expectPython((0,cell_python/* pythonRequest */.Uh)(cell)));
    (0,core/* setOutput */.uH)("python-version", cell?.python ?? "");
    (0,core/* setOutput */.uH)("python-path", expected?.interpreter?.path ?? "");
}
/** Missing Pythons download during the restore. The toolchain keeps each answer, so a cell's sync reports any failure. */
function providePythonsEarly({ cells }, toolchain) {
    for (const cell of cells)
        toolchain.then(({ python }) => python((0,cell_python/* pythonRequest */.Uh)(cell))).catch(() => undefined);
}
async function runAll(inputs, log, job) {
    const keepUsedSince = Date.now() - CLOCK_SLACK_MS;
    const unprinted = announceMainStep();
    const planned = planFromInputs(inputs, log);
    const { plan, settings, wholePlan } = planned;
    const host = (0,host_host/* detectHost */.k3)();
    const pythons = (0,data/* unique */.Am)(plan.cells.map(({ python }) => python));
    const pending = (0,toolchain_toolchain/* prepareToolchain */.f)({ inputs, host, log, pythons });
    log.info(`${(0,plan_text/* planText */.P)({ ...plan, warnings: [] })}\n`);
    for (const warning of plan.warnings)
        log.warn(warning);
    (0,plan_outputs/* setPythonOutputs */.d)([plan]);
    const selection = [plan.cells.map(({ allowFailure, ...cell }) => cell), settings.values["sync-args"]];
    const own = newFolders(job?.own ?? newOwnFolder());
    const reusing = startReuse({ inputs, host, log, job: planned, pending, folders: own });
    // With `reuse` it is not yet known which Pythons are needed, and with `cache-python` the restore may bring them.
    if (!reusing && !inputs["cache-python"])
        providePythonsEarly(plan, pending.toolchain);
    const [toolchain, cache, reuse] = await Promise.all([
        pending.toolchain,
        (0,cache_cache/* openCache */.b)({ inputs, host, log, pending, pythons, selection, isNeeded: reusing?.isNeeded }),
        reusing?.reuse,
    ]);
    const { uv } = toolchain;
    cache.record({ uv, complete: false });
    const folders = { ...own, runCache: cache.runCacheDir, temp: (0,temp_folder/* newRunTemp */.S)() };
    (0,core/* setOutput */.uH)("reports-dir", folders.reports);
    const display = (0,report_display/* actionDisplay */.JR)(plan, log, unprinted);
    try {
        const options = {
            plan,
            wholePlan,
            settings: settings.values,
            toolchain,
            folders,
            log,
            keepUsedSince,
            inherited: (0,action_inputs/* variablesForSteps */.Up)(),
            color: (0,report_display/* logHasColor */.ci)(),
            observer: display,
        };
        const run = await (reuse ? reuse.run(options, (0,github_run/* runUrl */.Vp)()) : (0,run_plan/* runPlan */.F)(options)).finally(display.close);
        const { results, resultsFile, installed } = run;
        cache.record({ uv, installed, complete: installed !== undefined });
        job?.report?.finish(plan, run);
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
        await (0,remove/* remove */.T)(folders.temp).catch((error) => log.debug(`${folders.temp} stays: ${(0,errors/* messageOf */.bD)(error)}`));
    }
}
/** One job of a fan-out. Its report goes to the gate however the job ends. */
async function runJob(inputs, log) {
    const own = newOwnFolder();
    const reports = (0,external_node_path_.join)(own, "reports");
    const repository = (0,github_run/* repositoryRoot */.Hn)(inputs["working-directory"]);
    const report = openReport((0,job_value/* decodeJob */.Qm)(inputs.job), { repository, reports }, await mayContinueOnError(repository));
    (0,core/* setOutput */.uH)("reports-dir", reports);
    try {
        await runAll(inputs, log, { own, report });
    }
    finally {
        if (report)
            await uploadReport(report.file, log);
    }
}
/** Toolchain, cache, every step of the plan or of this job's share, and the report. */
function runMode(inputs, log) {
    (0,cancellation/* endHelpersOnSignal */.wq)();
    (0,core/* setOutput */.uH)("result", "failed");
    return (0,error.reportingErrors)(inputs, log, () => (inputs.job ? runJob : runAll)(inputs, log));
}


/***/ }),

/***/ 98553:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ remove)
/* harmony export */ });
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);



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

/***/ 24594:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   b: () => (/* binding */ Leftovers),
/* harmony export */   h: () => (/* binding */ listLeftovers)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(28805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44265);
/* harmony import */ var _base_probe_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(69355);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(67528);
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
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_fs_promises__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(51455);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(85809);
/* harmony import */ var _base_probe_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(69355);
/* harmony import */ var _install_installed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96447);
/* harmony import */ var _python_files_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(35140);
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

/***/ 35140:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LO: () => (/* binding */ projectFolders),
/* harmony export */   kl: () => (/* binding */ tryStat),
/* harmony export */   ww: () => (/* binding */ pythonFiles)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);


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

/***/ 67528:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Fz: () => (/* binding */ removePaths),
/* harmony export */   UL: () => (/* binding */ readStamp),
/* harmony export */   W9: () => (/* binding */ takeSnapshot),
/* harmony export */   fi: () => (/* binding */ listEntries),
/* harmony export */   oJ: () => (/* binding */ copyPaths),
/* harmony export */   sR: () => (/* binding */ changesSince)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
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

/***/ 29406:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  y: () => (/* binding */ warnOnFailure),
  F: () => (/* binding */ withRunContext)
});

// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(30346);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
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
var leftovers = __webpack_require__(24594);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/own-bytecode.js
var own_bytecode = __webpack_require__(3420);
// EXTERNAL MODULE: ./node_modules/smol-toml/dist/index.js + 8 modules
var dist = __webpack_require__(3292);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(17567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/lock-guard.js
var lock_guard = __webpack_require__(44112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-output.js
var uv_output = __webpack_require__(73730);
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
var command = __webpack_require__(71112);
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

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/cross-spawn/index.js
var cross_spawn = __webpack_require__(80546);
// EXTERNAL MODULE: external "node:net"
var external_node_net_ = __webpack_require__(77030);
// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/mask-reader.js
var mask_reader = __webpack_require__(55978);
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
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/host/folders.js
var folders = __webpack_require__(77995);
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
var tree = __webpack_require__(46519);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/process/windows.js
var windows = __webpack_require__(49062);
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/cancellation.js
var cancellation = __webpack_require__(87424);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(31075);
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
var slots = __webpack_require__(25454);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js
var variables = __webpack_require__(68188);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/context.js















function createContext(options) {
    const { plan, settings, toolchain, folders, log, inherited } = options;
    const processes = new Processes();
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

/***/ 45685:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   HW: () => (/* binding */ pipRequest),
/* harmony export */   KZ: () => (/* binding */ syncArguments),
/* harmony export */   fF: () => (/* binding */ options)
/* harmony export */ });
/* harmony import */ var _plan_packages_sync_args_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(57138);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(53793);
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

/***/ 90692:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ai: () => (/* binding */ rebuildBesidePins),
/* harmony export */   Ce: () => (/* binding */ buildsWithoutIsolation),
/* harmony export */   kO: () => (/* binding */ withOwnBuilds)
/* harmony export */ });
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(28805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44265);
/* harmony import */ var _base_requirement_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7974);
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(85453);
/* harmony import */ var _tools_command_call_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(53793);
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(45685);
/* harmony import */ var _installed_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(96447);
/* harmony import */ var _pip_pip_install_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(26383);
/* harmony import */ var _pip_uv_settings_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6556);
/* harmony import */ var _target_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(22357);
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

/***/ 28556:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   E1: () => (/* binding */ findFallbackCell),
/* harmony export */   Uh: () => (/* binding */ pythonRequest),
/* harmony export */   gh: () => (/* binding */ providePython)
/* harmony export */ });
/* unused harmony export requirePython */
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(51542);
/* harmony import */ var _base_python_request_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(43243);
/* harmony import */ var _model_plan_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(30346);
/* harmony import */ var _plan_matrix_python_choice_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(72071);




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

/***/ 96447:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dc: () => (/* binding */ listInstalled),
/* harmony export */   k1: () => (/* binding */ recordedFiles),
/* harmony export */   si: () => (/* binding */ editableFolders)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(28805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(44265);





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
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/snapshot.js
var snapshot = __webpack_require__(67528);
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
var slots = __webpack_require__(25454);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/build-isolation.js
var build_isolation = __webpack_require__(90692);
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

/***/ 64204:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Ln: () => (/* binding */ writeSettings),
/* harmony export */   ey: () => (/* binding */ writeRequirements),
/* harmony export */   y2: () => (/* binding */ writeList)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(73136);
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _renovatebot_pep440__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(68898);
/* harmony import */ var picomatch_posix_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(98016);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(28805);
/* harmony import */ var _base_group_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(56038);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44265);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71516);
/* harmony import */ var _project_member_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(66586);
/* harmony import */ var _project_metadata_other_locks_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(86120);
/* harmony import */ var _project_metadata_pdm_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5536);
/* harmony import */ var _sources_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(46901);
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

/***/ 26383:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  j: () => (/* binding */ pipInstall)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(45184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-output.js
var uv_output = __webpack_require__(73730);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/files.js
var files = __webpack_require__(64204);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(71516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/sources.js
var pip_sources = __webpack_require__(46901);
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

/***/ 46901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   ew: () => (/* binding */ withMarkers),
/* harmony export */   fZ: () => (/* binding */ mapSources),
/* harmony export */   h_: () => (/* binding */ nameWithExtras),
/* harmony export */   rs: () => (/* binding */ urlOf),
/* harmony export */   tW: () => (/* binding */ readSources)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73136);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(28805);
/* harmony import */ var _base_names_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(44265);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(71516);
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
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(76760);
/* harmony import */ var _base_data_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(28805);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(85809);
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85453);
/* harmony import */ var _base_toml_file_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(71516);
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

/***/ 22357:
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
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(45184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(13093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var call = __webpack_require__(53793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/cell-python.js
var cell_python = __webpack_require__(28556);
// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-output.js
var uv_output = __webpack_require__(73730);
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
var pip_sources = __webpack_require__(46901);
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

/***/ 73730:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   H1: () => (/* binding */ saysNoSolution),
/* harmony export */   H_: () => (/* binding */ saysRefused),
/* harmony export */   f_: () => (/* binding */ readUvOutput),
/* harmony export */   gg: () => (/* binding */ saysBackendFailed),
/* harmony export */   gn: () => (/* binding */ saysUnreached)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_util__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(57975);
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

/***/ 44112:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   U0: () => (/* binding */ RESOLVES_ANEW),
/* harmony export */   VR: () => (/* binding */ LockGuard),
/* harmony export */   gJ: () => (/* binding */ waitForLock),
/* harmony export */   j7: () => (/* binding */ mayRewriteLock)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(51542);
/* harmony import */ var _base_switch_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(85453);
/* harmony import */ var _tools_command_uv_arguments_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(17567);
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

/***/ 75570:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ mayResolve),
/* harmony export */   w: () => (/* binding */ RESOLVED_NOTE)
/* harmony export */ });
/* harmony import */ var _lock_guard_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(44112);
// A check whose uv takes packages that no lock fixes can end otherwise on the same inputs, so it is never reused.

/** The file in a check's folder that says that this has happened. */
const RESOLVED_NOTE = "resolved";
const ADDS_PACKAGES = /^(-[ws]|--(with.*|isolated))$/;
/** `isOwnProject` is whether uv works on the cell's project, which a script with its own dependencies is not. */
function mayResolve(uv, lock, isOwnProject) {
    if (/^(|self|help|cache)$/.test(uv.subcommand))
        return false;
    return (!isOwnProject ||
        lock.state !== "verified" ||
        !/^(run|sync|lock|export|tree|version)$/.test(uv.subcommand) ||
        uv.options.some(({ name }) => ADDS_PACKAGES.test(name) || _lock_guard_js__WEBPACK_IMPORTED_MODULE_0__/* .RESOLVES_ANEW */ .U0.test(name)));
}


/***/ }),

/***/ 46519:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   dA: () => (/* binding */ stopTree),
/* harmony export */   l6: () => (/* binding */ MARK_VARIABLE),
/* harmony export */   qp: () => (/* binding */ killHelpers),
/* harmony export */   vP: () => (/* binding */ signal)
/* harmony export */ });
/* unused harmony exports listProcesses, isRunning */
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(58500);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51542);
/* harmony import */ var _windows_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(49062);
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

/***/ 49062:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ stopWindowsTree),
/* harmony export */   l: () => (/* binding */ startWindowsWatchdog)
/* harmony export */ });
/* harmony import */ var node_child_process__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(31421);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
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

/***/ 98677:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ runPlan)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var model_results = __webpack_require__(17527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/context.js + 8 modules
var run_context = __webpack_require__(29406);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var model_plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/merge.js
var merge = __webpack_require__(45817);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/report.js + 2 modules
var coverage_report = __webpack_require__(54650);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/text.js
var coverage_text = __webpack_require__(45006);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/cancellation.js
var cancellation = __webpack_require__(87424);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __webpack_require__(57975);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/process/log-file.js


const EXCERPT_BYTES = 4096;
/** The last lines of a log, as plain text. */
function readExcerpt(logFile) {
    if (!(0,external_node_fs_.existsSync)(logFile))
        return "";
    const file = (0,external_node_fs_.openSync)(logFile, "r");
    try {
        const start = Math.max(0, (0,external_node_fs_.fstatSync)(file).size - EXCERPT_BYTES);
        const bytes = Buffer.alloc(EXCERPT_BYTES);
        const text = bytes.toString("utf8", 0, (0,external_node_fs_.readSync)(file, bytes, 0, EXCERPT_BYTES, start));
        return (0,external_node_util_.stripVTControlCharacters)(start > 0 ? text.replace(/^[^\n]*\n(?=[\s\S])/, "") : text).trimEnd();
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/step-result.js




function secondsSince(start) {
    return Math.round(performance.now() - start) / 1000;
}
function identityOf({ check, tool, cell, command, shard }) {
    return { check, tool, cell, command, ...(shard && { shard }) };
}
function skippedResult(subject, message) {
    return { ...identityOf(subject), status: "skipped", seconds: 0, message, findings: [] };
}
/** Times the work and returns its result. It fails if its report has a `failure`, or if it throws a `Failure`. */
async function runTimed(subject, logFile, work) {
    const start = performance.now();
    let outcome;
    try {
        const { failure, ...report } = await work();
        outcome =
            failure === undefined ? { ...report, status: "passed" } : { ...report, status: "failed", message: failure };
    }
    catch (error) {
        if (!(error instanceof errors/* Failure */.HR))
            throw error;
        outcome = { status: error instanceof cancellation/* Stopped */.C9 ? error.status : "failed", message: error.message, findings: [] };
    }
    const logged = (0,external_node_fs_.existsSync)(logFile);
    return {
        ...identityOf(subject),
        ...outcome,
        seconds: secondsSince(start),
        ...(logged && { log: logFile }),
        ...(logged && outcome.status !== "passed" && { excerpt: readExcerpt(logFile) }),
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/coverage/parse.js
var parse = __webpack_require__(80178);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(45184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/runners/coverage.js
var coverage = __webpack_require__(70089);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/run-script.js





/** Where the project's import packages may lie. */
function sourceFolders({ root, cells }) {
    const members = (0,data/* unique */.Am)(cells.flatMap(({ install }) => install.members.map(({ directory }) => directory)));
    return members.flatMap((member) => [(0,external_node_path_.resolve)(root, member, "src"), (0,external_node_path_.resolve)(root, member)]);
}
/** Runs one of the scripts once a core is free, and says whether it succeeded. */
async function runScript(context, run) {
    const { plan, wholePlan, processes, slots, variables, cancellation } = context;
    const { script, environment, measured, dataFiles, scratch, outputs, logFile } = run;
    const tests = plan.steps.filter(({ check }) => check === "test");
    const job = {
        files: dataFiles,
        scratch,
        root: plan.root,
        directory: plan.directory,
        sourceFolders: sourceFolders(plan),
        stepFolders: (0,data/* unique */.Am)(tests.map(({ directory }) => (0,external_node_path_.resolve)(plan.directory, directory))),
        sitePackages: (0,data/* unique */.Am)([environment, ...measured].map(({ interpreter }) => interpreter.sitePackages)),
        ignoresErrors: plan.coverage?.ignoresErrors,
        // Every job of a fan-out takes the options that one job with all the tests would.
        ...(0,coverage/* coverageOptions */.xj)(wholePlan ?? plan),
        ...outputs,
    };
    const jobFile = (0,external_node_path_.join)(scratch, "job.json");
    (0,external_node_fs_.writeFileSync)(jobFile, JSON.stringify(job));
    const launch = { cwd: plan.directory, env: variables, logFile, stop: cancellation.signal };
    const command = [(0,base_venv/* venvPython */.qb)(environment.venv), "-c", script, jobFile];
    return (await slots.use(() => processes.run(command, launch))) === 0;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/scripts.js
// The Python that reads coverage.py's data files. It keeps to what coverage.py has had since 5.5.
/** Takes its job from the JSON file that is its argument, and leaves the data in `cov`, with the project's configuration. */
const COMBINE = `
import json, os, sys
import coverage
from coverage.misc import CoverageException

def explain(kind, error, traceback):
    if not isinstance(error, CoverageException):
        return sys.__excepthook__(kind, error, traceback)
    print(error)

sys.excepthook = explain
with open(sys.argv[1], encoding="utf-8") as file:
    job = json.load(file)
site_packages = [os.path.realpath(folder) for folder in job["sitePackages"]]

def path_inside(folder, path):
    start = os.path.join(folder, "")
    return path[len(start):] if os.path.normcase(path).startswith(os.path.normcase(start)) else None

def installed_path(path):
    return next(filter(None, (path_inside(folder, path) for folder in site_packages)), None)

def copy_data(data, file, rename):
    # Before coverage.py 7, update takes an object with a map method.
    rename.map = rename
    coverage.CoverageData(file).update(data, rename)

def align(all_data):
    """Steps may differ in where their relative paths start, and in whether they have branches."""
    has_branches = all(data.has_arcs() for data in data_with_lines)
    for number, data in enumerate(all_data):
        differs = bool(data.has_arcs()) != has_branches
        if not differs and job["stepFolders"] == [job["directory"]]:
            yield data.data_filename()
            continue
        names = data.measured_files()
        home = max(job["stepFolders"], key=lambda folder: sum(os.path.exists(os.path.join(folder, name)) for name in names))
        file = os.path.join(job["scratch"], "aligned-%d" % number)
        if differs:
            copy = coverage.CoverageData(file)
            if has_branches:
                copy.add_arcs({})
            else:
                copy.add_lines({os.path.join(home, name): data.lines(name) or [] for name in names})
            for name in names:
                copy.touch_file(os.path.join(home, name), data.file_tracer(name))
        else:
            copy_data(data, file, lambda name: os.path.join(home, name))
        yield file

def in_checkout(name):
    """Without an editable install, each cell has its own copy of a file. It counts as the checkout's, where that has it."""
    installed = installed_path(os.path.abspath(name))
    homes = job["sourceFolders"] + site_packages[:1] if installed else []
    places = (os.path.realpath(os.path.join(home, installed)) for home in homes)
    path = next(filter(os.path.exists, places), name)
    return combined.get_option("run:relative_files") and path_inside(os.path.realpath("."), path) or path

all_data = [coverage.CoverageData(file) for file in job["files"]]
for data in all_data:
    data.read()
all_data = [data for data in all_data if data.measured_files()]
if not all_data:
    sys.exit()
# Data in which no line ran may have forgotten that it was measured with branches, so it has no say in whether they count.
data_with_lines = [data for data in all_data if any(map(data.lines, data.measured_files()))]
combined = coverage.Coverage(data_file=os.path.join(job["scratch"], "combined"), config_file=job.get("config", True))
combined.combine(list(align(all_data)), keep=True)
copy_data(combined.get_data(), job["data"], in_checkout)
cov = coverage.Coverage(data_file=job["data"], config_file=job.get("config", True))
cov.load()
`;
/** Writes the data as the JSON of `CoverageData`, or writes nothing where nothing was measured. */
const ANALYSE = `${COMBINE}
import collections, io
from coverage import results

def bits(numbers):
    return "%x" % sum(1 << number for number in set(numbers) if number >= 0)

def value_of(attribute):
    """Some attributes of an analysis were methods before coverage.py 7.5."""
    return attribute() if callable(attribute) else attribute

def portable(path):
    path = os.path.abspath(path)
    installed = installed_path(path)
    if installed:
        return "site-packages/" + installed.replace(os.sep, "/")
    try:
        return os.path.relpath(path, os.path.realpath(job["root"])).replace(os.sep, "/")
    except ValueError:  # It is on another drive.
        return os.path.splitdrive(path)[1].replace(os.sep, "/").lstrip("/")

def read_file(analysis, reporter):
    targets = collections.defaultdict(list)
    for line, target in value_of(analysis.arc_possibilities):
        targets[line].append(target)
    forks = sorted(line for line in targets if line > 0 and len(targets[line]) > 1)
    exits = [(line, target) for line in forks for target in targets[line]]
    branches = set()
    for line in forks:
        count = analysis.exit_counts.get(line, 0)
        # Older releases do not count the exit from a class body, which sorts first.
        counted = [target for target in targets[line] if target not in analysis.excluded][-count:]
        branches.update((line, target) for target in counted if count > 1)
    taken = set(value_of(analysis.arcs_executed)) | (branches - set(analysis.arcs_missing()))
    return {
        "statements": bits(analysis.statements),
        "ran": bits(reporter.translate_lines(cov.get_data().lines(analysis.filename) or [])),
        "exits": " ".join("%d:%s" % (line, ",".join(map(str, targets[line]))) for line in forks),
        "branches": bits(at for at, arc in enumerate(exits) if arc in branches),
        "taken": bits(at for at, arc in enumerate(exits) if arc in taken),
    }

# The report chooses the files as the configuration says. No public function gives their branches, so its analyses are
# read as it makes them. It is told to pass over errors, because another cell's Python may parse what this one cannot.
ignores_errors = job.get("ignoresErrors") or cov.get_option("report:ignore_errors")
files, errors, analyse = {}, [], cov._analyze

def record(morf, *args, **options):
    reporter = options.get("file_reporter") or (morf if hasattr(morf, "filename") else cov._get_file_reporter(morf))
    try:
        analysis = analyse(morf, *args, **options)
    except Exception as error:
        if not ignores_errors and type(error).__name__ != "NotPython":
            errors.append(error)
        elif not ignores_errors and reporter.should_be_python():
            files[portable(reporter.filename)] = []
        raise
    try:
        files[portable(reporter.filename)] = [read_file(analysis, reporter)]
    except Exception as error:
        errors.append(error)
    return analysis

has_branches = bool(cov.get_data().has_arcs())
if not data_with_lines:
    # Another cell or job may measure branches, and then those of these files count as missed.
    cov.get_data().add_arcs({})
cov._analyze = record
try:
    cov.report(file=io.StringIO(), ignore_errors=True)
except CoverageException as error:
    if not str(error).startswith("No data to report"):
        raise
else:
    if not files and not errors:
        sys.exit("uv-ci cannot read the analyses of coverage.py %s. Please report that." % coverage.__version__)
if errors:
    raise errors[0]
minimum = job.get("failUnder", cov.get_option("report:fail_under"))
precision = cov.get_option("report:precision")
# This refuses a minimum that is no percentage.
results.should_fail_under(0, minimum, precision)
# Newer releases compare with as many decimal places as the minimum has.
if hasattr(results, "_fail_under_precision"):
    precision = results._fail_under_precision(minimum, precision)
if files:
    answer = {"version": 1, "files": files, "hasBranches": has_branches}
    with open(job["answer"], "w") as file:
        json.dump(dict(answer, minimum=minimum, precision=precision), file)
`;
/** Leaves the combined data file, and writes the HTML report where the job names a folder for it. */
const WRITE_OWN_REPORTS = `${COMBINE}
if job.get("htmlDir"):
    cov.html_report(directory=job["htmlDir"], ignore_errors=True)
`;

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/analyse-cell.js






/** What one cell measured, as its own Python and coverage.py see it. Undefined where that is nothing. */
async function analyseCell(context, { id, environment, used, dataFiles }, logFile) {
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.work, "coverage-"));
    const outputs = { data: (0,external_node_path_.join)(scratch, "data"), answer: (0,external_node_path_.join)(scratch, "answer.json") };
    const run = { script: ANALYSE, environment, measured: used, dataFiles, scratch, outputs, logFile };
    if (!(await runScript(context, run)))
        throw new errors/* Failure */.HR(`coverage could not read what ${id} measured.`);
    if (!(0,external_node_fs_.existsSync)(outputs.answer))
        return undefined;
    return (0,parse/* parseCoverageData */.G)(JSON.parse((0,external_node_fs_.readFileSync)(outputs.answer, "utf8")));
}

// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/step/step.js + 14 modules
var step_step = __webpack_require__(17824);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/measured-cells.js




/** A step's folder of data has the name of its log. */
function findDataFiles(context, { log }) {
    const folder = log && (0,external_node_path_.join)((0,step_step/* coverageFolder */.F)(context), (0,external_node_path_.basename)(log, ".log"));
    return folder && (0,external_node_fs_.existsSync)(folder) ? (0,external_node_fs_.readdirSync)(folder).map((file) => (0,external_node_path_.join)(folder, file)) : [];
}
function hasCoverage({ installed }) {
    return installed.some(({ name }) => name === "coverage");
}
/**
 * The cells whose steps left data, the newest Python first. A custom check may measure in a cell that has no tests. If
 * that cell has no coverage.py either, the newest Python that has tests reads its data.
 */
function findMeasuredCells(context, cells, steps) {
    const newestFirst = (a, b) => (0,pep440.compare)(b.interpreter.version, a.interpreter.version);
    const [newest] = cells.flatMap(({ synced }) => synced.byCheck.get("test")?.environment ?? []).sort(newestFirst);
    return cells
        .flatMap(({ cell: { id }, synced: { byCheck } }) => {
        const used = [...byCheck.values()].map((made) => made.environment);
        const environment = byCheck.get("test")?.environment ?? used.find(hasCoverage) ?? newest;
        const dataFiles = steps.filter(({ cell }) => cell === id).flatMap((step) => findDataFiles(context, step));
        return environment && dataFiles.length > 0 ? [{ id, environment, used, dataFiles }] : [];
    })
        .sort((a, b) => newestFirst(a.environment, b.environment));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/own-reports.js
// The reports that only coverage.py can write, from the data files and the source.




function placesOf({ folders }) {
    return { data: (0,external_node_path_.join)(folders.reports, "coverage.sqlite"), htmlDir: (0,external_node_path_.join)(folders.reports, "coverage-html") };
}
/** A folder that the user chose may have an earlier run's, which would be added to or taken for this run's. */
function removeOwnReports(context) {
    for (const path of Object.values(placesOf(context)))
        (0,external_node_fs_.rmSync)(path, { force: true, recursive: true });
}
/**
 * Writes coverage.sqlite with the first cell's Python. Unless the job is part of a fan-out, it writes the HTML report
 * too, and gives its folder. The figure depends on neither, so a failure is only a warning.
 */
async function writeOwnReports(context, cells, logFile) {
    const [first] = cells;
    if (first === undefined)
        return undefined;
    const { data, htmlDir } = placesOf(context);
    const succeeded = await runScript(context, {
        script: WRITE_OWN_REPORTS,
        environment: first.environment,
        measured: cells.flatMap(({ used }) => used),
        dataFiles: cells.flatMap(({ dataFiles }) => dataFiles),
        scratch: (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.work, "coverage-")),
        outputs: context.wholePlan ? { data } : { data, htmlDir },
        logFile,
    });
    if (!succeeded)
        context.log.warn("coverage.py could not write all of its own reports. The coverage step's log says why.");
    return succeeded && (0,external_node_fs_.existsSync)(htmlDir) ? htmlDir : undefined;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/coverage/coverage-step.js












const WAYS_OUT = "If that minimum takes several systems to reach, name them in os. To measure nothing, set coverage = false.";
/** An inferred minimum is meant for all the tests in all the cells. */
function whyNeverJudged({ plan }, { cells, steps }) {
    if (!plan.coverage?.inferred)
        return undefined;
    const dropped = cells.find(({ synced }) => synced.dropped !== undefined);
    const unfinished = steps.find(({ check, status }) => check === "test" && status !== "passed");
    if (dropped)
        return `the cell ${dropped.cell.id} is left out`;
    return unfinished ? `the tests of ${unfinished.cell} did not pass` : plan.coverage.notJudged;
}
/** These reasons end when the jobs' reports are merged. */
function whyNotJudgedHere(context, finished) {
    const { plan, wholePlan, settings } = context;
    if (!plan.coverage?.inferred)
        return undefined;
    if (wholePlan)
        return "this job has only some of the cells";
    const hasOtherSystems = (settings.os?.length ?? 0) > 1;
    return whyNeverJudged(context, finished) ?? (hasOtherSystems ? "os names several systems" : undefined);
}
function nothingMeasured({ wholePlan }, steps, notJudged) {
    if (steps.some((step) => step.check === "test" && (0,model_results/* failsRun */.FR)(step))) {
        return new cancellation/* Stopped */.C9("skipped", "The tests failed before anything was measured.");
    }
    if (notJudged || wholePlan)
        return new cancellation/* Stopped */.C9("skipped", "The tests measured nothing.");
    return new errors/* Failure */.HR('coverage is on, but the tests measured nothing. Start them with "coverage run" or "pytest --cov", and check the source option of the coverage configuration.');
}
function adviceFor({ plan, settings }) {
    if (plan.coverage?.inferred)
        return WAYS_OUT;
    return settings.only && "The figure counts just the cells that the only setting keeps.";
}
/** Analyses the cells side by side. coverage.py's own reports would lack the reused cells, so they are then left out. */
async function analyseCells(context, cells, reused, logFile) {
    removeOwnReports(context);
    const ownReports = writeOwnReports(context, reused.size > 0 ? [] : cells, logFile);
    const analyses = cells.map(async (cell) => ({ id: cell.id, data: await analyseCell(context, cell, logFile) }));
    // No process may still write to the log when one's failure ends the step.
    await Promise.allSettled([ownReports, ...analyses]);
    const byCell = new Map(reused);
    for (const { id, data } of await Promise.all(analyses)) {
        const earlier = byCell.get(id);
        if (data)
            byCell.set(id, earlier ? (0,merge/* mergeCoverage */.P)(earlier, data) : data);
    }
    return { byCell, htmlDir: await ownReports };
}
/** The last step of a run, which makes one figure of all the cells. There is none where nothing was to be measured. */
async function runCoverageStep(context, journal, finished) {
    const { plan, folders, wholePlan, cancellation } = context;
    const { cells, steps, reused } = finished;
    const measured = { coverageNotJudged: whyNeverJudged(context, finished) };
    const tested = cells.filter(({ cell }) => steps.some((step) => step.cell === cell.id && step.check === "test" && step.status !== "skipped"));
    if (!plan.coverage || cancellation.signal.aborted)
        return { measured };
    const withData = findMeasuredCells(context, cells, steps);
    // In a fan-out, what a custom check measured belongs to the figure, even where the job has no tests.
    if (tested.length + reused.size === 0 && !(wholePlan && withData.length > 0))
        return { measured };
    const subject = { check: model_results/* COVERAGE_CHECK */.io, tool: "coverage", cell: model_plan/* CHECKS_CELL */.lS, command: ["coverage", "combine"] };
    const { logFile } = journal.open(subject);
    let coverage;
    const outcome = await runTimed(subject, logFile, async () => {
        const notJudged = whyNotJudgedHere(context, finished);
        const { byCell, htmlDir } = await analyseCells(context, withData, reused, logFile);
        measured.coverageByCell = byCell;
        if (byCell.size === 0)
            throw nothingMeasured(context, steps, notJudged);
        const data = [...byCell.values()].reduce(merge/* mergeCoverage */.P);
        measured.coverageData = data;
        (0,external_node_fs_.appendFileSync)(logFile, (0,coverage_text/* everyFileText */.fz)(data));
        const report = (0,coverage_report/* reportCoverage */.p)(data, {
            reportsDir: folders.reports,
            root: plan.root,
            partial: wholePlan !== undefined,
            notJudged,
            advice: adviceFor(context),
        });
        coverage = { ...report.coverage, ...(htmlDir && { htmlDir }) };
        return { findings: [], failure: report.failure };
    });
    const reusedCells = [...reused.keys()].map((id) => (wholePlan ?? plan).cells.find((cell) => cell.id === id));
    const counted = [...tested.map(({ cell }) => cell), ...reusedCells];
    const excused = counted.length > 0 && counted.every((cell) => cell?.allowFailure);
    return { step: journal.close(outcome, excused), coverage, measured };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/cell-python.js
var cell_python = __webpack_require__(28556);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/group.js
var group = __webpack_require__(56038);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(70500);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(13093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/installed.js
var install_installed = __webpack_require__(96447);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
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
var run_variables = __webpack_require__(68188);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var base_requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/arguments.js
var install_arguments = __webpack_require__(45685);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/build-isolation.js
var build_isolation = __webpack_require__(90692);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/pip-install.js + 1 modules
var pip_install = __webpack_require__(26383);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/sources.js
var sources = __webpack_require__(46901);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/target.js + 1 modules
var install_target = __webpack_require__(22357);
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
var toml_file = __webpack_require__(71516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/other-locks.js
var other_locks = __webpack_require__(86120);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/metadata/requirements.js
var requirements = __webpack_require__(96799);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/other-lock.js
var other_lock = __webpack_require__(4413);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/uv-output.js
var uv_output = __webpack_require__(73730);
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
    if (!(0,model_plan/* usesUvLock */.VC)(cell) || context.settings["sync-args"] !== undefined || context.plan.updatesLock)
        return;
    const args = (0,install_arguments/* syncArguments */.KZ)(cell, ["--frozen", "--no-install-workspace", "--no-build", `--python=${base.path}`]);
    const failed = await context.uv.run(args, "fail", launch);
    failed?.forget();
}
async function installProject(target) {
    const { cell, context } = target;
    const installAll = (rebuild) => (0,model_plan/* usesUvLock */.VC)(cell) ? installLocked(target, rebuild) : installUnlocked(target, rebuild);
    const members = cell.install.members.flatMap(({ name, installable }) => (name && installable ? [name] : []));
    if ((0,model_plan/* usesUvLock */.VC)(cell) && (0,install_target/* mustBeRelocatable */.zW)(target))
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/sync-queue.js
/** Only a step that is nearly instant has a higher priority. */
const BEFORE_STEPS = Number.MAX_VALUE;
const AFTER_STEPS = -0.5;
/**
 * Gives syncs their slots. They build one at a time, so together they are often the longest path of a run. Therefore one
 * sync is always under way, ahead of the steps. A second one, which would mostly wait for it, comes after every step.
 */
class SyncQueue {
    #slots;
    /** The highest priority first. */
    #waiting = [];
    #running = 0;
    constructor(slots) {
        this.#slots = slots;
    }
    use(sync, priority) {
        return new Promise((resolve, reject) => {
            const index = this.#waiting.findLastIndex((other) => other.priority >= priority);
            this.#waiting.splice(index + 1, 0, { priority, run: () => sync().then(resolve, reject) });
            void this.#slots.use(() => this.#runNext(), AFTER_STEPS);
            this.#keepOneRunning();
        });
    }
    #keepOneRunning() {
        if (this.#running > 0 || this.#waiting.length === 0)
            return;
        void this.#slots.use(async () => (this.#running === 0 ? this.#runNext() : undefined), BEFORE_STEPS);
    }
    /** There are more requests for a slot than syncs, so some find nothing to do. */
    async #runNext() {
        const next = this.#waiting.shift();
        if (next === undefined)
            return;
        this.#running += 1;
        await next.run();
        this.#running -= 1;
        this.#keepOneRunning();
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/install/cell-sync.js













function findNeeds({ cell, base }, steps) {
    const [{ check }] = steps;
    const tools = (0,data/* unique */.Am)(steps.flatMap((step) => step.tools ?? []));
    const standalone = (0,data/* unique */.Am)(steps.flatMap((step) => step.standaloneTools ?? []));
    const { id, install, ...selection } = cell;
    // A script may sync or install, which no other check must notice.
    const owner = steps.some(registry/* runsAnything */.P7) && [id, check];
    const key = (0,digest/* digestOf */.o)([selection, { ...install, tools }, owner], 32);
    const toolsKey = (0,digest/* digestOf */.o)([base.path, standalone], 32);
    return {
        check,
        environment: { key, tools, isStandalone: false },
        ...(standalone.length > 0 && { tools: { key: toolsKey, tools: standalone, isStandalone: true } }),
    };
}
/** Makes the environments of a run's cells. */
class Syncs {
    /** Every environment that has been made. */
    environments = [];
    #context;
    #queue;
    #journal;
    #fallback;
    /** By key: the sync of the cell that makes it. */
    #syncs = new Map();
    #made = new Map();
    constructor(context, journal, fallback) {
        this.#context = context;
        this.#queue = new SyncQueue(context.slots);
        this.#journal = journal;
        this.#fallback = fallback;
    }
    async syncCell(cell, steps) {
        const byCheck = new Map();
        // Getting Python takes no slot, because a download needs no CPU core.
        const python = await this.#providePython(cell);
        if (python instanceof errors/* Failure */.HR)
            return { byCheck, result: await this.#sync(cell, steps, () => Promise.reject(python)) };
        if ("dropped" in python) {
            this.#context.log.warn(`Dropped ${cell.id}. ${python.dropped}`);
            return { byCheck, dropped: python.dropped };
        }
        const needs = (0,group/* groupBy */.$)(steps, ({ check }) => check).map((own) => findNeeds(python, own));
        const wanted = needs.flatMap(({ environment, tools }) => [environment, tools ?? []].flat());
        const others = wanted.flatMap(({ key }) => this.#syncs.get(key) ?? []);
        if (others.length > 0)
            await Promise.all(others);
        const missing = wanted.filter(({ key }) => !this.#made.has(key));
        const sync = missing.length > 0 ? this.#sync(cell, steps, (log) => this.#makeAll(python, missing, log)) : undefined;
        if (sync)
            for (const { key } of missing)
                this.#syncs.set(key, sync);
        const result = await sync;
        for (const need of needs) {
            const [environment, tools] = [need.environment, need.tools].map((one) => one && this.#made.get(one.key));
            if (environment && (tools || !need.tools))
                byCheck.set(need.check, { environment, tools });
        }
        return { byCheck, result };
    }
    async #providePython(cell) {
        try {
            return await this.#context.cancellation.race((0,cell_python/* providePython */.gh)(cell, this.#fallback, this.#context.toolchain.python));
        }
        catch (error) {
            if (error instanceof errors/* Failure */.HR)
                return error;
            throw error;
        }
    }
    /** Goes on when one check's tools cannot be installed, so that other checks still run. Throws the first failure. */
    async #makeAll(python, wanted, logFile) {
        const context = this.#context;
        const failures = [];
        // Fewest tools first: if the project itself cannot be installed, that is reported once and the rest are not tried.
        const ordered = wanted.toSorted((a, b) => a.tools.length - b.tools.length);
        for (const [at, { key, tools, isStandalone }] of ordered.entries()) {
            if (this.#made.has(key))
                continue;
            const name = (0,paths/* shortFolderName */.oY)(at === 0 ? python.cell.id : `${python.cell.id}~${at}`);
            const venv = (0,external_node_path_.join)(context.folders.work, name, model_plan/* VENV_FOLDER */.VS);
            try {
                const environment = await makeEnvironment(context, { ...python, venv, tools, isStandalone, logFile });
                this.#made.set(key, environment);
                this.environments.push(environment);
            }
            catch (error) {
                if (!(error instanceof errors/* Failure */.HR))
                    throw error;
                failures.push(error);
                if (tools.length === 0)
                    break;
            }
        }
        if (failures[0])
            throw failures[0];
    }
    #sync(cell, steps, work) {
        const { durations } = this.#context;
        const subject = { check: model_results/* SYNC_CHECK */.fv, tool: "uv", cell: cell.id, command: ["uv", "sync"] };
        // The cell with the longest step is synced first.
        const priority = Math.max(...steps.map((step) => durations.expected(step)));
        return this.#queue.use(async () => {
            const { logFile } = this.#journal.open(subject);
            const outcome = await runTimed(subject, logFile, () => work(logFile).then(() => ({ findings: [] })));
            return this.#journal.close(outcome, cell.allowFailure);
        }, priority);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/secrets.js
var secrets = __webpack_require__(29343);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/slots.js
var slots = __webpack_require__(25454);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/journal.js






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
    open(step) {
        const words = `${step.cell}-${step.check}-${step.tool}`.replace(/[^\w.+-]+/g, "_").slice(0, 160);
        const stem = step.shard ? `${words}-shard${step.shard.index}` : words;
        let name = stem;
        for (let count = 2; this.#names.has(name.toLowerCase()); count++)
            name = `${stem}-${count}`;
        this.#names.add(name.toLowerCase());
        const { reports } = this.#context.folders;
        const logFile = (0,external_node_path_.join)(reports, "logs", `${name}.log`);
        for (const file of [logFile, (0,external_node_path_.join)(reports, "junit", `${name}.xml`)])
            (0,external_node_fs_.rmSync)(file, { force: true });
        this.#observer.started({ ...identityOf(step), log: logFile });
        return { name, logFile };
    }
    /** Printing goes on beside the run, so that a long log holds no step back. */
    close(outcome, allowFailure) {
        const result = (0,secrets/* maskResult */.UN)(allowFailure && (0,model_results/* failsRun */.FR)(outcome) ? { ...outcome, allowed: true } : outcome);
        const { settings, cancellation } = this.#context;
        if (settings["fail-fast"] && (0,model_results/* failsRun */.FR)(result)) {
            cancellation.cancel(`Stopped by fail-fast, since ${result.check} failed in ${result.cell}.`);
        }
        this.#printed.push(this.#printing.use(() => this.#observer.finished(result)));
        return result;
    }
    async flush() {
        await Promise.all(this.#printed);
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/shards/check-shares.js
var check_shares = __webpack_require__(76475);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/shards/write-durations.js
var write_durations = __webpack_require__(89549);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/task.js
var task = __webpack_require__(60276);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/snapshot.js
var snapshot = __webpack_require__(67528);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/venv-link.js




/** A file that marks a `.venv` as uv-ci's, so that one left by a killed run is not taken for the user's. */
const MARK = "uv-ci-links";
/** Tells of the user's own environment. A test step fails, where it would pass for a Python or packages that it never had. */
function reportForeignVenv(folder, caller, log) {
    const { cell, venv, hasOwnVersions, refusalFile } = caller;
    const problem = `The command names ${(0,external_node_path_.basename)(folder)}, and gets the one in ${(0,external_node_path_.dirname)(folder)}, not the cell's. Remove that folder, or start the program with "uv run".`;
    const isAnother = (0,base_venv/* readVenvPython */.CF)(folder) !== (0,base_venv/* readVenvPython */.CF)(venv) || hasOwnVersions || cell.variantContents?.packages.length;
    if (isAnother && cell.id !== model_plan/* CHECKS_CELL */.lS)
        (0,external_node_fs_.writeFileSync)(refusalFile, problem);
    else
        log.warn(problem);
}
/**
 * Gives the checkout the `.venv` that it has after `uv sync`, as links into the cell's environment, and returns the
 * function that removes it. The user's own `.venv` is never touched.
 */
function linkVenv(caller, log) {
    const { root, venv } = caller;
    const folder = (0,external_node_path_.join)(root, model_plan/* VENV_FOLDER */.VS);
    const remove = () => (0,external_node_fs_.rmSync)(folder, { recursive: true, force: true });
    if ((0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, MARK)))
        remove();
    if ((0,external_node_fs_.existsSync)(folder)) {
        reportForeignVenv(folder, caller, log);
        return () => { };
    }
    (0,external_node_fs_.mkdirSync)(folder);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(folder, MARK), "");
    for (const entry of (0,external_node_fs_.readdirSync)(venv, { withFileTypes: true })) {
        const [source, link] = [(0,external_node_path_.join)(venv, entry.name), (0,external_node_path_.join)(folder, entry.name)];
        if (entry.isFile())
            (0,external_node_fs_.writeFileSync)(link, (0,external_node_fs_.readFileSync)(source));
        else
            (0,external_node_fs_.symlinkSync)(source, link, "junction");
    }
    return remove;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/made-venvs.js
// make would find the environment that it made for another cell up to date, and test that cell's Python again.






function isVenv(folder) {
    return (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "pyvenv.cfg"));
}
function readContents(folder, found = { paths: new Set(), venvs: new Set() }) {
    for (const entry of (0,snapshot/* listEntries */.fi)(folder)) {
        const path = (0,external_node_path_.join)(folder, entry.name);
        found.paths.add(path);
        if (!entry.isDirectory())
            continue;
        if (isVenv(path))
            found.venvs.add(path);
        else
            readContents(path, found);
    }
    return found;
}
function listPaths(folder) {
    return (0,external_node_fs_.readdirSync)(folder).map((name) => (0,external_node_path_.join)(folder, name));
}
/** An empty file, with which make remembers that it has installed. */
function isStamp(path) {
    const stats = (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false });
    return stats?.isFile() === true && stats.size === 0;
}
/**
 * Call this before a check that makes environments. `named` are the folders that its text gives for them. What it returns
 * removes the new environments of those names, in any folder, with the new stamps beside them. Any other may be the user's.
 */
function watchMadeVenvs(named, caller, log) {
    for (const folder of named.filter(isVenv))
        reportForeignVenv(folder, caller, log);
    const before = readContents(caller.root);
    const names = named.map((folder) => (0,external_node_path_.basename)(folder));
    // An editor may make the project's own environment at any time.
    const isChecks = (folder) => folder !== (0,external_node_path_.join)(caller.root, model_plan/* VENV_FOLDER */.VS) && (names.includes((0,external_node_path_.basename)(folder)) || names.some(task/* hasUnknown */.RT));
    return () => {
        for (const folder of [...readContents(caller.root).venvs].filter((one) => !before.venvs.has(one) && isChecks(one))) {
            log.info(`Removing ${folder}, an environment that appeared while ${caller.cell.id} ran.`);
            const made = [folder, ...listPaths(folder), ...listPaths((0,external_node_path_.dirname)(folder)).filter(isStamp)];
            for (const path of made.filter((one) => !before.paths.has(one)))
                (0,external_node_fs_.rmSync)(path, { recursive: true, force: true });
        }
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var command = __webpack_require__(71112);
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

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/step/temp-folder.js
var temp_folder = __webpack_require__(59201);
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

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/chains.js
const FIXERS = ["lint", "format"];
/** The stage of the checks that do not write in the checkout. */
const SIDE_BY_SIDE = 2;
/**
 * A check that writes in the checkout runs by itself, in a stage of its own. The fixers come first, so that the rest
 * judge their work. `build` packs the files before any test adds to them, and pre-commit's hooks may rewrite any file.
 */
function chooseStage({ check }, fix) {
    if (fix && FIXERS.includes(check))
        return 0;
    if (check === "build")
        return 1;
    return check === "pre-commit" ? 3 : SIDE_BY_SIDE;
}
/** A job may have only some of a line's shards, so the first among them need not be shard 1. */
function isLaterShard({ cell, shard }, before) {
    return shard !== undefined && before?.shard !== undefined && before.cell === cell && before.shard.index < shard.index;
}
/** Each line of a chain as its steps: the shards of a line that is split, else the one step. */
function groupIntoLines(steps) {
    const lines = [];
    for (const [at, step] of steps.entries()) {
        if (isLaterShard(step, steps[at - 1]))
            lines.at(-1)?.push(step);
        else
            lines.push([step]);
    }
    return lines;
}
function groupIntoChains(steps, fix) {
    const chains = [];
    const latest = new Map();
    for (const [at, step] of steps.entries()) {
        const key = `${step.cell} ${step.check}`;
        const open = (step.after || isLaterShard(step, steps[at - 1])) && latest.get(key);
        const chain = open || { check: step.check, cell: step.cell, steps: [step], waitsFor: [] };
        if (open)
            chain.steps.push(step);
        else
            chains.push(chain);
        latest.set(key, chain);
    }
    const writers = chains.filter((chain) => chooseStage(chain, fix) !== SIDE_BY_SIDE);
    for (const chain of chains) {
        const stage = chooseStage(chain, fix);
        const at = writers.indexOf(chain);
        chain.waitsFor = (at < 0 ? writers : chains).filter((other) => chooseStage(other, fix) < stage || (chooseStage(other, fix) === stage && writers.indexOf(other) < at));
    }
    return chains;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/checkout-turns.js
/**
 * Lets tasks use the checkout side by side while they need it in the same state. A task that needs another state waits
 * until they have all ended.
 */
class CheckoutTurns {
    #state;
    #running = 0;
    #waiting = [];
    async use(state, task) {
        while (this.#running > 0 && this.#state !== state)
            await new Promise((wake) => this.#waiting.push(wake));
        this.#state = state;
        this.#running++;
        try {
            return await task();
        }
        finally {
            if (--this.#running === 0)
                for (const wake of this.#waiting.splice(0))
                    wake();
        }
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/schedule/schedule.js















/** Runs every step as soon as its environment, the steps that it waits for, the checkout and a slot allow. */
class Schedule {
    results = new Map();
    #context;
    #journal;
    #testSlot = new slots/* Slots */.W(1);
    #checkoutTurns = new CheckoutTurns();
    #cells = new Map();
    #timed = [];
    constructor(context, journal) {
        this.#context = context;
        this.#journal = journal;
    }
    async run(syncs, fix) {
        const { plan, cancellation, folders, reuser } = this.#context;
        for (const cell of plan.cells) {
            const all = plan.steps.filter((step) => step.cell === cell.id);
            const steps = all.filter((step) => !reuser?.findEarly(step));
            const isReused = all.length > 0 && steps.length === 0;
            const sync = isReused ? Promise.resolve({ byCheck: new Map() }) : syncs.syncCell(cell, steps);
            this.#cells.set(cell.id, sync.then((synced) => ({ cell, synced })));
        }
        const running = new Map();
        const start = (chain) => {
            const run = running.get(chain) ?? Promise.all(chain.waitsFor.map(start)).then(() => this.#runChain(chain));
            running.set(chain, run);
            return run;
        };
        const everything = [...this.#cells.values(), ...groupIntoChains(plan.steps, fix).map(start)];
        try {
            await Promise.all(everything);
        }
        catch (error) {
            // A fault of uv-ci's own, such as a full disk. No child may outlive it.
            cancellation.cancel((0,errors/* messageOf */.bD)(error));
            await Promise.allSettled(everything);
            throw error;
        }
        (0,write_durations/* writeFileSeconds */.V)(this.#timed, folders.reports);
        return Promise.all(this.#cells.values());
    }
    async #runChain(chain) {
        const { plan, localBuilds, lockGuard, slots, durations, reuser } = this.#context;
        const early = reuser?.findEarly(chain.steps[0]);
        if (early)
            return this.#replay(chain, early);
        const run = await this.#cells.get(chain.cell);
        if (run === undefined)
            throw new Error(`The plan has a step for ${chain.cell}, but no such cell.`);
        const { cell, synced } = run;
        if (synced.dropped !== undefined)
            return;
        const environments = synced.byCheck.get(chain.check);
        if (environments === undefined) {
            const stopped = synced.result?.status === "skipped" && synced.result.message;
            for (const step of chain.steps)
                this.#skip(step, stopped || "Its environment could not be made.");
            return;
        }
        const isAlone = chain.check === "build" || chain.steps.some(({ fixedFolders }) => fixedFolders);
        // A script may rewrite the lock, which another cell's sync has yet to read.
        const mayDisturbSyncs = isAlone || (lockGuard.state !== "none" && chain.steps.some(registry/* runsAnything */.P7));
        if (mayDisturbSyncs || localBuilds.mayWriteInCheckout)
            await Promise.all(this.#cells.values());
        const replay = await reuser?.findInstalled(chain.steps[0], environments, this.#context);
        if (replay)
            return this.#replay(chain, replay);
        localBuilds.stepsStart();
        const state = isAlone ? chain : localBuilds.outputs.digestFor(environments.environment.builder);
        const priority = Math.max(...chain.steps.map((step) => durations.priority(step)));
        const runWhenFree = () => this.#checkoutTurns.use(state, () => slots.use(() => this.#runInCheckout(chain, cell, environments), priority));
        await (chain.check === "test" && plan.testsTakeTurns ? this.#testSlot.use(runWhenFree) : runWhenFree());
    }
    #replay({ steps }, replay) {
        for (const step of steps) {
            const result = replay(step, this.#journal.open(step).logFile);
            if (result.share)
                this.#timed.push(result.share.ran);
            this.results.set(step, this.#journal.close(result, false));
        }
    }
    /** Puts the checkout into the state that the cell's own `uv sync` would leave, and runs the lines. */
    async #runInCheckout({ check, steps }, cell, environments) {
        const context = this.#context;
        const { root, directory } = context.plan;
        context.localBuilds.outputs.switchTo(environments.environment.builder);
        const namesVenv = steps.some(({ fixedFolders }) => fixedFolders?.includes(model_plan/* VENV_FOLDER */.VS));
        const venvs = steps.flatMap((step) => step.madeVenvs?.map((name) => (0,external_node_path_.resolve)(directory, step.directory, name)) ?? []);
        const beforeBuild = check === "build" ? (0,snapshot/* takeSnapshot */.W9)(root) : undefined;
        await withCheckRun(context, { ...environments, cell, runsAnything: steps.some(registry/* runsAnything */.P7) }, async (run) => {
            const unlinkVenv = namesVenv ? linkVenv(run.uvCaller, context.log) : undefined;
            const removeVenvs = venvs.length > 0 ? watchMadeVenvs(venvs, run.uvCaller, context.log) : undefined;
            const endWatch = context.reuser?.watch(steps[0], run);
            await this.#runLines(steps, run).finally(unlinkVenv).finally(removeVenvs);
            endWatch?.();
        });
        if (beforeBuild)
            await context.leftovers.addBuildCheck((0,snapshot/* changesSince */.sR)(beforeBuild, root).created);
    }
    async #runLines(steps, check) {
        const { plan, slots, durations } = this.#context;
        let allPassed = true;
        for (const line of groupIntoLines(steps)) {
            const [first] = line;
            const run = (step) => this.#runStep(step, line, check);
            if (!allPassed && first.after === "passed") {
                for (const step of line)
                    this.#skip(step, "An earlier line of this check failed.");
            }
            else if (plan.testsTakeTurns)
                for (const step of line)
                    await run(step);
            else
                await slots.spread(line, run, durations.priority(first));
            allPassed &&= line.every((step) => this.results.get(step)?.status === "passed");
        }
    }
    #skip(step, why) {
        this.results.set(step, this.#journal.close(skippedResult(step, why), false));
    }
    async #runStep(step, line, shared) {
        const context = this.#context;
        const { cancellation, settings } = context;
        if (cancellation.signal.aborted)
            return this.#skip(step, (0,errors/* messageOf */.bD)(cancellation.signal.reason));
        const check = step.shard ? forkCheckRun(context, shared) : shared;
        const files = this.#journal.open(step);
        const outcome = await runTimed(step, files.logFile, async () => {
            const { fileSeconds, ...report } = await cancellation.limit(settings.timeout, (stop) => (0,step_step/* runStep */.e)(context, { step, check, ...files }, stop));
            const timed = report.share?.ran ?? fileSeconds;
            if (timed)
                this.#timed.push(timed);
            return report;
        });
        const others = line.flatMap((other) => this.results.get(other) ?? []);
        this.results.set(step, this.#journal.close(withProof(outcome, others), check.cell.allowFailure));
    }
}
/** In a job that has all the shards of a line, the last to end answers for them all. Otherwise the merge does. */
function withProof(last, others) {
    const shards = [...others, last];
    if (shards.length !== last.shard?.count || shards.some(({ status }) => status !== "passed"))
        return last;
    const problems = (0,check_shares/* checkShares */.z)(shards);
    return problems.length === 0 ? last : { ...last, status: "failed", message: problems.join(" ") };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/run-plan.js











function cellResults({ cell, synced }, { reuser }) {
    if (synced.dropped !== undefined)
        return [];
    const [made] = synced.byCheck.values();
    const python = made?.environment.interpreter.version ?? reuser?.pythonOf(cell.id) ?? cell.python;
    return [{ id: cell.id, python, syncSeconds: synced.result?.seconds ?? 0 }];
}
async function runAll(context, options) {
    const start = performance.now();
    const { plan, cancellation } = context;
    const journal = new Journal(context, options.observer);
    const schedule = new Schedule(context, journal);
    const syncs = new Syncs(context, journal, (0,cell_python/* findFallbackCell */.E1)(options.wholePlan ?? plan));
    const cells = await schedule.run(syncs, options.fix === true);
    const steps = [
        ...cells.flatMap(({ synced: { result } }) => (result && !/^(passed|skipped)$/.test(result.status) ? result : [])),
        ...plan.steps.flatMap((step) => schedule.results.get(step) ?? []),
    ];
    const reused = context.reuser?.coverage() ?? new Map();
    const { step, coverage, measured } = await runCoverageStep(context, journal, { cells, steps, reused });
    if (step)
        steps.push(step);
    await journal.flush();
    const dropped = cells.flatMap(({ cell, synced }) => synced.dropped === undefined ? [] : [{ id: cell.id, reason: synced.dropped }]);
    const nothingRan = steps.length === 0 && !options.wholePlan ? "No step ran." : undefined;
    const message = cancellation.interruptedBy ? `The run was stopped by ${cancellation.interruptedBy}.` : nothingRan;
    const results = {
        version: 1,
        result: message !== undefined || steps.some(model_results/* failsRun */.FR) ? "failed" : "passed",
        seconds: secondsSince(start),
        cells: cells.flatMap((cell) => cellResults(cell, context)),
        steps,
        dropped: [...plan.dropped, ...dropped],
        notRun: plan.notRun,
        ...(coverage && { coverage }),
        ...(message && { message }),
    };
    return { results, cells, environments: syncs.environments, measured };
}
/** Makes every cell's environment and runs every step. A failing check is a result; only uv-ci's own faults throw. */
function runPlan(options) {
    return (0,run_context/* withRunContext */.F)(options, async (context) => {
        const { log, runCache, durations } = context;
        (0,run_context/* warnOnFailure */.y)(log, () => durations.load(runCache.entry("durations")));
        const { results, cells, environments, measured } = await runAll(context, options);
        const resultsFile = (0,external_node_path_.join)(options.folders.reports, "results.json");
        (0,external_node_fs_.writeFileSync)(resultsFile, `${JSON.stringify(results, null, 2)}\n`);
        await Promise.all(environments.map((environment) => environment.keepBytecode()));
        (0,run_context/* warnOnFailure */.y)(log, () => durations.save(results.steps.filter(({ reused }) => !reused)));
        (0,run_context/* warnOnFailure */.y)(log, () => runCache.dropUnusedSince(options.keepUsedSince));
        const isIncomplete = cells.some(({ synced: { result } }) => result && result.status !== "passed" && !result.allowed);
        if (isIncomplete)
            return { results, resultsFile, ...measured };
        const installed = environments.flatMap((environment) => environment.installed.map(({ name, version }) => `${name}==${version}`));
        return { results, resultsFile, ...measured, installed: (0,data/* unique */.Am)(installed) };
    });
}


/***/ }),

/***/ 87424:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   C9: () => (/* binding */ Stopped),
/* harmony export */   mT: () => (/* binding */ Cancellation),
/* harmony export */   wq: () => (/* binding */ endHelpersOnSignal)
/* harmony export */ });
/* harmony import */ var node_events__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(78474);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51542);
/* harmony import */ var _process_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(46519);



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

/***/ 25454:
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

/***/ 17824:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  F: () => (/* binding */ coverageFolder),
  e: () => (/* binding */ runStep)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(73024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/venv.js
var base_venv = __webpack_require__(45184);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/results.js
var results = __webpack_require__(17527);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/stated/hook-pins.js
var hook_pins = __webpack_require__(78051);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/toolchain/interpreter.js
var toolchain_interpreter = __webpack_require__(13093);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/unwrap.js
var unwrap = __webpack_require__(45322);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/checkers/venv-options.js
var venv_options = __webpack_require__(36916);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/call.js
var command_call = __webpack_require__(53793);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/console-script.js
var console_script = __webpack_require__(32682);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/text.js
var findings_text = __webpack_require__(19463);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/registry.js + 18 modules
var registry = __webpack_require__(70500);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/tools/invoke.js






/** mypy looks for packages beside itself, and a standalone one has none of the project's. */
function withCellPython(call, step, { python }) {
    const needsPython = step.tool === "mypy" && step.standaloneTools && !step.isolated && !(0,command_call/* hasOption */.Kz)(call.args, "--python-executable");
    return needsPython ? (0,command_call/* parseCall */.Mf)((0,command_call/* withOptions */.tq)(call, `--python-executable=${python}`)) : call;
}
/** Fills the step's paths into a planned command, and says how to read what it prints. */
function invoke(step, context) {
    const words = step.command.map((word) => word.replaceAll("{scratch}", () => context.scratch));
    const { launcher, command, uv } = (0,unwrap/* unwrap */.o)(words);
    const hasOverlay = uv?.subcommand === "run" && uv.options.some(({ name }) => /^(-w$|--with)/.test(name));
    const written = (0,command_call/* parseCall */.Mf)(command);
    const tool = (0,registry/* findTool */.SG)(written);
    const call = tool?.uses?.typecheck ? withCellPython((0,venv_options/* withCellVenv */.w)(written, step, context), step, context) : written;
    const own = tool?.invoke?.(call, { ...context, hasOverlay }, step);
    return {
        command: [...launcher, ...(0,console_script/* withScriptPaths */.S)(own?.command ?? (0,command_call/* withOptions */.tq)(call), context.python)],
        env: own?.env ?? {},
        read: async (exit) => {
            if (own?.read === undefined)
                return (0,findings_text/* readTextFindings */.eq)(exit, context.directory, step.tool);
            return own.read({ ...exit, rerun: (second) => exit.rerun([...launcher, ...second]) });
        },
    };
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/remove.js
var remove = __webpack_require__(98553);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/switch.js
var base_switch = __webpack_require__(85453);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/text-file.js
var text_file = __webpack_require__(46157);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cache/folders.js
var cache_folders = __webpack_require__(803);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/cache/state.js
var state = __webpack_require__(83435);
// EXTERNAL MODULE: external "node:os"
var external_node_os_ = __webpack_require__(48161);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/findings/json.js
var json = __webpack_require__(96742);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/hooks/hook-home.js
// Where pre-commit and prek keep the hooks' repositories and environments. Each calls that folder its home.






const HOOK_RUNNERS = new Map([
    [
        "pre-commit",
        {
            variable: "PRE_COMMIT_HOME",
            clones: ".",
            environments: { folder: ".", depth: 2, marks: [".install_state_v1", ".install_state_v2"] },
            record: { file: ".install_state_v1", key: "additional_dependencies" },
            installsWithPip: true,
        },
    ],
    [
        "prek",
        {
            variable: "PREK_HOME",
            clones: "repos",
            environments: { folder: "hooks", depth: 1 },
            record: { file: ".prek-hook.json", key: "dependencies" },
            installsWithPip: false,
            worthKeeping: ["repos", "hooks"],
        },
    ],
]);
/** Whether the user or an earlier step has given the runner a home, which it would use by hand. */
function hasOwnHome(name, { variable }, env) {
    const caches = [env.XDG_CACHE_HOME || (0,external_node_path_.join)(env.HOME || (0,external_node_os_.homedir)(), ".cache"), env.LOCALAPPDATA];
    return Boolean(env[variable]) || caches.some((folder) => folder && (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, name)));
}
function listClones(home, { clones }) {
    const folders = (0,cache_folders/* foldersAt */.F9)(home, clones, 1).map((folder) => (0,external_node_path_.join)(home, folder));
    return folders.filter((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, ".git")));
}
function listEnvironments(home, { environments }) {
    const folders = (0,cache_folders/* foldersAt */.F9)(home, environments.folder, environments.depth).map((folder) => (0,external_node_path_.join)(home, folder));
    return folders.filter((folder) => environments.marks?.some((mark) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, mark))) ?? true);
}
/** Undefined where the runner has left no record. */
function readAdditionalDependencies(environment, { record }) {
    const file = (0,external_node_path_.join)(environment, record.file);
    return (0,external_node_fs_.existsSync)(file) ? (0,data/* stringsAt */.kp)((0,json/* parseJson */.qF)((0,external_node_fs_.readFileSync)(file, "utf8")), record.key) : undefined;
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/names.js
var names = __webpack_require__(44265);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/own-bytecode.js
var own_bytecode = __webpack_require__(3420);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/installed.js
var install_installed = __webpack_require__(96447);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/hooks/still-current.js
// pre-commit and prek never look again at what they have installed. In a fresh clone they would get a moved tag and the
// newest versions, so what was kept is used only if the remote and the index still give the same.











/** What virtualenv puts into every environment. */
const SEEDS = ["pip", "setuptools", "wheel"];
/** The one line that a shallow fetch of a tag, a branch or a commit leaves in FETCH_HEAD. */
const FETCHED = /^([\da-f]+)\t\t(?:(tag|branch) )?'([^'\n]+)' of [^\n]+\n$/;
function newFolder({ context }) {
    return (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(context.folders.work, "hook-"));
}
/** What a command prints, or undefined if it fails. */
async function ask(inquiry, command, cwd, env) {
    const logFile = (0,external_node_path_.join)(newFolder(inquiry), "log");
    const exitCode = await inquiry.context.processes.run(command, { cwd, env, logFile, stop: inquiry.stop });
    return exitCode === 0 ? (0,external_node_fs_.readFileSync)(logFile, "utf8") : undefined;
}
function readFetched(clone) {
    const file = (0,external_node_path_.join)(clone, ".git", "FETCH_HEAD");
    return (0,external_node_fs_.existsSync)(file) ? (0,external_node_fs_.readFileSync)(file, "utf8") : "";
}
async function isCloneCurrent(inquiry, clone) {
    const [, id, kind, name] = FETCHED.exec(readFetched(clone)) ?? [];
    if (id === undefined || (kind === undefined && id !== name))
        return false;
    const ref = kind === undefined ? "HEAD" : `refs/${kind === "tag" ? "tags" : "heads"}/${name}`;
    const env = Object.fromEntries(Object.entries(inquiry.env).filter(([name]) => !own_bytecode/* GIT_LOCATION_VARIABLES */.Z.test(name)));
    const listed = await ask(inquiry, ["git", "ls-remote", "origin", ref], clone, env);
    // A commit cannot change, but its remote can go away.
    if (kind === undefined)
        return listed !== undefined;
    return listed?.split(/\r?\n/).includes(`${id}\t${ref}`) ?? false;
}
function readRequirements({ info }) {
    const [headers = ""] = (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(info, "METADATA"), "utf8").split(/\r?\n\r?\n/, 1);
    return headers.match(/(?<=^Requires-Dist: ).*/gm) ?? [];
}
/** Asks the environment's own pip, since only that reads pip's settings. */
async function resolveWithPip(inquiry, python, cwd) {
    const options = ["--dry-run", "--ignore-installed", "--disable-pip-version-check", "--report=hook.json"];
    const command = [python, "-m", "pip", "install", ...options, "--requirement=hook.in"];
    if ((await ask(inquiry, command, cwd, inquiry.env)) === undefined)
        return undefined;
    const report = (0,json/* parseJson */.qF)((0,external_node_fs_.readFileSync)((0,external_node_path_.join)(cwd, "hook.json"), "utf8"));
    return (0,data/* arrayAt */.RD)(report, "install").map((each) => `${(0,data/* stringAt */.bX)(each, "metadata", "name")}==${(0,data/* stringAt */.bX)(each, "metadata", "version")}`);
}
async function resolveWithUv(inquiry, python, cwd) {
    const options = ["--refresh", "--no-header", "--no-annotate", "--output-file=hook.txt", `--python=${python}`];
    const command = [inquiry.context.toolchain.uv.path, "pip", "compile", ...options, "hook.in"];
    if ((await ask(inquiry, command, cwd, inquiry.env)) === undefined)
        return undefined;
    return (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(cwd, "hook.txt"), "utf8").match(/^\S.*/gm) ?? [];
}
/** `name==version` of all that a new environment would get. Undefined if the installer cannot tell. */
async function resolveAnew(inquiry, python, requirements) {
    if (requirements.length === 0)
        return [];
    const cwd = newFolder(inquiry);
    (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)(cwd, "hook.in"), requirements.join("\n"));
    const pins = await (inquiry.runner.installsWithPip ? resolveWithPip : resolveWithUv)(inquiry, python, cwd);
    return pins?.map((pin) => pin.replace(/^[\w.-]+/, names/* normalizeName */.Pc));
}
/** The packages of a Python environment. Undefined for another language's, and for one whose Python is gone. */
async function listHookPackages(environment) {
    try {
        return (0,install_installed/* listInstalled */.dc)((await (0,toolchain_interpreter/* askInterpreter */.A7)((0,base_venv/* venvPython */.qb)(environment))).sitePackages);
    }
    catch (error) {
        if (error instanceof errors/* Failure */.HR)
            return undefined;
        throw error;
    }
}
async function isEnvironmentCurrent(inquiry, environment) {
    const additional = readAdditionalDependencies(environment, inquiry.runner);
    const installed = await listHookPackages(environment);
    if (additional === undefined || installed === undefined)
        return false;
    const own = installed.filter(({ sourceFolder }) => sourceFolder !== undefined);
    const others = installed.filter((distribution) => !own.includes(distribution));
    // No version tells whether a URL or a second folder still holds the same.
    if (own.length > 1 || others.some(({ fromIndex }) => !fromIndex))
        return false;
    const wanted = await resolveAnew(inquiry, (0,base_venv/* venvPython */.qb)(environment), [...own.flatMap(readRequirements), ...additional]);
    const held = new Map(others.map(({ name, version }) => [`${name}==${version}`, name]));
    if (wanted === undefined || !wanted.every((pin) => held.has(pin)))
        return false;
    return [...held].every(([pin, name]) => wanted.includes(pin) || SEEDS.includes(name));
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/hooks/hook-cache.js
// Keeps the hooks' repositories and Python environments from one job to the next.











const NONE = { variables: {}, keep: async () => { } };
const CONFIG_FILES = [".pre-commit-config.yaml", ".pre-commit-config.yml", "prek.toml"];
/** A runner makes a missing environment again, but fails on a missing clone. So a stale clone costs the whole home. */
async function removeStale(inquiry, home) {
    const environments = listEnvironments(home, inquiry.runner);
    const [clones, current] = await Promise.all([
        Promise.all(listClones(home, inquiry.runner).map((clone) => isCloneCurrent(inquiry, clone))),
        Promise.all(environments.map((environment) => isEnvironmentCurrent(inquiry, environment))),
    ]);
    const stale = clones.includes(false) ? [home] : environments.filter((_, at) => !current[at]);
    await Promise.all(stale.map((folder) => (0,remove/* remove */.T)(folder)));
}
/** Removes what no later run could use, and names an entry after the rest, so that a change gets the cache saved. */
async function tidy({ runCache }, runner, home) {
    const contents = listClones(home, runner).map(readFetched);
    for (const environment of listEnvironments(home, runner)) {
        const packages = await listHookPackages(environment);
        if (packages === undefined)
            await (0,remove/* remove */.T)(environment);
        else
            contents.push(...packages.map(({ name, version }) => `${name}==${version}`));
    }
    const others = (0,cache_folders/* listEntries */.fi)(home).filter(({ name }) => runner.worthKeeping?.includes(name) === false);
    await Promise.all(others.map(({ name }) => (0,remove/* remove */.T)((0,external_node_path_.join)(home, name))));
    runCache.entry(`${state/* HOOKS_STAMP */.Jn}${(0,digest/* digestOf */.o)(contents.sort())}`);
}
/** Environments hold absolute paths, so the place of the run cache is part of the name. */
function nameEntry({ folders }, { tool, check, cell }, environments, cwd) {
    const pythons = environments.map(({ interpreter }) => [(0,toolchain_interpreter/* runtimeId */.AC)(interpreter), interpreter.stdlib]);
    // virtualenv chooses the pip and the setuptools of a hook's environment.
    const versions = [tool, "virtualenv"].flatMap((wanted) => environments.map(({ installed }) => installed.find(({ name }) => name === wanted)?.version));
    const configs = CONFIG_FILES.map((file) => (0,text_file/* readText */.yR)((0,external_node_path_.join)(cwd, file)));
    return `${tool}-${(0,digest/* digestOf */.o)([folders.runCache, check, cell, pythons, versions, configs])}`;
}
/** Only in CI: on a laptop, and wherever the runner has a home already, it uses that, as by hand. */
async function openHookCache(context, step, { environment, tools }, { cwd, env, stop }) {
    const runner = HOOK_RUNNERS.get(step.tool);
    if (runner === undefined || !(0,base_switch/* isOn */.M)(env.CI) || hasOwnHome(step.tool, runner, env))
        return NONE;
    const warn = (error) => context.log.warn(`The hooks' environments are not kept: ${(0,errors/* messageOf */.bD)(error)}`);
    try {
        const home = context.runCache.entry(nameEntry(context, step, tools ? [environment, tools] : [environment], cwd));
        // A later line of the check gets what the earlier ones have installed, as by hand.
        if (context.runCache.claim(home))
            await removeStale({ context, runner, env, stop }, home);
        return { variables: { [runner.variable]: home }, keep: () => tidy(context, runner, home).catch(warn) };
    }
    catch (error) {
        stop.throwIfAborted();
        warn(error);
        return NONE;
    }
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/rename.js
var rename = __webpack_require__(31075);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/context.js + 8 modules
var run_context = __webpack_require__(29406);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/toml-file.js
var toml_file = __webpack_require__(71516);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/ini.js
var ini = __webpack_require__(59779);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/mypy-config.js
// Everything that may configure one call of mypy. Which file mypy chooses depends on its version, so all of them count.







const FILE_NAMES = ["mypy.ini", ".mypy.ini", "pyproject.toml", "setup.cfg"];
const PATH_KEYS = ["files", "mypy_path", "custom_typeshed_dir"];
const PATH_VARIABLES = ["MYPYPATH", "PYTHONPATH"];
/** The words of a command, with the lines of each `@FILE` in its place. */
function expandFiles(words, directory, open = []) {
    return words.flatMap((word) => {
        if (!word.startsWith("@") || open.includes(word))
            return [word];
        const lines = (0,text_file/* readText */.yR)((0,external_node_path_.resolve)(directory, word.slice(1)))?.split("\n") ?? [];
        return expandFiles(lines.filter(Boolean), directory, [...open, word]);
    });
}
function foldersUp(folder) {
    return (0,external_node_path_.dirname)(folder) === folder ? [folder] : [folder, ...foldersUp((0,external_node_path_.dirname)(folder))];
}
function listConfigPaths(words, directory, variables) {
    // mypy takes any unambiguous prefix of an option's name.
    const named = words.flatMap((word, at) => word.startsWith("--conf") ? (/=(.*)/s.exec(word)?.[1] ?? words[at + 1] ?? []) : []);
    if (named.length > 0)
        return named.map((path) => (0,external_node_path_.resolve)(directory, (0,paths/* expandHome */.kc)(path)));
    const home = (process.platform === "win32" ? variables.USERPROFILE : variables.HOME) ?? (0,external_node_os_.homedir)();
    return [
        ...foldersUp(directory).flatMap((folder) => FILE_NAMES.map((name) => (0,external_node_path_.join)(folder, name))),
        ...(variables.XDG_CONFIG_HOME ? [(0,external_node_path_.resolve)(directory, variables.XDG_CONFIG_HOME, "mypy", "config")] : []),
        (0,external_node_path_.join)(home, ".config", "mypy", "config"),
        (0,external_node_path_.join)(home, ".mypy.ini"),
    ];
}
function readConfigFile(path) {
    const text = (0,text_file/* readText */.yR)(path);
    const isShared = ["pyproject.toml", "setup.cfg"].includes((0,external_node_path_.basename)(path));
    if (text === undefined || (isShared && !text.includes("mypy")))
        return [];
    const all = (path.endsWith(".toml") ? (0,data/* tableAt */.af)((0,toml_file/* readToml */.D)(path), "tool") : (0,ini/* readIni */.$)(path)) ?? {};
    const sections = Object.entries(all).filter(([name]) => /^(mypy|pydantic-mypy$|DEFAULT$)/.test(name));
    if (isShared && sections.length === 0)
        return [];
    return [{ path, sections, main: { ...(0,data/* tableAt */.af)(all, "DEFAULT"), ...(0,data/* tableAt */.af)(all, "mypy") } }];
}
function listAt(main, key, separator) {
    const items = [(0,data/* valueAt */.fK)(main, key) ?? []].flat().flatMap((value) => String(value).split(separator));
    return items.map((item) => item.trim()).filter(Boolean);
}
/** The paths in a configuration file, with variables expanded. A glob is cut back to the folder that it starts in. */
function configuredPaths({ path, main }, variables) {
    const known = { ...variables, MYPY_CONFIG_FILE_DIR: (0,external_node_path_.dirname)(path) };
    return PATH_KEYS.flatMap((key) => listAt(main, key, /[,\n]|:(?!\\)/))
        .map((item) => item.replace(/\$\{?(\w+)\}?/g, (written, name) => known[name] ?? written))
        .map((item) => (0,paths/* expandHome */.kc)(item).replace(/[^/\\]*[*?[].*/, ""));
}
/** Throws a `UsageError` for a file that cannot be read. */
function readMypyConfig(args, directory, variables) {
    const words = expandFiles(args, directory);
    const files = listConfigPaths(words, directory, variables).flatMap(readConfigFile);
    const paths = [
        ...words.map((word) => word.replace(/^--[\w-]+=/, "")),
        ...files.flatMap((file) => configuredPaths(file, variables)),
        ...PATH_VARIABLES.flatMap((name) => variables[name]?.split(external_node_path_.delimiter) ?? []),
    ].map((path) => (0,external_node_path_.resolve)(directory, path));
    return {
        settings: {
            words,
            files: files.map(({ path, sections }) => [(0,external_node_path_.basename)(path), sections]),
            paths: paths.map((path) => (0,external_node_path_.relative)(directory, path)),
            variables: Object.entries(variables)
                .filter(([name]) => name.startsWith("MYPY") && name !== "MYPY_CACHE_DIR")
                .sort(),
        },
        texts: files.map(({ path }) => (0,text_file/* readText */.yR)(path)),
        plugins: files.flatMap(({ main }) => listAt(main, "plugins", /[,\n]/)),
        paths,
        namesPython: words.some((word) => word.startsWith("--python-e")) || files.some(({ main }) => "python_executable" in main),
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(77598);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/python-files.js
var python_files = __webpack_require__(35140);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/mypy-stamp.js
// mypy trusts its cache for any file whose size and modification second are unchanged, and misses some changes of its
// settings and of which modules exist. So its cache is saved with a stamp that records its real inputs.







/** These plugins declare all their inputs to mypy, so mypy notices when one changes. */
const DECLARING_PLUGINS = ["pydantic.mypy", "pydantic.v1.mypy", "numpy.typing.mypy_plugin"];
function hashFile(file) {
    try {
        return (0,python_files/* tryStat */.kl)(file)?.isFile() ? (0,external_node_crypto_.createHash)("sha1").update((0,external_node_fs_.readFileSync)(file)).digest("base64") : "";
    }
    catch {
        // Another step has just removed it, or mypy cannot read it either.
        return "";
    }
}
/** The project's own packages count without their version and code, which change with any commit. */
function describeContent(distribution, sitePackages) {
    const { name, version, sourceFolder } = distribution;
    const files = (0,install_installed/* recordedFiles */.k1)(distribution).filter(({ path }) => !path.endsWith(".pyc"));
    if (sourceFolder === undefined) {
        return [name, version, files.map(({ path, hash }) => [path, hash || hashFile((0,external_node_path_.join)(sitePackages, path))])];
    }
    return [
        name,
        files.filter(({ path }) => path.endsWith(".pth")).map(({ path }) => hashFile((0,external_node_path_.join)(sitePackages, path))),
    ];
}
/** The code that the project's own packages have in `site-packages`, when they are not editable. */
function copiedSources(installed) {
    return installed
        .filter(({ sourceFolder }) => sourceFolder !== undefined)
        .flatMap((distribution) => (0,install_installed/* recordedFiles */.k1)(distribution).map(({ path }) => path))
        .filter((path) => /\.pyi?$|\/py\.typed$/.test(path) && !/^_+editable/.test(path));
}
function isPublished(plugin, installed) {
    const module = plugin.replace(/:\w+$/, "");
    if (module.endsWith(".py"))
        return false;
    const stem = module.replaceAll(".", "/");
    return installed
        .filter(({ sourceFolder }) => sourceFolder === undefined)
        .flatMap(install_installed/* recordedFiles */.k1)
        .some(({ path }) => path.startsWith(`${stem}.`) || path.startsWith(`${stem}/__init__.`));
}
/** Undefined when mypy's inputs cannot be known: it uses another Python, or a plugin of the project's own. */
function takeStamp(config, root, sitePackages) {
    // Listed anew, because an earlier line of the check may have installed something.
    const installed = (0,install_installed/* listInstalled */.dc)(sitePackages).sort((a, b) => a.name.localeCompare(b.name));
    if (config.namesPython || !config.plugins.every((plugin) => isPublished(plugin, installed)))
        return undefined;
    const realRoot = (0,external_node_fs_.realpathSync)(root);
    const inPlace = (0,python_files/* pythonFiles */.ww)([root, ...(0,install_installed/* editableFolders */.si)(installed), ...config.paths]);
    const files = new Map([
        ...inPlace.map((file) => [(0,external_node_path_.relative)(realRoot, file), file]),
        ...copiedSources(installed).map((path) => [`site-packages:${path}`, (0,external_node_path_.join)(sitePackages, path)]),
    ]);
    const sources = {};
    for (const [name, file] of [...files].sort()) {
        const stats = (0,python_files/* tryStat */.kl)(file);
        if (stats)
            sources[name] = { seen: `${stats.size} ${Math.floor(stats.mtimeMs / 1000)}`, hash: hashFile(file) };
    }
    // Another plugin, such as Django's, may import the project and read its own table.
    const readsMore = config.plugins.some((plugin) => !DECLARING_PLUGINS.includes(plugin));
    const setup = [
        config.settings,
        installed.map((distribution) => describeContent(distribution, sitePackages)),
        Object.keys(sources),
        readsMore && [config.texts, Object.values(sources).map(({ hash }) => hash)],
    ];
    return { setup: (0,digest/* digestOf */.o)(setup, 32), sources };
}
/** Whether mypy will notice by itself all that has changed since the earlier stamp. */
function mypySeesChanges(earlier, now) {
    if ((0,data/* stringAt */.bX)(earlier, "setup") !== now.setup)
        return false;
    return Object.entries(now.sources).every(([path, { seen, hash }]) => (0,data/* stringAt */.bX)(earlier, "sources", path, "seen") !== seen || (0,data/* stringAt */.bX)(earlier, "sources", path, "hash") === hash);
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/mypy-cache.js











const STAMP_FILE = "uv-ci-stamp.json";
/** False when there is nothing to move, or another run has just filled the place. */
function move(from, to) {
    try {
        (0,rename/* renameWithRetries */.V)(from, to);
        return true;
    }
    catch (error) {
        if (["ENOENT", "ENOTEMPTY", "EEXIST", "EPERM"].includes((0,errors/* codeOf */.$N)(error) ?? ""))
            return false;
        throw error;
    }
}
function takeStepStamp({ plan }, step, { interpreter, variables }) {
    try {
        const config = readMypyConfig((0,command_call/* parseCall */.Mf)(step.command).args, (0,external_node_path_.resolve)(plan.directory, step.directory), variables);
        return takeStamp(config, plan.root, interpreter.sitePackages);
    }
    catch (error) {
        // mypy reports a broken configuration itself, so the step just runs without a saved cache.
        if (error instanceof errors/* UsageError */.eb)
            return undefined;
        throw error;
    }
}
/** Moves mypy's cache out of the run cache during the step, so that no other run or kill leaves it half written. */
function borrowMypyCache(context, step, environment) {
    const stamp = takeStepStamp(context, step, environment);
    if (stamp === undefined)
        return undefined;
    const key = (0,digest/* digestOf */.o)([step.check, step.cell, step.directory, step.command, (0,toolchain_interpreter/* runtimeId */.AC)(environment.interpreter)]);
    const savedCache = (0,external_node_path_.join)(context.runCache.entry(`checker-${key}`), "cache");
    const cacheDir = (0,external_node_path_.join)((0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(environment.folder, "cache-")), "mypy");
    const stampFile = (0,external_node_path_.join)(cacheDir, STAMP_FILE);
    if (move(savedCache, cacheDir) && !mypySeesChanges(readStamp(stampFile), stamp))
        (0,external_node_fs_.rmSync)(cacheDir, { recursive: true });
    (0,external_node_fs_.mkdirSync)(cacheDir, { recursive: true });
    const putBack = () => {
        if ((0,external_node_fs_.readdirSync)(cacheDir).length === 0)
            return;
        (0,external_node_fs_.writeFileSync)(stampFile, JSON.stringify(stamp));
        move(cacheDir, savedCache);
    };
    return { cacheDir, keep: () => (0,run_context/* warnOnFailure */.y)(context.log, putBack) };
}
function readStamp(file) {
    return (0,external_node_fs_.existsSync)(file) ? (0,json/* parseJson */.qF)((0,external_node_fs_.readFileSync)(file, "utf8")) : undefined;
}
/** The folder for a step's cache. Only mypy's outlives the run. Any other is shared by the lines of one check. */
function openToolCache(context, step, environment) {
    const borrow = () => borrowMypyCache(context, step, environment);
    const borrowed = step.tool === "mypy" ? (0,run_context/* warnOnFailure */.y)(context.log, borrow) : undefined;
    if (borrowed)
        return borrowed;
    const cacheDir = (0,external_node_path_.join)(environment.folder, "caches", encodeURIComponent(step.tool));
    (0,external_node_fs_.mkdirSync)(cacheDir, { recursive: true });
    return { cacheDir, keep: () => { } };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/caches/warning-filters.js
/** `-W error`, `--pythonwarnings=error` or `PYTHONWARNINGS=ignore,error`. Python takes any prefix of the word. */
const ERROR_FILTER = /(^|\s)(-[a-zA-Z]*W|--pythonwarnings[=\s]|PYTHONWARNINGS=(\S*,)?)["'\s]*(e|er|err|erro|error)(?![^:,"'\s])/;
function makesWarningsErrors({ command, configuredArgs = [], variables: own }, variables) {
    const inherited = (own?.PYTHONWARNINGS ?? variables.PYTHONWARNINGS ?? "").split(",").map((filter) => `-W${filter}`);
    return ERROR_FILTER.test([...inherited, ...configuredArgs, ...command].join(" "));
}
/**
 * The variables to add to a step. Python warns of an invalid escape only while it compiles, so the bytecode that a
 * lenient step writes would hide a failure from a check that makes warnings errors.
 */
function bytecodeVariables({ steps }, step, variables) {
    if (makesWarningsErrors(step, variables))
        return {};
    const couldHide = steps.some((other) => other.check !== step.check && makesWarningsErrors(other, variables));
    return couldHide ? { PYTHONDONTWRITEBYTECODE: "1" } : {};
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/file-filter.js + 1 modules
var file_filter = __webpack_require__(10783);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/probe.js
var probe = __webpack_require__(69355);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/checkout/hook-files.js
// The files that `pre-commit run --all-files` would give a hook, and new ones that are not yet added to git.








const PYTHON_SHEBANG = /^#!.*\bpython[\d.]*(\s|$)/;
async function askGit(cwd, variables, ...options) {
    const env = Object.fromEntries(Object.entries(variables).filter(([name]) => !own_bytecode/* GIT_LOCATION_VARIABLES */.Z.test(name)));
    const { ok, stdout } = await (0,probe/* probe */.d)(["git", "ls-files", "-z", ...options], { cwd, env });
    return ok ? stdout.split("\0").filter(Boolean) : [];
}
async function listFiles(directory, variables) {
    const [tracked, added] = await Promise.all([
        askGit(directory, variables),
        askGit(directory, variables, "--others", "--exclude-standard"),
    ]);
    const venvs = added.filter((path) => path.endsWith("/pyvenv.cfg")).map((path) => `${external_node_path_.posix.dirname(path)}/`);
    const known = (0,data/* unique */.Am)([...tracked, ...added.filter((path) => !venvs.some((venv) => path.startsWith(venv)))]);
    if (known.length > 0)
        return known;
    // There is no git, no repository, or one that ignores the whole folder.
    return [...(0,python_files/* projectFolders */.LO)(directory)].flatMap(({ folder, entries }) => entries.map(({ name }) => (0,paths/* relativePath */.iZ)(directory, (0,external_node_path_.join)(folder, name))));
}
function readStart(path) {
    const start = Buffer.alloc(1024);
    const file = (0,external_node_fs_.openSync)(path, "r");
    try {
        return start.toString("latin1", 0, (0,external_node_fs_.readSync)(file, start));
    }
    finally {
        (0,external_node_fs_.closeSync)(file);
    }
}
/** A folder, a submodule and a deleted file have no type. */
function readTypes(path) {
    const named = (0,file_filter/* typesFromName */.L7)(path.replaceAll("\\", "/"));
    try {
        const stats = (0,external_node_fs_.lstatSync)(path);
        if (!stats.isFile())
            return stats.isSymbolicLink() ? ["symlink"] : [];
        const isExecutable = process.platform === "win32" || (stats.mode & 0o100) !== 0;
        const start = named.length > 0 ? "" : readStart(path);
        const script = isExecutable && PYTHON_SHEBANG.test(start) ? ["python"] : [];
        const mode = isExecutable ? "executable" : "non-executable";
        return ["file", mode, start.includes("\0") ? "binary" : "text", ...named, ...script];
    }
    catch {
        return [];
    }
}
/** Relative to `directory`, and spelt so that no tool takes one for an option. */
async function findHookFiles(directory, filter, variables) {
    const all = (await listFiles(directory, variables)).toSorted();
    return (0,file_filter/* filterFiles */.UI)(all, filter, (path) => readTypes((0,external_node_path_.join)(directory, path))).map((path) => /^[-@]/.test(path) ? `./${path}` : path);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/target.js + 1 modules
var target = __webpack_require__(22357);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/variables.js
var run_variables = __webpack_require__(68188);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/command.js
var base_command = __webpack_require__(71112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/pip-install.js + 1 modules
var pip_install = __webpack_require__(26383);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/sources.js
var pip_sources = __webpack_require__(46901);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/build-check.js









const IMPORT_ALL = "import importlib, sys; [importlib.import_module(name) for name in sys.argv[1:]]";
async function runUv({ context, whenOffline, launch }, args, failure) {
    if (await context.uv.run(args, whenOffline, launch))
        throw new errors/* Failure */.HR(failure);
}
async function runCommand({ context, launch }, command, failure, how) {
    (0,external_node_fs_.appendFileSync)(launch.logFile, `$ ${(0,base_command/* quoteCommand */.ch)([(0,external_node_path_.basename)(command[0] ?? ""), ...command.slice(1)])}\n`);
    if ((await context.processes.run(command, { ...launch, ...how })) !== 0)
        throw new errors/* Failure */.HR(failure);
}
/** The clean environment takes the cell's place on PATH, so that a script which the distribution lacks is not found. */
function cleanVariables({ launch, python }, venv) {
    const others = (launch.env.PATH ?? "").split(external_node_path_.delimiter).filter((folder) => folder !== (0,external_node_path_.dirname)(python));
    return (0,run_variables/* withVariables */.sO)(launch.env, {
        PATH: [(0,base_venv/* venvBin */.RS)(venv), ...others].join(external_node_path_.delimiter),
        VIRTUAL_ENV: venv,
        UV_PROJECT_ENVIRONMENT: venv,
        PYTHONPATH: undefined,
        PYTHONSAFEPATH: "1",
    });
}
/** A distribution's users have none of the checkout's folders and repositories, but they need its private indexes. */
function indexSources({ context: { plan } }, directory) {
    const sources = (0,pip_sources/* readSources */.tW)(plan.root, { directories: [directory], extras: [], groups: [] });
    return (0,pip_sources/* mapSources */.fZ)(sources, (source) => (source.index === undefined ? undefined : source));
}
async function smokeTestDistribution(build, file, { imports, sources }, siblings) {
    const venv = (0,external_node_path_.join)(build.scratch, `venv-${(0,external_node_path_.basename)(file)}`);
    await runUv(build, ["venv", "--no-project", `--python=${build.python}`, venv], "uv could not make a clean environment.");
    // The other members' wheels are named by path, or uv could take a release from the index instead.
    const constraints = siblings.map((wheel) => `${(0,external_node_path_.basename)(wheel).split("-")[0]} @ ${(0,external_node_url_.pathToFileURL)(wheel)}`);
    const install = async (requirements, failure) => {
        const options = sources.byName.size > 0 ? [] : ["--no-sources"];
        if (await (0,pip_install/* pipInstall */.j)({ ...build, venv, sources }, { options, requirements, constraints }))
            throw new errors/* Failure */.HR(failure);
    };
    await install([file], `${(0,external_node_path_.basename)(file)} cannot be installed.`);
    for (const { command, requirements } of build.smokeTests ?? []) {
        if (requirements.length > 0)
            await install(requirements, "uv could not install what the build check's command needs.");
        const how = { cwd: build.context.plan.directory, env: cleanVariables(build, venv) };
        await runCommand(build, command, `${(0,external_node_path_.basename)(file)} installs, but the build check's command fails with it.`, how);
    }
    if (build.smokeTests)
        return;
    // -I keeps the checkout and PYTHONPATH off the import path.
    const failure = `${(0,external_node_path_.basename)(file)} installs, but importing it fails. A file or a dependency is missing from it.`;
    await runCommand(build, [(0,base_venv/* venvPython */.qb)(venv), "-I", "-c", IMPORT_ALL, ...imports], failure, { cwd: build.scratch });
}
/** Builds each sdist and its wheel, checks their metadata, then installs each alone and imports it. */
async function checkBuild(build, distributions) {
    const built = [];
    for (const { name, directory, imports } of distributions) {
        const folder = (0,external_node_path_.join)(build.scratch, `dist-${built.length}`);
        const source = (0,external_node_path_.resolve)(build.context.plan.directory, directory);
        const args = ["build", `--python=${build.python}`, `--out-dir=${folder}`, source];
        await runUv(build, args, `${name ?? "The project"} cannot be built.`);
        const names = (0,external_node_fs_.readdirSync)(folder).filter((file) => /\.(whl|tar\.gz)$/.test(file));
        built.push({ files: names.map((file) => (0,external_node_path_.join)(folder, file)), imports, sources: indexSources(build, source) });
    }
    const wheels = built.flatMap(({ files }) => files.filter((file) => file.endsWith(".whl")));
    for (const one of built) {
        const { files } = one;
        const twine = [build.toolPython ?? build.python, "-m", "twine", "check", ...files];
        await runCommand(build, twine, "The distributions' metadata is not valid.", { cwd: build.scratch });
        const siblings = wheels.filter((wheel) => !files.includes(wheel));
        for (const file of files)
            await smokeTestDistribution(build, file, one, siblings);
    }
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/file-arguments.js



/** Well below what the system allows a command line, which also has to hold the options. */
const MOST_BYTES = process.platform === "win32" ? 24_000 : 100_000;
function splitList(files) {
    const parts = [];
    let room = 0;
    for (const file of files) {
        // Each word also takes a space, and perhaps quotes.
        const size = Buffer.byteLength(file) + 3;
        if (size > room) {
            parts.push([]);
            room = MOST_BYTES;
        }
        parts.at(-1)?.push(file);
        room -= size;
    }
    return parts;
}
/** The commands that together give a tool all the files. mypy has to see them at once, so it reads a long list from a file. */
function fillInFiles(command, files, tool, scratch) {
    const fill = (words) => command.flatMap((word) => (word === file_filter/* FILES_WORD */.pW ? words : word));
    const parts = splitList(files);
    if (tool !== "mypy" || parts.length === 1)
        return parts.map(fill);
    const list = (0,external_node_path_.join)(scratch, "files.txt");
    (0,external_node_fs_.writeFileSync)(list, files.join("\n"));
    return [fill([`@${list}`])];
}

// EXTERNAL MODULE: ./node_modules/@renovatebot/pep440/index.js
var pep440 = __webpack_require__(68898);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/requirement.js
var requirement = __webpack_require__(7974);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/model/plan.js
var plan = __webpack_require__(30346);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/script.js
var script = __webpack_require__(69770);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/workspace.js
var workspace = __webpack_require__(8456);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/tools/command/uv-arguments.js
var uv_arguments = __webpack_require__(17567);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/install/pip/files.js
var files = __webpack_require__(64204);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/lock-guard.js
var lock_guard = __webpack_require__(44112);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/own-resolution.js
var own_resolution = __webpack_require__(75570);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/nested-uv/prepare-call.js
// Adjusts a call of uv inside a step, so that it works as it does by hand but does not undo the cell's own packages.




















const PIP_OPTION_FOR = {
    "-w": "",
    "--with": "",
    "--with-editable": "--editable=",
    "--with-requirements": "--requirement=",
};
const USES_THE_PROJECT = /^(run|sync|lock|add|remove|version|export|tree|check|audit|format|venv)$/;
/** The options of `uv run` that install nothing more, once the environment holds the extras and groups that they name. */
const INSTALLS_NOTHING = /^(-[qvmswpn]+|--((all-|no-)?(extra|group)s?|only-group|(no-|only-)?dev|no-default-groups|(all-)?packages?|with.*|script|module|(no-)?env-file|locked|frozen|active|python|offline|quiet|verbose|color|no-progress|no-cache|directory|project))$/;
/** The folder of the project that uv will work on. Undefined for a script with its own dependencies. */
function findProject(uv, cwd, env, uvVersion) {
    const start = (0,external_node_path_.resolve)(cwd, (0,uv_arguments/* uvOptionValues */.lI)(uv, "--directory").at(-1) ?? env.UV_WORKING_DIR ?? "");
    const [operand = ""] = uv.operands;
    const isScript = (0,uv_arguments/* hasUvOption */.h8)(uv, "-s", "--script", "--gui-script") || /\.pyw?$/.test(operand);
    if ((0,uv_arguments/* hasUvOption */.h8)(uv, "--no-project") || (isScript && uv.subcommand !== "run"))
        return undefined;
    if (isScript && (0,script/* hasInlineMetadata */.T)((0,external_node_path_.resolve)(start, operand)))
        return undefined;
    const startsAtScript = isScript && uvVersion.localeCompare("0.12", "en", { numeric: true }) >= 0;
    const named = (0,uv_arguments/* uvOptionValues */.lI)(uv, "--project").at(-1) ?? env.UV_PROJECT ?? (startsAtScript ? (0,external_node_path_.dirname)(operand) : "");
    const project = (0,paths/* ancestorsOf */.Gw)((0,external_node_path_.resolve)(start, named)).find((folder) => (0,external_node_fs_.existsSync)((0,external_node_path_.join)(folder, "pyproject.toml")));
    return project && (0,external_node_fs_.realpathSync)(project);
}
/** The extras and groups that the call asks for and the cell lacks. */
function findMissingSets(uv, project, cell) {
    const { sets, allOf } = (0,unwrap/* setsAskedFor */.L)(uv);
    const keys = { extra: ["project", "optional-dependencies"], group: ["dependency-groups"] };
    const every = allOf.flatMap((kind) => Object.keys((0,data/* tableAt */.af)((0,toml_file/* readToml */.D)((0,external_node_path_.join)(project, "pyproject.toml")), ...keys[kind]) ?? {})
        .map(names/* normalizeName */.Pc)
        .filter((name) => !(0,uv_arguments/* uvOptionValues */.lI)(uv, `--no-${kind}`).map(names/* normalizeName */.Pc).includes(name))
        .map((name) => ({ kind, name })));
    return [...sets, ...every].filter(({ kind, name }) => !cell[`${kind}s`].includes(name));
}
function asksForMore(uv, missing, { cell, interpreter }) {
    const { packages } = cell.install;
    const lacksMember = Array.isArray(packages) &&
        ((0,uv_arguments/* hasUvOption */.h8)(uv, "--all-packages") || (0,uv_arguments/* uvOptionValues */.lI)(uv, "--package").some((name) => !packages.includes(name)));
    return (missing.length > 0 ||
        lacksMember ||
        uv.options.some(({ name }) => !INSTALLS_NOTHING.test(name)) ||
        (0,uv_arguments/* uvOptionValues */.lI)(uv, "-p", "--python").some((request) => (0,toolchain_interpreter/* mismatch */.J4)(request, interpreter) !== undefined));
}
/** The options that make a sync install the cell's variant. */
function variantOptions(uv, project, { cell, root }) {
    const member = cell.install.members.find(({ directory }) => (0,external_node_fs_.realpathSync)((0,external_node_path_.resolve)(root, directory)) === project);
    if (member === undefined || (0,uv_arguments/* hasUvOption */.h8)(uv, "--only-group", "--only-dev", "--package"))
        return [];
    return ["extra", "group"].flatMap((kind) => {
        const names = (0,uv_arguments/* hasUvOption */.h8)(uv, `--all-${kind}s`) ? [] : (cell.variantContents?.[`${kind}s`] ?? []);
        return names.filter((name) => member[`${kind}s`].includes(name)).map((name) => `--${kind}=${name}`);
    });
}
/** uv caches editable and other builds apart, and this run has renewed only the kind that the cell holds. */
function rebuildOptions(uv, env, { interpreter }) {
    const wantsEditable = !(0,uv_arguments/* hasUvOption */.h8)(uv, "--no-editable") && !(0,base_switch/* isOn */.M)(env.UV_NO_EDITABLE);
    const installed = (0,external_node_fs_.existsSync)(interpreter.sitePackages) ? (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages) : [];
    const others = installed.filter(({ sourceFolder, isEditable }) => sourceFolder && isEditable !== wantsEditable);
    return others.map(({ name }) => `--reinstall-package=${name}`);
}
/** The options to add to `uv run` or `uv sync`, where it would otherwise undo the cell's variant or versions. */
function protectCell(uv, project, env, caller) {
    const { cell, venv, otherVariants } = caller;
    const missing = findMissingSets(uv, project, cell);
    const unwanted = missing.find(({ kind, name }) => (kind === "extra" && cell.variant.extras === "none" && cell.id !== plan/* CHECKS_CELL */.lS) ||
        otherVariants.some((other) => other.kind === kind && other.name === name));
    if (unwanted) {
        throw new errors/* Failure */.HR(`"uv ${uv.subcommand}" asks for the ${unwanted.name} ${unwanted.kind}, which the cell ${cell.id} is there to go without. Leave the option out; the cell has its own.`);
    }
    const target = (0,uv_arguments/* hasUvOption */.h8)(uv, "--active") ? env.VIRTUAL_ENV : env.UV_PROJECT_ENVIRONMENT;
    const isElsewhere = (0,uv_arguments/* hasUvOption */.h8)(uv, "--isolated") || (target ?? venv) !== venv;
    if (isElsewhere && caller.hasOwnVersions) {
        throw new errors/* Failure */.HR(`"uv ${uv.subcommand}" would fill another environment from the lock, without the pins or the resolution of the cell ${cell.id}. Run the command in the cell's environment.`);
    }
    const differs = caller.hasOwnVersions || caller.hasSyncArgs || cell.variantContents !== undefined;
    const isReady = !isElsewhere && !(0,external_node_fs_.existsSync)(caller.syncedFile) && !asksForMore(uv, missing, caller);
    if (uv.subcommand === "run" && differs && isReady)
        return ["--no-sync"];
    if (!isElsewhere)
        (0,external_node_fs_.writeFileSync)(caller.syncedFile, "");
    return [...variantOptions(uv, project, caller), ...rebuildOptions(uv, env, caller)];
}
/**
 * `uv run --with` lays an environment over the cell's, whose packages would hide the cell's own versions. So what it asks
 * for is installed beside them instead, unless it names another version than a lock's, and the cell has no pins.
 */
function withoutOverlay(args, { cell, venv, interpreter }) {
    const uv = (0,uv_arguments/* parseUvArguments */.H1)(args);
    const wanted = uv.options.filter(({ name }) => Object.hasOwn(PIP_OPTION_FOR, name));
    if (uv.subcommand !== "run" || wanted.length === 0)
        return { args, callsBefore: [] };
    const installed = (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages);
    const overrulesLock = (0,uv_arguments/* uvOptionValues */.lI)(uv, "-w", "--with")
        .flatMap((text) => (0,requirement/* parseRequirement */.p)(text) ?? [])
        .some(({ name, specifier }) => installed.some((one) => one.name === name && specifier && !(0,pep440.satisfies)(one.version, specifier)));
    if (overrulesLock && !(0,plan/* choosesVersions */.KI)(cell))
        return { args, callsBefore: [] };
    const constraints = installed.map(({ name, version }) => `${name}==${version}`);
    const install = [
        "pip",
        "install",
        `--python=${venv}`,
        ...(0,files/* writeList */.y2)((0,external_node_path_.join)(venv, "uv-ci"), "constraint", constraints, {}),
    ];
    const others = uv.options.filter((option) => !wanted.includes(option));
    return {
        args: ["run", ...others.flatMap(({ name, value }) => (value ? [name, value] : name)), ...uv.operands],
        callsBefore: [[...install, ...wanted.map(({ name, value }) => `${PIP_OPTION_FOR[name]}${value}`)]],
    };
}
/** Resolves once the call may start. Throws where it cannot run without undoing the cell. */
async function prepareUvCall(caller, args, { cwd, env, stop }) {
    const uv = (0,uv_arguments/* parseUvArguments */.H1)(args);
    // tox passes neither variable on.
    const python = { UV_PYTHON: env.UV_PYTHON ?? caller.python };
    const environment = env.UV_PROJECT_ENVIRONMENT ?? caller.venv;
    const usesProject = USES_THE_PROJECT.test(uv.subcommand);
    const project = usesProject ? findProject(uv, cwd, env, caller.uv.version) : undefined;
    const isOwnProject = project !== undefined && (0,workspace/* findWorkspaceRoot */.HU)(project) === (0,external_node_fs_.realpathSync)(caller.root);
    if ((0,own_resolution/* mayResolve */.G)(uv, caller.lock, isOwnProject))
        (0,external_node_fs_.writeFileSync)((0,external_node_path_.join)((0,external_node_path_.dirname)(caller.refusalFile), own_resolution/* RESOLVED_NOTE */.w), "");
    if (!usesProject)
        return { args, variables: {}, callsBefore: [] };
    if (!isOwnProject) {
        // Any other project, such as one that a test generates, keeps its own `.venv`.
        const variables = { UV_PROJECT_ENVIRONMENT: environment === caller.venv ? undefined : environment };
        return { args, variables, callsBefore: [] };
    }
    const skipsSync = uv.subcommand === "run" && ((0,uv_arguments/* hasUvOption */.h8)(uv, "--no-sync") || (0,base_switch/* isOn */.M)(env.UV_NO_SYNC));
    const syncs = /^(run|sync)$/.test(uv.subcommand) && !skipsSync;
    const added = syncs ? protectCell(uv, project, env, caller) : [];
    const keepsEnvironment = added.includes("--no-sync");
    const mayWrite = !skipsSync && !keepsEnvironment && (0,lock_guard/* mayRewriteLock */.j7)(uv, env, caller.lock);
    const mustBeLocked = (0,uv_arguments/* hasUvOption */.h8)(uv, "--locked") || ((0,base_switch/* isOn */.M)(env.UV_LOCKED) && !(0,uv_arguments/* hasUvOption */.h8)(uv, "--frozen"));
    await (0,lock_guard/* waitForLock */.gJ)(caller.lock, mayWrite, stop);
    const adjusted = args.toSpliced(uv.optionsStart, 0, ...added);
    const call = caller.hasOwnVersions ? withoutOverlay(adjusted, caller) : { args: adjusted, callsBefore: [] };
    // Beside an added --no-sync, --locked no longer checks the lock.
    const lockChecks = keepsEnvironment && mustBeLocked ? [["lock", "--locked", `--project=${project}`]] : [];
    return {
        args: call.args,
        variables: { ...python, UV_PROJECT_ENVIRONMENT: environment },
        callsBefore: [...lockChecks, ...call.callsBefore],
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/start-command.js







/** `uv` in a command means the uv that uv-ci chose, although the environment may hold another. */
function withChosenUv([program = "", ...args], uv) {
    if (program === "uvx")
        return [uv.uvxPath, ...args];
    return [program === "uv" ? uv.path : program, ...args];
}
function completeCommand({ step, check }, [program = "", ...args]) {
    // With -u, stdout and stderr keep their order, and a stopped step loses no buffered output. Unlike
    // PYTHONUNBUFFERED, the option does not reach the processes that a test starts.
    if ((0,command_call/* isPython */.r2)(program))
        return [program, "-u", ...args];
    if (!step.standaloneTools || !check.tools)
        return [program, ...args];
    const standalone = (0,external_node_path_.join)((0,base_venv/* venvBin */.RS)(check.tools.venv), program);
    return [(0,external_node_fs_.existsSync)(standalone) || (0,external_node_fs_.existsSync)(`${standalone}.exe`) ? standalone : program, ...args];
}
/** hatch fills environments of other Pythons with its own uv, which would look in each for the one that UV_PYTHON names. */
function startHatch(command, launch, python) {
    const { launcher, command: own } = (0,unwrap/* unwrap */.o)(command);
    const choice = launcher.length === 0 || (0,command_call/* hasOption */.Kz)(launcher, "-p", "--python") ? [] : [`--python=${python}`];
    return [[...launcher, ...choice, ...own], { ...launch, env: (0,run_variables/* withVariables */.sO)(launch.env, { UV_PYTHON: undefined }) }];
}
/** Runs a step's command, and resolves to its exit code. */
async function runStepCommand({ processes, toolchain: { uv } }, run, command, launch) {
    const { uvCaller } = run.check;
    if (command[0] !== "uv") {
        const isHatch = (0,command_call/* parseCall */.Mf)((0,unwrap/* unwrap */.o)(command).command).program === "hatch";
        const [words, how] = isHatch ? startHatch(command, launch, uvCaller.python) : [command, launch];
        return processes.run(withChosenUv(completeCommand(run, words), uv), how);
    }
    const { args, variables, callsBefore } = await prepareUvCall(uvCaller, command.slice(1), launch);
    const own = { ...launch, env: (0,run_variables/* withVariables */.sO)(launch.env, variables) };
    for (const before of callsBefore) {
        const exitCode = await processes.run([uv.path, ...before], own);
        if (exitCode !== 0)
            return exitCode;
    }
    return processes.run([uv.path, ...args], own);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/watch-environment.js








const MOST_NAMED = 4;
/** The packages that a line of `pip` or `uv pip` names. Changing those is deliberate, and is not reported. */
function packagesNamedBy({ command }) {
    const { program, args } = (0,command_call/* parseCall */.Mf)(command);
    const installs = program === "uv" ? /^(pip|add|remove)$/.test(args[0] ?? "") : /^pip[\d.]*$/.test(program);
    return installs ? args.map((word) => (0,requirement/* parseRequirement */.p)(word)?.name) : [];
}
/** Returns a function that lists the packages whose version the cell chose and the step has replaced or removed. */
function watchVersions(step, { cell, interpreter, lock }) {
    const named = [...cell.pins.map((pin) => (0,requirement/* parseRequirement */.p)(pin)?.name), ...(cell.variantContents?.packages ?? [])];
    const ownsAll = cell.resolution.startsWith("lowest") ||
        cell.install.lockFile !== undefined ||
        (cell.resolution !== "locked" && lock.state !== "none");
    if (named.length === 0 && !ownsAll)
        return () => [];
    const before = (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages).filter(({ name, fromIndex }) => fromIndex && !packagesNamedBy(step).includes(name));
    return () => {
        const now = (0,external_node_fs_.existsSync)(interpreter.sitePackages) ? (0,install_installed/* listInstalled */.dc)(interpreter.sitePackages) : [];
        return before
            .filter(({ info }) => !(0,external_node_fs_.existsSync)(info))
            .filter(({ name }) => named.includes(name) || (ownsAll && now.some((other) => other.name === name)))
            .map(({ name, version }) => `${name} ${version}`);
    };
}
/**
 * A `uv sync` in a Makefile or a script puts the lock's packages back, and the cell would pass for versions that it
 * never tested. Call the returned function after the step: it gives the failure message, if there is one.
 */
function watchEnvironment(step, caller) {
    if (step.cell === plan/* CHECKS_CELL */.lS || !(0,registry/* runsAnything */.P7)(step))
        return () => undefined;
    const python = (0,base_venv/* readVenvPython */.CF)(caller.venv);
    const lostPackages = watchVersions(step, caller);
    return () => {
        const [pythonNow, lost] = [(0,base_venv/* readVenvPython */.CF)(caller.venv) ?? python, lostPackages()];
        if (pythonNow !== python) {
            return `The command changed the cell's Python from ${python} to ${pythonNow}. Leave --python out of its calls of uv.`;
        }
        if (lost.length === 0)
            return undefined;
        return `The command replaced or removed ${(0,words/* listed */.KE)(lost, MOST_NAMED)}, so it did not run with what the cell promises. Leave "uv sync" and other installs out of it, and give the cell its groups and extras in the settings.`;
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/run/step/step.js


















/** Where the steps of a run leave their coverage data. */
function coverageFolder({ folders }) {
    return (0,external_node_path_.join)(folders.work, "coverage-data");
}
/** `coverage report` reads what the line before it measured. A line that measures for uv-ci must not overwrite that. */
function chooseCoverageFile(context, { step, name, check }) {
    const measuresAnew = context.plan.coverage && (step.tool !== "coverage" || (0,unwrap/* unwrap */.o)(step.command).command.includes("run"));
    if (measuresAnew || check.coverageFile === undefined) {
        const folder = (0,external_node_path_.join)(coverageFolder(context), name);
        (0,external_node_fs_.mkdirSync)(folder, { recursive: true });
        check.coverageFile = (0,external_node_path_.join)(folder, ".coverage");
    }
    return check.coverageFile;
}
/** Why the wrapper refused a call of uv. It fails the step, even where a script went on without that call. */
function takeRefusal({ uvCaller: { refusalFile } }) {
    const refusal = (0,external_node_fs_.existsSync)(refusalFile) ? (0,external_node_fs_.readFileSync)(refusalFile, "utf8") : undefined;
    (0,external_node_fs_.rmSync)(refusalFile, { force: true });
    return refusal;
}
async function runTool(context, run, launch, scratch) {
    const { step, check, logFile } = run;
    const { venv, interpreter } = check.environment;
    const files = step.files && (await findHookFiles(launch.cwd, step.files, launch.env));
    if (files?.length === 0) {
        (0,external_node_fs_.appendFileSync)(logFile, "The hook's filters let no file through, so there is nothing to check.\n");
        return { findings: [] };
    }
    for (const change of step.hookPins ? (0,hook_pins/* rewriteHookPins */.K)(step.hookPins.file, step.hookPins.versions) : [])
        (0,external_node_fs_.appendFileSync)(logFile, `Updated a hook's pin from uv.lock: ${change}\n`);
    const seen = (step.isolated && check.tools?.interpreter) || interpreter;
    const cache = openToolCache(context, step, {
        interpreter: seen,
        variables: (0,run_variables/* withVariables */.sO)(check.variables, step.variables ?? {}),
        folder: check.folder,
    });
    const invocation = invoke(step, {
        directory: launch.cwd,
        venv,
        python: (0,base_venv/* venvPython */.qb)(venv),
        pythonName: (0,toolchain_interpreter/* shortName */.EU)(interpreter),
        sitePackages: interpreter.sitePackages,
        scratch,
        cacheDir: cache.cacheDir,
        junitFile: (0,external_node_path_.join)(context.folders.reports, "junit", `${run.name}.xml`),
        plan: context.plan,
        color: context.color,
        env: launch.env,
    });
    const added = Object.entries(invocation.env).map(([name, value]) => [name, value || undefined]);
    const hooks = await openHookCache(context, step, check, launch);
    const env = (0,run_variables/* withVariables */.sO)(launch.env, Object.fromEntries(added), hooks.variables);
    const changed = watchEnvironment(step, check.uvCaller);
    const start = async (command, output) => {
        let firstFailure = 0;
        for (const part of files ? fillInFiles(command, files, step.tool, scratch) : [command]) {
            const code = await runStepCommand(context, run, part, { ...launch, env, logFile: output });
            firstFailure ||= code;
        }
        return firstFailure;
    };
    const exitCode = await start(invocation.command, logFile);
    const rerun = async (command) => {
        const second = (0,external_node_path_.join)(scratch, "second.log");
        await start(command, second);
        return second;
    };
    const report = await invocation.read({ exitCode, logFile, rerun });
    cache.keep();
    await hooks.keep();
    const failure = takeRefusal(check) ?? report.failure ?? changed();
    return { ...report, failure: failure ?? (exitCode === 0 ? undefined : (0,results/* exitMessage */.sF)(exitCode)) };
}
/** Runs one step in its cell, and reads what it found. */
async function runStep(context, run, stop) {
    const { step, check, logFile } = run;
    const { plan } = context;
    const scratch = (0,external_node_fs_.mkdtempSync)((0,external_node_path_.join)(check.folder, "s"));
    const variables = (0,run_variables/* withVariables */.sO)(check.variables, step.variables ?? {});
    const bytecode = bytecodeVariables(plan, step, variables);
    const env = (0,run_variables/* withVariables */.sO)(variables, bytecode, { COVERAGE_FILE: chooseCoverageFile(context, run) });
    if (step.distributions === undefined) {
        return runTool(context, run, { cwd: (0,external_node_path_.resolve)(plan.directory, step.directory), env, logFile, stop }, scratch);
    }
    const { venv } = check.environment;
    const build = {
        context,
        python: (0,base_venv/* venvPython */.qb)(venv),
        toolPython: (0,base_venv/* venvPython */.qb)(check.tools?.venv ?? venv),
        scratch,
        whenOffline: (0,target/* chooseOfflinePolicy */.zR)(check.cell),
        launch: { cwd: plan.root, env: (0,run_variables/* syncVariables */.ZB)(env, venv), logFile, stop },
        smokeTests: step.trials,
    };
    await checkBuild(build, step.distributions);
    return { findings: [] };
}


/***/ }),

/***/ 59201:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ newTempFolder),
/* harmony export */   S: () => (/* binding */ newRunTemp)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(77598);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(73024);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(48161);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(76760);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(51542);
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

/***/ 68188:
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


/***/ })

};
