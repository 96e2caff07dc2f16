package org.hres.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToDoubleFunction;
import org.hres.fit.CurveFit;
import org.hres.fit.MeasuredCurve;
import org.hres.fit.ParameterYaml;
import org.hres.input.InputException;
import org.hres.models.pv.curve.Datasheet;
import org.hres.models.pv.curve.DatasheetFit;
import org.hres.models.pv.curve.DiodeModule;
import org.hres.models.pv.curve.Reference;
import org.hres.models.pv.curve.Translation;
import org.hres.quantity.NumberText;
import org.hres.quantity.PhysicalUnit;
import org.hres.quantity.Quantity;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hres fit}. */
@Command(
        name = "fit",
        sortOptions = false,
        description =
                "Fit a PV module's circuit to a measured I-V curve or to datasheet values, and print it as scenario YAML.",
        footer = {
            "",
            "A value takes a unit; a bare number is SI. Examples:",
            "  hres fit curve.csv --cells 36 --temperature 45degC --diodes 2",
            "  hres fit --cells 60 --isc 9.95 --voc 39.8 --imp 9.375 --vmp 32 \\",
            "           --alpha 0.05%%/K --beta -0.3%%/K"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
public final class FitCommand implements Callable<Integer> {
    private static final String TYPICAL_ALPHA = "0.05 %/K";
    private static final PhysicalUnit PER_KELVIN = PhysicalUnit.parse("1/K");

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "CURVE",
            description = "A CSV or xlsx file with columns of voltage and current.")
    private @Nullable Path curveFile;

    @Option(names = "--cells", required = true, paramLabel = "N", description = "Cells in series.")
    private int cells;

    @Option(
            names = "--diodes",
            paramLabel = "1|2",
            defaultValue = "1",
            description = "Diodes in the circuit; 1 unless given.")
    private int diodes;

    @Option(
            names = "--temperature",
            paramLabel = "T",
            description = "Cell temperature: needed for a curve; 25 degC for a datasheet unless given.")
    private @Nullable String temperature;

    @Option(
            names = "--irradiance",
            paramLabel = "G",
            defaultValue = "1000 W/m2",
            description = "Irradiance; 1000 W/m2 unless given.")
    private String irradiance;

    @Option(names = "--isc", paramLabel = "I", description = "Short-circuit current.")
    private @Nullable String isc;

    @Option(names = "--voc", paramLabel = "V", description = "Open-circuit voltage.")
    private @Nullable String voc;

    @Option(names = "--imp", paramLabel = "I", description = "Current at maximum power.")
    private @Nullable String imp;

    @Option(names = "--vmp", paramLabel = "V", description = "Voltage at maximum power.")
    private @Nullable String vmp;

    @Option(names = "--alpha", paramLabel = "K", description = "Temperature coefficient of --isc, in A/K or %%/K.")
    private @Nullable String alpha;

    @Option(names = "--beta", paramLabel = "K", description = "Temperature coefficient of --voc, in V/K or %%/K.")
    private @Nullable String beta;

    @Override
    public Integer call() {
        within("--cells", cells, 1, 10_000, "");
        within("--diodes", diodes, 1, 2, "");
        List<String> notes = new ArrayList<>();
        DiodeModule module = curveFile == null ? fitDatasheet(notes) : fitCurve(curveFile, notes);
        double ideality = module.circuit().idealityFactor();
        if (ideality < 0.5 || ideality > 4) {
            notes.add("An ideality factor of " + NumberText.rounded(ideality, 2)
                    + " is unusual: check --cells and the data.");
        }
        ParameterYaml.lines(module, notes).forEach(spec.commandLine().getOut()::println);
        spec.commandLine().getOut().flush();
        return 0;
    }

    private DiodeModule fitCurve(Path file, List<String> notes) {
        if (isc != null || voc != null || imp != null || vmp != null || beta != null) {
            throw new InputException("fit", "give a curve file or --isc, --voc, --imp, --vmp and --beta, not both");
        }
        if (temperature == null) {
            throw new InputException("fit", "a curve needs the cells' --temperature, such as --temperature 45degC");
        }
        Reference reference = reference(temperature);
        MeasuredCurve curve = MeasuredCurve.read(file);
        double currentCoefficient =
                coefficient("--alpha", alpha == null ? TYPICAL_ALPHA : alpha, "A/K", curve.firstCurrent());
        DiodeModule module =
                CurveFit.fit(curve, cells, Translation.silicon(reference, currentCoefficient), diodes == 2);
        notes.add("Fitted to " + curve.points().size() + " points, with an RMS error of "
                + NumberText.rounded(curve.rmsError(module), 5) + " A.");
        if (diodes == 2 && module.circuit().saturationCurrent2() == 0) {
            notes.add("A second diode does not improve the fit.");
        }
        notes.add("One curve shows no temperature effect: bandGap is silicon's"
                + (alpha == null ? ", and the current's coefficient a typical " + TYPICAL_ALPHA + "." : "."));
        return module;
    }

    private DiodeModule fitDatasheet(List<String> notes) {
        double shortCircuit = value("--isc", isc, "A");
        double openCircuit = value("--voc", voc, "V");
        double mppCurrent = value("--imp", imp, "A");
        double mppVoltage = value("--vmp", vmp, "V");
        double currentCoefficient = coefficient("--alpha", alpha, "A/K", shortCircuit);
        double voltageCoefficient = coefficient("--beta", beta, "V/K", openCircuit);
        if (voltageCoefficient > 0) {
            throw new InputException(
                    "fit", "--beta is \"" + beta + "\"; it must be negative, as the voltage falls with heat");
        }
        Translation silicon =
                Translation.silicon(reference(temperature == null ? "25 degC" : temperature), currentCoefficient);
        DiodeModule module;
        try {
            Datasheet sheet = new Datasheet(
                    shortCircuit, openCircuit, mppCurrent, mppVoltage, currentCoefficient, voltageCoefficient);
            module = DatasheetFit.fit(sheet, cells, silicon, diodes == 2 ? DatasheetFit.TYPICAL_SECOND_SHARE : 0);
        } catch (IllegalArgumentException refusal) {
            throw new InputException("fit", String.valueOf(refusal.getMessage()), refusal);
        }
        if (module.translation().bandGap() != silicon.bandGap()) {
            notes.add("With silicon's band gap, --beta would take a negative resistance, so bandGap is fitted too.");
        }
        return module;
    }

    private Reference reference(String cellTemperature) {
        return new Reference(
                within("--irradiance", value("--irradiance", irradiance, "W/m2"), 1, 5000, " W/m2"),
                within(
                        "--temperature",
                        value("--temperature", cellTemperature, "K"),
                        173.15,
                        473.15,
                        " K (or write degC)"));
    }

    /** In the unit given, or as a share of the base per kelvin. More than 2 % per kelvin is a slip of the unit. */
    private static double coefficient(String option, @Nullable String text, String unit, double base) {
        double value = read(option, text, quantity -> {
            PhysicalUnit given = quantity.unit();
            boolean relative = given != null && given.isCompatible(PER_KELVIN);
            return relative ? base * quantity.in(PER_KELVIN) : quantity.in(PhysicalUnit.parse(unit));
        });
        double largest = 0.02 * Math.abs(base);
        return within(option, value, -largest, largest, " " + unit + " (or write %/K)");
    }

    private static double value(String option, @Nullable String text, String unit) {
        return read(option, text, quantity -> quantity.in(PhysicalUnit.parse(unit)));
    }

    private static double read(String option, @Nullable String text, ToDoubleFunction<Quantity> inSi) {
        if (text == null) {
            throw new InputException(
                    "fit",
                    option
                            + " is missing; give a curve file, or all of --isc, --voc, --imp, --vmp, --alpha and --beta");
        }
        try {
            Quantity quantity = Quantity.parse(text);
            if (!Double.isFinite(quantity.value())) {
                throw new IllegalArgumentException("which is not finite");
            }
            return inSi.applyAsDouble(quantity);
        } catch (IllegalArgumentException refusal) {
            throw new InputException("fit", option + " is \"" + text + "\", " + refusal.getMessage(), refusal);
        }
    }

    private static double within(String option, double value, double minimum, double maximum, String unit) {
        if (value < minimum || value > maximum) {
            throw new InputException(
                    "fit",
                    option + " is " + NumberText.rounded(value, 6) + "; it must be between "
                            + NumberText.rounded(minimum, 5) + " and " + NumberText.rounded(maximum, 5) + unit);
        }
        return value;
    }
}
