package org.hres.fmi.metadata;

import java.util.List;
import org.hres.fmi.xml.XmlTag;

/** Writes {@code sources/buildDescription.xml}, which FMI 2.0.5 takes over from FMI 3. */
public final class BuildDescription {
    private BuildDescription() {}

    /** The document, with the options that gcc and clang need. */
    public static String write(String modelIdentifier, List<String> sourceFiles, List<String> options) {
        XmlTag root = new XmlTag("fmiBuildDescription").with("fmiVersion", FmiVersion.FMI3.number());
        XmlTag files = root.add("BuildConfiguration")
                .with("modelIdentifier", modelIdentifier)
                .add("SourceFileSet")
                .with("language", "C11")
                .with("compilerOptions", String.join(" ", options));
        sourceFiles.forEach(file -> files.add("SourceFile").with("name", file));
        return root.toDocument();
    }
}
