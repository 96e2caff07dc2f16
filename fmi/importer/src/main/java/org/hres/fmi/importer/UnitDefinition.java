package org.hres.fmi.importer;

import java.util.List;

/**
 * A unit as an FMU defines it: SI value = factor × value + offset.
 *
 * @param exponents of kg, m, s, A, K, mol, cd and rad; empty if the FMU gives only the name
 */
public record UnitDefinition(String name, List<Integer> exponents, double factor, double offset) {
    /** The base units that the exponents count, named as FMI and SSP name them. */
    public static final List<String> BASES = List.of("kg", "m", "s", "A", "K", "mol", "cd", "rad");
}
