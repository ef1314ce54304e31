package io.sheetmill.render.pdf.colour;

import io.sheetmill.files.BundledFiles;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.FlateCompression;
import io.sheetmill.render.pdf.syntax.PdfFile;
import io.sheetmill.scene.Fingerprint;
import io.sheetmill.scene.Fingerprinted;
import java.awt.color.CMMException;
import java.awt.color.ICC_Profile;
import java.awt.color.ProfileDataException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.jspecify.annotations.Nullable;

/** The ICC profile of a CMYK press. Immutable, and equal to another of the same content and name. */
public final class PressProfile implements Fingerprinted {
    private static final String BUNDLED_FILE = "ISOcoated_v2_300_bas.icc";
    private static final String HINT = "ask the shop for the CMYK profile of its press, or leave --icc out for FOGRA39";
    private static final int MOST_BYTES = 1 << 25;

    /** A profile's tables hardly compress, so more effort would be wasted. */
    private static final int LEVEL = 1;

    private static @Nullable PressProfile bundled;

    private final String name;
    private final @Nullable String registeredCondition;
    private final Origin origin;
    private final int version;
    private final short[] samples;
    private final byte[] deflated;
    private final long fingerprint;

    private PressProfile(byte[] bytes, String name, @Nullable String registeredCondition, Origin origin) {
        this.name = name;
        this.registeredCondition = registeredCondition;
        this.origin = origin;
        try {
            ICC_Profile profile = ICC_Profile.getInstance(bytes);
            if (profile.getColorSpaceType() != java.awt.color.ColorSpace.TYPE_CMYK
                    || profile.getProfileClass() != ICC_Profile.CLASS_OUTPUT) {
                throw new ProblemException(origin, "this profile does not describe a CMYK press", HINT);
            }
            this.version = profile.getMajorVersion();
            this.samples = CmykLookupTable.sample(profile);
        } catch (IllegalArgumentException | CMMException | ProfileDataException unreadable) {
            throw new ProblemException(
                    Problem.error(origin, "this is not an ICC profile, or it is damaged", HINT), unreadable);
        }
        this.deflated = FlateCompression.compress(bytes, LEVEL);
        this.fingerprint = new Fingerprint("profile").add(bytes).add(name).value();
    }

    /** Returns the profile that comes with sheetmill: offset on coated paper, with at most 300% ink. */
    public static synchronized PressProfile fogra39() {
        if (bundled == null) {
            byte[] bytes = BundledFiles.read(PressProfile.class, BUNDLED_FILE);
            bundled = new PressProfile(bytes, "ISO Coated v2 300% (basICColor)", "FOGRA39", Origin.NOWHERE);
        }
        return bundled;
    }

    /** Reads a profile, or throws a {@link ProblemException} if the file is not one of a CMYK press. */
    public static PressProfile read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES);
            return new PressProfile(bytes, String.valueOf(file.getFileName()), null, Origin.of(file));
        } catch (IOException failure) {
            throw ProblemException.ofFile(Origin.NOWHERE, "read", file, failure);
        }
    }

    public void checkFitsPdf14() {
        if (version > 2) {
            throw new ProblemException(
                    origin,
                    "PDF/X-1a cannot hold a profile of ICC version " + version,
                    "use the profile's version 2 edition, or --pdfx 4");
        }
    }

    public CmykLookupTable table(InkLimit limit) {
        return new CmykLookupTable(samples, limit);
    }

    /** Writes the profile, and returns the output intent that names it. */
    public COSDictionary writeIntent(PdfFile file) throws IOException {
        COSDictionary stream = new COSDictionary();
        stream.setInt(COSName.N, CmykLookupTable.INKS);
        stream.setItem(COSName.FILTER, COSName.FLATE_DECODE);
        COSDictionary intent = CosObjects.dictionary(COSName.OUTPUT_INTENT);
        intent.setName(COSName.S, "GTS_PDFX");
        intent.setString(
                COSName.OUTPUT_CONDITION_IDENTIFIER, registeredCondition == null ? "Custom" : registeredCondition);
        if (registeredCondition != null) {
            intent.setString(COSName.REGISTRY_NAME, "http://www.color.org");
        }
        intent.setString(COSName.INFO, name);
        intent.setItem(COSName.DEST_OUTPUT_PROFILE, CosObjects.reference(file.addStream(stream, deflated)));
        return intent;
    }

    @Override
    public long fingerprint() {
        return fingerprint;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PressProfile profile && profile.fingerprint == fingerprint;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(fingerprint);
    }
}
