package org.hres.fit;

import java.util.ArrayList;
import java.util.List;
import org.hres.models.pv.curve.Circuit;
import org.hres.models.pv.curve.DiodeModule;
import org.hres.models.pv.curve.Translation;
import org.hres.quantity.NumberText;

/** A fitted module as the {@code parameters} of a PvArray in a scenario. */
public final class ParameterYaml {
    private static final int DIGITS = 9;

    private ParameterYaml() {}

    /** The lines of YAML, below a comment for each note and one with the circuit's own rated points. */
    public static List<String> lines(DiodeModule module, List<String> notes) {
        Circuit circuit = module.circuit();
        Translation translation = module.translation();
        boolean twoDiodes = circuit.saturationCurrent2() > 0;
        List<String> lines = new ArrayList<>();
        notes.forEach(note -> lines.add("# " + note));
        lines.add("# The circuit gives " + NumberText.rounded(module.maximumPower(), 6) + " W at "
                + NumberText.rounded(module.mppVoltage(), 5) + " V, " + NumberText.rounded(module.current(0), 5)
                + " A at short circuit and " + NumberText.rounded(module.openCircuitVoltage(), 5)
                + " V at open circuit.");
        lines.add("parameters:");
        lines.add("  model: " + (twoDiodes ? "doubleDiode" : "singleDiode"));
        lines.add("  fitFromDatasheet: false");
        lines.add(entry("cellsInSeries", circuit.cellsInSeries(), ""));
        lines.add(entry("referenceIrradiance", translation.reference().irradiance(), "W/m2"));
        lines.add(entry("referenceTemperature", translation.reference().temperature(), "K"));
        lines.add(entry("photocurrent", circuit.photocurrent(), "A"));
        lines.add(entry("saturationCurrent", circuit.saturationCurrent(), "A"));
        lines.add(entry("idealityFactor", circuit.idealityFactor(), ""));
        if (twoDiodes) {
            lines.add(entry("saturationCurrent2", circuit.saturationCurrent2(), "A"));
            lines.add(entry("idealityFactor2", circuit.idealityFactor2(), ""));
        }
        lines.add(entry("seriesResistance", circuit.seriesResistance(), "Ohm"));
        lines.add(entry("shuntResistance", circuit.shuntResistance(), "Ohm"));
        lines.add(entry("currentTemperatureCoefficient", translation.currentCoefficient(), "A/K"));
        lines.add(entry("bandGap", translation.bandGap(), "V"));
        return lines;
    }

    private static String entry(String name, double value, String unit) {
        String text = Double.isInfinite(value) ? ".inf" : NumberText.rounded(value, DIGITS) + " " + unit;
        return "  " + name + ": " + text.strip();
    }
}
