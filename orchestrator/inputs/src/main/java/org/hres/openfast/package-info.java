/** Makes a WindTurbine preset and its rotor table from the input files of FAST 8 or OpenFAST. */
package org.hres.openfast;
