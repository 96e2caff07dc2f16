package org.hres.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * One plot. Values are SI, and a unit names what to show them in ({@link DisplayUnit#of}). A value that is not finite
 * leaves a gap. Each series has x values of its own, which ascend for all but points; one may repeat, for a vertical
 * edge. Arrays are kept, not copied, and one that several plots share is stored once.
 */
public final class Plot {
    /** FMUs give this or more for "no limit", which no axis should stretch to. */
    private static final double UNLIMITED = 1e29;

    private static final double[] NONE = {};

    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Series(Map<String, Object> look, double[] x, double[] y, double[] high) {}

    private final Map<String, Object> look;
    private final String xLabel;
    private final String xUnit;
    private final String yLabel;
    private final String yUnit;
    private final List<Series> series = new ArrayList<>();

    private Plot(String kind, String title, String xLabel, String xUnit, String yLabel, String yUnit) {
        look = Data.of("kind", kind, "title", title, "wide", kind.equals("time"));
        this.xLabel = xLabel;
        this.xUnit = xUnit;
        this.yLabel = yLabel;
        this.yUnit = yUnit;
    }

    /** A plot on the page's shared time axis, with x in s. */
    public static Plot overTime(String title, String unit) {
        return new Plot("time", title, "", "", "", unit);
    }

    /** A plot with an x axis of its own. */
    public static Plot xy(String title, String xLabel, String xUnit, String yLabel, String yUnit) {
        return new Plot("xy", title, xLabel, xUnit, yLabel, yUnit);
    }

    /** Groups of bars, one group for each category. */
    public static Plot bars(String title, List<String> categories, String unit) {
        return new Plot("bars", title, "", "", "", unit).set("categories", categories);
    }

    public Plot line(String name, double[] x, double[] y) {
        return add("line", name, x, y, NONE);
    }

    /** Values that each hold over the interval that ends at their x. */
    public Plot steps(String name, double[] x, double[] y) {
        return add("steps", name, x, y, NONE);
    }

    /** Dots, each with a note that shows under the pointer; or with no notes. */
    public Plot points(String name, double[] x, double[] y, List<String> notes) {
        return add("points", name, x, y, NONE).setLast("notes", notes);
    }

    /** The area between two curves. Bands of one colour darken where they overlap, which makes a fan chart. */
    public Plot band(String name, double[] x, double[] low, double[] high) {
        return add("band", name, x, low, high);
    }

    /** One bar for each category. */
    public Plot bar(String name, double[] values) {
        double[] places = new double[values.length];
        for (int i = 0; i < places.length; i++) {
            places[i] = i;
        }
        return add("bar", name, places, values, NONE);
    }

    /** A dashed level across the plot. */
    public Plot level(String name, double value) {
        return add("level", name, NONE, new double[] {value}, NONE).dashed();
    }

    /** Gives the last series a colour, as {@code #rrggbb}. Others take the page's colours in turn. */
    public Plot colour(String colour) {
        return setLast("colour", colour);
    }

    /** Dashes the last series. */
    public Plot dashed() {
        return setLast("dashed", true);
    }

    /** Shades between the last series and zero. */
    public Plot filled() {
        return setLast("filled", true);
    }

    public Plot logarithmicX() {
        return set("logX", true);
    }

    public Plot logarithmicY() {
        return set("logY", true);
    }

    /** Takes the page's whole width, as a plot over time does; others take half. */
    public Plot wide() {
        return set("wide", true);
    }

    public Plot tall() {
        return set("tall", true);
    }

    /** Small print beside the title. */
    public Plot note(String note) {
        return set("note", note);
    }

    public boolean isEmpty() {
        return series.isEmpty();
    }

    Map<String, Object> data(Data arrays) {
        List<Map<String, Object>> all = new ArrayList<>();
        double width = 0;
        double height = 0;
        for (Series each : series) {
            Map<String, Object> one = Data.of("x", arrays.exact(each.x()), "y", arrays.approximate(each.y()));
            if (each.high().length > 0) {
                one.put("high", arrays.approximate(each.high()));
            }
            one.putAll(each.look());
            all.add(one);
            width = xUnit.isEmpty() ? 0 : Math.max(width, size(each.x()));
            height = Math.max(height, Math.max(size(each.y()), size(each.high())));
        }
        Map<String, Object> data = Data.of("block", "plot", "series", all);
        data.put("x", DisplayUnit.of(xUnit, width).data(xLabel));
        data.put("y", DisplayUnit.of(yUnit, height).data(yLabel));
        data.putAll(look);
        return data;
    }

    private Plot add(String kind, String name, double[] x, double[] y, double[] high) {
        series.add(new Series(Data.of("kind", kind, "name", name), x, y, high));
        return this;
    }

    private Plot set(String key, Object value) {
        look.put(key, value);
        return this;
    }

    private Plot setLast(String key, Object value) {
        series.get(series.size() - 1).look().put(key, value);
        return this;
    }

    private static double size(double[] values) {
        double largest = 0;
        for (double value : values) {
            double size = Math.abs(value);
            if (size > largest && size < UNLIMITED) {
                largest = size;
            }
        }
        return largest;
    }
}
