package org.mdp.cli;

import static java.util.stream.Collectors.joining;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * What programs can rely on in the packages outside {@code internal}, as one line for each promise.
 * A release is compatible with an earlier one if it still has all of that one's lines.
 */
final class PublicApi {
  private PublicApi() {}

  /** Prints the lines of the product on the class path, to be stored when it is released. */
  public static void main(String[] arguments) {
    ofProduct().forEach(System.out::println);
  }

  static SortedSet<String> ofProduct() {
    SortedSet<String> lines = new TreeSet<>();
    for (JavaClass type :
        new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/internal/"))
            .importPackages("org.mdp")) {
      lines.addAll(of(type.reflect()));
    }
    return lines;
  }

  static SortedSet<String> of(Class<?> type) {
    SortedSet<String> lines = new TreeSet<>();
    if (!isVisible(type)) {
      return lines;
    }
    Stream.of(
            Stream.of(type.isInterface() ? "interface" : "class"),
            supertypes(type).map(each -> "is a " + each.getTypeName()),
            extension(type),
            Stream.of(type.getDeclaredConstructors())
                .filter(PublicApi::isVisible)
                .map(each -> "new" + parameters(each)),
            methods(type).map(PublicApi::describe),
            Stream.of(type.getFields()).map(PublicApi::describe))
        .flatMap(promises -> promises)
        .forEach(promise -> lines.add(type.getName() + ": " + promise));
    return lines;
  }

  private static boolean isVisible(Class<?> type) {
    return Modifier.isPublic(type.getModifiers())
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static boolean isVisible(Member member) {
    int modifiers = member.getModifiers();
    return !member.isSynthetic()
        && (Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers));
  }

  private static Stream<Class<?>> supertypes(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)))
        .filter(parent -> parent != Object.class && !parent.getName().contains(".internal."))
        .filter(parent -> !parent.getName().startsWith("java.lang.constant."));
  }

  /** A further abstract method would break the subtypes that others wrote. */
  private static Stream<String> extension(Class<?> type) {
    if (Modifier.isFinal(type.getModifiers()) || type.isSealed() || type.isEnum()) {
      return Stream.empty();
    }
    return Stream.of(
        methods(type)
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(method -> method.getName() + parameters(method))
            .sorted()
            .collect(joining(", ", "can be extended by implementing [", "]")));
  }

  /** Inherited ones count, so that a method may move to a supertype. */
  private static Stream<Method> methods(Class<?> type) {
    return Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
        .distinct()
        .filter(PublicApi::isVisible)
        .filter(method -> method.getDeclaringClass().getName().startsWith("org.mdp."))
        .filter(method -> !method.getName().matches("equals|hashCode|toString"));
  }

  private static String describe(Method method) {
    return modifiers(method)
        + method.getGenericReturnType().getTypeName()
        + " "
        + method.getName()
        + parameters(method);
  }

  private static String describe(Field field) {
    return modifiers(field) + field.getGenericType().getTypeName() + " " + field.getName();
  }

  private static String modifiers(Member member) {
    String words =
        Modifier.toString(member.getModifiers() & (Modifier.PROTECTED | Modifier.STATIC));
    return words.isEmpty() ? "" : words + " ";
  }

  private static String parameters(Executable executable) {
    Type[] thrown = executable.getGenericExceptionTypes();
    return ("(" + names(executable.getGenericParameterTypes()))
        + (executable.isVarArgs() ? "...)" : ")")
        + (thrown.length == 0 ? "" : " throws " + names(thrown));
  }

  private static String names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(", "));
  }
}
