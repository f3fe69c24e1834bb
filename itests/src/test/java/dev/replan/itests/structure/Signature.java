package dev.replan.itests.structure;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.framework.Version;

/** What an exported package promises, one fact a line. Each line starts with the name of its type. */
record Signature(Version version, SortedSet<String> facts) {
    private static final String VERSION = "version ";

    /** Marks a method that a plugin has to write. Adding one breaks plugins, and dropping one does not. */
    private static final String DUTY = " must implement ";

    private static final Set<String> FROM_OBJECT = Set.of("equals", "hashCode", "toString");

    static Signature of(Version version, List<Class<?>> types) throws IOException {
        SortedSet<String> facts = new TreeSet<>();
        for (Class<?> type : types) {
            if (isVisible(type)) {
                describe(type, facts);
            }
        }
        return new Signature(version, facts);
    }

    static Signature parse(List<String> lines) {
        Version version = Version.parseVersion(lines.get(0).substring(VERSION.length()));
        return new Signature(version, new TreeSet<>(lines.subList(1, lines.size())));
    }

    String text() {
        return VERSION + version + "\n" + String.join("\n", facts) + "\n";
    }

    /** The changes since a release that its version does not account for, each with the remedy. */
    List<String> faultsSince(Signature released) {
        if (version.getMajor() > released.version.getMajor()) {
            return List.of();
        }
        Set<String> oldTypes = released.facts.stream().map(Signature::typeOf).collect(Collectors.toSet());
        Stream<String> removed = released.facts.stream()
                .filter(fact -> !facts.contains(fact) && !fact.contains(DUTY))
                .map(fact -> "removed or changed, which breaks callers: " + fact);
        Stream<String> added = facts.stream()
                .filter(fact -> !released.facts.contains(fact))
                .flatMap(fact -> {
                    if (fact.contains(DUTY) && oldTypes.contains(typeOf(fact))) {
                        return Stream.of("breaks plugins unless it has a default: " + fact);
                    }
                    return version.getMinor() > released.version.getMinor()
                            ? Stream.empty()
                            : Stream.of("added, so raise the minor version in package-info.java: " + fact);
                });
        return Stream.concat(removed, added).toList();
    }

    private static void describe(Class<?> type, Set<String> facts) throws IOException {
        String name = type.getName().substring(type.getPackageName().length() + 1);
        boolean open = !Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !isProviderType(type);
        facts.add(name + " is " + (type.isInterface() ? "an interface" : "a class"));
        if (open) {
            facts.add(name + " may be extended");
        }
        Stream.concat(Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
                .filter(parent -> parent != Object.class)
                .forEach(parent -> facts.add(name + " extends " + shorten(parent)));
        for (Field field : type.getDeclaredFields()) {
            if (isVisible(field)) {
                facts.add(name + " has " + access(field) + field.getName() + ": " + shorten(field.getGenericType()));
            }
        }
        Stream.<Executable>concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
                .filter(member -> isVisible(member) && !FROM_OBJECT.contains(member.getName()))
                .forEach(member -> {
                    facts.add(name + " has " + describe(member));
                    if (open && Modifier.isAbstract(member.getModifiers())) {
                        facts.add(name + DUTY + describe(member));
                    }
                });
    }

    private static String describe(Executable member) {
        String parameters = "(" + shorten(member.getGenericParameterTypes()) + ")";
        String thrown = shorten(member.getGenericExceptionTypes());
        String call = member instanceof Method method
                ? method.getName() + parameters + ": " + shorten(method.getGenericReturnType())
                : "new" + parameters;
        return access(member) + call + (thrown.isEmpty() ? "" : " throws " + thrown);
    }

    private static String access(Member member) {
        String words = Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
        return words.isEmpty() ? "" : words + " ";
    }

    private static String shorten(Type... types) {
        return Stream.of(types)
                .map(type -> type.getTypeName().replaceAll("\\b(java\\.(lang|util)|dev\\.replan)\\.", ""))
                .collect(Collectors.joining(", "));
    }

    private static boolean isVisible(Class<?> type) {
        return (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean isVisible(Member member) {
        return (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !member.isSynthetic();
    }

    /** The annotation is in the class file, but not kept for reflection. */
    private static boolean isProviderType(Class<?> type) throws IOException {
        try (InputStream file = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            return new String(file.readAllBytes(), StandardCharsets.ISO_8859_1).contains("versioning/ProviderType;");
        }
    }

    private static String typeOf(String fact) {
        return fact.substring(0, fact.indexOf(' '));
    }
}
