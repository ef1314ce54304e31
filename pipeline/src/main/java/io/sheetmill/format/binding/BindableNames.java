package io.sheetmill.format.binding;

import io.sheetmill.table.Words;
import io.sheetmill.template.dom.Element;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An index of the names within one SVG element that a header can refer to: ids, perhaps labels, and placeholders. */
final class BindableNames {
    private static final Set<String> FILLABLE = Set.of("text", "flowRoot", "flowSpan", "image", "use");

    /** Editors number these on their own, so a glob would catch them by accident: they take a full name. */
    private static final Set<String> FILLABLE_BY_NAME = Set.of("tspan", "textPath", "flowPara");

    /** What a name stands for. An element's id and its label mean the same. */
    private record Meaning(List<Element> targets, String placeholder) {}

    private final Element top;
    private final Map<String, List<Element>> named = new LinkedHashMap<>();
    private final Map<String, List<Element>> mentioning = new LinkedHashMap<>();

    BindableNames(Element top, BindingRules rules) {
        this.top = top;
        for (Element element : top.subtree()) {
            add(named, element.id(), element);
            if (rules == BindingRules.BY_ID_OR_LABEL) {
                add(named, element.attribute("inkscape:label"), element);
            }
            for (String placeholder : Placeholders.in(element)) {
                add(mentioning, placeholder, element);
            }
        }
    }

    BindableNames withLabels() {
        return new BindableNames(top, BindingRules.BY_ID_OR_LABEL);
    }

    /** Returns the elements that {@code column} edits as a whole. */
    List<Element> targetsOf(HeaderColumn column) {
        return switch (column.kind()) {
            case CONTENT -> fillable(column.target());
            case CHOICE -> matching(column.target() + "-*");
            case OPTION, ATTRIBUTE, PROPERTY -> matching(column.target());
            case TEMPLATE, TEMPLATE_WITHOUT_RECT, NAME, BACK -> List.of();
        };
    }

    /** Returns the texts and images that hold the placeholder which {@code column} fills. */
    List<Element> mentionsOf(HeaderColumn column) {
        return column.fillsPlaceholder() ? mentioning.getOrDefault(column.target(), List.of()) : List.of();
    }

    Set<Element> reachOf(HeaderColumn column) {
        Set<Element> reach = new LinkedHashSet<>(targetsOf(column));
        reach.addAll(mentionsOf(column));
        return reach;
    }

    boolean binds(HeaderColumn column) {
        return !reachOf(column).isEmpty();
    }

    /** Returns the elements {@code prefix-SUFFIX} by their suffix. */
    Map<String, List<Element>> choicesOf(String prefix) {
        Map<String, List<Element>> choices = new LinkedHashMap<>();
        named.forEach((name, elements) -> {
            for (int dash = name.indexOf('-'); dash >= 0; dash = name.indexOf('-', dash + 1)) {
                if (Glob.matches(prefix, name.substring(0, dash))) {
                    choices.computeIfAbsent(name.substring(dash + 1), suffix -> new ArrayList<>())
                            .addAll(elements);
                }
            }
        });
        return choices;
    }

    List<Element> matching(String pattern) {
        if (named.containsKey(pattern) || !Glob.isPattern(pattern)) {
            return named.getOrDefault(pattern, List.of());
        }
        Set<Element> matches = new LinkedHashSet<>();
        named.forEach((name, elements) -> {
            if (Glob.matches(pattern, name)) {
                matches.addAll(elements);
            }
        });
        return List.copyOf(matches);
    }

    /** Returns what a column of this kind could name, with the ids that an editor made up last. */
    List<String> namesFor(HeaderColumn.Kind kind) {
        Set<String> chosen = new LinkedHashSet<>();
        Set<String> madeUp = new LinkedHashSet<>();
        named.forEach((name, elements) -> {
            Set<String> names = isMadeUp(name, elements.get(0)) ? madeUp : chosen;
            if (kind == HeaderColumn.Kind.CHOICE) {
                for (int dash = name.indexOf('-', 1); dash > 0; dash = name.indexOf('-', dash + 1)) {
                    names.add(name.substring(0, dash));
                }
            } else if (kind != HeaderColumn.Kind.CONTENT || !fillable(name).isEmpty()) {
                names.add(name);
            }
        });
        if (kind == HeaderColumn.Kind.CONTENT) {
            chosen.addAll(mentioning.keySet());
        }
        chosen.addAll(madeUp);
        return List.copyOf(chosen);
    }

    /** Returns {@code column} under each name here that it spells loosely, once for each distinct meaning. */
    List<HeaderColumn> respellingsOf(HeaderColumn column) {
        String folded = Words.fold(column.target());
        Map<Meaning, HeaderColumn> meanings = new LinkedHashMap<>();
        for (String name : namesFor(column.kind())) {
            if (Words.fold(name).equals(folded)) {
                HeaderColumn respelt = column.aimedAt(name);
                String placeholder = mentionsOf(respelt).isEmpty() ? "" : name;
                meanings.putIfAbsent(new Meaning(targetsOf(respelt), placeholder), respelt);
            }
        }
        return List.copyOf(meanings.values());
    }

    /** Tells an id such as {@code rect1234-5}. */
    static boolean isMadeUp(String id, Element element) {
        int length = element.name().length();
        return id.startsWith(element.name()) && id.length() > length && Character.isDigit(id.charAt(length));
    }

    private List<Element> fillable(String pattern) {
        List<Element> fillable = new ArrayList<>(1);
        for (Element element : matching(pattern)) {
            if (FILLABLE.contains(element.name())
                    || (FILLABLE_BY_NAME.contains(element.name()) && named.containsKey(pattern))) {
                fillable.add(element);
            }
        }
        return fillable;
    }

    private static void add(Map<String, List<Element>> index, @Nullable String name, Element element) {
        if (name != null && !name.isEmpty()) {
            List<Element> elements = index.computeIfAbsent(name, key -> new ArrayList<>(1));
            if (elements.isEmpty() || !elements.get(elements.size() - 1).equals(element)) {
                elements.add(element);
            }
        }
    }
}
