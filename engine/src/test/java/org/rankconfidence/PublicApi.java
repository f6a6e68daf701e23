package org.rankconfidence;

import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The public package as one line for each thing that a caller may rely on. */
final class PublicApi {
    /** Marks what a caller's own class has to supply. It may gain a default, but nothing else may become so. */
    static final String ABSTRACT = ": abstract ";

    private static final String PACKAGE = "org.rankconfidence";

    private PublicApi() {}

    /** Prints the lines of released-api.txt, for a release to renew it. */
    public static void main(String[] args) throws Exception {
        describe().forEach(System.out::println);
    }

    static Set<String> describe() throws IOException, URISyntaxException, ClassNotFoundException {
        Path classes = Path.of(RankConfidence.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        Set<String> lines = new TreeSet<>();
        try (Stream<Path> files = Files.list(classes.resolve(PACKAGE.replace('.', '/')))) {
            for (String file : files.map(path -> path.getFileName().toString()).toList()) {
                if (file.endsWith(".class")) {
                    Class<?> type = Class.forName(PACKAGE + "." + file.replace(".class", ""));
                    for (String fact : isOffered(type) ? facts(type) : List.<String>of()) {
                        lines.add(name(type) + fact);
                    }
                }
            }
        }
        return lines;
    }

    /** Engine is public only for the internal packages. */
    private static boolean isOffered(Class<?> type) {
        return type == null
                || (Modifier.isPublic(type.getModifiers())
                        && !type.getSimpleName().equals("Engine")
                        && isOffered(type.getEnclosingClass()));
    }

    private static List<String> facts(Class<?> type) {
        List<String> facts = new ArrayList<>();
        facts.add(
                type.isInterface()
                        ? ": interface"
                        : type.isEnum() ? ": enum" : type.isRecord() ? ": record" : ": class");
        if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed()) {
            facts.add(": open to subtypes");
        }
        for (Class<?> parent = type.getSuperclass();
                parent != null && parent != Object.class;
                parent = parent.getSuperclass()) {
            facts.add(": is a " + name(parent));
        }
        for (Type parent : type.getGenericInterfaces()) {
            facts.add(": is a " + name(parent));
        }
        for (Field field : type.getFields()) {
            facts.add(": " + staticOf(field.getModifiers()) + name(field.getGenericType()) + " " + field.getName());
        }
        for (Constructor<?> constructor : type.getConstructors()) {
            facts.add(": new" + parameters(constructor));
        }
        for (java.lang.reflect.Method method : type.getMethods()) {
            if (method.getDeclaringClass().getPackageName().equals(PACKAGE) && !method.isSynthetic()) {
                String signature = name(method.getGenericReturnType()) + " " + method.getName() + parameters(method);
                facts.add(": " + staticOf(method.getModifiers()) + signature);
                if (Modifier.isAbstract(method.getModifiers())) {
                    facts.add(ABSTRACT + signature);
                }
            }
        }
        return facts;
    }

    private static String staticOf(int modifiers) {
        return Modifier.isStatic(modifiers) ? "static " : "";
    }

    private static String parameters(Executable member) {
        Type[] thrown = member.getGenericExceptionTypes();
        return "(" + names(member.getGenericParameterTypes()) + (member.isVarArgs() ? "...)" : ")")
                + (thrown.length == 0 ? "" : " throws " + names(thrown));
    }

    private static String names(Type[] types) {
        return Arrays.stream(types).map(PublicApi::name).collect(Collectors.joining(", "));
    }

    private static String name(Type type) {
        return type.getTypeName()
                .replace(PACKAGE + ".", "")
                .replace("java.lang.", "")
                .replace("java.util.", "");
    }
}
