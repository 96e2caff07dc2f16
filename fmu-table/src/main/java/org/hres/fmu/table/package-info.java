/** The TablePlayer FMU, which carries a time series into a system so that an exported archive runs alone. */
package org.hres.fmu.table;
