/**
 * Rules that share power among sources, stores, a backup generator and the grid. All powers are in W, and are
 * positive toward the grid.
 */
package org.hres.models.dispatch;
