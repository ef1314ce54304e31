package io.sheetmill.text.font;

import io.sheetmill.files.Confinement;
import io.sheetmill.files.FileVersion;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Severity;
import io.sheetmill.scene.Fingerprint;
import java.awt.FontFormatException;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.AccessDeniedException;
import java.nio.file.AccessMode;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Indexes the font files in folders. */
public final class FontFileScanner {
    private static final List<String> EXTENSIONS = List.of(".ttf", ".otf", ".ttc", ".otc");
    private static final int SYSTEM_DEPTH = 8;
    private static final String REMEDY = "replace it with a TrueType or OpenType file that works";

    private final List<FontEntry> entries = new ArrayList<>();
    private final List<Problem> faults = new ArrayList<>();

    private final Confinement confinement;

    /** Installed fonts can be huge, and nobody edits them, so they are neither copied nor checked for changes. */
    private final boolean areInstalled;

    private FontFileScanner(Confinement confinement, boolean areInstalled) {
        this.areInstalled = areInstalled;
        this.confinement = confinement;
    }

    /** Indexes the files directly in {@code folders}, which need not exist. */
    static FontIndex in(List<Path> folders, Confinement confinement) {
        return new FontFileScanner(confinement, false).index(folders, 1);
    }

    /** Indexes the fonts installed for this user and for the whole machine. */
    static FontIndex installed() {
        return new FontFileScanner(Confinement.NONE, true).index(installedFolders(), SYSTEM_DEPTH);
    }

    /** Returns a number that changes when a font is installed, replaced or removed. It reads none of them. */
    public static long installedFingerprint() {
        Fingerprint all = new Fingerprint("installed");
        FontFileScanner lister = new FontFileScanner(Confinement.NONE, true);
        for (Path folder : installedFolders()) {
            for (Path font : lister.list(folder, SYSTEM_DEPTH)) {
                all.add(font.toString())
                        .add(font.toFile().length())
                        .add(font.toFile().lastModified());
            }
        }
        return all.value();
    }

    private static List<Path> installedFolders() {
        String home = System.getProperty("user.home", "");
        List<Path> folders = new ArrayList<>();
        addFolder(folders, System.getenv("XDG_DATA_HOME"), "fonts");
        addFolder(folders, System.getenv("LOCALAPPDATA"), "Microsoft/Windows/Fonts");
        addFolder(folders, System.getenv("WINDIR"), "Fonts");
        for (String own : List.of(".local/share/fonts", ".fonts", "Library/Fonts")) {
            addFolder(folders, home, own);
        }
        for (String shared :
                List.of("usr/local/share/fonts", "usr/share/fonts", "Library/Fonts", "System/Library/Fonts")) {
            addFolder(folders, "/", shared);
        }
        return folders;
    }

    private static void addFolder(List<Path> folders, @Nullable String base, String rest) {
        if (base != null && !base.isEmpty()) {
            folders.add(Path.of(base, rest));
        }
    }

    private FontIndex index(List<Path> folders, int depth) {
        for (Path folder : new LinkedHashSet<>(folders)) {
            confinement.notice(folder);
            if (Files.isDirectory(folder) && admits(folder, "font folder")) {
                list(folder, depth).forEach(this::add);
            }
        }
        return new FontIndex(entries, faults);
    }

    private boolean admits(Path path, String what) {
        try {
            confinement.check(path, what, path.toString());
            return true;
        } catch (ProblemException outside) {
            faults.add(outside.problem().as(Severity.WARNING));
            return false;
        }
    }

    private Set<Path> list(Path folder, int depth) {
        Set<Path> files = new TreeSet<>();
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), depth, new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                    if (attributes.isRegularFile()
                            && isFontName(String.valueOf(file.getFileName()))
                            && admits(file, "font")) {
                        files.add(file);
                    }
                    return FileVisitResult.CONTINUE;
                }

                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) {
                    addListingFault(file, failure);
                    return FileVisitResult.CONTINUE;
                }
            });
        } catch (IOException failure) {
            addListingFault(folder, failure);
        }
        return files;
    }

    private void addListingFault(Path folder, IOException failure) {
        faults.add(ProblemException.ofFile(Origin.NOWHERE, "read", folder, failure)
                .problem()
                .as(Severity.WARNING));
    }

    /** Tells whether a file of this name in a font folder is read. */
    public static boolean isFontName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return !name.startsWith(".") && EXTENSIONS.contains(name.substring(Math.max(name.length() - 4, 0)));
    }

    private void add(Path file) {
        Optional<FileVersion> version = areInstalled ? Optional.empty() : FileVersion.of(file);
        Runnable checkUnchanged = () -> version.ifPresent(indexed -> indexed.checkUnchanged(file));
        try (RandomAccessFile opened = open(file)) {
            List<FontTables> faces = FontTables.read((offset, length) -> read(opened, offset, length));
            for (int i = 0; i < faces.size(); i++) {
                entries.add(entry(file, i, faces.get(i), checkUnchanged));
            }
        } catch (IOException failure) {
            checkUnchanged.run();
            faults.add(unusable(file, failure).as(Severity.WARNING));
        }
    }

    private FontEntry entry(Path file, int index, FontTables tables, Runnable checkUnchanged) throws IOException {
        List<String> families = new ArrayList<>(tables.names(FontTables.TYPOGRAPHIC_FAMILY));
        families.addAll(tables.names(FontTables.FAMILY));
        if (families.isEmpty() || !tables.hasOutlines()) {
            throw new IOException(families.isEmpty() ? "it has no family name" : "its glyphs are not outlines");
        }
        List<String> ownNames = new ArrayList<>(tables.names(FontTables.POSTSCRIPT_NAME));
        String postScriptName = ownNames.isEmpty() ? families.get(0).replace(" ", "") : ownNames.get(0);
        ownNames.addAll(tables.names(FontTables.FULL_NAME));
        ownNames.add(String.valueOf(file.getFileName()));
        FontMetrics metrics = tables.metrics();
        long stated = tables.fingerprint();
        return new FontEntry(families, ownNames, tables.style(), () -> {
            try {
                return areInstalled
                        ? new FontFace(AwtFont.of(file, index, checkUnchanged), postScriptName, metrics, stated)
                        : loadEditable(file, index, postScriptName, metrics, stated, checkUnchanged);
            } catch (IOException | FontFormatException failure) {
                throw new ProblemException(unusable(file, failure), failure);
            } finally {
                checkUnchanged.run();
            }
        });
    }

    /** Loads a face of a project's font from a copy, so that the file need not be checked for every word. */
    private static FontFace loadEditable(
            Path file, int index, String name, FontMetrics metrics, long stated, Runnable checkUnchanged)
            throws IOException, FontFormatException {
        byte[] bytes = AwtFont.readAll(file);
        checkUnchanged.run();
        long fingerprint = FontTables.fingerprint(stated, bytes);
        try {
            return FontFace.copyOf(bytes, index, name, metrics, fingerprint);
        } catch (IOException | FontFormatException noCopy) {
            // The file itself needs no temporary folder, and any fault in it is reported under its own name.
            return new FontFace(AwtFont.of(file, index, checkUnchanged), name, metrics, fingerprint);
        }
    }

    private static Problem unusable(Path file, Exception failure) {
        String cause = failure instanceof AccessDeniedException ? "permission denied" : failure.getMessage();
        return Problem.error(Origin.of(file), "cannot use this font: " + cause, REMEDY);
    }

    /** Not a channel: an interrupt would close that, and the font would be remembered as broken. */
    private static RandomAccessFile open(Path file) throws IOException {
        file.getFileSystem().provider().checkAccess(file, AccessMode.READ);
        return new RandomAccessFile(file.toFile(), "r");
    }

    private static ByteBuffer read(RandomAccessFile file, long offset, int length) throws IOException {
        if (length > 0 && offset + length > file.length()) {
            throw new EOFException(FontTables.CUT_SHORT);
        }
        byte[] bytes = new byte[length];
        file.seek(offset);
        file.readFully(bytes);
        return ByteBuffer.wrap(bytes);
    }
}
