package org.hres.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.OptionalDouble;
import org.hres.input.InputException;
import org.hres.openfast.ImportedTurbine;
import org.hres.quantity.PhysicalUnit;
import org.hres.quantity.Quantity;
import org.hres.results.WholeFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hres turbine}. */
@Command(description = "Make a flexible WindTurbine's preset and rotor table from a deck of FAST 8 or OpenFAST.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
final class TurbineCommand implements Runnable {
    private static final String PRESET_FILE = "turbine.yaml";

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "DECK", description = "The deck's main file, which ends in .fst.")
    private Path deck;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "The folder for " + PRESET_FILE + " and " + ImportedTurbine.TABLE_FILE + ".")
    private Path out;

    @Option(names = "--rated-power", paramLabel = "P", description = "Electrical, such as 5MW, in place of the deck's.")
    private @Nullable String ratedPower;

    @Option(
            names = "--rated-speed",
            paramLabel = "S",
            description = "Of the rotor, such as 12.1rpm, in place of the deck's.")
    private @Nullable String ratedSpeed;

    @Override
    public void run() {
        ImportedTurbine turbine = ImportedTurbine.read(
                deck,
                rating("--rated-power", ratedPower, "W", "5MW"),
                rating("--rated-speed", ratedSpeed, "rad/s", "12.1rpm"));
        Path preset = out.resolve(PRESET_FILE);
        WholeFile.write(out.resolve(ImportedTurbine.TABLE_FILE), turbine.table());
        WholeFile.write(preset, turbine.preset());
        PrintWriter terminal = spec.commandLine().getOut();
        turbine.account().forEach(terminal::println);
        terminal.println(Hres.oneLine("Wrote " + preset + " and its table. Name it as the preset of a WindTurbine."));
    }

    /** A bare number is refused, since nobody means rad/s or W by one. */
    private static OptionalDouble rating(String option, @Nullable String text, String unit, String example) {
        if (text == null) {
            return OptionalDouble.empty();
        }
        try {
            Quantity quantity = Quantity.parse(text);
            double value = quantity.in(PhysicalUnit.parse(unit));
            if (quantity.unit() == null || !(value > 0 && Double.isFinite(value))) {
                throw new IllegalArgumentException("but it must be above zero and have a unit, as in " + example);
            }
            return OptionalDouble.of(value);
        } catch (IllegalArgumentException refusal) {
            throw new InputException("turbine", option + " is \"" + text + "\", " + refusal.getMessage(), refusal);
        }
    }
}
