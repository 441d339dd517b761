package dev.colla.dist;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the library modules on the class path export to everyone, as a line for each thing that a program can use. */
final class ExportedApi {
    private ExportedApi() {}

    static Set<ModuleReference> modules() {
        Path[] jars = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(jar -> jar.getFileName().toString().matches("colla-(?!app|bench).*\\.jar"))
                .toArray(Path[]::new);
        return ModuleFinder.of(jars).findAll();
    }

    static SortedSet<String> list() {
        SortedSet<String> lines = new TreeSet<>();
        for (ModuleReference module : modules()) {
            ModuleDescriptor descriptor = module.descriptor();
            descriptor.requires().stream()
                    .filter(other -> other.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
                    .forEach(other -> lines.add("module " + descriptor.name() + " brings " + other.name()));
            for (ModuleDescriptor.Exports export : descriptor.exports()) {
                if (!export.isQualified()) {
                    lines.add("module " + descriptor.name() + " exports " + export.source());
                    classesOf(module, export.source()).forEach(type -> describe(type, lines));
                }
            }
        }
        return lines;
    }

    private static List<Class<?>> classesOf(ModuleReference module, String packageName) {
        List<Class<?>> classes = new ArrayList<>();
        try (ModuleReader reader = module.open();
                Stream<String> entries = reader.list()) {
            for (String entry : entries.toList()) {
                if (entry.matches(packageName.replace('.', '/') + "/[\\w$]+\\.class")) {
                    String name = entry.replace('/', '.').replaceFirst("\\.class$", "");
                    classes.add(Class.forName(name, false, ExportedApi.class.getClassLoader()));
                }
            }
        } catch (IOException problem) {
            throw new UncheckedIOException(problem);
        } catch (ClassNotFoundException impossible) {
            throw new AssertionError(impossible);
        }
        return classes.stream().filter(ExportedApi::isVisible).toList();
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static void describe(Class<?> type, Set<String> lines) {
        String name = type.getName();
        String kind = type.isEnum() ? "enum" : type.isInterface() ? "interface" : "class";
        lines.add("type " + name + " " + kind);
        if (!type.isEnum() && !type.isSealed() && !Modifier.isFinal(type.getModifiers())) {
            lines.add("type " + name + " can be extended");
        }
        supertypes(type)
                .filter(ExportedApi::isVisible)
                .forEach(it -> lines.add("type " + name + " is " + it.getName()));
        for (Executable constructor : type.getConstructors()) {
            if (isOpenToAll(constructor)) {
                lines.add("constructor " + name + signature(constructor));
            }
        }
        for (Method method : type.getMethods()) {
            boolean ours = method.getDeclaringClass().getName().startsWith("dev.colla.");
            if (ours && !method.isSynthetic() && isOpenToAll(method)) {
                String member = name + " " + method.getName() + signature(method);
                lines.add("method " + member + " " + typed(method.getModifiers(), method.getGenericReturnType()));
                if (Modifier.isAbstract(method.getModifiers()) && !type.isSealed()) {
                    lines.add("abstract " + member);
                }
            }
        }
        for (Field field : type.getFields()) {
            lines.add(
                    field.isEnumConstant()
                            ? "constant " + name + " " + field.getName()
                            : "field " + name + " " + field.getName() + " "
                                    + typed(field.getModifiers(), field.getGenericType()));
        }
    }

    private static Stream<Class<?>> supertypes(Class<?> type) {
        return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .filter(parent -> parent != Object.class)
                .flatMap(parent -> Stream.concat(Stream.of(parent), supertypes(parent)));
    }

    private static String typed(int modifiers, Type type) {
        return (Modifier.isStatic(modifiers) ? "static " : "") + type.getTypeName();
    }

    private static String signature(Executable member) {
        String thrown = Stream.of(member.getExceptionTypes())
                .filter(type -> !RuntimeException.class.isAssignableFrom(type))
                .map(type -> " throws " + type.getName())
                .collect(Collectors.joining());
        return Stream.of(member.getGenericParameterTypes())
                        .map(Type::getTypeName)
                        .collect(Collectors.joining(", ", "(", ")"))
                + thrown;
    }

    /** A member that names a type which only Colla's own modules can see is of no use to others. */
    private static boolean isOpenToAll(Executable member) {
        return !member.toGenericString().matches(".*dev\\.colla\\.(engine\\.live|problem)\\..*");
    }
}
