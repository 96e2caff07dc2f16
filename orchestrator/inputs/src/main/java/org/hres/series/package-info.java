/** Quantities that are known in advance for the whole run, such as weather, load and test signals. */
package org.hres.series;
