package org.hres.fmi.metadata;

/** Prints numbers so that they read back exactly. */
final class Numbers {
    private Numbers() {}

    static String text(double number) {
        if (number == Math.rint(number) && Math.abs(number) < 1e7) {
            return Long.toString((long) number);
        }
        return Double.toString(number).replace(".0E", "e").replace('E', 'e');
    }
}
