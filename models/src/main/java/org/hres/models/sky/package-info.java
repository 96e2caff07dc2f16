/** Sunlight on a tilted plane: the components of irradiance, models of the sky, and trackers. */
package org.hres.models.sky;
