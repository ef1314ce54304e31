package io.sheetmill.format.records;

import io.sheetmill.catalogue.Catalogue.Section;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.table.Words;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reads the cells of a catalogue's template that hold lists with semicolons: enumerations and sections. */
final class SemicolonLists {
    private static final List<String> SECTIONS = List.of("records", "contents", "properties", "index", "all");

    private SemicolonLists() {}

    /** Reads pairs such as {@code 0=off; 1=sleep}. */
    static Map<String, String> enumeration(String cell, Origin origin) {
        Map<String, String> texts = new HashMap<>();
        for (String pair : partsOf(cell)) {
            int equals = pair.indexOf('=');
            if (equals < 0) {
                throw new ProblemException(
                        origin,
                        Problem.quote(pair) + " in the enumeration has no \"=\"",
                        "write pairs such as 0=off; 1=sleep, and notes in the fourth column");
            }
            String value = pair.substring(0, equals).strip();
            if (texts.put(value, pair.substring(equals + 1).strip()) != null) {
                throw new ProblemException(
                        origin, "the enumeration has " + Problem.quote(value) + " twice", "leave one out");
            }
        }
        return texts;
    }

    /** Reads what {@code _SHOW} is given. */
    static Set<Section> sections(String cell, Origin origin, Problems problems) {
        Set<Section> sections = EnumSet.noneOf(Section.class);
        for (String name : partsOf(Words.fold(cell))) {
            if (!SECTIONS.contains(name)) {
                throw new ProblemException(
                        origin, "unknown section " + Problem.quote(name), Spelling.hint(name, SECTIONS, "choices"));
            }
            sections.addAll(
                    name.equals("all")
                            ? EnumSet.allOf(Section.class)
                            : Set.of(Section.valueOf(name.toUpperCase(Locale.ROOT))));
        }
        if (!sections.contains(Section.RECORDS) && sections.remove(Section.CONTENTS)) {
            problems.warn(origin, "the contents are left out, as they need the records", "add ;records");
        }
        if (!sections.contains(Section.PROPERTIES) && sections.remove(Section.INDEX)) {
            problems.warn(origin, "the index is left out, as it needs the properties", "add ;properties");
        }
        if (sections.isEmpty()) {
            throw new ProblemException(origin, "no section is left to show", "name records, properties or all");
        }
        return sections;
    }

    private static List<String> partsOf(String cell) {
        return Stream.of(cell.split(";", -1))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList();
    }
}
