package org.mdp.solver.internal.spill;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.mdp.solver.input.ComputedList;

/**
 * Collects immutable records. The first stay in the heap, and once they fill a small share of it
 * the others go to a temporary file. The file has no name, so it is gone with the last use of the
 * list, however the process ends. Any thread may call any method.
 */
public final class SpillingList<T> {
  /** Boxed numbers, maps and object headers take about this many times the encoded size. */
  private static final int HEAP_PER_BYTE = 6;

  private final Class<T> type;
  private final long heapShare;
  private final RecordCodec codec = new RecordCodec();
  private final List<@Nullable T> inHeap = new ArrayList<>();

  /** Where each element ends in the file. One that stays in the heap takes no room there. */
  private long[] ends = new long[16];

  private long heapBytes;
  private @Nullable RandomAccessFile file;
  private @Nullable IOException unwritable;

  public SpillingList(Class<T> type) {
    this(type, Runtime.getRuntime().maxMemory() / 16);
  }

  SpillingList(Class<T> type, long heapShare) {
    this.type = type;
    this.heapShare = heapShare;
  }

  /** Returns the new element's index. */
  public synchronized int add(T element) {
    int index = inHeap.size();
    if (index == ends.length) {
      ends = Arrays.copyOf(ends, 2 * index);
    }
    ends[index] = start(index);
    // The first is in the heap already, and a run with one result should not pay for encoding it.
    byte[] bytes = index == 0 ? new byte[0] : codec.encode(element);
    long needed = (long) HEAP_PER_BYTE * bytes.length;
    if (heapBytes + needed > heapShare && append(bytes, ends[index])) {
      ends[index] += bytes.length;
      inHeap.add(null);
    } else {
      heapBytes += needed;
      inHeap.add(element);
    }
    return index;
  }

  /** Why no more should be added: the file cannot be written, and the heap is filling up. */
  public synchronized @Nullable IOException overflow() {
    return heapBytes > 4 * heapShare ? unwritable : null;
  }

  /** The elements so far, in the order of adding. */
  public synchronized List<T> toList() {
    return select(size(), index -> index);
  }

  /** A list of some of the elements, given as the index here of each of its own. */
  public synchronized List<T> select(int size, IntUnaryOperator indexes) {
    List<T> selected = ComputedList.of(size, position -> get(indexes.applyAsInt(position)));
    return file == null ? List.copyOf(selected) : selected;
  }

  public synchronized int size() {
    return inHeap.size();
  }

  private synchronized T get(int index) {
    T element = inHeap.get(index);
    if (element != null) {
      return element;
    }
    byte[] bytes = new byte[(int) (ends[index] - start(index))];
    try {
      requireNonNull(file).seek(start(index));
      file.readFully(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException("the temporary file of a long sweep cannot be read", e);
    }
    return type.cast(codec.decode(bytes));
  }

  private long start(int index) {
    return index == 0 ? 0 : ends[index - 1];
  }

  /**
   * Writes to the file, and says whether it could. It uses no channel, which would close when a
   * thread that uses it is interrupted.
   */
  private boolean append(byte[] bytes, long offset) {
    if (unwritable != null) {
      return false;
    }
    try {
      if (file == null) {
        File name = Files.createTempFile("mdpm-", ".spill").toFile();
        file = new RandomAccessFile(name, "rw");
        // Windows does not delete an open file.
        if (!name.delete()) {
          name.deleteOnExit();
        }
      }
      file.seek(offset);
      file.write(bytes);
      return true;
    } catch (IOException e) {
      unwritable = e;
      return false;
    }
  }
}
