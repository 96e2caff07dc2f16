package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.JOULE;
import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Component;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.fmi.component.State;
import org.hres.models.dispatch.DcBus;

/** The inverter of a DC bus, which presents the bus to a Dispatch as one source and one store on the AC side. */
public final class HybridInverter extends Component {
    private final Real ratedPower = parameter("ratedPower", WATT, 500e3)
            .between(0, 1e12)
            .tunable()
            .describe("Largest AC power, in either direction");
    private final Real inverterEfficiency = efficiency("inverterEfficiency").describe("Efficiency from DC to AC");
    private final Real rectifierEfficiency = efficiency("rectifierEfficiency").describe("Efficiency from AC to DC");

    private final Real source = input("availableDcPower", WATT, 0)
            .usuallyDriven()
            .between(-Real.UNLIMITED, Real.UNLIMITED)
            .describe("Power that the sources on the bus could give; negative if they consume");
    private final Real charge = input("availableDcChargePower", WATT, 0)
            .usuallyDriven()
            .between(0, Real.UNLIMITED)
            .describe("Most that the store on the bus can take");
    private final Real discharge = input("availableDcDischargePower", WATT, 0)
            .usuallyDriven()
            .between(0, Real.UNLIMITED)
            .describe("Most that the store on the bus can give");
    private final Real powerLimit = input("powerLimit", WATT, Real.UNLIMITED)
            .usuallyDriven()
            .nonNegative()
            .mayBeInfinite()
            .describe("Most AC power that the bus may give as a source");
    private final Real powerDemand = input("powerDemand", WATT, 0)
            .usuallyDriven()
            .between(-Real.UNLIMITED, Real.UNLIMITED)
            .describe("AC power asked of the bus as a store, discharge positive");

    private final Real availablePower =
            output("availablePower", WATT).dependsOn(source).describe("AC power that the sources alone could give");
    private final Real chargePower = output("availableChargePower", WATT)
            .nonNegative()
            .dependsOn(source, charge)
            .describe("How far the store can lower the AC power below availablePower");
    private final Real dischargePower = output("availableDischargePower", WATT)
            .nonNegative()
            .dependsOn(source, discharge)
            .describe("How far the store can raise the AC power above availablePower");
    private final Real dcPowerLimit =
            planned("dcPowerLimit").nonNegative().describe("Most that the sources on the bus may give");
    private final Real dcPowerDemand =
            planned("dcPowerDemand").describe("Power asked of the store on the bus, discharge positive");
    private final Real power = planned("power").describe("AC power to the plant; negative when it rectifies");
    private final Real lossPower = planned("lossPower").nonNegative().describe("Power lost in the conversion");
    private final State energy = outputState("energy", JOULE, "Integral of power");
    private final State lossEnergy = outputState("lossEnergy", JOULE, "Integral of lossPower");

    private DcBus bus = build();

    public HybridInverter() {
        super("HybridInverter", "A bidirectional inverter that sources and a store on one DC bus share.");
        energy.rateFollows(power);
        lossEnergy.rateFollows(lossPower);
    }

    @Override
    public void configure(Resources resources) {
        bus = build();
        double hourOfEnergy = Math.max(1, ratedPower.get()) * 3600;
        energy.setNominal(hourOfEnergy);
        lossEnergy.setNominal(hourOfEnergy);
    }

    @Override
    public void derivatives() {
        double acPower = acPower(storePower());
        energy.setDerivative(acPower);
        lossEnergy.setDerivative(bus.dcPower(acPower) - acPower);
    }

    @Override
    public boolean advance(double interval) {
        derivatives();
        energy.accumulate(interval);
        lossEnergy.accumulate(interval);
        return true;
    }

    @Override
    public void outputs() {
        availablePower.set(bus.acPower(source.get()));
        chargePower.set(bus.acChargePower(source.get(), charge.get()));
        dischargePower.set(bus.acDischargePower(source.get(), discharge.get()));
        double storePower = storePower();
        dcPowerDemand.set(storePower);
        dcPowerLimit.set(sourceLimit(storePower));
        power.set(acPower(storePower));
        lossPower.set(bus.dcPower(power.get()) - power.get());
    }

    @Override
    public Experiment experiment() {
        return new Experiment(3600, 60);
    }

    private double storePower() {
        double wanted = Math.min(powerLimit.get(), bus.acPower(source.get())) + powerDemand.get();
        return bus.storePower(wanted, source.get(), charge.get(), discharge.get());
    }

    /** Spare room under the AC limit is passed on, so that a source with dynamics is free to rise. */
    private double sourceLimit(double storePower) {
        return Math.max(0, bus.dcPower(powerLimit.get() + powerDemand.get()) - storePower);
    }

    private double acPower(double storePower) {
        return bus.acPower(Math.min(source.get(), sourceLimit(storePower)) + storePower);
    }

    private DcBus build() {
        return new DcBus(ratedPower.get(), inverterEfficiency.get(), rectifierEfficiency.get());
    }

    private Real efficiency(String name) {
        return parameter(name, ONE, 0.975).between(0.01, 1).tunable();
    }

    private Real planned(String name) {
        return output(name, WATT).dependsOn(source, charge, discharge, powerLimit, powerDemand);
    }
}
