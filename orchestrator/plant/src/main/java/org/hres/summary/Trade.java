package org.hres.summary;

/** The money that the exchange with the grid earned and cost during a run. */
public record Trade(double exportRevenue, double importCost) {}
