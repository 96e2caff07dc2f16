package org.hres.fmu.dispatch;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Choice;
import org.hres.fmi.component.Component;
import org.hres.fmi.component.Flag;
import org.hres.fmi.component.Prerequisite;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.Resources;
import org.hres.models.dispatch.Dispatcher;
import org.hres.models.dispatch.GridLimits;
import org.hres.models.dispatch.Plan;
import org.hres.models.dispatch.Situation;
import org.hres.models.dispatch.Strategy;
import org.hres.models.dispatch.Targets;

/** The plant's controller. The start values are those of Varetsky and Hanzelka's case study. */
public final class Dispatch extends Component {
    private final Choice<Strategy> strategy =
            parameter("strategy", Strategy.values(), Strategy.FIRMING).describe("What the store is used for");
    private final Real exportLimit = setting("exportLimit", 800e3).describe("Most that the grid takes");
    private final Real importLimit = setting("importLimit", Real.UNLIMITED).describe("Most that the grid gives");
    private final Real exportTarget = setting("exportTarget", Real.UNLIMITED)
            .describe("Export that firming holds; exportLimit acts if it is lower");
    private final Real importTarget = setting("importTarget", Real.UNLIMITED)
            .describe("Import that peakShaving keeps to; importLimit acts if it is lower");
    private final Flag gridCharging = parameter("gridCharging", true)
            .tunable()
            .describe("Whether peakShaving, rampRateLimiting and schedule may import in order to charge");
    private final Flag curtailToSchedule = parameter("curtailToSchedule", true)
            .tunable()
            .describe("Whether schedule curtails a surplus that the store cannot take, rather than export it");
    private final Real headroom = parameter("sourceHeadroom", ONE, 0.002)
            .between(0, 1)
            .tunable()
            .describe("Share by which the limits exceed the available power, while the store could take that too");

    private final Flag otherSources = parameter("otherSources", false)
            .describe("Whether availableOtherPower is connected; otherPowerLimit then leaves room while that is 0");
    private final Real effectiveExportLimit = calculated("effectiveExportLimit", WATT)
            .nonNegative()
            .describe("exportLimit, or 0 in an off-grid strategy");
    private final Real effectiveImportLimit = calculated("effectiveImportLimit", WATT)
            .nonNegative()
            .describe("importLimit, or 0 in an off-grid strategy");

    private final Real windPower = input("availableWindPower", WATT, 0)
            .usuallyDriven()
            .between(-Real.UNLIMITED, Real.UNLIMITED)
            .describe("Power that the wind turbines could give; negative if they consume");
    private final Real pvPower = input("availablePvPower", WATT, 0)
            .usuallyDriven()
            .between(-Real.UNLIMITED, Real.UNLIMITED)
            .describe("Power that the PV arrays could give; negative if they consume");
    private final Real otherPower = input("availableOtherPower", WATT, 0)
            .between(-Real.UNLIMITED, Real.UNLIMITED)
            .describe("Power that all other sources could give, groups among them; negative if they consume");
    private final Real loadPower = input("loadPower", WATT, 0)
            .usuallyDriven()
            .between(0, Real.UNLIMITED)
            .describe("Local load");
    private final Real chargePower = input("availableChargePower", WATT, 0)
            .usuallyDriven()
            .between(0, Real.UNLIMITED)
            .describe("Most that the store can take");
    private final Real dischargePower = input("availableDischargePower", WATT, 0)
            .usuallyDriven()
            .between(0, Real.UNLIMITED)
            .describe("Most that the store can give");
    private final Real stateOfCharge =
            input("stateOfCharge", ONE, 0).usuallyDriven().between(0, 1).describe("State of charge of the store");
    private final Real scheduledPower =
            input("scheduledPower", WATT, 0).describe("Grid power that schedule follows, export positive");

    private final RampPart ramp = new RampPart(this);
    private final RecoveryPart recovery = new RecoveryPart(this);
    private final BackupPart backup = new BackupPart(this);

    private final Real windPowerLimit =
            planned("windPowerLimit").nonNegative().describe("Most that the wind turbines may give");
    private final Real pvPowerLimit =
            planned("pvPowerLimit").nonNegative().describe("Most that the PV arrays may give");
    private final Real otherPowerLimit =
            planned("otherPowerLimit").nonNegative().describe("Most that the other sources may give");
    private final Real storagePowerDemand =
            planned("storagePowerDemand").describe("Power asked of the store, discharge positive");
    private final Real generatorPowerDemand =
            planned("generatorPowerDemand").nonNegative().describe("Power asked of the generator");
    private final Real gridPower = planned("gridPower").describe("Planned grid power, export positive");
    private final Real curtailedPower =
            planned("curtailedPower").nonNegative().describe("Planned curtailment of the sources");
    private final Real unservedPower =
            planned("unservedPower").nonNegative().describe("Load that the plan cannot serve");

    private final Real groupPower = output("groupAvailablePower", WATT)
            .dependsOn(windPower, pvPower, otherPower, loadPower)
            .describe("Power that this group offers a plant controller, as a source");
    private final Real groupChargePower = output("groupAvailableChargePower", WATT)
            .nonNegative()
            .dependsOn(windPower, pvPower, otherPower, loadPower, chargePower)
            .describe("Power that this group can take for a plant controller, as a store");
    private final Real groupDischargePower = output("groupAvailableDischargePower", WATT)
            .nonNegative()
            .dependsOn(windPower, pvPower, otherPower, loadPower, dischargePower)
            .describe("Power that this group can add for a plant controller, as a store");

    private final Situation situation = new Situation();
    private final Plan plan = new Plan();
    private Dispatcher dispatcher = build();

    public Dispatch() {
        super(
                "Dispatch",
                "Shares power among wind, PV, other sources, storage, a backup generator, the load and the grid.");
        Prerequisite onGrid = strategy.is(
                Strategy.FIRMING,
                Strategy.SELF_CONSUMPTION,
                Strategy.PEAK_SHAVING,
                Strategy.RAMP_RATE_LIMITING,
                Strategy.SCHEDULE);
        exportLimit.appliesWhen(onGrid);
        importLimit.appliesWhen(onGrid);
        gridCharging.appliesWhen(onGrid);
        exportTarget.appliesWhen(strategy, Strategy.FIRMING);
        importTarget.appliesWhen(strategy, Strategy.PEAK_SHAVING);
        curtailToSchedule.appliesWhen(strategy, Strategy.SCHEDULE);
        scheduledPower.appliesWhen(strategy, Strategy.SCHEDULE);
        ramp.appliesWhen(strategy, Strategy.RAMP_RATE_LIMITING);
        recovery.appliesWhen(strategy, Strategy.RAMP_RATE_LIMITING);
        backup.stopStateOfCharge.appliesWhen(strategy, Strategy.CYCLE_CHARGING);
        ramp.plannedEnergy.rateFollows(gridPower);
    }

    @Override
    public void configure(Resources resources) {
        if (strategy.get() == Strategy.PEAK_SHAVING
                && Math.min(importTarget.get(), importLimit.get()) >= Real.UNLIMITED) {
            throw new IllegalArgumentException("peakShaving has no peak to keep to; set importTarget or importLimit");
        }
        dispatcher = build();
    }

    @Override
    public void start() {
        ramp.start();
        backup.start();
    }

    @Override
    public void derivatives() {
        if (ramp.plannedEnergy.isActive()) {
            ramp.plannedEnergy.setDerivative(plan().gridPower);
        }
    }

    @Override
    public boolean advance(double interval) {
        if (ramp.plannedEnergy.isActive()) {
            ramp.plannedEnergy.set(ramp.plannedEnergy.get() + plan().gridPower * interval);
        }
        return true;
    }

    @Override
    public void conditions() {
        observe();
        backup.conditions(situation, dispatcher.shortfall(situation));
    }

    @Override
    public void update() {
        ramp.update();
        if (strategy.get() == Strategy.CYCLE_CHARGING) {
            backup.updateCycle();
        }
    }

    @Override
    public void outputs() {
        plan();
        windPowerLimit.set(plan.windLimit);
        pvPowerLimit.set(plan.pvLimit);
        otherPowerLimit.set(plan.otherLimit);
        storagePowerDemand.set(plan.storagePower);
        generatorPowerDemand.set(plan.generatorPower);
        gridPower.set(plan.gridPower);
        curtailedPower.set(plan.curtailedPower);
        unservedPower.set(plan.unservedPower);
        groupPower.set(dispatcher.grid().groupPower(situation));
        groupChargePower.set(dispatcher.grid().groupChargePower(situation));
        groupDischargePower.set(dispatcher.grid().groupDischargePower(situation));
    }

    private Dispatcher build() {
        GridLimits grid = strategy.get().isOffGrid()
                ? GridLimits.ISLAND
                : new GridLimits(finite(exportLimit), finite(importLimit), gridCharging.get());
        effectiveExportLimit.set(grid.exportLimit());
        effectiveImportLimit.set(grid.importLimit());
        double rampStep = ramp.configure(strategy.get() == Strategy.RAMP_RATE_LIMITING);
        Targets targets = new Targets(
                exportTarget.get(),
                importTarget.get(),
                rampStep,
                recovery.configure(),
                curtailToSchedule.get(),
                headroom.get());
        return new Dispatcher(strategy.get(), grid, targets);
    }

    private void observe() {
        situation.windPower = windPower.get();
        situation.pvPower = pvPower.get();
        situation.otherPower = otherPower.get();
        situation.hasOtherSources = otherSources.get();
        situation.loadPower = loadPower.get();
        situation.chargePower = chargePower.get();
        situation.dischargePower = dischargePower.get();
        situation.stateOfCharge = stateOfCharge.get();
        situation.scheduledPower = scheduledPower.get();
        situation.previousGridPower = ramp.previousGridPower();
        backup.describe(situation);
    }

    private Plan plan() {
        observe();
        dispatcher.plan(situation, plan);
        return plan;
    }

    private Real setting(String name, double start) {
        return parameter(name, WATT, start).nonNegative().mayBeInfinite().tunable();
    }

    private Real planned(String name) {
        return output(name, WATT)
                .dependsOn(
                        windPower,
                        pvPower,
                        otherPower,
                        loadPower,
                        chargePower,
                        dischargePower,
                        stateOfCharge,
                        scheduledPower,
                        backup.rating,
                        backup.minimum,
                        backup.commitment);
    }

    /** A limit that can be split and subtracted, which an infinity cannot. */
    static double finite(Real limit) {
        return Math.min(limit.get(), Real.UNLIMITED);
    }
}
