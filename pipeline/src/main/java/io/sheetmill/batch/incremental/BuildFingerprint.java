package io.sheetmill.batch.incremental;

import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Scene;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.zip.ZipFile;

/** Fingerprints this build of sheetmill and its Java version, since any other might draw differently. */
public final class BuildFingerprint {
    private BuildFingerprint() {}

    /** Two builds from source may share a version number, so the content of the jars counts too. */
    public static long fingerprint(String version) {
        Fingerprint build =
                new Fingerprint("build").add(version).add(Runtime.version().feature());
        addJarOf(BuildFingerprint.class, build);
        addJarOf(Scene.class, build);
        return build.value();
    }

    private static void addJarOf(Class<?> type, Fingerprint build) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        try {
            File jar = source == null ? null : new File(source.getLocation().toURI());
            if (jar != null && jar.isFile()) {
                try (ZipFile entries = new ZipFile(jar)) {
                    // A sum, since the order of the entries depends on the file system that they were packed from.
                    build.add(entries.stream()
                            .mapToLong(entry -> Fingerprint.mix(entry.getName().hashCode(), entry.getCrc()))
                            .sum());
                }
            }
        } catch (IOException | URISyntaxException failure) {
            throw new IllegalStateException("cannot read the jar of " + type, failure);
        }
    }
}
