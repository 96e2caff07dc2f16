/** The masses, shaft and gearbox between the blades and the air gap. */
package org.hres.models.wind.drivetrain;
