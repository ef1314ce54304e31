package io.sheetmill.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    @TempDir
    Path folder;

    @Test
    void hasCountsOutputsDiagnosticsAndTimes() throws IOException {
        Project project = Project.of(folder, 2, "output = 'out/'\non-error = 'skip'\nreport = 'report.json'");
        project.edit("t.csv", "Card 2,", "Card 2,tt.svg");

        assertThat(project.run().status()).isEqualTo(3);

        String report = Files.readString(project.file("report.json"))
                .replace(folder + "/", "")
                .replace(Path.of("").toAbsolutePath().toString(), "HERE")
                .replace(ProgramVersion.current(), "VERSION")
                .replaceAll("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d:\\d\\dZ", "TIME")
                .replaceAll("\\d+\\.\\d{3}", "SECONDS");
        assertThat(report).isEqualTo("""
                {
                  "version": 1,
                  "sheetmillVersion": "VERSION",
                  "directory": "HERE",
                  "status": "incomplete",
                  "started": "TIME",
                  "seconds": SECONDS,
                  "diagnostics": [],
                  "jobs": [
                    {
                      "name": "deck",
                      "shard": null,
                      "status": "incomplete",
                      "format": "merge",
                      "started": "TIME",
                      "seconds": SECONDS,
                      "counts": {
                        "items": 1,
                        "skippedItems": 1,
                        "sheets": 0,
                        "writtenFiles": 1,
                        "keptFiles": 0,
                        "removedFiles": 0,
                        "errors": 1,
                        "warnings": 0
                      },
                      "diagnostics": [
                        {"severity":"error","message":"picture \\"tt.svg\\" not found","hint":"did you mean \\"t.svg\\"?",\
                "file":"t.csv","worksheet":null,"line":3,"column":3}
                      ],
                      "outputs": [
                        {"path":"out/c1.png","action":"written"}
                      ]
                    }
                  ]
                }
                """);
    }

    @Test
    void isWrittenWhenAJobFails() throws IOException {
        Project project = new Project(folder);

        Run run = Run.of("render", project.file("no.csv"), "-o", "x.pdf", "--report", project.file("report.json"));

        JsonNode job = project.report().at("/jobs/0");
        assertThat(run.status()).isEqualTo(1);
        assertThat(project.report().get("status").asText()).isEqualTo("failed");
        assertThat(job.get("name").isNull()).isTrue();
        assertThat(job.at("/diagnostics/0/message").asText()).endsWith("no.csv\" not found");
    }

    @Test
    void isWrittenWhenNoJobCanStart() throws IOException {
        Project project = Project.of(folder, 1, "blead = 1");

        assertThat(project.run("--report", project.file("report.json")).status())
                .isEqualTo(2);

        assertThat(project.report().get("status").asText()).isEqualTo("misconfigured");
        assertThat(project.report().at("/diagnostics/0/line").asInt()).isEqualTo(7);
        assertThat(project.report().get("jobs")).isEmpty();
    }

    @Test
    void oneThatCannotBeWrittenFailsTheCommand() throws IOException {
        Project project = Project.of(folder, 1, "output = 'out/'");

        Run run = project.run("--report", project.file("t.csv/report.json"));

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("error: cannot write");
    }

    @Test
    void shardsNumberTheReportOfTheirJobFile() throws IOException {
        Project project = Project.of(folder, 2, "output = 'out/'\nreport = 'report.json'");

        project.run("--shard", "2/2").succeeded();

        assertThat(project.file("report.2-of-2.json")).content().contains("\"shard\": \"2/2\"");
    }

    @Test
    void itMayNotReplaceAnInput() throws IOException {
        Project project = Project.of(folder, 1, "output = 'out/'");

        Run run = project.run("--report", project.file("t.csv"));

        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("error: the report would replace", "give it another name");
        assertThat(project.file("t.csv")).content().startsWith("ID,");
    }

    @Test
    void itSparesAnInputWhenTheJobIsMisspelt() throws IOException {
        Project project = Project.of(folder, 1, "output = 'out/'");

        assertThat(project.run("dekc", "--report", project.file("t.csv")).status())
                .isEqualTo(2);

        assertThat(project.file("t.csv")).content().startsWith("ID,");
    }
}
