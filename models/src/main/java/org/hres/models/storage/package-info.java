/**
 * Energy storage: a converter in front of an energy balance or an equivalent circuit, with a response lag and ageing.
 * Power is positive toward the grid, so a discharge is positive.
 */
package org.hres.models.storage;
