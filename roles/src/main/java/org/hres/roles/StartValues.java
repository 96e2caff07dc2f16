package org.hres.roles;

import java.util.OptionalDouble;

/** The values that a member starts with. */
@FunctionalInterface
public interface StartValues {
    /** A numeric variable's value in SI; an enumeration's is its item's number. Nothing if the FMU lacks it. */
    OptionalDouble of(String variable);
}
