package org.hres.fmi.metadata;

import org.hres.fmi.component.Component;
import org.hres.fmi.xml.XmlTag;

/** Writes an FMU's {@code documentation/index.html}. */
public final class DocumentationPage {
    private static final String PAGE = """
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <title>%1$s</title>
            <style>
            body { font: 15px/1.45 system-ui, sans-serif; margin: 2em auto; max-width: 75em; padding: 0 1em; }
            table { border-collapse: collapse; width: 100%%; }
            th, td { border-bottom: 1px solid #ccc; padding: 0.25em 0.6em; text-align: left; vertical-align: top; }
            td:first-child { font-family: ui-monospace, monospace; }
            </style>
            </head>
            <body>
            <h1>%1$s</h1>
            <p>%2$s</p>
            <p>An FMU of HRES %3$s for FMI %4$s Model Exchange and Co-Simulation. It needs only the system's C library.
            It runs on its start values. Values are in SI units, power is positive toward the grid, and 1e30 stands for
            "no limit". The equations are in <code>docs/models/%1$s.md</code> of HRES.</p>
            <p>The outputs of the default experiment are in <code>extra/%5$s/%6$s</code>.
            See also the <a href="licenses/license.txt">licences</a>.</p>
            %7$s</body>
            </html>
            """;

    private DocumentationPage() {}

    public static String write(Declaration declaration, FmiVersion version, String release) {
        Component component = declaration.component();
        return PAGE.formatted(
                component.name(),
                XmlTag.escape(component.description()),
                release,
                version.number(),
                ReferenceResult.STANDARD,
                ReferenceResult.FILE,
                new VariableTable(declaration).html());
    }
}
