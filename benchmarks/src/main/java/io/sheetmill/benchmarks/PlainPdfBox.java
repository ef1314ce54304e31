package io.sheetmill.benchmarks;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.util.Matrix;

/** A simpler card, written as PDFBox's own examples would: no template, no kerning, each picture and font embedded once. */
final class PlainPdfBox implements AutoCloseable {
    private final PDDocument document = new PDDocument();
    private final Map<String, PDImageXObject> pictures = new HashMap<>();
    private final Workload workload;
    private final PDFont body;
    private final PDFont heading;

    PlainPdfBox(Workload workload) throws IOException {
        this.workload = workload;
        this.body = font("DejaVuSans");
        this.heading = font("DejaVuSerif-Bold");
    }

    void addPage(List<Card> cards) throws IOException {
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        try (PDPageContentStream out = new PDPageContentStream(document, page)) {
            for (int place = 0; place < cards.size(); place++) {
                out.saveGraphicsState();
                out.transform(Matrix.getTranslateInstance(place % 3 * 180f, Math.floorDiv(place, 3) * 252f));
                draw(cards.get(place), out);
                out.restoreGraphicsState();
            }
        }
    }

    void save(OutputStream out) throws IOException {
        document.save(out);
    }

    @Override
    public void close() throws IOException {
        document.close();
    }

    private void draw(Card card, PDPageContentStream out) throws IOException {
        fill(out, Color.DARK_GRAY, new PDRectangle(0, 0, 180, 252));
        fill(out, Color.decode(card.colour()), new PDRectangle(9, 21, 162, 222));
        fill(out, Color.WHITE, new PDRectangle(11, 23, 158, 76));
        if (!pictures.containsKey(card.art())) {
            pictures.put(
                    card.art(),
                    PDImageXObject.createFromFile(workload.resolve(card.art()).toString(), document));
        }
        out.drawImage(pictures.get(card.art()), 11, 130, 158, 110);
        out.setNonStrokingColor(Color.BLACK);
        centre(out, heading, card.title(), 114);
        centre(out, heading, Integer.toString(card.cost()), 220);
        centre(out, body, card.id(), 10);
        String line = "";
        int y = 86;
        for (String word : card.rules().split(" ", -1)) {
            if (widthOf(body, line + word) > 145) {
                centre(out, body, line, y);
                y -= 10;
                line = "";
            }
            line += word + " ";
        }
        centre(out, body, line, y);
    }

    private static void fill(PDPageContentStream out, Color colour, PDRectangle box) throws IOException {
        out.setNonStrokingColor(colour);
        out.addRect(box.getLowerLeftX(), box.getLowerLeftY(), box.getWidth(), box.getHeight());
        out.fill();
    }

    private static void centre(PDPageContentStream out, PDFont font, String text, int y) throws IOException {
        out.beginText();
        out.setFont(font, 8);
        out.newLineAtOffset(90 - widthOf(font, text) / 2, y);
        out.showText(text);
        out.endText();
    }

    private static float widthOf(PDFont font, String text) throws IOException {
        return font.getStringWidth(text) * 8 / 1000;
    }

    private PDFont font(String name) throws IOException {
        try (InputStream file =
                PlainPdfBox.class.getResourceAsStream("/net/sf/jasperreports/fonts/dejavu/" + name + ".ttf")) {
            return PDType0Font.load(document, file);
        }
    }
}
