package org.hres.ssp;

import org.hres.fmi.xml.XmlTag;

/** What OMSimulator asks of an archive beyond the standard. */
final class OmSimulator {
    private static final String NAMESPACE =
            "https://raw.githubusercontent.com/OpenModelica/OMSimulator/master/schema/oms.xsd";

    private OmSimulator() {}

    /** The nearest name that it takes. */
    static String identifier(String name) {
        String plain = name.replaceAll("\\W", "_");
        return plain.matches("[A-Za-z].*") ? plain : "x" + plain;
    }

    /** Adds its annotation, which has to be the first of a list, and gives the element to fill. */
    static XmlTag annotate(XmlTag annotations) {
        return annotations
                .add("ssc:Annotation")
                .with("type", "org.openmodelica")
                .add("oms:Annotations")
                .with("xmlns:oms", NAMESPACE);
    }

    /** Tells it to co-simulate with a fixed step, in s. */
    static void setStep(XmlTag systemAnnotations, double step) {
        annotate(systemAnnotations)
                .add("oms:SimulationInformation")
                .add("oms:FixedStepMaster")
                .with("description", "oms-ma")
                .with("stepSize", step);
    }
}
