package org.hres.fmi.xml;

/** Prints numbers as XML Schema spells them, so that they read back exactly. */
public final class XmlNumbers {
    private XmlNumbers() {}

    public static String text(double number) {
        if (number == Math.rint(number) && Math.abs(number) < 1e7) {
            return Long.toString((long) number);
        }
        return Double.toString(number).replace(".0E", "e").replace('E', 'e').replace("Infinity", "INF");
    }
}
