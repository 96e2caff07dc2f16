package org.hres.transients;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hres.report.Digest;
import org.hres.report.Trace;
import org.hres.report.page.DisplayUnit;
import org.hres.report.page.Figure;
import org.hres.report.page.Page;
import org.hres.report.page.Plot;
import org.hres.summary.TransientSummary.ShaftLoad;

/** A turbine's shaft torque: its extremes, its spectrum and its fatigue load. */
final class ShaftWatch implements Watch<ShaftLoad> {
    /** Wöhler exponents, from welded steel to composites. The report shows the first. */
    private static final int[] EXPONENTS = {4, 6, 10};

    private final String name;
    private final int column;
    private final double start;
    private final Extremes torque = new Extremes();
    private final Rainflow rainflow = new Rainflow(EXPONENTS);
    private final Spectrum spectrum;
    private double duration;

    /** Takes the time of the first row and the time between rows, in s. */
    ShaftWatch(String name, int column, double start, double interval) {
        this.name = name;
        this.column = column;
        this.start = start;
        spectrum = new Spectrum(interval);
    }

    @Override
    public void row(double[] values) {
        duration = values[0] - start;
        torque.add(values[0], values[column]);
        rainflow.add(values[column]);
        spectrum.add(values[column]);
    }

    @Override
    public ShaftLoad summary() {
        Map<String, Double> loads = new LinkedHashMap<>();
        for (int i = 0; i < EXPONENTS.length; i++) {
            loads.put("m" + EXPONENTS[i], equivalentLoad(i));
        }
        return new ShaftLoad(torque.peak(), torque.peakTime(), torque.lowest, torque.highest, rainflow.cycles(), loads);
    }

    @Override
    public void addTo(Page page, Digest digest) {
        String fatigue = "range at 1 Hz, Wöhler exponent " + EXPONENTS[0];
        page.figures(List.of(
                Figure.of("Peak shaft torque", torque.peak(), "N.m", Transients.at(name, torque.peakTime())),
                Figure.of("Lowest shaft torque", torque.lowest, "N.m", Transients.at(name, torque.lowestTime)),
                Figure.of("Damage-equivalent load", equivalentLoad(0), "N.m", fatigue)));
        Trace density = spectrum.density();
        if (density.shows() && torque.highest - torque.lowest > 1e-6 * Math.abs(torque.peak())) {
            double[] amplitudes = Arrays.stream(density.y())
                    .map(power -> Math.sqrt(power) / 1000)
                    .toArray();
            page.plot(Plot.xy("Spectrum of " + name + ".shaftTorque", "Frequency", "Hz", "Density", "kN·m/√Hz")
                    .line(name, density.x(), amplitudes)
                    .note("Welch's method; " + DisplayUnit.text(rainflow.cycles(), "") + " rainflow cycles")
                    .logarithmicX()
                    .logarithmicY()
                    .wide());
        }
    }

    /** At one cycle a second. */
    private double equivalentLoad(int exponent) {
        return rainflow.equivalentRange(exponent, duration);
    }
}
