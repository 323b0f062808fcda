package io.drumline.deploy.cli;

import static java.util.Objects.requireNonNull;

import io.drumline.domain.BadInput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** Where {@code --report} writes. The path is checked before planning, so that no long search is lost to it. */
record ReportFile(Path path) {
    /** {@code inputs} are the files that the run reads, as the command line names them. */
    static ReportFile checked(String argument, List<String> inputs) {
        if (argument.isBlank() || argument.equals("-")) {
            throw refusal(argument, "this is not a file's name. Name one, such as plan.html.");
        }
        try {
            Path path = Path.of(argument).toAbsolutePath();
            if (Files.isDirectory(path) || argument.endsWith("/")) {
                throw refusal(argument, "this is a folder. Name a file in it, such as plan.html.");
            }
            if (!Files.isDirectory(requireNonNull(path.getParent()))) {
                throw refusal(argument, "its folder does not exist. Make the folder, or choose another.");
            }
            for (String input : inputs) {
                if (Files.exists(path) && isFile(input) && Files.isSameFile(path, Path.of(input))) {
                    throw refusal(argument, "this is an input, which the report would replace. Choose another name.");
                }
            }
            tryWriting(path);
            return new ReportFile(path);
        } catch (IOException | InvalidPathException e) {
            throw unwritable(argument);
        }
    }

    void write(String page) {
        try {
            // Unlike writeString, getBytes does not fail on half a surrogate pair in somebody's title.
            Files.write(path, page.getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw unwritable(path.toString());
        }
    }

    private static boolean isFile(String input) {
        return !input.equals("-") && Files.exists(Path.of(input));
    }

    /** Leaves no trace: an earlier report stays as it is until the new one is ready. */
    private static void tryWriting(Path path) throws IOException {
        if (!Files.exists(path)) {
            Files.delete(Files.createFile(path));
        } else if (!Files.isWritable(path)) {
            throw new IOException("not writable");
        }
    }

    private static BadInput unwritable(String argument) {
        return refusal(argument, "the file cannot be written. Check its name, its permissions and the free space.");
    }

    private static BadInput refusal(String argument, String why) {
        return new BadInput("--report " + BadInput.quote(argument) + ": " + why);
    }
}
