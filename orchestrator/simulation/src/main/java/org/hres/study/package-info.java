/**
 * What all studies share: many runs of one scenario, on threads or a cluster, with a journal to resume from. Results
 * are always taken in the order of asking, so they do not depend on where or when a run was done.
 */
package org.hres.study;
