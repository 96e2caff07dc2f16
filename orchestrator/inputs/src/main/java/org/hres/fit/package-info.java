/** PvArray parameters from what users have: a measured I-V curve, a datasheet, or the CEC libraries. */
package org.hres.fit;
