package org.hres.fmu.converter;

import static org.hres.fmi.component.Unit.JOULE;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.fmi.runtime.Bench;

/** A source of 1 MW that gives at once whatever its converter takes. */
final class BareSource extends ConverterComponent {
    static final double RATED = 1e6;

    private final Real available = input("available", WATT, RATED);
    private final Real limit = input("powerLimit", WATT, Real.UNLIMITED);
    private final Real power = output("power", WATT);
    private final State energy = outputState("energy", JOULE, "Integral of power");
    private final GridConverter converter = new GridConverter(this);
    private final boolean closedForm;

    /** The slices that steps in closed form have taken. */
    int slices;

    BareSource(boolean closedForm) {
        super("BareSource", "A source for tests");
        this.closedForm = closedForm;
    }

    /** In closed form, with a converter of 1 MVA. */
    static Bench bench() {
        return new Bench(new BareSource(true)).set("converterRating", RATED);
    }

    @Override
    protected GridConverter converter() {
        return converter;
    }

    @Override
    protected double configureSource(Resources resources) {
        energy.setNominal(RATED);
        return RATED;
    }

    @Override
    protected double sourceDerivatives() {
        energy.setDerivative(delivered());
        return delivered();
    }

    @Override
    public void outputs() {
        power.set(delivered());
    }

    @Override
    protected double sourceDetails() {
        return power.get();
    }

    @Override
    protected double powerAtSetPoint() {
        return Math.min(available.get(), converter.setPoint(limit.get()));
    }

    @Override
    protected boolean hasClosedForm() {
        return closedForm;
    }

    @Override
    protected double advanceSource(double gone, double duration) {
        slices++;
        energy.set(energy.get() + delivered() * duration);
        return delivered() * duration;
    }

    private double delivered() {
        return converter.deliveredPower(available.get(), limit.get());
    }
}
