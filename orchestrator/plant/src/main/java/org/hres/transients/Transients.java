package org.hres.transients;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hres.plant.Roles;
import org.hres.quantity.NumberText;
import org.hres.report.Digest;
import org.hres.report.page.Page;
import org.hres.results.Column;
import org.hres.results.RowObserver;
import org.hres.system.Connection;
import org.hres.system.Member;
import org.hres.system.WiredSystem;

/** Finds what a run's columns allow to be watched, and watches it. Rows that are far apart allow nothing. */
public final class Transients implements RowObserver {
    /** In s, between rows. */
    private static final double LONGEST_INTERVAL = 0.1;

    /** The item of {@code driveTrain} that has no shaft. */
    private static final int POWER_CURVE = 1;

    private final WiredSystem system;
    private final List<String> names;
    private final double interval;

    /** By their key in the summary, then by component. */
    private final Map<String, Map<String, Watch>> groups = new LinkedHashMap<>();

    private final Watch[] watches;
    private long rows;

    public Transients(WiredSystem system, List<Column> columns) {
        this.system = system;
        names = columns.stream().map(Column::name).toList();
        interval = system.timeline().elapsed(system.recording().every());
        if (interval <= LONGEST_INTERVAL) {
            system.members().forEach(this::watchFrequency);
            system.members().forEach(this::watchVoltage);
            system.members().forEach(this::watchShaft);
        }
        watches = groups.values().stream()
                .flatMap(group -> group.values().stream())
                .toArray(Watch[]::new);
    }

    @Override
    public void row(double[] values) {
        rows++;
        for (Watch watch : watches) {
            watch.row(values);
        }
    }

    /** The summary's {@code transients}, if there is anything to say. */
    public Optional<Map<String, Object>> summary() {
        if (isEmpty()) {
            return Optional.empty();
        }
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("rowInterval", interval);
        groups.forEach((key, group) -> {
            Map<String, Object> byComponent = new LinkedHashMap<>();
            group.forEach((component, watch) -> byComponent.put(component, watch.summary()));
            summary.put(key, byComponent);
        });
        return Optional.of(summary);
    }

    /** Adds the section on transients. */
    public void addTo(Page page, Digest digest) {
        if (!isEmpty()) {
            page.heading("Transients")
                    .text("Phasor (RMS) models, read from rows " + NumberText.rounded(interval, 6) + " s apart.");
            for (Watch watch : watches) {
                watch.addTo(page, digest);
            }
        }
    }

    /** The small print under a figure. */
    static String at(String subject, double time) {
        return subject + " at " + NumberText.rounded(time, 6) + " s";
    }

    private boolean isEmpty() {
        return watches.length == 0 || rows < 2;
    }

    /** A Grid's frequency, or one that is played to a converter. */
    private void watchFrequency(Member member) {
        String name = member.name() + (member.role().equals(Roles.GRID) ? ".frequency" : ".gridFrequency");
        if (names.contains(name)) {
            add("frequency", member, new FrequencyWatch(name, names.indexOf(name), interval));
        }
    }

    /** The converter's own input if it is recorded, or else the output that drives it unchanged. */
    private void watchVoltage(Member member) {
        String name = member.name() + ".gridVoltage";
        for (Connection wire : system.connections()) {
            if (wire.to().name().equals(name) && !names.contains(name) && wire.factor() == 1 && wire.offset() == 0) {
                name = wire.from().name();
            }
        }
        if (names.contains(name) && RideThroughWatch.suits(member)) {
            add("rideThrough", member, new RideThroughWatch(member, names, name));
        }
    }

    private void watchShaft(Member member) {
        int column = names.indexOf(member.name() + ".shaftTorque");
        if (column >= 0 && member.startValue("driveTrain").orElse(0.0) != POWER_CURVE) {
            add(
                    "shaftTorque",
                    member,
                    new ShaftWatch(member.name(), column, system.timeline().start(), interval));
        }
    }

    private void add(String key, Member member, Watch watch) {
        groups.computeIfAbsent(key, unused -> new LinkedHashMap<>()).put(member.name(), watch);
    }
}
