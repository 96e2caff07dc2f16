/**
 * A wired system of FMUs as plain, checked data. Scenarios and SSP archives are read into it, and the master runs it.
 */
package org.hres.system;
