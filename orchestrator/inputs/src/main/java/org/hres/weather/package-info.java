/** The weather and load of a scenario: where each quantity comes from, aligned in time and drawn for a run. */
package org.hres.weather;
