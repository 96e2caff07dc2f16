package org.hres.plant;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hres.master.Master;
import org.hres.master.Probe;
import org.hres.roles.RolePort;
import org.hres.system.Port;

/** The energy that members give past the meter, by their own counters or else by their power at the end of each step. */
final class UnmeteredEnergy {
    @SuppressWarnings("ArrayRecordComponent") // never compared or printed
    private record Gauge(Probe probe, double factor, double[] value) {
        double take() {
            probe.read(value, 0);
            return factor * value[0];
        }
    }

    private final List<Gauge> counters = new ArrayList<>();
    private final List<Gauge> powers = new ArrayList<>();
    private final double atStart;

    /** In J. */
    private double integral;

    UnmeteredEnergy(Master master, Plant plant) {
        for (PlantMember member : Unmetered.in(plant)) {
            Optional<Port> counter = Unmetered.output(member, RolePort.ENERGY);
            Port port = counter.or(() -> member.port(RolePort.POWER)).orElseThrow();
            Gauge reading =
                    new Gauge(master.probe(member.name(), List.of(port.variable())), port.factor(), new double[1]);
            if (counter.isPresent()) {
                counters.add(reading);
            } else if (plant.topology() != Topology.RELEASE_1) {
                // The checkpoints of release 1 have no place for the integral.
                powers.add(reading);
            }
        }
        atStart = counted();
    }

    /** Books a step of a length in s. */
    void afterStep(double step) {
        for (int i = 0; i < powers.size(); i++) {
            integral += powers.get(i).take() * step;
        }
    }

    /** In J, since the start. */
    double total() {
        return counted() - atStart + integral;
    }

    void write(DataOutput out) throws IOException {
        if (!powers.isEmpty()) {
            out.writeDouble(integral);
        }
    }

    void read(DataInput in) throws IOException {
        if (!powers.isEmpty()) {
            integral = in.readDouble();
        }
    }

    private double counted() {
        return counters.stream().mapToDouble(Gauge::take).sum();
    }
}
