/**
 * Runs a component in the JVM behind the interface of a loaded FMU.
 */
package org.hres.fmi.jvm;
