/** Price-driven dispatch: a schedule for the grid power, from a linear program over a rolling horizon. */
package org.hres.economics.planning;
