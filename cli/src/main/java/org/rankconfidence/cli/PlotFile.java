package org.rankconfidence.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.rankconfidence.Plot;
import org.rankconfidence.RankingException;

/** Where {@code --plot} writes. It is checked before the work, which may be long. */
final class PlotFile {
    private final Path path;
    private final String ending;

    PlotFile(Path path, InputFile input) throws IOException {
        this.path = path;
        String name = path.toString().toLowerCase(Locale.ROOT);
        this.ending = name.substring(Math.max(0, name.lastIndexOf('.')));
        if (input.isSameAs(path)) {
            throw refusal("is the input file, which the chart would overwrite. Choose another name.");
        }
        if (Files.isDirectory(path)) {
            throw refusal("is a folder. Name a file that ends in .svg, .png or .html.");
        }
        if (!List.of(".svg", ".png", ".html").contains(ending)) {
            throw refusal("must end in .svg, .png or .html.");
        }
        Path folder = path.toAbsolutePath().getParent();
        if (folder == null || !Files.isDirectory(folder)) {
            throw refusal("is in a folder that does not exist. Make the folder, or choose another.");
        }
        if (!Files.isWritable(Files.exists(path) ? path : folder)) {
            throw refusal("cannot be written, as you have no permission. Choose another name or folder.");
        }
    }

    void write(Plot plot) {
        byte[] content =
                ending.equals(".png") ? plot.png() : (ending.equals(".svg") ? plot.svg() : plot.html()).getBytes(UTF_8);
        try {
            Files.write(path, content);
        } catch (IOException e) {
            throw refusal("cannot be written: " + e.getMessage() + ".");
        }
    }

    private RankingException refusal(String reason) {
        return new RankingException("--plot \"" + path + "\" " + reason);
    }
}
