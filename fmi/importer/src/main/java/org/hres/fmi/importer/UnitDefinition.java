package org.hres.fmi.importer;

import java.util.List;

/**
 * A unit as an FMU defines it: SI value = factor × value + offset.
 *
 * @param exponents of kg, m, s, A, K, mol, cd and rad; empty if the FMU gives only the name
 */
public record UnitDefinition(String name, List<Integer> exponents, double factor, double offset) {}
