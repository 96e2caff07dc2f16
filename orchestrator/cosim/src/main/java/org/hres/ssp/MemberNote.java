package org.hres.ssp;

/**
 * What an archive keeps of a member for the layer above, which alone gives it a meaning.
 *
 * @param role any text; empty if the archive has none
 * @param looksAhead whether the member had ports for a trial of each step
 */
public record MemberNote(String role, boolean looksAhead) {}
