package org.hres.system;

/** How the built-in components run. */
public enum Engine {
    /** As native FMUs, through their C interface. */
    FMU,
    /** As Java classes: for debugging, for clusters, and as the check on the compiler. */
    JVM
}
