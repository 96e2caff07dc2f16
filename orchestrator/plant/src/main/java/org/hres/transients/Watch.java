package org.hres.transients;

import java.util.Map;
import org.hres.report.Digest;
import org.hres.report.page.Page;
import org.hres.results.RowObserver;

/** Follows one quantity of one component through the rows. */
interface Watch extends RowObserver {
    /** Its figures so far, in SI. */
    Map<String, Object> summary();

    /** Adds its figures and plots to a report. */
    void addTo(Page page, Digest digest);
}
