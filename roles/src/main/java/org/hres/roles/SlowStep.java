package org.hres.roles;

/**
 * A member's step that takes far longer than it need.
 *
 * @param seconds about what it takes on one core of a present-day processor
 * @param advice names the faster choice, and what that gives up
 */
public record SlowStep(double seconds, String advice) {}
