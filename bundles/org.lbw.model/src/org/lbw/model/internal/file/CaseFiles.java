package org.lbw.model.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Optional;
import java.util.UUID;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.jspecify.annotations.Nullable;
import org.lbw.model.Case;
import org.lbw.model.CasePackage;
import org.lbw.model.internal.source.Origin;
import org.lbw.model.internal.source.Spelling;
import org.lbw.model.internal.xml.Decoder;
import org.lbw.model.internal.xml.ModelReader;
import org.lbw.model.internal.xml.ModelWriter;
import org.lbw.model.problem.InputException;
import org.lbw.model.problem.Location;
import org.lbw.model.problem.Problem;

/**
 * Reads and writes case files. Reading throws an {@link InputException} unless all of the file is understood; it does
 * not evaluate formulas. A case remembers its file, and the lines and comments of its elements.
 */
public final class CaseFiles {
    /** The extension of case files, without the dot. */
    public static final String EXTENSION = "lbm";

    /** The size of the largest case file. */
    public static final int MAX_BYTES = 16 << 20;

    private CaseFiles() {}

    /** Reads a file. */
    public static Case read(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw refusal(name, "this is a folder, not a case file.", "Name the ." + EXTENSION + " file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(
                    in.readNBytes(MAX_BYTES + 1), name, file.toAbsolutePath().getParent());
        } catch (NoSuchFileException missing) {
            throw refusal(name, "there is no such file.", "Check the path; 'lbw new' writes a case to start from.");
        } catch (IOException unreadable) {
            throw refusal(
                    name,
                    "the file cannot be read: "
                            + (unreadable instanceof AccessDeniedException
                                    ? "permission denied"
                                    : unreadable.getMessage())
                            + ".",
                    "Check the path and its permissions.");
        }
    }

    /**
     * Reads the bytes of a file, in any usual encoding.
     *
     * @param name what messages call the file
     * @param folder where the relative paths in the case start; null for the working folder
     */
    public static Case read(byte[] bytes, String name, @Nullable Path folder) {
        return parse(decode(bytes, name), name, folder);
    }

    /** The text of a file's bytes, without a byte-order mark. */
    public static String decode(byte[] bytes, String name) {
        checkSize(bytes.length, name);
        String text = Decoder.decode(bytes, name);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }

    /** Reads the text of a file. The name and folder are as for {@link #read(byte[], String, Path)}. */
    public static Case parse(String text, String name, @Nullable Path folder) {
        checkSize(text.length(), name);
        return (Case) ModelReader.read(text, CasePackage.Literals.CASE, name, folder);
    }

    private static void checkSize(int size, String name) {
        if (size > MAX_BYTES) {
            throw refusal(
                    name,
                    "the file is larger than " + (MAX_BYTES >> 20) + " MiB, the limit for a case.",
                    "Check that it is a case file; keep large geometry in STL, image or voxel files.");
        }
    }

    private static InputException refusal(String name, String cause, String remedy) {
        return new InputException(Problem.error(new Location(name, 0), cause, remedy));
    }

    /** The text that {@link #save} writes. */
    public static String text(Case root) {
        return ModelWriter.write(root);
    }

    /** Writes a case as UTF-8. The file holds either its old or its new content, whatever happens meanwhile. */
    public static void save(Case root, Path file) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        Path draft = target.resolveSibling("." + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                Channels.newOutputStream(channel).write(text(root).getBytes(StandardCharsets.UTF_8));
                channel.force(true);
            }
            if (exists && Files.getFileStore(target).supportsFileAttributeView(PosixFileAttributeView.class)) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A deep copy of a case or of a part of one, with its file, lines and comments. */
    public static <T extends EObject> T copy(T element) {
        return Origin.copy(element);
    }

    /** The folder where the relative paths of the element's case start, if it has one. */
    public static Optional<Path> folder(EObject element) {
        return Origin.find(EcoreUtil.getRootContainer(element)).flatMap(Origin::folder);
    }

    /** Says where a case now lies. The name and folder are as for {@link #read(byte[], String, Path)}. */
    public static void locate(Case root, String name, @Nullable Path folder) {
        Origin.of(root).setFile(name, folder);
    }

    /** The file that a path in the element means. Either kind of slash separates folders, so that cases travel. */
    public static Path resolve(EObject element, String path) {
        try {
            return folder(element)
                    .orElse(Path.of(""))
                    .resolve(path.replace('\\', '/'))
                    .normalize();
        } catch (InvalidPathException invalid) {
            throw new InputException(
                    element,
                    null,
                    Spelling.quote(path) + " is not a path on this system: " + invalid.getReason() + ".",
                    "Rename the file.");
        }
    }
}
