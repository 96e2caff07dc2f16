package org.hres.weather.solar;

/**
 * A place on the earth.
 *
 * @param latitude degrees north
 * @param longitude degrees east
 */
public record Site(double latitude, double longitude) {}
