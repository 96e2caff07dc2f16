/** The wind that reaches a turbine. The sub-packages hold the turbine: power curve, rotor, drive train and control. */
package org.hres.models.wind;
