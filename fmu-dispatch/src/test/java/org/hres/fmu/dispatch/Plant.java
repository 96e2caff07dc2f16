package org.hres.fmu.dispatch;

import org.hres.fmi.runtime.Bench;
import org.hres.models.storage.Ageing;
import org.hres.models.storage.Converter;
import org.hres.models.storage.EnergyBalance;
import org.hres.models.storage.Store;
import org.hres.models.storage.StoreState;
import org.hres.models.storage.Window;

/** A Dispatch with a store and a generator, wired and stepped as the manual says. */
final class Plant {
    static final double HOUR = 3600;

    final Bench dispatch = new Bench(new Dispatch());
    final Bench generator = new Bench(new Generator()).set("ratedPower", 0);
    final StoreState state = new StoreState();

    /** Whether the master reads the outputs after every input that it sets. */
    boolean readsEagerly;

    /** Mean powers in W over the last step, from what the members did. */
    double sourcePower;

    double storagePower;
    double generatorPower;
    double gridPower;

    /** What the Dispatch planned for the last step, in W. */
    double plannedGridPower;

    double curtailedPower;
    double unservedPower;

    private final Store store;
    private final double step;
    private double wind;
    private double pv;
    private double load;

    /** Takes the step in s, and the store's capacity in J and rating in W. It starts half full, and stops at a tenth. */
    Plant(String strategy, double step, double capacity, double rating) {
        this.step = step;
        dispatch.set("strategy", strategy).set("dispatchInterval", step);
        double forever = Double.POSITIVE_INFINITY;
        store = new Store(
                new Converter(rating, rating, 1, 0, 0),
                new EnergyBalance(capacity, new Window(0.1, 1), 0.95, 0.95, 0),
                new Ageing(forever, forever, 1, 0));
        state.stateOfCharge.value = 0.5;
    }

    /** Takes a step with these powers in W. */
    Plant step(double windPower, double pvPower, double loadPower) {
        offer(windPower, pvPower, loadPower);
        return follow();
    }

    /** Passes all that is available up to the Dispatch. */
    void offer(double windPower, double pvPower, double loadPower) {
        wind = windPower;
        pv = pvPower;
        load = loadPower;
        set("loadPower", load);
        set("availableGeneratorPower", generator.get("availablePower"));
        set("minimumGeneratorPower", generator.get("minimumPower"));
        set("committedGeneratorPower", generator.get("committedPower"));
        set("availableWindPower", wind);
        set("availablePvPower", pv);
        set("availableChargePower", store.availableChargePower(state, step));
        set("availableDischargePower", store.availableDischargePower(state, step));
        set("stateOfCharge", state.stateOfCharge.value);
    }

    /** Passes the limits and demands down, and steps everything. */
    Plant follow() {
        sourcePower = Math.min(wind, dispatch.get("windPowerLimit")) + Math.min(pv, dispatch.get("pvPowerLimit"));
        state.chargedEnergy.value = 0;
        state.dischargedEnergy.value = 0;
        store.advance(state, dispatch.get("storagePowerDemand"), step);
        storagePower = (state.dischargedEnergy.value - state.chargedEnergy.value) / step;
        generatorPower = generator
                .set("powerDemand", dispatch.get("generatorPowerDemand"))
                .get("power");
        gridPower = sourcePower + storagePower + generatorPower + dispatch.get("unservedPower") - load;
        plannedGridPower = dispatch.get("gridPower");
        curtailedPower = dispatch.get("curtailedPower");
        unservedPower = dispatch.get("unservedPower");
        generator.step(step);
        dispatch.step(step);
        return this;
    }

    private void set(String input, double value) {
        dispatch.set(input, value);
        if (readsEagerly) {
            generator.set("powerDemand", dispatch.get("generatorPowerDemand")).get("starts");
        }
    }
}
