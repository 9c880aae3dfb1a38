export const id = 967;
export const ids = [967];
export const modules = {

/***/ 11975:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   $f: () => (/* binding */ filesUrl),
/* harmony export */   Cd: () => (/* binding */ ownSource),
/* harmony export */   Hn: () => (/* binding */ repositoryRoot),
/* harmony export */   Vp: () => (/* binding */ runUrl),
/* harmony export */   Ye: () => (/* binding */ realPath)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(73024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(76760);
/* harmony import */ var _base_paths_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(85809);



/** Tools name a file by either spelling of a path that leads through a link. */
function realPath(path) {
    return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(path) ? node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path) : path;
}
/** The outermost checkout on the way from the workspace to the project, since actions/checkout takes a `path`. */
function repositoryRoot(directory) {
    const workspace = realPath(process.env.GITHUB_WORKSPACE || process.cwd());
    const parts = ((0,_base_paths_js__WEBPACK_IMPORTED_MODULE_2__/* .pathInside */ ._l)(workspace, realPath(directory)) ?? "").split("/");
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

/***/ 94967:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  postComment: () => (/* binding */ postComment)
});

// EXTERNAL MODULE: external "node:timers/promises"
var promises_ = __webpack_require__(58500);
// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(92413);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/markdown.js
var markdown = __webpack_require__(36561);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/github.js
var action_github = __webpack_require__(59103);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/github-run.js
var github_run = __webpack_require__(11975);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/digest.js
var digest = __webpack_require__(8133);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/report/comment-identity.js




/** The values of the workflow's own matrix. Only short words are shown, since a matrix may hold anything. */
function legNames(matrixContext) {
    const leg = matrixContext.startsWith("{") ? JSON.parse(matrixContext) : undefined;
    const values = (0,data/* isTable */.bI)(leg) ? Object.values(leg).map(String) : [];
    return values.filter((value) => /^[\w.+-]{1,30}$/.test(value)).slice(0, 8);
}
/** The gate's input holds results and outputs too, which change from push to push. */
function neededJobs(needs) {
    try {
        return Object.keys(JSON.parse(needs));
    }
    catch {
        return [];
    }
}
/** The token is new in every job, and the folder's place may be. */
function digestOfCall(inputs) {
    const { "github-token": token, "working-directory": directory, needs, ...lasting } = inputs;
    return (0,digest/* digestOf */.o)([lasting, neededJobs(needs)], 8);
}
function commentIdentity(inputs) {
    const { GITHUB_WORKFLOW = "", GITHUB_WORKFLOW_REF = "", GITHUB_JOB = "", GITHUB_ACTION = "" } = process.env;
    const directory = inputs["working-directory"];
    const project = (0,paths/* pathInside */._l)((0,github_run/* repositoryRoot */.Hn)(directory), (0,github_run/* realPath */.Ye)(directory)) ?? "";
    const workflow = GITHUB_WORKFLOW_REF.split("@")[0] || GITHUB_WORKFLOW;
    const leg = inputs["matrix-context"];
    return {
        marker: `<!-- uv-ci:${(0,digest/* digestOf */.o)([workflow, GITHUB_JOB, GITHUB_ACTION, project, leg], 16)} -->`,
        call: digestOfCall(inputs),
        names: [GITHUB_WORKFLOW, GITHUB_JOB, ...legNames(leg), project].filter(Boolean),
    };
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/report/comment-stamp.js
// The runner gives two calls of one reusable workflow the same workflow, job and step, and so the same marker. A stamp
// in the comment's hidden last line tells them apart.
function stampText({ call, run, attempt, failed }) {
    return `<!-- uv-ci-call:${call} run:${run} attempt:${attempt} failed:${failed} -->`;
}
/** Undefined for the comment of a release that wrote no stamp. */
function readStamp(body) {
    const [, call, run = "", attempt = "", failed] = /<!-- uv-ci-call:(\w+) run:(\S*) attempt:(\S*) failed:(\w+) -->\s*$/.exec(body) ?? [];
    return call === undefined ? undefined : { call, run, attempt, failed: failed === "true" };
}
/** A call writes once in an attempt, and its inputs stay the same within a run. */
function isOfAnotherCall(old, own) {
    if (old?.run !== own.run)
        return false;
    return old.attempt === own.attempt || (old.call !== own.call && old.failed);
}
/**
 * The comment to replace. One with other inputs will do, since a push may have changed them. Among those with equal
 * inputs, a pass takes a pass first, so that running one call again leaves the other's failure standing.
 */
function chooseComment(comments, own) {
    const rank = (old) => {
        if (old?.call === own.call)
            return old.failed === own.failed ? 0 : 1;
        return old === undefined ? 2 : 3;
    };
    return comments
        .map(({ id, body }) => ({ id, stamp: readStamp(body) }))
        .filter(({ stamp }) => !isOfAnotherCall(stamp, own))
        .sort((a, b) => rank(a.stamp) - rank(b.stamp))[0]?.id;
}

;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/report/comment-post.js









const WORKFLOW_BOT = "github-actions[bot]";
/** Longer than another call takes from finding a comment to replacing it. */
const RACE_MS = 2000;
/** The token's own login. The REST API tells it for a user's token, and only GraphQL does for an app's. */
async function fetchOwnLogin({ octokit }) {
    try {
        return (await octokit.rest.users.getAuthenticated()).data.login;
    }
    catch (error) {
        if (!(0,action_github/* isForbidden */.US)(error))
            throw error;
    }
    const answer = await octokit.graphql("{ viewer { login } }").catch((error) => {
        // A guess made while the API is down could post a second comment.
        if (Number((0,action_github/* statusOf */.c2)(error) ?? (0,data/* valueAt */.fK)(error, "status")) >= 500)
            throw error;
    });
    return (0,data/* stringAt */.bX)(answer, "viewer", "login")?.replace(/(\[bot\])?$/, "[bot]") ?? WORKFLOW_BOT;
}
/** Anyone can paste the marker, so the author counts too. */
async function findOwnComments(api, issue_number, marker) {
    const { octokit, repo } = api;
    const own = [];
    let login;
    const pages = octokit.paginate.iterator(octokit.rest.issues.listComments, { ...repo, issue_number, per_page: 100 });
    for await (const { data } of pages) {
        for (const { id, user, body = "" } of data.filter(({ body }) => body?.startsWith(marker))) {
            login ??= await fetchOwnLogin(api);
            if (user?.login === login)
                own.push({ id, body });
        }
    }
    return own;
}
/** The API has no lock, so a call that ended at the same moment may have chosen the same comment. */
async function isStillThere(api, issue_number, marker, stamp) {
    await (0,promises_.setTimeout)(RACE_MS);
    return (await findOwnComments(api, issue_number, marker)).some(({ body }) => body.includes(stamp));
}
/** False when somebody has deleted the comment meanwhile. */
async function update({ octokit, repo }, comment_id, body) {
    try {
        await octokit.rest.issues.updateComment({ ...repo, comment_id, body });
        return true;
    }
    catch (error) {
        if ((0,action_github/* statusOf */.c2)(error) === 404)
            return false;
        throw error;
    }
}
function remedy() {
    const repository = (side) => (0,data/* stringAt */.bX)(github/* context */._.payload.pull_request, side, "repo", "full_name");
    return github/* context */._.eventName === "pull_request" && repository("head") !== repository("base")
        ? "A pull request from a fork gets a read-only token. Read the job summary instead, or set comment: never for forks."
        : 'Add "pull-requests: write" to the job\'s permissions.';
}
function footer(names) {
    const commit = (0,data/* stringAt */.bX)(github/* context */._.payload.pull_request, "head", "sha")?.slice(0, 7);
    const parts = [(0,markdown/* link */.nf)("Details", (0,github_run/* runUrl */.Vp)()), names.map((name) => (0,markdown/* code */.aY)(name, 100)).join(" / "), commit && (0,markdown/* code */.aY)(commit)];
    return parts.filter(Boolean).join(" · ");
}
async function postComment({ inputs, log, failed, blocks }) {
    const issue_number = github/* context */._.payload.pull_request?.number;
    if (issue_number === undefined)
        return log.info("No comment: this run is not for a pull request.");
    const { marker, call, names } = commentIdentity(inputs);
    const { GITHUB_RUN_ID: run = "", GITHUB_RUN_ATTEMPT: attempt = "" } = process.env;
    const stamp = { call, run, attempt, failed };
    const body = (0,markdown/* page */.MY)([marker, ...blocks, footer(names), stampText(stamp)]);
    try {
        const api = (0,action_github/* connect */.Ng)(inputs["github-token"]);
        const own = chooseComment(await findOwnComments(api, issue_number, marker), stamp);
        // With on-failure too, so that a red comment does not outlive its failure.
        const updated = own !== undefined && (await update(api, own, body));
        if (updated && (!failed || (await isStillThere(api, issue_number, marker, stampText(stamp))))) {
            return log.info("Updated the pull request comment.");
        }
        if (!failed && inputs.comment === "on-failure")
            return;
        await api.octokit.rest.issues.createComment({ ...api.repo, issue_number, body });
        log.info("Commented on the pull request.");
    }
    catch (error) {
        throw new errors/* Failure */.HR((0,action_github/* apiProblem */.UI)(error, remedy()), { cause: error });
    }
}


/***/ })

};
