package org.hres.fmu.grid;

import org.hres.fmi.component.Component;
import org.hres.fmi.component.Integration;
import org.hres.fmi.component.Resources;

/** The power system behind a plant. Its voltage and frequency are states, so wiring it closes no algebraic loop. */
public final class Grid extends Component {
    private final Bus bus = new Bus(this);
    private final Machines machines = new Machines(this, bus);

    public Grid() {
        super(
                "Grid",
                "A power system in phasors: a source behind an impedance, and a frequency from the swing equation.");
    }

    @Override
    public void configure(Resources resources) {
        bus.configure();
        machines.configure();
    }

    @Override
    public void start() {
        bus.start();
        machines.start();
    }

    @Override
    public void derivatives() {
        bus.derivatives();
        machines.derivatives();
    }

    @Override
    public void outputs() {
        bus.outputs();
        machines.outputs();
    }

    @Override
    public void update() {
        bus.update();
    }

    @Override
    public void checkRange(double step) {
        bus.checkRange();
        machines.checkRange();
    }

    @Override
    public Integration integration() {
        return new Integration(Integration.Method.DORMAND_PRINCE, bus.stableStep());
    }

    @Override
    public boolean advance(double interval) {
        boolean settled = bus.settle(interval);
        if (settled) {
            machines.advance(interval);
        }
        return settled;
    }

    @Override
    public Experiment experiment() {
        return new Experiment(10, 0.01);
    }
}
