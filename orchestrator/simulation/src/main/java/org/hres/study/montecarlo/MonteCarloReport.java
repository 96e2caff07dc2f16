package org.hres.study.montecarlo;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hres.report.page.Figure;
import org.hres.report.page.Page;
import org.hres.report.page.Plot;
import org.hres.roles.PlantTypes;
import org.hres.study.FigureText;
import org.hres.study.Result;
import org.hres.study.Sample;

/** A Monte Carlo study for people. */
final class MonteCarloReport {
    private static final List<String> HEADER = List.of("Figure", "Mean", "± (95 %)", "P90", "P50", "P10");
    private static final List<String> HEADLINES = Stream.concat(
                    Stream.of(
                            "economics.netPresentCost",
                            "energyKWh.exported",
                            "energyKWh.curtailed",
                            "energyKWh.unserved",
                            "energyKWh.generator"),
                    PlantTypes.sourceKinds().stream().map(kind -> "energyKWh." + kind.energyKey()))
            .toList();
    private static final int MOST_HEADLINES = 4;
    private static final int CONVERGENCE_POINTS = 40;

    private final List<Result> results;
    private final Map<String, Sample> samples;
    private final Fans fans;

    MonteCarloReport(List<Result> results, Map<String, Sample> samples, Fans fans) {
        this.results = results;
        this.samples = new LinkedHashMap<>(samples);
        this.fans = fans;
        this.samples.remove("energyKWh.balanceResidual");
        this.samples.values().removeIf(sample -> !sample.varies() && !(Math.abs(sample.mean()) > 0));
    }

    /** The figures that are not always zero, under a header. */
    List<List<String>> table() {
        List<List<String>> rows = new ArrayList<>(List.of(HEADER));
        samples.forEach((name, sample) -> {
            Stream<String> cells = DoubleStream.of(
                            sample.mean(),
                            sample.margin(),
                            sample.exceededBy(90),
                            sample.exceededBy(50),
                            sample.exceededBy(10))
                    .mapToObj(value -> FigureText.text(name, value));
            rows.add(Stream.concat(Stream.of(name), cells).toList());
        });
        return rows;
    }

    void addTo(Page page) {
        List<String> varying = Stream.concat(HEADLINES.stream(), samples.keySet().stream())
                .distinct()
                .filter(name -> samples.containsKey(name) && sample(name).varies())
                .toList();
        List<String> headlines = varying.stream().limit(MOST_HEADLINES).toList();
        page.figures(headlines.stream().map(this::headline).toList());
        List<Plot> charts = fans.plots();
        if (!charts.isEmpty()) {
            page.heading("Fan charts")
                    .text("At each time, over " + fans.draws() + " draws. No one draw follows a line.");
            charts.forEach(page::plot);
        }
        List<List<String>> rows = table();
        page.heading("Figures")
                .text("P90 is the value that 90 % of the draws exceed. ± bounds the mean with 95 % confidence.")
                .table("", HEADER, rows.subList(1, rows.size()))
                .heading("Spread and convergence");
        headlines.forEach(name -> page.plot(exceedance(name)).plot(convergence(name)));
    }

    private Figure headline(String name) {
        Sample sample = sample(name);
        String range = "P90 " + FigureText.text(name, sample.exceededBy(90)) + ", P10 "
                + FigureText.text(name, sample.exceededBy(10));
        return Figure.of(FigureText.label(name) + ", P50", sample.exceededBy(50), FigureText.shownIn(name), range);
    }

    private Plot exceedance(String name) {
        double[] shares = IntStream.rangeClosed(0, 100)
                .mapToDouble(percent -> percent / 100.0)
                .toArray();
        double[] values = IntStream.rangeClosed(0, 100)
                .mapToDouble(sample(name)::exceededBy)
                .toArray();
        return Plot.xy(FigureText.label(name), "Draws that exceed it", "%", "", FigureText.shownIn(name))
                .line(name, shares, values);
    }

    /** The mean of the first few draws, of more, and in the end of all. */
    private Plot convergence(String name) {
        double[] values = results.stream()
                .mapToDouble(result -> result.figure(name))
                .filter(Double::isFinite)
                .toArray();
        double fewest = Math.min(5, values.length);
        double[] counts = IntStream.rangeClosed(0, CONVERGENCE_POINTS)
                .mapToDouble(i -> fewest * StrictMath.pow(values.length / fewest, (double) i / CONVERGENCE_POINTS))
                .map(Math::rint)
                .distinct()
                .toArray();
        List<Sample> firsts = Arrays.stream(counts)
                .mapToObj(count -> new Sample(Arrays.stream(values, 0, (int) count)))
                .toList();
        return Plot.xy(FigureText.label(name) + ", mean so far", "Draws", "", "", FigureText.shownIn(name))
                .band("95 % confidence", counts, means(firsts, -1), means(firsts, 1))
                .line("Mean", counts, means(firsts, 0))
                .logarithmicX();
    }

    private static double[] means(List<Sample> samples, int margins) {
        return samples.stream()
                .mapToDouble(sample -> sample.mean() + margins * sample.margin())
                .toArray();
    }

    private Sample sample(String name) {
        return Objects.requireNonNull(samples.get(name));
    }
}
