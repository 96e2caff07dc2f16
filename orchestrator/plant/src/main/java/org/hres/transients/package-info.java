/** What a transient run is read for: frequency, ride-through and shaft loads, gathered from its rows in flat memory. */
package org.hres.transients;
