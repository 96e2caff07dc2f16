import java.nio.file.Path;
import java.util.List;
import org.hres.report.page.Page;
import org.hres.report.page.Plot;

/** Writes a page with each kind of plot that a run's own report does not have. */
class EveryPlot {
    public static void main(String[] arguments) {
        double[] x = {1, 2, 4, 8};
        double[] low = {1e3, 2e3, 1e3, 2e3};
        double[] middle = {3e3, 4e3, Double.NaN, 5e3};
        double[] high = {6e3, 9e3, 7e3, 8e3};
        double[] edge = {0, 3, 3, 9};
        new Page("Every plot", "")
                .plot(Plot.overTime("Fan", "W").band("range", x, low, high).line("median", x, middle))
                .plot(Plot.xy("Edge", "Time", "s", "Power", "W").line("edge", edge, high).line("trace", x, low))
                .plot(Plot.xy("Spectrum", "Frequency", "Hz", "Torque", "N.m")
                        .line("spectrum", edge, high)
                        .logarithmicX()
                        .logarithmicY())
                .plot(Plot.xy("Scatter", "Size", "", "Cost", "EUR")
                        .points("candidates", new double[] {3, 0, 3, 9}, high, List.of("a", "b", "<i>c", "d")))
                .plot(Plot.bars("Bars", List.of("a", "b", "c", "d"), "W").bar("low", low).level("limit", 4e3))
                .write(Path.of(arguments[0]));
    }
}
