/** A turbine as a static curve of power over wind speed: from a formula, or from a user's table. */
package org.hres.models.wind.curve;
