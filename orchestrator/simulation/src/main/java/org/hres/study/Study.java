package org.hres.study;

/** A question that takes many runs to answer. */
public interface Study {
    Needs needs();

    /** Asks for runs, and draws its conclusions from them. */
    Findings carryOut(Runs runs);
}
