/** Torque, pitch and supervisory control of a variable-speed turbine, its steady states, and gains derived from them. */
package org.hres.models.wind.control;
