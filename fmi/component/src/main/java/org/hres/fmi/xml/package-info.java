/** Writes XML, for model descriptions and SSP files alike. */
package org.hres.fmi.xml;
