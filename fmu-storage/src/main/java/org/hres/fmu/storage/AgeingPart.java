package org.hres.fmu.storage;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.PER_KELVIN;
import static org.hres.fmi.component.Unit.SECOND;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.models.storage.Ageing;

/** Calendar and cycle ageing, both off at the start values. */
final class AgeingPart extends Part {
    private final Real calendarLife = parameter("calendarLife", SECOND, Real.UNLIMITED)
            .atLeast(1)
            .mayBeInfinite()
            .describe("Time at 25 degC that alone uses up the store's life");
    private final Real cycleLife = parameter("cycleLife", ONE, Real.UNLIMITED)
            .atLeast(1)
            .mayBeInfinite()
            .describe("Equivalent full cycles that alone use up the store's life");
    private final Real endOfLifeHealth = parameter("endOfLifeHealth", ONE, 0.8)
            .between(0.01, 1)
            .describe("State of health when the whole life is used");
    private final Real temperatureCoefficient = parameter("ageingTemperatureCoefficient", PER_KELVIN, 0)
            .between(0, 1)
            .describe("Exponential growth of calendar ageing with temperature; 0.0693 doubles it in 10 K");
    final Real initialLifeUsed = parameter("initialLifeUsed", ONE, 0)
            .between(0, 10)
            .describe("Share of its life that the store has used at the start");

    final State lifeUsed = outputState("lifeUsed", ONE, "Share of its life that the store has used; 1 at end of life");
    final State equivalentCycles =
            outputState("equivalentCycles", ONE, "Throughput since the start, in full cycles of the present capacity");
    final Real stateOfHealth = output("stateOfHealth", ONE)
            .between(0, 1)
            .dependsOn(lifeUsed)
            .describe("Present capacity over the capacity when new");

    AgeingPart(Part owner) {
        super(owner);
        endOfLifeHealth.appliesWhen(
                calendarLife.isSet(true).or(cycleLife.isSet(true)).or(initialLifeUsed.isSet(true)));
        temperatureCoefficient.appliesWhen(calendarLife.isSet(true));
    }

    Ageing configure() {
        return new Ageing(life(calendarLife), life(cycleLife), endOfLifeHealth.get(), temperatureCoefficient.get());
    }

    void start() {
        lifeUsed.set(initialLifeUsed.get());
    }

    private static double life(Real given) {
        return given.get() < Real.UNLIMITED ? given.get() : Double.POSITIVE_INFINITY;
    }
}
