package io.sheetmill.format.strips;

import io.sheetmill.batch.toml.TomlValue;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Words;
import io.sheetmill.template.Illustration;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** A TOML file that defines layouts of strips, each compiled when a row first names it. For one thread at a time. */
final class StripStyle {
    private static final String ALIASES = "figure_alias";
    private static final List<String> LAYOUT_KEYS = Stream.concat(
                    Stream.of("background", "item"),
                    StripSlotReader.TYPES.stream().map(type -> "default_" + type))
            .toList();

    private final TomlValue root;
    private final StripStyleAssets assets;
    private final Map<String, TomlValue> aliases = new LinkedHashMap<>();
    private final Map<String, StripLayout> layouts = new HashMap<>();

    StripStyle(TomlValue root, StripStyleAssets assets) {
        this.root = root;
        this.assets = assets;
        root.find(ALIASES).ifPresent(table -> table.entries().forEach(alias -> aliases.put(alias.key(), alias)));
    }

    StripLayout layout(String name, Origin askedAt, Problems problems) {
        return layouts.computeIfAbsent(name, key -> compile(find(name, askedAt), problems));
    }

    private TomlValue find(String name, Origin askedAt) {
        List<String> names = root.entries().stream()
                .filter(entry ->
                        entry.kind() == TomlValue.Kind.TABLE && !entry.key().equals(ALIASES))
                .map(TomlValue::key)
                .toList();
        Optional<String> found = Words.find(name, names, askedAt);
        if (found.isEmpty()) {
            throw new ProblemException(
                    askedAt,
                    "the style has no layout " + Problem.quote(name),
                    names.isEmpty() ? "add a table [" + name + "] to it" : Spelling.hint(name, names, "layouts"));
        }
        return root.require(found.get());
    }

    private StripLayout compile(TomlValue layout, Problems problems) {
        layout.warnOfKeysBeyond(LAYOUT_KEYS, problems);
        TomlValue background = layout.require("background");
        Illustration picture = assets.picture(background.text(), background.origin(), problems);
        Size size = new Size(
                Math.ceil(picture.size().width()), Math.ceil(picture.size().height()));
        List<StripSlot> slots = layout.find("item").map(array -> array.elements("LAYOUT")).orElse(List.of()).stream()
                .map(item -> StripSlotReader.read(item, layout, aliases, assets, problems))
                .toList();
        return new StripLayout(layout.key(), size, Group.shared(picture.over(size.box())), slots);
    }
}
