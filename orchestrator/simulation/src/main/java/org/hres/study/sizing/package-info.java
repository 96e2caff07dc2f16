/**
 * The search for the best sizes under constraints. Each variable has a list of values, and a point of the search holds
 * the index of one value of each.
 */
package org.hres.study.sizing;
