package org.hres.system;

import java.util.List;

/**
 * What goes into the results.
 *
 * @param every the steps from row to row
 * @param patterns column names, in which {@code *} stands for any text and matches outputs, feeds and derived
 *     columns; a variable of another kind is recorded by its full name
 * @param place where it was declared, for errors
 */
public record Recording(long every, List<String> patterns, String place) {
    /** Every output at every step. */
    public static Recording all(String place) {
        return new Recording(1, List.of("*"), place);
    }
}
