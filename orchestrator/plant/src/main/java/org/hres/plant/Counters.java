package org.hres.plant;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hres.master.Master;
import org.hres.master.Probe;
import org.hres.roles.Role;
import org.hres.roles.RolePort;
import org.hres.system.Port;

/** One member's energy counters, in J, read after every step. What an inverter adds to its bus is minus its loss. */
final class Counters {
    private static final int DELIVERED = 0;
    private static final int AVAILABLE = 1;

    final PlantMember member;
    private final Master master;
    private final Probe counters;
    private final Optional<Probe> rates;
    private final double sign;
    private final double[] factors;
    private final double[] rateFactors;
    private final double[] readings;
    private final double[] latest;
    private final double[] before;
    private final double[] first;
    private final double storedAtStart;

    Counters(Master master, PlantMember member) {
        this.master = master;
        this.member = member;
        List<Port> ports = new ArrayList<>();
        boolean converts = member.role() == Role.INVERTER;
        sign = converts ? -1 : 1;
        ports.add(member.role().counter().flatMap(member::port).orElseThrow());
        member.port(RolePort.AVAILABLE_ENERGY).ifPresent(ports::add);
        counters =
                master.probe(member.name(), ports.stream().map(Port::variable).toList());
        List<Port> powers = Stream.of(converts ? RolePort.LOSS_POWER : RolePort.POWER, RolePort.AVAILABLE_POWER)
                .limit(ports.size())
                .flatMap(port -> member.port(port).stream())
                .toList();
        boolean extrapolates = member.member().pace().multiple() > 1
                && powers.size() == ports.size()
                && member.member().description().capabilities().outputsFollowInputs();
        rates = extrapolates
                ? Optional.of(master.probe(
                        member.name(), powers.stream().map(Port::variable).toList()))
                : Optional.empty();
        factors = ports.stream().mapToDouble(Port::factor).toArray();
        rateFactors = extrapolates ? powers.stream().mapToDouble(Port::factor).toArray() : new double[ports.size()];
        readings = new double[2 * ports.size()];
        latest = new double[ports.size()];
        before = new double[ports.size()];
        read();
        first = latest.clone();
        storedAtStart = stored();
    }

    /** A member within a longer step of its own is taken to hold its power; its counter puts that right later. */
    void read() {
        counters.read(readings, 0);
        double lag = rates.isPresent() ? counters.lag(master.time()) : 0;
        if (lag > 0) {
            rates.get().read(readings, latest.length);
        }
        for (int i = 0; i < latest.length; i++) {
            before[i] = latest[i];
            latest[i] = sign * (factors[i] * readings[i] + lag * rateFactors[i] * readings[latest.length + i]);
        }
    }

    /** The energy delivered in the last step. */
    double delivered() {
        return latest[DELIVERED] - before[DELIVERED];
    }

    /** The energy that a limit withheld in the last step. */
    double withheld() {
        return latest.length > AVAILABLE ? latest[AVAILABLE] - before[AVAILABLE] - delivered() : 0;
    }

    /** The same since the start. */
    double totalWithheld() {
        return latest.length > AVAILABLE ? latest[AVAILABLE] - first[AVAILABLE] - total() : 0;
    }

    /** The size of the counters, which sets their rounding. */
    double size() {
        return Math.abs(latest[latest.length - 1]) + Math.abs(latest[DELIVERED]);
    }

    /** The energy delivered since the start. */
    double total() {
        return latest[DELIVERED] - first[DELIVERED];
    }

    /** What a store has delivered by its own books: what it holds less, without its losses. */
    double totalByOwnBooks() {
        boolean hasBooks = member.has(RolePort.STORED_ENERGY) && member.has(RolePort.LOSS_ENERGY);
        return hasBooks ? storedAtStart - stored() - value(RolePort.LOSS_ENERGY) : total();
    }

    void write(DataOutput out) throws IOException {
        for (double value : latest) {
            out.writeDouble(value);
        }
    }

    void read(DataInput in) throws IOException {
        for (int i = 0; i < latest.length; i++) {
            latest[i] = in.readDouble();
            readings[i] = sign * latest[i] / factors[i];
        }
    }

    private double stored() {
        return value(RolePort.STORED_ENERGY);
    }

    private double value(RolePort variable) {
        double[] value = new double[1];
        member.port(variable).ifPresent(port -> {
            master.probe(member.name(), List.of(port.variable())).read(value, 0);
            value[0] *= port.factor();
        });
        return value[0];
    }
}
