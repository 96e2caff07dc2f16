/** From the sun's position and horizontal irradiance to the light that reaches a fixed or tracking array. */
package org.hres.weather.solar;
