package org.hres.system;

/**
 * The ports of a member that tries each step with no limit first. The step is repeated from its saved state if the
 * limit then binds.
 *
 * @param offer the output that others are told the trial's mean rate in place of
 * @param limit the input that bounds the rate
 * @param integral the variable that integrates the rate
 */
public record LookAheadPorts(Port offer, Port limit, Port integral) {}
