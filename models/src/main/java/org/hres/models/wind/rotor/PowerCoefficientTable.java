package org.hres.models.wind.rotor;

import java.util.ArrayList;
import java.util.List;
import org.hres.models.numerics.BicubicSurface;
import org.hres.models.numerics.TextLine;

/** Cp from a rotor performance file in the text format of ROSCO and OpenFAST. Thrust and torque are not read. */
public final class PowerCoefficientTable implements PowerCoefficient {
    /** Torque is Cp/λ, which a table cannot give near standstill. */
    private static final double LOWEST_USEFUL_RATIO = 0.5;

    private final BicubicSurface surface;
    private final Range range;

    private PowerCoefficientTable(double[] ratios, double[] pitches, double[][] values) {
        surface = new BicubicSurface(ratios, pitches, values);
        range = new Range(
                Math.max(ratios[0], LOWEST_USEFUL_RATIO),
                ratios[ratios.length - 1],
                pitches[0],
                pitches[pitches.length - 1]);
    }

    /** Reads the sections headed "Pitch angle", "TSR" and "Power coefficient". */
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
        if (rows.size() != ratios.length) {
            throw rows.get(rows.size() - 1)
                    .refusal("the power coefficients end after " + rows.size() + " rows, but there are " + ratios.length
                            + " tip-speed ratios");
        }
        double[][] values = new double[rows.size()][];
        for (int i = 0; i < values.length; i++) {
            values[i] = coefficients(rows.get(i), pitches.length);
        }
        return new PowerCoefficientTable(ratios, pitches, values);
    }

    @Override
    public double at(double tipSpeedRatio, double pitch) {
        return surface.at(tipSpeedRatio, pitch);
    }

    @Override
    public Range range() {
        return range;
    }

    /** The lines between the comment that starts with a title and the next comment. */
    private static List<TextLine> section(List<TextLine> lines, String title) {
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
        if (body.isEmpty()) {
            throw new IllegalArgumentException(
                    "found no numbers below a line \"# " + title + "\", which a ROSCO rotor performance file has");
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

    private static double[] coefficients(TextLine line, int pitchCount) {
        double[] values = numbers(line);
        if (values.length != pitchCount) {
            throw line.refusal(values.length + " power coefficients, but there are " + pitchCount + " pitch angles");
        }
        for (double value : values) {
            if (value > BETZ_LIMIT) {
                throw line.refusal("a power coefficient of " + value + " is above the Betz limit of 16/27");
            }
        }
        return values;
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
