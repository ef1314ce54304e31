package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs that are processes of their own, and so can be killed or meet each other. */
@Timeout(300)
class ProcessesTest {
    private static final String OUTPUTS = "output = ['out/cards/', 'out/deck.pdf']\ndpi = 150";
    private static final int CARDS = 600;

    private final List<Process> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endAll() {
        started.forEach(Process::destroyForcibly);
    }

    private Process start(Project project, String... options) throws IOException {
        return start(List.of(), project, options);
    }

    private Process start(List<String> javaOptions, Project project, String... options) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                "--no-system-fonts"));
        command.addAll(List.of(options));
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(project.folder().toFile())
                .redirectErrorStream(true)
                .redirectOutput(project.file("log").toFile());
        builder.environment().put("SOURCE_DATE_EPOCH", Run.EPOCH);
        Process process = builder.start();
        started.add(process);
        return process;
    }

    /** Starts a run that stays in its job, since that waits for a table on standard input. */
    private Process startWaiting(Project project, String journal, String... options) throws Exception {
        Process process = start(project, options);
        await(project.stateFile(journal), process);
        return process;
    }

    private static void await(Path file, Process process) throws InterruptedException {
        while (!Files.exists(file) && process.isAlive()) {
            Thread.sleep(2);
        }
        assertThat(file).exists();
    }

    @Test
    void killedRunsResumeAndEndAsAnUndisturbedOne() throws Exception {
        Project calm = Project.of(folder.resolve("calm"), CARDS, OUTPUTS);
        Project killed = Project.of(folder.resolve("killed"), CARDS, OUTPUTS);
        calm.run().succeeded();
        Map<String, ByteBuffer> expected = calm.outputs();

        for (int card : new int[] {1, 100, 200}) {
            Process process = start(killed);
            await(killed.file("out/cards/c" + card + ".png"), process);
            process.destroyForcibly().waitFor();
            Map<String, ByteBuffer> present = killed.outputs();
            present.keySet().removeIf(name -> name.endsWith(".tmp"));
            assertThat(expected).containsAllEntriesOf(present);
        }

        assertThat(killed.runAndList("kept")).contains("out/cards/c1.png", "out/cards/c200.png");
        assertThat(killed.outputs()).isEqualTo(expected);
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no SIGTERM")
    void sigtermLeavesAReportAndNoTemporaryFile() throws Exception {
        Project project = Project.of(folder, 10 * CARDS, OUTPUTS);
        Process process = start(project, "--report", "report.json");
        await(project.file("out/cards/c20.png"), process);

        process.destroy();

        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(project.file("log")).content().contains("deck: interrupted: ");
        assertThat(project.report().get("status").asText()).isEqualTo("cancelled");
        assertThat(project.outputs().keySet()).allMatch(name -> name.matches("out/cards/c\\d+\\.png"));
        assertThat(project.stateFile("").toFile().list()).containsExactlyInAnyOrder("lock", "state");
    }

    @Test
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "it has no SIGTERM")
    void sigtermLeavesAReportThoughTheJobIsStuck() throws Exception {
        Project project = Project.of(folder, 1, "output = 'out/'\ndata = '-'");
        Process process = startWaiting(project, "journal", "--report", "report.json");

        process.toHandle().destroy();

        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(project.report().get("status").asText()).isEqualTo("cancelled");
    }

    @Test
    void aSecondRunNamesTheFirstUntilThatIsDead() throws Exception {
        Project project = Project.of(folder, 4, "output = 'out/'\ndata = '-'");
        Process first = startWaiting(project, "journal.1-of-2", "--shard", "1/2");
        project.edit("sheetmill.toml", "data = '-'", "");

        Run second = project.run();

        assertThat(second.status()).isEqualTo(1);
        assertThat(second.err())
                .startsWith("error: job \"deck\" is already being run by process " + first.pid() + " on ")
                .contains("as shard 1/2", "hint: wait for that run, or end it; its lock goes with it");
        project.run("--shard", "2/2").succeeded();
        first.destroyForcibly().waitFor();
        project.run().succeeded();
    }

    @Test
    void withoutLibdeflateALargePngGivesTheSamePixelsAndANote() throws Exception {
        BufferedImage noise = new BufferedImage(400, 400, BufferedImage.TYPE_3BYTE_BGR);
        new Random(1).nextBytes(((DataBufferByte) noise.getRaster().getDataBuffer()).getData());
        Project usual = Project.of(folder.resolve("usual"), 1, "output = 'out/'\ndpi = 300");
        Project without = Project.of(folder.resolve("without"), 1, "output = 'out/'\ndpi = 300");
        for (Project project : List.of(usual, without)) {
            project.write("t.csv", "ID,name,art\nc1,One,a.png\n");
            ImageIO.write(noise, "png", project.file("a.png").toFile());
        }

        Process process =
                start(List.of("-Djlibdeflate.library.path=" + folder.resolve("missing")), without, "--strict");
        usual.run().succeeded();

        assertThat(process.waitFor()).isZero();
        assertThat(without.file("log"))
                .content()
                .containsOnlyOnce("large PNGs are read more slowly, since libdeflate cannot be loaded: ");
        assertThat(without.outputs()).containsOnlyKeys("out/c1.png").isEqualTo(usual.outputs());
    }

    @Test
    void threeShardsAtOnceGiveTheFilesOfOneRun() throws Exception {
        String job = "output = ['out/cards/', 'out/{sheet}.pdf', 'out/site/index.html']";
        Project whole = Project.of(folder.resolve("whole"), 30, job);
        Project shards = Project.of(folder.resolve("shards"), 30, job);
        for (String shard : List.of("1/3", "2/3", "3/3")) {
            start(shards, "--shard", shard);
        }
        whole.run().succeeded();

        for (Process process : started) {
            assertThat(process.waitFor()).isZero();
        }
        assertThat(shards.outputs()).isEqualTo(whole.outputs());
    }
}
