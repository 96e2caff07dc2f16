package org.hres.transients;

import org.hres.report.Digest;
import org.hres.report.page.Page;
import org.hres.results.RowObserver;

/**
 * Follows one quantity of one member through the rows.
 *
 * @param <S> its part of the summary
 */
interface Watch<S> extends RowObserver {
    /** Its figures so far, in SI. */
    S summary();

    /** If not, it is left out of the summary and the report. */
    default boolean hasSeenAnything() {
        return true;
    }

    /** Adds its figures and plots to a report. */
    void addTo(Page page, Digest digest);
}
