package io.sheetmill.template;

import io.sheetmill.template.dom.Element;
import java.util.Set;

/**
 * What a template is told of the rows that will fill it in.
 *
 * @param elements those that rows may edit, among them those that hold a placeholder
 * @param placeholders the names of those that rows fill
 * @param omitted the elements that are not drawn where they stand, such as those on another page; their clones are
 * @param closesUpLines whether a line that has nothing but empty placeholders gives up its room
 */
public record Variables(Set<Element> elements, Set<String> placeholders, Set<Element> omitted, boolean closesUpLines) {
    public static final Variables NONE = new Variables(Set.of(), Set.of());

    public Variables {
        elements = Set.copyOf(elements);
        placeholders = Set.copyOf(placeholders);
        omitted = Set.copyOf(omitted);
    }

    public Variables(Set<Element> elements, Set<String> placeholders) {
        this(elements, placeholders, Set.of(), false);
    }
}
