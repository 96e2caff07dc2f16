package org.hres.results;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * One column of the results.
 *
 * @param unit its SI unit; empty for none
 * @param text for a string variable, turns a row's number into the text
 */
public record Column(
        String name,
        String unit,
        String description,
        @Nullable DoubleFunction<String> text) {
    public static Column numeric(String name, String unit, String description) {
        return new Column(name, unit, description, null);
    }
}
