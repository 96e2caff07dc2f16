package org.hres.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.hres.models.dispatch.Strategy;
import org.hres.settings.Key;

/** A plant of random sizes and limits, as overrides of the case study, with the ranges that its results must keep. */
final class RandomPlant {
    /** In s. */
    static final double STEP = 1800;

    enum Topology {
        AC,
        DC,
        HYBRID,
        TWO_BUSES,
        TIME_SCALES,
        GROUPS
    }

    private final Random random;
    private final List<String> overrides = new ArrayList<>(List.of("components=null", "load=null"));
    private final Map<String, double[]> ranges = new LinkedHashMap<>();
    private final Map<String, List<String>> buses = new LinkedHashMap<>();
    private final List<String> acSide = new ArrayList<>();

    RandomPlant(Strategy strategy, Topology topology, long seed) {
        random = new Random((strategy.name() + topology + seed).hashCode() * 0x9E3779B97F4A7C15L);
        set("time.step=%s", STEP);
        set("weather.seed=%d", random.nextInt(1000));
        set("load=%s", profile(0, 7e5));
        controller(strategy);
        generator();
        turbine("wind");
        array("pv");
        store("battery");
        switch (topology) {
            case AC -> array("roof");
            case DC -> bus("inverter", "wind", "pv", "battery");
            case HYBRID -> bus("inverter", "pv", store("shed"));
            case TWO_BUSES -> {
                bus("inverter", "pv", "battery", store("shed"));
                bus("other", array("roof"));
            }
            case TIME_SCALES -> {
                store("shed");
                set("components.dispatch.junction={sharing: timeScale, sharingTime: 2 h}");
            }
            case GROUPS -> {
                group("north", "wind", "battery");
                group("south", bus("inverter", "pv", store("shed")));
            }
        }
    }

    String[] overrides() {
        return overrides.toArray(String[]::new);
    }

    /** The least and the most of columns; for a counter, of its rate. */
    Map<String, double[]> ranges() {
        return ranges;
    }

    /** Each inverter's members. */
    Map<String, List<String>> buses() {
        return buses;
    }

    /** The stores and inverters that are on no DC bus. */
    List<String> acSide() {
        return acSide;
    }

    private void controller(Strategy strategy) {
        double exportLimit = size(8e5);
        double importLimit = size(4e5);
        set(
                "components.dispatch={type: Dispatch, parameters: {strategy: %s, exportLimit: %s, importLimit: %s,"
                        + " exportTarget: %s, importTarget: %s, rampRateLimit: %s, gridCharging: %s,"
                        + " curtailToSchedule: %s}, inputs: {scheduledPower: %s}}",
                Key.literal(strategy),
                exportLimit,
                importLimit,
                size(8e5),
                size(3e5),
                between(10, 200),
                random.nextBoolean(),
                random.nextBoolean(),
                profile(-5e5, 1e6));
        ranges.put("plant.gridPower", strategy.isOffGrid() ? new double[2] : new double[] {-importLimit, exportLimit});
    }

    private void generator() {
        double rating = size(4e5);
        set(
                "components.diesel={type: Generator, parameters: {ratedPower: %s, minimumLoad: %s, minimumRunTime: %s}}",
                rating, size(0.6), size(7200));
        ranges.put("diesel.energy", new double[] {0, rating});
    }

    private void turbine(String name) {
        double rating = between(1e5, 1.5e6);
        set("components.%s={type: WindTurbine, parameters: {driveTrain: powerCurve, ratedPower: %s}}", name, rating);
        ranges.put(name + ".energy", new double[] {0, rating});
    }

    private String array(String name) {
        double rating = between(2e5, 7e5);
        set("components.%s={type: PvArray, parameters: {model: efficiency, inverterRatedPower: %s}}", name, rating);
        ranges.put(name + ".energy", new double[] {0, rating});
        return name;
    }

    private String store(String name) {
        double charge = size(6e5);
        double discharge = size(6e5);
        double least = between(0, 0.4);
        double most = between(0.6, 1);
        set(
                "components.%s={type: Storage, parameters: {capacity: %s, maximumChargePower: %s,"
                        + " maximumDischargePower: %s, minimumStateOfCharge: %s, maximumStateOfCharge: %s,"
                        + " chargeEfficiency: %s, converterEfficiency: %s}}",
                name, between(1e8, 1e10), charge, discharge, least, most, between(0.7, 1), between(0.9, 1));
        ranges.put(name + ".energy", new double[] {-charge, discharge});
        ranges.put(name + ".stateOfCharge", new double[] {least, most});
        acSide.add(name);
        return name;
    }

    private String bus(String name, String... members) {
        double rating = between(5e4, 6e5);
        set(
                "components.%s={type: HybridInverter, parameters: {ratedPower: %s, inverterEfficiency: %s}}",
                name, rating, between(0.85, 1));
        List.of(members).forEach(member -> set("components.%s.dcBus=%s", member, name));
        ranges.put(name + ".energy", new double[] {-rating, rating});
        buses.put(name, List.of(members));
        acSide.removeAll(List.of(members));
        acSide.add(name);
        return name;
    }

    private void group(String name, String... members) {
        set(
                "components.%s={type: Dispatch, dispatch: dispatch, parameters: {strategy: schedule, exportLimit: 5 MW}}",
                name);
        List.of(members).forEach(member -> set("components.%s.dispatch=%s", member, name));
    }

    private String profile(double least, double most) {
        StringJoiner points = new StringJoiner(", ", "{points: [", "]}");
        for (int hour = 0; hour < 48; hour += 3) {
            points.add("[" + hour + " h, " + Math.round(between(least, most)) + "]");
        }
        return points.toString();
    }

    /** Zero one time in five. */
    private double size(double most) {
        return random.nextInt(5) == 0 ? 0 : between(0, most);
    }

    private double between(double least, double most) {
        return random.nextDouble(least, most);
    }

    private void set(String format, Object... values) {
        overrides.add(String.format(Locale.ROOT, format, values));
    }
}
