package org.mdp.cli.internal.work;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.mdp.cli.internal.io.Refusal;
import org.mdp.cli.internal.work.Journal.Entry;
import org.mdp.cli.internal.work.Journal.State;
import org.mdp.solver.result.ModelResult;

/**
 * The journals of all runs that used a folder, indexed by point. One command at a time may open it.
 * All that is written there has a name that starts with "mdpm", and nothing else is touched.
 */
public final class WorkFolder implements AutoCloseable {
  private final Path path;
  private final Path journals;
  private final FileChannel lock;
  private final Map<PointKey, Entry> entries = new HashMap<>();
  private final Map<Path, Long> readUpTo = new HashMap<>();

  private WorkFolder(Path path) throws IOException {
    this.path = path;
    journals = Files.createDirectories(Files.createDirectories(path).resolve("mdpm-points"));
    lock = FileChannel.open(path.resolve("mdpm.lock"), CREATE, WRITE);
  }

  /** Makes the folder if there is none. */
  public static WorkFolder open(Path path) {
    WorkFolder folder;
    try {
      folder = new WorkFolder(path);
    } catch (IOException e) {
      throw Refusal.unwritable(path, e);
    }
    if (!folder.takeLock()) {
      folder.close();
      throw Refusal.usage(
          path, "another mdpm is working in this folder: wait for it, or name another");
    }
    return folder;
  }

  private boolean takeLock() {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some cluster file systems have no locks. The journals are safe without one.
      return true;
    }
  }

  public Path path() {
    return path;
  }

  /** Takes in the points that earlier runs finished, and returns how many there are. */
  public int readEarlierRuns() {
    try (DirectoryStream<Path> files = Files.newDirectoryStream(journals, "*.journal")) {
      files.forEach(this::read);
    } catch (IOException e) {
      throw Refusal.unreadable(journals, e);
    }
    entries.values().removeIf(entry -> entry.state() != State.FINISHED);
    return entries.size();
  }

  /**
   * Creates the file at once, since a network file system is slow to show one that it has missed.
   */
  public Path newJournal() throws IOException {
    return Files.createFile(journals.resolve(UUID.randomUUID() + ".journal"));
  }

  /** Takes in the lines that a journal has gained. */
  public synchronized void read(Path journal) {
    try {
      readUpTo.put(journal, Journal.read(journal, readUpTo.getOrDefault(journal, 0L), this::add));
    } catch (IOException e) {
      throw Refusal.unreadable(journal, e);
    }
  }

  private void add(PointKey key, Entry entry) {
    entries.merge(key, entry, (old, next) -> old.state() == State.FINISHED ? old : next);
  }

  /** Returns null for a point that nobody has begun. */
  public synchronized @Nullable State stateOf(PointKey key) {
    Entry entry = entries.get(key);
    return entry == null ? null : entry.state();
  }

  /** Forgets an unfinished point that is about to be tried again. */
  public synchronized void forget(PointKey key) {
    entries.remove(key);
  }

  /** Returns null for a point that has no result. */
  public @Nullable ModelResult resultOf(PointKey key) {
    Entry entry;
    synchronized (this) {
      entry = entries.get(key);
    }
    try {
      return entry == null || entry.state() == State.BEGUN ? null : Journal.result(entry);
    } catch (IOException e) {
      throw Refusal.unreadable(journals, e);
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      // Nothing was written to it, and the lock ends with the process.
    }
  }
}
