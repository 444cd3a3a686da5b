package org.mdp.dsl.internal.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.jspecify.annotations.Nullable;
import org.mdp.dsl.model.Model;
import org.mdp.dsl.model.Sweep;

/**
 * A checksum of what a model says and of its logs. Comments and layout do not count, nor do sweeps
 * and overrides, which only choose the points to solve.
 */
final class Fingerprint {
  /** Two CRCs give 64 bits, and start much sooner than a cryptographic digest does. */
  private final List<Checksum> sums = List.of(new CRC32(), new CRC32C());

  private Fingerprint() {}

  static String of(Model model, List<Path> logs) {
    Fingerprint fingerprint = new Fingerprint();
    model.getDeclarations().stream()
        .filter(declaration -> !(declaration instanceof Sweep))
        .forEach(fingerprint::addObject);
    logs.stream().sorted().forEach(fingerprint::addFile);
    List<Checksum> sums = fingerprint.sums;
    return HexFormat.of().toHexDigits(sums.get(0).getValue() << 32 | sums.get(1).getValue());
  }

  /** Features that are not set do not count, so the metamodel may gain some. */
  private void addObject(EObject object) {
    addWord(object.eClass().getName());
    for (EStructuralFeature feature : object.eClass().getEAllStructuralFeatures()) {
      if (!feature.isTransient() && object.eIsSet(feature)) {
        addWord(feature.getName());
        Object value = object.eGet(feature);
        for (Object each : feature.isMany() ? (List<?>) value : List.of(value)) {
          addValue(feature, each);
        }
      }
    }
    addWord("");
  }

  private void addValue(EStructuralFeature feature, Object value) {
    if (!(feature instanceof EReference reference)) {
      addWord(value);
    } else if (reference.isContainment()) {
      addObject((EObject) value);
    } else {
      EObject target = (EObject) value;
      EStructuralFeature name = target.eClass().getEStructuralFeature("name");
      addWord(name == null ? null : target.eGet(name));
    }
  }

  private void addWord(@Nullable Object word) {
    byte[] bytes = (word + "\0").getBytes(UTF_8);
    sums.forEach(sum -> sum.update(bytes));
  }

  private void addFile(Path log) {
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(log)) {
      for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
        for (Checksum sum : sums) {
          sum.update(buffer, 0, count);
        }
      }
    } catch (IOException e) {
      // It has gone since it was fitted, so these results are merged with no others.
      addWord(System.nanoTime());
    }
  }
}
