package org.hres.quantity;

import java.util.Optional;

/** A number with no unit is SI, which the user of an FMU in other units may not expect. */
public final class BareNumber {
    private BareNumber() {}

    /** A warning that gives both readings of a number for a variable in a unit, unless they are the same. */
    public static Optional<String> doubt(String variable, double number, PhysicalUnit own) {
        if (own.fromSi(number) == number) {
            return Optional.empty();
        }
        String text = NumberText.rounded(number, 9);
        return Optional.of(variable + " is given " + text + " with no unit, which is taken as SI and makes "
                + NumberText.rounded(own.fromSi(number), 9) + " " + own.symbol() + "; if you mean " + text + " "
                + own.symbol() + ", state that unit");
    }
}
