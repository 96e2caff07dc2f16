/** A backup generator that burns fuel: its load range and its fuel curve. */
package org.hres.models.generator;
