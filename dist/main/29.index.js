export const id = 29;
export const ids = [29];
export const modules = {

/***/ 58029:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   endedJobs: () => (/* binding */ endedJobs)
/* harmony export */ });
/* harmony import */ var _actions_github__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(92413);
/* harmony import */ var _base_errors_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(51542);
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(59103);



/** The run's jobs that have ended. None without the permission to list them. */
async function endedJobs(token, log) {
    try {
        const { octokit, repo } = (0,_github_js__WEBPACK_IMPORTED_MODULE_1__/* .connect */ .Ng)(token);
        const request = { ...repo, run_id: _actions_github__WEBPACK_IMPORTED_MODULE_0__/* .context */ ._.runId, per_page: 100 };
        const jobs = await octokit.paginate(octokit.rest.actions.listJobsForWorkflowRun, request);
        return jobs.flatMap(({ name, conclusion, html_url, started_at, completed_at }) => {
            const seconds = (Date.parse(completed_at ?? "") - Date.parse(started_at)) / 1000;
            return conclusion ? [{ name, conclusion, url: html_url ?? undefined, ...(seconds > 0 && { seconds }) }] : [];
        });
    }
    catch (error) {
        const problem = (0,_github_js__WEBPACK_IMPORTED_MODULE_1__/* .apiProblem */ .UI)(error, 'Add "actions: read" to the job\'s permissions to see them.');
        if (!(0,_github_js__WEBPACK_IMPORTED_MODULE_1__/* .isForbidden */ .US)(error))
            throw new _base_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .Failure */ .HR(problem, { cause: error });
        // The permission is optional, so its absence must not put a warning on every run.
        log.info(`The run's jobs are not listed. ${problem}`);
        return [];
    }
}


/***/ })

};
