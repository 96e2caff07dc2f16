/** From PV modules to the grid: cell temperature, the array, maximum power tracking and the inverter. */
package org.hres.models.pv;
