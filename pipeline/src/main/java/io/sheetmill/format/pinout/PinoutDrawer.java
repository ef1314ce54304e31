package io.sheetmill.format.pinout;

import io.sheetmill.format.input.FormatInputs;
import io.sheetmill.item.Deck;
import io.sheetmill.problem.Origin;
import io.sheetmill.problem.ProblemException;
import io.sheetmill.problem.Problems;
import io.sheetmill.scene.Box;
import io.sheetmill.scene.Effects;
import io.sheetmill.scene.Group;
import io.sheetmill.scene.Node;
import io.sheetmill.scene.Outline;
import io.sheetmill.scene.Size;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Draws a pinout's page by carrying out the commands below its {@code DRAW} row. */
final class PinoutDrawer {
    static final List<String> COMMANDS = List.of(
            "IMAGE",
            "ICON",
            "BOX",
            "ANCHOR",
            "PINSET",
            "PIN",
            "PINTEXT",
            "MESSAGE",
            "TEXT",
            "END MESSAGE",
            "GOOGLEFONT");

    private final PinoutDefinitions definitions;
    private final Size page;
    private final Problems problems;
    private final PinoutTypesetter typesetter;
    private final PinoutPictures pictures;
    private final List<Supplier<Node>> layers = new ArrayList<>();
    private final Set<String> styleSheets = new LinkedHashSet<>();
    private PinRun pins = new PinRun(PinSet.USUAL, 0, 0);
    private PinoutMessage.Arguments messageArguments = PinoutMessage.Arguments.FIRST;
    private @Nullable PinoutMessage message;

    PinoutDrawer(PinoutDefinitions definitions, FormatInputs inputs, Problems problems) {
        this.definitions = definitions;
        this.page = definitions.page().pixels();
        this.problems = problems;
        this.typesetter = new PinoutTypesetter(inputs, problems);
        this.pictures = new PinoutPictures(
                inputs,
                inputs.finder(inputs.options().directory(), inputs.table().folder()),
                page,
                problems);
    }

    /** Returns false if the command is not of this phase. */
    boolean run(PinoutCommand command) {
        switch (command.name()) {
            case "IMAGE" -> add(pictures.image(command));
            case "ICON" -> add(pictures.icon(command));
            case "BOX" -> addBox(command);
            case "ANCHOR" -> pins = new PinRun(pins.set(), xOf(command.cell(1)), yOf(command.cell(2)));
            case "PINSET" -> pins = pins.then(PinSet.of(command));
            case "PIN" -> layers.add(pins.add(pinReader().pin(command)));
            case "PINTEXT" -> layers.add(pins.add(pinReader().pinWithText(command)));
            case "MESSAGE" -> startMessage(command);
            case "TEXT" -> addText(command);
            case "END MESSAGE" -> endMessage();
            case "GOOGLEFONT" -> styleSheets.add(linkOf(command));
            default -> {
                return false;
            }
        }
        return true;
    }

    Deck finish(Origin file) {
        endMessage();
        Node content = Group.of(
                definitions.page().toPoints(),
                layers.stream().map(Supplier::get).toList(),
                Effects.NONE.withClip(Outline.of(page.box())));
        return new PinoutDeck(file, definitions.page().points(), content, List.copyOf(styleSheets));
    }

    private void add(Node node) {
        layers.add(() -> node);
    }

    private void addBox(PinoutCommand command) {
        BoxTheme box = definitions.box(command.cell(1));
        Box room = new Box(
                xOf(command.cell(2)),
                yOf(command.cell(3)),
                command.cell(4).size(page.width(), box.size().width()),
                command.cell(5).size(page.height(), box.size().height()));
        add(box.draw(room, box.theme()));
        add(typesetter.inBox(command.cell(8), box.theme(), room, BoxJustification.CENTRED.with(command, 6)));
    }

    private PinReader pinReader() {
        return new PinReader(pins.set(), definitions, typesetter, problems);
    }

    private void startMessage(PinoutCommand command) {
        endMessage();
        messageArguments = messageArguments.with(command, page);
        message = new PinoutMessage(
                messageArguments, definitions, typesetter, command.row().origin());
    }

    private void addText(PinoutCommand command) {
        if (message == null) {
            throw new ProblemException(
                    command.cell(0).origin(), "TEXT is outside a message", "put a MESSAGE row above it");
        }
        message.add(command);
    }

    private void endMessage() {
        if (message != null) {
            add(message.finish());
            message = null;
        }
    }

    private double xOf(PinoutCell cell) {
        return cell.position(page.width(), 0);
    }

    private double yOf(PinoutCell cell) {
        return cell.position(page.height(), 0);
    }

    /** A link lists its weights with commas, which nobody thinks of quoting. */
    private static String linkOf(PinoutCommand command) {
        PinoutCell first = command.cell(1).required("the link");
        if (!first.keyword().startsWith("HTTPS://") && !first.keyword().startsWith("HTTP://")) {
            throw first.isNot("a link", "write the style sheet's address, from https:// on");
        }
        return command.cellsFrom(1).stream().map(PinoutCell::text).collect(Collectors.joining(","));
    }
}
