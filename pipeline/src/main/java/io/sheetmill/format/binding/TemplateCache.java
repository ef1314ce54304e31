package io.sheetmill.format.binding;

import com.github.benmanes.caffeine.cache.Cache;
import io.sheetmill.cache.HeapShare;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.Problems;
import io.sheetmill.template.Template;
import io.sheetmill.template.Variables;
import io.sheetmill.template.dom.Element;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Compiles each part of a drawing once for each set of elements that headers edit in it. */
final class TemplateCache {
    private static final int BYTES_PER_ELEMENT = 200;

    private record Key(Element top, Variables variables) {}

    private record Compiled(Template template, List<Problem> problems, int elements) {}

    private final SvgDeckInputs inputs;
    private final Cache<Key, Compiled> compiled = HeapShare.FRAGMENTS.newCache(c -> c.elements() * BYTES_PER_ELEMENT);

    TemplateCache(SvgDeckInputs inputs) {
        this.inputs = inputs;
    }

    /** Reports the same problems whether or not it has to compile. */
    Template of(Element top, Variables variables, Problems problems) {
        Compiled found = compiled.get(new Key(top, variables), this::compile);
        found.problems().forEach(problems::report);
        return found.template();
    }

    private Compiled compile(Key key) {
        List<Problem> problems = new CopyOnWriteArrayList<>();
        Template template = inputs.drawing().template(key.top(), key.variables(), inputs.cellFiles(), problems::add);
        return new Compiled(template, problems, key.top().subtree().size());
    }
}
