/**
 * Integrates a Model Exchange instance, with its events, so that a master steps it like Co-Simulation.
 */
package org.hres.fmi.exchange;
