package org.rankconfidence.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The made-up exports in cases/, and what only their user can know of each. */
final class Cases {
    static final Path FOLDER = Checkout.ROOT.resolve("cases");

    private static final Map<String, String> OPTION = Map.ofEntries(
            Map.entry("several-questions", "--question=Venue"),
            // Its twin keeps the question in its names.
            Map.entry("direction-wide", "--names=full"),
            Map.entry("criteria", "--best=highest"),
            Map.entry("weights", "--weight=Weight"),
            Map.entry("head-to-head", "--criterion=cpdp"),
            Map.entry("sliders", "--best=highest"),
            Map.entry("unlike-measures", "--question=Overall liking"),
            Map.entry("several-measures", "--question=Food"),
            Map.entry("recommend", "--criterion=nps"),
            Map.entry("answer-tally", "--criterion=top-two"),
            Map.entry("restaurants", "--criterion=cpdp"),
            Map.entry("margin", "--best=lowest"),
            Map.entry("bounds", "--best=highest"),
            Map.entry("deviation-and-count", "--method=pairwise"),
            Map.entry("months", "--best=highest"),
            Map.entry("weeks-long", "--method=pairwise"),
            Map.entry("weighted-scorecard", "--weight=Weight"),
            Map.entry("home-advantage", "--advantage"));

    private Cases() {}

    /** The file names of all the exports. */
    static List<String> all() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file.getFileName().toString())
                    .filter(name -> !name.contains(".clean.") && !name.contains(".expected."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those that have a file such as NAME.clean.csv beside them. */
    static List<String> with(String kind) {
        return all().stream().filter(name -> Files.exists(beside(name, kind))).toList();
    }

    static Path beside(String name, String kind) {
        return FOLDER.resolve(stem(name) + "." + kind + ".csv");
    }

    static String stem(String name) {
        return name.replaceFirst("\\.\\w+$", "");
    }

    static List<String> options(String name) {
        return Stream.ofNullable(OPTION.get(stem(name))).toList();
    }

    static String[] arguments(String file, List<String> options) {
        List<String> args = new ArrayList<>(List.of("intervals", file, "--format=csv"));
        args.addAll(options);
        return args.toArray(String[]::new);
    }

    static Run run(String name) {
        return run(name, options(name));
    }

    static Run run(String name, List<String> options) {
        return Run.of(arguments(FOLDER.resolve(name).toString(), options));
    }

    static List<List<String>> rows(String name) throws IOException {
        return CsvReader.builder().ofCsvRecord(Files.readString(FOLDER.resolve(name))).stream()
                .map(CsvRecord::getFields)
                .toList();
    }
}
