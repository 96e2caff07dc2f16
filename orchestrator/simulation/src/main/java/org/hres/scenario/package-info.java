/** Reads a scenario, checks it, and turns it into a wired system. */
package org.hres.scenario;
