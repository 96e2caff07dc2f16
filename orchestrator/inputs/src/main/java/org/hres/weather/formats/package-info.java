/** Weather and load files as their providers write them, each turned into one table in SI on one clock. */
package org.hres.weather.formats;
