package org.hres.models.pv.curve;

/** How a circuit's saturation current follows temperature, and its shunt the irradiance. */
public enum SaturationLaw {
    /** De Soto's: the band gap narrows with temperature, and the shunt conducts in proportion to irradiance. */
    DE_SOTO,
    /** Enagi et al. 2019, eq. 3.6: a constant band gap over the ideality factor, and a constant shunt. */
    CONSTANT_BAND_GAP
}
