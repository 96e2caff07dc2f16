/** The rotor as one point: its torque and thrust from wind, speed and pitch, by a formula or a table for the power coefficient. */
package org.hres.models.wind.rotor;
