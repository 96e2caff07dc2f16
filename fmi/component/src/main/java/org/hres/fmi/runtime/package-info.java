/**
 * Runs a component as FMI asks, for both versions and both interfaces: the state machine, events, solvers and saved
 * state. The native entry points and the JVM engine are thin layers over {@link org.hres.fmi.runtime.Instance}.
 */
package org.hres.fmi.runtime;
