/** Looks over a plant that has started and not yet stepped: what it is, and what in it the user may not have meant. */
package org.hres.review;
