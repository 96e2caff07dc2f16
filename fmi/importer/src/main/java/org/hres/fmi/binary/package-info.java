/**
 * The C interface of FMI 2.0 and 3.0: instances, their variables, saved states and log messages.
 */
package org.hres.fmi.binary;
