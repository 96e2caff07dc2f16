package org.hres.system;

/**
 * A change of an input or a tunable parameter during a run.
 *
 * @param step the index of the first step that sees it
 */
public record Event(long step, Assignment assignment) {}
