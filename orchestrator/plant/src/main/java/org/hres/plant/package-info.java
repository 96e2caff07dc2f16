/** What makes a system a plant: wiring by component type, and the metering of its energy. */
package org.hres.plant;
