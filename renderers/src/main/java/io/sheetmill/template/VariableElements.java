package io.sheetmill.template;

import io.sheetmill.template.dom.CssDeclarations;
import io.sheetmill.template.dom.Element;
import io.sheetmill.template.text.Placeholder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The elements of a template that table rows may edit, and which other elements depend on them. */
record VariableElements(Drawing drawing, Variables given) {
    /** Tells whether an attribute of {@code element} holds a placeholder, so that it makes no sense until a row fills it in. */
    boolean awaitsValue(Element element) {
        return !element.name().equals("image")
                && element.attributes().values().stream()
                        .anyMatch(value ->
                                !Placeholder.in(value, given.placeholders()).isEmpty());
    }

    boolean contains(Element element) {
        return given.elements().contains(element);
    }

    /** Tells whether any row can change how {@code element} looks. */
    boolean affect(Element element) {
        return !given.elements().isEmpty()
                && (contains(element) || !reachedFrom(List.of(element)).isEmpty());
    }

    /** Returns those whose style is compiled along with {@code element}: itself, and the spans if it is a text. */
    List<Element> styledWith(Element element) {
        return partsOf(element).stream().filter(this::contains).toList();
    }

    /** Returns those that {@code element} draws on by way of a gradient, a clip, a text's shape or the like. */
    List<Element> linkedFrom(Element element) {
        List<Element> targets = new ArrayList<>();
        for (Element part : partsOf(element)) {
            addLinks(part, !part.name().equals("use"), targets);
        }
        return reachedFrom(targets);
    }

    private static List<Element> partsOf(Element element) {
        return element.isText() ? element.subtree() : List.of(element);
    }

    /** Returns those among {@code starts}, within them, and in all that they link to. */
    List<Element> reachedFrom(List<Element> starts) {
        List<Element> found = new ArrayList<>();
        Set<Element> seen = new HashSet<>();
        Deque<Element> waiting = new ArrayDeque<>(starts);
        while (!waiting.isEmpty()) {
            Element element = waiting.poll();
            if (seen.add(element)) {
                if (contains(element)) {
                    found.add(element);
                }
                waiting.addAll(element.children());
                addLinks(element, true, waiting);
            }
        }
        return found;
    }

    private void addLinks(Element element, boolean withHref, Collection<Element> targets) {
        List<String> links = new ArrayList<>();
        if (withHref) {
            links.add(element.attribute("href", ""));
        }
        if (drawing.cascade().mayLink(element)) {
            drawing.cascade().declared(element).values().forEach(value -> links.addAll(CssDeclarations.links(value)));
        }
        for (String link : links) {
            Element target = drawing.linked(link);
            if (target != null) {
                targets.add(target);
            }
        }
    }
}
