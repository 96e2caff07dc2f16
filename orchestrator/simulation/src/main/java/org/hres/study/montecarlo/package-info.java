/** One plant under many weather draws: the spread of its figures, and fan charts of its powers. */
package org.hres.study.montecarlo;
