export const NO_DATA = 3;

/**
 * One process in place of coverage's combine, report and xml commands. It reads the project's own configuration, takes
 * its job from the JSON file that is its argument, and exits with NO_DATA when nothing was measured.
 */
export const COMBINE = `
import json, sys
import coverage
from coverage.exceptions import CoverageException, NoDataError
from coverage.results import should_fail_under

with open(sys.argv[1], encoding="utf-8") as file:
    job = json.load(file)
try:
    cov = coverage.Coverage(data_file=job["data"], config_file=job.get("config", True))
    # Without an editable install, each cell has its own copy of a file. It counts as the checkout's, where that has it.
    homes = job["sourceFolders"] + job["sitePackages"][:1]
    copies = {"uv-ci " + home: [home] + job["sitePackages"] for home in homes}
    cov.set_option("paths", {**cov.get_option("paths"), **copies})
    cov.combine(job["files"])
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
