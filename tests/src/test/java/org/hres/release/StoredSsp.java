package org.hres.release;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.hres.fmi.archive.Element;

/** Release 1's SSP archive, packed again from its stored text and today's FMUs, so that no binary is stored. */
final class StoredSsp {
    private static final String STRUCTURE = "SystemStructure.ssd";
    private static final String DESCRIPTION = "modelDescription.xml";
    private static final String PLAYER = "TablePlayer";

    private StoredSsp() {}

    static Path pack(Path target) throws IOException {
        Path structure = Release1.file("ssp").resolve(STRUCTURE);
        Map<String, byte[]> files = new LinkedHashMap<>();
        files.put(STRUCTURE, Files.readAllBytes(structure));
        for (Element component :
                Element.parse(STRUCTURE, Files.newInputStream(structure)).all("System", "Elements", "Component")) {
            files.put(component.required("source"), fmu(component));
        }
        return Files.write(target, zip(files));
    }

    private static byte[] fmu(Element component) throws IOException {
        String model = component
                .first("Annotations", "Annotation", "Member")
                .map(member -> member.required("role").replace("InnerJunction", "Junction"))
                .orElse(PLAYER);
        Map<String, byte[]> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Form.FMI2.archive(model))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        files.put(DESCRIPTION, withIntegersForEnumerations(files.get(DESCRIPTION), component));
        if (model.equals(PLAYER)) {
            for (Path table : Release1.files(Release1.file("ssp/tables"))) {
                files.put("resources/" + table.getFileName(), Files.readAllBytes(table));
            }
        }
        return zip(files);
    }

    /** Release 1 declared the enumerations that the system sets as integers, in the archive's copy of an FMU. */
    private static byte[] withIntegersForEnumerations(byte[] description, Element component) {
        String xml = new String(description, StandardCharsets.UTF_8);
        for (Element parameter : component.all(
                "ParameterBindings",
                "ParameterBinding",
                "ParameterValues",
                "ParameterSet",
                "Parameters",
                "Parameter")) {
            String variable = "<ScalarVariable name=\"" + Pattern.quote(parameter.required("name")) + "\"[^<]*";
            xml = xml.replaceFirst("(" + variable + ")<Enumeration declaredType=\"[^\"]*\"", "$1<Integer");
        }
        return xml.getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.setLevel(Deflater.NO_COMPRESSION);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
