package org.hres.plant;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hres.master.Master;
import org.hres.system.Feed;
import org.hres.system.WiredSystem;

/**
 * Meters a plant from its members' energy counters. The grid takes what is left after the load; a shortfall beyond
 * the import limit is unserved.
 */
public final class Meter {
    /** The columns of {@link #takeMeans}, in W. */
    public static final List<String> COLUMNS =
            List.of("plant.gridPower", Feed.LOAD, "plant.curtailedPower", "plant.unservedPower");

    private static final Set<String> METERED =
            Set.of(Roles.WIND, Roles.PV, Roles.STORAGE, Roles.GENERATOR, Roles.INVERTER);
    private static final double JOULES_PER_KILOWATT_HOUR = 3.6e6;

    /** A difference of two counter readings is uncertain by a few units in their last place. */
    private static final double ROUNDING = 2e-15;

    private final Master master;
    private final Counters[] counters;
    private final boolean[] isStore;
    private final ConnectionLimits grid;
    private final Bill bill;
    private final int loadFeed;
    private final double step;

    /** Sums of each step's mean power, in W: by column since the last row, and by flow since the start. */
    private final double[] sinceRow = new double[COLUMNS.size()];

    private final double[] sums = new double[Flow.values().length];
    private long stepsSinceRow;
    private long changesSeen;

    private enum Flow {
        LOAD,
        EXPORTED,
        IMPORTED,
        CURTAILED,
        UNSERVED,
        CHARGED,
        DISCHARGED
    }

    private Meter(Master master, int loadFeed) {
        this.master = master;
        this.loadFeed = loadFeed;
        counters = master.system().members().stream()
                .filter(member -> METERED.contains(member.role()))
                .map(member -> new Counters(master, member))
                .toArray(Counters[]::new);
        isStore = new boolean[counters.length];
        for (int i = 0; i < counters.length; i++) {
            isStore[i] = counters[i].member.role().equals(Roles.STORAGE);
        }
        grid = new ConnectionLimits(master);
        bill = new Bill(master);
        step = master.system().timeline().step();
    }

    /** A meter for a master that has not stepped yet; nothing if its system is no plant. */
    public static Optional<Meter> of(Master master) {
        WiredSystem system = master.system();
        int loadFeed = system.feeds().stream().map(Feed::name).toList().indexOf(Feed.LOAD);
        boolean isPlant = loadFeed >= 0 || system.members().stream().anyMatch(each -> METERED.contains(each.role()));
        return isPlant ? Optional.of(new Meter(master, loadFeed)) : Optional.empty();
    }

    /** Books the step that the master has just taken. */
    public void afterStep() {
        if (changesSeen != master.changes()) {
            changesSeen = master.changes();
            grid.refresh();
        }
        double load = loadFeed < 0 ? 0 : master.feed(loadFeed);
        double delivered = 0;
        double withheld = 0;
        double size = 0;
        for (int i = 0; i < counters.length; i++) {
            Counters member = counters[i];
            member.read();
            delivered += member.delivered();
            withheld += member.withheld();
            size += member.size();
            if (isStore[i]) {
                add(member.delivered() < 0 ? Flow.CHARGED : Flow.DISCHARGED, Math.abs(member.delivered()) / step);
            }
        }
        double rounding = ROUNDING * (size / step + load);
        double net = snap(snap(delivered / step - load, 0, rounding), grid.exportLimit(), rounding);
        net = snap(net, -grid.importLimit(), rounding);
        double unserved = Math.max(0, Math.min(load, -net - grid.importLimit()));
        book(net + unserved, load, snap(withheld / step, 0, rounding), unserved);
    }

    /** Gives the mean powers since the last call, in the order of {@link #COLUMNS}; zeros before the first step. */
    public void takeMeans(double[] values, int offset) {
        for (int i = 0; i < sinceRow.length; i++) {
            values[offset + i] = stepsSinceRow == 0 ? 0 : sinceRow[i] / stepsSinceRow;
        }
        Arrays.fill(sinceRow, 0);
        stepsSinceRow = 0;
    }

    public Bill bill() {
        return bill;
    }

    /** The export limit in W; 1e30 or more for none. */
    public double exportLimit() {
        return grid.exportLimit();
    }

    /**
     * The energies so far, in kWh. The residual sets the metered flows against what the stores say they hold and
     * have lost.
     */
    public Map<String, Double> energyKilowattHours() {
        Map<String, Double> energy = new LinkedHashMap<>();
        energy.put("wind", delivered(Roles.WIND));
        energy.put("pv", delivered(Roles.PV));
        energy.put("generator", delivered(Roles.GENERATOR));
        energy.put("load", total(Flow.LOAD));
        energy.put("exported", total(Flow.EXPORTED));
        energy.put("imported", total(Flow.IMPORTED));
        energy.put("curtailed", total(Flow.CURTAILED));
        energy.put("unserved", total(Flow.UNSERVED));
        energy.put("charged", total(Flow.CHARGED));
        energy.put("discharged", total(Flow.DISCHARGED));
        if (!master.system().inRole(Roles.INVERTER).isEmpty()) {
            energy.put("inverterLoss", 0 - delivered(Roles.INVERTER));
        }
        double residual = total(Flow.IMPORTED) + total(Flow.UNSERVED) - total(Flow.LOAD) - total(Flow.EXPORTED);
        for (Counters member : counters) {
            residual += member.totalByOwnBooks();
        }
        energy.put("balanceResidual", residual);
        energy.replaceAll((name, joules) -> joules / JOULES_PER_KILOWATT_HOUR);
        return energy;
    }

    public void write(DataOutput out) throws IOException {
        out.writeLong(stepsSinceRow);
        bill.write(out);
        for (double[] values : List.of(sinceRow, sums)) {
            for (double value : values) {
                out.writeDouble(value);
            }
        }
        for (Counters member : counters) {
            member.write(out);
        }
    }

    /** Goes on from what {@link #write} wrote, once the master has. */
    public void read(DataInput in) throws IOException {
        stepsSinceRow = in.readLong();
        bill.read(in);
        for (double[] values : List.of(sinceRow, sums)) {
            for (int i = 0; i < values.length; i++) {
                values[i] = in.readDouble();
            }
        }
        for (Counters member : counters) {
            member.read(in);
        }
        grid.refresh();
    }

    private void book(double gridPower, double load, double curtailed, double unserved) {
        sinceRow[0] += gridPower;
        sinceRow[1] += load;
        sinceRow[2] += curtailed;
        sinceRow[3] += unserved;
        stepsSinceRow++;
        bill.book(gridPower * step);
        add(gridPower < 0 ? Flow.IMPORTED : Flow.EXPORTED, Math.abs(gridPower));
        add(Flow.LOAD, load);
        add(Flow.CURTAILED, curtailed);
        add(Flow.UNSERVED, unserved);
    }

    @SuppressWarnings("EnumOrdinal") // an index into a private array
    private void add(Flow flow, double power) {
        sums[flow.ordinal()] += power;
    }

    @SuppressWarnings("EnumOrdinal") // an index into a private array
    private double total(Flow flow) {
        return sums[flow.ordinal()] * step;
    }

    private double delivered(String role) {
        double sum = 0;
        for (Counters member : counters) {
            sum += member.member.role().equals(role) ? member.total() : 0;
        }
        return sum;
    }

    /** A value that the counters cannot tell from a mark is that mark. */
    private static double snap(double value, double mark, double rounding) {
        return Math.abs(value - mark) <= rounding ? mark : value;
    }
}
