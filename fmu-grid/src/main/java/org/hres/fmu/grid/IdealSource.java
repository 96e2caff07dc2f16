package org.hres.fmu.grid;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.SECOND;

import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Timer;

/** The ideal source behind the grid's impedance, with one dip whose edges fall between communication points too. */
final class IdealSource extends Part {
    private final Real dipStart = parameter("dipStart", SECOND, Real.UNLIMITED)
            .between(-Real.UNLIMITED, Real.UNLIMITED)
            .tunable()
            .describe("Time at which the source's voltage dips; 1e30 for never");
    private final Real dipDuration = parameter("dipDuration", SECOND, 0.15)
            .between(0, Real.UNLIMITED)
            .tunable()
            .describe("Length of the dip");
    private final Real dipVoltage = parameter("dipVoltage", ONE, 0.2)
            .between(0, 2)
            .tunable()
            .describe("Voltage of the source during the dip, per unit; above 1 it is a swell");

    final Real voltage = input("sourceVoltage", ONE, 1)
            .between(0, 2)
            .describe("Voltage of the source outside the dip, per unit: a constant or a recorded trace");

    private final Flag dipping = memory("dipping", false).describe("The dip is going on");
    private final Timer edge = timer("nextDipEdge", "Time at which the dip begins or ends");

    IdealSource(Part owner) {
        super(owner);
    }

    /** Per unit. */
    double present() {
        return dipping.get() ? dipVoltage.get() : voltage.get();
    }

    void update() {
        edge.schedule(dipStart.get());
        dipping.set(edge.isDue());
        if (dipping.get()) {
            edge.schedule(Math.min(dipStart.get() + dipDuration.get(), Real.UNLIMITED));
            dipping.set(!edge.isDue());
        }
        if (edge.isDue()) {
            edge.cancel();
        }
    }
}
