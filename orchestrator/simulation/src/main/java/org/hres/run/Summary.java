package org.hres.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hres.fmi.component.Real;
import org.hres.fmi.importer.ModelVariable;
import org.hres.master.Master;
import org.hres.plant.Roles;
import org.hres.report.PlantRatios;
import org.hres.results.Column;
import org.hres.settings.Key;
import org.hres.system.Member;
import org.hres.system.Port;
import org.hres.system.WiredSystem;

/** The parts of {@code summary.json} that a run knows by itself. */
final class Summary {
    private static final int FORMAT_VERSION = 1;

    /** Parameters that say how large a component is, which figures such as a capacity factor need. */
    private static final List<String> RATINGS = List.of("count", "ratedPower", "peakPower", "capacity");

    private Summary() {}

    static Map<String, Object> of(Run run, Outcome.Status status, String message) {
        Master master = run.master();
        WiredSystem system = master.system();
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("formatVersion", FORMAT_VERSION);
        summary.put("name", system.name());
        summary.put("status", Key.literal(status));
        if (!message.isEmpty()) {
            summary.put("message", message);
        }
        summary.put("time", time(master));
        run.meter().ifPresent(meter -> {
            if (meter.exportLimit() < Real.UNLIMITED) {
                summary.put("exportLimit", meter.exportLimit());
            }
            summary.put("energyKWh", meter.energyKilowattHours());
            if (!meter.bill().totals().isEmpty()) {
                summary.put("trade", meter.bill().totals());
            }
        });
        Map<String, Object> components = new LinkedHashMap<>();
        for (Member member : system.members()) {
            if (!member.role().equals(Roles.INNER_JUNCTION)) {
                components.put(member.name(), component(master, member, status != Outcome.Status.FAILED));
            }
        }
        summary.put("components", components);
        if (run.meter().isPresent()) {
            summary.put("figures", PlantRatios.of(summary));
        }
        Map<String, Object> units = new LinkedHashMap<>();
        for (Column column : run.columns()) {
            units.put(column.name(), column.unit());
        }
        summary.put("units", units);
        return summary;
    }

    private static Map<String, Object> time(Master master) {
        Map<String, Object> time = new LinkedHashMap<>();
        time.put("start", master.system().timeline().start());
        time.put("end", master.time());
        time.put("step", master.system().timeline().step());
        time.put("steps", master.acceptedSteps());
        time.put("rejectedSteps", master.rejectedSteps());
        return time;
    }

    /** Its type, and in SI its ratings and its outputs at the end. */
    private static Map<String, Object> component(Master master, Member member, boolean readable) {
        Map<String, Object> about = new LinkedHashMap<>();
        about.put("type", member.role().isEmpty() ? member.description().modelName() : member.role());
        about.put("standalone", member.role().isEmpty());
        about.put(
                "step",
                master.system().timeline().elapsed(member.pace().multiple())
                        / member.pace().divisor());
        if (readable) {
            List<ModelVariable> variables = member.description().variables().values().stream()
                    .filter(each -> each.type().isNumeric())
                    .filter(each -> each.causality() == ModelVariable.Causality.OUTPUT || RATINGS.contains(each.name()))
                    .toList();
            double[] values = new double[variables.size()];
            master.probe(member.name(), variables).read(values, 0);
            Map<String, Object> last = new LinkedHashMap<>();
            for (int i = 0; i < values.length; i++) {
                double value = values[i];
                Port port = new Port(member.name(), variables.get(i));
                last.put(
                        port.variable().name(),
                        port.unit().map(unit -> unit.toSi(value)).orElse(value));
            }
            about.put("final", last);
        }
        return about;
    }
}
