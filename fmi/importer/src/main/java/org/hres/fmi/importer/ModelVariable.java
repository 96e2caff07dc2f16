package org.hres.fmi.importer;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One scalar of an FMU. An FMI 3 array appears as its elements, named {@code gain[1,2]} and counted from 1.
 *
 * @param element the place within its array, row by row from 0; 0 for a scalar
 * @param start as the description spells it, or null if it has none
 * @param minimum negative infinity if there is none; likewise the maximum
 * @param displayUnit the name of the unit that people read it in, or null
 * @param relative whether it is a difference, so that a unit's offset does not apply
 * @param items an enumeration's names and numbers, in order; empty for other types
 * @param feedthrough for an output, the names of the inputs that it follows at the same instant
 */
public record ModelVariable(
        String name,
        int valueReference,
        int element,
        Type type,
        Causality causality,
        Variability variability,
        String description,
        @Nullable String start,
        double minimum,
        double maximum,
        @Nullable UnitDefinition unit,
        @Nullable String displayUnit,
        boolean relative,
        Map<String, Long> items,
        List<String> feedthrough) {

    /** FMI 3's types. FMI 2's Real is {@code FLOAT64} and its Integer {@code INT32}. */
    public enum Type {
        FLOAT32,
        FLOAT64,
        INT8,
        UINT8,
        INT16,
        UINT16,
        INT32,
        UINT32,
        INT64,
        UINT64,
        BOOLEAN,
        ENUMERATION,
        STRING,
        /** Read and written as hexadecimal text. */
        BINARY;

        /** Whether values go through a {@link Simulator.Channel} rather than as text. */
        public boolean isNumeric() {
            return this != STRING && this != BINARY;
        }

        public boolean isFloat() {
            return this == FLOAT32 || this == FLOAT64;
        }
    }

    /** FMI's causalities. */
    public enum Causality {
        STRUCTURAL_PARAMETER,
        PARAMETER,
        CALCULATED_PARAMETER,
        INPUT,
        OUTPUT,
        LOCAL,
        INDEPENDENT
    }

    /** FMI's variabilities. */
    public enum Variability {
        CONSTANT,
        FIXED,
        TUNABLE,
        DISCRETE,
        CONTINUOUS
    }
}
