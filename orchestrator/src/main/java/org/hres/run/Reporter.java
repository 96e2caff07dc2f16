package org.hres.run;

import java.util.Map;
import org.hres.report.Digest;
import org.hres.report.ResultsFile;
import org.hres.report.RunReport;
import org.hres.results.OutputFolder;
import org.hres.results.RowObserver;

/** Watches a run's rows, and writes its report. */
final class Reporter {
    private final Run run;
    private final boolean resumed;
    private final Digest digest;

    /** For a run that has not stepped yet, with the facts that its summary will have. */
    Reporter(Run run, Map<String, Object> facts, boolean resumed) {
        this.run = run;
        this.resumed = resumed;
        Map<String, Object> outline = Summary.of(run, Outcome.Status.PAUSED, "");
        outline.putAll(facts);
        digest = new Digest(run.columns(), outline);
    }

    /** An observer that passes the rows on. A resumed run lacks the earlier ones, so it reads them all at the end. */
    RowObserver before(RowObserver next) {
        return resumed
                ? next
                : values -> {
                    next.row(values);
                    digest.row(values);
                };
    }

    /** Writes the report, once the results are closed. */
    void write(Map<String, Object> summary, OutputFolder folder) {
        if (resumed) {
            ResultsFile.read(folder.file(OutputFolder.RESULTS), run.columns(), digest);
        }
        RunReport.of(digest, summary, page -> {}).write(folder.file(OutputFolder.REPORT));
    }
}
