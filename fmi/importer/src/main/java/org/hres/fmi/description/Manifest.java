package org.hres.fmi.description;

import java.util.List;
import java.util.Map;
import org.hres.fmi.importer.ModelDescription;
import org.hres.fmi.importer.ModelVariable;

/**
 * A model description, with what it takes to call the binary through the chosen interface.
 *
 * @param identifier the library's file name, without its extension
 * @param exchange whether the chosen interface is Model Exchange
 * @param singleInstance whether a loaded library holds only one instance
 * @param reportsSteps whether Model Exchange must be told of each completed step
 * @param states the length of the state vector in FMI 2; an FMI 3 instance is asked, and likewise for indicators
 * @param arrays the elements of each array, row by row, by value reference
 * @param sizes the structural parameters that give arrays their sizes, with the values that the description assumes
 * @param eventMode whether Co-Simulation offers Event Mode
 */
public record Manifest(
        ModelDescription description,
        String identifier,
        boolean exchange,
        boolean singleInstance,
        boolean reportsSteps,
        int states,
        int indicators,
        List<String> logCategories,
        Map<Integer, List<ModelVariable>> arrays,
        Map<String, Long> sizes,
        List<ClockEntry> clocks,
        boolean eventMode) {

    public boolean isFmi2() {
        return description.fmiVersion().startsWith("2.");
    }
}
