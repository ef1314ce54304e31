package io.sheetmill.template.dom;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.batik.css.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.w3c.css.sac.AttributeCondition;
import org.w3c.css.sac.CSSException;
import org.w3c.css.sac.CombinatorCondition;
import org.w3c.css.sac.Condition;
import org.w3c.css.sac.ConditionalSelector;
import org.w3c.css.sac.DescendantSelector;
import org.w3c.css.sac.ElementSelector;
import org.w3c.css.sac.SiblingSelector;

/** A CSS selector, parsed by Batik and matched against our own elements. */
record CssSelector(Predicate<Element> test, int specificity) {
    private static final int PER_CLASS = 1 << 8;
    private static final int PER_ID = 1 << 16;
    private static final int LONGEST = 1000;

    /** Returns null for a selector that is malformed, or beyond CSS 2. */
    static @Nullable CssSelector parse(String text) {
        try {
            return text.length() > LONGEST
                    ? null
                    : of(new Parser().parseSelectors(text).item(0));
        } catch (CSSException | IOException unsupported) {
            return null;
        }
    }

    boolean matches(Element element) {
        return test.test(element);
    }

    private static CssSelector of(org.w3c.css.sac.Selector parsed) {
        if (parsed instanceof ConditionalSelector conditional) {
            return of(conditional.getSimpleSelector()).and(of(conditional.getCondition()));
        }
        if (parsed instanceof DescendantSelector nested) {
            CssSelector outer = of(nested.getAncestorSelector());
            int levels = nested.getSelectorType() == DescendantSelector.SAC_CHILD_SELECTOR ? 1 : Integer.MAX_VALUE;
            return of(nested.getSimpleSelector())
                    .and(new CssSelector(element -> outer.matchesAbove(element, levels), outer.specificity));
        }
        if (parsed instanceof SiblingSelector adjacent) {
            CssSelector before = of(adjacent.getSelector());
            return of(adjacent.getSiblingSelector())
                    .and(new CssSelector(
                            element -> previous(element).filter(before.test).isPresent(), before.specificity));
        }
        if (parsed instanceof ElementSelector named) {
            String name = named.getLocalName();
            return name == null
                    ? new CssSelector(element -> true, 0)
                    : new CssSelector(element -> element.name().equals(name), 1);
        }
        throw new CSSException("unknown kind of selector");
    }

    private static CssSelector of(Condition condition) {
        if (condition instanceof CombinatorCondition both) {
            return of(both.getFirstCondition()).and(of(both.getSecondCondition()));
        }
        if (!(condition instanceof AttributeCondition attribute)) {
            throw new CSSException("unknown kind of condition");
        }
        String value = attribute.getValue();
        return switch (condition.getConditionType()) {
            case Condition.SAC_ID_CONDITION -> new CssSelector(element -> value.equals(element.id()), PER_ID);
            case Condition.SAC_CLASS_CONDITION -> new CssSelector(element -> lists(element, "class", value), PER_CLASS);
            case Condition.SAC_ONE_OF_ATTRIBUTE_CONDITION ->
                new CssSelector(element -> lists(element, attribute.getLocalName(), value), PER_CLASS);
            case Condition.SAC_ATTRIBUTE_CONDITION ->
                new CssSelector(element -> has(element, attribute.getLocalName(), value), PER_CLASS);
            case Condition.SAC_PSEUDO_CLASS_CONDITION -> new CssSelector(pseudoClass(value), PER_CLASS);
            default -> throw new CSSException("unknown kind of condition");
        };
    }

    private static Predicate<Element> pseudoClass(String name) {
        return switch (name) {
            case "root" -> element -> element.parent() == null;
            case "first-child" -> element -> previous(element).isEmpty();
            case "hover", "active", "focus", "visited" -> element -> false;
            default -> throw new CSSException("unknown pseudo-class");
        };
    }

    private CssSelector and(CssSelector other) {
        return new CssSelector(test.and(other.test), specificity + other.specificity);
    }

    private boolean matchesAbove(Element element, int levels) {
        Element above = element.parent();
        for (int level = 0; above != null && level < levels; level++, above = above.parent()) {
            if (matches(above)) {
                return true;
            }
        }
        return false;
    }

    private static boolean has(Element element, String attribute, @Nullable String value) {
        String actual = element.attribute(attribute);
        return actual != null && (value == null || value.equals(actual));
    }

    private static boolean lists(Element element, String attribute, String word) {
        String words = element.attribute(attribute, "");
        return words.contains(word) && Arrays.asList(words.split("\\s+", -1)).contains(word);
    }

    private static Optional<Element> previous(Element element) {
        Element parent = element.parent();
        List<Element> siblings = parent == null ? List.of() : parent.children();
        int index = siblings.indexOf(element);
        return index > 0 ? Optional.of(siblings.get(index - 1)) : Optional.empty();
    }
}
