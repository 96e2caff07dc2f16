package org.hres.fmu.storage;

import static org.hres.fmi.component.Unit.ONE;
import static org.hres.fmi.component.Unit.SECOND;
import static org.hres.fmi.component.Unit.WATT;

import org.hres.fmi.component.Part;
import org.hres.fmi.component.Real;
import org.hres.fmi.component.State;
import org.hres.models.storage.Converter;
import org.hres.models.storage.PowerRating;

/** The store's power ratings, converter losses and response lag. */
final class ConverterPart extends Part {
    private final Real maximumChargePower = parameter("maximumChargePower", WATT, Real.UNLIMITED)
            .between(0, Real.UNLIMITED)
            .tunable()
            .describe("Largest power taken from the grid; left at 1e30, it is capacity / ratedDuration");
    private final Real maximumDischargePower = parameter("maximumDischargePower", WATT, Real.UNLIMITED)
            .between(0, Real.UNLIMITED)
            .tunable()
            .describe("Largest power given to the grid; left at 1e30, it is capacity / ratedDuration");
    private final Real ratedDuration = parameter("ratedDuration", SECOND, 3600)
            .atLeast(1e-3)
            .describe("Capacity over power, for a largest power that is not set");
    private final Real converterEfficiency = parameter("converterEfficiency", ONE, 1)
            .between(0.01, 1)
            .describe("Efficiency of the converter in each direction, without its no-load loss");
    private final Real converterNoLoadLoss = parameter("converterNoLoadLoss", ONE, 0)
            .between(0, 0.5)
            .describe("Loss of the running converter at any load, as a share of the larger power rating");
    private final Real responseTime = parameter("responseTime", SECOND, 0)
            .nonNegative()
            .describe("Time constant with which the power follows the demand; 0 for none");

    private final Real chargeRating = calculated("ratedChargePower", WATT)
            .nonNegative()
            .describe("Largest power taken from the grid, as set or derived");
    private final Real dischargeRating = calculated("ratedDischargePower", WATT)
            .nonNegative()
            .describe("Largest power given to the grid, as set or derived");

    final State response = state("laggedDemand", WATT, "Power demand behind the response lag");

    ConverterPart(Part owner) {
        super(owner);
        ratedDuration.appliesWhen(maximumChargePower.isSet(false).or(maximumDischargePower.isSet(false)));
    }

    /** Builds the converter for a capacity in J. */
    Converter configure(double capacity) {
        chargeRating.set(rating(maximumChargePower, capacity));
        dischargeRating.set(rating(maximumDischargePower, capacity));
        double size = ratedPower();
        response.setActive(responseTime.get() > 0);
        response.setNominal(size > 0 ? size : 1);
        return new Converter(
                chargeRating.get(),
                dischargeRating.get(),
                converterEfficiency.get(),
                converterNoLoadLoss.get() * size,
                responseTime.get());
    }

    /** The larger of the two ratings, in W. */
    double ratedPower() {
        return Math.max(chargeRating.get(), dischargeRating.get());
    }

    private double rating(Real given, double capacity) {
        return PowerRating.of(given.get(), capacity, ratedDuration.get());
    }
}
