package io.sheetmill.template.dom;

/** A child of an SVG element: another element, or text. */
public sealed interface ElementContent permits Element, ElementContent.Characters {
    /** Character data, as it stands in the file. */
    record Characters(String text) implements ElementContent {}
}
