package org.hres.fmi.metadata;

import java.util.Locale;

/** The versions of the standard that each component is exported for. */
public enum FmiVersion {
    FMI2("2.0"),
    FMI3("3.0");

    private final String number;

    FmiVersion(String number) {
        this.number = number;
    }

    /** As the {@code fmiVersion} attribute has it. */
    public String number() {
        return number;
    }

    /** The start of its function names, and the name of its folder of FMUs. */
    public String prefix() {
        return name().toLowerCase(Locale.ROOT);
    }
}
