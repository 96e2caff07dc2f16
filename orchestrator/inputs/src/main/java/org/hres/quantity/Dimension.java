package org.hres.quantity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The kind of a quantity. The radian counts as a base unit, so that hertz are never taken for radians per second.
 *
 * @param exponents of kg, m, s, A, K, mol, cd and rad
 */
public record Dimension(List<Integer> exponents) {
    private static final List<String> BASES = List.of("kg", "m", "s", "A", "K", "mol", "cd", "rad");

    /** A pure number. */
    public static final Dimension NONE = new Dimension(Collections.nCopies(BASES.size(), 0));

    public Dimension {
        exponents = List.copyOf(exponents);
    }

    static Dimension of(int... leading) {
        List<Integer> exponents = new ArrayList<>(NONE.exponents);
        for (int i = 0; i < leading.length; i++) {
            exponents.set(i, leading[i]);
        }
        return new Dimension(exponents);
    }

    /** The coherent SI unit: a name such as W where there is one, or else base units, as in {@code kg.s-1}. */
    public String siSymbol() {
        return Kinds.siUnit(this).orElseGet(() -> {
            List<String> factors = new ArrayList<>();
            for (int i = 0; i < BASES.size(); i++) {
                int exponent = exponents.get(i);
                if (exponent != 0) {
                    factors.add(BASES.get(i) + (exponent == 1 ? "" : exponent));
                }
            }
            return String.join(".", factors);
        });
    }

    /** This dimension times a power of another. */
    Dimension times(Dimension other, int power) {
        List<Integer> product = new ArrayList<>();
        for (int i = 0; i < BASES.size(); i++) {
            product.add(exponents.get(i) + power * other.exponents.get(i));
        }
        return new Dimension(product);
    }

    // Written out because a record's own take tens of milliseconds to link, on every start.
    @Override
    public boolean equals(Object other) {
        return other instanceof Dimension dimension && exponents.equals(dimension.exponents);
    }

    @Override
    public int hashCode() {
        return exponents.hashCode();
    }
}
