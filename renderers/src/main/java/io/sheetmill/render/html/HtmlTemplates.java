package io.sheetmill.render.html;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.TemplateException;
import gg.jte.output.WriterOutput;
import io.sheetmill.files.BundledFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Runs the precompiled jte templates of the web pages, which escape whatever they are given. */
public final class HtmlTemplates {
    /** Stands near the top of every page, and so tells our pages from a user's own. */
    public static final String SIGNATURE = "<meta name=\"generator\" content=\"sheetmill\">";

    private static final TemplateEngine ENGINE = TemplateEngine.createPrecompiled(
            null, ContentType.Html, HtmlTemplates.class.getClassLoader(), "io.sheetmill.render.html");
    private static final Map<String, String> STYLE_SHEETS = new ConcurrentHashMap<>();

    private HtmlTemplates() {}

    static void write(String template, Object model, Writer out) throws IOException {
        try {
            ENGINE.render(template, model, new WriterOutput(out));
        } catch (TemplateException e) {
            if (e.getCause() instanceof UncheckedIOException failure) {
                throw failure.getCause();
            }
            throw e;
        }
    }

    /** Returns a style sheet's text. Pages hold their styles, so that each is whole on its own. */
    public static String styleSheet(String name) {
        return STYLE_SHEETS.computeIfAbsent(
                name, file -> new String(BundledFiles.read(HtmlTemplates.class, file), StandardCharsets.UTF_8));
    }
}
