package org.hres.models.wind.rotor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.hres.models.numerics.BicubicPatch;
import org.hres.models.numerics.BicubicSurface;
import org.hres.models.numerics.TextLine;
import org.jspecify.annotations.Nullable;

/** Cp and Ct from a rotor performance file in the text format of ROSCO and OpenFAST. Its Cq is Cp/λ, and not read. */
public final class PowerCoefficientTable implements PowerCoefficient {
    /** Torque is Cp/λ, which a table cannot give near standstill. */
    private static final double LOWEST_USEFUL_RATIO = 0.5;

    private final BicubicSurface surface;
    private final Range range;
    private @Nullable BicubicSurface thrustSurface;
    private String thrustFault = "";

    private record Patches(BicubicPatch power, @Nullable DoubleBinaryOperator thrust, Range range)
            implements PowerCoefficient {
        @Override
        public double at(double tipSpeedRatio, double pitch) {
            return power.applyAsDouble(tipSpeedRatio, pitch);
        }
    }

    private PowerCoefficientTable(double[] ratios, double[] pitches, double[][] values) {
        surface = new BicubicSurface(ratios, pitches, values);
        range = new Range(
                Math.max(ratios[0], LOWEST_USEFUL_RATIO),
                ratios[ratios.length - 1],
                pitches[0],
                pitches[pitches.length - 1]);
    }

    /** Reads the sections headed "Pitch angle", "TSR", "Power coefficient" and, if it is there, "Thrust coefficient". */
    public static PowerCoefficientTable parse(String text) {
        List<TextLine> lines = TextLine.split(text);
        double[] pitches = axis(section(lines, "Pitch angle").get(0), "pitch angles");
        for (int i = 0; i < pitches.length; i++) {
            pitches[i] = Math.toRadians(pitches[i]);
        }
        TextLine ratioLine = section(lines, "TSR").get(0);
        double[] ratios = axis(ratioLine, "tip-speed ratios");
        if (ratios[ratios.length - 1] <= LOWEST_USEFUL_RATIO) {
            throw ratioLine.refusal("the tip-speed ratios must reach above " + LOWEST_USEFUL_RATIO);
        }
        List<TextLine> rows = section(lines, "Power coefficient");
        double[][] values = matrix(rows, "power", ratios.length, pitches.length);
        requireBetz(rows, values);
        PowerCoefficientTable table = new PowerCoefficientTable(ratios, pitches, values);
        List<TextLine> thrustRows = body(lines, "Thrust coefficient");
        try {
            if (!thrustRows.isEmpty()) {
                table.thrustSurface = new BicubicSurface(
                        ratios, pitches, matrix(thrustRows, "thrust", ratios.length, pitches.length));
            }
        } catch (IllegalArgumentException unreadable) {
            table.thrustFault = String.valueOf(unreadable.getMessage());
        }
        return table;
    }

    /** Why its thrust coefficients cannot be read; empty if they can, or are not there. The rest serves without them. */
    public String thrustFault() {
        return thrustFault;
    }

    @Override
    public @Nullable DoubleBinaryOperator thrust() {
        return thrustSurface == null ? null : new BicubicPatch(thrustSurface);
    }

    @Override
    public PowerCoefficient forOnePoint() {
        return new Patches(new BicubicPatch(surface), thrust(), range);
    }

    @Override
    public double at(double tipSpeedRatio, double pitch) {
        return surface.at(tipSpeedRatio, pitch);
    }

    @Override
    public Range range() {
        return range;
    }

    private static List<TextLine> section(List<TextLine> lines, String title) {
        List<TextLine> body = body(lines, title);
        if (body.isEmpty()) {
            throw new IllegalArgumentException(
                    "found no numbers below a line \"# " + title + "\", which a ROSCO rotor performance file has");
        }
        return body;
    }

    /** The lines between the comment that starts with a title and the next comment. */
    private static List<TextLine> body(List<TextLine> lines, String title) {
        List<TextLine> body = new ArrayList<>();
        boolean inside = false;
        for (TextLine line : lines) {
            if (line.isComment() && !body.isEmpty()) {
                break;
            } else if (line.isComment()) {
                String comment = line.text().replace('#', ' ').trim();
                inside |= TextLine.lowerCase(comment).startsWith(TextLine.lowerCase(title));
            } else if (inside) {
                body.add(line);
            }
        }
        return body;
    }

    private static double[] axis(TextLine line, String name) {
        double[] values = numbers(line);
        boolean rising = values.length >= 2;
        for (int i = 1; i < values.length; i++) {
            rising &= values[i] > values[i - 1];
        }
        if (!rising) {
            throw line.refusal("there must be two or more " + name + ", each above the one before");
        }
        return values;
    }

    private static double[][] matrix(List<TextLine> rows, String kind, int ratioCount, int pitchCount) {
        if (rows.size() != ratioCount) {
            throw rows.get(rows.size() - 1)
                    .refusal("the " + kind + " coefficients end after " + rows.size() + " rows, but there are "
                            + ratioCount + " tip-speed ratios");
        }
        double[][] values = new double[ratioCount][];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers(rows.get(i));
            if (values[i].length != pitchCount) {
                throw rows.get(i)
                        .refusal(values[i].length + " " + kind + " coefficients, but there are " + pitchCount
                                + " pitch angles");
            }
        }
        return values;
    }

    private static void requireBetz(List<TextLine> rows, double[][] values) {
        for (int i = 0; i < values.length; i++) {
            for (double value : values[i]) {
                if (value > BETZ_LIMIT) {
                    throw rows.get(i).refusal("a power coefficient of " + value + " is above the Betz limit of 16/27");
                }
            }
        }
    }

    private static double[] numbers(TextLine line) {
        List<String> words = new ArrayList<>();
        for (String cell : line.cells(" \t")) {
            if (!cell.isEmpty()) {
                words.add(cell);
            }
        }
        double[] values = new double[words.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = TextLine.parseNumber(words.get(i));
            if (Double.isNaN(values[i])) {
                throw line.refusal(TextLine.quote(words.get(i)) + " is not a number");
            }
        }
        return values;
    }
}
