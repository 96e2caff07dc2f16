package org.hres.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.hres.input.InputException;
import org.hres.study.Cluster;
import org.hres.study.Shipment;
import org.hres.study.Workers;

/** Makes this process the driver of a Spark application. Java's {@code spark.*} system properties configure it. */
public final class SparkCluster implements Cluster {
    @Override
    public Workers connect(String master, Shipment shipment) {
        SparkConf configuration = new SparkConf()
                .setMaster(master)
                .setIfMissing("spark.app.name", "hres")
                .setIfMissing("spark.ui.enabled", "false")
                // Results are records with immutable lists, which Kryo does not restore.
                .set("spark.serializer", "org.apache.spark.serializer.JavaSerializer")
                .setJars(program());
        try {
            return new SparkWorkers(new JavaSparkContext(configuration), shipment);
        } catch (Exception refusal) { // Scala throws checked exceptions that it does not declare
            throw new InputException(
                    "--spark " + master, "Spark did not start: " + SparkWorkers.reason(refusal), refusal);
        }
    }

    /** The archives of this module, of HRES and of its libraries, for the executors to fetch. */
    private static String[] program() {
        try (Stream<Path> libraries = Files.list(archiveOf(Cluster.class).resolveSibling(""))) {
            return Stream.concat(Stream.of(archiveOf(SparkCluster.class)), libraries.sorted())
                    .map(archive -> archive.toUri().toString())
                    .toArray(String[]::new);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    private static Path archiveOf(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
    }
}
