package org.mdp.cli.internal.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;
import static java.util.Objects.requireNonNull;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/** A file that is written whole or not at all: as a draft beside it, which then takes its place. */
public final class OutputFile {
  private static final Set<Path> drafts = new HashSet<>();
  private static boolean abandoned;

  private final Path path;

  private interface Bytes {
    void writeTo(OutputStream out) throws IOException;
  }

  private OutputFile(Path path) {
    this.path = path;
  }

  /** Refuses now, before any work is done, a file that is an input or could not be written. */
  public static OutputFile at(Path path, Collection<Path> inputs) {
    OutputFile file = new OutputFile(path);
    try {
      Path target = file.isStream() ? path : file.target();
      if (Files.isDirectory(target)) {
        throw Refusal.usage(path, "this is a folder: name a file to write");
      }
      for (Path input : Files.isRegularFile(target) ? inputs : Set.<Path>of()) {
        if (Files.exists(input) && Files.isSameFile(target, input)) {
          throw Refusal.usage(
              path, "this is an input, so it is not overwritten: name another file");
        }
      }
      file.checkWritable();
    } catch (IOException e) {
      throw Refusal.unwritable(path, e);
    }
    return file;
  }

  public boolean exists() {
    try {
      return Files.exists(path, LinkOption.NOFOLLOW_LINKS) || Files.exists(target());
    } catch (IOException e) {
      throw Refusal.unwritable(path, e);
    }
  }

  public boolean isSameAs(OutputFile other) {
    try {
      return !isStream() && !other.isStream() && target().equals(other.target());
    } catch (IOException e) {
      throw Refusal.unwritable(path, e);
    }
  }

  public void write(String text) {
    write(writer -> writer.write(text));
  }

  /** Writes the text in UTF-8. */
  public void write(Content content) {
    store(
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          content.writeTo(writer);
          writer.flush();
        });
  }

  public void write(byte[] bytes) {
    store(out -> out.write(bytes));
  }

  private void checkWritable() throws IOException {
    if (Files.exists(path) && !Files.isWritable(path)) {
      throw new AccessDeniedException(path.toString());
    }
    if (!isStream()) {
      Path folder = nearestExisting(requireNonNull(target().getParent()));
      if (!Files.isDirectory(folder)) {
        throw new FileAlreadyExistsException(folder.toString());
      } else if (!Files.isWritable(folder)) {
        throw new AccessDeniedException(folder.toString());
      }
    }
  }

  /** Tells whether it is a pipe, a device or an open descriptor, none of which may be replaced. */
  private boolean isStream() {
    String name = path.toString();
    return Files.exists(path)
        && (!Files.isRegularFile(path)
            || name.startsWith("/dev/std")
            || name.startsWith("/dev/fd/"));
  }

  /** Follows symbolic links to the file itself, so that the links stay links. */
  private Path target() throws IOException {
    Path absolute = path.toAbsolutePath();
    Path existing = nearestExisting(absolute);
    Path target = existing.toRealPath().resolve(existing.relativize(absolute)).normalize();
    // A path such as absent/../file leads to a file only once it is normalised.
    return Files.exists(target) ? target.toRealPath() : target;
  }

  private static Path nearestExisting(Path absolute) {
    Path parent = absolute.getParent();
    return parent == null || Files.exists(absolute) ? absolute : nearestExisting(parent);
  }

  private void store(Bytes bytes) {
    try {
      if (isStream()) {
        try (OutputStream out = Files.newOutputStream(path, WRITE, APPEND)) {
          bytes.writeTo(out);
        }
      } else {
        replace(target(), bytes);
      }
    } catch (IOException e) {
      throw Refusal.unwritable(path, e);
    }
  }

  private static void replace(Path target, Bytes bytes) throws IOException {
    Files.createDirectories(requireNonNull(target.getParent()));
    String name = ".mdpm-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part";
    Path draft = target.resolveSibling(name);
    try {
      try (FileChannel channel = openDraft(draft)) {
        boolean replacing = Files.exists(target);
        if (replacing) {
          copyAccess(target, draft);
        }
        bytes.writeTo(Channels.newOutputStream(channel));
        if (replacing) {
          channel.force(true);
        }
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      discard(draft);
    }
  }

  private static void copyAccess(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view != null) {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      try {
        view.setPermissions(old.permissions());
        view.setGroup(old.group());
        view.setOwner(old.owner());
      } catch (IOException notAllowed) {
        // Only root may give a file away, and some shares keep no permissions at all.
      }
    }
  }

  private static synchronized FileChannel openDraft(Path draft) throws IOException {
    if (abandoned) {
      throw new IOException("the run was stopped");
    }
    drafts.add(draft);
    return FileChannel.open(draft, CREATE_NEW, WRITE);
  }

  private static synchronized void discard(Path draft) {
    drafts.remove(draft);
    draft.toFile().delete();
  }

  /** Deletes the unfinished files of a process that is ending. */
  static synchronized void abandonDrafts() {
    abandoned = true;
    Set.copyOf(drafts).forEach(OutputFile::discard);
  }
}
