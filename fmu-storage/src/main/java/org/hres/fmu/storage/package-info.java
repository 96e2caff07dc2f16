/** The Storage FMU: binds the models of {@code org.hres.models.storage} to their variables. */
package org.hres.fmu.storage;
