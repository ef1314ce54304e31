package io.sheetmill.render.pdf;

import static java.util.Objects.requireNonNull;

import io.sheetmill.render.pdf.syntax.CosObjects;
import io.sheetmill.render.pdf.syntax.PdfFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.UUID;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;

/** Writes the XMP packet in which PDF/X-4 repeats what the Info dictionary says. */
final class XmpMetadata {
    private XmpMetadata() {}

    /** Writes the packet uncompressed, for programs that scan files for it, and returns its number. */
    static int write(PdfInfo info, PdfX.Level level, byte[] id, PdfFile file) throws IOException {
        String packet = String.format(
                Locale.ROOT,
                """
                <?xpacket begin="\ufeff" id="W5M0MpCehiHzreSzNTczkc9d"?>
                <x:xmpmeta xmlns:x="adobe:ns:meta/">
                <rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">
                <rdf:Description rdf:about=""
                 xmlns:dc="http://purl.org/dc/elements/1.1/"
                 xmlns:pdf="http://ns.adobe.com/pdf/1.3/"
                 xmlns:pdfxid="http://www.npes.org/pdfx/ns/id/"
                 xmlns:xmp="http://ns.adobe.com/xap/1.0/"
                 xmlns:xmpMM="http://ns.adobe.com/xap/1.0/mm/">
                <dc:format>application/pdf</dc:format>
                <dc:title><rdf:Alt><rdf:li xml:lang="x-default">%1$s</rdf:li></rdf:Alt></dc:title>
                <pdf:Producer>%2$s</pdf:Producer>
                <pdf:Trapped>False</pdf:Trapped>
                <pdfxid:GTS_PDFXVersion>%3$s</pdfxid:GTS_PDFXVersion>
                <xmp:CreateDate>%4$s</xmp:CreateDate>
                <xmp:ModifyDate>%4$s</xmp:ModifyDate>
                <xmp:MetadataDate>%4$s</xmp:MetadataDate>
                <xmpMM:DocumentID>uuid:%5$s</xmpMM:DocumentID>
                <xmpMM:InstanceID>uuid:%5$s</xmpMM:InstanceID>
                <xmpMM:VersionID>1</xmpMM:VersionID>
                <xmpMM:RenditionClass>default</xmpMM:RenditionClass>
                </rdf:Description>
                </rdf:RDF>
                </x:xmpmeta>
                <?xpacket end="r"?>""",
                info.title().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"),
                PdfInfo.PRODUCER,
                level.label(),
                requireNonNull(info.date()).truncatedTo(ChronoUnit.SECONDS),
                UUID.nameUUIDFromBytes(id));
        COSDictionary entries = CosObjects.dictionary(COSName.METADATA, COSName.getPDFName("XML"));
        return file.addStream(entries, packet.getBytes(StandardCharsets.UTF_8));
    }
}
