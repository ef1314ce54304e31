package io.sheetmill.format.strips;

import io.sheetmill.batch.toml.TomlValue;
import io.sheetmill.problem.Problem;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.problem.Spelling;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Size;
import io.sheetmill.table.Words;
import io.sheetmill.template.Illustration;
import java.util.Map;

/** A slot of the type {@code figure}, whose cell names a picture by its file or an alias. */
record FigureSlot(AlignedBox place, boolean keepsShape, Map<String, TomlValue> aliases, StripStyleAssets assets)
        implements StripSlot {

    @Override
    public Node draw(StripCell name, StripCell unused, Problems problems) {
        if (name.isEmpty()) {
            return Group.EMPTY;
        }
        TomlValue alias = Words.find(Words.trim(name.text()), aliases.keySet(), name.origin())
                .map(aliases::get)
                .orElse(null);
        if (alias != null && alias.text().isEmpty()) {
            return Group.EMPTY;
        }
        Illustration picture =
                alias == null ? byFile(name, problems) : assets.picture(alias.text(), alias.origin(), problems);
        return picture.over(keepsShape ? shrunk(picture.size()) : place.box());
    }

    private Illustration byFile(StripCell name, Problems problems) {
        String text = Words.trim(name.text());
        try {
            return assets.picture(text, name.origin(), problems);
        } catch (ProblemException failure) {
            Problem problem = failure.problem();
            String hint = Spelling.nearest(text, aliases.keySet())
                    .map(Spelling::didYouMean)
                    .orElse(problem.hint());
            throw new ProblemException(Problem.error(problem.origin(), problem.message(), hint), failure);
        }
    }

    private Box shrunk(Size natural) {
        Box box = place.box();
        double scale = Math.min(1, Math.min(box.width() / natural.width(), box.height() / natural.height()));
        double width = Math.max(1, Math.round(natural.width() * scale));
        double height = Math.max(1, Math.round(natural.height() * scale));
        return new Box(place.left(width), Math.floor(place.top(height)), width, height);
    }
}
