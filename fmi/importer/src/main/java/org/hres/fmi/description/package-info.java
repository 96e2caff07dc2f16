/**
 * Reads the model description of FMI 2.0 and 3.0. Nothing here loads native code.
 */
package org.hres.fmi.description;
