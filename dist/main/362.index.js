export const id = 362;
export const ids = [362];
export const modules = {

/***/ 37362:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  matrixMode: () => (/* binding */ matrixMode)
});

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/node_modules/@actions/core/lib/core.js + 3 modules
var core = __webpack_require__(48036);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/data.js
var data = __webpack_require__(28805);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/errors.js
var errors = __webpack_require__(51542);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/paths.js
var paths = __webpack_require__(85809);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/base/words.js
var words = __webpack_require__(61724);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/plan/jobs/fan-out.js + 3 modules
var fan_out = __webpack_require__(92734);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/project/load.js + 6 modules
var load = __webpack_require__(84043);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/report/plan-text.js
var plan_text = __webpack_require__(69203);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/github-run.js
var github_run = __webpack_require__(11975);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/inputs.js + 2 modules
var action_inputs = __webpack_require__(37861);
// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/workflows.js
var action_workflows = __webpack_require__(59768);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/own-steps.js
// A workflow may take only the matrix's plain fields, and run steps of its own. Its jobs then write no reports.


const JOB_FLAG = /--job(?![\w-])/;
/** Every `with` of a workflow or an action. */
function findInputs(value) {
    if (typeof value !== "object" || value === null)
        return [];
    return [(0,data/* tableAt */.af)(value, "with") ?? [], ...Object.values(value).map(findInputs)].flat();
}
/** GitHub ignores the case of an input's name. A file that cannot be parsed may pass anything. */
function mayPassJob(file) {
    return (file === undefined ||
        findInputs(file)
            .flatMap(Object.keys)
            .some((name) => name.toLowerCase() === "job"));
}
/** Whether the checkout's workflows ask for a matrix, and nothing under .github hands a job value on. */
async function runsOwnSteps(repository) {
    const workflows = await (0,action_workflows/* parseThoseWith */.Zi)(/matrix/, (0,action_workflows/* readWorkflows */.L9)(repository));
    if (!workflows.flatMap(findInputs).some(({ mode }) => mode === "matrix"))
        return false;
    const files = (0,action_workflows/* readGitHubFolder */.yj)(repository);
    return !files.some(({ text }) => JOB_FLAG.test(text)) && !(await (0,action_workflows/* parseThoseWith */.Zi)(/\bjob\b/i, files)).some(mayPassJob);
}

// EXTERNAL MODULE: ./node_modules/.cache/uv-ci/src/action/modes/plan-outputs.js
var plan_outputs = __webpack_require__(33029);
;// CONCATENATED MODULE: ./node_modules/.cache/uv-ci/src/action/modes/matrix.js












/** Outputs the plan as a `strategy.matrix`. It needs no uv and no network. */
async function matrixMode(inputs, log) {
    const directory = inputs["working-directory"];
    const inside = (0,paths/* pathInside */._l)((0,action_inputs/* workspace */.Gl)(), directory);
    if (inside === undefined) {
        throw new errors/* UsageError */.eb(`The working-directory ${directory} is outside the workspace, where other jobs cannot find it.`);
    }
    const loaded = (0,load/* loadProject */.g)(directory, { given: (0,plan_outputs/* givenSettings */.j)(inputs, log), source: "input" });
    const workflow = { runsOwnSteps: (await runsOwnSteps((0,github_run/* repositoryRoot */.Hn)(directory))) || undefined };
    const { matrix, plans } = (0,fan_out/* fanOut */.Y)(loaded, inside || ".", new Date(), workflow);
    for (const text of (0,data/* unique */.Am)(plans.map((plan) => (0,plan_text/* planText */.P)({ ...plan, warnings: [] }))))
        log.info(text);
    for (const warning of (0,data/* unique */.Am)(plans.flatMap(({ warnings }) => warnings)))
        log.warn(warning);
    log.info([`\n${(0,words/* counted */.hS)(matrix.include.length, "job")}`, ...matrix.include.map(({ name }) => name)].join("\n  "));
    (0,core/* setOutput */.uH)("matrix", JSON.stringify(matrix));
    (0,core/* setOutput */.uH)("job-count", matrix.include.length);
    (0,core/* setOutput */.uH)("cache-key", "");
    (0,plan_outputs/* setPythonOutputs */.d)(plans);
}


/***/ })

};
