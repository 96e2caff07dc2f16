/**
 * What a master sees of an FMU, whatever its FMI version, interface or engine: its description, and simulators that
 * are stepped through time.
 */
package org.hres.fmi.importer;
