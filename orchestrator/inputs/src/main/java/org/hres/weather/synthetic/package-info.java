/** Weather from statistics and standards. Every value follows from the seed and the time alone. */
package org.hres.weather.synthetic;
