package org.hres.fmu.converter;

import static org.hres.fmi.component.Unit.JOULE;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.fmi.runtime.Bench;

/** A source of 1 MW that gives at once whatever its converter takes. */
final class IdealSource extends Component {
    static final double RATED = 1e6;

    private final Real available = input("available", WATT, RATED);
    private final Real limit = input("powerLimit", WATT, Real.UNLIMITED);
    private final Real power = output("power", WATT);
    private final State energy = outputState("energy", JOULE, "Integral of power");
    private final GridConverter converter = new GridConverter(this);
    private final boolean closedForm;

    /** The slices that steps in closed form have taken. */
    int slices;

    IdealSource(boolean closedForm) {
        super("IdealSource", "A source for tests");
        this.closedForm = closedForm;
    }

    /** In closed form, with a converter of 1 MVA. */
    static Bench bench() {
        return new Bench(new IdealSource(true)).set("converterRating", RATED);
    }

    @Override
    public void configure(Resources resources) {
        converter.configure(RATED);
        energy.setNominal(RATED);
    }

    @Override
    public void start() {
        converter.start();
    }

    @Override
    public void derivatives() {
        energy.setDerivative(delivered());
        converter.derivatives(delivered());
    }

    @Override
    public void conditions() {
        converter.conditions();
    }

    @Override
    public void update() {
        if (converter.wake()) {
            converter.update(converter.scheduled(available.get(), limit.get()));
        }
    }

    @Override
    public void outputs() {
        power.set(delivered());
        converter.outputs(delivered());
    }

    @Override
    public boolean advance(double interval) {
        if (closedForm) {
            converter.advance(interval, (gone, duration) -> {
                slices++;
                energy.set(energy.get() + delivered() * duration);
                return delivered() * duration;
            });
        }
        return closedForm;
    }

    private double delivered() {
        return converter.delivered(available.get(), limit.get());
    }
}
