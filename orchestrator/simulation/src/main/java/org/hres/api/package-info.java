/**
 * The public Java API. It alone is kept from release to release; every other package of HRES is internal, whatever
 * its classes' visibility.
 */
package org.hres.api;
