package org.rankconfidence.cli;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The rankci script, with stand-ins for Maven and Java that record how they were called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    private Path project;
    private Path link;

    @BeforeEach
    void copyTheScriptIntoAnEmptyProject() throws IOException {
        project = folder.resolve("my project");
        for (String module : List.of("engine", "cli")) {
            Files.createDirectories(project.resolve(module + "/src/main"));
            Files.createFile(project.resolve(module + "/pom.xml"));
        }
        Files.createFile(project.resolve("pom.xml"));
        Files.copy(Checkout.ROOT.resolve("rankci"), project.resolve("rankci"), COPY_ATTRIBUTES);
        link = Files.createSymbolicLink(folder.resolve("link"), Path.of("my project/rankci"));
        tool("mvn", "echo noise; cat; echo built >> builds; touch cli/target/rankci.jar");
        tool("java", "printf '%s\\n' \"$@\"");
    }

    private void tool(String name, String script) throws IOException {
        Path file = Files.createDirectories(folder.resolve("tools/bin")).resolve(name);
        assertThat(Files.writeString(file, "#!/bin/sh\n" + script + "\n")
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private Run launch(String... args) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(link.toString());
        builder.command().addAll(List.of(args));
        builder.environment().put("JAVA_HOME", folder.resolve("tools").toString());
        builder.environment().put("JAVA_OPTS", "-Xmx64m -Dstar=*");
        builder.environment().put("LC_ALL", "C");
        builder.environment()
                .merge(
                        "PATH",
                        folder.resolve("tools/bin").toString(),
                        (old, tools) -> tools + File.pathSeparator + old);
        return Subprocess.run(builder.redirectInput(new File(Checkout.NFL)), folder);
    }

    @Test
    void passesOptionsAndArgumentsWithoutBuildNoise() throws Exception {
        assertThat(launch("intervals", "a b.csv", "").result())
                .contains("\n-Xmx64m\n-Dstar=*\n")
                .endsWith("rankci.jar\nintervals\na b.csv\n\n")
                .doesNotContain("noise");
    }

    @Test
    void onlyASmallFileGoesWithoutTheOptimisingCompiler() throws Exception {
        Path large = Files.write(folder.resolve("large.csv"), new byte[20_000]);

        assertThat(launch("intervals", Checkout.NFL).result()).contains("TieredStopAtLevel=1");
        assertThat(launch("intervals", large.toString()).result()).doesNotContain("TieredStopAtLevel");
        assertThat(launch("intervals", "-").result()).doesNotContain("TieredStopAtLevel");
    }

    @Test
    void theBuildLeavesStandardInputToTheCommand() throws Exception {
        tool("java", "cat");

        assertThat(launch().result()).isEqualTo(Files.readString(Path.of(Checkout.NFL)));
    }

    @Test
    void anAsciiLocaleBecomesUtf8() throws Exception {
        tool("java", "echo $LC_ALL");

        assertThat(launch().result()).isEqualTo("C.UTF-8\n");
    }

    @Test
    void buildsOnceAndAgainWhenASourceIsNewer() throws Exception {
        launch().result();
        assertThat(launch().err()).isEmpty();
        assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(1);

        Path source = Files.createFile(project.resolve("engine/src/main/New.java"));
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
        launch().result();
        assertThat(Files.readAllLines(project.resolve("builds"))).hasSize(2);
    }

    @Test
    void aFailedBuildIsShownAndTriedAgain() throws Exception {
        tool("mvn", "echo 'cannot compile'; exit 1");

        for (int attempt = 0; attempt < 2; attempt++) {
            Run run = launch();
            assertThat(run.status()).isEqualTo(2);
            assertThat(run.out()).isEmpty();
            assertThat(run.err()).contains("cannot compile", "error: The build failed");
        }
    }
}
