/** The two commands that the build runs: one makes a module's FMUs, the other the manual's variable tables. */
package org.hres.fmi.exporter;
