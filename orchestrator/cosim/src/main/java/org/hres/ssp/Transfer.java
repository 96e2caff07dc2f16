package org.hres.ssp;

import java.util.Optional;
import org.hres.fmi.archive.Element;
import org.hres.quantity.PhysicalUnit;

/** What has happened to a number on its way: factor × original + offset, now in a unit or in none that is known. */
record Transfer(double factor, double offset, Optional<PhysicalUnit> unit) {

    static Transfer from(Optional<PhysicalUnit> unit) {
        return new Transfer(1, 0, unit);
    }

    /**
     * Goes along a connection or a mapping entry: the unit is converted first, and then the transformation applies.
     * Mappings of integers and enumerations are not linear, and are left to the caller.
     */
    Transfer along(Element link, Optional<PhysicalUnit> target) {
        boolean suppressed = link.flag("suppressUnitConversion");
        Transfer result = suppressed ? new Transfer(factor, offset, target) : into(target, link);
        for (Element linear : link.all("LinearTransformation")) {
            double gain = linear.number("factor").orElse(1);
            double shift = linear.number("offset").orElse(0);
            if (!Double.isFinite(gain) || !Double.isFinite(shift)) {
                throw linear.refusal("the factor and the offset must be finite");
            }
            result = result.then(gain, shift, target);
        }
        for (Element mapping : link.all("BooleanMappingTransformation")) {
            double[] images = {0, 1};
            for (Element entry : mapping.all("MapEntry")) {
                images[entry.flag("source") ? 1 : 0] = entry.flag("target") ? 1 : 0;
            }
            result = result.then(images[1] - images[0], images[0], target);
        }
        return result;
    }

    /** Converts to a unit, where both are known. */
    Transfer into(Optional<PhysicalUnit> target, Element place) {
        if (unit.isEmpty() || target.isEmpty()) {
            return new Transfer(factor, offset, unit.or(() -> target));
        }
        PhysicalUnit from = unit.get();
        PhysicalUnit to = target.get();
        if (from.symbol().equals(to.symbol())) {
            return this;
        }
        if (!from.isCompatible(to)) {
            throw place.refusal(
                    from.kind() + " (" + from.symbol() + ") cannot become " + to.kind() + " (" + to.symbol() + ")");
        }
        return then(from.factor() / to.factor(), to.fromSi(from.offset()), target);
    }

    double apply(double value) {
        return offset == 0 ? factor * value : factor * value + offset;
    }

    /** This, and then a linear map into a unit. */
    Transfer then(double gain, double shift, Optional<PhysicalUnit> newUnit) {
        return new Transfer(gain * factor, gain * offset + shift, newUnit);
    }
}
