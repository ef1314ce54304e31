package io.sheetmill.template.dom;

import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.text.font.InlineFont;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Applies CSS's cascade to find what each element declares: its presentation attributes, overridden by the style
 * sheets' rules, and those by its own {@code style}.
 */
public final class StyleCascade {
    private final List<Rule> rules = new ArrayList<>();
    private final List<InlineFont> fonts = new ArrayList<>();

    private record Rule(CssSelector selector, Map<String, String> declarations) {}

    public StyleCascade(List<Element> elements, Problems problems) {
        for (Element element : elements) {
            if (element.name().equals("style")) {
                read(element, problems);
            }
        }
        rules.sort(Comparator.comparingInt(rule -> rule.selector().specificity()));
    }

    /** Returns the fonts that the style sheets embed. */
    public List<InlineFont> fonts() {
        return fonts;
    }

    /** Returns the declared values by property. Every attribute is among them, since none is asked for by mistake. */
    public Map<String, String> declared(Element element) {
        Map<String, String> declared = new HashMap<>(element.attributes());
        for (Rule rule : rules) {
            if (rule.selector().matches(element)) {
                overlay(declared, rule.declarations(), false);
            }
        }
        overlay(declared, element.inlineStyle(), true);
        declared.replaceAll(
                (property, value) -> CssDeclarations.withoutPriority(value).strip());
        return declared;
    }

    /** Returns false if nothing that {@code element} declares has a {@code url(...)}, without settling what it declares. */
    public boolean mayLink(Element element) {
        return !rules.isEmpty()
                || element.attributes().entrySet().stream() // each map would keep its values() view
                        .anyMatch(attribute -> attribute.getValue().contains("url("));
    }

    private static void overlay(Map<String, String> declared, Map<String, String> later, boolean inline) {
        later.forEach((property, value) -> {
            boolean outranked = CssDeclarations.isImportant(declared.getOrDefault(property, ""))
                    && !CssDeclarations.isImportant(value);
            boolean geometry = inline && property.equals("d"); // Inkscape ignores this leftover, and so must we
            if (!outranked && !geometry) {
                declared.put(property, value);
            }
        });
    }

    private void read(Element sheet, Problems problems) {
        String css = CssDeclarations.withoutComments(sheet.ownText());
        int start = 0;
        for (int open = css.indexOf('{'); open >= 0; open = css.indexOf('{', start)) {
            int close = closingBrace(css, open);
            List<String> statements = CssDeclarations.split(css.substring(start, open), ';');
            for (int i = 0; i < statements.size(); i++) {
                if (statements.get(i).equals("@font-face")) {
                    FontFaceRule.read(CssDeclarations.parse(css.substring(open + 1, close)), sheet, problems)
                            .ifPresent(fonts::add);
                } else if (i < statements.size() - 1 || statements.get(i).startsWith("@")) {
                    skipAtRule(statements.get(i), sheet, problems);
                } else {
                    add(statements.get(i), CssDeclarations.parse(css.substring(open + 1, close)), sheet, problems);
                }
            }
            start = Math.min(close + 1, css.length());
        }
        CssDeclarations.split(css.substring(start), ';').forEach(rest -> skipAtRule(rest, sheet, problems));
    }

    private void add(String selectors, Map<String, String> declarations, Element sheet, Problems problems) {
        for (String text : CssDeclarations.split(selectors, ',')) {
            CssSelector selector = CssSelector.parse(text);
            if (selector == null) {
                problems.warn(
                        sheet.origin(),
                        "the selector " + Problem.quote(text) + " is not supported",
                        "select by element, class, id or attribute");
            } else {
                rules.add(new Rule(selector, declarations));
            }
        }
    }

    private static void skipAtRule(String rule, Element sheet, Problems problems) {
        if (rule.startsWith("@import") || rule.startsWith("@media")) {
            problems.warn(
                    sheet.origin(),
                    "the CSS rule " + Problem.quote(rule) + " is ignored",
                    "put plain rules into the <style> element");
        }
    }

    private static int closingBrace(String css, int open) {
        int depth = 0;
        for (int i = open; i < css.length(); i++) {
            if (css.charAt(i) == '{') {
                depth++;
            } else if (css.charAt(i) == '}' && --depth == 0) {
                return i;
            }
        }
        return css.length();
    }
}
