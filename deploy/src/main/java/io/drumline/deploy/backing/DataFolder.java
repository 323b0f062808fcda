package io.drumline.deploy.backing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.SecureRandom;
import java.util.HexFormat;

/** The folder that holds a server's state, locked against a second server for as long as it is open. */
final class DataFolder implements AutoCloseable {
    private static final String FIX = "Make it writable, or choose another with --data-dir.";
    private static final SecureRandom RANDOM = new SecureRandom();

    private final Path path;
    private final FileChannel lock;

    private DataFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataFolder lock(Path wanted) {
        try {
            if (!Files.isDirectory(wanted)) {
                keepPrivate(Files.createDirectories(wanted));
            }
            Path path = wanted.toRealPath();
            FileChannel lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new CannotStart("The data folder " + path
                        + " is locked by another Drumline. Stop that one, or choose another folder with --data-dir.");
            }
            return new DataFolder(path, lock);
        } catch (IOException e) {
            throw new CannotStart("Cannot write to the data folder " + wanted.toAbsolutePath(), e, FIX);
        }
    }

    Path resolve(String name) {
        return path.resolve(name);
    }

    /** A folder within that only its owner may enter, whoever may read the data folder itself. */
    Path privateFolder(String name) throws IOException {
        Path folder = Files.createDirectories(resolve(name));
        keepPrivate(folder);
        return folder;
    }

    /** The text of a file that only its owner may read, made of random digits when it is missing or empty. */
    String secret(String name) {
        Path file = resolve(name);
        try {
            if (!Files.exists(file) || Files.readString(file, UTF_8).isBlank()) {
                byte[] bytes = new byte[24];
                RANDOM.nextBytes(bytes);
                // A temporary file is private from birth, and the move leaves no half-written secret.
                Path draft = Files.createTempFile(path, name, ".new");
                Files.writeString(draft, HexFormat.of().formatHex(bytes) + "\n", UTF_8, WRITE, SYNC);
                Files.move(draft, file, ATOMIC_MOVE);
            }
            return Files.readString(file, UTF_8).strip();
        } catch (IOException e) {
            throw new CannotStart("Cannot keep " + file, e, FIX);
        }
    }

    private static void keepPrivate(Path folder) throws IOException {
        PosixFileAttributeView posix = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        if (posix != null) {
            posix.setPermissions(PosixFilePermissions.fromString("rwx------"));
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
