package io.sheetmill.template.effect;

import io.sheetmill.scene.Box;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** An SVG 1.1 {@code <filter>} or a part of one, with its attributes resolved, for Batik or for an SVG file. */
record FilterElement(String name, Map<String, String> attributes, List<FilterElement> children) {
    FilterElement {
        attributes = Collections.unmodifiableMap(new TreeMap<>(attributes));
        children = List.copyOf(children);
    }

    /** Makes an empty element from its name, and its attributes' names and values in turn. */
    static FilterElement of(String name, String... attributes) {
        Map<String, String> all = new HashMap<>();
        for (int i = 0; i < attributes.length; i += 2) {
            all.put(attributes[i], attributes[i + 1]);
        }
        return new FilterElement(name, all, List.of());
    }

    FilterElement with(String attribute, String value) {
        Map<String, String> all = new HashMap<>(attributes);
        all.put(attribute, value);
        return new FilterElement(name, all, children);
    }

    FilterElement at(Box box) {
        return with("x", Double.toString(box.x()))
                .with("y", Double.toString(box.y()))
                .with("width", Double.toString(box.width()))
                .with("height", Double.toString(box.height()));
    }

    String toXml() {
        StringBuilder xml = new StringBuilder("<").append(name);
        attributes.forEach((attribute, value) -> {
            String escaped = value.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
            xml.append(" " + attribute + "=\"" + escaped.replaceAll("\\p{Cntrl}", " ") + "\"");
        });
        xml.append('>');
        children.forEach(child -> xml.append(child.toXml()));
        return xml.append("</").append(name).append('>').toString();
    }
}
