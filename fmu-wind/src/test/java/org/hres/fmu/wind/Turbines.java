package org.hres.fmu.wind;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.hres.fmi.runtime.Bench;

/** Turbines for the tests, not yet started. */
final class Turbines {
    static final double RATED_SPEED = 12.1 * Math.PI / 30;
    static final double ROTOR_INERTIA = 38_677_056;
    static final double GENERATOR_INERTIA = 534.116;
    static final double GEAR_RATIO = 97;
    static final double STIFFNESS = 8.67637e8;

    private Turbines() {}

    static Bench standard(double wind) {
        return new Bench(new WindTurbine()).set("windSpeed", wind);
    }

    /** The default turbine scaled to another power at the same tip speed, with mass as the cube of size. */
    static Bench scaled(double power, double wind) {
        double size = Math.sqrt(power / 5e6);
        return standard(wind)
                .set("ratedPower", power)
                .set("rotorRadius", 63 * size)
                .set("ratedRotorSpeed", RATED_SPEED / size)
                .set("rotorInertia", ROTOR_INERTIA * Math.pow(size, 5))
                .set("generatorInertia", GENERATOR_INERTIA * Math.pow(size, 5))
                .set("shaftStiffness", STIFFNESS * Math.pow(size, 3))
                .set("shaftDampingRatio", 0.05);
    }

    /** Reads as much of a preset as these files use: of their units only kW and rpm are not SI. */
    static Bench preset(String name, double wind) throws IOException {
        List<String> lines = Files.readAllLines(Path.of("src/main/resources/presets/WindTurbine", name + ".yaml"));
        Bench turbine = standard(wind);
        for (String line : lines.subList(lines.indexOf("parameters:") + 1, lines.size())) {
            String[] words = line.trim().split(":? ", -1);
            if (words[1].equals("true")) {
                turbine.set(words[0], true);
            } else if (Character.isLetter(words[1].charAt(0))) {
                turbine.set(words[0], words[1]);
            } else {
                double factor = Map.of("kW", 1e3, "rpm", Math.PI / 30).getOrDefault(words[words.length - 1], 1.0);
                turbine.set(words[0], Double.parseDouble(words[1]) * factor);
            }
        }
        return turbine;
    }

    /** A variable now and after each of some steps in s. */
    static double[] trace(Bench turbine, String name, int steps, double step) {
        double[] values = new double[steps + 1];
        values[0] = turbine.start().get(name);
        for (int i = 1; i <= steps; i++) {
            values[i] = turbine.step(step).get(name);
        }
        return values;
    }

    static double peak(double[] values) {
        return Arrays.stream(values).max().orElseThrow();
    }
}
